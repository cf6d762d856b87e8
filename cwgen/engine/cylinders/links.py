"""Hanging link rods on their masters, as the engine file describes them."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from cwgen.engine.linkage import Knuckle, for_even_stroke, for_even_timing
from cwgen.engine.model import Cylinder, Engine, signed
from cwgen.engine.reading.schema import Faults
from cwgen.engine.tables.cylinders import CylinderTable
from cwgen.engine.tables.file import EngineFile
from cwgen.findings import Finding, at_least, mm
from cwgen.records import Assumption

_EVENERS = {"even-stroke": for_even_stroke, "even-timing": for_even_timing}
_FAR_FROM_BANK = 45.0  # degrees from a knuckle to its own bore, beyond which the angle's sign is doubted
_FAR_FROM_TOP = 0.1  # strokes between a link's top and its master's, beyond which its length is doubted


def filled_from_masters(
    entries: Sequence[CylinderTable], file: EngineFile, faults: Faults, assumed: list[Assumption]
) -> list[CylinderTable]:
    """Each link with its master's z and stroke, and by default the length that makes up its master's."""
    filled = list(entries)
    for number, entry in enumerate(entries, 1):
        if entry.master is None:
            if entry.knuckle_radius or entry.knuckle_angle is not None:
                faults.missing(f"cylinder[{number}].master", "give the number of the cylinder that has the master rod")
        elif master := _master_of(number, entries, faults):
            shared = {"z": master.z or 0.0, "stroke": master.stroke or file.engine.stroke}
            for key, value in shared.items():
                if value is not None and getattr(entry, key) not in (None, value):
                    faults.add(_not_its_own(number, key, getattr(entry, key), value))
            length = _default_length(number, entry, master, file, faults, assumed)
            filled[number - 1] = entry.model_copy(update=shared | {"rod_length": entry.rod_length or length})
    return filled


def with_links(
    cylinders: Sequence[Cylinder], entries: Sequence[CylinderTable], file: EngineFile, faults: Faults
) -> list[Cylinder]:
    """Put each link on its master's crankpin, through its knuckle."""
    linked = list(cylinders)
    for number, (cylinder, entry) in enumerate(zip(cylinders, entries, strict=True), 1):
        if entry.master is None or entry.master > len(cylinders) or entry.knuckle_radius is None:
            continue
        master = cylinders[entry.master - 1]
        if entry.pin is not None and abs(signed(entry.pin - master.pin)) > 1e-6:
            faults.add(_not_its_own(number, "pin", entry.pin, master.pin))
        lead = signed(cylinder.bank - master.bank)
        angle = lead if entry.knuckle_angle is None else entry.knuckle_angle
        knuckle = Knuckle(entry.master, entry.knuckle_radius, angle, lead, master.rod_length, master.offset)
        link = replace(cylinder, pin=master.pin, knuckle=knuckle if knuckle.radius else None)
        linked[number - 1] = _checked(number, link, file, faults)
    return linked


def doubt_links(engine: Engine) -> Iterator[Finding]:
    for number, cylinder in enumerate(engine.cylinders, 1):
        if not (linkage := cylinder.linkage):
            continue
        knuckle, higher = linkage.knuckle, cylinder.travel.top - linkage.like_master.top
        if abs(signed(knuckle.angle - knuckle.bank_lead)) > _FAR_FROM_BANK:
            yield (
                Finding(
                    "odd-knuckle-angle",
                    "cylinder[{number}].knuckle_angle = {angle:g} is far from its bore, which stands "
                    "{bank_lead:g}° from its master's: both count with the rotation",
                    keys=[f"cylinder[{number}].knuckle_angle"],
                    number=number,
                    angle=knuckle.angle,
                    bank_lead=knuckle.bank_lead,
                )
            )
        elif abs(higher) > _FAR_FROM_TOP * cylinder.stroke:
            yield (
                Finding(
                    "odd-link-length",
                    "a link of {rod_length} on a knuckle_radius of {radius} does not make up its master's "
                    "{master_rod_length}",
                    "measure it from the knuckle's centre",
                    rod_length=mm(cylinder.rod_length),
                    radius=mm(knuckle.radius),
                    master_rod_length=mm(knuckle.master_rod_length),
                )
            )
    if is_plain_radial(engine):
        yield (
            Finding(
                "radial-without-links",
                "every rod of this radial is taken to run on the crankpin. Master and link rods would leave a "
                "second-order force",
                "give knuckle_radius, or knuckle_radius = 0 for slipper rods",
            )
        )


