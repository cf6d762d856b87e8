"""The balancing shop's job: from a measured unbalance to a plan, and from the plan to a corrected model."""

import os
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from cwgen import cad
from cwgen.dynamics.unbalance import angle_of
from cwgen.engine import units
from cwgen.engine.materials import MATERIALS
from cwgen.engine.reader import EngineSource
from cwgen.engine.reading.text import shown
from cwgen.engine.tables.fields import one_of
from cwgen.engine.units import Figure
from cwgen.errors import InputError, with_warnings
from cwgen.files import staged
from cwgen.findings import Finding, Quantity
from cwgen.measure.check import ModelCheck
from cwgen.measure.model import read_back
from cwgen.measure.properties import PlaneUnbalance
from cwgen.measure.rotor import Rotor
from cwgen.records import Assumption, MadeFrom, Warned, source_of
from cwgen.shop.cutting.operations import DrilledHole, Insert, Operation, Turning
from cwgen.shop.cutting.stock import Rim, find_rims
from cwgen.shop.cutting.tooling import MachiningOptions, Tooling
from cwgen.shop.drills import DRILL_SETS
from cwgen.shop.planning import advice
from cwgen.shop.planning.goal import Goal, resolved
from cwgen.shop.planning.job import Job, Weights, job_from_readings, job_on_model
from cwgen.shop.planning.planner import METHODS, Plan, Planner
from cwgen.shop.planning.readings import Figures, heavy_spots
from cwgen.shop.planning.trial import Trial, proven

if TYPE_CHECKING:
    from cwgen.cad.kernel import Body


@dataclass(frozen=True, eq=False)
class Corrected:
    """A model's own unbalance, and its solids with the plan carried out."""

    rotor: Rotor
    goal: Goal
    bodies: Sequence["Body"]


@dataclass(frozen=True, eq=False)
class Correction(Warned, MadeFrom[Corrected | None]):
    passed: bool  # whether the corrected solid measures within the tolerance
    limit_g_mm: float  # the smaller of the planes' limits
    before: tuple[PlaneUnbalance, ...]
    after: tuple[PlaneUnbalance, ...]  # predicted
    turnings: tuple[Turning, ...]
    slugs: tuple[Insert, ...]
    holes: tuple[DrilledHole, ...]
    assumed: tuple[Assumption, ...]
    findings: tuple[Finding, ...]
    measured: tuple[PlaneUnbalance, ...]  # on the corrected solid; once it is written, on the file
    limits_g_mm: tuple[float, ...]  # for each plane
    method: str | None  # None if there is no work
    file: str | None = None

    def write(self, path: str | os.PathLike[str]) -> "Correction":
        """Write the corrected solids as a new STEP file, and measure that file."""
        target, corrected = Path(path), source_of(self)
        if corrected is None:
            raise InputError(
                Finding(
                    "cannot-correct-file",
                    "only a STEP model's own unbalance can be corrected in a file",
                    "leave out the output",
                )
            )
        if target.suffix.lower() not in (".step", ".stp") or os.path.lexists(target):
            raise InputError(
                Finding(
                    "file-exists",
                    "{target}",
                    "give the name of a new file that ends in .step; nothing is overwritten",
                    target=target,
                )
            )
        with staged(target.parent) as scratch:
            cad.export.write_step(scratch / target.name, target.stem, corrected.bodies)
            again = replace(corrected.rotor, model=read_back(scratch / target.name))
        goal = corrected.goal
        left = resolved(again.unbalances, goal.planes)
        return replace(self, passed=goal.is_met(left), file=str(target), measured=goal.in_planes(left))


def plan_correction(
    checked: ModelCheck | None = None,
    *,
    readings: Sequence[str] = (),
    reading_radius: Figures = None,
    planes: Figures = None,
    engine: EngineSource | None = None,
    radius: Figure = None,
    width: Figure = None,
    density: Figure = None,
    limit: Figure = None,
    grade: Figure = None,
    method: str = "auto",
    direction: str | None = None,
    drills: str = "metric",
    bit: Figure = None,
    max_depth: Figure = None,
    min_wall: Figure = None,
    spacing: Figure = None,
    slug_diameter: Figure = None,
    slug_density: Figure = None,
) -> Correction:
    """Plan the holes, turning or heavy metal that bring a crank within tolerance, and measure it so corrected.

    The unbalance is the `checked` model's, or one or two `readings` such as "120 g mm @ 35": the heavy spots in
    `planes`. The weights are the model's, else those of the `engine`'s crank, else discs of `radius` and `width`.

    >>> (hole,) = plan_correction(readings=["4 g @ 40"], reading_radius=75, radius=80, width=22).holes
    >>> hole.angle_deg, hole.bit_mm
    (40.0, 12.0)
    """
    method = _word("method", method, METHODS)
    sizes = {
        "bit": bit,
        "max_depth": max_depth,
        "min_wall": min_wall,
        "spacing": spacing,
        "slug_diameter": slug_diameter,
    }
    options = MachiningOptions(
        **{name: units.optional(name, value, units.LENGTH) for name, value in sizes.items()},
        slug_density=units.optional("slug_density", slug_density, units.DENSITY) or MATERIALS["tungsten"].density,
        direction=direction and _word("direction", direction, ("radial", "axial")),
        drills=_word("drills", drills, DRILL_SETS),
    )
    if reading_radius is not None and not readings:
        raise InputError(
            Finding(
                "option-needs-reading",
                "reading_radius = {reading_radius} belongs to a reading",
                "give one, or leave it out",
                keys=["reading_radius"],
                reading_radius=shown(reading_radius),
            )
        )
    spots = heavy_spots(readings, reading_radius) if readings or not checked else []
    weights = Weights.read(radius, width, density)
    if checked:
        job = job_on_model(checked, spots, planes, weights, grade, limit)
    else:
        job = job_from_readings(engine, spots, planes, weights, grade, limit)
    with with_warnings(job.findings):
        trial, assumed, findings = _worked_out(job, options, method)
    return _correction(job, trial, assumed, findings)


