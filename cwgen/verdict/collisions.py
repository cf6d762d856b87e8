"""Whether a design turns: a collision with a given dimension is refused, and one with an estimate draws a warning."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from cwgen.design.design import Design
from cwgen.design.shafts import shaft_rotors
from cwgen.errors import DesignError
from cwgen.findings import Finding, Phrase, at_least, at_most, mm
from cwgen.geometry.clearance.approach import ACCURACY
from cwgen.geometry.clearance.drawn_gaps import drawn_gaps
from cwgen.geometry.clearance.gaps import Gap, least_gaps
from cwgen.geometry.clearance.movers import crank_rotors
from cwgen.geometry.clearance.surroundings import Surroundings
from cwgen.geometry.sector import rounded_down


def all_gaps(design: Design) -> list[Gap]:
    rotors = [*crank_rotors(design.train.crank, design.counterweights), *shaft_rotors(design.problem.shafts)]
    around = design.problem.around
    gaps = least_gaps(rotors, around, design.train.crank)
    return sorted([*gaps, *drawn_gaps(rotors, around)], key=lambda gap: gap.clearance_mm) if around.drawn else gaps


def least_clearances(design: Design) -> tuple[Gap, ...]:
    """Raises DesignError for a certain collision, and for an r1 that takes a weight inside a given margin."""
    around, gaps = design.problem.around, all_gaps(design)
    for gap in gaps:
        if not gap.estimated and (gap.collides or (is_too_close(gap, around) and _smaller_radius(gap, design))):
            raise DesignError(_finding(gap, around, *_remedy(gap, design)))
    return tuple(gaps)


def is_too_close(gap: Gap, around: Surroundings) -> bool:
    """A given margin is for running clearances: not for side play, nor for the wall between two bores."""
    applies = "margin" in around.given and not gap.is_side_play and gap.kinds[0] != "piston"
    return gap.collides or (applies and gap.clearance_mm < around.margin - ACCURACY)


def collision_warnings(gaps: Sequence[Gap], around: Surroundings) -> Iterator[Finding]:
    """One for each kind of pair."""
    worst = {gap.kinds: gap for gap in reversed(gaps) if is_too_close(gap, around)}
    for gap in sorted(worst.values(), key=lambda gap: gap.clearance_mm):
        if not gap.estimated:
            yield _finding(gap, around, "clearance.margin", "make more room, or lower the margin")
        elif gap.is_drawn:
            remedy = "look at them in the model"
            yield _finding(gap, around, "crank.model", remedy, ", going by the web's largest section")
        elif gap.kinds[1] == "bearing":
            remedy = "make the weight no wider than its web"
            yield _finding(gap, around, "counterweights.width", remedy, " if that fills its journal")
        else:
            remedy = "give the real ones under [clearance]"
            yield _finding(gap, around, "clearance", remedy, ", going by estimated dimensions")


def _finding(gap: Gap, around: Surroundings, key: str, remedy: Phrase | str, proviso: str = "") -> Finding:
    when = "" if gap.kinds[1] == "crankcase" else f" at crank angle {gap.crank_angle_deg:.0f}°"
    values: dict[str, Any] = {"part": gap.part, "obstacle": gap.obstacle, "when": when + proviso, "remedy": remedy}
    if gap.collides:
        problem = "{part} hits {obstacle} by {depth:.3g}{when}"
        return Finding("collision", problem, "{remedy}", keys=[key], depth=mm(-gap.clearance_mm), **values)
    problem = "{part} passes {obstacle} at {clearance:.3g}, inside clearance.margin = {margin},{when}"
    values |= {"clearance": mm(gap.clearance_mm), "margin": mm(around.margin)}
    return Finding("inside-margin", problem, "{remedy}", keys=[key, "clearance.margin"], **values)


def _remedy(gap: Gap, design: Design) -> tuple[str, Phrase | str]:
    """The key to change, and how."""
    match gap.kinds:
        case "counterweight", "rod":
            return "counterweights.width", "Make it narrower"
        case "counterweight", obstacle if r1 := _smaller_radius(gap, design):
            other = "move the shaft" if obstacle == "shaft" else "leave r1 out"
            return "counterweights.r1", Phrase("Give r1 at most {r1:.2f}, or {other}", r1=at_most(r1), other=other)
        case _ if gap.is_drawn:
            return "crank.model", "Make the weight narrower, or make more room in the model"
        case ("shaft", _) | (_, "shaft"):
            return "shaft", "Move the shaft with its x, y or planes, or give it a smaller r1 or diameter"
        case _, "crankcase":
            key, radius = "clearance.crankcase_radius", design.problem.around.crankcase_radius - gap.clearance_mm
            return key, Phrase("It needs a {key} of {radius:.4g}", key=key, radius=at_least(radius))
        case _, "rod" if not gap.is_side_play:
            return "layout.knuckle_radius", "Give a larger knuckle_radius, or set the knuckles further apart"
        case _, "rod":
            key = "clearance.rod_thickness"
            return key, f"Give a smaller {key}, or set the cylinders further apart"
        case ("rod" | "piston", _):
            remedy = "Set the cylinders further apart in z, bank or offset, or give a smaller bore or longer rods"
            return "engine.bore", remedy
    others = "the rods, or give a smaller crank.pin_diameter or shoulder"
    if skirt := _longest_skirt(design):
        words = "Give clearance.skirt at most {skirt}, or lengthen {others}"
        return "clearance.skirt", Phrase(words, skirt=at_most(skirt), others=others)
    return "engine.rod_length", f"Lengthen {others}"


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
