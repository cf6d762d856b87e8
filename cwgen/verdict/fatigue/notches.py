"""Each kind of notch: the stress that the loads make in it, and the stress that it stands. Lengths are in mm."""

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from cwgen.dynamics.unbalance import Floats
from cwgen.engine.materials import Material
from cwgen.geometry.crank.twist import section_modulus
from cwgen.verdict.fatigue import factors
from cwgen.verdict.fatigue.factors import BREADTHS, OVERLAPS, RADII, THICKNESSES, WebRatios

SHARPEST = 0.01  # of the diameter: what a corner with no fillet counts as, and so does any smaller fillet
_THINNEST = 0.05  # of the diameter: what two pins that meet with no web count as having, in torsion
# Where the method has no factors, these stand in at a fillet of 0.05 diameters. Finite elements give less.
_ON_JOURNAL, _ON_WEB = 2.6, 3.5
_SHEAR_ARM = 0.25  # diameters: at the root of a short journal, a shear force acts as if it were so much further out
_ON_TORSION = 1.25  # over the method's factor, which is up to 16% too low on such webs and on very thin ones
_BEARING_BREADTH = 1.5  # diameters: the most of such a web that is taken to carry the load


class Swings(NamedTuple):
    """Half of each load's range over the cycle, in N and N·mm."""

    web_moment: Floats  # of the radial force, at the web's middle
    web_shear: Floats  # that force
    journal_moment: Floats  # in the journal, at the notch
    torque: Floats


class Restraint(NamedTuple):
    """What the method allows for the kind of engine."""

    relief: float  # Ke, on the web's stresses
    added: float  # MPa, for misalignment and for axial and bending vibration


class JournalSize(NamedTuple):
    is_pin: bool
    diameter: float
    bore: float = 0.0

    @property
    def polar_modulus(self) -> float:
        return section_modulus(self.diameter, self.bore)

    def resized(self, pin: float, main: float) -> "JournalSize":
        """A bore shrinks with its journal, and does not grow."""
        diameter = pin if self.is_pin else main
        return JournalSize(self.is_pin, diameter, self.bore * min(diameter / self.diameter, 1))


@dataclass(frozen=True)
class Notch(ABC):
    journal: JournalSize
    material: Material
    radius: float

    @abstractmethod
    def stress(self, swings: Swings, restraint: Restraint) -> Floats:
        """The equivalent alternating stress in MPa."""

    @property
    def strength(self) -> float:
        return factors.fatigue_strength(self.material, self.journal.diameter, self.radius)

    @property
    def cautions(self) -> list[str]:
        """Why it lies outside the method's range, if it does."""
        if self.material.family == "steel":
            return self._shape_cautions()
        return [self.material.family.replace("-", " "), *self._shape_cautions()]

    @abstractmethod
    def _shape_cautions(self) -> list[str]: ...

    def resized(self, pin: float, main: float) -> "Notch":
        """As it would be with journals of these diameters."""
        return replace(self, journal=self.journal.resized(pin, main))


@dataclass(frozen=True)
class OilHole(Notch):
    """Where a drilling comes out of a journal."""

    def stress(self, swings: Swings, restraint: Restraint) -> Floats:
        """σv = σ/3 + ⅔·√(σ² + 9τ²/4), the largest principal stress at the hole's edge."""
        ratio, modulus = 2 * self.radius / self.journal.diameter, self.journal.polar_modulus
        bending = 2 * factors.hole_bending(ratio) / modulus * swings.journal_moment
        shear = factors.hole_torsion(ratio) / modulus * swings.torque
        return bending / 3 + np.hypot(2 / 3 * bending, shear)

    def _shape_cautions(self) -> list[str]:
        too_large = 2 * self.radius > factors.LARGEST_OIL_HOLE * self.journal.diameter
        return ["so large an oil hole"] if too_large else []


@dataclass(frozen=True)
class PressedPin(Notch):
    """Where a plain pin enters the web that it is pressed into. Fretting there does what a fillet would."""

    def stress(self, swings: Swings, restraint: Restraint) -> Floats:
        modulus = self.journal.polar_modulus
        return _combined(2 * _ON_JOURNAL / modulus * swings.journal_moment, swings.torque / modulus, restraint)

    def _shape_cautions(self) -> list[str]:
        return ["a pressed pin"]


