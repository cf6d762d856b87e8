"""The unbalance that is to be removed, and how much of it may stay."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from cwgen.dynamics.unbalance import Complexes, Floats, Unbalances
from cwgen.measure.properties import PlaneUnbalance
from cwgen.shop.cutting.cuts import Cut


@dataclass(frozen=True, eq=False)
class Goal:
    """In two planes; or in one, where only the static unbalance is known.

    Then work that is shared between weights should add no couple: a second row says so, but is not judged.
    """

    planes: tuple[float, ...]
    rows: Floats  # turn ΣU and Σz·U into the unbalance of each plane
    start: Complexes  # kg·mm in each row
    limits: Floats  # likewise

    @classmethod
    def of(cls, planes: Sequence[float], unbalance: Sequence[complex], limits: Sequence[float]) -> "Goal":
        if len(planes) == 1:
            rows = np.array([[1.0, 0.0]])
        else:
            rows = np.array([[planes[1], -1], [-planes[0], 1]]) / (planes[1] - planes[0])
        return cls(tuple(planes), rows, np.array(unbalance, complex), np.array(limits, float))

    def shared_between(self, first: float, last: float) -> "Goal":
        """For weights from this z to that."""
        if self.planes[1:] or not first < self.planes[0] < last:
            return self
        rows = np.array([self.rows[0], np.array([-self.planes[0], 1]) / (last - first)])
        return replace(self, rows=rows, start=np.append(self.start, 0), limits=np.repeat(self.limits, 2))

    def of_plane(self, plane: int) -> "Goal":
        """That plane's share, as a static unbalance."""
        return Goal.of([self.planes[plane]], [self.start[plane]], [self.limits[plane]])

    @property
    def unbalances(self) -> Unbalances:
        return Unbalances.at(self.planes, self.start[: len(self.planes)])

    @property
    def yardsticks(self) -> Floats:
        """The limits, of which none is quite 0."""
        return np.maximum(self.limits, 1e-6 * np.abs(self.start).max())

    def effects(self, cuts: Sequence[Cut]) -> Complexes:
        """In each row, of each cut (columns)."""
        return self.rows @ np.array([cut.effect.moments for cut in cuts], complex).reshape(-1, 2).T

    def left(self, cuts: Sequence[Cut]) -> Complexes:
        return self.start + self.effects(cuts).sum(axis=1)

    def miss(self, cuts: Sequence[Cut]) -> float:
        """What the cuts leave, as a share of the limit, in the row where that is most."""
        return float((np.abs(self.left(cuts)) / self.yardsticks).max())

    def is_met(self, left: Complexes) -> bool:
        return bool((np.abs(left) <= self.limits)[: len(self.planes)].all())

    def in_planes(self, left: Complexes) -> tuple[PlaneUnbalance, ...]:
        return tuple(map(PlaneUnbalance.of, self.planes, left.tolist()))


def resolved(unbalances: Unbalances, planes: Sequence[float]) -> Complexes:
    """In two planes; or in one, the static unbalance."""
    return np.array(unbalances.in_planes(*planes) if planes[1:] else [unbalances.static()])
