"""Turning a counterweight down in a lathe."""

from dataclasses import dataclass, replace
from typing import ClassVar

import numpy as np
from manifold3d import Manifold

from cwgen.dynamics.unbalance import angle_of
from cwgen.engine.units import KG_PER_MM3
from cwgen.shop.cutting.cuts import Cut, Effect, Tool, rounded_down
from cwgen.shop.cutting.operations import Turning
from cwgen.shop.cutting.probing import between, contours, disc, measure_manifold, outer_radius, prism
from cwgen.shop.cutting.stock import Rim

_FINEST = 0.05  # mm: no lighter cut is worth setting up for
_LEVELS = 40  # sections in which a rim is searched for hollows


@dataclass(frozen=True, eq=False)
class LatheCut(Cut):
    """Its size is what it takes off the radius."""

    deepest: float
    travel: tuple[float, float]  # of the tool, along z
    crest: Manifold  # all that the deepest cut would take

    turns: ClassVar[bool] = False

    @property
    def sizes(self) -> tuple[float, float]:
        return min(_FINEST, self.deepest / 2), self.deepest

    @property
    def work(self) -> float:
        return 1.5

    @property
    def surface(self) -> float:
        return float(self.crest.surface_area()) / 2

    @property
    def to_radius(self) -> float:
        return self._radius_after(self.size)

    @property
    def tool(self) -> Tool:
        inner, outer, (start, end) = self.to_radius, 1.02 * self.rim.radius, self.travel
        return Tool([(inner, start), (outer, start), (outer, end), (inner, end)], (0, 0, 0), (0, 0, 1), sides=720)

    def at(self, angle: float, size: float) -> "LatheCut":
        return replace(self, size=round(float(np.clip(size, *self.sizes)), 2))

    def effect_of(self, size: float) -> Effect:
        rim, per_volume = self.rim, self.rim.density * KG_PER_MM3
        cut = measure_manifold(self.crest - prism(disc(self._radius_after(size), 0j, 360), *rim.window), rim.density)
        mass, chips = cut.mass_kg, cut.moments
        _, volume, moment = rim.skin
        return Effect(-mass - per_volume * volume, -chips - per_volume * moment * np.array([1, rim.z]))

    def record(self) -> Turning:
        rim = self.rim
        return Turning(
            rim.number,
            round(rim.z, 3),
            1e3 * self.effect.mass,
            round(rim.radius, 3),
            self.to_radius,
            round(rim.width, 3),
        )

    def _radius_after(self, size: float) -> float:
        return round(round(self.rim.radius, 2) - size, 6)


def deepest_turning(rim: Rim, wall: float, max_depth: float) -> LatheCut | None:
    """A lathe cuts the whole circle, so the tool stays outside the pin's end of the web and whatever stands beside
    the rim, and keeps the wall round every other body and every hollow.
    """
    if rim.is_disc:
        return None
    margin = 0.04 * rim.width
    travel = rim.start - margin, rim.end + margin
    passed = [rim.section.crossings(angle_of(pin.centre))[1] for pin in rim.pins]
    passed += [np.abs(loop).max() for z in travel for loop in contours(rim.solid.slice(z))]
    walled = [outer_radius(between(rim.others, *travel)), *(np.abs(loop).max() for loop in contours(rim.spared))]
    for z in np.linspace(rim.start, rim.end, _LEVELS + 2)[1:-1]:
        walled += sorted(np.abs(loop).max() for loop in contours(rim.solid.slice(z)))[:-1]
    least = max(1.003 * float(np.max(passed, initial=0.0)), float(max(walled)) + wall + 0.02)
    if (deepest := rounded_down(min(rim.radius - least, max_depth), 2)) < _FINEST:
        return None
    crest = between(rim.solid, *travel) - prism(disc(0.98 * (rim.radius - deepest)), *rim.window)
    return LatheCut(rim, 0.0, deepest, deepest, travel, crest)
