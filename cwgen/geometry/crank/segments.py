"""The segments that a crank is a row of, in mm and in the engine's frame.

A new kind is one more subclass. Its `pieces` give its mass, its solid and its clearances.
"""

import cmath
import math
from abc import ABC, abstractmethod
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import ClassVar, NamedTuple

from cwgen.engine.materials import Material
from cwgen.geometry.crank import twist
from cwgen.geometry.pieces import Bar, Point, Prism, Taper, Turned
from cwgen.geometry.plane.edges import Edge
from cwgen.geometry.plane.outline import Outline


@dataclass(frozen=True, kw_only=True)
class Segment(ABC):
    start: float
    end: float
    material: Material

    kind: ClassVar[str]  # what it counts as in the table of clearances

    @property
    def z(self) -> float:
        return (self.start + self.end) / 2

    @property
    def length(self) -> float:
        return self.end - self.start

    @property
    @abstractmethod
    def name(self) -> str:
        """As a message calls it."""

    @property
    @abstractmethod
    def pieces(self) -> tuple[Prism | Turned, ...]:
        """Its metal, before any hole that runs through several segments."""

    @property
    def envelope(self) -> tuple[Prism, ...]:
        """What other parts must clear."""
        return tuple(piece if isinstance(piece, Prism) else piece.envelope for piece in self.pieces)


@dataclass(frozen=True, kw_only=True)
class RoundSegment(Segment):
    """Any segment but a web. It twists as a bar of its diameter."""

    diameter: float
    bore: float = 0.0

    kind = "journal"

    @property
    def centre(self) -> complex:
        return 0j

    @property
    def label(self) -> str:
        """As the drawing calls it."""
        return self.name.removeprefix("the ")

    @property
    def outer_diameter(self) -> float:
        """At its end that is further from the webs, where only a taper differs."""
        return self.diameter

    @property
    def least_diameter(self) -> float:
        return self.diameter

    def equivalent_length(self, length: float) -> float:
        """Of so much of it."""
        return twist.bar(length, self.diameter, self.bore)


class Shoulder(NamedTuple):
    """Where a journal meets a web or a larger step: a face of this radial width, raised by `height`, and its fillet."""

    width: float
    height: float
    fillet: float


@dataclass(frozen=True, kw_only=True)
class Journal(RoundSegment):
    """What a bearing runs on. `start` and `end` take in its fillets, and leave out its raised shoulders."""

    number: int
    front: Shoulder | None = None
    rear: Shoulder | None = None

    @property
    def fillet(self) -> float:
        return max((shoulder.fillet for shoulder in (self.front, self.rear) if shoulder), default=0.0)

    @property
    def pieces(self) -> tuple[Turned]:
        section = _section(self.diameter / 2, round(self.length, 11), self.front, self.rear)
        return (Turned(section, self.start, self.centre),)

    @property
    def envelope(self) -> tuple[Prism, ...]:
        """Without the fillets, which lie within the bearing."""
        radius, prisms = self.diameter / 2, []
        prisms.append(Prism(Outline.disc(radius, self.centre), self.start, self.end))
        if (front := self.front) and front.height:
            prisms.append(Prism(Outline.disc(radius + front.width, self.centre), self.start - front.height, self.start))
        if (rear := self.rear) and rear.height:
            prisms.append(Prism(Outline.disc(radius + rear.width, self.centre), self.end, self.end + rear.height))
        return tuple(prisms)


@dataclass(frozen=True, kw_only=True)
class Main(Journal):
    thrust_diameter: float = 0.0  # of its faces, if it is the one that locates the crank

    @property
    def name(self) -> str:
        return f"main journal {self.number}"

    @property
    def label(self) -> str:
        return f"M{self.number}"


class SlantedBore(NamedTuple):
    """A blind hole in the plane of its pin's throw, leaning outward by `slant` degrees from the axis."""

    start: Point  # just outside its web
    end: Point  # at its flat bottom
    diameter: float
    slant: float

    @property
    def bar(self) -> Bar:
        return Bar(self.start, self.end, self.diameter)


