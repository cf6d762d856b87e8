"""The balance of anyone's crank or counterweight, from its CAD file."""

import math
import os
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from cwgen import measure
from cwgen.design.crank_train import CrankTrain
from cwgen.design.factor import balance_factor
from cwgen.design.solve import externals_of
from cwgen.dynamics.grades import Allowance
from cwgen.dynamics.kinematics import bobweights, piston_unbalances
from cwgen.dynamics.unbalance import Floats, Unbalances, angle_of
from cwgen.engine import units
from cwgen.engine.cylinders.pins import without_loose_pins
from cwgen.engine.materials import STEEL
from cwgen.engine.model import Engine
from cwgen.engine.reader import EngineSource, load_engine
from cwgen.engine.reading.text import shown
from cwgen.engine.units import Figure
from cwgen.errors import InputError, with_warnings
from cwgen.findings import Finding, Phrase
from cwgen.geometry.crank.segments import Main
from cwgen.measure.features import BodyMass, Features, LeftOut
from cwgen.measure.frames import Frame, frame_at_origin
from cwgen.measure.model import Model
from cwgen.measure.naming import Densities, listed
from cwgen.measure.placing import Placing, is_reversible, on_pins, placings
from cwgen.measure.properties import G_MM_PER_OZ_IN, PlaneUnbalance, quality
from cwgen.measure.rotor import Rotor, bobweight_doubts
from cwgen.measure.survey import survey_model
from cwgen.records import Assumption, MadeFrom, Warned, source_of

_PICTURES = (".png", ".svg", ".pdf")
_SAME_PLACE = 0.05  # mm
Figures = str | Sequence[float | str] | None


@dataclass(frozen=True, eq=False)
class ModelCheck(Warned, MadeFrom[Rotor]):
    """Centroid and tensor are in the file's coordinates; planes and angles are in the frame given here."""

    file: str
    passed: bool | None  # None without a speed or a limit to judge by
    mass_kg: float
    centroid_mm: Floats
    inertia_kg_mm2: Floats
    polar_inertia_kg_mm2: float
    bodies: tuple[BodyMass, ...]  # those that were counted
    left_out: tuple[LeftOut, ...]
    features: Features
    origin_mm: Floats
    axis: Floats
    zero_direction: Floats
    static_unbalance_g_mm: float
    static_unbalance_oz_in: float
    static_angle_deg: float
    couple_unbalance_g_mm2: float  # about the middle between the two planes
    couple_unbalance_oz_in2: float
    couple_angle_deg: float
    planes: tuple[PlaneUnbalance, ...]
    limits_g_mm: tuple[float, float] | None  # one for each plane
    limit_g_mm: float | None  # the smaller of the two
    static_limit_g_mm: float | None  # of an overhung crank, which is judged by this alone
    quality_mm_s: float | None
    grade: float | None  # the finest of ISO 21940-11 that it meets
    balance_factor: float | None  # that the crank really has; None where no factor would show
    lacks_bobweights: bool  # no engine was given, and its pins are such that it needs one
    assumed: tuple[Assumption, ...]
    findings: tuple[Finding, ...]
    needs_counterweights: bool = False  # it is heavy toward its pins by more than a shop could correct
    guessed: tuple[str, ...] = ()  # the engine's keys whose figures are still those that `import` guessed

    def draw(self, path: str | os.PathLike[str]) -> Path:
        """Write a picture of the bodies, journals and planes that were found, as PNG, SVG or PDF."""
        if (target := Path(path)).suffix.lower() not in _PICTURES:
            raise InputError(
                Finding(
                    "wrong-file-ending",
                    "{target}",
                    "give a file name that ends in {pictures}",
                    target=target,
                    pictures=", ".join(_PICTURES),
                )
            )
        measure.picture.draw(source_of(self), target)
        return target


