"""The builder's bobweight card: the mass to clamp on each crankpin in the balancing machine."""

import cmath
import math
from collections.abc import Sequence
from copy import deepcopy
from dataclasses import dataclass, replace

from cwgen import verdict
from cwgen.design.crank_train import CrankTrain
from cwgen.design.external import External, external_figures, given_externals, unsolved
from cwgen.design.factor import balance_factor
from cwgen.dynamics.kinematics import piston_unbalances
from cwgen.engine import units
from cwgen.engine.checks.plausibility import doubt_mass, doubt_parts
from cwgen.engine.cylinders.parts import Weighed, check_weighed, lists_only_parts, weighed, with_own_parts
from cwgen.engine.cylinders.pins import Pins, oil_shares, shared_pins, stated_pins
from cwgen.engine.model import Cylinder, Engine, wrap
from cwgen.engine.reader import Description, EngineSource, load_engine, read_description
from cwgen.engine.reading.schema import Faults
from cwgen.engine.tables.crank import ExternalTable
from cwgen.engine.tables.cylinders import CylinderTable
from cwgen.engine.tables.file import EngineFile
from cwgen.engine.units import Figure
from cwgen.errors import InputError
from cwgen.records import Assumption, Record
from cwgen.shop.matching import Lightening, match_set

_USUAL_FACTOR = 0.5
_ANY_SPEED = 1.0  # rpm: no figure on the card depends on it


@dataclass(frozen=True)
class CardLine(Record):
    part: str
    each_g: float
    share: float  # how much of it counts: 1 if it rotates, the balance factor if it reciprocates


@dataclass(frozen=True)
class PinBobweight(Record):
    """A figure is None where it needs the whole engine, and the file has only the parts."""

    cylinders: tuple[int, ...]  # empty if the file lists none, and this pin stands for all
    rods: int
    rotating_g: float
    reciprocating_g: float
    bobweight_g: float
    matched_g: float  # the bobweight once the set is matched
    z_mm: float | None = None
    angle_deg: float | None = None
    exact_g: float | None = None  # at the crank radius, turned from the pin by exact_turn_deg
    exact_turn_deg: float | None = None
    error_g_mm: float | None = None  # what the plain bobweight misses


@dataclass(frozen=True)
class BobweightCard(Record):
    name: str
    balance_factor: float
    exact: bool
    parts: tuple[CardLine, ...]  # of one cylinder; empty where the cylinders differ
    cylinder_parts: tuple[tuple[CardLine, ...], ...]  # of each cylinder; empty where they are alike
    oil_per_pin_g: float
    pins: tuple[PinBobweight, ...]
    matching: tuple[Lightening, ...]
    unlike: tuple[str, ...]  # parts of more than one design, of which only like ones are matched
    external: tuple[External, ...] = ()  # the damper's and flywheel's unbalance: they go on the machine too
    assumed: tuple[Assumption, ...] = ()
    warnings: tuple[str, ...] = ()


def bobweight_card(engine: EngineSource, overbalance: Figure = None, *, factor: Figure = None) -> BobweightCard:
    """Rotating mass + k × reciprocating mass, for each pin. The file needs only [parts].

    k is `factor`, or else the file's, or else 50%. `overbalance` is added to it, in percentage points: 2 makes
    50% into 52%, and −2 underbalances.

    >>> parts = {"piston": "400 g", "small_end": "100 g", "big_end": "300 g", "rods_per_pin": 2, "oil_per_pin": "4 g"}
    >>> round(bobweight_card({"parts": parts}).pins[0].bobweight_g, 6)
    1104.0
    """
    stated = units.optional("factor", factor, units.FRACTION)
    over = (units.optional("overbalance", overbalance, units.PERCENTAGE_POINTS) or 0.0) / 100
    description = read_description(engine)
    file, table, warnings = description.file, description.file.counterweights, tuple[str, ...]()
    # The factor may follow from the direction to be left quiet, or from the holes that the crank has.
    derived = stated is None and bool(table.cancel or (file.hole and all(hole.diameter for hole in file.hole)))
    designed = any(entry.unbalance is None for entry in file.external)
    whole = load_engine(engine) if designed or isinstance(engine, Engine) else _whole_engine(description, derived)
    if whole and not whole.cylinders:
        raise InputError("a plain rotor has no crankpins: give an engine with cylinders, or [parts].")
    if whole and derived:
        stated, warnings = balance_factor(CrankTrain.of(whole))
    share = over + next(share for share in (stated, table.balance_factor, _USUAL_FACTOR) if share is not None)
    return card_of(whole, share, warnings) if whole else _card_of_parts(description, share)


