"""Draws the crankshaft.

Everything below this docstring is copied into each user's crankshaft.py, so it may import only the standard
library and CadQuery.
"""

import cmath
import math
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple, NotRequired, TypedDict

import cadquery as cq

Point = tuple[float, float, float]


class Pin(TypedDict):
    start: float
    end: float
    radius: float
    angle: float


class Counterweight(TypedDict):
    web: int
    angle: float  # of its centre line
    r1: float
    r2: float
    width: float
    sector_angle: NotRequired[float]
    chord: NotRequired[float]  # instead of a sector: all that lies beyond this distance from the axis
    circle: NotRequired[float]  # or all that lies in a circle of this diameter through the axis
    neck: NotRequired[float]  # the angle of a wedge that joins it to the hub
    z: NotRequired[float]  # default: the middle of its web
    separate: NotRequired[bool]  # of another material, so a body of its own
    slugs: NotRequired[list[Point]]  # x, y, diameter


class Dimensions(NamedTuple):
    main_diameter: float
    pin_diameter: float
    web_width: float
    end_main_width: float
    nose_diameter: float
    nose_length: float
    flange_diameter: float
    flange_width: float
    shoulder: float
    shoulder_height: float
    fillet: float
    taper: float
    pin_bore: float
    oil_hole: float
    keyway_width: float
    keyway_depth: float
    keyway_length: float
    bolt_holes: int
    bolt_diameter: float
    bolt_circle: float
    min_wall: float
    throws: list[list[Pin]]
    hubs: list[float]
    drillings: list[tuple[Point, Point]]


def draw(d: Dimensions | None, counterweights: list[Counterweight]) -> dict[str, cq.Shape]:
    """Every body by name: the crank, then any weights and slugs of other materials. Without `d`, weights alone."""
    bodies: dict[str, cq.Shape] = {}
    webs: dict[int, cq.Shape] = {n: web(d, n) for n in range(1, 2 * len(d.throws) + 1)} if d else {}
    for weight in counterweights:
        number = weight["web"]
        solid, slugs = fitted_counterweight(d, weight)
        bodies |= {f"slug {number}-{index}": slug for index, slug in enumerate(slugs, 1)}
        if d is None or weight.get("separate"):
            bodies[f"counterweight {number}"] = solid
        else:
            webs[number] = webs[number].fuse(solid).clean()
    if d is None:
        return bodies
    first, *others = [*main_journals(d), *pins(d), *webs.values()]
    crank = first.fuse(*others, glue=True)  # the parts only touch, which the kernel joins quickly
    if cutters := list(holes(d)):
        crank = crank.cut(*cutters)
    return {"crankshaft": crank} | bodies


def main_journals(d: Dimensions) -> Iterator[cq.Shape]:
    """The nose, the journals that fill the gaps between the throws, and the flywheel flange."""
    start, end = main_ends(d)
    faces = [start]
    for throw in d.throws:
        faces += [throw[0]["start"] - d.web_width, throw[-1]["end"] + d.web_width]
    faces.append(end)
    yield cylinder(d.nose_diameter, start - d.nose_length, start)
    for front, rear in zip(faces[::2], faces[1::2], strict=True):
        sides = [None if face in (start, end) else d.shoulder_height for face in (front, rear)]
        yield journal(d, d.main_diameter, front, rear, 0j, sides)
    yield cylinder(d.flange_diameter, end, end + d.flange_width)


def pins(d: Dimensions) -> Iterator[cq.Shape]:
    """The crankpins, and the flying webs between the pins of one throw."""
    for throw in d.throws:
        flying = [0.0 if after["start"] > before["end"] else None for before, after in pairwise(throw)]
        for pin, sides in zip(throw, pairwise([d.shoulder_height, *flying, d.shoulder_height]), strict=True):
            yield journal(d, d.pin_diameter, pin["start"], pin["end"], pin_centre(pin), list(sides))
        for before, after in pairwise(throw):
            if after["start"] > before["end"]:
                circles = [(pin_centre(pin), boss(d, d.pin_diameter)) for pin in (before, after)]
                yield hull(circles[0], circles[1], before["end"], after["start"])


