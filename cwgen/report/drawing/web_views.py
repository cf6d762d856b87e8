"""Each distinct web and loose weight: its outline, dimensioned, with its tables beside it."""

from collections.abc import Iterator, Sequence

import numpy as np

from cwgen.design.design import Design
from cwgen.dynamics.unbalance import Complexes, polar
from cwgen.geometry.crank.row import Crank
from cwgen.geometry.plane.edges import Edge
from cwgen.geometry.plane.outline import Outline
from cwgen.geometry.weights.shapes import CLEARANCE_FIT, BoltedBlock
from cwgen.report.drawing.crank_views import from_nose
from cwgen.report.drawing.limits import ShopLimits
from cwgen.report.drawing.paper.ink import Block, stacked
from cwgen.report.drawing.paper.view import Callout, View, standard_scale
from cwgen.report.drawing.plates import Plate, edge_table, hole_table, plates_of
from cwgen.report.table import Table

_NOTE_WIDTH = 60.0
_MOST_NAMED = 4  # of more holes, only the first and the last get a leader


def web_blocks(design: Design, limits: ShopLimits, rooms: Sequence[complex]) -> Iterator[list[Block]]:
    """For each room, every outline within it, beside its tables. Plates that are written down alike share one."""
    crank, display, alike = design.train.crank, limits.display, dict[str, list[tuple[Plate, list[Table]]]]()
    for plate in plates_of(design):
        tables = [edge_table(plate, limits), hole_table(plate, display)]
        written = [(display.cells(table), table.note) for table in tables]
        alike.setdefault(f"{plate.noun} {written}", []).append((plate, tables))
    groups = [
        ([plate for plate, _ in group], list(stacked(group[0][1], display, _NOTE_WIDTH))) for group in alike.values()
    ]
    for room in rooms:
        scales: dict[str, float] = {}
        for (plate, *_), _ in groups:
            scale = standard_scale([0j, *map(from_nose, np.concatenate(plate.outline.polygons(0.2)))], room)
            scales[plate.noun] = min(scale, scales.get(plate.noun, scale))
        yield [_block(View(scales[plates[0].noun], display), plates, stacks, crank) for plates, stacks in groups]


def _block(view: View, plates: list[Plate], tables: list[Block], crank: Crank | None) -> Block:
    _draw(view, plates[0], crank)
    for table in tables:
        view.block.add(table, view.block.box[1] + 4)
    plural = "s" if len(plates) > 1 else ""
    return view.titled(f"{plates[0].noun}{plural} {', '.join(plate.name for plate in plates)}")


def _draw(view: View, plate: Plate, crank: Crank | None) -> None:
    web, shape = plate.web, plate.weight.shape if plate.weight else None
    if web and plate.growth:
        _outline(view, web.profile.outline, thin=True)
        view.section([_loops(plate.growth.added)])
    else:
        _outline(view, plate.outline, thin=False)
    view.centre_line(-1j * max(plate.outline.reach(-1), 0), 1j * max(plate.outline.reach(1), 0))
    journals = crank.journals_of(web) if crank and web and not plate.loose else []
    view.cross(0j, max((journal.diameter / 2 for journal in journals if not journal.centre), default=0.0))
    middle = (plate.outline.reach(1j) - plate.outline.reach(-1j)) / 2
    marks = [_edge_mark(view, number, edge, middle) for number, edge in enumerate(plate.edges, 1)]
    if crank and web and not plate.loose:
        pin = crank.pin_of(web)
        view.cross(1j * pin.throw, pin.diameter / 2)
        for journal in journals:
            centre = from_nose(journal.centre * polar(1, -web.angle))
            view.circle(centre, journal.diameter / 2, "thin" if journal.z < web.z else "hidden")
        if view.fits(pin.throw, throw := view.size(pin.throw)):
            view.dimension(0j, 1j * pin.throw, -2.5)
        else:
            marks.append((1j * pin.throw, f"pin Y={throw}"))
        if pin.interference:
            marks.append(_hole(view, 1j * pin.throw, pin.diameter, "press fit"))
        elif pin.bore and not pin.slanted_bore:
            point, text = _hole(view, 1j * pin.bore_throw, pin.bore, "bore")
            marks.append((point, f"{text} at Y={view.size(pin.bore_throw)}"))
        if plate.weight and plate.has_weight and not plate.weight.is_flush:
            _outline(view, web.profile.outline, thin=True)
    if plate.shaft:
        view.circle(0j, plate.shaft.diameter_mm / 2, "thin")
    holes = shape.holes if shape and plate.has_weight else ()
    named = [_hole(view, from_nose(hole.centre), hole.diameter, f"H{n}") for n, hole in enumerate(holes, 1)]
    marks += named if len(named) <= _MOST_NAMED else [named[0], named[-1]]
    if isinstance(shape, BoltedBlock):
        _screw_holes(view, shape, plate.loose)
    view.callouts(marks)


def _outline(view: View, outline: Outline, thin: bool) -> None:
    for loop in _loops(outline):
        view.line(loop, "thin" if thin else "edge")


def _loops(outline: Outline) -> list[Complexes]:
    return [np.array([from_nose(corner) for corner in (*corners, corners[0])]) for corners in outline.polygons()]


def _edge_mark(view: View, number: int, edge: Edge, middle: float) -> Callout:
    """Halfway along, or where that is on the centre line, toward the end that is further from the outline's middle."""
    centred = abs(edge.at(0.5).imag) < 0.2 * edge.length
    point = max(edge.at(0.2), edge.at(0.8), key=lambda point: abs(point.imag - middle)) if centred else edge.at(0.5)
    return from_nose(point), f"{number}: {view.size(edge.radius, 'R')}" if edge.sweep else str(number)


def _hole(view: View, centre: complex, diameter: float, name: str) -> Callout:
    view.circle(centre, diameter / 2, "edge")
    view.cross(centre, diameter / 2)
    return centre + polar(diameter / 2, 20 if centre.real >= 0 else 160), f"{name} {view.size(diameter, 'Ø')}"


def _screw_holes(view: View, shape: BoltedBlock, in_weight: bool) -> None:
    screws, seat, under, turn = shape.screws, shape.seat, shape.head_seat, polar(1, shape.angle)
    shank, head = (CLEARANCE_FIT * diameter / 2 for diameter in (screws.diameter, screws.head_diameter))
    for middle in (-screws.apart / 2, screws.apart / 2):
        for side in (-1, 1):
            rim = np.sqrt(shape.r1**2 - (middle + side * head) ** 2)
            tapped = [(seat, screws.diameter / 2), *((seat - screws.tapped_depth, r) for r in (screws.diameter / 2, 0))]
            wall = [(seat, shank), (under, shank), (under, head), (rim, head)] if in_weight else tapped
            view.line([from_nose(complex(x, middle + side * r) * turn) for x, r in wall], "hidden")
        ends = seat, (under + screws.diameter if in_weight else seat - screws.tapped_depth)
        view.centre_line(*(from_nose(complex(x, middle) * turn) for x in ends))
