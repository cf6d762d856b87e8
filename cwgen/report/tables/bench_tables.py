"""The tables for the builder's bench: the bobweight card and the knife-edge test."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from cwgen.findings import Quantity
from cwgen.report.table import Cell, Column, Display, Table, joined
from cwgen.shop.drills import drill_in_words
from cwgen.shop.matching import UNLIKE, Lightening

if TYPE_CHECKING:  # `factor` must not pay for loading what a card needs
    from cwgen.shop.bobweight import BobweightCard
    from cwgen.shop.knife_edge import KnifeEdge
    from cwgen.shop.web_holes import WebDrilling


def bobweights(card: "BobweightCard") -> list[Table]:
    parts = _parts(card) if card.parts else _parts_by_cylinder(card)
    pins = [_pins(card), left_alone(card)] if card.pins else []
    return [parts, *pins, _external(card), _matching(card), *_pairing(card)]


def _parts(card: "BobweightCard") -> Table:
    """As a shop's card adds up: for a whole pin, unless the pins carry different numbers of rods."""
    counts = {pin.rods for pin in card.pins}
    title, rods = ("Parts on one pin", min(counts)) if len(counts) == 1 else ("Parts of one cylinder", 1)
    lines = [(_words(line.part), line.each_g, rods, line.share) for line in card.parts]
    for part, mass in _once_a_pin(card):
        lines.insert(sum(line.share == 1 for line in card.parts), (part, mass, 1, 1.0))
    rows = [(part, mass, count, 100 * share, mass * count * share) for part, mass, count, share in lines]
    listed = {line.part for line in card.parts}
    lacks_pin = "piston" in listed and "wrist_pin" not in listed
    note = "No wrist_pin is listed, so the piston's mass must include it." if lacks_pin else ""
    return Table(title, ("part", ("weighed", "g"), "times", "% counted", ("counts as", "g")), rows, note)


def _parts_by_cylinder(card: "BobweightCard") -> Table:
    cylinders = [{line.part: line.each_g for line in lines} for lines in card.cylinder_parts]
    names = list(dict.fromkeys(name for parts in cylinders for name in parts))
    rows = [(number, *map(parts.get, names)) for number, parts in enumerate(cylinders, 1)]
    once = " and ".join(f"{mass:.5g} g of {part.removesuffix(' per pin')}" for part, mass in _once_a_pin(card))
    note = f"Each pin also carries {once}." if once else ""
    return Table("Parts as weighed", ("cylinder", *((_words(name), "g") for name in names)), rows, note)


def _once_a_pin(card: "BobweightCard") -> list[tuple[str, float]]:
    return [(part, mass) for part, mass in (("oil per pin", card.oil_per_pin_g), ("crankpin", card.crankpin_g)) if mass]


def _pins(card: "BobweightCard") -> Table:
    pins = card.pins
    columns: dict[Column, Sequence[Cell]] = {
        "cylinders": [joined(pin.cylinders, " ") or "each pin" for pin in pins],
        ("z", "mm"): [pin.z_mm for pin in pins],
        ("pin", "°"): [pin.angle_deg for pin in pins],
        ("rotating", "g"): [pin.rotating_g for pin in pins],
        ("reciprocating", "g"): [pin.reciprocating_g for pin in pins],
        ("bobweight", "g"): [pin.bobweight_g for pin in pins],
        ("each wheel" if card.crankpin_g else "each half", "g"): [pin.bobweight_g / 2 for pin in pins],
    }
    if card.matching:
        columns["once matched", "g"] = [pin.matched_g for pin in pins]
    if card.pairing:
        columns["once paired", "g"] = [pin.paired_g for pin in pins]
    if not card.exact:
        columns["exact", "g"] = [pin.exact_g for pin in pins]
        columns["turned by", "°"] = [pin.exact_turn_deg for pin in pins]
    known = {column: cells for column, cells in columns.items() if cells[0] is not None}
    rows = list(zip(*known.values(), strict=True))
    note = ""
    if card.crankpin_g:
        note = (
            "Balance each wheel alone, with its figure in the crankpin's hole. A crank that is put together carries "
            f"its own pin: take its {card.crankpin_g:.1f} g off the bobweight."
        )
    return Table(f"Bobweights at {100 * card.balance_factor:.4g}%", list(known), rows, note)


def left_alone(card: "BobweightCard") -> Table:
    """What the parts make of a crank that was balanced for another bobweight."""
    if card.balanced_for_g is None:
        return Table("", (), [])
    rows = [
        (
            joined(pin.cylinders, " ") or "each pin",
            pin.bobweight_g,
            pin.change_g,
            _percent(pin.factor_as_is),
            _overbalance(pin.overbalance_as_is),
        )
        for pin in card.pins
    ]
    columns = ("cylinders", ("the parts make", "g"), ("more by", "g"), "balance factor", "which is")
    return Table(f"If the crank is left as it is, balanced for {card.balanced_for_g:.1f} g", columns, rows)


def _overbalance(points: float | None) -> Cell:
    if points is None:
        return None
    if abs(points) < 0.05:
        return "as wanted"
    return f"{abs(points):.1f}% {'overbalance' if points > 0 else 'underbalance'}"


def _external(card: "BobweightCard") -> Table:
    rows = [(e.z_mm, 1e3 * e.unbalance_kg_mm, e.angle_deg, "solved" if e.solved else "given") for e in card.external]
    note = "This crank is balanced externally: spin it with the damper and flywheel that carry these."
    return Table("Outside the crank", (("z", "mm"), ("unbalance", "g·mm"), ("angle", "°"), ""), rows, note * bool(rows))


