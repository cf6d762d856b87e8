"""The sections: through each end of the crank, through a bored or pressed pin, and along an oil hole."""

import math
from collections.abc import Iterator, Mapping

import numpy as np

from cwgen.geometry.crank.ends.steps import Step
from cwgen.geometry.crank.row import Crank, OilWay
from cwgen.geometry.crank.segments import Journal, Pin, Web
from cwgen.geometry.views import CuttingPlane, Section, pins_to_section, through_end, through_oil_way, through_pin
from cwgen.report.drawing.limits import ShopLimits
from cwgen.report.drawing.paper.ink import Block
from cwgen.report.drawing.paper.view import Callout, View, standard_scale

_END_ROOM, _THROW_ROOM, _OIL_ROOM = 175 + 125j, 125 + 125j, 110 + 125j
_NOTE_WIDTH = 90.0
_SHORTEST = 9.0  # mm of paper: a shorter step has no room for a dimension across it


def section_blocks(
    crank: Crank, sections: Mapping[CuttingPlane, Section], limits: ShopLimits, side_scale: float
) -> Iterator[Block]:
    """At full size or at that of the side view, where they have room."""

    def view_of(plane: CuttingPlane, room: complex) -> View:
        scale = standard_scale(np.concatenate([loop for loops in sections[plane] for loop in loops]), room)
        view = View(min(scale, max(side_scale, 1)), limits.display)
        view.section(sections[plane], (plane.start, plane.end))
        _beyond(view, crank, plane)
        return view

    for name, steps in (("Nose", crank.nose), ("Tail", crank.tail)):
        if steps:
            yield _end(view_of(through_end(crank, steps), _END_ROOM), crank, steps, limits).titled(
                f"{name}, in section"
            )
    for pin in pins_to_section(crank):
        yield _pin(view_of(through_pin(crank, pin), _THROW_ROOM), crank, pin)
    for way in crank.oil_ways[:1]:
        yield _oil_way(view_of(through_oil_way(crank, way), _OIL_ROOM), crank, way)


def _beyond(view: View, crank: Crank, plane: CuttingPlane) -> None:
    """The edges that are seen behind the cut, across the mouths of holes and keyways."""
    for segment in crank.round_segments:
        middle, aside = plane.height(segment.centre), ((segment.centre - plane.through) / plane.up).imag
        if isinstance(segment, Step):
            fillets = (segment.inner_fillet, segment.outer_fillet)[:: segment.outward]
        else:
            fillets = (segment.fillet,) * 2 if isinstance(segment, Journal) else (0.0, 0.0)
        ends = max(segment.start + fillets[0], plane.start), min(segment.end - fillets[1], plane.end)
        if ends[0] >= ends[1] or abs(aside) >= segment.diameter / 2:
            continue
        radii = [segment.radius_at(z) if isinstance(segment, Step) else segment.diameter / 2 for z in ends]
        halves = np.sqrt(np.maximum(np.square(radii) - aside**2, 0))
        for side in (-1, 1):
            view.line(np.array(ends) + 1j * (middle + side * halves), "edge")


def _faces(view: View, crank: Crank, step: Step) -> None:
    """What shows of them beside its neighbours."""
    for z, neighbour in zip((step.start, step.end), crank.beside(step), strict=True):
        hidden = 0.0
        if isinstance(neighbour, Step):
            hidden = neighbour.radius_at(z) + max(neighbour.inner_fillet, neighbour.outer_fillet)
        elif isinstance(neighbour, Journal):
            hidden = neighbour.diameter / 2 + neighbour.fillet
        for side in (-1, 1) if hidden < step.radius_at(z) else ():
            view.line(z + 1j * side * np.array([hidden, step.radius_at(z)]), "edge")


def _bore_mouths(view: View, crank: Crank, pin: Pin) -> None:
    """Each web's outer face, with its taper, where the bore opens in it."""
    middle = math.hypot(*pin.slanted_bore.start[:2]) if pin.slanted_bore else pin.bore_throw
    mouth = middle + pin.bore * np.linspace(-0.7 if pin.slanted_bore else -0.5, 0.5, 9)
    for web, inward in zip(crank.beside(pin), (1, -1), strict=True):
        is_blind = pin.slanted_bore and (pin.slanted_bore.start[2] - pin.z) * inward > 0
        if isinstance(web, Web) and web.number and not is_blind:
            lost = sum((np.interp(mouth, (t.foot, t.top), (0, t.depth)) for t in web.tapers), 0 * mouth)
            view.line((web.start if inward > 0 else web.end) + inward * lost + 1j * mouth, "edge")


def _end(view: View, crank: Crank, steps: list[Step], limits: ShopLimits) -> View:
    plane, labels, faces = through_end(crank, steps), list[Callout](), dict[float, float]()
    view.centre_line(max(plane.start, crank.start), min(plane.end, crank.end))
    for step in steps:
        labels += _step(view, step, plane, limits, crank.count_keys)
        _faces(view, crank, step)
        for z in (step.start, step.end):
            faces[round(z, 6)] = max(step.radius_at(z), faces.get(round(z, 6), 0.0))
    main = min(crank.mains, key=lambda main: abs(main.z - steps[0].z))
    labels.append((complex(main.z, main.diameter / 2), main.label))
    view.labels(labels)
    view.ordinates([complex(z, -radius) for z, radius in faces.items()], crank.start)
    return view


