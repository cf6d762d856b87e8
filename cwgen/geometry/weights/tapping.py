"""Whether a bolted weight's tapped holes stay within the solid metal of their web."""

from collections.abc import Iterator

import numpy as np

from cwgen.dynamics.unbalance import polar
from cwgen.geometry.crank.oil_ways import distance_between
from cwgen.geometry.crank.row import Crank
from cwgen.geometry.pieces import Bar
from cwgen.geometry.weights.counterweight import Counterweight
from cwgen.geometry.weights.solids import tapped_holes

_WALL = 0.15  # of the screw's diameter


def tapping_faults(weight: Counterweight, crank: Crank) -> Iterator[str]:
    """Each thing that a hole breaks into, and the key that gives it."""
    for hole in tapped_holes(weight.shape, weight.web) if weight.web else ():
        room = (0.5 + _WALL) * hole.diameter
        if any(distance_between((hole.start, hole.end), oil) < room + crank.oil_hole / 2 for oil in crank.drillings):
            yield "the oil way: make crank.oil_hole smaller"
        yield from _along_the_axis(weight, crank, hole, room)


def _along_the_axis(weight: Counterweight, crank: Crank, hole: Bar, room: float) -> Iterator[str]:
    assert weight.web
    seen = np.linspace(complex(*hole.start[:2]), complex(*hole.end[:2]), 50) * polar(1, -weight.pin_angle)
    if crank.pin_bore and np.abs(seen - crank.bore_radius(weight.web.pin)).min() < room + crank.pin_bore / 2:
        yield "the pin's bore: make crank.pin_bore smaller"
    for foot, top, depth, _ in weight.web.tapers:
        if depth * (seen.real.max() + room - foot) / (top - foot) > weight.web.width / 2 - room:
            yield "the tapered face: make crank.taper smaller"
