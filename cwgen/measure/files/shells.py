"""From a mesh file to bodies: closed, outward and separate."""

from collections.abc import Sequence
from functools import cached_property
from pathlib import Path
from typing import Self

import manifold3d
import numpy as np
import trimesh
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components

from cwgen.dynamics.unbalance import Floats
from cwgen.errors import InputError
from cwgen.findings import Finding
from cwgen.measure.files.formats import UNITS_MM, refuse_many, unit_named
from cwgen.measure.files.forms import Form, NamedForm
from cwgen.measure.files.mending import Mended, mended
from cwgen.measure.files.mesh import as_manifold, edge_faults, joined, measure_mesh, read_meshes, welded
from cwgen.measure.files.mesh_rounds import fitted_rounds, likely_directions
from cwgen.measure.properties import MassProperties
from cwgen.measure.rounds import Round, whole_faces

_MOST_WIRES = 200_000  # facets; the largest of a finer mesh show its outline as well

_Named = tuple[str, trimesh.Trimesh]


class MeshForm(Form):
    overlap_noise = 1e-3  # the facets of two mating surfaces cut into each other

    def __init__(self, mesh: trimesh.Trimesh, fault: Finding | None = None, notes: Sequence[Finding] = ()) -> None:
        self._mesh, self._fault, self._notes = mesh, fault, notes

    @property
    def mesh(self) -> trimesh.Trimesh:
        return self._mesh

    @cached_property
    def properties(self) -> MassProperties:
        return measure_mesh(self.mesh, 1.0)

    @cached_property
    def wires(self) -> Floats:
        faces = np.asarray(self.mesh.faces)
        if len(faces) > _MOST_WIRES:
            faces = faces[np.argpartition(-self.mesh.area_faces, _MOST_WIRES)[:_MOST_WIRES]]
        return self.points[np.stack([faces, np.roll(faces, 1, axis=1)], axis=-1).reshape(-1, 2)]

    @property
    def points(self) -> Floats:
        return np.asarray(self.mesh.vertices)

    def directions(self) -> list[tuple[Floats, float]]:
        return likely_directions(self.mesh)

    def rounds(self, axes: Floats, body: int) -> list[Round]:
        return whole_faces(fitted_rounds(self.mesh, axes, body))

    def doubts(self, name: str) -> list[Finding]:
        if self._fault:
            raise InputError(self._fault.within(f"body {name!r}"))
        return list(self._notes)

    def shared_with(self, others: Sequence[Self]) -> list[MassProperties] | None:
        own, *inserts = (as_manifold(form.mesh) for form in (self, *others))
        if any(solid.is_empty() for solid in (own, *inserts)):
            return None
        shared = own ^ manifold3d.Manifold.batch_boolean(inserts, manifold3d.OpType.Add)
        if shared.volume() < 1e-12 * own.volume():
            return []
        facets = shared.to_mesh64()
        return [measure_mesh(trimesh.Trimesh(facets.vert_properties, facets.tri_verts, process=False), 1.0)]


def read_shells(path: Path, unit_mm: float | None) -> tuple[list[NamedForm], float | None]:
    """Its bodies, and the mm in the unit that they were read in; None if neither `unit_mm` nor the file says."""
    meshes = read_meshes(path)
    stated = unit_named(str(meshes[0][1].units))
    scale, parts = unit_mm or (UNITS_MM[stated] if stated else None), []
    for mesh, members in _faces_joined(meshes):
        factor = scale or 1.0
        scaled = mesh if factor == 1 else trimesh.Trimesh(mesh.vertices * factor, mesh.faces, process=False)
        forms = _shells(path, scaled)
        names = [_main_member(form.mesh.bounds / factor, members) for form in forms]
        parts += [
            NamedForm(name if names.count(name) == 1 else f"{name} {names[: n + 1].count(name)}", form)
            for n, (name, form) in enumerate(zip(names, forms, strict=True))
        ]
    return parts, scale


def _faces_joined(meshes: list[_Named]) -> list[tuple[trimesh.Trimesh, list[_Named]]]:
    """Some exporters write each face, or each colour, as a part. Each mesh comes with the parts that make it."""
    whole, loose = list[_Named](), list[_Named]()
    for name, mesh in meshes:
        (loose if edge_faults(mesh)[0] else whole).append((name, mesh))
    groups = [(mesh, [(name, mesh)]) for name, mesh in whole]
    if not loose:
        return groups
    together = joined([mesh for _, mesh in loose])
    return [*groups, (welded(together.vertices, together.faces, grain=1e-6), loose)]


