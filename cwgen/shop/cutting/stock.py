"""The metal that a correction may use, found from the solid alone, whatever the shape of its faces."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

import numpy as np
from manifold3d import CrossSection, Manifold

from cwgen.errors import DesignError
from cwgen.findings import Finding
from cwgen.shop.cutting.probing import (
    RayTarget,
    across,
    between,
    disc,
    facets,
    measure_manifold,
    outer_radius,
    prism,
    span,
)
from cwgen.shop.cutting.workpiece import ProtectedJournal, Workpiece, united

_SHOULDER = 1.2  # × a journal's radius: its fillet and shoulder
_PIN_END = 1.6  # × a pin's radius: the end of a web, which is no counterweight
_CREST = 0.9  # × a weight's radius: the metal beyond this gives its rim's width
_THIN = 0.06  # × its radius: the width of the thickest plate
_USEFUL = 0.6  # × the largest radius: nearer the axis, a cut does too little


@dataclass(frozen=True, eq=False)
class Rim:
    """A counterweight or disc, whose rim runs from `start` to `end`. The solids take in a little more than its web."""

    number: int  # counted along the axis
    body: int
    density: float
    radius: float
    start: float
    end: float
    window: tuple[float, float]  # where the two solids are cut off
    solid: Manifold
    others: Manifold  # slugs, bolts, pins: every other body there
    spared: CrossSection  # the journals, and the metal that carries the load between them
    pins: tuple[ProtectedJournal, ...]
    smooth: bool  # whether its facets stand for curved faces
    room: tuple[float, float] = (math.inf, math.inf)  # to the next rim on each side

    @property
    def z(self) -> float:
        return (self.start + self.end) / 2

    @property
    def width(self) -> float:
        return self.end - self.start

    @property
    def least_radius(self) -> float:
        return _USEFUL * self.radius

    @cached_property
    def section(self) -> RayTarget:
        return RayTarget.of(self.solid.slice(self.z))

    @cached_property
    def is_disc(self) -> bool:
        return bool(np.mean(self.section.crossings(np.arange(0, 360, 5))[1] > _CREST * self.radius) > 0.8)

    @property
    def is_thin(self) -> bool:
        """Like a flexplate: its edge takes no drill, and it would hold no slug."""
        return self.width < _THIN * self.radius

    @property
    def inward(self) -> int:
        """The direction along z of a drill in its face, which comes from the side with more room."""
        return 1 if self.room[0] >= self.room[1] else -1

    @property
    def suits_axial_holes(self) -> bool:
        """A flywheel's face lies open, and a thin plate has little rim to drill."""
        return self.is_disc or self.width < 0.15 * self.radius

    @cached_property
    def skin(self) -> tuple[float, float, complex]:
        """What the facets cut off a rim that is round about the axis: its greatest depth, its volume and its moment."""
        corners = facets(self.solid)
        corners = corners[(np.abs(across(corners)) > (1 - 2e-5) * self.radius).all(axis=1) & self.smooth]
        normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0]) / 2
        middles = across(corners + np.roll(corners, 1, axis=1)) / 2
        sags = (self.radius - np.abs(middles)) * (np.abs(across(normals)) > np.abs(normals[:, 2]))[:, None]
        volumes = np.abs(across(normals)) * sags.mean(axis=1)
        return float(sags.max(initial=0.0)), float(volumes.sum()), complex(volumes @ middles.mean(axis=1))

    def turned_to(self, radius: float) -> "Rim":
        return replace(
            self, radius=radius, solid=self.solid ^ prism(disc(radius, 0j, 1440), *self.window), smooth=False
        )


@dataclass(frozen=True, eq=False)
class _Lump:
    """A piece of one body that stands out from the journals."""

    body: int
    stock: Manifold
    radius: float
    crest: tuple[float, float]
    extent: tuple[float, float]
    pins: tuple[ProtectedJournal, ...]

    @cached_property
    def volume(self) -> float:
        return float(self.stock.volume())

    @property
    def lopsided(self) -> bool:
        stock = measure_manifold(self.stock, 1.0)
        mass, static = stock.mass_kg, stock.moments[0]
        return bool(abs(static) > 0.15 * mass * self.radius)


def find_rims(work: Workpiece) -> list[Rim]:
    """The counterweights; or, on a rotor that has none, its discs. Flanges, gears and flywheels of a crank are left."""
    largest = max(outer_radius(body.solid) for body in work.bodies)
    journals = [main.radius for main in work.mains if main.radius < 0.8 * largest]
    core = _SHOULDER * max(journals) if journals else 0.15 * largest
    lumps = _weights([lump for body in range(len(work.bodies)) for lump in _lumps(work, body, core)])
    rims = [rim for lump in lumps if _is_plate(rim := _rim(work, lump, core))]
    if not rims:
        raise DesignError(
            Finding(
                "no-metal-to-cut",
                "no counterweight or disc stands out from the journals, so there is no metal to correct with",
                "Check the axis and the bodies with `cwgen check`",
            )
        )
    if len(rims) == 1 and (drum := rims[0]).is_disc and drum.width > 1.5 * drum.radius:  # a couple needs both ends
        rims = [replace(drum, end=drum.start + drum.radius / 2), replace(drum, start=drum.end - drum.radius / 2)]
    gaps = [math.inf, *(after.start - before.end for before, after in pairwise(rims)), math.inf]
    return [replace(rim, number=n + 1, room=(gaps[n], gaps[n + 1])) for n, rim in enumerate(rims)]


