"""The block on its mounts against Exudyn, in which the whole mechanism runs inside the moving block."""

from dataclasses import astuple

import numpy as np
import pytest

import cwgen
from tests.support.engines import vector
from tests.support.mounted import natural_frequencies, shake

STEPS, TURNS, LOSS = 480, 12, 0.33
HEAVY = 100  # the block and its springs, so that the model's own rotors add next to nothing to its mass
MOUNTS = (  # of a car's power unit, from the repository hojjatkarami/NVHteam: mm from its centre of mass, and N/mm
    ((-13.5, 389, 203), (91, 200, 512.95)),
    ((424, -92, -175), (147, 61, 140)),
    ((-182, -454, -68), (80, 156, 150)),
)
INERTIA = 1e6 * np.array([8.493, 3.505, 7.147, -1.187, -0.368, 1.476])
CENTRE = np.array([110, -30, 85])


def mounted(loss_factor, **tables):
    """Offset bores, real rods, a link rod, and shafts off the crank's axis."""
    return cwgen.load_engine(
        {
            "engine": {"speed": 450, "bore": 70, "stroke": 80, "rod_length": 135, "cycle": 2},
            "parts": {"piston": 0.45, "rod": 0.6, "rod_cg": 38, "rod_inertia": 1500},
            "cylinder": [
                {"z": 0, "bank": -30, "pin": 15, "offset": 19},
                {"bank": 30, "offset": -6, "master": 1, "knuckle_radius": 34, "knuckle_angle": 67, "rod_length": 104},
                {"z": 120, "bank": 30, "pin": 140, "offset": 14},
            ],
            "counterweights": {"planes": [-40, 160], "balance_factor": 0.3},
            "shaft": [{"order": -1, "x": -200, "y": 90}, {"order": 2, "x": -150, "y": -210}],
            "block": {"mass": HEAVY * 139.5, "inertia": HEAVY * INERTIA, "centre": CENTRE},
            "mount": [
                dict(zip("xyz", (CENTRE + place).tolist(), strict=True))
                | {"stiffness": HEAVY * np.array(stiffness), "loss_factor": loss_factor}
                for place, stiffness in MOUNTS
            ],
            "point": [{"x": 420, "y": 260, "z": -180}],
        }
        | tables
    )


def test_the_modes_of_a_power_unit():
    engine = mounted(LOSS)
    ours = [mode.frequency_Hz for mode in cwgen.analyze_mounts(engine).modes]
    assert ours == pytest.approx(natural_frequencies(engine), rel=1e-5)


def test_the_motion_and_the_mounts_forces_with_gas(tmp_path):
    def bar(since_top):
        return 1 + 0.6 * np.cos((since_top - 0.3) / 2) ** 8  # so low that the inertia's roll is not lost beside it

    rows = "\n".join(f"{angle},{bar(np.radians(angle))}" for angle in np.arange(0, 360, 0.125))
    (tmp_path / "p.csv").write_text("angle,bar\n" + rows)
    gas = {"trace": str(tmp_path / "p.csv")}
    engine = mounted(LOSS, gas=gas)
    balance, tops = cwgen.balance_engine(engine), np.radians([c.tdc for c in engine.cylinders])

    def placed(weights):
        return [(weight.z_mm, vector(weight)) for weight in weights]

    def push(index, angle):
        return (bar(angle - tops[index]) - 1) * 1e5 * np.pi * 0.035**2

    shafts = [(shaft.order, placed(shaft.weights), shaft.position) for shaft in balance.shafts]
    shifts, forces = shake(engine, STEPS, TURNS, placed(balance.counterweights), shafts, push)
    for order in (1, 2, 3):
        ours = cwgen.analyze_mounts(mounted(order * LOSS, gas=gas))  # a dashpot's loss grows with the frequency
        shift, force = (2 * np.fft.rfft(run, axis=-2, norm="forward")[..., order, :] for run in (shifts, forces))
        motion = ours.motion(STEPS)
        at_point = motion.shift_mm + np.cross(np.radians(motion.turn_deg), np.array(ours.points[0].place_mm) - CENTRE)
        on_frame = ours.frame.orders[str(order)]
        for own, theirs in (
            (astuple(ours.points[0].orders[str(order)]), np.abs(shift)),
            (2 * np.fft.rfft(at_point, axis=0, norm="forward")[order], shift),
            ([astuple(mount.orders[str(order)]) for mount in ours.mounts], np.abs(force)),
            ((on_frame.x_N, on_frame.y_N, on_frame.z_N), np.abs(force.sum(axis=0))),
        ):
            assert np.abs(own - theirs).max() < 0.004 * np.abs(theirs).max()
