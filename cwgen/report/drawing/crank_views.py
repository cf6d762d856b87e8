"""The views of the whole crank, and the detail of its fillets."""

from collections import defaultdict

import numpy as np

from cwgen.design.design import Design
from cwgen.dynamics.unbalance import polar
from cwgen.geometry.crank.ends.steps import Step
from cwgen.geometry.crank.row import Crank
from cwgen.geometry.crank.segments import RoundSegment, Shoulder
from cwgen.geometry.views import Seen
from cwgen.report.drawing.ink import Block
from cwgen.report.drawing.view import Callout, View, standard_scale
from cwgen.report.table import Display, joined

PLANES = ("I", "II")  # in which the unbalance is measured
_SIDE_ROOM, _END_ROOM, _DETAIL_ROOM = 365 + 150j, 105 + 105j, 40 + 40j


def datum_of(design: Design) -> float:
    """The z from which lengths are given: the nose's face, or without a crank the engine's own 0."""
    return design.train.crank.start if design.train.crank else 0.0


def from_nose(point: complex) -> complex:
    """The engine's x + iy on paper, seen from the nose."""
    return complex(point.imag, point.real)


def side_view(seen: Seen, design: Design, display: Display) -> View:
    view, crank, points = View.of(seen, _SIDE_ROOM, display), design.train.crank, np.concatenate(seen.edges)
    first, last = points.real.min(), points.real.max()
    view.centre_line(first, last)
    if crank:
        names, faces = _label_journals(view, crank)
        names += [(complex(web.z, _crest(seen, web.z)), f"W{web.number}") for web in crank.webs]
    else:
        prisms = {w.number: w.prism(w.profile) for w in design.counterweights}
        names = [(complex(w.z, _crest(seen, w.z)), f"W{w.number}") for w in design.counterweights]
        faces = {z: -p.outline.reach(-1) for p in prisms.values() for z in (p.start, p.end)}
    view.ordinates(_with_planes(names, design, seen), above=True, arrows=True)
    view.ordinates([(complex(z, low), view.size(z - datum_of(design))) for z, low in faces.items()], above=False)
    if crank:
        below = view.block.box[0].imag / view.scale - 1 / view.scale
        view.dimension(complex(first, below), complex(last, below), view.size(last - first), -6j)
    return view


def nose_view(seen: Seen, design: Design, side: View) -> Block:
    view, crank, marks = _end_view(seen, side), design.train.crank, list[Callout]()
    if crank:
        numbers = defaultdict(list)
        for pin in crank.pins:
            numbers[pin.throw, round(pin.angle, 6), pin.diameter].append(pin.label)
        for (radius, angle, diameter), names in numbers.items():
            view.cross(centre := from_nose(polar(radius, angle)))
            view.circle(centre, diameter / 2, "hidden")
            marks.append((centre, f"{', '.join(names)} at {joined([angle])}°"))
        for radius in {pin.throw for pin in crank.pins}:
            view.circle(0j, radius, "centre")
            marks.append((from_nose(polar(radius, 232)), f"throw {view.size(radius, 'R')}"))
        if isinstance(nose := crank.segments[0], Step) and (keyway := nose.keyway):
            floor = polar(nose.diameter / 2 - keyway.depth, keyway.angle - 1)
            marks.append((from_nose(floor), f"keyway {view.size(keyway.width)}"))
    view.callouts(marks)
    return view.titled("From the nose")


def rear_view(seen: Seen, tail: RoundSegment, side: View) -> Block:
    view, marks = _end_view(seen, side), list[Callout]()
    if isinstance(tail, Step):
        if bolts := tail.bolts:
            view.circle(0j, bolts.diameter / 2, "centre")
            first = 0.5j * bolts.diameter + polar(bolts.hole_diameter / 2, 30)
            marks.append((first, f"{bolts.number} × {view.size(bolts.hole_diameter, 'Ø')}"))
            marks.append((polar(bolts.diameter / 2, 90 + 180 / bolts.number), view.size(bolts.diameter, "Ø")))
        marks.append((polar(tail.diameter / 2, -35), view.size(tail.diameter, "Ø")))
    view.callouts(marks)
    return view.titled("From the rear")


