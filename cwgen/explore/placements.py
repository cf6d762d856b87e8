"""Choices of counterweights side by side: every set of webs, and mass against bearing load."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import combinations

import numpy as np

from cwgen.design.allocation import fit, fit_with_heavy_metal, with_solved_externals
from cwgen.design.crank_train import CrankTrain
from cwgen.design.design import Design
from cwgen.design.mass_elastic import drawn_chain, unit_doubts
from cwgen.design.problem import BalanceProblem
from cwgen.design.refusal import fit_or_refuse
from cwgen.design.sizing.limits import force_at_max_speed
from cwgen.engine.limits import MAX_PLACEMENT_WEBS
from cwgen.engine.reader import EngineSource, load_engine
from cwgen.engine.tables.fields import one_of
from cwgen.engine.units import read_option
from cwgen.errors import InputError
from cwgen.explore.schemes import Progress
from cwgen.findings import Finding
from cwgen.geometry.weights.counterweight import Counterweight
from cwgen.geometry.weights.stress import usage
from cwgen.records import Assumption, Record, Warned
from cwgen.verdict.review import defaults_taken
from cwgen.verdict.strength import soundness_of, strengths_assumed

RANKINGS = {"mass": "mass_kg", "inertia": "polar_inertia_kg_mm2", "bearing-load": "bearing_peak_N"}
_SURVEY_ACCURACY = 1e-8  # figures good to about 1e-4, in fewer solver rounds


@dataclass(frozen=True)
class Placement(Record):
    webs: tuple[int, ...]  # those that may carry a weight
    weights: int  # how many of them do
    mass_kg: float  # of the whole crank
    counterweight_mass_kg: float
    polar_inertia_kg_mm2: float
    bearing_peak_N: float
    bending_peak_Nm: float
    first_frequency_Hz: float | None  # in torsion; None without [crank]


@dataclass(frozen=True)
class Placements(Warned):
    name: str
    strategy: str
    ranked_by: str
    tried: int
    placements: tuple[Placement, ...]
    assumed: tuple[Assumption, ...]
    findings: tuple[Finding, ...]


@dataclass(frozen=True)
class TradeOff(Warned):
    """From the lightest crank to the one that is kindest to its bearings; each the lightest for its load."""

    name: str
    points: tuple[Placement, ...]
    assumed: tuple[Assumption, ...]
    findings: tuple[Finding, ...]


def rank_placements(engine: EngineSource, by: str = "mass", progress: Progress | None = None) -> Placements:
    """Every set of webs that can balance the crank and hold, under the file's strategy."""
    by = read_option("by", by, partial(one_of, allowed=tuple(RANKINGS)))
    train = CrankTrain.of(load_engine(engine))
    problem = replace(_problem(train, every_web=True), accuracy=_SURVEY_ACCURACY)
    problem.known_bearings()
    if len(problem.free) > MAX_PLACEMENT_WEBS:
        raise InputError(
            Finding(
                "too-many-placements",
                "{count} webs make {other_count:,} placements, and the limit is {max_placement_webs:,}. Mark "
                "some webs as bare with [[web]] entries",
                keys=["web"],
                count=len(problem.free),
                other_count=2 ** len(problem.free) - 1,
                max_placement_webs=2**MAX_PLACEMENT_WEBS - 1,
            )
        )
    subsets = [list(s) for size in range(1, len(problem.free) + 1) for s in combinations(problem.free, size)]
    found, fullest = [], None
    for done, subset in enumerate(subsets, 1):
        if (weights := fit(problem, subset) or fit_with_heavy_metal(problem, subset)) and _hold(problem, weights):
            found.append(_placement(problem, subset, weights))
            fullest = weights  # the sets come by rising size
        if progress:
            progress(done / len(subsets))
    assumed = [] if fullest is None else _assumed(Design(problem, tuple(fullest)))
    found.sort(key=lambda p: (float(f"{getattr(p, RANKINGS[by]):.5g}"), len(p.webs), p.mass_kg))
    return Placements(train.engine.name, problem.strategy, by, len(subsets), tuple(found), *_notes(train, assumed))


