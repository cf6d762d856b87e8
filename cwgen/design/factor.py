"""The balance factor: given, or worked out from the direction that is to be left quiet."""

import numpy as np

from cwgen.design.crank_train import CrankTrain
from cwgen.design.holes import given_factor
from cwgen.dynamics.shaking import NEGLIGIBLE, resultant
from cwgen.findings import Finding


def balance_factor(train: CrankTrain) -> tuple[float, tuple[Finding, ...]]:
    """The factor k, and any warning.

    The counterweights leave (1 − 2k)·F of the forward first order. Against the backward part B, the horizontal
    remainder is (1 − 2k)·F − conj(B) and the vertical one (1 − 2k)·F + conj(B).
    """
    table, unit = train.engine.weights, train.piston_yardstick
    if (given := given_factor(train)) is not None:
        asks_another = table.cancel or (table.balance_factor is not None and abs(table.balance_factor - given) > 5e-4)
        if not asks_another:
            return given, ()
        problem = "every hole's size is given, so the balance factor is theirs: {given:.4g}"
        return given, (Finding("factor-from-holes", problem, given=given),)
    if table.cancel is None:
        return 0.5 if table.balance_factor is None else table.balance_factor, ()
    forward, backward = (
        np.array(resultant(train.engine, train.pistons, order)) / (unit.force_N, unit.moment_Nm) for order in (1, -1)
    )
    wanted = backward.conj() * (1 if table.cancel == "horizontal" else -1)
    left = np.vdot(forward, wanted).real / np.vdot(forward, forward).real if np.abs(forward).max() > NEGLIGIBLE else 0.0
    factor = round(float(np.clip((1 - left) / 2, 0, 1)), 12)
    if np.abs((1 - 2 * factor) * forward - wanted).max() < NEGLIGIBLE:
        return factor, ()
    return factor, (
        Finding(
            "cancel-not-exact",
            "no balance factor cancels the {cancel} first order wholly; {factor:.4g} comes nearest",
            cancel=table.cancel,
            factor=factor,
        ),
    )
