"""The report of `cwgen torsion`."""

from collections.abc import Iterator

import numpy as np

from cwgen.records import source_of
from cwgen.report.documents.document import Document, Fact, Section
from cwgen.report.documents.plots import AFTER, BEFORE, THIRD, Plot, Plotter, Series
from cwgen.report.table import Display, joined
from cwgen.report.tables import torsion_tables as tables
from cwgen.verdict.fatigue.study import REQUIRED_SAFETY, Fatigue
from cwgen.verdict.torsion import MAJOR_CRITICAL, Torsion, TwistResponse

_ORDERS_SHOWN = 4  # beside the whole twist
_MODES_SHOWN = 2  # in the Campbell diagram, where more would squeeze the first into a corner
_INK, _FAINT = "#1c2530", "#d3d9e0"


def torsion_document(result: Torsion, display: Display) -> Document:
    plotter, response, fatigue = Plotter(display), result.response, source_of(result).fatigue()
    sections = [Section("Resonances", plots=list(_resonances(result, plotter)), unfolded=True)]
    findings = result.findings
    if response:
        plots = list(_responses(result, response, plotter))
        peaks = tables.peaks(result, response, display)
        sections.insert(0, Section("Response", [peaks], plots=plots, unfolded=True))
    if fatigue:  # that warning asks for the stress to be checked, and here it is
        findings = tuple(finding for finding in findings if finding.code != MAJOR_CRITICAL)
    sections += [
        Section("Vector sums", plots=list(_vector_sums(result, plotter))),
        Section("Chain", [tables.chain(result, display)], summary=f"{len(result.discs)} discs"),
        Section("Critical speeds", [tables.critical_speeds(result, result.critical_speeds)]),
    ]
    lead = _answer(result, response, fatigue, display) if response else _resonances_alone(result, display)
    facts = list(_facts(result, fatigue, display))
    return Document(f"{result.name}: torsion", lead, sections, facts, display.warnings(findings))


def _answer(result: Torsion, response: TwistResponse, fatigue: Fatigue | None, display: Display) -> str:
    sentences = [_judged(fatigue, bool(result.damper))] if fatigue else []
    sentences.append(tables.largest_twist(response, display))
    if (bare := source_of(result).twist_without_damper()) is not None:
        share = float(response.twist_deg.max()) / bare
        effect = f"cuts that to {share:.0%} of" if share < 1 else "does not help: that is no less than"
        sentences.append(f"The damper {effect} the ±{bare:.3g}° that it would be without one.")
    if not fatigue:
        sentences.append("The limit is the stress in the fillets and oil holes, which a chain of discs does not tell.")
    return " ".join(sentences)


def _judged(fatigue: Fatigue, has_damper: bool) -> str:
    worst = fatigue.stresses[0]
    figures = (
        f"its least safety against fatigue is {worst.safety_factor:.2f}, where {REQUIRED_SAFETY:g} is needed "
        f"({worst.place}, at {worst.speed_rpm:.0f} rpm)."
    )
    if not fatigue.fails:
        return f"The crank stands this vibration: {figures}"
    cure = "Try a heavier damper ring" if has_damper else "Try a damper, with torsion.damper_inertia"
    return f"The crank does not stand its loads with this vibration: {figures} {cure}, or larger fillets and journals."


def _resonances_alone(result: Torsion, display: Display) -> str:
    text = f"The first natural frequency is {display.quantity(result.modes[0].frequency_Hz, 'Hz')}."
    if not any(disc.cylinders for disc in result.discs):
        return text
    majors = sum(bool(c.major and c.in_range) for c in result.critical_speeds)
    text += f" {majors or 'No'} major critical speed{'s lie' if majors > 1 else ' lies'} within the running range."
    if result.damper:
        text += " A damper does not take them away, but makes them weaker."
    return f"{text} Whether the crank stands its vibration follows from [gas] and torsion.damping_ratio."


def _facts(result: Torsion, fatigue: Fatigue | None, display: Display) -> Iterator[Fact]:
    if fatigue:
        worst = fatigue.stresses[0]
        limit = f"the limit is {display.quantity(worst.strength_MPa / REQUIRED_SAFETY, 'MPa')}"
        yield Fact(f"stress in the worst {worst.kind}, ±", worst.stress_MPa, "MPa", limit)
    if response := result.response:
        yield Fact("largest twist, ±", float(response.twist_deg.max()), "°")
        if response.shear_stress_MPa is not None:
            yield Fact("largest nominal shear stress, ±", float(response.shear_stress_MPa.max()), "MPa")
    yield Fact("first natural frequency", result.modes[0].frequency_Hz, "Hz")


