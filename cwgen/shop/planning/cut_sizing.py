"""Matching cuts to an unbalance: which of them to make, and then exactly where and how deep."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import product

import numpy as np
from scipy.optimize import brentq, linprog, lsq_linear

from cwgen.dynamics.unbalance import Complexes, Floats
from cwgen.shop.cutting.cuts import Cut, metal_between
from cwgen.shop.planning.goal import Goal

AIM = 0.5  # of the tolerance: the rest is for the shop's own errors
_SIDES = np.exp(2j * np.pi * np.arange(12) / 12)  # of the polygon that stands for |residual| in a linear program
_SWING = 15.0  # degrees that a rim's cuts may move in one step
_STEPS = 6


def shares(goal: Goal, done: Sequence[Cut], options: Sequence[Cut], prices: Sequence[float]) -> tuple[Floats, float]:
    """The share of each option that comes nearest the goal at the least price, and the part of the unbalance left."""
    scale, rows = np.abs(goal.start).max(), len(goal.start)
    sides = (goal.effects(options)[:, None, :] * _SIDES[:, None]).real.reshape(rows * len(_SIDES), -1)
    room = (AIM / 2 * goal.limits[:, None] - (goal.left(done)[:, None] * _SIDES).real).ravel()
    found = linprog(
        np.append(prices, np.full(rows, 1e6)),
        np.hstack([sides / scale, -np.repeat(np.eye(rows), len(_SIDES), axis=0)]),
        room / scale,
        bounds=[(0, 1)] * len(options) + [(0, None)] * rows,
    ).x
    assert found is not None, "making no cut is always a solution"
    return found[:-rows], float(found[-rows:].max())


def in_part(options: Sequence[Cut], found: Floats) -> list[Cut]:
    """Each option with the size that gives this share of its effect."""
    cuts = [_part_of(cut, share) for cut, share in zip(options, found.tolist(), strict=True) if share > 1e-6]
    return [cut for cut in cuts if cut]


def settled(goal: Goal, done: Sequence[Cut], cuts: Sequence[Cut], spacing: float) -> list[Cut]:
    """The same cuts, each with the size and each rim's turned to the angle that leave the least: Gauss–Newton steps."""
    best = current = list(cuts)
    turning = True
    for step in range(_STEPS if cuts else 0):
        before = _squares(goal, [*done, *current])
        current = _stepped(goal, done, current, spacing, turning and step < _STEPS - 1)
        best = min(best, current, key=lambda cuts: _squares(goal, [*done, *cuts]))
        if goal.miss([*done, *best]) < 0.02:
            break
        if _squares(goal, [*done, *current]) > 0.8 * before:  # the sizes alone take up what rounded angles leave
            if not turning:
                break
            current, turning = best, False
    return best


def fewest(goal: Goal, done: Sequence[Cut], cuts: Sequence[Cut], spacing: float) -> list[Cut]:
    """Settled, and without each small cut whose work the others can take over."""
    cuts = settled(goal, done, cuts, spacing)
    while cuts:
        allowed = max(AIM, 1.001 * goal.miss([*done, *cuts]))
        smallest = sorted(cuts, key=lambda cut: abs(cut.effect.moments[0]))
        first_on_rim = list({cut.rim.number: cut for cut in reversed(smallest)}.values())
        tried = sorted(first_on_rim, key=smallest.index)[: 4 if allowed < 1 else 1]
        trials = (settled(goal, done, [cut for cut in cuts if cut is not out], spacing) for out in tried)
        if (fewer := next((trial for trial in trials if goal.miss([*done, *trial]) <= allowed), None)) is None:
            break
        cuts = fewer
    return cuts


def clear_of(cut: Cut, others: Sequence[Cut], spacing: float) -> bool:
    return all(metal_between(cut, other) >= spacing - 1e-6 for other in others)


def _part_of(cut: Cut, share: float) -> Cut | None:
    def excess(size: float) -> float:
        return abs(cut.effect_of(size).moments[0]) - share * abs(cut.effect.moments[0])

    if share > 0.999:
        return cut
    least = cut.sizes[0]
    return cut.at(cut.angle, least if excess(least) >= 0 else brentq(excess, least, cut.size, xtol=0.005))


def _squares(goal: Goal, cuts: Sequence[Cut]) -> float:
    return float(np.sum(np.abs(goal.left(cuts) / goal.yardsticks) ** 2))


