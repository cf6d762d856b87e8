"""A counterweight's outer face: where its radius counts, and where a shop can drill it."""

import cmath
import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from cwgen.dynamics.unbalance import Complexes, polar
from cwgen.engine.units import KG_PER_MM3
from cwgen.geometry.drilling import CAUTIOUS
from cwgen.geometry.plane.edges import Edge
from cwgen.geometry.plane.outline import Outline
from cwgen.geometry.weights.counterweight import Counterweight
from cwgen.geometry.weights.shapes import CamWeight

_WALL_OF_BIT = 0.4
_DEPTHS_OF_RADIUS = (CAUTIOUS.depth_of_radius, 0.12)  # the second is for a shallow weight
_SCAN = math.radians(1.5)


@dataclass(frozen=True)
class DrillableRim:
    weight: Counterweight

    @property
    def per_radius(self) -> complex:
        """dU/dr1 in kg·mm for each mm: ρ·b·∫(x + iy) ds along the rim, or a point's mass."""
        weight, shape = self.weight, self.weight.shape
        if weight.point_mass:
            return weight.demand / shape.r1
        moment = sum(arc.length * arc.centre - 1j * arc.radius * (arc.end - arc.start) for arc in self._arcs)
        return weight.density * KG_PER_MM3 * shape.width * moment * polar(1, weight.pin_angle)

    @cached_property
    def holes(self) -> Complexes:
        """The unbalance in kg·mm that each radial hole takes off at full depth, for a row that keeps its walls.

        The row is laid in pairs from the weight's edges inward, since the outermost holes pull most to the side.
        """
        weight, r1, row = self.weight, self.weight.shape.least_rim, dict[complex, float]()
        middle, pitch = polar(1, weight.shape.angle), (1 + _WALL_OF_BIT) * self._bit / r1 / (1 - _DEPTHS_OF_RADIUS[0])
        points = [arc.at(share) for arc in self._arcs for share in _shares(arc.sweep)]
        places = [point / abs(point) for point in points]
        for place in sorted(places, key=lambda place: round((place / middle).real, 9)):
            crowds_its_twin = 1e-6 < 2 * abs((place / middle).imag) <= pitch
            clear = not crowds_its_twin and all(abs(place - other) > pitch for other in row)
            if clear and (depth := self._depth_at(place)):
                row[place] = depth
        per_depth = weight.density * KG_PER_MM3 * math.pi / 4 * self._bit**2 * polar(1, weight.pin_angle)
        moments = [depth * (weight.shape.rim_at(place) - depth / 2) * place for place, depth in row.items()]
        return per_depth * np.array(moments, complex)

    @property
    def _bit(self) -> float:
        return CAUTIOUS.bit(self.weight.shape.width, self.weight.shape.r1)

    @cached_property
    def _arcs(self) -> list[Edge]:
        weight, shape = self.weight, self.weight.shape
        circles = [(0.0, shape.r1), shape.cam] if isinstance(shape, CamWeight) else [(0.0, shape.r1)]
        edges = () if weight.point_mass else (weight.added if weight.bolted else weight.profile).edges
        return [
            edge
            for edge in edges
            for centre, radius in circles
            if edge.sweep > 0 and abs(edge.centre - centre) + abs(edge.radius - radius) < 1e-6 * radius
        ]

    @cached_property
    def _metal(self) -> Outline:
        """What may be drilled: nothing of the arm, and no hole, slug or screw."""
        return self.weight.drilled(self.weight.clear_of_screws)

    def _depth_at(self, direction: complex) -> float:
        weight, r1, clear = self.weight, self.weight.shape.rim_at(direction), (0.5 + _WALL_OF_BIT) * self._bit
        if any(r1 * direction.real > taper.foot for taper in weight.tapers):
            return 0.0
        sides = [cmath.rect(1, side * math.asin(clear / r1)) * direction for side in (-1, 1)]
        if not all(self._metal.contains(0.999 * weight.shape.rim_at(side) * side) for side in sides):
            return 0.0
        for depth in (share * r1 for share in _DEPTHS_OF_RADIUS):
            inside = clear + r1 - min(map(weight.shape.rim_at, sides))  # a cam-cut rim falls away to one side
            radii = np.linspace(r1 - max(depth - self._bit / 2, inside), r1 - inside, 4).tolist()
            if all(self._metal.depth(radius * direction) > 0.999 * clear for radius in radii):
                return depth
        return 0.0


def _shares(sweep: float) -> list[float]:
    """Places along an arc, its middle among them."""
    return np.linspace(0, 1, 3 + 2 * int(sweep / 2 / _SCAN)).tolist()
