"""Holes drilled into a rim, toward the axis."""

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from manifold3d import CrossSection, JoinType
from numpy.typing import ArrayLike

from cwgen.dynamics.unbalance import Floats, polar
from cwgen.engine.units import KG_PER_MM3
from cwgen.shop.cutting.cuts import POINT_SLOPE, Cut, Effect, Tool, in_plane, pitch_for, rounded_down, spread
from cwgen.shop.cutting.operations import DrilledHole, Point
from cwgen.shop.cutting.probing import RayTarget, between, prism
from cwgen.shop.cutting.stock import Rim

_STEEPEST = 0.55  # how far the rim may fall away round a mouth, over the distance: a drill would walk off more
_SCAN = np.arange(0.0, 360.0)
_SHALLOWEST = 0.1  # × the bit

# Gauss's points on a unit disc, in rows across the rim, and the share of its area that each stands for.
_ROWS = np.arange(1, 9) * np.pi / 9
_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(10)
_ALONG, _BESIDE = np.cos(_ROWS), np.sin(_ROWS)[:, None] * _NODES
_SHARES = np.sin(_ROWS)[:, None] ** 2 * _WEIGHTS / 9


@dataclass(frozen=True, eq=False)
class RimDrilling:
    """Where one bit may go into one rim.

    All the air in the band of the hole and its wall is projected along the axis, so no oil way is too fine to be seen.
    """

    rim: Rim
    bit: float
    wall: float
    max_depth: float
    _surfaces: dict[float, Floats] = field(default_factory=dict)

    def places(self, spacing: float, first: float) -> list["RimHole"]:
        """The deepest hole at each of a row of places, any of which may be drilled together."""
        if self.bit + 2 * self.wall > self.rim.width + 0.01:
            return []
        depths = self.deepest(_SCAN)
        if not (fits := depths > max(depths.max() / 3, _SHALLOWEST * self.bit)).any():
            return []
        pitch = pitch_for(self.bit + spacing, float((self.rim.section.crossings(_SCAN)[1] - depths)[fits].min()))
        holes = [self.hole(angle, self.max_depth) for angle in _SCAN[spread(_SCAN, fits, pitch, first)].tolist()]
        return [hole for hole in holes if hole]

    def hole(self, angle: float, depth: float) -> "RimHole | None":
        angle = round(angle, 1) % 360
        if (deepest := rounded_down(float(self.deepest(angle)), 2)) < (least := _SHALLOWEST * self.bit):
            return None
        return RimHole(self.rim, angle, min(round(max(depth, least), 2), deepest), self, deepest)

    def deepest(self, angles: ArrayLike) -> Floats:
        """The depth that leaves the wall all round and under the point; 0 where a drill cannot start."""
        outside, forbidden, metal = self._outlines
        reach, surface = self.bit / 2 + self.wall, self.rim.section.crossings(angles)[1].clip(min=0)
        (near, far), (other_near, other_far) = (outside.crossings(angles, side) for side in (-reach, reach))
        mouth = np.minimum(far, other_far).clip(min=0)
        floor = np.max([near, other_near, forbidden.reach(angles, reach)], axis=0) + self.wall
        level = (metal.reach(angles, self.bit / 2) - mouth <= _STEEPEST * reach) & (mouth > self.rim.least_radius)
        return np.where(level & (floor < mouth), np.minimum(surface - floor, self.max_depth), 0.0)

    def surface(self, angle: float) -> Floats:
        """How far out the rim lies over each of Gauss's points on the bit."""
        if angle not in self._surfaces:
            beside = self.bit / 2 * _BESIDE
            heights = np.array(
                [row.crossings(angle, places)[1] for row, places in zip(self._rows, beside, strict=True)]
            )
            self._surfaces[angle] = self.rounded(heights, beside)
        return self._surfaces[angle]

    def rounded(self, heights: ArrayLike, beside: ArrayLike) -> Floats:
        """Heights on the facets of a rim that is round about the axis, moved out to its true face."""
        on_rim = np.hypot(heights, beside) >= self.rim.radius - 1.01 * self.rim.skin[0]
        return np.where(on_rim, np.sqrt(self.rim.radius**2 - np.square(beside)), heights)

    @cached_property
    def _rows(self) -> list[RayTarget]:
        return [RayTarget.of(self.rim.solid.slice(self.rim.z + self.bit / 2 * along)) for along in _ALONG]

    @cached_property
    def _outlines(self) -> tuple[RayTarget, RayTarget, RayTarget]:
        """The hull of the metal that fills the band; what a hole keeps its wall from; and all that it would meet."""
        rim, half = self.rim, self.bit / 2 + self.wall - 0.01
        band = rim.z - half, rim.z + half
        everywhere = CrossSection.square((4 * rim.radius,) * 2, center=True)
        filled = everywhere - (prism(everywhere, *band) - rim.solid).project()
        hollows = filled.hull().offset(-0.003 * rim.radius, JoinType.Miter) - filled
        forbidden = hollows + rim.spared + between(rim.others, *band).project()
        in_the_way = between(rim.solid, rim.z - self.bit / 2, rim.z + self.bit / 2).project()
        return RayTarget.of(filled.hull()), RayTarget.of(forbidden), RayTarget.of(in_the_way)


@dataclass(frozen=True, eq=False)
class RimHole(Cut):
    """Its size is its depth."""

    drilling: RimDrilling
    deepest: float

    @property
    def sizes(self) -> tuple[float, float]:
        return _SHALLOWEST * self.drilling.bit, self.deepest

    @property
    def work(self) -> float:
        return 1.0

    @cached_property
    def mouth(self) -> float:
        return round(float(self.drilling.rounded(self.rim.section.crossings(self.angle)[1], 0.0)), 3)

    @property
    def opening(self) -> tuple[float, float, float]:
        return self.mouth - self.size, self.mouth, self.drilling.bit / 2

    @property
    def tool(self) -> Tool:
        outward, bit = polar(1, self.angle), self.drilling.bit
        length = float(self.drilling.surface(self.angle).max()) - self.mouth + self.size + 0.1 * bit
        return Tool.drill(bit, self._point(self.mouth - self.size), (outward.real, outward.imag, 0), length)

    def at(self, angle: float, size: float) -> "RimHole | None":
        return self.drilling.hole(angle, size)

    def effect_of(self, size: float) -> Effect:
        radius, top = self.drilling.bit / 2, self.drilling.surface(self.angle)
        bottom = np.minimum(self.mouth - size + POINT_SLOPE * radius * np.hypot(_ALONG[:, None], _BESIDE), top)
        masses = -np.pi * radius**2 * _SHARES * (top - bottom) * self.rim.density * KG_PER_MM3
        unbalance = (masses * ((top + bottom) / 2 + 1j * radius * _BESIDE)).sum() * polar(1, self.angle)
        return in_plane(float(masses.sum()), unbalance, self.rim.z)

    def record(self) -> DrilledHole:
        return DrilledHole(
            counterweight=self.rim.number,
            z_mm=round(self.rim.z, 3),
            mass_g=1e3 * self.effect.mass,
            angle_deg=self.angle,
            rim_radius_mm=self.mouth,
            bit_mm=self.drilling.bit,
            depth_mm=self.size,
            direction="radial",
            radius_mm=self.mouth,
            through=False,
            mouth_mm=self._point(self.mouth),
            tip_mm=self._point(self.mouth - self.size),
        )

    def _point(self, radius: float) -> Point:
        place = polar(radius, self.angle)
        return place.real, place.imag, self.rim.z
