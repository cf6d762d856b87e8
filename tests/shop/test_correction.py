"""A crank is spoiled by other pistons, corrected, and measured again from its file."""

import math

import cadquery as cq
import pytest

import cwgen
from cwgen.cad.names import read_label
from cwgen.measure.files.step import read_step
from cwgen.shop.cutting.cuts import Tool
from tests.shop import cranks
from tests.shop.audit import assert_safe_and_true
from tests.support.engines import CROSS_PLANE, engine, plain_single, vee
from tests.support.solids import bobweights, solids_in, unbalance_of, worst_plane


def v8(piston):
    return engine(vee(CROSS_PLANE, 90), {"bore": 96, "stroke": 84, "rod_length": 160, "reciprocating_mass": piston})


@pytest.mark.parametrize(
    ("piston", "method", "kind"), [(0.49, "auto", "holes"), (0.49, "turn", "turnings"), (0.62, "auto", "slugs")]
)
def test_changed_pistons_are_corrected(v8_build, tmp_path, piston, method, kind):
    checked = cwgen.check_model(v8_build.folder / "crankshaft.step", engine=v8(piston))
    plan = cwgen.plan_correction(checked, method=method, max_depth=20).write(path := tmp_path / "corrected.step")
    assert (checked.passed, plan.passed, bool(getattr(plan, kind))) == (False, True, True)
    assert all(hole.depth_mm <= 20 for hole in plan.holes)
    total = bobweights(v8(piston), 0.5) + sum(
        unbalance_of(shape, read_label(name)[1]) for name, shape in read_step(path)
    )
    measured = 1e3 * worst_plane(*total, *(plane.z_mm for plane in plan.after))
    assert measured < 1e3 * checked.mass_kg * 6.3 / (200 * math.pi) / 2
    assert measured == pytest.approx(max(plane.unbalance_g_mm for plane in plan.after), abs=2)
    assert cwgen.check_model(path, engine=v8(piston)).passed
    with pytest.raises(cwgen.InputError, match="nothing is overwritten"):
        plan.write(path)


def test_holes_keep_clear_of_slugs_and_of_each_other(slugged_build, tmp_path):
    checked = cwgen.check_model(
        slugged_build.folder / "crankshaft.step", engine=plain_single({"reciprocating_mass": 0.52})
    )
    plan = cwgen.plan_correction(checked, method="drill", bit=6, spacing=4).write(tmp_path / "corrected.step")
    assert plan.passed
    assert [p.unbalance_g_mm for p in plan.measured] == pytest.approx([p.unbalance_g_mm for p in plan.after], abs=0.5)


def test_a_plan_that_cannot_reach_says_so(v8_build):
    plan = cwgen.plan_correction(cwgen.check_model(v8_build.folder / "crankshaft.stl", engine=v8(3)), method="drill")
    assert not plan.passed
    assert "plan-misses" in [finding.code for finding in plan.findings]


def test_a_plan_is_measured_with_no_file_and_adjusted_for_what_facets_hid(tmp_path):
    bodies = cranks.spline()
    checked = cwgen.check_model(cranks.written(tmp_path / "crank.step", bodies), limit=15)
    plan = cwgen.plan_correction(checked, readings=["900 @ 180", "900 @ 180"], method="turn")
    assert (plan.passed, plan.file, len(plan.turnings)) == (True, None, 2)
    assert [p.unbalance_g_mm for p in plan.after] == pytest.approx([p.unbalance_g_mm for p in plan.measured], abs=3)
    assert_safe_and_true(bodies, plan, within=2)  # the kernel integrates a spline no better


def test_a_prediction_alone_does_not_pass(tmp_path, monkeypatch):
    """The drills are made to cut less than was planned."""
    drill = Tool.drill
    monkeypatch.setattr(Tool, "drill", lambda bit, *place: drill(0.95 * bit, *place))
    checked = cwgen.check_model(cranks.written(tmp_path / "crank.step", cranks.plain()), limit=5)
    with pytest.raises(cwgen.DesignError, match="cannot be proved"):
        cwgen.plan_correction(checked, readings=["500 @ 180", "500 @ 180"], method="drill")


def test_a_pressed_up_crank_is_written_and_checks_as_balanced(tmp_path):
    checked = cwgen.check_model(cranks.written(tmp_path / "crank.step", cranks.discs()), limit=10)
    plan = cwgen.plan_correction(checked).write(path := tmp_path / "corrected.step")
    assert {(hole.direction, hole.through) for hole in plan.holes} == {("axial", True)}
    assert 1e3 * worst_plane(*sum(unbalance_of(solid, 7850) for solid in solids_in(path)), -44, 44) < 10
    assert not cwgen.plan_correction(cwgen.check_model(path, limit=10)).holes


def test_the_lathe_cuts_a_rounded_weight_that_lies_askew(tmp_path):
    """Its axis is known only to within rounding, where the kernel's first try takes nothing off."""
    place = cq.Location((4.73, 180.19, -142.34), (341.51, 112.26, 152.4))
    checked = cwgen.check_model(cranks.written(tmp_path / "crank.step", cranks.rounded(), place), limit=20)
    heavy = checked.planes[0].angle_deg
    plan = cwgen.plan_correction(checked, readings=[f"4000 @ {heavy}"] * 2, method="turn")
    assert (plan.passed, len(plan.turnings)) == (True, 2)
