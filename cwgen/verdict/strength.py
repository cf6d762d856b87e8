"""Whether a design holds at its highest speed: stress above yield is refused, and above the allowable is warned of."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from cwgen.design.design import Design
from cwgen.design.sizing.limits import force_at_max_speed
from cwgen.errors import DesignError
from cwgen.geometry.sector import rounded_down
from cwgen.geometry.weights.counterweight import Counterweight
from cwgen.geometry.weights.stress import SAFETY_FACTOR, Loaded, loaded_sections
from cwgen.records import NOT_JSON, Assumption, Record, source_of


@dataclass(frozen=True)
class Stress(Record):
    """Nominal, at engine.max_speed. Screws have their share of the pull, and as a limit the stress of their preload."""

    part: str
    section: str
    stress_MPa: float
    allowable_MPa: float
    limit_MPa: float  # the yield strength
    safety_factor: float  # the limit over the stress
    load_N: float | None  # on each screw
    preload_N: float | None
    remedy: str = field(metadata=NOT_JSON, repr=False)

    @property
    def is_allowed(self) -> bool:
        return self.stress_MPa <= self.allowable_MPa


@dataclass(frozen=True)
class LooseWeight:
    part: str
    centrifugal_force: float  # N, at engine.max_speed


@dataclass(frozen=True)
class Soundness:
    """All that is known of whether a design holds."""

    max_speed: float
    stresses: tuple[Stress, ...]  # the least safety factor first
    loose: tuple[LooseWeight, ...]  # the hardest pulled first
    assumed: tuple[Assumption, ...]

    @property
    def warnings(self) -> Iterator[str]:
        """The worst of each kind of section."""
        for stress in {s.section: s for s in reversed(self.stresses) if not s.is_allowed}.values():
            yield _told(stress, self.max_speed)
        for weight in self.loose[:1]:
            yield (
                f"weights of another material are drawn as loose bodies that only touch their webs, with up to "
                f"{weight.centrifugal_force / 1e3:.4g} kN pulling on one at {self.max_speed:g} rpm. Set "
                'counterweights.attachment = "bolted", or design their fixing.'
            )


def soundness_of(design: Design) -> Soundness:
    """Raises DesignError if a section yields. Without [crank] the weights' hubs are notional, so theirs only warn."""
    engine, crank = design.train.engine, design.train.crank
    stresses, loose = list[Stress](), list[LooseWeight]()
    for part, table, weight, order in _weights(design):
        force_per_unbalance = force_at_max_speed(engine, order)
        if weight.is_held:
            stresses += [
                _stress(part, at, _remedy(at, weight, table)) for at in loaded_sections(weight, force_per_unbalance)
            ]
        elif weight.web:
            loose.append(LooseWeight(part, force_per_unbalance * abs(weight.demand)))
    stresses.sort(key=lambda stress: round(stress.safety_factor, 4))
    for stress in stresses:
        if stress.safety_factor < 1 and (crank or stress.part.startswith("shaft")):
            raise DesignError(_told(stress, engine.max_speed))
    loose.sort(key=lambda weight: -round(weight.centrifugal_force, 3))
    return Soundness(engine.max_speed, tuple(stresses), tuple(loose), strengths_assumed(design))


def strengths_assumed(design: Design) -> tuple[Assumption, ...]:
    """With the speed at which they are put to the test."""
    engine = design.train.engine
    assumed = [] if engine.file.engine.max_speed else [Assumption("engine.max_speed", engine.max_speed, "rpm")]
    for _, table, weight, _ in _weights(design):
        assumed += _assumed(weight, table) if weight.is_held else ()
    return tuple(dict.fromkeys(assumed))


def _weights(design: Design) -> Iterator[tuple[str, str, Counterweight, int]]:
    """Each one's name, the table that gives its material, and its speed as a multiple of the crank's."""
    for weight in design.counterweights:
        own = weight.shape.separate or not weight.web
        yield f"counterweight {weight.number}", "counterweights" if own else "crank", weight, 1
    for shaft in design.problem.shafts:
        for weight in source_of(shaft):
            yield f"shaft {shaft.number}'s weight {weight.number}", f"shaft[{shaft.number}]", weight, shaft.order


def _stress(part: str, at: Loaded, remedy: str) -> Stress:
    load, preload = at.stress * at.area or None, at.limit * at.area or None
    return Stress(
        part, at.section, at.stress, at.limit / SAFETY_FACTOR, at.limit, 1 / max(at.usage, 1e-9), load, preload, remedy
    )


def _assumed(weight: Counterweight, table: str) -> Sequence[Assumption]:
    strengths = {"crank": weight.web_strength} if weight.shape.screws else {}
    strengths |= {table: weight.strength}
    return [Assumption(f"{name}.yield_strength", s.yield_stress, "MPa") for name, s in strengths.items() if s.grade]


def _told(stress: Stress, speed: float) -> str:
    place = f"{stress.section} of {stress.part}"
    safe = rounded_down(speed * math.sqrt(stress.safety_factor / SAFETY_FACTOR))
    if stress.load_N and stress.preload_N:
        limit = "all" if stress.safety_factor < 1 else "half"
        found = (
            f"the stress in {place} is too high: {stress.load_N / 1e3:.4g} kN pulls on each at {speed:g} rpm, which "
            f"is more than {limit} of its preload of {stress.preload_N / 1e3:.4g} kN"
        )
    else:
        limit = f"the allowable {stress.allowable_MPa:.4g} MPa, which is half " * (stress.safety_factor >= 1)
        found = (
            f"the stress in {place} is {float(f'{stress.stress_MPa:.3g}'):g} MPa at {speed:g} rpm, above {limit}"
            f"the yield strength of {stress.limit_MPa:.4g} MPa"
        )
    return f"{found}. {stress.remedy} As it is, it holds to an engine.max_speed of {safe:g} rpm."


def _remedy(at: Loaded, weight: Counterweight, table: str) -> str:
    shape, grade = weight.shape, weight.strength.grade
    if at.kind == "screws":
        change = "Widen the web and the weight for larger screws, or spread the load over more webs"
    elif at.kind == "wall" and shape.holes[0].filled == "slug":
        change = "Raise heavy_metal.min_wall, or allow smaller diameters"
    elif at.kind == "wall" or (weight.disc and shape.holes):
        change = "Move the holes inward, or make them smaller"
    elif shape.screws:
        change = "Widen the weight, or give a smaller r1"
    elif shape.neck and shape.chord is None:
        change = "Solving for r2 leaves too thin a ring: give r2 instead, and leave out sector_angle or r1"
    elif shape.chord is not None:
        change = 'Give a smaller r1, or set counterweights.shape = "sector"'
    elif shape.forged or weight.disc:
        change = "Give a smaller r1"
    else:
        change = "Give a smaller r1 or a larger r2" + ', or set crank.style = "forged"' * bool(weight.web)
    return change + (f"; or give {table}.yield_strength, if it is stronger than {grade}." if grade else ".")
