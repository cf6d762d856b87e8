"""Asking a solid where its metal is. Solids are meshes in the crank's frame, and points across it are x + iy."""

import math
from dataclasses import dataclass

import numpy as np
from manifold3d import CrossSection, Manifold
from numpy.typing import ArrayLike, NDArray

from cwgen.dynamics.unbalance import Complexes, Floats
from cwgen.measure.files.mesh import measure_facets
from cwgen.measure.properties import MassProperties

Flags = NDArray[np.bool_]


@dataclass(frozen=True, eq=False)
class RayTarget:
    """The edges of a flat region, for casting many rays at once."""

    starts: Complexes
    ends: Complexes

    @classmethod
    def of(cls, region: CrossSection) -> "RayTarget":
        loops = contours(region) or [np.zeros(0, complex)]
        return cls(np.concatenate(loops), np.concatenate([np.roll(loop, -1) for loop in loops]))

    def crossings(self, angles: ArrayLike, beside: ArrayLike = 0.0) -> tuple[Floats, Floats]:
        """How far out a line first and last crosses an edge; +inf and −inf where it misses.

        The line points along an angle in degrees, and passes `beside` the axis by so many mm.
        """
        start, end = (self._seen(corners, angles, beside) for corners in (self.starts, self.ends))
        crossed = (start.imag > 0) != (end.imag > 0)
        along = start.real + (end.real - start.real) * start.imag / np.where(crossed, start.imag - end.imag, 1.0)
        return along.min(-1, where=crossed, initial=np.inf), along.max(-1, where=crossed, initial=-np.inf)

    def reach(self, angles: ArrayLike, half_width: float) -> Floats:
        """How far out the region reaches within a strip along each angle; −inf where it stays clear."""
        corners = self._seen(self.starts, angles, 0.0)
        within = corners.real.max(-1, where=np.abs(corners.imag) <= half_width, initial=-np.inf)
        return np.max([within, *(self.crossings(angles, side)[1] for side in (-half_width, half_width))], axis=0)

    @staticmethod
    def _seen(corners: Complexes, angles: ArrayLike, beside: ArrayLike) -> Complexes:
        return corners * np.exp(-1j * np.radians(angles))[..., None] - 1j * np.asarray(beside)[..., None]


def contours(region: CrossSection) -> list[Complexes]:
    return [corners[:, 0] + 1j * corners[:, 1] for corners in region.to_polygons()]


def disc(radius: float, centre: complex = 0j, sides: int = 48) -> CrossSection:
    """A polygon with the circle's own area."""
    return CrossSection.circle(radius * same_area(sides), sides).translate((centre.real, centre.imag))


def sector(radius: float, middle: float, span: float) -> CrossSection:
    """From the axis. Both angles are in degrees."""
    corners = np.append(0, radius * np.exp(1j * np.radians(middle + np.linspace(-span, span, 361) / 2)))
    return CrossSection([np.column_stack([corners.real, corners.imag])])


def same_area(sides: int) -> float:
    """How far beyond a circle the corners of a polygon of the same area lie."""
    return math.sqrt(math.tau / sides / math.sin(math.tau / sides))


def prism(region: CrossSection, start: float, end: float) -> Manifold:
    return region.extrude(end - start).translate((0, 0, start))


def between(solid: Manifold, start: float, end: float) -> Manifold:
    return solid.trim_by_plane((0, 0, 1), start).trim_by_plane((0, 0, -1), -end)


def span(solid: Manifold) -> tuple[float, float]:
    """Where it starts and ends along the axis."""
    box = solid.bounding_box()
    return box[2], box[5]


def facets(solid: Manifold) -> Floats:
    """The three corners of each."""
    mesh = solid.to_mesh64()
    return np.asarray(mesh.vert_properties)[:, :3][np.asarray(mesh.tri_verts)]


def across(points: Floats) -> Complexes:
    return points[..., 0] + 1j * points[..., 1]


def outer_radius(solid: Manifold) -> float:
    return float(np.abs(across(np.asarray(solid.to_mesh64().vert_properties))).max(initial=0.0))


def measure_manifold(solid: Manifold, density: float) -> MassProperties:
    mesh = solid.to_mesh64()
    return measure_facets(np.asarray(mesh.vert_properties)[:, :3], np.asarray(mesh.tri_verts), density)
