"""All that is settled before the counterweights are, and the strategies that choose among those that would do."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from cwgen.design.crank_train import CrankTrain
from cwgen.design.external import given_externals, unsolved
from cwgen.design.factor import balance_factor
from cwgen.design.shafts import Shaft, rollers, solve_shafts
from cwgen.design.sizing.capacity import capacity_of, slug_gain
from cwgen.design.sizing.limits import balance_planes
from cwgen.design.sizing.plane import BalancePlane
from cwgen.design.solver.optimum import Capacity, Optimiser, Tie
from cwgen.dynamics.loads import Response, bearing_response, bending_response
from cwgen.dynamics.unbalance import Complexes, Floats, Unbalances, lever_shares
from cwgen.errors import InputError, SolverError
from cwgen.findings import Finding
from cwgen.geometry.clearance.surroundings import Surroundings
from cwgen.geometry.crank.mass import crank_spread
from cwgen.geometry.crank.measured import MeasuredCrank
from cwgen.geometry.weights.counterweight import Counterweight
from cwgen.records import Assumption

_NONE = Unbalances.total([])


@dataclass(frozen=True, eq=False)
class BalanceProblem:
    """Loads to cancel on a set of planes. Demands are arrays with the unbalance that is asked of each plane."""

    train: CrankTrain
    planes: Sequence[BalancePlane]
    factor: float
    strategy: str
    shafts: tuple[Shaft, ...]
    around: Surroundings
    findings: tuple[Finding, ...]
    externals: Unbalances
    excess: Unbalances = _NONE  # drill stock, which the weights are to leave
    off_plane: Unbalances = _NONE  # the couple of tapered weights
    assumed: tuple[Assumption, ...] = ()
    accuracy: float = 1e-13
    ties: tuple[Tie, ...] = ()  # with a factor for each plane
    reliefs: tuple[Counterweight, ...] = ()  # what comes off a measured crank's own weights; the train is without it

    @classmethod
    def of(cls, train: CrankTrain, every_web: bool = False, past_estimates: bool = False) -> "BalanceProblem":
        engine, (factor, findings) = train.engine, balance_factor(train)
        shafts = solve_shafts(train, factor)
        around = Surroundings.of(engine, train.crank, rollers(engine, shafts))
        planes = balance_planes(engine, train.crank, around, every_web, past_estimates)
        strategy = engine.weights.strategy or ("least-bearing-load" if train.crank else "equal")
        return cls(train, planes, factor, strategy, shafts, around, findings, given_externals(engine))

    @cached_property
    def loads(self) -> Unbalances:
        """What the demands must cancel."""
        return self.train.to_cancel(self.factor) + self.externals + self.off_plane + self.excess * -1

    def without_externals(self) -> "BalanceProblem":
        if self.reliefs:
            return replace(self, train=CrankTrain.of(self.train.engine), reliefs=()).without_externals()
        return replace(self, externals=_NONE, excess=_NONE, off_plane=_NONE) if self.externals.vector.any() else self

    def demands_of(self, weights: Sequence[Counterweight]) -> Complexes:
        asked = {weight.number: weight.demand for weight in weights}
        return np.array([asked.get(plane.number, 0j) for plane in self.planes], complex)

    @cached_property
    def z(self) -> Floats:
        return np.array([plane.z for plane in self.planes])

    @cached_property
    def capacities(self) -> list[Capacity]:
        return [capacity_of(plane) for plane in self.planes]

    @property
    def slug_wall(self) -> float:
        engine = self.train.engine
        return (engine.heavy_metal and engine.heavy_metal.min_wall) or float(f"{0.035 * engine.size:.2g}")

    @cached_property
    def slug_gains(self) -> list[float]:
        metal = self.train.engine.heavy_metal
        return [slug_gain(plane, metal, self.slug_wall) if metal else 0.0 for plane in self.planes]

    @cached_property
    def fixed(self) -> Complexes:
        return np.array([plane.fixed or 0j for plane in self.planes], complex)

    @property
    def free(self) -> list[int]:
        return [index for index, plane in enumerate(self.planes) if plane.fixed is None]

    @cached_property
    def bending(self) -> Response:
        train = self.train
        metal = None
        if isinstance(train.crank, MeasuredCrank):
            metal = train.crank.spread
        elif train.crank:
            metal = crank_spread(train.crank)
        widths = np.array([plane.web.width if plane.web else 0.0 for plane in self.planes])
        return bending_response(train.engine, self.loads, train.mains, self.z, metal, widths)

    @cached_property
    def bearings(self) -> Response | None:
        mains = self.train.mains
        return (
            None
            if mains is None
            else bearing_response(self.train.engine, self.train.rotating + self.externals, mains, self.z)
        )

    def optimiser(self, free: list[int], capacities: Sequence[Capacity] | None = None) -> Optimiser:
        chosen = [(capacities or self.capacities)[index] for index in free]
        one_web = not (self.train.can_cancel_couple or unsolved(self.train.engine))
        ties = [tie._replace(factors=tie.factors[free]) for tie in self.ties]
        return Optimiser(chosen, self.loads + Unbalances.at(self.z, self.fixed), self.accuracy, one_web, ties)

    def all_demands(self, free: list[int], found: Complexes) -> Complexes:
        weights = self.fixed.copy()
        weights[free] = found
        return weights

    def solve(self, free: list[int], capacities: Sequence[Capacity], ceiling: float | None = None) -> Complexes | None:
        """The strategy's choice on the `free` planes; with `ceiling`, the lightest below that bearing load."""
        optimiser = self.optimiser(free, capacities)
        try:
            found = self._chosen(optimiser, free, ceiling)
        except SolverError:
            if not optimiser.is_at_the_brim():
                raise
            found = None
        return None if found is None else self.all_demands(free, found)

    def _chosen(self, optimiser: Optimiser, free: list[int], ceiling: float | None) -> Complexes | None:
        if ceiling is not None:
            return optimiser.lightest((self.known_bearings().keeping(free, self.fixed), ceiling))
        if self.strategy == "lightest":
            return optimiser.lightest()
        if self.strategy == "per-throw":
            return optimiser.nearest(self._own_throws[free])
        return optimiser.least_peak(self._response().keeping(free, self.fixed))

    def known_bearings(self) -> Response:
        if self.bearings is None:
            raise InputError(
                Finding(
                    "bearings-needed",
                    "a rotor's bearing loads need engine.bearings",
                    "give the z of each",
                    keys=["engine.bearings"],
                )
            )
        return self.bearings

    @property
    def concave(self) -> bool:
        """Whether mass is the goal and grows ever more slowly with unbalance, as it does with r1."""
        return self.strategy == "lightest" and any(
            p.unknown in ("r1", "size") and p.kind != "cut-away" for p in self.planes
        )

    def spread(self, weights: Sequence[complex]) -> float:
        """How far these weights are from cancelling each throw where it stands, as a share of the largest."""
        own = self._own_throws
        return float(np.abs(weights - own).max() / np.abs(own).max()) if own.any() else 0.0

    def under(self, strategy: str) -> "BalanceProblem":
        return replace(self, strategy=strategy)

    def _response(self) -> Response:
        if self.strategy == "equal":
            return Response(self.z, -self.fixed[:, None], np.eye(len(self.planes)))
        return self.bending if self.strategy == "least-bending" else self.known_bearings()

    @cached_property
    def _own_throws(self) -> Complexes:
        """The weights that cancel each throw where it stands. What they miss is spread by the solver."""
        loads, weights = self.loads, np.zeros(len(self.planes), complex)
        for low, high, first, last in self._throw_spans():
            within = (loads.z >= low) & (loads.z <= high)
            own = np.flatnonzero((self.z == first) | (self.z == last))
            if len(own):
                weights[own] -= lever_shares(loads.z[within], self.z[own]) @ loads.vector[within]
        return weights

    def _throw_spans(self) -> list[tuple[float, float, float, float]]:
        """For each throw, the z between which its loads lie, and the z of its two webs or planes."""
        engine, crank = self.train.engine, self.train.crank
        if crank:
            return [
                (front.z + 1e-9, rear.z, webs[0].z, webs[-1].z)
                if front and rear
                else (-np.inf, np.inf, webs[0].z, webs[-1].z)
                for front, rear, _, webs in crank.throws
            ]
        spans = [(throw[0].z, throw[-1].z) for throw in engine.throws]
        spans += [(z, z) for z in {m.z for m in engine.masses} if not any(a <= z <= b for a, b in spans)]
        flanks = [(self.z[self.z <= low], self.z[self.z >= high]) for low, high in spans]
        return [
            (*span, before.max(initial=self.z[0]), after.min(initial=self.z[-1]))
            for span, (before, after) in zip(spans, flanks, strict=True)
        ]
