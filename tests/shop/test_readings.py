"""Corrections from a machine's readings, and the choice of the least work."""

import math

import pytest

import cwgen
from tests.support.engines import CROSS_PLANE, engine, plain_single, plain_v8, vee

DISC = {"radius": 80, "width": 22}
COUPLE = ["14 oz in @ 198", "14 oz in @ 18"]


def test_a_reading_is_drilled_where_it_is_heavy():
    plan = cwgen.plan_correction(
        readings=["1 oz in @ 0", "0 @ 0"], planes=(0, 300), radius=80, width=25, bit=10, limit=5
    )
    (hole,) = plan.holes
    shank = hole.depth_mm - 5 / math.tan(math.radians(59)) * 2 / 3  # a cylinder of the same volume
    assert (hole.counterweight, hole.angle_deg) == (1, 0)
    assert math.pi * 25 * shank * 7.85e-3 * (80 - shank / 2) == pytest.approx(720, rel=0.01)


@pytest.mark.parametrize(
    ("reading", "radius", "g_mm"),
    [("4 g @ 40", 75, 300), ("4@40", "7.5 cm", 300), ("300 g mm at 40°", None, 300), ("1/4 oz @ 40", '2"', 360.04)],
)
def test_one_reading_corrects_a_narrow_rotor(reading, radius, g_mm):
    plan = cwgen.plan_correction(readings=[reading], reading_radius=radius, limit=5, **DISC)
    assert [plane.unbalance_g_mm for plane in plan.before] == pytest.approx([g_mm], abs=0.01)
    assert (plan.passed, [hole.angle_deg for hole in plan.holes]) == (True, [40])


def test_each_reading_may_have_its_own_radius():
    plan = cwgen.plan_correction(readings=["4 g @ 0", "4 g @ 0"], reading_radius="75, 50", **DISC)
    assert [plane.unbalance_g_mm for plane in plan.before] == pytest.approx([300, 200])


def test_one_reading_is_shared_between_two_webs_and_has_the_whole_tolerance():
    plan = cwgen.plan_correction(readings=["900 @ 180"], engine=plain_single())
    front, rear = plan.holes
    assert (plan.passed, front.counterweight, rear.counterweight) == (True, 1, 2)
    assert front.mass_g == pytest.approx(rear.mass_g, rel=0.25)
    mass = cwgen.balance_engine(plain_single()).crank.mass_kg
    assert plan.limit_g_mm == pytest.approx(1e3 * mass * 6.3 / (200 * math.pi), rel=0.005)


def test_an_engine_that_cwgen_cannot_balance_is_still_corrected():
    figures = {"bore": 96, "stroke": 105, "rod_length": 150, "reciprocating_mass": 0.9, "rotating_mass": 0.7}
    stroker = engine(vee(CROSS_PLANE, 90), figures, crank={})
    with pytest.raises(cwgen.DesignError):
        cwgen.balance_engine(stroker)
    plan = cwgen.plan_correction(readings=["5 oz in @ 18", "5 oz in @ 198"], engine=stroker)
    assert (plan.passed, plan.method) == (True, "heavy-metal")
    assert "typical weights" in plan.warnings[0]


def test_the_size_of_an_engines_weights_may_be_given():
    plan = cwgen.plan_correction(readings=["400 @ 170", "300 @ 190"], engine=plain_single(), radius=71, width=18)
    assert plan.passed
    assert [hole.rim_radius_mm for hole in plan.holes] == pytest.approx([71, 71], abs=0.01)


def test_a_large_couple_is_turned_off_unless_drilling_is_asked_for():
    least, drilled = (cwgen.plan_correction(readings=COUPLE, engine=plain_v8(), method=m) for m in ("auto", "drill"))
    assert (least.passed, least.method, least.holes) == (True, "turn", ())
    assert (drilled.passed, drilled.turnings, drilled.slugs) == (True, (), ())
    assert len(drilled.holes) > 12


