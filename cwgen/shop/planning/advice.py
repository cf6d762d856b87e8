"""What to tell the user about a plan: why there is none, why it misses, and what is awkward in it."""

import math
from collections.abc import Iterator, Sequence

from cwgen.errors import DesignError
from cwgen.shop.cutting.cuts import Cut, Tool
from cwgen.shop.cutting.face_holes import FaceHole
from cwgen.shop.cutting.probing import span
from cwgen.shop.cutting.tooling import Tooling
from cwgen.shop.cutting.workpiece import Workpiece, united
from cwgen.shop.drills import drill_below, inch_fraction
from cwgen.shop.planning.goal import Goal
from cwgen.shop.planning.planner import Plan

_MOST_HOLES, _MOST_SLUGS = 12, 6  # beyond these, a shop would rather change the crank
_REMEDIES = {
    "auto": "larger or denser slugs, a greater --max-depth or a thinner --min-wall",
    "drill": "--method auto, a greater --max-depth or a thinner --min-wall",
    "turn": "--method auto, or a greater --max-depth",
    "heavy-metal": "--method auto, larger or denser slugs, or a thinner --min-wall",
}


def check_bit(tooling: Tooling, work: Workpiece) -> Iterator[str]:
    """A bit that is too wide for every rim is refused, except where discs offer their faces to it."""
    options = tooling.options
    if not options.bit or options.bit <= tooling.widest_rim_bit or options.direction == "axial":
        return
    fault = (
        f"bit = {_size(options.bit)} is too wide for a rim of {max(rim.width for rim in tooling.rims):.4g} mm, "
        f"with a wall of {tooling.wall:g} mm on each side"
    )
    if options.direction is None and not work.guessed and any(rim.is_disc for rim in tooling.rims):
        yield f"{fault}, so it drills along the axis."
        return
    widest = drill_below(tooling.widest_rim_bit, options.drills)
    smaller = f"a --bit of {_size(widest)} or less, " * (widest <= tooling.widest_rim_bit)
    left = math.floor(50 * (max(rim.width for rim in tooling.rims) - options.bit) - 1e-6) / 100
    thinner = f"a --min-wall of {left:g} mm or less, " * (left > 0)
    raise DesignError(f"{fault}. Give {smaller}{thinner}{'or ' * bool(smaller or thinner)}--direction axial.")


def refuse_without_room(method: str, tooling: Tooling) -> None:
    """For a method that was asked for, and that these weights have no place for at all."""
    walls = f"a wall of {tooling.wall:g} mm"
    if method == "turn" and all(rim.is_disc for rim in tooling.rims):
        raise DesignError("turning a full disc takes metal off all round, and changes no balance: use --method drill.")
    if method == "turn" and not tooling.turnings():
        raise DesignError(
            f"no weight can be turned down: the tool would touch a pin's end of a web, or leave less than {walls} "
            "over a slug or a hole. Use --method drill or auto."
        )
    sizes = tooling.stock_sizes(tooling.options.slug_diameter)
    if method == "heavy-metal" and not any(map(tooling.slugs, reversed(sizes))):
        raise DesignError(
            f"no weight has room for a slug of {_size(sizes[-1])} with {walls} and both its ends open. "
            "Give a smaller --slug-diameter or a thinner --min-wall, or use another --method."
        )


def doubts(plan: Plan, method: str, passed: bool, work: Workpiece) -> Iterator[str]:
    if not passed and plan.steps:
        yield f"this is the best that fits, and it misses the tolerance. Try {_REMEDIES[method]}."
    elif not passed:
        how = "no work" if method == "auto" else f"no work by --method {method}"
        yield f"{how} that fits would lessen this unbalance, so it misses the tolerance. Try {_REMEDIES[method]}."
    slugs = sum(step.filling is not None for step in plan.steps)
    holes = sum(step.opening is not None for step in plan.steps) - slugs
    if holes > _MOST_HOLES or slugs > _MOST_SLUGS:
        yield f"{holes} holes and {slugs} slugs are impractical: consider other pistons, or another crank."
    if hidden := sorted({step.rim.number for step in plan.steps if not _in_the_open(step, plan.steps, work)}):
        yield (
            f"other parts of the crank stand in line with the axial holes in weight{'s' * (len(hidden) > 1)} "
            f"{', '.join(map(str, hidden))}: they need an angle drill."
        )


def couple_doubts(goal: Goal, tooling: Tooling) -> Iterator[str]:
    if goal.planes[1:] and not tooling.rims[1:]:
        yield "there is only one weight to work on, and it cannot correct a couple."
    length = tooling.rims[-1].end - tooling.rims[0].start
    if not goal.planes[1:] and length > 2 * tooling.radius:
        yield f"one reading cannot show a couple, and these weights span {length:.0f} mm: take a reading at each end."


def _in_the_open(cut: Cut, cuts: Sequence[Cut], work: Workpiece) -> bool:
    """Whether a straight drill reaches it from an end of the crank, if need be through the plan's other holes."""
    if not isinstance(cut, FaceHole):
        return True
    (first, last), (start, end) = span(work.whole), cut.rim.window
    sides = {1: (first - 1, start), -1: (end, last + 1)}
    for side in sides if cut.whole else [cut.inward]:
        path = Tool.rod(0.98 * cut.drilling.diameter, cut.centre, *sorted(sides[side])).mesh()
        path -= united([other.tool.mesh() for other in cuts if other.whole])
        if (path ^ work.whole).volume() < 1e-6 * cut.drilling.diameter**3:
            return True
    return False


def _size(millimetres: float) -> str:
    return f"{fraction} in" if (fraction := inch_fraction(millimetres)) else f"{millimetres:g} mm"
