import math
from itertools import permutations
from operator import add

import pytest

import cwgen
from tests.support.engines import engine, plain_single, vee


def test_the_card_adds_up_as_a_builder_would():
    rotating, reciprocating = 2 * (330 + 36 + 4), 2 * (340 + 90 + 28 + 2 + 120)
    assert cwgen.bobweight_card("v-twin-90").pins[0].bobweight_g == pytest.approx(rotating + reciprocating / 2)
    assert cwgen.bobweight_card("v-twin-90", "-2 %").pins[0].bobweight_g == pytest.approx(
        rotating + 0.48 * reciprocating
    )


def test_split_pins_each_get_their_own():
    card = cwgen.bobweight_card(engine(vee([0, 120], 90, lead=30)))
    assert [(pin.cylinders, round(pin.bobweight_g)) for pin in card.pins] == [((n,), 695) for n in (1, 3, 2, 4)]
    assert card.exact


def test_with_offset_the_forward_vector_turns_by_about_offset_over_rod():
    card = cwgen.bobweight_card(engine([{"offset": 12}], {"rotating_mass": 0}))
    assert card.pins[0].exact_turn_deg == pytest.approx(-math.degrees(12 / 145), rel=0.05)
    assert not card.exact
    assert "not exact" in card.warnings[0]


PARTS = {"piston": "500 g", "rings": "40 g", "small_end": "160 g", "big_end": "450 g", "bearing": "50 g"}
V8_PARTS = PARTS | {"rods_per_pin": 2, "oil_per_pin": "4 g"}
V8_BOBWEIGHT = 2 * 500 + 4 + 700
MOTION = {"speed": 6000, "stroke": 86, "rod_length": 145}
V8 = {"type": "v", "cylinders": 8, "bank_angle": 90, "spacing": 110, "throws": [0, 90, 270, 180]}


def own(**masses):
    return {"parts": {part: f"{grams} g" for part, grams in masses.items()}}


@pytest.mark.parametrize(
    ("tables", "pins"),
    [
        ({}, [()]),
        ({"engine": MOTION}, [()]),
        ({"layout": {"type": "v", "cylinders": 4}}, [(1, 3), (2, 4)]),
        ({"layout": {"type": "v", "cylinders": 4, "numbering": "alternating"}}, [(1, 2), (3, 4)]),
        ({"layout": {"type": "v", "cylinders": 2, "split": "even"}}, [(1, 2)]),
        ({"cylinder": [{}] * 4}, [(1, 2), (3, 4)]),
        ({"cylinder": [{"throw": n} for n in (1, 2, 2, 1)]}, [(1, 4), (2, 3)]),
        ({"cylinder": vee([0, 180], 90)}, [(1, 3), (2, 4)]),
        ({"cylinder": vee([0, 180], 90), "engine": {"stroke": 86, "rod_length": 145}}, [(1, 3), (2, 4)]),
        ({"layout": V8, "engine": MOTION}, [(1, 5), (2, 6), (3, 7), (4, 8)]),
    ],
)
def test_the_card_is_the_same_however_little_of_the_engine_is_given(tables, pins):
    card = cwgen.bobweight_card({"parts": V8_PARTS} | tables)
    assert [pin.cylinders for pin in card.pins] == pins
    assert [pin.bobweight_g for pin in card.pins] == pytest.approx([V8_BOBWEIGHT] * len(pins))
    assert not card.warnings


def test_one_rod_a_pin_is_assumed_aloud_and_the_factor_may_be_given():
    card = cwgen.bobweight_card({"parts": PARTS, "counterweights": {"balance_factor": 0.6}})
    assert (card.pins[0].bobweight_g, card.assumed[0].key) == (pytest.approx(500 + 420), "parts.rods_per_pin")
    assert cwgen.bobweight_card({"parts": PARTS}, 2, factor="68 %").pins[0].bobweight_g == pytest.approx(500 + 490)