def check_model(
    path: str | os.PathLike[str],
    *,
    engine: EngineSource | None = None,
    density: Figure = None,
    body_densities: Mapping[str, float | str] | None = None,
    bodies: Sequence[str | int] | None = None,
    unit: str | None = None,
    axis: Figures = None,
    origin: Figures = None,
    turn: Figure = None,
    shift: Figure = None,
    planes: Figures = None,
    speed: Figure = None,
    grade: Figure = None,
    limit: Figure = None,
) -> ModelCheck:
    """Measure the crank in a STEP, IGES, STL, OBJ, PLY, 3MF or GLB file, and judge its unbalance in two planes.

    Each keyword overrides an assumption; docs/models.md describes them. With `engine`, its bobweights are hung on
    the model's pins.
    """
    loaded = None if engine is None else load_engine(engine)
    default = (loaded.crank.material if loaded and loaded.crank else STEEL).density
    densities = Densities.read(density, body_densities, default)
    direction, through, chosen_planes = axis_direction(axis), numbers("origin", origin, 3), two_planes(planes)
    degrees, along = units.optional("turn", turn, units.ANGLE), units.optional("shift", shift, units.POSITION)
    rpm = units.optional("speed", speed, units.SPEED) or (loaded.grade_speed if loaded else None)
    allowance = Allowance.of(loaded, graded := list[Assumption](), grade=grade, limit=limit, rpm=rpm)

    found = survey_model(Path(path), unit, densities, bodies, direction, through)
    model, frame, assumed, findings = found.model, found.frame, list(found.assumed), list(found.findings)
    axis_doubts = found.axis_doubts
    if model.left_out and not bodies:
        names = listed(f"{body.number} ({body.name})" for body in model.bodies)
        findings.append(
            Finding(
                "bodies-chosen",
                "of {count} bodies, the crank is taken to be {names}",
                "--body chooses otherwise",
                keys=["body"],
                count=len(found.bodies),
                names=names,
            )
        )
    by_hand = (degrees, along) != (None, None)
    if by_hand:
        frame = frame.moved(False, math.radians(degrees or 0.0), along or 0.0)
    drawn_mains: Sequence[Main] = ()
    undrawn, hanging, factor = Unbalances.total([]), None, 0.0
    if loaded:
        findings += loaded.findings
        if frame.pins:
            loaded = without_loose_pins(loaded)
        if not (frame.mains or by_hand) and direction is None and through is None:  # weights alone, as `build` draws
            frame, axis_doubts = frame_at_origin(model), ()
            assumed = [assumption for assumption in assumed if assumption.key not in ("axis", "origin")]
        with with_warnings(tuple(findings)):
            frame, hanging = _in_engine(frame, loaded, by_hand, direction is None, assumed, findings)
        train = CrankTrain.of(loaded)
        factor, drawn_mains = balance_factor(train)[0], train.crank.mains if train.crank else ()
        undrawn = bobweights(hanging, factor) + externals_of(loaded)
    if chosen_planes is None:
        chosen_planes = _default_planes(model, frame, drawn_mains)
        assumed.append(Assumption("planes", ", ".join(f"{z:.6g}" for z in chosen_planes), "mm"))
    whole = model.properties
    allowed = allowance.for_rotor(whole.mass_kg, float(frame.seen(whole.centroid_mm)[2]), chosen_planes, frame.overhung)
    rotor = Rotor(model, frame, undrawn, chosen_planes, allowance, allowed, rpm, hanging)
    findings += bobweight_doubts(rotor)
    if frame.overhung and allowed and not replace(allowed, static_only=False).is_met_by(rotor.unbalances):
        findings.append(
            Finding(
                "overhung-couple",
                "an overhung crank's one web cannot cancel a couple, so only its static unbalance is judged",
            )
        )
    return _result(rotor, factor, assumed + graded, [*findings, *axis_doubts])


def _result(rotor: Rotor, factor: float, assumed: Sequence[Assumption], findings: Sequence[Finding]) -> ModelCheck:
    model, frame, planes, residual = rotor.model, rotor.frame, rotor.planes, rotor.residual
    whole, seen = model.properties, rotor.seen
    static, couple = rotor.unbalances.static(), rotor.unbalances.couple(sum(planes) / 2)
    reached, grade = None, None
    if rotor.rpm:
        reached, grade = quality(rotor.unbalances, seen, planes, rotor.rpm, frame.overhung)
    return ModelCheck(
        file=str(model.path),
        passed=rotor.passed,
        mass_kg=whole.mass_kg,
        centroid_mm=whole.centroid_mm,
        inertia_kg_mm2=whole.inertia_kg_mm2,
        polar_inertia_kg_mm2=seen.polar_inertia,
        bodies=tuple(map(BodyMass.of, model.bodies)),
        left_out=tuple(map(LeftOut.of, model.left_out)),
        features=Features.of(frame),
        origin_mm=frame.origin,
        axis=frame.axes[2],
        zero_direction=frame.axes[0],
        static_unbalance_g_mm=1e3 * abs(static),
        static_unbalance_oz_in=1e3 * abs(static) / G_MM_PER_OZ_IN,
        static_angle_deg=angle_of(static),
        couple_unbalance_g_mm2=1e3 * abs(couple),
        couple_unbalance_oz_in2=1e3 * abs(couple) / G_MM_PER_OZ_IN / 25.4,
        couple_angle_deg=angle_of(couple),
        planes=residual,
        limits_g_mm=rotor.limit.in_planes if rotor.limit else None,
        limit_g_mm=min(rotor.limit.in_planes) if rotor.limit else None,
        static_limit_g_mm=rotor.limit.static if rotor.limit and rotor.limit.static_only else None,
        quality_mm_s=reached,
        grade=grade,
        balance_factor=_real_factor(rotor, factor),
        lacks_bobweights=rotor.lacks_bobweights,
        assumed=tuple(assumed),
        findings=tuple(findings),
        needs_counterweights=rotor.missing_bobweight is not None,
        guessed=rotor.engine.guessed if rotor.engine else (),
        _source=rotor,
    )


def numbers(name: str, given: Figures, count: int) -> Floats | None:
    """Lengths from a sequence, or from text such as "0, 0, 2 in"."""
    if given is None:
        return None
    items = given.split(";" if ";" in given else ",") if isinstance(given, str) else given
    if len(items) != count:
        raise InputError(
            Finding(
                "wrong-list-length",
                "{name} = {given}",
                "give {count} numbers, parted by commas",
                keys=[name],
                name=name,
                given=shown(given),
                count=count,
            )
        )
    return np.array([units.option(name, item, units.POSITION) for item in items])


