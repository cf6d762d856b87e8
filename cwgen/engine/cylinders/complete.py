"""From [engine] with [layout] or [[cylinder]] to complete cylinders."""

from cwgen.engine.cylinders import parts
from cwgen.engine.cylinders.layouts import fire_evenly, place_cylinders, with_pins
from cwgen.engine.cylinders.links import filled_from_masters, with_links
from cwgen.engine.cylinders.pins import with_pin_shares
from cwgen.engine.cylinders.throws import with_throws
from cwgen.engine.model import Cylinder
from cwgen.engine.reading.schema import Faults
from cwgen.engine.tables.cylinders import CylinderTable
from cwgen.engine.tables.file import EngineFile
from cwgen.findings import Finding, at_least, mm
from cwgen.records import Assumption

_REQUIRED = {
    "stroke": "give twice the crank radius",
    "rod_length": "give it from centre to centre",
    "reciprocating_mass": "give the piston assembly and small end of one cylinder, or a [parts] table",
}


def complete_cylinders(file: EngineFile, faults: Faults, assumed: list[Assumption]) -> tuple[Cylinder, ...]:
    entries = list(file.cylinder)
    if file.layout:
        placed = place_cylinders(file.layout, file.engine, file.crank, faults, assumed)
        entries = parts.with_own_parts(placed, file, faults)
    entries = filled_from_masters(entries, file, faults, assumed)
    parts.check_weighed(file, entries, faults)
    if file.layout and not entries and not file.cylinder:
        _cylinder(CylinderTable.model_construct(z=0.0), 1, file, faults, assumed)  # for its faults alone
    read = [_cylinder(entry, number, file, faults, assumed) for number, entry in enumerate(entries, 1)]
    cylinders = [cylinder for cylinder in read if cylinder]
    if not entries or not _firing_order_is_whole(file, len(entries), faults) or len(cylinders) < len(entries):
        return ()
    if "cycle" not in file.engine.model_fields_set:
        assumed.append(Assumption("engine.cycle", 4, "strokes"))
    if file.layout:
        cylinders = with_pins(file.layout, file.engine, cylinders, assumed)
    elif file.engine.even_firing:
        if any(entry.pin is not None for entry in entries):
            faults.add(
                Finding(
                    "pins-set-twice",
                    "engine.even_firing sets the pins",
                    "leave pin out of every [[cylinder]]",
                    keys=["engine.even_firing", "cylinder"],
                )
            )
        if file.engine.firing_order is None:
            faults.missing("engine.firing_order", "even_firing needs it")
        else:
            cylinders = fire_evenly(cylinders, file.engine.firing_order, 180.0 * file.engine.cycle)
    cylinders = with_links(cylinders, entries, file, faults)
    grouped = with_throws(cylinders, [entry.throw for entry in entries], file.crank, faults)
    if file.crank and len(entries) > 1 and any(entry.throw is None for entry in entries):
        assumed.append(Assumption("cylinder.throw", ", ".join(str(c.throw + 1) for c in grouped)))
    return with_pin_shares(grouped, file, faults)


def _cylinder(
    entry: CylinderTable, number: int, file: EngineFile, faults: Faults, assumed: list[Assumption]
) -> Cylinder | None:
    figures: dict[str, float] = {}
    for table in (file.engine, entry):
        keys = table.model_fields_set & {"bore", "rotating_mass", *_REQUIRED}
        figures |= {key: getattr(table, key) for key in keys if getattr(table, key) is not None}
    figures = parts.moving_masses(file, entry, figures.get("rod_length", 1.0)) | figures
    if entry.z is None and sum(c.master is None for c in file.cylinder) > 1:
        faults.missing(f"cylinder[{number}].z", "give its place along the crank")
    for key in [key for key in _REQUIRED if key not in figures and "parts" not in faults.unread]:
        faults.missing(f"engine.{key}", _REQUIRED[key])
    if not figures.keys() >= _REQUIRED.keys():
        return None
    reach = figures["stroke"] / 2 + abs(entry.offset)
    if figures["rod_length"] < 1.01 * reach:
        faults.add(
            Finding(
                "rod-too-short",
                "rod_length = {rod_length} is too short to turn the crank",
                "give more than {least} (1% over half the stroke and any offset), or check its unit",
                keys=["engine.rod_length"],
                rod_length=mm(figures["rod_length"]),
                least=at_least(1.01 * reach),
            )
        )
        return None
    for key, default, unit in (("bore", figures["stroke"], "mm"), ("rotating_mass", 0.0, "kg")):
        if key not in figures:
            figures[key] = default
            assumed.append(Assumption(f"engine.{key}", default, unit))
    place = {"z": entry.z or 0.0, "bank": entry.bank, "pin": entry.pin or 0.0, "offset": entry.offset}
    return Cylinder(**place, **figures, throw=0, fires_at=entry.fires_at, knuckle=None, stage=None)


def _firing_order_is_whole(file: EngineFile, count: int, faults: Faults) -> bool:
    order = file.engine.firing_order
    if order and sorted(order) != list(range(1, count + 1)):
        faults.add(
            Finding(
                "bad-firing-order",
                "engine.firing_order = {order}",
                "name each cylinder from 1 to {count} once",
                keys=["engine.firing_order"],
                order=list(order),
                count=count,
            )
        )
        return False
    return True
