"""Each search's best, put back in the file, gives what the search promised."""

import numpy as np
import pytest

import cwgen
from tests.support.engines import FIGURES


def v6(numbering="alternating", order="1-6-5-4-3-2", **layout):
    layout = {"type": "v", "cylinders": 6, "bank_angle": 90, "spacing": 116, "numbering": numbering} | layout
    return {"engine": FIGURES | {"firing_order": order}, "layout": layout}


@pytest.mark.parametrize("file", [v6(), v6(order="1-2-3-4-5-6"), v6("by-bank", "1-4-2-5-3-6"), v6(split="even")])
@pytest.mark.parametrize(
    ("figure", "goal"), [("split", "firing"), ("bank_angle", "firing"), ("bank_angle", "first-order")]
)
def test_a_sweeps_best(file, figure, goal):
    found = cwgen.sweep(file, figure, goal=goal, step=30)
    (best,) = (point for point in found.points if point.best)
    balance = cwgen.balance_engine(cwgen.load_engine(file, {found.key: found.best}))
    assert np.ptp(balance.before.firing.intervals_deg) == pytest.approx(best.firing_spread_deg, abs=1e-6)
    assert balance.residual[1].moment.max_Nm == pytest.approx(best.first_moment_Nm, abs=1e-3)
    assert figure != "split" or balance.before.firing.even


def test_a_split_of_the_wrong_sign_draws_a_warning():
    wrong, right = (cwgen.analyze_engine(v6(split=split)) for split in (30, -30))
    assert (wrong.firing.even, right.firing.even, right.warnings) == (False, True, ())
    assert "layout.split = -30 it would fire evenly" in wrong.warnings[0]


def test_the_best_factor():
    found = cwgen.sweep("twin-360", "balance_factor", step=0.25)
    (best,) = (point for point in found.points if point.best)
    balance = cwgen.balance_engine(cwgen.load_engine("twin-360", {found.key: found.best}))
    assert abs(balance.curves(steps=1440).force_N).max() == pytest.approx(best.peak_force_N, rel=0.01)


@pytest.mark.parametrize(("count", "bank_angle", "split"), [(5, None, None), (6, 90, 30), (6, 60, -60), (8, 90, None)])
def test_the_best_scheme(count, bank_angle, split):
    best = cwgen.crank_schemes(count, bank_angle, split=split, top=1).schemes[0]
    layout = {"type": "inline", "cylinders": count, "spacing": 116, "throws": best.throws_deg}
    if bank_angle:
        layout |= {"type": "v", "bank_angle": bank_angle, "split": split or 0, "stagger": 0}
    analysis = cwgen.analyze_engine({"engine": FIGURES | {"firing_order": best.firings[0].order}, "layout": layout})
    assert analysis.firing.intervals_deg == pytest.approx(best.firings[0].intervals_deg)
    assert analysis.reciprocating[1].moment.multiples_mRw2a.max == pytest.approx(best.first_moment_mRw2a, abs=1e-6)


def test_the_best_placement():
    best = cwgen.rank_placements("inline-3").placements[0]
    balance = cwgen.balance_engine(cwgen.load_engine("inline-3", {"counterweights.webs": best.webs}))
    assert balance.passed and balance.crank.mass_kg == pytest.approx(best.mass_kg, rel=5e-3)