def journal(
    d: Dimensions, diameter: float, start: float, end: float, centre: complex, shoulders: list[float | None]
) -> cq.Shape:
    """Revolved with its fillets, which is sounder than filleting afterwards.

    `shoulders` holds, for each end, the height of its thrust shoulder, or None where it meets no web.
    """
    radius, halves = diameter / 2, []
    for face, inward, height in ((start, 1, shoulders[0]), (end, -1, shoulders[1])):
        fillet, back = (0.0, face) if height is None else (d.fillet, face - inward * height)
        path: list[complex | tuple[complex]] = [complex(0, back)]  # radius + i·z
        if height:
            path += [complex(radius + d.shoulder, back), complex(radius + d.shoulder, face)]
        path.append(complex(radius + fillet, face))
        if fillet:
            sag = fillet * (1 - math.sqrt(0.5))
            path += [(complex(radius + sag, face + inward * sag),), complex(radius, face + inward * fillet)]
        halves.append(path)
    profile = outline("XZ", halves[0] + halves[1][::-1])
    return cq.Solid.revolve(profile, 360, (0, 0, 0), (0, 0, 1)).translate(cq.Vector(centre.real, centre.imag, 0))


def web(d: Dimensions, number: int) -> cq.Shape:
    """Webs are numbered from the nose, two to a throw. The taper thins the side of the main journal."""
    start, end = web_faces(d, number)
    solid = web_outline(d, number, start, end)
    if not d.taper:
        return solid
    face, inward = (start, 1) if number % 2 else (end, -1)
    foot, top = boss(d, d.main_diameter), web_pin(d, number)["radius"] + web_circles(d, number)[1][1]
    slope = complex(top - foot, inward * d.taper)  # x + i·z
    low, high = complex(foot, face) - 0.1 * slope, complex(foot, face) + 1.1 * slope
    wedge = cq.Solid.extrudeLinear(outline("XZ", [low, high, complex(high.real, low.imag)]), (0, 4 * top, 0))
    return solid.cut(
        wedge.translate(cq.Vector(0, -2 * top, 0)).rotate((0, 0, 0), (0, 0, 1), web_pin(d, number)["angle"])
    )


def fitted_counterweight(d: Dimensions | None, weight: Counterweight) -> tuple[cq.Shape, list[cq.Shape]]:
    """What a weight adds to its web, and its slugs."""
    z = weight["z"] if d is None or "z" in weight else sum(web_faces(d, weight["web"])) / 2
    start, end = z - weight["width"] / 2, z + weight["width"] / 2
    solid, slugs = counterweight(weight, start, end, on_hub=d is not None), []
    if d:
        solid = solid.cut(web_outline(d, weight["web"], start - 1, end + 1))
    for x, y, diameter in weight.get("slugs", []):
        slugs.append(cylinder(diameter, start, end, complex(x, y)))
        solid = solid.cut(cylinder(diameter, start - 1, end + 1, complex(x, y)))
    return solid, slugs


def counterweight(weight: Counterweight, start: float, end: float, on_hub: bool) -> cq.Shape:
    """The whole outline. On a hub it runs in to the axis, for the web to be cut from it."""
    r1, r2, ahead = weight["r1"], weight["r2"], cmath.rect(1, math.radians(weight["angle"]))
    half = math.radians(weight.get("sector_angle", 0)) / 2
    if "chord" in weight:
        half = math.acos(weight["chord"] / r1)

    neck = math.radians(weight.get("neck", 0)) / 2

    def at(radius: float, turn: float) -> complex:
        return ahead * cmath.rect(radius, turn)

    path: list[complex | tuple[complex]] = [at(r1, -half), (at(r1, 0),), at(r1, half)]
    if "chord" in weight:
        root = weight["chord"] / math.cos(neck)
        path += [at(root, neck), 0j, at(root, -neck)] if neck else []
    elif neck:
        path += [at(r2, half), (at(r2, (half + neck) / 2),), at(r2, neck), 0j]
        path += [at(r2, -neck), (at(r2, -(half + neck) / 2),), at(r2, -half)]
    else:
        path.append(0j)
    if "circle" in weight:
        solid = cylinder(2 * r1, start, end)
        solid = solid.intersect(cylinder(weight["circle"], start - 1, end + 1, ahead * weight["circle"] / 2))
    else:
        solid = prism(path, start, end)
    return solid if on_hub or not r2 else solid.cut(cylinder(2 * r2, start - 1, end + 1))


