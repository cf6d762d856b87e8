"""Checks between the keys of [torsion]."""

from cwgen.engine.reading.schema import Faults
from cwgen.engine.tables.torsion import TorsionTable
from cwgen.findings import Finding

_OF_THE_DRAWN_CRANK = ("flywheel_inertia", "pulley_inertia", "shear_modulus")
_OF_AN_OWN_CHAIN = ("stiffnesses", "diameters", "throw_discs")


def check_torsion(table: TorsionTable, faults: Faults) -> None:
    given = table.model_fields_set
    for key in ("damper_stiffness", "damper_damping"):
        if key in given and table.damper_inertia is None:
            faults.missing("torsion.damper_inertia", f"{key} has no meaning without the ring's inertia")
    if table.damper_stiffness == 0 and table.damper_damping == 0:
        faults.add(
            Finding(
                "loose-damper",
                "torsion.damper_stiffness and damper_damping are both 0, so nothing holds the ring",
                "raise one",
                keys=["torsion.damper_stiffness"],
            )
        )
    if table.inertias:
        _check_own_chain(table, len(table.inertias), faults)
    elif stray := [key for key in _OF_AN_OWN_CHAIN if key in given]:
        faults.missing("torsion.inertias", f"{stray[0]} belongs to a chain of one's own, which needs its discs")


def _check_own_chain(table: TorsionTable, discs: int, faults: Faults) -> None:
    if discs < 2:
        faults.add(
            Finding(
                "too-few-discs",
                "torsion.inertias lists one disc, which cannot twist",
                "give at least two",
                keys=["torsion.inertias"],
            )
        )
        return
    if not table.stiffnesses:
        faults.missing("torsion.stiffnesses", "give one for the shaft between each two discs")
    for key, listed in (("stiffnesses", table.stiffnesses), ("diameters", table.diameters)):
        if listed and len(listed) != discs - 1:
            faults.add(
                Finding(
                    "wrong-list-length",
                    "torsion.{key} lists {count} for {discs} inertias",
                    "give {shafts}, one for the shaft between each two discs",
                    keys=[f"torsion.{key}"],
                    key=key,
                    count=len(listed),
                    discs=discs,
                    shafts=discs - 1,
                )
            )
    if table.throw_discs and max(table.throw_discs) > discs:
        faults.add(
            Finding(
                "out-of-range",
                "torsion.throw_discs = {throw_discs}",
                "give numbers from 1 to {discs}, of the inertias",
                keys=["torsion.throw_discs"],
                throw_discs=list(table.throw_discs),
                discs=discs,
            )
        )
    for key in _OF_THE_DRAWN_CRANK:
        if key in table.model_fields_set:
            faults.add(
                Finding(
                    "rival-keys",
                    "torsion gives both inertias and {key}: a chain of one's own is complete, so keep one",
                    key=key,
                )
            )
