"""Mirrored webs: the first and the last, the second and the last but one, and so on."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Literal, NamedTuple

import numpy as np

from cwgen.design.problem import BalanceProblem
from cwgen.design.sizing.limits import default_planes
from cwgen.design.solver.optimum import Tie
from cwgen.dynamics.unbalance import Complexes, polar
from cwgen.errors import SolverError

Lean = Literal["same", "opposite", "own"]
"""How the rear weight of a pair leans from its pin, against the front one.

It is the same on a flat or cross-plane crank, and opposite on one with throws at 120°. Where the throws do not mirror
one another, as with split pins, the weights are alike in size and each keeps its own lean.
"""

_NEARLY = 0.01  # of the largest weight: a pair that differs by less is not worth solving for again
_SHRUNK = 0.3  # of its mean: a weight that would become so small would be a sliver
_ACCURACY = 1e-8  # the sizes are solved again afterwards
_ALIGNED = 0.02  # radians: a measured crank's pins are never quite where they were meant


class Pair(NamedTuple):
    """Two planes, by their indices, whose weights are to be alike."""

    front: int
    rear: int
    lean: Lean


def mirrored_pairs(problem: BalanceProblem) -> list[Pair]:
    """From the ends inward. Webs that the file tells apart, by a size or a fixed weight, make no pair."""
    engine, crank = problem.train.engine, problem.train.crank
    count = len(crank.webs) if crank else len(engine.weights.planes or default_planes(engine))
    free, lean = {problem.planes[index].number: index for index in problem.free}, _lean(problem)
    return [
        Pair(free[number], free[other], lean)
        for number in free
        if number < (other := count + 1 - number)
        and other in free
        and engine.weights.on(number).sizes == engine.weights.on(other).sizes
    ]


def are_twins(problem: BalanceProblem, pair: Pair) -> bool:
    """Whether their webs and limits are the same too, so that what is worked out for one holds for the other."""
    front, rear = problem.planes[pair.front], problem.planes[pair.rear]
    if pair.lean == "own" or front.unknown == "density" or not (front.web and rear.web):
        return False
    sizes = [(*plane.limits._replace(width=round(plane.limits.width, 9)), plane.cam) for plane in (front, rear)]
    tapers = [[taper[:3] for taper in web.tapers] for web in (front.web, rear.web)]
    is_same_web = front.web.profile == rear.web.profile and math.isclose(front.web.width, rear.web.width)
    return is_same_web and sizes[0] == sizes[1] and tapers[0] == tapers[1] and front.material == rear.material


def alike(problem: BalanceProblem, demands: Complexes, pairs: list[Pair]) -> Complexes:
    """The strategy's choice among unbalances that are alike in each pair; or failing that, each pair's mean."""
    means = _means(problem, demands, pairs)
    free = [index for index in problem.free if means[index]]
    if np.abs(means - demands).max() < _NEARLY * np.abs(demands).max() or problem.concave:
        return means
    if (balanced := problem.optimiser(free).cancelling(means[free])) is None:
        return means
    # The crank's own small asymmetry, such as a keyway's, stays in the ties: else no weights would meet them.
    ties = [tie for pair in pairs for tie in _ties(problem, pair, problem.all_demands(free, balanced))]
    try:
        chosen = replace(problem, ties=tuple(ties), accuracy=_ACCURACY).solve(free, problem.capacities)
    except SolverError:
        return means
    if chosen is None or (np.abs(chosen[free]) < _SHRUNK * np.abs(means[free])).any():
        return means
    return _means(problem, chosen, pairs)


def _ties(problem: BalanceProblem, pair: Pair, near: Complexes) -> Iterator[Tie]:
    """Equal size is not a linear condition, so it is taken along the directions of weights that are `near`."""
    both = [pair.front, pair.rear]
    if not near[both].all():
        return
    if pair.lean == "own":
        factors = np.zeros(len(near), complex)
        factors[both] = np.exp(-1j * np.angle(near[both])) * [1, -1]
        yield Tie(factors, 0.0)
        return
    for front, rear in ((1, -1), (1j, 1j if pair.lean == "opposite" else -1j)):  # along each pin, and across it
        factors = np.zeros(len(near), complex)
        factors[both] = np.array([front, rear]) / _pin_directions(problem)[both]
        yield Tie(factors, float((factors @ near).real))


def _pin_directions(problem: BalanceProblem) -> Complexes:
    return np.array([polar(1, plane.pin_angle) for plane in problem.planes])


def _means(problem: BalanceProblem, demands: Complexes, pairs: list[Pair]) -> Complexes:
    pins = _pin_directions(problem)
    own = demands / pins
    for front, rear, lean in pairs:
        if lean == "same":
            own[front] = own[rear] = (own[front] + own[rear]) / 2
        elif lean == "opposite":
            own[front] = (own[front] + own[rear].conjugate()) / 2
            own[rear] = own[front].conjugate()
        else:
            both = np.array([own[front] or own[rear], own[rear] or own[front]])
            own[[front, rear]] = np.abs(own[[front, rear]]).mean() * np.exp(1j * np.angle(both))
    return own * pins


def _lean(problem: BalanceProblem) -> Lean:
    """Turned end for end, the throws fall on themselves, or on their opposites, or on their mirror image."""
    if not problem.train.crank:
        return "own"
    pins = np.array([polar(1, web.angle) for web in problem.train.crank.webs])
    turns, mirrors = pins[::-1] / pins, pins[::-1] * pins
    if np.abs(turns - turns[0].real).max() < _ALIGNED:
        return "same"
    return "opposite" if np.abs(mirrors - mirrors[0]).max() < _ALIGNED else "own"
