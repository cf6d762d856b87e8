"""How near two moving parts come in a revolution: a coarse look at all of it, and a close one at the best places."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from cwgen.dynamics.unbalance import Floats
from cwgen.engine.model import wrap
from cwgen.geometry.clearance.movers import Mover, Piston, Rod, Spinner
from cwgen.geometry.plane.edge_arrays import EdgeArrays, Indices
from cwgen.geometry.plane.edges import Edge

ACCURACY = 5e-3  # mm
_SHARES = np.linspace(0, 1, 7)  # of each edge, at the first look
_CELL = np.linspace(-0.4, 0.4, 5)  # the middles of its parts, in steps of the look before
_CELLS_KEPT = 48


class Approach(NamedTuple):
    distance: float  # negative: how deep one part goes into the other
    crank_angle: float


def closest_approach(one: Mover, other: Mover, bound: float = -math.inf, ceiling: float = math.inf) -> Approach:
    """The search ends early at `bound`, a distance that they are known to keep, or if it cannot end below `ceiling`."""
    found = _search(one, other, bound, ceiling)
    if type(one) is type(other) and found.distance > bound:  # either could lie within the other
        found = min(found, _search(other, one, bound, ceiling))
    return found


def _search(one: Mover, other: Mover, bound: float, ceiling: float) -> Approach:
    """Each place stands for a cell of crank angle and of length along one edge. The best cells are split, in turn.

    Many are kept, since the least distance often lies in a narrow valley, as when a shank slides past a piston's rim.
    """
    pieces, (first, count) = list(_short_edges(one)), _angles(one, other)
    edges, turn_step, share_step = EdgeArrays.of(pieces), 360 / count, float(_SHARES[1])
    edge = np.arange(len(pieces))[:, None, None]
    angles, shares = first + turn_step * np.arange(count)[None, :, None], _SHARES[None, None]
    missed = (math.radians(turn_step) * (one.pace + other.pace) + share_step * max(p.length for p in pieces)) / 2
    while True:  # no line lies further than `missed` from one that was tried
        distances = other.distance(one.lines(edges.take(edge).at(shares.clip(0, 1)), angles), angles).round(9)
        distances = np.where(np.abs(shares - 0.5) < 0.5 + 1e-9, distances, np.inf)
        angles = np.broadcast_to(angles, distances.shape)
        found = Approach(float(distances.min()), wrap(float(angles.flat[distances.argmin()])))
        if found.distance < bound + ACCURACY:
            return found._replace(distance=bound)
        if found.distance - missed > ceiling or missed**2 < ACCURACY * max(2 * found.distance, missed):
            return found
        kept = _promising(distances, missed)
        edge = np.broadcast_to(edge, distances.shape)[kept][:, None, None]
        angles, shares = (np.broadcast_to(a, distances.shape)[kept][:, None, None] for a in (angles, shares))
        angles, shares = angles + turn_step * _CELL[:, None], shares + share_step * _CELL
        turn_step, share_step, missed = (size / len(_CELL) for size in (turn_step, share_step, missed))


def _promising(distances: Floats, missed: float) -> tuple[Indices, ...]:
    """The best cells that could hold the least distance, the very best first.

    Of equal ones only one is kept: else a rim, which keeps its distance as it turns, would crowd out a corner.
    """
    flat = distances.ravel()
    possible = np.flatnonzero(flat <= flat.min() + missed)
    rising = np.unique(flat[possible], return_index=True)[1]
    return np.unravel_index(possible[rising[:_CELLS_KEPT]], distances.shape)


def _angles(one: Mover, other: Mover) -> tuple[float, int]:
    """Where the first look starts, and its number of steps. Two rotors can flash past each other."""
    fastest = max(abs(part.order) if isinstance(part, Spinner) else 1 for part in (one, other))
    if isinstance(other, Spinner):
        return 0.0, 120 * fastest
    cylinder = other.cylinder
    on_crank = isinstance(one, Spinner) and not one.axis
    return cylinder.bank - cylinder.pin + cylinder.travel.bottom_at, 36 if on_crank else 90 * fastest


def _short_edges(part: Mover) -> Iterator[Edge]:
    for edge in part.edges:
        count = math.ceil(abs(edge.sweep) / (math.pi / 3)) or (4 if isinstance(part, Piston | Rod) else 1)
        yield from (edge.part(k / count, (k + 1) / count) for k in range(count))
