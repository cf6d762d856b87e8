"""Refusals for keys that describe a crank which cannot exist, made before the CAD kernel can draw it wrongly."""

import cmath
import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

from cwgen.engine.specs import CrankSpec, MainSpec
from cwgen.errors import InputError
from cwgen.findings import Finding, Fix, Phrase, mm
from cwgen.geometry.crank.refusals import least, most, refusal
from cwgen.geometry.crank.row import Crank
from cwgen.geometry.crank.segments import Main, Web
from cwgen.geometry.crank.sizes import CrankSizes, PinPlace

_SLACK = 1e-6  # mm: so that a bound which was named is itself allowed
_THINNEST_WALL = 0.02  # mm, that the kernel draws soundly
_SHORT_MAIN = 0.2  # of its diameter; those of car engines have 0.3 to 0.45


def check_pins(spec: CrankSpec, sizes: CrankSizes, throws: Sequence[Sequence[PinPlace]]) -> None:
    """Raise InputError unless the pins can stand in one row."""
    faults = [fault for pins in throws for fault in _within_a_throw(sizes, pins)]
    if spec.overhung and (count := sum(map(len, throws))) > 1:
        problem = "crank.overhung = true carries one crankpin, and this engine has {count}"
        faults.append(Finding("overhung-with-pins", problem, "leave it out", keys=["crank.overhung"], count=count))
    if spec.is_pressed and any(len(pins) > 1 for pins in throws):
        key, problem = "crank.construction", "{key} = pressed needs one straight pin in each throw, and these are split"
        faults.append(refusal("pressed-split-pins", problem, [key], [Fix(key, "solid")]))
    if faults:
        raise InputError(*dict.fromkeys(faults))


def check_crank(crank: Crank, spec: CrankSpec, sizes: CrankSizes) -> list[Finding]:
    """Raise InputError with every conflict between dimensions; return warnings for the merely doubtful."""
    faults = [*_mains(crank, spec, sizes), *_ends(crank, sizes)]
    faults = faults or [
        *_shoulders(crank, sizes),
        *_thrust(crank, spec, sizes),
        *_bores(crank, sizes),
        *_presses(crank, spec),
    ]
    if faults:
        raise InputError(*dict.fromkeys(faults))
    return list(dict.fromkeys([*_weak_split_pins(crank), *_short_mains(crank, spec), *_lone_faces(crank)]))


def _misfit(code: str, sizes: CrankSizes, key: str, problem: str, *fixes: Fix | None, **values: object) -> Finding:
    """`problem` follows the key and its value."""
    return refusal(code, "{key} = {size}" + problem, [f"crank.{key}"], fixes, size=mm(getattr(sizes, key)), **values)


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
            yield _misfit(
                "split-pins-apart", sizes, "rod_width", problem, most("crank.rod_width", 0.8 * sizes.rod_width)
            )
    for a_z, b_z in pairwise(z for pin in pins for z in pin.rods):
        if 0 < b_z - a_z < sizes.rod_width - 0.01:
            problem = " makes two rods collide, which stand {apart} apart"
            yield _misfit(
                "rods-collide", sizes, "rod_width", problem, most("crank.rod_width", b_z - a_z), apart=mm(b_z - a_z)
            )


def _mains(crank: Crank, spec: CrankSpec, sizes: CrankSizes) -> Iterator[Finding]:
    main = min(crank.mains, key=lambda main: main.length / main.diameter)
    if main.length > 0.02 * main.diameter:
        return
    if main in crank.mains[1:-1]:
        key, webs = _webs_beside(crank, spec, main)
        own = [web for web in crank.beside(main) if isinstance(web, Web)]
        room = main.length + sum(map(crank.room_of, own))
        width = (room - min(_SHORT_MAIN * main.diameter, 0.3 * room)) / 2
        problem = "{webs} and crank.rod_width = {rod_width} leave {length:.3g} for a main journal"
        values = {"webs": webs, "rod_width": mm(sizes.rod_width), "length": mm(main.length)}
        if key == "crank.web_width" and (narrower := most(key, width)):
            yield refusal("no-room-for-main", problem, [key, "crank.rod_width"], [narrower], **values)
        else:
            remedy = "narrow them, or give neighbouring cylinders the same throw"
            yield Finding("no-room-for-main", problem, remedy, keys=[key, "crank.rod_width"], fixes=(), **values)
    else:
        is_own = spec.mains.get(main.number, MainSpec()).length
        key = f"{spec.entry_of(main.number)}.length" if is_own else "crank.end_main_width"
        problem, longer = "main {number} is only {length} long", least(key, _SHORT_MAIN * main.diameter)
        yield refusal("no-room-for-main", problem, [key], [longer], number=main.number, length=mm(main.length))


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
        problem = " is larger than the front main"
        yield _misfit("nose-too-large", sizes, "nose_diameter", problem, most("crank.nose_diameter", front))
    if 0 < sizes.flange_diameter < rear:
        problem = " is smaller than the rear main"
        yield _misfit("flange-too-small", sizes, "flange_diameter", problem, least("crank.flange_diameter", rear))


