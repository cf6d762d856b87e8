"""Small engines for tests, as mappings shaped like the engine file."""

import cmath
import math

import cwgen

FIGURES = {"speed": 6000, "stroke": 86, "rod_length": 145, "reciprocating_mass": 0.55, "rotating_mass": 0.42}
# Takes a shop's sizes off a template. They depend on the grade, and so on the speed.
EXACT = dict.fromkeys(f"counterweights.{key}" for key in ("common_radius", "symmetric", "round_to"))
CROSS_PLANE = (0, 90, 270, 180)


def engine(cylinders=({"z": 0},), figures=None, **tables):
    return cwgen.load_engine({"engine": FIGURES | (figures or {}), "cylinder": list(cylinders)} | tables)


def inline(pins, spacing=100):
    return [{"z": spacing * k, "pin": pin} for k, pin in enumerate(pins)]


def vee(pins, angle, spacing=118, stagger=22, lead=0):
    """Numbered bank by bank; the second bank's pins stand `lead` degrees ahead of the first's."""
    return [
        {"z": spacing * k + stagger * side, "bank": angle * (side - 0.5), "pin": pin + lead * side}
        for side in (0, 1)
        for k, pin in enumerate(pins)
    ]


def plain_v8(**counterweights):
    crank = {"main_diameter": 61, "pin_diameter": 50, "rod_width": 22, "web_width": 24}
    figures = {"bore": 96, "stroke": 84, "rod_length": 160}
    return engine(vee(CROSS_PLANE, 90), figures, crank=crank, counterweights=counterweights)


def plain_single(figures=None, crank=None, **tables):
    sizes = {"main_diameter": 48, "pin_diameter": 42, "rod_width": 22, "web_width": 24}
    return engine(figures={"bore": 86} | (figures or {}), crank=sizes | (crank or {}), **tables)


def vector(weight):
    return cmath.rect(weight.unbalance_kg_mm, math.radians(weight.angle_deg))


def turn_between(one, other):
    return abs((one - other + 180) % 360 - 180)