def is_plain_radial(engine: Engine) -> bool:
    """Whether three rods or more share one place on a pin, and the file does not say how."""
    file = engine.file
    if any(table and table.knuckle_radius is not None for table in (file.layout, *file.cylinder)):
        return False
    return any(
        sum(c.z == other.z and c.shares_pin_with(other) for other in engine.cylinders) > 2 for c in engine.cylinders
    )


def _master_of(number: int, entries: Sequence[CylinderTable], faults: Faults) -> CylinderTable | None:
    entry = entries[number - 1]
    if entry.knuckle_radius is None:
        faults.missing(f"cylinder[{number}].knuckle_radius", "give it from the crankpin's centre to the knuckle's")
    if entry.master and entry.master <= len(entries) and entries[entry.master - 1].master is None:
        return entries[entry.master - 1]
    faults.add(
        Finding(
            "bad-masters",
            "cylinder[{number}].master = {master}",
            "name one of the {count} cylinders whose own rod runs on the crankpin, and leave master out of that one",
            keys=[f"cylinder[{number}].master"],
            number=number,
            master=entry.master,
            count=len(entries),
        )
    )
    return None


def _default_length(
    number: int,
    entry: CylinderTable,
    master: CylinderTable,
    file: EngineFile,
    faults: Faults,
    assumed: list[Assumption],
) -> float | None:
    """None leaves it to [engine], whose rod_length is the links' if the master has its own."""
    whole, radius = master.rod_length or file.engine.rod_length, entry.knuckle_radius
    if not (whole and radius):
        return None
    if radius >= whole:
        faults.add(
            Finding(
                "knuckle-beyond-rod",
                "{number} = {radius} reaches beyond the master rod of {whole}",
                "measure it from the crankpin's centre to the knuckle's",
                number=_knuckle_key(number, file),
                radius=mm(radius),
                whole=mm(whole),
            )
        )
        return None
    if entry.rod_length or (master.rod_length and file.engine.rod_length):
        return None
    key = "layout.link_length" if file.layout else f"cylinder[{number}].rod_length"
    assumed.append(Assumption(key, round(whole - radius, 9), "mm"))
    return whole - radius


def _checked(number: int, link: Cylinder, file: EngineFile, faults: Faults) -> Cylinder:
    """The link, evened out if the layout asks for that."""
    if not (linkage := link.linkage):
        return link
    key, radius = _knuckle_key(number, file), linkage.knuckle.radius
    if file.crank and file.crank.pin_diameter and radius <= file.crank.pin_diameter / 2:
        faults.add(
            Finding(
                "knuckle-inside-pin",
                "{key} = {radius} lies inside the crankpin of {pin_diameter}",
                "make it larger, or check its unit",
                keys=[key],
                key=key,
                radius=mm(radius),
                pin_diameter=mm(file.crank.pin_diameter),
            )
        )
    if linkage.shortest_rod > link.rod_length:
        faults.add(
            Finding(
                "link-too-short",
                "cylinder {number}'s link of {rod_length} is too short to follow its knuckle",
                "give more than {least:.4g}, or check {key} and its angle",
                number=number,
                rod_length=mm(link.rod_length),
                least=at_least(linkage.shortest_rod),
                key=key,
            )
        )
    elif file.layout and (evener := _EVENERS.get(file.layout.knuckles or "")):
        if evened := evener(linkage):
            return replace(link, knuckle=evened.knuckle)
        faults.add(
            Finding(
                "no-even-knuckle",
                "layout.knuckles = {knuckles!r}: no knuckle does that with a link of {rod_length}",
                "Leave link_length out, or take knuckles = 'regular'",
                keys=["layout.knuckles"],
                knuckles=file.layout.knuckles,
                rod_length=mm(link.rod_length),
            )
        )
    return link


def _knuckle_key(number: int, file: EngineFile) -> str:
    return "layout.knuckle_radius" if file.layout else f"cylinder[{number}].knuckle_radius"


def _not_its_own(number: int, key: str, value: float, masters: float) -> Finding:
    return Finding(
        "link-has-own-figure",
        "cylinder[{number}].{key} = {value:g}: a link rod has its master's, {masters:g}",
        "Leave it out",
        keys=[f"cylinder[{number}].{key}"],
        number=number,
        key=key,
        value=value,
        masters=masters,
    )
