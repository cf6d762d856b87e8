"""A counterweight: the metal that gives a web or plane the unbalance that is asked of it."""

import math
from dataclasses import dataclass, replace
from functools import cached_property, reduce
from operator import sub

from cwgen.engine.materials import Material
from cwgen.engine.units import KG_PER_MM3
from cwgen.geometry.crank.segments import Web
from cwgen.geometry.mass import MassMoments, volume_of
from cwgen.geometry.pieces import Prism, Taper
from cwgen.geometry.plane.edges import Edge, crossings
from cwgen.geometry.plane.outline import Outline
from cwgen.geometry.weights.bolting import screw_lanes, screw_masses, size_of
from cwgen.geometry.weights.shapes import BoltedBlock, NeckedShape, PointWeight, WeightShape, web_outline


@dataclass(frozen=True)
class Counterweight:
    """All that differs from the bare web, so shared metal counts once, as web. Cut-aways and holes count negative."""

    number: int  # of its web or plane, from the nose
    z: float
    shape: WeightShape
    web: Web | None
    material: Material
    fillings: tuple[float, ...] = ()  # the density in each of the shape's holes; 0 in an open one
    demand: complex = 0j  # the unbalance that it was sized for, in the engine's frame
    separate: bool = False  # of another density than its web, so a body of its own

    @property
    def density(self) -> float:
        return self.material.density

    @property
    def pin_angle(self) -> float:
        """Degrees from the engine's frame to that of the shape and its outlines."""
        return self.web.angle if self.web else 0.0

    @property
    def disc(self) -> float:
        """The radius of its web, if that is a full circle."""
        return self.web.profile.disc if self.web else 0.0

    @property
    def point_mass(self) -> float:
        return self.shape.mass if isinstance(self.shape, PointWeight) else 0.0

    @property
    def bolted(self) -> BoltedBlock | None:
        return self.shape if isinstance(self.shape, BoltedBlock) else None

    @property
    def is_integral(self) -> bool:
        """Whether it is one piece with a web."""
        return bool(self.web) and not (self.separate or self.bolted)

    @property
    def is_held(self) -> bool:
        """Whether it is known what holds it: its web, its screws, or without a web a hub of radius r2."""
        return self.is_integral or bool(self.bolted) if self.web else self.shape.reaches_its_hub

    @property
    def is_flush(self) -> bool:
        """Whether it is as wide as its web."""
        return self.web is not None and abs(self.shape.width - self.web.width) < 1e-7

    @property
    def tapers(self) -> tuple[Taper, ...]:
        """A forged or full-circle web is tapered as a whole. A plain weight keeps its width."""
        if self.web and self.is_flush and self.is_integral and (self.shape.radii or self.disc):
            return self.web.tapers
        return ()

    @property
    def neck(self) -> float:
        """The angle of its neck, if any of that lies outside the web's hub."""
        shape = self.shape
        shows = isinstance(shape, NeckedShape) and self.web and shape.neck_reach > self.web.profile.hub
        return shape.neck if shows and isinstance(shape, NeckedShape) else 0.0

    @property
    def preload(self) -> float:
        """Of each screw, in N."""
        if not (self.bolted and self.web):
            return 0.0
        return size_of(self.bolted.screws).preload(self.material.yield_strength, self.web.material.yield_strength)

    @property
    def undrilled(self) -> Outline:
        """The web with its weight; with a bolted weight, the web with its seat."""
        return web_outline(self.shape, self.web.profile if self.web else None)

    @property
    def profile(self) -> Outline:
        """The same, with the holes that are in it."""
        return self.undrilled if self.bolted else self.drilled(self.undrilled)

    @cached_property
    def added(self) -> Outline:
        """The weight's own metal, before any holes: the bolted block, or all that lies outside the web's arm."""
        if self.bolted:
            return self.shape.outline(0.0)
        return self.undrilled - self.web.profile.arm if self.web else self.undrilled

    def drilled(self, outline: Outline) -> Outline:
        return reduce(sub, [hole.outline for hole in self.shape.holes], outline)

    def prism(self, outline: Outline) -> Prism:
        """An outline across the weight's width."""
        if self.web and self.is_flush:
            return Prism(outline, self.web.start, self.web.end, self.pin_angle, self.tapers)
        return Prism(outline, self.z - self.shape.width / 2, self.z + self.shape.width / 2, self.pin_angle)

    @cached_property
    def masses(self) -> MassMoments:
        """In the engine's frame, with its slugs, plugs and screws."""
        shape, web = self.shape, self.web
        if self.point_mass:
            return MassMoments.in_plane(self.z, self.point_mass, self.demand, self.point_mass * shape.r1**2)
        whole, bare = self.undrilled, web.profile.outline if web else Outline()
        if web and self.bolted:
            parts = [self.seat_masses, screw_masses(self.bolted, web, self.density)]
            layers = [(self.added, self.density)]
        else:
            parts, layers = [], [(whole, self.density), (bare, -self.density)]
        layers += [(h.outline, filling - self.density) for h, filling in zip(shape.holes, self.fillings, strict=True)]
        across = self.prism(whole)
        if across.tapers and not shape.holes and not _differs_beyond(whole, bare, across.tapers[0].foot):
            across = across._replace(tapers=())  # it takes the same from both
        parts += [volume_of(across._replace(outline=outline)).times(density) for outline, density in layers]
        return MassMoments.total(parts, KG_PER_MM3)

    @property
    def seat_masses(self) -> MassMoments:
        """What a bolted weight's seat adds to its web, as volume × density."""
        assert self.web
        seated, bare = (self.web.prism(o)._replace(tapers=()) for o in (self.undrilled, self.web.profile.outline))
        return MassMoments.total([volume_of(seated), volume_of(bare).times(-1)], self.web.material.density)

    @property
    def overlap(self) -> float:
        """The mass of the weight's nominal outline that lies within the web."""
        if self.web is None or self.disc or self.bolted:
            return 0.0
        shape = replace(self.shape, neck=0.0) if isinstance(self.shape, NeckedShape) else self.shape
        nominal = shape.outline(self.web.profile.hub if shape.radii else 0.0) - Outline.disc(shape.r2)
        shared = (nominal & self.web.profile.outline).moments.area
        return shared * shape.width * self.density * KG_PER_MM3 if shared > 1e-9 * nominal.moments.area else 0.0

    @property
    def clear_of_screws(self) -> Outline:
        """The part of `added` in which a hole may stand."""
        return self.added - screw_lanes(self.bolted) if self.bolted else self.added

    def wall_round_holes(self) -> float:
        """The least metal between a hole and the weight's edge or a screw."""
        room = self.clear_of_screws
        return min((room.depth(hole.centre) - hole.diameter / 2 for hole in self.shape.holes), default=math.inf)


def _differs_beyond(whole: Outline, bare: Outline, x: float) -> bool:
    """Whether an edge of `whole` that is none of `bare`'s lies anywhere past this x."""
    for edge in whole.edges:
        farthest = edge.centre.real + edge.radius if edge.sweep else max(edge.start.real, edge.end.real)
        if farthest > x and not any(_lie_together(edge, old) for old in bare.edges) and edge.reach(1) > x:
            return True
    return False


def _lie_together(one: Edge, other: Edge) -> bool:
    """Whether they are parts of one line or circle."""
    if one.sweep and abs(one.centre - other.centre) > 1e-6 * one.radius:
        return False
    return bool(one.sweep) == bool(other.sweep) and crossings(one, other) is None
