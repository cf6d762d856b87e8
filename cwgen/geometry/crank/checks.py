"""Refusals for keys that describe a crank which cannot exist, made before the CAD kernel can draw it wrongly."""

import cmath
import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

from cwgen.engine.specs import CrankSpec
from cwgen.errors import InputError
from cwgen.findings import Finding, Phrase, at_least, at_most, mm
from cwgen.geometry.crank.row import Crank
from cwgen.geometry.crank.segments import Main, Web
from cwgen.geometry.crank.sizes import CrankSizes, PinPlace

_SHORT_MAIN = 0.2  # of its diameter; those of car engines have 0.3 to 0.45


def check_pins(spec: CrankSpec, sizes: CrankSizes, throws: Sequence[Sequence[PinPlace]]) -> None:
    """Raise InputError unless the pins can stand in one row."""
    faults = [fault for pins in throws for fault in _within_a_throw(sizes, pins)]
    if spec.overhung and (count := sum(map(len, throws))) > 1:
        problem = "crank.overhung = true carries one crankpin, and this engine has {count}"
        faults.append(Finding("overhung-with-pins", problem, "leave it out", keys=["crank.overhung"], count=count))
    if faults:
        raise InputError(*dict.fromkeys(faults))


def check_crank(crank: Crank, spec: CrankSpec, sizes: CrankSizes) -> list[Finding]:
    """Raise InputError with every conflict between dimensions; return warnings for the merely doubtful."""
    faults = [*_mains(crank, spec, sizes), *_ends(crank, sizes)]
    faults = faults or [*_shoulders(crank, sizes), *_bores(crank, sizes), *_keyway(sizes), *_bolts(crank, sizes)]
    if faults:
        raise InputError(*dict.fromkeys(faults))
    return list(dict.fromkeys([*_weak_split_pins(crank), *_short_mains(crank, spec)]))


def _misfit(code: str, sizes: CrankSizes, key: str, problem: str, remedy: str, **values: object) -> Finding:
    """`problem` follows the key and its value."""
    name, size = f"crank.{key}", mm(getattr(sizes, key))
    return Finding(code, "{key} = {size}" + problem, remedy, keys=[name], fixes=(), key=name, size=size, **values)


def _within_a_throw(sizes: CrankSizes, pins: Sequence[PinPlace]) -> Iterator[Finding]:
    for a, b in pairwise(pins):
        apart = abs(cmath.rect(a.throw, math.radians(a.angle)) - cmath.rect(b.throw, math.radians(b.angle)))
        if a.rods[-1] == b.rods[0]:
            yield Finding(
                "pins-in-one-plane",
                "two cylinders at z = {z} have different pins",
                "stagger their z by a rod's width",
                keys=["layout.stagger"],
                z=mm(b.rods[0]),
            )
        elif a.end == b.start and apart > 0.95 * sizes.pin_diameter:
            problem = " leaves no room for a flying web, and the split pins do not touch"
            yield _misfit("split-pins-apart", sizes, "rod_width", problem, "narrow it")
    for a_z, b_z in pairwise(z for pin in pins for z in pin.rods):
        if 0 < b_z - a_z < sizes.rod_width - 0.01:
            remedy = "give at most {most}, or widen their stagger"
            yield _misfit(
                "rods-collide", sizes, "rod_width", " makes two rods collide", remedy, most=at_most(b_z - a_z)
            )


def _mains(crank: Crank, spec: CrankSpec, sizes: CrankSizes) -> Iterator[Finding]:
    main = min(crank.mains, key=lambda main: main.length / main.diameter)
    if main.length > 0.02 * main.diameter:
        return
    if main.front and main.rear:
        key, webs = _webs_beside(crank, spec, main)
        yield Finding(
            "no-room-for-main",
            "{webs} and crank.rod_width = {rod_width} leave {length:.3g} for a main journal",
            "narrow them, or give neighbouring cylinders the same throw",
            keys=[key, "crank.rod_width"],
            webs=webs,
            rod_width=mm(sizes.rod_width),
            length=mm(main.length),
        )
    else:
        yield Finding(
            "no-room-for-main",
            "main {number} is only {length} long",
            "give it a length, or a crank.end_main_width, of at least {least:.3g}",
            keys=["crank.end_main_width", "main"],
            number=main.number,
            length=mm(main.length),
            least=at_least(_SHORT_MAIN * main.diameter),
        )