def test_the_solver_balances_the_masses_of_the_card():
    twin = {
        "engine": MOTION,
        "parts": V8_PARTS | {"crosshead": "100 g"},
        "cylinder": [{"z": 0, "bank": -45} | own(big_end=600), {"z": 0, "bank": 45} | own(piston=520)],
        "counterweights": {"planes": [0]},
    }
    bobweight = 650 + 500 + 4 + (800 + 820) / 2
    assert cwgen.bobweight_card(twin).pins[0].bobweight_g == pytest.approx(bobweight)
    assert cwgen.balance_engine(twin).counterweights[0].unbalance_kg_mm == pytest.approx(bobweight * 43 / 1e3)


def test_a_set_is_matched_to_its_lightest_assemblies():
    weighed = [own(piston=502, big_end=451), own(rings=41), own(piston=499.5, small_end=163), own(bearing=49)]
    card = cwgen.bobweight_card({"parts": V8_PARTS, "cylinder": weighed})
    assert {(work.cylinder, work.part): work.take_off_g for work in card.matching} == pytest.approx(
        {(1, "piston"): 2, (2, "piston"): 1, (3, "small_end"): 2.5}
        | {(1, "big_end"): 2, (2, "big_end"): 1, (3, "big_end"): 1}
    )
    assert [pin.matched_g for pin in card.pins] == pytest.approx([2 * 499 + 4 + 700] * 2)


def pistons(*masses):
    return {"cylinder": [own(piston=piston, wrist_pin=pin) for piston, pin in masses]}


def test_pistons_alone_are_matched_with_their_pins_which_are_never_ground():
    card = cwgen.bobweight_card(pistons((400, 100.4), (400.5, 100), (400.3, 100.4), (400.6, 100.3)))
    assert [(w.cylinder, w.part, w.take_off_g) for w in card.matching] == [
        (2, "piston", 0.1),
        (3, "piston", 0.3),
        (4, "piston", 0.5),
    ]
    assert (card.pins, card.findings[0].code) == ((), "matching-only")


def test_rods_alone_are_matched_end_for_end():
    card = cwgen.bobweight_card({"cylinder": [own(small_end=160, big_end=452), own(small_end=161, big_end=450)]})
    assert [(w.cylinder, w.part, w.take_off_g) for w in card.matching] == [(1, "big_end", 2), (2, "small_end", 1)]


def test_no_pairing_of_pistons_and_pins_leaves_less_to_take_off():
    bare, pins = (400, 401.3, 400.4, 402, 400.9), (100, 101, 100.2, 101.1, 99.6)
    card = cwgen.bobweight_card(pistons(*zip(bare, pins, strict=True)))
    least = min(sum(bare) + sum(pins) - 5 * min(map(add, bare, order)) for order in permutations(pins))
    paired = [piston + pins[pair.wrist_pin_from - 1] for piston, pair in zip(bare, card.pairing, strict=True)]
    assert sum(paired) - 5 * min(paired) == pytest.approx(least)
    assert sum(work.take_off_g for work in card.matching_once_paired) == pytest.approx(least)


def test_a_heavy_piston_takes_a_light_rod_of_its_own_design():
    heavy = own(piston=502, small_end=162)
    assert not cwgen.bobweight_card({"parts": V8_PARTS, "cylinder": [heavy, own(big_end=300)]}).pairing
    twin = cwgen.bobweight_card({"parts": V8_PARTS, "cylinder": [heavy, own()]})
    assert ([pair.rod_from for pair in twin.pairing], twin.matching_once_paired) == ([2, 1], ())
    assert twin.pins[0].paired_g == pytest.approx(V8_BOBWEIGHT + 2)


