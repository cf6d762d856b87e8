"""Checks between keys that are each well formed."""

from collections.abc import Iterator, Sequence

from cwgen.engine.checks.gas import check_gas
from cwgen.engine.checks.torsion import check_torsion
from cwgen.engine.checks.weights import check_weights
from cwgen.engine.cylinders.parts import lists_only_parts
from cwgen.engine.reading.schema import Faults
from cwgen.engine.tables.base import FileTable
from cwgen.engine.tables.crank import SizeKeys
from cwgen.engine.tables.file import EngineFile
from cwgen.engine.tables.materials import MaterialKeys

_RIVALS = (
    ("density", "material"),
    ("balance_factor", "cancel"),
    ("webs", "planes"),
    ("trace", "peak_pressure"),
    ("trace", "supply_pressure"),
    ("peak_pressure", "supply_pressure"),
    ("unbalance", "max_unbalance"),
)
_NEEDS = (
    ("keyway_depth", "keyway_width"),
    ("keyway_length", "keyway_width"),
    ("bolt_diameter", "bolt_holes"),
    ("bolt_circle", "bolt_holes"),
    ("trace_unit", "trace"),
    ("compression_ratio", "peak_pressure"),
    ("intake_pressure", "peak_pressure"),
    ("cutoff", "supply_pressure"),
)


def named_tables(file: EngineFile) -> Iterator[tuple[str, FileTable]]:
    """Every table of the file, under the name that messages call it by."""
    for name, value in file:
        if isinstance(value, FileTable):
            yield name, value
        elif isinstance(value, tuple):
            yield from ((f"{name}[{number}]", entry) for number, entry in enumerate(value, 1))


def check_consistency(file: EngineFile, faults: Faults) -> None:
    for name, table in named_tables(file):
        _check_table(name, table, file, faults)
    check_weights(file, faults)
    for number, shaft in enumerate(file.shaft, 1):
        if shaft.order is None:
            faults.missing(f"shaft[{number}].order", "give its speed as a signed multiple of crank speed")
        if shaft.diameter and shaft.r1 and shaft.r1 <= shaft.diameter / 2:
            faults.add(f"shaft[{number}].r1 = {shaft.r1:g} mm lies inside its diameter: make r1 larger.")
    if file.gas:
        check_gas(file.gas, file, faults)
    if file.torsion:
        check_torsion(file.torsion, faults)
    if not (file.cylinder or file.layout or faults.unread & {"cylinder", "layout"}):
        if not file.mass and "mass" not in faults.unread:
            faults.add("the file has no cylinders: add a [layout], or [[cylinder]] or [[mass]] entries.")
        for name in ("crank", "parts", "gas", "shaft"):
            if file.mass and getattr(file, name):
                faults.add(f"[{name}] needs cylinders: add them, or leave it out of a plain rotor.")
    if file.layout and not lists_only_parts(file.cylinder):
        faults.add("[layout] and [[cylinder]] both place the cylinders: keep one, or only parts in each entry.")


def _check_table(name: str, table: FileTable, file: EngineFile, faults: Faults) -> None:
    given = table.model_fields_set
    for one, other in _RIVALS:
        if {one, other} <= given:
            faults.add(f"{name} gives both {one} and {other}: keep one.")
    for key, needed in _NEEDS:
        if key in given and not getattr(table, needed):
            faults.missing(f"{name}.{needed}", f"{key} has no meaning without it")
    for key in ("planes", "webs", "bearings"):
        if _repeats(values := getattr(table, key, None) or ()):
            faults.add(f"{name}.{key} = {list(values)} names one twice: give each once.")
    if isinstance(table, SizeKeys):
        shared = file.counterweights if name.startswith("web") else table
        r1, r2 = table.r1 or shared.r1, shared.r2 if table.r2 is None else table.r2
        if r1 and r2 and r2 >= r1:
            faults.add(f"{name}: r2 = {r2:g} mm is not below r1 = {r1:g} mm. r1 is the outer radius, r2 the inner.")
        if table.sector_angle and file.counterweights.shape != "sector" and not name.startswith("shaft"):
            faults.add(f"{name}.sector_angle has no meaning for shape = {file.counterweights.shape!r}: leave it out.")
    if isinstance(table, MaterialKeys) and file.heavy_metal and not name.startswith("shaft"):
        density = table.given_density or 0.0
        if density >= file.heavy_metal.density:
            faults.add(f"heavy_metal.density = {file.heavy_metal.density:g} must exceed {name}'s {density:g}.")


def _repeats(values: Sequence[float]) -> bool:
    return len(set(values)) < len(values)
