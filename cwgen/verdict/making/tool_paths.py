"""Whether a drill can reach each hole: a straight way of its own diameter, from the hole's mouth out to the open."""

import cmath
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from cwgen.design.design import Design
from cwgen.errors import InputError
from cwgen.findings import Finding, Fix, Phrase, Quantity
from cwgen.geometry.crank.oil_ways import route_oil_ways
from cwgen.geometry.crank.row import Crank
from cwgen.geometry.crank.segments import Pin, Segment, Web
from cwgen.geometry.crank.slanted_bores import entry_web, with_slanted_bores
from cwgen.geometry.pieces import Bar, Point, Prism
from cwgen.geometry.weights.counterweight import Counterweight
from cwgen.geometry.weights.solids import tapped_holes, web_pieces

_GRAZE = 0.01  # mm: a drill passes through a hole of its own size
_SHORTEST_STEP = 0.05  # of a drill's radius


class Obstacle(NamedTuple):
    segment: Segment
    prism: Prism
    reach: float  # from the axis


@dataclass(frozen=True)
class DrilledPart:
    """The metal that is in one piece when a hole is drilled. Bolted weights are off, and tapers are not counted."""

    metal: tuple[Obstacle, ...]

    @classmethod
    def of(cls, crank: Crank, weights: Sequence[Counterweight]) -> "DrilledPart":
        on_web, metal = {weight.number: weight for weight in weights if weight.web}, []
        for segment in crank.segments:
            weight = on_web.get(segment.number) if isinstance(segment, Web) else None
            prisms = web_pieces(weight) if weight else segment.envelope
            metal += [Obstacle(segment, prism, prism.outline.reach()) for prism in prisms]
        return cls(tuple(metal))

    def without(self, *segments: Segment | None) -> "DrilledPart":
        return DrilledPart(tuple(own for own in self.metal if not any(own.segment is other for other in segments)))

    def half_with(self, web: Web, crank: Crank) -> "DrilledPart":
        """Of a pressed crank, the part that this web is drilled in before the pins go in."""
        pressed = [pin.z for pin in crank.pins if pin.interference]
        low = max((z for z in pressed if z < web.z), default=-math.inf)
        high = min((z for z in pressed if z > web.z), default=math.inf)
        return DrilledPart(tuple(own for own in self.metal if low < own.segment.z < high))

    def along_axis(self, centre: complex, radius: float, z: float, way: int, bores: Sequence[Prism]) -> str | None:
        """What a drill meets first, going from this z toward +z or −z. It may pass through one of the `bores`."""
        for segment, prism, reach in self.metal[::way]:
            if (segment.z - z) * way > 0 and abs(centre) - radius < reach:
                is_bored = any(
                    bore.start <= prism.start and prism.end <= bore.end and _depth(bore, centre) > radius - _GRAZE
                    for bore in bores
                )
                if not is_bored and _depth(prism, centre) > _GRAZE - radius:
                    return segment.name
        return None

    def beyond(self, inner: Point, mouth: Point, radius: float) -> str | None:
        """What a drill meets on the line from `inner` on through `mouth`.

        Each move is as long as the distance to the metal allows, so few places are looked at.
        """
        length, start, z = math.dist(inner, mouth), complex(*mouth[:2]), mouth[2]
        slope, rise = (start - complex(*inner[:2])) / length, (z - inner[2]) / length
        ahead = (start * slope.conjugate()).real
        for segment, prism, reach in self.metal[:: 1 if rise >= 0 else -1]:
            first, last = _within_slab(z, rise, prism.start - radius, prism.end + radius)
            if first > last or (square := ahead**2 + abs(slope) ** 2 * ((reach + radius) ** 2 - abs(start) ** 2)) < 0:
                continue
            at, last = first, min(last, (math.sqrt(square) - ahead) / abs(slope) ** 2)
            while at <= last:
                level = z + at * rise
                aside = max(-_depth(prism, start + at * slope), 0.0)
                gap = math.hypot(aside, max(prism.start - level, level - prism.end, 0.0)) - radius
                if gap < -_GRAZE:
                    return segment.name
                at += max(gap, _SHORTEST_STEP * radius)
        return None


def tool_path_warnings(design: Design) -> tuple[Finding, ...]:
    """One for each kind of hole of which some cannot be drilled. The balance counts on them all the same."""
    if not (crank := design.train.crank):
        return ()
    weights = design.counterweights
    work = DrilledPart.of(crank, weights)
    kinds = _pin_bores(crank, weights, work), _oil_ways(crank, work), _web_holes(crank, weights, work)
    return tuple(finding for kind in (*kinds, _screws(weights, work)) for finding in kind)


def _depth(prism: Prism, point: complex) -> float:
    return prism.outline.depth(point * cmath.rect(1, -math.radians(prism.angle)))


def _within_slab(z: float, rise: float, low: float, high: float) -> tuple[float, float]:
    """The stretch of a ray that lies between two z. It ends before it starts if there is none."""
    if abs(rise) < 1e-12:
        return 0.0, math.inf if low < z < high else -1.0
    first, last = sorted(((low - z) / rise, (high - z) / rise))
    return max(first, 0.0), last


