"""The cylindrical faces and the edges of a solid, read from its surfaces and curves."""

from collections.abc import Iterator
from dataclasses import dataclass

import cadquery as cq
import numpy as np
from OCP.BRep import BRep_Tool
from OCP.BRepAdaptor import BRepAdaptor_Curve, BRepAdaptor_Surface
from OCP.GeomAbs import GeomAbs_CurveType, GeomAbs_SurfaceType
from OCP.gp import gp_Pnt, gp_Vec
from OCP.TopAbs import TopAbs_Orientation

from cwgen.dynamics.unbalance import Floats
from cwgen.measure.rounds import Round, frame_along

_NEVER_CYLINDERS = tuple(getattr(GeomAbs_SurfaceType, f"GeomAbs_{k}") for k in ("Plane", "Cone", "Sphere", "Torus"))
_SPLINE_FIT = 2e-3  # × radius; some exporters only approximate a circle
_PARALLEL = 1e-3  # radians


@dataclass(frozen=True, eq=False)
class Patch:
    """A cylindrical face, or a part of one."""

    direction: Floats
    through: Floats
    radius: float
    convex: bool
    grid: Floats  # u × v points that span it

    @property
    def area(self) -> float:
        return self._seen(frame_along(self.direction), 0).area

    def along(self, axes: Floats, body: int) -> Round | None:
        return self._seen(axes, body) if np.abs(axes[:2] @ self.direction).max() < _PARALLEL else None

    def _seen(self, axes: Floats, body: int) -> Round:
        middle = self.through + (self.grid.mean(axis=(0, 1)) - self.through) @ self.direction * self.direction
        x, y, z = np.moveaxis(self.grid @ axes.T, -1, 0)
        centre = complex(*axes[:2] @ middle)
        angles = np.unwrap(np.unwrap(np.angle(x + 1j * y - centre), axis=0), axis=1)
        first, arc, start, end = float(angles.min()), float(np.ptp(angles)), float(z.min()), float(z.max())
        return Round(body, centre, self.radius, start, end, first, arc, arc * self.radius * (end - start), self.convex)


def cylindrical_patches(solid: cq.Shape) -> Iterator[Patch]:
    for face in solid.Faces():
        surface = BRepAdaptor_Surface(face.wrapped)
        if surface.GetType() in _NEVER_CYLINDERS:
            continue
        if surface.GetType() == GeomAbs_SurfaceType.GeomAbs_Cylinder:
            cylinder, (points, normals) = surface.Cylinder(), _sampled(surface, 5, 2)
            axis = np.array(cylinder.Axis().Direction().Coord()), np.array(cylinder.Location().Coord())
            found: tuple[Floats, Floats, float] | None = (*axis, cylinder.Radius())
        elif _common_perpendicular(_sampled(surface, 4, 4)[1]) is not None:  # a few points rule out most splines
            points, normals = _sampled(surface, 9, 9)
            found = _cylinder_through(points, normals)
        else:
            continue
        if found:
            outward = np.sum((points - found[1]) * normals) > 0
            reversed_face = face.wrapped.Orientation() == TopAbs_Orientation.TopAbs_REVERSED
            yield Patch(*found, bool(outward != reversed_face), points)


def wires_of(solid: cq.Shape) -> Floats:
    pieces = [np.zeros((0, 2, 3))]
    for edge in solid.Edges():
        if not BRep_Tool.Degenerated_s(edge.wrapped):
            curve = BRepAdaptor_Curve(edge.wrapped)
            count = 3 if curve.GetType() == GeomAbs_CurveType.GeomAbs_Line else 13
            steps = np.linspace(curve.FirstParameter(), curve.LastParameter(), count).tolist()
            points = np.array([curve.Value(step).Coord() for step in steps])
            pieces.append(np.stack([points[:-1], points[1:]], axis=1))
    return np.concatenate(pieces)


def _sampled(surface: BRepAdaptor_Surface, rows: int, columns: int) -> tuple[Floats, Floats]:
    """Points and unit normals on a grid over the face; a normal is zero where the surface has none."""
    point, along_u, along_v, samples = gp_Pnt(), gp_Vec(), gp_Vec(), []
    for u in np.linspace(surface.FirstUParameter(), surface.LastUParameter(), rows).tolist():
        for v in np.linspace(surface.FirstVParameter(), surface.LastVParameter(), columns).tolist():
            surface.D1(u, v, point, along_u, along_v)
            samples.append((point.Coord(), along_u.Crossed(along_v).Coord()))
    points, normals = np.moveaxis(np.reshape(samples, (rows, columns, 2, 3)), 2, 0)
    return points, normals / np.maximum(np.linalg.norm(normals, axis=-1, keepdims=True), 1e-300)


def _common_perpendicular(normals: Floats) -> Floats | None:
    """The one direction that all the normals are square to: a plane has many, and a doubly curved face none."""
    _, spread, directions = np.linalg.svd(normals.reshape(-1, 3), full_matrices=False)
    return directions[2] if spread[2] < _SPLINE_FIT * spread[0] < 0.1 * spread[1] else None


def _cylinder_through(points: Floats, normals: Floats) -> tuple[Floats, Floats, float] | None:
    """Its direction, a point on its axis and its radius, if the points lie on one."""
    if (direction := _common_perpendicular(normals)) is None:
        return None
    middle, axes = points.mean(axis=(0, 1)), frame_along(direction)
    across = (points - middle).reshape(-1, 3) @ axes[:2].T
    terms = np.column_stack([2 * across, np.ones(len(across))])
    centre = np.linalg.lstsq(terms, (across**2).sum(axis=1), rcond=None)[0][:2]
    radii = np.linalg.norm(across - centre, axis=1)
    if np.ptp(radii) > 2 * _SPLINE_FIT * min(radii.mean(), np.ptp(across, axis=0).max()):
        return None
    return direction, middle + centre @ axes[:2], float(radii.mean())
