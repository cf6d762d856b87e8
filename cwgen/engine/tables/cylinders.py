"""[engine], [layout] and [[cylinder]]: the cylinders and where they stand."""

import re
from dataclasses import replace
from functools import partial
from typing import Annotated

from pydantic import BeforeValidator

from cwgen.engine import units
from cwgen.engine.limits import MAX_CYLINDERS
from cwgen.engine.tables.base import FileTable
from cwgen.engine.tables.fields import (
    Angle,
    Angles,
    Count,
    Counts,
    Flag,
    Length,
    LengthOrZero,
    Mass,
    Position,
    Positions,
    Speed,
    choice,
    figure,
    whole,
)
from cwgen.engine.tables.parts import CylinderParts

_FLUCTUATION = replace(units.FRACTION, example='"2 %"', low=1e-5, high=0.5)


def read_cycle(value: object) -> int:
    if not (strokes := re.fullmatch(r"(2|4|two|four)(\.0)?([ _-]?(strokes?|cycle|t))?", str(value).strip().lower())):
        raise ValueError("give 2 or 4, the strokes in one cycle")
    return 2 if strokes[1] in ("2", "two") else 4


def _split(value: object) -> float | str:
    return "even" if str(value).strip().lower() == "even" else units.to_number(value, units.ANGLE)


class CylinderFigures(FileTable):
    """What [engine] says of every cylinder, and a [[cylinder]] may say of itself."""

    bore: Length | None = None
    stroke: Length | None = None
    rod_length: Length | None = None
    reciprocating_mass: Mass | None = None
    rotating_mass: Mass | None = None


class EngineTable(CylinderFigures):
    speed: Speed | None = None
    max_speed: Speed | None = None
    cycle: Annotated[int, BeforeValidator(read_cycle)] = 4
    firing_order: Counts | None = None
    even_firing: Flag = False
    reference_z: Position | None = None
    bearings: Positions | None = None
    speed_fluctuation: Annotated[float, figure(_FLUCTUATION)] | None = None


class CylinderTable(CylinderFigures):
    z: Position | None = None
    bank: Angle = 0.0
    pin: Angle | None = None
    offset: Position = 0.0
    throw: Count | None = None
    fires_at: Angle | None = None
    parts: CylinderParts | None = None
    master: Count | None = None
    knuckle_radius: LengthOrZero | None = None
    knuckle_angle: Angle | None = None


class LayoutTable(FileTable):
    type: Annotated[str, choice("inline", "v", "vr", "boxer", "radial")] | None = None
    cylinders: Annotated[int, BeforeValidator(partial(whole, high=MAX_CYLINDERS))] | None = None
    bank_angle: Angle | None = None
    spacing: Length | None = None
    stagger: LengthOrZero | None = None
    offset: Position = 0.0
    throws: Angles | None = None
    split: Annotated[float | str, BeforeValidator(_split)] | None = None
    numbering: Annotated[str, choice("by-bank", "alternating")] | None = None
    rows: Count | None = None
    knuckle_radius: LengthOrZero | None = None
    knuckles: Annotated[str, choice("regular", "even-stroke", "even-timing")] | None = None
    link_length: Length | None = None
    masters: Counts | None = None
    master_reciprocating_mass: Mass | None = None
    master_rotating_mass: Mass | None = None
