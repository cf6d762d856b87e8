"""The round faces of a mesh, which has only facets: fitted, where a solid's are read."""

import math
from collections.abc import Iterator

import numpy as np
import trimesh
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components

from cwgen.dynamics.unbalance import Complexes, Floats
from cwgen.measure.rounds import Round, closed

_SIDEWAYS = 0.1  # the most that a round face's normal may lean along the axis
_SMOOTH = math.cos(math.radians(35))  # between neighbouring facets of one face
_MOST_FACES = 1500


def likely_directions(mesh: trimesh.Trimesh) -> list[tuple[Floats, float]]:
    """The normals that most flat area shares, each with that area: in a crank, first the web faces'."""
    largest = np.argsort(-mesh.area_faces)[:20_000]
    normals, areas, found = mesh.face_normals[largest], mesh.area_faces[largest], []
    samples = np.vstack([normals[:100], normals[:: max(len(normals) // 300, 1)]])
    alike = np.abs(samples @ normals.T) > 1 - 1e-7
    for _ in range(3):
        members = alike[(alike @ areas).argmax()]
        if area := float(areas[members].sum()):
            normal = (np.sign(normals[members] @ normals[members][0]) * areas[members]) @ normals[members]
            found.append((normal / np.linalg.norm(normal), area))
        areas = areas * ~members
    return found


def fitted_rounds(mesh: trimesh.Trimesh, axes: Floats, body: int) -> Iterator[Round]:
    """The smooth patches that run along the third of `axes` and fit a circle."""
    chosen = np.flatnonzero(np.abs(mesh.face_normals @ axes[2]) < _SIDEWAYS)
    if not len(chosen):
        return
    faces, normals, areas = np.asarray(mesh.faces)[chosen], mesh.face_normals[chosen] @ axes.T, mesh.area_faces[chosen]
    labels = _smooth_patches(faces, normals)
    order = np.argsort(labels, kind="stable")
    patches = np.split(order, np.flatnonzero(np.diff(labels[order])) + 1)
    points = np.asarray(mesh.vertices) @ axes.T
    across, sizes = points[:, 0] + 1j * points[:, 1], np.bincount(labels, areas)
    for patch in (patches[label] for label in np.argsort(-sizes)[:_MOST_FACES] if len(patches[label]) >= 4):
        corners, owners = np.unique(faces[patch].ravel(), return_inverse=True)
        if not (circle := _circle(across[corners], np.bincount(owners, np.repeat(areas[patch], 3)).astype(float))):
            continue
        centre, radius, kept = circle
        angles = np.sort(np.angle(across[corners[kept]] - centre))
        gaps = np.diff(angles, append=angles[0] + math.tau)
        arc = closed(math.tau - float(gaps.max()))
        spokes = across[faces[patch]] - centre
        steps = np.abs(np.angle(spokes * np.roll(spokes, 1, axis=1).conj())).max(axis=1)
        outward = (spokes[:, 0].conj() * (normals[patch, 0] + 1j * normals[patch, 1])).real @ areas[patch]
        z, area = points[corners[kept], 2], float(areas[patch].sum())
        first, sag = float(angles[(gaps.argmax() + 1) % len(angles)]), float(steps**2 @ areas[patch] / (6 * area))
        if arc > math.radians(8) and area > 0.1 * arc * radius * np.ptp(z):  # not the flank of a slanting hole
            yield Round(body, centre, radius, float(z.min()), float(z.max()), first, arc, area, bool(outward > 0), sag)


def _smooth_patches(faces: np.ndarray, normals: Floats) -> np.ndarray:
    start, end = faces.ravel(), np.roll(faces, -1, axis=1).ravel()
    keys = np.minimum(start, end) * (faces.max() + 1) + np.maximum(start, end)
    order = np.argsort(keys)
    shared = np.flatnonzero(np.diff(keys[order]) == 0)
    one, other = order[shared] // 3, order[shared + 1] // 3
    smooth = np.einsum("ij,ij->i", normals[one], normals[other]) > _SMOOTH
    links = coo_matrix((np.ones(smooth.sum(), bool), (one[smooth], other[smooth])), (len(faces), len(faces)))
    return connected_components(links, directed=False)[1]


def _circle(points: Complexes, areas: Floats) -> tuple[complex, float, np.ndarray] | None:
    """The least-squares circle and the points on it, refitted without strays.

    Points count by the area round them: a fillet's first facets may hold most of the points, but little area.
    """
    middle, kept = points.mean(), np.ones(len(points), bool)
    local = points - middle
    terms = np.column_stack([2 * local.real, 2 * local.imag, np.ones(len(local)), np.abs(local) ** 2])
    terms *= np.sqrt(areas)[:, None]
    for _ in range(12):
        (x, y, offset), _, rank, spread = np.linalg.lstsq(terms[kept, :3], terms[kept, 3], rcond=None)
        if rank < 3 or spread[-1] < 1e-5 * spread[0]:
            return None
        radius = math.sqrt(offset + x**2 + y**2)
        misses = np.abs(np.abs(local - complex(x, y)) - radius)
        usual, large = np.quantile(misses, (0.5, 0.8), weights=areas, method="inverted_cdf")
        before, kept = kept, misses <= max(3 * usual, 1e-6 * radius)
        if (kept == before).all():
            break
    if large > 5e-3 * radius:
        return None
    return complex(x, y) + complex(middle), radius, misses <= max(5 * usual, 1e-5 * radius)
