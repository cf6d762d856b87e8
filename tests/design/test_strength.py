"""Whether a design holds: the figures, the refusals, and what the solver does to keep within them."""

import math
import random

import cadquery as cq
import pytest

import cwgen
from cwgen.engine.materials import STEEL
from cwgen.geometry.weights.counterweight import Counterweight
from cwgen.geometry.weights.shapes import Radii
from cwgen.geometry.weights.stress import loaded_sections, usage
from tests.support import weights
from tests.support.engines import EXACT, engine, inline, plain_single, plain_v8

SLUGGED = {"counterweights.r1": 74, "heavy_metal.density": 18000}


def balanced(template, **changes):
    return cwgen.balance_engine(cwgen.load_engine(template, {k.replace("__", "."): v for k, v in changes.items()}))


def spin(rpm):
    return 1e-3 * (rpm * math.pi / 30) ** 2


@pytest.mark.parametrize("template", cwgen.list_templates())
def test_every_template_passes_every_line(template):
    lines = {name: line.passed for name, line in cwgen.balance_engine(template).acceptance}
    has_crank = template != "v4-air-motor-paper"
    assert lines.pop("grips", True)  # only a pressed crank has it
    assert lines == {"balanced": True, "clears": has_crank or None, "holds": True, "lasts": has_crank or None}


def test_a_ring_on_a_spoke_is_refused_but_still_analysed():
    ring = plain_v8(sector_angle=150, width=22.4, r1=98)
    with pytest.raises(cwgen.DesignError, match=r"stress in the overhanging rim of counterweight 4 .* give r2"):
        cwgen.balance_engine(ring)
    with pytest.raises(cwgen.DesignError, match="stress"):
        cwgen.trade_off(ring)
    assert cwgen.analyze_engine(ring).cylinders


def test_placements_leave_out_those_that_would_break():
    sizes = {"sector_angle": 150, "width": 22.4, "r1": 98}
    weak, strong = (cwgen.rank_placements(plain_v8(**sizes, yield_strength=y)).placements for y in (500, 1e6))
    assert 0 < len(weak) < len(strong)
    assert cwgen.balance_engine(plain_v8(**sizes, yield_strength=500, webs=weak[0].webs)).stresses[0].safety_factor > 1


def test_stress_grows_with_the_square_of_max_speed():
    usual, faster = (
        cwgen.balance_engine(cwgen.load_engine("v8-90", EXACT | more)) for more in ({}, {"engine.max_speed": 14400})
    )
    assert usual.acceptance.holds.max_speed_rpm == 7200
    assert faster.stresses[0].stress_MPa == pytest.approx(4 * usual.stresses[0].stress_MPa)
    assert [[a.key for a in b.acceptance.holds.assumed] for b in (usual, faster)] == [
        ["engine.max_speed", "crank.yield_strength"],
        ["crank.yield_strength"],
    ]


def test_it_warns_above_half_the_yield_strength_and_refuses_above_all_of_it():
    stress = balanced("single").stresses[0].stress_MPa
    fine, warned = (balanced("single", counterweights__yield_strength=share * stress) for share in (2.01, 1.99))
    assert fine.acceptance.holds.passed and "weight-overstressed" not in [finding.code for finding in fine.findings]
    assert warned.acceptance.holds.passed is False and "above the allowable" in warned.warnings[-1]
    assert balanced("single", crank__yield_strength=1.01 * stress).warnings
    with pytest.raises(
        cwgen.DesignError, match=r"stress in the disc of counterweight \d is .* above the yield"
    ) as error:
        balanced("single", crank__yield_strength=0.99 * stress)
    safe = float(str(error.value).split()[-2])
    slower = balanced("single", crank__yield_strength=0.99 * stress, engine__speed=1000, engine__max_speed=safe)
    assert 2 <= slower.stresses[0].safety_factor < 2.02


def test_a_yield_strength_takes_any_unit_and_the_nearest_table_wins():
    found = balanced("v8-90", crank__yield_strength="100 ksi", web__1__number=3, web__1__yield_strength=500)
    limits = {stress.part: stress.limit_MPa for stress in found.stresses}
    assert (limits["counterweight 1"], limits["counterweight 3"]) == pytest.approx((689.476, 500), abs=1e-3)
    assert balanced("v8-90", crank__material="ductile iron").stresses[0].limit_MPa == 379


def test_a_shaft_is_judged_at_its_own_speed():
    """A sector of half-angle α pulls with (2/3)(r1³ − r2³) sin α, on a root of 2·r2·sin α."""
    shaft = {"order": -2, "r1": 40, "r2": 10, "sector_angle": 120, "planes": [150]}
    found = cwgen.balance_engine(engine(inline((0, 180, 180, 0)), shaft=[shaft]))
    stress = next(stress for stress in found.stresses if stress.part.startswith("shaft"))
    straight = 7.85e-6 * spin(2 * 7200) * (40**3 - 10**3) / (3 * 10)
    assert straight <= stress.stress_MPa < 2 * straight  # a slanted section is bent as well
    with pytest.raises(cwgen.DesignError, match=r"root of shaft 1's weight 1 .* shaft\[1\].yield_strength"):
        cwgen.balance_engine(engine(inline((0, 180, 180, 0)), shaft=[shaft | {"r1": 90}]))


