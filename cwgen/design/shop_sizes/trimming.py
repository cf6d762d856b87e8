"""Weights whose dimensions are tied together, solved again for balance, and then rounded."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from cwgen.design.shop_sizes.dimensions import Family, SolvedSize
from cwgen.dynamics.grades import BalanceLimit
from cwgen.dynamics.unbalance import Complexes, Floats, Unbalances
from cwgen.engine.specs import HoleSpec
from cwgen.geometry.weights.counterweight import Counterweight

Mask = NDArray[np.bool_]

_NUDGE = 1e-4  # of a dimension's unit, for its slope
_WEAK = 0.02  # of the strongest way to move the unbalance: a weaker one would take absurd changes, and is not used
_LONGEST_MOVE = 15.0  # in units, so that the slopes still hold
_ROUNDS = 25
_MOST_MOVES = 8  # of one or two dimensions by a step, in search of a better rounding


@dataclass(frozen=True, eq=False)
class Trimming:
    """Figures are arrays with a value for each dimension of each family. A miss is in shares of the limit."""

    families: Sequence[Family]
    wanted: Unbalances  # what the weights are to give together
    limit: BalanceLimit
    holes: tuple[HoleSpec, ...]

    @cached_property
    def start(self) -> Floats:
        return np.array([dimension.value for dimension in self._dimensions])

    @cached_property
    def angles(self) -> Mask:
        return np.array([dimension.is_angle for dimension in self._dimensions], bool)

    def weights(self, figures: Floats) -> list[Counterweight]:
        found = (w for family, own in self._parted(figures) for w in family.with_figures(own, self.holes))
        return sorted(found, key=lambda weight: weight.number)

    def left_by(self, weights: Sequence[Counterweight]) -> Unbalances:
        return Unbalances.total(weight.masses.rotating() for weight in weights) + self.wanted * -1

    def miss_and_slopes(self, figures: Floats) -> tuple[Complexes, Complexes]:
        """The miss in each plane, and how that (rows) changes with each dimension (columns)."""
        miss, columns = -self._shares(self.wanted), []
        for family, own in self._parted(figures):
            here = self._shares(family.unbalances(own, self.holes))
            miss = miss + here
            for index, dimension in enumerate(family.dimensions):
                nudge = _NUDGE * dimension.unit
                if own[index] + nudge > dimension.high:
                    nudge = -nudge
                nudged = family.unbalances(own + nudge * np.eye(len(own))[index], self.holes)
                columns.append((self._shares(nudged) - here) / nudge)
        return miss, np.reshape(columns, (-1, len(miss))).T

    def solved(self, figures: Floats, free: Mask, close: float) -> tuple[Floats, Complexes, Complexes]:
        """The nearest figures that miss least, with their miss and slopes, by Gauss and Newton's method.

        Only the `free` ones change. The search ends with a move of less than `close` units.
        """
        low, high, units = (np.array([getattr(d, key) for d in self._dimensions]) for key in ("low", "high", "unit"))
        for _ in range(_ROUNDS):
            miss, slopes = self.miss_and_slopes(figures)
            move = _least_move(slopes * units * free, miss)
            stopped = ((figures >= high) & (move > 0)) | ((figures <= low) & (move < 0))
            if stopped.any():
                move = _least_move(slopes * units * (free & ~stopped), miss)
            longest = float(np.abs(move).max(initial=0))
            moved = np.clip(figures + units * move * _LONGEST_MOVE / max(longest, _LONGEST_MOVE), low, high)
            figures, miss = moved, miss + slopes @ (moved - figures)
            if longest < close:
                break
        return figures, miss, slopes

    def rounded(self, solved: tuple[Floats, Complexes, Complexes], which: Mask, step: float, aim: float) -> Floats:
        """The nearest multiples of the step. While they miss by more than `aim`, the best one or two move a step."""
        figures, miss, slopes = solved
        low, high = (np.array([getattr(d, key) for d in self._dimensions])[which] / step for key in ("low", "high"))
        low, high = np.ceil(low - 1e-9), np.floor(high + 1e-9)
        steps, effects = np.clip(np.round(figures[which] / step), low, high), slopes[:, which] * step
        miss = miss + effects @ (steps - figures[which] / step)
        singles = np.vstack([np.eye(len(steps)), -np.eye(len(steps))])
        moves = np.vstack([singles, (singles[:, None] + singles)[np.triu_indices(len(singles))]])
        for _ in range(_MOST_MOVES if len(steps) else 0):
            if (worst := np.abs(miss).max()) <= aim:
                break
            allowed = ((steps + moves >= low) & (steps + moves <= high)).all(axis=1)
            misses = np.where(allowed, np.abs(miss + moves @ effects.T).max(axis=1), np.inf)
            best = int(np.maximum(misses, aim).argmin())  # of those that will do the first, which moves least
            if misses[best] > 0.95 * worst:
                break
            steps, miss = steps + moves[best], miss + effects @ moves[best]
        found = figures.copy()
        found[which] = (steps * step).round(10)
        return found

    @cached_property
    def _dimensions(self) -> list[SolvedSize]:
        return [dimension for family in self.families for dimension in family.dimensions]

    def _parted(self, figures: Floats) -> Iterator[tuple[Family, Floats]]:
        ends = np.cumsum([len(family.dimensions) for family in self.families])
        return zip(self.families, np.split(figures, ends[:-1]), strict=True)

    def _shares(self, unbalances: Unbalances) -> Complexes:
        if self.limit.static_only:
            return np.array([1e3 * unbalances.static() / self.limit.static])
        return 1e3 * np.array(unbalances.in_planes(*self.limit.planes)) / self.limit.in_planes


def _least_move(slopes: Complexes, miss: Complexes) -> Floats:
    rows, wanted = np.vstack([slopes.real, slopes.imag]), -np.concatenate([miss.real, miss.imag])
    return np.linalg.lstsq(rows, wanted, rcond=_WEAK)[0]
