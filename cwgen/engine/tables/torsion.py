"""[torsion]: what the crank carries at its ends, its damping, or a chain of one's own."""

from dataclasses import replace
from typing import Annotated

from cwgen.engine import units
from cwgen.engine.tables.base import FileTable
from cwgen.engine.tables.fields import (
    Counts,
    Inertia,
    Inertias,
    Lengths,
    Modulus,
    Speed,
    TorsionalDamping,
    TorsionalStiffness,
    TorsionalStiffnesses,
    figure,
)


class TorsionTable(FileTable):
    flywheel_inertia: Inertia | None = None
    pulley_inertia: Inertia | None = None
    shear_modulus: Modulus | None = None
    inertias: Inertias | None = None
    stiffnesses: TorsionalStiffnesses | None = None
    diameters: Lengths | None = None
    throw_discs: Counts | None = None
    damper_inertia: Inertia | None = None
    damper_stiffness: TorsionalStiffness | None = None
    damper_damping: TorsionalDamping | None = None
    damping_ratio: Annotated[float, figure(replace(units.FRACTION, low=1e-4))] | None = None
    min_speed: Speed | None = None
