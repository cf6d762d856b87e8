"""The best counterweights that cancel force and couple, each within what its place can hold."""

import math
from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from cwgen.design.solver.conic import Cut, Program
from cwgen.dynamics.loads import Response
from cwgen.dynamics.unbalance import Complexes, Floats, Unbalances
from cwgen.errors import SolverError

_TIE_BREAK = 1e-6  # weight of Σ|U|²: it decides among equal optima, and moves a unique one by about this much
_MARGIN = 1 - 1e-6  # keeps the solver's tolerance inside a capacity
_BRIM = 1 - 1e-4
_ZERO = 2e-6
_SAME_CHOICE = 1e-4
_TIED = 1e-9  # peaks that differ by less than this share are equal


Polygon = tuple[Complexes, Floats]
"""Each side's normal and reach: U is inside where Re(conj(normal)·U) ≤ reach for all of them."""


@dataclass(frozen=True, eq=False)
class Capacity:
    """What a plane can hold: its unbalance U must keep |U| ≤ radius, and lie within any polygon.

    `polygon(True)` is slow to find, so it is asked for only where U is outside `polygon(False)`, a rough one
    that lies within it.
    """

    z: float
    radius: float = math.inf
    polygon: Callable[[bool], Polygon] | None = None
    mass: Callable[[float], float] | None = None  # convex and rising in |U|; default |U| itself
    factor: float = 1.0  # on the polygon

    def sides(self, weight: complex, share: float = 1.0) -> Polygon:
        """A polygon that tells truly whether this weight takes more than a share of the capacity."""
        assert self.polygon
        normals, reaches = self.polygon(False)
        if ((normals.conj() * weight).real > share * self.factor * reaches).any():
            normals, reaches = self.polygon(True)
        return normals, self.factor * reaches

    def holds(self, weight: complex, share: float) -> bool:
        return self._filled(weight, share) <= share

    def filled(self, weight: complex) -> float:
        """The share of the capacity that this weight takes."""
        return self._filled(weight, 0.0)

    def scaled(self, factor: float) -> "Capacity":
        return replace(self, radius=self.radius * factor, factor=self.factor * factor)

    def _filled(self, weight: complex, exact_above: float) -> float:
        share = abs(weight) / max(self.radius, 1e-300)
        if self.polygon is None:
            return share
        normals, reaches = self.sides(weight, exact_above)
        return max(share, float(((normals.conj() * weight).real / reaches).max()))


class Tie(NamedTuple):
    """A condition on the weights U besides their balance: Re(factors @ U) = value."""

    factors: Complexes
    value: float


