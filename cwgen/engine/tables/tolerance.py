"""[tolerance]: how exactly the parts are made."""

from typing import Annotated

from pydantic import AfterValidator

from cwgen.engine.tables.base import FileTable, about
from cwgen.engine.tables.fields import AngleTolerance, DensityTolerance, LengthTolerance, MassTolerance
from cwgen.engine.units import Tolerance


def _not_a_share(tolerance: Tolerance) -> Tolerance:
    if tolerance.relative:
        raise ValueError('give an angle, such as "0.2 deg"')
    return tolerance


class ToleranceTable(FileTable):
    """How exactly the parts are made. Each figure is ± three standard deviations of a normal error."""

    reciprocating_mass: MassTolerance | None = about(
        "the tolerance on each cylinder's reciprocating mass", "exact; without the table, 0.5%"
    )
    rotating_mass: MassTolerance | None = about(
        "the tolerance on each cylinder's rotating mass", "exact; without the table, 0.5%"
    )
    stroke: LengthTolerance | None = about(
        "the tolerance on the stroke of each crankpin", "exact; without the table, 0.1%"
    )
    pin_angle: Annotated[AngleTolerance, AfterValidator(_not_a_share)] | None = about(
        "the tolerance on the angle of each crankpin", "exact; without the table, 0.2°"
    )
    r1: LengthTolerance | None = about(
        "the tolerance on the outer radius of each counterweight", "exact; without the table, 0.2%"
    )
    width: LengthTolerance | None = about(
        "the tolerance on the width of each counterweight", "exact; without the table, 0.8%"
    )
    density: DensityTolerance | None = about(
        "the tolerance on the density of each piece of metal", "exact; without the table, 0.25%"
    )
    eccentricity: LengthTolerance | None = about(
        "how far the crank's metal may lie off the journals' axis, in x and in y",
        "exact; without the table, 0.1% of the stroke",
    )
