"""The pistons, rods and fixed parts round the user's crank, as clearance reads them."""

from collections.abc import Iterator, Sequence

import numpy as np

from cwgen.dynamics.unbalance import Complexes, Floats
from cwgen.engine.model import Cylinder
from cwgen.findings import Finding, Phrase, mm
from cwgen.geometry.clearance.drawn import DrawnPart
from cwgen.measure.finding.pieces import SeenBody
from cwgen.measure.finding.rods import DrawnRod
from cwgen.measure.finding.roles import BEARING, OTHER
from cwgen.measure.frames import Frame
from cwgen.measure.model import ModelBody
from cwgen.measure.survey import Survey

_FAR = 12  # × the throw: no weight reaches a part that stands further from the axis
_SAME_ROD = 2e-3  # × its length


def drawn_parts(survey: Survey, frame: Frame, cylinders: Sequence[Cylinder]) -> tuple[DrawnPart, ...]:
    """`frame` is the engine's. Each rod and piston moves as its cylinder does, wherever it happens to be drawn."""
    parts = []
    for number, rod in _rods_by_cylinder(survey, frame, cylinders).items():
        big_end, wrist = (_across(eye.centre, survey, frame) for eye in (rod.big_end, rod.small_end))
        across, z = _facets(_bodies(rod.parts, survey), frame)
        along = (wrist - big_end) / abs(wrist - big_end)
        parts.append(DrawnPart("rod", f"rod {number}", (across - big_end) / along, z, number))
        if rod.bore:
            across, z = _facets(_bodies(rod.piston, survey), frame)
            along = _across(rod.bore.direction, survey, frame)
            parts.append(DrawnPart("piston", f"piston {number}", (across - wrist) / along, z, number))
    for body in survey.model.left_out:
        if body.role in (OTHER, BEARING) and _may_be_near(body, frame):
            parts.append(DrawnPart("crankcase", body.name, *_facets([body], frame)))
    return tuple(parts)


def rod_doubts(survey: Survey, frame: Frame, cylinders: Sequence[Cylinder]) -> Iterator[Finding]:
    words = "cylinder {number}'s rod_length is {given:.5g} in the file and {drawn:.5g} in the model"
    differences = [
        Phrase(words, number=number, given=mm(cylinders[number - 1].rod_length), drawn=mm(abs(rod.arm)))
        for number, rod in _rods_by_cylinder(survey, frame, cylinders).items()
        if abs(cylinders[number - 1].rod_length / abs(rod.arm) - 1) > _SAME_ROD
    ]
    if differences:
        yield Finding(
            "rods-disagree",
            "{differences}. The model's pistons are cleared on rods of the file's length",
            keys=["engine.rod_length"],
            differences=Phrase.joined(differences[:4], "; "),
        )


def _rods_by_cylinder(survey: Survey, frame: Frame, cylinders: Sequence[Cylinder]) -> dict[int, DrawnRod]:
    """By the cylinder's number. Each rod goes to the nearest cylinder of its kind that stands on its pin."""
    pairs = []
    for index, rod in enumerate(survey.rods):
        z = float(frame.seen(survey.frame.origin + rod.z * survey.frame.axes[2])[2])
        for number, cylinder in enumerate(cylinders, 1):
            if (cylinder.knuckle is None) == (rod.master is None) and abs(cylinder.z - z) < rod.pin.length / 2:
                pairs.append((round(abs(cylinder.z - z), 2), abs(cylinder.rod_length - abs(rod.arm)), number, index))
    matched: dict[int, DrawnRod] = {}
    for *_, number, index in sorted(pairs):
        if number not in matched and survey.rods[index] not in matched.values():
            matched[number] = survey.rods[index]
    return dict(sorted(matched.items()))


def _across(place: complex, survey: Survey, frame: Frame) -> complex:
    """From the survey's frame to the engine's, which has the same axis."""
    return complex(*frame.axes[:2] @ (np.array([place.real, place.imag]) @ survey.frame.axes[:2]))


def _bodies(pieces: Sequence[SeenBody], survey: Survey) -> list[ModelBody]:
    return [survey.bodies[piece.index] for piece in pieces]


def _facets(bodies: Sequence[ModelBody], frame: Frame) -> tuple[Complexes, Floats]:
    corners = np.concatenate([frame.seen(np.asarray(body.mesh.vertices))[body.mesh.faces] for body in bodies])
    return corners[..., 0] + 1j * corners[..., 1], corners[..., 2]


def _may_be_near(body: ModelBody, frame: Frame) -> bool:
    """By its box, since most of an engine's parts need never be meshed."""
    points, journals = frame.seen(body.form.points), (*frame.mains, *frame.pins)
    spare = 0.05 * np.ptp(points, axis=0).max()  # an arc bulges past its points
    low, high = points.min(axis=0) - spare, points.max(axis=0) + spare
    beside = high[2] < min(face.start for face in journals) or low[2] > max(face.end for face in journals)
    nearest = np.hypot(*np.clip(0.0, low[:2], high[:2]))
    return bool(not beside and nearest < _FAR * max(abs(pin.centre) for pin in frame.pins))
