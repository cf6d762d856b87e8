"""Where its sizes are free, a weight that is too slender to make or to hold gives way to a stouter one."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import chain

from cwgen.design.sizing.plane import BalancePlane
from cwgen.geometry.sector import rounded_up
from cwgen.geometry.weights.counterweight import Counterweight
from cwgen.geometry.weights.stress import SAFETY_FACTOR, usage

_NARROWEST = 20.0  # degrees
_WIDER = (30.0, 45.0, 60.0, 90.0, 120.0, 150.0, 180.0)
_GROWTHS = tuple(1.2**step for step in range(1, 16))


def strengthen(plane: BalancePlane, demand: complex, guess: float) -> Counterweight | None:
    """The plane's weight for this unbalance. One that would yield anyway is returned, for the verdict to refuse."""
    weight = plane.sized(demand, guess)
    if weight is None or not weight.is_held:
        return weight and _no_spike(plane, weight)
    weight = _no_spike(plane, weight)
    return stoutest_needed(plane, weight)


def stoutest_needed(plane: BalancePlane, weight: Counterweight) -> Counterweight:
    """The weight itself if it holds, or else the first stouter one that does; failing that, one that does not yield."""
    if not (_r1_is_free(plane) or plane.room) or SAFETY_FACTOR * (own := usage(weight, plane.force_per_unbalance)) <= 1:
        return weight
    best, least = weight, own
    for stouter in chain(_shorter(plane, weight), _on_larger_hubs(plane, weight)):
        if (used := usage(stouter, plane.force_per_unbalance)) < least:
            best, least = stouter, used
        if SAFETY_FACTOR * least <= 1:
            return best
    return best if own > 1 else weight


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
    if not _r1_is_free(plane):
        return
    span = weight.shape.span
    fills = [wider / 180 for wider in _WIDER if wider > span] if plane.unknown != "width" else [plane.fill]
    for fill in fills:
        if found := replace(plane, fill=fill, unknown="r1").sized(weight.demand):
            yield found


def _on_larger_hubs(plane: BalancePlane, weight: Counterweight) -> Iterator[Counterweight]:
    """A weight with no web: ever wider, on an ever larger hub, as far as those are left to cwgen."""
    if not (room := plane.room) or not (room.r2 or room.width):
        return
    shape, solves_r1 = weight.shape, _r1_is_free(plane) or plane.unknown == "r1"
    if solves_r1 and plane.unknown == "sector_angle":
        plane = replace(plane, fill=max(shape.span, _WIDER[-2]) / 180)
    for growth in _GROWTHS:
        r2 = max(min(rounded_up(growth * shape.r2), room.r2 or 0.0), shape.r2)
        width = max(min(rounded_up(growth * shape.width), room.width or 0.0), shape.width)
        if solves_r1:  # it grows no more than its hub does
            trial = replace(plane, unknown="r1").limited(r1=min(shape.r1 + r2, room.r1), r2=r2, width=width)
        else:
            trial = plane.limited(r2=r2, width=max(width, plane.limits.width))
        if found := trial.sized(weight.demand):
            yield found
