"""The web between two journals: where its faces are, its outline, and what lies within its edge."""

import cmath
import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from cwgen.dynamics.unbalance import Floats
from cwgen.geometry.crank.measured import RAY_ANGLES, RAYS, MeasuredProfile, WebProbe
from cwgen.geometry.crank.segments import Shoulder
from cwgen.measure.own.slices import Slice, Slicer, gauss_points
from cwgen.measure.own.tracing import traced
from cwgen.measure.rounds import Round

BEHIND = np.cos(RAY_ANGLES) < -0.5  # the rays that any weight would cover

_SLICES = 32
_AS_FULL = 0.9998
_FACETS = 1.5e-3  # of a radius: a difference between two sections that their facets alone may make
_MOUTH = 0.06  # of a radius: a dip in the edge, with metal before and behind it, that is deeper is a hole
_PAD = 1.6  # of a pin's radius: what reaches further, and is not round, is a web that slopes
_ROUND = 0.96  # of its largest radius: a shoulder keeps this much nearly all the way round


@dataclass(frozen=True, eq=False)
class FoundWeb:
    start: float
    end: float
    body: int
    profile: MeasuredProfile


def find_web(slicer: Slicer, rounds: Sequence[Round], front: Round, rear: Round) -> FoundWeb | None:
    """None if there is no metal between the two journals but their own fillets and shoulders."""
    if (room := rear.start - front.end) < 1e-3 * front.radius:
        return None
    places = (front.end + room * np.linspace(0.06, 0.94, 9)).tolist()
    inside = max(places, key=lambda z: slicer.at(z).area)
    start, end = _face(slicer, front, rear, front.end, inside), _face(slicer, rear, front, rear.start, inside)
    if end - start < 0.05 * room:
        return None
    pin = next(journal for journal in (front, rear) if not journal.on_axis())
    turn, (levels, lengths) = -cmath.phase(pin.centre), gauss_points(start, end, _SLICES)
    body = slicer.at(inside).largest_body
    slices = [slicer.at(z).of_body(body).turned(turn) for z in levels.tolist()]
    radii = [own.radii(RAY_ANGLES) for own in slices]
    inner, outer = np.array([pair[0] for pair in radii]), np.array([pair[1] for pair in radii])
    chosen = _fullest(outer)
    own_rounds = [face for face in rounds if face.body == body and face.start < levels[chosen] < face.end]
    arm = traced(slices[chosen].outer_loop(), [(f.centre * cmath.rect(1, turn), f.radius) for f in own_rounds])
    profile = MeasuredProfile(
        arm,
        max(arm.depth(0j), 0.0),
        abs(pin.centre),
        arm.depth(complex(abs(pin.centre))),
        probe=_probe(inner, outer, outer[chosen], levels - (start + end) / 2, lengths),
        joins_pins=not (front.on_axis() or rear.on_axis()),
    )
    # On a mesh, a weight stands a hair within the faces. If they nearly met, their union would have fins.
    return FoundWeb(start + slicer.blur, end - slicer.blur, body, profile)


def shoulder_of(slicer: Slicer, journal: Round, land_end: float, web_face: float) -> Shoulder:
    """The fillet is taken to run from the journal's cylinder to the first flat face beyond it."""
    faces = slicer.faces_between(*sorted((land_end, web_face)))
    thrust = min([*faces, web_face], key=lambda z: abs(z - land_end))
    fillet, height = abs(thrust - land_end), abs(web_face - thrust)
    if height < 1e-3 * journal.radius:
        return Shoulder(fillet, 0.0, fillet)
    radius = float(np.median(slicer.at((thrust + web_face) / 2).radii(RAY_ANGLES[::5], journal.centre)[1]))
    return Shoulder(max(radius - journal.radius, 1.01 * fillet, 1e-3 * journal.radius), height, fillet)


def _face(slicer: Slicer, journal: Round, other: Round, outside: float, inside: float) -> float:
    """The z at which a journal's fillet and shoulder give way to the web."""
    near = 1e-3 * abs(inside - outside)
    if not _is_shoulder(slicer.at(outside + math.copysign(near, inside - outside)), journal, other):
        return slicer.snapped(outside, 2 * near)
    while abs(inside - outside) > near:
        middle = (inside + outside) / 2
        outside, inside = (middle, inside) if _is_shoulder(slicer.at(middle), journal, other) else (outside, middle)
    faces = slicer.faces_between(inside - 2 * near, inside + 2 * near)
    return min(faces, key=lambda z: abs(z - inside), default=inside)


def _is_shoulder(section: Slice, journal: Round, other: Round) -> bool:
    """What stops short of the other journal, and is round; or beside a pin, what keeps close to it."""
    toward = other.centre - journal.centre
    reach = section.radii(np.angle([toward]), journal.centre)[1][0]
    if reach > abs(toward) + 0.8 * other.radius:
        return False
    if not journal.on_axis() and reach < _PAD * journal.radius:
        return True
    radii = section.radii(RAY_ANGLES[::5], journal.centre)[1]
    return bool(np.mean(radii >= _ROUND * radii.max()) > 0.8)


def _fullest(outer: Floats) -> int:
    """The section that stands for the web: the fullest behind the axis, then all round, then the nearest the middle."""
    candidates = np.arange(len(outer))
    for rays in (BEHIND, slice(None)):
        sizes = (outer[candidates][:, rays] ** 2).sum(axis=1)
        candidates = candidates[sizes >= _AS_FULL * sizes.max()]
    return int(candidates[np.abs(candidates - len(outer) / 2 + 0.4).argmin()])


def _probe(inner: Floats, outer: Floats, edge: Floats, levels: Floats, lengths: Floats) -> WebProbe:
    """From the radii along each ray (columns) in each section (rows), and those of the section that is the outline."""
    walls = np.minimum(np.maximum.accumulate(outer), np.maximum.accumulate(outer[::-1])[::-1])
    outer = np.where(np.abs(outer - edge) < _FACETS * edge, edge, outer)
    area, moment, polar = ((edge**n - outer**n) / n * math.tau / RAYS for n in (2, 3, 4))
    moment = moment * np.exp(1j * RAY_ANGLES)
    arms = lengths * levels
    hollows = np.column_stack([lengths @ area, lengths @ moment, arms @ area, arms @ moment, lengths @ polar])
    is_open = np.asarray((walls - outer > _MOUTH * walls).any(axis=0))
    return WebProbe(inner.max(axis=0), outer.min(axis=0), is_open, hollows)
