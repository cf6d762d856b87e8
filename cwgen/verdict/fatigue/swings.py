"""How far the loads at each place swing over the cycle, at each speed that may be the worst."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TypeVar

import numpy as np

from cwgen.design.design import Design
from cwgen.dynamics.load_cycle import LoadCycle
from cwgen.dynamics.unbalance import Floats, lever_shares
from cwgen.geometry.crank.row import Crank
from cwgen.geometry.crank.segments import Pin
from cwgen.verdict.fatigue.notches import Swings
from cwgen.verdict.fatigue.places import Gauge, Place
from cwgen.verdict.running_range import running_range
from cwgen.verdict.vibration import Vibration

Item = TypeVar("Item")


@dataclass(frozen=True, eq=False)
class Duty:
    """The swings at each place (rows) in each case (columns): at full pressure at each speed, and last with none.

    With the throttle shut, gas no longer offsets inertia, so the highest speed is tried both ways.
    """

    speeds: Floats
    swings: Swings
    vibration: Vibration | None

    def is_coasting(self, case: int) -> bool:
        return case == len(self.speeds) - 1


def duty_of(design: Design, crank: Crank, cycle: LoadCycle, places: Sequence[Place]) -> Duty:
    """A rigid crank's stress is convex in the square of speed, so it is highest at an end of the running range."""
    vibration = Vibration.of(design, crank)
    speeds = vibration.speeds if vibration else np.array(running_range(cycle.engine, []))
    squares = (speeds / cycle.engine.speed) ** 2
    read = [gauge for place in places for gauge in (place.web, place.journal, place.journal_across)]
    web, along, across = _swings_at(cycle, read, squares, _moments).reshape(len(places), 3, -1).swapaxes(0, 1)
    shears = _swings_at(cycle, [place.web for place in places], squares, _shears)
    stations = _numbered([z for place in places for z in place.torque_at])
    if vibration:
        torques = vibration.torque_swings(np.array(list(stations)), cycle.rod_z)
    else:
        taken_off_at = crank.start if isinstance(crank.segments[-1], Pin) else crank.end
        carried = cycle.torque_along(np.array(list(stations)), taken_off_at)
        torques = _half_ranges(carried.gas.real, carried.inertia.real, squares)
    reads = np.zeros((len(places), len(stations), 1))
    for row, place in enumerate(places):
        reads[row, [stations[z] for z in place.torque_at]] = 1e3
    swings = Swings(web, shears, np.hypot(along, across), (reads * torques).max(axis=1))
    return Duty(np.append(speeds, speeds[-1]), swings, vibration)


def _numbered(items: Sequence[Item]) -> dict[Item, int]:
    return {item: number for number, item in enumerate(dict.fromkeys(items))}


def _swings_at(
    cycle: LoadCycle, gauges: Sequence[Gauge], squares: Floats, per_newton: Callable[[Floats, LoadCycle], Floats]
) -> Floats:
    """Half of the range of one kind of load at each gauge (rows), in each case.

    Each throw rests on the middles of its two mains. The crank's own metal and its weights pull steadily as seen from
    the crank, so they do not swing.
    """
    rows, forces = _numbered(gauges), cycle.pins_from_crank
    z, directions = (np.array(column)[:, None] for column in zip(*rows, strict=True))
    weights = per_newton(z, cycle)
    reader = np.hstack([weights * directions.real, weights * directions.imag])
    gas, inertia = (reader @ np.concatenate([part.real, part.imag]) for part in (forces.gas, forces.inertia))
    return _half_ranges(gas, inertia, squares)[[rows[gauge] for gauge in gauges]]


def _moments(z: Floats, cycle: LoadCycle) -> Floats:
    """In N·mm at each z (rows), for 1 N on each rod."""
    reactions = lever_shares(cycle.rod_z, cycle.main_z)
    return np.maximum(z - cycle.main_z, 0) @ reactions - np.maximum(z - cycle.rod_z, 0)


def _shears(z: Floats, cycle: LoadCycle) -> Floats:
    return (z > cycle.main_z) @ lever_shares(cycle.rod_z, cycle.main_z) - (z > cycle.rod_z)


def _half_ranges(gas: Floats, inertia: Floats, squares: Floats) -> Floats:
    """Of gas + s·inertia for each s of `squares`, and then of the last without the gas."""
    fired = [np.ptp(gas + square * inertia, axis=1) for square in squares]
    return np.column_stack([*fired, squares[-1] * np.ptp(inertia, axis=1)]) / 2
