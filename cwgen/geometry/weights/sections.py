"""The weakest straight section through a spinning plate, by beam theory on all that each section cuts off.

Centrifugal forces point away from the axis. So the load on a piece is ω² times its unbalance, along a line through
the axis, and Green's theorem gives that unbalance for every section at once. A place on the plate's edge is a
number: its whole part counts edges, and the rest is the share of the next one.
"""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from cwgen.dynamics.unbalance import Complexes, Floats
from cwgen.geometry.plane.edge_arrays import EdgeArrays, triangles
from cwgen.geometry.plane.edges import Edge
from cwgen.geometry.plane.outline import Outline
from cwgen.geometry.weights.shapes import Hole

_STEP = 0.2  # of the plate's reach, between the places that are tried first
_TURN = math.radians(20)  # and the most of an arc between them
_WINDOW = np.linspace(-1, 1, 21)
_MOST_ZOOMS = 3
_FINE = 0.05  # of a section's length: a step in its ends that no longer matters
_BATCH = 24
_ASKEW = np.exp(0.7137j)  # a direction in which no corner is likely to lie
_ON_EDGE = 1e-6  # of a section's length

Strip = tuple[Floats | float, Floats | float, Floats | float]
"""A part of a section: where it starts and ends along it, and its thickness, which is negative for a hole."""


class WeakestSection(NamedTuple):
    stress: float
    start: complex
    end: complex


def beam_stress(force: Complexes, axis: Complexes, length: Floats, strips: Iterable[Strip]) -> Floats:
    """The greater of N/A + M·c/I and √3·V/A, on a section that runs from 0 to `length` along x.

    `force` acts on the piece above the section, along a line through the point `axis`.

    >>> float(beam_stress(np.array(60j), np.array(0j), np.array(3.0), [(0, 3, 2)]))  # along one edge: 4 N/A
    40.0
    """
    layers = list(strips)
    area, first, second = (sum(t * (b**k - a**k) / k for a, b, t in layers) for k in (1, 2, 3))
    centroid = first / area
    bending = ((axis - centroid).conj() * force).imag / (second - first * centroid)
    fibres = (np.abs(force.imag / area + bending * (edge - centroid)) for edge in (0, length))
    return np.maximum(np.maximum(*fibres), math.sqrt(3) * np.abs(force.real) / area)