def _blocked_bores(crank: Crank, work: DrilledPart) -> Iterator[tuple[Pin, str]]:
    """Each pin whose bore has metal before every mouth, and the first of that metal."""
    bores = [pocket.metal for pocket in crank.pin_bores]
    for pin in (pin for pin in crank.pins if pin.bore and not pin.interference):
        if slanted := pin.slanted_bore:
            web = entry_web(crank, pin)
            around = work.without(web, *crank.journals_of(web))
            met = [around.beyond(slanted.end, slanted.start, pin.bore / 2)]
        else:
            centre, sides = (
                cmath.rect(pin.bore_throw, math.radians(pin.angle)),
                zip(crank.beside(pin), (-1, 1), strict=True),
            )
            mouths = [
                ((own or pin).z, way) for own, way in sides if own is None or (isinstance(own, Web) and own.number)
            ]
            met = [work.along_axis(centre, pin.bore / 2, z, way, bores) for z, way in mouths]
        if met and all(met):
            yield pin, " and ".join(filter(None, met))


def _pin_bores(crank: Crank, weights: Sequence[Counterweight], work: DrilledPart) -> Iterator[Finding]:
    if not crank.parameters.get("pin_bore") or not (blocked := dict(_blocked_bores(crank, work))):
        return
    free = [pin.number for pin in crank.pins if pin.bore and pin not in blocked]
    fixes = [Fix("crank.bored_pins", str(free)) if free else Fix("crank.pin_bore", None)]
    remedy = Phrase("Set crank.bored_pins = {free}" if free else "Leave out crank.pin_bore", free=free)
    if slant := _slant_that_reaches(crank, weights):
        fixes.insert(0, Fix("crank.pin_bore_slant", Quantity(slant, "°")))
        remedy = Phrase("{other}, or set crank.pin_bore_slant = {slant}", other=remedy, slant=slant)
    yield Finding(
        "no-way-for-drill",
        "no drill can reach these pin bores, and the balance counts on them: {holes}",
        "{remedy}",
        keys=["crank.pin_bore", *(fix.key for fix in fixes)],
        fixes=fixes,
        holes="; ".join(f"{pin.name}, behind {metal}" for pin, metal in blocked.items()),
        remedy=remedy,
    )


def _slant_that_reaches(crank: Crank, weights: Sequence[Counterweight]) -> int | None:
    """The weights will change a little with the bores, so a drill is tried that is a fifth too large."""
    for slant in (*range(10, 50, 5), *range(-10, -50, -5)):
        try:
            trial = with_slanted_bores(crank, slant)
            route_oil_ways(trial, crank.parameters["oil_hole"], crank.parameters.get("oil_hole_angle"))
        except InputError:
            continue
        wider = [replace(own, bore=1.2 * own.bore) if isinstance(own, Pin) else own for own in trial.segments]
        trial = replace(trial, segments=tuple(wider))
        if not any(_blocked_bores(trial, DrilledPart.of(trial, weights))):
            return slant
    return None


def _oil_ways(crank: Crank, work: DrilledPart) -> Iterator[Finding]:
    blocked = []
    for way in crank.oil_ways:
        around, radius = work.without(way.main, way.pin), way.diameter / 2
        if (at_pin := around.beyond(way.start, way.end, radius)) and (
            at_main := around.beyond(way.end, way.start, radius)
        ):
            blocked.append(f"from {way.main.name} to {way.pin.name}, between {at_main} and {at_pin}")
    if blocked:
        yield Finding(
            "no-way-for-drill",
            "no drill can reach these oil holes from either end: {holes}",
            "Try another crank.oil_hole_angle, or a smaller counterweights.r1",
            keys=["crank.oil_hole_angle", "counterweights.r1"],
            holes="; ".join(blocked),
        )


def _web_holes(crank: Crank, weights: Sequence[Counterweight], work: DrilledPart) -> Iterator[Finding]:
    """Balance holes and the holes for slugs. A weight that is a body of its own is drilled off the crank."""
    blocked: dict[str, list[int]] = {}
    for weight in weights:
        for hole in weight.shape.holes if weight.is_integral and weight.web else ():
            assert weight.web
            centre, part = (
                hole.centre * cmath.rect(1, math.radians(weight.pin_angle)),
                work.half_with(weight.web, crank),
            )
            if all(part.along_axis(centre, hole.diameter / 2, weight.web.z, way, ()) for way in (-1, 1)):
                blocked.setdefault("heavy_metal" if hole.filled == "slug" else "hole", []).append(weight.number)
    for key, webs in blocked.items():
        yield Finding(
            "no-way-for-drill",
            "no drill can reach {count} of the {holes}, from either end of the crank. They are in {webs}",
            "Leave those webs bare, or plan for an angle head",
            keys=[key, "counterweights.webs"],
            count=len(webs),
            holes="balance holes" if key == "hole" else "slugs' holes",
            webs=", ".join(f"web {number}" for number in sorted(set(webs))),
        )


def _screws(weights: Sequence[Counterweight], work: DrilledPart) -> Iterator[Finding]:
    for weight in weights:
        if met := next(filter(None, (work.beyond(*_above_seat(hole)) for hole in tapped_holes(weight))), None):
            yield Finding(
                "no-way-for-drill",
                "{metal} stands in the way of the drill for a screw of counterweight {number}",
                "leave that web bare",
                keys=["counterweights.attachment"],
                metal=met,
                number=weight.number,
            )


def _above_seat(hole: Bar) -> tuple[Point, Point, float]:
    """The hole's line from where a drill's own end is clear of the seat, and the drill's radius."""
    share = 1 + hole.diameter / 2 / math.dist(hole.start, hole.end)
    x, y, z = (start + share * (end - start) for start, end in zip(hole.start, hole.end, strict=True))
    return hole.start, (x, y, z), hole.diameter / 2
