"""The tables of a balance with trial weights. Masses get four figures, since they are often under a gram."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from cwgen.report.table import Cell, Column, Table

if TYPE_CHECKING:
    from cwgen.shop.trim import Trim, TrimWeight

_PISTONS = (
    "The pistons of a single, and of most twins, shake the meter once a turn too. A weight only moves that from one "
    "direction to the other, so read both along the bore and across it."
)


def trim(result: "Trim") -> list[Table]:
    note = "Each mass is for the radius of its plane's trial weight; at half that radius, double it."
    return [
        _weights("With every trial weight off", result.corrections, result.remove, note),
        _weights("Or, with the trial weights still on", result.with_trials_on, result.remove),
        _holes(result),
        _vibration(result),
    ]


def coefficients(result: "Trim") -> Table:
    rows = [(c.sensor, c.plane, c.size_per_g, c.phase_deg) for c in result.coefficients]
    return Table("Influence of a gram at 0°", ("sensor", "plane", _sized("size", result), ("phase", "°")), rows)


def _weights(title: str, weights: Sequence["TrimWeight"], remove: bool, note: str = "") -> Table:
    angles: list[Column] = [("add at", "°"), ("or remove at", "°")]
    rows = [(w.plane, w.mass_g, w.angle_deg, w.removal_angle_deg) for w in weights]
    if remove:
        angles = [("remove at", "°"), ("or add at", "°")]
        rows = [(plane, mass, removal, addition) for plane, mass, addition, removal in rows]
    return Table(title, ("plane", "mass, g", *angles), rows, note)


def _holes(result: "Trim") -> Table:
    columns: list[Column] = ["plane", ("hole at", "°"), "remove, g" if result.remove else "add, g"]
    rows: list[list[Cell]] = [[w.plane, w.angle_deg, abs(w.mass_g)] for w in result.in_holes]
    if any(weight.washers for weight in result.in_holes):
        columns.append("washers")
        rows = [[*row, weight.washers] for row, weight in zip(rows, result.in_holes, strict=True)]
    return Table("Shared among the holes, with every trial weight off", columns, rows)


def _vibration(result: "Trim") -> Table:
    columns = ("sensor", _sized("first run", result), ("phase", "°"), _sized("predicted", result), ("phase", "°"))
    rows = [
        (before.sensor, before.size, before.phase_deg, after.size, after.phase_deg)
        for before, after in zip(result.before, result.residual, strict=True)
    ]
    notes = ["Check with one more run."]
    if result.misfit:
        notes.insert(0, f"The runs agree with each other within about {result.misfit:.2g}.")
    if len(rows) == 1:
        notes.append(_PISTONS)
    return Table("Vibration", columns, rows, " ".join(notes))


def _sized(label: str, result: "Trim") -> str:
    """The unit is the user's own text, which no choice of units converts."""
    return f"{label}, {result.unit}" if result.unit else label
