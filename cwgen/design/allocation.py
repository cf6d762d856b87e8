"""From a strategy's unbalances to counterweights that exist."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import combinations

import numpy as np

from cwgen.design.external import unsolved
from cwgen.design.problem import BalanceProblem
from cwgen.design.sizing.capacity import with_slugs
from cwgen.design.sizing.limits import settled
from cwgen.design.sizing.plane import BalancePlane
from cwgen.design.sizing.strengthening import strengthen
from cwgen.design.solver.optimum import Capacity
from cwgen.dynamics.unbalance import Complexes, Unbalances
from cwgen.errors import SolverError
from cwgen.geometry.weights.counterweight import Counterweight

_SLIVER = 0.01  # of a web's capacity: such a weight is left off if the others can take its share
_ATTEMPTS = 8
MOST_SUBSET_PLANES = 8


def fit(
    problem: BalanceProblem, free: list[int] | None = None, ceiling: float | None = None
) -> list[Counterweight] | None:
    """The weights on the `free` planes, without heavy metal unless a fixed one needs it. None if they do not fit."""
    free, capacities = problem.free if free is None else free, list(problem.capacities)
    for _ in range(_ATTEMPTS):
        demands = problem.solve(free, capacities, ceiling)
        if demands is None:
            return None
        demands = _without_slivers(problem, free, capacities, demands, ceiling)
        weights, failed = sized(problem, demands, [i for i, plane in enumerate(problem.planes) if plane.fixed])
        if not failed:
            return weights
        if len(free) <= 2 or not set(failed) <= set(free):
            return None
        for index in failed:  # a fixed sector angle can leave a web's reach not quite convex
            capacities[index] = capacities[index].scaled(0.9 * capacities[index].filled(demands[index]))
    return None


def fit_at_all(problem: BalanceProblem) -> list[Counterweight] | None:
    """`fit`, and then heavy metal where the file allows it."""
    for attempt in (_lightest_subset if problem.concave else fit, _fit_at_the_brim, fit_with_heavy_metal):
        if (weights := attempt(problem, problem.free)) is not None:
            return weights
    return None


def fit_with_heavy_metal(problem: BalanceProblem, free: list[int]) -> list[Counterweight] | None:
    """The weights that ask the least beyond what steel can give, if the file allows slugs and they fit."""
    for attempt in range(_ATTEMPTS if any(problem.slug_gains) else 0):  # slugs reach less far beside the web
        found = problem.optimiser(free).least_excess([problem.slug_gains[i] * 0.99 * 0.85**attempt for i in free])
        if found is None:
            break
        weights, failed = sized(problem, problem.all_demands(free, found), range(len(problem.planes)))
        if not failed:
            return weights
    return None


def with_solved_externals(problem: BalanceProblem) -> BalanceProblem:
    """With the least unbalance on the open [[external]] entries that lets the weights fit in steel."""
    if not (open_ones := unsolved(problem.train.engine)) or fit(problem) is not None:
        return problem
    outside, trial = [Capacity(z) for z in problem.externals.z[open_ones]], problem
    for filled in (0.999, 0.99, 0.95, 0.9):  # the strategy needs a little room, and some shapes more
        inside = problem.optimiser(problem.free, [capacity.scaled(filled) for capacity in problem.capacities])
        if (found := inside.least_outside(outside)) is None:
            break
        vectors = problem.externals.vector.copy()
        vectors[open_ones] = found
        if fit(trial := replace(problem, externals=Unbalances.at(problem.externals.z, vectors))) is not None:
            break
    return trial


def off_plane(weights: Sequence[Counterweight]) -> Unbalances:
    """The couple of metal that a taper takes from one face of a weight only, which the solver does not see."""
    tapered = [w for w in weights if any(z != w.z for z, _ in w.masses.unbalances)]
    return Unbalances.total(w.masses.rotating() + Unbalances.at(w.z, -w.masses.static) for w in tapered)


def sized(
    problem: BalanceProblem, demands: Complexes, slugs_in: Sequence[int] = ()
) -> tuple[list[Counterweight], list[int]]:
    """The weights that give these unbalances, and the index of each plane where none does."""
    weights, failed, metal = [], [], problem.train.engine.heavy_metal
    heaviest = float(np.abs(demands).max(initial=0)) or problem.train.engine.reference_unbalance
    for index in np.flatnonzero(demands).tolist():
        plane, demand, weight = settled(problem.planes[index], heaviest), complex(demands[index]), None
        if abs(demand) <= plane.max_unbalance * (1 + 1e-9):
            if (capacity := problem.capacities[index]).holds(demand, 1.05):
                weight = strengthen(plane, demand, guess=abs(demand) / capacity.radius)
            if weight is None and metal and index in slugs_in:
                weight = with_slugs(plane, demand, metal, problem.slug_wall)
        if weight is None:
            failed.append(index)
        else:
            weights.append(weight)
    return weights, failed


def _lightest_subset(problem: BalanceProblem, free: list[int]) -> list[Counterweight] | None:
    """A concave cost is least with few, large weights, which a convex solver does not seek.

    So sets of planes are tried by rising size, until a larger size no longer brings a lighter crank.
    """
    best: list[Counterweight] | None = None
    for size in range(len(free) + 1) if len(free) <= MOST_SUBSET_PLANES else [len(free)]:
        found = [weights for chosen in combinations(free, size) if (weights := fit(problem, list(chosen))) is not None]
        lightest = min(found, key=_mass, default=None)
        if best is not None and (lightest is None or _mass(lightest) >= _mass(best) * (1 - 1e-6)):
            break
        best = lightest
    return best


def _mass(weights: Sequence[Counterweight]) -> float:
    return sum(weight.masses.mass for weight in weights)


def _fit_at_the_brim(problem: BalanceProblem, free: list[int]) -> list[Counterweight] | None:
    """The solver keeps a hair inside each capacity, so it misses weights that fit only just."""
    if (found := problem.optimiser(free).least_overfilled()) is None:
        return None
    weights, failed = sized(problem, problem.all_demands(free, found))
    return None if failed else weights


def _without_slivers(
    problem: BalanceProblem, free: list[int], capacities: Sequence[Capacity], demands: Complexes, ceiling: float | None
) -> Complexes:
    while problem.train.crank:
        kept = [i for i in free if not _is_sliver(problem.planes[i], capacities[i], complex(demands[i]))]
        if len(kept) == np.count_nonzero(demands[free]):
            break
        try:
            fewer = problem.solve(kept, capacities, ceiling)
        except SolverError:  # the weights with their slivers still do
            break
        if fewer is None:
            break
        if ceiling and problem.known_bearings().peak(fewer) > 1.0001 * ceiling:
            break
        free, demands = kept, fewer
    return demands


def _is_sliver(plane: BalancePlane, capacity: Capacity, demand: complex) -> bool:
    """A bolted weight has a least size, that of its seat and screws."""
    if abs(demand) <= _SLIVER * capacity.radius:
        return True
    return plane.kind == "bolted" and abs(demand) < 0.5 * capacity.radius and plane.sized(demand) is None
