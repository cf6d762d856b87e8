"""The tables of a correction plan."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from cwgen.report.table import Cell, Column, Display, Table
from cwgen.report.tables.bench_tables import left_alone
from cwgen.report.tables.check_tables import plane_table
from cwgen.shop.drills import drill_in_words, drill_name

if TYPE_CHECKING:
    from cwgen.shop.correction import Correction

_WEIGHT = ("weight", ("z", "mm"))
_POINT = "Depth is to the point of a 118° drill."
_SEE = "See first that your weights have metal at each place, with a wall round it."
_PLACE = (*_WEIGHT, ("angle", "°"), ("radius", "mm"))


def correction(plan: "Correction", display: Display, numbered: bool = False) -> list[Table]:
    """`numbered` gives each hole and slug the number that it has in the 3D view."""

    def table(title: str, columns: Sequence[Column], rows: Mapping[int, Sequence[Cell]], note: str) -> Table:
        if numbered:
            return Table(title, ["no.", *columns], [[n, *row] for n, row in rows.items()], note if rows else "")
        return Table(title, columns, list(rows.values()), note if rows else "")

    def size(diameter: float) -> Cell:
        return (drill_name if display.units == "inch" else drill_in_words)(diameter) or diameter

    turnings = [(t.counterweight, t.z_mm, t.from_radius_mm, t.to_radius_mm, -t.mass_g) for t in plan.turnings]
    slugs = {
        number: (s.counterweight, s.z_mm, s.angle_deg, s.radius_mm, size(s.diameter_mm), s.length_mm, s.mass_g)
        for number, s in enumerate(plan.slugs, 1)
    }
    deepened, axial, radial = (dict[int, Sequence[Cell]]() for _ in range(3))
    for number, hole in enumerate(plan.holes, 1):
        place, bit, removed = (hole.counterweight, hole.z_mm, hole.angle_deg), size(hole.bit_mm), -hole.mass_g
        if hole.old_depth_mm:
            deepened[number] = (*place, hole.radius_mm, bit, hole.old_depth_mm, hole.depth_mm, removed)
        elif hole.direction == "axial":
            axial[number] = (*place, hole.radius_mm, bit, "through" if hole.through else hole.depth_mm, removed)
        else:
            radial[number] = (*place, bit, hole.depth_mm, removed)
    slug = (*_PLACE, ("Ø", "mm"), ("length", "mm"), ("adds", "g"))
    depths = (("bit", "mm"), ("from depth", "mm"), ("to depth", "mm"), ("removes", "g"))
    drilled, check = (("bit", "mm"), ("depth", "mm"), ("removes", "g")), _check_first(plan)
    point = f"{_POINT} {check}".strip()
    through = all(hole.through for hole in plan.holes if hole.direction == "axial")
    return [
        *([left_alone(plan.card)] if plan.card else []),
        Table("Turn down", (*_WEIGHT, ("from radius", "mm"), ("to radius", "mm"), ("removes", "g")), turnings),
        table("Fit heavy metal, along the axis", slug, slugs, _slug_note(plan, display)),
        table("Deepen old holes", (*_PLACE, *depths), deepened, _POINT),
        table("Drill along the axis, into the face at z", (*_PLACE, *drilled), axial, check if through else point),
        table("Drill radially into the rim", (*_WEIGHT, ("angle", "°"), *drilled), radial, point),
        _added(plan),
        _outcome(plan, display),
    ]


def _slug_note(plan: "Correction", display: Display) -> str:
    if not plan.slugs:
        return ""
    density = display.quantity(plan.slugs[0].density_kg_m3, "kg/m³")
    note = f"The slugs are of {density}. Each adds its own mass, less that of the metal which is drilled out."
    return f"{note} {_SEE}" if plan.on_stand_in else note


def _check_first(plan: "Correction") -> str:
    if _is_assumed(plan, "weights"):
        return (
            "Check each place on your crank first: if no weight stands at a hole's angle, --method heavy-metal works "
            "from the other side."
        )
    if _is_assumed(plan, "span"):
        return "Check each place on your part first: if there is no metal at one, give the weight's --span."
    return ""


def _added(plan: "Correction") -> Table:
    columns: list[Column] = ["plane", ("z", "mm"), ("angle", "°"), ("radius", "mm"), ("adds", "g")]
    rows: list[list[Cell]] = [[w.plane, w.z_mm, w.angle_deg, w.radius_mm, w.mass_g] for w in plan.weights]
    note = "The radius is that of the piece's middle. Its weld, or a new bolt, counts in its mass."
    if any(weight.washers for weight in plan.weights):
        columns.append("washers")
        rows = [[*row, weight.washers] for row, weight in zip(rows, plan.weights, strict=True)]
        note = "See that each bolt keeps enough thread; a longer one counts as weight too."
    return Table("Add weight", columns, rows, note if rows else "")


def _outcome(plan: "Correction", display: Display) -> Table:
    limits = " and ".join(dict.fromkeys(display.quantity(limit, "g·mm") for limit in plan.limits_g_mm))
    where = "" if len(plan.before) == 1 else " in the two planes" if " and " in limits else " in each plane"
    outcome = (
        "THE PLAN MISSES" if not plan.passed else "The plan reaches" if plan.method else "Nothing to do: it is within"
    )
    after = {"predicted": plan.after, "measured": plan.measured}
    if plan.on_stand_in:
        after = {"predicted": plan.measured}
    own = " For a tolerance of your own, give --limit." if _is_assumed(plan, "limit") else ""
    stages = {"before": plan.before} | (after if plan.method else {})
    table = plane_table(stages, f"{outcome} the tolerance of {limits}{where}.{own}")
    return table if plan.before[1:] else replace(table, title="Static unbalance")


def _is_assumed(plan: "Correction", key: str) -> bool:
    return any(assumption.key == key for assumption in plan.assumed)
