"""Holes along the axis, into the face of a weight: blind, right through, or filled with heavy metal."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import ClassVar

import numpy as np
from scipy.spatial import KDTree

from cwgen.dynamics.unbalance import Complexes, Floats, polar
from cwgen.engine.units import KG_PER_MM3
from cwgen.shop.cutting.cuts import POINT_SLOPE, Cut, Effect, Tool, in_plane, pitch_for, rounded_down, spread
from cwgen.shop.cutting.operations import DrilledHole, Insert
from cwgen.shop.cutting.probing import Flags, RayTarget, across, facets
from cwgen.shop.cutting.stock import Rim

_FLAT = math.cos(math.radians(20))  # a facet that leans more than this is an edge of the face
_SCAN = np.arange(0.0, 360.0, 2.0)
_RADII = np.linspace(1, 0.3, 57)  # × the rim's radius, from the outside
_GRAIN = 0.004  # × the rim's radius: the distance between points along an edge
# A hole's centre and eight points on its edge, with the share of the area that each stands for. The odd turn keeps
# them off the seams between facets.
_SAMPLES = np.append(1e-6, np.ones(8)) * np.exp(1j * (0.1234 + np.arange(9) * np.pi / 4))
_SHARES = np.append(1 / 2, np.full(8, 1 / 16))


@dataclass(frozen=True, eq=False)
class Column:
    """The metal that a hole would pass through: the z of the two faces at each of its sample points."""

    fronts: Floats
    backs: Floats

    @property
    def span(self) -> tuple[float, float]:
        """Where it is thinnest."""
        return round(float(self.fronts.max()), 3), round(float(self.backs.min()), 3)

    @property
    def length(self) -> float:
        return round(self.span[1] - self.span[0], 3)


@dataclass(frozen=True, eq=False)
class Face:
    """A weight seen along the axis. Every steep facet is an edge: rim, chamfer, step, oil way, slug and bolt alike."""

    rim: Rim

    def places(self, reach: float, distance: float, first: float) -> Iterator[tuple[float, float]]:
        """The angles and radii of a row of outermost points, `distance` apart and `reach` from every edge."""
        free = self._clearances >= reach
        radii = np.where(free.any(axis=1), self.rim.radius * _RADII[free.argmax(axis=1)], 0.0)
        if (fits := radii > 0.75 * radii.max()).any():
            usual = float(np.median(radii[fits]))
            chosen = spread(_SCAN, fits & (radii > 0.9 * usual), pitch_for(distance, usual), first)
            yield from zip(_SCAN[chosen].tolist(), radii[chosen].tolist(), strict=True)

    def find(self, angle: float, radius: float, diameter: float, wall: float) -> tuple[float, float, Column] | None:
        """The nearest safe radius, at or a little within this one; the mm that it has to spare; and its metal."""
        radii = round(radius, 1) - np.arange(0, 0.03 * self.rim.radius + 0.1, 0.1)
        spare = self._clearance(radii * polar(1, angle)) - diameter / 2 - wall
        safe = np.flatnonzero((spare >= 0) & (radii > self.innermost(angle)))
        if not len(safe) or not (column := self._column(polar(radii[safe[0]], angle), diameter / 2)):
            return None
        return round(float(radii[safe[0]]), 1), float(spare[safe[0]]), column

    def innermost(self, angle: float) -> float:
        """The radius at which the stock begins."""
        return float(self._spared.crossings(angle)[1])

    def _clearance(self, points: Complexes) -> Floats:
        distances = self._edges.query(np.column_stack([points.real, points.imag]))[0]
        return np.sqrt(np.maximum(distances**2 - (_GRAIN * self.rim.radius / 2) ** 2, 0))

    def _column(self, centre: complex, radius: float) -> Column | None:
        """None unless each line along the axis meets the weight's two faces, with air before and after."""
        corners, own, (left, right, bottom, top) = self._flats
        near = (left < centre.real + radius) & (right > centre.real - radius)
        near &= (bottom < centre.imag + radius) & (top > centre.imag - radius)
        seen = across(corners[near]) - (centre + radius * _SAMPLES)[:, None, None]
        weights = (np.roll(seen, -1, axis=2).conj() * np.roll(seen, 1, axis=2)).imag
        hit = (weights > 0).all(axis=2) | (weights < 0).all(axis=2)
        if (hit.sum(axis=1) != 2).any() or (hit & ~own[near]).any():
            return None
        z = ((weights * corners[near][..., 2]).sum(axis=2)[hit] / weights.sum(axis=2)[hit]).reshape(-1, 2)
        column, (start, end) = Column(z.min(axis=1), z.max(axis=1)), self.rim.window
        is_open = start + 1e-3 < z.min() and z.max() < end - 1e-3
        return column if is_open and column.length > self.rim.width / 2 else None

    @cached_property
    def _spared(self) -> RayTarget:
        return RayTarget.of(self.rim.spared)

    @cached_property
    def _facets(self) -> tuple[Floats, Flags, Flags]:
        """Those of every body; which are the weight's own; and which are flat."""
        own = facets(self.rim.solid)
        corners = np.concatenate([own, facets(self.rim.others)])
        normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
        sizes = np.linalg.norm(normals, axis=1)
        real = sizes > 1e-9 * self.rim.radius**2  # a sliver may face any way
        flat = np.abs(normals[:, 2]) > _FLAT * sizes
        return corners[real], (np.arange(len(corners)) < len(own))[real], flat[real]

    @cached_property
    def _flats(self) -> tuple[Floats, Flags, tuple[Floats, ...]]:
        corners, own, flat = self._facets
        x, y = corners[flat][..., 0], corners[flat][..., 1]
        return corners[flat], own[flat], (x.min(axis=1), x.max(axis=1), y.min(axis=1), y.max(axis=1))

    @cached_property
    def _edges(self) -> KDTree:
        corners, _, flat = self._facets
        steep, grain = across(corners[~flat]), _GRAIN * self.rim.radius
        starts = np.append(steep.ravel(), self._spared.starts)
        runs = np.append(np.roll(steep, 1, axis=1).ravel(), self._spared.ends) - starts
        counts = (np.abs(runs) / grain).astype(int) + 1
        shares = (np.arange(counts.sum()) - np.repeat(counts.cumsum() - counts, counts)) / np.repeat(counts, counts)
        points = np.unique((np.repeat(starts, counts) + shares * np.repeat(runs, counts)).round(3))
        return KDTree(np.column_stack([points.real, points.imag]), balanced_tree=False, compact_nodes=False)

    @cached_property
    def _clearances(self) -> Floats:
        """From the nearest edge, at each angle (rows) and radius; 0 outside the stock."""
        radii, found = self.rim.radius * _RADII, np.zeros((len(_SCAN), len(_RADII)))
        outer, inner = (outline.crossings(_SCAN)[1][:, None] for outline in (self.rim.section, self._spared))
        within = (inner < radii) & (radii < outer) & (outer > self.rim.least_radius)
        found[within] = self._clearance((np.exp(1j * np.radians(_SCAN))[:, None] * radii)[within])
        return found


