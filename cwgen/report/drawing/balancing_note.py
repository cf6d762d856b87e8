"""The drawing's balancing note: what goes on the crank in the machine, and what the machine may then read."""

from cwgen.design.design import Design
from cwgen.dynamics.unbalance import angle_of
from cwgen.report.drawing.crank_views import PLANES, datum_of
from cwgen.report.drawing.limits import USUAL
from cwgen.report.table import Cell, Column, Display, Table, joined
from cwgen.shop.bobweight import card_of

_LIGHT = 100.0  # g: a bobweight below it gets four figures, where grams have one decimal


def bobweights(design: Design) -> Table:
    engine, factor = design.train.engine, design.problem.factor
    if not engine.cylinders:
        return Table.of_pairs("Bobweights", [])
    card = card_of(engine, factor)
    masses = [pin.bobweight_g if card.exact else pin.exact_g or 0.0 for pin in card.pins]
    columns: dict[Column, list[Cell]] = {
        "cylinders": [joined(pin.cylinders, " ") for pin in card.pins],
        ("at", "mm"): [(pin.z_mm or 0.0) - datum_of(design) for pin in card.pins],
        ("pin", "°"): [pin.angle_deg for pin in card.pins],
        "bobweight, g" if min(masses) < _LIGHT else ("bobweight", "g"): [*masses],
    }
    note = ""
    if not card.exact and any(round(pin.exact_turn_deg or 0.0, 2) for pin in card.pins):
        columns["turned by", "°"] = [pin.exact_turn_deg for pin in card.pins]
        note = "Each stands at the throw's radius, turned from its pin about the crank's axis."
    return _table(f"Balancing: bobweights at {100 * factor:.4g}%", columns, note)


def carried(design: Design) -> Table:
    outside, datum = design.problem.externals, datum_of(design)
    rows = [("external", z - datum, 1e3 * abs(u), angle_of(u)) for z, u in zip(outside.z, outside.vector, strict=True)]
    rows += [
        (f"mass {n}", m.z - datum, 1e3 * abs(m.unbalance), (m.angle + 180 * (m.unbalance < 0)) % 360)
        for n, m in enumerate(design.train.engine.masses, 1)
    ]
    note = "These are not drawn. Spin it with the damper, flywheel or other parts that carry them."
    return Table("Balancing: other unbalance", ("", ("at", "mm"), ("unbalance", "g·mm"), ("angle", "°")), rows, note)


def drill_stock(design: Design) -> Table:
    stock, rows = design.excess, []
    for z, excess in zip(stock.z, stock.vector, strict=True):
        weight = min(design.counterweights, key=lambda weight: abs(weight.z - z))
        rows.append(
            (f"W{weight.number}", z - datum_of(design), 1e3 * abs(excess), angle_of(excess) if excess else None)
        )
    note = "This excess is intended, and is part of the sizes given. Drill these rims radially to balance the crank."
    return Table("Balancing: drill stock", ("", ("at", "mm"), ("excess", "g·mm"), ("angle", "°")), rows, note)


def planes(design: Design, display: Display) -> Table:
    ends, engine, crank = design.judged_planes, design.train.engine, design.train.crank
    columns: dict[Column, list[Cell]] = {"plane": [*PLANES], ("at", "mm"): [z - datum_of(design) for z in ends]}
    note = "The permitted unbalance needs the whole rotor's mass, which is not known without a crank."
    if limit := design.limit:
        note = (
            f"Grade G {engine.balance_grade:g}{'' if engine.balance_grade_is_given else USUAL} of ISO 21940-11 "
            f"at {engine.grade_speed:g} rpm, with all listed parts fitted."
        )
        if crank and any(step.keyway for step in crank.steps):
            note += " Fill each keyway flush with a half key." if crank.count_keys else " Leave the keyways empty."
        if crank and any(step.dowel for step in crank.steps):
            note += " Fit the dowel." if crank.count_keys else " Leave the dowel out."
        if limit.static_only:
            note += f" The static unbalance may be {display.quantity(limit.static, 'g·mm')}."
        else:
            columns["permitted", "g·mm"] = list(limit.in_planes)
            if display.units == "inch":  # a small crank's limit is a few thousandths of an ounce inch
                columns["in g·mm"] = list(limit.in_planes)
    if reason := design.left_over_reason:
        left = design.left_over.in_planes(*ends)
        columns["left as drawn", "g·mm"] = [1e3 * abs(unbalance) for unbalance in left]
        columns["angle", "°"] = [angle_of(unbalance) for unbalance in left]
        note += f" What is left is {reason}."
        if not design.train.can_cancel_couple:
            note += " Correct only the static unbalance."
    return _table("Balancing: planes", columns, note)


def _table(title: str, columns: dict[Column, list[Cell]], note: str) -> Table:
    return Table(title, list(columns), list(zip(*columns.values(), strict=True)), note)
