"""Mass, unbalance and inertia of the pieces of a solid, without the CAD kernel.

A prism's come exactly from its outline's moments. Tapers and journals need third moments, which Green's theorem
gives as smooth integrals along the edges; Gauss quadrature takes those to rounding error.
"""

import cmath
import math
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from cwgen.dynamics.unbalance import Complexes, Floats, Unbalances
from cwgen.geometry.pieces import Prism, Turned
from cwgen.geometry.plane.edges import Edge, crossings
from cwgen.geometry.plane.outline import Outline, cut_at

_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(24)


class MassMoments(NamedTuple):
    """Mass (kg), its first moment along z, polar inertia about the axis, and unbalances as (z, kg·mm)."""

    mass: float
    z_moment: float
    polar: float
    unbalances: tuple[tuple[float, complex], ...]

    @classmethod
    def total(cls, parts: Iterable["MassMoments"], factor: float = 1.0) -> "MassMoments":
        masses, z_moments, polars, unbalances = zip(cls(0.0, 0.0, 0.0, ()), *parts, strict=True)
        scaled = tuple([(z, factor * vector) for part in unbalances for z, vector in part if vector])
        return cls(factor * sum(masses), factor * sum(z_moments), factor * sum(polars), scaled)

    @classmethod
    def in_plane(cls, z: float, mass: float, unbalance: complex, polar: float) -> "MassMoments":
        return cls(mass, mass * z, polar, ((z, unbalance),))

    @classmethod
    def of_points(cls, xy: ArrayLike, z: Floats, masses: Floats) -> "MassMoments":
        """With their unbalance gathered into the planes of the first and the last."""
        low, high, places = float(z.min()), float(z.max()), np.asarray(xy, complex)
        in_planes = tuple(zip((low, high), Unbalances.at(z, places * masses).in_planes(low, high), strict=True))
        return cls(float(masses.sum()), float(masses @ z), float(masses @ np.abs(places) ** 2), in_planes)

    def times(self, factor: float) -> "MassMoments":
        return MassMoments.total([self], factor)

    @property
    def static(self) -> complex:
        return sum((vector for _, vector in self.unbalances), 0j)

    @property
    def centroid(self) -> tuple[float, float, float]:
        across = self.rotating().static() / self.mass
        return across.real, across.imag, self.z_moment / self.mass

    def rotating(self) -> Unbalances:
        return Unbalances.at([z for z, _ in self.unbalances], [vector for _, vector in self.unbalances])


def volume_of(piece: Prism | Turned) -> MassMoments:
    """At a density of 1 kg/mm³."""
    if isinstance(piece, Turned):
        volume, z_moment, polar = _revolved(piece.outline)
        z = piece.start + z_moment / volume
        return MassMoments.in_plane(z, volume, volume * piece.centre, polar + volume * abs(piece.centre) ** 2)
    outline, start, end, angle, tapers = piece
    (area, moment, polar, _), length, turn = outline.moments, end - start, cmath.rect(1, math.radians(angle))
    parts = [MassMoments.in_plane((start + end) / 2, area * length, moment * turn * length, polar * length)]
    for foot, top, depth, inward in tapers:
        volume, moment, polar, deep, deep_moment = _wedge(outline, foot, top)
        face = start if inward > 0 else end
        lost = (face, depth * (deep_moment - moment) * turn), (face + inward * depth, -depth * deep_moment * turn)
        parts.append(
            MassMoments(-depth * volume, -depth * (volume * face + inward * depth * deep), -depth * polar, lost)
        )
    return MassMoments.total(parts) if tapers else parts[0]


@lru_cache(maxsize=64)
def _revolved(section: Outline) -> tuple[float, float, float]:
    """Volume, its moment along z, and its polar moment, by Pappus."""
    points, steps = _along(section.edges)
    rings = -math.tau * points.real * points.imag * steps
    return float(rings.sum()), float(rings @ points.imag) / 2, float(rings @ points.real**2)


@lru_cache(maxsize=256)
def _wedge(outline: Outline, foot: float, top: float) -> tuple[float, complex, float, float, complex]:
    """Over the outline, with d rising from 0 at `foot` to 1 at `top`: ∫d, ∫d·p, ∫d·|p|², ∫d²/2 and ∫p·d²/2."""
    kinks, sloping = [Edge(complex(x), complex(x, 1)) for x in (foot, top)], list[Edge]()
    for edge in outline.edges:
        if (edge.centre.real + edge.radius if edge.sweep else max(edge.start.real, edge.end.real)) > foot:
            shares = [edge.share_of(point) for kink in kinks for point in crossings(edge, kink) or ()]
            sloping += [piece for piece in cut_at(edge, shares) if piece.at(0.4).real > foot]
    if not sloping:
        return 0.0, 0j, 0.0, 0.0, 0j
    points, steps = _along(sloping)
    x, y = points.real, points.imag
    depth = np.minimum((x - foot) / (top - foot), 1)
    strips, middles = -y * steps * depth, x + 0.5j * y
    deep = strips * depth / 2
    polar = float(strips @ (x**2 + y**2 / 3))
    return float(strips.sum()), complex(strips @ middles), polar, float(deep.sum()), complex(deep @ middles)


def _along(edges: Iterable[Edge]) -> tuple[Complexes, Floats]:
    """Gauss points on the edges, and the dx that each stands for."""
    start, end, centre, sweep = np.array(list(edges), complex).T[:, :, None]
    shares, straight = (_NODES + 1) / 2, sweep == 0
    spokes = (start - centre) * np.exp(1j * sweep * shares)
    points = np.where(straight, start + shares * (end - start), centre + spokes)
    steps = np.where(straight, end - start, 1j * sweep * spokes).real * _WEIGHTS / 2
    return points.ravel(), steps.ravel()
