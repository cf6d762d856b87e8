"""The dimensions of a weight that are solved for, and the same weight with other figures in them."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any, NamedTuple

from cwgen.design.shop_sizes.pairs import Lean
from cwgen.design.sizing.plane import BalancePlane
from cwgen.dynamics.unbalance import Floats, Unbalances, polar
from cwgen.engine.specs import HoleSpec
from cwgen.geometry.weights import bolting
from cwgen.geometry.weights.counterweight import Counterweight
from cwgen.geometry.weights.shapes import (
    BoltedBlock,
    CamWeight,
    ChordWeight,
    CircleWeight,
    CutAways,
    DrilledDisc,
    SectorWeight,
    WeightShape,
    lobe_flank,
)

_NARROWEST = 20.0  # degrees
_DEPTHS = ("depth ahead", "depth behind")
_REAR_ANGLE = "rear angle"  # of a pair whose weights each keep their own lean
_LENGTH_UNIT = 0.005  # of r1: a length that moves about as much unbalance as a degree does


class SolvedSize(NamedTuple):
    """A length in mm or an angle in degrees, and the range in which it may be set."""

    name: str  # the shape's field, where it has one
    value: float
    low: float
    high: float
    unit: float  # changes of one unit count as equally large in every dimension

    @property
    def is_angle(self) -> bool:
        return self.name in ("angle", _REAR_ANGLE, "sector_angle")


class Family(NamedTuple):
    """One weight, or two that share their figures."""

    weights: tuple[Counterweight, ...]
    dimensions: tuple[SolvedSize, ...]
    lean: Lean = "same"
    are_twins: bool = False  # on webs that are the same, so that the rear one's unbalance follows from the front one's

    def tied_to(self, rear: "Family", lean: Lean) -> "Family | None":
        """With this one's dimensions, each within the range of both. None if the two have different ones."""
        others = {_mirrored_name(d.name) if lean == "opposite" else d.name: d for d in rear.dimensions}
        if others.keys() != {dimension.name for dimension in self.dimensions}:
            return None
        dimensions = []
        for own in self.dimensions:
            low, high = max(own.low, others[own.name].low), min(own.high, others[own.name].high)
            dimensions.append(own._replace(value=min(max(own.value, low), high), low=low, high=high))
        if lean == "own" and "angle" in others:
            dimensions.append(others["angle"]._replace(name=_REAR_ANGLE))
        return Family(self.weights + rear.weights, tuple(dimensions), lean)

    def unbalances(self, values: Floats, holes: tuple[HoleSpec, ...]) -> Unbalances:
        """Of the weights with these figures."""
        weights = self.with_figures(values, holes)
        if not self.are_twins:
            return Unbalances.total(weight.masses.rotating() for weight in weights)
        front, rear = weights
        own = front.masses.rotating()
        from_pin = own.vector * polar(1, -front.pin_angle)
        from_pin = from_pin.conj() if self.lean == "opposite" else from_pin
        return own + Unbalances.at(rear.z - (own.z - front.z), from_pin * polar(1, rear.pin_angle))

    def with_figures(self, values: Floats, holes: tuple[HoleSpec, ...]) -> list[Counterweight]:
        """Slugs and screws follow the rim. Each weight's `demand` is left as it was."""
        front = {dimension.name: value for dimension, value in zip(self.dimensions, values.tolist(), strict=True)}
        if not front:
            return list(self.weights)
        rear_angle, rear = front.pop(_REAR_ANGLE, None), dict(front)
        if rear_angle is not None:
            rear["angle"] = rear_angle
        if self.lean == "opposite":
            rear = {_mirrored_name(name): -value if name == "angle" else value for name, value in front.items()}
        pairs = zip(self.weights, (front, rear), strict=False)
        return [replace(weight, shape=_resized(weight, figures, holes)) for weight, figures in pairs]


def solved_dimensions(plane: BalancePlane, weight: Counterweight, holes: tuple[HoleSpec, ...]) -> Iterator[SolvedSize]:
    shape, limits = weight.shape, plane.limits

    def length(name: str, value: float, low: float, high: float) -> SolvedSize:
        return SolvedSize(name, value, min(low, value), max(high, value), _LENGTH_UNIT * shape.r1)

    if isinstance(shape, DrilledDisc):
        solved = [hole.diameter for hole, entry in zip(shape.holes, holes, strict=True) if entry.diameter is None]
        for diameter in solved[:1]:
            yield length("hole diameter", diameter, diameter / 2, 2 * diameter)
        return
    if isinstance(shape, CutAways):
        assert weight.web
        deepest = lobe_flank(weight.web.profile).end.real
        for name, depth in zip(_DEPTHS, shape.depths, strict=True):
            if depth:
                yield length(name, depth, depth / 2, deepest)
        return
    yield SolvedSize("angle", shape.angle, -math.inf, math.inf, 1.0)
    if isinstance(shape, BoltedBlock) or plane.unknown == "r1":
        most = plane.cam.least if plane.cam and not isinstance(shape, CamWeight) else limits.r1
        yield length("r1", shape.r1, 0.9 * shape.r1, min(most, limits.r1))
    elif plane.unknown == "width":
        yield length("width", shape.width, shape.width / 2, limits.width)
    elif plane.unknown == "r2":
        yield length("r2", shape.r2, limits.r2, (shape.r2 + shape.r1) / 2)
    elif plane.unknown == "density":
        return
    elif isinstance(shape, SectorWeight):
        span = shape.sector_angle
        yield SolvedSize("sector_angle", span, min(_NARROWEST, span), max(180 * plane.fill, span), 2.0)
    elif isinstance(shape, ChordWeight):
        yield length("chord", shape.chord, 0.0, (shape.chord + shape.r1) / 2)
    elif isinstance(shape, CircleWeight):
        yield length("circle", shape.circle, (shape.circle + shape.r2) / 2, 2 * shape.circle)


def _mirrored_name(name: str) -> str:
    return _DEPTHS[1 - _DEPTHS.index(name)] if name in _DEPTHS else name


def _resized(weight: Counterweight, figures: Mapping[str, float], holes: tuple[HoleSpec, ...]) -> WeightShape:
    shape = weight.shape
    if isinstance(shape, DrilledDisc):
        diameters = [entry.diameter or figures["hole diameter"] for entry in holes]
        drilled = (hole._replace(diameter=size) for hole, size in zip(shape.holes, diameters, strict=True))
        return replace(shape, holes=tuple(drilled))
    if isinstance(shape, CutAways):
        return replace(shape, depths=tuple(figures.get(name, 0.0) for name in _DEPTHS))
    fields: dict[str, Any] = {**figures, "angle": figures["angle"] % 360}
    moved = replace(shape, **fields)
    turn, outward = moved.angle - shape.angle, moved.least_rim - shape.least_rim
    slugs = tuple(hole._replace(angle=hole.angle + turn, radius=hole.radius + outward) for hole in shape.holes)
    moved = replace(moved, holes=slugs)
    if isinstance(moved, BoltedBlock) and weight.web:
        return _with_its_screws(moved, weight.web.profile.hub)
    return moved


def _with_its_screws(block: BoltedBlock, hub: float) -> BoltedBlock:
    """The same screws, unless they would now be too short."""
    size, sizes = bolting.size_of(block.screws), {key: size for key, size in vars(block).items() if key != "screws"}
    least = bolting.bolted_block(size, sizes, hub, None, block.screws.sideways).screws.length
    length = block.screws.length if block.screws.length >= least else bolting.stock_length(least)
    return bolting.bolted_block(size, sizes, hub, length, block.screws.sideways)
