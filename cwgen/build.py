"""The main job, top to bottom: solve, size, draw, export, measure."""

import json
import os
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any

from cwgen import cad, report
from cwgen.build_folder import RESULT, BuildFolder, digest
from cwgen.engine.reader import EngineSource, load_engine
from cwgen.engine.reading.text import shown
from cwgen.errors import DesignError, InputError
from cwgen.files import safe_name, staged
from cwgen.findings import Finding, Phrase
from cwgen.geometry.views import cutting_planes
from cwgen.measure import proof as proving
from cwgen.measure.proof import targets
from cwgen.measure.proof.results import Proof, Target
from cwgen.own_build import OwnCrank, refuse_to_replace
from cwgen.records import JSON_IF_SET, NOT_JSON, MadeFrom, Warned, source_of
from cwgen.report import tables
from cwgen.report.html import page
from cwgen.report.spreadsheet import parameters_csv
from cwgen.report.table import Display
from cwgen.verdict.balancing import Balance, balance_engine
from cwgen.version import __version__

if TYPE_CHECKING:
    import cadquery as cq

    from cwgen.cad.kernel import Body
    from cwgen.shop.correction import Correction

FORMAT_VERSION = 1
EXTRAS = ("weights", "dxf", "glb", "csv", "drawing")
SCHEMAS = ("ap214", "ap242")
_ROUNDS = 3  # of refining a mesh

_StlWriter = Callable[[Path, Sequence[str], float, bool], None]
"""Takes the file, its bodies' names, the deflection, and whether the quick mesher will do."""


@dataclass(frozen=True, eq=False)
class Solids:
    crank: Sequence["Body"]
    shafts: Sequence[Sequence["Body"]]  # each about its own axis
    placed: Sequence["Body"]  # all of them, with the shafts in place
    own: OwnCrank | None = None  # if the crank is the user's


@dataclass(frozen=True, eq=False)
class Crankshaft(MadeFrom[Solids]):
    """A balanced design as CadQuery objects, in mm and in the engine's frame at crank angle 0.

    On a crank.model they are in that model's coordinates; and if it is a mesh, they are the weights alone.
    """

    balance: Balance

    @property
    def workplane(self) -> "cq.Workplane":
        """The crank's solid; a compound where slugs or weights are bodies of their own."""
        return cad.kernel.workplane(self._source.crank)

    @property
    def bodies(self) -> "dict[str, cq.Shape]":
        """Every solid by name, with the balance shafts in place."""
        return {body.name: body.shape for body in self._source.placed}

    @property
    def assembly(self) -> "cq.Assembly":
        return cad.kernel.assembly(safe_name(self.balance.name), self._source.placed)


@dataclass(frozen=True, eq=False)
class Build(Warned):
    """`to_dict` is the content of result.json."""

    files: tuple[str, ...]
    digests: dict[str, str]  # of each file, by which the next build knows it for its own
    verification: tuple[Proof, ...]
    findings: tuple[Finding, ...]  # the balance's, and then those about the folder
    folder: Path = field(metadata=NOT_JSON)
    crankshaft: Crankshaft = field(metadata=NOT_JSON, repr=False)
    correction: "Correction | None" = field(default=None, metadata=JSON_IF_SET)  # of a model's too heavy weights

    @property
    def balance(self) -> Balance:
        return self.crankshaft.balance

    def to_dict(self) -> dict[str, Any]:
        analysis = self.balance.before
        given = source_of(analysis).engine.as_given()
        head = {"format_version": FORMAT_VERSION, "cwgen_version": __version__}
        return head | self.balance.to_dict() | super().to_dict() | {"analysis": analysis.to_dict(), "engine": given}


def draw_crankshaft(engine: EngineSource) -> Crankshaft:
    """Balance the engine and draw its crank and shafts, without writing anything."""
    loaded = load_engine(engine)
    own = OwnCrank.grown(loaded) if loaded.measured_crank else None
    balance = own.balance if own else balance_engine(loaded)
    crank = own.bodies if own else cad.bodies.crank_bodies(balance)
    shafts = [cad.bodies.shaft_bodies(shaft) for shaft in balance.shafts]
    beside = cad.bodies.in_place(balance, shafts)
    return Crankshaft(balance, _source=Solids(crank, shafts, [*crank, *(own.in_model(beside) if own else beside)], own))


