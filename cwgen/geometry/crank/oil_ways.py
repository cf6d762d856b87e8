"""Straight oil holes from main journals to pins: finding a route inside the metal, and what it removes."""

import cmath
import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial
from itertools import islice, product

import numpy as np

from cwgen.dynamics.unbalance import Complexes, Floats
from cwgen.errors import InputError
from cwgen.findings import Finding, Fix, Quantity, mm
from cwgen.geometry.crank.refusals import most, refusal
from cwgen.geometry.crank.row import Crank, OilWay
from cwgen.geometry.crank.segments import Main, Pin
from cwgen.geometry.pieces import Bar, Point
from cwgen.geometry.plane.edges import Edge

# Degrees from the throw's direction, the usual diagonal first.
_ENTRIES = (180, 150, 210, 120, 240, 90, 270)
_EXITS = (0, 30, -30, 60, -60, 90, -90, 110, -110, 130, -130)
_ENTRY_TURNS = (0, 15, -15, 30, -30, 45, -45, 60, -60)  # from straight across the main, where the exit is given
_LEAST_STEEPNESS = 0.25  # the cosine to a pin's normal, beyond which a drill would skate
_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(8)
_RIM = np.exp(2j * np.pi * np.arange(32) / 32)


@dataclass(frozen=True, eq=False)
class _Rays:
    """Lines parallel to a hole's axis: the point at distance t is (xy + t·slope, z + t·rise)."""

    xy: Complexes
    z: Floats
    slope: complex
    rise: float

    @classmethod
    def along(cls, start: tuple[complex, float], end: tuple[complex, float], offsets: Complexes) -> "_Rays":
        length = math.hypot(abs(end[0] - start[0]), end[1] - start[1])
        slope, rise = (end[0] - start[0]) / length, (end[1] - start[1]) / length
        heading = slope / abs(slope)
        xy = start[0] + heading * (1j * offsets.imag - rise * offsets.real)
        return cls(xy, start[1] + abs(slope) * offsets.real, slope, rise)

    def crossing(self, centre: complex, radius: float, side: int) -> Floats:
        """t where each line enters (side −1) or leaves (+1) a journal; NaN if it misses."""
        seen = (centre - self.xy) * self.slope.conjugate() / abs(self.slope)
        inside = radius**2 - seen.imag**2
        return (seen.real + side * np.sqrt(np.where(inside > 0, inside, np.nan))) / abs(self.slope)

    def through_plane(self, z: float) -> Complexes:
        return self.xy + self.slope * (z - self.z) / self.rise


def route_oil_ways(crank: Crank, diameter: float, angle: float | None = None) -> tuple[OilWay, ...]:
    """One hole to each throw's first rod from the main before it, and one to its last from the main after.

    With an `angle`, each leaves its pin so far from the crown, and enters on its main's centre line.
    """
    ways: list[OilWay] = []
    for main, pin, rod in _feeds(crank) if diameter else ():
        if not (way := _route(crank, main, pin, rod, diameter, angle, ways[-2:])):
            raise InputError(_no_route(crank, main, rod, diameter, angle))
        ways.append(way)
    return tuple(ways)


def points_across(diameter: float) -> tuple[Complexes, Floats]:
    """Gauss points on a circle's area, and the area that each stands for."""
    radii = diameter / 4 * (_NODES + 1)
    return np.outer(radii, _RIM).ravel(), np.repeat(_WEIGHTS * diameter / 4 * radii * math.tau / len(_RIM), len(_RIM))