def _webs_beside(crank: Crank, spec: CrankSpec, main: Main) -> tuple[str, Phrase]:
    """The key that sizes an inner main's webs, and their widths in words."""
    webs = [web for web in crank.beside(main) if isinstance(web, Web)]
    widths = [mm(round(crank.room_of(web), 9)) for web in webs]
    if not any(web.number in spec.web_widths for web in webs):
        return "crank.web_width", Phrase("crank.web_width = {web_width}", web_width=widths[0])
    words = "the web_width of {front} on web {number} and {rear} on the next"
    return "web", Phrase(words, front=widths[0], number=webs[0].number, rear=widths[1])


def _short_mains(crank: Crank, spec: CrankSpec) -> Iterator[Finding]:
    """Of those that take what their webs leave, the shortest."""
    inner = [m for m in crank.mains[1:-1] if m.number not in spec.mains or not spec.mains[m.number].length]
    main = min(inner, key=lambda main: round(main.length / main.diameter, 6), default=None)
    if main and main.length < _SHORT_MAIN * main.diameter:
        key, webs = _webs_beside(crank, spec, main)
        yield Finding(
            "short-main",
            "{webs} leaves main {number} only {length:.3g} long, on a diameter of {diameter}",
            "Narrow the webs, or give that [[main]] its length if it is meant",
            keys=[key, "main"],
            webs=webs,
            number=main.number,
            length=mm(main.length),
            diameter=mm(main.diameter),
        )


def _weak_split_pins(crank: Crank) -> Iterator[Finding]:
    for a, b in pairwise(crank.pins):
        if a.end == b.start and (overlap := a.diameter - abs(a.centre - b.centre)) < 0.5 * a.diameter:
            yield Finding(
                "weak-split-pins",
                "split pins meet with no flying web, and overlap by only {overlap:.3g}",
                "narrow crank.rod_width to make room for one",
                keys=["crank.rod_width"],
                overlap=mm(overlap),
            )


def _ends(crank: Crank, sizes: CrankSizes) -> Iterator[Finding]:
    front, rear = crank.mains[0].diameter, crank.mains[-1].diameter
    if sizes.nose_diameter > front:
        remedy = "give at most the front main's diameter, {most}"
        yield _misfit("nose-too-large", sizes, "nose_diameter", "", remedy, most=at_most(front))
    if 0 < sizes.flange_diameter < rear:
        remedy = "give at least the rear main's diameter, {least}"
        yield _misfit("flange-too-small", sizes, "flange_diameter", "", remedy, least=at_least(rear))


