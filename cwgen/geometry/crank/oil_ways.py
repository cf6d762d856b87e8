"""Straight oil holes from main journals to pins: finding a route inside the metal, and what it removes."""

import cmath
import math
from dataclasses import dataclass
from itertools import product

import numpy as np

from cwgen.dynamics.unbalance import Complexes, Floats
from cwgen.errors import InputError
from cwgen.geometry.crank.row import Crank
from cwgen.geometry.crank.segments import Web
from cwgen.geometry.pieces import Point
from cwgen.geometry.plane.edges import Edge

Drilling = tuple[Point, Point]  # its ends, just outside the main journal and the pin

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


def route_drillings(crank: Crank) -> tuple[Drilling, ...]:
    """One hole to each throw's first rod from the main before it, and one to its last from the main after."""
    if crank.overhung and crank.oil_hole:
        return (_route(crank, crank.webs[0], crank.mains[-1], crank.pins[0].rods[0], []),)
    drillings: list[Drilling] = []
    for index, pins in enumerate(crank.throws if crank.oil_hole else ()):
        front, rear = crank.webs[2 * index : 2 * index + 2]
        feeds = [(front, crank.mains[index], pins[0].rods[0]), (rear, crank.mains[index + 1], pins[-1].rods[-1])]
        for web, main, rod in feeds[: 1 if feeds[0][2] == feeds[1][2] else 2]:
            drillings.append(_route(crank, web, main, rod, drillings[-2:]))
    return tuple(drillings)


def removed_by(crank: Crank, drilling: Drilling) -> tuple[Complexes, Floats, Floats]:
    """Gauss points (xy, z, volume) that integrate over the metal which a hole removes."""
    radii = crank.oil_hole / 4 * (_NODES + 1)
    areas = np.repeat(_WEIGHTS * crank.oil_hole / 4 * radii * math.tau / len(_RIM), len(_RIM))
    start, end = ((complex(x, y), z) for x, y, z in drilling)
    pin = min(crank.pins, key=lambda pin: abs(end[1] - (pin.start + pin.end) / 2) - (pin.end - pin.start) / 2)
    rays = _Rays.along(start, end, np.outer(radii, _RIM).ravel())
    enters = rays.crossing(0j, crank.main_diameter / 2, -1)
    leaves = rays.crossing(pin.centre, crank.pin_diameter / 2, 1)
    t = (enters + leaves) / 2 + np.outer([-1, 1], leaves - enters) / math.sqrt(12)
    return (
        (rays.xy + t * rays.slope).ravel(),
        (rays.z + t * rays.rise).ravel(),
        np.tile(areas * (leaves - enters) / 2, 2),
    )


def _route(crank: Crank, web: Web, main: tuple[float, float], rod: float, others: list[Drilling]) -> Drilling:
    middle, towards = sum(main) / 2, (main[1] - main[0]) * (1 if web.faces_nose else -1)
    for exit_angle, entry_angle, shift in product(_EXITS, _ENTRIES, (0.0, 0.15, -0.15)):
        entry = cmath.rect(crank.main_diameter / 2, math.radians(web.pin.angle + entry_angle))
        outlet = web.pin.centre + cmath.rect(crank.pin_diameter / 2, math.radians(web.pin.angle + exit_angle))
        drilling = _if_sound(crank, web, main, (entry, middle + shift * towards), (outlet, rod))
        if drilling and all(distance_between(drilling, other) >= crank.oil_hole + crank.min_wall for other in others):
            return drilling
    hollow = ", a smaller pin_bore" if crank.pin_bore else ""
    raise InputError(
        f"crank.oil_hole = {crank.oil_hole:g} mm: every straight drilling through web {web.number} breaks out, or "
        f"leaves less than min_wall = {crank.min_wall:g} mm. Use a smaller hole{hollow} or larger journals."
    )


def _if_sound(
    crank: Crank, web: Web, main: tuple[float, float], start: tuple[complex, float], end: tuple[complex, float]
) -> Drilling | None:
    """Journal, web and pin are each convex, so a hole that is inside where they meet is inside throughout."""
    pin, radius = web.pin, crank.oil_hole / 2
    if abs(end[0] - start[0]) < radius:
        return None
    walled = _Rays.along(start, end, (radius + crank.min_wall) * _RIM)
    main_face, pin_face = (main[1], pin.start) if web.faces_nose else (main[0], pin.end)
    if np.abs(walled.through_plane(main_face)).max() > crank.main_diameter / 2:
        return None
    if np.abs(walled.through_plane(pin_face) - pin.centre).max() > crank.pin_diameter / 2:
        return None
    if crank.pin_bore:
        bore = cmath.rect(crank.bore_radius(pin), math.radians(pin.angle))
        nearest = abs(Edge(start[0], end[0]).nearest(bore) - bore)
        if nearest < radius + crank.pin_bore / 2 + crank.min_wall:
            return None
    rays = _Rays.along(start, end, 1.1 * radius * _RIM)
    enters = rays.crossing(0j, crank.main_diameter / 2, -1)
    leaves = rays.crossing(pin.centre, crank.pin_diameter / 2, 1)
    first, last = enters.min() - radius / 4, leaves.max() + radius / 4
    for rim, tip, (low, high) in ((enters, first, main), (leaves, last, (pin.start, pin.end))):
        mouth = np.concatenate([rays.z + rim * rays.rise, rays.z + tip * rays.rise])
        if not low + crank.fillet < mouth.min() <= mouth.max() < high - crank.fillet:  # also false for NaN
            return None
    ends = [(start[0] + t * rays.slope, start[1] + t * rays.rise) for t in (float(first), float(last))]
    (a, a_z), (b, b_z) = ends
    return (a.real, a.imag, a_z), (b.real, b.imag, b_z)


def distance_between(one: Drilling, other: Drilling) -> float:
    """The nearest places of the two lines, each moved in turn to within its ends."""
    apart, own, theirs = np.subtract([other[0], one[1], other[1]], [one[0], one[0], other[0]])
    both, squared, their_squared = float(own @ theirs), float(own @ own), float(theirs @ theirs)
    ahead, their_ahead, skew = float(apart @ own), float(apart @ theirs), squared * their_squared - both**2
    share = min(max((ahead * their_squared - their_ahead * both) / skew, 0), 1) if skew > 0 else 0.0
    their_share = min(max((share * both - their_ahead) / their_squared, 0), 1)
    share = min(max((their_share * both + ahead) / squared, 0), 1)
    return math.hypot(*(apart + their_share * theirs - share * own))