def _main_member(bounds: Floats, members: Sequence[_Named]) -> str:
    """The name of the part that most nearly fills these bounds."""
    return min(members, key=lambda member: float(np.abs(member[1].bounds - bounds).sum()))[0]


def _shells(path: Path, mesh: trimesh.Trimesh) -> list[MeshForm]:
    """The connected pieces, mended and turned outward, each with any cavities that it encloses."""
    labels = _body_labels(mesh)
    refuse_many(path, len(found := np.unique(labels)))
    pieces = [mended(path, mesh if len(found) == 1 else welded(*_part(mesh, labels == label))) for label in found]
    shells: list[tuple[float, list[Mended]]] = []
    for volume, piece in sorted(((_volume(p.mesh), p) for p in pieces), key=lambda pair: -abs(pair[0])):
        if abs(volume) < 1e-12 * mesh.scale**3:
            if not shells:
                raise InputError(
                    piece.fault
                    or Finding(
                        "no-volume", "{path} holds a surface with no volume", "Export the solid bodies alone", path=path
                    )
                )
            shells[0][1][0].notes.append(
                Finding(
                    "loose-facets",
                    "{path} also holds loose facets, which have no mass and are left out",
                    path=path.name,
                )
            )
            continue
        hosts = (members for sign, members in shells if sign * volume < 0 and _encloses(members[0].mesh, piece.mesh))
        if (host := next(hosts, None)) is None:
            shells.append((volume, [piece]))
        else:
            host.append(piece)
    return [_outward(path, members, volume < 0) for volume, members in shells]


def _body_labels(mesh: trimesh.Trimesh) -> np.ndarray:
    """A number for each facet, the same throughout a connected piece.

    Bodies that touch share corners, but an STL lists one after the other, so a piece also ends wherever the facets so
    far close up. There each edge has been run once each way, and any antisymmetric function of its ends sums to 0.
    """
    faces, size = np.asarray(mesh.faces), len(mesh.vertices)
    links = coo_matrix((np.ones(2 * len(faces), bool), (faces[:, :2].ravel(), faces[:, 1:].ravel())), (size, size))
    connected = connected_components(links, directed=False)[1][faces[:, 0]]
    one, other = np.random.default_rng(0).integers(2**64, size=(2, size), dtype=np.uint64)
    sums = sum(one[a] * other[b] - one[b] * other[a] for a, b in zip(faces.T, np.roll(faces.T, 1, axis=0), strict=True))
    closed_before = np.concatenate([[0], np.cumsum(np.cumsum(sums) == 0)[:-1]])
    return closed_before * size + connected


def _outward(path: Path, members: Sequence[Mended], inside_out: bool) -> MeshForm:
    mesh = joined([member.mesh for member in members]) if members[1:] else members[0].mesh
    notes = [note for member in members for note in member.notes]
    if inside_out:
        mesh = trimesh.Trimesh(mesh.vertices, mesh.faces[:, ::-1], process=False)
        notes.append(Finding("inside-out", "{path} was inside out, and has been turned", path=path.name))
    return MeshForm(mesh, next((member.fault for member in members if member.fault), None), notes)


def _part(mesh: trimesh.Trimesh, chosen: np.ndarray) -> tuple[Floats, np.ndarray]:
    used, faces = np.unique(mesh.faces[chosen], return_inverse=True)
    return mesh.vertices[used], faces.reshape(-1, 3)


def _volume(mesh: trimesh.Trimesh) -> float:
    a, b, c = (np.asarray(mesh.vertices - mesh.vertices[0])[corner] for corner in mesh.faces.T)
    return float(np.einsum("ij,ij->", a, np.cross(b, c))) / 6


def _encloses(outer: trimesh.Trimesh, inner: trimesh.Trimesh) -> bool:
    """By the solid angle that `outer` fills, seen from a corner of `inner`; a cavity does not touch its walls."""
    if not ((inner.bounds[0] > outer.bounds[0]) & (inner.bounds[1] < outer.bounds[1])).all():
        return False
    a, b, c = (trimesh.unitize(outer.vertices - inner.vertices[0])[corner] for corner in outer.faces.T)
    angles = np.arctan2((a * np.cross(b, c)).sum(axis=1), 1 + (a * b + b * c + c * a).sum(axis=1))
    return bool(abs(angles.sum()) > 1.9 * np.pi)
