"""Stress concentration factors and fatigue strengths, after IACS UR M53."""

import math
from typing import NamedTuple

from cwgen.engine.materials import Material

OVERLAPS, THICKNESSES, BREADTHS, RADII = (-0.5, 0.5), (0.2, 0.8), (1.1, 2.2), (0.03, 0.13)
"""The range of each of the `WebRatios` in which the formulas hold."""
LARGEST_OIL_HOLE = 0.2  # of its journal's diameter
STRONGEST_STEEL = 1400.0  # MPa in tension; a harder steel is no better at a notch, and gets no credit

_LEAST_NOTCH_RADIUS = 2.0  # mm: a smaller one gets no more credit for its steep gradient
_CAUTIOUS_RATIOS = {"stainless-steel": 0.3, "cast-iron": 0.3, "ductile-iron": 0.3, "titanium": 0.3}
_CAUTIOUS_RATIO = 0.2  # fatigue strength over tensile strength, for any other family but steel


class WebRatios(NamedTuple):
    """A web's sizes over the diameter of its pin."""

    overlap: float
    thickness: float
    breadth: float
    radius: float  # of the fillet
    pin_bore: float = 0.0
    main_bore: float = 0.0


def pin_bending(ratios: WebRatios) -> float:
    """αB: the stress in the pin's fillet over the web's nominal bending stress.

    >>> round(pin_bending(WebRatios(overlap=0.1, thickness=1 / 3, breadth=1.5, radius=0.05)), 2)
    2.4
    """
    s, w, b, r, pin_bore, main_bore = ratios
    overlap = _polynomial(
        1 - s,
        _polynomial(w, -4.1883, 29.2004, -77.5925, 91.9454, -40.0416),
        _polynomial(w, 9.5440, -58.3480, 159.3415, -192.5846, 85.2916),
        _polynomial(w, -3.8399, 25.0444, -70.5571, 87.0328, -39.1832),
    )
    web = 2.1790 * math.pow(w, 0.7171) * _polynomial(b, 0.6840, -0.0077, 0.1473)
    bores = _polynomial(main_bore, 0.9993, 0.27, -1.0211, 0.5306) * _polynomial(
        pin_bore, 0.9978, 0.3145, -1.5241, 2.4147
    )
    return 2.6914 * overlap * web * sharpness(r) * bores


def main_bending(ratios: WebRatios) -> float:
    """βB: the same for the main's fillet.

    >>> round(main_bending(WebRatios(overlap=0.1, thickness=1 / 3, breadth=1.5, radius=0.05)), 2)
    2.72
    """
    s, w, b, r, pin_bore, main_bore = ratios
    overlap = _polynomial(
        1 - s,
        _polynomial(w, -1.7625, 2.9821, -1.5276),
        _polynomial(w, 5.1169, -5.8089, 3.1391),
        _polynomial(w, -2.1567, 2.3297, -1.2952),
    )
    web = 2.2422 * math.pow(w, 0.7548) * _polynomial(b, 0.5616, 0.1197, 0.1176)
    bores = _polynomial(main_bore, 1.0012, -0.6441, 1.2265) * _polynomial(pin_bore, 1.0022, -0.1903, 0.0073)
    return 2.7146 * overlap * web * 0.1908 * math.pow(r, -0.5568) * bores


def main_shear(ratios: WebRatios) -> float:
    """βQ: the stress in the main's fillet over the radial force spread on the web's section.

    >>> round(main_shear(WebRatios(overlap=0.1, thickness=1 / 3, breadth=1.5, radius=0.05)), 1)
    3.0
    """
    s, w, b, r, pin_bore, _ = ratios
    web = _polynomial(1 - s, 0.4368, 2.1630, -1.5212) * w / (0.0637 + 0.9369 * w) * (b - 0.5)
    return 3.0128 * max(web, 0.0) * 0.5331 * math.pow(r, -0.2038) * _polynomial(pin_bore, 0.9937, -1.1949, 1.7373)


def fillet_torsion(ratios: WebRatios) -> float:
    """αT, or βT with the radius over the main's diameter: the shear in a fillet over its journal's nominal shear.

    >>> round(fillet_torsion(WebRatios(overlap=0.1, thickness=1 / 3, breadth=1.5, radius=0.05)), 2)
    1.98
    """
    s, w, b, r, _, _ = ratios
    web = _polynomial(b, 7.8955, -10.654, 5.3482, -0.857) * math.pow(w, -0.145)
    return 0.8 * math.pow(r, -0.322 + 0.1015 * (1 - s)) * web


def sharpness(radius: float) -> float:
    """How a fillet's bending stress goes with its radius over the diameter. It is 1 at 0.05."""
    return 0.2081 * math.pow(radius, -0.5231)


def hole_bending(diameter: float) -> float:
    """γB, for an oil hole's diameter over its journal's."""
    return _polynomial(diameter, 3, -5.88, 34.6)


def hole_torsion(diameter: float) -> float:
    """γT, likewise."""
    return _polynomial(diameter, 4, -6, 30)


def fatigue_strength(material: Material, diameter: float, notch_radius: float) -> float:
    """The alternating stress in MPa that a notch on a journal of this diameter in mm stands for good.

    For a steel of tensile strength σB, cut from a billet or freely forged, with untreated fillets:

        (0.42 σB + 39.3)·(0.264 + 1.073 D^−0.2 + (785 − σB) / 4900 + 196 / σB·√(1/R))

    The method has none for other metals, which get a cautious share of their tensile strength.

    >>> from cwgen.engine.materials import MATERIALS
    >>> round(fatigue_strength(MATERIALS["4340-qt"], 50, 2.5)), round(fatigue_strength(MATERIALS["80-55-06"], 50, 2.5))
    (352, 166)
    """
    if material.family != "steel":
        return _CAUTIOUS_RATIOS.get(material.family, _CAUTIOUS_RATIO) * material.tensile_strength
    tensile = min(material.tensile_strength, STRONGEST_STEEL)
    gradient = 196 / tensile / math.sqrt(max(notch_radius, _LEAST_NOTCH_RADIUS))
    strength = (0.42 * tensile + 39.3) * (0.264 + 1.073 * math.pow(diameter, -0.2) + (785 - tensile) / 4900 + gradient)
    return min(strength, 0.6 * tensile)  # the formula passes that only for the softest steels and the smallest pins


def _polynomial(x: float, *terms: float) -> float:
    """With the constant term first."""
    total = 0.0
    for term in reversed(terms):
        total = total * x + term
    return total