def removed_by(way: OilWay, low: float, high: float) -> tuple[Complexes, Floats, Floats]:
    """Gauss points (xy, z, volume) that integrate over the metal which a hole removes between two z."""
    offsets, areas = points_across(way.diameter)
    start, end = ((complex(x, y), z) for x, y, z in (way.start, way.end))
    rays = _Rays.along(start, end, offsets)
    first, last = np.sort([(z - rays.z) / rays.rise for z in (low, high)], axis=0)
    enters = rays.crossing(0j, way.main.diameter / 2, -1).clip(first, last)
    leaves = rays.crossing(way.pin.centre, way.pin.diameter / 2, 1).clip(first, last)
    t = (enters + leaves) / 2 + np.outer([-1, 1], leaves - enters) / math.sqrt(12)
    return (
        (rays.xy + t * rays.slope).ravel(),
        (rays.z + t * rays.rise).ravel(),
        np.tile(areas * (leaves - enters) / 2, 2),
    )


def _feeds(crank: Crank) -> Iterator[tuple[Main, Pin, float]]:
    """Each main, the pin that it feeds, and the z of that pin's rod."""
    for throw in crank.throws:
        first, last = throw.pins[0], throw.pins[-1]
        if throw.front:
            yield throw.front, first, first.rods[0]
        if throw.rear and not (throw.front and last.rods[-1] == first.rods[0]):
            yield throw.rear, last, last.rods[-1]


def _choices(pin: Pin, angle: float | None) -> Iterator[tuple[float, float, float]]:
    """The angles of the exit and the entry, and the entry's shift along its bearing, best first."""
    if angle is None:
        return product(_EXITS, _ENTRIES, (0.0, 0.15, -0.15))
    across = 180 + 5 * round(
        math.degrees(cmath.phase(pin.throw + cmath.rect(pin.diameter / 2, math.radians(angle)))) / 5
    )
    return ((angle, across + turn, 0.0) for turn in _ENTRY_TURNS)


def _route(
    crank: Crank, main: Main, pin: Pin, rod: float, diameter: float, angle: float | None, others: list[OilWay]
) -> OilWay | None:
    start, end = min(
        crank.bearings, key=lambda span: (not main.start < sum(span) / 2 < main.end, abs(sum(span) / 2 - rod))
    )
    towards = math.copysign(end - start, rod - main.z)
    holes = [other.bar for other in others] + ([pin.slanted_bore.bar] if pin.slanted_bore else [])
    holes += [Bar((0, 0, hole.start), (0, 0, hole.end), 2 * hole.outline.reach()) for hole, _, _ in crank.end_bores]
    for exit_angle, entry_angle, shift in _choices(pin, angle):
        entry_z, normal = (start + end) / 2 + shift * towards, cmath.rect(1, math.radians(pin.angle + exit_angle))
        entry = cmath.rect(main.diameter / 2, math.radians(pin.angle + entry_angle)), entry_z
        outlet = pin.centre + normal * pin.diameter / 2, rod
        if angle is not None and math.cos(cmath.phase((outlet[0] - entry[0]) / normal)) < _LEAST_STEEPNESS:
            continue
        if ends := _if_sound(main, (start, end), pin, diameter / 2, crank.min_wall, entry, outlet):
            way = OilWay(main, pin, diameter, entry_angle, entry_z, exit_angle, rod, *ends)
            if all(
                distance_between(way.bar, hole) >= (diameter + hole.diameter) / 2 + crank.min_wall for hole in holes
            ):
                return way
    return None


def _can_route(crank: Crank, diameter: float, angle: float | None) -> bool:
    ways: list[OilWay] = []
    for main, pin, rod in _feeds(crank):
        if not (way := _route(crank, main, pin, rod, diameter, angle, ways[-2:])):
            return False
        ways.append(way)
    return True


