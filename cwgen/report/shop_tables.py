"""The tables of what is weighed and measured: sectors, bobweights, proofs, checks and corrections."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING

from cwgen.geometry.sector import Sector
from cwgen.report.table import Cell, Column, Display, Quantity, Table, joined
from cwgen.study.bobweight import BobweightCard
from cwgen.verify.proof import Proof
from cwgen.verify.properties import PlaneUnbalance

if TYPE_CHECKING:
    from cwgen.shop import Correction
    from cwgen.verify.check import ModelCheck


def sector(found: Sector) -> Table:
    figures = {
        "r1": Quantity(found.r1_mm, "mm"),
        "r2": Quantity(found.r2_mm, "mm"),
        "width": Quantity(found.width_mm, "mm"),
        "sector_angle": Quantity(found.sector_angle_deg, "°"),
        "density": Quantity(found.density_kg_m3, "kg/m³"),
        "mass": Quantity(found.mass_kg, "kg"),
        "centroid radius": Quantity(found.centroid_radius_mm, "mm"),
        "unbalance": Quantity(found.unbalance_kg_mm, "kg·mm"),
        "polar inertia": Quantity(found.polar_inertia_kg_mm2, "kg·mm²"),
    }
    return Table.of_pairs(
        "Sector", [(key + " (solved)" * (key == found.solved), cell) for key, cell in figures.items()]
    )


def bobweights(card: BobweightCard) -> list[Table]:
    parts = [
        (line.part.replace("_", " "), line.each_g, 100 * line.share, line.each_g * line.share) for line in card.parts
    ]
    exact = () if card.exact else (("exact", "g"), ("turned by", "°"))
    pins = [
        (
            joined(p.cylinders, " "),
            p.z_mm,
            p.angle_deg,
            p.rotating_g,
            p.reciprocating_g,
            p.bobweight_g,
            p.exact_g,
            p.exact_turn_deg,
        )
        for p in card.pins
    ]
    columns: Sequence[Column] = (
        "cylinders",
        ("z", "mm"),
        ("pin", "°"),
        ("rotating", "g"),
        ("reciprocating", "g"),
        ("bobweight", "g"),
        *exact,
    )
    return [
        Table("Parts of one cylinder", ("part", ("weighed", "g"), "% counted", ("counts as", "g")), parts),
        Table(f"Bobweights at {100 * card.balance_factor:.4g}%", columns, [pin[: len(columns)] for pin in pins]),
    ]


def grade(found: float | None) -> str:
    return f"G {found:g}" if found else "beyond G 4000"


def proofs_in_brief(proofs: Sequence[Proof]) -> Table:
    rows: list[Sequence[Cell]] = [
        (
            p.part,
            p.kernel.mass_kg,
            p.mesh.mass_kg,
            *(plane.unbalance_g_mm for plane in p.residual),
            grade(p.grade),
            _result(p.passed),
        )
        for p in proofs
    ]
    columns = ("", ("STEP", "kg"), ("mesh", "kg"), ("residual 1", "g·mm"), ("residual 2", "g·mm"), "ISO grade", "")
    return Table("Verified from the files, with the bobweights on", columns, rows)


def proof_in_full(proof: Proof, display: Display) -> list[Table]:
    exact, kernel, mesh = proof.closed_form, proof.kernel, proof.mesh

    def row(name: str, unit: str, *values: float | None) -> list[Cell]:
        decimals = 0 if max(abs(value or 0) for value in values) * display.scale(unit) > 1e4 else 4
        cells = [v if v is None else f"{round(v * display.scale(unit), decimals) + 0.0:.{decimals}f}" for v in values]
        return [f"{name}, {display.unit(unit)}", *cells]

    rows = [row("mass", "kg", exact.mass_kg, kernel.mass_kg, mesh.mass_kg)]
    rows += [
        row(f"centroid {axis}", "mm", *(p.centroid_mm[i] for p in (exact, kernel, mesh)))
        for i, axis in enumerate("xyz")
    ]
    rows.append(row("polar inertia", "kg·mm²", exact.polar_inertia_kg_mm2, kernel.polar_inertia, mesh.polar_inertia))
    for name, place in (("Ixx", (0, 0)), ("Iyy", (1, 1)), ("Ixy", (0, 1)), ("Ixz", (0, 2)), ("Iyz", (1, 2))):
        rows.append(row(name, "kg·mm²", None, kernel.inertia_kg_mm2[place], mesh.inertia_kg_mm2[place]))
    for own, meshed in zip(proof.residual, proof.mesh_residual, strict=True):
        name = f"residual at z = {display.quantity(own.z_mm, 'mm')}"
        rows.append(row(name, "g·mm", None, own.unbalance_g_mm, meshed.unbalance_g_mm))
    weights = [
        (
            w.number,
            w.closed_form_mass_kg,
            w.mass_kg,
            abs(complex(*w.closed_form_centroid_mm[:2])),
            abs(complex(*w.centroid_mm[:2])),
        )
        for w in proof.counterweights
    ]
    checks = [
        (c.name, _small(c.value, c.limit, c.unit, display), _small(c.limit, 0, c.unit, display), _result(c.passed))
        for c in proof.checks
    ]
    name, note = (
        proof.part.capitalize(),
        "The mesh's residual comes from its flat facets; the STEP's is the one that is judged.",
    )
    return [
        Table(f"{name}: measured three ways", ("", "closed form", "kernel (STEP)", "trimesh (STL)"), rows, note),
        Table(f"{name}: checks", ("", "found", "limit", ""), checks),
        Table(
            f"{name}: each weight",
            (
                "weight",
                ("closed form", "kg"),
                ("in the STEP", "kg"),
                ("centroid, closed form", "mm"),
                ("in the STEP", "mm"),
            ),
            weights,
        ),
    ]


def check(found: "ModelCheck", display: Display) -> list[Table]:
    def both(metric: float, unit: str, angle: float) -> str:
        sizes = (Display(system).quantity(metric, unit) for system in ("metric", "inch"))
        return " = ".join(sizes) + f" at {display.quantity(angle, '°')}" * (metric >= 5e-4)

    outcome = {
        True: "within tolerance",
        False: "OUTSIDE TOLERANCE",
        None: "not judged: give --speed, --engine or --limit",
    }
    reached = found.quality_mm_s
    summary: list[tuple[str, Cell]] = [
        ("mass", Quantity(found.mass_kg, "kg")),
        ("centroid", f"{', '.join(display.number(v, 'mm') for v in found.centroid_mm.tolist())} {display.unit('mm')}"),
        ("polar inertia", Quantity(found.polar_inertia_kg_mm2, "kg·mm²")),
        ("static unbalance", both(found.static_unbalance_g_mm, "g·mm", found.static_angle_deg)),
        ("couple unbalance", both(found.couple_unbalance_g_mm2, "g·mm²", found.couple_angle_deg)),
        ("limit in each plane", None if found.limit_g_mm is None else Quantity(found.limit_g_mm, "g·mm")),
        ("ISO 21940-11", None if reached is None else f"{display.number(reached)} mm/s: {grade(found.grade)}"),
        ("real balance factor", None if found.balance_factor is None else f"{100 * found.balance_factor:.2f}%"),
    ]
    tensor = found.inertia_kg_mm2 * (abs(found.inertia_kg_mm2) > 1e-9 * found.inertia_kg_mm2.max())
    bodies = [(n, body.name, body.density_kg_m3, body.mass_kg) for n, body in enumerate(found.bodies, 1)]
    zero = ", ".join(f"{value:.4g}" for value in found.zero_direction.round(6) + 0.0)
    return [
        Table.of_pairs(f"{found.file}: {outcome[found.passed]}", summary),
        _planes({"heavy spot": found.planes}, f"Angles turn right-handed about the axis, from the direction ({zero})."),
        Table(
            "Inertia about the centroid",
            ("", *((axis, "kg·mm²") for axis in "xyz")),
            [(a, *r) for a, r in zip("xyz", tensor.tolist(), strict=True)],
        ),
        Table("Bodies", ("", "name", ("density", "kg/m³"), ("mass", "kg")), bodies),
    ]


def correction(plan: "Correction", display: Display) -> list[Table]:
    place = ("weight", ("z", "mm"))
    turnings = [(t.counterweight, t.z_mm, t.from_radius_mm, t.to_radius_mm, -t.mass_g) for t in plan.turnings]
    slugs = [
        (s.counterweight, s.z_mm, s.angle_deg, s.radius_mm, s.diameter_mm, s.length_mm, s.mass_g) for s in plan.slugs
    ]
    holes = [(h.counterweight, h.z_mm, h.angle_deg, h.bit_mm, h.depth_mm, -h.mass_g) for h in plan.holes]
    outcome = "The plan reaches" if plan.passed else "THE PLAN MISSES"
    outcome = outcome if turnings or slugs or holes or not plan.passed else "Nothing to do: it is within"
    stages = {"before": plan.before, "predicted": plan.after} | ({"measured": plan.measured} if plan.measured else {})
    return [
        Table("Turn down", (*place, ("from radius", "mm"), ("to radius", "mm"), ("removes", "g")), turnings),
        Table(
            "Fit heavy metal, along the axis",
            (*place, ("angle", "°"), ("radius", "mm"), ("Ø", "mm"), ("length", "mm"), ("adds", "g")),
            slugs,
        ),
        Table(
            "Drill radially into the rim",
            (*place, ("angle", "°"), ("bit", "mm"), ("depth", "mm"), ("removes", "g")),
            holes,
            "Depth is to the point of a 118° drill." * bool(holes),
        ),
        _planes(stages, f"{outcome} the tolerance of {display.quantity(plan.limit_g_mm, 'g·mm')} in each plane."),
    ]


def _planes(stages: Mapping[str, Sequence[PlaneUnbalance]], note: str) -> Table:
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


def _small(value: float, limit: float, unit: str, display: Display) -> str:
    """A check's figure in plain decimals; far below its limit it is simply nil."""
    shown = f"{float(f'{value * display.scale(unit):.2g}'):.9f}".rstrip("0").rstrip(".")
    return "nil" if unit and value < 1e-3 * limit else f"{shown} {display.unit(unit)}".strip()


def _result(passed: bool) -> str:
    return "passed" if passed else "FAILED"
