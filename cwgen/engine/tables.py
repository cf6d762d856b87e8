"""The engine file's tables and keys. A key that is None was left out; docs/engine-file.md describes each."""

from functools import partial
from typing import Annotated

from pydantic import BaseModel, BeforeValidator, ConfigDict

from cwgen.engine import units
from cwgen.engine.fields import (
    Angle,
    Angles,
    Count,
    Counts,
    Density,
    Flag,
    Fraction,
    Inertia,
    Length,
    LengthOrZero,
    Lengths,
    Mass,
    Number,
    Position,
    Positions,
    Pressure,
    SectorAngle,
    Speed,
    Text,
    UnbalanceSize,
    choice,
    whole,
)
from cwgen.engine.limits import MAX_CYLINDERS, MAX_ORDER

STRATEGIES = ("equal", "per-throw", "lightest", "least-bending", "least-bearing-load")
SHAPES = ("sector", "least-mass", "least-inertia")
MATERIALS = {
    "steel": 7850.0,
    "cast-iron": 7200.0,
    "ductile-iron": 7100.0,
    "aluminium": 2700.0,
    "titanium": 4430.0,
    "brass": 8500.0,
    "bronze": 8800.0,
    "tungsten": 18000.0,
}
STEEL = MATERIALS["steel"]


def _cycle(value: object) -> int:
    if str(value).strip() not in ("2", "4", "2.0", "4.0"):
        raise ValueError("give 2 or 4, the strokes in one cycle")
    return whole(value)


def _order(value: object) -> int:
    if order := whole(value, -MAX_ORDER, MAX_ORDER):
        return order
    raise ValueError("give the shaft's speed as a signed multiple of crank speed, such as -1 or 2")


def _split(value: object) -> float | str:
    return "even" if str(value).strip().lower() == "even" else units.to_number(value, units.ANGLE)


class Table(BaseModel):
    # Deferred, because only EngineFile's own validator is ever needed.
    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)


class CylinderFigures(Table):
    """What [engine] says of every cylinder, and a [[cylinder]] may say of itself."""

    bore: Length | None = None
    stroke: Length | None = None
    rod_length: Length | None = None
    reciprocating_mass: Mass | None = None
    rotating_mass: Mass | None = None


class EngineTable(CylinderFigures):
    speed: Speed | None = None
    cycle: Annotated[int, BeforeValidator(_cycle)] = 4
    firing_order: Counts | None = None
    even_firing: Flag = False
    reference_z: Position | None = None
    bearings: Positions | None = None


class CylinderTable(CylinderFigures):
    z: Position | None = None
    bank: Angle = 0.0
    pin: Angle | None = None
    offset: Position = 0.0
    throw: Count | None = None
    fires_at: Angle | None = None


class LayoutTable(Table):
    type: Annotated[str, choice("inline", "v", "vr", "boxer", "radial")] | None = None
    cylinders: Annotated[int, BeforeValidator(partial(whole, high=MAX_CYLINDERS))] | None = None
    bank_angle: Angle | None = None
    spacing: Length | None = None
    stagger: LengthOrZero | None = None
    offset: Position = 0.0
    throws: Angles | None = None
    split: Annotated[float | str, BeforeValidator(_split)] | None = None
    numbering: Annotated[str, choice("by-bank", "alternating")] | None = None


class PartsTable(Table):
    piston: Mass | None = None
    wrist_pin: Mass = 0.0
    rings: Mass = 0.0
    locks: Mass = 0.0
    small_end: Mass | None = None
    big_end: Mass | None = None
    bearing: Mass = 0.0
    oil: Mass = 0.0
    rod: Mass | None = None
    rod_cg: LengthOrZero | None = None
    rod_inertia: Inertia | None = None


class MassTable(Table):
    mass: Mass | None = None
    radius: LengthOrZero | None = None
    angle: Angle = 0.0
    z: Position | None = None


class MaterialKeys(Table):
    density: Density | None = None
    material: Annotated[str, choice(*MATERIALS, aliases={"aluminum": "aluminium"})] | None = None

    @property
    def given_density(self) -> float | None:
        return MATERIALS[self.material] if self.material else self.density


