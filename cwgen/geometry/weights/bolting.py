"""The screws of a bolted counterweight: standard sizes, their preload, and the metal that they add and remove."""

import cmath
import math
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from cwgen.engine.materials import STEEL
from cwgen.engine.units import KG_PER_MM3
from cwgen.geometry.crank.segments import Web
from cwgen.geometry.mass import MassMoments
from cwgen.geometry.plane.outline import Outline
from cwgen.geometry.weights.shapes import CLEARANCE_FIT, ENGAGEMENT, BoltedBlock, Screws

PROPERTY_CLASS = "12.9"
PROOF_STRESS = 970.0  # MPa, of that class (ISO 898-1)
PRELOAD = 0.75  # of the proof load
_BEARING = 1.5  # the pressure that a head may put on the weight, over the weight's yield strength
_THREAD = 0.3  # the same for the web's thread, over its whole cylinder: 3/4 of that shears, with a margin of 1.4
_SCATTER = 1.6  # the most preload that a torque wrench gives, over the least
_SETTLING = 0.008  # mm by which the thread, the head and the seat bed in
_FRICTION = 0.12  # on an oily seat
_LENGTHS = (3, 4, 5, 6, 8, 10, 12, 16, *range(20, 70, 5), *range(70, 160, 10), *range(160, 5000, 20))


class ScrewSize(NamedTuple):
    """A socket head cap screw of ISO 4762, with the coarse thread. Its head is one diameter high."""

    diameter: float
    pitch: float
    head_diameter: float
    socket: float

    @property
    def stress_area(self) -> float:
        """In mm², by ISO 898-1.

        >>> round(ScrewSize(10, 1.5, 16, 8).stress_area, 1)
        58.0
        """
        return math.pi / 4 * (self.diameter - 0.9382 * self.pitch) ** 2

    def preload(self, weight_yield: float, web_yield: float) -> float:
        """In N: the usual share of the proof load, unless that would crush the weight or strip the web's thread."""
        under_head = math.pi / 4 * (self.head_diameter**2 - (CLEARANCE_FIT * self.diameter) ** 2)
        thread = math.pi * ENGAGEMENT * self.diameter**2
        limits = _BEARING * weight_yield * under_head, _THREAD * web_yield * thread
        return min(PRELOAD * PROOF_STRESS * self.stress_area, *limits)


SIZES = tuple(
    ScrewSize(*map(float, row))
    for row in (
        (1.6, 0.35, 3, 1.5), (2, 0.4, 3.8, 1.5), (2.5, 0.45, 4.5, 2), (3, 0.5, 5.5, 2.5), (4, 0.7, 7, 3),
        (5, 0.8, 8.5, 4), (6, 1, 10, 5), (8, 1.25, 13, 6), (10, 1.5, 16, 8), (12, 1.75, 18, 10), (16, 2, 24, 14),
        (20, 2.5, 30, 17), (24, 3, 36, 19), (30, 3.5, 45, 22), (36, 4, 54, 27), (42, 4.5, 63, 32), (48, 5, 72, 36),
        (56, 5.5, 84, 41), (64, 6, 96, 46),
    )
)  # fmt: skip


def size_of(screws: Screws) -> ScrewSize:
    return next(size for size in SIZES if size.diameter == screws.diameter)


def sizes_that_fit(width: float, hub: float) -> list[ScrewSize]:
    """Those whose counterbores leave a wall in a weight of this width, and stand apart on a seat of two hubs."""
    return [s for s in SIZES if CLEARANCE_FIT * s.head_diameter + 0.3 * s.diameter <= min(width, 0.9 * hub)]


def bolted_block(
    size: ScrewSize, block: Mapping[str, Any], hub: float, length: float | None, sideways: float
) -> BoltedBlock:
    """A block of these dimensions with its screws. Without a `length`, they have just the least engagement."""
    screws = Screws(size.diameter, 0.0, size.head_diameter, size.socket, round(1.1 * hub, 1), 0.0, sideways)
    trial = BoltedBlock(screws=screws, **block)
    grip = trial.grip
    length = length or grip + ENGAGEMENT * size.diameter
    return replace(trial, screws=screws._replace(length=length, tapped_depth=length - grip + size.diameter / 2))


