"""Mending a mesh's small faults, and naming those that are too large to mend."""

from pathlib import Path
from typing import NamedTuple

import networkx as nx
import numpy as np
import trimesh

from cwgen.findings import Finding, plural
from cwgen.measure.files.mesh import edge_faults

_MOST_REWOUND = 300_000  # triangles; mending the winding of more would take minutes
_FEW = 0.02  # the share of the facets that may be missing or doubled
_SMALL_HOLE = 16  # edges
_PATCHED_AREA = 0.02  # of the surface
_PATCHED_VOLUME = 1e-4  # of the body, in doubt because a hole's border is not flat


class Mended(NamedTuple):
    mesh: trimesh.Trimesh
    notes: list[Finding]
    fault: Finding | None = None  # why it has no volume. Only a body that is to be weighed is refused for it


def mended(path: Path, mesh: trimesh.Trimesh) -> Mended:
    notes, few = [], max(_FEW * len(mesh.faces), 4)
    open_edges, crossed, crowded = edge_faults(mesh)
    if crowded:
        single = _without_doubles(mesh, either_way_round=bool(open_edges))
        if (doubled := len(mesh.faces) - len(single.faces)) > few:
            fault = Finding(
                "facets-doubled",
                "{path} holds the same facets twice, so bodies overlap",
                "Unite them and export again",
                path=path,
            )
            return Mended(mesh, [], fault)
        if doubled:
            repair = "{path} has been repaired: {doubled} removed"
            notes.append(Finding("mesh-repaired", repair, path=path.name, doubled=_counted(doubled, "doubled facet")))
        mesh, (open_edges, crossed, crowded) = single, edge_faults(single)
    if open_edges:
        if not (patched := _patched(mesh, few)):
            fault = Finding(
                "open-mesh",
                "{path} is an open mesh: {open_edges} edges border holes that are too large or too many "
                "to mend, so it has no volume",
                "Export it watertight, or as STEP",
                path=path,
                open_edges=open_edges,
            )
            return Mended(mesh, [], fault)
        mesh, (_, crossed, crowded) = patched[0], edge_faults(patched[0])
        notes.append(
            Finding(
                "mesh-repaired",
                "{path} has been repaired: {patched} closed",
                path=path.name,
                patched=_counted(patched[1], "small hole"),
            )
        )
    if crowded:
        notes.append(
            Finding(
                "bodies-touch",
                "bodies of {path} touch along {crowded} edges, and count as one of one density",
                path=path.name,
                crowded=crowded,
            )
        )
    if crossed:
        if len(mesh.faces) <= _MOST_REWOUND:
            trimesh.repair.fix_winding(mesh := mesh.copy())
        if edge_faults(mesh)[1]:
            return Mended(
                mesh,
                [],
                Finding(
                    "facets-crossed",
                    "{path} has facets that face inward among others that face out",
                    "Export it again",
                    path=path,
                ),
            )
        notes.append(
            Finding("mesh-repaired", "some facets of {path} were inside out, and have been turned", path=path.name)
        )
    return Mended(mesh, notes)


def _counted(count: int, noun: str) -> str:
    return f"{count} {plural(noun, count)}"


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
