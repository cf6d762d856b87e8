"""Checks between the keys of [gas]."""

from cwgen.engine.reading.schema import Faults
from cwgen.engine.tables.file import EngineFile
from cwgen.engine.tables.gas import PISTON_KEYS, STAGE_KEYS, GasTable
from cwgen.findings import Finding, Fix, Quantity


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
        faults.add(
            Finding(
                "out-of-range",
                "gas.compression_ratio = {compression_ratio:g}",
                "give a number above 1, up to 100",
                keys=["gas.compression_ratio"],
                compression_ratio=gas.compression_ratio,
            )
        )
    if not 1 <= gas.polytropic_index <= 2:
        faults.add(
            Finding(
                "out-of-range",
                "gas.polytropic_index = {polytropic_index:g}",
                "give a number from 1 to 2",
                keys=["gas.polytropic_index"],
                polytropic_index=gas.polytropic_index,
            )
        )
    elif gas.peak_pressure:
        compression = gas.intake_pressure * gas.compression_ratio**gas.polytropic_index
        if gas.peak_pressure < 0.999 * compression:
            faults.add(
                Finding(
                    "peak-below-compression",
                    "gas.peak_pressure = {peak_pressure} is below the {compression:.3g} of compression alone",
                    'raise it, or give its unit, as in "6.5 MPa"',
                    keys=["gas.peak_pressure"],
                    peak_pressure=Quantity(gas.peak_pressure, "bar"),
                    compression=Quantity(compression, "bar"),
                )
            )
    if gas.supply_pressure and file.engine.cycle != 2:
        faults.add(
            Finding(
                "wrong-cycle",
                "gas.supply_pressure describes a steam or air engine, which works every turn",
                "set engine.cycle = 2",
                keys=["gas.supply_pressure", "engine.cycle"],
            )
        )


def _check_compressor(gas: GasTable, file: EngineFile, faults: Faults) -> None:
    given = [key for key in (*STAGE_KEYS, "fluid") if key in gas.model_fields_set]
    own = min(given, key=lambda key: key in PISTON_KEYS)
    if rivals := [key for key in ("trace", "peak_pressure", "supply_pressure") if getattr(gas, key)]:
        faults.add(
            Finding(
                "rival-keys", "gas gives both {rivals} and a compressor's {own}", "keep one", rivals=rivals[0], own=own
            )
        )
        return
    for key in ("suction_pressure", "discharge_pressure"):
        if getattr(gas, key) is None:
            faults.missing(f"gas.{key}", "a compressor or a pump needs it")
    unused = {"clearance_volume", "polytropic_index"} & gas.model_fields_set if gas.fluid == "liquid" else set()
    for key in sorted(unused):
        faults.add(
            Finding(
                "key-has-no-meaning",
                "gas.{key} has no meaning for a liquid, which is not compressed",
                "leave it out",
                keys=[f"gas.{key}"],
                fixes=[Fix(f"gas.{key}", None)],
                key=key,
            )
        )
    if file.engine.cycle != 2:
        faults.add(
            Finding(
                "wrong-cycle",
                "engine.cycle = 4: a compressor works every turn",
                "Give 2, or leave it out",
                keys=["engine.cycle"],
            )
        )
