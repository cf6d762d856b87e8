"""The tables of a build's proof."""

from collections.abc import Sequence

from cwgen.measure.proof.results import Proof
from cwgen.report.table import Cell, Display, Table
from cwgen.report.tables.check_tables import grade


def proofs_in_brief(proofs: Sequence[Proof]) -> Table:
    rows: list[Sequence[Cell]] = [
        (
            p.part,
            p.kernel.mass_kg,
            p.mesh.mass_kg,
            *(plane.unbalance_g_mm for plane in p.residual),
            grade(p.grade),
            "as designed" if p.passed else "FAILED",
        )
        for p in proofs
    ]
    columns = ("", ("STEP", "kg"), ("mesh", "kg"), ("residual 1", "g·mm"), ("residual 2", "g·mm"), "ISO grade", "")
    note = f"The residual is beyond what the design leaves: {proofs[0].beyond}." if proofs[0].beyond else ""
    return Table("Verified from the files, with the bobweights on", columns, rows, note)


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


def _small(value: float, limit: float, unit: str, display: Display) -> str:
    """A check's figure in plain decimals; far below its limit it is simply nil."""
    shown = f"{float(f'{value * display.scale(unit):.2g}'):.9f}".rstrip("0").rstrip(".")
    return "nil" if unit and value < 1e-3 * limit else f"{shown} {display.unit(unit)}".strip()


def _result(passed: bool) -> str:
    return "passed" if passed else "FAILED"
