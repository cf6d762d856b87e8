"""The report's plots as plain data, in display units. page/report.js draws them."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from cwgen.records import Record
from cwgen.report.table import Display

BEFORE, AFTER, THIRD = "#8a94a0", "#1f6fb5", "#d9822b"
INK = "#1c2530"
Axis = tuple[str, str]  # label and unit
Series = tuple[Any, ...]  # a Trace's fields, in metric units


@dataclass(frozen=True)
class Trace(Record):
    name: str
    x: list[float] | list[str]
    y: list[float]
    colour: str | None
    style: str  # line, dash, dots, cloud, path or bar
    labels: Sequence[str] = ()


@dataclass(frozen=True)
class Plot(Record):
    title: str
    x_title: str
    y_title: str
    traces: tuple[Trace, ...]
    square: bool = False  # a polar diagram: both axes to one scale
    x_step: float | None = None


@dataclass(frozen=True)
class Plotter:
    display: Display

    def plot(
        self, title: str, x: Axis, y: Axis, series: Sequence[Series], square: bool = False, x_step: float | None = None
    ) -> Plot:
        """Each of `series` is (name, xs, ys, colour or None, style), in the metric units that the axes name."""
        traces = tuple(
            Trace(name, self._scaled(xs, x[1]), self._scaled(ys, y[1]), *style) for name, xs, ys, *style in series
        )
        x_title, y_title = (f"{label}, {self.display.unit(unit)}" if unit else label for label, unit in (x, y))
        return Plot(title, x_title, y_title, traces, square, x_step)

    def _scaled(self, values: ArrayLike, unit: str) -> list[Any]:
        array = np.asarray(values)
        if array.dtype.kind == "U":
            return array.tolist()
        return [float(f"{value:.6g}") for value in (array * self.display.scale(unit)).tolist()]
