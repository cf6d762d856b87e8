"""Refusals for a crank that cannot exist, made before the CAD kernel can draw it wrongly."""

import math
from collections.abc import Iterator
from itertools import pairwise

from cwgen.errors import InputError
from cwgen.geometry.crank.row import Crank


def check_crank(crank: Crank) -> tuple[str, ...]:
    """Raise InputError with every conflict between dimensions; return warnings for the merely doubtful."""
    faults = list(_along_the_shaft(crank)) or [*_shoulders(crank), *_holes(crank)]
    if faults:
        raise InputError(*dict.fromkeys(faults))
    weak = [
        f"split pins meet with no flying web, and overlap by only {crank.pin_diameter - abs(a.centre - b.centre):.3g}"
        " mm: narrow crank.rod_width to make room for one."
        for pins in crank.throws
        for a, b in pairwise(pins)
        if a.end == b.start and abs(a.centre - b.centre) > 0.5 * crank.pin_diameter
    ]
    return tuple(dict.fromkeys(weak))


def _along_the_shaft(crank: Crank) -> Iterator[str]:
    width = f"crank.rod_width = {crank.rod_width:g} mm"
    for pins in crank.throws:
        for a, b in pairwise(pins):
            if a.rods[-1] == b.rods[0]:
                yield f"two cylinders at z = {b.rods[0]:g} mm have different pins: stagger their z by a rod's width."
            elif a.end == b.start and abs(a.centre - b.centre) > 0.95 * crank.pin_diameter:
                yield f"{width} leaves no room for a flying web, and the split pins do not touch: narrow it."
        for a_z, b_z in pairwise(z for pin in pins for z in pin.rods):
            if 0 < b_z - a_z < crank.rod_width - 0.01:
                yield f"{width} makes two rods collide: give at most {b_z - a_z:g} mm, or widen their stagger."
    shortest = min(end - start for start, end in crank.mains)
    if shortest <= 0.02 * crank.main_diameter:
        yield (
            f"crank.web_width = {crank.web_width:g} mm and {width} leave {shortest:.3g} mm for a main journal: "
            "narrow them, or give neighbouring cylinders the same throw."
        )
    if crank.nose_diameter > crank.main_diameter:
        yield f"crank.nose_diameter = {crank.nose_diameter:g} mm: give at most main_diameter, {crank.main_diameter:g}."
    if crank.overhung and len(crank.pins) > 1:
        yield f"crank.overhung = true carries one crankpin, and this engine has {len(crank.pins)}: leave it out."
    if crank.flange_diameter < crank.main_diameter and not crank.overhung:
        yield f"crank.flange_diameter = {crank.flange_diameter:g} mm: give at least main_diameter."


def _shoulders(crank: Crank) -> Iterator[str]:
    fillet, body = f"crank.fillet = {crank.fillet:g} mm", crank.web_width - 2 * crank.shoulder_height
    if crank.fillet > 0.95 * crank.shoulder:
        yield (
            f"{fillet} is wider than its shoulder can take (crank.shoulder = {crank.shoulder:g} mm): "
            f"give at most {0.95 * crank.shoulder:.3g} mm, or widen the shoulder."
        )
    shortest = min(end - start for start, end in [*crank.mains, *((p.start, p.end) for p in crank.pins)])
    if crank.fillet > 0.4 * shortest:
        yield f"{fillet} leaves no land on a journal {shortest:.3g} mm long: give at most {0.4 * shortest:.3g} mm."
    for key in ("fillet", "shoulder_height", "taper", "pin_bore", "oil_hole", "keyway_width"):
        if 0 < getattr(crank, key) < 0.01:
            yield f"crank.{key} = {getattr(crank, key):g} mm is too small to draw: give 0, or at least 0.01 mm."
    if body < 0.5 * crank.web_width:
        yield f"crank.shoulder_height = {crank.shoulder_height:g} mm: give at most a quarter of web_width."
    elif crank.taper > 0.85 * body:
        yield f"crank.taper = {crank.taper:g} mm cuts through the web: give at most {0.85 * body:.3g} mm."
    elif crank.taper and min(web.profile.top for web in crank.webs) < 1.05 * crank.main_boss:
        yield f"crank.taper = {crank.taper:g} mm: the webs do not reach beyond the main journals. Leave it out."


def _holes(crank: Crank) -> Iterator[str]:
    wall = crank.min_wall
    for pin in crank.pins if crank.pin_bore else ():
        outermost = pin.radius + crank.pin_diameter / 2 - wall
        if crank.bore_radius(pin) + crank.pin_bore / 2 > outermost:
            most = min(outermost - crank.main_boss - wall / 2, crank.pin_diameter - 2 * wall)
            remedy = f"give at most {math.floor(most * 10) / 10:g} mm" if most > 0.1 else "leave it out"
            yield f"crank.pin_bore = {crank.pin_bore:g} mm breaks out of the pin or into the main journal: {remedy}."
        if wall >= pin.end - pin.start:
            yield f"crank.min_wall = {wall:g} mm is longer than a pin: make it smaller."
    if crank.keyway_width:
        radius, half = crank.nose_diameter / 2, crank.keyway_width / 2
        if half > 0.6 * radius:
            yield f"crank.keyway_width = {2 * half:g} mm: give at most {1.2 * radius:.3g} mm for this nose."
        elif not 1.05 * (radius - math.sqrt(radius**2 - half**2)) < crank.keyway_depth < 0.7 * radius:
            yield f"crank.keyway_depth = {crank.keyway_depth:g} mm: give it flanks, and under {0.7 * radius:.3g} mm."
        if crank.keyway_length > 0.98 * crank.nose_length:
            yield f"crank.keyway_length = {crank.keyway_length:g} mm runs off the nose: give less than its length."
    if crank.bolt_holes:
        holes = f"crank.bolt_diameter = {crank.bolt_diameter:g} mm on bolt_circle = {crank.bolt_circle:g} mm"
        inner, outer = (crank.bolt_circle + side * (crank.bolt_diameter + 2 * wall) for side in (-1, 1))
        if inner < crank.main_diameter or outer > crank.flange_diameter or not crank.bolt_diameter:
            yield f"{holes} breaks out of the flange or into the journal: use smaller holes or a larger flange."
        if crank.bolt_circle * math.sin(math.pi / crank.bolt_holes) < crank.bolt_diameter + wall:
            yield f"{holes}: {crank.bolt_holes} such holes run into each other. Use fewer."
