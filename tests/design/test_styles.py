"""Forged and full-circle webs, holes, overhung cranks, bolted weights and external unbalance."""

import math
import re

import cadquery as cq
import ezdxf
import numpy as np
import pytest

import cwgen
from tests.support.engines import CROSS_PLANE, engine, plain_single, vector, vee
from tests.support.solids import bobweights, unbalance_of

FORGED, DISCS = {"style": "forged"}, {"style": "full-circle"}
SMALL = {"speed": 7000, "stroke": 40, "rod_length": 85, "reciprocating_mass": 0.1, "rotating_mass": 0.04}
SMALL_CRANK = DISCS | {"main_diameter": 17, "pin_diameter": 16, "rod_width": 12, "web_width": 16}
PIN = 7.85e-6 * math.pi * 8**2 * 12  # kg


def two_stroke(*holes, crank=None, **counterweights):
    tables = {"crank": SMALL_CRANK | (crank or {}), "counterweights": {"r1": 42} | counterweights}
    return engine(figures=SMALL, hole=list(holes), **tables)


def pair(**keys):
    return [{"radius": 30, "angle": angle} | keys for angle in (45, -45)]


def v8(external=(), **counterweights):
    crank = FORGED | {"main_diameter": 61, "pin_diameter": 50, "rod_width": 22, "web_width": 24, "taper": 8}
    figures = {"bore": 96, "stroke": 84, "rod_length": 160}
    return engine(vee(CROSS_PLANE, 90), figures, crank=crank, counterweights=counterweights, external=list(external))


def left_on(loaded, densities=None):
    """Force and couple of the drawn solids with their bobweights, by the kernel; and the balance."""
    drawn = cwgen.draw_crankshaft(loaded)
    solids = [unbalance_of(shape, (densities or {}).get(name.split()[0], 7850)) for name, shape in drawn.bodies.items()]
    outside = [vector(external) * np.array([1, external.z_mm]) for external in drawn.balance.external]
    return bobweights(loaded, drawn.balance.balance_factor) + sum(solids) + sum(outside), drawn.balance


def test_a_forged_weight_grows_in_radius_first_and_then_in_span():
    weights = [
        cwgen.balance_engine(plain_single(crank=FORGED, counterweights={"balance_factor": k, "r1": 71})).counterweights[
            0
        ]
        for k in (0, 0.2, 0.9)
    ]
    assert [weight.sector_angle_deg for weight in weights[:2]] == pytest.approx([120, 120])
    assert weights[0].r1_mm < weights[1].r1_mm < weights[2].r1_mm == 71
    assert weights[2].sector_angle_deg > 125


def test_a_generous_r1_is_only_a_ceiling():
    free, capped = (cwgen.balance_engine(v8(**keys)).counterweights for keys in ({}, {"r1": 140}))
    assert [weight.r1_mm for weight in capped] == pytest.approx([weight.r1_mm for weight in free])


def test_the_forged_optimal_shapes_keep_their_advantage():
    cranks = {shape: cwgen.balance_engine(v8(shape=shape)).crank for shape in ("sector", "least-mass", "least-inertia")}
    assert min(cranks, key=lambda shape: cranks[shape].mass_kg) == "least-mass"
    assert min(cranks, key=lambda shape: cranks[shape].polar_inertia_kg_mm2) == "least-inertia"


def test_a_section_through_the_forged_solid_has_no_corner():
    drawn = cwgen.draw_crankshaft(v8())
    for weight in drawn.balance.counterweights[:4]:
        z = weight.z_mm + (8 if weight.number % 2 else -8)  # clear of the taper
        (section,) = drawn.bodies["crankshaft"].intersect(cq.Face.makePlane(basePnt=(0, 0, z))).Faces()
        ends = [(edge.positionAt(t), edge.tangentAt(t)) for edge in section.Edges() for t in (0, 1)]
        meeting = [(a, b) for p, a in ends for q, b in ends if a is not b and (p - q).Length < 1e-5]
        assert len(meeting) == len(ends)
        assert max(a.cross(b).Length for a, b in meeting) < 1e-3


