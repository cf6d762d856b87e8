"""The tables of a correction plan."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from cwgen.report.table import Cell, Column, Display, Table
from cwgen.report.tables.check_tables import plane_table
from cwgen.shop.drills import inch_fraction

if TYPE_CHECKING:
    from cwgen.shop.correction import Correction

_WEIGHT = ("weight", ("z", "mm"))
_PLACE = (*_WEIGHT, ("angle", "°"), ("radius", "mm"))


def correction(plan: "Correction", display: Display, numbered: bool = False) -> list[Table]:
    """`numbered` gives each hole and slug the number that it has in the 3D view."""

    def table(title: str, columns: Sequence[Column], rows: Mapping[int, Sequence[Cell]], note: str = "") -> Table:
        cells = [[number, *row][not numbered :] for number, row in rows.items()]
        return Table(title, ["no.", *columns][not numbered :], cells, note * bool(rows))

    def size(diameter: float) -> Cell:
        return (display.units == "inch" and inch_fraction(diameter)) or diameter

    turnings = [(t.counterweight, t.z_mm, t.from_radius_mm, t.to_radius_mm, -t.mass_g) for t in plan.turnings]
    slugs = {
        number: (s.counterweight, s.z_mm, s.angle_deg, s.radius_mm, size(s.diameter_mm), s.length_mm, s.mass_g)
        for number, s in enumerate(plan.slugs, 1)
    }
    radial = {
        number: (h.counterweight, h.z_mm, h.angle_deg, size(h.bit_mm), h.depth_mm, -h.mass_g)
        for number, h in enumerate(plan.holes, 1)
        if h.direction == "radial"
    }
    axial = {
        number: (
            h.counterweight,
            h.z_mm,
            h.angle_deg,
            h.radius_mm,
            size(h.bit_mm),
            "through" if h.through else h.depth_mm,
            -h.mass_g,
        )
        for number, h in enumerate(plan.holes, 1)
        if h.direction == "axial"
    }
    drilled, point = (("bit", "mm"), ("depth", "mm"), ("removes", "g")), "Depth is to the point of a 118° drill."
    if _is_assumed(plan, "weights"):
        point += (
            " Check each place on your crank first: if no weight stands at a hole's angle, --method heavy-metal works "
            "from the other side."
        )
    return [
        Table("Turn down", (*_WEIGHT, ("from radius", "mm"), ("to radius", "mm"), ("removes", "g")), turnings),
        table("Fit heavy metal, along the axis", (*_PLACE, ("Ø", "mm"), ("length", "mm"), ("adds", "g")), slugs),
        table("Drill along the axis, into the face at z", (*_PLACE, *drilled), axial, point),
        table("Drill radially into the rim", (*_WEIGHT, ("angle", "°"), *drilled), radial, point),
        _outcome(plan, display),
    ]


def _outcome(plan: "Correction", display: Display) -> Table:
    limits = " and ".join(dict.fromkeys(display.quantity(limit, "g·mm") for limit in plan.limits_g_mm))
    where = "" if len(plan.before) == 1 else " in the two planes" if " and " in limits else " in each plane"
    outcome = (
        "THE PLAN MISSES" if not plan.passed else "The plan reaches" if plan.method else "Nothing to do: it is within"
    )
    after = {"predicted": plan.after, "measured": plan.measured}
    if _is_assumed(plan, "weights"):  # only a stand-in was measured
        after = {"predicted": plan.measured}
    own = " For a tolerance of your own, give --limit." * _is_assumed(plan, "limit")
    stages = {"before": plan.before} | (after if plan.method else {})
    table = plane_table(stages, f"{outcome} the tolerance of {limits}{where}.{own}")
    return table if plan.before[1:] else replace(table, title="Static unbalance")


def _is_assumed(plan: "Correction", key: str) -> bool:
    return any(assumption.key == key for assumption in plan.assumed)