@dataclass(frozen=True, eq=False)
class FaceDrilling:
    """Where holes of one diameter may go into one face."""

    face: Face
    diameter: float
    wall: float
    max_depth: float
    slug_density: float = 0.0

    def bores(self, spacing: float, first: float) -> list["ThroughHole"]:
        return [bore for place in self._places(spacing, first) if (bore := self.bore(*place))]

    def blind_holes(self, spacing: float, first: float) -> list["BlindHole"]:
        return [hole for place in self._places(spacing, first) if (hole := self.blind_hole(*place, math.inf))]

    def bore(self, angle: float, radius: float) -> "ThroughHole | None":
        angle = round(angle, 1) % 360
        if not (found := self.face.find(angle, radius, self.diameter, self.wall)) or found[2].length > self.max_depth:
            return None
        return ThroughHole(self.face.rim, angle, found[0], self, found[2], found[1])

    def blind_hole(self, angle: float, radius: float, depth: float) -> "BlindHole | None":
        angle, least = round(angle, 1) % 360, math.ceil(100 * POINT_SLOPE * self.diameter / 2) / 100
        if not (found := self.face.find(angle, radius, self.diameter, self.wall)):
            return None
        if (deepest := rounded_down(min(found[2].length - self.wall, self.max_depth), 2)) < least:
            return None
        depth = round(min(max(depth, least), deepest), 2)
        return BlindHole(self.face.rim, angle, depth, self, found[2], found[0], (least, deepest))

    def _places(self, spacing: float, first: float) -> list[tuple[float, float]]:
        rim = self.face.rim
        if max(rim.room) < rim.width:  # neither a drill nor a slug could be got in beside it
            return []
        return list(self.face.places(self.diameter / 2 + self.wall, self.diameter + spacing, first))


