"""A CAD model as weighed bodies, in mm and in the file's own coordinates."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np

from cwgen.cad.names import read_label
from cwgen.engine.materials import STEEL
from cwgen.errors import InputError
from cwgen.findings import Finding
from cwgen.measure import files as readers
from cwgen.measure.files.forms import Form
from cwgen.measure.finding.roles import CRANK
from cwgen.measure.naming import listed
from cwgen.measure.properties import MassProperties

if TYPE_CHECKING:
    import cadquery as cq
    import trimesh

    from cwgen.cad.kernel import Body

_TWICE_DRAWN = 0.25  # a body that shares more of itself with smaller ones is no press fit


@dataclass(frozen=True, eq=False)
class ModelBody:
    number: int  # among all the file's bodies, from the largest
    name: str
    density: float
    form: Form
    role: str = CRANK
    displaced: tuple[MassProperties, ...] = ()  # where smaller bodies are drawn inside it, at 1 kg/m³

    @cached_property
    def properties(self) -> MassProperties:
        own = MassProperties.total([self.form.properties, *(piece * -1 for piece in self.displaced)])
        return own * self.density

    @property
    def mesh(self) -> "trimesh.Trimesh":
        return self.form.mesh

    @property
    def shape(self) -> "cq.Shape | None":
        """None for a mesh file."""
        return self.form.shape


@dataclass(frozen=True, eq=False)
class Model:
    path: Path
    bodies: tuple[ModelBody, ...]  # those that turn with the crank
    left_out: tuple[ModelBody, ...] = ()

    @cached_property
    def properties(self) -> MassProperties:
        return MassProperties.total([body.properties for body in self.bodies])


def model_of(bodies: Sequence["Body"]) -> Model:
    """Solids that cwgen drew or machined, measured in memory."""
    forms = [readers.solids.SolidForm(body.shape) for body in bodies]
    return _all_counted(Path(), [(b.name, b.density, form) for b, form in zip(bodies, forms, strict=True)])


def read_back(path: Path) -> Model:
    """A STEP file that cwgen wrote: every body counts, with the density in its name."""
    parts = readers.solids.read_solids(path, None, [])[0]
    labels = [(*read_label(part.name), part.form) for part in parts]
    return _all_counted(path, [(name, density or STEEL.density, form) for name, density, form in labels])


def _all_counted(path: Path, parts: Sequence[tuple[str, float, Form]]) -> Model:
    return Model(path, counted_once(path, [ModelBody(n, *part) for n, part in enumerate(parts, 1)], []))


def counted_once(path: Path, bodies: Sequence[ModelBody], findings: list[Finding]) -> tuple[ModelBody, ...]:
    """Where bodies overlap, as a pin and the disc that it is pressed into do, the smaller keeps the metal."""
    if len(bodies) < 2:
        return tuple(bodies)
    ranked = sorted(bodies, key=lambda body: -body.form.rough.mass_kg)
    boxes = np.array([(body.form.points.min(axis=0), body.form.points.max(axis=0)) for body in ranked])
    boxes += 0.02 * np.ptp(boxes, axis=1).max(axis=1)[:, None, None] * [[-1], [1]]  # an arc bulges past its points
    kept = {}
    for rank, body in enumerate(ranked):
        meets = (np.minimum(boxes[:, 1], boxes[rank, 1]) > np.maximum(boxes[:, 0], boxes[rank, 0])).all(axis=1)
        near = [ranked[n] for n in np.flatnonzero(meets) if n > rank]
        kept[body] = replace(body, displaced=_displaced(path, body, near, findings)) if near else body
    noise = ranked[-1].form.overlap_noise * ranked[-1].form.rough.mass_kg
    shared = {body: sum(piece.mass_kg for piece in body.displaced) for body in kept.values()}
    if hosts := [f"{100 * mass / b.form.rough.mass_kg:.2g}% of {b.name}" for b, mass in shared.items() if mass > noise]:
        findings.append(
            Finding(
                "bodies-overlap",
                "smaller bodies overlap {hosts}, as in a press fit. That metal is counted once, as theirs",
                hosts=listed(hosts),
            )
        )
    return tuple(kept[body] for body in bodies)


def _displaced(
    path: Path, body: ModelBody, near: Sequence[ModelBody], findings: list[Finding]
) -> tuple[MassProperties, ...]:
    if (pieces := body.form.shared_with([other.form for other in near])) is None:
        findings.append(
            Finding(
                "overlap-unchecked",
                "body {body!r} could not be checked for overlap with those beside it",
                body=body.name,
            )
        )
        return ()
    shared, own = sum(piece.mass_kg for piece in pieces), body.form.rough.mass_kg
    if shared > _TWICE_DRAWN * own:
        raise InputError(
            Finding(
                "body-drawn-twice",
                "other bodies of {path} overlap {shared:.0f}% of body {number} ({body}), as if it were drawn twice",
                "Unite them, or choose among them with --body",
                keys=["body"],
                path=path.name,
                shared=100 * shared / own,
                number=body.number,
                body=body.name,
            )
        )
    return tuple(pieces)
