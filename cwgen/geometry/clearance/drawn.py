"""The pistons, rods and fixed parts that the user's assembly holds, as facets that a weight must clear.

A weight is a prism, so all that matters of a part is its shadow: what lies between the weight's faces, seen along
the axis. What lies beside the weight keeps a side play that the crank's own web has already.
"""

import math
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

import numpy as np

from cwgen.dynamics.kinematics import rod_centres
from cwgen.dynamics.unbalance import Complexes, Floats, polar
from cwgen.engine.model import Cylinder

_FLUSH = 2e-3  # mm: a face that is no further than this beyond a web's face only touches it
_POINTS = 400  # across a shadow's width


@dataclass(frozen=True, eq=False)
class DrawnPart:
    """`across` and `z` are the corners of its facets, n × 3.

    A piston is seen from its wrist pin with its bore along x, and a rod from its big end with its shank along x.
    """

    kind: Literal["piston", "rod", "crankcase"]
    name: str
    across: Complexes
    z: Floats
    number: int = 0  # of its cylinder; 0 for a fixed part

    @property
    def skirt(self) -> float:
        """Of a piston: how far it reaches below its wrist pin."""
        return max(-float(self.across.real.min()), 0.0)

    def poses(self, cylinders: tuple[Cylinder, ...], angles: Floats) -> tuple[Complexes, Complexes]:
        """Where a moving part's own origin is at these crank angles, and where its x points."""
        big_ends, wrists = (path[self.number - 1] for path in rod_centres(cylinders, angles))
        if self.kind == "piston":
            return wrists, np.full_like(wrists, polar(1, cylinders[self.number - 1].bank))
        return big_ends, (wrists - big_ends) / np.abs(wrists - big_ends)


def turn_from_bottom(cylinder: Cylinder, count: int) -> Floats:
    """Crank angles over one turn, the first at bottom dead centre."""
    return cylinder.bank - cylinder.pin + cylinder.travel.bottom_at + np.arange(count) * 360 / count


@lru_cache(maxsize=2048)
def nearest_to_axis(part: DrawnPart, cylinders: tuple[Cylinder, ...], start: float, end: float) -> float:
    """The least radius that it comes to between these z in a revolution; infinite if it stays beside them."""
    edges, axis = shadow(part, start, end), np.zeros(1, complex)
    if part.number:
        cylinder = cylinders[part.number - 1]
        origins, ways = part.poses(cylinders, turn_from_bottom(cylinder, 1 if part.kind == "piston" else 180))
        axis = -origins / ways
        if part.kind == "rod" and not cylinder.knuckle:  # what is nearer than this to the pin stays on the pin's side
            edges = edges[np.abs(edges).max(axis=1) > cylinder.radius]
    return min(_distance(edges, point) for point in axis)


def side_play(part: DrawnPart, cylinders: tuple[Cylinder, ...], start: float, end: float, radius: float) -> float:
    """How far from these z the nearest corner stays that passes within this radius of the axis."""
    across, z = part.across.ravel(), part.z.ravel()
    beside = np.maximum(start - z, z - end)
    across, beside = across[beside > -_FLUSH], beside[beside > -_FLUSH]
    axis = np.zeros(1, complex)
    if part.number:
        origins, ways = part.poses(cylinders, turn_from_bottom(cylinders[part.number - 1], 12))
        axis = -origins / ways
    return max(min(float(beside[np.abs(across - point) < radius].min(initial=math.inf)) for point in axis), 0.0)


@lru_cache(maxsize=256)
def shadow(part: DrawnPart, start: float, end: float) -> Complexes:
    """The edges of its facets, cut to these z and seen along the axis: n × 2 ends."""
    start, end = start + _FLUSH, end - _FLUSH
    within = (part.z.max(axis=1) > start) & (part.z.min(axis=1) < end)
    across, z = part.across[within], part.z[within]
    run, rise = np.roll(across, -1, axis=1) - across, np.roll(z, -1, axis=1) - z
    steps = np.where(rise == 0, 1.0, rise)
    shares = np.stack([(np.clip(z, start, end) - z) / steps, 1 + (np.clip(z + rise, start, end) - z - rise) / steps])
    inside = (np.maximum(z, z + rise) > start) & (np.minimum(z, z + rise) < end)
    edges = [(across + shares * run)[:, inside].T]
    for plane in (start, end):
        crosses = (z < plane) != (np.roll(z, -1, axis=1) < plane)
        edges.append((across + (plane - z) / steps * run)[crosses].reshape(-1, 2))
    return np.concatenate(edges)


@lru_cache(maxsize=256)
def shadow_points(part: DrawnPart, start: float, end: float) -> Complexes:
    """Closely spaced along the shadow's edges; of a piston, only along its underside."""
    edges = shadow(part, start, end)
    step = max(float(np.ptp(edges.imag)), float(np.ptp(edges.real)), 1e-6) / _POINTS
    counts = np.ceil(np.abs(edges[:, 1] - edges[:, 0]) / step).astype(int) + 1
    owners = np.repeat(np.arange(len(edges)), counts)
    shares = (np.arange(len(owners)) - (np.cumsum(counts) - counts)[owners]) / np.maximum(counts - 1, 1)[owners]
    points = edges[owners, 0] + shares * (edges[owners, 1] - edges[owners, 0])
    points = points[np.argsort(points.real)]
    cells = np.round(points.imag / step) if part.kind == "piston" else np.round(points / (2 * step))
    return points[np.unique(cells, return_index=True)[1]]


def _distance(edges: Complexes, point: complex) -> float:
    starts, runs = edges[:, 0] - point, edges[:, 1] - edges[:, 0]
    shares = np.clip(-(starts * runs.conj()).real / np.maximum(np.abs(runs) ** 2, 1e-30), 0, 1)
    return float(np.abs(starts + shares * runs).min(initial=math.inf))
