"""A type for each kind of counterweight: its dimensions, and its outline with the web's pin on +x."""

import cmath
import math
from dataclasses import dataclass
from functools import lru_cache
from typing import ClassVar, NamedTuple

from cwgen.geometry.crank.segments import WebProfile
from cwgen.geometry.plane.edges import Edge
from cwgen.geometry.plane.outline import Outline
from cwgen.geometry.plane.rounding import filleted, rounded_off

ENGAGEMENT = 1.5  # the least length of a screw's thread in the web, in diameters
CLEARANCE_FIT = 1.1  # a hole's diameter over that of the screw or head in it


class Hole(NamedTuple):
    """Along the axis, right through a web or its weight; a plug or a slug fills it."""

    radius: float
    angle: float  # from the pin
    diameter: float
    filled: str = ""  # "plug" or "slug"

    @property
    def centre(self) -> complex:
        return cmath.rect(self.radius, math.radians(self.angle))

    @property
    def outline(self) -> Outline:
        return Outline.disc(self.diameter / 2, self.centre)


class Screws(NamedTuple):
    """Two socket head cap screws, sunk into the rim side by side."""

    diameter: float
    length: float
    head_diameter: float
    socket: float  # across its flats
    apart: float
    tapped_depth: float
    sideways: float = 0.0  # the force across them from the crank's angular acceleration, over the weight's pull

    @property
    def longest_grip(self) -> float:
        """With the longest screw that ISO 4762 lists for this diameter."""
        return min(10 * self.diameter, 200 if self.diameter <= 36 else 300) - ENGAGEMENT * self.diameter


class Radii(NamedTuple):
    """Of a blended outline's inside and outside corners."""

    root_fillet: float
    corner_radius: float


class Cam(NamedTuple):
    """A circle to which a rim is turned, whose centre lies `offset` from the axis toward the pin."""

    offset: float
    radius: float

    @property
    def least(self) -> float:
        """Its distance from the axis, opposite the pin."""
        return self.radius - self.offset

    def reach(self, direction: complex) -> float:
        """Its distance from the axis in a direction of length 1."""
        return self.offset * direction.real + math.sqrt(self.radius**2 - (self.offset * direction.imag) ** 2)


@dataclass(frozen=True, kw_only=True)
class WeightShape:
    """In mm and degrees."""

    angle: float = 180.0  # of its centre line, from the pin
    r1: float
    r2: float = 0.0
    width: float
    radii: Radii | None = None  # None in the plain style, whose corners are sharp
    holes: tuple[Hole, ...] = ()

    kind: ClassVar[str]  # as the results name it

    @property
    def span(self) -> float:
        """The angle that it spans at the axis."""
        return 0.0

    @property
    def half_span(self) -> float:
        """In radians."""
        return math.radians(self.span) / 2

    @property
    def least_rim(self) -> float:
        """The least distance of its rim from the axis."""
        return self.r1

    def rim_at(self, direction: complex) -> float:
        """The same in one direction, of length 1."""
        return self.r1

    @property
    def root_fillet(self) -> float:
        return self.radii.root_fillet if self.radii else 0.0

    @property
    def corner_radius(self) -> float:
        return self.radii.corner_radius if self.radii else 0.0

    @property
    def reaches_its_hub(self) -> bool:
        """Whether a hub of radius r2 holds it, where it has no web."""
        return self.r2 > 0

    def outline(self, hub: float) -> Outline:
        """The whole weight, running in to the axis where that joins it to a hub of this radius."""
        if not self.span or self.r1 <= hub:
            return Outline()
        return self._along_x(hub).turned(math.radians(self.angle))

    def on_web(self, web: WebProfile) -> Outline:
        """The web with what is one piece with it, before any holes."""
        return filleted(web.outline | self.outline(web.hub), self.root_fillet)

    def _along_x(self, hub: float) -> Outline:
        return Outline()

    @property
    def _rim(self) -> Edge:
        return Edge.arc(0j, self.r1, -self.half_span, self.half_span)