@pytest.mark.parametrize("key", ["root_fillet", "corner_radius"])
def test_a_radius_without_room_is_refused_with_the_largest_that_works(key):
    with pytest.raises(cwgen.InputError, match=f"counterweights.{key} = 90 mm has no room") as caught:
        cwgen.balance_engine(plain_single(crank=FORGED, counterweights={key: 90}))
    largest = float(re.search(r"at most ([\d.]+)", str(caught.value))[1])
    left, _ = left_on(plain_single(crank=FORGED, counterweights={key: largest}))
    assert abs(left).max() < 1e-4


@pytest.mark.parametrize("plug", [0, 1140])
def test_the_holes_diameter_is_that_of_the_hand_calculation(plug):
    balance = cwgen.balance_engine(two_stroke(*pair(**{"plug": plug} if plug else {}), balance_factor=0.4))
    area = (0.04 + 0.4 * 0.1 + PIN) * 20 / (4 * 16 * (7850 - plug) * 1e-9 * 30 * math.sqrt(0.5))
    assert [hole.diameter_mm for hole in balance.holes] == pytest.approx([math.sqrt(4 * area / math.pi)] * 4)
    assert (balance.left_over, balance.warnings) == (None, ())


def test_given_holes_give_their_factor_to_the_balance_and_the_card():
    loaded = two_stroke(*pair(diameter=14))
    factor = (4 * 7.85e-6 * math.pi * 49 * 16 * 30 * math.sqrt(0.5) / 20 - 0.04 - PIN) / 0.1
    found = cwgen.balance_engine(loaded).balance_factor, cwgen.bobweight_card(loaded).balance_factor
    assert found == pytest.approx((factor, factor))


def test_heavy_plugs_opposite_the_pin_balance_a_tapered_keyed_crank():
    loaded = two_stroke(
        {"radius": 29, "angle": 180, "plug": "tungsten"}, *pair(diameter=9), crank={"taper": 3, "keyway_width": 3}
    )
    left, balance = left_on(loaded, {"plug": 18000})
    assert abs(left).max() < 1e-5
    assert "their own" in balance.warnings[0]


def test_a_lopsided_hole_says_what_it_leaves():
    left, balance = left_on(two_stroke({"radius": 30, "angle": 55, "diameter": 14}))
    assert (
        balance.left_over.static_g_mm
        == pytest.approx(1e3 * abs(left[0]))
        == pytest.approx(2 * 7.85e-3 * math.pi * 49 * 16 * 30 * math.sin(math.radians(55)))
    )
    assert any("holes leave" in warning for warning in balance.warnings)


@pytest.mark.parametrize(
    ("radius", "angle", "obstacle"), [(37, 60, "the rim"), (28, 15, "the pin"), (13, 180, "the main journal")]
)
def test_a_hole_that_breaks_out_is_refused_with_the_largest_that_fits(radius, angle, obstacle):
    hole = {"radius": radius, "angle": angle}
    with pytest.raises(cwgen.InputError, match=rf"hole\[1\].diameter = 12 mm breaks into {obstacle}") as caught:
        cwgen.balance_engine(two_stroke(hole | {"diameter": 12}))
    largest = float(re.search(r"at most ([\d.]+)", str(caught.value))[1])
    assert cwgen.balance_engine(two_stroke(hole | {"diameter": largest})).holes
    with pytest.raises(cwgen.InputError):
        cwgen.balance_engine(two_stroke(hole | {"diameter": 1.02 * largest}))


def test_cut_aways_follow_an_offset_bore_and_the_bearings_stay_at_the_journals():
    loaded = engine(
        [{"z": 0, "offset": 12}], {"bore": 86}, crank=DISCS | {"web_width": 28, "rod_width": 22, "end_main_width": 20}
    )
    left, balance = left_on(loaded)
    assert abs(left).max() < 1e-4
    assert len(set(balance.counterweights[0].cut_away_depths_mm)) == 2
    assert [main.z_mm for main in balance.bearings.mains] == [-49, 49]


def test_an_overhung_crank_reports_the_couple_of_its_solid():
    left, balance = left_on(cwgen.load_engine("model-single"))
    assert len(balance.counterweights) == 1
    assert (abs(left[0]), 1e3 * abs(left[1])) == pytest.approx((0, balance.left_over.couple_g_mm2), abs=1e-6)
    assert balance.left_over.couple_g_mm2 > 100