@dataclass(frozen=True, eq=False)
class Optimiser:
    """Each method returns one weight for each capacity, or None if no weights that fit can cancel the loads."""

    capacities: Sequence[Capacity]
    loads: Unbalances
    accuracy: float = 1e-13
    force_only: bool = False  # an overhung crank's one web leaves its couple
    ties: Sequence[Tie] = ()

    @property
    def z(self) -> Floats:
        return np.array([capacity.z for capacity in self.capacities])

    @property
    def scale(self) -> float:
        return float(np.abs(self.loads.vector).max()) or 1.0

    def nearest(self, target: Complexes) -> Complexes | None:
        """The least Σ|U − target|²."""
        free = self.cancelling(target)
        if free is None or self._fits(free) or len(self.capacities) <= 2:
            return self._if_fits(free)
        program, cuts = self._program(0)
        return self._solved(program, -2 * (target.conj() / self.scale @ program.unknowns).real, 1.0, cuts)

    def least_peak(self, response: Response) -> Complexes | None:
        """The least largest modulus of a response."""
        if len(self.capacities) <= 2 or not response.influence.any():
            return self.nearest(np.zeros(len(self.capacities), complex))
        program, cuts = self._program(1)
        cuts.append(self._bound_peak(program, response, lambda _: program.extras[0]))
        best = self._solved(program, program.extras[0], _TIE_BREAK, cuts)
        if best is None or self.accuracy > _TIED:
            return best
        # So small a tie-break leaves the choice to rounding error. Alone, the squares have one clear least.
        peak, (program, cuts) = response.peak(best) * (1 + _TIED), self._program(0)
        cuts.append(self._bound_peak(program, response, lambda unit: program.one * peak / unit, near=best))
        try:
            tied = Optimiser._solved(replace(self, accuracy=_TIED / 10), program, 0 * program.one, 1.0, cuts)
        except SolverError:  # its bound leaves next to no room, and `best` is as good
            return best
        return best if tied is None or np.abs(tied - best).max() < _SAME_CHOICE * self.scale else tied

    def lightest(self, ceiling: tuple[Response, float] | None = None) -> Complexes | None:
        """The least total mass; with `ceiling`, among weights that keep a response's peak below a value."""
        count = len(self.capacities)
        if count <= 2:
            return self.nearest(np.zeros(count, complex))
        program, cuts = self._program(2 * count)
        cuts.append(self._bound_masses(program))
        if ceiling:
            response, peak = ceiling
            cuts.append(self._bound_peak(program, response, lambda unit: program.one * peak / unit))
        return self._solved(program, program.extras[:count].sum(axis=0) / count, _TIE_BREAK, cuts)

    def least_overfilled(self) -> Complexes | None:
        """The weights that need every capacity enlarged by the least common factor."""
        if len(self.capacities) <= 2:
            return self.cancelling(np.zeros(len(self.capacities), complex))
        program, cuts = self._program(1, lambda p, _, reach: reach * p.extras[0])
        program.nonnegative(program.extras[0])
        return self._solved(program, program.extras[0], _TIE_BREAK, cuts)

    def is_at_the_brim(self) -> bool:
        """Whether the weights fit only just, or not at all. The solver cannot always prove which."""
        weights = self.least_overfilled()
        if weights is None:
            return True
        return any(not capacity.holds(weight, _BRIM) for capacity, weight in zip(self.capacities, weights, strict=True))

    def least_excess(self, allowed: Sequence[float]) -> Complexes | None:
        """The weights that exceed their capacities by the least in sum, and each by no more than `allowed`."""
        if len(self.capacities) <= 2:
            return self.cancelling(np.zeros(len(self.capacities), complex))
        program, cuts = self._program(len(self.capacities), lambda p, j, reach: reach * p.one + p.extras[j])
        for excess, most in zip(program.extras, allowed, strict=True):
            program.nonnegative(excess)
            program.nonnegative(program.one * most / self.scale - excess)
        return self._solved(program, program.extras.sum(axis=0), _TIE_BREAK, cuts)

    def least_outside(self, outside: Sequence[Capacity]) -> Complexes | None:
        """The unbalances on further planes, least in sum, with which weights that fit can cancel the loads."""
        whole, inside = replace(self, capacities=[*self.capacities, *outside]), len(self.capacities)
        program, cuts = Optimiser._program(whole, len(outside))
        for unknown, size in zip(program.unknowns[inside:], program.extras, strict=True):
            program.modulus_at_most(unknown, size)
        found = Optimiser._solved(whole, program, program.extras.sum(axis=0), _TIE_BREAK, cuts)
        return None if found is None else found[inside:]

    def cancelling(self, weights: Complexes) -> Complexes | None:
        """The nearest weights that cancel exactly, whether they fit or not. Weights near 0 become 0."""
        matrix, wanted = self._conditions()
        kept = np.abs(weights) > _ZERO * self.scale
        for free in (kept, np.ones_like(kept)):
            trial = np.where(free, weights, 0j)
            trial[free] += np.linalg.lstsq(matrix[:, free], wanted - matrix @ trial, rcond=None)[0]
            close = free.all() or np.abs(trial - weights).max(initial=0) < 10 * _ZERO * self.scale
            if close and np.abs(matrix @ trial - wanted).max() < 1e-8 * self.scale:
                return np.where(np.abs(trial) > 1e-9 * self.scale, trial, 0j)
        return None

    def _conditions(self) -> tuple[Floats, Complexes]:
        """matrix @ U = wanted cancels force and couple."""
        everywhere = np.concatenate([self.z, self.loads.z])
        middle, length = float(everywhere.mean()), float(np.ptp(everywhere)) or 1.0
        matrix = np.array([np.ones(len(self.capacities)), (self.z - middle) / length])
        wanted, count = (
            -np.array([self.loads.static(), self.loads.couple(middle) / length]),
            1 if self.force_only else 2,
        )
        return matrix[:count], wanted[:count]

    def _fits(self, weights: Complexes) -> bool:
        return all(capacity.holds(weight, 1 + 1e-10) for capacity, weight in zip(self.capacities, weights, strict=True))

    def _if_fits(self, weights: Complexes | None) -> Complexes | None:
        return weights if weights is not None and self._fits(weights) else None

    def _solved(self, program: Program, cost: Floats, squares: float, cuts: list[Cut]) -> Complexes | None:
        solution = program.minimise(cost, squares, cuts, self.accuracy)
        return None if solution is None else self.cancelling(program.unknowns @ solution * self.scale)

    def _program(
        self, extras: int, room: Callable[[Program, int, float], Floats] = lambda p, _, reach: reach * p.one
    ) -> tuple[Program, list[Cut]]:
        """The constraints that every goal shares, with unknowns in units of `scale`."""
        program, shrink = Program(len(self.capacities), extras), _MARGIN / self.scale
        for row, wanted in zip(*self._conditions(), strict=True):
            program.zero(row @ program.unknowns - wanted / self.scale * program.one)
        for factors, value in self.ties:
            program.zero((factors @ program.unknowns).real - value / self.scale * program.one)
        for j, capacity in enumerate(self.capacities):
            if capacity.radius < math.inf:
                program.modulus_at_most(program.unknowns[j], room(program, j, capacity.radius * shrink))

        def walls(solution: Floats) -> bool:
            broken = False
            for j, capacity in enumerate(self.capacities):
                if capacity.polygon is None:
                    continue
                fixed, per_reach = (room(program, j, reach) @ solution for reach in (0.0, 1.0))
                weight = complex(program.unknowns[j] @ solution)
                normals, reaches = capacity.sides(weight / shrink, float(per_reach - fixed))
                beyond = (normals.conj() * weight).real - fixed - (per_reach - fixed) * reaches * shrink
                if beyond[worst := int(beyond.argmax())] > 1e-7 * reaches[worst] * shrink + 1e-9:
                    broken = True
                    for k in np.arange(worst - 4, worst + 5) % len(beyond):  # its neighbours would be next
                        pushed = (normals[k].conj() * program.unknowns[j]).real
                        program.nonnegative(room(program, j, reaches[k] * shrink) - pushed)
            return broken

        return program, [walls]

    def _bound_peak(
        self, program: Program, response: Response, bound: Callable[[float], Floats], near: Complexes | None = None
    ) -> Cut:
        """With weights that are `near` the answer, it starts from their crests, which saves most of the rounds."""
        gain = float(np.abs(response.influence).max())
        moved, bare = response.influence / gain @ program.unknowns, response.bare / (gain * self.scale)
        limit, taken = bound(gain * self.scale), set[tuple[int, int]]()

        def take(places: set[tuple[int, int]]) -> bool:
            for row, angle in sorted(new := places - taken):
                program.modulus_at_most(moved[row] + bare[row, angle] * program.one, limit)
            taken.update(new)
            return bool(new)

        def worst(solution: Floats) -> bool:
            return take(_crests(np.abs(bare + (moved @ solution)[:, None]), limit @ solution + 1e4 * self.accuracy))

        if near is None:
            for direction in (1, 1j, -1, -1j):
                take(set(enumerate((bare * direction).real.argmax(axis=1).tolist())))
        else:
            size = np.abs(response.with_weights(near))
            crests = _crests(size, 0.9 * size.max())
            take({(row, (angle + step) % size.shape[1]) for row, angle in crests for step in (-1, 0, 1)})
        return worst

    def _bound_masses(self, program: Program) -> Cut:
        """Holds extras[j] above tangents of capacity j's mass, as a function of extras[n + j] ≥ |U|."""
        count = len(self.capacities)
        curves = [capacity.mass or float for capacity in self.capacities]
        steps = [1e-6 * min(capacity.radius, self.scale) or 1e-12 for capacity in self.capacities]
        unit = self.scale * max(curve(step) / step for curve, step in zip(curves, steps, strict=True)) or 1.0

        def tangent(j: int, size: float) -> None:
            low = max(min(size, self.capacities[j].radius * _MARGIN) - steps[j], 0.0)
            slope = (curves[j](low + steps[j]) - curves[j](low)) / steps[j]
            line = curves[j](low) * program.one + slope * (self.scale * program.extras[count + j] - low * program.one)
            program.nonnegative(program.extras[j] - line / unit)

        def below(solution: Floats) -> bool:
            sizes = np.minimum(np.abs(program.unknowns @ solution) * self.scale, [s.radius for s in self.capacities])
            gaps = [curves[j](sizes[j]) / unit - program.extras[j] @ solution for j in range(count)]
            for j in (short := [j for j in range(count) if gaps[j] > 3e-9 + 1e4 * self.accuracy]):
                tangent(j, sizes[j])
            return bool(short)

        for j, capacity in enumerate(self.capacities):
            program.modulus_at_most(program.unknowns[j], program.extras[count + j])
            for share in (0, 0.3, 0.6, 0.8, 0.95) if capacity.radius < math.inf else (0,):
                tangent(j, share and share * capacity.radius)
        return below


def _crests(size: Floats, above: Floats | float) -> set[tuple[int, int]]:
    """The row and column of each row's four highest crests, as far as they are above a level."""
    rows, columns = np.nonzero(size > above)
    heights = size[rows, columns]
    crest = (heights >= size[rows, columns - 1]) & (heights >= size[rows, (columns + 1) % size.shape[1]])
    falling = np.flatnonzero(crest)[np.argsort(-heights[crest], kind="stable")]
    by_row = defaultdict(list)
    for row, column in zip(rows[falling].tolist(), columns[falling].tolist(), strict=True):
        by_row[row].append(column)
    return {(row, column) for row, highest in by_row.items() for column in highest[:4]}
