"""The bare crankshaft with every dimension settled, in mm and in the engine's frame."""

import cmath
import math
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise

from cwgen.geometry.profiles import WebProfile
from cwgen.records import Assumption


@dataclass(frozen=True)
class Pin:
    start: float
    end: float
    radius: float  # of the throw
    angle: float
    rods: tuple[float, ...]  # z of each rod's place

    @property
    def centre(self) -> complex:
        return cmath.rect(self.radius, math.radians(self.angle))


@dataclass(frozen=True)
class Web:
    """A full web, between a main journal and a pin. `start` and `end` leave out the raised shoulders."""

    number: int
    start: float
    end: float
    pin: Pin
    profile: WebProfile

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
class Drilling:
    """An oil hole. Its ends lie just outside the main journal and the pin."""

    start: tuple[float, float, float]
    end: tuple[float, float, float]
    pin: Pin


@dataclass(frozen=True)
class Crank:
    throws: tuple[tuple[Pin, ...], ...]
    hubs: tuple[float, ...]  # for each web, the r2 that its hub must reach
    density: float
    main_diameter: float
    pin_diameter: float
    rod_width: float
    web_width: float
    end_main_width: float
    nose_diameter: float
    nose_length: float
    flange_diameter: float
    flange_width: float
    shoulder: float
    shoulder_height: float
    fillet: float
    taper: float
    pin_bore: float
    oil_hole: float
    keyway_width: float
    keyway_depth: float
    keyway_length: float
    bolt_holes: int
    bolt_diameter: float
    bolt_circle: float
    min_wall: float
    drillings: tuple[Drilling, ...] = ()
    assumed: tuple[Assumption, ...] = field(default=(), compare=False)
    warnings: tuple[str, ...] = field(default=(), compare=False)

    @property
    def main_boss(self) -> float:
        """The radius of the web round a main journal."""
        return self.main_diameter / 2 + self.shoulder + self.shoulder_height

    @property
    def pin_boss(self) -> float:
        return self.pin_diameter / 2 + self.shoulder + self.shoulder_height

    @cached_property
    def webs(self) -> tuple[Web, ...]:
        webs: list[Web] = []
        profiles: dict[WebProfile, WebProfile] = {}  # equal webs share one, and so its cached area
        for pins in self.throws:
            for pin, start in ((pins[0], pins[0].start - self.web_width), (pins[-1], pins[-1].end)):
                profile = web_profile(max(self.main_boss, self.hubs[len(webs)]), pin.radius, self.pin_boss)
                faces = start + self.shoulder_height, start + self.web_width - self.shoulder_height
                webs.append(Web(len(webs) + 1, *faces, pin, profiles.setdefault(profile, profile)))
        return tuple(webs)

    @cached_property
    def mains(self) -> tuple[tuple[float, float], ...]:
        """Where each main journal starts and ends."""
        spans = [(pins[0].start - self.web_width, pins[-1].end + self.web_width) for pins in self.throws]
        inner = [(before[1], after[0]) for before, after in pairwise(spans)]
        first, last = spans[0][0], spans[-1][1]
        return ((first - self.end_main_width, first), *inner, (last, last + self.end_main_width))

    @property
    def pins(self) -> list[Pin]:
        return [pin for pins in self.throws for pin in pins]

    @property
    def flying_webs(self) -> list[tuple[Pin, Pin]]:
        """Neighbouring pins of one throw that have room for a web between them."""
        return [(a, b) for pins in self.throws for a, b in pairwise(pins) if b.start > a.end]

    @property
    def nose_start(self) -> float:
        return self.mains[0][0] - self.nose_length

    @property
    def flange_end(self) -> float:
        return self.mains[-1][1] + self.flange_width

    @property
    def overlap(self) -> float:
        """How far pin and main journal overlap, seen along the axis; negative if they do not."""
        return (self.main_diameter + self.pin_diameter) / 2 - max(pin.radius for pin in self.pins)

    def bore_radius(self, pin: Pin) -> float:
        """How far from the axis a pin's bore lies: outward of the pin's centre where the main is in the way."""
        return max(pin.radius, self.main_boss + self.min_wall / 2 + self.pin_bore / 2)

    def bores(self) -> list[tuple[Web, float]]:
        """Each web that a pin's bore enters, and the z where that bore ends. A split throw's bores are blind."""
        bores: list[tuple[Web, float]] = []
        for index, pins in enumerate(self.throws if self.pin_bore else ()):
            front, rear = self.webs[2 * index : 2 * index + 2]
            if len(pins) == 1:
                bores += [(web, (pins[0].start + pins[0].end) / 2) for web in (front, rear)]
            else:
                bores += [(front, pins[0].end - self.min_wall), (rear, pins[-1].start + self.min_wall)]
        return bores


def web_profile(hub: float, throw: float, boss: float) -> WebProfile:
    """The smaller circle grows if the larger would swallow it."""
    return WebProfile(max(hub, boss - 0.9 * throw), throw, max(boss, hub - 0.9 * throw))
