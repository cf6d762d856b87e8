"""Seeded bare cranks, drawn as other people draw them: with CadQuery alone, and nothing of cwgen's geometry."""

import cmath
import math
import random
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import cadquery as cq

# Each pin's angle; the pins after which a web leads straight to the next pin; the banks of each pin's cylinders.
LAYOUTS: dict[str, tuple[tuple[int, ...], tuple[int, ...], tuple[int, ...]]] = {
    "single": ((0,), (), (0,)),
    "overhung": ((0,), (), (0,)),
    "V-twin": ((0,), (), (-45, 45)),
    "180° twin": ((0, 180), (), (0,)),
    "twin on two mains": ((0, 180), (0,), (0,)),
    "270° twin": ((0, 270), (), (0,)),
    "360° twin": ((0, 0), (), (0,)),
    "triple": ((0, 120, 240), (), (0,)),
    "flat-plane four": ((0, 180, 180, 0), (), (0,)),
    "four on three mains": ((0, 180, 180, 0), (0, 2), (0,)),
    "cross-plane V8": ((0, 90, 270, 180), (), (-45, 45)),
}
WEBS = ("link", "pear", "bar", "rounded bar", "cut corners", "ellipse", "small weight")
DETAILS = ("chamfers", "tapers", "shoulders", "fillets", "hollow pins", "hollow mains", "oil ways", "unequal webs")


@dataclass(frozen=True)
class BareCrank:
    """About the z axis, with its first pin toward +x."""

    description: str
    solid: cq.Shape
    engine: dict[str, Any]  # the tables of its engine file
    journals: list[tuple[float, float]]  # the z of each main and each pin, from end to end
    planes: tuple[float, float] | None  # the end mains; None if it is overhung


@dataclass(frozen=True)
class _Sizes:
    throw: float
    pin: float  # radii
    main: float
    wall: float  # of a web, round its journals
    web: float  # lengths
    pin_length: float
    main_length: float
    outline: str
    details: frozenset[str]


def bare_crank(seed: int) -> BareCrank:
    chance = random.Random(seed)
    layout = chance.choice(list(LAYOUTS))
    angles, flying, banks = LAYOUTS[layout]
    sizes = _sizes(chance, len(banks))
    pieces, cuts, pins, mains = _row(chance, sizes, angles, flying, layout == "overhung")
    (solid,) = pieces[0].fuse(*pieces[1:]).clean().Solids()
    for cut in cuts:
        (solid,) = solid.cut(cut).Solids()
    middles = [sum(pin) / 2 for pin in pins]
    planes = None if layout == "overhung" else (sum(mains[0]) / 2, sum(mains[-1]) / 2)
    description = f"{layout}, {2 * sizes.throw:g} mm stroke, {', '.join([sizes.outline, *sorted(sizes.details)])}"
    return BareCrank(description, solid, _engine(chance, sizes, middles, angles, banks), [*pins, *mains], planes)


def _sizes(chance: random.Random, rods: int) -> _Sizes:
    throw = round(10 * 9 ** chance.random(), 1)

    def share(low: float, high: float) -> float:
        return round(throw * chance.uniform(low, high), 1)

    pin = share(0.42, 0.62)
    return _Sizes(
        throw=throw,
        pin=pin,
        main=pin + share(0, 0.14),
        wall=share(0.14, 0.22),
        web=share(0.42, 0.6),
        pin_length=rods * share(0.5, 0.66),
        main_length=share(0.6, 0.85),
        outline=chance.choice(WEBS),
        details=frozenset(detail for detail in DETAILS if chance.random() < 0.35),
    )


def _engine(
    chance: random.Random, sizes: _Sizes, pins: list[float], angles: tuple[int, ...], banks: tuple[int, ...]
) -> dict[str, Any]:
    stroke = 2 * sizes.throw
    bore = min([stroke * chance.uniform(0.85, 1.15), *(0.88 * (b - a) for a, b in pairwise(pins))])
    figures = {
        "speed": round(chance.uniform(8, 16) * 30_000 / stroke),
        "bore": bore,
        "stroke": stroke,
        "rod_length": stroke * chance.uniform(1.75, 2.2),
        "reciprocating_mass": 8e-7 * bore**3 * chance.uniform(0.7, 1.2),
        "rotating_mass": 6e-7 * bore**3 * chance.uniform(0.7, 1.2),
    }
    cylinders = [
        {"z": z + sizes.pin_length * ((side + 0.5) / len(banks) - 0.5), "pin": angle, "bank": bank}
        for z, angle in zip(pins, angles, strict=True)
        for side, bank in enumerate(banks)
    ]
    return {"engine": figures, "cylinder": cylinders}


