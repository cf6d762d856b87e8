"""A design as page/viewer.js draws it: what turns, what the rods and pistons do, and what shakes."""

import math
from collections.abc import Iterable, Iterator
from functools import lru_cache

import numpy as np

from cwgen.design.design import Design
from cwgen.design.shafts import shaft_parts, shaft_places
from cwgen.dynamics.kinematics import rod_centres
from cwgen.dynamics.shaking import curves
from cwgen.dynamics.unbalance import Complexes, polar
from cwgen.geometry.pieces import Piece, Prism
from cwgen.geometry.plane.outline import Outline
from cwgen.report.documents.engine_plots import KINDS, shaking_values, yardstick_of
from cwgen.report.scene.shapes import COLOURS, Json, crank_pieces, points, role_of, shapes
from cwgen.report.table import Display

_STEPS = 120  # to a turn; the viewer interpolates
_ROD_STEPS = 60  # a big end then strays by 0.14% of its throw
_STAGES = (
    ("shaking without weights", "#f2b24e", 0.016),
    ("with weights", "#ff5a5f", 0.024),
)  # name, colour, an arrow's girth
_LONGEST_ARROW = 1.25  # of the crank's radius
_SMALL = 0.5  # of m·R·ω²: less than this is never drawn at full size, lest a trace look like real shaking
Disc = tuple[complex, float, float]  # centre, radius and z


def design_scene(design: Design) -> Json:
    reach, shafts = design.reach or design.train.engine.size, design.problem.shafts
    pieces = [*crank_pieces(design), *_stand_ins(design)]
    rotors = [{"order": 1, "axis": (0, 0), "parts": shapes(pieces)}]
    discs: list[Disc] = [(0j, reach, z) for z in _ends(design)]
    for shaft, place in zip(shafts, shaft_places(shafts, reach), strict=True):
        own = [(role_of(part), piece) for part in shaft_parts(shaft) for piece in part.pieces]
        rotors.append({"order": shaft.order, "axis": points([place])[0], "parts": shapes(own)})
        radius = max(shaft.diameter_mm / 2, *(weight.r1_mm for weight in shaft.weights))
        discs += [(place, radius, z) for z in (shaft.start_mm, shaft.end_mm)]
    cylinders = list(_running_gear(design))
    for c in cylinders:
        top = complex(*max(c["wrist_pin"], key=lambda point: math.hypot(*point)))
        discs += [(top, c["bore"] / 2, c["z"] + side * c["bore"] / 2) for side in (-1, 1)]
    arrows = list(_arrows(design, _LONGEST_ARROW * reach))
    discs += [(0j, _LONGEST_ARROW * reach, arrow["z"]) for arrow in arrows]
    roles = {role for role, _ in pieces} | ({"shaft"} if shafts else set())
    legend = [(f"{role}s", COLOURS[role]) for role in ("counterweight", "slug", "plug", "shaft") if role in roles]
    drawn = {arrow["name"] for arrow in arrows}
    legend += [(name if name in drawn else f"{name}: next to none", colour) for name, colour, _ in _STAGES if drawn]
    return {
        "rotors": rotors,
        "cylinders": cylinders,
        "arrows": arrows,
        "marks": [],
        "legend": legend,
        "hull": hull_of_discs(discs),
    }


def hull_of_discs(discs: Iterable[Disc]) -> list[tuple[float, float, float]]:
    """Points that the view must keep in sight."""
    octagon = np.exp(1j * np.pi / 4 * np.arange(8))
    return [(x, y, z) for centre, radius, z in discs for x, y in points(centre + radius * octagon)]


def web_captions(design: Design, display: Display) -> list[Json]:
    """Where the designer cuts the scene to show each web's outline."""
    noun = "Web" if design.train.crank else "Plane"
    masses = {weight.number: display.quantity(weight.masses.mass, "kg") for weight in design.counterweights}
    return [
        {"title": f"{noun} {plane.number}", "figure": masses.get(plane.number, "bare"), "z": plane.z}
        for plane in design.problem.planes
    ]


def shaking_loops(design: Design, display: Display) -> list[Json]:
    """The whole force and the whole moment over one turn, without weights and with them."""
    stages = _shaking(design)
    return [
        {
            "title": kind.capitalize(),
            "figure": display.quantity(float(np.abs(stages[1][kind]).max()), unit),
            "least_reach": _SMALL * yardstick_of(design.train, kind),
            "without": points(stages[0][kind]),
            "weighted": points(stages[1][kind]),
        }
        for kind, unit in KINDS
    ]