def _matching(card: "BobweightCard") -> Table:
    unlike = " and ".join(f"{_words(part)}s" for part in card.unlike)
    note = (
        unlike and f"The {unlike} differ by more than {UNLIKE:.0%}, as unlike designs do: only like ones are matched."
    )
    if card.cylinder_parts and not (card.matching or note):
        note = "The assemblies already weigh the same."
    return _lightenings("To match the set", card.matching, note)


def _pairing(card: "BobweightCard") -> list[Table]:
    if not card.pairing:
        return []
    swaps: dict[Column, list[int]] = {
        "the piston of": [pair.cylinder for pair in card.pairing],
        "takes the wrist pin of": [pair.wrist_pin_from for pair in card.pairing],
        "takes the rod of": [pair.rod_from for pair in card.pairing],
    }
    pistons = swaps["the piston of"]
    moved = {column: cells for column, cells in swaps.items() if cells is pistons or cells != pistons}
    before, after = (sum(work.take_off_g for work in works) for works in (card.matching, card.matching_once_paired))
    note = f"That leaves {after:.1f} g to take off, instead of {before:.1f} g. Swap only parts that are not fitted yet."
    return [
        Table("Or first pair the parts", list(moved), list(zip(*moved.values(), strict=True)), note),
        _lightenings("To match the set once it is paired", card.matching_once_paired),
    ]


def _lightenings(title: str, works: Sequence[Lightening], note: str = "") -> Table:
    rows = [(w.cylinder, _words(w.part), w.weighed_g, w.take_off_g, w.weighed_g - w.take_off_g) for w in works]
    return Table(title, ("cylinder", "part", ("weighed", "g"), ("take off", "g"), ("leaves", "g")), rows, note)


def knife_edge(test: "KnifeEdge", display: Display) -> list[Table]:
    if test.rods_off:
        place = "on the pin" if test.rods == 1 else "on the pins, in all"
    else:
        place = "on the small end" if test.rods == 1 else f"on the {test.rods} small ends, in all"
    found = [
        ("reciprocating", _grams(test.reciprocating_g)),
        ("for each rod", _grams(test.reciprocating_g / test.rods if test.rods > 1 else None)),
        (f"balances {place}", _grams(test.hung_g)),
        ("balance factor", _percent(test.balance_factor)),
        ("reciprocating, with the new piston", _grams(test.new_reciprocating_g)),
        ("balance factor, with the new piston", _percent(test.new_balance_factor)),
    ]
    tables = [Table.of_pairs("On the knife edges", found)]
    if test.target is not None and test.hang_g is not None:
        work: list[tuple[str, Cell]] = [(f"hang {place}", _grams(test.hang_g))]
        if test.rods > 1:
            work.append(("for each rod", _grams(test.hang_g / test.rods)))
        if change := round(test.change_g_mm or 0.0, 6):
            verb = "gain" if change > 0 else "lose"
            work.append((f"the counterweight's side must {verb}", Quantity(abs(change), "g·mm")))
            work.append(
                ("which is, at the radius given", _grams(test.change_at_radius_g and abs(test.change_at_radius_g)))
            )
        title = f"For {round(100 * test.target, 1):g}%{', with the new piston' if test.new_reciprocating_g else ''}"
        tables.append(Table.of_pairs(title, work, _advice(test)))
    return tables + ([_holes(test.drilling, display)] if test.drilling else [])


def _advice(test: "KnifeEdge") -> str:
    if test.drilling or test.hung_g is None or test.hang_g is None:
        return ""
    if abs(test.hang_g - test.hung_g) < 0.05:
        return "The crank is there already."
    drill, fill = ("pin", "counterweight") if test.hang_g > test.hung_g else ("counterweight", "pin")
    wanted = "--stroke, --radius and --thickness" if test.change_g_mm is None else "--radius and --thickness"
    return f"Drill on the {drill}'s side, or fill holes on the {fill}'s. For the holes, give {wanted}."


def _holes(drilling: "WebDrilling", display: Display) -> Table:
    bit = drill_in_words(drilling.diameter_mm) or display.quantity(drilling.diameter_mm, "mm")
    webs = "the web" if drilling.webs == 1 else f"each of {drilling.webs} webs"
    work = "Drill and plug" if drilling.plugged else "Drill"
    title = f"{work} {len(drilling.holes)} holes of {bit} through {webs}, "
    columns: Sequence[Column] = (
        ("from the pin", "°"),
        ("radius", "mm"),
        ("toward the pin", "mm"),
        ("aside", "mm"),
        ("adds" if drilling.each_g > 0 else "removes", "g"),
    )
    rows = [
        (h.angle_deg, drilling.radius_mm, h.toward_pin_mm, h.aside_mm, abs(drilling.each_g)) for h in drilling.holes
    ]
    reach = display.quantity(drilling.radius_mm + drilling.diameter_mm / 2, "mm")
    note = f"The holes reach a radius of {reach}: see that the webs are full there, with a wall beyond."
    return Table(f"{title}on the {drilling.side}'s side", columns, rows, note)


def _grams(mass: float | None) -> Cell:
    return None if mass is None else Quantity(mass, "g")


def _percent(share: float | None) -> Cell:
    return None if share is None else f"{share:.1%}"


def _words(key: str) -> str:
    return key.replace("_", " ")
