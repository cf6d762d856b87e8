"""A crank train with its counterweights and shafts: what the other rooms draw, measure and report."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from cwgen.design.allocation import off_plane, sized, with_solved_externals
from cwgen.design.crank_train import CrankTrain
from cwgen.design.holes import drilled_webs
from cwgen.design.problem import BalanceProblem
from cwgen.design.refusal import fit_or_refuse
from cwgen.design.stock.drill_stock import PROMISED, correctable_share, drill_stock
from cwgen.dynamics.kinematics import bobweights
from cwgen.dynamics.unbalance import Complexes, Unbalances
from cwgen.engine.tables.materials import STEEL
from cwgen.errors import DesignError
from cwgen.geometry.mass import MassMoments
from cwgen.geometry.pieces import Part
from cwgen.geometry.stack import crank_parts
from cwgen.geometry.weights.counterweight import Counterweight
from cwgen.geometry.weights.tapping import tapping_faults

_SETTLED = 1e-8  # of one cylinder's mass × crank radius
_ROUNDS = 30
_STOCK_ROUNDS = 4


@dataclass(frozen=True, eq=False)
class Design:
    problem: BalanceProblem
    counterweights: tuple[Counterweight, ...]  # by rising z; a plane that needs none has none

    @property
    def train(self) -> CrankTrain:
        return self.problem.train

    @property
    def excess(self) -> Unbalances:
        """The drill stock."""
        return self.problem.excess

    @cached_property
    def demands(self) -> Complexes:
        return self.problem.demands_of(self.counterweights)

    @cached_property
    def masses(self) -> MassMoments:
        return MassMoments.total([self.train.bare, *(weight.masses for weight in self.counterweights)])

    @cached_property
    def left_over(self) -> Unbalances:
        """What the crank, its bobweights and any external unbalance come to: nothing, unless there is a reason."""
        return self.problem.loads + self.excess + Unbalances.at(self.problem.z, self.demands)

    @property
    def left_over_reason(self) -> str:
        crank, engine = self.train.crank, self.train.engine
        if max(map(abs, self.left_over.in_planes(*self.end_planes))) < 1e-6 * engine.reference_unbalance:
            return ""
        reasons = {
            "drill stock": bool(self.excess.vector.any()),
            "the couple that one web cannot cancel": bool(crank and crank.overhung),
            "what the holes cannot cancel": bool(engine.file.hole),
        }
        return ", and ".join(reason for reason, applies in reasons.items() if applies)

    @cached_property
    def turning(self) -> Unbalances:
        """All but the pistons."""
        problem = self.problem
        on_crank = [self.train.rotating, problem.externals, problem.off_plane, Unbalances.at(problem.z, self.demands)]
        return Unbalances.total([*on_crank, *(shaft.unbalances for shaft in problem.shafts)])

    @property
    def undrawn(self) -> Unbalances:
        """What the solid is balanced against: bobweights, [[mass]] entries and external unbalance."""
        return bobweights(self.train.engine, self.problem.factor) + self.problem.externals

    @property
    def end_planes(self) -> tuple[float, float]:
        """Where unbalance is judged: the end webs or weights, or an overhung crank's two bearings."""
        crank, mains = self.train.crank, self.train.mains
        if crank and crank.overhung and mains is not None:
            return float(mains[0]), float(mains[-1])
        places = [web.z for web in crank.webs] if crank else self.problem.z.tolist() or [0.0]
        first, last, apart = min(places), max(places), self.train.engine.size / 4
        return (first, last) if last > first else (first - apart, last + apart)

    @property
    def reach(self) -> float:
        """The largest radius of the crank and its weights."""
        webs = self.train.crank.webs if self.train.crank else ()
        return max([0.0, *(weight.shape.r1 for weight in self.counterweights), *(web.profile.top for web in webs)])

    @cached_property
    def parts(self) -> list[Part]:
        """The crank, and each weight, slug, plug and screw that is a solid of its own."""
        return crank_parts(self.train.crank, [weight.shape for weight in self.counterweights if not weight.point_mass])

    @cached_property
    def densities(self) -> dict[str, float]:
        """Of every part, by name."""
        found = {"crankshaft": self.train.crank.density} if self.train.crank else {}
        for weight in self.counterweights:
            number, filled = weight.number, [density for density in weight.fillings if density]
            found |= {f"counterweight {number}": weight.density, f"screw {number}-1": STEEL, f"screw {number}-2": STEEL}
            found |= {f"{kind} {number}-{n}": d for kind in ("slug", "plug") for n, d in enumerate(filled, 1)}
        return found


def design_of(train: CrankTrain) -> Design:
    """Raises DesignError if no counterweights fit."""
    try:
        return _with_stock(BalanceProblem.of(train))
    except DesignError as error:
        problem = BalanceProblem.of(train, past_estimates=True)
        if not (train.crank and any(plane.unknown == "r1" or plane.r1_is_given for plane in problem.planes)):
            raise
        if problem.planes == BalanceProblem.of(train).planes:
            raise error
    # An r1 that the user gave, or asked to have solved, is honoured: estimates then only draw a warning.
    return _with_stock(problem)


def _with_stock(problem: BalanceProblem) -> Design:
    """Drill stock changes the weights that are to be drilled, so it is found again until it is enough."""
    design = _designed(problem)
    if not problem.train.engine.file.counterweights.drill_stock:
        return design
    for _ in range(_STOCK_ROUNDS):
        stock = drill_stock(design)
        design = _designed(
            replace(problem, excess=stock.excess, assumed=stock.assumed, warnings=problem.warnings + stock.warnings)
        )
        if correctable_share(design, stock) >= PROMISED:
            return design
    raise DesignError("no drill stock lets 99% of these cranks be corrected: tighten [tolerance], or leave it out.")


def _designed(problem: BalanceProblem) -> Design:
    if problem.train.engine.file.hole:
        weights, warnings = drilled_webs(problem.train, problem.loads)
        problem = replace(problem, off_plane=off_plane(weights), warnings=problem.warnings + warnings)
        return Design(problem, tuple(weights))
    problem = with_solved_externals(problem)
    weights = fit_or_refuse(problem)
    for _ in range(_ROUNDS):
        design, couple = Design(problem, tuple(weights)), off_plane(weights)
        unseen = (couple + problem.off_plane * -1).in_planes(*design.end_planes)
        if max(map(abs, unseen)) < _SETTLED * problem.train.engine.reference_unbalance:
            return _with_room_for_screws(design)
        problem = replace(problem, off_plane=couple)
        weights = _trimmed(problem, design.demands) or fit_or_refuse(problem := with_solved_externals(problem))
    raise DesignError("the counterweights do not settle on these tapered webs. Give a smaller crank.taper.")


def _with_room_for_screws(design: Design) -> Design:
    for weight in design.counterweights:
        for fault in tapping_faults(weight, design.train.crank) if design.train.crank else ():
            raise DesignError(f"a screw of counterweight {weight.number} breaks into {fault}, or leave that web bare.")
    return design


def _trimmed(problem: BalanceProblem, demands: Complexes) -> list[Counterweight] | None:
    """The same weights, with those that have room changed by the least that cancels the loads again."""
    roomy = [i for i in problem.free if demands[i] and problem.capacities[i].holds(demands[i], 0.99)]
    held = demands.copy()
    held[roomy] = 0
    optimiser = replace(problem.optimiser(roomy), loads=problem.loads + Unbalances.at(problem.z, held))
    if not roomy or (found := optimiser.cancelling(demands[roomy])) is None:
        return None
    held[roomy] = found
    weights, failed = sized(problem, held, np.flatnonzero(held).tolist())
    return None if failed else weights
