"""An offset V engine with real rods against Exudyn, to 1e-4 of each curve's peak."""

import numpy as np
import pytest

import cwgen
from tests.support.engines import vector
from tests.support.multibody import simulate

STEPS = 4320
ENGINE = {
    "engine": {"speed": 5000, "stroke": 80, "rod_length": 135},
    "parts": {"piston": 0.45, "rod": 0.6, "rod_cg": 38, "rod_inertia": 1500},
    "cylinder": [
        {"z": 0, "bank": -35, "pin": 0, "offset": 12},
        {"z": 22, "bank": 35, "pin": 20, "offset": -7},
        {"z": 120, "bank": -35, "pin": 140, "offset": 12},
        {"z": 142, "bank": 35, "pin": 160, "offset": -7},
    ],
    "counterweights": {"planes": [-25, 70, 165], "balance_factor": 0.45},
    "shaft": [{"order": -1}, {"order": 2}],
}


def placed(weights):
    return [(weight.z_mm, vector(weight)) for weight in weights]


@pytest.mark.parametrize("balanced", [False, True])
def test_forces_moments_and_inertia_torque(balanced):
    engine = cwgen.load_engine(ENGINE)
    balance = cwgen.balance_engine(engine)
    fitted = placed(balance.counterweights), [(shaft.order, placed(shaft.weights)) for shaft in balance.shafts]
    _, force, moment, torque = simulate(engine, STEPS, *(fitted if balanced else ()))
    curves = (balance if balanced else balance.before).curves(steps=STEPS)
    for ours, theirs in (
        (curves.force_N, force[:-1]),
        (curves.moment_Nm, moment[:-1]),
        (balance.before.torque.inertia_Nm[:720], torque[: -1 : STEPS // 720]),
    ):
        assert np.abs(ours - theirs).max() < 1e-4 * np.abs(theirs).max()
