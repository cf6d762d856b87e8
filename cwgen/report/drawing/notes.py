"""The drawing's tables of sizes, and its notes: what the views leave unsaid."""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from cwgen.design.design import Design
from cwgen.dynamics.unbalance import angle_of
from cwgen.engine.densities import DENSITIES
from cwgen.geometry.crank.row import Crank
from cwgen.geometry.pieces import Point
from cwgen.geometry.stack import pin_bores
from cwgen.records import source_of
from cwgen.report.drawing.crank_views import Journal, datum_of, journals_of
from cwgen.report.table import Cell, Display, Table
from cwgen.verdict.balancing import Balance


def material_of(density: float, display: Display) -> str:
    named = [name.replace("-", " ") for name, own in DENSITIES.items() if own == density]
    figure = display.quantity(density, "kg/m³")
    return f"{named[0]}, {figure}" if named else f"a material of {figure}"


def general(balance: Balance, display: Display) -> Table:
    crank = source_of(balance).train.crank
    datum, guessed = "z = 0 of the STEP file", [a.key.removeprefix("crank.") for a in crank.assumed] if crank else []
    if crank:
        datum = f"the end of the nose (STEP file: z={Display().quantity(crank.nose_start, 'mm')})"
    lines = [
        ("lengths", f"Along the axis, from {datum}."),
        ("angles", "Clockwise from the top, seen from the nose. The crank turns that way."),
        ("outlines", "Seen from the nose. X is to the right of the axis, and Y above it."),
        ("edges", "Each starts where the last ends, going clockwise round the metal."),
        ("sizes", "Nominal. Fits, finishes and heat treatment are left to the maker."),
        ("strength", _strength(source_of(balance), display)),
        *(_details(crank, display) if crank else ()),
        ("assumed", f"Not in the engine file: {', '.join(guessed)}." if guessed else None),
        ("warnings", "This design has some. Read them in report.html before cutting." if balance.warnings else None),
    ]
    return Table.of_pairs("Notes", lines)


def journals(crank: Crank) -> Table:
    rows = [(j.name, j.diameter, j.start - crank.nose_start, j.end - j.start, *_throw(j)) for j in journals_of(crank)]
    sizes = ((label, "mm") for label in ("Ø", "starts at", "length", "throw"))
    return Table("Journals", ("", *sizes, ("angle", "°")), rows, "Lengths include the fillets.")


def webs(design: Design) -> Table:
    """Where each stands, and the unbalance that its weight, holes or cut-aways give."""
    crank, weights = design.train.crank, {weight.number: weight for weight in design.counterweights}
    if crank:
        places = {w.number: (w.start - crank.nose_start, w.width, w.pin.angle) for w in crank.webs}
    else:
        places = {n: (w.z - w.shape.width / 2, w.shape.width, 0.0) for n, w in weights.items()}
    rows: list[list[Cell]] = []
    for number, place in places.items():
        demand = weights[number].demand if number in weights else None
        rows.append([f"W{number}", *place, *((1e3 * abs(demand), angle_of(demand)) if demand else (None, None))])
    columns = ("", ("starts at", "mm"), ("thick", "mm"), ("Y points to", "°"), ("unbalance", "g·mm"), ("at", "°"))
    if not crank:
        return Table("Weights", columns, rows)
    return Table("Webs", columns, rows, "Y points to the web's pin. The unbalance is what its weight or cuts add.")


def shafts(design: Design) -> Table:
    datum = datum_of(design)
    rows = [
        (f"S{s.number}", f"{s.order:+}", s.diameter_mm, s.start_mm - datum, s.end_mm - s.start_mm, s.y_mm, s.x_mm)
        for s in design.problem.shafts
    ]
    sizes = [(label, "mm") for label in ("Ø", "starts at", "length", "right", "up")]
    note = "Speed is in crank speeds; minus turns against it. Right and up place its axis, seen from the nose."
    return Table("Balance shafts", ["", "speed", *sizes], rows, note)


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
    rows = [(*_mouth(crank, start, end), *_mouth(crank, end, start)) for start, end in crank.drillings]
    place = (("at", "mm"), ("angle", "°"))
    note = "Straight. Each place is where the hole's axis meets the journal, and each angle is about that journal."
    return Table(f"Oil holes, Ø{display.number(crank.oil_hole, 'mm')}", ("from", *place, "to", *place), rows, note)


def _strength(design: Design, display: Display) -> str | None:
    """What the stress check took for granted, since the maker chooses the steel."""
    found = []
    for weight in (weight for weight in design.counterweights if weight.is_held):
        own = bool(weight.shape.screws or not weight.web)
        found += [("weights" if own else "crank", weight.strength)]
        found += [("crank", weight.web_strength)] * bool(weight.shape.screws)
    found += [("shafts", weight.strength) for shaft in design.problem.shafts for weight in source_of(shaft)]
    yields = dict.fromkeys(f"{display.quantity(s.yield_stress, 'MPa')} in the {part}" for part, s in found)
    speed = design.train.engine.max_speed
    return f"The weights were checked at {speed:g} rpm, for yield at {' and '.join(yields)}." if yields else None


def _throw(journal: Journal) -> tuple[Cell, Cell]:
    return (abs(journal.centre), angle_of(journal.centre)) if journal.centre else (None, None)


def _details(crank: Crank, display: Display) -> Iterator[tuple[str, str]]:
    def size(length: float) -> str:
        return display.number(length, "mm")

    if crank.keyway_width:
        sizes = map(size, (crank.keyway_width, crank.keyway_depth, crank.keyway_length))
        yield "keyway", "{} wide, {} deep and {} long from the end, in line with P1.".format(*sizes)
    if crank.bolt_holes and not crank.overhung:
        holes = f"{crank.bolt_holes} holes Ø{size(crank.bolt_diameter)}"
        yield "flange", f"{holes} through, evenly on Ø{size(crank.bolt_circle)}, the first at 0°."
    if bores := [bore.metal for bore in pin_bores(crank)]:
        spans = "; ".join(f"{size(b.start - crank.nose_start)} to {size(b.end - crank.nose_start)}" for b in bores)
        radii = " or ".join(dict.fromkeys(size(crank.bore_radius(pin)) for pin in crank.pins))
        yield "pin bores", f"Ø{size(crank.pin_bore)}, {radii} from the axis, in line with their pins: {spans}."
    if any(after.start > before.end for pins in crank.throws for before, after in pairwise(pins)):
        yield "split pins", f"The web between two is R{size(crank.pin_boss)} about each, joined by tangents."


def _mouth(crank: Crank, end: Point, other: Point) -> tuple[str, float, float]:
    """The journal that an oil hole leaves at this end, and where."""
    journal = min(journals_of(crank), key=lambda j: max(j.start - end[2], end[2] - j.end))
    start, run = complex(*end[:2]) - journal.centre, complex(*other[:2]) - complex(*end[:2])
    terms = abs(run) ** 2, 2 * (start * run.conjugate()).real, abs(start) ** 2 - journal.diameter**2 / 4
    share = float(np.roots(terms).real.min())
    return journal.name, end[2] + share * (other[2] - end[2]) - crank.nose_start, angle_of(start + share * run)
