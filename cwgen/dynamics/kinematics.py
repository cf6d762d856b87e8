"""The exact motion of pistons and rods, and the rotating unbalances that it amounts to."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from cwgen.dynamics.unbalance import Complexes, Floats, Unbalances, polar
from cwgen.engine.limits import MAX_ORDER
from cwgen.engine.linkage import Knuckle
from cwgen.engine.model import Cylinder, Engine

_ORDERS = np.array([sign * n for n in range(1, MAX_ORDER + 1) for sign in (1, -1)])


class Path(NamedTuple):
    place: Complexes
    velocity: Complexes
    acceleration: Complexes


@dataclass(frozen=True, eq=False)
class Motion:
    """Each cylinder (rows) at each crank angle (columns). Rates are per radian of crank angle."""

    position: Floats  # of the wrist pin along the bore, from the crank axis
    velocity: Floats
    acceleration: Floats
    rod_sine: Floats  # of the rod's angle φ to the bore
    rod_cosine: Floats
    rod_velocity: Floats
    rod_acceleration: Floats
    pin: Complexes  # the crankpin's centre, seen from the bore: along it + i·across it
    big_end: Path  # seen likewise; the crankpin again, or a link rod's knuckle


def column(cylinders: Sequence[Cylinder], figure: str) -> Floats:
    """One figure of each cylinder, shaped to multiply the rows of a Motion."""
    return np.array([getattr(c, figure) for c in cylinders], float).reshape(-1, 1)


def motion(cylinders: Sequence[Cylinder], crank_degrees: Floats) -> Motion:
    """Piston and rod motion in closed form.

    With ψ the pin's angle from the bore, crank radius R, rod length L and offset e, all lengths in mm, a big end at
    K = R·exp(iψ) gives

        sin φ = (Im K − e) / L,    x = Re K + L·cos φ

    A link rod's big end is its knuckle, at radius ρ and angle γ on a master rod that leans by φₘ in a bore β behind:

        K = R·exp(iψ) + ρ·exp(i(γ − β − φₘ))

    >>> cylinder = Cylinder(0, 0, 0, 0, 80, stroke=80, rod_length=160, reciprocating_mass=1, rotating_mass=0)
    >>> motion([cylinder], np.array([0.0, 180.0])).acceleration.round(9).tolist()  # −R(1 + λ), R(1 − λ)
    [[-50.0, 30.0]]
    """
    lead = np.radians(column(cylinders, "pin") - column(cylinders, "bank"))
    pin = column(cylinders, "radius") * np.exp(1j * lead) * np.exp(1j * np.radians(crank_degrees))
    big_end = Path(pin.copy(), 1j * pin, -pin)
    for row, cylinder in enumerate(cylinders):
        if cylinder.knuckle:
            for rates, arm in zip(big_end, _knuckle_arm(cylinder.knuckle, pin[row]), strict=True):
                rates[row] += arm
    return _slider(pin, big_end, column(cylinders, "rod_length"), column(cylinders, "offset"))


def inertia_pulls(cylinders: Sequence[Cylinder], moving: Motion) -> Complexes:
    """The sum of `piston_unbalances` over all orders: force / ω² in kg·mm, seen from each cylinder's bore."""
    pistons = column(cylinders, "reciprocating_mass") * moving.acceleration
    return -pistons - column(cylinders, "rotating_mass") * (moving.big_end.acceleration + moving.pin)


def rod_centres(cylinders: Sequence[Cylinder], crank_degrees: Floats) -> tuple[Complexes, Complexes]:
    """The centres of each rod's big end and wrist pin, as x + iy in the engine's frame.

    Rows are cylinders and columns crank angles. A link rod's big end is its knuckle.
    """
    moving, bores = motion(cylinders, crank_degrees), bore_directions(cylinders)
    return moving.big_end.place * bores, (moving.position + 1j * column(cylinders, "offset")) * bores


def bore_directions(cylinders: Sequence[Cylinder]) -> Complexes:
    return np.exp(1j * np.radians(column(cylinders, "bank")))


