import math
import re

import pytest

import cwgen
from cwgen.engine.tables.crank import SHAPES, STRATEGIES
from tests.support.engines import engine, inline, plain_single, plain_v8

GIVEN = {"r1": 84, "r2": 30, "width": 22, "sector_angle": 140, "density": 7850}


@pytest.mark.parametrize("unknown", GIVEN)
def test_whichever_dimension_is_left_out_is_solved_for(unknown):
    given = {key: value for key, value in GIVEN.items() if key != unknown}
    balance = cwgen.balance_engine(engine(counterweights=given))
    (weight,) = balance.counterweights
    assert bool(balance.warnings) == (unknown == "density")
    found = dict(
        zip(
            GIVEN,
            (weight.r1_mm, weight.r2_mm, weight.width_mm, weight.sector_angle_deg, weight.density_kg_m3),
            strict=True,
        )
    )
    assert found == pytest.approx(given | {unknown: found[unknown]})
    assert cwgen.size_sector(**found).unbalance_kg_mm == pytest.approx((0.42 + 0.55 / 2) * 43)


@pytest.mark.parametrize("make", [lambda r1: plain_v8(r1=r1), lambda r1: plain_single(counterweights={"r1": r1})])
def test_the_radius_in_a_refusal_is_enough_and_not_much_more(make):
    with pytest.raises(cwgen.DesignError, match="the most possible is") as caught:
        cwgen.balance_engine(make(60))
    r1 = float(re.search(r"take r1 = ([\d.]+)", str(caught.value))[1])
    assert cwgen.balance_engine(make(r1)).verdict[1].balanced
    with pytest.raises(cwgen.DesignError):
        cwgen.balance_engine(make(0.98 * r1))


def test_one_plane_cannot_cancel_a_couple():
    with pytest.raises(cwgen.DesignError, match="cannot cancel both"):
        cwgen.balance_engine(engine(inline([0, 180]), counterweights={"planes": [50]}))


def test_heavy_metal_comes_in_stock_sizes_behind_its_wall(slugged_build):
    for weight in slugged_build.balance.counterweights:
        centres = [complex(slug.x_mm, slug.y_mm) for slug in weight.slugs]
        (diameter,) = {slug.diameter_mm for slug in weight.slugs}
        assert diameter in (12, 16, 20)
        assert max(map(abs, centres)) + diameter / 2 <= 66 - 3 + 1e-9
        assert all(abs(a - b) >= diameter + 3 - 1e-9 for a in centres for b in centres if a != b)


def test_heavy_metal_is_used_only_where_steel_falls_short():
    assert not any(w.slugs for w in cwgen.balance_engine(plain_single(heavy_metal={})).counterweights)
    with pytest.raises(cwgen.DesignError, match=r"heavy metal included, [\d.]+% short"):
        cwgen.balance_engine(plain_single(heavy_metal={}, counterweights={"r1": 48}))


OF_ONE_SHAPE = ("v4-air-motor-paper", "small-block")  # the paper's sectors, and cam-cut ones that fill the block
SHOP_SIZES_MISSED = {"finer-step", "not-symmetric", "no-common-radius"}
ADVICE = {"not-per-throw", "unused-key", "thin-weights", "no-way-for-drill"} | SHOP_SIZES_MISSED


@pytest.mark.parametrize("template", cwgen.list_templates())
def test_every_template_balances_under_every_strategy_and_shape(template):
    for strategy, shape in zip(STRATEGIES, (*SHAPES, *SHAPES), strict=False):
        changes = {"counterweights.strategy": strategy}
        changes |= {} if template in OF_ONE_SHAPE else {"counterweights.shape": shape}
        balance = cwgen.balance_engine(cwgen.load_engine(template, changes))
        assert [condition.balanced for condition in balance.verdict[:2]] == [True, template != "model-single"]
        assert all(
            math.isclose(w.mass_kg * w.centroid_radius_mm, w.unbalance_kg_mm, rel_tol=1e-7)
            for w in balance.counterweights
        )
        assert {f.code for f in balance.findings} <= ADVICE


def air_motor(**keys):
    changes = {f"counterweights.{key}": value for key, value in (keys | {"sector_angle": None}).items()}
    return cwgen.balance_engine(cwgen.load_engine("v4-air-motor-paper", changes)).counterweights[0]


def test_weights_that_only_just_fit_are_found():
    assert air_motor(width=18.8075).sector_angle_deg == pytest.approx(180, abs=0.5)  # 18.80748 is needed


def test_a_chord_is_15_percent_lighter_than_the_air_motors_half_ring():
    assert air_motor(width=19, r2=0, shape="least-mass").mass_kg / 0.878 == pytest.approx(0.85, abs=0.005)


def test_with_r1_solved_for_one_large_weight_is_lighter_than_three_small():
    weights = {"planes": [-50, 0, 50], "strategy": "lightest", "r2": 20, "width": 20, "sector_angle": 120}
    found = cwgen.balance_engine(engine(counterweights=weights)).counterweights
    assert [weight.unbalance_kg_mm for weight in found] == pytest.approx([0, 0.695 * 43, 0])


def test_an_r1_that_is_solved_for_passes_an_estimate_with_a_warning():
    sizes = {"r2": 30, "width": 12, "sector_angle": 100, "density": 7850}
    assert "hits piston 1" in cwgen.balance_engine(plain_single(counterweights=sizes)).warnings[0]
    with pytest.raises(cwgen.DesignError, match="do not fit"):
        cwgen.balance_engine(plain_single(counterweights=sizes, clearance={"skirt": 15}))


def test_weights_that_overlap_draw_a_warning():
    assert "overlap" in cwgen.balance_engine(engine(inline([0, 0], 22), counterweights={"r1": 55})).warnings[0]