def test_bolted_weights_balance_with_their_screws_and_nothing_overlaps():
    loaded = plain_single(crank=FORGED, counterweights={"attachment": "bolted", "material": "tungsten"})
    left, balance = left_on(loaded, {"counterweight": 18000})
    assert abs(left).max() < 1e-4
    screws = balance.counterweights[0].screws
    assert screws.length_mm in (10, 12, 16, *range(20, 70, 5))
    assert 2 * screws.preload_N >= 2 * balance.counterweights[0].unbalance_kg_mm * 1e-3 * (1.2 * 628.32) ** 2
    bodies = cwgen.draw_crankshaft(loaded).bodies
    crank, weight, screw = (bodies[name] for name in ("crankshaft", "counterweight 1", "screw 1-1"))
    for one, other in ((crank, weight), (crank, screw), (weight, screw)):
        assert one.distance(other) < 1e-6
        assert not one.intersect(other).Solids()
    assert balance.warnings == ()


def test_a_screw_that_would_break_into_the_pins_bore_is_refused():
    short = {"stroke": 50, "rod_length": 150}
    crank = {"main_diameter": 50, "pin_diameter": 42, "pin_bore": 12, "web_width": 30}
    weights = {"counterweights": {"attachment": "bolted"}, "web": [{"number": 1, "unbalance": 30, "angle": 25}]}
    tables = weights | {"external": [{"z": -90}, {"z": 90}]}
    with pytest.raises(cwgen.DesignError, match="screw of counterweight 1 breaks into the pin's bore"):
        cwgen.balance_engine(plain_single(short, crank, **tables))
    assert cwgen.balance_engine(plain_single(short, crank | {"pin_bore": 0}, **tables)).counterweights[0].screws


def test_a_loose_weight_of_another_material_is_warned_of():
    balance = cwgen.balance_engine(plain_single(counterweights={"material": "bronze"}))
    assert any("loose" in warning and "bolted" in warning for warning in balance.warnings)


def test_solved_externals_are_the_least_that_let_the_weights_fit():
    places = [{"z": -110}, {"z": 470}]
    assert [external.unbalance_kg_mm for external in cwgen.balance_engine(v8(places)).external] == [0, 0]
    left, balance = left_on(v8(places, r1=72))
    assert abs(left / [1, 400]).max() < 1e-4
    less = [{"z": e.z_mm, "unbalance": 0.97 * e.unbalance_kg_mm, "angle": e.angle_deg} for e in balance.external]
    with pytest.raises(cwgen.DesignError, match="do not fit"):
        cwgen.balance_engine(v8(less, r1=72))


def test_drill_stock_is_in_the_solid_and_the_proof_says_so(tmp_path):
    loaded = plain_single(crank=FORGED, counterweights={"drill_stock": True})
    left, balance = left_on(loaded)
    assert 1e3 * left[0] == pytest.approx(-balance.left_over.static_g_mm, rel=1e-6)  # heavy, opposite the pin
    assert cwgen.build_crankshaft(loaded, tmp_path).verification[0].beyond == "drill stock"


def test_a_radius_gives_the_textbooks_balance_mass():
    figures = {"speed": 240, "stroke": 300, "rod_length": 600, "reciprocating_mass": 50, "rotating_mass": 37}
    loaded = engine(figures=figures, counterweights={"balance_factor": 2 / 3, "radius": 400})
    (weight,) = cwgen.balance_engine(loaded).counterweights
    assert (weight.mass_at_radius_kg, weight.sector_angle_deg) == pytest.approx(((37 + 100 / 3) * 150 / 400, 0))
    with pytest.raises(cwgen.DesignError, match="no shape to draw"):
        cwgen.draw_crankshaft(loaded)


def test_each_hole_stands_once_in_the_dxf(tmp_path):
    slugged = plain_single(crank=FORGED, counterweights={"r1": 62}, heavy_metal={"diameters": [16]})
    slugs = cwgen.build_crankshaft(slugged, tmp_path, extras=["dxf"]).balance.counterweights[0].slugs
    space = ezdxf.readfile(tmp_path / "web-1.dxf").modelspace()
    assert sum(abs(entity.dxf.radius - 8) < 1e-6 for entity in space.query("CIRCLE ARC")) == len(slugs) > 0