class CrankTable(MaterialKeys):
    main_diameter: Length | None = None
    pin_diameter: Length | None = None
    rod_width: Length | None = None
    web_width: Length | None = None
    end_main_width: Length | None = None
    nose_diameter: Length | None = None
    nose_length: Length | None = None
    flange_diameter: Length | None = None
    flange_width: Length | None = None
    shoulder: Length | None = None
    shoulder_height: LengthOrZero = 0.0
    fillet: LengthOrZero = 0.0
    taper: LengthOrZero = 0.0
    pin_bore: LengthOrZero = 0.0
    oil_hole: LengthOrZero = 0.0
    keyway_width: LengthOrZero = 0.0
    keyway_depth: Length | None = None
    keyway_length: Length | None = None
    bolt_holes: Annotated[int, BeforeValidator(partial(whole, low=0, high=64))] = 0
    bolt_diameter: Length | None = None
    bolt_circle: Length | None = None
    min_wall: Length | None = None


class SizeKeys(MaterialKeys):
    r1: Length | None = None
    r2: LengthOrZero | None = None
    width: Length | None = None
    sector_angle: SectorAngle | None = None


class CounterweightsTable(SizeKeys):
    webs: Counts | None = None
    planes: Positions | None = None
    strategy: Annotated[str, choice(*STRATEGIES)] | None = None
    balance_factor: Fraction | None = None
    cancel: Annotated[str, choice("horizontal", "vertical")] | None = None
    shape: Annotated[str, choice(*SHAPES)] = "sector"


class WebTable(SizeKeys):
    number: Count | None = None
    bare: Flag = False
    unbalance: UnbalanceSize | None = None
    angle: Angle | None = None
    max_unbalance: UnbalanceSize | None = None


class ShaftTable(SizeKeys):
    order: Annotated[int, BeforeValidator(_order)] | None = None
    planes: Positions | None = None
    x: Position | None = None
    y: Position | None = None
    diameter: Length | None = None


class ClearanceTable(Table):
    skirt: LengthOrZero | None = None
    crankcase_radius: Length | None = None
    big_end_diameter: Length | None = None
    rod_thickness: Length | None = None
    margin: LengthOrZero | None = None


class HeavyMetalTable(Table):
    density: Density = MATERIALS["tungsten"]
    diameters: Lengths | None = None
    min_wall: Length | None = None


class GasTable(Table):
    trace: Text | None = None
    trace_unit: Text | None = None
    peak_pressure: Pressure | None = None
    compression_ratio: Number = 10.0
    polytropic_index: Number = 1.3
    intake_pressure: Pressure = 1.0
    supply_pressure: Pressure | None = None
    cutoff: Fraction = 0.5
    crankcase_pressure: Pressure = 1.0


class EngineFile(Table):
    name: Text | None = None
    engine: EngineTable = EngineTable.model_construct()
    layout: LayoutTable | None = None
    cylinder: tuple[CylinderTable, ...] = ()
    parts: PartsTable | None = None
    mass: tuple[MassTable, ...] = ()
    crank: CrankTable | None = None
    counterweights: CounterweightsTable = CounterweightsTable.model_construct()
    web: tuple[WebTable, ...] = ()
    shaft: tuple[ShaftTable, ...] = ()
    clearance: ClearanceTable = ClearanceTable.model_construct()
    heavy_metal: HeavyMetalTable | None = None
    gas: GasTable | None = None


LISTS: dict[str, type[Table]] = {
    "cylinder": CylinderTable,
    "mass": MassTable,
    "web": WebTable,
    "shaft": ShaftTable,
}
TABLES: dict[str, type[Table]] = {
    "engine": EngineTable,
    "layout": LayoutTable,
    "parts": PartsTable,
    "crank": CrankTable,
    "counterweights": CounterweightsTable,
    "clearance": ClearanceTable,
    "heavy_metal": HeavyMetalTable,
    "gas": GasTable,
    **LISTS,
}
