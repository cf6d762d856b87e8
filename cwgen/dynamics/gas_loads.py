"""Main and big-end loads with gas and inertia together, over a cycle and against speed."""

from dataclasses import dataclass, field

import numpy as np

from cwgen.dynamics.load_cycle import LoadCycle
from cwgen.dynamics.loads import Bearing
from cwgen.dynamics.unbalance import Complexes, Floats
from cwgen.records import NOT_JSON, Record

_SPEEDS = 12  # steps from rest to the highest speed


@dataclass(frozen=True)
class BigEnd(Record):
    """A master rod's carries its links too; a link rod's is the bush on its knuckle."""

    cylinder: int
    peak_N: float
    mean_N: float
    compression_N: float  # the most along the rod, on the shell in the rod
    tension_N: float  # the most the other way, on the shell in the cap; 0 if the load never reverses


@dataclass(frozen=True)
class LoadsAtSpeed(Record):
    """The highest peak and the highest mean among the mains, and among the big ends."""

    speed_rpm: float
    main_peak_N: float
    main_mean_N: float
    big_end_peak_N: float
    big_end_mean_N: float


@dataclass(frozen=True, eq=False)
class LoadsWithGas(Record):
    main_peak_N: float
    big_end_peak_N: float
    mains: tuple[Bearing, ...]
    big_ends: tuple[BigEnd, ...]
    against_speed: tuple[LoadsAtSpeed, ...]  # with the same pressures at every speed
    crank_angle_deg: Floats = field(metadata=NOT_JSON, repr=False)
    main_load_N: Complexes = field(metadata=NOT_JSON, repr=False)  # on the block: vertical + i·horizontal
    big_end_load_N: Complexes = field(metadata=NOT_JSON, repr=False)  # on the rod: toward its small end + i·across


def loads_with_gas(cycle: LoadCycle) -> LoadsWithGas:
    """The peaks and means of the load cycle, at the engine's speed and from rest to its highest."""
    engine = cycle.engine

    def at(speed: float) -> LoadsAtSpeed:
        sizes = np.abs(cycle.mains.at(speed)), np.abs(cycle.big_ends.at(speed))
        return LoadsAtSpeed(speed, *(float(figure) for s in sizes for figure in (s.max(), s.mean(axis=1).max())))

    speeds = sorted({engine.speed, *np.linspace(0, engine.max_speed, _SPEEDS + 1).round(6).tolist()})
    on_mains, on_rods, running = cycle.mains.at(engine.speed), cycle.big_ends.at(engine.speed), at(engine.speed)
    return LoadsWithGas(
        main_peak_N=running.main_peak_N,
        big_end_peak_N=running.big_end_peak_N,
        mains=tuple(map(Bearing.of, cycle.main_z.tolist(), on_mains)),
        big_ends=tuple(_big_end(number, load) for number, load in enumerate(on_rods, 1)),
        against_speed=tuple(map(at, speeds)),
        crank_angle_deg=cycle.crank_angle_deg,
        main_load_N=on_mains,
        big_end_load_N=on_rods,
    )


def _big_end(number: int, load: Complexes) -> BigEnd:
    size, along = np.abs(load), load.real
    return BigEnd(number, *map(float, (size.max(), size.mean(), max(along.max(), 0), max(-along.min(), 0))))
