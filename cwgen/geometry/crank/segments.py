"""The dimensions of a bare crankshaft, in mm and in the engine's frame, and the webs and journals that follow."""

import cmath
import math
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from cwgen.geometry.pieces import Point, Taper
from cwgen.geometry.plane.outline import Outline


@dataclass(frozen=True)
class Pin:
    start: float
    end: float
    radius: float  # of the throw
    angle: float
    rods: tuple[float, ...] = ()  # z of each rod's place

    @property
    def centre(self) -> complex:
        return cmath.rect(self.radius, math.radians(self.angle))


@dataclass(frozen=True)
class WebProfile:
    """A web without its counterweight, with the pin on +x: a hub round the axis and a boss round the pin."""

    hub: float
    throw: float
    boss: float
    disc: float = 0.0  # the radius of a full-circle web

    @classmethod
    def of(cls, hub: float, throw: float, boss: float, disc: float = 0.0) -> "WebProfile":
        """The smaller circle grows if the larger would swallow it."""
        return cls(max(hub, boss - 0.9 * throw), throw, max(boss, hub - 0.9 * throw), disc)

    @cached_property
    def arm(self) -> Outline:
        """The metal that joins the main journal to the pin."""
        return Outline.hull(0j, self.hub, self.throw, self.boss)

    @cached_property
    def outline(self) -> Outline:
        return Outline.disc(self.disc) or self.arm

    @property
    def top(self) -> float:
        return self.disc or self.throw + self.boss


@dataclass(frozen=True)
class Web:
    """A full web, between a main journal and a pin. `start` and `end` leave out the raised shoulders."""

    number: int
    start: float
    end: float
    pin: Pin
    profile: WebProfile
    tapers: tuple[Taper, ...] = ()

    @property
    def z(self) -> float:
        return (self.start + self.end) / 2

    @property
    def width(self) -> float:
        return self.end - self.start

    @property
    def faces_nose(self) -> bool:
        """Whether its main journal is on the nose side."""
        return self.number % 2 == 1


@dataclass(frozen=True)
class Dimensions:
    """A detail whose size is 0 is left out."""

    throws: tuple[tuple[Pin, ...], ...]
    main_diameter: float
    pin_diameter: float
    web_width: float
    end_main_width: float
    nose_diameter: float
    nose_length: float
    flange_diameter: float = 0.0
    flange_width: float = 0.0
    overhung: bool = False
    shoulder: float = 0.0
    shoulder_height: float = 0.0
    fillet: float = 0.0
    taper: float = 0.0
    pin_bore: float = 0.0
    oil_hole: float = 0.0
    keyway_width: float = 0.0
    keyway_depth: float = 0.0
    keyway_length: float = 0.0
    bolt_holes: int = 0
    bolt_diameter: float = 0.0
    bolt_circle: float = 0.0
    min_wall: float = 0.0
    drillings: tuple[tuple[Point, Point], ...] = ()  # the ends of each oil hole, just outside the main and the pin
    hubs: tuple[float, ...] = ()  # each web's hub radius; 0 for one that just carries the main's shoulder
    discs: tuple[float, ...] = ()  # each web's radius, if they are full circles

    @property
    def main_boss(self) -> float:
        """The radius of the web round a main journal."""
        return self.main_diameter / 2 + self.shoulder + self.shoulder_height

    @property
    def pin_boss(self) -> float:
        return self.pin_diameter / 2 + self.shoulder + self.shoulder_height

    @cached_property
    def webs(self) -> tuple[Web, ...]:
        """From the nose: two to a throw, or one in an overhung crank."""
        places = [
            place
            for pins in self.throws
            for place in ((pins[0], pins[0].start - self.web_width), (pins[-1], pins[-1].end))
        ]
        webs: list[Web] = []
        profiles: dict[WebProfile, WebProfile] = {}  # equal webs share one, and so its cached outline
        for index, (pin, start) in enumerate(places[:1] if self.overhung else places):
            hub, disc = (sizes[index] if sizes else 0.0 for sizes in (self.hubs, self.discs))
            profile = WebProfile.of(hub or self.main_boss, pin.radius, self.pin_boss, disc)
            faces = start + self.shoulder_height, start + self.web_width - self.shoulder_height
            tapers = (Taper(self.main_boss, profile.top, self.taper, -1 if index % 2 else 1),) if self.taper else ()
            webs.append(Web(index + 1, *faces, pin, profiles.setdefault(profile, profile), tapers))
        return tuple(webs)

    @cached_property
    def journals(self) -> tuple[tuple[float, float], ...]:
        """Where each main journal starts and ends."""
        spans = [(pins[0].start - self.web_width, pins[-1].end + self.web_width) for pins in self.throws]
        inner = [(before[1], after[0]) for before, after in pairwise(spans)]
        first, last = spans[0][0], spans[-1][1]
        rear = [] if self.overhung else [(last, last + self.end_main_width)]
        return ((first - self.end_main_width, first), *inner, *rear)

    @property
    def pins(self) -> list[Pin]:
        return [pin for pins in self.throws for pin in pins]

    @property
    def nose_start(self) -> float:
        return self.journals[0][0] - self.nose_length

    @property
    def flange_end(self) -> float:
        """The crank's rear end: that of its flange, or of an overhung pin."""
        return self.pins[-1].end if self.overhung else self.journals[-1][1] + self.flange_width

    def bore_radius(self, pin: Pin) -> float:
        """How far from the axis a pin's bore lies: outward of the pin's centre where the main is in the way."""
        return max(pin.radius, self.main_boss + self.min_wall / 2 + self.pin_bore / 2)
