"""Straight oil holes from main journals to pins: finding a route inside the metal, and what it removes."""

import cmath
import math
from dataclasses import dataclass
from itertools import product

import numpy as np

from cwgen.dynamics.unbalance import Complexes, Floats
from cwgen.errors import InputError
from cwgen.findings import Finding, mm
from cwgen.geometry.crank.row import Crank, OilWay
from cwgen.geometry.crank.segments import Main, Pin
from cwgen.geometry.pieces import Bar, Point
from cwgen.geometry.plane.edges import Edge

# Degrees from the throw's direction, the usual diagonal first.
_ENTRIES = (180, 150, 210, 120, 240, 90, 270)
_EXITS = (0, 30, -30, 60, -60, 90, -90, 110, -110, 130, -130)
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


def route_oil_ways(crank: Crank, diameter: float) -> tuple[OilWay, ...]:
    """One hole to each throw's first rod from the main before it, and one to its last from the main after."""
    ways: list[OilWay] = []
    for throw in crank.throws if diameter else ():
        first, last = throw.pins[0], throw.pins[-1]
        if throw.front:
            ways.append(_route(crank, throw.front, first, first.rods[0], diameter, ways[-2:]))
        if throw.rear and not (throw.front and last.rods[-1] == first.rods[0]):
            ways.append(_route(crank, throw.rear, last, last.rods[-1], diameter, ways[-2:]))
    return tuple(ways)


def removed_by(way: OilWay, low: float, high: float) -> tuple[Complexes, Floats, Floats]:
    """Gauss points (xy, z, volume) that integrate over the metal which a hole removes between two z."""
    radii = way.diameter / 4 * (_NODES + 1)
    areas = np.repeat(_WEIGHTS * way.diameter / 4 * radii * math.tau / len(_RIM), len(_RIM))
    start, end = ((complex(x, y), z) for x, y, z in (way.start, way.end))
    rays = _Rays.along(start, end, np.outer(radii, _RIM).ravel())
    first, last = np.sort([(z - rays.z) / rays.rise for z in (low, high)], axis=0)
    enters = rays.crossing(0j, way.main.diameter / 2, -1).clip(first, last)
    leaves = rays.crossing(way.pin.centre, way.pin.diameter / 2, 1).clip(first, last)
    t = (enters + leaves) / 2 + np.outer([-1, 1], leaves - enters) / math.sqrt(12)
    return (
        (rays.xy + t * rays.slope).ravel(),
        (rays.z + t * rays.rise).ravel(),
        np.tile(areas * (leaves - enters) / 2, 2),
    )


def _route(crank: Crank, main: Main, pin: Pin, rod: float, diameter: float, others: list[OilWay]) -> OilWay:
    start, end = min(
        crank.bearings, key=lambda span: (not main.start < sum(span) / 2 < main.end, abs(sum(span) / 2 - rod))
    )
    towards = math.copysign(end - start, rod - main.z)
    for exit_angle, entry_angle, shift in product(_EXITS, _ENTRIES, (0.0, 0.15, -0.15)):
        entry_z = (start + end) / 2 + shift * towards
        entry = cmath.rect(main.diameter / 2, math.radians(pin.angle + entry_angle)), entry_z
        outlet = pin.centre + cmath.rect(pin.diameter / 2, math.radians(pin.angle + exit_angle)), rod
        if ends := _if_sound(main, (start, end), pin, diameter / 2, crank.min_wall, entry, outlet):
            way = OilWay(main, pin, diameter, entry_angle, entry_z, exit_angle, rod, *ends)
            if all(distance_between(way.bar, other.bar) >= diameter + crank.min_wall for other in others):
                return way
    web = next(web for web in crank.webs if min(main.z, rod) < web.z < max(main.z, rod))
    raise InputError(
        Finding(
            "no-route-for-oil",
            "crank.oil_hole = {diameter}: every straight drilling through web {web} breaks out, or leaves less than "
            "min_wall = {min_wall}",
            "Use a smaller hole{hollow} or larger journals",
            keys=["crank.oil_hole", "crank.min_wall"],
            diameter=mm(diameter),
            web=web.number,
            min_wall=mm(crank.min_wall),
            hollow=", a smaller pin_bore" if pin.bore else "",
        )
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
    if pin.bore:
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