@dataclass(frozen=True, kw_only=True)
class Pin(Journal):
    throw: float  # its centre's distance from the axis
    angle: float
    rods: tuple[float, ...] = ()  # z of each rod's place
    bore_throw: float = 0.0  # the same for its bore, which moves outward where a main is in its way
    slanted_bore: SlantedBore | None = None  # in place of one along the axis
    interference: float = 0.0  # on the diameter, if it is a part of its own that is pressed into its webs

    kind = "pin"

    @property
    def name(self) -> str:
        return f"crankpin {self.number}"

    @property
    def label(self) -> str:
        return f"P{self.number}"

    @property
    def centre(self) -> complex:
        return cmath.rect(self.throw, math.radians(self.angle))


@dataclass(frozen=True)
class WebProfile:
    """A web without its counterweight, with its pin on +x."""

    arm: Outline = field(hash=False)  # any outline that joins its two journals
    hub: float  # the radius of its metal round the axis, from which a weight grows
    throw: float
    boss: float  # the radius of its metal round the pin
    disc: float = 0.0  # the radius of a full-circle web

    @classmethod
    def of(cls, arm: Outline, throw: float) -> "WebProfile":
        return cls(arm, max(arm.depth(0j), 0.0), throw, arm.depth(complex(throw)))

    @staticmethod
    @lru_cache(maxsize=256)  # so that equal webs share their outlines' moments
    def hull(hub: float, throw: float, boss: float, disc: float = 0.0) -> "WebProfile":
        """A hub and a boss joined by their tangents. The smaller circle grows if the larger would swallow it."""
        hub, boss = max(hub, boss - 0.9 * throw), max(boss, hub - 0.9 * throw)
        return WebProfile(Outline.hull(0j, hub, throw, boss), hub, throw, boss, disc)

    @cached_property
    def outline(self) -> Outline:
        return Outline.disc(self.disc) or self.arm

    @cached_property
    def top(self) -> float:
        """How far it reaches on the pin's side."""
        return self.disc or self.arm.reach(1)


@dataclass(frozen=True, kw_only=True)
class Web(Segment):
    """It joins a main to a pin, or two pins. `start` and `end` leave out the raised shoulders."""

    number: int  # 0 for a flying web, which carries no weight
    angle: float  # of its pin; between two pins, of the first
    profile: WebProfile
    tapers: tuple[Taper, ...] = ()
    behind_pin: int = 0  # the number of the pin before a flying web

    kind = "web"

    @property
    def name(self) -> str:
        return f"web {self.number}" if self.number else f"the flying web behind crankpin {self.behind_pin}"

    @property
    def width(self) -> float:
        return self.length

    @property
    def pieces(self) -> tuple[Prism]:
        return (self.prism(self.profile.outline),)

    def prism(self, outline: Outline) -> Prism:
        """Another outline in its place, with its width and its taper."""
        return Prism(outline, self.start, self.end, self.angle, self.tapers)


@lru_cache(maxsize=64)
def _section(radius: float, length: float, front: Shoulder | None, rear: Shoulder | None) -> Outline:
    """Fillets are part of the revolved section, which is sounder than filleting the solid."""
    front, rear = (shoulder or Shoulder(0.0, 0.0, 0.0) for shoulder in (front, rear))
    stops: list[complex | Edge] = [complex(0, -front.height)]
    if front.height:
        stops += [complex(radius + front.width, -front.height), complex(radius + front.width, 0)]
    stops.append(Edge.arc(complex(radius + front.fillet, front.fillet), front.fillet, -math.pi / 2, -math.pi))
    stops.append(Edge.arc(complex(radius + rear.fillet, length - rear.fillet), rear.fillet, math.pi, math.pi / 2))
    if rear.height:
        stops += [complex(radius + rear.width, length), complex(radius + rear.width, length + rear.height)]
    return Outline.through(*stops, complex(0, length + rear.height))
