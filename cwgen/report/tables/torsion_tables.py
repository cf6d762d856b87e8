"""The tables of `cwgen torsion`."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np

from cwgen.report.table import Cell, Column, Display, Table, joined
from cwgen.verdict.torsion import CriticalSpeed, Torsion, TwistResponse

SHAPES_SHOWN = 3


def in_brief(result: Torsion, display: Display) -> list[Table]:
    lowest = 1 if result.modes[0].ring is None else 2  # a rubber damper splits the first mode in two
    met = [critical for critical in result.critical_speeds if critical.in_range]
    speeds = critical_speeds(result, [c for c in met if c.mode <= lowest or c.major is not False])
    if len(speeds.rows) < len(met):
        speeds = replace(speeds, note=f"{speeds.note} The minor orders of higher modes are in --report.")
    return [chain(result, display), speeds, *([peaks(result, result.response, display)] if result.response else [])]


def as_data(result: Torsion) -> Table:
    """For CSV: the response against speed, or without one the critical speeds."""
    if not (response := result.response):
        return critical_speeds(result, result.critical_speeds)
    columns: list[Column] = [("speed", "rpm"), ("twist", "°")]
    series = [response.speed_rpm, response.twist_deg]
    for label, unit, rows in (("torque", "N·m", response.torque_Nm), ("stress", "MPa", response.shear_stress_MPa)):
        if rows is not None:
            columns += [(f"{label}, {shaft}", unit) for shaft in shaft_names(result)]
            series += list(rows)
    return Table(result.name, columns, np.column_stack(series).tolist())


def chain(result: Torsion, display: Display) -> Table:
    """The discs and shafts, with the lowest modes' shapes beside them."""
    modes, damper = result.modes[:SHAPES_SHOWN], result.damper
    rows: list[Sequence[Cell]] = [
        (d.name, joined(d.cylinders, " "), d.inertia_kg_mm2, d.stiffness_Nm_rad, *(_swing(m.shape[i]) for m in modes))
        for i, d in enumerate(result.discs)
    ]
    listed = ", ".join(display.number(mode.frequency_Hz, "Hz") for mode in result.modes)
    note = f"Natural frequencies: {listed} Hz."
    if damper:
        rows.insert(
            0, ("damper ring", "", damper.inertia_kg_mm2, damper.stiffness_Nm_rad, *(_swing(m.ring) for m in modes))
        )
        note += f" Without the damper the first is {display.quantity(damper.frequency_without_Hz, 'Hz')}."
    columns = ("", "cylinders", ("inertia", "kg·mm²"), ("stiffness to the next", "N·m/rad"))
    return Table(
        f"{result.name}: chain and mode shapes", (*columns, *(f"mode {n + 1}" for n in range(len(modes)))), rows, note
    )


def critical_speeds(result: Torsion, listed: Sequence[CriticalSpeed]) -> Table:
    rows = [(c.mode, c.order, c.speed_rpm, _swing(c.vector_sum), _remark(c)) for c in listed]
    note = f"The running range is {result.min_speed_rpm:.0f} to {result.max_speed_rpm:.0f} rpm"
    if not any(critical.in_range for critical in result.critical_speeds):
        note += f", and no order up to {result.orders[-1]:g} meets a natural frequency within it"
    note += f". Major orders: {joined(result.major_orders, ', ')}." if result.major_orders else "."
    return Table("Critical speeds", ("mode", "order", ("speed", "rpm"), "vector sum", "kind"), rows, note)


def peaks(result: Torsion, response: TwistResponse, display: Display) -> Table:
    stresses = response.shear_stress_MPa
    rows = [
        (shaft, response.speed_rpm[row.argmax()], row.max(), None if stresses is None else stresses[index].max())
        for index, (shaft, row) in enumerate(zip(shaft_names(result), response.torque_Nm, strict=True))
    ]
    note = f"{largest_twist(response, display)} Stress is nominal: fillets and oil holes raise it."
    if stresses is None:
        note = f"{largest_twist(response, display)} For stress, give torsion.diameters."
    columns = ("shaft", ("at", "rpm"), ("torque ±", "N·m"), ("shear stress ±", "MPa"))
    return Table("Largest vibration within the running range", columns, rows, note)


def largest_twist(response: TwistResponse, display: Display) -> str:
    at = int(response.twist_deg.argmax())
    order = max(response.twist_by_order_deg, key=lambda order: response.twist_by_order_deg[order][at])
    twist, speed = f"±{response.twist_deg[at]:.3g}°", display.quantity(response.speed_rpm[at], "rpm")
    return f"End to end it twists by up to {twist}, at {speed}, where order {order:g} is the largest."


def shaft_names(result: Torsion) -> list[str]:
    return [f"{a.name} to {b.name}" for a, b in pairwise(result.discs)]


def _remark(critical: CriticalSpeed) -> str:
    remarks = ["major"] if critical.major else []
    if not critical.in_range:
        remarks.append("out of range")
    return ", ".join(remarks)


def _swing(share: float | None) -> float | None:
    return None if share is None else round(share, 3)
