"""Plans for parts of which there is no model: each is checked by working out its cuts by hand formulas."""

import cmath
import math

import numpy as np
import pytest

import cwgen
from cwgen.shop.drills import drill_below, drill_name

STEEL = 7.85e-3  # g/mm³
OZ_IN = 28.349523125 * 25.4
HEAVY_V8 = {"readings": ["180g@20", "165g@200"], "reading_radius": "2.9in", "radius": "3in", "width": "0.9in"}
FLEXPLATE = {"radius": "7in", "width": "1/8in", "limit": "0.25 oz in"}


def vector(size, degrees):
    return cmath.rect(size, math.radians(degrees))


def off(angle, other):
    return abs((angle - other + 180) % 360 - 180)


def drilled(hole):
    """The g·mm that a hole takes, summed over slices along the drill. A rim is taken as flat."""
    area = math.pi / 4 * hole.bit_mm**2
    if hole.through:
        return vector(STEEL * area * hole.depth_mm * hole.radius_mm, hole.angle_deg)
    along, point = (np.arange(2000) + 0.5) * hole.depth_mm / 2000, hole.bit_mm / 2 / math.tan(math.radians(59))
    new, old = (np.clip((depth - along) / point, 0, 1) ** 2 for depth in (hole.depth_mm, hole.old_depth_mm))
    radii = hole.radius_mm - along if hole.direction == "radial" else hole.radius_mm
    return vector(STEEL * area * ((new - old) * radii).sum() * hole.depth_mm / 2000, hole.angle_deg)


@pytest.mark.parametrize("span", [None, 120])
def test_heavy_weights_are_turned_down_and_get_no_slugs(span):
    plan = cwgen.plan_correction(**HEAVY_V8, span=span, max_depth=10)
    assert (plan.passed, plan.slugs, plan.holes) == (True, (), ())
    for cut, grams in zip(plan.turnings, (180, 165), strict=True):
        ring = 2 / 3 * (cut.from_radius_mm**3 - cut.to_radius_mm**3) * math.sin(math.radians((span or 150) / 2))
        assert STEEL * 22.86 * ring == pytest.approx(grams * 73.66, rel=0.005)
    assert ("span-not-known" in [finding.code for finding in plan.findings]) == (span is None)


def test_holes_stay_on_the_weight_that_is_stated():
    plan = cwgen.plan_correction(readings=["2500 @ 40"], radius=80, width=22, span="70 @ 45", method="drill")
    assert plan.passed
    assert all(off(hole.angle_deg, 45) < 35 - math.degrees(6 / 60) for hole in plan.holes)
    assert sum(map(drilled, plan.holes)) == pytest.approx(vector(2500, 40), rel=0.02)


def test_a_weight_that_is_stated_to_be_light_gets_slugs_clear_of_the_journal():
    plan = cwgen.plan_correction(readings=["5000 @ 20"], radius=76, width=23, span="160 @ 200", journal=80)
    assert (plan.passed, plan.method) == (True, "heavy-metal")
    assert all(slug.radius_mm - slug.diameter_mm / 2 > 40 + 3 for slug in plan.slugs)


@pytest.mark.parametrize("oz_in", [0.6, 3, 28.2])
def test_a_flexplate_is_drilled_through_its_face(oz_in):
    plan = cwgen.plan_correction(readings=[f"{oz_in} oz in @ 100"], **FLEXPLATE)
    assert (plan.passed, plan.slugs) == (True, ())
    assert all(hole.through and hole.radius_mm + hole.bit_mm / 2 < 177.8 - 8 for hole in plan.holes)
    assert abs(sum(map(drilled, plan.holes)) - vector(oz_in * OZ_IN, 100)) < 0.25 * OZ_IN
    assert oz_in > 10 or all(hole.bit_mm <= 0.15 * 177.8 for hole in plan.holes)


