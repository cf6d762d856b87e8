"""The moving parts as solids that can be swept: whatever turns, the rods and the pistons.

Each one is a bundle of lines along the axis. `edges` carry the lines that can come nearest to anything else, and
`distance` tells how far another part's lines are from it. Crank angles are in degrees.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from cwgen.dynamics.kinematics import dead_centres, rod_centres
from cwgen.dynamics.unbalance import Complexes, Floats, polar
from cwgen.engine.model import Cylinder
from cwgen.geometry.clearance.surroundings import Surroundings
from cwgen.geometry.crank.row import Crank
from cwgen.geometry.crank.segments import Web
from cwgen.geometry.pieces import Prism
from cwgen.geometry.plane.edge_arrays import EdgeArrays
from cwgen.geometry.plane.edges import Edge
from cwgen.geometry.plane.outline import Outline
from cwgen.geometry.weights.counterweight import Counterweight

_TURN = np.linspace(0, 360, 721)  # straight lines between these stray from a pin's circle by 1e-5 of its radius
_FAR_BEYOND = 0.1  # of a rotor's reach


class Lines(NamedTuple):
    """Along the axis, each through a point x + iy."""

    points: Complexes
    start: Floats | float
    end: Floats | float

    def beside(self, start: Floats | float, end: Floats | float) -> Floats:
        return np.maximum(start - self.end, self.start - end)


def apart(one: Floats, other: Floats) -> Floats:
    """The distance that two gaps at right angles come to; negative only if both are."""
    return np.sqrt(np.maximum(one, 0) ** 2 + np.maximum(other, 0) ** 2) + np.minimum(np.maximum(one, other), 0)


@dataclass(frozen=True, eq=False)
class Spinner:
    """A piece of the crank, or of a balance shaft that turns about `axis` at `order` times crank speed."""

    kind: str
    name: str
    prism: Prism
    axis: complex = 0j
    order: int = 1
    weight: int = 0  # its number, if it is one of the crank's counterweights

    @property
    def span(self) -> tuple[float, float]:
        return self.prism.start, self.prism.end

    @property
    def edges(self) -> Sequence[Edge]:
        return self.prism.outline.edges

    @cached_property
    def reach(self) -> float:
        return self.prism.outline.reach()

    @property
    def pace(self) -> float:
        """The most that any of it moves for a radian of crank angle."""
        return abs(self.order) * self.reach

    def extent(self, ways: Complexes) -> Floats:
        """How far it ever goes in each direction."""
        return (self.axis * ways.conj()).real + self.reach

    def lines(self, own: Complexes, angles: Floats) -> Lines:
        return Lines(self.axis + own * self._turn(angles), *self._faces(own))

    def distance(self, lines: Lines, angles: Floats) -> Floats:
        """Exact for the nearest lines. For those far beyond them, the distance to the disc that it sweeps."""
        own = (lines.points - self.axis) * self._turn(angles).conj()
        beside = np.broadcast_to(lines.beside(*self._faces(own)), own.shape)
        found = apart(np.abs(own) - self.reach, beside)
        ceiling, done = found.min(), np.zeros(own.shape, bool)
        for _ in range(2):
            wanted = ~done & (found <= ceiling + _FAR_BEYOND * self.reach)
            found[wanted] = apart(self._arrays.distance(own[wanted]), beside[wanted])
            ceiling = found[done := done | wanted].min()
        return found

    @cached_property
    def _arrays(self) -> EdgeArrays:
        return EdgeArrays.of(self.edges)

    def _turn(self, angles: Floats) -> Complexes:
        return np.exp(1j * np.radians(self.prism.angle + self.order * angles))

    def _faces(self, own: Complexes) -> tuple[Floats | float, Floats | float]:
        start, end = self.span
        if not self.prism.tapers:
            return start, end
        foot, top, depth, inward = self.prism.tapers[0]
        lost = np.interp(own.real, (foot, top), (0, depth))
        return (start + lost, end) if inward > 0 else (start, end - lost)


@dataclass(frozen=True, eq=False)
class Rod:
    """A disc round its big end, and a shank with a round end at the wrist pin."""

    number: int
    cylinder: Cylinder
    big_ends: Complexes  # over one turn
    wrists: Complexes
    eye: float  # the disc's radius
    shank: float  # half its width
    thickness: float
    kind = "rod"

    @property
    def name(self) -> str:
        return f"rod {self.number}"

    @property
    def span(self) -> tuple[float, float]:
        return self.cylinder.z - self.thickness / 2, self.cylinder.z + self.thickness / 2

    @property
    def edges(self) -> Sequence[Edge]:
        shank = Outline.hull(0j, self.shank, self.cylinder.rod_length, self.shank)
        return (*Outline.disc(self.eye).edges, *shank.edges)

    @property
    def reach(self) -> float:
        """Of the big end."""
        return float(np.abs(self.big_ends).max()) + self.eye

    @property
    def pace(self) -> float:
        return 2 * self.cylinder.radius

    def extent(self, ways: Complexes) -> Floats:
        ends = (self.big_ends[::20], self.eye), (self.wrists[::20], self.shank)
        missed = 0.01 * self.cylinder.radius  # by looking only at every 10°
        return np.maximum(*((path[:, None] * ways.conj()).real.max(axis=0) + size for path, size in ends)) + missed

    def lines(self, own: Complexes, angles: Floats) -> Lines:
        big_end, along = self._pose(angles)
        return Lines(big_end + own * along, *self.span)

    def distance(self, lines: Lines, angles: Floats) -> Floats:
        big_end, along = self._pose(angles)
        own = (lines.points - big_end) * along.conj()
        shank = np.abs(own - np.clip(own.real, 0, self.cylinder.rod_length)) - self.shank
        return apart(np.minimum(np.abs(own) - self.eye, shank), lines.beside(*self.span))

    def _pose(self, angles: Floats) -> tuple[Complexes, Complexes]:
        big_end, wrist = (np.asarray(np.interp(angles % 360, _TURN, path)) for path in (self.big_ends, self.wrists))
        return big_end, (wrist - big_end) / self.cylinder.rod_length


@dataclass(frozen=True, eq=False)
class Piston:
    """A full cylinder along the bore, from `skirt` below the wrist pin to `crown` above it; or else a crosshead."""

    number: int
    cylinder: Cylinder
    heights: Floats  # of the wrist pin over one turn
    radius: float
    skirt: float
    crown: float
    kind = "piston"

    @property
    def name(self) -> str:
        return f"{'crosshead' if self.cylinder.crank_end_area else 'piston'} {self.number}"

    @property
    def span(self) -> tuple[float, float]:
        return self.cylinder.z - self.radius, self.cylinder.z + self.radius

    @property
    def edges(self) -> Sequence[Edge]:
        """Its two rims, and its centre line, along which it is widest in z."""
        rims = [Edge(complex(x, -self.radius), complex(x, self.radius)) for x in (-self.skirt, self.crown)]
        return (*rims, Edge(complex(-self.skirt), complex(self.crown)))

    @property
    def pace(self) -> float:
        return 1.5 * self.cylinder.radius

    def extent(self, ways: Complexes) -> Floats:
        (top, bottom, _), own = dead_centres(self.cylinder), ways * polar(1, -self.cylinder.bank)
        along = np.maximum((top + self.crown) * own.real, (bottom - self.skirt) * own.real)
        return along + self.cylinder.offset * own.imag + self.radius * np.abs(own.imag)

    def lines(self, own: Complexes, angles: Floats) -> Lines:
        z, half = self.cylinder.z, np.sqrt(np.maximum(self.radius**2 - own.imag**2, 0))
        return Lines((own + self._wrist(angles)) * polar(1, self.cylinder.bank), z - half, z + half)

    def distance(self, lines: Lines, angles: Floats) -> Floats:
        own = lines.points * polar(1, -self.cylinder.bank) - self._wrist(angles)
        beside = np.maximum(lines.beside(self.cylinder.z, self.cylinder.z), 0)
        along = np.maximum(-self.skirt - own.real, own.real - self.crown)
        return apart(np.sqrt(own.imag**2 + beside**2) - self.radius, along)

    def _wrist(self, angles: Floats) -> Complexes:
        return np.interp(angles % 360, _TURN, self.heights) + 1j * self.cylinder.offset


Mover = Spinner | Rod | Piston


def rods_and_pistons(around: Surroundings) -> Iterator[Rod | Piston]:
    paths = zip(around.cylinders, *rod_centres(around.cylinders, _TURN), strict=True)
    for number, (cylinder, big_ends, wrists) in enumerate(paths, 1):
        yield Rod(number, cylinder, big_ends, wrists, *around.eye_and_shank(number), around.rod_thickness)
        heights, radius = (wrists * polar(1, -cylinder.bank)).real, around.piston_radius(cylinder)
        yield Piston(number, cylinder, heights, radius, around.skirt, around.crown(cylinder))


def crank_rotors(crank: Crank | None, weights: Sequence[Counterweight]) -> Iterator[Spinner]:
    """Screws, slugs and plugs lie within their weights' outlines, so they are swept with them."""
    for weight in weights:
        if not weight.point_mass and weight.added:
            yield Spinner(
                "counterweight", f"counterweight {weight.number}", weight.prism(weight.added), weight=weight.number
            )
    rest = {w.number: w.profile if w.bolted else w.web.profile.arm for w in weights if w.web}
    for segment in sorted(crank.segments, key=lambda segment: not isinstance(segment, Web)) if crank else ():
        if isinstance(segment, Web) and segment.number in rest:
            yield Spinner(segment.kind, segment.name, segment.prism(rest[segment.number]))
        else:
            yield from (Spinner(segment.kind, segment.name, prism) for prism in segment.envelope)
