"""The views of the whole crank, and the detail of its fillets."""

from collections import defaultdict
from collections.abc import Callable, Iterator

import numpy as np

from cwgen.design.design import Design
from cwgen.dynamics.unbalance import polar
from cwgen.geometry.crank.ends.steps import Step
from cwgen.geometry.crank.row import Crank
from cwgen.geometry.crank.segments import Main, Shoulder
from cwgen.geometry.views import Seen
from cwgen.report.drawing.limits import ShopLimits
from cwgen.report.drawing.paper.ink import Block
from cwgen.report.drawing.paper.view import Callout, View, standard_scale
from cwgen.report.table import Display, joined

PLANES = ("I", "II")  # in which the unbalance is measured
_SIDE_ROOM, _END_ROOM, _DETAIL_ROOM = 365 + 150j, 105 + 105j, 40 + 40j


def datum_of(design: Design) -> float:
    """The z from which lengths are given: the nose's face, or without a crank the engine's own 0."""
    return design.train.crank.start if design.train.crank else 0.0


def from_nose(point: complex) -> complex:
    """The engine's x + iy on paper, seen from the nose."""
    return complex(point.imag, point.real)


def _from_rear(point: complex) -> complex:
    return complex(-point.imag, point.real)


def side_view(seen: Seen, design: Design, limits: ShopLimits) -> View:
    view, crank, points = View.of(seen, _SIDE_ROOM, limits.display), design.train.crank, np.concatenate(seen.edges)
    first, last = points.real.min(), points.real.max()
    view.centre_line(first, last)
    if crank:
        names, faces = _label_journals(view, crank, limits)
        names += [(complex(web.z, _crest(seen, web.z)), f"W{web.number}") for web in crank.webs]
        _hidden_holes(view, crank)
    else:
        prisms = {w.number: w.prism(w.profile) for w in design.counterweights}
        names = [(complex(w.z, _crest(seen, w.z)), f"W{w.number}") for w in design.counterweights]
        faces = {z: -p.outline.reach(-1) for p in prisms.values() for z in (p.start, p.end)}
    view.labels(_with_planes(names, design, seen))
    view.ordinates([complex(z, low) for z, low in faces.items()], datum_of(design))
    if crank:
        below = view.block.box[0].imag / view.scale - 1 / view.scale
        view.dimension(complex(crank.start, below), complex(crank.end, below), -6j)
    return view


def nose_view(seen: Seen, design: Design, side: View, limits: ShopLimits) -> Block:
    view, crank, marks = _end_view(seen, side), design.train.crank, list[Callout]()
    if crank:
        numbers = defaultdict(list)
        for pin in crank.pins:
            numbers[round(pin.throw, 3), round(pin.angle, 2), round(pin.diameter, 3)].append(pin.label)
        for (radius, angle, diameter), names in numbers.items():
            view.cross(centre := from_nose(polar(radius, angle)))
            view.circle(centre, diameter / 2, "hidden")
            marks.append((centre, f"{', '.join(names)} at {joined([angle])}°"))
        for radius in {radius for radius, _, _ in numbers}:
            view.circle(0j, radius, "centre")
            throw = f"throw {view.size(radius, 'R')}"
            if not limits.is_users_crank:
                throw += f" {limits.plus_minus('stroke', 2 * radius, 0.5)}"
            marks.append((from_nose(polar(radius, 232)), throw))
        marks += [mark for step in crank.nose for mark in _face_marks(view, step, from_nose)]
    view.callouts(marks)
    return view.titled("From the nose")


def rear_view(seen: Seen, crank: Crank, side: View) -> Block:
    view = _end_view(seen, side)
    view.callouts([mark for step in crank.tail for mark in _face_marks(view, step, _from_rear)])
    return view.titled("From the rear")


def fillet_details(crank: Crank, display: Display) -> Iterator[Block]:
    """One for each kind of corner between a journal and its web."""
    kinds = defaultdict[Shoulder, list[str]](list)
    for web in crank.webs:
        for journal in crank.journals_of(web):
            shoulder = journal.rear if journal.z < web.z else journal.front
            if shoulder and (shoulder.fillet or shoulder.height):
                kinds[Shoulder(*(round(size, 4) for size in shoulder))].append(journal.label)
    for shoulder, labels in kinds.items():
        view = _fillet_detail(shoulder, display)
        if len(set(labels)) < len(crank.mains) + len(crank.pins):
            view.block.paragraph(f"At {', '.join(dict.fromkeys(labels))}.", _DETAIL_ROOM.real)
        yield view.titled("Journal to web")


