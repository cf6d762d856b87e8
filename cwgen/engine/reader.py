"""From a file, a template's name or a mapping to a validated Engine."""

import os
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from cwgen.engine import parts
from cwgen.engine.consistency import check_consistency
from cwgen.engine.layouts import fire_evenly, place_cylinders, with_pins
from cwgen.engine.limits import MAX_ENGINE_FILE_BYTES
from cwgen.engine.model import Cylinder, Engine, PointMass
from cwgen.engine.plausibility import doubts
from cwgen.engine.schema import Faults, read_tables
from cwgen.engine.syntax import parse_toml
from cwgen.engine.tables import CylinderTable, EngineFile
from cwgen.engine.templates import find_template, template_paths
from cwgen.engine.text import read_text
from cwgen.engine.throws import with_throws
from cwgen.engine.trace import doubt_trace, read_trace
from cwgen.errors import InputError
from cwgen.records import Assumption

EngineSource = Engine | str | os.PathLike[str] | Mapping[str, Any]

_REQUIRED = {
    "stroke": "give twice the crank radius",
    "rod_length": "give it from centre to centre",
    "reciprocating_mass": "give the piston assembly and small end of one cylinder, or a [parts] table",
}


def load_engine(source: EngineSource, changes: Mapping[str, Any] | None = None) -> Engine:
    """Read an engine from a TOML file, a template's name, or a mapping shaped like the file.

    `changes` overrides keys by dotted name; None removes a key. Raises InputError with every fault found.

    >>> load_engine("single", {"engine.stroke": "7 cm"}).cylinders[0].radius
    35.0
    """
    if isinstance(source, Engine):
        if changes:
            raise InputError("changes apply to a file, a template or a mapping, not to a loaded Engine.")
        return source
    if isinstance(source, Mapping):
        return _engine(source, changes or {}, Path("engine"))
    path = Path(source)
    # A build's folder is often named after its template, and must not hide it.
    if not os.path.lexists(path) or (path.is_dir() and str(source) in template_paths()):
        path = find_template(str(source), "file or template")
    text, code_page = read_text(path, MAX_ENGINE_FILE_BYTES)
    data = parse_toml(text)
    if not data:
        raise InputError(f"{path} is empty. `cwgen new TEMPLATE` writes an engine file to start from.")
    engine = _engine(data, changes or {}, path)
    if code_page and not engine.name.isascii():
        guess = f"{path.name} is not UTF-8, and was read as {code_page}. If its name looks wrong, save it as UTF-8."
        return replace(engine, warnings=(*engine.warnings, guess))
    return engine


def _engine(data: Mapping[str, Any], changes: Mapping[str, Any], path: Path) -> Engine:
    faults, assumed = Faults(), list[Assumption]()
    file = read_tables(data, changes, faults)
    check_consistency(file, faults)
    if file.engine.speed is None:
        faults.missing("engine.speed", "give the crank speed in rpm")
    cylinders, masses = _cylinders(file, faults, assumed), _masses(file, faults)
    trace = None
    if file.gas and file.gas.trace:
        try:
            trace = read_trace(path.parent / file.gas.trace, file.gas.trace_unit, 180.0 * file.engine.cycle)
        except InputError as error:
            faults.add(f"gas.trace: {error}")
    faults.raise_any()
    engine = Engine(file.name or path.stem, file.engine.speed or 0.0, cylinders, masses, file, trace)
    if not engine.reference_unbalance:
        raise InputError("every mass × radius is 0, so nothing shakes: give the moving masses.")
    if file.engine.reference_z is None:
        assumed.append(Assumption("engine.reference_z", engine.reference_z, "mm"))
    warnings = (*doubts(engine), *(doubt_trace(trace, engine.cycle_degrees) if trace else ()))
    return replace(engine, assumed=tuple(dict.fromkeys(assumed)), warnings=warnings)


