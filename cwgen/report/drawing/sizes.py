"""The drawing's tables of sizes and places."""

import math

from cwgen.design.design import Design
from cwgen.dynamics.unbalance import angle_of
from cwgen.engine.model import wrap
from cwgen.geometry.crank.row import Crank
from cwgen.geometry.crank.segments import RoundSegment
from cwgen.records import source_of
from cwgen.report.drawing.crank_views import datum_of
from cwgen.report.drawing.limits import ShopLimits
from cwgen.report.table import Cell, Column, Display, Table

_OUTLINES = (
    "Each outline is seen from the nose, with X to the right of the axis and Y above it. "
    "Each edge starts where the last ends, going clockwise round the metal."
)


def journals(crank: Crank, limits: ShopLimits) -> Table:
    rows: list[list[Cell]] = []
    for own in crank.round_segments:
        place = own.diameter, own.start - crank.start, own.length, *_throw(own)
        fit, most, least = limits.on(own) or (None, None, None)
        rows.append([own.label, *place, fit or None, most, least, limits.finish(own)])
    sizes = [(label, "mm") for label in ("Ø", "starts at", "length", "throw")]
    note = "Fits are those of ISO 286. Lengths include the fillets, which have their journal's finish."
    return Table("Journals and steps", ("", *sizes, ("angle", "°"), *_limit_columns(limits)), rows, note)


def webs(design: Design) -> Table:
    """Where each stands, and the unbalance that its weight, holes or cut-aways give."""
    crank, weights = design.train.crank, {weight.number: weight for weight in design.counterweights}
    if crank:
        places = {w.number: (w.start - crank.start, w.width, w.angle) for w in crank.webs}
    else:
        places = {n: (w.z - w.shape.width / 2, w.shape.width, 0.0) for n, w in weights.items()}
    rows: list[list[Cell]] = []
    for number, place in places.items():
        demand = weights[number].demand if number in weights else None
        rows.append([f"W{number}", *place, *((1e3 * abs(demand), angle_of(demand)) if demand else (None, None))])
    columns = ("", ("starts at", "mm"), ("thick", "mm"), ("Y points to", "°"), ("unbalance", "g·mm"), ("at", "°"))
    if not crank:
        return Table("Weights", columns, rows, _OUTLINES)
    note = f"Y points to the web's pin. The unbalance is what its weight or cuts add. {_OUTLINES}"
    return Table("Webs", columns, rows, note)


def shafts(design: Design) -> Table:
    datum = datum_of(design)
    rows = [
        (f"S{s.number}", f"{s.order:+}", s.diameter_mm, s.start_mm - datum, s.end_mm - s.start_mm, s.y_mm, s.x_mm)
        for s in design.problem.shafts
    ]
    sizes = [(label, "mm") for label in ("Ø", "starts at", "length", "right", "up")]
    note = "Speed is in crank speeds; minus turns against it. Right and up place its axis, seen from the nose."
    return Table("Balance shafts", ["", "speed", *sizes], rows, note)


def shaft_steps(design: Design, limits: ShopLimits) -> Table:
    rows: list[list[Cell]] = []
    for shaft in design.problem.shafts:
        for step in shaft.steps:
            place = step.diameter, step.start - shaft.start_mm, step.length
            fit, most, least = limits.on(step) or (None, None, None)
            rows.append([f"S{shaft.number} {step.label}", *place, fit or None, most, least, limits.finish(step)])
    sizes = [(label, "mm") for label in ("Ø", "from its end", "length")]
    return Table("Shaft journals and seats", ["", *sizes, *_limit_columns(limits)], rows)


def shaft_weights(design: Design) -> Table:
    rows = []
    for shaft in design.problem.shafts:
        for weight in source_of(shaft):
            name, width, demand = f"S{shaft.number}-{weight.number}", weight.shape.width, weight.demand
            rows.append((name, weight.z - width / 2 - shaft.start_mm, width, 1e3 * abs(demand), angle_of(demand)))
    columns = ("", ("from its end", "mm"), ("thick", "mm"), ("unbalance", "g·mm"), ("at", "°"))
    note = "From the shaft's own front end. The angles time each shaft to the crank as it is drawn."
    return Table("Shaft weights", columns, rows, note)


def oil_holes(crank: Crank, display: Display) -> Table:
    rows = [
        (
            way.main.label,
            way.entry_z - crank.start,
            wrap(way.pin.angle + way.entry_angle),
            way.pin.label,
            way.exit_z - crank.start,
            wrap(way.pin.angle + way.exit_angle),
        )
        for way in crank.oil_ways
    ]
    diameters = " and ".join(dict.fromkeys(f"Ø{display.number(way.diameter, 'mm')}" for way in crank.oil_ways))
    place = (("at", "mm"), ("angle", "°"))
    note = (
        "Straight. Each place is where the hole's axis meets the journal, and each angle is about that journal. "
        "Round and polish each mouth."
    )
    return Table(f"Oil holes, {diameters}", ("from", *place, "to", *place), rows, note)


def pin_bores(crank: Crank) -> Table:
    """Each one's centre line, from its mouth to its other end."""
    rows: list[list[Cell]] = []
    for pin in (pin for pin in crank.pins if pin.bore):
        if bore := pin.slanted_bore:
            (x0, y0, z0), (x1, y1, z1) = bore.start, bore.end
            face = min(crank.beside(pin), key=lambda web: abs(web.z - z0) if web else math.inf)
            assert face
            mouth, outer, inner = face.start if z0 < z1 else face.end, math.hypot(x0, y0), math.hypot(x1, y1)
            ends = [(mouth, outer + (inner - outer) * (mouth - z0) / (z1 - z0)), (z1, inner)]
        else:
            spans = [(pocket.metal.start, pocket.metal.end) for pocket in crank.pin_bores]
            span = next((span for span in spans if span[0] < pin.z < span[1]), (pin.start, pin.end))
            ends = [(z, pin.bore_throw) for z in span]
        places = [figure for z, radius in ends for figure in (z - crank.start, radius)]
        rows.append([pin.label, pin.bore, *places, bore.slant if bore else 0.0])
    sizes = [(label, "mm") for label in ("Ø", "from", "radius", "to", "radius")]
    note = "Each lies in the plane of its throw. A radius is that of its centre line, from the crank's axis."
    if any(pin.slanted_bore for pin in crank.pins):
        note += " A slanted one is blind, and starts in the plane of its web's face."
    return Table("Pin bores", ["", *sizes, ("slant", "°")], rows, note)


def _limit_columns(limits: ShopLimits) -> list[Column]:
    return ["fit", ("Ø most", "mm"), ("Ø least", "mm"), ("Ra", limits.finish_unit)]


def _throw(journal: RoundSegment) -> tuple[Cell, Cell]:
    return (abs(journal.centre), angle_of(journal.centre)) if journal.centre else (None, None)
