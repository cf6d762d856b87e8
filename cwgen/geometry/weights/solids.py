"""The pieces that a counterweight adds to its web, and the solids that come with it."""

import cmath
import math
from collections.abc import Iterator
from functools import reduce
from operator import sub

from cwgen.geometry.crank.segments import Web, WebProfile
from cwgen.geometry.pieces import Bar, Part, Prism, Taper
from cwgen.geometry.plane.outline import Outline
from cwgen.geometry.weights.shapes import Screws, Shape, web_outline, weight_outline

CLEARANCE_FIT = 1.1  # a hole's diameter over that of the screw or head in it


def web_pieces(shape: Shape, web: Web) -> tuple[Prism, ...]:
    """The web with what is one piece with it: one prism, unless the weight differs in width or escapes the taper."""
    whole, bare = profile(shape, web.profile), web.profile.outline
    alone = Prism(bare, web.start, web.end, web.pin.angle, web.tapers)
    if shape.separate and not shape.screws:
        return (alone,)
    if is_flush(shape, web) or shape.screws:
        if not web.tapers or weight_tapers(shape, web) or (whole - bare).reach(1) <= web.tapers[0].foot:
            return (alone._replace(outline=whole),)
        return alone, Prism(whole - bare, web.start, web.end, web.pin.angle)
    return alone, weight_prism(shape, web, whole - bare)


def own_parts(shape: Shape, web: Web | None) -> Iterator[Part]:
    """What is a solid of its own: slugs, plugs and screws, and a weight that is bolted on or of another material."""
    for kind in ("slug", "plug"):
        for number, hole in enumerate((hole for hole in shape.holes if hole.filled == kind), 1):
            yield Part(f"{kind} {shape.web}-{number}", ((weight_prism(shape, web, hole.outline),),))
    if web is None or shape.separate or shape.screws:
        yield loose_weight(shape, web)
    if web and (screws := shape.screws):
        size, under = screws.diameter, head_seat(shape, screws)
        for number, side in enumerate((-1, 1), 1):
            shank = _bar(shape, web, side, under - screws.length, under, size)
            head = _bar(shape, web, side, under, under + size, screws.head_diameter)
            socket = _bar(shape, web, side, under + size / 2, under + 2 * size, screws.socket)._replace(hexagon=True)
            yield Part(f"screw {shape.web}-{number}", ((shank,), (head,)), (socket,))


def loose_weight(shape: Shape, web: Web | None) -> Part:
    """The weight on its own: what it adds to its web, or the block that is bolted on."""
    cuts = []
    if web and (screws := shape.screws):
        outline, under = drilled(weight_outline(shape, 0.0), shape), head_seat(shape, screws)
        for side in (-1, 1):
            cuts.append(_bar(shape, web, side, 0.0, under, CLEARANCE_FIT * screws.diameter))
            cuts.append(_bar(shape, web, side, under, 1.1 * shape.r1, CLEARANCE_FIT * screws.head_diameter))
    else:
        outline = profile(shape, web.profile) - web.profile.outline if web else profile(shape, None)
    return Part(f"counterweight {shape.web}", ((weight_prism(shape, web, outline),),), tuple(cuts))


def tapped_holes(shape: Shape, web: Web) -> list[Bar]:
    if not (screws := shape.screws):
        return []
    seat = shape.chord or 0.0
    return [_bar(shape, web, side, seat - screws.tapped_depth, seat + 1, screws.diameter) for side in (-1, 1)]


def head_seat(shape: Shape, screws: Screws) -> float:
    """How far from the axis the underside of the heads lies, so that they are just within the rim."""
    outermost = (screws.apart + CLEARANCE_FIT * screws.head_diameter) / 2
    return math.sqrt(max(shape.r1**2 - outermost**2, 0.0)) - screws.diameter


def profile(shape: Shape, web: WebProfile | None) -> Outline:
    """The web with its weight and its holes."""
    outline = web_outline(shape, web)
    return outline if shape.screws else drilled(outline, shape)


def drilled(outline: Outline, shape: Shape) -> Outline:
    return reduce(sub, [hole.outline for hole in shape.holes], outline)


def weight_prism(shape: Shape, web: Web | None, outline: Outline) -> Prism:
    """An outline across the weight's width."""
    if web is None:
        return Prism(outline, shape.z - shape.width / 2, shape.z + shape.width / 2)
    half = shape.width / 2
    faces = (web.start, web.end) if is_flush(shape, web) else (web.z - half, web.z + half)
    return Prism(outline, *faces, web.pin.angle, weight_tapers(shape, web))


def is_flush(shape: Shape, web: Web) -> bool:
    return not shape.width or abs(shape.width - web.width) < 1e-7


def weight_tapers(shape: Shape, web: Web) -> tuple[Taper, ...]:
    """A forged or full-circle web is tapered as a whole. A plain weight keeps its width."""
    one_piece = is_flush(shape, web) and not (shape.separate or shape.screws)
    return web.tapers if one_piece and (shape.forged or web.profile.disc) else ()


def _bar(shape: Shape, web: Web, side: int, inner: float, outer: float, diameter: float) -> Bar:
    """Along the line of the screw on one side, between two distances from the axis."""
    ahead, aside = (
        cmath.rect(1, math.radians(web.pin.angle + shape.angle)),
        side * (shape.screws.apart if shape.screws else 0) / 2,
    )
    start, end = (complex(distance, aside) * ahead for distance in (inner, outer))
    return Bar((start.real, start.imag, web.z), (end.real, end.imag, web.z), diameter)
