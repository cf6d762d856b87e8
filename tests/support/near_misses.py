"""Seeded random engines with one dimension left open, which brings one kind of pair from clear to colliding."""

import cmath
import math
import random
from collections.abc import Callable
from typing import NamedTuple

from scipy.optimize import brentq

import cwgen
from cwgen.design.crank_train import CrankTrain
from cwgen.design.solve import design_of
from cwgen.verdict.collisions import all_gaps

STROKE = 80


class NearMiss(NamedTuple):
    kinds: tuple[str, str]
    file: dict
    changes: Callable  # the keys to set for a value of the open dimension
    clear: float
    colliding: float

    def engine(self, value):
        return cwgen.load_engine(self.file, self.changes(value))

    def design(self, value):
        return design_of(CrankTrain.of(self.engine(value)))

    def gap(self, value):
        return next((gap for gap in all_gaps(self.design(value)) if gap.kinds == self.kinds), None)

    def value_for(self, clearance):
        """At which the sweep finds this clearance."""

        def excess(value):
            return (gap.clearance_mm if (gap := self.gap(value)) else STROKE / 4) - clearance

        return brentq(excess, self.clear, self.colliding, xtol=1e-3)


def near_miss(name, seed):
    return NEAR_MISSES[name](random.Random(f"{name} {seed}"))


def _file(chance, cylinders, style=None, rod=(135, 160), crank=None, **weights):
    """The rods and pistons are light, so that the weights fit whatever else is drawn."""
    between, style = chance.uniform, style or chance.choice(["plain", "forged"])
    figures = {"speed": 3000, "stroke": STROKE, "bore": between(72, 95), "rod_length": between(*rod)}
    sizes = {"main_diameter": between(46, 56), "pin_diameter": between(38, 44), "rod_width": 20, "web_width": 20}
    return {
        "engine": figures | {"reciprocating_mass": 0.1, "rotating_mass": 0.1},
        "cylinder": cylinders,
        "crank": sizes | {"style": style, "taper": between(1, 5), "shoulder_height": between(0.3, 1)} | (crank or {}),
        "counterweights": {"r1": between(74, 80), "strategy": "per-throw"} | weights,
    }


def _cylinder(chance, **keys):
    return {
        "z": 0,
        "bank": chance.uniform(0, 360),
        "pin": chance.uniform(0, 360),
        "offset": chance.uniform(-9, 9),
    } | keys


def _vee(chance, angle, stagger=20, split=0):
    first = _cylinder(chance)
    return [first, _cylinder(chance, z=stagger, bank=first["bank"] + angle, pin=first["pin"] + split)]


def _key(key):
    return lambda value: {key: value}


def _bank_from(file, number):
    """The angle from the bore before it."""
    return lambda angle: {f"cylinder.{number}.bank": file["cylinder"][number - 2]["bank"] + angle}


def _weight_and_piston(style=None, **weights):
    def made(chance):
        file = _file(chance, [_cylinder(chance)], style, **weights) | {"clearance": {"margin": 0}}
        return NearMiss(("counterweight", "piston"), file, _key("engine.rod_length"), 175, 108)

    return made


def _boss_and_piston(chance):
    first = _cylinder(chance)
    second = _cylinder(chance, z=58, bank=first["bank"] + 180, pin=first["pin"] + 180)
    file = _file(chance, [first, second], "plain", crank={"web_width": 14}, r1=60, density=18000)
    file["engine"]["bore"] = chance.uniform(90, 100)
    return NearMiss(("web", "piston"), file, _key("engine.rod_length"), 170, 110)


def _weight_and_rod(chance):
    file = _file(chance, [_cylinder(chance)], "plain") | {"clearance": {"rod_thickness": chance.uniform(12, 17)}}
    return NearMiss(("counterweight", "rod"), file, _key("counterweights.width"), 21, 34)


def _web_and_rod(chance):
    """Beside a flying web, which has no raised shoulder."""
    file = _file(chance, _vee(chance, 60, chance.uniform(26, 32), chance.uniform(20, 60)), "plain")
    return NearMiss(("web", "rod"), file, _key("clearance.rod_thickness"), 16, 23)


def _two_rods(chance):
    file = _file(chance, _vee(chance, chance.uniform(60, 120)))
    return NearMiss(("rod", "rod"), file, _key("clearance.rod_thickness"), 17, 20.5)


def _links(chance, *angles, **link):
    master = _cylinder(chance, offset=0)
    keys = {"master": 1, "knuckle_radius": 42, "rod_length": 150} | link
    return _file(chance, [master, *(keys | {"bank": master["bank"] + angle} for angle in angles)], rod=(190, 195))


def _two_links(chance):
    """The knuckles stay apart while the bores close up."""
    angle = chance.uniform(90, 200)
    file = _links(chance, angle, angle + 45)
    file["cylinder"][2]["knuckle_angle"] = angle + chance.uniform(55, 70)
    return NearMiss(("rod", "rod"), file, _bank_from(file, 3), 60, -20)


