"""Checks between keys that are each well formed."""

from collections.abc import Iterator, Sequence

from cwgen.engine.schema import Faults
from cwgen.engine.tables import EngineFile, GasTable, MaterialKeys, SizeKeys, Table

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


def named_tables(file: EngineFile) -> Iterator[tuple[str, Table]]:
    """Every table of the file, under the name that messages call it by."""
    for name, value in file:
        if isinstance(value, Table):
            yield name, value
        elif isinstance(value, tuple):
            yield from ((f"{name}[{number}]", entry) for number, entry in enumerate(value, 1))


def check_consistency(file: EngineFile, faults: Faults) -> None:
    for name, table in named_tables(file):
        _check_table(name, table, file, faults)
    _check_seats(file, faults)
    for number, shaft in enumerate(file.shaft, 1):
        if shaft.order is None:
            faults.missing(f"shaft[{number}].order", "give its speed as a signed multiple of crank speed")
        if shaft.diameter and shaft.r1 and shaft.r1 <= shaft.diameter / 2:
            faults.add(f"shaft[{number}].r1 = {shaft.r1:g} mm lies inside its diameter: make r1 larger.")
    if file.gas:
        _check_gas(file.gas, file, faults)
    if not (file.cylinder or file.layout or faults.unread & {"cylinder", "layout"}):
        if not file.mass and "mass" not in faults.unread:
            faults.add("the file has no cylinders: add a [layout], or [[cylinder]] or [[mass]] entries.")
        for name in ("crank", "parts", "gas", "shaft"):
            if file.mass and getattr(file, name):
                faults.add(f"[{name}] needs cylinders: add them, or leave it out of a plain rotor.")
    if file.layout and file.cylinder:
        faults.add("[layout] and [[cylinder]] both place the cylinders: keep one.")


def _check_table(name: str, table: Table, file: EngineFile, faults: Faults) -> None:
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


def _check_seats(file: EngineFile, faults: Faults) -> None:
    if file.crank and file.counterweights.planes:
        faults.add("counterweights.planes is for files without [crank]: name the webs instead.")
    if not file.crank and file.counterweights.webs:
        faults.add("counterweights.webs needs a [crank]: add one, or give planes instead.")
    if file.crank and file.engine.bearings:
        faults.add("engine.bearings is for files without [crank], whose journals say where they are.")
    if file.engine.bearings and len(file.engine.bearings) < 2:
        faults.add(f"engine.bearings = {list(file.engine.bearings)}: give the z of at least two.")
    if file.crank and file.crank.bolt_holes == 1:
        faults.add("crank.bolt_holes = 1: give at least 2, or 0 for none.")
    if _repeats([web.number for web in file.web if web.number]):
        faults.add("two [[web]] entries have the same number: merge them.")
    for number, web in enumerate(file.web, 1):
        if web.number is None:
            faults.missing(f"web[{number}].number", "say which web this is, counted from the nose")
        if (web.unbalance is None) != (web.angle is None):
            key = "angle" if web.angle is None else "unbalance"
            faults.missing(f"web[{number}].{key}", "a fixed weight needs both unbalance and angle")
        if web.bare and web.model_fields_set - {"number", "bare"}:
            faults.add(f"web[{number}] is bare, yet describes a weight: keep one or the other.")


def _check_gas(gas: GasTable, file: EngineFile, faults: Faults) -> None:
    if not (gas.trace or gas.peak_pressure or gas.supply_pressure):
        if not faults.unread & {"trace", "supply_pressure"}:
            faults.missing("gas.peak_pressure", "give it, or a trace, or an air motor's supply_pressure")
    elif not (file.engine.bore or (file.cylinder and all(c.bore for c in file.cylinder))):
        faults.missing("engine.bore", "gas torque needs it")
    if not 1 < gas.compression_ratio <= 100:
        faults.add(f"gas.compression_ratio = {gas.compression_ratio:g}: give a number above 1, up to 100.")
    if not 1 <= gas.polytropic_index <= 2:
        faults.add(f"gas.polytropic_index = {gas.polytropic_index:g}: give a number from 1 to 2.")
    elif gas.peak_pressure:
        compression = gas.intake_pressure * gas.compression_ratio**gas.polytropic_index
        if gas.peak_pressure < 0.999 * compression:
            faults.add(
                f"gas.peak_pressure = {gas.peak_pressure:g} bar is below the {compression:.3g} bar of "
                'compression alone: raise it, or give its unit, as in "6.5 MPa".'
            )
    if gas.supply_pressure and file.engine.cycle != 2:
        faults.add("gas.supply_pressure describes an air motor, which works every turn: set engine.cycle = 2.")


def _repeats(values: Sequence[float]) -> bool:
    return len(set(values)) < len(values)
