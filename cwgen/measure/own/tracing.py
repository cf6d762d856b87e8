"""From the corners of a section to its outline, with true arcs where the model has round faces."""

import math
from collections.abc import Iterator, Sequence
from itertools import groupby

import numpy as np

from cwgen.dynamics.unbalance import Complexes
from cwgen.geometry.plane.edges import Edge
from cwgen.geometry.plane.outline import Outline

Circle = tuple[complex, float]

_ON_CIRCLE = 1e-4  # of its radius
_WIDEST_FACET = 0.6  # radians; a longer chord is a flat
_STRAIGHT = 1e-4  # of the section's size: how far a line may stray from the corners that it stands for


def traced(corners: Complexes, circles: Sequence[Circle]) -> Outline:
    """`corners` go anticlockwise. The edges of the outline are in order."""
    labels = np.full(len(corners), -1)  # for the line from each corner to the next: the circle that it follows
    for number, circle in sorted(enumerate(circles), key=lambda pair: pair[1][1]):
        labels[_along(corners, circle)] = number
    if labels[0] >= 0 and (labels == labels[0]).all():
        centre, radius = circles[labels[0]]
        return Outline((Edge.arc(centre, radius, 0, math.pi), Edge.arc(centre, radius, math.pi, math.tau)))
    changes = np.flatnonzero(labels != np.roll(labels, 1))
    first = int(changes[0]) if len(changes) else int(np.abs(corners).argmax())
    corners, labels = np.roll(corners, -first), np.roll(labels, -first)
    closed, edges, index = np.append(corners, corners[0]), list[Edge](), 0
    for label, group in groupby(labels.tolist()):
        count = len(list(group))
        run = closed[index : index + count + 1]
        edges += [_arc(run, circles[label][0])] if label >= 0 else _lines(run, _STRAIGHT * np.abs(corners).max())
        index += count
    return Outline(tuple(edges))


def _along(corners: Complexes, circle: Circle) -> list[int]:
    """The lines that follow a circle. Between two corners that lie on it, others may lie on a facet's chord."""
    centre, radius = circle
    short = 1 - np.abs(corners - centre) / radius
    exact = np.flatnonzero(np.abs(short) < _ON_CIRCLE)
    if len(exact) < 3:
        return []
    following = np.roll(exact, -1)
    steps = np.abs(np.angle((corners[following] - centre) / (corners[exact] - centre)))
    widest, lines = min(max(2.2 * float(np.median(steps)), 0.1), _WIDEST_FACET), list[int]()
    for first, last, step in zip(exact.tolist(), following.tolist(), steps.tolist(), strict=True):
        between = np.arange(first, last if last > first else last + len(corners)) % len(corners)
        if step < widest and np.abs(short[between]).max() < widest**2 / 8 + _ON_CIRCLE:
            lines += between.tolist()
    return lines


def _arc(run: Complexes, centre: complex) -> Edge:
    """Its centre moves by the mesh's rounding error, so as to lie equally far from both ends."""
    start, end = complex(run[0]), complex(run[-1])
    chord = (end - start) / abs(end - start)
    centre -= chord * ((centre - (start + end) / 2) / chord).real
    return Edge(start, end, centre, float(np.angle((run[1:] - centre) / (run[:-1] - centre)).sum()))


def _lines(run: Complexes, tolerance: float) -> Iterator[Edge]:
    """As few as stay within the tolerance, by the method of Ramer, Douglas and Peucker."""
    start, end = complex(run[0]), complex(run[-1])
    if start == end:
        strays = np.abs(run - start)
    else:
        strays = np.abs(run - start - (end - start) * np.clip(((run - start) / (end - start)).real, 0, 1))
    if strays[worst := int(strays.argmax())] <= tolerance:
        yield Edge(start, end)
    else:
        yield from _lines(run[: worst + 1], tolerance)
        yield from _lines(run[worst:], tolerance)
