"""A balance plane: a web or plane that may carry a counterweight, and the weight there that gives an unbalance."""

import cmath
import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache, partial
from typing import Any, NamedTuple

import scipy  # loads `optimize`, which is slow and seldom needed, on first use

from cwgen.design.sizing.measured_webs import widest_start
from cwgen.dynamics.unbalance import polar
from cwgen.engine.materials import Material
from cwgen.geometry.crank.measured import MeasuredWeb
from cwgen.geometry.crank.segments import Web
from cwgen.geometry.weights import bolting
from cwgen.geometry.weights.counterweight import Counterweight
from cwgen.geometry.weights.grown import GrownWeight
from cwgen.geometry.weights.shapes import (
    CLEARANCE_FIT,
    Cam,
    CamWeight,
    ChordWeight,
    CircleWeight,
    CutAways,
    Hole,
    PointWeight,
    Radii,
    SectorWeight,
    WeightShape,
    lobe_flank,
)
from cwgen.geometry.weights.stress import SAFETY_FACTOR, loaded_sections

UNBOUNDED = 1e6  # mm: stands for an r1 or a width that has no limit
_FORGED_SPANS = {"sector": 120.0, "least-mass": 90.0}  # held until r1 meets its limit
_LARGEST_CIRCLE = 10  # × r1: beyond it a least-inertia weight is a half ring to within 0.3%
_USUAL_SHARE = 0.6  # of its limit: where the search for a weight starts without a guess
_ONE_SIDED = math.pi / 4  # the lean at which a full circle is cut away on one side only


@dataclass(frozen=True)
class SlugRow:
    """Equal heavy-metal cylinders just inside a weight's rim, each right through it along z."""

    diameter: float
    count: int
    wall: float
    density: float

    def holes(self, r1: float, angle: float) -> tuple[Hole, ...]:
        pitch = max(r1 - self.wall - self.diameter / 2, self.diameter + self.wall)
        step = math.degrees(2 * math.asin((self.diameter + self.wall) / (2 * pitch)))
        return tuple(
            Hole(pitch, angle + step * (k - (self.count - 1) / 2), self.diameter, "slug") for k in range(self.count)
        )


class Limits(NamedTuple):
    """A weight's dimensions, with the one that is solved for at its limit."""

    r1: float
    r2: float
    width: float
    radii: Radii | None = None


class Room(NamedTuple):
    """How far cwgen may enlarge a weight's hub and its width to make it hold; None for one that is given."""

    r1: float  # the largest that clears
    r2: float | None
    width: float | None