def _shoulders(crank: Crank, sizes: CrankSizes) -> Iterator[Finding]:
    shortest = min(*(end - start for start, end in crank.bearings), *(pin.length for pin in crank.pins))
    smaller = most("crank.fillet", min(0.95 * sizes.shoulder, 0.4 * shortest))
    if sizes.fillet > 0.4 * shortest + _SLACK:
        problem = " leaves no land on a journal {length:.3g} long"
        yield _misfit("fillet-too-large", sizes, "fillet", problem, smaller, length=mm(shortest))
    elif sizes.fillet > 0.95 * sizes.shoulder + _SLACK:
        problem, wider = (
            " is wider than its shoulder can take, at {shoulder}",
            least("crank.shoulder", sizes.fillet / 0.95),
        )
        yield _misfit("fillet-too-large", sizes, "fillet", problem, smaller, wider, shoulder=mm(sizes.shoulder))
    for key in ("fillet", "end_fillet", "shoulder_height", "taper", "pin_bore", "oil_hole", "keyway_width"):
        if 0 < getattr(sizes, key) < 0.01:
            yield _misfit("too-small-to-draw", sizes, key, " is too small to draw", Fix(f"crank.{key}", mm(0)))
    body = min(web.width for web in crank.webs)
    if body < 2 * sizes.shoulder_height:
        lower = most("crank.shoulder_height", (body + 2 * sizes.shoulder_height) / 8)
        yield _misfit("shoulder-too-high", sizes, "shoulder_height", " takes over half of a web", lower)
    elif any(taper.top < 1.05 * taper.foot for web in crank.webs for taper in web.tapers):
        problem = ": the webs do not reach beyond the main journals"
        yield _misfit("nothing-to-taper", sizes, "taper", problem, Fix("crank.taper", None))
    elif sizes.taper > 0.85 * body + _SLACK:
        yield _misfit("taper-too-deep", sizes, "taper", " cuts through the web", most("crank.taper", 0.85 * body))


def _thrust(crank: Crank, spec: CrankSpec, sizes: CrankSizes) -> Iterator[Finding]:
    for main in (main for main in crank.mains if main.thrust_diameter):
        smallest = main.diameter + 2 * max(sizes.fillet / 0.95, 0.02 * main.diameter)
        if main.thrust_diameter < smallest - _SLACK:
            key, problem = (
                f"{spec.entry_of(main.number)}.thrust_diameter",
                "{key} = {size} leaves no face beyond the fillet",
            )
            yield refusal(
                "thrust-face-too-small", problem, [key], [least(key, smallest)], size=mm(main.thrust_diameter)
            )


def _lone_faces(crank: Crank) -> Iterator[Finding]:
    """An end main's outer thrust face is that of its first step."""
    for main, steps in ((crank.mains[0], crank.nose), (crank.mains[-1], crank.tail)):
        if steps and main.thrust_diameter > steps[0].diameter + _SLACK:
            yield Finding(
                "one-thrust-face",
                "main {number} has a whole thrust face on its web only, since {step} is smaller than {faces}",
                "Give that end a first step of this diameter, or make an inner main the thrust main",
                keys=["main"],
                number=main.number,
                step=steps[0].name,
                faces=mm(main.thrust_diameter),
            )


def _bores(crank: Crank, sizes: CrankSizes) -> Iterator[Finding]:
    wall, bored = sizes.min_wall, [pin for pin in crank.pins if pin.bore and not sizes.pin_bore_slant]
    # A bore that is pushed outward by its main keeps its inner side where it is as it shrinks.
    rooms = [pin.throw + pin.diameter / 2 - wall - (pin.bore_throw - pin.bore / 2) for pin in bored]
    if any(pin.bore > room + _SLACK for pin, room in zip(bored, rooms, strict=True)):
        pushed = [room for pin, room in zip(bored, rooms, strict=True) if pin.bore_throw > pin.throw]
        smaller = most("crank.pin_bore", math.floor(10 * min([sizes.pin_diameter - 2 * wall, *pushed])) / 10)
        problem = " breaks out of the pin or into the main journal"
        yield _misfit("bore-breaks-out", sizes, "pin_bore", problem, smaller or Fix("crank.pin_bore", None))
    if bored and wall >= (shortest := min(pin.length for pin in bored)):
        yield _misfit(
            "wall-too-thick", sizes, "min_wall", " is longer than a pin", most("crank.min_wall", 0.1 * shortest)
        )


def _presses(crank: Crank, spec: CrankSpec) -> Iterator[Finding]:
    """A pressed pin's hole runs right through its web, so it must pass the main and its shoulder."""
    for web in crank.webs if crank.is_pressed else ():
        pin, main = crank.pin_of(web), next(own for own in crank.journals_of(web) if isinstance(own, Main))
        shoulder = main.rear if main.z < web.z else main.front
        assert shoulder
        collar = shoulder.width if shoulder.height else shoulder.fillet
        if (gap := pin.throw - (pin.diameter + main.diameter) / 2 - collar) < _THINNEST_WALL - _SLACK:
            own = spec.mains.get(main.number)
            key = f"{spec.entry_of(main.number)}.diameter" if own and own.diameter else "crank.main_diameter"
            smaller = {"crank.pin_diameter": pin.diameter, key: main.diameter}
            fixes = [most(name, size + 2 * (gap - _THINNEST_WALL)) for name, size in smaller.items()]
            problem = "{key} = pressed: the hole for {pin} would cut {depth:.3g} into {main} or its shoulder"
            values = {"pin": pin.name, "main": main.name, "depth": mm(_THINNEST_WALL - gap)}
            yield refusal(
                "pin-hole-meets-main",
                problem,
                ["crank.construction"],
                [*fixes, Fix("crank.construction", "solid")],
                **values,
            )
            return
