"""The tables of what is fitted to a crank: its pressed pins, and its keys."""

from cwgen.report.table import Column, Display, Table
from cwgen.verdict.balancing import Balance


def press_fits(balance: Balance, display: Display) -> Table:
    columns: tuple[Column, ...] = (
        "pin",
        "web",
        ("wall", "mm"),
        ("pressure", "MPa"),
        ("stress", "MPa"),
        ("to press", "N"),
        ("slips at", "N·m"),
        ("peak torque", "N·m"),
    )
    rows = [
        (f.pin, f.web, f.wall_mm, f.pressure_MPa, f.stress_MPa, f.press_force_N, f.slip_torque_Nm, f.peak_torque_Nm)
        for f in balance.press_fits
    ]
    note = ""
    if rows:
        interference = display.quantity(balance.press_fits[0].interference_mm, "mm")
        note = f"The pins are drawn at nominal size. Make each {interference} larger than its holes."
    return Table("Press fits", columns, rows, note)


def keys(balance: Balance) -> Table:
    columns: tuple[Column, ...] = ("", "in", ("width", "mm"), ("unbalance", "g·mm"), ("angle", "°"), "in the balance")
    rows = [
        (key.kind, key.place, key.width_mm, key.unbalance_g_mm, key.angle_deg, "counted" if key.counted else "left out")
        for key in balance.keys
    ]
    return Table("Keys and dowels", columns, rows)
