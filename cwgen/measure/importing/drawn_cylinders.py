"""An engine's cylinders, as far as its model tells them, and with typical figures where it does not."""

import cmath
import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import combinations, pairwise

import numpy as np

from cwgen.dynamics.unbalance import Complexes, Unbalances, angle_of
from cwgen.engine.model import signed
from cwgen.measure.finding.rods import DrawnRod
from cwgen.measure.frames import Frame
from cwgen.measure.properties import MassProperties
from cwgen.measure.rounds import Round
from cwgen.measure.survey import Survey
from cwgen.records import Record

# Typical of car and motorcycle engines, as the templates have them.
_BORE_PER_PIN, _ROD_PER_STROKE = 1.9, 1.75
_BORE_PER_SPACING = 0.88  # at most, to leave a wall between two bores
_SKIRT_PER_BORE = 0.25  # with room to spare below it
_RECIPROCATING, _ROTATING = 0.87e-6, 0.66e-6  # kg for each mm³ of the bore cubed
_ROD_FIGURES = ("bore_mm", "rod_length_mm", "reciprocating_mass_kg", "rotating_mass_kg")


@dataclass(frozen=True)
class DrawnCylinder(Record):
    z_mm: float
    bank_deg: float
    pin_deg: float
    offset_mm: float
    bore_mm: float
    stroke_mm: float
    rod_length_mm: float
    reciprocating_mass_kg: float
    rotating_mass_kg: float
    guessed: tuple[str, ...]  # the fields that the model does not tell
    bodies: tuple[int, ...] = ()  # the numbers of those that were weighed
    master: int | None = None  # for a link rod, as in the engine file
    knuckle_radius_mm: float | None = None
    knuckle_angle_deg: float | None = None


@dataclass(frozen=True, eq=False)
class Layout:
    """Seen from the nose, with the first pin at 0°, its first rod at z = 0, and the banks either side of 0°."""

    frame: Frame
    cylinders: list[DrawnCylinder]
    from_weights: bool  # whether guessed masses are those that the crank's own weights would balance
    weight_radius: float | None  # of its weights; None if it has none, or needs larger ones


def lay_out(survey: Survey, flipped: bool) -> Layout:
    """`flipped` if the nose is at the high end of the survey's z."""
    way, pins = -1 if flipped else 1, survey.frame.pins
    rods = sorted(survey.rods, key=lambda rod: (round(way * (rod.master or rod).z, 2), rod.master is not None))
    drawn = [_mirrored(_of_rod(rod, rods, survey)) if flipped else _of_rod(rod, rods, survey) for rod in rods]
    bare = [pin.moved(0j, flipped) for pin in pins if all(abs(rod.pin.z - pin.z) > 1e-6 for rod in rods)]
    web_reach = max(float(np.abs(points).max()) for points in _beside_pins(survey))
    guessed, from_weights = _of_pins(bare, drawn[0] if drawn else None, web_reach), False
    if not drawn and (bobweight := _balanced_bobweight(survey, guessed[0])):
        scale, from_weights = bobweight / _bobweight(guessed[0]), True
        recip, rotating = scale * guessed[0].reciprocating_mass_kg, scale * guessed[0].rotating_mass_kg
        guessed = [replace(c, reciprocating_mass_kg=recip, rotating_mass_kg=rotating) for c in guessed]
    # Link rods name their masters by number, so with those the drawn ones keep their places.
    cylinders = drawn + guessed if any(c.master for c in drawn) else sorted(drawn + guessed, key=lambda c: c.z_mm)
    first, upright = min(cylinders, key=lambda c: c.z_mm), _upright([c.bank_deg for c in cylinders])
    placed = [
        replace(
            c,
            z_mm=c.z_mm - first.z_mm,
            bank_deg=signed(c.bank_deg - upright),
            pin_deg=(c.pin_deg - first.pin_deg) % 360,
        )
        for c in cylinders
    ]
    frame = survey.frame.moved(flipped, -math.radians(first.pin_deg), -first.z_mm)
    return Layout(frame, placed, from_weights, _weight_radius(survey, cylinders))


