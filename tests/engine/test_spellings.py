"""Figures as the trade writes them."""

import pytest

import cwgen
from cwgen.engine import units


@pytest.mark.parametrize("order", [15486372, "15486372", "1-5-4-8-6-3-7-2"])
def test_a_firing_order_needs_no_hyphens(order):
    assert cwgen.load_engine("v8-90", {"engine.firing_order": order}).firing_order == (1, 5, 4, 8, 6, 3, 7, 2)


def test_ten_cylinders_need_their_hyphens():
    with pytest.raises(cwgen.InputError, match="hyphens"):
        cwgen.load_engine("v10", {"engine.firing_order": 16510273849})


@pytest.mark.parametrize(
    ("text", "g_mm"), [("720 g/mm", 720), ("1 oz/in", 28.349523125 * 25.4), ("2 g / cm", 20), ("1 kg/m", 1e6)]
)
def test_an_unbalance_may_be_written_with_a_stroke(text, g_mm):
    assert units.to_number(text, units.SMALL_UNBALANCE) == pytest.approx(g_mm)
