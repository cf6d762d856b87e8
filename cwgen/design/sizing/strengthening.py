"""Where r1 is free, a weight that is too slender to make or to hold gives way to a shorter and wider one."""

from collections.abc import Iterator
from dataclasses import replace

from cwgen.design.sizing.plane import BalancePlane
from cwgen.geometry.weights.counterweight import Counterweight
from cwgen.geometry.weights.stress import SAFETY_FACTOR, usage

_NARROWEST = 20.0  # degrees
_WIDER = (30.0, 45.0, 60.0, 90.0, 120.0, 150.0, 180.0)


def strengthen(plane: BalancePlane, demand: complex, guess: float) -> Counterweight | None:
    """The plane's weight for this unbalance. One that would yield anyway is returned, for the verdict to refuse."""
    weight = plane.sized(demand, guess)
    if weight is None or not weight.is_held:
        return weight and _no_spike(plane, weight)
    weight = _no_spike(plane, weight)
    if not _r1_is_free(plane) or (least := usage(weight, plane.force_per_unbalance)) <= 1:
        return weight
    for shorter in _shorter(plane, weight):
        if (used := usage(shorter, plane.force_per_unbalance)) < least:
            weight, least = shorter, used
        if SAFETY_FACTOR * least <= 1:
            break
    return weight


def _r1_is_free(plane: BalancePlane) -> bool:
    """A forged weight's given r1 is only a ceiling."""
    if plane.kind in ("cut-away", "bolted") or plane.unknown == "r1":
        return False
    return plane.limits.radii is not None or not plane.r1_is_given


def _no_spike(plane: BalancePlane, weight: Counterweight) -> Counterweight:
    """A spike out to the largest radius could not be made; a short stub does the same work."""
    narrow = weight.web and weight.shape.span < _NARROWEST
    if narrow and plane.unknown == "sector_angle" and not (plane.r1_is_given or plane.limits.radii):
        stub = replace(plane, kind="sector", fill=_NARROWEST / 180, neck=0.0, unknown="r1")
        return stub.sized(weight.demand) or weight
    return weight


def _shorter(plane: BalancePlane, weight: Counterweight) -> Iterator[Counterweight]:
    """With r1 solved for: at ever wider spans, or at the given span and the full width."""
    span = weight.shape.span
    fills = [wider / 180 for wider in _WIDER if wider > span] if plane.unknown != "width" else [plane.fill]
    for fill in fills:
        if found := replace(plane, fill=fill, unknown="r1").sized(weight.demand):
            yield found
