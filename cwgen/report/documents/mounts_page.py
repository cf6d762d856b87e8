"""The report of `cwgen mounts`."""

from collections.abc import Iterator

from cwgen.report.documents.document import Document, Fact, Section
from cwgen.report.documents.plots import INK, Plot, Plotter, Series
from cwgen.report.table import Display
from cwgen.report.tables import mount_tables as tables
from cwgen.verdict.mounts.study import BlockVibration

_ORDERS_SHOWN = 4  # beside the whole


def mounts_document(result: BlockVibration, display: Display) -> Document:
    running, met = f"at {result.speed_rpm:.0f} rpm", sum(critical.in_range for critical in result.critical_speeds)
    sections = [
        Section("Against speed", plots=list(_against_speed(result, Plotter(display))), unfolded=True),
        Section("Motion by order", [tables.orders_at_points(result)], summary=running),
        Section(
            "Forces by order",
            [tables.on_the_block(result), tables.into_the_frame(result), tables.mounts(result)],
            summary=running,
        ),
        Section("Critical speeds", [tables.critical_speeds(result)], summary=f"{met} in the running range"),
    ]
    lead, warnings = tables.answer(result, display), display.warnings(result.findings)
    first = [tables.modes(result), tables.points(result)]
    return Document(f"{result.name}: mounts", lead, sections, list(_facts(result)), warnings, tables=first)


def _facts(result: BlockVibration) -> Iterator[Fact]:
    running = f"RMS at {result.speed_rpm:.0f} rpm"
    for point in sorted(result.points, key=lambda point: -point.velocity_mm_s)[:3]:
        yield Fact(point.name, point.velocity_mm_s, "mm/s", running)
    if result.frame:
        yield Fact("the mounts' force", result.frame.force_N, "N", running)
        yield Fact("highest mode", result.modes[-1].frequency_Hz, "Hz", result.modes[-1].motion)
    yield Fact(
        "block's mass", result.block.mass_kg, "kg", "estimated" if "block.mass" in result.block.estimated else ""
    )


def _against_speed(result: BlockVibration, plotter: Plotter) -> Iterator[Plot]:
    speeds = result.speeds_rpm
    for name, curve in tables.curves(result):
        highest = {order: own.max() for order, own in curve.orders.items() if own.max() > 0.01 * curve.worst}
        largest = sorted(sorted(highest, key=lambda order: -highest[order])[:_ORDERS_SHOWN], key=float)
        lines: list[Series] = [("all orders", speeds, curve.total, INK, "line")]
        lines += [(f"order {order}", speeds, curve.orders[order], None, "dash") for order in largest]
        label = "force, RMS" if curve.unit == "N" else "velocity, RMS"
        yield plotter.plot(name[0].upper() + name[1:], ("speed", "rpm"), (label, curve.unit), lines)
