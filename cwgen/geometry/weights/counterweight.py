"""A counterweight: the metal that gives a web or plane the unbalance that is asked of it."""

import math
from dataclasses import dataclass, replace
from functools import cached_property

from cwgen.engine.strengths import STRENGTHS, Strength
from cwgen.engine.units import KG_PER_MM3
from cwgen.geometry.crank.segments import Web
from cwgen.geometry.mass import MassMoments, volume_of
from cwgen.geometry.pieces import Prism
from cwgen.geometry.plane.edges import crossings
from cwgen.geometry.plane.outline import Outline
from cwgen.geometry.weights.bolting import screw_lanes, screw_masses, size_of
from cwgen.geometry.weights.shapes import Shape, web_outline, weight_outline
from cwgen.geometry.weights.solids import profile, weight_prism


@dataclass(frozen=True)
class Counterweight:
    """All that differs from the bare web, so shared metal counts once, as web. Cut-aways and holes count negative."""

    shape: Shape
    web: Web | None
    density: float
    web_density: float = 0.0
    fillings: tuple[float, ...] = ()  # the density in each of the shape's holes; 0 in an open one
    demand: complex = 0j  # the unbalance that it was sized for, in the engine's frame
    point_mass: float = 0.0  # instead of an outline: a textbook's mass at radius r1
    strength: Strength = STRENGTHS["steel"]
    web_strength: Strength = STRENGTHS["steel"]

    @property
    def number(self) -> int:
        return self.shape.web

    @property
    def z(self) -> float:
        return self.web.z if self.web else self.shape.z

    @property
    def pin_angle(self) -> float:
        """Degrees from the engine's frame to that of the shape and its outlines."""
        return self.web.pin.angle if self.web else 0.0

    @property
    def disc(self) -> float:
        """The radius of its web, if that is a full circle."""
        return self.web.profile.disc if self.web else 0.0

    @property
    def is_held(self) -> bool:
        """Whether it is known what holds it: its web, its screws, or without a web a hub of radius r2."""
        shape = self.shape
        if self.web:
            return bool(shape.screws) or not shape.separate
        return not self.point_mass and shape.r2 > (shape.chord or 0.0) * (not shape.neck)

    @property
    def preload(self) -> float:
        """Of each screw, in N."""
        screws = self.shape.screws
        return size_of(screws).preload(self.strength.yield_stress, self.web_strength.yield_stress) if screws else 0.0

    @property
    def profile(self) -> Outline:
        """The web with its weight and its holes; with a bolted weight, the web with its seat."""
        return profile(self.shape, self.web.profile if self.web else None)

    @cached_property
    def added(self) -> Outline:
        """The weight's own metal, before any holes: the bolted block, or all that lies outside the web's arm."""
        if self.shape.screws:
            return weight_outline(self.shape, 0.0)
        whole = web_outline(self.shape, self.web.profile if self.web else None)
        return whole - self.web.profile.arm if self.web else whole

    @cached_property
    def masses(self) -> MassMoments:
        """In the engine's frame, with its slugs, plugs and screws."""
        shape, web = self.shape, self.web
        if self.point_mass:
            return MassMoments.in_plane(self.z, self.point_mass, self.demand, self.point_mass * shape.r1**2)
        whole, bare = web_outline(shape, web.profile if web else None), web.profile.outline if web else Outline()
        if web and web.tapers and not shape.holes and not _differs_beyond(whole, bare, web.tapers[0].foot):
            web = replace(web, tapers=())  # it takes the same from both
        if web and shape.screws:
            seat = [(Prism(o, web.start, web.end, web.pin.angle), sign) for o, sign in ((whole, 1), (bare, -1))]
            parts = [volume_of(prism).times(sign * self.web_density) for prism, sign in seat]
            parts.append(screw_masses(shape, shape.screws, web, self.density, self.web_density))
            layers = [(self.added, self.density)]
        else:
            parts, layers = [], [(whole, self.density), (bare, -self.density)]
        layers += [(h.outline, filling - self.density) for h, filling in zip(shape.holes, self.fillings, strict=True)]
        parts += [volume_of(weight_prism(shape, web, outline)).times(density) for outline, density in layers]
        return MassMoments.total(parts, KG_PER_MM3)

    @property
    def overlap(self) -> float:
        """The mass of the weight's nominal outline that lies within the web."""
        if self.web is None or self.disc or self.shape.screws:
            return 0.0
        nominal = weight_outline(self.shape._replace(neck=0.0), self.web.profile.hub * self.shape.forged)
        nominal -= Outline.disc(self.shape.r2)
        shared = (nominal & self.web.profile.outline).moments.area
        return shared * self.shape.width * self.density * KG_PER_MM3 if shared > 1e-9 * nominal.moments.area else 0.0

    def wall_round_holes(self) -> float:
        """The least metal between a hole and the weight's edge or a screw."""
        room = self.added - screw_lanes(self.shape) if self.shape.screws else self.added
        return min((room.depth(hole.centre) - hole.diameter / 2 for hole in self.shape.holes), default=math.inf)


def _differs_beyond(whole: Outline, bare: Outline, x: float) -> bool:
    """Whether an edge of `whole` that is none of `bare`'s lies anywhere past this x."""
    reaching = (edge for edge in whole.edges if edge.reach(1) > x)
    return any(all(crossings(edge, old) is not None for old in bare.edges) for edge in reaching)