@dataclass(frozen=True, kw_only=True)
class NeckedShape(WeightShape):
    neck: float = 0.0  # the angle of a wedge that joins it to a hub which it would not otherwise touch

    @property
    def neck_reach(self) -> float:
        """The radius at which the neck meets the weight."""
        return self.r2


@dataclass(frozen=True, kw_only=True)
class SectorWeight(NeckedShape):
    """A ring sector. A forged one's flanks run from the rim's ends to touch the hub."""

    sector_angle: float

    kind = "sector"

    @property
    def span(self) -> float:
        return self.sector_angle

    def _along_x(self, hub: float) -> Outline:
        return rounded_off(self._blank(hub), min(self.corner_radius, self.r1 * math.sin(self.half_span) / 2))

    def _blank(self, hub: float) -> Outline:
        """With sharp corners."""
        half, rim = self.half_span, self._rim
        if self.radii:
            return self._tangent_to(hub)
        if neck := math.radians(self.neck) / 2:
            return Outline.through(rim, Edge.arc(0j, self.r2, half, neck), 0j, Edge.arc(0j, self.r2, -neck, -half))
        return Outline.through(rim, 0j)

    def _tangent_to(self, hub: float) -> Outline:
        touches = self.half_span + math.acos(hub / self.r1)
        if touches < math.pi:
            return Outline.through(self._rim, Edge.arc(0j, hub, touches, math.tau - touches))
        return Outline.through(self._rim, complex(hub / math.cos(touches)))  # the flanks meet before the hub


@dataclass(frozen=True, kw_only=True)
class CamWeight(SectorWeight):
    """A sector that is turned a second time, off centre, so that its middle clears the pistons."""

    cam: Cam

    kind = "cam-cut"

    @property
    def least_rim(self) -> float:
        return min(self.r1, self.cam.least)

    def rim_at(self, direction: complex) -> float:
        return min(self.r1, self.cam.reach(direction))

    @property
    def cam_centre(self) -> complex:
        """With the weight's centre line on +x."""
        return cmath.rect(self.cam.offset, -math.radians(self.angle))

    def _blank(self, hub: float) -> Outline:
        return super()._blank(hub) & Outline.disc(self.cam.radius, self.cam_centre)


@dataclass(frozen=True, kw_only=True)
class ChordWeight(NeckedShape):
    """All that lies beyond a chord, which has the least mass for its unbalance."""

    chord: float  # its distance from the axis

    kind = "least-mass"

    @property
    def span(self) -> float:
        return _span_beyond(self.chord, self.r1)

    @property
    def neck_reach(self) -> float:
        return self.chord / math.cos(math.radians(self.neck / 2))

    @property
    def reaches_its_hub(self) -> bool:
        return self.r2 > (0.0 if self.neck else self.chord)

    def _along_x(self, hub: float) -> Outline:
        if self.neck:
            root = cmath.rect(self.neck_reach, math.radians(self.neck) / 2)
            return Outline.through(self._rim, root, 0j, root.conjugate())
        depth = self.r1 - self.chord
        segment = _rounded_segment(self._rim, depth, self.corner_radius)
        if not self.radii:
            return segment
        return segment | Outline.hull(0j, hub, self.chord + depth / 2, min(0.48 * depth, 0.9 * hub))


@dataclass(frozen=True, kw_only=True)
class CircleWeight(WeightShape):
    """All within r1 that lies in a circle through the axis, which has the least inertia for its unbalance."""

    circle: float  # its diameter

    kind = "least-inertia"

    @property
    def span(self) -> float:
        return _span_beyond(self.r2, self.circle) if self.circle else 0.0

    def _along_x(self, hub: float) -> Outline:
        whole = Outline.disc(self.circle / 2, self.circle / 2)
        return rounded_off(whole & Outline.disc(self.r1), self.corner_radius) if self.r1 < self.circle else whole


