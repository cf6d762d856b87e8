"""A second-order cone program in complex unknowns, solved by Clarabel."""

from collections.abc import Callable, Sequence

import clarabel
import numpy as np
from scipy import sparse

from cwgen.dynamics.unbalance import Complexes, Floats
from cwgen.errors import SolverError
from cwgen.findings import Finding

Cut = Callable[[Floats], bool]
"""Adds the constraints that a trial solution breaks, and tells whether there were any."""

_MAX_ROUNDS = 200
_CAUTIONS = (  # for a problem with many equal optima, on which the usual settings stall
    {"static_regularization_constant": 1e-10},
    {"max_step_fraction": 0.9},
    {"equilibrate_enable": False, "max_step_fraction": 0.8},
)


class Program:
    """An affine expression is a row with a coefficient for each variable, and its constant last.

    `unknowns[j]`, `extras[k]` and `one` are such rows, so constraints are written as arithmetic on them, and
    `row @ solution` is a row's value.
    """

    def __init__(self, unknowns: int, extras: int) -> None:
        rows = np.eye(2 * unknowns + extras + 1)
        self.unknowns: Complexes = rows[:unknowns] + 1j * rows[unknowns : 2 * unknowns]
        self.extras: Floats = rows[2 * unknowns : -1]
        self.one: Floats = rows[-1]
        self._zero: list[Floats] = []
        self._nonnegative: list[Floats] = []
        self._cones: list[Floats] = []

    def zero(self, expression: Complexes) -> None:
        self._zero += [expression.real, expression.imag]

    def nonnegative(self, expression: Floats) -> None:
        self._nonnegative.append(expression)

    def modulus_at_most(self, expression: Complexes, bound: Floats) -> None:
        self._cones += [bound, expression.real, expression.imag]

    def minimise(self, cost: Floats, squares: float, cuts: Sequence[Cut], accuracy: float) -> Floats | None:
        """The solution with the least cost + squares·Σ|unknown|², or None if it is proved that there is none.

        Large families of constraints come in through `cuts`, only as far as they bind.
        """
        size, count = len(self.one) - 1, 2 * len(self.unknowns)
        starts = np.minimum(np.arange(size + 1), count)
        quadratic = sparse.csc_matrix((np.full(count, 2 * squares), np.arange(count), starts), (size, size))
        for _ in range(_MAX_ROUNDS):
            solution = self._solve(quadratic, cost[:-1], accuracy)
            if solution is None or not sum(cut(solution) for cut in cuts):
                return solution
        raise _failure("it did not settle")

    def _solve(self, quadratic: sparse.csc_matrix, cost: Floats, accuracy: float) -> Floats | None:
        rows = np.array(self._zero + self._nonnegative + self._cones)
        columns, places = np.nonzero(rows[:, :-1].T)
        starts = np.searchsorted(columns, np.arange(len(cost) + 1))
        matrix = sparse.csc_matrix((-rows[places, columns], places, starts), (len(rows), len(cost)))
        cones = [clarabel.ZeroConeT(len(self._zero)), clarabel.NonnegativeConeT(len(self._nonnegative))]
        cones += [clarabel.SecondOrderConeT(3)] * (len(self._cones) // 3)
        # The tightest accuracy is at the edge of double precision, and now and then out of reach.
        for tolerance, cautions in ((accuracy, {}), (1e-10, {}), (1e-8, {}), *((1e-10, own) for own in _CAUTIONS)):
            settings = clarabel.DefaultSettings()
            settings.verbose = False
            for name, value in cautions.items():
                setattr(settings, name, value)
            settings.tol_gap_abs = settings.tol_gap_rel = tolerance
            settings.tol_feas = max(tolerance, 1e-10)
            result = clarabel.DefaultSolver(quadratic, cost, matrix, rows[:, -1], cones, settings).solve()
            status = str(result.status)
            if "PrimalInfeasible" in status:
                return None
            if status == "Solved" or (status == "AlmostSolved" and result.r_prim < 1e-8):
                return np.append(result.x, 1.0)
        raise _failure(status)


def _failure(reason: str) -> SolverError:
    return SolverError(
        Finding(
            "solver-failed",
            "the counterweight solver gave no answer ({reason}), so it is not known whether weights would fit",
            "Try another strategy, or change a dimension slightly",
            keys=["counterweights.strategy"],
            reason=reason,
        )
    )
