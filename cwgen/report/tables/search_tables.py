"""The tables of `cwgen explore`."""

from collections.abc import Sequence

from cwgen.explore.placements import Placement, Placements, TradeOff
from cwgen.explore.schemes import Schemes
from cwgen.explore.sweeps import Sweep
from cwgen.report.table import Cell, Table, joined

Search = Schemes | Sweep | Placements | TradeOff

_PLACEMENT = (
    "weights",
    ("crank mass", "kg"),
    ("of weights", "kg"),
    ("polar inertia", "kg·mm²"),
    ("bearing peak", "N"),
    ("bending", "N·m"),
    ("first frequency", "Hz"),
)


def search_table(found: Search, most: int | None = None) -> Table:
    """`most` shortens a long result for the terminal: so many placements, and a few firing orders."""
    if isinstance(found, Schemes):
        return _schemes(found, 4 if most else None)
    if isinstance(found, Sweep):
        return _sweep(found)
    if isinstance(found, TradeOff):
        note = "The lightest crank is already the kindest to its bearings." * (len(found.points) == 1)
        return Table(f"{found.name}: mass against bearing load", _PLACEMENT, [_figures(p) for p in found.points], note)
    rows: list[Sequence[Cell]] = [
        (rank, " ".join(map(str, p.webs)), *_figures(p)) for rank, p in enumerate(found.placements, 1)
    ]
    note = f"{len(rows)} of {found.tried} placements can balance it."
    if most and len(rows) > most:
        best_of_size = {len(p.webs): index for index, p in reversed(list(enumerate(found.placements)))}
        rows = [row for index, row in enumerate(rows) if index < most or index in best_of_size.values()]
        note += f" Shown: the first {most}, and the best for each number of webs."
    return Table(
        f"{found.name}: placements by {found.ranked_by} ({found.strategy})", ("rank", "webs", *_PLACEMENT), rows, note
    )


def _figures(p: Placement) -> tuple[Cell, ...]:
    masses = p.mass_kg, p.counterweight_mass_kg, p.polar_inertia_kg_mm2
    return p.weights, *masses, p.bearing_peak_N, p.bending_peak_Nm, p.first_frequency_Hz


def _schemes(found: Schemes, most_orders: int | None) -> Table:
    rows = []
    for s in found.schemes:
        listed = s.firings[: most_orders and (most_orders if len(s.firings[0].order) <= 5 else 1)]
        orders = " ".join(joined(firing.order) for firing in listed) + " …" * (len(listed) < len(s.firings))
        intervals = f"even {s.firings[0].intervals_deg[0]:.5g}" if s.even_firing else joined(s.firings[0].intervals_deg)
        shaking = s.first_force_mRw2, s.first_moment_mRw2a, s.second_force_mRw2l, s.second_moment_mRw2la
        rows.append((joined(s.throws_deg), *shaking, s.score, intervals, orders))
    columns = (
        ("throws", "°"),
        ("force 1", "mRω²"),
        ("moment 1", "mRω²a"),
        ("force 2", "mRω²λ"),
        ("moment 2", "mRω²λa"),
    )
    note = "Even firing first, then by score: what counterweights cannot cancel. Intervals: of the first order listed."
    return Table(
        f"The best distinct cranks among {found.scored:,} arrangements",
        (*columns, "score", ("intervals", "°"), "firing orders"),
        rows,
        note,
    )


def _sweep(found: Sweep) -> Table:
    rows = [
        (
            p.value,
            p.peak_force_N,
            p.peak_moment_Nm,
            p.first_force_N,
            p.first_moment_Nm,
            p.firing_spread_deg,
            p.score,
            "best" * p.best,
        )
        for p in found.points
    ]
    shaking = (("peak force", "N"), ("peak moment", "N·m"), ("force 1", "N"), ("moment 1", "N·m"))
    columns = ((found.figure, "°" if found.unit else ""), *shaking, ("firing spread", "°"), "score", "")
    return Table(
        f"{found.name}: {found.figure} for the goal {found.goal}",
        columns,
        rows,
        f"Best: {found.figure} = {found.best:g}.",
    )