def _of_rod(rod: DrawnRod, rods: Sequence[DrawnRod], survey: Survey) -> DrawnCylinder:
    """The rod is split between its two eyes so that its mass and its centre of mass stay as they are.

    With its centre of mass a share s of the way to the small end, m·s reciprocates and m·(1 − s) rotates.
    """
    own = MassProperties.total([survey.bodies[piece.index].properties for piece in rod.parts])
    share = ((complex(*survey.frame.seen(own.centroid_mm)[:2]) - rod.big_end.centre) / rod.arm).real
    piston = sum(survey.bodies[piece.index].properties.mass_kg for piece in rod.piston)
    toward = rod.bore.direction if rod.bore else rod.small_end.centre / abs(rod.small_end.centre)
    bore = 2 * rod.bore.radius if rod.bore else _bore_for(rods, survey.frame.pins)
    guessed = [] if rod.bore else ["bank_deg", "bore_mm"]
    if not rod.bore or rod.piston[0].index + 1 in survey.defaulted:
        guessed.append("reciprocating_mass_kg")
    if rod.parts[0].index + 1 in survey.defaulted:
        guessed.append("rotating_mass_kg")
    cylinder = DrawnCylinder(
        z_mm=(rod.master or rod).z,
        bank_deg=angle_of(toward),
        pin_deg=angle_of(rod.pin.centre),
        offset_mm=(rod.small_end.centre / toward).imag,
        bore_mm=bore,
        stroke_mm=2 * abs(rod.pin.centre),
        rod_length_mm=abs(rod.arm),
        reciprocating_mass_kg=own.mass_kg * share + piston + (0.0 if rod.bore else 0.75 * _RECIPROCATING * bore**3),
        rotating_mass_kg=own.mass_kg * (1 - share),
        guessed=tuple(guessed),
        bodies=tuple(piece.index + 1 for piece in (*rod.parts, *rod.piston)),
    )
    if not rod.master:
        return cylinder
    knuckle = rod.big_end.centre - rod.pin.centre
    angle = signed(angle_of(knuckle / rod.master.arm))
    return replace(cylinder, master=rods.index(rod.master) + 1, knuckle_radius_mm=abs(knuckle), knuckle_angle_deg=angle)


def _mirrored(cylinder: DrawnCylinder) -> DrawnCylinder:
    """As seen from the other end."""
    names = ("z_mm", "bank_deg", "pin_deg", "offset_mm", "knuckle_angle_deg")
    return replace(cylinder, **{name: -value for name in names if (value := getattr(cylinder, name))})


def _of_pins(pins: Sequence[Round], like: DrawnCylinder | None, web_reach: float) -> list[DrawnCylinder]:
    """For pins on which no rod is drawn: like another cylinder if there is one, and otherwise typical.

    A guess must not invent a fault, so the cylinders are alike, and they clear each other and the webs.
    """
    if not pins:
        return []
    places, stroke = sorted(pin.middle for pin in pins), 2 * max(abs(pin.centre) for pin in pins)
    # Pins that are too close for two bores in line are those of a V.
    in_line = all(after - before > 0.55 * _typical_bore(pins) for before, after in pairwise(places))
    banks = [0.0 if in_line else 90.0 * (places.index(pin.middle) % 2) for pin in pins]
    bore = _fitting_bore(pins, [(pin.middle, bank) for pin, bank in zip(pins, banks, strict=True)])
    length = round(max(_ROD_PER_STROKE * stroke, stroke / 2 + web_reach + _SKIRT_PER_BORE * bore), 1)
    typical = [
        DrawnCylinder(
            pin.middle, bank, angle_of(pin.centre), 0.0, bore, 2 * abs(pin.centre), length,
            _RECIPROCATING * bore**3, _ROTATING * bore**3, ("bank_deg", *_ROD_FIGURES),
        )
        for pin, bank in zip(pins, banks, strict=True)
    ]  # fmt: skip
    copied = {name: getattr(like, name) for name in ("bank_deg", "offset_mm", *_ROD_FIGURES)} if like else {}
    return [replace(cylinder, **copied) for cylinder in typical]