@pytest.mark.parametrize("keys", [{}, {"shape": "least-mass"}, {"sector_angle": 60}])
def test_a_free_r1_gives_way_until_the_weight_holds(keys):
    def single(**more):
        return cwgen.balance_engine(plain_single({"rod_length": 220}, counterweights=keys | more))

    slender = single()
    limit, r1 = 0.9 * slender.stresses[0].stress_MPa, slender.counterweights[0].r1_mm
    stout = single(yield_strength=limit)
    assert stout.stresses[0].stress_MPa < limit and stout.counterweights[0].r1_mm < r1
    assert stout.counterweights[0].unbalance_kg_mm == pytest.approx(slender.counterweights[0].unbalance_kg_mm)
    with pytest.raises(cwgen.DesignError, match="stress"):
        single(yield_strength=limit, r1=r1)


def test_slugs_are_chosen_so_that_their_walls_hold():
    usual = cwgen.balance_engine(cwgen.load_engine("v8-90", SLUGGED))
    limit = {"crank.yield_strength": 0.95 * usual.stresses[0].stress_MPa}
    assert usual.stresses[0].section == "the wall behind a slug"
    assert cwgen.balance_engine(cwgen.load_engine("v8-90", SLUGGED | limit)).stresses[0].safety_factor >= 1
    with pytest.raises(cwgen.DesignError, match=r"stress in the wall .* heavy_metal\.min_wall"):
        cwgen.balance_engine(
            cwgen.load_engine("v8-90", SLUGGED | {"heavy_metal.min_wall": 0.2, "counterweights.r1": 70})
        )


def test_a_loose_weight_does_not_pass():
    found = balanced("v8-90", counterweights__material="bronze")
    pull = max(weight.unbalance_kg_mm for weight in found.counterweights) * spin(7200)
    assert (found.acceptance.holds.passed, found.acceptance.holds.loose_pull_N) == (False, pytest.approx(pull))
    assert "loose bodies" in found.warnings[0]


def test_without_a_crank_the_hub_is_notional_so_nothing_is_refused():
    found = cwgen.balance_engine(engine(counterweights={"material": "lead"}))
    assert found.stresses[0].safety_factor < 1 and "above the yield strength" in found.warnings[0]
    assert cwgen.balance_engine(engine(counterweights={"radius": 50})).acceptance.holds.passed is None


def test_a_bolted_weight_against_its_solids():
    drawn = cwgen.draw_crankshaft(cwgen.load_engine("twin-360", {"counterweights.attachment": "bolted"}))
    weight, rate = drawn.balance.counterweights[0], 7.85e-6 * spin(drawn.balance.acceptance.holds.max_speed_rpm)
    found = {s.section.split()[-1]: s for s in drawn.balance.stresses if s.part == "counterweight 1"}
    names = ("counterweight 1", "screw 1-1", "screw 1-2")
    block, *screws = (drawn.bodies[name].rotate((0, 0, 0), (0, 0, 1), -weight.centre_line_deg) for name in names)
    pull = rate * sum(solid.Volume() * solid.Center().x for solid in (block, *screws))
    assert found["screws"].load_N == pytest.approx(pull / 2, rel=1e-4)
    assert found["screws"].preload_N == weight.screws.preload_N >= pull

    aside = weight.screws.spacing_mm / 2
    end = block.intersect(cq.Solid.makeBox(500, 500, 2000, (0, aside, -1000)))
    cut = [face for face in end.Faces() if abs(face.Center().y - aside) < 1e-6]
    area = sum(face.Area() for face in cut)
    middle = sum(face.Area() * face.Center().x for face in cut) / area
    second = sum(cq.Shape.matrixOfInertia(face)[2][2] + face.Area() * (face.Center().x - middle) ** 2 for face in cut)
    along, across = (rate * end.Volume() * part for part in end.Center().toTuple()[:2])
    moment = across * middle - along * aside  # it opens the seat's side
    at_seat = across / area + moment * (middle - weight.chord_distance_mm) / second
    at_rim = across / area - moment * (math.sqrt(weight.r1_mm**2 - aside**2) - middle) / second
    real = max(abs(at_seat), abs(at_rim), math.sqrt(3) * along / area)
    assert real <= found["screw"].stress_MPa < 1.5 * real  # the estimate's load leaves the holes in


def test_screws_that_would_let_the_weight_lift_are_refused():
    with pytest.raises(cwgen.DesignError, match=r"stress in the M\d+ screws .* more than all of its preload"):
        balanced("v8-90", counterweights__attachment="bolted", engine__max_speed=16000)


def test_a_soft_weight_takes_less_preload():
    screws = (
        balanced("twin-360", counterweights__attachment="bolted", counterweights__material="brass", engine__speed=3000)
        .counterweights[0]
        .screws
    )
    head = {3: 5.5, 4: 7, 5: 8.5, 6: 10}[screws.diameter_mm]  # ISO 4762
    assert screws.preload_N == pytest.approx(1.5 * 117 * math.pi / 4 * (head**2 - (1.1 * screws.diameter_mm) ** 2))


@pytest.mark.parametrize("seed", range(40))
def test_the_quick_screen_never_passes_a_weight_that_yields(seed):
    chance = random.Random(seed)
    web = weights.web(chance.uniform(20, 45), 42, chance.uniform(18, 35))
    r1 = web.profile.hub * chance.uniform(1.2, 5)
    kind = {"sector_angle": chance.uniform(2, 180)} if seed % 4 else {"circle": r1 * chance.uniform(1, 3)}
    radii = Radii(0, 0) if seed % 2 else None
    shape = weights.shape(chance.uniform(90, 270), r1, web.profile.hub, chance.uniform(10, 35), radii=radii, **kind)
    weight = Counterweight(1, 0, shape, web, STEEL)
    assert usage(weight, 1.001 / loaded_sections(weight, 1)[0].usage) == pytest.approx(1.001)
