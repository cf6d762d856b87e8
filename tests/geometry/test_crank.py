import pytest

import cwgen
from tests.support.engines import engine, inline, plain_single, vee


@pytest.mark.parametrize(
    ("crank", "words"),
    [
        ({"fillet": 4, "shoulder": 3}, "wider than its shoulder"),
        ({"oil_hole": 19}, "breaks out"),
        ({"pin_bore": 40}, "pin_bore = 40 mm breaks out"),
        ({"taper": 24}, "cuts through the web"),
        ({"keyway_width": 30}, "keyway_width = 30"),
        ({"keyway_width": 5, "keyway_length": 90}, "runs off the nose"),
        ({"bolt_holes": 6, "bolt_circle": 50}, "into the journal"),
        ({"bolt_holes": 40}, "run into each other"),
    ],
)
def test_details_that_cannot_exist_are_refused(crank, words):
    with pytest.raises(cwgen.InputError, match=words):
        cwgen.analyze_engine(plain_single(crank=crank))


@pytest.mark.parametrize(
    ("cylinders", "crank", "words"),
    [
        (inline([0, 180], 90), {"rod_width": 30, "web_width": 30}, "for a main journal"),
        (vee([0], 90), {"rod_width": 25}, "two rods collide"),
        (vee([0], 180, lead=180), {"rod_width": 22}, "no room for a flying web"),
        (vee([0], 90, stagger=0, lead=30), {}, "different pins"),
    ],
)
def test_throws_that_cannot_exist_are_refused(cylinders, crank, words):
    with pytest.raises(cwgen.InputError, match=words):
        cwgen.analyze_engine(engine(cylinders, crank=crank))


def test_journal_overlap_is_both_radii_less_the_throw():
    assert cwgen.balance_engine(plain_single()).crank.journal_overlap_mm == 24 + 21 - 43


def test_the_cranks_own_unbalance_counts_in_the_analysis():
    """With equal bosses a web is a stadium, whose centroid lies halfway to the pin."""
    found = cwgen.analyze_engine(plain_single(crank={"main_diameter": 42, "shoulder": 4})).rotating
    webs, pin = 2 * 24 * (3.14159265 * 25**2 + 50 * 43) * 43 / 2, 22 * 3.14159265 * 21**2 * 43
    assert found.force_N == pytest.approx((0.42 * 43 + 7.85e-6 * (webs + pin)) * 1e-3 * 628.31853**2)
