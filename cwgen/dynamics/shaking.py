"""Free forces and moments: order by order, and against crank angle."""

import cmath
import math
from dataclasses import dataclass

import numpy as np

from cwgen.dynamics.kinematics import bore_directions, column, inertia_pulls, motion
from cwgen.dynamics.unbalance import Complexes, Floats, Unbalances, angle_of, newtons_per_unbalance
from cwgen.engine.limits import MAX_ORDER
from cwgen.engine.model import Engine, wrap
from cwgen.records import Record

NEGLIGIBLE = 1e-6
"""Below this multiple of one cylinder's force or moment, a figure reads as balanced."""


@dataclass(frozen=True)
class Yardstick(Record):
    """The handbook's units for one kind of mass: m·R·ω², and that times the spacing a of the throws."""

    mass_kg: float
    radius_mm: float
    spacing_mm: float
    force_N: float
    moment_Nm: float

    @classmethod
    def of(cls, engine: Engine, mass: float, radius: float) -> "Yardstick":
        centres = engine.throw_centres
        length = centres[-1] - centres[0] if len(centres) > 1 else engine.ends[1] - engine.ends[0]
        spacing = length / max(len(centres) - 1, 1) or engine.size
        mass = mass or engine.reference_unbalance / radius
        force = mass * radius * newtons_per_unbalance(engine.omega)
        return cls(mass, radius, spacing, force, force * spacing * 1e-3)


@dataclass(frozen=True)
class Amplitudes(Record):
    """The sizes of the ellipse F·exp(inθ) + B·exp(−inθ)."""

    forward: float
    backward: float
    max: float
    min: float
    vertical: float
    horizontal: float


_AT_REST = Amplitudes(0.0, 0.0, 0.0, 0.0, 0.0, 0.0)


@dataclass(frozen=True)
class Force(Record):
    forward_N: float
    backward_N: float
    max_N: float
    min_N: float
    vertical_N: float
    horizontal_N: float
    forward_angle_deg: float
    backward_angle_deg: float
    max_at_deg: float | None  # None for a circle, which has no peak
    multiples_mRw2: Amplitudes


@dataclass(frozen=True)
class Moment(Record):
    forward_Nm: float
    backward_Nm: float
    max_Nm: float
    min_Nm: float
    vertical_Nm: float
    horizontal_Nm: float
    forward_angle_deg: float
    backward_angle_deg: float
    max_at_deg: float | None
    multiples_mRw2a: Amplitudes


@dataclass(frozen=True)
class Order(Record):
    force: Force
    moment: Moment

    @property
    def balanced(self) -> bool:
        return max(self.force.multiples_mRw2.max, self.moment.multiples_mRw2a.max) < NEGLIGIBLE


@dataclass(frozen=True)
class Rotating(Record):
    force_N: float
    force_angle_deg: float
    force_mRw2: float
    moment_Nm: float
    moment_angle_deg: float
    moment_mRw2a: float


@dataclass(frozen=True, eq=False)
class Curves:
    """Shaking against crank angle. Real parts are vertical (x), imaginary parts horizontal (y)."""

    crank_angle_deg: Floats
    force_N: Complexes
    moment_Nm: Complexes


def rotating(engine: Engine, unbalances: Unbalances, yardstick: Yardstick) -> Rotating:
    force, moment = resultant(engine, unbalances, 1)
    return Rotating(
        abs(force),
        angle_of(force),
        abs(force) / yardstick.force_N,
        abs(moment),
        angle_of(moment),
        abs(moment) / yardstick.moment_Nm,
    )


def orders(engine: Engine, unbalances: Unbalances, yardstick: Yardstick) -> dict[int, Order]:
    """Each order's force and moment, as a forward and a backward vector and the ellipse that they trace."""
    signed = np.arange(-MAX_ORDER, MAX_ORDER + 1)
    gains = newtons_per_unbalance(engine.omega) * signed**2
    statics, couples = unbalances.by_order(signed, engine.reference_z)
    forces, moments = (statics * gains).tolist(), (couples * gains * 1e-3).tolist()
    return {
        n: Order(
            Force(*_ellipse(forces[MAX_ORDER + n], forces[MAX_ORDER - n], n, yardstick.force_N)),
            Moment(*_ellipse(moments[MAX_ORDER + n], moments[MAX_ORDER - n], n, yardstick.moment_Nm)),
        )
        for n in range(1, (1 if engine.first_order_only else MAX_ORDER) + 1)
    }


def resultant(engine: Engine, unbalances: Unbalances, order: int) -> tuple[complex, complex]:
    """Force in N and moment in N·m of one signed order, at crank angle 0."""
    these, gain = unbalances.of_order(order), newtons_per_unbalance(order * engine.omega)
    return these.static() * gain, these.couple(engine.reference_z) * gain * 1e-3


def curves(engine: Engine, turning: Unbalances, pistons: Unbalances, order: int | None, steps: int) -> Curves:
    """One order of pistons and `turning` parts together, or with None their exact sum over all orders."""
    angles = np.arange(steps) * 360 / steps
    if order is None:
        return curves_at(engine, turning, angles)
    these = (turning + pistons).of_order(order, -order)
    return _summed(engine, angles, these.forces(engine.omega, angles), these.z)


def curves_at(engine: Engine, turning: Unbalances, angles: Floats) -> Curves:
    """The exact sum over all orders of the pistons and the `turning` parts."""
    cylinders = engine.cylinders
    pulls = inertia_pulls(cylinders, motion(cylinders, angles)) * bore_directions(cylinders)
    forces = np.vstack([pulls * newtons_per_unbalance(engine.omega), turning.forces(engine.omega, angles)])
    return _summed(engine, angles, forces, np.concatenate([column(cylinders, "z").ravel(), turning.z]))


def _summed(engine: Engine, angles: Floats, forces: Complexes, z: Floats) -> Curves:
    return Curves(angles, forces.sum(axis=0), (z - engine.reference_z) @ forces * 1e-3)


def _ellipse(
    forward: complex, backward: complex, order: int, unit: float
) -> tuple[float, float, float, float, float, float, float, float, float | None, Amplitudes]:
    if not (forward or backward):  # as in most orders of most engines
        return 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, None, _AT_REST
    ahead, back, mirrored, peak = abs(forward), abs(backward), backward.conjugate(), None
    sizes = (ahead, back, ahead + back, abs(ahead - back), abs(forward + mirrored), abs(forward - mirrored))
    a, b, most, least, vertical, horizontal = [size if size > 1e-12 * sizes[2] else 0.0 for size in sizes]
    if min(ahead, back) > 1e-9 * most:  # the two vectors line up at the peak
        peak = wrap(math.degrees(cmath.phase(backward / forward)) / (2 * order), 180 / order)
    multiples = Amplitudes(a / unit, b / unit, most / unit, least / unit, vertical / unit, horizontal / unit)
    return a, b, most, least, vertical, horizontal, angle_of(forward), angle_of(backward), peak, multiples
