"""Checks between the keys of [block], [[mount]] and [[point]]."""

import numpy as np

from cwgen.engine.mounting import inertia_tensor
from cwgen.engine.reading.schema import Faults
from cwgen.engine.tables.file import EngineFile
from cwgen.findings import Finding


def check_mounting(file: EngineFile, faults: Faults) -> None:
    for table, entries in (("mount", file.mount), ("point", file.point)):
        for number, entry in enumerate(entries, 1):
            for axis in "xyz":
                if getattr(entry, axis) is None:
                    faults.missing(f"{table}[{number}].{axis}", "give its place in the engine's frame")
    for number, mount in enumerate(file.mount, 1):
        key = f"mount[{number}].stiffness"
        if mount.stiffness is None:
            faults.missing(key, "give it in N/mm along x, y and z")
        elif len(mount.stiffness) not in (1, 3):
            faults.add(_wrong_length(key, mount.stiffness, "give three, along x, y and z, or one for all"))
    names = [point.name.casefold() for point in file.point if point.name]
    if repeated := [name for name in names if names.count(name) > 1]:
        problem, remedy = "two [[point]] entries have the name {name!r}", "give each its own"
        faults.add(Finding("repeated-entry", problem, remedy, keys=["point"], name=repeated[0]))
    if file.block.centre and len(file.block.centre) != 3:
        faults.add(_wrong_length("block.centre", file.block.centre, "give x, y and z"))
    if file.block.inertia:
        _check_inertia(file.block.inertia, faults)


def _check_inertia(entries: tuple[float, ...], faults: Faults) -> None:
    if len(entries) not in (3, 6):
        faults.add(_wrong_length("block.inertia", entries, "give xx, yy and zz, and optionally xy, xz and yz"))
        return
    least, _, most = np.linalg.eigvalsh(inertia_tensor(entries))
    if least <= 1e-9 * most:
        faults.add(
            Finding(
                "impossible-inertia",
                "block.inertia = {entries} is that of no body",
                "xx, yy and zz must be above 0, and the other three well below them",
                keys=["block.inertia"],
                entries=list(entries),
            )
        )


def _wrong_length(key: str, listed: tuple[float, ...], remedy: str) -> Finding:
    return Finding("wrong-list-length", "{key} lists {count}", remedy, keys=[key], key=key, count=len(listed))
