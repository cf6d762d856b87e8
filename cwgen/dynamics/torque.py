"""Torque on the crank against crank angle, at steady speed. Positive torque drives."""

from dataclasses import dataclass, field

import numpy as np

from cwgen.dynamics.gas import cycle_angles, piston_forces
from cwgen.dynamics.kinematics import Motion, column, motion
from cwgen.dynamics.unbalance import Complexes, Floats
from cwgen.engine.limits import MAX_ORDER
from cwgen.engine.model import Engine
from cwgen.records import NOT_JSON, Record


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
    power_kW: float  # indicated; like the mean, negative for a compressor
    non_uniformity: float | None  # (max − min) / mean; None without a mean
    orders: tuple[TorqueOrder, ...]
    crank_angle_deg: Floats = field(metadata=NOT_JSON, repr=False)
    inertia_Nm: Floats = field(metadata=NOT_JSON, repr=False)
    gas_Nm: Floats = field(metadata=NOT_JSON, repr=False)


@dataclass(frozen=True, eq=False)
class CylinderTorques:
    """Each cylinder's own torque (rows) over one cycle, at the engine's speed. That of inertia goes with speed²."""

    crank_angle_deg: Floats
    inertia_Nm: Floats
    gas_Nm: Floats


def cylinder_torques(engine: Engine, firing_angles: tuple[float, ...]) -> CylinderTorques:
    """The terms of `torque`, cylinder by cylinder, on the engine's common crank angle."""
    return torques_at(engine, firing_angles, cycle_angles(engine))


def torques_at(engine: Engine, firing_angles: tuple[float, ...], angles: Floats) -> CylinderTorques:
    moving = motion(engine.cylinders, angles)
    gas = _gas_torques(engine, firing_angles, moving, angles)
    return CylinderTorques(angles, _inertia_torques(engine, moving), gas)


def mean_inertias(engine: Engine) -> Floats:
    """What each rod and piston adds to the crank's polar inertia, in kg·mm², averaged over a revolution.

    It is the inertia that has their kinetic energy: m_rot·|K′|² + m·x′² + ΔI·φ′², near (m_rot + m/2)·R².
    """
    cylinders = engine.cylinders
    moving = motion(cylinders, np.arange(0.0, 360.0, 2.0))
    pistons = column(cylinders, "reciprocating_mass") * moving.velocity**2
    rods = column(cylinders, "rod_inertia_excess") * moving.rod_velocity**2
    big_ends = column(cylinders, "rotating_mass") * np.abs(moving.big_end.velocity) ** 2
    return (pistons + rods + big_ends).mean(axis=1)


def torque(engine: Engine, firing_angles: tuple[float, ...]) -> Torque:
    """Inertia and gas torque in N·m over one cycle.

    By virtual work, with ′ for d/dθ, piston position x, rod angle φ, big-end centre K and gas force F:

        T = −ω²·(m·x′·x″ + ΔI·φ′·φ″ + m_rot·K′·K″) − F·x′

    ΔI is the rod's inertia less that of the two end masses that stand for it. K′·K″ is 0 but on a knuckle.
    """
    turns = round(engine.cycle_degrees / 360)
    angles, count = cycle_angles(engine), MAX_ORDER * turns
    steps = len(angles) // turns
    series = _inertia_series(engine, steps)
    inertia = np.concatenate([np.fft.irfft(series * steps, steps)] * turns)
    gas: Floats = np.zeros(len(angles))
    terms = np.zeros((3, count), complex)  # total, inertia and gas, by harmonic of the cycle
    terms[1, turns - 1 :: turns] = series[1 : MAX_ORDER + 1]
    if engine.gas:
        gas = _gas_torques(engine, firing_angles, motion(engine.cylinders, angles), angles).sum(axis=0)
        terms[2] = np.fft.rfft(gas)[1 : count + 1] / len(angles)
    terms[0] = terms[1] + terms[2]
    total, mean = inertia + gas, float(gas.sum()) / len(gas)
    most, least = float(total.max()), float(total.min())
    noise = 1e-9 * max(1e-6 * engine.omega**2 * engine.reference_unbalance * engine.size, most, -least)
    amplitudes = 2 * np.abs(terms.T)
    return Torque(
        mean_Nm=mean,
        max_Nm=most,
        min_Nm=least,
        power_kW=1e-3 * mean * engine.omega,
        non_uniformity=(most - least) / abs(mean) if abs(mean) > 1e4 * noise else None,
        orders=tuple(
            TorqueOrder(n / turns, *row) for n, row in enumerate((amplitudes * (amplitudes > noise)).tolist(), 1)
        ),
        crank_angle_deg=angles,
        inertia_Nm=inertia,
        gas_Nm=gas,
    )


def _inertia_series(engine: Engine, steps: int) -> Complexes:
    """Fourier terms over one revolution. The torque is smooth, so few samples give them to rounding error."""
    cylinders = engine.cylinders
    gentle = all(c.radius + abs(c.offset) < 0.55 * c.rod_length and not c.knuckle for c in cylinders)
    samples = 72 if gentle else steps
    moving = motion(cylinders, np.arange(samples) * (360 / samples))
    return np.fft.rfft(_inertia_torques(engine, moving).sum(axis=0)) / samples


def _inertia_torques(engine: Engine, moving: Motion) -> Floats:
    cylinders, big_end = engine.cylinders, moving.big_end
    pistons = column(cylinders, "reciprocating_mass") * moving.velocity * moving.acceleration
    rods = column(cylinders, "rod_inertia_excess") * moving.rod_velocity * moving.rod_acceleration
    knuckles = column(cylinders, "rotating_mass") * (big_end.velocity.conj() * big_end.acceleration).real
    return -1e-6 * engine.omega**2 * (pistons + rods + knuckles)


def _gas_torques(engine: Engine, firing_angles: tuple[float, ...], moving: Motion, angles: Floats) -> Floats:
    return -1e-3 * piston_forces(engine, firing_angles, moving, angles) * moving.velocity
