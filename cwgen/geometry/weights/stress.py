"""Nominal stress from a counterweight's own centrifugal force: at its root, round its slugs, and in its screws."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any, Literal

import numpy as np

from cwgen.dynamics.unbalance import polar
from cwgen.engine.units import KG_PER_MM3
from cwgen.geometry.crank.measured import MeasuredWeb
from cwgen.geometry.crank.segments import WebProfile
from cwgen.geometry.plane.outline import Outline
from cwgen.geometry.weights import bolting
from cwgen.geometry.weights.counterweight import Counterweight
from cwgen.geometry.weights.growth import outline_on
from cwgen.geometry.weights.sections import SpinningPlate, WeakestSection, beam_stress
from cwgen.geometry.weights.shapes import (
    CLEARANCE_FIT,
    BoltedBlock,
    ChordWeight,
    CutAways,
    Hole,
    SectorWeight,
    WeightShape,
)

SAFETY_FACTOR = 2.0  # yield over allowable: finite elements put the peak in a fillet at up to twice the nominal stress
_AT_THE_HUB = 1.3  # of its radius: a section that starts within this is at the root


@dataclass(frozen=True)
class Loaded:
    """A place where a weight could fail."""

    kind: Literal["section", "wall", "screws"]
    section: str  # in words
    stress: float  # MPa
    limit: float  # the yield strength; for screws, the stress of their preload, beyond which the weight lifts
    area: float = 0.0  # of a screw
    allowed_share: float = 1 / SAFETY_FACTOR  # of the limit

    @property
    def usage(self) -> float:
        """1 at the limit."""
        return self.stress / self.limit

    @property
    def is_allowed(self) -> bool:
        return self.usage <= self.allowed_share


def loaded_sections(weight: Counterweight, force_per_unbalance: float) -> list[Loaded]:
    """The worst of each kind, with the centrifugal force in N of 1 kg·mm. With no web, it stands on a hub of r2."""
    if block := weight.bolted:
        found = [_screws(weight, block, force_per_unbalance), _beside_a_screw(weight, block, force_per_unbalance)]
    else:
        found = [_weakest(weight, force_per_unbalance)]
    return [*found, *sorted(_walls(weight, force_per_unbalance), key=lambda wall: wall.stress)[-1:]]


def usage(weight: Counterweight, force_per_unbalance: float) -> float:
    """The worst stress over its limit, for a search: 0 for a weight that is plainly far from it, or is not judged."""
    if not weight.is_held:
        return 0.0
    shape = weight.shape
    if isinstance(shape, BoltedBlock | ChordWeight) or (isinstance(shape, SectorWeight) and shape.neck):
        return max(found.usage for found in loaded_sections(weight, force_per_unbalance))
    # Pulled straight, a sector's root has at most ρω²r1³ / (3·hub). The factor covers one that stands askew.
    straight = (
        weight.density * KG_PER_MM3 * force_per_unbalance * shape.r1**3 / (3 * _hub(weight) * _root_share(weight))
    )
    if 4 * SAFETY_FACTOR * straight < weight.material.yield_strength:
        return max((wall.usage for wall in _walls(weight, force_per_unbalance)), default=0.0)
    return max(found.usage for found in loaded_sections(weight, force_per_unbalance))


def _hub(weight: Counterweight) -> float:
    return weight.web.profile.hub if weight.web else weight.shape.r2


def _root_share(weight: Counterweight) -> float:
    """How much of its width joins the web."""
    return min(weight.web.width / weight.shape.width, 1.0) if weight.web else 1.0


def _weakest(weight: Counterweight, force_per_unbalance: float) -> Loaded:
    is_lopsided = isinstance(weight.web, MeasuredWeb) and not weight.web.profile.is_symmetric
    shape = weight.shape if is_lopsided else _typical(weight.shape)
    web, fillings = weight.web and weight.web.profile, weight.fillings
    stress, start, end = _section(shape, web, tuple(f / weight.density for f in fillings), _root_share(weight))
    stress *= weight.density * KG_PER_MM3 * force_per_unbalance
    name = "the overhanging rim" if min(abs(start), abs(end)) > _AT_THE_HUB * _hub(weight) else "the root"
    return Loaded("section", "the disc" if weight.disc else name, stress, weight.material.yield_strength)


def _typical(shape: WeightShape) -> WeightShape:
    """Rounded, and mirrored to one side, so that the like weights of a crank share one search."""
    side = 1 if shape.angle <= 180 or shape.holes else -1
    sizes: dict[str, Any] = {key: round(size, 6) for key, size in vars(shape).items() if isinstance(size, float)}
    sizes["angle"] = round(side * shape.angle % 360, 6)
    if isinstance(shape, CutAways):
        sizes["depths"] = tuple(round(depth, 6) for depth in shape.depths[::side])
    return replace(shape, **sizes)


@lru_cache(maxsize=256)
def _section(
    shape: WeightShape, web: WebProfile | None, fillings: tuple[float, ...], root_share: float
) -> WeakestSection:
    hub, loops = web.hub if web else shape.r2, outline_on(shape, web).loops if web else []
    if len(loops) != 1:  # a rim that also touches the pin's boss is judged without that help
        loops = (Outline.disc(hub) | shape.outline(hub)).loops
    held = (0j, complex(web.throw)) if web and Outline(tuple(loops[0])).contains(web.throw) else (0j,)
    holes = tuple(zip(shape.holes, fillings, strict=True))
    return SpinningPlate(tuple(loops[0]), held, holes, hub, root_share).weakest_section()


def _walls(weight: Counterweight, force_per_unbalance: float) -> Iterator[Loaded]:
    """A plug is taken to lie loose, pressing outward with a pressure that follows a cosine round its hole."""
    holes, limit = weight.shape.holes, weight.material.yield_strength
    for hole, filling in zip(holes, weight.fillings, strict=True):
        radius, name = hole.diameter / 2, hole.filled or "hole"
        wall, spin = weight.shape.least_rim - hole.radius - radius, KG_PER_MM3 * force_per_unbalance * hole.radius
        behind = weight.density * spin * (wall + (1 - math.pi / 4) * radius)  # the metal's own load, as a pressure
        pressure, apart = 2 * filling * spin * radius + behind, wall * (wall + 2 * radius)
        # The elastic solution for a hole under pressure near a straight edge: at that edge, and at the hole.
        stress = pressure * max(4 * radius**2 / apart, 2 + 2 * radius**2 / apart)
        yield Loaded("wall", f"the wall behind a {name}", stress, limit)
        if (between := _to_the_next(hole, holes)) < radius:
            load = filling * spin * math.pi * radius**2 + behind * (hole.diameter + between)
            yield Loaded("wall", f"the wall between two {name}s", load / between, limit)


def _to_the_next(hole: Hole, holes: tuple[Hole, ...]) -> float:
    gaps = (abs(other.centre - hole.centre) - (other.diameter + hole.diameter) / 2 for other in holes if other != hole)
    return min(gaps, default=math.inf)


def _screws(weight: Counterweight, shape: BoltedBlock, force_per_unbalance: float) -> Loaded:
    """They share the block's pull and their own."""
    size = bolting.size_of(shape.screws)
    block = _unbalance(weight, weight.added).real + bolting.screw_unbalance(shape, weight.density)
    area, name = size.stress_area, f"the M{size.diameter:g} screws"
    share = min(bolting.sure_share(shape, weight.preload), 1 / SAFETY_FACTOR)
    return Loaded("screws", name, force_per_unbalance * block / 2 / area, weight.preload / area, area, share)