def test_a_loose_crankpin_counts_once_and_half_on_each_wheel():
    twin = {"engine": MOTION, "parts": V8_PARTS | {"crankpin": "760 g"}, "cylinder": vee([0], 90, stagger=0)}
    (pin,) = cwgen.bobweight_card(twin).pins
    assert (pin.bobweight_g, 2 * pin.each_wheel_g) == pytest.approx([V8_BOBWEIGHT + 760] * 2)
    (weight,) = cwgen.balance_engine(twin | {"counterweights": {"planes": [0]}}).counterweights
    assert weight.unbalance_kg_mm == pytest.approx(pin.bobweight_g * 43 / 1e3)


def test_a_drawn_crankpin_is_not_counted_twice():
    plain, weighed = (cwgen.load_engine("v-twin-90", {"parts.crankpin": mass}) for mass in (0, "760 g"))
    assert weighed.cylinders == plain.cylinders
    one, other = (cwgen.bobweight_card(engine).pins[0].bobweight_g for engine in (plain, weighed))
    assert other - one == pytest.approx(760)


def test_the_card_tells_the_factor_of_a_crank_that_is_left_alone():
    """It lacks 70 g, which is 5% of the 1400 g that reciprocate."""
    (pin,) = cwgen.bobweight_card({"parts": V8_PARTS}, balanced_for=f"{V8_BOBWEIGHT - 70} g").pins
    assert (pin.change_g, pin.factor_as_is, pin.overbalance_as_is) == pytest.approx((70, 0.45, -5))
    with pytest.raises(cwgen.InputError, match="with its unit"):
        cwgen.bobweight_card({"parts": V8_PARTS}, balanced_for=1800)


def test_forks_are_matched_with_forks_and_blades_with_blades():
    rods = [own(big_end=grams) for grams in (520, 310, 523, 309)]
    card = cwgen.bobweight_card({"parts": V8_PARTS, "cylinder": rods})
    assert [(work.cylinder, work.take_off_g) for work in card.matching] == [(2, 1), (3, 3)]
    assert card.unlike == ("big_end",)


def test_a_forks_small_end_is_not_ground_to_a_blades():
    rods = [own(big_end=big, small_end=small) for big, small in ((640, 215), (390, 200), (640, 217), (390, 200))]
    card = cwgen.bobweight_card({"parts": V8_PARTS, "cylinder": rods})
    assert [(work.cylinder, work.part, work.take_off_g) for work in card.matching] == [(3, "small_end", 2)]


def test_among_the_parts_a_pin_is_the_wrist_pin():
    parts = {"piston": "400 g", "pin": "100 g", "small_end": "100 g", "big_end": "300 g"}
    assert cwgen.bobweight_card({"parts": parts}).pins[0].bobweight_g == pytest.approx(300 + 600 / 2)


def test_a_layouts_cylinders_may_have_their_own_parts():
    tables = {"engine": MOTION, "layout": V8, "parts": V8_PARTS, "cylinder": [{}, own(piston=510)]}
    assert [round(1e3 * c.reciprocating_mass) for c in cwgen.load_engine(tables).cylinders] == [700, 710] + [700] * 6


RADIAL = {"type": "radial", "cylinders": 5, "knuckle_radius": 40, "master_rotating_mass": "900 g"}


def test_link_rods_get_the_exact_mass_that_the_solver_cancels():
    radial = {"engine": MOTION, "layout": RADIAL, "parts": PARTS, "counterweights": {"planes": [0]}}
    card, weight = cwgen.bobweight_card(radial), cwgen.balance_engine(radial).counterweights[0]
    assert card.pins[0].bobweight_g == pytest.approx(900 + 4 * 500 + 5 * 350)
    assert card.pins[0].exact_g == pytest.approx(1e3 * weight.unbalance_kg_mm / 43)
    assert not card.exact
    assert "link rods" in card.warnings[-1]


def test_without_their_geometry_link_rods_are_said_to_be_inexact():
    card = cwgen.bobweight_card({"layout": RADIAL, "parts": PARTS})
    assert (card.pins[0].bobweight_g, card.pins[0].exact_g) == (pytest.approx(900 + 4 * 500 + 5 * 350), None)
    assert not card.exact
    assert "link rods" in card.warnings[0]