_Spans = list[tuple[float, float]]


def _row(
    chance: random.Random, sizes: _Sizes, angles: tuple[int, ...], flying: tuple[int, ...], overhung: bool
) -> tuple[list[cq.Shape], list[cq.Shape], _Spans, _Spans]:
    """Its pieces, the bores and ways that are cut from them, and the z of its pins and of its mains."""

    def thickness() -> float:
        return round(sizes.web * chance.uniform(0.85, 1.2), 1) if "unequal webs" in sizes.details else sizes.web

    z = sizes.main_length * (3 if overhung else 1)
    pieces, cuts = [_journal(sizes, sizes.main, 0, z, 0j, (False, True))], list[cq.Shape]()
    pins, mains = _Spans(), [(0.0, z)]
    for number, angle in enumerate(angles):
        centre, start, is_last = cmath.rect(sizes.throw, math.radians(angle)), z, number == len(angles) - 1
        if number - 1 not in flying:
            pieces.append(_turned(_web(sizes, z, z := z + thickness(), -1), angle))
        pins.append((z, z := z + sizes.pin_length))
        pieces.append(_journal(sizes, sizes.pin, *pins[-1], centre, (True, not overhung)))
        if "oil ways" in sizes.details and number - 1 not in flying:
            cuts.append(_turned(_oil_way(sizes, mains[-1][1] - sizes.main_length / 2, sum(pins[-1]) / 2), angle))
        if number in flying:
            length = 2 * (sizes.throw + sizes.pin + sizes.wall)
            plane = cq.Workplane(origin=(0, 0, z)).slot2D(length, 2 * (sizes.pin + sizes.wall), angle)
            pieces.append(plane.extrude(1.5 * sizes.web).findSolid())
            z += 1.5 * sizes.web
        elif not overhung:
            pieces.append(_turned(_web(sizes, z, z := z + thickness(), 1), angle))
            mains.append((z, z := z + sizes.main_length))
            pieces.append(_journal(sizes, sizes.main, *mains[-1], 0j, (True, not is_last)))
        if "hollow pins" in sizes.details and "oil ways" not in sizes.details:
            cuts.append(_bar(0.4 * sizes.pin, start, min(z, pins[-1][1] + 1.2 * sizes.web), centre * 1.1))
    pieces.append(_bar(0.7 * sizes.main, -1.5 * sizes.throw, 0))
    key = 0.2 * sizes.main
    cuts.append(cq.Solid.makeBox(key, key, sizes.throw, (0.6 * sizes.main, -key / 2, -1.5 * sizes.throw)))
    if not overhung and chance.random() < 0.6:
        pieces.append(_bar(1.6 * sizes.main, z, z + 0.3 * sizes.throw))
    if "hollow mains" in sizes.details and "oil ways" not in sizes.details:
        cuts.append(_bar(0.3 * sizes.main, -2 * sizes.throw, mains[0][1] + sizes.web))
    return pieces, cuts, pins, mains


def _bar(radius: float, start: float, end: float, centre: complex = 0j) -> cq.Shape:
    return cq.Solid.makeCylinder(radius, end - start, (centre.real, centre.imag, start))


def _turned(shape: cq.Shape, degrees: float) -> cq.Shape:
    return shape.rotate((0, 0, 0), (0, 0, 1), degrees)


