"""The kinds of file that can be read, their units, and their limits."""

import re
from functools import partial
from pathlib import Path

from cwgen.engine import units
from cwgen.engine.limits import MAX_BODIES, MAX_MODEL_BYTES
from cwgen.errors import InputError
from cwgen.files import note_input
from cwgen.findings import Finding, Phrase, mm

STEP, IGES, MESHES = (".step", ".stp"), (".iges", ".igs"), (".stl", ".obj", ".ply", ".3mf", ".glb")
ENDINGS = STEP + IGES + MESHES
UNITS_MM = {"mm": 1.0, "in": 25.4, "m": 1000.0, "cm": 10.0, "um": 1e-3, "ft": 304.8}  # the commonest first
_SPELLINGS = {
    "mm": "millimet(er|re)",
    "in": "inch(es)?",
    "m": "met(er|re)",
    "cm": "centimet(er|re)",
    "um": "[µμ]m|micron|micromet(er|re)",
    "ft": "foot|feet",
}
_USUAL_MM = 45, 2000  # a crank's length, from a model aeroplane's to a locomotive's
_POSSIBLE_MM = 2.5, 30e3


def unit_named(text: str) -> str | None:
    """The key of UNITS_MM that a file's word stands for.

    >>> unit_named("MILLIMETRE"), unit_named("microns"), unit_named("furlong")
    ('mm', 'um', None)
    """
    return next((k for k, v in _SPELLINGS.items() if re.fullmatch(f"({k}|{v})s?", text.strip().lower())), None)


def given_unit(unit: str | None) -> float | None:
    """The mm in the unit that the user names."""
    return units.read_option("unit", unit, partial(units.unit_factor, kind=units.LENGTH)) if unit else None


def check_file(path: Path) -> None:
    note_input(path)
    if path.suffix.lower() not in ENDINGS:
        raise InputError(
            Finding(
                "wrong-file-ending",
                "{path}",
                "give a file that ends in {endings}",
                path=path,
                endings=", ".join(ENDINGS),
            )
        )
    if not path.is_file():
        raise InputError(Finding("no-such-file", "there is no file {path}", "Check the path", path=path))
    if not 0 < (size := path.stat().st_size) <= MAX_MODEL_BYTES:
        raise InputError(
            Finding(
                "bad-file-size",
                "{path} has {size:,} bytes",
                "give a model of 1 to {max_model_bytes:,} bytes",
                path=path,
                size=size,
                max_model_bytes=MAX_MODEL_BYTES,
            )
        )


def refuse_many(path: Path, bodies: int) -> None:
    if bodies > MAX_BODIES:
        raise InputError(
            Finding(
                "too-many-bodies",
                "{path} has {bodies:,} bodies, and the limit is {max_bodies:,}",
                "Export the crank alone",
                path=path,
                bodies=bodies,
                max_bodies=MAX_BODIES,
            )
        )


def doubt_size(path: Path, longest: float, unit_mm: float, sure: bool) -> list[Finding]:
    """A warning for a crank of `longest` mm that was read in this unit. A mesh of an impossible size is refused."""
    possible, usual = (low <= longest <= high for low, high in (_POSSIBLE_MM, _USUAL_MM))
    if usual or (sure and possible):
        return []
    own = next((key for key, size in UNITS_MM.items() if abs(size / unit_mm - 1) < 1e-6), "mm")
    sizes = {key: longest * size / unit_mm for key, size in UNITS_MM.items()}
    likely = [
        Phrase("--unit {unit} makes it {size:.4g}", unit=key, size=mm(size))
        for key, size in sizes.items()
        if _USUAL_MM[0] <= size <= _USUAL_MM[1] and key != own
    ]
    remedy = Phrase("If it was drawn in another unit, {likely}", likely=Phrase.joined(likely[:2], " and "))
    doubt = Finding(
        "implausible-size",
        "{file} measures {longest:.4g} at its longest, an implausible size for a crank",
        "{remedy}{if_right}",
        keys=["unit"],
        file=path.name,
        longest=mm(longest),
        remedy=remedy if likely else "Check its scale",
        if_right=f"; if it is right, give --unit {own}" if possible and not sure else "",
    )
    if not possible and not sure and path.suffix.lower() in MESHES:
        raise InputError(doubt)
    return [doubt]