def piston_unbalances(cylinders: Sequence[Cylinder]) -> Unbalances:
    """The pistons as unbalances of orders ±1 to ±8.

    A mass m at x(ψ) = Σ cₙ·exp(inψ) along a bore at angle β is the sum of the unbalances m·cₙ·exp(iβ), in
    kg·mm. The cₙ are the Fourier terms of the exact motion, not of the two-term series in λ = R/L.
    A link rod's big end counts as rotating mass on the crankpin; its swing about that pin is among these terms.
    """
    series = np.array([_unbalance_terms(c) for c in cylinders]).reshape(-1, len(_ORDERS))
    lead = np.radians(column(cylinders, "pin") - column(cylinders, "bank"))
    vectors = series * np.exp(1j * _ORDERS * lead)
    return Unbalances.at(column(cylinders, "z"), vectors * bore_directions(cylinders), _ORDERS)


def big_end_unbalances(cylinders: Sequence[Cylinder]) -> Unbalances:
    return Unbalances.at([c.z for c in cylinders], [c.rotating_mass * c.pin_centre for c in cylinders])


def rotating_unbalances(engine: Engine) -> Unbalances:
    """Big ends and [[mass]] entries: what turns with the crank but is no part of its solid."""
    big_ends, masses = big_end_unbalances(engine.cylinders), engine.masses
    if not masses:
        return big_ends
    return big_ends + Unbalances.at([m.z for m in masses], [polar(m.unbalance, m.angle) for m in masses])


def bobweights(engine: Engine, balance_factor: float) -> Unbalances:
    """What a crank is balanced against: all rotating mass, and 2k times the pistons' forward first order."""
    return rotating_unbalances(engine) + piston_unbalances(engine.cylinders).of_order(1) * (2 * balance_factor)


def dead_centres(cylinder: Cylinder) -> tuple[float, float, float]:
    """The wrist pin's highest and lowest place, and the crank angle from top to bottom dead centre."""
    top, bottom, top_at, bottom_at = cylinder.travel
    return top, bottom, (bottom_at - top_at) % 360


def _slider(pin: Complexes, big_end: Path, rod: Floats | float, offset: Floats | float) -> Motion:
    """A rod whose big end follows this path, and whose wrist pin slides along the real axis."""
    place, velocity, acceleration = big_end
    sine = (place.imag - offset) / rod
    cosine = np.sqrt(1 - sine**2)
    swing = velocity.imag / (rod * cosine)
    swing_rate = (sine * swing**2 + acceleration.imag / rod) / cosine
    return Motion(
        position=place.real + rod * cosine,
        velocity=velocity.real - rod * sine * swing,
        acceleration=acceleration.real - rod * (cosine * swing**2 + sine * swing_rate),
        rod_sine=sine,
        rod_cosine=cosine,
        rod_velocity=swing,
        rod_acceleration=swing_rate,
        pin=pin,
        big_end=big_end,
    )


def _knuckle_arm(knuckle: Knuckle, pin: Complexes) -> Path:
    """From the crankpin to the knuckle, which swings with the master rod. Both are seen from the link's bore."""
    pin = pin * polar(1, knuckle.bank_lead)
    master = _slider(pin, Path(pin, 1j * pin, -pin), knuckle.master_rod_length, knuckle.master_offset)
    arm = polar(knuckle.radius, knuckle.angle - knuckle.bank_lead) * (master.rod_cosine - 1j * master.rod_sine)
    return Path(arm, -1j * master.rod_velocity * arm, -(1j * master.rod_acceleration + master.rod_velocity**2) * arm)


@lru_cache(maxsize=256)
def _slider_terms(radius: float, rod: float, offset: float) -> Complexes:
    # The terms fall off geometrically, and slowly only for a rod that barely reaches.
    pin = radius * np.exp(1j * _one_turn(128 if radius + abs(offset) < 0.8 * rod else 1024))
    return _fourier_terms(pin.real + np.sqrt(rod**2 - (pin.imag - offset) ** 2))


def _unbalance_terms(cylinder: Cylinder) -> Complexes:
    if not (linkage := cylinder.linkage):
        return cylinder.reciprocating_mass * _slider_terms(cylinder.radius, cylinder.rod_length, cylinder.offset)
    psi = _one_turn(1024)
    return _fourier_terms(cylinder.reciprocating_mass * linkage.height(psi) + cylinder.rotating_mass * linkage.arm(psi))


def _one_turn(samples: int) -> Floats:
    return 2 * np.pi * np.arange(samples) / samples


def _fourier_terms(path: Complexes) -> Complexes:
    terms = np.fft.fft(path) / len(path)
    return np.where(np.abs(terms[_ORDERS]) > 1e-15 * abs(terms[0]), terms[_ORDERS], 0)
