"""The report of `cwgen scatter`."""

from collections.abc import Iterator

import numpy as np

from cwgen.explore.scatter import Scatter
from cwgen.records import source_of
from cwgen.report.documents.document import Document, Fact, Section
from cwgen.report.documents.plots import AFTER, BEFORE, THIRD, Plot, Plotter
from cwgen.report.table import Display
from cwgen.report.tables import scatter_tables as tables

_DOTS = 600  # cranks in a polar diagram
_LOOKS = (BEFORE, "line"), (AFTER, "line"), (THIRD, "dash")  # the two planes often coincide


def scatter_document(result: Scatter, display: Display) -> Document:
    note = f"The polar diagrams show the first {min(_DOTS, result.samples)} cranks, seen from the nose."
    sections = [
        Section("Scatter", plots=list(_plots(result, Plotter(display))), note=note, unfolded=True),
        Section("Figures", [tables.spreads(result, display), tables.causes(result)], unfolded=True),
    ]
    facts = [
        Fact("static, 95% below", result.static.p95_g_mm, "g·mm"),
        Fact("in a plane, 95% below", max(plane.p95_g_mm for plane in result.planes), "g·mm"),
        Fact("allowed in a plane", min(plane.limit_g_mm for plane in result.planes), "g·mm"),
    ]
    return Document(
        f"{result.name}: scatter", tables.answer(result, display), sections, facts, display.warnings(result.findings)
    )


def _plots(result: Scatter, plotter: Plotter) -> Iterator[Plot]:
    shares, sizes = tables.distribution(result)
    curves = [(kind, own, shares, *look) for kind, own, look in zip(tables.KINDS, sizes.T, _LOOKS, strict=True)]
    yield plotter.plot("Distribution", ("departure from the nominal crank", "g·mm"), ("cranks below it", "%"), curves)
    if result.causes:
        bars = ("share", [c.key for c in result.causes], [100 * c.share for c in result.causes], AFTER, "bar")
        yield plotter.plot("What matters most", ("tolerance", ""), ("of the variance", "%"), [bars])
    sample, circle = source_of(result), np.exp(1j * np.radians(np.arange(0, 361, 5)))
    for kind, plane, made in zip(tables.KINDS[1:], result.planes, (sample.departures + sample.nominal).T, strict=True):
        limit = plane.limit_g_mm * circle
        series = [
            ("cranks", made[:_DOTS].imag, made[:_DOTS].real, AFTER, "cloud"),
            ("allowed", limit.imag, limit.real, THIRD, "line"),
        ]
        yield plotter.plot(
            f"Unbalance in the {kind}", ("horizontal", "g·mm"), ("vertical", "g·mm"), series, square=True
        )
