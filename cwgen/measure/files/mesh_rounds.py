"""The round faces of a mesh, which has only facets: fitted, where a solid's are read."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import trimesh
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components

from cwgen.dynamics.unbalance import Complexes, Floats
from cwgen.measure.rounds import Round, closed

_SIDEWAYS = 0.1  # the most that a round face's normal may lean along the axis
_SMOOTH = math.cos(math.radians(35))  # between neighbouring facets of one face
_MOST_FACES = 1500
_FIT, _ON_CIRCLE = 5e-3, 2e-3  # × the radius: how far corners may stray from a patch's circle, and from a trial one
_LEAST_SHARE = 2e-3  # of a body's surface: a smaller face is not sought within a patch
_MOST_PEELED, _TRIES = 24, 8
_LEAST_PEELED_ARC = math.radians(60)  # any curve fits a circle over less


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
    """The smooth patches that run along the third of `axes` and fit a circle, and the round parts of the others."""
    chosen = np.flatnonzero(np.abs(mesh.face_normals @ axes[2]) < _SIDEWAYS)
    if not len(chosen):
        return
    points, normals = np.asarray(mesh.vertices) @ axes.T, mesh.face_normals[chosen] @ axes.T
    across, faces = points[:, 0] + 1j * points[:, 1], np.asarray(mesh.faces)[chosen]
    sides = _Facets(across, points[:, 2], faces, normals, mesh.area_faces[chosen])
    for patch in sides.smooth_patches():
        if face := _fitted(patch, body):
            yield face
        rest = patch.only(~patch.lie_on(face.centre, face.radius, _FIT)) if face else patch
        if rest.area > max(_LEAST_SHARE * mesh.area, 0.03 * patch.area):
            yield from _peeled(rest, body, _LEAST_SHARE * mesh.area)


@dataclass(frozen=True, eq=False)
class _Facets:
    """Some of a mesh's facets, seen along an axis. `across` and `z` hold all the mesh's corners."""

    across: Complexes
    z: Floats
    faces: np.ndarray
    normals: Floats
    areas: Floats

    @property
    def area(self) -> float:
        return float(self.areas.sum())

    def only(self, chosen: np.ndarray) -> "_Facets":
        return _Facets(self.across, self.z, self.faces[chosen], self.normals[chosen], self.areas[chosen])

    def smooth_pairs(self) -> tuple[np.ndarray, np.ndarray]:
        """The facets either side of each edge that is no corner."""
        start, end = self.faces.ravel(), np.roll(self.faces, -1, axis=1).ravel()
        keys = np.minimum(start, end) * len(self.z) + np.maximum(start, end)
        order = np.argsort(keys)
        shared = np.flatnonzero(np.diff(keys[order]) == 0)
        one, other = order[shared] // 3, order[shared + 1] // 3
        smooth = np.einsum("ij,ij->i", self.normals[one], self.normals[other]) > _SMOOTH
        return one[smooth], other[smooth]

    def smooth_patches(self) -> Iterator["_Facets"]:
        """From the largest."""
        one, other = self.smooth_pairs()
        links = coo_matrix((np.ones(len(one), bool), (one, other)), (len(self.faces), len(self.faces)))
        labels = connected_components(links, directed=False)[1]
        order = np.argsort(labels, kind="stable")
        patches = np.split(order, np.flatnonzero(np.diff(labels[order])) + 1)
        largest = np.argsort(-np.bincount(labels, self.areas))[:_MOST_FACES]
        return (self.only(patches[label]) for label in largest if len(patches[label]) >= 4)

    def lie_on(self, centre: complex, radius: float, within: float) -> np.ndarray:
        """Which have their corners on this circle, and do not cut across it as a flat does."""
        spokes = self.across[self.faces] - centre
        on_circle = (np.abs(np.abs(spokes) - radius) < within * radius).all(axis=1)
        return on_circle & ((spokes * np.roll(spokes, 1, axis=1).conj()).real > _SMOOTH * radius**2).all(axis=1)


def _fitted(patch: _Facets, body: int) -> Round | None:
    corners, owners = np.unique(patch.faces.ravel(), return_inverse=True)
    if not (circle := _circle(patch.across[corners], np.bincount(owners, np.repeat(patch.areas, 3)).astype(float))):
        return None
    centre, radius, kept = circle
    angles = np.sort(np.angle(patch.across[corners[kept]] - centre))
    gaps = np.diff(angles, append=angles[0] + math.tau)
    arc = closed(math.tau - float(gaps.max()))
    spokes = patch.across[patch.faces] - centre
    steps = np.abs(np.angle(spokes * np.roll(spokes, 1, axis=1).conj())).max(axis=1)
    outward = (spokes[:, 0].conj() * (patch.normals[:, 0] + 1j * patch.normals[:, 1])).real @ patch.areas
    z, area = patch.z[corners[kept]], patch.area
    first, sag = float(angles[(gaps.argmax() + 1) % len(angles)]), float(steps**2 @ patch.areas / (6 * area))
    if arc < math.radians(8) or area < 0.1 * arc * radius * np.ptp(z):  # the flank of a slanting hole
        return None
    return Round(body, centre, radius, float(z.min()), float(z.max()), first, arc, area, bool(outward > 0), sag)


def _peeled(patch: _Facets, body: int, least_area: float) -> Iterator[Round]:
    """The journals, bores and rims in a patch that is no one cylinder, taken off it one circle at a time.

    A pin that is flush with its web runs on smoothly into the web's flanks, and a rounded oil way into another journal.
    """
    for _ in range(_MOST_PEELED):
        found = [patch.lie_on(*circle, _ON_CIRCLE) for circle in _likely_circles(patch)]
        on_circle = max(found, key=lambda chosen: patch.areas @ chosen, default=None)
        if on_circle is None or patch.areas @ on_circle < least_area:
            return
        faces = (_fitted(part, body) for part in patch.only(on_circle).smooth_patches())
        yield from (face for face in faces if face and face.arc > _LEAST_PEELED_ARC)
        patch = patch.only(~on_circle)


def _likely_circles(patch: _Facets) -> Iterator[tuple[complex, float]]:
    """Each through the corners of two facets that meet at a bend, picked evenly over the patch's area."""
    one, other = patch.smooth_pairs()
    bends = np.abs(np.cross(patch.normals[one], patch.normals[other])[:, 2]) > 2e-3
    one, other = one[bends], other[bends]
    if not len(one):
        return
    running = np.cumsum(np.minimum(patch.areas[one], patch.areas[other]))
    for n in np.unique(np.searchsorted(running, running[-1] * (np.arange(_TRIES) + 0.5) / _TRIES)):
        points = patch.across[np.union1d(patch.faces[one[n]], patch.faces[other[n]])]
        local = points - points.mean()
        terms = np.column_stack([2 * local.real, 2 * local.imag, np.ones(len(local))])
        x, y, offset = np.linalg.lstsq(terms, np.abs(local) ** 2, rcond=None)[0]
        yield complex(points.mean()) + complex(x, y), math.sqrt(offset + x**2 + y**2)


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
    if large > _FIT * radius:
        return None
    return complex(x, y) + complex(middle), radius, misses <= max(5 * usual, 1e-5 * radius)
