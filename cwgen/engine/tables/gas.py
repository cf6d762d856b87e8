"""[gas]: the pressure on the pistons."""

from typing import Annotated

from cwgen.engine.tables.base import FileTable
from cwgen.engine.tables.fields import Fraction, Fractions, LengthsOrZero, Number, Pressure, Pressures, Text, choices

STAGE_KEYS = ("suction_pressure", "discharge_pressure", "clearance_volume", "acting", "piston_rod_diameter")
"""A compressor's keys. Each takes one value for all cylinders, or a list with one for each."""


class GasTable(FileTable):
    trace: Text | None = None
    trace_unit: Text | None = None
    peak_pressure: Pressure | None = None
    compression_ratio: Number = 10.0
    polytropic_index: Number = 1.3
    intake_pressure: Pressure = 1.0
    supply_pressure: Pressure | None = None
    cutoff: Fraction = 0.5
    crankcase_pressure: Pressure = 1.0
    suction_pressure: Pressures | None = None
    discharge_pressure: Pressures | None = None
    clearance_volume: Fractions = (0.05,)
    acting: Annotated[tuple[str, ...], choices("single", "double")] = ("single",)
    piston_rod_diameter: LengthsOrZero = (0.0,)

    @property
    def is_compressor(self) -> bool:
        return not self.model_fields_set.isdisjoint(STAGE_KEYS)
