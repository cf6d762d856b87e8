"""Choosing the work as a shop would: each method is planned, and the one with the least work is taken."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import groupby, islice

import numpy as np

from cwgen.dynamics.unbalance import Floats
from cwgen.shop.cutting.cuts import Cut
from cwgen.shop.cutting.tooling import Tooling
from cwgen.shop.cutting.turning import LatheCut
from cwgen.shop.planning.cut_sizing import AIM, clear_of, fewest, in_part, settled, shares
from cwgen.shop.planning.goal import Goal

_SET_UP = {"drill": 0.0, "turn": 5.0, "heavy-metal": 3.0}  # counted in drilled holes, like each cut's own work
_TRIM_PRICE = {"drill": 3.0, "turn": 30.0, "heavy-metal": 30.0}  # of a trimming hole: the method is to do what it can
_LEAST_WORK = {"turn": 1.5, "heavy-metal": 5.0}  # of one cut
_SAFE = 0.9  # of the tolerance: a plan that leaves more is taken only if no other does better
_HOPELESS = 0.25  # of the unbalance: moving cuts round their rims will not mend a plan that leaves more
_LEAST_USE = 0.5  # of a slug's greatest effect: it can seldom stand so far in as to give less
_WORKED_OUT = 4  # sizes, at most


@dataclass(frozen=True, eq=False)
class Plan:
    method: str
    cuts: Sequence[Cut] = ()  # of the method itself
    trim: Sequence[Cut] = ()  # holes that take off what those leave

    @classmethod
    def joined(cls, plans: Sequence["Plan"]) -> "Plan":
        """Of separate planes. It is named for the method that takes the most setting up."""
        method = max((plan.method for plan in plans if plan.cuts), key=_SET_UP.__getitem__, default=plans[0].method)
        return cls(method, [cut for plan in plans for cut in plan.cuts], [cut for plan in plans for cut in plan.trim])

    @property
    def steps(self) -> list[Cut]:
        return [*self.cuts, *self.trim]

    @property
    def places(self) -> set[tuple[int, float, float]]:
        return {(step.rim.number, step.angle, step.size) for step in self.steps}

    @property
    def work(self) -> float:
        tools = {(type(step), step.opening and step.opening[2]) for step in self.steps}  # each change counts as a hole
        return sum(step.work for step in self.steps) + _SET_UP[self.method] * bool(self.cuts) + len(list(tools)[1:])

    def adjusted(self, goal: Goal, spacing: float) -> "Plan":
        """The same work, for a slightly different goal. What is trimmed keeps its size."""
        if self.trim:
            return replace(self, trim=settled(goal, self.cuts, self.trim, spacing))
        return replace(self, cuts=settled(goal, [], self.cuts, spacing))


@dataclass(frozen=True, eq=False)
class _Sketch:
    """Whole cuts of one size, as the linear program counts them."""

    plan: Plan
    options: Sequence[Cut]
    used: float  # the share of them that is needed
    left: float  # of the unbalance, if parts of them could be made

    @property
    def promise(self) -> tuple[float, float, float]:
        """The less the better. Cuts that are far too large would take holes to trim."""
        return round(self.left + max(_LEAST_USE - self.used, 0), 2), self.plan.work, abs(self.used - 0.9)


@dataclass(frozen=True, eq=False)
class Planner:
    goal: Goal
    tooling: Tooling
    axial: bool  # whether the weights' faces are known well enough to be drilled unasked
    unasked: Sequence[str] = ("turn", "heavy-metal")  # what `auto` may take instead of drilling
    last_resort: bool = False  # whether it takes them only where drilling misses

    def plan(self, method: str) -> Plan:
        """A method that is asked for does most of the work in one plane at least, or else the plan misses."""
        if method == "auto":
            best = self._drilled()
            for other in self.unasked:
                if (other == "heavy-metal" and self.tooling.is_thin) or (self.last_resort and self._reaches(best)):
                    continue
                if not self._reaches(best) or best.work > _SET_UP[other] + _LEAST_WORK[other]:
                    best = min(best, self._by(other, best), key=self._rank)
            return best
        plan = self._by(method, Plan(method))
        return plan if not plan.trim or self._does_most(plan.cuts) else replace(plan, trim=())

    def _by(self, method: str, rival: Plan) -> Plan:
        if method == "drill":
            return self._drilled()
        if method == "turn":
            return self._turned()
        sizes = self.tooling.stock_sizes(self.tooling.options.slug_diameter)
        return self._bored(method, sizes, self.tooling.slugs, rival)

    def _rank(self, plan: Plan) -> tuple[float, float, float]:
        """Of two plans that both miss, a slightly nearer one does not count as better."""
        miss = math.ceil(20 * math.log(max(self.goal.miss(plan.steps) / _SAFE, 1)))
        return miss, plan.work, sum(abs(step.effect.mass) for step in plan.steps)

    def _reaches(self, plan: Plan) -> bool:
        return self.goal.miss(plan.steps) <= _SAFE

    def _does_most(self, cuts: Sequence[Cut]) -> bool:
        start, change = self.goal.start, self.goal.effects(cuts).sum(axis=1)
        return bool(
            ((-(change * start.conj()).real >= np.abs(start) ** 2 / 2) & (np.abs(start) > self.goal.limits)).any()
        )

    def _drilled(self) -> Plan:
        """Into the rims, with the largest bit that will do; into the faces where that suits, or the rims fail."""
        tooling, direction, best = self.tooling, self.tooling.options.direction, Plan("drill")
        if tooling.deepenings and self._reaches(best := self._blind_plan([])):
            return best
        for bit in tooling.rim_bits if direction != "axial" else ():
            holes = tooling.rim_holes(bit)
            best = min(best, self._blind_plan(holes), key=self._rank)
            if self._reaches(best) or (holes and bit < tooling.rim_bits[0]):
                break
        suited = any(rim.suits_axial_holes for rim in tooling.rims)
        if direction == "axial" or (self._may_drill_faces and (suited or not self._reaches(best))):
            blind = self._blind_plan(self._blind_holes(tooling))
            best = min(best, blind, key=self._rank)
            for bits in tooling.through_bits:
                best = min(best, self._bored("drill", bits, tooling.through_holes, best), key=self._rank)
            if tooling.is_thin and not self._reaches(best):
                best = min(best, self._bored("drill", tooling.large_bits, tooling.through_holes, best), key=self._rank)
        return best

    def _blind_plan(self, holes: Sequence[Cut]) -> Plan:
        """Old holes are deepened first, and those of these `holes` that keep clear of them do the rest."""
        old, spacing = self.tooling.deepenings, self.tooling.spacing
        plan = Plan("drill", self._holes([], [*old, *(hole for hole in holes if clear_of(hole, old, spacing))]))
        if old and not self._reaches(plan):
            return min(plan, Plan("drill", self._holes([], holes)), key=self._rank)
        return plan

    def _turned(self) -> Plan:
        options, spacing = self.tooling.turnings(), self.tooling.spacing
        found, _ = self._shares("turn", [], options)
        cuts = fewest(self.goal, [], in_part(options, found), spacing)
        if not cuts or self.goal.miss(cuts) <= AIM:
            return Plan("turn", cuts)
        plans = [Plan("turn", cuts)]
        for turnings in (cuts, in_part(options, found)):  # the second leaves just what holes can take
            radii = {cut.rim: cut.to_radius for cut in turnings if isinstance(cut, LatheCut)}
            rims = [rim.turned_to(radii[rim]) if rim in radii else rim for rim in self.tooling.rims]
            thinner = replace(self.tooling.options, min_wall=self.tooling.wall)
            holes = self._trim_options(replace(self.tooling, rims=rims, options=thinner))
            plans.append(Plan("turn", turnings, self._holes(turnings, holes)))
            if self._reaches(plans[-1]):
                break
        return min(plans, key=self._rank)

    def _bored(self, method: str, sizes: Sequence[float], places: Callable[[float], list[Cut]], rival: Plan) -> Plan:
        """The best plan with slugs, or holes right through, of one size. The likeliest sizes are worked out first."""
        best = Plan(method)
        sketches = sorted(self._sketches(method, sizes, places), key=lambda sketch: sketch.promise)
        alike = groupby(sketches, lambda sketch: sketch.plan.work)
        for sketch in [sketch for _, group in alike for sketch in islice(group, 2)][:_WORKED_OUT]:
            if sketch.left > _HOPELESS and (best.cuts or self._reaches(rival)):
                break
            if any(self._reaches(plan) and sketch.plan.work >= plan.work for plan in (best, rival)):
                break
            best = min(best, self._finished(method, sketch.plan.cuts), key=self._rank)
            if not sketch.left and not self._reaches(best):
                best = min([best, *islice(self._one_by_one(method, sketch.options), 2)], key=self._rank)
        return best

    def _sketches(self, method: str, sizes: Sequence[float], places: Callable[[float], list[Cut]]) -> list[_Sketch]:
        """From the largest size that is not far too much, until smaller ones only take more work or hold less."""
        sketches, useful = list[_Sketch](), math.inf
        for size in sizes:
            if (size > useful and size != sizes[-1]) or not (options := places(size)):
                continue
            found, left = self._shares(method, [], options)
            if not found.any():
                break
            cuts = self._rounded_up(options, found) or [options[int(found.argmax())]]
            sketches.append(sketch := _Sketch(Plan(method, cuts), options, found.sum() / len(cuts), round(left, 2)))
            best = min(sketches, key=lambda sketch: sketch.promise)
            if left > max(best.left, _HOPELESS) or (not best.promise[0] and len(cuts) > 1.5 * len(best.plan.cuts) + 1):
                break
            useful = size * math.sqrt(found.max() / _LEAST_USE) if sketch.used < _LEAST_USE else math.inf
        return sketches

    def _rounded_up(self, options: Sequence[Cut], found: Floats) -> list[Cut]:
        """On each rim, as many of the cuts that the linear program wants most as its shares there add up to."""
        chosen: list[Cut] = []
        for rim in self.tooling.rims:
            own = [index for index in np.argsort(-found).tolist() if options[index].rim is rim]
            for index in own[: math.ceil(found[own].sum() - 0.2)]:
                if clear_of(options[index], chosen, self.tooling.spacing):
                    chosen.append(options[index])
        return chosen

    def _one_by_one(self, method: str, options: Sequence[Cut]) -> Iterator[Plan]:
        """Take the cuts that the linear program wants most, until it wants no more; plans for the last few counts."""
        chosen: list[Cut] = []
        while options:
            found, _ = self._shares(method, chosen, options)
            if chosen and found.sum() < 0.5:
                yield (plan := self._finished(method, chosen))
                if found.max() < 0.02 or self._reaches(plan):
                    return
            for index in np.flatnonzero(found > 0.999).tolist() or [int(found.argmax())]:
                if clear_of(options[index], chosen, self.tooling.spacing):
                    chosen.append(options[index])
            options = [option for option in options if clear_of(option, chosen, self.tooling.spacing)]
        yield self._finished(method, chosen)

    def _finished(self, method: str, chosen: Sequence[Cut]) -> Plan:
        plans = [Plan(method, fewest(self.goal, [], chosen, self.tooling.spacing))]
        for cuts in (plans[0].cuts, chosen):  # the second leaves just what holes can take
            if self.goal.miss(plans[-1].steps) > AIM:
                holes = [hole for hole in self._trim_holes if clear_of(hole, cuts, self.tooling.spacing)]
                steps = fewest(self.goal, [], [*cuts, *self._holes(cuts, holes)], self.tooling.spacing)
                plans.append(Plan(method, [s for s in steps if s.whole], [s for s in steps if not s.whole]))
        return min(plans, key=self._rank)

    def _holes(self, done: Sequence[Cut], options: Sequence[Cut]) -> list[Cut]:
        if not options:
            return []
        found, _ = shares(self.goal, done, options, [option.work for option in options])
        holes: list[Cut] = []
        for hole in in_part(options, found):
            if clear_of(hole, holes, self.tooling.spacing):
                holes.append(hole)
        return fewest(self.goal, done, holes, self.tooling.spacing)

    def _shares(self, method: str, done: Sequence[Cut], options: Sequence[Cut]) -> tuple[Floats, float]:
        """Of these options, when holes may do what they cannot."""
        holes = [hole for hole in self._trim_holes if clear_of(hole, done, self.tooling.spacing)]
        prices = [cut.work for cut in options] + [_TRIM_PRICE[method] * hole.work for hole in holes]
        found, left = shares(self.goal, done, [*options, *holes], prices)
        return found[: len(options)], left

    @property
    def _may_drill_faces(self) -> bool:
        return (self.axial or self.tooling.is_thin) and self.tooling.options.direction is None

    @cached_property
    def _trim_holes(self) -> list[Cut]:
        return self._trim_options(self.tooling)

    def _trim_options(self, tooling: Tooling) -> list[Cut]:
        if tooling.options.direction == "axial":
            return self._blind_holes(tooling)
        radial = next((holes for bit in self.tooling.rim_bits if (holes := tooling.rim_holes(bit))), [])
        return radial or (self._blind_holes(tooling) if self._may_drill_faces else [])

    def _blind_holes(self, tooling: Tooling) -> list[Cut]:
        return next((holes for bit in self.tooling.face_bits if (holes := tooling.blind_holes(bit))), [])
