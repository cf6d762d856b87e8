"""The tables of `cwgen scatter`."""

import numpy as np

from cwgen.dynamics.unbalance import Floats
from cwgen.explore.scatter import Scatter, Spread
from cwgen.findings import Quantity
from cwgen.records import source_of
from cwgen.report.table import Cell, Display, Table

KINDS = ("static", "front plane", "rear plane")
_NEARLY_ALL = 0.99


def answer(result: Scatter, display: Display) -> str:
    allowed = display.quantity(result.planes[0].limit_g_mm, "g·mm")
    tolerance = f"{allowed} a plane" if result.grade is None else f"G {result.grade:g} at {result.speed_rpm:g} rpm"
    text = f"{percent(result.share_within)} of cranks are within {tolerance} before correction."
    if source_of(result).nominal.any():
        text += " That counts the drill stock, which the departures do not."
    text += f" {_advice(result, display)}"
    if result.causes and (cause := result.causes[0]).share:
        text += f" The tolerance that matters most is {cause.key}, with {percent(cause.share)} of the variance."
    return text


def _advice(result: Scatter, display: Display) -> str:
    if result.share_within >= _NEARLY_ALL:
        return "So nearly all can be used as they are machined."
    most = display.quantity(max(plane.p99_g_mm for plane in result.planes), "g·mm")
    if source_of(result).nominal.any():
        return (
            f"That is as meant: balance each one by drilling. In 99% the drilling varies by less than {most} a plane."
        )
    text = "That is normal, since a crank is machined first and balanced afterwards: plan to balance each one."
    return f"{text} 99% need less than {most} in a plane, and counterweights.drill_stock lets drilling alone do it."


def percent(share: float) -> str:
    """Never all or none, unless it is so."""
    return f"{share:.1%}" if 0.0005 <= share < 0.9995 or share in (0, 1) else "<0.1%" if share < 0.5 else ">99.9%"


def spreads(result: Scatter, display: Display) -> Table:
    rows: list[tuple[Cell, ...]] = [(KINDS[0], None, *_figures(result.static), None, None)]
    rows += [
        (kind, plane.z_mm, *_figures(plane), plane.limit_g_mm, percent(plane.share_within))
        for kind, plane in zip(KINDS[1:], result.planes, strict=True)
    ]
    sizes = [(label, "g·mm") for label in ("mean", "median", "95% below", "99% below", "allowed")]
    title = f"{result.name}: departure from the nominal crank, in {result.samples:,} cranks"
    return Table(title, ("", ("z", "mm"), *sizes, "within"), rows, answer(result, display))


def causes(result: Scatter) -> Table:
    rows = [(c.key, Quantity(c.tolerance, c.unit), c.rms_g_mm, percent(c.share)) for c in result.causes]
    return Table("Tolerances", ("", "±", ("alone, rms in a plane", "g·mm"), "of the variance"), rows)


def percentiles(result: Scatter) -> Table:
    shares, sizes = distribution(result)
    columns = (("cranks below", "%"), *((kind, "g·mm") for kind in KINDS))
    return Table(result.name, columns, np.column_stack([shares, sizes]).tolist())


def distribution(result: Scatter) -> tuple[Floats, Floats]:
    """Percentages, and the size of each of KINDS (columns) that so many cranks stay below."""
    departures, shares = source_of(result).departures, np.append(np.arange(100.0), [99.5, 99.9])
    return shares, np.percentile(np.abs(np.column_stack([departures.sum(axis=1), departures])), shares, axis=0)


def _figures(spread: Spread) -> tuple[float, ...]:
    return spread.mean_g_mm, spread.p50_g_mm, spread.p95_g_mm, spread.p99_g_mm
