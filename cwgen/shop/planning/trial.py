"""Trying a plan: the cuts are made in a copy of the workpiece, which is then measured."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

import numpy as np

from cwgen import shop
from cwgen.dynamics.unbalance import Complexes
from cwgen.errors import DesignError
from cwgen.findings import Finding
from cwgen.shop.cutting.cuts import Cut, as_planned
from cwgen.shop.cutting.probing import measure_manifold
from cwgen.shop.cutting.workpiece import Workpiece, united
from cwgen.shop.planning.goal import Goal
from cwgen.shop.planning.planner import Plan

if TYPE_CHECKING:
    from cwgen.cad.kernel import Body

_CLOSE = 0.15  # of the tolerance: a plan that measures further than this from its prediction is adjusted


@dataclass(frozen=True, eq=False)
class Trial:
    plan: Plan
    predicted: Complexes  # kg·mm left in each of the goal's rows
    measured: Complexes
    bodies: Sequence["Body"]  # corrected; none for a mesh


def proven(work: Workpiece, goal: Goal, plan: Plan, spacing: float) -> Trial:
    """The plan as measured. What its facets hid from the planner is allowed for in a second try."""
    bodies, gain = _machined(work, plan.steps)
    first = Trial(plan, goal.left(plan.steps), goal.start + goal.rows @ gain, bodies)
    error = first.measured - first.predicted
    agrees = (np.abs(error) <= _CLOSE * goal.yardsticks).all() and goal.is_met(first.measured)
    if agrees or not goal.is_met(first.predicted):
        return first
    informed = replace(goal, start=goal.start + error)
    if (plan := plan.adjusted(informed, spacing)).places == first.plan.places:
        return first
    bodies, gain = _machined(work, plan.steps)
    second = Trial(plan, informed.left(plan.steps), goal.start + goal.rows @ gain, bodies)
    return min(first, second, key=lambda trial: (np.abs(trial.measured) / goal.yardsticks).max())


def _machined(work: Workpiece, cuts: Sequence[Cut]) -> tuple[Sequence["Body"], Complexes]:
    """The corrected solids, and the ΣU and Σz·U that they have gained."""
    if work.drawn:
        return shop.machining.machined(*work.drawn, cuts)
    gains = [measure_manifold(tool.mesh(), density) for tool, density in filter(None, (cut.filling for cut in cuts))]
    for index, body in enumerate(work.bodies):
        if tools := [cut.tool.mesh() for cut in cuts if cut.rim.body == index]:
            gains.append(measure_manifold(body.solid ^ united(tools), -body.density))
    if not as_planned(cuts, sum(gain.mass_kg for gain in gains)):
        raise DesignError(
            Finding(
                "mesh-too-coarse-to-cut",
                "the planned cuts do not take from the mesh what they should",
                "Export it finer, or as STEP",
            )
        )
    return [], sum((gain.moments for gain in gains), np.zeros(2, complex))