@dataclass(frozen=True, eq=False)
class _Row:
    """One rim's cuts, which keep their order: each may change its size, and together they may turn and fan out."""

    cuts: Sequence[Cut]
    sizing: bool
    turning: bool

    @classmethod
    def ways(cls, cuts: Sequence[Cut], turning: bool) -> list["_Row"]:
        """To move, from the freest."""
        if not (turning and any(cut.turns for cut in cuts)):
            return [cls(cuts, True, False)]
        if cuts[0].whole:
            return [cls(cuts, True, True), cls(cuts, False, True), cls(cuts, True, False)]
        return [cls(cuts, True, True), cls(cuts, True, False)]

    @property
    def offsets(self) -> Floats:
        """Degrees from their middle."""
        offsets = (np.array([cut.angle for cut in self.cuts]) - self.cuts[0].angle + 180) % 360 - 180
        return offsets - offsets.mean()

    def linearised(self, goal: Goal) -> tuple[Complexes, Floats, Floats]:
        """The effect of a step in each size, in the turn and in the fan; and the least and most of each step."""
        now, (least, most) = np.array([cut.size for cut in self.cuts]), np.array([cut.sizes for cut in self.cuts]).T
        effects = goal.effects(self.cuts)
        smaller = goal.rows @ np.array([cut.effect_of(0.98 * cut.size).moments for cut in self.cuts]).T
        turn = 1j * np.radians(_SWING) * effects @ [cut.turns and self.turning for cut in self.cuts]
        fan = 1j * effects @ np.radians(self.offsets) * (self.turning and any(cut.whole for cut in self.cuts))
        columns = np.column_stack([(effects - smaller) / (0.02 * now) * most * self.sizing, turn, fan])
        return columns, np.append((least - now) / most, [-1, 0]), np.append((most - now) / most, [1, 1])

    def moved(self, step: Floats, done: Sequence[Cut], spacing: float) -> list[Cut]:
        """Turned as far as there is room, and fanned out further if they would crowd; none if they do not fit."""
        *growths, turn, fan = step.tolist()
        sizes = [cut.size + cut.sizes[1] * growth for cut, growth in zip(self.cuts, growths, strict=True)]
        parts, wider = (1, 0.5, 0.2) if abs(turn) > 0.01 else (1,), (0, 0.04, 0.12, 0.35) if sizes[1:] else (0,)
        for part, more in product(parts, wider):
            turns = round(part * _SWING * turn, 1) + (part * fan + more) * self.offsets
            moved: list[Cut] = []
            for cut, size, extra in zip(self.cuts, sizes, turns.tolist(), strict=True):
                if not (new := cut.at(cut.angle + extra, size)) or not clear_of(new, [*done, *moved], spacing):
                    break
                moved.append(new)
            else:
                return moved
        return []


def _stepped(goal: Goal, done: Sequence[Cut], cuts: list[Cut], spacing: float, turning: bool) -> list[Cut]:
    """A rim on which the step finds no room is held tighter, and the others make up for it."""
    numbers, held = sorted({cut.rim.number for cut in cuts}), list[Cut]()
    ways = [_Row.ways([cut for cut in cuts if cut.rim.number == number], turning) for number in numbers]
    while rows := [left[0] for left in ways]:
        steps = _linear_step(goal, [*done, *cuts], rows)
        moved = [row.moved(step, done, spacing) for row, step in zip(rows, steps, strict=True)]
        if all(moved):
            return held + [cut for row in moved for cut in row]
        for left, new in zip(ways, moved, strict=True):
            if not new:
                cuts_of_row = left.pop(0).cuts
                held += [] if left else cuts_of_row
        ways = [left for left in ways if left]
    return held


def _linear_step(goal: Goal, cuts: Sequence[Cut], rows: Sequence[_Row]) -> list[Floats]:
    """For each row, the step that would leave the least if effects were linear."""
    columns, least, most = (np.hstack(parts) for parts in zip(*(row.linearised(goal) for row in rows), strict=True))
    columns, left = columns / goal.yardsticks[:, None], goal.left(cuts) / goal.yardsticks
    damping = 1e-4 * np.abs(columns).max() * np.eye(len(least))  # of equally good steps, the shortest
    step = lsq_linear(
        np.vstack([columns.real, columns.imag, damping]),
        np.concatenate([-left.real, -left.imag, np.zeros(len(damping))]),
        (least - 1e-9, most + 1e-9),
        method="bvls",
    ).x
    return np.split(step, np.cumsum([len(row.cuts) + 2 for row in rows])[:-1])
