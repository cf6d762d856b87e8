"""The tables of a checked model."""

from collections.abc import Mapping, Sequence
from operator import itemgetter
from typing import TYPE_CHECKING

from cwgen.findings import Quantity
from cwgen.measure.properties import PlaneUnbalance
from cwgen.report.table import Cell, Display, Table

if TYPE_CHECKING:
    from cwgen.measure.check import ModelCheck
    from cwgen.measure.features import BodyMass, Features, LeftOut
    from cwgen.measure.importing.imported import ImportedEngine


def grade(found: float | None) -> str:
    return f"G {found:g}" if found else "beyond G 4000"


def check(found: "ModelCheck", display: Display) -> list[Table]:
    def both(metric: float, unit: str, angle: float) -> str:
        sizes = (Display(system).quantity(metric, unit) for system in ("metric", "inch"))
        direction = f" at {display.quantity(angle, '°')}" if metric >= 5e-4 else ""
        return " = ".join(sizes) + direction

    outcome = {
        True: "within tolerance",
        False: "OUTSIDE TOLERANCE",
        None: "not judged: give --speed, --engine or --limit",
    }
    reached, limits = found.quality_mm_s, [display.quantity(limit, "g·mm") for limit in found.limits_g_mm or ()]
    summary: list[tuple[str, Cell]] = [
        ("mass", Quantity(found.mass_kg, "kg")),
        ("centroid", f"{', '.join(display.number(v, 'mm') for v in found.centroid_mm.tolist())} {display.unit('mm')}"),
        ("polar inertia", Quantity(found.polar_inertia_kg_mm2, "kg·mm²")),
        ("static unbalance", both(found.static_unbalance_g_mm, "g·mm", found.static_angle_deg)),
        ("couple unbalance", both(found.couple_unbalance_g_mm2, "g·mm²", found.couple_angle_deg)),
        ("limit of the static unbalance", Quantity(found.static_limit_g_mm, "g·mm"))
        if found.static_limit_g_mm is not None
        else ("limit in each plane", " and ".join(dict.fromkeys(limits)) or None),
        ("ISO 21940-11", None if reached is None else f"{display.number(reached)} mm/s: {grade(found.grade)}"),
        ("real balance factor", None if found.balance_factor is None else f"{100 * found.balance_factor:.2f}%"),
    ]
    tensor = found.inertia_kg_mm2 * (abs(found.inertia_kg_mm2) > 1e-9 * found.inertia_kg_mm2.max())
    zero = ", ".join(f"{value:.4g}" for value in found.zero_direction.round(6) + 0.0)
    title = f"{found.file}: {outcome[found.passed]}"
    if found.guessed:
        title += ", on guessed figures"
        summary.append(("guessed", ", ".join(found.guessed)))
    return [
        Table.of_pairs(title, summary),
        plane_table(
            {"heavy spot": found.planes}, f"Angles turn right-handed about the axis, from the direction ({zero})."
        ),
        Table(
            "Inertia about the centroid",
            ("", *((axis, "kg·mm²") for axis in "xyz")),
            [(a, *r) for a, r in zip("xyz", tensor.tolist(), strict=True)],
        ),
        *_found_tables(found.features, found.bodies, found.left_out),
    ]


def imported(engine: "ImportedEngine") -> list[Table]:
    columns = {
        "z_mm": ("z", "mm"),
        "bank_deg": ("bank", "°"),
        "pin_deg": ("pin", "°"),
        "offset_mm": ("offset", "mm"),
        "bore_mm": ("bore", "mm"),
        "stroke_mm": ("stroke", "mm"),
        "rod_length_mm": ("rod", "mm"),
        "reciprocating_mass_kg": ("reciprocating", "kg"),
        "rotating_mass_kg": ("rotating", "kg"),
    }
    rows = [(n, *(getattr(cylinder, field) for field in columns)) for n, cylinder in enumerate(engine.cylinders, 1)]
    guessed = [label for field, (label, _) in columns.items() if any(field in c.guessed for c in engine.cylinders)]
    note = f"Guessed, and marked so in the file: {', '.join(guessed)}." if guessed else ""
    cylinders = Table(f"{engine.model}: cylinders", ("", *columns.values()), rows, note)
    return [cylinders, *_found_tables(engine.features, engine.bodies, engine.left_out)]


def _found_tables(features: "Features", bodies: Sequence["BodyMass"], left_out: Sequence["LeftOut"]) -> list[Table]:
    journals: list[tuple[Cell, ...]] = [
        *((f"main {n}", m.z_mm, m.diameter_mm, m.length_mm, None, None) for n, m in enumerate(features.mains, 1)),
        *(
            (f"pin {n}", p.z_mm, p.diameter_mm, p.length_mm, p.radius_mm, p.angle_deg)
            for n, p in enumerate(features.pins, 1)
        ),
    ]
    lengths = ((name, "mm") for name in ("z", "diameter", "length", "throw"))
    weighed = [(body.number, body.name, body.role, body.density_kg_m3, body.mass_kg) for body in bodies]
    tables = [
        Table("Journals found", ("", *lengths, ("angle", "°")), sorted(journals, key=itemgetter(1))),
        Table("Bodies counted", ("", "name", "taken as", ("density", "kg/m³"), ("mass", "kg")), weighed),
        Table("Bodies left out", ("", "name", "taken as"), [(body.number, body.name, body.role) for body in left_out]),
    ]
    return [table for table in tables if table.rows]


def plane_table(stages: Mapping[str, Sequence[PlaneUnbalance]], note: str) -> Table:
    rows = [
        (
            name,
            p.z_mm,
            *(Display(system).number(p.unbalance_g_mm, "g·mm") for system in ("metric", "inch")),
            p.angle_deg if p.unbalance_g_mm >= 5e-4 else None,
        )
        for name, planes in stages.items()
        for p in planes
    ]
    return Table("Unbalance in two planes", ("", ("z", "mm"), "g·mm", "oz·in", ("angle", "°")), rows, note)
