"""The balanced engine: counterweights, shafts, loads, clearances and what still shakes."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

import numpy as np

from cwgen.balance import shaking
from cwgen.balance.loads import BearingLoads, Bending
from cwgen.balance.shaking import Curves, Order
from cwgen.balance.unbalance import Unbalances
from cwgen.engine.reader import EngineSource, load_engine
from cwgen.errors import DesignError
from cwgen.geometry.clearance import Gap, gaps
from cwgen.geometry.crank_mass import Lump
from cwgen.geometry.regions import Area
from cwgen.geometry.surroundings import Surroundings
from cwgen.records import NOT_JSON, Assumption, Record
from cwgen.study.analysis import Analysis, analysis_of
from cwgen.study.counterweights import Counterweight
from cwgen.study.factor import balance_factor
from cwgen.study.fitting import Fitted, fit_or_refuse
from cwgen.study.seats import counterweight_seats
from cwgen.study.shafts import Roll, Shaft, rollers, rolls, solve_shafts
from cwgen.study.strategies import Task
from cwgen.study.train import Train
from cwgen.study.verdict import Condition, conditions


@dataclass(frozen=True)
class CrankFigures(Record):
    """Of the crank with its counterweights; without [crank], of the weights alone."""

    mass_kg: float
    counterweight_mass_kg: float
    polar_inertia_kg_mm2: float
    length_mm: float | None
    journal_overlap_mm: float | None


@dataclass(frozen=True, eq=False)
class Balance(Record):
    name: str
    strategy: str
    balance_factor: float
    verdict: tuple[Condition, ...]
    counterweights: tuple[Counterweight, ...]
    shafts: tuple[Shaft, ...]
    roll: tuple[Roll, ...]
    crank: CrankFigures
    residual: dict[int, Order]  # all that still shakes
    bending: Bending
    bending_before: Bending
    bearings: BearingLoads | None
    bearings_before: BearingLoads | None
    clearances: tuple[Gap, ...]  # the least for each weight and kind of obstacle, the tightest first
    assumed: tuple[Assumption, ...]
    warnings: tuple[str, ...]
    before: Analysis = field(metadata=NOT_JSON, repr=False)
    _fitted: tuple[Fitted, ...] = field(metadata=NOT_JSON, repr=False)
    _turning: Unbalances = field(metadata=NOT_JSON, repr=False)

    def curves(self, order: int | None = None, steps: int = 720) -> Curves:
        """Force and moment against crank angle after balancing: one order, or all."""
        train = self.before._train
        return shaking.curves(train.engine, self._turning, train.pistons, order, steps)


@dataclass(frozen=True, eq=False)
class Setting:
    """All that is settled before the counterweights are."""

    task: Task
    factor: float
    shafts: tuple[Shaft, ...]
    around: Surroundings
    warnings: tuple[str, ...]

    @classmethod
    def of(cls, train: Train, every_web: bool = False) -> "Setting":
        engine = train.engine
        factor, warnings = balance_factor(train)
        shafts = solve_shafts(train, factor)
        around = Surroundings.of(engine, train.crank, rollers(engine, shafts))
        seats = counterweight_seats(engine, train.crank, around, every_web)
        strategy = engine.file.counterweights.strategy or ("least-bearing-load" if train.crank else "equal")
        return cls(Task(train, seats, train.to_cancel(factor), strategy), factor, shafts, around, warnings)


def balance_engine(engine: EngineSource) -> Balance:
    """Solve and size the counterweights and shafts. Raises DesignError if they cannot be made to fit.

    >>> [round(weight.unbalance_kg_mm, 3) for weight in balance_engine("v4-air-motor-paper").counterweights]
    [30.168, 30.168, 30.168, 30.168]
    """
    return balance_of(Train.of(load_engine(engine)))


def balance_of(train: Train) -> Balance:
    engine, before, setting = train.engine, analysis_of(train), Setting.of(train)
    task, fitted = setting.task, fit_or_refuse(setting.task)
    weights = np.array([entry.unbalance for entry in fitted], complex)
    clearances = _clearances(fitted, setting)
    on_crank = Unbalances.at(task.z, weights)
    turning = Unbalances.total([train.rotating, on_crank, *(shaft.unbalances for shaft in setting.shafts)])
    residual = shaking.orders(engine, turning + train.pistons, train.piston_yardstick)
    rotating = shaking.rotating(engine, task.loads + on_crank, train.rotating_yardstick)
    whole, crank = with_weights(train.bare, fitted), train.crank
    return Balance(
        name=engine.name,
        strategy=task.strategy,
        balance_factor=setting.factor,
        verdict=conditions(rotating, residual, weighted=True),
        counterweights=tuple(map(Counterweight.of, fitted)),
        shafts=setting.shafts,
        roll=rolls(engine, setting.shafts),
        crank=CrankFigures(
            whole.mass,
            whole.mass - train.bare.mass,
            whole.polar,
            crank.flange_end - crank.nose_start if crank else None,
            crank.overlap if crank else None,
        ),
        residual=residual,
        bending=Bending.of(task.bending, weights),
        bending_before=Bending.of(task.bending, 0 * weights),
        bearings=BearingLoads.of(task.bearings, weights) if task.bearings else None,
        bearings_before=BearingLoads.of(task.bearings, 0 * weights) if task.bearings else None,
        clearances=clearances,
        assumed=(*before.assumed, *dict.fromkeys(_assumed(setting, fitted))),
        warnings=(*before.warnings, *setting.warnings, *_warnings(setting, fitted, clearances, residual)),
        before=before,
        _fitted=tuple(fitted),
        _turning=turning,
    )


def with_weights(bare: Lump, fitted: Sequence[Fitted]) -> Lump:
    lumps = [
        Lump.in_plane(Area(f.weight.masses.area, f.seat.unbalance_of(f.weight), f.weight.masses.polar), f.seat.z)
        for f in fitted
        if f.weight
    ]
    return Lump.total([bare, *lumps])


def _clearances(fitted: Sequence[Fitted], setting: Setting) -> tuple[Gap, ...]:
    around, tightest = setting.around, dict[tuple[int, str, bool], Gap]()
    found = [gap for f in fitted if f.weight for gap in gaps(f.seat, f.weight, around, setting.task.train.crank)]
    for gap in sorted(found, key=lambda gap: round(gap.clearance_mm, 6)):
        tightest.setdefault((gap.counterweight, gap.obstacle.split()[0], gap.estimated), gap)
    for gap in tightest.values():
        beside = gap.obstacle.startswith("rod")  # the margin is for running clearances, not for side play
        needed = around.margin if "margin" in around.given and not beside else 0.0
        if not gap.estimated and gap.clearance_mm < needed - 1e-6:
            seat, weight = next((f.seat, f.weight) for f in fitted if f.seat.number == gap.counterweight and f.weight)
            r1 = around.largest_radius(seat.z - weight.width / 2, seat.z + weight.width / 2, given_only=True)
            remedy = "Make it narrower." if beside else f"Give r1 at most {r1:.2f} mm, or leave r1 out."
            raise DesignError(f"{_collision(gap, needed)}. {remedy}")
    return tuple(tightest.values())


def _collision(gap: Gap, margin: float = 0.0) -> str:
    what = f"hits {gap.obstacle} by {-gap.clearance_mm:.3g} mm"
    if gap.clearance_mm >= 0:
        what = f"passes {gap.obstacle} at {gap.clearance_mm:.3g} mm, inside clearance.margin = {margin:g} mm,"
    return f"counterweight {gap.counterweight} {what} at crank angle {gap.crank_angle_deg:.0f}°"


def _warnings(
    setting: Setting, fitted: Sequence[Fitted], clearances: Sequence[Gap], residual: dict[int, Order]
) -> Iterator[str]:
    hits = {gap.obstacle.split()[0]: gap for gap in reversed(clearances) if gap.clearance_mm < 0}
    for gap in hits.values():
        yield f"{_collision(gap)}, going by estimated dimensions: give the real ones under [clearance]."
    if thin := [f.seat.number for f in fitted if f.weight and f.weight.web and f.weight.outline.angle < 10]:
        yield f"the weights on webs {thin} span under 10°: leave r1 out, or leave those webs bare."
    if any(f.weight and f.weight.slugs and f.seat.fixed is None for f in fitted):
        yield "steel alone is not enough, so the weights are those that need the least heavy metal."
    train = setting.task.train
    for shaft in setting.shafts:
        if not any(weight.shape for weight in shaft.weights):
            yield f"shaft {shaft.number} has nothing to cancel: the engine leaves no order {shaft.order:+d}."
        moment = residual[abs(shaft.order)].moment.multiples_mRw2a
        if len(shaft.weights) == 1 and (moment.forward if shaft.order > 0 else moment.backward) > shaking.NEGLIGIBLE:
            yield f"shaft {shaft.number} has one plane, so it cancels the force but leaves a moment: give it two."
    swept = train.engine.size / 2 + setting.around.big_end_diameter / 2
    for name in dict.fromkeys(r.name for r in setting.around.rollers if abs(r.centre) - r.radius < swept):
        yield f"{name} comes within the {swept:.0f} mm that the big ends sweep: check its x and y."


def _assumed(setting: Setting, fitted: Sequence[Fitted]) -> Iterator[Assumption]:
    train, task = setting.task.train, setting.task
    table, metal = train.engine.file.counterweights, train.engine.file.heavy_metal
    if table.strategy is None:
        yield Assumption("counterweights.strategy", task.strategy)
    if table.balance_factor is None and table.cancel is None and train.engine.cylinders:
        yield Assumption("counterweights.balance_factor", setting.factor)
    if not train.crank and table.planes is None:
        yield Assumption("counterweights.planes", ", ".join(f"{z:g}" for z in task.z), "mm")
    if not train.crank and train.mains is not None and not train.engine.file.engine.bearings:
        yield Assumption("engine.bearings", ", ".join(f"{z:g}" for z in train.mains), "mm")
    for entry in fitted:
        full = entry.seat.largest
        sizes = {"r1": full.outline.r1, "r2": full.outline.r2, "width": full.width, "density": full.density}
        for key, value in sizes.items():
            given = table.given_density if key == "density" else getattr(table, key)
            if entry.weight and given is None and key != entry.seat.unknown:
                yield Assumption(f"counterweights.{key}", round(value, 6), "kg/m³" if key == "density" else "mm")
    if train.crank:
        yield from setting.around.assumed
    if metal and metal.min_wall is None:
        yield Assumption("heavy_metal.min_wall", task.slug_wall, "mm")
    for shaft, given_shaft in zip(setting.shafts, train.engine.file.shaft, strict=True):
        if given_shaft.diameter is None:
            yield Assumption(f"shaft[{shaft.number}].diameter", shaft.diameter_mm, "mm")
