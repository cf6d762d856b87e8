"""Joining weights to a crank that came as a mesh."""

from collections.abc import Sequence
from pathlib import Path

import cadquery as cq
import numpy as np
import trimesh
from manifold3d import Manifold, OpType

from cwgen.cad.export import triangles
from cwgen.measure.files.mesh import as_manifold, from_triangles, joined
from cwgen.measure.files.shells import MeshForm

Solids = dict[int, cq.Shape]

_DEFLECTION = 2e-5  # of a solid's size


def is_broken(mesh: trimesh.Trimesh) -> bool:
    return as_manifold(mesh).is_empty()


def outside_of(host: trimesh.Trimesh, solid: cq.Shape) -> MeshForm:
    return form_of(faceted(solid) - as_manifold(host))


def fused(host: trimesh.Trimesh, solids: Sequence[cq.Shape], holes: Sequence[cq.Shape]) -> MeshForm:
    whole = Manifold.batch_boolean([as_manifold(host), *map(faceted, solids)], OpType.Add)
    return form_of(Manifold.batch_boolean([whole, *map(faceted, holes)], OpType.Subtract))


def faceted(solid: cq.Shape) -> Manifold:
    middle, size = solid.Center(), solid.BoundingBox().DiagonalLength
    corners = triangles(solid.translate(middle * -1), _DEFLECTION * size, 0.1)  # STL keeps 7 digits
    return as_manifold(from_triangles(corners + middle.toTuple()))


def form_of(solid: Manifold) -> MeshForm:
    mesh = solid.to_mesh64()
    return MeshForm(trimesh.Trimesh(np.array(mesh.vert_properties[:, :3]), np.array(mesh.tri_verts), process=False))


def write_mesh(path: Path, parts: Sequence[trimesh.Trimesh], mm_in_unit: float) -> None:
    """In the format that the ending names."""
    # Corners that an STL's 7 digits cannot tell apart are merged first, or the file would not be closed.
    grain = 4e-7 * max(float(np.abs(part.vertices).max()) for part in parts)
    whole = joined([form_of(as_manifold(part).as_original().simplify(grain)).mesh for part in parts])
    trimesh.Trimesh(whole.vertices / mm_in_unit, whole.faces, process=False).export(path)
