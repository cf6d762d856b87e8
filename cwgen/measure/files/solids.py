"""From a STEP or IGES file to solids."""

import tempfile
from collections.abc import Sequence
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Self

import cadquery as cq
from OCP.BRepBuilderAPI import BRepBuilderAPI_Sewing
from OCP.ShapeAnalysis import ShapeAnalysis_Shell

from cwgen import cad
from cwgen.dynamics.unbalance import Floats
from cwgen.errors import InputError
from cwgen.findings import Finding
from cwgen.measure import files as readers
from cwgen.measure.files.faces import Patch, cylindrical_patches, wires_of
from cwgen.measure.files.forms import Form, NamedForm
from cwgen.measure.files.step import measure_solid, read_shapes
from cwgen.measure.properties import MassProperties
from cwgen.measure.rounds import Round, whole_faces

if TYPE_CHECKING:
    import trimesh

_SEAM = 1e-4  # × the model's size: the widest gap between two surfaces that is knitted
_EXPORTERS_SEAMS = 0.012, 0.03  # mm. They write to a fixed tolerance, which in a small part is wider than that
_WIDEST_SEAM = 2e-3  # × the model's size
_LOOSE = 1e-5  # × the model's size: the tolerance of a knitted solid beyond which it is loose
_FACETED = 100  # a solid of more faces than this, and none of them round, was made from a mesh


class SolidForm(Form):
    shape: cq.Shape
    overlap_noise = 1e-5

    def __init__(self, shape: cq.Shape) -> None:
        self.shape = shape

    @cached_property
    def properties(self) -> MassProperties:
        return measure_solid(self.shape, 1.0)

    @cached_property
    def rough(self) -> MassProperties:
        return measure_solid(self.shape, 1.0, exact=False)

    @cached_property
    def mesh(self) -> "trimesh.Trimesh":
        """Its corners lie on the solid: good for sections and pictures, but not for mass."""
        middle, size = self.points.mean(axis=0), float((self.points.max(axis=0) - self.points.min(axis=0)).max())
        centred = self.shape.translate(cq.Vector(*-middle))  # STL keeps 7 digits
        return readers.mesh.from_triangles(cad.export.triangles(centred, 7e-5 * size, 0.35) + middle)

    @cached_property
    def wires(self) -> Floats:
        return wires_of(self.shape)

    def directions(self) -> list[tuple[Floats, float]]:
        return self._facets.directions() if self._facets else [(p.direction, p.area) for p in self._patches]

    def rounds(self, axes: Floats, body: int) -> list[Round]:
        if self._facets:
            return self._facets.rounds(axes, body)
        return whole_faces(face for patch in self._patches if (face := patch.along(axes, body)))

    def doubts(self, name: str) -> list[Finding]:
        if self.shape.isValid():
            return []
        return [
            Finding(
                "invalid-solid",
                "body {name!r} is not a valid solid, so its figures may be wrong",
                "Heal it in your CAD",
                name=name,
            )
        ]

    def shared_with(self, others: Sequence[Self]) -> list[MassProperties] | None:
        try:
            pieces = self.shape.intersect(*(other.shape for other in others)).Solids()
        except ValueError:  # the kernel's boolean failed
            return None
        return [measure_solid(piece, 1.0) for piece in pieces]

    @cached_property
    def _patches(self) -> list[Patch]:
        return list(cylindrical_patches(self.shape))

    @cached_property
    def _facets(self) -> Form | None:
        return readers.shells.MeshForm(self.mesh) if not self._patches and len(self.shape.Faces()) > _FACETED else None


def read_solids(path: Path, unit_mm: float | None, findings: list[Finding]) -> tuple[list[NamedForm], float]:
    """Its bodies, and the mm in the unit that they were read in: `unit_mm`, or else the file's own."""
    shapes, stated = read_shapes(path, findings)
    solids: list[tuple[str, cq.Shape]] = [(name, solid) for name, shape in shapes for solid in shape.Solids()]
    if not solids:
        solids = _knitted(path, shapes, findings)
    elif loose := sum(len(shape.Faces()) for _, shape in shapes) - sum(len(solid.Faces()) for _, solid in solids):
        findings.append(
            Finding(
                "loose-surfaces",
                "{path} also holds {loose} loose surfaces, which have no mass and are left out",
                path=path.name,
                loose=loose,
            )
        )
    scale, parts = (unit_mm or stated) / stated, []
    for name, solid in solids:
        form = SolidForm(solid if scale == 1 else solid.scale(scale))
        if form.rough.mass_kg < 0:
            findings.append(Finding("inside-out", "body {name!r} was inside out, and has been turned", name=name))
            form = SolidForm(cq.Shape.cast(form.shape.wrapped.Reversed()))
        parts.append(NamedForm(name, form))
    return parts, unit_mm or stated


