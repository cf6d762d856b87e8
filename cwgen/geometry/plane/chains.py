"""Open chains of lines and arcs: where they meet a loop, and the arc that blends one into another."""

import cmath
import math
from collections.abc import Iterator, Sequence

from cwgen.geometry.plane.edges import Edge, crossings
from cwgen.geometry.plane.outline import Outline
from cwgen.geometry.plane.rounding import SMOOTH, bend

Chain = tuple[Edge, ...]

_ON_EDGE = 1e-9  # how far beyond an edge's end, as a share of it, a crossing still counts


def mirrored(chain: Sequence[Edge]) -> Chain:
    """In the x axis, and run backward, so that the metal stays on its left."""
    return Outline(tuple(chain)).mirrored().edges


def furthest_along(edges: Sequence[Edge], direction: complex) -> float:
    """How far from the origin a ray last crosses these edges; 0 if it misses them."""
    ray = Edge(0j, direction)
    met = (point for edge in edges for point in crossings(edge, ray) or () if _is_on(edge, point))
    return max((ray.share_of(point) for point in met), default=0.0)


def starting_at(loop: Sequence[Edge], point: complex) -> Chain:
    """The whole loop, from its place nearest to a point."""
    index, share = _place(loop, point)
    return _without_points([loop[index].part(share, 1), *loop[index + 1 :], *loop[:index], loop[index].part(0, share)])


def stretch(loop: Sequence[Edge], start: complex, end: complex) -> Chain:
    """The part of a loop from one of its points on to another."""
    onward = starting_at(loop, start)
    index, share = _place(onward, end)
    return _without_points([*onward[:index], onward[index].part(0, share)])


def up_to(chain: Sequence[Edge], loop: Sequence[Edge]) -> Chain | None:
    """A chain as far as it first crosses a loop; None if it never does."""
    for index, edge in enumerate(chain):
        shares = [edge.share_of(point) for other in loop for point in _met(edge, other)]
        if shares:
            return _without_points([*chain[:index], edge.part(0, min(*shares, 1.0))])
    return None


def blended(before: Sequence[Edge], after: Sequence[Edge], left: float) -> tuple[Chain, int] | None:
    """`before`, ending in an arc that touches `after`, and the index of the edge that it touches; None if none fits.

    `left` is the arc's radius, positive on the metal's side. Where an edge is too short, the arc rolls on.
    """
    paths = list(_rolled_along(after, left))
    for index in reversed(range(len(before))):
        edge = before[index]
        if _is_tighter(edge, left):
            continue
        own = edge.beside(left)
        for number, path in paths:
            for centre in sorted(_met(own, path), key=own.share_of, reverse=True):
                if (path.heading(centre) / own.heading(centre)).imag * left > 0:
                    kept = edge.part(0, min(max(own.share_of(centre), 0.0), 1.0))
                    end = centre - 1j * left * path.heading(centre)
                    sweep = abs(cmath.phase((end - centre) / (kept.end - centre)))
                    arc = Edge(kept.end, end, centre, math.copysign(sweep, left))
                    return _without_points([*before[:index], kept, arc]), number
    return None


def _rolled_along(chain: Sequence[Edge], left: float) -> Iterator[tuple[int, Edge]]:
    """The path of the centre of a circle that rolls beside a chain, and swings round the corners that point at it."""
    for index, edge in enumerate(chain):
        if index and (turn := bend(chain[index - 1], edge)) * left < 0:
            start = edge.start + 1j * left * chain[index - 1].heading(chain[index - 1].end)
            if abs(turn) > SMOOTH**2:
                yield index, Edge(start, edge.start + 1j * left * edge.heading(edge.start), edge.start, turn)
        if not _is_tighter(edge, left):
            yield index, edge.beside(left)


def _is_tighter(edge: Edge, left: float) -> bool:
    return edge.sweep * left > 0 and edge.radius <= abs(left) * (1 + _ON_EDGE)


def _met(one: Edge, other: Edge) -> list[complex]:
    return [point for point in crossings(one, other) or () if _is_on(one, point) and _is_on(other, point)]


def _is_on(edge: Edge, point: complex) -> bool:
    return -_ON_EDGE <= edge.share_of(point) <= 1 + _ON_EDGE


def _place(edges: Sequence[Edge], point: complex) -> tuple[int, float]:
    index = min(range(len(edges)), key=lambda n: abs(edges[n].nearest(point) - point))
    return index, min(max(edges[index].share_of(point), 0.0), 1.0)


def _without_points(edges: Sequence[Edge]) -> Chain:
    return tuple(edge for edge in edges if edge.length > 1e-11 * abs(edge.start))