def _shoulders(crank: Crank, sizes: CrankSizes) -> Iterator[Finding]:
    if sizes.fillet > 0.95 * sizes.shoulder:
        yield _misfit(
            "fillet-too-large",
            sizes,
            "fillet",
            " is wider than its shoulder can take (crank.shoulder = {shoulder})",
            "give at most {most:.3g}, or widen the shoulder",
            shoulder=mm(sizes.shoulder),
            most=at_most(0.95 * sizes.shoulder),
        )
    shortest = min(*(end - start for start, end in crank.bearings), *(pin.length for pin in crank.pins))
    if sizes.fillet > 0.4 * shortest:
        yield _misfit(
            "fillet-too-large",
            sizes,
            "fillet",
            " leaves no land on a journal {length:.3g} long",
            "give at most {most:.3g}",
            length=mm(shortest),
            most=at_most(0.4 * shortest),
        )
    for key in ("fillet", "shoulder_height", "taper", "pin_bore", "oil_hole", "keyway_width"):
        if 0 < getattr(sizes, key) < 0.01:
            remedy = "give 0, or at least {least}"
            yield _misfit("too-small-to-draw", sizes, key, " is too small to draw", remedy, least=at_least(0.01))
    body = min(web.width for web in crank.webs)
    if body < 2 * sizes.shoulder_height:
        yield _misfit("shoulder-too-high", sizes, "shoulder_height", "", "give at most a quarter of web_width")
    elif sizes.taper > 0.85 * body:
        remedy = "give at most {most:.3g}"
        yield _misfit("taper-too-deep", sizes, "taper", " cuts through the web", remedy, most=at_most(0.85 * body))
    elif any(taper.top < 1.05 * taper.foot for web in crank.webs for taper in web.tapers):
        problem = ": the webs do not reach beyond the main journals"
        yield _misfit("nothing-to-taper", sizes, "taper", problem, "Leave it out")


def _bores(crank: Crank, sizes: CrankSizes) -> Iterator[Finding]:
    wall = sizes.min_wall
    for throw in crank.throws:
        boss = sizes.boss(max(main.diameter for main in (throw.front, throw.rear) if main))
        for pin in (pin for pin in throw.pins if pin.bore):
            outermost = pin.throw + pin.diameter / 2 - wall
            if pin.bore_throw + pin.bore / 2 > outermost:
                most = math.floor(10 * min(outermost - boss - wall / 2, pin.diameter - 2 * wall)) / 10
                remedy = "give at most {most}" if most >= 0.1 else "leave it out"
                problem = " breaks out of the pin or into the main journal"
                yield _misfit("bore-breaks-out", sizes, "pin_bore", problem, remedy, most=at_most(most))
            if wall >= pin.length:
                yield _misfit("wall-too-thick", sizes, "min_wall", " is longer than a pin", "make it smaller")


def _keyway(sizes: CrankSizes) -> Iterator[Finding]:
    if not sizes.keyway_width:
        return
    radius, half = sizes.nose_diameter / 2, sizes.keyway_width / 2
    if half > 0.6 * radius:
        remedy = "give at most {most:.3g} for this nose"
        yield _misfit("keyway-too-wide", sizes, "keyway_width", "", remedy, most=at_most(1.2 * radius))
    elif not 1.05 * (radius - math.sqrt(radius**2 - half**2)) < sizes.keyway_depth < 0.7 * radius:
        remedy = "give it flanks, and under {most:.3g}"
        yield _misfit("keyway-depth", sizes, "keyway_depth", "", remedy, most=at_most(0.7 * radius))
    if sizes.keyway_length > 0.98 * sizes.nose_length:
        yield _misfit("keyway-too-long", sizes, "keyway_length", " runs off the nose", "give less than its length")


def _bolts(crank: Crank, sizes: CrankSizes) -> Iterator[Finding]:
    if not sizes.bolt_holes:
        return
    wall, circle = sizes.min_wall, mm(sizes.bolt_circle)
    inner, outer = (sizes.bolt_circle + side * (sizes.bolt_diameter + 2 * wall) for side in (-1, 1))
    if inner < crank.mains[-1].diameter or outer > sizes.flange_diameter or not sizes.bolt_diameter:
        problem = " on bolt_circle = {circle} breaks out of the flange or into the journal"
        remedy = "use smaller holes or a larger flange"
        yield _misfit("bolts-break-out", sizes, "bolt_diameter", problem, remedy, circle=circle)
    if sizes.bolt_circle * math.sin(math.pi / sizes.bolt_holes) < sizes.bolt_diameter + wall:
        problem = " on bolt_circle = {circle}: {count} such holes run into each other"
        yield _misfit(
            "bolts-too-many", sizes, "bolt_diameter", problem, "Use fewer", circle=circle, count=sizes.bolt_holes
        )
