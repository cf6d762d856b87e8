"""[gas]: the pressure on the pistons."""

from typing import Annotated

from cwgen.engine.tables.base import FileTable, about
from cwgen.engine.tables.fields import (
    Fraction,
    Fractions,
    LengthsOrZero,
    Number,
    Pressure,
    Pressures,
    Text,
    choice,
    choices,
)

STAGE_KEYS = ("suction_pressure", "discharge_pressure", "clearance_volume", "acting", "piston_rod_diameter")
"""A compressor's keys. Each takes one value for all cylinders, or a list with one for each."""
PISTON_KEYS = ("acting", "piston_rod_diameter")
"""Those of them that a steam or air engine has too."""


class GasTable(FileTable):
    """The pressure in the cylinders, for the gas torque and the loads with gas."""

    trace: Text | None = about("a CSV file of measured pressure, relative to the engine file")
    trace_unit: Text | None = about(
        "the unit of that pressure, such as `bar`, `MPa` or `psig`", "from the file's header"
    )
    peak_pressure: Pressure | None = about("use an ideal Otto cycle with this highest pressure")
    compression_ratio: Number = about("the Otto cycle's compression ratio", "10", default=10.0)
    polytropic_index: Number = about("the exponent of compression and expansion, in each model", "1.3", default=1.3)
    intake_pressure: Pressure = about("its pressure before compression", "1 bar", default=1.0)
    supply_pressure: Pressure | None = about(
        "use a steam or air engine with 5% dead volume, fed at this pressure on every turn"
    )
    cutoff: Fraction = about("the share of the air motor's stroke for which air is let in", "0.5", default=0.5)
    crankcase_pressure: Pressure = about("the pressure under the piston", "1 bar", default=1.0)
    suction_pressure: Pressures | None = about(
        "makes the machine a compressor, which draws its gas in at this pressure"
    )
    discharge_pressure: Pressures | None = about(
        "the pressure at which a compressor delivers", "required with `suction_pressure`"
    )
    fluid: Annotated[str, choice("gas", "liquid")] = about(
        "`liquid` makes the compressor a plunger pump, which works against its full pressure for the whole stroke",
        "`gas`",
        default="gas",
    )
    clearance_volume: Fractions = about(
        "a compressor's volume at dead centre, as a share of the swept volume", "0.05", default=(0.05,)
    )
    acting: Annotated[tuple[str, ...], choices("single", "double")] = about(
        "whether the piston is `single` or `double` acting, in a compressor, a pump, or a steam or air engine",
        "`single`",
        default=("single",),
    )
    piston_rod_diameter: LengthsOrZero = about("the diameter of a double-acting piston's rod", "0", default=(0.0,))

    @property
    def is_compressor(self) -> bool:
        """Or a pump."""
        own = {*STAGE_KEYS, "fluid"} - set(PISTON_KEYS if self.supply_pressure else ())
        return not self.model_fields_set.isdisjoint(own)

    @property
    def works_every_turn(self) -> bool:
        return self.is_compressor or bool(self.supply_pressure)