def _no_route(crank: Crank, main: Main, rod: float, diameter: float, angle: float | None) -> Finding:
    """Each remedy is one that was tried."""
    key, fixes = "crank.oil_hole_angle", list[Fix | None]()
    if angle is not None:
        others = sorted(range(-90, 91, 10), key=lambda other: abs(other - angle))
        fixes += [
            Fix(key, Quantity(other, "°")) for other in islice(filter(partial(_can_route, crank, diameter), others), 1)
        ]
        if not fixes and _can_route(crank, diameter, None):
            fixes.append(Fix(key, None))
    smaller = (float(f"{share * diameter:.2g}") for share in (0.85, 0.7, 0.5, 0.3))
    fixes += [most("crank.oil_hole", size) for size in islice((s for s in smaller if _can_route(crank, s, angle)), 1)]
    solid = [replace(own, bore=0.0, slanted_bore=None) if isinstance(own, Pin) else own for own in crank.segments]
    if any(pin.bore for pin in crank.pins) and _can_route(replace(crank, segments=tuple(solid)), diameter, angle):
        fixes.append(Fix("crank.pin_bore", None))
    return refusal(
        "no-route-for-oil",
        "{key} = {diameter}{at}: every straight drilling through web {web} breaks out, or leaves less than "
        "crank.min_wall = {min_wall}",
        ["crank.oil_hole", "crank.min_wall"],
        fixes if any(fixes) else [Fix("crank.oil_hole", mm(0))],
        diameter=mm(diameter),
        at="" if angle is None else f", at an oil_hole_angle of {angle:g}°",
        web=next(web.number for web in crank.webs if min(main.z, rod) < web.z < max(main.z, rod)),
        min_wall=mm(crank.min_wall),
    )


def _if_sound(
    main: Main,
    bearing: tuple[float, float],
    pin: Pin,
    radius: float,
    wall: float,
    start: tuple[complex, float],
    end: tuple[complex, float],
) -> tuple[Point, Point] | None:
    """Its ends, just outside both journals. Main, web and pin are each convex, so only their joints are checked."""
    if abs(end[0] - start[0]) < radius:
        return None
    walled = _Rays.along(start, end, (radius + wall) * _RIM)
    main_face, pin_face = (main.end, pin.start) if main.z < pin.z else (main.start, pin.end)
    if np.abs(walled.through_plane(main_face)).max() > main.diameter / 2:
        return None
    if np.abs(walled.through_plane(pin_face) - pin.centre).max() > pin.diameter / 2:
        return None
    if pin.bore and not pin.slanted_bore:
        bore = cmath.rect(pin.bore_throw, math.radians(pin.angle))
        if abs(Edge(start[0], end[0]).nearest(bore) - bore) < radius + pin.bore / 2 + wall:
            return None
    rays = _Rays.along(start, end, 1.1 * radius * _RIM)
    enters, leaves = rays.crossing(0j, main.diameter / 2, -1), rays.crossing(pin.centre, pin.diameter / 2, 1)
    first, last = enters.min() - radius / 4, leaves.max() + radius / 4
    mouths = (enters, first, bearing, main.fillet), (leaves, last, (pin.start, pin.end), pin.fillet)
    for rim, tip, (low, high), fillet in mouths:
        mouth = np.concatenate([rays.z + rim * rays.rise, rays.z + tip * rays.rise])
        if not low + fillet < mouth.min() <= mouth.max() < high - fillet:  # also false for NaN
            return None
    (a, a_z), (b, b_z) = [(start[0] + t * rays.slope, start[1] + t * rays.rise) for t in (float(first), float(last))]
    return (a.real, a.imag, a_z), (b.real, b.imag, b_z)


def distance_between(one: Bar, other: Bar) -> float:
    """Between their centre lines: the nearest places of the two, each moved in turn to within its ends."""
    apart, own, theirs = np.subtract([other.start, one.end, other.end], [one.start, one.start, other.start])
    both, squared, their_squared = float(own @ theirs), float(own @ own), float(theirs @ theirs)
    ahead, their_ahead, skew = float(apart @ own), float(apart @ theirs), squared * their_squared - both**2
    share = min(max((ahead * their_squared - their_ahead * both) / skew, 0), 1) if skew > 0 else 0.0
    their_share = min(max((share * both - their_ahead) / their_squared, 0), 1)
    share = min(max((their_share * both + ahead) / squared, 0), 1)
    return math.hypot(*(apart + their_share * theirs - share * own))
