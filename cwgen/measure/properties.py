"""Mass, centroid and inertia of a measured body, and the unbalance that they amount to."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from cwgen.dynamics.grades import GRADES, Allowance
from cwgen.dynamics.unbalance import Complexes, Floats, Unbalances, angle_of
from cwgen.engine.units import KG_PER_MM3
from cwgen.records import Record

G_MM_PER_OZ_IN = 28.349523125 * 25.4


@dataclass(frozen=True, eq=False)
class MassProperties(Record):
    """The tensor is about the centroid, with Ixy = −∫xy dm."""

    mass_kg: float
    centroid_mm: Floats
    inertia_kg_mm2: Floats

    @classmethod
    def of_volume(cls, volume: float, centroid: Floats, inertia: Floats, density: float) -> "MassProperties":
        return cls(float(volume * density * KG_PER_MM3), centroid, inertia * density * KG_PER_MM3)

    @classmethod
    def total(cls, parts: Sequence["MassProperties"]) -> "MassProperties":
        mass = sum(part.mass_kg for part in parts)
        centroid = np.sum([part.mass_kg * part.centroid_mm for part in parts], axis=0) / mass
        return cls(mass, centroid, np.sum([part.about(centroid) for part in parts], axis=0))

    def __mul__(self, factor: float) -> "MassProperties":
        """At this many times the density; a negative factor makes it a hollow."""
        return MassProperties(self.mass_kg * factor, self.centroid_mm, self.inertia_kg_mm2 * factor)

    def about(self, point: Floats) -> Floats:
        arm = self.centroid_mm - point
        return self.inertia_kg_mm2 + self.mass_kg * (arm @ arm * np.eye(3) - np.outer(arm, arm))

    def in_frame(self, origin: Floats, axes: Floats) -> "MassProperties":
        """Seen from a frame whose x, y and z are the rows of `axes`."""
        return MassProperties(self.mass_kg, axes @ (self.centroid_mm - origin), axes @ self.inertia_kg_mm2 @ axes.T)

    @property
    def polar_inertia(self) -> float:
        """About the z axis."""
        return float(self.about(np.zeros(3))[2, 2])

    @property
    def moments(self) -> Complexes:
        """About the z axis: ∫(x + iy)dm and ∫z(x + iy)dm."""
        return np.array([self.unbalances().static(), self.unbalances().couple(0.0)])

    def unbalances(self) -> Unbalances:
        """About the z axis: m·(x + iy) at the centroid, and the couple −(Ixz + i·Iyz) as an opposed pair."""
        x, y, z = self.centroid_mm
        couple = -complex(*self.inertia_kg_mm2[:2, 2])
        return Unbalances.at([z, z - 50, z + 50], [self.mass_kg * complex(x, y), -couple / 100, couple / 100])


@dataclass(frozen=True)
class PlaneUnbalance(Record):
    z_mm: float
    unbalance_g_mm: float
    unbalance_oz_in: float
    angle_deg: float

    @classmethod
    def of(cls, z: float, kg_mm: complex) -> "PlaneUnbalance":
        return cls(z, 1e3 * abs(kg_mm), 1e3 * abs(kg_mm) / G_MM_PER_OZ_IN, angle_of(kg_mm))


def in_two_planes(unbalances: Unbalances, planes: tuple[float, float]) -> tuple[PlaneUnbalance, ...]:
    return tuple(map(PlaneUnbalance.of, planes, unbalances.in_planes(*planes)))


def quality(
    unbalances: Unbalances, rotor: MassProperties, planes: tuple[float, float], rpm: float, static_only: bool = False
) -> tuple[float, float | None]:
    """The G in mm/s at which the rotor is just within tolerance, and the finest standard grade that it meets."""
    at_g1 = Allowance(grade=1.0, rpm=rpm).for_rotor(rotor.mass_kg, float(rotor.centroid_mm[2]), planes, static_only)
    assert at_g1  # it has a grade and a speed
    reached = at_g1.usage(unbalances)
    return reached, next((grade for grade in GRADES if reached <= grade), None)