def _link_and_pin(chance):
    return NearMiss(("pin", "rod"), _links(chance, chance.uniform(60, 120)), _key("cylinder.2.knuckle_radius"), 42, 28)


def _link_and_piston(chance):
    file = _links(chance, 60)
    return NearMiss(("rod", "piston"), file, _bank_from(file, 2), 70, 12)


def _rod_and_piston(chance):
    file = _file(chance, _vee(chance, 90))
    return NearMiss(("rod", "piston"), file, _bank_from(file, 2), 90, 5)


def _two_pistons(chance):
    file = _file(chance, _vee(chance, 90, chance.uniform(26, 40), chance.uniform(-40, 40)))
    return NearMiss(("piston", "piston"), file, _bank_from(file, 2), 90, 10)


def _shaft(chance, z, **keys):
    order = chance.choice([-1, 2, -2])
    return {"order": order, "planes": [z], "r1": chance.uniform(28, 34), "width": 20, "diameter": 14} | keys


def _placed(number, origin, degrees):
    def changes(distance):
        place = origin + cmath.rect(distance, math.radians(degrees))
        return {f"shaft.{number}.x": place.real, f"shaft.{number}.y": place.imag}

    return changes


def _shaft_and_crank(kind):
    def made(chance):
        cylinder = _cylinder(chance)
        file = _file(chance, [cylinder], "plain", r1=70) | {"shaft": [_shaft(chance, chance.uniform(-26, -16))]}
        if kind == "web":  # with weights so small that the pin's boss comes nearest
            file["counterweights"] |= {"r1": 50, "density": 22000, "balance_factor": 0}
            file["shaft"][0] |= {"r1": 18, "width": 30, "density": 22000}
        way = cylinder["bank"] + chance.uniform(90, 270)
        return NearMiss((kind, "shaft"), file, _placed(1, 0j, way), 120, 45)

    return made


def _shaft_and(kind, height):
    def made(chance):
        cylinder = _cylinder(chance)
        z = chance.uniform(-40, 40) if kind == "piston" else chance.uniform(-8, 8)
        file = _file(chance, [cylinder], rod=(230, 240)) | {"shaft": [_shaft(chance, z)]}
        origin = cmath.rect(chance.uniform(*height), math.radians(cylinder["bank"]))
        return NearMiss(("shaft", kind), file, _placed(1, origin, cylinder["bank"] + chance.choice([-90, 90])), 110, 10)

    return made


def _two_shafts(chance):
    cylinder = _cylinder(chance)
    origin = cmath.rect(260, math.radians(cylinder["bank"] + 180))
    shafts = [_shaft(chance, 0, x=origin.real, y=origin.imag), _shaft(chance, chance.uniform(-10, 10))]
    file = _file(chance, [cylinder]) | {"shaft": shafts}
    return NearMiss(("shaft", "shaft"), file, _placed(2, origin, chance.uniform(0, 360)), 80, 10)


def _crankcase_and(kind):
    def made(chance):
        cylinder = _cylinder(chance)
        file = _file(chance, [cylinder], "plain", r1=64 if kind == "web" else 78, balance_factor=0)
        if kind == "web":
            file["crank"] |= {"shoulder": 9, "web_width": 24}
            file["counterweights"] |= {"density": 18000}
        if kind == "shaft":
            place = cmath.rect(chance.uniform(115, 125), math.radians(cylinder["bank"] + 180))
            file["shaft"] = [_shaft(chance, 0, x=place.real, y=place.imag)]
        limits = (170, 130) if kind == "shaft" else (100, 65)
        return NearMiss((kind, "crankcase"), file, _key("clearance.crankcase_radius"), *limits)

    return made


NEAR_MISSES = {
    "plain weight and piston": _weight_and_piston("plain"),
    "least-inertia weight and piston": _weight_and_piston("plain", shape="least-inertia"),
    "full circle and piston": _weight_and_piston("full-circle"),
    "bolted weight and piston": _weight_and_piston("plain", attachment="bolted"),
    "pin boss and piston": _boss_and_piston,
    "weight and rod": _weight_and_rod,
    "web and rod": _web_and_rod,
    "two rods": _two_rods,
    "two link rods": _two_links,
    "link rod and crankpin": _link_and_pin,
    "link rod and piston": _link_and_piston,
    "rod and piston": _rod_and_piston,
    "two pistons": _two_pistons,
    "weight and shaft": _shaft_and_crank("counterweight"),
    "web and shaft": _shaft_and_crank("web"),
    "shaft and rod": _shaft_and("rod", (110, 125)),
    "shaft and piston": _shaft_and("piston", (190, 290)),
    "two shafts": _two_shafts,
    **{f"{kind} and crankcase": _crankcase_and(kind) for kind in ("counterweight", "web", "rod", "shaft")},
}
