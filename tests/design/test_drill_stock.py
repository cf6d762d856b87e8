import math
from pathlib import Path

import numpy as np
import pytest
from scipy.optimize import lsq_linear, nnls

import cwgen
from cwgen.design.stock.drill_stock import drill_stock
from cwgen.design.stock.rims import DrillableRim
from cwgen.design.stock.tolerances import errors_of
from cwgen.dynamics.unbalance import Unbalances
from cwgen.records import source_of
from tests.support.engines import engine, plain_single

PLANES = (0.0, 300.0)
STOCK = {"counterweights.drill_stock": True}
STORED = Path(__file__).parents[1] / "stored" / "engines-1"


def stocked(source):
    balance = cwgen.balance_engine(source)
    return balance, drill_stock(source_of(balance))


def share_drilled(balance, excess, holes, solve, cranks):
    """Draws each error on its own, and seeks hole depths that leave neither force nor couple."""
    errors = errors_of(source_of(balance)).in_planes(PLANES)
    made = np.random.default_rng(3).standard_normal((cranks, len(errors))) @ errors + excess.in_planes(*PLANES)
    effects = np.array([Unbalances.at(z, hole).in_planes(*PLANES) for z, hole in holes]).view(float).T
    return np.mean([solve(effects, crank.view(float)) < 1e-6 for crank in made])


def share_within_the_spans(balance, stock, scale=1.0):
    """With holes of any size, at the very edges of the chosen weights."""
    weights = [w for w in balance.counterweights if w.number in stock.numbers]
    edges = [
        (w.z_mm, np.exp(1j * math.radians(w.centre_line_deg + side * w.sector_angle_deg / 2)))
        for w in weights
        for side in (-1, 0, 1)
    ]
    return share_drilled(balance, stock.excess * scale, edges, lambda a, b: nnls(a, b)[1], 5000)


@pytest.mark.parametrize(
    ("template", "changes"),
    [
        ("single", {}),
        ("inline-6", {}),
        ("v4-air-motor-paper", {}),
        ("v8-90", {"crank.style": "forged"}),
        ("v8-90", {"counterweights.attachment": "bolted"}),
        ("twin-180", {"crank.style": "full-circle"}),
    ],
)
def test_holes_of_limited_depth_correct_99_percent_of_the_cranks_left_heavy(template, changes):
    balance = cwgen.balance_engine(cwgen.load_engine(STORED / f"{template}.toml", changes | STOCK))
    design = source_of(balance)
    holes = [(w.z, hole) for w in design.counterweights if w.z in design.excess.z for hole in DrillableRim(w).holes]

    def left(effects, crank):
        return np.linalg.norm(lsq_linear(effects, crank, (0, 1), method="bvls").fun)

    assert share_drilled(balance, design.left_over, holes, left, 2000) >= 0.99


def test_scatter_counts_the_stock_against_the_grade_but_not_as_a_departure():
    exact, heavy = (
        cwgen.simulate_scatter(plain_single(tolerance={"rotating_mass": "3 g"}, counterweights=keys), limit=40)
        for keys in ({}, {"drill_stock": True})
    )
    assert heavy.static.p95_g_mm == pytest.approx(exact.static.p95_g_mm)
    assert exact.share_within == pytest.approx(math.erf(40 / 21.5 / 2**0.5), abs=0.005)
    assert 0.23 < heavy.share_within < 0.33  # the limit of 1.86 σ lies 0.47 to 0.72 σ below the stock


def test_the_stock_is_not_wasteful():
    balance, stock = stocked(plain_single())
    assert share_within_the_spans(balance, stock, 0.5) < 0.97 < 0.99 <= share_within_the_spans(balance, stock)


def test_a_lengthwise_error_needs_its_own_quantile():
    """Both weights carry half of the one error, so both are too light on the same cranks."""
    _, stock = stocked(plain_single(tolerance={"rotating_mass": "3 g"}))
    assert 2.326 < abs(stock.excess.static()) / (0.001 * 43) < 2.576  # from 99% to 99.5%


def test_a_sideways_error_needs_stock_too_and_more_on_a_narrow_weight():
    excess = {}
    for angle in (60, 120):
        weights = {"planes": [-30, 30], "sector_angle": angle, "r1": 80}
        balance, stock = stocked(engine(counterweights=weights, tolerance={"pin_angle": 0.3}))
        excess[angle], sideways = abs(stock.excess.static()), (0.42 + 0.55 / 2) * 43 * math.radians(0.1)
        assert excess[angle] > 2.576 * sideways / math.tan(math.radians(angle / 2))
        assert share_within_the_spans(balance, stock, 0) < 0.01
        assert share_within_the_spans(balance, stock) >= 0.99
    assert excess[60] > 2 * excess[120]


def test_a_lone_weight_takes_the_static_error():
    _, stock = stocked(engine(counterweights={"planes": [0]}, tolerance={"rotating_mass": "3 g"}))
    assert stock.numbers == (1,)
    assert 2.326 < -stock.excess.static().real / (0.001 * 43) < 2.576


def test_exact_parts_need_no_stock():
    assert not stocked(plain_single(tolerance={}))[1].excess.vector.any()


def test_holes_keep_clear_of_slugs():
    single = plain_single(counterweights={"r1": 66}, heavy_metal={"diameters": [12, 16, 20], "min_wall": 3})
    balance = cwgen.balance_engine(single)
    slugs, holes = balance.counterweights[0].slugs, DrillableRim(source_of(balance).counterweights[0]).holes
    assert slugs
    assert len(holes)
    for hole in holes:
        along = np.linspace(0.88, 1) * 66 * hole / abs(hole)
        assert all(np.abs(along - complex(s.x_mm, s.y_mm)).min() > s.diameter_mm / 2 + 4 for s in slugs)


def test_errors_beyond_the_rims_are_refused_with_their_cause():
    with pytest.raises(cwgen.DesignError, match=r"Tighten tolerance\.eccentricity"):
        stocked(plain_single(tolerance={"eccentricity": 3, "r1": 0.1}))