@dataclass(frozen=True)
class SpinningPlate:
    """Of density 1, spinning at 1 rad/s about the origin; stresses grow with density × speed²."""

    loop: tuple[Edge, ...]
    held: tuple[complex, ...]  # the journals' centres, which a piece that could fly off does not contain
    holes: tuple[tuple[Hole, float], ...] = ()  # each with the density in it
    hub: float = 0.0
    hub_thickness: float = 1.0  # of a section that reaches within `hub` of the origin

    def weakest_section(self) -> WeakestSection:
        """Among those between any two places on the edge: first a spread of places, then closer round the best."""
        places = self._first_places()
        _, *ends = self._worst(places, places)
        spans = [self._gap_beside(places, end) for end in ends]
        for _ in range(_MOST_ZOOMS):
            stress, *ends = self._worst(*(end + span * _WINDOW for end, span in zip(ends, spans, strict=True)))
            spans = [span * (_WINDOW[1] - _WINDOW[0]) for span in spans]
            one, other = (self._edge(end).at(end % 1) for end in ends)
            step = max(span * self._edge(end).length for end, span in zip(ends, spans, strict=True))
            if step < _FINE * abs(one - other):
                break
        return WeakestSection(stress, other, one)

    def _edge(self, place: float) -> Edge:
        return self.loop[math.floor(place) % len(self.loop)]

    @cached_property
    def _edges(self) -> EdgeArrays:
        return EdgeArrays.of(self.loop)

    @cached_property
    def _moments_before(self) -> Complexes:
        return np.cumsum([0j, *self._edges.fans(np.ones(len(self.loop)))[1]])

    def _first_places(self) -> Floats:
        """Every corner and a spread between them, and where an edge passes nearest to a corner or a hole."""
        step, places = _STEP * max(abs(edge.start) for edge in self.loop), list[float]()
        for number, edge in enumerate(self.loop):
            count = math.ceil(max(edge.length / step, abs(edge.sweep) / _TURN))
            places += [number + k / count for k in range(count)]
        corners = np.array([*self._edges.start, *(hole.centre for hole, _ in self.holes)])[:, None]
        shares = self._edges.share_of(corners)
        near = (np.abs(shares - 0.5) < 0.499) & (np.abs(self._edges.at(shares) - corners) < 2 * step)
        return np.unique([*places, *(shares + np.arange(len(self.loop)))[near]])

    def _gap_beside(self, places: Floats, place: float) -> float:
        index = int(np.searchsorted(places, place))
        return float(np.diff([places[-1] - len(self.loop), *places, len(self.loop)])[index : index + 2].max())

    def _along(self, places: Floats) -> tuple[Complexes, Complexes]:
        """Each place's point, and the edge's term in Green's theorem up to there."""
        whole, shares = np.divmod(places, 1)
        edges = self._edges.take(numbers := whole.astype(np.intp) % len(self.loop))
        return edges.at(shares), self._moments_before[numbers] + edges.fans(shares)[1]

    def _worst(self, firsts: Floats, lasts: Floats) -> tuple[float, float, float]:
        """Of the pieces whose edge runs from one of `firsts` to one of `lasts`."""
        first, last = firsts[:, None] % len(self.loop), lasts[None, :] % len(self.loop)
        points, moments = self._along(np.concatenate([first[:, 0], last[0]]))
        end, before = points[: len(firsts), None], moments[: len(firsts), None]
        start, after = points[None, len(firsts) :], moments[None, len(firsts) :]
        moment = after - before + (last < first) * self._moments_before[-1] + triangles(start, end)[1]
        with np.errstate(divide="ignore", invalid="ignore"):
            pieces = _Pieces(first, last, start, np.abs(end - start), np.exp(-1j * np.angle(end - start)))
            stresses = self._stresses(pieces, moment)
        free = ~np.any([self._contains(pieces, centre) for centre in self.held], axis=0)
        rows, columns = np.nonzero(free & (pieces.length > _ON_EDGE * np.abs(start)) & np.isfinite(stresses))
        ranked = np.argsort(-stresses[rows, columns])
        for batch in (ranked[k : k + _BATCH] for k in range(0, len(ranked), _BATCH)):
            if (found := self._first_in_metal(start[0, columns[batch]], end[rows[batch], 0])) is not None:
                row, column = rows[batch[found]], columns[batch[found]]
                return float(stresses[row, column]), float(firsts[row]), float(lasts[column])
        return 0.0, float(firsts[0]), float(lasts[0])

    def _stresses(self, pieces: "_Pieces", moment: Complexes) -> Floats:
        """What fills a hole is cut with the plate. It adds to the load, and carries none."""
        strips: list[Strip] = [(0.0, pieces.length, 1.0)]
        for hole, density in self.holes:
            centre, radius = pieces.own(hole.centre), hole.diameter / 2
            half = np.sqrt(np.maximum(radius**2 - centre.imag**2, 0)) * pieces.abreast(centre)
            cut = radius**2 * np.arctan2(half, -centre.imag) + centre.imag * half
            area = np.where(half > 0, cut, math.pi * radius**2 * self._contains(pieces, hole.centre))
            moment = moment + (density - 1) * (area * hole.centre + 2j / 3 * half**3 / pieces.turn)
            strips.append((centre.real - half, centre.real + half, -1.0))
        axis = pieces.own(0j)
        at_hub = np.abs(axis - np.clip(axis.real, 0, pieces.length)) <= self.hub * (1 + _ON_EDGE)
        return beam_stress(moment * pieces.turn, axis, pieces.length, strips) / np.where(at_hub, self.hub_thickness, 1)

    def _contains(self, pieces: "_Pieces", point: complex) -> NDArray[np.bool_]:
        """A point lies in the same piece as a place in sight on the edge, unless the section runs between them."""
        place, foot = self._in_sight[point]
        count, own, own_foot = len(self.loop), pieces.own(point), pieces.own(foot)
        with np.errstate(divide="ignore", invalid="ignore"):
            crossing = own + (own_foot - own) * own.imag / (own.imag - own_foot.imag)
        between = ((own.imag > 0) != (own_foot.imag > 0)) & pieces.abreast(crossing)
        return ((place - pieces.first) % count < (pieces.last - pieces.first) % count) != between

    @cached_property
    def _in_sight(self) -> dict[complex, tuple[float, complex]]:
        """For each journal's and hole's centre, the first place on the edge in some direction, and its point."""
        centres = np.array([*self.held, *(hole.centre for hole, _ in self.holes)])
        hits = self._edges.hits(centres, np.asarray(_ASKEW))
        ahead = np.where(hits > 0, hits, np.inf).min(axis=0)
        numbers, points = ahead.argmin(axis=1), centres + _ASKEW * ahead.min(axis=1)
        places = numbers + self._edges.take(numbers).share_of(points)
        return dict(zip(centres.tolist(), zip(places.tolist(), points.tolist(), strict=True), strict=True))

    def _first_in_metal(self, starts: Complexes, ends: Complexes) -> int | None:
        """Such a section's middle lies in the plate, and from there it meets no edge before its ends."""
        half = np.abs(ends - starts) / 2
        middles, ways = (starts + ends) / 2, (ends - starts) / (2 * half)
        clear = np.abs(self._edges.hits(middles, ways)).min(axis=(0, 2)) > half * (1 - _ON_EDGE)
        plate = Outline(self.loop)
        for number, middle in zip(np.flatnonzero(clear).tolist(), middles[clear].tolist(), strict=True):
            if plate.contains(middle) and plate.depth(middle) > _ON_EDGE * half[number]:
                return number
        return None


class _Pieces(NamedTuple):
    """Each one's section runs from `start` along x once it is turned by `turn`, with the piece above it."""

    first: Floats
    last: Floats
    start: Complexes
    length: Floats
    turn: Complexes

    def own(self, point: complex) -> Complexes:
        return (point - self.start) * self.turn

    def abreast(self, own: Complexes) -> NDArray[np.bool_]:
        return (own.real > 0) & (own.real < self.length)