@pytest.mark.parametrize(
    ("tables", "words"),
    [
        ({"name": "nothing"}, r"\[parts\] is missing"),
        ({"parts": {"piston": 0.5}}, "parts.small_end is missing"),
        ({"parts": PARTS | {"pistn": 1}}, "did you mean piston"),
        ({"parts": V8_PARTS | {"oil": "2 g"}}, "keep one"),
        ({"parts": {"piston": 0.5, "rod": 0.6, "rod_cg": 40}}, "engine.rod_length is missing"),
        ({"parts": V8_PARTS, "cylinder": [{}] * 3}, "the pin of cylinder 3 carries 1"),
        ({"parts": V8_PARTS, "engine": MOTION, "layout": V8 | {"split": 30}}, "rods_per_pin = 2, but"),
        ({"parts": PARTS, "cylinder": vee([0], 90)}, "rods_per_pin is missing"),
        ({"parts": PARTS, "layout": V8 | {"split": "even"}}, "rods_per_pin is missing"),
        ({"parts": PARTS, "engine": {"even_firing": True}, "cylinder": vee([0], 60, stagger=0)}, "rods_per_pin is"),
        ({"parts": V8_PARTS, "cylinder": vee([0], 90, lead=30)}, "the pin of cylinder 1 carries 1"),
        ({"cylinder": [{"parts": PARTS}, {}]}, r"cylinder\[2\].parts is missing"),
        ({"parts": PARTS, "counterweights": {"cancel": "vertical"}}, "no cylinders"),
        ({"parts": PARTS, "engine": MOTION | {"rod_length": 6}, "cylinder": [{"z": 0}]}, "too short"),
    ],
)
def test_what_the_card_depends_on_is_asked_for(tables, words):
    with pytest.raises(cwgen.InputError, match=words):
        cwgen.bobweight_card(tables)


@pytest.mark.parametrize(("key", "grams"), [("piston", 500), ("oil_per_pin", 4), ("big_end", 450)])
def test_grams_typed_without_their_unit_draw_a_warning(key, grams):
    assert "kg" in cwgen.bobweight_card({"parts": V8_PARTS | {key: grams}}).warnings[0]


@pytest.mark.parametrize("tables", [{}, {"engine": MOTION, "layout": V8}])
def test_the_card_lists_what_the_damper_and_flywheel_carry(tables):
    outside = [{"z": -110, "unbalance": "28 oz in", "angle": -160}, {"z": 450, "unbalance": 20, "angle": 20}]
    card = cwgen.bobweight_card({"parts": V8_PARTS, "external": outside} | tables)
    assert [(e.unbalance_kg_mm, e.angle_deg) for e in card.external] == [
        pytest.approx((20.16218, 200)),
        pytest.approx((20, 20)),
    ]
    assert card.pins[0].bobweight_g == pytest.approx(V8_BOBWEIGHT)


def test_external_unbalance_that_is_solved_is_the_designs():
    stroker = engine(
        vee([0, 90, 270, 180], 90), crank={}, counterweights={"r1": 70}, external=[{"z": -110}, {"z": 480}]
    )
    external = cwgen.bobweight_card(stroker).external
    assert external == cwgen.balance_engine(stroker).external
    assert external[0].unbalance_kg_mm > 1


def test_the_card_of_a_drilled_crank_has_the_factor_of_its_holes():
    holes = [{"radius": 45, "angle": angle, "diameter": 24} for angle in (55, -55)]
    drilled = plain_single({"rotating_mass": 0.05}, {"style": "full-circle"}, counterweights={"r1": 75}, hole=holes)
    factor = cwgen.balance_engine(drilled).balance_factor
    assert factor != pytest.approx(0.5, abs=0.02)
    assert cwgen.bobweight_card(drilled).balance_factor == pytest.approx(factor)
