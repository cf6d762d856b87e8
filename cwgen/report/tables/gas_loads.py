"""Bearing loads with gas: their tables, polar diagrams and curves against speed."""

from collections.abc import Iterator, Sequence
from dataclasses import astuple

import numpy as np

from cwgen.dynamics.gas_loads import LoadsWithGas
from cwgen.dynamics.unbalance import Complexes
from cwgen.report.documents.document import Section
from cwgen.report.documents.plots import AFTER, THIRD, Plot, Plotter, Series
from cwgen.report.table import Display, Table


def tables(loads: LoadsWithGas | None) -> list[Table]:
    if loads is None:
        return []
    sizes = (("peak", "N"), ("mean", "N"))
    mains = [(number, main.z_mm, main.peak_N, main.mean_N) for number, main in enumerate(loads.mains, 1)]
    ends = [astuple(end) for end in loads.big_ends]
    some = (*loads.against_speed[:-2:3], loads.against_speed[-1])
    rows = [(round(speed), *figures) for speed, *figures in map(astuple, some)]
    by_speed = ("rpm", ("main: peak", "N"), ("mean", "N"), ("big end: peak", "N"), ("mean", "N"))
    return [
        Table("Main bearings, with gas", ("main", ("z", "mm"), *sizes), mains),
        Table("Big ends, with gas", ("cylinder", *sizes, ("compression", "N"), ("tension", "N")), ends),
        Table("Highest loads against speed", by_speed, rows, "The gas pressures are the same at every speed."),
    ]


def section(loads: LoadsWithGas, display: Display) -> Section:
    peaks = (display.quantity(peak, "N") for peak in (loads.main_peak_N, loads.big_end_peak_N))
    return Section(
        "Bearing loads with gas",
        tables(loads),
        plots=list(_plots(loads, Plotter(display))),
        summary="mains up to {}, big ends up to {}".format(*peaks),
    )


def _plots(loads: LoadsWithGas, plotter: Plotter) -> Iterator[Plot]:
    mains = _loops("main", loads.main_load_N, [main.peak_N for main in loads.mains])
    ends = _loops("cylinder", loads.big_end_load_N, [end.peak_N for end in loads.big_ends])
    yield plotter.plot(
        "Mains with gas, polar, on the block", ("horizontal", "N"), ("vertical", "N"), mains, square=True
    )
    along = ("toward the small end", "N")
    yield plotter.plot("Big ends with gas, polar, on the rod", ("across the rod", "N"), along, ends, square=True)
    speeds = [at.speed_rpm for at in loads.against_speed]
    lines = [
        (f"{name} {size}", speeds, [getattr(at, f"{field}_{size}_N") for at in loads.against_speed], colour, style)
        for name, field, colour in (("main", "main", AFTER), ("big end", "big_end", THIRD))
        for size, style in (("peak", "line"), ("mean", "dash"))
    ]
    yield plotter.plot("Highest loads against speed", ("speed", "rpm"), ("load", "N"), lines)


def _loops(noun: str, rows: Complexes, peaks: Sequence[float]) -> list[Series]:
    """A closed curve for each row. Like cylinders trace the same one at different times, and share it."""
    numbers: dict[str, list[int]] = {}
    for number, (row, peak) in enumerate(zip(rows, peaks, strict=True), 1):
        numbers.setdefault(f"{peak:.4g} {np.round(row.mean() / max(peaks), 3) + 0j}", []).append(number)
    closed = np.hstack([rows, rows[:, :1]])
    return [
        (f"{noun} {', '.join(map(str, alike))}", closed[alike[0] - 1].imag, closed[alike[0] - 1].real, None, "line")
        for alike in numbers.values()
    ]
