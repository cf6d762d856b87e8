"""An outline's edges as arrays, for questions that are asked of thousands of points at once."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from cwgen.dynamics.unbalance import Complexes, Floats
from cwgen.geometry.plane.edges import Edge

Indices = NDArray[np.intp]

_ANY_WAY = np.exp(0.7137j)  # a direction that no edge is likely to run along
_END = 1e-9  # how far beyond an edge's end, as a share of it, a ray still meets it


class EdgeArrays(NamedTuple):
    """As in `Edge`, with one entry for each."""

    start: Complexes
    end: Complexes
    centre: Complexes
    sweep: Floats

    @classmethod
    def of(cls, edges: Iterable[Edge]) -> "EdgeArrays":
        start, end, centre, sweep = np.array(list(edges), complex).T
        return cls(start, end, centre, sweep.real)

    def take(self, index: Indices) -> "EdgeArrays":
        return EdgeArrays(self.start[index], self.end[index], self.centre[index], self.sweep[index])

    def at(self, shares: Floats) -> Complexes:
        start, end, centre, sweep = self
        on_arcs = centre + (start - centre) * np.exp(1j * sweep * shares)
        return np.where(sweep == 0, start + shares * (end - start), on_arcs)

    def heading(self, points: Complexes) -> Complexes:
        ahead = np.where(self.sweep == 0, self.end - self.start, 1j * (points - self.centre) * self.sweep)
        return ahead / np.abs(ahead)

    def share_of(self, points: Complexes) -> Floats:
        """How far along each edge a point's foot lies: outside 0 to 1 if it is beyond an end."""
        start, end, centre, sweep = self
        middle, straight = (start - centre) * np.exp(0.5j * sweep), sweep == 0
        round_arcs = 0.5 + np.angle((points - centre) * middle.conj()) / np.where(straight, 1, sweep)
        return np.where(straight, ((points - start) / np.where(straight, end - start, 1)).real, round_arcs)

    def fans(self, shares: Floats) -> tuple[Floats, Complexes]:
        """∫dA and ∫p dA between the origin and each edge up to a share of it: their terms in Green's theorem."""
        start, end, turn = self.start, self.at(shares), self.sweep * shares
        a, b = start - self.centre, end - self.centre
        area, moment = triangles(start, end)
        under_chord, its_moment = triangles(a, b)
        bulge = np.abs(a) ** 2 * turn / 2 - under_chord
        bulge_moment = -1j * np.abs(a) ** 2 * (b - a) / 3 - its_moment + self.centre * bulge
        return area + (turn != 0) * bulge, moment + (turn != 0) * bulge_moment

    def hits(self, origins: Complexes, ways: Complexes) -> Floats:
        """How far along each ray, of length 1, it meets each edge; infinite if it does not.

        The first axis holds the two crossings that an arc may have, and the last one the edges.
        """
        origins, back = origins[..., None], ways.conj()[..., None]
        start, end, centre = ((points - origins) * back for points in (self.start, self.end, self.centre))
        with np.errstate(divide="ignore", invalid="ignore"):
            share = start.imag / (start.imag - end.imag)
            on_line = np.where(np.abs(share - 0.5) <= 0.5 + _END, start.real + share * (end - start).real, np.inf)
            radius = np.abs(self.start - self.centre)
            half = np.multiply.outer([-1, 1], np.sqrt(radius**2 - centre.imag**2))
            middle = (start - centre) * np.exp(0.5j * self.sweep)
            within = half * middle.real - centre.imag * middle.imag >= radius**2 * (np.cos(self.sweep / 2) - _END)
        on_lines = np.stack([on_line, np.full_like(on_line, np.inf)])
        return np.where(self.sweep == 0, on_lines, np.where(within, centre.real + half, np.inf))

    def distance(self, points: Complexes) -> Floats:
        """From each point to the region within the edges; negative inside."""
        feet = self.at(np.clip(self.share_of(points[..., None]), 0, 1))
        ahead = self.hits(points, np.asarray(_ANY_WAY))
        inside = ((ahead > 0) & (ahead < np.inf)).sum(axis=(0, -1)) % 2
        return np.abs(feet - points[..., None]).min(axis=-1) * (1 - 2 * inside)


def triangles(a: Complexes, b: Complexes) -> tuple[Floats, Complexes]:
    """∫dA and ∫p dA of the triangles from the origin to a and b; negative if they run clockwise."""
    area = (a.conj() * b).imag / 2
    return area, area * (a + b) / 3