@dataclass(frozen=True, kw_only=True)
class BoltedBlock(WeightShape):
    """A block on a flat seat, to which the web's hub is squared off."""

    seat: float  # its distance from the axis
    screws: Screws

    kind = "bolted"

    @property
    def span(self) -> float:
        return _span_beyond(self.seat, self.r1)

    @property
    def head_seat(self) -> float:
        """How far from the axis the underside of the heads lies: just within the rim, if a screw is so long."""
        outermost = (self.screws.apart + CLEARANCE_FIT * self.screws.head_diameter) / 2
        within_rim = math.sqrt(max(self.r1**2 - outermost**2, 0.0)) - self.screws.diameter
        return min(within_rim, self.seat + self.screws.longest_grip)

    @property
    def grip(self) -> float:
        return max(self.head_seat - self.seat, 0.0)

    def on_web(self, web: WebProfile) -> Outline:
        flat = complex(self.seat, web.hub)
        pad = Outline.through(flat.conjugate(), flat, Edge.arc(0j, web.hub, math.pi / 2, 3 * math.pi / 2))
        return filleted(web.outline | pad.turned(math.radians(self.angle)), self.root_fillet)

    def _along_x(self, hub: float) -> Outline:
        return _rounded_segment(self._rim, self.r1 - self.seat, self.corner_radius)


@dataclass(frozen=True, kw_only=True)
class CutAways(WeightShape):
    """A full-circle web, cut away beside its pin. A `root_fillet` of 0 is as large as there is room for."""

    depths: tuple[float, ...]  # how far down each cut reaches: ahead of the pin, and behind it

    kind = "cut-away"

    def on_web(self, web: WebProfile) -> Outline:
        outline, flank, beyond = web.outline, lobe_flank(web), 2 * web.disc
        for side, depth in enumerate(self.depths):
            if not depth:
                continue
            corner = flank.at(1 - depth / flank.end.real)
            room = min(depth, math.sqrt(web.disc**2 - corner.real**2) - corner.imag)
            cutter = Outline.through(corner, corner + beyond * flank.heading(corner), corner + beyond * 1j)
            cutter = rounded_off(cutter, min(self.root_fillet or math.inf, 0.8 * room))
            cut = outline - (cutter.mirrored() if side else cutter)
            outline = rounded_off(cut, min(self.corner_radius, 0.15 * room))
        return outline


@dataclass(frozen=True, kw_only=True)
class DrilledDisc(WeightShape):
    """A full-circle web that its holes alone balance."""

    kind = "holes"

    def on_web(self, web: WebProfile) -> Outline:
        return web.outline


@dataclass(frozen=True, kw_only=True)
class PointWeight(WeightShape):
    """A textbook's mass at radius r1, which has no outline."""

    mass: float
    width: float = 0.0

    kind = "point"


@lru_cache(maxsize=256)
def web_outline(shape: WeightShape, web: WebProfile | None) -> Outline:
    """The web with its weight, before any holes; a bolted weight adds only its seat. Without a web, the weight."""
    return shape.on_web(web) if web else shape.outline(0.0) - Outline.disc(shape.r2)


def lobe_flank(web: WebProfile) -> Edge:
    """The side of the lobe that cut-aways leave round the pin: from abreast of the axis to the rim."""
    hub = max(web.hub, web.boss)
    normal = cmath.rect(1, math.acos(min((hub - web.boss) / max(web.throw, web.disc - web.boss), 0.5)))
    return Edge(1j * hub / normal.imag, normal * complex(hub, -math.sqrt(web.disc**2 - hub**2)))


def _span_beyond(distance: float, radius: float) -> float:
    return math.degrees(2 * math.acos(min(distance / radius, 1)))


def _rounded_segment(rim: Edge, depth: float, corner_radius: float) -> Outline:
    return rounded_off(Outline.through(rim), min(corner_radius, 0.4 * depth))
