"""The sweep against intersections of real solids, which are placed apart from cwgen's kinematics."""

import re

import pytest

import cwgen
from cwgen.cad.modelling import draw
from cwgen.geometry.clearance.movers import crank_rotors
from cwgen.geometry.pieces import Part
from cwgen.records import source_of
from tests.support.collisions import Mechanism, intersections
from tests.support.engines import engine, inline, plain_single
from tests.support.near_misses import NEAR_MISSES, near_miss

NEAR = 0.05  # mm on either side of touching
VALLEY = ("link rod and piston", 1)  # the shank slides past the piston's rim, so the nearest point wanders along it


def told(an_engine):
    """The refusal, or else the warnings."""
    try:
        return "\n".join(cwgen.balance_engine(an_engine).warnings)
    except cwgen.DesignError as error:
        return str(error)


def every_gap(balance):
    return balance.clearances + balance.other_clearances


@pytest.mark.parametrize(("name", "seed"), [*((name, 0) for name in NEAR_MISSES), VALLEY])
def test_the_solids_just_clear_or_just_collide_when_the_sweep_says_so(name, seed):
    case = near_miss(name, seed)
    for clearance in (NEAR, -NEAR):
        value = case.value_for(clearance)
        gap, mechanism = case.gap(value), Mechanism(case.design(value))
        assert gap.clearance_mm == pytest.approx(clearance, abs=0.005)
        distance = mechanism.least_distance(gap.part, gap.obstacle, 4 * NEAR)
        assert distance == pytest.approx(NEAR, abs=mechanism.tolerance) if clearance > 0 else distance <= 0
    assert " hits " in told(case.engine(value))


@pytest.mark.parametrize("template", cwgen.list_templates())
def test_every_template_clears(template):
    balance = cwgen.balance_engine(template)
    assert balance.acceptance.clears.passed is (True if source_of(balance).train.crank else None)
    assert not [gap for gap in every_gap(balance) if gap.collides]


def test_the_checker_finds_only_what_collides():
    assert intersections(cwgen.balance_engine(plain_single())) == set()
    assert intersections(cwgen.balance_engine(plain_single(counterweights={"r1": 92}))) == {("crank", "piston 1")}
    too_wide = cwgen.balance_engine(plain_single(counterweights={"width": 30}))
    pairs = {("crank", name) for name in ("rod 1", "main bearing 1", "main bearing 2")}
    assert intersections(too_wide) == pairs == {("crank", gap.obstacle) for gap in every_gap(too_wide) if gap.collides}


def test_a_web_that_hits_a_given_skirt_is_refused_and_the_remedy_works():
    refusal = told(cwgen.load_engine("boxer-4", {"clearance.skirt": 30}))
    skirt = float(re.match(r"web \d hits piston \d .* clearance.skirt at most ([\d.]+) mm", refusal)[1])
    remedied = cwgen.balance_engine(cwgen.load_engine("boxer-4", {"clearance.skirt": skirt}))
    assert 0 <= remedied.other_clearances[0].clearance_mm < 0.11


def four_with_shafts(x, y, **tables):
    shafts = [{"order": 2 * side, "planes": [100, 200], "x": x, "y": side * y} for side in (1, -1)]
    return engine(inline((0, 180, 180, 0)), {"bore": 86}, crank={}, shaft=shafts, **tables)


@pytest.mark.parametrize(
    ("x", "y", "words"), [(-170, 9, "shaft 1 hits shaft 2"), (154, 38, r"shaft \d hits (piston|rod) \d")]
)
def test_a_shaft_in_the_way_is_refused_though_nothing_is_given(x, y, words):
    with pytest.raises(cwgen.DesignError, match=words):
        cwgen.balance_engine(four_with_shafts(x, y))


def test_a_shaft_that_only_grazes_an_estimate_draws_a_warning():
    case = near_miss("shaft and rod", 0)
    balance = cwgen.balance_engine(case.engine(case.value_for(-0.5)))
    assert balance.acceptance.clears.passed is False
    assert any(re.match("shaft 1 hits rod 1 .* estimated", warning) for warning in balance.warnings)


def test_a_given_margin_refuses_a_given_r1_and_warns_of_a_web():
    with pytest.raises(cwgen.DesignError, match=r"counterweight 1 passes piston 1 at 2 mm, .* at most 79\.00 mm"):
        cwgen.balance_engine(plain_single(clearance={"skirt": 20, "margin": 3}, counterweights={"r1": 80}))
    balance = cwgen.balance_engine(cwgen.load_engine("boxer-4", {"clearance.skirt": 25, "clearance.margin": 1}))
    assert balance.acceptance.clears.passed is False
    assert any(re.match(r"web \d passes piston", warning) for warning in balance.warnings)


def test_clearances_lists_only_counterweights():
    balance = cwgen.balance_engine("boxer-4")
    assert {gap.counterweight for gap in balance.clearances} == {weight.number for weight in balance.counterweights}
    assert {gap.kinds[0] for gap in balance.other_clearances} >= {"web", "rod"}


@pytest.mark.parametrize("style", ["plain", "forged", "full-circle"])
def test_a_solved_r1_keeps_just_the_margin_between_the_solids(style):
    """The forged weight is too heavy for its usual span, so it grows until it meets the margin."""
    tables = {"clearance": {"skirt": 28, "margin": 2}, "counterweights": {"balance_factor": 0.1}}
    figures = {"reciprocating_mass": 0.3, "rotating_mass": {"plain": 0.5, "forged": 1, "full-circle": 0.15}[style]}
    mechanism = Mechanism(source_of(cwgen.balance_engine(plain_single(figures, {"style": style}, **tables))))
    assert mechanism.least_distance("crank", "piston 1", 3) == pytest.approx(2, abs=mechanism.tolerance)


@pytest.mark.parametrize("bore", [19, 21.5, 22.2, 23, 26, 40])
def test_a_solved_r1_keeps_the_margin_at_the_edge_of_an_offset_piston(bore):
    """The webs start 11 mm from the bore's axis, where a small piston widens quickly."""
    crank = {"main_diameter": 48, "pin_diameter": 42, "rod_width": 22, "web_width": 24}
    balance = cwgen.balance_engine(
        engine([{"z": 0, "offset": 18}], {"bore": bore}, crank=crank, clearance={"skirt": 15, "margin": 3})
    )
    assert balance.acceptance.clears.passed
    if bore > 22:
        assert balance.acceptance.clears.clearance_mm == pytest.approx(3, abs=0.015)


@pytest.mark.parametrize("shape", ["sector", "least-mass", "least-inertia"])
def test_screws_lie_within_the_outlines_that_are_swept(shape):
    drawn = cwgen.draw_crankshaft(plain_single(counterweights={"attachment": "bolted", "shape": shape}))
    design = source_of(drawn.balance)
    swept = [
        draw(Part(rotor.name, 7850, ((rotor.prism,),)))
        for rotor in crank_rotors(design.train.crank, design.counterweights)
    ]
    screws = [solid for name, solid in drawn.bodies.items() if name.startswith("screw")]
    assert len(screws) == 4
    for screw in screws:
        assert screw.cut(*swept).Volume() == pytest.approx(0, abs=1e-6)