def _resonances(result: Torsion, plotter: Plotter) -> Iterator[Plot]:
    yield plotter.plot("Campbell diagram", ("speed", "rpm"), ("frequency", "Hz"), list(_campbell(result)))
    numbers, names = list(range(1, len(result.discs) + 1)), [disc.name for disc in result.discs]
    shapes = [
        (f"mode {n}, {mode.frequency_Hz:.4g} Hz", numbers, mode.shape, colour, "path", names)
        for n, (mode, colour) in enumerate(zip(result.modes, (AFTER, THIRD, BEFORE), strict=False), 1)
    ]
    yield plotter.plot("Mode shapes", ("disc, from the nose", ""), ("relative swing", ""), shapes, x_step=1)


def _vector_sums(result: Torsion, plotter: Plotter) -> Iterator[Plot]:
    for number in sorted({c.mode for c in result.critical_speeds if c.vector_sum is not None})[: tables.SHAPES_SHOWN]:
        sums = [c.vector_sum or 0.0 for c in result.critical_speeds if c.mode == number]
        bars = ("vector sum", [f"{order:g}" for order in result.orders], sums, AFTER, "bar")
        yield plotter.plot(f"Vector sums of mode {number}", ("order", ""), ("vector sum", ""), [bars])


def _campbell(result: Torsion) -> Iterator[Series]:
    """Each family of orders is one curve that runs out and back, so that the legend stays short."""
    low, high, majors = result.min_speed_rpm, result.max_speed_rpm, result.major_orders
    shown = [critical for critical in result.critical_speeds if critical.mode <= _MODES_SHOWN]
    frequencies = [mode.frequency_Hz for mode in result.modes[: shown[-1].mode]]
    minors = tuple(order for order in result.orders if order not in majors)
    named = f"major: {joined(majors[:4], ', ')}"
    if len(majors) > 4:
        named += " …"
    for name, orders, colour in (("orders", minors, _FAINT), (named, majors, THIRD)):
        if orders:
            ends = np.minimum(high, 60 * 1.15 * frequencies[-1] / np.array(orders))
            speeds, each = np.column_stack([0 * ends, ends]).ravel(), np.repeat(orders, 2)
            yield name, speeds, speeds * each / 60, colour, "line", [f"order {order:g}" for order in each]
    for number, (frequency, colour) in enumerate(zip(frequencies, (_INK, BEFORE), strict=False), 1):
        yield f"mode {number}", [low, high], [frequency, frequency], colour, "line"
    if met := [critical for critical in shown if critical.in_range and critical.major is not False]:
        heights, labels = [frequencies[c.mode - 1] for c in met], [f"order {c.order:g}" for c in met]
        yield "major critical" if majors else "critical", [c.speed_rpm for c in met], heights, AFTER, "dots", labels


def _responses(result: Torsion, response: TwistResponse, plotter: Plotter) -> Iterator[Plot]:
    speeds, by_order = response.speed_rpm, response.twist_by_order_deg
    largest = sorted(sorted(by_order, key=lambda order: -by_order[order].max())[:_ORDERS_SHOWN])
    lines: list[Series] = [("all orders", speeds, response.twist_deg, _INK, "line")]
    lines += [(f"order {order:g}", speeds, by_order[order], None, "line") for order in largest]
    yield plotter.plot("Twist, end to end", ("speed", "rpm"), ("amplitude", "°"), lines)
    for title, unit, rows in (
        ("Torque", "N·m", response.torque_Nm),
        ("Shear stress", "MPa", response.shear_stress_MPa),
    ):
        if rows is not None:
            worst = int(rows.max(axis=1).argmax())
            lines = [
                ("the largest of any shaft", speeds, rows.max(axis=0), BEFORE, "line"),
                (tables.shaft_names(result)[worst], speeds, rows[worst], AFTER, "line"),
            ]
            yield plotter.plot(title, ("speed", "rpm"), ("amplitude", unit), lines)
