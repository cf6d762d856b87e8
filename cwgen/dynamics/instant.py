"""The shaking and the torque at one crank angle."""

from dataclasses import dataclass

import numpy as np

from cwgen.dynamics.shaking import curves_at
from cwgen.dynamics.torque import torques_at
from cwgen.dynamics.unbalance import Unbalances
from cwgen.engine import units
from cwgen.engine.model import Engine, wrap
from cwgen.records import Record

_DECIMALS = 9  # beyond which a sum that cancels shows only its rounding


@dataclass(frozen=True)
class Instant(Record):
    """Exact, with every order. Vertical parts are along +x, and horizontal ones along +y."""

    crank_angle_deg: float
    force_N: float
    vertical_N: float
    horizontal_N: float
    moment_Nm: float
    vertical_Nm: float
    horizontal_Nm: float
    torque_Nm: float
    inertia_torque_Nm: float
    gas_torque_Nm: float


def instant(engine: Engine, turning: Unbalances, firing_angles: tuple[float, ...], at: float | str) -> Instant:
    """With these `turning` parts beside the pistons. A four-stroke's angles run to 720."""
    angle = wrap(units.option("at", at, units.ANGLE), engine.cycle_degrees)
    shaking = curves_at(engine, turning, np.array([angle]))
    force, moment = (complex(values.round(_DECIMALS)[0]) + 0j for values in (shaking.force_N, shaking.moment_Nm))
    inertia = gas = 0.0
    if engine.cylinders:
        torques = torques_at(engine, firing_angles, np.array([angle]))
        inertia, gas = (round(float(own.sum()), _DECIMALS) + 0.0 for own in (torques.inertia_Nm, torques.gas_Nm))
    return Instant(
        crank_angle_deg=angle,
        force_N=abs(force),
        vertical_N=force.real,
        horizontal_N=force.imag,
        moment_Nm=abs(moment),
        vertical_Nm=moment.real,
        horizontal_Nm=moment.imag,
        torque_Nm=inertia + gas,
        inertia_torque_Nm=inertia,
        gas_torque_Nm=gas,
    )
