"""Pin bores that lean outward, so that the drill comes in over the next throw: where they fit, and what they remove.

Each lies in its throw's plane, opens in one web's outer face, and is blind.
"""

import cmath
import math
from dataclasses import replace

import numpy as np

from cwgen.dynamics.unbalance import Complexes, Floats
from cwgen.errors import InputError
from cwgen.findings import Finding, Fix, Quantity, mm
from cwgen.geometry.crank.oil_ways import points_across
from cwgen.geometry.crank.refusals import most, refusal
from cwgen.geometry.crank.row import Crank
from cwgen.geometry.crank.segments import Main, Pin, SlantedBore, Web
from cwgen.geometry.pieces import Point


def with_slanted_bores(crank: Crank, slant: float) -> Crank:
    """Each opens toward the crank's nearer end, or with a negative slant toward the other."""
    bored = {pin.number: _bored(crank, pin, slant) for pin in crank.pins if pin.bore}
    if not all(bored.values()):
        raise InputError(_refusal(crank, slant))
    segments = (bored.get(own.number) or own if isinstance(own, Pin) else own for own in crank.segments)
    return replace(crank, segments=tuple(segments))


def entry_web(crank: Crank, pin: Pin) -> Web:
    """The one that its bore opens in."""
    assert pin.slanted_bore
    web = crank.beside(pin)[pin.slanted_bore.start[2] > pin.z]
    assert isinstance(web, Web)
    return web


def removed_by_bore(crank: Crank, pin: Pin) -> tuple[Complexes, Floats, Floats]:
    """Gauss points (xy, z, volume) that integrate over the metal which its bore removes."""
    bore = pin.slanted_bore
    assert bore
    inward, turn = math.copysign(1, bore.end[2] - bore.start[2]), cmath.rect(1, math.radians(pin.angle))
    web = entry_web(crank, pin)
    sine, cosine, face = math.sin(math.radians(bore.slant)), math.cos(math.radians(bore.slant)), _face(web, inward)
    offsets, areas = points_across(bore.diameter)
    # Each line is followed back from the bottom: x is along the throw, and `deep` is from the web's face.
    x = (complex(*bore.end[:2]) / turn).real + offsets.real * cosine
    deep = (bore.end[2] - face) * inward + offsets.real * sine
    slope, foot = next(((t.depth / (t.top - t.foot), t.foot) for t in web.tapers), (0.0, 0.0))
    lengths = (deep - slope * (x - foot)) / (cosine + slope * sine)
    back = lengths / 2 + np.outer([-1, 1], lengths) / math.sqrt(12)
    places = (x + back * sine + 1j * offsets.imag) * turn
    return places.ravel(), (face + inward * (deep - back * cosine)).ravel(), np.tile(areas * lengths / 2, 2)


def _face(web: Web, inward: float) -> float:
    return web.start if inward > 0 else web.end


def _entry(crank: Crank, pin: Pin, slant: float) -> Web:
    webs = [web for web in crank.beside(pin) if isinstance(web, Web) and web.number]
    is_in_front = pin.z <= (crank.pins[0].z + crank.pins[-1].z) / 2 + 1e-9
    return webs[0] if is_in_front == (slant > 0) else webs[-1]


def _bored(crank: Crank, pin: Pin, signed: float, share: float = 1.0) -> Pin | None:
    """As central and as deep as its walls allow. None if a bore of this share of its own does not fit."""
    web, wall, slant = _entry(crank, pin, signed), crank.min_wall, math.radians(abs(signed))
    pin = replace(pin, bore=share * pin.bore)
    inward, tangent, half = math.copysign(1, pin.z - web.z), math.tan(slant), pin.bore / 2 / math.cos(slant)
    face = _face(web, inward)
    to_pin, to_middle = abs(pin.z - face) - pin.length / 2, abs(pin.z - face)
    main = next(journal for journal in crank.journals_of(web) if isinstance(journal, Main))
    shoulder = main.rear if inward > 0 else main.front
    boss = main.diameter / 2 + (shoulder.width + shoulder.height if shoulder else 0.0)
    play = pin.diameter / 2 - wall
    # The distance from the axis at which the bore's centre line meets the plane of the web's face.
    lowest = boss + wall / 2 + half + tangent * sum(taper.depth for taper in web.tapers)
    highest = min(pin.throw + web.profile.boss - wall, pin.throw + play + tangent * to_pin) - half
    mouth = min(max(pin.throw + tangent * to_middle, lowest), highest)
    deepest = to_pin + pin.length - wall - pin.bore / 2 * math.sin(slant)
    deep = min(deepest, (mouth - pin.bore / 2 * math.cos(slant) - pin.throw + play) / tangent)
    if lowest > highest or pin.bore / 2 > play or deep < to_pin + pin.bore / 2 * math.sin(slant):
        return None

    def point(depth: float) -> Point:
        at = cmath.rect(mouth - tangent * depth, math.radians(pin.angle))
        return at.real, at.imag, face + inward * depth

    bore = SlantedBore(point(-pin.bore / 2 * math.sin(slant) - 0.1), point(deep), pin.bore, abs(signed))
    return replace(pin, bore_throw=mouth - tangent * min(to_middle, deep), slanted_bore=bore)


def _refusal(crank: Crank, slant: float) -> Finding:
    pins, key = [pin for pin in crank.pins if pin.bore], "crank.pin_bore_slant"

    def fits(angle: float, share: float = 1.0) -> bool:
        return all(_bored(crank, pin, angle, share) for pin in pins)

    angles = (math.copysign(degrees, slant) for degrees in range(math.ceil(abs(slant)) - 1, 0, -1))
    angle, share = next(filter(fits, angles), 0), next((n / 20 for n in range(19, 1, -1) if fits(slant, n / 20)), 0)
    fixes = [Fix(key, Quantity(angle, "°")) if angle else None, most("crank.pin_bore", share * pins[0].bore)]
    problem = "{key} = {slant:g}°: a bore of {size} breaks out of its pin or its web, or into the main's shoulder"
    fixes = fixes if any(fixes) else [Fix(key, None)]
    return refusal("bore-breaks-out", problem, [key], fixes, slant=slant, size=mm(pins[0].bore))