def build_crankshaft(
    engine: EngineSource,
    folder: str | os.PathLike[str] | None = None,
    *,
    schema: str = "ap214",
    extras: Iterable[str] = (),
    units: str = "metric",
    progress: Callable[[str], None] | None = None,
) -> Build:
    """Write the crank's files into `folder` (default output/<name>), and prove them by reading them back.

    `extras` may name weights, dxf, glb, csv and drawing. Raises DesignError if the proof fails; the folder then
    keeps what it held before. A file in the way that no build wrote is kept under another name.
    """
    display, wanted, say = Display(units), set(extras), progress or (lambda _: None)
    wanted = set(EXTRAS) if wanted == {"all"} else wanted
    for key, values, known in (("extras", wanted, EXTRAS), ("schema", {schema}, SCHEMAS)):
        if unknown := values - set(known):
            raise InputError(
                Finding(
                    "unknown-choice",
                    "{key} = {unknown}",
                    "choose from {known}",
                    keys=[key],
                    key=key,
                    unknown=shown(min(unknown)),
                    known=", ".join(known),
                )
            )
    loaded = load_engine(engine)
    destination = Path("output", safe_name(loaded.name)) if folder is None else Path(folder)
    earlier = BuildFolder.at(destination)
    with staged(destination, outdated=earlier.built_files()) as scratch:
        say("solving and drawing")
        drawn = draw_crankshaft(loaded)
        say("exporting and verifying")
        proofs = _export_and_prove(scratch, drawn, schema)
        say("writing the report")
        if own := source_of(drawn).own:
            own.write_companions(scratch, destination, schema)
        _write_companions(scratch, drawn, schema, wanted, display)
        correction = own.correction if own else None
        cuts = tables.correction_tables.correction(correction, display) if correction else []
        (scratch / "report.html").write_text(page(drawn.balance, display, proofs, cuts), encoding="utf-8")
        digests = {path.name: digest(path) for path in sorted(scratch.iterdir())}
        files = sorted({RESULT, *digests})
        if own:
            refuse_to_replace(own.crank.source.path, destination, [*files, *earlier.listed])
        findings = (*drawn.balance.findings, *earlier.keep_others(files, scratch))
        build = Build(tuple(files), digests, proofs, findings, destination, drawn, correction)
        (scratch / RESULT).write_text(json.dumps(build.to_dict(), indent=1, allow_nan=False), encoding="utf-8")
    return build


def _export_and_prove(folder: Path, drawn: Crankshaft, schema: str) -> tuple[Proof, ...]:
    design, solids = source_of(drawn.balance), source_of(drawn)
    if own := solids.own:
        target = own.written.target(folder)
        own.write_solids(target, schema)
        proofs = [_proved(target, own.write_stl, own.prove)]
    else:
        proofs = [_exported(targets.crank_target(folder, design), solids.crank, schema)]
    for shaft, bodies in zip(drawn.balance.shafts, solids.shafts, strict=True):
        proofs.append(_exported(targets.shaft_target(folder, shaft, design.train.engine), bodies, schema))
    return tuple(proofs)


def _exported(target: Target, bodies: Sequence["Body"], schema: str) -> Proof:
    def write_stl(path: Path, names: Sequence[str], deflection: float, quick: bool) -> None:
        cad.export.write_stl(path, [body.shape for body in bodies if body.name in names], deflection, quick=quick)

    cad.export.write_step(target.step, target.part, bodies, schema)
    return _proved(target, write_stl, proving.prover.prove)


def _proved(target: Target, write_stl: _StlWriter, prove: Callable[[Target], Proof]) -> Proof:
    for finer in range(_ROUNDS):
        deflection = min(1e-4 * target.radius, 0.02) / 5**finer
        for path, names in target.stls.items():
            write_stl(path, names, deflection, not finer)
        proof = prove(target)
        failed = [check for check in proof.checks if not check.passed]
        if not failed:
            return proof
        if not all(check.of_mesh for check in failed):
            break
    faults = Phrase.joined((check.failure for check in failed), "; ")
    raise DesignError(
        Finding(
            "proof-failed",
            "the exported {part} fails its check, so nothing was written: {faults}",
            part=target.part,
            faults=faults,
        )
    )


def _write_companions(folder: Path, drawn: Crankshaft, schema: str, extras: set[str], display: Display) -> None:
    balance, design, solids = drawn.balance, source_of(drawn.balance), source_of(drawn)
    if own := solids.own:  # it has its script, and always its weights and their outlines
        extras = extras - {"weights", "dxf"}
    else:
        (folder / "crankshaft.py").write_text(cad.script.script(balance.name, design), encoding="utf-8")
    if balance.shafts:
        cad.export.write_step(folder / "assembly.step", balance.name, solids.placed, schema)
    for number, bodies in cad.bodies.weight_bodies(balance).items() if "weights" in extras else ():
        cad.export.write_step(folder / f"counterweight-{number}.step", f"counterweight {number}", bodies, schema)
    if "dxf" in extras:
        cad.dxf.write_profiles(folder, design)
    if "glb" in extras and own and own.is_mesh:
        own.write_glb(folder / "crankshaft.glb")
    elif "glb" in extras:
        cad.export.write_glb(folder / "crankshaft.glb", solids.crank, 1e-4 * design.train.engine.size)
    if "csv" in extras:
        (folder / "parameters.csv").write_text(parameters_csv(balance), encoding="utf-8", newline="")
    if "drawing" in extras:
        views = cad.projection.views_of(own.to_look_at if own else solids.crank, cutting_planes(design.train.crank))
        report.write_drawing(folder / "drawing.pdf", balance, views, display)
