"""How heavy to leave the weights, so that drilling alone corrects nearly every crank.

A hole only removes metal, and only toward its own place on a rim. Holes of any depth up to the full one can together
remove a convex polygon of unbalances, with a corner at 0. The stock moves a crank's error into that polygon: far
enough that a light crank still has metal to lose, and that a sideways error lies within the rim's span.
"""

import cmath
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from cwgen.design.design import Design
from cwgen.design.stock.rims import DrillableRim
from cwgen.design.stock.tolerances import Errors, draw, errors_of
from cwgen.dynamics.unbalance import Complexes, Floats, Unbalances, lever_shares
from cwgen.errors import DesignError, with_warnings
from cwgen.findings import Finding
from cwgen.records import Assumption

PROMISED = 0.99
_CRANKS = 20_000
_AIM = 0.993  # four standard errors of that many cranks above the promise
_PAIRED_AMONG = 2  # weights at each end


@dataclass(frozen=True, eq=False)
class DrillStock:
    numbers: tuple[int, ...]  # of the webs or planes to be drilled
    excess: Unbalances  # in their planes
    share: float  # of cranks, at least, that holes in those rims alone bring to the nominal crank
    assumed: tuple[Assumption, ...]
    findings: tuple[Finding, ...]


def drill_stock(design: Design) -> DrillStock:
    """The two weights that need the least excess, and that excess; more weights only if no two have the room.

    On a crank with a lone weight, only the static unbalance can be corrected.
    """
    errors, weights = errors_of(design), design.counterweights
    rims = [rim for rim in map(DrillableRim, weights) if len(rim.holes) > 1]
    fewest = 1 if len(weights) == 1 else 2
    if len(rims) < fewest:
        raise DesignError(
            Finding(
                "no-rim-to-drill",
                "counterweights.drill_stock needs weights whose rims, round about the axis, have room for a "
                "row of holes; {count} of {weights} do",
                "Give them a larger sector_angle or another shape, or leave it out",
                keys=["counterweights.drill_stock"],
                count=len(rims),
                weights=len(weights),
            )
        )
    pairs = combinations(_outermost(rims, _PAIRED_AMONG), fewest)
    for choices in (pairs, *([_outermost(rims, count)] for count in range(2, (len(rims) + 3) // 2))):
        if stocks := [stock for chosen in choices if (stock := _stock_on(chosen, errors))]:
            return min(stocks, key=lambda stock: round(float(np.abs(stock.excess.vector).sum()), 9))
    loosest = max(errors.effects, key=lambda key: float(np.linalg.norm(errors.in_planes(_planes(rims), key))))
    with with_warnings(errors.findings):
        raise DesignError(
            Finding(
                "no-room-for-drill-stock",
                "counterweights.drill_stock: the weights have no room for the holes that {share:.0%} of cranks "
                "would need",
                "Tighten {key}, which matters most, or give the weights a larger sector_angle or width",
                keys=["counterweights.drill_stock", f"tolerance.{loosest}"],
                share=PROMISED,
                key=f"tolerance.{loosest}",
            )
        )


def correctable_share(design: Design, stock: DrillStock) -> float:
    """`DrillStock.share` again, for the design that was to be left heavy by that stock, as it has come out."""
    rims = [DrillableRim(weight) for weight in design.counterweights if weight.number in stock.numbers]
    if len(rims) < len(stock.numbers) or any(len(rim.holes) < 2 for rim in rims):
        return 0.0
    planes = _planes(rims)
    missed = np.array((design.left_over + stock.excess * -1).in_planes(*planes))
    made = _shared_out(rims, _departures(errors_of(design), planes) + missed) + stock.excess.vector[:, None]
    ranges = [_stock_range(rim, own) for rim, own in zip(rims, made, strict=True)]
    rounding = 1e-6 * design.train.engine.reference_unbalance
    return float(np.all([(least <= rounding) & (most >= 0) for least, most in ranges], axis=0).mean())


def _outermost(rims: Sequence[DrillableRim], at_each_end: int) -> list[DrillableRim]:
    return [rim for index, rim in enumerate(rims) if min(index, len(rims) - 1 - index) < at_each_end]


def _stock_on(rims: Sequence[DrillableRim], errors: Errors) -> DrillStock | None:
    """The least stock that reaches the aim, with each rim too light equally often. None if the holes lack room."""
    made = _shared_out(rims, _departures(errors, _planes(rims)))
    ranges = [_stock_range(rim, own) for rim, own in zip(rims, made, strict=True)]
    least, most = np.swapaxes(ranges, 0, 1)
    too_light = np.geomspace(1 - _AIM, 1 / _CRANKS, 40)
    for stock in np.quantile(least, 1 - too_light, axis=1, method="higher", keepdims=True).clip(min=0):
        if (share := float(((least <= stock) & (stock <= most)).all(axis=0).mean())) >= _AIM:
            excess = Unbalances.at([rim.weight.z for rim in rims], stock[:, 0] * [_middle(rim) for rim in rims])
            return DrillStock(tuple(rim.weight.number for rim in rims), excess, share, errors.assumed, errors.findings)
    return None


def _planes(rims: Sequence[DrillableRim]) -> tuple[float, float]:
    return rims[0].weight.z, rims[-1].weight.z + (len(rims) == 1)  # for a lone rim any second plane will do


def _departures(errors: Errors, planes: tuple[float, float]) -> Complexes:
    return draw(errors.in_planes(planes), _CRANKS, seed=0)


def _shared_out(rims: Sequence[DrillableRim], drawn: Complexes) -> Complexes:
    """What each rim (rows) has to correct on each crank (columns), from the cranks' unbalances in `_planes`.

    Two rims leave no choice. More of them share the work so that the sum of the holes' squared depths is least,
    which is one workable way among many.
    """
    if len(rims) == 1:
        return drawn.sum(axis=1)[None]
    holes = [rim.holes for rim in rims]
    levers = lever_shares(np.array([rim.weight.z for rim in rims]), np.array(_planes(rims))).T
    effects = np.vstack([np.outer(row, lever) for row, lever in zip(holes, levers, strict=True)])
    depths = np.split(np.linalg.pinv(effects.view(float).T), np.cumsum([len(row) for row in holes[:-1]]))
    return np.array([row @ own for row, own in zip(holes, depths, strict=True)]) @ drawn.view(float).T


def _middle(rim: DrillableRim) -> complex:
    return cmath.rect(1, cmath.phase(rim.holes.sum()))


def _stock_range(rim: DrillableRim, departures: Complexes) -> tuple[Floats, Floats]:
    """For each crank, the least and the most stock with which the holes can correct it.

    The polygon has two sides along each hole. With n normal to them, and the holes g, an unbalance u lies between
    those sides if Σ min(n·g, 0) ≤ n·u ≤ Σ max(n·g, 0).
    """
    holes = rim.holes / _middle(rim)  # turned so that the stock is real
    normals = 1j * holes / np.abs(holes)
    normals = np.where(normals.real < 0, -normals, normals).conj()[:, None]
    across, seen = (normals * holes).real, (normals * (departures / _middle(rim))).real
    low, high = (side.sum(axis=1, keepdims=True) for side in (across.clip(max=0), across.clip(min=0)))
    rate = normals.real.clip(min=1e-12)  # no stock moves a crank across the sides of a hole that points its way
    return ((low - seen) / rate).max(axis=0), ((high - seen) / rate).min(axis=0)
