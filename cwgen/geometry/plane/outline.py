"""A plane region bounded by lines and arcs: the one description of a web and its counterweight."""

import cmath
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from cwgen.geometry.plane.edges import Edge, Moments, crossings

_ON_EDGE = 1e-9  # how far beyond an edge's end, as a share of it, a crossing still counts
_PROBE = math.sqrt(2) - 1  # where an edge is tested: off its middle, at which symmetric shapes tend to touch
_OUTSIDE, _INSIDE, _ALONG, _AGAINST = range(4)


@dataclass(frozen=True)
class Outline:
    """Edges that close into loops, anticlockwise round metal and clockwise round holes.

    `|`, `&` and `-` unite, intersect and subtract regions.

    >>> ring = Outline.disc(5) - Outline.disc(3)
    >>> round(ring.moments.area / math.pi, 9)
    16.0
    """

    edges: tuple[Edge, ...] = ()

    @classmethod
    def disc(cls, radius: float, centre: complex = 0j) -> "Outline":
        return cls((Edge(centre + radius, centre + radius, centre, math.tau),) if radius else ())

    @classmethod
    def through(cls, *stops: complex | Edge) -> "Outline":
        """The loop through these corners and arcs, joined by lines."""
        steps = [stop if isinstance(stop, Edge) else Edge(stop, stop) for stop in stops]
        edges = [edge for a, b in pairwise([*steps, steps[0]]) for edge in (a, Edge(a.end, b.start))]
        shortest = 1e-12 * max(abs(edge.start) for edge in edges)
        return cls(tuple(edge for edge in edges if edge.length > shortest))

    @classmethod
    def hull(cls, one: complex, radius: float, other: complex, other_radius: float) -> "Outline":
        """Two circles and their common tangents."""
        if abs(other - one) <= abs(radius - other_radius) + 1e-6 * radius:
            return cls.disc(radius, one) if radius >= other_radius else cls.disc(other_radius, other)
        ahead, lean = cmath.phase(other - one), math.acos((radius - other_radius) / abs(other - one))
        return cls.through(
            Edge.arc(one, radius, ahead + lean, ahead + math.tau - lean),
            Edge.arc(other, other_radius, ahead - lean, ahead + lean),
        )

    def __bool__(self) -> bool:
        return bool(self.edges)

    def __or__(self, other: "Outline") -> "Outline":
        ours, theirs = _sorted_pieces(self, other)
        return Outline((*ours[_OUTSIDE], *ours[_ALONG], *theirs[_OUTSIDE]))

    def __and__(self, other: "Outline") -> "Outline":
        return self.split(other)[0]

    def __sub__(self, other: "Outline") -> "Outline":
        return self.split(other)[1]

    def split(self, other: "Outline") -> tuple["Outline", "Outline"]:
        """What lies inside the other region, and what lies outside it."""
        ours, theirs = _sorted_pieces(self, other)
        inside = Outline((*ours[_INSIDE], *ours[_ALONG], *theirs[_INSIDE]))
        return inside, Outline((*ours[_OUTSIDE], *ours[_AGAINST], *map(Edge.backward, theirs[_INSIDE])))

    @cached_property
    def moments(self) -> Moments:
        """Exact, by Green's theorem."""
        return Moments(*map(sum, zip(*map(Edge.fan, self.edges), strict=True)))

    @cached_property
    def loops(self) -> list[list[Edge]]:
        """The edges in order, with neighbours on one line or circle merged."""
        left, loops = list(self.edges), []
        while left:
            loop = [left.pop(0)]
            while left:
                gaps = [abs(edge.start - loop[-1].end) for edge in left]
                if abs(loop[0].start - loop[-1].end) <= (gap := min(gaps)):
                    break
                loop.append(left.pop(gaps.index(gap)))
            loops.append(_merged(loop))
        return loops

    @property
    def islands(self) -> list[list[list[Edge]]]:
        """Each connected piece: its outer loop, and then its holes."""
        if len(self.loops) == 1:
            return [self.loops]
        regions = sorted((Outline(tuple(loop)) for loop in self.loops), key=lambda region: abs(region.moments.area))
        pieces = {region: [list(region.edges)] for region in regions if region.moments.area > 0}
        for hole in (region for region in regions if region.moments.area < 0):
            outer = next(region for region in pieces if region.contains(hole.edges[0].at(_PROBE)))
            pieces[outer].append(list(hole.edges))
        return list(pieces.values())

    def turned(self, angle: float) -> "Outline":
        turn = cmath.rect(1, angle)
        return Outline(tuple([Edge(a * turn, b * turn, centre * turn, sweep) for a, b, centre, sweep in self.edges]))

    def mirrored(self) -> "Outline":
        """In the x axis."""
        return Outline(tuple(Edge(b.conjugate(), a.conjugate(), c.conjugate(), s) for a, b, c, s in self.edges[::-1]))

    def contains(self, point: complex) -> bool:
        """By the angle that the edges wind round the point."""
        wound = 0.0
        for start, end, centre, sweep in self.edges:
            seen = cmath.phase((end - point) * (start - point).conjugate())
            if sweep and abs(point - centre) < abs(start - centre):
                seen = math.copysign(
                    (seen if sweep > 0 else -seen) % math.tau if abs(sweep) < math.tau else sweep, sweep
                )
            wound += seen
        return wound > math.pi

    def depth(self, point: complex) -> float:
        """How far a point lies inside the region; negative outside."""
        distance = min((abs(edge.nearest(point) - point) for edge in self.edges), default=math.inf)
        return distance if self.contains(point) else -distance

    def reach(self, direction: complex | None = None) -> float:
        """How far the region goes in a direction of length 1; without one, from the origin."""
        return max((edge.reach(direction) for edge in self.edges), default=0.0)

    def chords(self, point: complex, direction: complex) -> list[tuple[float, float]]:
        """Where a line runs through the region, as distances from `point` along a `direction` of length 1.

        >>> [(round(a, 6), round(b, 6)) for a, b in (Outline.disc(5) - Outline.disc(3)).chords(1 + 0j, 1)]
        [(-6.0, -4.0), (2.0, 4.0)]
        """
        point += 1e-7j * direction  # off any corner that lies exactly on the line
        line = Edge(point, point + direction)
        met = [at for edge in self.edges for at in crossings(edge, line) or () if 0 <= edge.share_of(at) < 1]
        distances = sorted(((at - point) / direction).real for at in met)
        return list(zip(distances[::2], distances[1::2], strict=False))

    def polygons(self, step: float = math.radians(2)) -> list[list[complex]]:
        """Corners on each loop, at most `step` of arc apart. The first is not repeated at the end."""
        return [[corner for edge in loop for corner in edge.corners(step)] for loop in self.loops]