def _step(view: View, step: Step, plane: CuttingPlane, limits: ShopLimits, is_filled: bool) -> Iterator[Callout]:
    """Draws its dimensions and its thread, and yields its labels."""
    text, name, radius = limits.diameter_text(step), step.label, step.diameter / 2
    land = step.length - (step.keyway.inset + step.keyway.length if step.keyway else 0.0)  # beside any keyway
    written, at = text.replace("<>", view.size(step.diameter)), step.inner + step.outward * land / 2
    has_room = land * view.scale > _SHORTEST and view.fits(step.diameter, written)
    if step.end_diameter:
        slope = step.length / abs(step.diameter - step.end_diameter)
        name = f"{name}: taper 1:{slope:.4g}, {view.size(step.diameter, 'Ø')} to {view.size(step.end_diameter, 'Ø')}"
    elif has_room and not (step.hole or step.bore or step.bolts):
        view.dimension(complex(at, -radius), complex(at, radius), text=text)
    else:
        name = f"{name}: {written}"
    yield complex(at, step.radius_at(at)), name
    for side in (-1, 1) if step.thread else ():
        view.line(np.array([step.start, step.end]) + 0.5j * side * step.least_diameter)
    if (keyway := step.keyway) and abs(math.remainder(keyway.angle - np.angle(plane.up, deg=True), 360)) < 1e-6:
        at = step.outer - step.outward * (keyway.inset + 0.4 * keyway.length)
        yield complex(at, step.keyway_floor), "keyway, with its half key" if is_filled else "keyway"
    if hole := step.hole:
        bottom = step.outer - step.outward * hole.depth
        for side in (-1, 1) if hole.thread else ():
            view.line(np.array([step.outer, bottom]) + 0.5j * side * (hole.thread.major if hole.thread else 0.0))
        size = hole.thread.name if hole.thread else view.size(hole.diameter, "Ø")
        at = step.outer - 0.15 * step.outward * min(hole.depth, step.length)
        yield complex(at, hole.diameter / 2), f"{size}, {view.size(hole.depth)} deep"


def _pin(view: View, crank: Crank, pin: Pin) -> Block:
    plane, (start, end) = through_pin(crank, pin), crank.pin_span(pin)
    low, high = view.block.box
    view.centre_line(max(plane.start, crank.start), min(plane.end, crank.end))
    view.centre_line(complex(pin.start, pin.throw), complex(pin.end, pin.throw))
    view.dimension(complex(start), complex(start, pin.throw), low.real - view.scale * start - 6)
    beside, marks = high.real - view.scale * end + 7, list[Callout]()
    faces = [complex(z, pin.throw - pin.diameter / 2) for z in (pin.start, pin.end)]
    if pin.bore:
        _bore_mouths(view, crank, pin)
    if bore := pin.slanted_bore:
        mouth, bottom = (complex(z, plane.height(complex(x, y))) for x, y, z in (bore.start, bore.end))
        view.centre_line(mouth, bottom)
        wall = (mouth + bottom) / 2 + 0.5j * bore.diameter / math.cos(math.radians(bore.slant))
        marks.append((wall, f"{view.size(bore.diameter, 'Ø')} at {view.display.quantity(bore.slant, '°')}"))
        view.dimension(complex(bottom.real), bottom, high.real - view.scale * bottom.real + 7)
        faces.append(bottom)
    elif pin.bore:
        if abs(pin.bore_throw - pin.throw) > 1e-6:
            view.centre_line(complex(start, pin.bore_throw), complex(end, pin.bore_throw))
            view.dimension(complex(end), complex(end, pin.bore_throw), beside)
        marks.append((complex(pin.z, pin.bore_throw + pin.bore / 2), view.size(pin.bore, "Ø")))
    if pin.interference:
        marks.append((complex((start + pin.start) / 2, pin.throw + pin.diameter / 2), "pressed in"))
        faces += [complex(z, pin.throw - pin.diameter / 2) for z in (start, end)]
    view.labels(marks)
    view.ordinates(faces, crank.start)
    view.block.paragraph(f"In the plane of its throw, with {pin.label} upward.", _NOTE_WIDTH)
    return view.titled(f"Section through {pin.label}")


def _oil_way(view: View, crank: Crank, way: OilWay) -> Block:
    plane = through_oil_way(crank, way)
    start, end = (complex(z, plane.height(complex(x, y))) for x, y, z in (way.start, way.end))
    mouths = [start + (end - start) * (z - start.real) / (end - start).real for z in (way.entry_z, way.exit_z)]
    view.centre_line(start, end)
    slant = math.degrees(math.atan2(abs((end - start).real), (end - start).imag))
    size = f"{view.size(way.diameter, 'Ø')}, {slant:.1f}° from square to the axis"
    view.ordinates(mouths, crank.start)
    view.callouts([(mouths[0], way.main.label), (mouths[1], way.pin.label)])
    view.block.paragraph(f"{size}. Cut along the hole, parallel to the crank's axis.", _NOTE_WIDTH)
    return view.titled(f"Oil hole from {way.main.label} to {way.pin.label}")