@dataclass(frozen=True)
class BalancePlane:
    """A place for a weight, of which the `unknown` dimension is solved for.

    `kind` is one of the file's shapes, or else cut-away, bolted or point. `fill` runs from 0, nothing, to 1, the
    most moment that the shape can have:

    - sector: a ring sector of fill × 180°.
    - least-mass: all beyond a chord. Each bit of material gives a moment x per mass, so the best has x ≥ d.
    - least-inertia: all within a circle through the axis, where x / r² ≥ 1 / D.
    """

    number: int
    z: float
    limits: Limits
    web: Web | None
    kind: str
    unknown: str  # a key of the file, or "size": r1 at a usual span, and then the span
    material: Material
    fill: float = 1.0
    neck: float = 0.0  # the share of the span that joins the weight to a hub which it would not otherwise touch
    cam: Cam | None = None  # the circle that keeps a sector clear of the pistons
    slugs: SlugRow | None = None
    screw: bolting.ScrewSize | None = None
    screw_length: float | None = None
    sideways: float = 0.0  # the force across the screws, over the weight's pull
    force_per_unbalance: float = 0.0  # centrifugal, in N for each kg·mm at the highest speed
    r1_is_given: bool = False
    room: Room | None = None  # of a weight with no web
    max_unbalance: float = math.inf
    fixed: complex | None = None

    @property
    def pin_angle(self) -> float:
        return self.web.angle if self.web else 0.0

    @property
    def bounded(self) -> bool:
        return self.kind != "point" and max(self.limits.width, self.limits.r1) < UNBOUNDED

    @property
    def largest(self) -> Counterweight:
        return self.grown(1.0, math.pi)

    def limited(self, **dimensions: float) -> "BalancePlane":
        return replace(self, limits=self.limits._replace(**dimensions))  # type: ignore[arg-type]

    def grown(self, share: float, phase: float, demand: complex = 0j) -> Counterweight:
        """The weight at this share of the way from nothing to its limit, centred `phase` radians from the pin."""
        angle, material, fillings = math.degrees(phase) % 360, self.material, tuple[float, ...]()
        if self.kind == "cut-away":
            shape = self._cut_away(angle, share)
        elif self.kind == "bolted":
            shape = self._bolted(angle, share)
        else:
            shape = self._outlined(angle, share)
        if self.unknown == "density":
            material = replace(material, density=share * material.density)
        if self.slugs:
            shape = replace(shape, holes=self.slugs.holes(shape.least_rim, shape.angle))
            fillings = (self.slugs.density,) * len(shape.holes)
        separate = self.web is not None and self.material.density != self.web.material.density
        if isinstance(self.web, MeasuredWeb):
            return GrownWeight(self.number, self.z, shape, self.web, material, fillings, demand, separate)
        return Counterweight(self.number, self.z, shape, self.web, material, fillings, demand, separate)

    def sized(self, demand: complex, guess: float | None = None) -> Counterweight | None:
        """The weight with this unbalance (engine frame), or None if the plane cannot carry it.

        A `guess` of its share of the limit saves a trial.
        """
        if self.kind == "point":
            r1 = self.limits.r1
            shape = PointWeight(angle=math.degrees(cmath.phase(demand)) % 360, r1=r1, mass=abs(demand) / r1)
            return Counterweight(self.number, self.z, shape, None, self.material, demand=demand)
        return self._with_stock_screws(demand) if self.kind == "bolted" else self._solved(demand, guess)

    def _outlined(self, angle: float, share: float) -> WeightShape:
        (r1, r2, width, radii), fill, neck = self.limits, self.fill, self.neck
        match self.unknown:
            case "sector_angle":  # on this scale a sector's moment grows evenly, so few steps find it
                fill *= math.asin(share) / (math.pi / 2) if self.kind == "sector" else share
            case "size":
                r1, fill = self._forged_size(share, angle)
            case "width":
                width *= max(share, 1e-300)
            case "r1":
                r1 = r2 + share * (r1 - r2)
            case "r2":
                r2, neck = r1 - share * (r1 - r2), share * neck
        sizes: dict[str, Any] = {"angle": angle, "r1": r1, "r2": r2, "width": width, "radii": radii}
        if self.kind == "least-inertia":
            return CircleWeight(circle=r2 + (_LARGEST_CIRCLE * r1 - r2) * fill**3 if fill else 0.0, **sizes)
        if self.kind == "least-mass":
            chord = r1 * math.cos(fill * math.pi / 2) if fill < 1 - 1e-9 else 0.0
            return ChordWeight(chord=chord, neck=180 * fill * neck, **sizes)
        if self.cam and r1 > self.cam.least:
            return CamWeight(sector_angle=180 * fill, cam=self.cam, **sizes)
        return SectorWeight(sector_angle=180 * fill, neck=180 * fill * neck, **sizes)

    def _forged_size(self, share: float, angle: float) -> tuple[float, float]:
        """r1 and fill. Past its widest, a sector's flanks would gather more metal behind the axis than ahead."""
        limit, hub, usual = self.limits.r1, self.limits.r2, math.radians(_FORGED_SPANS[self.kind] / 2)
        widest = math.atan2(2 * limit**2 + hub**2, hub * math.sqrt(limit**2 - hub**2))
        sine = share * (math.sin(widest) if self.kind == "sector" else 1)
        if isinstance(self.web, MeasuredWeb):
            return _grown_size(self.web.profile.radius_at(angle), limit, usual, sine)
        if sine >= math.sin(usual):
            return limit, math.asin(sine) / (math.pi / 2)
        return math.cbrt(hub**3 + (limit**3 - hub**3) * sine / math.sin(usual)), _FORGED_SPANS[self.kind] / 180

    def _cut_away(self, angle: float, share: float) -> WeightShape:
        assert self.web
        lean = min(max(math.radians(angle - 180) / _ONE_SIDED, -1), 1)
        deepest = math.sqrt(share) * lobe_flank(self.web.profile).end.real
        depths = tuple(deepest * min(1 + side * lean, 1) for side in (1, -1))
        return CutAways(angle=angle, depths=depths, **self.limits._asdict())

    def _bolted(self, angle: float, share: float) -> WeightShape:
        assert self.web and self.screw
        size, hub, limits = self.screw, self.web.profile.hub, self.limits
        seat = 1.05 * max(hub, self.web.profile.outline.reach(polar(1, angle)))
        least = math.hypot(seat + 1.8 * size.diameter, (1.1 * hub + CLEARANCE_FIT * size.head_diameter) / 2)
        if least > limits.r1:  # no room on this side of the web
            return SectorWeight(angle=angle, sector_angle=0.0, **limits._replace(r1=hub)._asdict())
        radii = limits.radii and Radii(limits.radii.root_fillet, min(limits.radii.corner_radius, size.diameter / 2))
        block = limits._asdict() | {"angle": angle, "r1": least + share * (limits.r1 - least), "radii": radii}
        return bolting.bolted_block(size, block | {"seat": seat}, hub, self.screw_length, self.sideways)

    def _with_stock_screws(self, demand: complex) -> Counterweight | None:
        """The smallest screws that are long enough and hold it; failing those the largest, which the verdict judges."""
        assert self.web
        sizes = bolting.sizes_that_fit(min(self.limits.width, self.web.width), self.web.profile.hub)
        needed, found = SAFETY_FACTOR * self.force_per_unbalance * abs(demand) / 2, None
        strengths = self.material.yield_strength, self.web.material.yield_strength
        enough = [size for size in sizes if size.preload(*strengths) >= needed]
        for plane in (replace(self, screw=size) for size in enough or sizes[-1:]):
            if (weight := BalancePlane._solved(plane, demand)) is None or weight.bolted is None:
                break
            stock = replace(plane, screw_length=bolting.stock_length(weight.bolted.screws.length))
            if (weight := BalancePlane._solved(stock, demand)) is None:
                break
            found = weight
            reaches = found.bolted and found.bolted.grip < found.bolted.screws.longest_grip - 1e-9
            if reaches and loaded_sections(found, self.force_per_unbalance)[0].is_allowed:
                break
        return found

    def _solved(self, demand: complex, guess: float | None = None) -> Counterweight | None:
        """Where the web takes a bite from one side of the outline, the outline turns to make up for it."""
        trial = cache(partial(self.grown, demand=demand))
        found = _by_secants(trial, demand, self.pin_angle, min(guess or _USUAL_SHARE, 1.0))
        share, phase = found or _by_brackets(trial, demand, self.pin_angle)
        weight = trial(share, phase)
        masses = weight.masses
        return weight if abs(masses.static - demand) <= 1e-8 * abs(demand) + 1e-13 * masses.polar else None


