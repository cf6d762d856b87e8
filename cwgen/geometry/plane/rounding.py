"""Rounding an outline's corners, as a cutter of some radius would."""

import cmath
import math

from cwgen.geometry.plane.edges import Edge, crossings
from cwgen.geometry.plane.outline import Outline

SMOOTH = 1e-4  # radians: edges that meet at less than this make no corner


def filleted(outline: Outline, radius: float) -> Outline:
    """With each inside corner filled by an arc."""
    return _rounded(outline, -radius)


def rounded_off(outline: Outline, radius: float) -> Outline:
    """With each outside corner taken off by an arc."""
    return _rounded(outline, radius)


def bend(before: Edge, after: Edge) -> float:
    """The angle by which a loop turns between two edges: negative at an inside corner."""
    return cmath.phase(after.heading(after.start) / before.heading(before.end))


def _rounded(outline: Outline, left: float) -> Outline:
    """`left` is the radius, positive for a circle on the metal's side. A corner with no room for it stays."""
    if not left:
        return outline
    edges: list[Edge] = []
    for loop in outline.loops:
        corners = [
            after.start for index, after in enumerate(loop) if bend(loop[index - 1], after) * left > SMOOTH * abs(left)
        ]
        for corner in corners:
            for index in [index for index, edge in enumerate(loop) if edge.start == corner]:
                loop = _rolled(loop[index:] + loop[:index], left)
        edges += loop
    return Outline(tuple(edges))


def _rolled(loop: list[Edge], left: float) -> list[Edge]:
    """The loop with its first corner rounded. Where an edge is too short, the circle rolls on to the next."""
    for skipped in range(len(loop) - 1):
        for ahead in range(skipped + 1):
            behind = len(loop) - 1 - (skipped - ahead)
            before, after = loop[behind], loop[ahead]
            if found := _touching(before, after, left, loop[0].start):
                centre, leaves, joins = found
                start, end = before.at(leaves), after.at(joins)
                sweep = math.copysign(
                    cmath.phase((end - centre) / (start - centre)) * left / abs(left) % math.tau, left
                )
                kept = [after.part(joins, 1), *loop[ahead + 1 : behind], before.part(0, leaves)]
                return [edge for edge in (*kept, Edge(start, end, centre, sweep)) if edge.length > 1e-12 * abs(left)]
    return loop


def _touching(before: Edge, after: Edge, left: float, corner: complex) -> tuple[complex, float, float] | None:
    """The centre of the circle that touches both edges nearest the corner, and how far along each it does."""
    if any(edge.sweep * left > 0 and edge.radius <= abs(left) * (1 + 1e-9) for edge in (before, after)):
        return None
    one, other = before.beside(left), after.beside(left)
    for centre in sorted(crossings(one, other) or (), key=lambda centre: abs(centre - corner)):
        leaves, joins = one.share_of(centre), other.share_of(centre)
        facing = (other.heading(centre) / one.heading(centre)).imag * left > 0
        if facing and 0 <= leaves <= 1 and 0 <= joins <= 1:
            return centre, leaves, joins
    return None