def holes(d: Dimensions) -> Iterator[cq.Shape]:
    """Cutters for the oil drillings, pin bores, keyway and bolt holes."""
    start, end = main_ends(d)
    beyond = 0.01 * d.main_diameter
    for first, last in d.drillings if d.oil_hole else []:
        axis = cq.Vector(last) - cq.Vector(first)
        yield cq.Solid.makeCylinder(d.oil_hole / 2, axis.Length, first, axis)
    for index, throw in enumerate(d.throws if d.pin_bore else []):
        front, rear = web_faces(d, 2 * index + 1)[0] - beyond, web_faces(d, 2 * index + 2)[1] + beyond
        bores = [(throw[0], front, rear)]
        if len(throw) > 1:  # split pins are bored blind, from either side
            bores = [
                (throw[0], front, throw[0]["end"] - d.min_wall),
                (throw[-1], throw[-1]["start"] + d.min_wall, rear),
            ]
        for pin, low, high in bores:  # moved outward where the main journal is in the way
            radius = max(pin["radius"], boss(d, d.main_diameter) + d.min_wall / 2 + d.pin_bore / 2)
            yield cylinder(d.pin_bore, low, high, cmath.rect(radius, math.radians(pin["angle"])))
    if d.keyway_width:
        floor, tip, ahead = d.nose_diameter / 2 - d.keyway_depth, start - d.nose_length, pin_centre(d.throws[0][0])
        corners = [(floor, -1), (d.nose_diameter, -1), (d.nose_diameter, 1), (floor, 1)]
        slot = [complex(x, side * d.keyway_width / 2) * ahead / abs(ahead) for x, side in corners]
        yield prism([*slot], tip - beyond, tip + d.keyway_length)
    for index in range(d.bolt_holes):
        centre = cmath.rect(d.bolt_circle / 2, math.tau * index / d.bolt_holes)
        yield cylinder(d.bolt_diameter, end - beyond, end + d.flange_width + beyond, centre)


def main_ends(d: Dimensions) -> tuple[float, float]:
    overhang = d.web_width + d.end_main_width
    return d.throws[0][0]["start"] - overhang, d.throws[-1][-1]["end"] + overhang


def pin_centre(pin: Pin) -> complex:
    return cmath.rect(pin["radius"], math.radians(pin["angle"]))


def boss(d: Dimensions, diameter: float) -> float:
    """The radius of the web round a journal."""
    return diameter / 2 + d.shoulder + d.shoulder_height


def web_pin(d: Dimensions, number: int) -> Pin:
    return d.throws[(number - 1) // 2][0 if number % 2 else -1]


def web_faces(d: Dimensions, number: int) -> tuple[float, float]:
    pin = web_pin(d, number)
    start = pin["start"] - d.web_width if number % 2 else pin["end"]
    return start + d.shoulder_height, start + d.web_width - d.shoulder_height


def web_circles(d: Dimensions, number: int) -> tuple[tuple[complex, float], tuple[complex, float]]:
    """Hub and pin boss. The smaller grows if the larger would swallow it."""
    pin = web_pin(d, number)
    hub, round_pin = max(boss(d, d.main_diameter), d.hubs[number - 1]), boss(d, d.pin_diameter)
    return (0j, max(hub, round_pin - 0.9 * pin["radius"])), (pin_centre(pin), max(round_pin, hub - 0.9 * pin["radius"]))


def web_outline(d: Dimensions, number: int, start: float, end: float) -> cq.Shape:
    return hull(*web_circles(d, number), start, end)


def hull(one: tuple[complex, float], other: tuple[complex, float], start: float, end: float) -> cq.Shape:
    """The prism over two circles, each a centre and a radius, and their common tangents."""
    (a, a_radius), (b, b_radius) = one, other
    if abs(b - a) < 1e-6 * a_radius:
        return cylinder(2 * a_radius, start, end, a)
    ahead, lean = (b - a) / abs(b - a), cmath.rect(1, math.acos((a_radius - b_radius) / abs(b - a)))
    left, right = ahead * lean, ahead / lean
    round_a = (a + a_radius * left, (a - a_radius * ahead,), a + a_radius * right)
    round_b = (b + b_radius * right, (b + b_radius * ahead,), b + b_radius * left)
    return prism([*round_a, *round_b], start, end)


def cylinder(diameter: float, start: float, end: float, centre: complex = 0j) -> cq.Shape:
    return cq.Solid.makeCylinder(diameter / 2, end - start, (centre.real, centre.imag, start))


def prism(path: list[complex | tuple[complex]], start: float, end: float) -> cq.Shape:
    return cq.Solid.extrudeLinear(outline("XY", path, start), (0, 0, end - start))


def outline(plane: str, path: list[complex | tuple[complex]], z: float = 0.0) -> cq.Face:
    """The face inside a closed path of corners. A point in a tuple lies on an arc between its neighbours."""

    def vector(point: complex | tuple[complex]) -> cq.Vector:
        at = point[0] if isinstance(point, tuple) else point
        return cq.Vector(at.real, at.imag, z) if plane == "XY" else cq.Vector(at.real, 0, at.imag)

    edges = []
    for before, point, after in zip([path[-1], *path], path, [*path[1:], path[0]], strict=False):
        if isinstance(point, tuple):
            edges.append(cq.Edge.makeThreePointArc(vector(before), vector(point), vector(after)))
        elif not isinstance(after, tuple):
            edges.append(cq.Edge.makeLine(vector(point), vector(after)))
    return cq.Face.makeFromWires(cq.Wire.assembleEdges(edges))