def card_of(engine: Engine, factor: float, warnings: tuple[str, ...] = ()) -> BobweightCard:
    """The card of a whole engine, which also tells how far a plain bobweight is from the exact one."""
    cylinders, file = engine.cylinders, engine.file
    groups, oil = shared_pins(cylinders), oil_shares(cylinders, file)
    rods = [
        _listed(weighed(file, _entry(file, index), c.rod_length), c.reciprocating_mass, c.rotating_mass - oil[index])
        for index, c in enumerate(cylinders)
    ]
    card = _plain_card(engine.name, file, rods, groups, factor)
    pins = tuple(
        _placed(pin, [cylinders[index] for index in group], factor)
        for pin, group in zip(card.pins, groups, strict=True)
    )
    worst = max(pin.error_g_mm or 0.0 for pin in pins)
    exact = worst < 1e-3 * engine.reference_unbalance
    if not exact:
        cause = _why_inexact(any(c.offset for c in cylinders), any(c.knuckle for c in cylinders))
        warnings += (
            f"{cause}: it misses by up to {worst:.4g} g·mm a pin. The exact masses, and their angles from "
            "their pins, are listed.",
        )
    outside = verdict.balancing.externals_of(engine) if unsolved(engine) else given_externals(engine)
    warnings = engine.warnings + warnings + card.warnings
    return replace(card, exact=exact, pins=pins, external=external_figures(engine, outside), warnings=warnings)


def _whole_engine(description: Description, needed: bool) -> Engine | None:
    """None if the file stops short of one. A file that sets out to be one has its faults told."""
    file, figures = description.file, description.file.engine
    if figures.speed is None:
        turning = file.model_copy(update={"engine": figures.model_copy(update={"speed": _ANY_SPEED})})
        description = replace(description, file=turning)
    try:
        return load_engine(description)
    except InputError:
        placed = file.layout or any(entry.z is not None for entry in file.cylinder)
        if needed or (placed and figures.speed and figures.stroke and figures.rod_length):
            raise
        return None


def _card_of_parts(description: Description, factor: float) -> BobweightCard:
    file, faults, assumed = description.file, deepcopy(description.faults), list[Assumption]()
    groups = stated_pins(file, faults, assumed)
    entries = _stated_entries(file, groups, faults)
    check_weighed(file, entries, faults)
    rods = [_from_tables(file, entry) for entry in entries]
    if not all(rod.reciprocating for rod in rods) and not faults.messages:
        faults.missing("[parts]", "list the piston, small_end and big_end of one cylinder")
    external = tuple(_stated_external(number, entry, faults) for number, entry in enumerate(file.external, 1))
    faults.raise_any()
    card = _plain_card(description.name, file, rods, groups, factor)
    warnings = list(doubt_parts(file))
    for rod in rods:
        warnings += doubt_mass("a reciprocating mass", sum(rod.reciprocating.values()), file.engine.stroke)
        warnings += doubt_mass("a rotating mass", sum(rod.rotating.values()), file.engine.stroke)
    placing = [table for table in (file.layout, *file.cylinder) if table]
    cause = _why_inexact(any(t.offset for t in placing), any(t.knuckle_radius for t in placing))
    if cause:
        warnings.append(f"{cause}. Give the whole engine, with its stroke and rod_length, for the exact masses.")
    pins = card.pins if file.layout or file.cylinder else tuple(replace(pin, cylinders=()) for pin in card.pins)
    doubts = (*dict.fromkeys(warnings), *card.warnings)
    return replace(card, exact=not cause, pins=pins, external=external, assumed=tuple(assumed), warnings=doubts)


