"""A crank of the user's that needs nothing added: one that is balanced already, or whose weights are too heavy."""

from dataclasses import replace

import numpy as np

from cwgen.design.allocation import fit_at_all
from cwgen.design.design import Design
from cwgen.design.problem import BalanceProblem
from cwgen.design.solver.optimum import Capacity, Optimiser
from cwgen.dynamics.unbalance import Complexes, polar
from cwgen.findings import Finding, Phrase, Quantity
from cwgen.geometry.crank.measured import MeasuredWeb
from cwgen.geometry.crank.row import Crank
from cwgen.geometry.mass import MassMoments
from cwgen.geometry.weights.counterweight import Counterweight
from cwgen.geometry.weights.grown import Relief

_CUT_AT = 0.9  # of a rim's radius: about where the metal that comes off lies
_HAS_WEIGHT = 1.4  # a web that reaches this many times its journal's radius behind the axis has metal to spare
_ASIDE = np.radians(75)  # the furthest from a weight's middle that metal is taken


def relieved(problem: BalanceProblem) -> BalanceProblem | None:
    """With the least taken off the crank's own weights that lets the rest be added; None if that does not help."""
    crank = problem.train.crank
    assert crank
    webs = [web for web in crank.webs if isinstance(web, MeasuredWeb) and _has_weight(crank, web)]
    if not webs:
        return None
    outside = [_capacity(web) for web in webs]
    inside = problem.optimiser(problem.free, [capacity.scaled(0.95) for capacity in problem.capacities])
    found = Optimiser(outside, inside.loads, force_only=inside.force_only).nearest(np.zeros(len(webs), complex))
    if found is not None:  # nothing is added then
        problem = replace(problem, planes=[plane for plane in problem.planes if plane.fixed is not None])
    elif not problem.free or (found := inside.least_outside(outside)) is None:
        return None
    reliefs = [_relief(web, complex(u)) for web, u in zip(webs, found, strict=True) if u]
    lighter = _without(problem, reliefs)
    return lighter if reliefs and fit_at_all(lighter) is not None else None


def is_balanced_already(problem: BalanceProblem) -> bool:
    design = Design(problem, ())
    return not problem.fixed.any() and bool(design.limit and design.limit.is_met_by(design.left_over))


def _without(problem: BalanceProblem, reliefs: list[Counterweight]) -> BalanceProblem:
    taken, train = MassMoments.total(relief.masses for relief in reliefs), problem.train
    train = replace(train, bare=MassMoments.total([train.bare, taken]), rotating=train.rotating + taken.rotating())
    each = [
        Phrase("{size:.4g} on web {number}", size=Quantity(abs(relief.demand), "kg·mm"), number=relief.number)
        for relief in reliefs
    ]
    doubt = Finding(
        "weights-too-heavy",
        "the crank's own weights are too heavy, by {each}. A build turns or drills that off",
        keys=["crank.model"],
        each=Phrase.joined(each),
    )
    return replace(problem, train=train, reliefs=tuple(reliefs), findings=(*problem.findings, doubt))


def _has_weight(crank: Crank, web: MeasuredWeb) -> bool:
    main = min(crank.journals_of(web), key=lambda journal: abs(journal.centre))
    return not web.profile.joins_pins and web.profile.radius_at(180) > _HAS_WEIGHT * main.diameter / 2 + main.fillet


def _capacity(web: MeasuredWeb) -> Capacity:
    """Metal that is taken from behind the axis gives an unbalance toward the pin."""
    normals: Complexes = polar(1, web.angle) * np.exp(1j * np.array([-1, 1]) * (_ASIDE + np.pi / 2))
    return Capacity(web.z, polygon=lambda _: (normals, np.full(2, 1e-9)))


def _relief(web: MeasuredWeb, unbalance: complex) -> Counterweight:
    radius = _CUT_AT * web.profile.radius_at(180)
    shape = Relief(angle=float(np.degrees(np.angle(-unbalance))) % 360, r1=radius, mass=-abs(unbalance) / radius)
    return Counterweight(web.number, web.z, shape, None, web.material, demand=unbalance)
