"""A vibration meter's runs and the trial weights between them, as they are typed."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from cwgen.dynamics.unbalance import Complexes, polar
from cwgen.engine import spelling, units
from cwgen.engine.limits import MAX_FIGURE_CHARACTERS
from cwgen.engine.reading.text import shown
from cwgen.errors import InputError
from cwgen.findings import Finding
from cwgen.shop.planning.readings import AT, grams, numbered

MOST_PLANES, MOST_SENSORS, _MOST_RUNS = 8, 32, 32
_LARGEST_READING = 1e9


class MeterReading(NamedTuple):
    size: float
    phase: float | None
    unit: str


class TrialWeight(NamedTuple):
    plane: int  # from 0
    weight: complex  # g


@dataclass(frozen=True, eq=False)
class Runs:
    """Phases count the way that the weights' angles do, whatever the instrument showed."""

    readings: Complexes  # for each run (rows) and sensor; only the size counts where there is no phase
    phased: NDArray[np.bool_]
    unit: str  # of the readings, as typed
    trials: tuple[TrialWeight, ...]
    weights: Complexes  # g on the rotor in each run (rows) and plane

    @property
    def sensors_with_phase(self) -> list[bool]:
        return [any(runs) for runs in self.phased.T.tolist()]

    @classmethod
    def read(cls, runs: Sequence[str], trials: Sequence[str], left_on: bool, phase_reversed: bool) -> "Runs":
        _check_counts(len(runs), len(trials))
        rows = [units.read_option("run", run, _readings) for run in runs]
        tried = tuple(units.read_option("trial", trial, _trial) for trial in trials)
        _check_planes(trials, tried)
        weights = np.zeros((len(runs), max((trial.plane + 1 for trial in tried), default=0)), complex)
        for run, trial in enumerate(tried, 1):
            weights[run, trial.plane] = trial.weight
        unit = _common_unit(runs, rows)
        readings = np.array([[polar(reading.size, reading.phase or 0.0) for reading in row] for row in rows])
        return cls(
            readings=readings.conj() if phase_reversed else readings,
            phased=np.array([[reading.phase is not None for reading in row] for row in rows]),
            unit=unit,
            trials=tried,
            weights=weights.cumsum(axis=0) if left_on else weights,
        )


def _readings(run: object) -> list[MeterReading]:
    """A comma parts two sensors, but in "7,2" it is a decimal comma."""
    text = str(run)
    parts = text.split(",")
    if ";" in text or not all(AT.search(part) for part in parts):
        parts = re.split(r";|,\s", text)
    if len(parts) > MOST_SENSORS:
        raise ValueError(f"give at most {MOST_SENSORS} readings")
    return [_reading(part) for part in parts]


def _reading(text: str) -> MeterReading:
    size, *phase = AT.split(text)
    figure = spelling.leading_number(spelling.plain(size)) if len(text) <= MAX_FIGURE_CHARACTERS else None
    is_unit = figure and re.fullmatch(r"([a-zµ][a-zµ/ .^-]*2?[a-z -]*)?", figure[1])
    if not figure or not is_unit or figure[0] > _LARGEST_READING or len(phase) > 1:
        raise ValueError('give each sensor\'s size and phase, as "7.2 @ 238, 13.5 @ 296"; or the sizes alone')
    return MeterReading(figure[0], units.to_number(phase[0].strip(), units.ANGLE) if phase else None, figure[1])


def _trial(given: object) -> TrialWeight:
    plane, text = numbered(str(given), MOST_PLANES)
    parts = AT.split(text)
    if len(parts) != 2 or not (mass := grams(parts[0])):
        raise ValueError('give a mass and its angle, as "2.5 g @ 0"; with its plane, as "2: 2.5 g @ 0"')
    return TrialWeight((plane or 1) - 1, polar(mass, units.to_number(parts[1].strip(), units.ANGLE)))


def _check_counts(runs: int, trials: int) -> None:
    if runs != trials + 1 or runs > _MOST_RUNS:
        raise InputError(
            Finding(
                "runs-and-trials",
                "--run is given {runs} times, and --trial {trials}",
                "Give a --run without a trial weight, and then each --trial with its own --run, up to {most} runs",
                keys=["run", "trial"],
                runs=runs,
                trials=trials,
                most=_MOST_RUNS,
            )
        )


def _check_planes(typed: Sequence[str], trials: Sequence[TrialWeight]) -> None:
    planes = {trial.plane for trial in trials}
    if len(planes) > 1 and (bare := next((text for text in typed if ":" not in text), None)):
        raise InputError(units.bad_value("trial", bare, 'with several planes, say which, as in "1: 2.5 g @ 0"'))
    if untried := set(range(max(planes, default=0))) - planes:
        raise InputError(
            Finding(
                "plane-not-tried",
                "plane {plane} has no trial weight",
                "number the planes from 1, and try a weight in each",
                keys=["trial"],
                plane=min(untried) + 1,
            )
        )


def _common_unit(typed: Sequence[str], rows: Sequence[Sequence[MeterReading]]) -> str:
    for text, row in zip(typed, rows, strict=True):
        if len(row) != len(rows[0]):
            raise InputError(units.bad_value("run", text, f"give as many readings as in the first run, {len(rows[0])}"))
    named = sorted({reading.unit for row in rows for reading in row if reading.unit})
    if len(named) > 1:
        raise InputError(
            Finding(
                "readings-in-two-units",
                "the runs are in both {one} and {other}",
                "give every reading in one unit",
                keys=["run"],
                one=shown(named[0]),
                other=shown(named[1]),
            )
        )
    return named[0] if named else ""
