"""The work of a correction, as the user gets it. Places are in the crank's frame."""

import math
from dataclasses import dataclass

from manifold3d import CrossSection

from cwgen.dynamics.unbalance import polar
from cwgen.records import Record
from cwgen.shop.cutting.probing import disc

Point = tuple[float, float, float]


@dataclass(frozen=True)
class Operation(Record):
    counterweight: int  # counted along the axis
    z_mm: float
    mass_g: float  # added; negative when removed

    @property
    def footprint(self) -> CrossSection:
        """The opening that it leaves in the weight, seen along the axis."""
        return CrossSection()


@dataclass(frozen=True)
class DrilledHole(Operation):
    """Drilled with a 118° point, to which the depth is counted from the mouth."""

    angle_deg: float
    rim_radius_mm: float  # of the weight at this angle
    bit_mm: float
    depth_mm: float
    direction: str  # radial, into the rim; or axial, into the face at `z_mm`
    radius_mm: float  # of the mouth
    through: bool
    mouth_mm: Point
    tip_mm: Point
    old_depth_mm: float = 0.0  # of an old hole that is deepened, whose `mass_g` is just what that takes

    @property
    def footprint(self) -> CrossSection:
        if self.direction == "axial":
            return disc(self.bit_mm / 2, polar(self.radius_mm, self.angle_deg))
        slot = CrossSection.square((self.depth_mm, self.bit_mm))
        return slot.translate((math.hypot(*self.tip_mm[:2]), -self.bit_mm / 2)).rotate(self.angle_deg)


@dataclass(frozen=True)
class Turning(Operation):
    from_radius_mm: float
    to_radius_mm: float
    width_mm: float


@dataclass(frozen=True)
class Insert(Operation):
    """A heavy-metal slug in a hole right through the weight, along the axis."""

    angle_deg: float
    radius_mm: float
    diameter_mm: float
    length_mm: float
    density_kg_m3: float

    @property
    def centre(self) -> complex:
        return polar(self.radius_mm, self.angle_deg)

    @property
    def footprint(self) -> CrossSection:
        return disc(self.diameter_mm / 2, self.centre)
