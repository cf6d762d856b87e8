"""Why no counterweights fit, and what would make them."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from cwgen.design.allocation import fit_at_all, sized
from cwgen.design.problem import BalanceProblem
from cwgen.design.sizing.plane import UNBOUNDED, BalancePlane
from cwgen.dynamics.unbalance import angle_of
from cwgen.errors import DesignError
from cwgen.geometry.sector import rounded_up
from cwgen.geometry.weights.counterweight import Counterweight

_CUT_AWAY_REMEDY = 'A cut-away acts only nearly opposite its pin: weight more webs, or set crank.style = "forged".'


def fit_or_refuse(problem: BalanceProblem) -> list[Counterweight]:
    """Raises DesignError if nothing will do."""
    if (weights := fit_at_all(problem)) is not None:
        return weights
    free = problem.free
    if problem.optimiser(free).cancelling(np.zeros(len(free), complex)) is None:
        raise DesignError(
            f"{len(free)} free counterweight{'' if len(free) == 1 else 's'} cannot cancel both the force and the "
            f"couple: give counterweights.{'webs' if problem.train.crank else 'planes'} at least two."
        )
    raise DesignError(_shortfall(problem))


def _shortfall(problem: BalanceProblem) -> str:
    """Names the plane that falls shortest when the load is shared as well as it can be."""
    capacities = [
        capacity.scaled(1 + gain / capacity.radius) if gain else capacity
        for capacity, gain in zip(problem.capacities, problem.slug_gains, strict=True)
    ]
    found = problem.optimiser(problem.free, capacities).least_overfilled()
    if found is None:
        if any(plane.kind == "cut-away" for plane in problem.planes):
            return f"no cut-aways on these webs cancel force and couple. {_CUT_AWAY_REMEDY}"
        return "no weights within these webs' max_unbalance cancel force and couple: raise it."
    demands = problem.all_demands(problem.free, found)
    short = sized(problem, demands)[1]
    worst = max(short or range(len(demands)), key=lambda i: capacities[i].filled(complex(demands[i])))
    plane, needed = problem.planes[worst], complex(demands[worst])
    place = f"{'web' if problem.train.crank else 'plane'} {plane.number} needs {abs(needed):.6g} kg·mm"
    if abs(needed) > plane.max_unbalance:
        return f"{place}, above its max_unbalance = {plane.max_unbalance:g}: raise that."
    place, filled = f"{place} at {angle_of(needed):.1f}°", capacities[worst].filled(needed)
    if plane.kind == "cut-away" and filled > 100:
        return f"{place}, and its pin stands at {plane.pin_angle:.1f}°. {_CUT_AWAY_REMEDY}"
    if filled <= 1 and plane.kind == "bolted":
        return f"{place}, which is less than a seat and screws alone give. Put weights on fewer webs."
    if filled <= 1:
        dimension = plane.unknown.replace("size", "r1")
        remedy = "Leave out sector_angle, or make r1 larger."
        return f"{place}, which no {dimension} gives with the other dimensions as they are. {remedy}"
    with_metal = ", heavy metal included" if problem.slug_gains[worst] else ""
    remedy = _remedy(problem, [(problem.planes[i], complex(demands[i])) for i in short or [worst]], filled)
    return (
        f"the counterweights do not fit: {place}, and the most possible is {abs(needed) / filled:.6g} "
        f"kg·mm{with_metal}, {100 * (1 - 1 / filled):.1f}% short. {remedy}"
    )


def _remedy(problem: BalanceProblem, short: Sequence[tuple[BalancePlane, complex]], filled: float) -> str:
    r1, plane = max(_radius_for(*pair) for pair in short), short[0][0]
    file, crank = problem.train.engine.file, problem.train.crank
    now = f"{plane.limits.r1:g} mm" + ("" if plane.r1_is_given else ", the largest that [clearance] allows")
    others = ["a wider crank.web_width"] if crank else []
    if not crank and not file.heavy_metal:
        others = [f"width = {rounded_up(plane.limits.width * filled):g} mm"]
    others += [] if file.heavy_metal else ["a [heavy_metal] table"]
    others += ["[[external]] unbalance"] if crank and len(crank.throws) > 2 and not file.external else []
    others += ["a lower balance_factor"] if problem.train.engine.cylinders else []
    subject = "Steel alone" if file.heavy_metal else "It"
    instead = ", or ".join(others or ["more planes"])
    return f"{subject} would take r1 = {rounded_up(1.001 * r1):g} mm (now {now}); or try {instead}."


def _radius_for(plane: BalancePlane, demand: complex) -> float:
    if plane.unknown == "size":  # its fullest shape changes with r1, so r1 is stepped up until it will do
        for _ in range(300):
            plane = _enlarged(plane, 1.01 * plane.limits.r1)
            if abs(plane.largest.masses.static) >= abs(demand) and plane.sized(demand):
                break
        return plane.limits.r1
    weight = replace(plane.limited(r1=UNBOUNDED), unknown="r1").sized(demand)
    return weight.shape.r1 if weight else plane.limits.r1


def _enlarged(plane: BalancePlane, r1: float) -> BalancePlane:
    if plane.web and plane.web.profile.disc:
        plane = replace(plane, web=replace(plane.web, profile=replace(plane.web.profile, disc=r1)))
    return plane.limited(r1=r1)
