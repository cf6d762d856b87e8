"""Whether a design turns: a collision with a given dimension is refused, and one with an estimate draws a warning."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from cwgen.design.design import Design
from cwgen.design.shafts import shaft_rotors
from cwgen.errors import DesignError
from cwgen.geometry.clearance.approach import ACCURACY
from cwgen.geometry.clearance.gaps import Gap, least_gaps
from cwgen.geometry.clearance.movers import crank_rotors
from cwgen.geometry.clearance.surroundings import Surroundings
from cwgen.geometry.sector import rounded_down, rounded_up


def all_gaps(design: Design) -> list[Gap]:
    rotors = [*crank_rotors(design.train.crank, design.counterweights), *shaft_rotors(design.problem.shafts)]
    return least_gaps(rotors, design.problem.around, design.train.crank)


def least_clearances(design: Design) -> tuple[Gap, ...]:
    """Raises DesignError for a certain collision, and for an r1 that takes a weight inside a given margin."""
    around, gaps = design.problem.around, all_gaps(design)
    for gap in gaps:
        if not gap.estimated and (gap.collides or (is_too_close(gap, around) and _smaller_radius(gap, design))):
            raise DesignError(f"{_told(gap, around)}. {_remedy(gap, design)}")
    return tuple(gaps)


def is_too_close(gap: Gap, around: Surroundings) -> bool:
    """A given margin is for running clearances: not for side play, nor for the wall between two bores."""
    applies = "margin" in around.given and not gap.is_side_play and gap.kinds[0] != "piston"
    return gap.collides or (applies and gap.clearance_mm < around.margin - ACCURACY)


def collision_warnings(gaps: Sequence[Gap], around: Surroundings) -> Iterator[str]:
    """One for each kind of pair."""
    worst = {gap.kinds: gap for gap in reversed(gaps) if is_too_close(gap, around)}
    for gap in sorted(worst.values(), key=lambda gap: gap.clearance_mm):
        remedy = ", going by estimated dimensions: give the real ones under [clearance]."
        if gap.kinds[1] == "bearing":
            remedy = " if that fills its journal: make the weight no wider than its web."
        yield _told(gap, around) + (remedy if gap.estimated else ": make more room, or lower the margin.")


def _told(gap: Gap, around: Surroundings) -> str:
    what = f"hits {gap.obstacle} by {-gap.clearance_mm:.3g} mm"
    if not gap.collides:
        what = f"passes {gap.obstacle} at {gap.clearance_mm:.3g} mm, inside clearance.margin = {around.margin:g} mm,"
    return f"{gap.part} {what}" + f" at crank angle {gap.crank_angle_deg:.0f}°" * (gap.obstacle != "crankcase")


def _remedy(gap: Gap, design: Design) -> str:
    around, depth = design.problem.around, -gap.clearance_mm
    match gap.kinds:
        case "counterweight", "rod":
            return "Make it narrower."
        case "counterweight", obstacle if r1 := _smaller_radius(gap, design):
            return f"Give r1 at most {r1:.2f} mm, or " + ("move the shaft." if obstacle == "shaft" else "leave r1 out.")
        case ("shaft", _) | (_, "shaft"):
            return "Move the shaft with its x, y or planes, or give it a smaller r1 or diameter."
        case _, "crankcase":
            return f"It needs a clearance.crankcase_radius of {rounded_up(around.crankcase_radius + depth):g} mm."
        case _, "rod" if not gap.is_side_play:
            return "Give a larger knuckle_radius, or set the knuckles further apart."
        case _, "rod":
            return "Give a smaller clearance.rod_thickness, or set the cylinders further apart."
        case ("rod" | "piston", _):
            return "Set the cylinders further apart in z, bank or offset, or give a smaller bore or longer rods."
    skirt = _longest_skirt(design)
    start = f"Give clearance.skirt at most {skirt:g} mm, or lengthen" if skirt else "Lengthen"
    return f"{start} the rods, or give a smaller crank.pin_diameter or shoulder."


def _longest_skirt(design: Design) -> float:
    """That clears the bare crank. A collision's depth does not tell: it may be the way out sideways."""
    crank, around = design.train.crank, design.problem.around
    rotors = [rotor for rotor in crank_rotors(crank, design.counterweights) if not rotor.weight]
    short, long = 0.0, around.skirt
    while long - short > ACCURACY:
        middle = (short + long) / 2
        gaps = least_gaps(rotors, replace(around, skirt=middle), crank)
        hits = any(gap.collides and gap.kinds[1] == "piston" and gap.kinds[0] not in ("rod", "piston") for gap in gaps)
        short, long = (short, middle) if hits else (middle, long)
    return short and rounded_down(short)


def _smaller_radius(gap: Gap, design: Design) -> float | None:
    """The r1 that would clear, unless it leaves no room for the hub or, in a full circle, for the pin."""
    if not (weight := next((w for w in design.counterweights if w.number == gap.counterweight), None)):
        return None
    around, half, profile = design.problem.around, weight.shape.width / 2, weight.web.profile if weight.web else None
    r1 = math.floor(100 * around.largest_radius(weight.z - half, weight.z + half, given_only=True) + 1e-6) / 100
    least = 0.0 if profile is None else profile.arm.reach() if profile.disc else profile.hub
    return r1 if least < r1 < weight.shape.r1 else None