def _plain_card(name: str, file: EngineFile, rods: Sequence[Weighed], groups: Pins, factor: float) -> BobweightCard:
    oil = 1e3 * file.parts.oil_per_pin if file.parts else 0.0
    entries = [_entry(file, index) for index in range(len(rods))]
    matching = match_set(rods, [(e.bore or file.engine.bore, e.rod_length or file.engine.rod_length) for e in entries])
    lines = tuple(_lines(rod, factor) for rod in rods)
    pins = []
    for group in groups:
        rotating = oil + 1e3 * sum(sum(rods[index].rotating.values()) for index in group)
        reciprocating = 1e3 * sum(sum(rods[index].reciprocating.values()) for index in group)
        bobweight = rotating + factor * reciprocating
        taken_off = sum(
            work.take_off_g * (1.0 if work.part in rods[work.cylinder - 1].rotating else factor)
            for work in matching.lightenings
            if work.cylinder - 1 in group
        )
        numbers = tuple(index + 1 for index in group)
        pins.append(PinBobweight(numbers, len(group), rotating, reciprocating, bobweight, bobweight - taken_off))
    warnings = []
    if file.mass:
        warnings.append("the file's [[mass]] entries are not in the bobweights: fit those parts when balancing.")
    alike = len(set(lines)) == 1
    return BobweightCard(
        name=name,
        balance_factor=factor,
        exact=True,
        parts=lines[0] if alike else (),
        cylinder_parts=() if alike else lines,
        oil_per_pin_g=oil,
        pins=tuple(pins),
        matching=matching.lightenings,
        unlike=matching.unlike,
        warnings=tuple(warnings),
    )


def _placed(pin: PinBobweight, group: Sequence[Cylinder], factor: float) -> PinBobweight:
    centre = group[0].pin_centre
    exact = pin.rotating_g + 2e3 * factor * piston_unbalances(group).of_order(1).static() / centre
    return replace(
        pin,
        z_mm=sum(c.z for c in group) / len(group),
        angle_deg=wrap(group[0].pin),
        exact_g=abs(exact),
        exact_turn_deg=round(math.degrees(cmath.phase(exact)), 9),
        error_g_mm=round(abs((exact - pin.bobweight_g) * centre), 6),
    )


def _why_inexact(offset: bool, links: bool) -> str:
    causes = " and ".join(["offset bores"] * offset + ["link rods"] * links)
    return causes and f"with {causes} a plain bobweight is not exact"


def _entry(file: EngineFile, index: int) -> CylinderTable:
    return file.cylinder[index] if index < len(file.cylinder) else CylinderTable.model_construct()


def _stated_entries(file: EngineFile, groups: Pins, faults: Faults) -> list[CylinderTable]:
    entries = [_entry(file, index) for index in range(sum(map(len, groups)))]
    if layout := file.layout:
        if not lists_only_parts(file.cylinder):
            faults.add("[layout] and [[cylinder]] both place the cylinders: keep one, or only parts in each entry.")
        masters = layout.masters or [group[0] + 1 for group in groups]
        own = {"reciprocating_mass": layout.master_reciprocating_mass, "rotating_mass": layout.master_rotating_mass}
        entries = [
            entry.model_copy(update=own) if number in masters else entry
            for number, entry in enumerate(with_own_parts(entries, file, faults), 1)
        ]
    return entries


def _stated_external(number: int, entry: ExternalTable, faults: Faults) -> External:
    for key in [key for key in ("z", "angle") if getattr(entry, key) is None]:
        faults.missing(f"external[{number}].{key}", "give it beside the unbalance")
    return External(entry.z or 0.0, entry.unbalance or 0.0, wrap(entry.angle or 0.0), solved=False)


def _from_tables(file: EngineFile, entry: CylinderTable) -> Weighed:
    totals = [
        next((mass for table in (entry, file.engine) if (mass := getattr(table, key)) is not None), None)
        for key in ("reciprocating_mass", "rotating_mass")
    ]
    return _listed(weighed(file, entry, entry.rod_length or file.engine.rod_length or 1.0), *totals)


def _listed(parts: Weighed | None, reciprocating: float | None, rotating: float | None) -> Weighed:
    """The parts by name where they add up to the cylinder's mass; where the file gave only that, the sum."""

    def side(named: dict[str, float], name: str, total: float | None) -> dict[str, float]:
        if total is None or math.isclose(sum(named.values()), total, abs_tol=1e-12):
            return named
        return {name: round(total, 12)}

    parts = parts or Weighed({}, {})
    return Weighed(
        side(parts.reciprocating, "reciprocating", reciprocating), side(parts.rotating, "rotating", rotating)
    )


def _lines(rod: Weighed, factor: float) -> tuple[CardLine, ...]:
    sides = ((rod.rotating, 1.0), (rod.reciprocating, factor))
    return tuple(CardLine(part, 1e3 * mass, share) for side, share in sides for part, mass in side.items() if mass)
