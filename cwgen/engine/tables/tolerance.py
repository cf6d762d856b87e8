"""[tolerance]: how exactly the parts are made."""

from typing import Annotated

from pydantic import AfterValidator

from cwgen.engine.tables.base import FileTable
from cwgen.engine.tables.fields import AngleTolerance, DensityTolerance, LengthTolerance, MassTolerance
from cwgen.engine.units import Tolerance


def _not_a_share(tolerance: Tolerance) -> Tolerance:
    if tolerance.relative:
        raise ValueError('give an angle, such as "0.2 deg"')
    return tolerance


class ToleranceTable(FileTable):
    """Each is ± three standard deviations of a normal error, drawn anew for each part."""

    reciprocating_mass: MassTolerance | None = None
    rotating_mass: MassTolerance | None = None
    stroke: LengthTolerance | None = None
    pin_angle: Annotated[AngleTolerance, AfterValidator(_not_a_share)] | None = None
    r1: LengthTolerance | None = None
    width: LengthTolerance | None = None
    density: DensityTolerance | None = None
    eccentricity: LengthTolerance | None = None
