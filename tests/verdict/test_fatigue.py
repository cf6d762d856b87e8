"""The line `lasts`: its figures, where the method holds and where it does not, and its advice."""

import math
from dataclasses import replace

import numpy as np
import pytest

import cwgen
from cwgen.records import source_of
from cwgen.verdict.fatigue import factors
from cwgen.verdict.fatigue.places import places_of
from tests.support.engines import engine, inline, plain_single
from tests.support.stepped_fatigue import pin_fillets

CRANK = {"main_diameter": 54, "pin_diameter": 48, "rod_width": 24, "web_width": 21, "fillet": 2.5, "style": "forged"}


def four(gas=65, figures=None, torsion=None, **crank):
    tables = {"crank": CRANK | {"material": "4140-qt"} | crank, "torsion": torsion or {}}
    if gas:
        tables["gas"] = {"peak_pressure": gas}
    return engine(inline([0, 180, 180, 0], 96), {"bore": 86} | (figures or {}), **tables)


def lasts(loaded):
    return cwgen.balance_engine(loaded).acceptance.lasts


def test_a_slow_singles_fillets_are_as_worked_out_on_paper():
    """The rod pushes the pin inward with 119 bar at the top, and outward with the 5 that are left at the bottom.

    Each main takes half of that, 24 mm from the middle of a web of 70 × 18 mm.
    """
    sizes = {"main_diameter": 54, "pin_diameter": 54, "shoulder": 8, "rod_width": 26, "web_width": 18, "fillet": 3}
    crank = sizes | {"end_main_width": 30, "tensile_strength": 900}
    single = plain_single({"speed": 30, "bore": 100, "stroke": 84}, crank, gas={"peak_pressure": 120})
    found = {stress.place: stress for stress in cwgen.balance_engine(single).fatigue}
    swing, ratios = 12.4 * math.pi / 4 * 100**2 / 4, factors.WebRatios(12 / 54, 18 / 54, 70 / 54, 3 / 54)
    nominal = factors.main_bending(ratios) * 6 * swing * 24 / (70 * 18**2)
    front = found["the fillet of main journal 1 at web 1"]  # which carries no torque
    assert front.stress_MPa == pytest.approx(nominal + factors.main_shear(ratios) * swing / (70 * 18) + 10, rel=0.02)
    assert front.strength_MPa == pytest.approx(417.3 * (0.264 + 0.4832 - 0.02347 + 0.12573), rel=1e-3)
    assert found["the fillet of main journal 2 at web 2"].stress_MPa > front.stress_MPa


@pytest.mark.parametrize("name", ["v-twin-90", "inline-3"])
def test_the_stresses_are_those_of_an_engine_stepped_through_its_cycle(name):
    drawn = cwgen.draw_crankshaft(cwgen.load_engine(name, {"crank.style": "plain", "crank.taper": 0}))
    stepped = pin_fillets(drawn.balance, drawn.bodies["crankshaft"])
    ours = {stress.place: stress.stress_MPa for stress in drawn.balance.fatigue if stress.kind == "pin fillet"}
    assert ours == pytest.approx(stepped, rel=0.02)


def test_an_oil_hole_in_a_pins_crown_gets_the_pins_own_bending():
    single = plain_single({"speed": 30}, {"oil_hole": 4.2, "end_main_width": 30}, gas={"peak_pressure": 61})
    balance = cwgen.balance_engine(single)
    assert source_of(balance).train.crank.oil_ways[0].exit_angle == 0
    moment, torque = (6 + 0.206) * math.pi / 4 * 86**2 * 100 / 4 / 2, 1e3 * np.ptp(balance.before.torque.gas_Nm) / 2
    bending, shear = 2.758 * moment / (math.pi / 32 * 42**3), 3.7 * torque / (math.pi / 16 * 42**3)
    hole = next(stress for stress in balance.fatigue if stress.place == "the oil hole in crankpin 1")
    assert hole.stress_MPa == pytest.approx(bending / 3 * (1 + 2 * math.hypot(1, 1.5 * shear / bending)), rel=0.02)