@dataclass(frozen=True)
class Fillet(Notch):
    """Between a journal and a web, in a throw that rests on two mains.

    A web that is thicker, broader or more overlapped than the method knows is taken as the stoutest that it does. One
    that is thinner or narrower keeps its own nominal stress, and gets the factors at the edge of the range.
    """

    other: JournalSize  # on the web's other face
    offset: float  # between their centres
    thickness: float
    breadth: float  # midway through their overlap

    @property
    def overlap(self) -> float:
        return (self.journal.diameter + self.other.diameter) / 2 - self.offset

    def stress(self, swings: Swings, restraint: Restraint) -> Floats:
        size = self._size
        thickness, breadth = min(self.thickness, THICKNESSES[1] * size), min(self.breadth, BREADTHS[1] * size)
        ratios, per_area = self._ratios(size), restraint.relief / (breadth * thickness)
        if self.journal.is_pin:
            bending = 6 * factors.pin_bending(ratios) * per_area / thickness * swings.web_moment
        else:
            bending = 6 * factors.main_bending(ratios) * per_area / thickness * swings.web_moment
            bending += factors.main_shear(ratios) * per_area * swings.web_shear
        thinness = _within((THICKNESSES[0] * size / self.thickness) ** 2, (1.0, _ON_TORSION))
        return _combined(bending, thinness * self._shear(size, swings.torque), restraint)

    def _shape_cautions(self) -> list[str]:
        size, found = (self.journal if self.journal.is_pin else self.other).diameter, []
        if not self.radius:
            found.append("a corner with no fillet")
        elif not _is_within(self.radius / size, RADII):
            found.append("so small a fillet" if self.radius < RADII[0] * size else "so large a fillet")
        usual = _is_within(self.thickness / size, THICKNESSES) and _is_within(self.breadth / size, BREADTHS)
        if not usual or self.overlap > OVERLAPS[1] * size:
            found.append("a web of these proportions")
        return found

    def resized(self, pin: float, main: float) -> "Fillet":
        """The web narrows with its journals. It may not be free to grow, so it gains only a narrow rim round them."""
        journal, other = self.journal.resized(pin, main), self.other.resized(pin, main)
        mean, former = (journal.diameter + other.diameter) / 2, (self.journal.diameter + self.other.diameter) / 2
        rim = _within(self.breadth - former, (0.0, 0.15 * mean))
        breadth = max(self.breadth - max(former - mean, 0), mean + rim)
        return replace(self, journal=journal, other=other, breadth=breadth)

    @property
    def _size(self) -> float:
        """What the ratios are taken to: the pin's diameter. A pin too thin for the method does not weaken its main."""
        if self.journal.is_pin:
            return self.journal.diameter
        return max(self.other.diameter, min(self.thickness / THICKNESSES[1], self.journal.diameter))

    def _ratios(self, size: float) -> WebRatios:
        pin, main = (self.journal, self.other) if self.journal.is_pin else (self.other, self.journal)
        return WebRatios(
            _within(self.overlap / size, OVERLAPS),
            _within(self.thickness / size, THICKNESSES),
            _within(self.breadth / size, BREADTHS),
            _within(self.radius / size, (SHARPEST, RADII[1])),
            pin.bore / size,
            main.bore / size,
        )

    def _shear(self, size: float, torque: Floats) -> Floats:
        """Torsion's factor rises as a web thins or narrows, so it is carried on beyond the range."""
        ratios = self._ratios(size)._replace(
            thickness=_within(self.thickness / size, (_THINNEST, THICKNESSES[1])),
            radius=_within(self.radius / self.journal.diameter, (SHARPEST, RADII[1])),
        )
        narrowness = max(BREADTHS[0] * size / self.breadth, 1)
        return factors.fillet_torsion(ratios) * narrowness**2 / self.journal.polar_modulus * torque


@dataclass(frozen=True)
class UnusualFillet(Fillet):
    """On a web that the method does not know. It gets the larger of two nominal stresses, each with a cautious factor.

    One is the journal's own. The other is on the slanting section from this fillet to the one on the web's other
    face, whose depth is √(thickness² + overlap²).
    """

    what: str  # such as "an overhung crank"

    def stress(self, swings: Swings, restraint: Restraint) -> Floats:
        diameter = self.journal.diameter
        overlap = _within(self.overlap, (0.0, min(diameter, self.other.diameter)))
        web_modulus = min(self.breadth, _BEARING_BREADTH * diameter) * (self.thickness**2 + overlap**2) / 6
        moment = swings.journal_moment + _SHEAR_ARM * diameter * swings.web_shear
        on_journal = 2 * _ON_JOURNAL / self.journal.polar_modulus * moment
        sharpness = factors.sharpness(_within(self.radius / diameter, (SHARPEST, RADII[1])))
        bending = sharpness * np.maximum(on_journal, _ON_WEB / web_modulus * swings.web_moment)
        return _combined(bending, _ON_TORSION * self._shear(diameter, swings.torque), restraint)

    def _shape_cautions(self) -> list[str]:
        return [self.what] if self.radius else [self.what, "a corner with no fillet"]


def _combined(bending: Floats, shear: Floats, restraint: Restraint) -> Floats:
    """σv² = (σ + σ_added)² + 3τ²."""
    return np.hypot(bending + restraint.added, math.sqrt(3) * shear)


def _within(value: float, limits: tuple[float, float]) -> float:
    return min(max(value, limits[0]), limits[1])


def _is_within(value: float, limits: tuple[float, float]) -> bool:
    return limits[0] - 1e-9 <= value <= limits[1] + 1e-9