def two_planes(given: Figures) -> tuple[float, float] | None:
    if (planes := numbers("planes", given, 2)) is None:
        return None
    if planes[0] == planes[1]:
        raise InputError(
            Finding(
                "planes-coincide",
                "planes = {given}",
                "give two different places along the axis",
                keys=["planes"],
                given=shown(given),
            )
        )
    return float(planes[0]), float(planes[1])


def axis_direction(axis: Figures) -> Floats | None:
    if isinstance(axis, str) and (named := re.fullmatch(r"([-+]?)([xyz])", axis.strip().lower())):
        return np.eye(3)["xyz".index(named[2])] * (-1 if named[1] == "-" else 1)
    if (isinstance(axis, str) and "," not in axis) or (axis is not None and not np.any(numbers("axis", axis, 3))):
        raise InputError(
            Finding(
                "bad-value",
                "axis = {axis}",
                "give x, y or z, with a sign if you like, or three numbers",
                keys=["axis"],
                axis=shown(axis),
            )
        )
    return numbers("axis", axis, 3)


def _in_engine(
    frame: Frame, engine: Engine, by_hand: bool, may_flip: bool, assumed: list[Assumption], findings: list[Finding]
) -> tuple[Frame, Engine]:
    """The model's frame in the engine's, and the engine with its cylinders on the model's pins."""
    placing: Placing | None = None
    if by_hand:
        placing = on_pins(frame, engine) if frame.pins else None
        if not placing and engine.cylinders:
            findings.append(
                Finding(
                    "pins-not-at-engines",
                    "the model has no pins at the engine's, so the bobweights hang where the file says",
                )
            )
    elif frame.pins and engine.cylinders:
        placing, *other_way = placings(frame, engine, may_flip)
        assumed.append(Assumption("turn and shift", "crankpins matched to the engine's"))
        if other_way and frame.backward is None and not is_reversible(engine):
            findings.append(
                Finding(
                    "fits-both-ways",
                    "the crank fits the engine either way round, and it matters",
                    "give --axis with its sign",
                    keys=["axis"],
                )
            )
    elif engine.cylinders and (frame.mains or not any(face.on_axis() for face in frame.rounds)):
        raise InputError(
            Finding(
                "no-crankpins",
                "no crankpins were found to hang the engine's bobweights on. --picture, without --engine, "
                "shows what was found",
                "To hang them where the file says, place the model with --turn and --shift, which may be 0",
                keys=["picture", "engine", "turn", "shift"],
            )
        )
    else:
        findings.append(
            Finding(
                "model-in-engine-frame",
                "no crankpins were found, so the model is taken to lie in the engine's frame already",
            )
        )
    if placing and placing.disagreements:
        findings.append(
            Finding(
                "model-disagrees",
                "the engine file and the model disagree: {disagreements}. The bobweights hang on the model's pins",
                disagreements=Phrase.joined(placing.disagreements, "; "),
            )
        )
    return (placing.frame, placing.engine) if placing else (frame, engine)


def _default_planes(model: Model, frame: Frame, drawn_mains: Sequence[Main]) -> tuple[float, float]:
    """The end main journals; the end thirds of an overhung crank's one journal; or else the model's ends."""
    if len(frame.mains) == 1 and frame.pins:
        (main,) = frame.mains
        return round(main.z - main.length / 3, 3), round(main.z + main.length / 3, 3)
    if len(mains := frame.mains) > 1:
        first, last = (_bearing_on(end.start, end.end, drawn_mains) for end in (mains[0], mains[-1]))
        return round(first, 3) + 0.0, round(last, 3) + 0.0
    along = np.concatenate([frame.seen(body.form.points)[:, 2] for body in model.bodies])
    return float(f"{along.min():.7g}"), float(f"{along.max():.7g}")


def _bearing_on(start: float, end: float, drawn_mains: Sequence[Main]) -> float:
    """A journal may run on into a shaft of its own diameter. The engine's crank then says where the bearing is."""
    for main in drawn_mains:
        if start - _SAME_PLACE <= main.start + main.fillet and main.end - main.fillet <= end + _SAME_PLACE:
            return main.z
    return (start + end) / 2


def _real_factor(rotor: Rotor, assumed_factor: float) -> float | None:
    """The k that would leave least unbalance. Each step in k hangs twice the pistons' forward first order."""
    if not rotor.engine:
        return None
    forward = np.array(piston_unbalances(rotor.engine.cylinders).of_order(1).in_planes(*rotor.planes))
    if np.abs(forward).max() < 1e-3 * rotor.engine.reference_unbalance:
        return None
    left = np.array(rotor.unbalances.in_planes(*rotor.planes))
    if rotor.frame.overhung:  # its one web cannot cancel a couple, so the factor is the force's
        forward, left = forward.sum(), left.sum()
    return assumed_factor - float(np.vdot(forward, left).real / (2 * np.vdot(forward, forward).real))