def _beside_a_screw(weight: Counterweight, shape: BoltedBlock, force_per_unbalance: float) -> Loaded:
    """The block's end bends outward, over the section through a screw's hole and counterbore."""
    screws, aside, seat = shape.screws, shape.screws.apart / 2, shape.seat
    beyond = Outline.through(*(complex(x, y) * shape.r1 + 1j * aside for x, y in ((0, 0), (2, 0), (2, 2), (0, 2))))
    force = force_per_unbalance * _unbalance(weight, weight.added & beyond.turned(math.radians(shape.angle)))
    length, under = math.sqrt(shape.r1**2 - aside**2) - seat, shape.head_seat - seat
    strips = [
        (0.0, under, shape.width - CLEARANCE_FIT * screws.diameter),
        (under, length, shape.width - CLEARANCE_FIT * screws.head_diameter),
    ]
    stress = beam_stress(np.array(force), np.array(-complex(seat, aside)), np.array(length), strips)
    return Loaded("section", "the block beside a screw", float(stress), weight.material.yield_strength)


def _unbalance(weight: Counterweight, region: Outline) -> complex:
    """Of a part of a bolted block and the slugs in it, with the block's centre line on +x."""
    moment = weight.density * region.moments.moment
    for hole, filling in zip(weight.shape.holes, weight.fillings, strict=True):
        moment += (filling - weight.density) * hole.outline.moments.moment * region.contains(hole.centre)
    return moment * weight.shape.width * KG_PER_MM3 * polar(1, -weight.shape.angle)
