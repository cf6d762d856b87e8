"""The drawing's tables of sizes, and its notes: what the views leave unsaid."""

from collections.abc import Iterator

from cwgen.design.design import Design
from cwgen.dynamics.unbalance import angle_of
from cwgen.engine.materials import MATERIALS, Material, material_of_density
from cwgen.engine.model import wrap
from cwgen.geometry.crank.ends.steps import Step
from cwgen.geometry.crank.row import Crank
from cwgen.geometry.crank.segments import RoundSegment, Web
from cwgen.records import source_of
from cwgen.report.drawing.crank_views import datum_of
from cwgen.report.table import Cell, Display, Table
from cwgen.verdict.balancing import Balance


def material_of(material: Material, display: Display) -> str:
    figure = display.quantity(material.density, "kg/m³")
    if material.is_guessed:
        return f"a material of {figure}"
    name = material.grade if material.is_grade and not material.is_unknown_grade else material.name.replace("-", " ")
    return f"{name}, {figure}"


def filling_of(density: float, display: Display) -> str:
    """A slug or a plug is known by its density alone."""
    named = (material for material in MATERIALS.values() if material.density == density)
    return material_of(next(named, None) or material_of_density(density), display)


def general(balance: Balance, display: Display) -> Table:
    crank = source_of(balance).train.crank
    datum, guessed = "z = 0 of the STEP file", [a.key.removeprefix("crank.") for a in crank.assumed] if crank else []
    if crank:
        datum = f"the end of the nose (STEP file: z={Display().quantity(crank.start, 'mm')})"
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
    rows = [(j.label, j.diameter, j.start - crank.start, j.length, *_throw(j)) for j in crank.round_segments]
    sizes = ((label, "mm") for label in ("Ø", "starts at", "length", "throw"))
    return Table("Journals", ("", *sizes, ("angle", "°")), rows, "Lengths include the fillets.")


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
    note = "Straight. Each place is where the hole's axis meets the journal, and each angle is about that journal."
    return Table(f"Oil holes, {diameters}", ("from", *place, "to", *place), rows, note)


def _strength(design: Design, display: Display) -> str | None:
    """What the stress check took for granted, since the maker chooses the steel."""
    found = []
    for weight in (weight for weight in design.counterweights if weight.is_held):
        found.append(("crank" if weight.is_integral else "weights", weight.material))
        if weight.web and weight.bolted:
            found.append(("crank", weight.web.material))
    found += [("shafts", weight.material) for shaft in design.problem.shafts for weight in source_of(shaft)]
    yields = dict.fromkeys(f"{display.quantity(s.yield_strength, 'MPa')} in the {part}" for part, s in found)
    speed = design.train.engine.max_speed
    return f"The weights were checked at {speed:g} rpm, for yield at {' and '.join(yields)}." if yields else None


def _throw(journal: RoundSegment) -> tuple[Cell, Cell]:
    return (abs(journal.centre), angle_of(journal.centre)) if journal.centre else (None, None)


def _details(crank: Crank, display: Display) -> Iterator[tuple[str, str]]:
    def size(length: float) -> str:
        return display.number(length, "mm")

    for step in (segment for segment in crank.segments if isinstance(segment, Step)):
        if keyway := step.keyway:
            sizes = map(size, (keyway.width, keyway.depth, keyway.length))
            yield "keyway", "{} wide, {} deep and {} long from the end, in line with P1.".format(*sizes)
        if bolts := step.bolts:
            holes = f"{bolts.number} holes Ø{size(bolts.hole_diameter)}"
            yield step.label, f"{holes} through, evenly on Ø{size(bolts.diameter)}, the first at 0°."
    if bored := [pin for pin in crank.pins if pin.bore]:
        bores = (bore.metal for bore in crank.pin_bores)
        spans = "; ".join(f"{size(b.start - crank.start)} to {size(b.end - crank.start)}" for b in bores)
        radii = " or ".join(dict.fromkeys(size(pin.bore_throw) for pin in bored))
        yield "pin bores", f"Ø{size(bored[0].bore)}, {radii} from the axis, in line with their pins: {spans}."
    if flying := [web for web in crank.segments if isinstance(web, Web) and not web.number]:
        yield "split pins", f"The web between two is R{size(flying[0].profile.boss)} about each, joined by tangents."
