"""The outlines of counterweights, in the frame of their throw: the pin lies on +x."""

import cmath
import math
from functools import lru_cache
from typing import NamedTuple

from cwgen.geometry.crank.segments import WebProfile
from cwgen.geometry.plane.edges import Edge
from cwgen.geometry.plane.outline import Outline
from cwgen.geometry.plane.rounding import filleted, rounded_off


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


class Shape(NamedTuple):
    """A counterweight's dimensions, in mm and degrees.

    It is a sector unless one of `chord`, `circle`, `cut_aways` and `screws` is given.
    """

    web: int  # the number of its web or plane, from the nose
    angle: float = 180.0  # of its centre line, from the pin
    r1: float = math.inf
    r2: float = 0.0
    width: float = 0.0  # 0: that of its web
    sector_angle: float = 0.0
    chord: float | None = None  # all that lies beyond this distance from the axis; with screws, their seat
    circle: float = 0.0  # all that lies in a circle of this diameter through the axis
    neck: float = 0.0  # the angle of a wedge that joins it to the hub
    forged: bool = False
    root_fillet: float = 0.0  # in a cut-away, 0 is as large as there is room for
    corner_radius: float = 0.0
    cut_aways: tuple[float, ...] = ()  # of a full circle: how far down each reaches, ahead of the pin and behind it
    holes: tuple[Hole, ...] = ()
    screws: Screws | None = None
    separate: bool = False  # of another material, so a body of its own
    z: float = 0.0  # where it stands on no web

    @property
    def half_span(self) -> float:
        """Half the angle that it spans at the axis, in radians."""
        if self.circle:
            return math.acos(min(self.r2 / self.circle, 1))
        return math.radians(self.sector_angle) / 2 if self.chord is None else math.acos(min(self.chord / self.r1, 1))


@lru_cache(maxsize=256)
def web_outline(shape: Shape, web: WebProfile | None) -> Outline:
    """The web with its weight, before any holes; a bolted weight adds only its seat. Without a web, the weight."""
    if web is None:
        return weight_outline(shape, 0.0) - Outline.disc(shape.r2)
    if web.disc:
        return _cut_away(shape, web)
    added = _seat(shape, web.hub) if shape.screws else weight_outline(shape, web.hub)
    return filleted(web.outline | added, shape.root_fillet)


def weight_outline(shape: Shape, hub: float) -> Outline:
    """The whole weight, running in to the axis where that joins it to a hub of this radius."""
    half, r1 = shape.half_span, shape.r1
    if not half or r1 <= hub:
        return Outline()
    if shape.circle:
        outline = Outline.disc(shape.circle / 2, shape.circle / 2)
        if r1 < shape.circle:
            outline = rounded_off(outline & Outline.disc(r1), shape.corner_radius)
    elif shape.chord is not None:
        outline = _beyond_chord(shape, shape.chord, hub)
    elif shape.forged:
        outline = rounded_off(_tangent_to_hub(r1, half, hub), min(shape.corner_radius, r1 * math.sin(half) / 2))
    elif neck := math.radians(shape.neck) / 2:
        ahead, behind = Edge.arc(0j, shape.r2, half, neck), Edge.arc(0j, shape.r2, -neck, -half)
        outline = Outline.through(Edge.arc(0j, r1, -half, half), ahead, 0j, behind)
    else:
        outline = Outline.through(Edge.arc(0j, r1, -half, half), 0j)
    return outline.turned(math.radians(shape.angle))


def _tangent_to_hub(r1: float, half: float, hub: float) -> Outline:
    rim, touches = Edge.arc(0j, r1, -half, half), half + math.acos(hub / r1)
    if touches < math.pi:
        return Outline.through(rim, Edge.arc(0j, hub, touches, math.tau - touches))
    return Outline.through(rim, complex(hub / math.cos(touches)))  # the flanks meet before they reach the hub


def _beyond_chord(shape: Shape, chord: float, hub: float) -> Outline:
    rim, depth = Edge.arc(0j, shape.r1, -shape.half_span, shape.half_span), shape.r1 - chord
    if neck := math.radians(shape.neck) / 2:
        root = cmath.rect(chord / math.cos(neck), neck)
        return Outline.through(rim, root, 0j, root.conjugate())
    segment = rounded_off(Outline.through(rim), min(shape.corner_radius, 0.4 * depth))
    if shape.screws or not shape.forged:
        return segment
    return segment | Outline.hull(0j, hub, chord + depth / 2, min(0.48 * depth, 0.9 * hub))


def _seat(shape: Shape, hub: float) -> Outline:
    """The hub, squared off to a flat."""
    flat = complex(shape.chord or hub, hub)
    pad = Outline.through(flat.conjugate(), flat, Edge.arc(0j, hub, math.pi / 2, 3 * math.pi / 2))
    return pad.turned(math.radians(shape.angle))


def lobe_flank(web: WebProfile) -> Edge:
    """The side of the lobe that cut-aways leave round the pin: from abreast of the axis to the rim."""
    hub = max(web.hub, web.boss)
    normal = cmath.rect(1, math.acos(min((hub - web.boss) / max(web.throw, web.disc - web.boss), 0.5)))
    return Edge(1j * hub / normal.imag, normal * complex(hub, -math.sqrt(web.disc**2 - hub**2)))


def _cut_away(shape: Shape, web: WebProfile) -> Outline:
    outline, flank, beyond = web.outline, lobe_flank(web), 2 * web.disc
    for side, depth in enumerate(shape.cut_aways):
        if not depth:
            continue
        corner = flank.at(1 - depth / flank.end.real)
        room = min(depth, math.sqrt(web.disc**2 - corner.real**2) - corner.imag)
        cutter = Outline.through(corner, corner + beyond * flank.heading(corner), corner + beyond * 1j)
        cutter = rounded_off(cutter, min(shape.root_fillet or math.inf, 0.8 * room))
        cut = outline - (cutter.mirrored() if side else cutter)
        outline = rounded_off(cut, min(shape.corner_radius, 0.15 * room))
    return outline