def _masses(file: EngineFile, faults: Faults) -> tuple[PointMass, ...]:
    for number, entry in enumerate(file.mass, 1):
        for key in ("mass", "radius", "z"):
            if getattr(entry, key) is None:
                faults.missing(f"mass[{number}].{key}", "each [[mass]] needs mass, radius and z")
    return tuple(PointMass(m.mass or 0.0, m.radius or 0.0, m.angle, m.z or 0.0) for m in file.mass)


def _cylinders(file: EngineFile, faults: Faults, assumed: list[Assumption]) -> tuple[Cylinder, ...]:
    entries = place_cylinders(file.layout, file.engine, file.crank, faults, assumed) if file.layout else file.cylinder
    if file.parts:
        parts.check_parts(file.parts, file.engine.rod_length, faults)
        for key in sorted({"reciprocating_mass", "rotating_mass"} & file.engine.model_fields_set):
            faults.add(f"engine.{key} and [parts] both give the masses: keep one.")
    if file.layout and not entries:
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
            faults.add("engine.even_firing sets the pins: leave pin out of every [[cylinder]].")
        if file.engine.firing_order is None:
            faults.missing("engine.firing_order", "even_firing needs it")
        else:
            cylinders = fire_evenly(cylinders, file.engine.firing_order, 180.0 * file.engine.cycle)
    grouped = with_throws(cylinders, [entry.throw for entry in entries], file.crank, faults)
    if file.crank and len(entries) > 1 and any(entry.throw is None for entry in entries):
        assumed.append(Assumption("cylinder.throw", ", ".join(str(c.throw + 1) for c in grouped)))
    return grouped


def _cylinder(
    entry: CylinderTable, number: int, file: EngineFile, faults: Faults, assumed: list[Assumption]
) -> Cylinder | None:
    figures: dict[str, float] = {}
    for table in (file.engine, entry):
        keys = table.model_fields_set & {"bore", "rotating_mass", *_REQUIRED}
        figures |= {key: getattr(table, key) for key in keys if getattr(table, key) is not None}
    if file.parts:
        rod_length = figures.get("rod_length", 1.0)
        reciprocating, rotating = parts.weighed(file.parts, rod_length)
        figures.setdefault("reciprocating_mass", sum(reciprocating.values()))
        figures.setdefault("rotating_mass", sum(rotating.values()))
        figures["rod_inertia_excess"] = parts.rod_inertia_excess(file.parts, rod_length)
    if entry.z is None and len(file.cylinder) > 1:
        faults.missing(f"cylinder[{number}].z", "give its place along the crank")
    for key in [key for key in _REQUIRED if key not in figures and "parts" not in faults.unread]:
        faults.missing(f"engine.{key}", _REQUIRED[key])
    if not figures.keys() >= _REQUIRED.keys():
        return None
    reach = figures["stroke"] / 2 + abs(entry.offset)
    if figures["rod_length"] < 1.01 * reach:
        faults.add(
            f"rod_length = {figures['rod_length']:g} mm is too short to turn the crank: "
            f"give more than {1.01 * reach:g} mm (half the stroke plus the offset), or check its unit."
        )
        return None
    for key, default, unit in (("bore", figures["stroke"], "mm"), ("rotating_mass", 0.0, "kg")):
        if key not in figures:
            figures[key] = default
            assumed.append(Assumption(f"engine.{key}", default, unit))
    place = {"z": entry.z or 0.0, "bank": entry.bank, "pin": entry.pin or 0.0, "offset": entry.offset}
    return Cylinder(**place, **figures, throw=0, fires_at=entry.fires_at)


def _firing_order_is_whole(file: EngineFile, count: int, faults: Faults) -> bool:
    order = file.engine.firing_order
    if order and sorted(order) != list(range(1, count + 1)):
        faults.add(f"engine.firing_order = {list(order)}: name each cylinder from 1 to {count} once.")
        return False
    return True