def _sorted_pieces(one: Outline, other: Outline) -> tuple[list[list[Edge]], list[list[Edge]]]:
    """Each outline's edges, cut where they meet the other's, and sorted by where they then lie."""
    cuts: tuple[list[list[float]], ...] = tuple([[] for _ in outline.edges] for outline in (one, other))
    twins: tuple[list[list[Edge]], ...] = tuple([[] for _ in outline.edges] for outline in (one, other))
    for i, ours in enumerate(one.edges):
        for j, theirs in enumerate(other.edges):
            if (points := crossings(ours, theirs)) is None:
                points = (ours.start, ours.end, theirs.start, theirs.end)
                twins[0][i].append(theirs)
                twins[1][j].append(ours)
            for point in points:
                if -_ON_EDGE <= (a := ours.share_of(point)) <= 1 + _ON_EDGE and (
                    -_ON_EDGE <= (b := theirs.share_of(point)) <= 1 + _ON_EDGE
                ):
                    cuts[0][i].append(a)
                    cuts[1][j].append(b)
    return _sorted(one, cuts[0], twins[0], other), _sorted(other, cuts[1], twins[1], one)


def _sorted(outline: Outline, cuts: list[list[float]], twins: list[list[Edge]], other: Outline) -> list[list[Edge]]:
    places: list[list[Edge]] = [[], [], [], []]
    for edge, shares, alike in zip(outline.edges, cuts, twins, strict=True):
        for piece in cut_at(edge, shares):
            probe = piece.at(_PROBE)
            place = _INSIDE if other.contains(probe) else _OUTSIDE
            for twin in alike:
                if 0 <= twin.share_of(probe) <= 1:
                    place = _ALONG if (twin.heading(probe) / edge.heading(probe)).real > 0 else _AGAINST
            places[place].append(piece)
    return places


def cut_at(edge: Edge, shares: Sequence[float]) -> Iterator[Edge]:
    """The edge in pieces; shares at or beyond its ends cut nothing."""
    reached = 0.0
    for share in sorted(shares):
        if reached + _ON_EDGE < share < 1 - _ON_EDGE:
            yield edge.part(reached, share)
            reached = share
    yield edge.part(reached, 1.0) if reached else edge


def _merged(loop: list[Edge]) -> list[Edge]:
    def joined(one: Edge, other: Edge) -> Edge | None:
        alike = bool(one.sweep) == bool(other.sweep) and crossings(one, other) is None
        return Edge(one.start, other.end, one.centre, one.sweep + other.sweep) if alike else None

    merged = loop[:1]
    for edge in loop[1:]:
        merged[-1:] = [both] if (both := joined(merged[-1], edge)) else [merged[-1], edge]
    if len(merged) > 1 and (both := joined(merged[-1], merged[0])):
        merged = [both, *merged[1:-1]]
    return merged
