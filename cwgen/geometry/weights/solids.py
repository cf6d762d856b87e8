"""The pieces that a counterweight adds to its web, and the solids that come with it."""

import cmath
import math
from collections.abc import Iterator

from cwgen.engine.materials import STEEL
from cwgen.geometry.pieces import Bar, Part, Prism
from cwgen.geometry.weights.counterweight import Counterweight
from cwgen.geometry.weights.shapes import CLEARANCE_FIT

_SIDES = (-1, 1)


def web_pieces(weight: Counterweight) -> tuple[Prism, ...]:
    """The web with what is one piece with it: one prism, unless the weight differs in width or escapes the taper."""
    web = weight.web
    assert web
    whole, bare = weight.profile, web.profile.outline
    if weight.separate and not weight.bolted:
        return web.pieces
    if weight.is_flush or weight.bolted:
        if not web.tapers or weight.tapers or (whole - bare).reach(1) <= web.tapers[0].foot:
            return (web.prism(whole),)
        return *web.pieces, web.prism(whole - bare)._replace(tapers=())
    return *web.pieces, weight.prism(whole - bare)


def own_parts(weight: Counterweight) -> Iterator[Part]:
    """What is a solid of its own: slugs, plugs and screws, and a weight that is bolted on or of another material."""
    for kind in ("slug", "plug"):
        filled = [pair for pair in zip(weight.shape.holes, weight.fillings, strict=True) if pair[0].filled == kind]
        for number, (hole, density) in enumerate(filled, 1):
            yield Part(f"{kind} {weight.number}-{number}", density, ((weight.prism(hole.outline),),))
    if not weight.is_integral:
        yield loose_weight(weight)
    if block := weight.bolted:
        screws, under = block.screws, block.head_seat
        for number, side in enumerate(_SIDES, 1):
            shank = _bar(weight, side, under - screws.length, under, screws.diameter)
            head = _bar(weight, side, under, under + screws.diameter, screws.head_diameter)
            socket = _bar(weight, side, under + screws.diameter / 2, under + 2 * screws.diameter, screws.socket)
            name = f"screw {weight.number}-{number}"
            yield Part(name, STEEL.density, ((shank,), (head,)), (socket._replace(hexagon=True),))


def loose_weight(weight: Counterweight) -> Part:
    """The weight on its own: what it adds to its web, or the block that is bolted on."""
    cuts = []
    if block := weight.bolted:
        outline, screws = weight.drilled(weight.added), block.screws
        for side in _SIDES:
            cuts.append(_bar(weight, side, 0.0, block.head_seat, CLEARANCE_FIT * screws.diameter))
            cuts.append(_bar(weight, side, block.head_seat, 1.1 * block.r1, CLEARANCE_FIT * screws.head_diameter))
    else:
        outline = weight.profile - weight.web.profile.outline if weight.web else weight.profile
    return Part(f"counterweight {weight.number}", weight.density, ((weight.prism(outline),),), tuple(cuts))


def tapped_holes(weight: Counterweight) -> list[Bar]:
    if not (block := weight.bolted):
        return []
    bottom = block.seat - block.screws.tapped_depth
    return [_bar(weight, side, bottom, block.seat + 1, block.screws.diameter) for side in _SIDES]


def _bar(weight: Counterweight, side: int, inner: float, outer: float, diameter: float) -> Bar:
    """Along the line of the screw on one side, between two distances from the axis."""
    assert weight.bolted
    ahead = cmath.rect(1, math.radians(weight.pin_angle + weight.shape.angle))
    start, end = (complex(distance, side * weight.bolted.screws.apart / 2) * ahead for distance in (inner, outer))
    return Bar((start.real, start.imag, weight.z), (end.real, end.imag, weight.z), diameter)
