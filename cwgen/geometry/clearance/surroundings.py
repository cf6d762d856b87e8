"""The sizes of what the crank must clear, as drawn in the model, given in [clearance] or else estimated."""

import math
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import combinations

import numpy as np

from cwgen.dynamics.kinematics import dead_centres
from cwgen.dynamics.unbalance import polar
from cwgen.engine.model import Cylinder, Engine
from cwgen.geometry.clearance.big_end import check_big_end
from cwgen.geometry.clearance.drawn import DrawnPart, nearest_to_axis, shadow
from cwgen.geometry.crank.measured import MeasuredCrank
from cwgen.geometry.crank.row import Crank
from cwgen.records import Assumption

_KEYS = ("skirt", "crankcase_radius", "big_end_diameter", "rod_thickness", "margin")
_SLICES = np.linspace(0, 1, 65)
_LEAST = 0.25  # of an estimate: no real crown, shank, knuckle eye or unknown bore is smaller
_SAME_SKIRT = 0.05  # mm


@dataclass(frozen=True)
class Roller:
    """The cylinder that a balance shaft, or one of its weights, sweeps."""

    centre: complex
    radius: float
    start: float
    end: float


@dataclass(frozen=True)
class Surroundings:
    cylinders: tuple[Cylinder, ...]
    skirt: float  # from the wrist pin's centre down to the piston's lowest point
    crankcase_radius: float
    big_end_diameter: float
    rod_thickness: float
    margin: float
    given: frozenset[str]  # keys of [clearance], and "bore"
    rollers: tuple[Roller, ...] = ()
    scale: float = 1.0  # of the estimates that have no key
    drawn: tuple[DrawnPart, ...] = ()  # the real parts, which take the place of estimates
    has_case: bool = False  # whether one of them stands round each web

    @classmethod
    def of(cls, engine: Engine, crank: Crank | None, rollers: tuple[Roller, ...] = ()) -> "Surroundings":
        pin_diameter, rod_width = (crank.pin_diameter, crank.rod_width) if crank else (engine.size / 2, engine.size / 4)
        around = cls.for_pins(engine, pin_diameter, rod_width, rollers)
        is_given = "big_end_diameter" in around.given
        if crank or (is_given and engine.cylinders):
            shortest = min((c for c in engine.cylinders if not c.knuckle), key=lambda c: c.rod_length)
            check_big_end(around.big_end_diameter, is_given, pin_diameter if crank else 0.0, around.skirt, shortest)
        if not (isinstance(crank, MeasuredCrank) and (drawn := crank.drawn_parts)):
            return around
        fixed = [part for part in drawn if not part.number]
        has_case = all(any(len(shadow(part, web.start, web.end)) for part in fixed) for web in crank.webs)
        skirts = [part.skirt for part in drawn if part.kind == "piston"]
        skirt = max(skirts) if skirts and "skirt" not in around.given else around.skirt
        return replace(around, skirt=skirt, drawn=drawn, has_case=has_case)

    @classmethod
    def for_pins(
        cls, engine: Engine, pin_diameter: float, rod_width: float, rollers: tuple[Roller, ...] = ()
    ) -> "Surroundings":
        given, radius, cylinders = engine.clearances, engine.size / 2, engine.cylinders
        swing = max((c.rod_length - c.radius for c in cylinders if not c.knuckle), default=math.inf)
        big_end = max([0.8 * pin_diameter, *(c.knuckle.radius + 0.3 * pin_diameter for c in cylinders if c.knuckle)])
        estimates = {
            "skirt": 0.18 * max((min(_diameter(c), 2 * c.stroke) for c in cylinders), default=0.0),
            "crankcase_radius": max(min(3 * radius, swing), 1.2 * (radius + big_end)),
            "big_end_diameter": 1.6 * pin_diameter,
            "rod_thickness": 0.85 * rod_width,
            "margin": 0.02 * engine.size,
        }
        sizes = {key: float(f"{value:.3g}") for key, value in estimates.items()} | given
        bore = () if any(taken.key.endswith(".bore") for taken in engine.assumed) else ("bore",)
        return cls(cylinders, **sizes, given=frozenset([*given, *bore]), rollers=rollers, drawn=(), has_case=False)

    @property
    def assumed(self) -> list[Assumption]:
        known, numbers = set(self.given), range(1, len(self.cylinders) + 1)
        for kind, keys in (("piston", {"skirt"}), ("rod", {"big_end_diameter", "rod_thickness"})):
            if self.drawn and all(self.is_drawn(kind, number) for number in numbers):
                known |= keys
        if self.has_case:
            known.add("crankcase_radius")
        return [Assumption(f"clearance.{key}", getattr(self, key), "mm") for key in _KEYS if key not in known]

    def is_drawn(self, kind: str, number: int) -> bool:
        """Whether the model's rod or piston stands for this cylinder's. A longer skirt that is given still counts."""
        parts = (part for part in self.drawn if (part.kind, part.number) == (kind, number))
        return any(
            kind == "rod" or self.skirt < part.skirt + _SAME_SKIRT or "skirt" not in self.given for part in parts
        )

    def limiting_part(self, start: float, end: float) -> DrawnPart | None:
        """The part of the model that sets the largest radius between these z, if one does."""
        nearest = self.largest_radius(start, end) + self.margin + 1e-9
        return next((part for part in self.drawn if nearest_to_axis(part, self.cylinders, start, end) < nearest), None)

    @cached_property
    def least(self) -> "Surroundings":
        """With every estimate as small as the part could be. What collides here collides in any real engine."""
        return replace(
            self,
            skirt=self.skirt * ("skirt" in self.given),
            big_end_diameter=self.big_end_diameter * (1 if "big_end_diameter" in self.given else 0.6),
            rod_thickness=self.rod_thickness * ("rod_thickness" in self.given),
            scale=_LEAST,
        )

    def piston_radius(self, cylinder: Cylinder) -> float:
        """Of what rides on the wrist pin."""
        return _diameter(cylinder) / 2 * (1 if "bore" in self.given and not cylinder.crank_end_area else self.scale)

    def crown(self, cylinder: Cylinder) -> float:
        """From the wrist pin's centre up to the piston's top."""
        return 0.4 * self.scale * _diameter(cylinder)

    def eye_and_shank(self, number: int) -> tuple[float, float]:
        """The radius of a rod's big end, and half its shank's width. A master's big end holds its knuckles."""
        own, eye = self.cylinders[number - 1].knuckle, self.big_end_diameter / 2
        master = own.master if own else number
        places = [polar(k.radius, k.angle) for c in self.cylinders if (k := c.knuckle) and k.master == master]
        knuckle = self.scale * min([0.375 * eye, *(0.4 * abs(a - b) for a, b in combinations(places, 2) if a != b)])
        if own:
            return knuckle, 0.7 * knuckle
        return max([eye, *(abs(place) + knuckle for place in places)]), self.scale * eye / 3

    def largest_radius(self, start: float, end: float, given_only: bool = False, pistons: bool = True) -> float:
        """The largest disc between these z that keeps the margin from pistons, crankcase and shafts."""
        has_wall = "crankcase_radius" in self.given or not (given_only or self.has_case)
        limits = [self.crankcase_radius if has_wall else math.inf]
        drawn = (part for part in self.drawn if pistons or part.kind != "piston")
        limits += [nearest_to_axis(part, self.cylinders, start, end) for part in drawn]
        undrawn = [c for number, c in enumerate(self.cylinders, 1) if not self.is_drawn("piston", number)]
        for cylinder in undrawn if pistons and ("skirt" in self.given or not given_only) else ():
            radius, off_axis = self.piston_radius(cylinder), max(start - cylinder.z, cylinder.z - end, 0.0)
            if off_axis - radius < self.margin:
                lowest = max(dead_centres(cylinder)[1] - self.skirt, 0.0)
                # The piston is wider a little beyond the disc's face, and an offset one is nearer the axis there.
                beyond = min(self.margin, off_axis) * _SLICES
                half_widths = np.sqrt(np.maximum(radius**2 - (off_axis - beyond) ** 2, 0))
                nearest = np.hypot(lowest, np.maximum(abs(cylinder.offset) - half_widths, 0))
                spared = self.margin - np.sqrt((self.margin - beyond) * (self.margin + beyond))
                limits.append(float((nearest + spared).min()))
        for roller in self.rollers:
            if axial_gap(start, end, roller.start, roller.end) <= self.margin:
                limits.append(abs(roller.centre) - roller.radius)
        return min(limits) - self.margin


def _diameter(cylinder: Cylinder) -> float:
    """A double-acting piston works far up its rod: on the wrist pin rides a crosshead, no wider than the stroke."""
    return min(cylinder.bore, cylinder.stroke) if cylinder.crank_end_area else cylinder.bore


def axial_gap(start: float, end: float, other_start: float, other_end: float) -> float:
    return max(start - other_end, other_start - end)
