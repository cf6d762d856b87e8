"""Which cylinders stand between the same two main bearings."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from cwgen.engine.model import Cylinder
from cwgen.engine.reading.schema import Faults
from cwgen.engine.tables.crank import CrankTable
from cwgen.findings import Finding


def journal_scale(cylinders: Sequence[Cylinder]) -> float:
    """The length that default crank proportions follow: the bore, unless it is far from the stroke."""
    stroke = max(c.stroke for c in cylinders)
    return min(max(max(c.bore for c in cylinders), 0.6 * stroke), 1.4 * stroke)


def with_throws(
    cylinders: Sequence[Cylinder], stated: Sequence[int | None], crank: CrankTable | None, faults: Faults
) -> tuple[Cylinder, ...]:
    """Number the throws from the nose. Where the file is silent, a main stands wherever one has room."""
    along = sorted(range(len(cylinders)), key=lambda i: (cylinders[i].z, stated[i] or 0))
    throws = [0] * len(cylinders)
    for before, after in pairwise(along):
        if stated[before] is None or stated[after] is None:
            parted = _room_for_main(cylinders[before], cylinders[after], journal_scale(cylinders), crank)
        else:
            parted = stated[before] != stated[after]
        if parted and cylinders[before].z == cylinders[after].z:
            faults.add(
                Finding(
                    "throws-in-one-plane",
                    "cylinder[{after}].throw = {stated}: it stands at the z of cylinder {before}, so no main "
                    "bearing can part them",
                    "Give both the same throw",
                    keys=[f"cylinder[{after + 1}].throw"],
                    after=after + 1,
                    stated=stated[after],
                    before=before + 1,
                )
            )
        throws[after] = throws[before] + parted
    for label in {label for label in stated if label is not None}:
        if len({throw for throw, own in zip(throws, stated, strict=True) if own == label}) > 1:
            faults.add(
                Finding(
                    "throw-interrupted",
                    "throw = {label}: a cylinder of another throw stands between its cylinders",
                    "Check each cylinder's z and throw",
                    keys=["throw"],
                    label=label,
                )
            )
    return tuple(replace(c, throw=throw) for c, throw in zip(cylinders, throws, strict=True))


def _room_for_main(before: Cylinder, after: Cylinder, scale: float, crank: CrankTable | None) -> bool:
    gap, between_banks = after.z - before.z, (after.bank - before.bank) % 360
    if gap >= 0.9 * scale or (not between_banks and gap >= 0.5 * scale):
        return True  # a bore apart, or neighbours in one bank: a main is meant, even if given widths crowd it out
    if before.shares_pin_with(after) and between_banks not in (0, 180):
        return False  # a V's pair of rods
    rod = (crank and crank.rod_width) or 0.2 * scale
    web = (crank and crank.web_width) or 0.14 * scale
    return gap >= rod + 2 * web + 0.04 * scale
