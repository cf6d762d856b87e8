"""The crankshaft as a stack of outlines and turned journals."""

import cmath
import math
from collections.abc import Iterator, Sequence
from functools import lru_cache, reduce
from itertools import pairwise
from operator import sub

from cwgen.geometry.crank.segments import Dimensions, Web
from cwgen.geometry.pieces import Bar, Part, Pocket, Prism, Turned
from cwgen.geometry.plane.edges import Edge
from cwgen.geometry.plane.outline import Outline
from cwgen.geometry.weights.shapes import Shape
from cwgen.geometry.weights.solids import own_parts, tapped_holes, web_pieces


def crank_parts(crank: Dimensions | None, shapes: Sequence[Shape]) -> list[Part]:
    """The crank, and then each weight, slug, plug and screw that is a solid of its own."""
    if crank is None:
        return [part for shape in shapes for part in own_parts(shape, None)]
    by_web = {shape.web: shape for shape in shapes}
    webs = [web_pieces(by_web[w.number], w) if w.number in by_web else (bare_web(w),) for w in crank.webs]
    cuts: list[Bar | Pocket] = [*pin_bores(crank)]
    cuts += [Bar(*ends, crank.oil_hole) for ends in crank.drillings if crank.oil_hole]
    cuts += [hole for shape in shapes for hole in tapped_holes(shape, crank.webs[shape.web - 1])]
    groups = (tuple(nose(crank)), *((piece,) for piece in turned_pieces(crank)), *webs)
    others = [part for shape in shapes for part in own_parts(shape, crank.webs[shape.web - 1])]
    return [Part("crankshaft", groups, tuple(cuts)), *others]


def bare_web(web: Web) -> Prism:
    return Prism(web.profile.outline, web.start, web.end, web.pin.angle, web.tapers)


def nose(crank: Dimensions) -> Iterator[Prism]:
    """With its keyway in line with the first pin."""
    radius, start = crank.nose_diameter / 2, crank.nose_start
    if crank.keyway_width:
        floor, top = (complex(x, crank.keyway_width / 2) for x in (radius - crank.keyway_depth, 2 * radius))
        keyed = Outline.disc(radius) - Outline.through(floor.conjugate(), top.conjugate(), top, floor)
        yield Prism(keyed, start, start := start + crank.keyway_length, crank.pins[0].angle)
    yield Prism(Outline.disc(radius), start, crank.journals[0][0], crank.pins[0].angle)


def turned_pieces(crank: Dimensions) -> Iterator[Prism | Turned]:
    """The main journals, the crankpins with any flying webs between them, and the flywheel flange."""
    raised = crank.shoulder_height
    for index, (start, end) in enumerate(crank.journals):
        ends = raised if index else None, raised if index < len(crank.throws) else None
        yield _journal(crank, crank.main_diameter, start, end, 0j, ends)
    for pins in crank.throws:
        flying = [0.0 if after.start > before.end else None for before, after in pairwise(pins)]
        for pin, ends in zip(pins, pairwise([raised, *flying, None if crank.overhung else raised]), strict=True):
            yield _journal(crank, crank.pin_diameter, pin.start, pin.end, pin.centre, ends)
        for before, after in pairwise(pins):
            if after.start > before.end:
                outline = Outline.hull(before.centre, crank.pin_boss, after.centre, crank.pin_boss)
                yield Prism(outline, before.end, after.start)
    if not crank.overhung:
        centres = [cmath.rect(crank.bolt_circle / 2, math.tau * k / crank.bolt_holes) for k in range(crank.bolt_holes)]
        holes = [Outline.disc(crank.bolt_diameter / 2, centre) for centre in centres]
        yield Prism(
            reduce(sub, holes, Outline.disc(crank.flange_diameter / 2)), crank.journals[-1][1], crank.flange_end
        )


def pin_bores(crank: Dimensions) -> Iterator[Pocket]:
    """Right through a throw with one pin. Split pins are bored blind, from either side."""
    run_out = 0.01 * crank.main_diameter
    for index, pins in enumerate(crank.throws if crank.pin_bore else ()):
        webs = crank.webs[2 * index : 2 * index + 2]
        for pin, own in [(pins[0], webs)] if len(pins) == 1 else [(web.pin, (web,)) for web in webs]:
            front, rear = own[0].faces_nose, not own[-1].faces_nose
            start = own[0].start if front else pin.start + crank.min_wall
            end = own[-1].end if rear else pin.end - (crank.min_wall if pins[1:] else 0.0)
            outline = Outline.disc(crank.pin_bore / 2, crank.bore_radius(pin))
            metal = Prism(outline, start, end, pin.angle, tuple(taper for web in own for taper in web.tapers))
            yield Pocket(metal, run_out * front, run_out * (rear or not pins[1:]))


def _journal(
    crank: Dimensions, diameter: float, start: float, end: float, centre: complex, ends: Sequence[float | None]
) -> Turned:
    """`ends` holds, for each end, the height of its thrust shoulder, or None where it meets no web."""
    return Turned(_section(diameter / 2, round(end - start, 11), crank.shoulder, crank.fillet, *ends), start, centre)


@lru_cache(maxsize=64)
def _section(
    radius: float, length: float, shoulder: float, fillet: float, front: float | None, rear: float | None
) -> Outline:
    """Fillets are part of the revolved section, which is sounder than filleting the solid."""
    stops: list[complex | Edge] = [complex(0, -(front or 0))]
    if front:
        stops += [complex(radius + shoulder, -front), complex(radius + shoulder, 0)]
    near, far = (0.0 if height is None else fillet for height in (front, rear))
    stops.append(Edge.arc(complex(radius + near, near), near, -math.pi / 2, -math.pi))
    stops.append(Edge.arc(complex(radius + far, length - far), far, math.pi, math.pi / 2))
    if rear:
        stops += [complex(radius + shoulder, length), complex(radius + shoulder, length + rear)]
    return Outline.through(*stops, complex(0, length + (rear or 0)))
