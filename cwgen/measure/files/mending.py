"""Mending a mesh's small faults, and naming those that are too large to mend."""

from pathlib import Path
from typing import NamedTuple

import networkx as nx
import numpy as np
import trimesh

from cwgen.measure.files.mesh import edge_faults

_MOST_REWOUND = 300_000  # triangles; mending the winding of more would take minutes
_FEW = 0.02  # the share of the facets that may be missing or doubled
_SMALL_HOLE = 16  # edges
_PATCHED_AREA = 0.02  # of the surface
_PATCHED_VOLUME = 1e-4  # of the body, in doubt because a hole's border is not flat


class Mended(NamedTuple):
    mesh: trimesh.Trimesh
    notes: list[str]
    fault: str | None = None  # why it has no volume. Only a body that is to be weighed is refused for it


def mended(path: Path, mesh: trimesh.Trimesh) -> Mended:
    notes, few = [], max(_FEW * len(mesh.faces), 4)
    open_edges, crossed, crowded = edge_faults(mesh)
    if crowded:
        single = _without_doubles(mesh, either_way_round=bool(open_edges))
        if (doubled := len(mesh.faces) - len(single.faces)) > few:
            fault = f"{path} holds the same facets twice, so bodies overlap. Unite them and export again."
            return Mended(mesh, [], fault)
        notes += [f"{path.name} has been repaired: {_counted(doubled, 'doubled facet')} removed."] * bool(doubled)
        mesh, (open_edges, crossed, crowded) = single, edge_faults(single)
    if open_edges:
        if not (patched := _patched(mesh, few)):
            fault = (
                f"{path} is an open mesh: {open_edges} edges border holes that are too large or too many to mend, so "
                "it has no volume. Export it watertight, or as STEP."
            )
            return Mended(mesh, [], fault)
        mesh, (_, crossed, crowded) = patched[0], edge_faults(patched[0])
        notes.append(f"{path.name} has been repaired: {_counted(patched[1], 'small hole')} closed.")
    if crowded:
        notes.append(f"bodies of {path.name} touch along {crowded} edges, and count as one of one density.")
    if crossed:
        if len(mesh.faces) <= _MOST_REWOUND:
            trimesh.repair.fix_winding(mesh := mesh.copy())
        if edge_faults(mesh)[1]:
            return Mended(mesh, [], f"{path} has facets that face inward among others that face out. Export it again.")
        notes.append(f"some facets of {path.name} were inside out, and have been turned.")
    return Mended(mesh, notes)


def _counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'s' * (count != 1)}"


def _without_doubles(mesh: trimesh.Trimesh, either_way_round: bool) -> trimesh.Trimesh:
    """In a closed mesh, two facets that lie back to back are not doubles: two bodies touch there."""
    faces = np.asarray(mesh.faces)
    from_lowest = np.take_along_axis(faces, (faces.argmin(axis=1)[:, None] + np.arange(3)) % 3, axis=1)
    firsts = np.unique(np.sort(faces) if either_way_round else from_lowest, axis=0, return_index=True)[1]
    return trimesh.Trimesh(mesh.vertices, faces[np.sort(firsts)], process=False)


def _patched(mesh: trimesh.Trimesh, few: float) -> tuple[trimesh.Trimesh, int] | None:
    """With a fan of facets over each hole, and how many there were; None if that would be a guess."""
    border = mesh.edges[trimesh.grouping.group_rows(mesh.edges_sorted, require_count=1)].tolist()
    if len(border) > _SMALL_HOLE * few:
        return None
    directed, fans = set(map(tuple, border)), list[tuple[int, int, int]]()
    holes, area, doubt = 0, 0.0, 0.0
    for loop in nx.cycle_basis(nx.Graph(border)):
        ring = loop[::-1] if (loop[0], loop[1]) in directed else loop
        fan = [(ring[0], ring[n], ring[n + 1]) for n in range(1, len(ring) - 1)]
        spokes = mesh.vertices[ring] - mesh.vertices[ring].mean(axis=0)
        size = float(trimesh.triangles.area(mesh.vertices[fan]).sum())
        is_crack = size < 1e-7 * mesh.area
        if len(ring) > _SMALL_HOLE and not is_crack:
            return None
        fans, holes = fans + fan, holes + (not is_crack)
        area += size * (len(ring) > 3)  # three edges border exactly one facet, however large
        doubt += size * np.ptp(spokes @ np.linalg.svd(spokes)[2][2]) / 3
    whole = trimesh.Trimesh(mesh.vertices, np.vstack([mesh.faces, *fans]), process=False)
    sure = holes <= few and area <= _PATCHED_AREA * mesh.area and doubt <= _PATCHED_VOLUME * abs(whole.volume)
    return (whole, max(holes, 1)) if fans and sure and not edge_faults(whole)[0] else None