def _knitted(path: Path, shapes: Sequence[tuple[str, cq.Shape]], findings: list[Finding]) -> list[tuple[str, cq.Shape]]:
    """Most IGES files hold trimmed surfaces: in one group for each part, or else all loose."""
    faces = [face for _, shape in shapes for face in shape.Faces()]
    if not faces:
        raise InputError(
            Finding(
                "only-curves", "{path} holds only curves", "Export it again, with the solid bodies selected", path=path
            )
        )
    size = cq.Compound.makeCompound(faces).BoundingBox().DiagonalLength
    seams = [_SEAM * size, *(seam for seam in _EXPORTERS_SEAMS if _SEAM < seam / size < _WIDEST_SEAM)]
    parts = [(name, _enclosed(shape.Faces(), seams)) for name, shape in shapes if shape.Faces()]
    if not all(solids for _, solids in parts):
        parts = [(path.stem, _enclosed(faces, seams))]
    if not parts[0][1]:
        raise InputError(
            Finding(
                "surfaces-do-not-close",
                "{path} holds only surfaces, and they do not close, so it has no mass",
                "Knit them into a solid and export again",
                path=path,
            )
        )
    findings.append(
        Finding("surfaces-knitted", "{path} holds only surfaces, which have been knitted into solids", path=path.name)
    )
    return [(name, _settled(solid, size)) for name, solids in parts for solid in solids]


def _settled(solid: cq.Shape, size: float) -> cq.Shape:
    """As it reads back from STEP, if its faces fit their edges loosely.

    That trims each face to its edges afresh, which changes the volume once, by up to 1e-4. A crank that is built on it
    would otherwise weigh differently in memory and in its file.
    """
    if cad.kernel.looseness(solid) < _LOOSE * size:
        return solid
    with tempfile.TemporaryDirectory() as scratch:
        cad.export.write_step(path := Path(scratch, "solid.step"), "solid", [cad.kernel.Body("solid", solid, 1.0)])
        again = [found for _, shape in read_shapes(path, [])[0] for found in shape.Solids()]
    is_sound = len(again) == 1 and again[0].isValid() and abs(again[0].Volume() / solid.Volume() - 1) < 1e-3
    return again[0] if is_sound else solid


def _closed_shells(faces: Sequence[cq.Face], seam: float) -> list[cq.Shell]:
    """None unless every face is part of one."""
    sewing = BRepBuilderAPI_Sewing(seam)
    for face in faces:
        sewing.Add(face.wrapped)
    sewing.Perform()
    shells, analysis = cq.Shape.cast(sewing.SewedShape()).Shells(), ShapeAnalysis_Shell()
    if sewing.NbFreeEdges() or any(analysis.CheckOrientedShells(shell.wrapped) for shell in shells):
        return []
    return shells


def _enclosed(faces: Sequence[cq.Face], seams: Sequence[float]) -> list[cq.Shape]:
    """The solids that these faces bound, knitted across the narrowest of the seams that closes them."""
    shells = next(filter(None, (_closed_shells(faces, seam) for seam in seams)), [])
    solids: list[cq.Shape] = []
    for solid in sorted(map(cq.Solid.makeSolid, shells), key=lambda solid: -solid.Volume()):
        hosts = [n for n, host in enumerate(solids) if _is_cavity(solid, host)]
        if hosts:
            solids[hosts[0]] = solids[hosts[0]].cut(solid).Solids()[0]
        else:
            solids.append(solid)
    return solids


def _is_cavity(inner: cq.Solid, outer: cq.Shape) -> bool:
    """Wholly inside, and clear of its walls."""
    inside = outer.Solids()[0].isInside(inner.Vertices()[0].toTuple())
    return inside and inner.Shells()[0].distance(outer.Shells()[0]) > 1e-6
