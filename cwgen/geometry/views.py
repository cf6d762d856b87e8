"""A solid's views and sections, as lines of points: right + i·up, in mm, with the engine's origin at 0."""

from collections.abc import Mapping
from typing import NamedTuple

from cwgen.dynamics.unbalance import Complexes, polar
from cwgen.geometry.crank.ends.steps import Step
from cwgen.geometry.crank.measured import MeasuredCrank
from cwgen.geometry.crank.row import Crank, OilWay
from cwgen.geometry.crank.segments import Main, Pin, Segment

_OF_A_MAIN = 0.75  # how much of a neighbouring main a section shows, which takes in its oil hole


class Seen(NamedTuple):
    edges: list[Complexes]  # sharp ones, and silhouettes
    blends: list[Complexes]  # where two faces meet without a corner


class CuttingPlane(NamedTuple):
    """Parallel to the axis, between two z. Its section has z to the right."""

    through: complex  # the x + iy that is at height 0
    up: complex  # of length 1
    start: float
    end: float

    def height(self, point: complex) -> float:
        return ((point - self.through) / self.up).real


Section = list[list[Complexes]]
"""The closed loops in which a plane cuts each body."""


class Views(NamedTuple):
    side: Seen  # with the nose on the left
    from_nose: Seen
    from_rear: Seen
    sections: Mapping[CuttingPlane, Section]


def cutting_planes(crank: Crank | None) -> list[CuttingPlane]:
    """Those whose sections the drawing shows. The user's own crank has a drawing of its own."""
    if crank is None or isinstance(crank, MeasuredCrank):
        return []
    planes = [through_end(crank, steps) for steps in (crank.nose, crank.tail) if steps]
    planes += [through_pin(crank, pin) for pin in pins_to_section(crank)]
    return planes + [through_oil_way(crank, way) for way in crank.oil_ways[:1]]


def through_end(crank: Crank, steps: list[Step]) -> CuttingPlane:
    """Through the steps of one end and their main, and through the first keyway."""
    main = crank.mains[0] if steps[0].z < crank.pins[0].z else crank.mains[-1]
    parts: list[Segment] = [main, *steps]
    angle = next((step.keyway.angle for step in steps if step.keyway), 0.0)
    inset = 0.3 * main.length  # short of its web and that fillet
    start, end = min(part.start for part in parts), max(part.end for part in parts)
    if steps[0].z < main.z:
        return CuttingPlane(0j, polar(1, angle), start - 1, end - inset)
    return CuttingPlane(0j, polar(1, angle), start + inset, end + 1)


def pins_to_section(crank: Crank) -> list[Pin]:
    """The first of each kind that is bored or pressed in."""
    kinds: dict[tuple[float, ...], Pin] = {}
    for pin in crank.pins:
        if pin.bore or pin.interference:
            kinds.setdefault((pin.diameter, pin.bore, round(pin.bore_throw, 3)), pin)
    return list(kinds.values())


def through_pin(crank: Crank, pin: Pin) -> CuttingPlane:
    """In the plane of its throw."""
    throw = next(throw for throw in crank.throws if pin in throw.pins)
    start, end = crank.pin_span(pin)
    start = _into(throw.front, -1) if throw.front else start - 1
    return CuttingPlane(0j, polar(1, pin.angle), start, _into(throw.rear, 1) if throw.rear else end + 1)


def through_oil_way(crank: Crank, way: OilWay) -> CuttingPlane:
    """Along the hole's own axis, from where it starts."""
    entry, leaves = complex(*way.start[:2]), complex(*way.end[:2])
    start, end = min(way.main.start, way.pin.start), max(way.main.end, way.pin.end)
    return CuttingPlane(entry, (leaves - entry) / abs(leaves - entry), start + 0.01, end - 0.01)


def _into(main: Main, way: int) -> float:
    return main.z + way * (_OF_A_MAIN - 0.5) * main.length