def _journal(
    sizes: _Sizes, radius: float, start: float, end: float, centre: complex, webs: tuple[bool, bool]
) -> cq.Shape:
    """Revolved, with a shoulder and a fillet at each end that meets a web."""
    shoulder = 0.03 * sizes.throw if "shoulders" in sizes.details else 0.0
    fillet = 0.05 * sizes.throw if "fillets" in sizes.details else 0.0
    collar, bulge = radius + 0.6 * sizes.wall, fillet * (1 - math.sqrt(0.5))
    path = cq.Workplane("XZ").moveTo(0, start)
    if webs[0] and shoulder:
        path = path.lineTo(collar, start).lineTo(collar, start := start + shoulder)
    if webs[0] and fillet:
        path = path.lineTo(radius + fillet, start).threePointArc(
            (radius + bulge, start + bulge), (radius, start + fillet)
        )
    else:
        path = path.lineTo(radius, start)
    face = end - shoulder if webs[1] else end
    if webs[1] and fillet:
        path = path.lineTo(radius, face - fillet).threePointArc((radius + bulge, face - bulge), (radius + fillet, face))
    else:
        path = path.lineTo(radius, face)
    if face < end:
        path = path.lineTo(collar, face).lineTo(collar, end)
    solid = path.lineTo(0, end).close().revolve(360, (0, 0, 0), (0, 1, 0)).findSolid()
    return solid.translate(cq.Vector(centre.real, centre.imag, 0))


def _web(sizes: _Sizes, start: float, end: float, main_side: int) -> cq.Shape:
    """For a pin toward +x. `main_side` is the way along z in which its main lies."""
    solid = _outline(sizes, cq.Workplane(origin=(0, 0, start))).extrude(end - start)
    if sizes.outline == "rounded bar":
        solid = solid.edges("|Z").fillet(0.6 * sizes.pin)
    if "chamfers" in sizes.details:
        solid = solid.edges("not |Z").chamfer(0.25 * sizes.wall)
    if "tapers" in sizes.details:
        face, foot, top = end if main_side > 0 else start, sizes.main + 1.2 * sizes.wall, 3 * sizes.throw
        corners = [(foot, face), (top, face), (top, face - main_side * 0.22 * (top - foot))]
        solid = solid.cut(cq.Workplane("XZ").polyline(corners).close().extrude(top, both=True))
    return solid.findSolid().Solids()[0]


def _outline(sizes: _Sizes, plane: cq.Workplane) -> cq.Workplane:
    throw, hub, eye = sizes.throw, sizes.main + sizes.wall, sizes.pin + sizes.wall
    length, middle = throw + hub + eye, (throw + eye - hub) / 2
    match sizes.outline:
        case "link":
            return plane.center(throw / 2, 0).slot2D(throw + 2 * hub, 2 * hub)
        case "pear":
            normal = cmath.rect(1, math.acos((1.15 * hub - eye) / throw))
            low, high = 1.15 * hub * normal, throw + eye * normal
            flank = plane.moveTo(low.real, -low.imag).lineTo(high.real, -high.imag)
            flank = flank.threePointArc((throw + eye, 0), (high.real, high.imag)).lineTo(low.real, low.imag)
            return flank.threePointArc((-1.15 * hub, 0), (low.real, -low.imag)).close()
        case "cut corners":
            cut, low, high = 0.5 * eye, -hub, throw + eye
            half = [(high, hub - cut), (high - cut, hub), (low + cut, hub), (low, hub - cut)]
            return plane.polyline([*half, *((x, -y) for x, y in reversed(half))]).close()
        case "ellipse":
            return plane.center(middle, 0).ellipse(0.54 * length, 1.25 * hub)
        case "small weight":
            corner = cmath.rect(1.35 * hub, math.radians(125))
            flank = plane.moveTo(corner.real, -corner.imag).lineTo(throw, -eye)
            flank = flank.threePointArc((throw + eye, 0), (throw, eye)).lineTo(corner.real, corner.imag)
            return flank.threePointArc((-abs(corner), 0), (corner.real, -corner.imag)).close()
    return plane.center(middle, 0).rect(length, 2 * hub)


def _oil_way(sizes: _Sizes, main_z: float, pin_z: float) -> cq.Shape:
    """From the far side of a main to the crown of a pin, and out into the open at both."""
    first, last = cq.Vector(-0.8 * sizes.main, 0, main_z), cq.Vector(sizes.throw + 0.8 * sizes.pin, 0, pin_z)
    way, spare = (last - first).normalized(), 0.4 * sizes.main
    return cq.Solid.makeCylinder(0.1 * sizes.pin, (last - first).Length + 2 * spare, first - way * spare, way)