@lru_cache(maxsize=1)  # for both the arrows and the loops
def _shaking(design: Design) -> list[dict[str, Complexes]]:
    train = design.train
    stages = [
        curves(train.engine, turning, train.pistons, None, _STEPS) for turning in (train.rotating, design.turning)
    ]
    return [{kind: shaking_values(train, stage, kind) for kind, _ in KINDS} for stage in stages]


def _arrows(design: Design, longest: float) -> Iterator[Json]:
    """The force in its reference plane, and the moment as two opposite forces at the ends, all to one scale."""
    (front, rear), yardstick = _ends(design), yardstick_of(design.train, "force")
    forces = [
        (stage, z, force)
        for stage, shaking in zip(_STAGES, _shaking(design), strict=True)
        for couple in [1e3 * shaking["moment"] / (rear - front)]
        for z, force in ((design.train.engine.reference_z, shaking["force"]), (front, -couple), (rear, couple))
    ]
    scale = longest / max(_SMALL * yardstick, *(np.abs(force).max() for _, _, force in forces))
    for (name, colour, girth), z, force in forces:
        if scale * np.abs(force).max() > 0.02 * longest:
            path = points(scale * force)
            yield {"name": name, "colour": colour, "girth": girth * longest, "z": z, "path": path}


def _running_gear(design: Design) -> Iterator[Json]:
    if design.train.engine.first_order_only:
        return
    cylinders, around = design.train.engine.cylinders, design.problem.around
    big_ends, wrist_pins = rod_centres(cylinders, np.arange(_ROD_STEPS) * 360 / _ROD_STEPS)
    pin = _pin_radius(design)
    for number, (c, big_end, wrist_pin) in enumerate(zip(cylinders, big_ends, wrist_pins, strict=True), 1):
        knuckles = [link.knuckle.radius for link in cylinders if link.knuckle and link.knuckle.master == number]
        eye = max([around.big_end_diameter / 2, *(radius + 0.45 * pin for radius in knuckles)])
        yield {
            "z": c.z,
            "bank": c.bank,
            "bore": c.bore,
            "skirt": around.skirt,
            "rod_length": c.rod_length,
            "rod_thickness": around.rod_thickness * (0.5 if c.knuckle else 1),
            "eye_radius": 0.4 * pin if c.knuckle else max(eye, 1.1 * pin),
            "big_end": points(big_end),
            "wrist_pin": points(wrist_pin),
        }


def _stand_ins(design: Design) -> Iterator[tuple[str, Piece]]:
    """A bar, pins and buttons for what a textbook's engine has only as figures."""
    engine, size = design.train.engine, design.train.engine.size
    if design.train.crank:
        return

    def button(centre: complex, radius: float, z: float, half_width: float) -> Iterator[Prism]:
        yield Prism(Outline.disc(radius, centre), z - half_width, z + half_width)
        yield Prism(Outline.hull(0j, 0.03 * size, centre, 0.03 * size), z - 0.02 * size, z + 0.02 * size)

    bars = [Prism(Outline.disc(0.05 * size), *_ends(design))]
    bars += [p for c in engine.cylinders for p in button(c.pin_centre, _pin_radius(design), c.z, 0.13 * size)]
    bars += [p for m in engine.masses for p in button(polar(m.radius, m.angle), 0.08 * size, m.z, 0.05 * size)]
    yield from (("crankshaft", bar) for bar in bars)
    for weight in (weight for weight in design.counterweights if weight.point_mass):
        centre = weight.shape.r1 * weight.demand / abs(weight.demand)
        yield from (("counterweight", piece) for piece in button(centre, 0.08 * size, weight.z, 0.05 * size))


def _pin_radius(design: Design) -> float:
    return design.train.crank.pin_diameter / 2 if design.train.crank else design.train.engine.size / 4


def _ends(design: Design) -> tuple[float, float]:
    engine, crank = design.train.engine, design.train.crank
    if crank:
        return crank.start, crank.end
    places = [*engine.ends, *(weight.z for weight in design.counterweights)]
    return min(places) - engine.size / 2, max(places) + engine.size / 2