def test_heavy_metal_is_fitted_when_asked_for_though_a_hole_would_do():
    plan = cwgen.plan_correction(readings=["300 @ 40"], method="Heavy metal", limit=5, **DISC)
    (slug,) = plan.slugs
    assert (slug.angle_deg, plan.holes) == (220, ())
    gain = math.pi / 4 * slug.diameter_mm**2 * 22 * (18 - 7.85) * 1e-3
    assert gain * slug.radius_mm == pytest.approx(300, abs=2.5)


@pytest.mark.parametrize(("method", "angle"), [("turn", 0), ("heavy-metal", 180)])
def test_a_method_that_cannot_help_is_not_swapped(method, angle):
    plan = cwgen.plan_correction(readings=[f"400 @ {angle}"] * 2, engine=plain_single(), radius=80, method=method)
    assert (plan.passed, plan.holes) == (False, ())
    assert f"--method {method}" in plan.warnings[0]


@pytest.mark.parametrize(
    ("options", "status", "words"),
    [
        ("--reading 300@40 --method turn --span 360", 1, "full disc"),
        ("--reading 300@40 --bit 20", 1, "bit = 20 mm is too wide for a rim of 22 mm"),
        ("--reading 300@40 --bit 3/4in --drills fractional", 1, "a --bit of 19/32 in or less"),
        ("--reading 4g@40", 2, "--reading-radius"),
        ("--reading 300@40 --planes 0,100", 2, "a reading for each plane"),
        ("--reading 300@40 --reading 300@40 --planes 0,20", 2, "would meet"),
        ("--reading 300@40 --grade 2.5", 2, "give --limit"),
        ("--reading 300@40 --mass 20", 2, "give --speed"),
        ("--reading 300@40 --radius 90", 2, "one for each plane"),
        ("--reading 300@40 --journal 150", 2, "leaves no metal"),
        ("--reading 300@40 --span 400", 2, "an arc from 20 to 360"),
        ("--reading 300@40 --washer 2g", 2, "--bolt-holes"),
        ("--reading 300@40 --bolt-holes 6 --method drill", 2, "--method add-weight"),
        ("--reading 300@40 --bolt-holes 0,10", 1, "350° apart"),
        ("--reading 300@40 --deepen 12@40", 2, "the depth"),
        ("--reading 300@40 --reading 300@40 --avoid 12@40", 2, "which weight"),
        ("--reading 300@40 --avoid 12x90@40", 2, "no such hole fits"),
        ("--reading 300@40 --bit #81", 2, "#1 to #80"),
        ("--reading 300@40 --balanced-for 1kg", 2, "keep one"),
        ("--balanced-for 1kg", 2, "give --engine"),
        ("--reading 300@40 --direction up", 2, "radial, axial"),
        ("--reading 300@40 --slug-density brass --density bronze", 2, "no denser"),
    ],
)
def test_what_cannot_be_done_is_refused_with_advice(cli, options, status, words):
    done = cli("correct", "--radius", 80, "--width", 22, *options.split())
    assert done.status == status
    assert words in " ".join(done.err.split())


def test_inch_mode_drills_with_fractional_bits(cli):
    options = ["correct", "--reading=4g@40", "--reading-radius=3in", "--radius=3.25in", "--width=7/8in", "--units=inch"]
    assert cli(*options, "--json").json()["holes"][0]["bit_mm"] == pytest.approx(25.4 * 15 / 32)
    assert " 15/32 " in cli(*options).out


@pytest.mark.parametrize(("planes", "assumed"), [(None, ["0, 220"]), ("5, 90", [])])
def test_planes_that_were_not_given_are_listed_as_assumed(planes, assumed):
    plan = cwgen.plan_correction(readings=["900 g mm @ 200", "500 g mm @ 15"], radius=80, width=22, planes=planes)
    assert [entry.value for entry in plan.assumed if entry.key == "planes"] == assumed
    assert [f"{hole.z_mm:g}" for hole in plan.holes] == (planes or assumed[0]).split(", ")