def _word(name: str, given: str, allowed: Sequence[str]) -> str:
    return units.read_option(name, given, partial(one_of, allowed=allowed))


def _worked_out(job: Job, options: MachiningOptions, method: str) -> tuple[Trial, list[Assumption], list[Finding]]:
    if job.goal.is_met(job.goal.start):
        return proven(job.work, job.goal, Plan("drill"), 0.0), [], []
    rims = find_rims(job.work)
    if options.slug_density <= min(rim.density for rim in rims) and method in ("auto", "heavy-metal"):
        raise InputError(
            Finding(
                "heavy-metal-too-light",
                "slug_density = {slug_density} is no denser than the crank",
                "give a higher one",
                keys=["slug_density"],
                slug_density=Quantity(options.slug_density, "kg/m³"),
            )
        )
    goal = job.goal.shared_between(rims[0].z, rims[-1].z)
    tooling = Tooling(rims, options, _heavy_sides(goal, rims))
    findings = [*advice.check_bit(tooling, job.work), *advice.couple_doubts(goal, tooling)]
    plan = Planner(goal, tooling, axial=not job.work.guessed).plan(method)
    if not plan.steps:
        advice.refuse_without_room(method, tooling)
    trial = proven(job.work, goal, plan, tooling.spacing)
    needs_weights = bool(job.rotor and job.rotor.missing_bobweight)
    doubts = advice.doubts(trial.plan, method, goal.is_met(trial.measured), job.work, needs_weights)
    return trial, list(_defaults(tooling, trial.plan)), [*doubts, *findings]


def _heavy_sides(goal: Goal, rims: Sequence[Rim]) -> list[float]:
    """For each rim, the angle of the heavy spot at the nearer end of the rotor."""
    first, last = rims[0].z, rims[-1].z
    ends = goal.unbalances.in_planes(first, last) if rims[1:] else (goal.unbalances.static(),) * 2
    return [angle_of(ends[rim.z > (first + last) / 2]) for rim in rims]


def _defaults(tooling: Tooling, plan: Plan) -> Iterator[Assumption]:
    """Those that the plan depends on."""
    records = [step.record() for step in plan.steps]
    holes = [record for record in records if isinstance(record, DrilledHole)]
    radial = any(hole.direction == "radial" for hole in holes)
    used = {
        "bit": max((hole.bit_mm for hole in holes), default=None),
        "max_depth": tooling.depth if radial else tooling.lathe_depth if plan.method == "turn" else None,
        "min_wall": tooling.wall,
        "spacing": tooling.spacing if any(step.opening for step in plan.steps) else None,
    }
    return (Assumption(key, size, "mm") for key, size in used.items() if size and getattr(tooling.options, key) is None)


def _correction(job: Job, trial: Trial, assumed: Sequence[Assumption], findings: Sequence[Finding]) -> Correction:
    goal, steps = job.goal, sorted(trial.plan.steps, key=lambda step: (step.rim.number, step.angle))
    records: list[Operation] = [step.record() for step in steps]
    return Correction(
        passed=goal.is_met(trial.measured),
        limit_g_mm=min(job.limits),
        before=goal.in_planes(goal.start),
        after=goal.in_planes(trial.predicted),
        turnings=tuple(record for record in records if isinstance(record, Turning)),
        slugs=tuple(record for record in records if isinstance(record, Insert)),
        holes=tuple(record for record in records if isinstance(record, DrilledHole)),
        assumed=(*job.assumed, *assumed),
        findings=(*job.findings, *findings),
        measured=goal.in_planes(trial.measured),
        limits_g_mm=job.limits,
        method=trial.plan.method if steps else None,
        _source=Corrected(job.rotor, goal, trial.bodies) if job.rotor and trial.bodies else None,
    )
