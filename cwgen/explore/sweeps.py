"""One figure of an engine varied over a range, with ideal counterweights and no balance shafts."""

import math
from dataclasses import dataclass, replace
from functools import partial

import numpy as np
from scipy.optimize import minimize_scalar

from cwgen.design.crank_train import CrankTrain
from cwgen.design.factor import balance_factor
from cwgen.design.holes import given_factor
from cwgen.dynamics import shaking
from cwgen.dynamics.firing import most_even
from cwgen.dynamics.kinematics import piston_unbalances
from cwgen.engine import units
from cwgen.engine.limits import MAX_SWEEP_STEPS
from cwgen.engine.model import Cylinder, Engine
from cwgen.engine.reader import EngineSource, load_engine
from cwgen.engine.reading.schema import normal_key
from cwgen.engine.tables.fields import one_of
from cwgen.engine.units import Figure
from cwgen.errors import InputError
from cwgen.explore.schemes import Progress
from cwgen.findings import Finding, mm
from cwgen.records import Assumption, Record, Warned

# Each figure's kind, usual range and step, and usual goal.
_FIGURES = {
    "balance_factor": (units.FRACTION, (0.0, 1.0, 0.05), "shake"),
    "bank_angle": (units.ANGLE, (0.0, 180.0, 5.0), "shake"),
    "split": (units.ANGLE, (-60.0, 60.0, 5.0), "firing"),
}
_GOALS = ("shake", "first-order", "firing")


@dataclass(frozen=True)
class SweepPoint(Record):
    value: float
    peak_force_N: float  # all orders together
    peak_moment_Nm: float
    first_force_N: float
    first_moment_Nm: float
    firing_spread_deg: float  # longest less shortest interval, in the most even firing order
    score: float
    best: bool = False


@dataclass(frozen=True)
class Sweep(Warned):
    name: str
    figure: str
    unit: str
    goal: str
    best: float
    points: tuple[SweepPoint, ...]
    findings: tuple[Finding, ...]
    assumed: tuple[Assumption, ...] = ()


def sweep(
    engine: EngineSource,
    figure: str,
    *,
    start: Figure = None,
    stop: Figure = None,
    step: Figure = None,
    goal: str | None = None,
    progress: Progress | None = None,
) -> Sweep:
    """Vary balance_factor, bank_angle or split, and mark the value that is best for `goal`.

    The goals `shake` and `first-order` add peak force and moment, each in its handbook unit; `firing` is the
    spread of the intervals. A best value that lies between two steps is found, and added as a point.

    >>> sweep("v-twin-90", "balance_factor").best
    0.5
    """
    train, figure = CrankTrain.of(load_engine(engine)), normal_key(figure)
    if figure not in _FIGURES:
        raise InputError(
            Finding(
                "unknown-choice",
                "cannot sweep {figure!r}",
                "choose one of {figures}",
                figure=figure,
                figures=", ".join(_FIGURES),
            )
        )
    kind, usual, usual_goal = _FIGURES[figure]
    goal = units.read_option("goal", goal or usual_goal, partial(one_of, allowed=_GOALS))
    values, points = _values(kind, usual, start, stop, step), []
    for done, value in enumerate(values, 1):
        points.append(_point(train, figure, value, goal))
        if progress:
            progress(done / len(values))
    index = min(range(len(points)), key=lambda i: (round(points[i].score, 9), abs(values[i])))
    best, bounds = points[index], (values[max(index - 1, 0)], values[min(index + 1, len(values) - 1)])
    between = minimize_scalar(lambda v: _point(train, figure, v, goal).score, bounds=bounds, method="bounded")
    if (refined := _point(train, figure, round(float(between.x), 4), goal)).score < best.score - 1e-7:
        best = refined
        points.append(refined)
    flat = max(point.score for point in points) - best.score < 1e-7
    findings = (
        *train.engine.findings,
        *[Finding("sweep-is-flat", "{figure} makes no difference to this engine's {goal}", figure=figure, goal=goal)]
        * flat,
    )
    marked = tuple(replace(point, best=point is best) for point in sorted(points, key=lambda point: point.value))
    unit = "deg" if kind.unit else ""
    return Sweep(train.engine.name, figure, unit, goal, best.value, marked, findings, _assumed(train, figure))