def fillet_detail(shoulder: Shoulder, display: Display) -> Block:
    """A section through the corner between any journal and its web."""
    wide, high, fillet = shoulder
    face = [0j + 1j * wide, complex(-high, wide), complex(-high, 1.4 * wide)] if high else [1.4j * wide]
    corner = fillet * (1 + 1j + np.exp(1j * np.radians(np.linspace(270, 180, 31))))
    profile = np.concatenate([[1.4 * wide], corner, face])
    view = View(standard_scale(profile, _DETAIL_ROOM), display)
    view.line(profile, "edge")
    if high:
        view.dimension(complex(-high, 1.4 * wide), 1.4j * wide, view.size(high), 4j)
        view.line([1j * wide, 1.4j * wide])
        view.dimension(0j - high, complex(-high, wide), view.size(wide), -6)
        view.line([-high, fillet])
    view.block.text("journal", view.scale * 1.4 * wide - 2.5j, 1)
    if fillet:
        tip = view.scale * corner[15]
        view.block.line([tip, tip + 6 + 6j])
        view.block.arrow(tip, tip + 6 + 6j)
        view.block.text(view.size(fillet, "R"), tip + 6.5 + 6.5j)
    return view.titled("Journal to web")


def _label_journals(view: View, crank: Crank) -> tuple[list[Callout], dict[float, float]]:
    """Draws their centre lines and diameters. Gives their names, and the lowest point of each end face by its z."""
    names, faces = list[Callout](), dict[float, float]()
    drilled = {journal for way in crank.oil_ways for journal in (way.main, way.pin)}
    for journal in crank.round_segments:
        name, start, end, diameter, centre = journal.label, journal.start, journal.end, journal.diameter, journal.centre
        whole = journal.length - (journal.keyway.length if isinstance(journal, Step) and journal.keyway else 0)
        top, bottom = (complex(end - whole / 2, centre.real + side * diameter / 2) for side in (1, -1))
        if centre:
            view.centre_line(complex(start, centre.real), complex(end, centre.real))
        like = [other for other in crank.round_segments if type(other) is type(journal)]
        if journal is like[0] or any(other.diameter != diameter for other in like):  # else it is like the first
            text, is_plain = view.size(diameter, "Ø"), journal not in drilled and not journal.bore
            if view.fits(diameter, text) and whole * view.scale > 10 and is_plain:
                aside = min(0.3 * whole, 3 / view.scale)
                view.dimension(bottom + aside, top + aside, text)
            else:
                name = f"{name}  {text}"
        names.append((top, name))
        faces |= {round(z, 6): min(bottom.imag, faces.get(round(z, 6), np.inf)) for z in (start, end)}
    for (x0, _, z0), (x1, _, z1) in ((way.start, way.end) for way in crank.oil_ways):
        view.line([complex(z0, x0), complex(z1, x1)], "centre")
    for bore in (pocket.metal for pocket in crank.pin_bores):
        turn = polar(1, -bore.angle)
        for height in (bore.outline.reach(turn), -bore.outline.reach(-turn)):
            view.line([complex(bore.start, height), complex(bore.end, height)], "hidden")
    return names, faces


def _with_planes(names: list[Callout], design: Design, seen: Seen) -> list[Callout]:
    """A balancing plane shares the label of a web that it runs through."""
    labels = {round(point.real, 6): (point, name) for point, name in names}
    for z, plane in zip(design.judged_planes, PLANES, strict=True):
        point, name = labels.get(round(z, 6), (complex(z, _crest(seen, z)), ""))
        labels[round(z, 6)] = point, f"{name}  plane {plane}".strip()
    return list(labels.values())


def _crest(seen: Seen, z: float) -> float:
    """The height of the view's top at this z."""
    starts, ends = (np.concatenate([line[part] for line in seen.edges]) for part in (slice(-1), slice(1, None)))
    crossing = (starts.real < z) != (ends.real < z)
    start, run = starts[crossing], (ends - starts)[crossing]
    return float((start + run * (z - start.real) / run.real).imag.max()) if crossing.any() else 0.0


def _end_view(seen: Seen, side: View) -> View:
    view, points = View.of(seen, _END_ROOM, side.display, side.scale), np.concatenate([*seen.edges, [0j]])
    view.centre_line(points.real.min(), points.real.max())
    view.centre_line(1j * points.imag.min(), 1j * points.imag.max())
    return view
