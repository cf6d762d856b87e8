"""Checks between the keys of [gas]."""

from cwgen.engine.reading.schema import Faults
from cwgen.engine.tables.file import EngineFile
from cwgen.engine.tables.gas import STAGE_KEYS, GasTable


def check_gas(gas: GasTable, file: EngineFile, faults: Faults) -> None:
    if gas.is_compressor:
        _check_compressor(gas, file, faults)
    if not (gas.trace or gas.peak_pressure or gas.supply_pressure or gas.is_compressor):
        if not faults.unread & {"trace", "supply_pressure", *STAGE_KEYS}:
            others = "a trace, an air motor's supply_pressure, or a compressor's suction_pressure"
            faults.missing("gas.peak_pressure", f"give it, or {others}")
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


def _check_compressor(gas: GasTable, file: EngineFile, faults: Faults) -> None:
    own = next(key for key in STAGE_KEYS if key in gas.model_fields_set)
    if rivals := [key for key in ("trace", "peak_pressure", "supply_pressure") if getattr(gas, key)]:
        faults.add(f"gas gives both {rivals[0]} and a compressor's {own}: keep one.")
        return
    for key in ("suction_pressure", "discharge_pressure"):
        if getattr(gas, key) is None:
            faults.missing(f"gas.{key}", "a compressor needs it")
    if file.engine.cycle != 2:
        faults.add("engine.cycle = 4: a compressor works every turn. Give 2, or leave it out.")
