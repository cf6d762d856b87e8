"""The crank, its counterweights and the balance shafts."""

from functools import partial
from typing import Annotated

from pydantic import BeforeValidator

from cwgen.engine.limits import MAX_ORDER
from cwgen.engine.tables.base import FileTable
from cwgen.engine.tables.fields import (
    Angle,
    Count,
    Counts,
    Density,
    Flag,
    Fraction,
    Length,
    LengthOrZero,
    Lengths,
    Position,
    Positions,
    SectorAngle,
    UnbalanceSize,
    choice,
    whole,
)
from cwgen.engine.tables.materials import MATERIALS, MaterialKeys

STRATEGIES = ("equal", "per-throw", "lightest", "least-bending", "least-bearing-load")
STYLES = ("plain", "forged", "full-circle")
SHAPES = ("sector", "least-mass", "least-inertia")


def _order(value: object) -> int:
    if order := whole(value, -MAX_ORDER, MAX_ORDER):
        return order
    raise ValueError("give the shaft's speed as a signed multiple of crank speed, such as -1 or 2")


class CrankTable(MaterialKeys):
    style: Annotated[str, choice(*STYLES)] = "plain"
    overhung: Flag = False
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
    root_fillet: LengthOrZero | None = None
    corner_radius: LengthOrZero | None = None
    attachment: Annotated[str, choice("integral", "bolted")] = "integral"
    drill_stock: Flag = False
    radius: Length | None = None


class HoleTable(FileTable):
    radius: Length | None = None
    angle: Angle | None = None
    diameter: Length | None = None
    plug: Density | None = None


class ExternalTable(FileTable):
    z: Position | None = None
    unbalance: UnbalanceSize | None = None
    angle: Angle | None = None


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


class HeavyMetalTable(FileTable):
    density: Density = MATERIALS["tungsten"]
    diameters: Lengths | None = None
    min_wall: Length | None = None