def _grown_size(edge: float, limit: float, usual: float, sine: float) -> tuple[float, float]:
    """As `_forged_size`, from the edge of a measured web in place of a hub."""
    if limit <= edge:
        return limit, 0.0
    start = math.sin(min(usual, widest_start(edge, limit)))
    if sine >= start:
        return limit, math.asin(sine) / (math.pi / 2)
    r1 = math.cbrt(edge**3 + (limit**3 - edge**3) * sine / start)
    return r1, min(usual, widest_start(edge, r1)) / (math.pi / 2)


_Trial = Callable[[float, float], Counterweight]


def _by_secants(trial: _Trial, demand: complex, pin_angle: float, share: float) -> tuple[float, float] | None:
    """Broyden's method on log(share) + i·phase, against which log(unbalance) is nearly a straight line."""
    point, last = complex(math.log(share), cmath.phase(demand * polar(1, -pin_angle))), None
    direct, mirrored = 1 + 0j, 0j  # the inverse slope: step = direct·error + mirrored·conj(error)
    for _ in range(20):
        share = math.exp(point.real)
        if not (found := trial(share, point.imag).masses.static):
            return None
        if abs(error := cmath.log(found / demand)) < 1e-9:
            return share, point.imag
        if last:
            if not (change := error - last[1]):
                return None
            missed = (point - last[0] - direct * change - mirrored * change.conjugate()) / 2
            direct, mirrored = direct + missed / change, mirrored + missed / change.conjugate()
        last, step = (point, error), direct * error + mirrored * error.conjugate()
        point = complex(min(max(point.real - step.real, -40), 0), point.imag - min(max(step.imag, -0.5), 0.5))
    return None


def _by_brackets(trial: _Trial, demand: complex, pin_angle: float) -> tuple[float, float]:
    """Slower, but sure to find the nearest."""

    def miss(share: float, phase: float) -> complex:
        return (trial(share, phase).masses.static - demand) * polar(1, -pin_angle) * cmath.rect(1, -phase)

    @cache
    def share_at(phase: float) -> float:
        return root(lambda share: miss(share, phase).real, 0, 1)

    def sideways(phase: float) -> float:
        return miss(share_at(phase), phase).imag / abs(demand)

    phase = cmath.phase(demand * polar(1, -pin_angle))
    if abs(error := sideways(phase)) > 1e-11:
        for turn in (min(3 * abs(error), 1.0), math.pi / 2):
            if sideways(other := phase - math.copysign(turn, error)) * error < 0:
                break
        phase = root(sideways, min(phase, other), max(phase, other), 1e-11)
    return share_at(phase), phase


def root(rising: Callable[[float], float], low: float, high: float, tolerance: float = 1e-20) -> float:
    """Where a rising function is 0, or the nearer end if it is not 0 between them."""
    try:
        return scipy.optimize.brentq(rising, low, high, xtol=tolerance, rtol=1e-13, maxiter=300)
    except ValueError:  # no change of sign
        return high if rising(high) < 0 else low
