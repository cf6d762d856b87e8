"""The report of `cwgen trim`."""

from collections.abc import Iterator

import numpy as np

from cwgen.dynamics.unbalance import polar
from cwgen.records import source_of
from cwgen.report.documents.document import Document, Section
from cwgen.report.documents.plots import AFTER, BEFORE, THIRD, Plot, Plotter, Series
from cwgen.report.table import Display
from cwgen.report.tables import trim_tables as tables
from cwgen.shop.trim import Trim


def trim_document(result: Trim, display: Display) -> Document:
    plotter = Plotter(display)
    plots = [*_weight_plots(result, plotter), *_sensor_plots(result, plotter)]
    sections = [
        Section("Polar diagrams", plots=plots, note="0° is up, and angles rise clockwise.", unfolded=True),
        Section("Influence coefficients", [tables.coefficients(result)]),
    ]
    warnings, shown = display.warnings(result.findings), [table for table in tables.trim(result) if table.rows]
    return Document("Trim balance", _answer(result, display), sections, warnings=warnings, tables=shown)


def _answer(result: Trim, display: Display) -> str:
    steps = []
    for weight in result.corrections:
        angle = weight.removal_angle_deg if result.remove else weight.angle_deg
        plane = f" in plane {weight.plane}" if len(result.corrections) > 1 else ""
        steps.append(f"{weight.mass_g:.4g} g at {display.quantity(angle, '°')}{plane}")
    return f"With every trial weight off, {'remove' if result.remove else 'add'} {' and '.join(steps)}."


def _weight_plots(result: Trim, plotter: Plotter) -> Iterator[Plot]:
    trials = source_of(result).runs.trials
    for weight in result.corrections:
        name, angle = ("remove", weight.removal_angle_deg) if result.remove else ("add", weight.angle_deg)
        series = [
            _spokes("trial weights", [trial.weight for trial in trials if trial.plane + 1 == weight.plane], BEFORE),
            _spokes(name, [polar(weight.mass_g, angle)], AFTER),
            _spokes(
                "in the holes",
                [polar(abs(hole.mass_g), hole.angle_deg) for hole in result.in_holes if hole.plane == weight.plane],
                THIRD,
            ),
        ]
        yield _polar(plotter, f"Weights in plane {weight.plane}", "g", series)


def _sensor_plots(result: Trim, plotter: Plotter) -> Iterator[Plot]:
    """A run without a phase is drawn where the fit puts it."""
    trimmed = source_of(result)
    runs = trimmed.runs
    readings = runs.readings
    if runs.trials:
        expected = np.array([trimmed.influence.readings_with(weights) for weights in runs.weights])
        readings = np.where(runs.phased, readings, np.abs(readings) * np.exp(1j * np.angle(expected)))
    if trimmed.phase_reversed:
        readings = readings.conj()
    for own, after in zip(readings.T.tolist(), result.residual, strict=True):
        series = [_spokes("first run", own[:1], THIRD), _spokes("with a trial weight", own[1:], BEFORE)]
        if after.phase_deg is not None or not after.size:
            series.append(_spokes("predicted", [polar(after.size, after.phase_deg or 0.0)], AFTER))
        yield _polar(plotter, f"Vibration at sensor {after.sensor}", "", series)


def _spokes(name: str, ends: list[complex], colour: str) -> Series:
    path = np.array([point for end in ends for point in (0j, end)])
    return name, path.imag, path.real, colour, "path"


def _polar(plotter: Plotter, title: str, unit: str, series: list[Series]) -> Plot:
    drawn = [each for each in series if len(each[1])]
    return plotter.plot(title, ("toward 90°", unit), ("toward 0°", unit), drawn, square=True)