@dataclass(frozen=True, eq=False)
class FaceHole(Cut):
    drilling: FaceDrilling
    column: Column

    @property
    def radius(self) -> float:
        return self.size

    @property
    def centre(self) -> complex:
        return polar(self.radius, self.angle)

    @property
    def work(self) -> float:
        return (1.0 if self.rim.suits_axial_holes else 3.0) * self._awkwardness

    @property
    def opening(self) -> tuple[float, float, float]:
        return self.radius, self.radius, self.drilling.diameter / 2

    @property
    def mouth(self) -> float:
        return round(float((self.column.fronts if self.rim.inward > 0 else self.column.backs)[0]), 3)

    def hole(self, depth: float, through: bool) -> DrilledHole:
        x, y = self.centre.real, self.centre.imag
        return DrilledHole(
            counterweight=self.rim.number,
            z_mm=self.mouth,
            mass_g=1e3 * self.effect.mass,
            angle_deg=self.angle,
            rim_radius_mm=round(float(self.rim.section.crossings(self.angle)[1]), 2),
            bit_mm=self.drilling.diameter,
            depth_mm=depth,
            direction="axial",
            radius_mm=self.radius,
            through=through,
            mouth_mm=(x, y, self.mouth),
            tip_mm=(x, y, self.mouth + self.rim.inward * depth),
        )

    @property
    def _awkwardness(self) -> float:
        """The end weights are the easiest to reach."""
        return 1.0 if math.inf in self.rim.room else 1.3

    def _mass(self, length: float, density: float) -> float:
        return math.pi / 4 * self.drilling.diameter**2 * length * density * KG_PER_MM3


@dataclass(frozen=True, eq=False)
class ThroughHole(FaceHole):
    """Right through, and open or filled. It comes whole, so its size is the radius at which it stands."""

    spare: float  # mm that it could move any way

    whole: ClassVar[bool] = True

    @property
    def sizes(self) -> tuple[float, float]:
        drilling = self.drilling
        innermost = drilling.face.innermost(self.angle) + drilling.diameter / 2 + drilling.wall + 0.2
        return min(max(0.7 * self.size, innermost), self.size), self.size + self.spare

    @property
    def work(self) -> float:
        return 5.0 * self._awkwardness if self.drilling.slug_density else super().work

    @property
    def tool(self) -> Tool:
        start, end = self.rim.window
        faces = (start + self.column.fronts.min()) / 2, (end + self.column.backs.max()) / 2
        return Tool.rod(self.drilling.diameter, self.centre, *faces)

    @property
    def filling(self) -> tuple[Tool, float] | None:
        density = self.drilling.slug_density
        return (Tool.rod(self.drilling.diameter, self.centre, *self.column.span), density) if density else None

    def at(self, angle: float, size: float) -> "ThroughHole | None":
        return self.drilling.bore(angle, size)

    def effect_of(self, size: float) -> Effect:
        centre, fronts, backs = polar(size, self.angle), self.column.fronts, self.column.backs
        removed = self._mass(1.0, self.rim.density) * _SHARES * (backs - fronts)
        unbalances = removed * (centre + self.drilling.diameter / 2 * _SAMPLES)
        added = self._mass(self.column.length, self.drilling.slug_density)
        slug = in_plane(added, added * centre, sum(self.column.span) / 2)
        return Effect(added - removed.sum(), slug.moments - [unbalances.sum(), unbalances @ (fronts + backs) / 2])

    def record(self) -> DrilledHole | Insert:
        if not self.drilling.slug_density:
            return self.hole(round(float(self.column.backs[0] - self.column.fronts[0]), 3), through=True)
        return Insert(
            counterweight=self.rim.number,
            z_mm=sum(self.column.span) / 2,
            mass_g=1e3 * self.effect.mass,
            angle_deg=self.angle,
            radius_mm=self.size,
            diameter_mm=self.drilling.diameter,
            length_mm=self.column.length,
            density_kg_m3=self.drilling.slug_density,
        )


@dataclass(frozen=True, eq=False)
class BlindHole(FaceHole):
    """Its size is its depth."""

    distance: float  # from the axis
    depths: tuple[float, float]

    @property
    def radius(self) -> float:
        return self.distance

    @property
    def sizes(self) -> tuple[float, float]:
        return self.depths

    @property
    def tool(self) -> Tool:
        tip, back = self.mouth + self.rim.inward * self.size, self.rim.window[self.rim.inward < 0]
        length = abs(tip - back) - POINT_SLOPE * self.drilling.diameter / 2
        return Tool.drill(
            self.drilling.diameter, (self.centre.real, self.centre.imag, tip), (0, 0, -self.rim.inward), length
        )

    def at(self, angle: float, size: float) -> "BlindHole | None":
        return self.drilling.blind_hole(angle, self.distance, size)

    def effect_of(self, size: float) -> Effect:
        length = size - POINT_SLOPE * self.drilling.diameter / 3  # of a flat-ended hole of the same volume
        mass = -self._mass(length, self.rim.density)
        return in_plane(mass, mass * self.centre, self.mouth + self.rim.inward * length / 2)

    def record(self) -> DrilledHole:
        return self.hole(self.size, through=False)
