"""How far the parts of a crank twist, as Σ length / diameter⁴ in mm⁻³: the measure in which shafts in a row add."""

import math

_SPREAD = 0.2  # of a journal's diameter: how far its twist runs on into a web
_STEP = 0.1  # likewise into a thicker shaft, from finite elements


def stiffness(equivalent_length: float, shear_modulus: float) -> float:
    """k = π·G / (32·Σ L/D⁴) in N·m/rad, with G in GPa.

    >>> round(stiffness(bar(1000, 100), 80))
    785398
    """
    return math.pi * shear_modulus / (32 * equivalent_length)


def bar(length: float, diameter: float, bore: float = 0.0) -> float:
    return length / (diameter**4 - bore**4)


def cone(length: float, one: float, other: float, bore: float = 0.0) -> float:
    """∫dz/D⁴ of a taper between two diameters. A bore weakens it as it does a bar of the mean diameter.

    >>> round(cone(30, 20, 20) / bar(30, 20), 9)
    1.0
    """
    solid = length * (one**2 + one * other + other**2) / (3 * (one * other) ** 3)
    return solid / (1 - (2 * bore / (one + other)) ** 4)


def step(one: float, other: float) -> float:
    """What a change of diameter adds to the two bars."""
    thin, thick = sorted((one, other))
    return bar(_STEP * thin, thin) - bar(_STEP * thin, thick)


def web(
    offset: float, thickness: float, breadth: float, diameters: tuple[float, float], bores: tuple[float, float]
) -> float:
    """A web between two journals that stand `offset` apart: half of Ker Wilson's formula, less the journals' lengths.

    For a whole throw of radius R, with mains j and pin c of length L, diameter D and bore d, and webs of thickness t
    and breadth B, all in mm:

        Σ L/D⁴ = (Lj + 0.4·Dj) / (Dj⁴ − dj⁴) + (Lc + 0.4·Dc) / (Dc⁴ − dc⁴) + (R − 0.2·(Dj + Dc)) / (t·B³)

    The last term is the webs' bending, and is not let below 0. docs/validation.md compares it with finite elements.

    >>> throw = bar(30, 60) + bar(40, 50) + 2 * web(42, 20, 70, (60, 50), (0, 0))
    >>> round(stiffness(throw, 80), -3)
    471000.0
    """
    spread = sum(bar(_SPREAD * diameter, diameter, bore) for diameter, bore in zip(diameters, bores, strict=True))
    return spread + max(offset - _SPREAD * sum(diameters), 0.0) / (2 * thickness * breadth**3)


def section_modulus(diameter: float, bore: float = 0.0) -> float:
    """Torque over the shear stress at the surface, in mm³."""
    return math.pi * (diameter**4 - bore**4) / (16 * diameter)