def _fillet_detail(shoulder: Shoulder, display: Display) -> View:
    wide, high, fillet = shoulder
    wide = max(wide, fillet)
    face = [0j + 1j * wide, complex(-high, wide), complex(-high, 1.4 * wide)] if high else [1.4j * wide]
    corner = fillet * (1 + 1j + np.exp(1j * np.radians(np.linspace(270, 180, 31))))
    profile = np.concatenate([[1.4 * wide], corner, face])
    view = View(standard_scale(profile, _DETAIL_ROOM), display)
    view.line(profile, "edge")
    if high:
        view.dimension(complex(-high, 1.4 * wide), 1.4j * wide, 4j)
        view.line([1j * wide, 1.4j * wide])
        view.dimension(0j - high, complex(-high, wide), -6)
        view.line([-high, fillet])
    view.block.text("journal", view.scale * 1.4 * wide - 2.5j, 1)
    if fillet:
        tip = view.scale * corner[15]
        view.block.line([tip, tip + 6 + 6j])
        view.block.arrow(tip, tip + 6 + 6j)
        view.block.text(view.size(fillet, "R"), tip + 6.5 + 6.5j)
    return view


def _face_marks(view: View, step: Step, on_paper: Callable[[complex], complex]) -> Iterator[Callout]:
    """What is placed round a step's axis. Draws its bolt circle."""
    if keyway := step.keyway:
        floor = polar(step.keyway_floor, keyway.angle - 1)
        yield on_paper(floor), f"keyway {view.size(keyway.width)} at {joined([keyway.angle % 360])}°"
    if bolts := step.bolts:
        view.circle(0j, bolts.diameter / 2, "centre")
        first = on_paper(bolts.centres[0]) + polar(bolts.hole_diameter / 2, 30)
        yield first, f"{bolts.number} × {view.size(bolts.hole_diameter, 'Ø')}"
        gaps = [centre * polar(1, 180 / bolts.number) for centre in bolts.centres]
        taken = step.dowel.centre if step.dowel else -gaps[0]
        free = max(gaps, key=lambda gap: abs(gap - taken))
        yield on_paper(free), f"bolt circle {view.size(bolts.diameter, 'Ø')}"
    if dowel := step.dowel:
        yield on_paper(dowel.centre), f"dowel {view.size(dowel.diameter, 'Ø')} at {joined([dowel.angle % 360])}°"


def _label_journals(view: View, crank: Crank, limits: ShopLimits) -> tuple[list[Callout], dict[float, float]]:
    """Draws their centre lines, and the datums. Gives their names, and the lowest point of each end face by its z."""
    names, faces = list[Callout](), dict[float, float]()
    datums = {main.number: letter for letter, main in limits.datums.items()}
    for segment in crank.round_segments:
        name, height = segment.label, segment.centre.real
        radii = [segment.diameter / 2] * 3
        if isinstance(segment, Step):
            radii = [segment.radius_at(z) for z in (segment.start, segment.z, segment.end)]
        elif not isinstance(segment, Main):
            view.centre_line(complex(segment.start, height), complex(segment.end, height))
        like = [other for other in crank.round_segments if type(other) is type(segment)]
        sizes = {(view.size(other.diameter), limits.diameter_text(other)) for other in like}
        if isinstance(segment, Main) and segment.number in datums:
            name += _datum_main(view, segment, datums[segment.number], limits.diameter_text(segment))
        elif not isinstance(segment, Step) and (len(sizes) > 1 or segment is like[0]):  # else it is like the first
            name += "  " + limits.diameter_text(segment).replace("<>", view.size(segment.diameter))
        if isinstance(segment, Main) and segment.thrust_diameter:
            name += "  thrust"
        names.append((complex(segment.z, height + radii[1]), name))
        for z, radius in ((segment.start, radii[0]), (segment.end, radii[2])):
            faces[round(z, 6)] = min(height - radius, faces.get(round(z, 6), np.inf))
    return names, faces


def _datum_main(view: View, main: Main, letter: str, text: str) -> str:
    """Dimensions its diameter, with the datum in line. Gives what its label must add where that has no room."""
    bottom, top = (complex(main.z, side * main.diameter / 2) for side in (-1, 1))
    view.datum(bottom, letter)
    if view.fits(main.diameter, written := text.replace("<>", view.size(main.diameter))):
        view.dimension(bottom, top, text=text)
        return ""
    view.dimension(bottom, top, text=" ")
    return f"  {written}"


def _hidden_holes(view: View, crank: Crank) -> None:
    bars = [way.bar for way in crank.oil_ways] + [pin.slanted_bore.bar for pin in crank.pins if pin.slanted_bore]
    for (x0, _, z0), (x1, _, z1) in ((bar.start, bar.end) for bar in bars):
        view.line([complex(z0, x0), complex(z1, x1)], "centre")
    for bore in (pocket.metal for pocket in (*crank.pin_bores, *crank.end_bores)):
        turn = polar(1, -bore.angle)
        low, high = -bore.outline.reach(-turn), bore.outline.reach(turn)
        corners = [(bore.start, low), (bore.end, low), (bore.end, high), (bore.start, high), (bore.start, low)]
        view.line([complex(*corner) for corner in corners], "hidden")


def _with_planes(names: list[Callout], design: Design, seen: Seen) -> list[Callout]:
    """A balancing plane shares the label of a journal or a weight that it runs through."""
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
