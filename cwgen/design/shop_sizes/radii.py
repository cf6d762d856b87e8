"""The radius to which each weight's rim is turned, and the weight that gives an unbalance there."""

import cmath
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from cwgen.design.design import Design
from cwgen.design.problem import BalanceProblem
from cwgen.design.shop_sizes.pairs import Pair
from cwgen.design.sizing.capacity import with_slugs
from cwgen.design.sizing.plane import UNBOUNDED, BalancePlane
from cwgen.dynamics.unbalance import Complexes, polar
from cwgen.engine.specs import WeightsSpec
from cwgen.geometry.sector import step_above, step_below
from cwgen.geometry.weights.counterweight import Counterweight

_BLADE = 0.55  # of the largest unbalance on a radius: a forged weight with less would span under about 45°
_NARROW = 60.0  # degrees: a weight that spans less does not set a radius
_GROWN = 1.03  # a weight that is asked for so much more than the exact one needs a larger radius
_USUAL, _WIDE = 120.0, 150.0  # degrees
_LEAST_SHARE = 0.25  # of the fullest weight, which is a span of about 30°


def has_free_rim(plane: BalancePlane) -> bool:
    """Whether its r1 can be set, with another dimension then solved for."""
    return plane.kind not in ("cut-away", "bolted", "point") and plane.unknown != "r1"


def sharing_a_radius(problem: BalanceProblem) -> list[int]:
    """The planes that `common_radius` bears on. One with an r1 of its own keeps out."""
    table = problem.train.engine.weights
    return [
        index
        for index, plane in enumerate(problem.planes)
        if has_free_rim(plane) and table.on(plane.number).sizes.r1 == table.sizes.r1
    ]


def within_round_limits(design: Design, table: WeightsSpec) -> list[BalancePlane]:
    """The planes, each with its largest r1 lowered to a step, and to the least of those that share a radius."""
    planes = list(design.problem.planes)
    for index, plane in enumerate(planes):
        if has_free_rim(plane) and not plane.r1_is_given and plane.limits.r1 < UNBOUNDED:
            lower = step_below(plane.limits.r1, table.round_to)
            if lower > plane.limits.r2:
                planes[index] = plane.limited(r1=lower)
    if table.common_radius:
        weighted = [index for index in sharing_a_radius(design.problem) if design.demands[index]]
        least = min((planes[index].limits.r1 for index in weighted), default=0.0)
        for index in weighted:
            if least > planes[index].limits.r2:
                planes[index] = planes[index].limited(r1=least)
    return planes


def rim_radii(design: Design, demands: Complexes, pairs: Sequence[Pair], common: bool) -> dict[int, float]:
    """By the plane's index, for each weight whose r1 can be set."""
    problem, step = design.problem, design.train.engine.weights.round_to
    weights = {weight.number: weight for weight in design.counterweights}
    free = [index for index, plane in enumerate(problem.planes) if has_free_rim(plane) and demands[index]]
    shared = [index for index in sharing_a_radius(problem) if index in free] if common else []
    paired = [[front, rear] for front, rear, _ in pairs if front in free and front not in shared]
    groups = [*_by_size(problem, demands, shared), *paired]
    groups += [[index] for index in free if not any(index in group for group in groups)]
    radii = dict[int, float]()
    for group in groups:
        planes = [problem.planes[index] for index in group]
        exact = [weights[plane.number] for plane in planes if plane.number in weights]
        largest = complex(max(demands[group].tolist(), key=abs))
        wanted = max(weight.shape.r1 for weight in exact)
        if (span := _span_to_set(exact, demands[group], group[0] in shared)) and _may_shorten(planes[0]):
            wanted = _radius_at(span, planes[0], largest, exact[0].shape.width) or wanted
        radius = min(step_above(wanted, step), *(plane.limits.r1 for plane in planes))
        radii |= dict.fromkeys(group, radius)
    return radii


def at_radius(plane: BalancePlane, r1: float, exact: Counterweight, step: float | None) -> BalancePlane:
    """The plane with its rim set. A width that nothing limits is taken from an `exact` weight."""
    plane = plane.limited(r1=r1)
    if plane.limits.width == UNBOUNDED and plane.unknown != "width":
        plane = plane.limited(width=step_above(exact.shape.width, step))
    if plane.unknown == "size":
        return replace(plane, unknown="sector_angle", fill=plane.largest.shape.span / 180)
    return plane


def weight_on(problem: BalanceProblem, plane: BalancePlane, demand: complex) -> Counterweight | None:
    """The weight with this unbalance. Failing that the nearest, whose miss the other weights must make up."""
    metal, share = problem.train.engine.heavy_metal, 0.0
    if plane.bounded:
        share = abs(demand) / max(abs(plane.largest.masses.static), 1e-12)  # a measured web may reach further already
    if share < 1.1 and (weight := plane.sized(demand, share)):
        return weight
    if metal and share > 0.5 and (weight := with_slugs(plane, demand, metal, problem.slug_wall)):
        return weight
    if plane.fixed is not None or plane.kind == "bolted" or not plane.bounded:
        return None
    return plane.grown(min(max(share, _LEAST_SHARE), 1.0), cmath.phase(demand * polar(1, -plane.pin_angle)))


def _by_size(problem: BalanceProblem, demands: Complexes, indices: list[int]) -> list[list[int]]:
    """One group, or two that leave the narrowest weight as wide as can be."""
    if not indices:
        return []
    falling = sorted(indices, key=lambda index: -abs(complex(demands[index])))
    sizes, plane = [abs(demands[index]) for index in falling], problem.planes[falling[0]]
    if sizes[-1] >= _BLADE * sizes[0] or not _may_shorten(plane):
        return [falling]
    gaps = [k for k in range(1, len(sizes)) if sizes[k] < (1 - 1e-6) * sizes[k - 1]]  # a pair is never parted
    large = max(gaps, key=lambda k: min(sizes[k - 1] / sizes[0], sizes[-1] / sizes[k]))
    return [falling[:large], falling[large:]]


def _span_to_set(exact: Sequence[Counterweight], demands: Complexes, is_shared: bool) -> float | None:
    """The span that a group's largest weight is to have. None where the exact weights' own radius will do."""
    sizes = np.abs(demands)
    if is_shared and sizes.min() < _BLADE * sizes.max():
        return _WIDE
    if is_shared and max(weight.shape.span for weight in exact) < _NARROW:
        return _USUAL
    has_grown = sizes.max() > _GROWN * max(abs(weight.demand) for weight in exact)
    return _USUAL if has_grown else None


def _radius_at(span: float, plane: BalancePlane, demand: complex, width: float) -> float | None:
    plane = replace(plane, fill=span / 180, neck=0.0, unknown="r1")
    if plane.limits.width == UNBOUNDED:
        plane = plane.limited(width=width)
    if plane.bounded and abs(demand) > 0.97 * abs(plane.largest.masses.static):
        return plane.limits.r1
    weight = plane.sized(demand)
    return weight.shape.r1 if weight else None


def _may_shorten(plane: BalancePlane) -> bool:
    """Whether a smaller r1 makes its weight wider, and is allowed. On a forged web a given r1 is only a ceiling."""
    has_a_span = plane.unknown in ("size", "sector_angle") and plane.kind != "least-inertia"
    return has_a_span and (plane.limits.radii is not None or not plane.r1_is_given)
