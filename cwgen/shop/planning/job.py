"""What is to be corrected, and to what tolerance: from a checked model, or from a machine's readings."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from cwgen.dynamics.grades import Allowance
from cwgen.engine import units
from cwgen.engine.materials import STEEL
from cwgen.engine.reader import EngineSource, load_engine
from cwgen.engine.reading.text import shown
from cwgen.engine.units import Figure
from cwgen.errors import InputError
from cwgen.findings import Finding
from cwgen.measure.check import ModelCheck, two_planes
from cwgen.measure.rotor import Rotor
from cwgen.records import Assumption, source_of
from cwgen.shop.cutting.stock import find_rims
from cwgen.shop.cutting.workpiece import Workpiece
from cwgen.shop.planning.goal import Goal, resolved
from cwgen.shop.planning.readings import Figures, one_or_each
from cwgen.shop.planning.stand_ins import engines_crank, plain_discs

_UNJUDGED = 0.01  # without a tolerance, the share of the unbalance that may be left
_FINEST = 2e-4  # mm off the axis for the centre of mass: that share is never set finer than a machine can read


@dataclass(frozen=True)
class Weights:
    """What the user says of counterweights that have no model."""

    radius: float | None
    width: float | None
    density: float | None

    @classmethod
    def read(cls, radius: Figure, width: Figure, density: Figure) -> "Weights":
        sizes = units.optional("radius", radius, units.LENGTH), units.optional("width", width, units.LENGTH)
        return cls(*sizes, units.optional("density", density, units.DENSITY))


@dataclass(frozen=True, eq=False)
class Job:
    work: Workpiece
    planes: tuple[float, ...]
    unbalance: Sequence[complex]  # kg·mm in each plane
    limits: tuple[float, ...]  # g·mm in each
    assumed: Sequence[Assumption]
    findings: Sequence[Finding]
    rotor: Rotor | None = None  # if the unbalance is a model's own

    @cached_property
    def goal(self) -> Goal:
        return Goal.of(self.planes, self.unbalance, [limit / 1e3 for limit in self.limits])


def job_on_model(
    checked: ModelCheck, spots: Sequence[complex], planes: Figures, weights: Weights, grade: Figure, limit: Figure
) -> Job:
    """Readings, if there are any, stand in for the model's own unbalance."""
    if weights.radius or weights.width:
        raise InputError(
            Finding(
                "sizes-with-model",
                "--radius and --width describe weights that have no model",
                "leave them out",
                keys=["radius", "width"],
            )
        )
    rotor, assumed = source_of(checked), list(checked.assumed)
    mass, centre = rotor.seen.mass_kg, float(rotor.seen.centroid_mm[2])
    allowance = rotor.allowance
    if grade is not None or limit is not None:
        assumed = [entry for entry in assumed if entry.key != "grade"]
        allowance = Allowance.read(rotor.rpm, grade, limit, assumed)
    static = len(spots) == 1 if spots else rotor.frame.overhung  # one web cannot cancel a couple
    at = (_given_planes(planes, len(spots)) if spots else ()) or ((round(centre, 3),) if static else rotor.planes)
    if at != rotor.planes:
        assumed = [entry for entry in assumed if entry.key != "planes"]
    unbalance = spots or resolved(rotor.unbalances, at).tolist()
    limits = _limits(allowance, mass, centre, at) or _unjudged(unbalance, mass, assumed)
    own = None if spots else rotor
    return Job(Workpiece.of(rotor.model, rotor.frame), at, unbalance, limits, assumed, checked.findings, own)


def job_from_readings(
    source: EngineSource | None,
    spots: Sequence[complex],
    planes: Figures,
    weights: Weights,
    grade: Figure,
    limit: Figure,
) -> Job:
    at, assumed, findings = _given_planes(planes, len(spots)), list[Assumption](), list[Finding]()
    if source is None:
        if grade is not None:
            raise InputError(
                Finding(
                    "grade-needs-mass",
                    "grade = {grade} needs the rotor's mass and speed",
                    "give --limit, or --engine",
                    keys=["grade", "limit", "engine"],
                    grade=shown(grade),
                )
            )
        allowance = Allowance.read(None, None, limit, assumed)
        at, work = _discs(at, len(spots), weights, assumed)
    else:
        engine = load_engine(source)
        allowance = Allowance.of(engine, assumed, grade=grade, limit=limit)
        work = engines_crank(engine, weights.radius, weights.width, weights.density, assumed, findings)
    mass, centre = work.mass_and_centre
    if not at:
        at = (round(centre, 3),) if len(spots) == 1 else _end_weights(work)
        assumed.append(Assumption("planes", ", ".join(f"{z:g}" for z in at), "mm"))
    limits = _limits(allowance, mass, centre, at) or _unjudged(spots, mass, assumed)
    return Job(work, at, spots, limits, assumed, findings)


def _end_weights(work: Workpiece) -> tuple[float, ...]:
    if len(rims := find_rims(work)) == 1:
        raise InputError(
            Finding(
                "one-weight-no-couple",
                "this crank has one weight, which cannot correct two planes",
                "give one static reading",
            )
        )
    return round(rims[0].z, 3), round(rims[-1].z, 3)


def _discs(
    planes: tuple[float, ...], readings: int, weights: Weights, assumed: list[Assumption]
) -> tuple[tuple[float, ...], Workpiece]:
    """With their planes. Each disc corrects its own reading, so how far apart they stand makes no difference."""
    if not (weights.radius and weights.width):
        missing = " and ".join(f"--{key}" for key in ("radius", "width") if not getattr(weights, key))
        raise InputError(
            Finding(
                "readings-need-weights",
                "readings need the counterweights",
                "give their {missing}; or else a model, or --engine",
                keys=["engine"],
                missing=missing,
            )
        )
    if not planes:
        planes = (0.0, 10 * weights.width)[:readings]
        assumed.append(Assumption("planes", ", ".join(f"{z:g}" for z in planes), "mm"))
    assumed.append(Assumption("weights", "a full disc in each plane, so the work is the same at any z"))
    if weights.density is None:
        assumed.append(Assumption("density", STEEL.density, "kg/m³"))
    return planes, plain_discs(planes, weights.radius, weights.width, weights.density or STEEL.density)


def _given_planes(planes: Figures, readings: int) -> tuple[float, ...]:
    if readings == 2:
        return two_planes([planes] if isinstance(planes, int | float) else planes) or ()
    if isinstance(planes, str) and re.search("[,;]", planes):
        raise InputError(
            Finding(
                "planes-without-readings",
                "planes = {planes}",
                "give a reading for each plane, or one plane for the one reading",
                keys=["planes"],
                planes=shown(planes),
            )
        )
    return tuple(one_or_each("planes", planes, 1, units.POSITION))


def _limits(allowance: Allowance, mass: float, centre: float, planes: Sequence[float]) -> tuple[float, ...] | None:
    """A single plane has all that the grade allows the rotor."""
    if planes[1:]:
        limit = allowance.for_rotor(mass, centre, (planes[0], planes[1]))
        return limit.in_planes if limit else None
    limit = allowance.for_rotor(mass, centre, (centre - 1, centre + 1))
    return (limit.static,) if limit else None


def _unjudged(unbalance: Sequence[complex], mass: float, assumed: list[Assumption]) -> tuple[float, ...]:
    limit = 1e3 * max(_UNJUDGED * max(map(abs, unbalance)), _FINEST * mass)
    assumed.append(Assumption("limit", limit, "g·mm"))
    return (limit,) * len(unbalance)
