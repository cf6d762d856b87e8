"""Reading, mending and measuring meshes with trimesh."""

from collections.abc import Sequence
from pathlib import Path

import manifold3d
import numpy as np
import trimesh
from numpy.typing import NDArray

from cwgen.dynamics.unbalance import Floats
from cwgen.engine.limits import MAX_TRIANGLES
from cwgen.errors import InputError
from cwgen.findings import Finding
from cwgen.measure.properties import MassProperties


def read_meshes(path: Path) -> list[tuple[str, trimesh.Trimesh]]:
    """Each named part of the file, in place and in the file's own unit, which `units` names where it is known."""
    try:
        scene = trimesh.load_scene(path, file_type=path.suffix[1:].lower(), process=False, skip_materials=True)
        nodes = [(node, *scene.graph[node]) for node in scene.graph.nodes_geometry]
    except Exception as error:  # each format's parser raises its own
        raise InputError(
            Finding(
                "cannot-read",
                "{path} cannot be read as {suffix}: {error}",
                "Export it again",
                path=path,
                suffix=path.suffix[1:].upper(),
                error=str(error)[:100],
            )
        ) from error
    parts = [(node, place, scene.geometry[key]) for node, place, key in nodes]
    parts = [part for part in parts if isinstance(part[2], trimesh.Trimesh) and len(part[2].faces)]
    count = sum(len(mesh.faces) for _, _, mesh in parts)
    if not count:
        raise InputError(
            Finding(
                "no-triangles",
                "{path} holds no triangles: it is empty, cut short or of another format",
                "Export it again",
                path=path,
            )
        )
    if count > MAX_TRIANGLES:
        raise InputError(
            Finding(
                "too-many-triangles",
                "{path} has {count:,} triangles, and the limit is {max_triangles:,}",
                "Export it coarser",
                path=path,
                count=count,
                max_triangles=MAX_TRIANGLES,
            )
        )
    meshes = []
    for node, place, mesh in parts:
        if mesh.faces.max() >= len(mesh.vertices) or not (np.abs(mesh.vertices) < 1e12).all():
            raise InputError(
                Finding(
                    "damaged-mesh",
                    "{path} is damaged: some corners are missing or not numbers",
                    "Export it again",
                    path=path,
                )
            )
        mirrored = np.linalg.det(place) < 0
        placed = welded(trimesh.transform_points(mesh.vertices, place), mesh.faces[:, :: -1 if mirrored else 1])
        placed.units = str(mesh.units or scene.units)
        meshes.append((str(node), placed))
    return meshes


def from_triangles(corners: Floats) -> trimesh.Trimesh:
    return welded(corners.reshape(-1, 3), np.arange(corners.size // 3).reshape(-1, 3))


def joined(meshes: Sequence[trimesh.Trimesh]) -> trimesh.Trimesh:
    return trimesh.Trimesh(
        *trimesh.util.append_faces([m.vertices for m in meshes], [m.faces for m in meshes]), process=False
    )


def welded(vertices: Floats, faces: NDArray[np.int64], grain: float = 1e-9) -> trimesh.Trimesh:
    """With corners joined that are equal to `grain` of its size, and without the empty facets of drill points."""
    rows = np.array(vertices.T, float, order="C")  # NumPy is several times quicker along a row
    rows -= rows.min(axis=1, keepdims=True)
    x, y, z = np.round(rows * (1 / (grain * (rows.max() or 1.0)))).astype(np.uint64)
    across = x << np.uint64(32) | y
    order = np.lexsort((z, across))
    fresh = np.concatenate([[True], (np.diff(across[order]) | np.diff(z[order])) != 0])
    renumbered = np.empty(len(order), np.int64)
    renumbered[order] = np.cumsum(fresh) - 1
    faces = renumbered[faces]
    whole = (faces != np.roll(faces, 1, axis=1)).all(axis=1)
    return trimesh.Trimesh(vertices[order[fresh]], faces[whole], process=False)


def measure_mesh(mesh: trimesh.Trimesh, density: float) -> MassProperties:
    """Only meaningful for a closed mesh; trimesh answers for any."""
    return measure_facets(np.asarray(mesh.vertices), np.asarray(mesh.faces), density)


def measure_facets(vertices: Floats, faces: NDArray[np.integer], density: float) -> MassProperties:
    if not len(faces):
        return MassProperties(0.0, np.zeros(3), np.zeros((3, 3)))
    middle = (vertices.min(axis=0) + vertices.max(axis=0)) / 2  # integrating about a far origin would lose digits
    found = trimesh.triangles.mass_properties((vertices - middle)[faces])
    return MassProperties.of_volume(found.volume, found.center_mass + middle, np.asarray(found.inertia), density)


def edge_faults(mesh: trimesh.Trimesh) -> tuple[int, int, int]:
    """How many edges are open, how many join facets of opposite winding, and how many join more than two."""
    start, end = mesh.faces.ravel(), np.roll(mesh.faces, -1, axis=1).ravel()
    keys = np.sort(2 * (np.minimum(start, end) * len(mesh.vertices) + np.maximum(start, end)) + (start < end))
    firsts = np.flatnonzero(np.diff(keys >> 1, prepend=-1))
    uses, rising = np.diff(firsts, append=len(keys)), np.add.reduceat(keys & 1, firsts)
    return int((uses % 2).sum()), int((2 * rising != uses).sum()), int((uses > 2).sum())


def as_manifold(mesh: trimesh.Trimesh) -> manifold3d.Manifold:
    """For booleans and sections; empty if the mesh is not a manifold."""
    return manifold3d.Manifold(manifold3d.Mesh64(np.array(mesh.vertices), np.array(mesh.faces, np.uint64)))