def sure_share(block: BoltedBlock, preload: float) -> float:
    """The share of a screw's preload that the weight may pull with, and neither lift nor slip.

    The screw may have been tightened to the least of its scatter, and loses more as the joint settles. What is left
    must also hold the sideways force by friction, and keep that force from tipping the block about a screw.
    """
    screws = block.screws
    stiffness = 1e3 * STEEL.youngs_modulus * size_of(screws).stress_area / (block.grip + screws.diameter)
    left = max(1 / _SCATTER - _SETTLING * stiffness / preload, 0.05)
    tipping = (block.r1 - block.seat) / screws.apart  # with the force at half the block's height
    return left / (1 + screws.sideways * (1 / _FRICTION + tipping))


def stock_length(least: float) -> float:
    return float(next(length for length in _LENGTHS if length >= least - 1e-9))


def screw_lanes(shape: BoltedBlock) -> Outline:
    """The strips that the counterbores take, seen along the axis."""
    lanes, screws = Outline(), shape.screws
    for side in (-1, 1):
        near, far = (0.5j * (side * screws.apart + edge * CLEARANCE_FIT * screws.head_diameter) for edge in (-1, 1))
        lanes |= Outline.through(near, near + 2 * shape.r1, far + 2 * shape.r1, far)
    return lanes.turned(math.radians(shape.angle))


def screw_masses(shape: BoltedBlock, web: Web, density: float) -> MassMoments:
    """Both screws less their holes, as volume × density."""
    mass = moment = polar = 0.0
    for (aside, areas), inner, outer, material in _columns(shape, density, web.material.density):
        masses = 2 * material * areas * (outer - inner)
        mass += masses.sum()
        moment += (masses * (outer + inner)).sum() / 2
        polar += (masses * ((outer**2 + outer * inner + inner**2) / 3 + aside**2)).sum()
    ahead = cmath.rect(1, math.radians(web.angle + shape.angle))
    return MassMoments.in_plane(web.z, float(mass), float(moment) * ahead, float(polar))


def screw_unbalance(shape: BoltedBlock, density: float) -> float:
    """What both screws add to the block's, less the block's holes, in kg·mm."""
    columns = _columns(shape, density, 0.0)
    return KG_PER_MM3 * sum(float((m * a * (outer**2 - inner**2)).sum()) for (_, a), inner, outer, m in columns)


_Section = tuple[np.ndarray, np.ndarray]  # distances from the weight's centre line, and the area at each
_TURNS = np.pi * np.arange(1, 33) / 33


def _columns(
    shape: BoltedBlock, density: float, web_density: float
) -> Iterator[tuple[_Section, float, float | np.ndarray, float]]:
    """Of one screw: each section, the two distances from the axis between which it runs, and its density."""

    screws = shape.screws

    def circle(diameter: float) -> _Section:  # Gauss-Chebyshev points
        return (screws.apart + diameter * np.cos(_TURNS)) / 2, np.pi / 33 * (diameter * np.sin(_TURNS)) ** 2 / 2

    size, seat, under = screws.diameter, shape.seat, shape.head_seat
    gyration = screws.socket * math.sqrt(5 / 72)
    hexagon = screws.apart / 2 + np.array([-gyration, gyration]), np.full(2, math.sqrt(3) / 4 * screws.socket**2)
    counterbore = circle(CLEARANCE_FIT * screws.head_diameter)
    yield circle(size), under - screws.length, under, STEEL.density
    yield circle(screws.head_diameter), under, under + size, STEEL.density
    yield hexagon, under + size / 2, under + size, -STEEL.density
    yield circle(size), seat - screws.tapped_depth, seat, -web_density
    yield circle(CLEARANCE_FIT * size), seat, under, -density
    yield counterbore, under, np.sqrt(np.maximum(shape.r1**2 - counterbore[0] ** 2, 0)), -density
