"""Lines and arcs in the plane, and their moments. Points are complex, and angles are in radians."""

import cmath
import math
from typing import NamedTuple

_GRAZING = 1e-6  # a chord shorter than this share of its radius is a point of tangency
_SAME = 1e-10  # relative distance within which two lines or circles are one


class Moments(NamedTuple):
    """∫dA, ∫p dA, ∫|p|² dA and ∫p² dA about the origin, where p = x + iy.

    The last two hold the second moments: ∫x² dA = (polar + Re square) / 2, and ∫xy dA = Im square / 2.
    """

    area: float = 0.0
    moment: complex = 0j
    polar: float = 0.0
    square: complex = 0j

    def plus(self, other: "Moments", factor: float = 1.0) -> "Moments":
        area, moment, polar, square = other
        return Moments(
            self.area + factor * area,
            self.moment + factor * moment,
            self.polar + factor * polar,
            self.square + factor * square,
        )

    def moved(self, by: complex) -> "Moments":
        area, moment, polar, square = self
        polar += 2 * (by.conjugate() * moment).real + abs(by) ** 2 * area
        return Moments(area, moment + by * area, polar, square + 2 * by * moment + by * by * area)


class Edge(NamedTuple):
    """A line, or an arc that turns by `sweep` round `centre`. The metal lies to its left."""

    start: complex
    end: complex
    centre: complex = 0j
    sweep: float = 0.0

    @classmethod
    def arc(cls, centre: complex, radius: float, first: float, last: float) -> "Edge":
        return cls(centre + cmath.rect(radius, first), centre + cmath.rect(radius, last), centre, last - first)

    @property
    def radius(self) -> float:
        return abs(self.start - self.centre)

    @property
    def length(self) -> float:
        return abs((self.start - self.centre) * self.sweep) if self.sweep else abs(self.end - self.start)

    def at(self, share: float) -> complex:
        start, end, centre, sweep = self
        return centre + (start - centre) * cmath.rect(1, share * sweep) if sweep else start + share * (end - start)

    def corners(self, step: float) -> list[complex]:
        """Of a polygon along it, at most `step` of arc apart: with its start, and without its end."""
        count = 1 + int(abs(self.sweep) / step)
        return [self.at(k / count) for k in range(count)]

    def heading(self, point: complex) -> complex:
        """The unit tangent at a point of the edge."""
        ahead = 1j * (point - self.centre) * self.sweep if self.sweep else self.end - self.start
        return ahead / abs(ahead)

    def share_of(self, point: complex) -> float:
        """How far along the edge a point's foot lies: outside 0 to 1 if it is beyond an end."""
        start, end, centre, sweep = self
        if not sweep:
            return ((point - start) / (end - start)).real
        turn = cmath.phase((point - centre) / (start - centre))
        turn, whole = (turn if sweep > 0 else -turn) % math.tau, abs(sweep)
        return (turn - math.tau if 2 * turn > whole + math.tau else turn) / whole

    def nearest(self, point: complex) -> complex:
        return self.at(min(max(self.share_of(point), 0.0), 1.0))

    def reach(self, direction: complex | None = None) -> float:
        """How far the edge goes in a direction of length 1; without one, from the origin."""
        start, end, centre, sweep = self
        crest = self.nearest(centre + (direction or centre or 1)) if sweep else start
        if direction:
            return max((start / direction).real, (crest / direction).real, (end / direction).real)
        return max(abs(start), abs(crest), abs(end))

    def part(self, first: float, last: float) -> "Edge":
        start, end = self.at(first) if first else self.start, self.end if last == 1 else self.at(last)
        return Edge(start, end, self.centre, self.sweep * (last - first))

    def backward(self) -> "Edge":
        return Edge(self.end, self.start, self.centre, -self.sweep)

    def beside(self, left: float) -> "Edge":
        """The parallel edge at this distance to the left."""
        start, end, centre, sweep = self
        return Edge(start + 1j * left * self.heading(start), end + 1j * left * self.heading(end), centre, sweep)

    def fan(self) -> Moments:
        """This edge's term in Green's theorem: the moments of the region between it and the origin."""
        start, end, centre, sweep = self
        if not sweep:
            return _triangle(start, end)
        a, b, squared = start - centre, end - centre, abs(start - centre) ** 2
        sector = Moments(
            squared * sweep / 2,
            -1j * squared * (b - a) / 3,
            squared**2 * sweep / 4,
            -1j * squared * (b * b - a * a) / 8,
        )
        return sector.plus(_triangle(a, b), -1).moved(centre).plus(_triangle(start, end)) if centre else sector


def crossings(one: Edge, other: Edge) -> tuple[complex, ...] | None:
    """Where the lines or circles of two edges cross; None if they are one and the same. Touching is no crossing."""
    if one.sweep and not other.sweep:
        one, other = other, one
    if not other.sweep:
        along, across, apart = one.end - one.start, other.end - other.start, other.start - one.start
        skew = (along.conjugate() * across).imag
        if abs(skew) > _SAME * abs(along * across):
            return (one.start + along * (apart.conjugate() * across).imag / skew,)
        return None if abs((apart / along).imag * along) <= _SAME * (abs(along) + abs(apart)) else ()
    centre, radius = other.centre, abs(other.start - other.centre)
    if one.sweep:  # two circles cross on their radical line
        own, distance = abs(one.start - one.centre), abs(one.centre - centre)
        if distance <= _SAME * radius:
            return None if abs(own - radius) <= _SAME * radius else ()
        normal, height = (
            (one.centre - centre) / distance,
            (distance**2 + (radius - own) * (radius + own)) / (2 * distance),
        )
    else:
        normal = 1j * (one.end - one.start) / abs(one.end - one.start)
        height = ((one.start - centre) * normal.conjugate()).real
    if (squared := (radius - height) * (radius + height)) <= (_GRAZING * radius) ** 2:
        return ()
    half = math.sqrt(squared)
    return centre + normal * complex(height, half), centre + normal * complex(height, -half)


def _triangle(a: complex, b: complex) -> Moments:
    product = a.conjugate() * b
    area = product.imag / 2
    polar = abs(a) ** 2 + product.real + abs(b) ** 2
    return Moments(area, area * (a + b) / 3, area * polar / 6, area * (a * a + a * b + b * b) / 6)