def _lumps(work: Workpiece, body: int, core: float) -> Iterator[_Lump]:
    solid = work.bodies[body].solid
    first, last = span(solid)
    journals = [prism(disc(core), first - core, last + core)] + [
        prism(disc(_SHOULDER * pin.radius, pin.centre), pin.start - 0.01 * pin.radius, pin.end + 0.01 * pin.radius)
        for pin in work.pins
    ]
    for piece in (solid - united(journals)).decompose():
        if piece.volume() > 0:  # else a cavity
            yield from _peaks(piece, body, core, work.pins)


def _peaks(piece: Manifold, body: int, core: float, all_pins: Sequence[ProtectedJournal]) -> Iterator[_Lump]:
    """Its widest part; then those that stand apart from that, as discs of two sizes on one hub do."""
    start, end = span(piece)
    stock = piece - prism(_load_path(core, _beside(all_pins, start, end), _PIN_END), start - core, end + core)
    taken, least = list[tuple[float, float]](), 0.25 * outer_radius(stock)
    while (radius := outer_radius(stock)) > least:
        for first, last in _merged([span(part) for part in _beyond(stock, _CREST * radius).decompose()]):
            margin = (last - first) / 2
            extent = max(start, first - margin), min(end, last + margin)
            if not any(before - 1e-3 < last and first < after + 1e-3 for before, after in taken):
                yield _Lump(body, between(stock, *extent), radius, (first, last), extent, _beside(all_pins, *extent))
            taken.append((first - margin - 1e-3, last + margin + 1e-3))
            stock -= prism(disc(2 * radius), *taken[-1])


def _beside(pins: Sequence[ProtectedJournal], start: float, end: float) -> tuple[ProtectedJournal, ...]:
    return tuple(pin for pin in pins if pin.start - pin.radius / 2 < end and start < pin.end + pin.radius / 2)


def _beyond(solid: Manifold, radius: float) -> Manifold:
    start, end = span(solid)
    return solid - prism(disc(radius), start - radius, end + radius)


def _load_path(core: float, pins: Sequence[ProtectedJournal], around: float) -> CrossSection:
    return CrossSection.batch_hull([disc(core), *(disc(around * pin.radius, pin.centre) for pin in pins)])


def _merged(spans: Sequence[tuple[float, float]]) -> list[tuple[float, float]]:
    merged: list[tuple[float, float]] = []
    for start, end in sorted(spans):
        if merged and start < merged[-1][1]:
            start, end = merged[-1][0], max(end, merged.pop()[1])
        merged.append((start, end))
    return merged


def _weights(lumps: Sequence[_Lump]) -> list[_Lump]:
    """Along the axis, one in each plane: where a weight holds slugs or bolts, it is the larger."""
    kept: list[_Lump] = []
    for lump in sorted(lumps, key=lambda lump: -lump.volume):
        middle = sum(lump.crest) / 2
        if not any(other.crest[0] < middle < other.crest[1] for other in kept):
            kept.append(lump)
    lopsided = [lump for lump in kept if lump.lopsided]
    large = [lump for lump in lopsided if lump.volume > 0.1 * kept[0].volume]
    webs = [lump for lump in kept if lump.pins] or (large if large[1:] else kept)
    radius, volume = max((lump.radius for lump in webs), default=0), max((lump.volume for lump in webs), default=0)
    useful = [lump for lump in {*webs, *lopsided} if lump.radius > _USEFUL * radius and lump.volume > 0.03 * volume]
    return sorted(useful, key=lambda lump: lump.crest)


def _rim(work: Workpiece, lump: _Lump, core: float) -> Rim:
    margin = 0.05 * (lump.crest[1] - lump.crest[0])
    start, end = lump.extent[0] - margin, lump.extent[1] + margin
    there = {
        index: between(body.solid, start, end)
        for index, body in enumerate(work.bodies)
        if span(body.solid)[0] < end and start < span(body.solid)[1]
    }
    own = there.pop(lump.body)
    return Rim(
        number=0,
        body=lump.body,
        density=work.bodies[lump.body].density,
        radius=lump.radius,
        start=lump.crest[0],
        end=lump.crest[1],
        window=(start, end),
        solid=own,
        others=united(list(there.values())),
        spared=_load_path(core, lump.pins, _SHOULDER),
        pins=lump.pins,
        smooth=work.drawn is not None,
    )


def _is_plate(rim: Rim) -> bool:
    """Two webs and a pin that was not recognised may stand out as one lump, which is slender in its middle."""
    areas = [rim.solid.slice(z).area() for z in np.linspace(rim.start, rim.end, 9)[1:-1]]
    return bool(areas[3] > 0.5 * max(areas))
