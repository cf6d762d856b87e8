"""[torsion]: what the crank carries at its ends, its damping, or a chain of one's own."""

from dataclasses import replace
from typing import Annotated

from cwgen.engine import units
from cwgen.engine.tables.base import FileTable, about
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
    """What the crank carries at its ends, and its damping; or a chain of discs of your own."""

    flywheel_inertia: Inertia | None = about(
        "the inertia of the flywheel, with the clutch and all else that is bolted to the flange",
        "a steel disc, 3.5 strokes across and 0.25 thick",
    )
    pulley_inertia: Inertia | None = about(
        "the inertia of all that is fixed to the nose, a damper's hub included",
        "a steel disc, 1.7 strokes across and 0.15 thick",
    )
    shear_modulus: Modulus | None = about("the crank's shear modulus, in GPa", "its material's; 80 for steel")
    inertias: Inertias | None = about(
        "your own chain of discs, from the nose. Such a file needs only `stiffnesses` and `engine.speed` besides",
        "the crank as drawn",
    )
    stiffnesses: TorsionalStiffnesses | None = about(
        "the stiffness of the shaft between each two of those discs", "required with `inertias`"
    )
    diameters: Lengths | None = about("the diameters of that chain's shafts, for their stress")
    throw_discs: Counts | None = about(
        "for each throw, the number of the disc in that chain which it drives",
        "the discs just before the last, if that leaves at most one for the pulley",
    )
    damper_inertia: Inertia | None = about("the inertia of a damper's ring", "no damper")
    damper_stiffness: TorsionalStiffness | None = about(
        "the stiffness of the damper's rubber; 0 for a viscous damper", "tuned to the first mode"
    )
    damper_damping: TorsionalDamping | None = about(
        "the damping between its ring and its hub", "the best for the first mode"
    )
    damping_ratio: Annotated[float, figure(replace(units.FRACTION, low=1e-4))] | None = about(
        "the damping of each mode without the damper, as a share of critical damping", "no response is computed"
    )
    min_speed: Speed | None = about(
        "where the running range starts; it ends at `engine.max_speed`", "0.15 × `engine.speed`"
    )
