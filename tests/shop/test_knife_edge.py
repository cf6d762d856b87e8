import cmath
import itertools
import math

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

import cwgen
from tests.support.engines import engine

SINGLE = {"hung": "60 g", "small_end": "47 g", "piston": "210 g"}
WEBS = {"stroke": 40, "radius": 28, "thickness": 18}


@pytest.mark.parametrize("banks", [[0], [-22.5, 22.5]])
def test_a_crank_designed_to_a_factor_shows_it_on_the_knife_edges(banks):
    """The solver's counterweight, less the rods that hang on the pin, is what a builder would have to hang."""
    figures = {"stroke": 80, "reciprocating_mass": 0.4 + 0.12, "rotating_mass": 0.3}
    crank = engine(
        [{"z": 0, "bank": b} for b in banks], figures, counterweights={"planes": [0], "balance_factor": 0.62}
    )
    hung = cwgen.balance_engine(crank).counterweights[0].unbalance_kg_mm / 40 - len(banks) * (0.3 + 0.12)
    found = cwgen.knife_edge_factor(hung=hung, piston=0.4, small_end=0.12, rods=len(banks))
    assert found.balance_factor == pytest.approx(0.62)


def test_a_target_gives_the_mass_to_hang_and_the_change():
    found = cwgen.knife_edge_factor(**SINGLE, target="55 %", stroke=40, radius=25)
    assert (found.balance_factor, found.hang_g) == pytest.approx((107 / 257, 0.55 * 257 - 47))
    assert (found.change_g_mm, found.change_at_radius_g) == pytest.approx((687, 687 / 25))
    assert cwgen.knife_edge_factor(**SINGLE | {"hung": found.hang_g / 1e3}).balance_factor == pytest.approx(0.55)


def test_unlike_parts_are_given_for_each_rod():
    found = cwgen.knife_edge_factor(hung=["200 g", "150 g"], piston=["400 g", "410 g"], small_end="95 g")
    assert (found.rods, found.balance_factor) == (2, pytest.approx((350 + 190) / 1000))


def test_with_the_rods_off_the_bobweight_tells_the_factor():
    bobweight = cwgen.bobweight_card("v-twin-90", overbalance=10).pins[0].bobweight_g
    parts = {"piston": "460 g", "small_end": "120 g", "big_end": "370 g"}
    found = cwgen.knife_edge_factor(hung=bobweight / 1e3, rods=2, rods_off=True, **parts)
    assert found.balance_factor == pytest.approx(0.6)


def test_a_heavier_piston_lowers_the_factor_and_the_old_one_is_the_target():
    found = cwgen.knife_edge_factor(factor="70 %", piston="380 g", small_end="120 g", new_piston="420 g", stroke=80)
    assert (found.balance_factor, found.new_balance_factor) == pytest.approx((0.7, 350 / 540))
    assert found.change_g_mm == pytest.approx(0.7 * 40 * 40)


@given(
    target=st.floats(0.2, 0.7),
    radius=st.floats(18, 40),
    webs=st.integers(1, 2),
    plug=st.sampled_from([None, 2700, 18000]),
    drills=st.sampled_from(["metric", "fractional"]),
)
def test_the_holes_make_the_change_and_keep_their_walls(target, radius, webs, plug, drills):
    sizes = WEBS | {"radius": radius, "pin_diameter": 16, "min_wall": 3}
    try:
        found = cwgen.knife_edge_factor(**SINGLE, **sizes, target=target, webs=webs, plug=plug, drills=drills)
    except cwgen.DesignError:
        found = None
    assume(found and found.drilling)
    size = found.drilling.diameter_mm
    centres = [cmath.rect(radius, math.radians(hole.angle_deg)) for hole in found.drilling.holes]
    added = ((plug or 0) - 7850) * 1e-6 * math.pi * size**2 / 4 * 18
    assert -webs * added * sum(centres) == pytest.approx((target * 257 - 107) * 20)  # the pin is at +x
    assert min(abs(centre - place) for centre in centres for place in (0, 20)) >= 8 + 3 + size / 2 - 1e-9
    assert min(abs(one - other) for one, other in itertools.combinations(centres, 2)) >= size + 3 - 1e-9
    assert {centre.real > 0 for centre in centres} == {found.drilling.side == "pin"}


def test_a_crank_at_its_target_gets_no_holes():
    assert cwgen.knife_edge_factor(**SINGLE, **WEBS, target=107 / 257).drilling is None


def test_inch_mode_names_a_fractional_drill_and_keeps_grams(cli):
    arguments = "--hung 60g --small-end 47g --piston 210g --target 30% --stroke 40mm --radius 1.1in --thickness 0.7in"
    out = cli("factor", *arguments.split(), "--units", "inch").out
    assert "holes of 9/32 in through each of 2 webs, on the counterweight's side" in out
    assert "30.1 g" in out


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ({"hung": None}, "hung is missing"),
        ({"factor": 0.5}, "keep one"),
        ({"piston": 0}, "piston = 0"),
        ({"piston": "5 mm"}, "no mass"),
        ({"piston": [0.2, 0.2], "rods": 3}, "given 2 times, but rods = 3"),
        ({"big_end": 0.1}, "no bearing on a test with the rods on"),
        ({"rods_off": True}, "big_end is missing"),
        ({"target": 55}, 'write "55 %"'),
        ({"target": 0.5, "thickness": 18}, "(?s)stroke is missing.*radius is missing"),
        (WEBS, "target is missing"),
        (WEBS | {"target": 0.5, "plug": "steel"}, "would change nothing"),
    ],
)
def test_what_is_wrong_is_named(given, words):
    with pytest.raises(cwgen.InputError, match=words):
        cwgen.knife_edge_factor(**SINGLE | given)


@pytest.mark.parametrize(("given", "words"), [({"thickness": 5}, "plug of tungsten"), ({"radius": 10}, "main shaft")])
def test_holes_that_cannot_be_drilled_are_refused(given, words):
    with pytest.raises(cwgen.DesignError, match=words):
        cwgen.knife_edge_factor(**SINGLE, **WEBS | given, target=0.9)


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ({"piston": 210}, '"210 g"'),
        ({"hung": "300 g"}, "outside 0 to 100%"),
        ({"target": 0.1}, "21.3 g opposite the pin"),
        ({"target": 0.5, "stroke": 1.6}, '"1.6 in"'),
        (WEBS | {"target": 0.43, "bit": 12}, "take a smaller"),
    ],
)
def test_what_is_doubtful_draws_a_warning(given, words):
    assert words in " ".join(cwgen.knife_edge_factor(**SINGLE | given).warnings)


@pytest.mark.parametrize(("new", "grams"), [("+15g", 157), ("-10 g", 132), ("157 g", 157)])
def test_a_new_piston_may_be_given_as_a_difference(new, grams):
    test = cwgen.knife_edge_factor(hung="61 g", small_end="38 g", piston="142 g", new_piston=new)
    assert test.new_balance_factor == pytest.approx(99 / (grams + 38))


def test_an_absurd_factor_with_the_new_piston_draws_a_warning():
    test = cwgen.knife_edge_factor(hung="61 g", small_end="38 g", piston="142 g", new_piston="15 g")
    assert "187% is outside" in test.warnings[0]


def test_a_difference_beside_a_whole_mass_is_not_taken_for_a_tiny_piston():
    with pytest.raises(cwgen.InputError, match="each as a difference"):
        cwgen.knife_edge_factor(hung="520 g", small_end="105 g", piston="410 g", new_piston=["+15 g", "420 g"])
