"""Whether a bolted weight's tapped holes stay within the solid metal of their web."""

from collections.abc import Iterator

import numpy as np

from cwgen.dynamics.unbalance import polar
from cwgen.findings import Finding
from cwgen.geometry.crank.oil_ways import distance_between
from cwgen.geometry.crank.row import Crank
from cwgen.geometry.pieces import Bar
from cwgen.geometry.weights.counterweight import Counterweight
from cwgen.geometry.weights.solids import tapped_holes

_WALL = 0.15  # of the screw's diameter


def tapping_faults(weight: Counterweight, crank: Crank) -> Iterator[Finding]:
    """One for each thing that a hole breaks into."""
    for hole in tapped_holes(weight):
        room = (0.5 + _WALL) * hole.diameter
        if any(distance_between(hole, way.bar) < room + way.diameter / 2 for way in crank.oil_ways):
            yield _breaks_into(weight, "the oil way", "crank.oil_hole")
        yield from _along_the_axis(weight, crank, hole, room)


def _along_the_axis(weight: Counterweight, crank: Crank, hole: Bar, room: float) -> Iterator[Finding]:
    assert weight.web
    seen = np.linspace(complex(*hole.start[:2]), complex(*hole.end[:2]), 50) * polar(1, -weight.pin_angle)
    pin = crank.pin_of(weight.web)
    apart = distance_between(hole, pin.slanted_bore.bar) if pin.slanted_bore else np.abs(seen - pin.bore_throw).min()
    if pin.interference and apart < room + pin.diameter / 2:
        yield _breaks_into(weight, "the pressed pin", "crank.pin_diameter")
    elif pin.bore and apart < room + pin.bore / 2:
        yield _breaks_into(weight, "the pin's bore", "crank.pin_bore")
    for foot, top, depth, _ in weight.web.tapers:
        if depth * (seen.real.max() + room - foot) / (top - foot) > weight.web.width / 2 - room:
            yield _breaks_into(weight, "the tapered face", "crank.taper")


def _breaks_into(weight: Counterweight, obstacle: str, key: str) -> Finding:
    return Finding(
        "screw-breaks-out",
        "a screw of counterweight {number} breaks into {obstacle}",
        "make {key} smaller, or leave that web bare",
        keys=[key],
        number=weight.number,
        obstacle=obstacle,
        key=key,
    )