def _assumed(train: CrankTrain, figure: str) -> tuple[Assumption, ...]:
    table, ideal = train.engine.weights, Assumption("counterweights", "ideal, with no balance shafts")
    if (
        figure == "balance_factor"
        or table.balance_factor is not None
        or table.cancel
        or given_factor(train) is not None
    ):
        return *train.engine.assumed, ideal
    return *train.engine.assumed, Assumption("counterweights.balance_factor", balance_factor(train)[0]), ideal


def _values(kind: units.Kind, usual: tuple[float, float, float], *given: Figure) -> list[float]:
    start, stop, step = (
        units.option(name, default if value is None else value, kind)
        for name, value, default in zip(("start", "stop", "step"), given, usual, strict=True)
    )
    if step <= 0 or not 0 < (stop - start) / step <= MAX_SWEEP_STEPS:
        raise InputError(
            Finding(
                "bad-range",
                "from {start:g} to {stop:g} by {step:g}",
                "give a rising range of at most {most} steps",
                start=start,
                stop=stop,
                step=step,
                most=MAX_SWEEP_STEPS,
            )
        )
    return [round(start + step * k, 9) for k in range(math.floor((stop - start) / step + 1e-9) + 1)]


def _point(train: CrankTrain, figure: str, value: float, goal: str) -> SweepPoint:
    if not train.engine.cylinders:
        raise InputError(
            Finding(
                "rotor-has-no-sweep",
                "a plain rotor has no {figure} to sweep",
                "give an engine with cylinders",
                figure=figure,
            )
        )
    engine = train.engine if figure == "balance_factor" else _varied(train.engine, figure, value)
    pistons, unit = piston_unbalances(engine.cylinders), train.piston_yardstick
    factor = value if figure == "balance_factor" else balance_factor(replace(train, engine=engine, pistons=pistons))[0]
    overbalance = pistons.of_order(1) * (-2 * factor)
    every = shaking.curves(engine, overbalance, pistons, None, 1440)
    force, moment = float(np.abs(every.force_N).max()), float(np.abs(every.moment_Nm).max())
    first = shaking.orders(engine, overbalance + pistons, unit)[1]
    spread = float(np.ptp(most_even([c.tdc for c in engine.cylinders], engine.cycle_degrees).intervals_deg))
    scores = {
        "shake": force / unit.force_N + moment / unit.moment_Nm,
        "first-order": first.force.multiples_mRw2.max + first.moment.multiples_mRw2a.max,
        "firing": spread,
    }
    return SweepPoint(value, force, moment, first.force.max_N, first.moment.max_Nm, spread, scores[goal])


def _varied(engine: Engine, figure: str, value: float) -> Engine:
    """With another bank angle, or with each second-bank pin `value` behind its partner in the first bank."""
    angles = sorted({c.bank for c in engine.cylinders})
    banks = [sorted((c for c in engine.cylinders if c.bank == angle), key=lambda c: c.z) for angle in angles]
    if len(banks) != 2 or (figure == "split" and len(banks[0]) != len(banks[1])):
        raise InputError(
            Finding(
                "sweep-needs-banks",
                "a sweep of {figure} needs two {words}banks of cylinders",
                figure=figure,
                words="equal " * (figure == "split"),
            )
        )

    if figure == "split" and any(c.knuckle for c in engine.cylinders):
        raise InputError(
            Finding("links-have-no-split", "a link rod shares its master's crankpin, so there is no split to sweep")
        )

    def vary(cylinder: Cylinder) -> Cylinder:
        second = cylinder.bank == angles[1]
        if figure == "bank_angle":
            turn = (value - angles[1] + angles[0]) * (1 if second else -1)  # against the other bank
            return _with_knuckle_turned(replace(cylinder, bank=(sum(angles) + (value if second else -value)) / 2), turn)
        return replace(cylinder, pin=banks[0][banks[1].index(cylinder)].pin - value) if second else cylinder

    return replace(engine, cylinders=tuple(map(vary, engine.cylinders)))


def _with_knuckle_turned(cylinder: Cylinder, turn: float) -> Cylinder:
    """A knuckle follows its bore round the master rod."""
    if not (knuckle := cylinder.knuckle):
        return cylinder
    link = replace(cylinder, knuckle=replace(knuckle, angle=knuckle.angle + turn, bank_lead=knuckle.bank_lead + turn))
    if link.linkage and link.linkage.shortest_rod > link.rod_length:
        raise InputError(
            Finding(
                "link-too-short",
                "a link of {rod_length} is too short for banks {bank_lead:g}° apart: sweep a narrower range",
                rod_length=mm(link.rod_length),
                bank_lead=abs(knuckle.bank_lead + turn),
            )
        )
    return link
