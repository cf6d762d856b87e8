"""The plots of a search."""

from collections.abc import Iterator, Sequence

from cwgen.explore.placements import Placement, Placements, TradeOff
from cwgen.explore.schemes import Schemes
from cwgen.explore.sweeps.search import Sweep
from cwgen.report.documents.plots import AFTER, THIRD, Plot, Plotter, Series
from cwgen.report.table import joined
from cwgen.report.tables.search_tables import Search, unit_of

_LOAD = ("peak bearing load", "N")
_PRICES = {  # of a low bearing load
    "mass_kg": ("crank mass", "kg"),
    "polar_inertia_kg_mm2": ("polar inertia", "kg·mm²"),
    "first_frequency_Hz": ("first torsional frequency", "Hz"),
    "min_film_um": ("mains' least film", "µm"),
    "fatigue_safety": ("fatigue safety", ""),
}


def search_plots(found: Search, plotter: Plotter) -> Iterator[Plot]:
    if isinstance(found, Schemes):
        return _schemes(found, plotter)
    return _sweep(found, plotter) if isinstance(found, Sweep) else _placements(found, plotter)


def _schemes(found: Schemes, plotter: Plotter) -> Iterator[Plot]:
    names = [joined(scheme.throws_deg) for scheme in found.schemes]
    first = ("order 1, × mRω²a", names, [s.first_moment_mRw2a for s in found.schemes], AFTER, "bar")
    second = ("order 2, × mRω²λa", names, [s.second_moment_mRw2la for s in found.schemes], THIRD, "bar")
    yield plotter.plot("Free moments", ("throws", "°"), ("peak moment", ""), [first, second])


def _sweep(found: Sweep, plotter: Plotter) -> Iterator[Plot]:
    across, best = (found.figure, unit_of(found)), next(p for p in found.points if p.best)
    felt = [("vibration", "mm/s", "velocity_mm_s"), ("mounts' force", "N", "mount_force_N")]
    scores = felt if found.speeds_rpm else [(f"score for {found.goal}", "", "score")]
    for label, unit, key in (
        *(score for score in scores if getattr(best, score[2]) is not None),
        ("peak force", "N", "peak_force_N"),
        ("peak moment", "N·m", "peak_moment_Nm"),
        ("firing spread", "°", "firing_spread_deg"),
    ):
        curve = [round(getattr(point, key), 6) for point in found.points]
        if key != "score" and not any(curve):
            continue
        line = (label, [point.value for point in found.points], curve, AFTER, "line")
        dot = ("best", [best.value], [round(getattr(best, key), 6)], THIRD, "dots")
        yield plotter.plot(label.capitalize(), across, (label, unit), [line, dot])


def _placements(found: Placements | TradeOff, plotter: Plotter) -> Iterator[Plot]:
    points = sorted(found.points, key=lambda point: point.mass_kg) if isinstance(found, TradeOff) else found.placements
    for key, (label, unit) in _PRICES.items():
        figures = {getattr(point, key) for point in points}
        if None in figures or (key == "fatigue_safety" and len(figures) == 1):
            continue
        if isinstance(found, TradeOff):
            series = [_series("lightest for the load", points, key, AFTER, "path")]
        else:
            counts = sorted({len(point.webs) for point in points})
            series = [_series(f"{n} webs", [p for p in points if len(p.webs) == n], key, None, "dots") for n in counts]
        yield plotter.plot(f"{label.capitalize()} against bearing load", (label, unit), _LOAD, series)


def _series(name: str, points: Sequence[Placement], key: str, colour: str | None, style: str) -> Series:
    loads, webs = [point.bearing_peak_N for point in points], [joined(point.webs, " ") for point in points]
    return name, [getattr(point, key) for point in points], loads, colour, style, webs
