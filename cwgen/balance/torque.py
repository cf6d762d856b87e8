"""Torque on the crank against crank angle, at steady speed. Positive torque drives."""

import math
from dataclasses import dataclass, field

import numpy as np

from cwgen.balance.gas import pressure
from cwgen.balance.kinematics import column, motion
from cwgen.balance.unbalance import Floats
from cwgen.engine.limits import MAX_ORDER
from cwgen.engine.model import Engine
from cwgen.records import NOT_JSON, Record

_STEPS = 720  # a revolution
_N_PER_MM2 = 0.1  # one bar


@dataclass(frozen=True)
class TorqueOrder(Record):
    order: float
    amplitude_Nm: float
    inertia_Nm: float
    gas_Nm: float


@dataclass(frozen=True, eq=False)
class Torque(Record):
    mean_Nm: float
    max_Nm: float
    min_Nm: float
    non_uniformity: float | None  # (max − min) / mean; None without a mean
    orders: tuple[TorqueOrder, ...]
    crank_angle_deg: Floats = field(metadata=NOT_JSON, repr=False)
    inertia_Nm: Floats = field(metadata=NOT_JSON, repr=False)
    gas_Nm: Floats = field(metadata=NOT_JSON, repr=False)


def torque(engine: Engine, firing_angles: tuple[float, ...]) -> Torque:
    """Inertia and gas torque in N·m over one cycle.

    By virtual work, with ′ for d/dθ, piston position x, rod angle φ and piston area A:

        T = −ω²·(m·x′·x″ + ΔI·φ′·φ″) − (p − p_crankcase)·A·x′

    ΔI is the rod's inertia less that of the two end masses that stand for it.
    """
    cylinders, turns = engine.cylinders, round(engine.cycle_degrees / 360)
    angles = np.arange(_STEPS * turns) * 360 / _STEPS
    moving = motion(cylinders, angles[:_STEPS])
    pistons = column(cylinders, "reciprocating_mass") * moving.velocity * moving.acceleration
    rods = column(cylinders, "rod_inertia_excess") * moving.rod_velocity * moving.rod_acceleration
    inertia = np.tile(-1e-6 * engine.omega**2 * (pistons + rods).sum(axis=0), turns)
    gas = np.zeros_like(inertia)
    if settings := engine.file.gas:
        for index, cylinder in enumerate(cylinders):
            since_firing = (angles - firing_angles[index]) % engine.cycle_degrees
            bar = pressure(engine, settings, cylinder, since_firing, np.tile(moving.position[index], turns))
            force = (bar - settings.crankcase_pressure) * _N_PER_MM2 * math.pi / 4 * cylinder.bore**2
            gas -= 1e-3 * force * np.tile(moving.velocity[index], turns)
    total, mean = inertia + gas, float(gas.mean())
    noise = 1e-9 * max(1e-6 * engine.omega**2 * np.abs(pistons).max(), np.abs(gas).max())
    spectra = 2 * np.abs(np.fft.rfft([total, inertia, gas]))[:, 1 : MAX_ORDER * turns + 1] / len(angles)
    spectra = np.where(spectra > noise, spectra, 0.0)
    return Torque(
        mean_Nm=mean,
        max_Nm=float(total.max()),
        min_Nm=float(total.min()),
        non_uniformity=float(np.ptp(total) / abs(mean)) if abs(mean) > 1e4 * noise else None,
        orders=tuple(TorqueOrder((n + 1) / turns, *row) for n, row in enumerate(spectra.T.tolist())),
        crank_angle_deg=angles,
        inertia_Nm=inertia,
        gas_Nm=gas,
    )