def _bore_for(rods: Sequence[DrawnRod], pins: Sequence[Round]) -> float:
    """For a rod that has no piston: that of another's, or else one that fits."""
    if drawn := [2 * rod.bore.radius for rod in rods if rod.bore]:
        return drawn[0]
    return _fitting_bore(pins, [(rod.z, angle_of(rod.small_end.centre)) for rod in rods])


def _typical_bore(pins: Sequence[Round]) -> float:
    return 2 * _BORE_PER_PIN * max(pin.radius for pin in pins)


def _fitting_bore(pins: Sequence[Round], places: Sequence[tuple[float, float]]) -> float:
    """Typical of the pins, or less if that would not go between cylinders at these z and banks."""
    pairs = combinations(places, 2)
    spacings = [abs(z - other_z) for (z, bank), (other_z, other_bank) in pairs if abs(signed(bank - other_bank)) < 10]
    return round(min([_typical_bore(pins), *(_BORE_PER_SPACING * spacing for spacing in spacings if spacing)]), 1)


def _beside_pins(survey: Survey) -> list[Complexes]:
    """For each pin, the points of its own and of its webs, turned to bring it to 0°."""
    frame = survey.frame
    x, y, z = np.vstack([frame.seen(body.form.points) for body in survey.model.bodies]).T
    web = min(-pin.overlap(main.start, main.end) for pin in frame.pins for main in frame.mains)
    near = (np.abs(z - pin.z) < pin.length / 2 + max(1.01 * web, 0.1 * pin.radius) for pin in frame.pins)
    return [(x + 1j * y)[chosen] * abs(p.centre) / p.centre for p, chosen in zip(frame.pins, near, strict=True)]


def _weight_radius(survey: Survey, cylinders: Sequence[DrawnCylinder]) -> float | None:
    points = np.concatenate(_beside_pins(survey))
    reach = float(np.abs(points).max())
    has_weights = np.abs(points[points.real < 0]).max(initial=0.0) > 0.8 * reach
    carried = _carried_bobweight(survey)
    needed = sum(map(_bobweight, cylinders)) / len(survey.frame.pins)
    return reach if has_weights and (carried is None or carried[0] > 0.9 * needed) else None


def _bobweight(cylinder: DrawnCylinder) -> float:
    return cylinder.rotating_mass_kg + cylinder.reciprocating_mass_kg / 2


def _balanced_bobweight(survey: Survey, typical: DrawnCylinder) -> float | None:
    """The mass on each pin that balances the crank as drawn; None if none does, or if any would."""
    mass, balances = _carried_bobweight(survey) or (0.0, False)
    return mass if balances and mass > 0.1 * _bobweight(typical) else None


def _carried_bobweight(survey: Survey) -> tuple[float, bool] | None:
    """The mass on each pin that leaves least unbalance, and whether little is left; None if any mass would do."""
    frame, pins = survey.frame, survey.frame.pins
    planes = pins[0].start, pins[-1].end + pins[-1].length
    own = np.array(survey.model.properties.in_frame(frame.origin, frame.axes).unbalances().in_planes(*planes))
    unit = np.array(Unbalances.at([pin.middle for pin in pins], [pin.centre for pin in pins]).in_planes(*planes))
    if frame.overhung:  # its one web cannot cancel a couple, so only the force tells
        own, unit = own.sum(keepdims=True), unit.sum(keepdims=True)
    if np.linalg.norm(unit) < 0.01 * abs(pins[0].centre):
        return None
    mass = float(-np.vdot(unit, own).real / np.vdot(unit, unit).real)
    return mass, bool(np.linalg.norm(own + mass * unit) < 0.2 * np.linalg.norm(own))


def _upright(banks: Sequence[float]) -> float:
    """The direction midway between the banks; for a boxer or a radial, the first cylinder's."""
    distinct = {round(bank, 1) % 360: bank for bank in banks}
    middle = sum(cmath.rect(1, math.radians(bank)) for bank in distinct.values())
    return angle_of(middle) if abs(middle) > 0.01 else banks[0]
