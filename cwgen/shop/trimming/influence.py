"""What a gram in each plane does to each sensor, found from the runs."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import least_squares

from cwgen.dynamics.unbalance import Complexes, Floats
from cwgen.errors import InputError
from cwgen.findings import Finding
from cwgen.shop.trimming.runs import Runs

_STARTS = 16  # for each plane, of the search that readings without phase need
_METER_ERROR = 0.01  # of the largest reading: two fits that differ by less are equally good
_ANOTHER_ANSWER = 0.2  # two fits whose coefficients differ by this share are different answers


@dataclass(frozen=True, eq=False)
class Influence:
    """The rotor is taken to be linear: readings = first + coefficients · weights."""

    first: Complexes  # each sensor's reading without a weight
    coefficients: Complexes  # for each sensor (rows) and plane, per gram
    misfit: float = 0.0  # the root mean square of what this leaves unexplained, in the readings' unit

    def readings_with(self, weights: Complexes) -> Complexes:
        return self.first + self.coefficients @ weights

    @property
    def correction(self) -> Complexes:
        """The weights that make the sum of the readings' squares least."""
        return np.linalg.lstsq(self.coefficients, -self.first)[0]

    @property
    def dependence(self) -> float:
        """By how much an error in the readings may grow in the weights: 1 if each plane has its own sensors."""
        return float(np.linalg.cond(self.coefficients / np.linalg.norm(self.coefficients, axis=0)))


def influence_of(runs: Runs) -> Influence:
    """With one trial in each plane, coefficient = (run with the trial − run before it) / trial weight.

    Further runs are fitted by least squares. The first run is taken as it was read.
    """
    if np.linalg.matrix_rank(runs.weights) < runs.weights.shape[1]:
        raise InputError(Finding("trials-cancel", "the trial weights cancel", "try another angle", keys=["trial"]))
    sensors = [_Sensor(runs.weights, *own) for own in zip(runs.readings.T, runs.phased.T, strict=True)]
    fits = np.array([sensor.fitted() for sensor in sensors])
    errors = np.array([sensor.errors(fit) for sensor, fit in zip(sensors, fits, strict=True)])
    return Influence(fits[:, 0], fits[:, 1:], _root_mean_square(errors))


@dataclass(frozen=True, eq=False)
class _Sensor:
    """A fit is its first reading, followed by its coefficient for each plane."""

    weights: Complexes
    readings: Complexes
    phased: NDArray[np.bool_]

    def errors(self, fit: Complexes) -> Complexes:
        """Of the runs with a trial weight."""
        expected = fit[0] + self.weights @ fit[1:]
        return np.where(self.phased, expected - self.readings, np.abs(expected) - np.abs(self.readings))[1:]

    def fitted(self) -> Complexes:
        changes = self.readings - self.readings[0]
        if self.phased.all() or not changes.any():
            return np.append(self.readings[0], np.linalg.lstsq(self.weights, changes)[0])
        largest, heaviest = np.abs(self.readings).max(), np.abs(self.weights).max(axis=0)
        scaled = _Sensor(self.weights / heaviest, self.readings / largest, self.phased)
        return scaled.searched() * largest / np.append(1, heaviest)

    def searched(self) -> Complexes:
        """A size alone puts the answer on a circle, and circles cross twice: so the search starts from many places."""
        planes = self.weights.shape[1]
        first_phase_sought = self.phased.any() and not self.phased[0]  # with no phase at all, it is called 0

        def fit_of(unknowns: Floats) -> Complexes:
            turn = np.exp(1j * unknowns[-1]) if first_phase_sought else 1
            return np.append(self.readings[0] * turn, unknowns[:planes] + 1j * unknowns[planes : 2 * planes])

        def errors(unknowns: Floats) -> Floats:
            return self.errors(fit_of(unknowns)).view(float)

        starts = np.random.default_rng(0).normal(size=(_STARTS * planes, 2 * planes + int(first_phase_sought)))
        fits = [fit_of(least_squares(errors, start, xtol=1e-12, gtol=1e-12).x) for start in starts]
        misfits = [_root_mean_square(self.errors(fit)) for fit in fits]
        best = fits[int(np.argmin(misfits))]
        for fit, misfit in zip(fits, misfits, strict=True):
            differs = np.linalg.norm(fit - best) > _ANOTHER_ANSWER * np.linalg.norm(best[1:])
            if differs and misfit < min(misfits) + _METER_ERROR:
                raise InputError(
                    Finding(
                        "runs-fit-two-answers",
                        "without their phases, these runs fit more than one answer",
                        "Run the trial weight at three angles in each plane, such as 0, 120 and 240",
                        keys=["run", "trial"],
                    )
                )
        return best


def _root_mean_square(errors: Complexes) -> float:
    return float(np.sqrt(np.mean(np.abs(errors) ** 2)))