@pytest.mark.parametrize(("max_depth", "diameters"), [(None, 5), (50, 10)])
def test_no_hole_is_deeper_than_its_drill_can_go(max_depth, diameters):
    plan = cwgen.plan_correction(readings=["900 @ 0"], radius=120, width=20, bit=3, max_depth=max_depth)
    assert max(hole.depth_mm for hole in plan.holes) == pytest.approx(3 * diameters)


def test_each_plane_has_its_own_sizes():
    plan = cwgen.plan_correction(readings=["330 @ 280", "1450 @ 100"], radius=[60, 140], width="20, 25", limit=20)
    assert [hole.rim_radius_mm for hole in plan.holes] == pytest.approx([60, 140], abs=0.01)
    assert list(map(drilled, plan.holes)) == pytest.approx([vector(330, 280), vector(1450, 100)], rel=0.02)


def test_the_mass_and_speed_give_the_tolerance():
    plan = cwgen.plan_correction(readings=["500 @ 0"] * 2, radius=80, width=22, mass=20, speed=3000, grade="G2.5")
    assert plan.limits_g_mm == pytest.approx([9549.3 * 2.5 * 20 / 3000 / 2] * 2, rel=1e-5)


@pytest.mark.parametrize(("old", "radius"), [("12 x 8 @ 40", 80), ("12x8@40 r 120", 140)])
def test_an_old_hole_is_deepened_by_what_is_needed(old, radius):
    (hole,) = cwgen.plan_correction(readings=["600 @ 40"], radius=radius, width=22, deepen=[old]).holes
    assert (hole.old_depth_mm, hole.bit_mm) == (8, 12)
    assert drilled(hole) == pytest.approx(vector(600, 40), rel=0.01)


@pytest.mark.parametrize("old", [{"avoid": ["12 @ 40"]}, {"deepen": ["12 x 30 @ 40"]}])
def test_new_holes_keep_clear_of_an_old_one(old):
    plan = cwgen.plan_correction(readings=["600 @ 40"], radius=80, width=22, **old)
    assert (plan.passed, bool(plan.findings)) == (True, "deepen" in old)
    assert all((80 - hole.depth_mm) * math.sin(math.radians(off(hole.angle_deg, 40))) > 12 + 3 for hole in plan.holes)


def test_new_holes_do_what_deepening_cannot():
    plan = cwgen.plan_correction(readings=["500 @ 10"], radius=60, width=20, deepen=["8 x 5 @ 10"])
    assert (plan.passed, plan.method, sum(hole.old_depth_mm for hole in plan.holes)) == (True, "drill", 5)
    assert sum(map(drilled, plan.holes)) == pytest.approx(vector(500, 10), rel=0.03)


@pytest.mark.parametrize("oz_in", [0.1, 0.3, 0.45, 1.1, 2.2])
def test_a_plate_that_is_a_little_out_gets_one_hole(oz_in):
    (hole,) = cwgen.plan_correction(readings=[f"{oz_in} oz in @ 172"], radius=165, width=3.2, drills="inch").holes
    assert drilled(hole) == pytest.approx(vector(oz_in * OZ_IN, 172), rel=0.01)


def test_a_plate_is_not_turned_as_if_it_were_a_counterweight():
    with pytest.raises(cwgen.DesignError, match="full disc"):
        cwgen.plan_correction(readings=["1 oz in @ 0"], method="turn", **FLEXPLATE)


def test_a_weight_is_added_opposite_each_heavy_spot_that_needs_one():
    plan = cwgen.plan_correction(readings=["900 @ 30", "5 @ 0"], weight_radius=[150, 60], limit=10)
    assert [(w.plane, w.angle_deg, w.mass_g) for w in plan.weights] == [(1, 210, pytest.approx(6))]
    assert (plan.passed, plan.method) == (True, "add-weight")


@pytest.mark.parametrize(("limit", "passed"), [(None, True), (210, True), (5, False)])
def test_whole_washers_go_on_the_bolts(limit, passed):
    plan = cwgen.plan_correction(readings=["2000 @ 100"], bolt_circle=300, bolt_holes="6@15", washer=2.4, limit=limit)
    assert {weight.angle_deg for weight in plan.weights} <= set(range(15, 360, 60))
    left = vector(2000, 100) + sum(vector(150 * 2.4 * w.washers, w.angle_deg) for w in plan.weights)
    assert (plan.passed, plan.after[0].unbalance_g_mm) == (passed, pytest.approx(abs(left)))


