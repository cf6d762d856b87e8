"""The outlines of webs and counterweights, in the frame of their throw: the pin lies on +x."""

import cmath
import math
from dataclasses import dataclass
from functools import cached_property

from cwgen.geometry.regions import ORIGIN, Area, Band, Circle, Curve, Line, Strip, area_of, outside_of, strips_of

_LARGEST_CIRCLE = 10  # × r1: beyond it a least-inertia weight is a half ring to within 0.3%


@dataclass(frozen=True)
class WebProfile:
    """The convex hull of a hub round the origin and a boss round the pin."""

    hub: float
    throw: float
    boss: float

    @cached_property
    def tangent(self) -> complex:
        """The outward normal of the straight flank on the +y side."""
        return cmath.rect(1, math.acos((self.hub - self.boss) / self.throw))

    @cached_property
    def strips(self) -> tuple[Strip, ...]:
        at_hub, at_boss = cmath.phase(self.tangent), cmath.phase(self.throw + self.boss * self.tangent)
        hub, boss = Circle(0j, self.hub), Circle(complex(self.throw), self.boss)
        return (
            Strip(-math.pi, -at_hub, ORIGIN, hub),
            Strip(-at_hub, -at_boss, ORIGIN, Line(self.tangent.conjugate(), self.hub)),
            Strip(-at_boss, 0.0, ORIGIN, boss),
            Strip(0.0, at_boss, ORIGIN, boss),
            Strip(at_boss, at_hub, ORIGIN, Line(self.tangent, self.hub)),
            Strip(at_hub, math.pi, ORIGIN, hub),
        )

    @cached_property
    def area(self) -> Area:
        return area_of(self.strips)

    @property
    def top(self) -> float:
        return self.throw + self.boss


@dataclass(frozen=True)
class Outline:
    """A counterweight's outline between radii r2 and r1, centred on the angle `phase` (radians).

    `fill` runs from 0, nothing, to 1, the most moment that the shape can have.

    - sector: a ring sector of fill × 180°.
    - least-mass: all beyond a chord. Each bit of material gives a moment x per mass, so the best has x ≥ d.
    - least-inertia: all within a circle through the axis, where x / r² ≥ 1 / D.

    A neck joins the outline to a hub that it would not otherwise touch; `neck` is its share of the angle.
    """

    shape: str
    r1: float
    r2: float
    fill: float
    phase: float = math.pi
    neck: float = 0.0

    @property
    def chord(self) -> float:
        """d of a least-mass outline."""
        return self.r1 * math.cos(self.fill * math.pi / 2) if self.fill < 1 - 1e-9 else 0.0

    @property
    def circle(self) -> float:
        """D of a least-inertia outline."""
        return self.r2 + (_LARGEST_CIRCLE * self.r1 - self.r2) * self.fill**3

    @property
    def angle(self) -> float:
        """The angle in degrees that the outline spans at the axis."""
        if self.shape == "least-inertia":
            return 2 * math.degrees(math.acos(self.r2 / self.circle)) if self.fill else 0.0
        return 180 * self.fill

    def strips(self, web: WebProfile | None = None) -> list[Strip]:
        """The outline, less the web that it stands on."""
        bands = self._bands() if self.fill > 0 else []
        return strips_of(list(outside_of(bands, web.strips)) if web else bands)

    def _bands(self) -> list[Band]:
        centre, half, ahead = self.phase, math.radians(self.angle) / 2, cmath.rect(1, self.phase)
        inner: tuple[Curve, ...] = (Circle(0j, self.r2),)
        outer: tuple[Curve, ...] = (Circle(0j, self.r1),)
        if self.shape == "least-inertia":
            outer += (Circle(ahead * self.circle / 2, self.circle / 2),)
            return [Band(centre - half, centre, inner, outer), Band(centre, centre + half, inner, outer)]
        if self.shape == "least-mass" and self.chord:
            inner += (Line(ahead, self.chord),)
        if not self.neck:
            return [Band(centre - half, centre + half, inner, outer)]
        neck = half * self.neck
        return [
            Band(centre - half, centre - neck, inner, outer),
            Band(centre - neck, centre + neck, (ORIGIN,), outer),
            Band(centre + neck, centre + half, inner, outer),
        ]
