"""A checked model in the 3D view: its triangles, the journals that were found, and the planned correction."""

import base64
from collections.abc import Iterator
from typing import TYPE_CHECKING

import numpy as np

from cwgen.dynamics.unbalance import Floats, polar
from cwgen.records import source_of
from cwgen.report.scene.designed import hull_of_discs
from cwgen.report.scene.shapes import COLOURS, Json

if TYPE_CHECKING:
    from cwgen.measure.check import ModelCheck
    from cwgen.shop.correction import Correction

_COLOURS = {"main": "#4aa3ff", "pin": "#3ecf8e", "hole": "#ff4d4f", "slug": "#ffa940", "turned down": "#d58cff"}
_PROUD = 1.02  # a journal's mark stands just off its metal
_MOST_TRIANGLES = 200_000


def model_scene(checked: "ModelCheck", plan: "Correction | None") -> Json:
    """In the crank's own frame, as its figures are."""
    rotor = source_of(checked)
    frame, bodies = rotor.frame, rotor.model.bodies
    corners = [(body.mesh.triangles - frame.origin) @ frame.axes.T for body in bodies]
    points = np.concatenate(corners).reshape(-1, 3)
    grain = np.ptp(points, axis=0).max() / 400 if len(points) > 3 * _MOST_TRIANGLES else 0.0
    parts = [
        {
            "colour": COLOURS.get(body.name.partition(" ")[0], COLOURS["crankshaft"]),
            "triangles": base64.b64encode(_coarser(own, grain).astype("<f4").tobytes()).decode(),
        }
        for body, own in zip(bodies, corners, strict=True)
    ]
    marks = [
        _mark(kind, str(n), _along_z(j.centre, (j.start + j.end) / 2, j.end - j.start), _PROUD * 2 * j.radius)
        for kind, journals in (("main", frame.mains), ("pin", frame.pins))
        for n, j in enumerate(journals, 1)
    ]
    marks += _planned(plan) if plan else ()
    radius = float(np.hypot(points[:, 0], points[:, 1]).max())
    return {
        "rotors": [{"order": 0, "axis": (0, 0), "parts": parts}],
        "cylinders": [],
        "arrows": [],
        "marks": marks,
        "legend": list({mark["kind"]: mark["colour"] for mark in marks}.items()),
        "hull": hull_of_discs((0j, 1.15 * radius, float(z)) for z in (points[:, 2].min(), points[:, 2].max())),
    }


def _planned(plan: "Correction") -> Iterator[Json]:
    for number, hole in enumerate(plan.holes, 1):
        mouth, tip = np.array(hole.mouth_mm), np.array(hole.tip_mm)
        outside = mouth + 2 * hole.bit_mm * (mouth - tip) / np.linalg.norm(mouth - tip)
        yield _mark("hole", "", [mouth.tolist(), tip.tolist()], hole.bit_mm)
        yield _mark("hole", str(number), [outside.tolist(), mouth.tolist()], hole.bit_mm / 6) | {"at": outside.tolist()}
    for number, slug in enumerate(plan.slugs, 1):
        ends = _along_z(polar(slug.radius_mm, slug.angle_deg), slug.z_mm, slug.length_mm)
        yield _mark("slug", str(number), ends, slug.diameter_mm)
    for cut in plan.turnings:
        yield _mark("turned down", "", _along_z(0j, cut.z_mm, cut.width_mm), 2 * cut.to_radius_mm)


def _mark(kind: str, label: str, ends: list[list[float]], diameter: float) -> Json:
    look = {"colour": _COLOURS[kind], "opacity": 0.9 if kind in ("hole", "slug") else 0.5}
    return look | {
        "kind": kind,
        "label": label,
        "at": np.mean(ends, axis=0).tolist(),
        "ends": ends,
        "diameter": diameter,
    }


def _along_z(centre: complex, z: float, length: float) -> list[list[float]]:
    return [[centre.real, centre.imag, z + side * length / 2] for side in (-1, 1)]


def _coarser(corners: Floats, grain: float) -> Floats:
    """Corners in one cell of a grid meet at their mean, and the triangles that this flattens are dropped."""
    if not grain:
        return corners
    points = corners.reshape(-1, 3)
    cells = np.floor((points - points.min(axis=0)) / grain).astype(np.int64) @ (1, 1 << 20, 1 << 40)
    _, cell, counts = np.unique(cells, return_inverse=True, return_counts=True)
    means = np.column_stack([np.bincount(cell, axis) / counts for axis in points.T])
    faces = cell.reshape(-1, 3)
    return means[faces[(faces != np.roll(faces, 1, axis=1)).all(axis=1)]]
