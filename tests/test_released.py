"""Stored files give the figures and the solids that they gave when released, but for ties and wrong results."""

import json
from types import SimpleNamespace

import numpy as np
import pytest

import cwgen
from tests.support.engines import vector
from tests.support.released import STORED, balance_figures, solid_figures, stored_engine

PINNED = {
    (release, name): figures
    for release in (1, 2)
    for name, figures in json.loads((STORED / f"figures-{release}.json").read_text(encoding="utf-8")).items()
}
TIED = [(1, name) for name in ("inline-4", "v10", "v8-90")]
"""Many sets of weights give these the same least bearing load, and in the first release rounding error chose."""
NEARLY_TIED = [(2, name) for name in ("boxer-4", "v6-60", "v8-90")]
"""Their least bearing load is so flat that rounding error moves the weights in the fifth figure."""
WOULD_BREAK = [(1, f"{name}:r2 solved") for name in ("v-twin-90", "inline-3")]
"""Thin rings, which the first release passed."""
UNCHANGED = [case for case in PINNED if case not in TIED + NEARLY_TIED + WOULD_BREAK]


def stored(case, changes=None):
    release, name = case
    return stored_engine(name, changes, release)


def differences(then, now, path=""):
    """Where a pinned figure is missing or has moved; new fields are free."""
    if isinstance(then, dict):
        return [found for key in then for found in differences(then[key], now.get(key), f"{path}.{key}")]
    if isinstance(then, list):
        return [
            found for n, pair in enumerate(zip(then, now, strict=True)) for found in differences(*pair, f"{path}.{n}")
        ]
    if isinstance(then, float) and now is not None:
        turns = 360 * round((now - then) / 360) if path.endswith("_deg") else 0
        return [] if now - turns == pytest.approx(then, rel=1e-5, abs=1e-4) else [(path, then, now)]
    return [] if then == now else [(path, then, now)]


@pytest.mark.parametrize("case", UNCHANGED, ids=str)
def test_a_stored_file_gives_the_same_figures(case):
    assert differences(PINNED[case]["balance"], balance_figures(cwgen.balance_engine(stored(case)))) == []


@pytest.mark.parametrize("case", WOULD_BREAK, ids=str)
def test_a_stored_file_that_would_break_is_refused_but_still_analysed(case):
    with pytest.raises(cwgen.DesignError, match="stress"):
        cwgen.balance_engine(stored(case))
    assert cwgen.analyze_engine(stored(case)).cylinders


@pytest.mark.parametrize("case", TIED, ids=str)
def test_a_tie_keeps_its_bearing_load_and_goes_to_squares_no_larger(case):
    then, now = PINNED[case]["balance"], cwgen.balance_engine(stored(case))
    assert now.bearings.peak_N == pytest.approx(then["bearings"]["peak_N"], rel=1e-6)
    squares = sum(weight["unbalance_kg_mm"] ** 2 for weight in then["counterweights"])
    assert sum(weight.unbalance_kg_mm**2 for weight in now.counterweights) <= squares


@pytest.mark.parametrize("case", TIED, ids=str)
def test_rounding_does_not_decide_a_tie(case):
    one, other = (stored(case, {"counterweights.balance_factor": k}) for k in (0.5, 0.5 + 1e-13))
    weights = [[vector(weight) for weight in cwgen.balance_engine(engine).counterweights] for engine in (one, other)]
    assert weights[0] == pytest.approx(weights[1], abs=1e-3)


@pytest.mark.parametrize("case", UNCHANGED, ids=str)
def test_a_stored_file_gives_the_same_solids(case):
    solids = solid_figures(cwgen.draw_crankshaft(stored(case)))
    assert solids.keys() == PINNED[case]["solids"].keys()
    for name, then in PINNED[case]["solids"].items():
        assert solids[name]["volume"] == pytest.approx(then["volume"], rel=1e-6)
        assert solids[name]["centroid"] == pytest.approx(then["centroid"], abs=1e-4)
        assert solids[name]["inertia"] == pytest.approx(then["inertia"], abs=1e-6 * np.abs(then["inertia"]).max())


@pytest.mark.parametrize("case", NEARLY_TIED, ids=str)
def test_a_near_tie_keeps_its_bearing_load_and_its_weights_to_one_part_in_10000(case):
    then, now = PINNED[case]["balance"], cwgen.balance_engine(stored(case))
    assert now.bearings.peak_N == pytest.approx(then["bearings"]["peak_N"], rel=1e-6)
    weights = [vector(SimpleNamespace(**weight)) for weight in then["counterweights"]]
    assert list(map(vector, now.counterweights)) == pytest.approx(weights, abs=1e-4 * max(map(abs, weights)))
    assert now.crank.mass_kg == pytest.approx(then["crank"]["mass_kg"], rel=1e-4)