def trade_off(engine: EngineSource, points: int = 9) -> TradeOff:
    """The least counterweight mass for each of `points` ceilings on the peak main-bearing load."""
    if not 2 <= points <= 200:
        raise InputError(
            Finding(
                "out-of-range", "points = {points}", "give a whole number from 2 to 200", keys=["points"], points=points
            )
        )
    train = CrankTrain.of(load_engine(engine))
    problem = _problem(train, every_web=False)
    ends = [fit_or_refuse(problem.under(goal)) for goal in ("lightest", "least-bearing-load")]
    lightest, kindest = (_placement(problem, problem.free, weights) for weights in ends)
    assumed = [a for a in _assumed(Design(problem, tuple(ends[1]))) if a.key != "counterweights.strategy"]
    found = [lightest] if _hold(problem, ends[0]) else []
    if lightest.bearing_peak_N > 1.001 * kindest.bearing_peak_N:
        for ceiling in np.linspace(lightest.bearing_peak_N, 1.00001 * kindest.bearing_peak_N, points)[1:]:
            if (weights := fit(problem, ceiling=float(ceiling))) and _hold(problem, weights):
                found.append(_placement(problem, problem.free, weights))
    if not found:
        soundness_of(Design(problem, tuple(ends[0])))  # refuses, and names the section
    return TradeOff(train.engine.name, tuple(found), *_notes(train, assumed))


def _problem(train: CrankTrain, every_web: bool) -> BalanceProblem:
    if train.engine.holes:
        raise InputError(
            Finding(
                "holes-leave-no-choice",
                "[[hole]] entries leave no choice of weights to explore",
                "leave them out, for cut-aways",
                keys=["hole"],
            )
        )
    return with_solved_externals(BalanceProblem.of(train, every_web))


def _hold(problem: BalanceProblem, weights: Sequence[Counterweight]) -> bool:
    """Whether `balance` would accept their stress."""
    force_per_unbalance = force_at_max_speed(problem.train.engine)
    return not problem.train.crank or all(usage(weight, force_per_unbalance) <= 1 for weight in weights)


def _assumed(design: Design) -> list[Assumption]:
    return [*defaults_taken(design), *(strengths_assumed(design) if design.train.crank else ())]


def _placement(problem: BalanceProblem, free: Sequence[int], weights: Sequence[Counterweight]) -> Placement:
    design = Design(problem, tuple(weights))
    demands, whole = design.demands, design.masses
    return Placement(
        webs=tuple(plane.number for index, plane in enumerate(problem.planes) if index in free or plane.fixed),
        weights=int(np.count_nonzero(demands)),
        mass_kg=whole.mass,
        counterweight_mass_kg=whole.mass - problem.train.bare.mass,
        polar_inertia_kg_mm2=whole.polar,
        bearing_peak_N=problem.known_bearings().peak(demands),
        bending_peak_Nm=problem.bending.peak(demands),
        first_frequency_Hz=_first_frequency(problem.train, weights),
    )


def _first_frequency(train: CrankTrain, weights: Sequence[Counterweight]) -> float | None:
    """Without a damper, which would be tuned to the chosen crank and would hide what its weights cost."""
    return float(drawn_chain(train, train.crank, weights).chain.modes[0][0]) / math.tau if train.crank else None


def _notes(train: CrankTrain, for_weights: Sequence[Assumption]) -> tuple[tuple[Assumption, ...], tuple[Finding, ...]]:
    """What was assumed, and the warnings."""
    if not train.crank:
        return tuple(dict.fromkeys([*train.engine.assumed, *for_weights])), train.engine.findings
    bare, table = drawn_chain(train, train.crank, ()), train.engine.torsion
    doubts = unit_doubts(bare.chain, table, train.engine.speed)
    assumed = dict.fromkeys([*train.engine.assumed, *train.crank.assumed, *for_weights, *bare.assumed])
    return tuple(assumed), (*train.engine.findings, *bare.findings, *doubts)