NEW_PARTS = {
    "engine": {"stroke": 90},
    "parts": {"piston": "700 g", "small_end": "200 g", "big_end": "500 g"},
    "layout": {"type": "v", "cylinders": 8, "bank_angle": 90, "spacing": 110, "throws": [0, 90, 270, 180]},
}


@pytest.mark.parametrize(("old", "angle", "method"), [("1800 g", 18.435, "heavy-metal"), ("1950 g", 198.435, "drill")])
def test_a_new_bobweight_needs_only_the_parts_and_the_layout(old, angle, method):
    """A cross-plane crank's couple is √10·m·R·a, in the plane 18.4° from its first pin."""
    plan = cwgen.plan_correction(engine=NEW_PARTS, balanced_for=old, planes=(-20, 370), radius=80, width=22)
    each_end = math.sqrt(10) * abs(1900 - float(old[:4])) * 45 * 110 / 390
    found = [vector(end.unbalance_g_mm, end.angle_deg) for end in plan.before]
    assert found == pytest.approx([vector(each_end, angle), -vector(each_end, angle)], rel=1e-4)
    assert (plan.passed, plan.method, plan.card.pins[0].bobweight_g) == (True, method, pytest.approx(1900))


def test_the_slugs_for_a_new_bobweight_go_in_the_weights_where_they_were_measured():
    plan = cwgen.plan_correction(engine=NEW_PARTS, balanced_for="1800 g", planes=(-31, 384), radius=80, width=22)
    assert sorted({slug.z_mm for slug in plan.slugs}) == pytest.approx([-31, 384], abs=0.01)


def test_a_flat_four_does_not_care_about_its_bobweight():
    four = NEW_PARTS | {"layout": {"type": "inline", "cylinders": 4, "spacing": 100, "throws": [0, 180, 180, 0]}}
    plan = cwgen.plan_correction(engine=four, balanced_for="900 g")
    assert (plan.passed, plan.method) == (True, None)


@pytest.mark.parametrize(
    ("size", "drills", "name"),
    [(12.3, "fractional", "15/32"), (12.31, "fractional", "31/64"), (5.2, "number", "#6"), (8.1, "letter", "O")],
)
def test_every_inch_drill_is_offered(size, drills, name):
    assert drill_name(drill_below(size, drills)) == name


def test_a_bit_may_be_named(cli):
    done = cli("correct", "--reading=0.2ozin@0", "--radius=3in", "--width=1in", "--bit=F", "--units=inch")
    assert " F " in done.out


def test_a_new_bobweight_gives_what_the_model_measures_with_it(tmp_path):
    """The crank is built for a 1200 g bobweight. Its own pin is drawn, so a weighed one must not count again."""
    twin = {
        "engine": {"speed": 6000, "bore": 80, "stroke": 60, "rod_length": 130},
        "parts": {"piston": "400 g", "small_end": "100 g", "big_end": "350 g"},
        "layout": {"type": "v", "cylinders": 2, "bank_angle": 90},
    }
    cwgen.draw_crankshaft(twin | {"crank": {}}).workplane.val().exportStep(str(tmp_path / "twin.step"))
    heavier = twin | {"parts": twin["parts"] | {"piston": "450 g", "crankpin": "700 g"}}
    checked = cwgen.check_model(tmp_path / "twin.step", engine=heavier)
    measured, stated = (cwgen.plan_correction(checked, balanced_for=old, weight_radius=50) for old in (None, "1200 g"))
    for plan in (measured, stated):
        assert [end.unbalance_g_mm for end in plan.before] == pytest.approx([50 * 30 / 2] * 2, rel=1e-3)
        assert [weight.mass_g for weight in plan.weights] == pytest.approx([15, 15], rel=1e-3)