@pytest.mark.parametrize(
    "fault",
    [{"pin_diameter": 8, "fillet": 1}, {"web_width": 4, "style": "full-circle"}, {"gas": 5000}, {"material": "nylon"}],
)
def test_a_crank_that_would_break_fails_with_a_warning_and_is_not_refused(fault):
    slow = {"speed": 1500, "reciprocating_mass": 0.01, "rotating_mass": 0.0}  # so that even such weights fit and hold
    balance = cwgen.balance_engine(four(figures=slow, **fault))
    assert balance.acceptance.failed == ("lasts",)
    assert balance.acceptance.lasts.place in next(str(f) for f in balance.findings if f.code == "fatigue")


def test_without_gas_it_can_fail_but_not_pass():
    sound, thin = lasts(four(gas=None)), lasts(four(gas=None, pin_diameter=25))
    assert (sound.passed, sound.missing, thin.passed, lasts(four()).passed) == (None, "gas", False, True)
    assert "[gas]" in sound.margin


def test_gas_never_makes_a_crank_safer_than_it_is_coasting():
    fast = {"speed": 8000}
    assert lasts(four(gas=30, figures=fast)).safety_factor <= lasts(four(gas=None, figures=fast)).safety_factor


@pytest.mark.parametrize("crank", [{}, {"pin_diameter": 16}, {"oil_hole": 5}])
def test_the_smallest_journals_pass_and_much_smaller_ones_do_not(crank):
    line = lasts(four(**crank))
    least = {"pin_diameter": line.least_pin_diameter_mm, "main_diameter": line.least_main_diameter_mm}
    assert lasts(four(**crank | least)).passed
    assert not lasts(four(**crank | {key: 0.92 * size for key, size in least.items()})).passed


def test_each_remedy_passes_when_it_is_taken():
    weak = {"gas": 85, "fillet": 1.5, "shoulder": 5}
    (finding,) = (f for f in cwgen.balance_engine(four(**weak)).findings if f.code == "fatigue")
    advised = {name: quantity.value for name, quantity in finding.quantities()}
    assert lasts(four(**weak | {"fillet": advised["fillet"]})).passed
    assert lasts(four(**weak, tensile_strength=advised["tensile"])).passed
    assert lasts(four(**weak, pin_diameter=advised["pin"], main_diameter=advised["main"])).passed


def test_with_damping_the_torque_is_the_vibration_studys():
    damped = cwgen.load_engine("inline-6", {"torsion.damping_ratio": 0.01})
    study, balance = cwgen.analyze_torsion(damped), cwgen.balance_engine(damped)
    assert (balance.acceptance.lasts.torsion, lasts("inline-6").torsion) == ("vibration", "rigid")
    hole = next(stress for stress in balance.fatigue if stress.place == "the oil hole in main journal 6")
    torques = study.response.torque_Nm[5]  # between the last two throws; a main's middle does not bend
    assert hole.speed_rpm == study.response.speed_rpm[torques.argmax()]
    assert hole.stress_MPa == pytest.approx(
        factors.hole_torsion(5 / 56) * 16e3 * torques.max() / (math.pi * 56**3), rel=0.02
    )


@pytest.mark.parametrize(
    ("name", "changes", "caution"),
    [
        ("inline-3", {"crank.material": "ductile-iron"}, "ductile iron"),
        ("inline-3", {"crank.fillet": 0}, "no fillet"),
        ("model-single", {}, "overhung"),
        ("v6-60", {}, "between two pins"),
        ("two-stroke-50", {"crank.construction": "pressed"}, "pressed pin"),
    ],
)
def test_outside_the_methods_range_it_says_so(name, changes, caution):
    assert caution in lasts(cwgen.load_engine(name, changes)).margin


def test_a_sharper_corner_or_a_thinner_web_is_never_safer():
    slow = {"speed": 1500, "reciprocating_mass": 0.01, "rotating_mass": 0.0}
    by_fillet = [lasts(four(fillet=fillet, shoulder=5)).safety_factor for fillet in (0, 0.2, 1, 1.5, 3)]
    by_web = [lasts(four(figures=slow, web_width=web)).safety_factor for web in (6, 9, 10, 15, 21)]
    assert (by_fillet, by_web) == (sorted(by_fillet), sorted(by_web))


def test_the_places_come_from_the_row_alone():
    crank = source_of(cwgen.balance_engine("v6-60")).train.crank
    bare = replace(crank, parameters={}, oil_ways=())
    assert [place.kind for place in places_of(bare, {})] == 3 * ["main fillet", *4 * ["pin fillet"], "main fillet"]
