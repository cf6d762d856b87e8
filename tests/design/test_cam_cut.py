"""A rim that is turned off centre, to follow the pistons' path."""

import runpy

import ezdxf
import numpy as np
import pytest

import cwgen
from cwgen.errors import DesignError, InputError
from cwgen.records import source_of
from tests.support.engines import engine

ROD, THROW, SKIRT, MARGIN, CASE = 145, 43, 32, 2, 95
SIZES = {"main_diameter": 48, "pin_diameter": 42, "rod_width": 22, "web_width": 20, "style": "forged"}
CLEARANCE = {"skirt": SKIRT, "margin": MARGIN, "crankcase_radius": CASE}


def single(style="forged", offset=0, **weights):
    """Its weights are a tenth larger than a rim on centre has room for."""
    figures = {"bore": 86, "rotating_mass": 0.62}
    crank = SIZES | {"style": style}
    return engine([{"z": 0, "offset": offset}], figures, crank=crank, clearance=CLEARANCE, counterweights=weights)


def least_gap_to_the_skirt(outline, offset):
    """By the slider-crank's own equation, at each half degree."""
    crank = np.radians(np.arange(720) / 2)[:, None]
    skirt = THROW * np.cos(crank) + np.sqrt(ROD**2 - (THROW * np.sin(crank) - offset) ** 2) - SKIRT
    points = np.concatenate(outline.polygons(np.radians(0.5))) * np.exp(1j * crank)
    half_width = np.sqrt(43**2 - 11**2)  # of the piston, at the web's inner face
    return np.hypot(np.maximum(skirt - points.real, 0), np.maximum(abs(points.imag - offset) - half_width, 0)).min()


def test_it_fits_where_a_rim_on_centre_does_not():
    with pytest.raises(DesignError, match="do not fit"):
        cwgen.balance_engine(single())
    weight = cwgen.balance_engine(single(cam_cut=True)).counterweights[0]
    assert weight.shape == "cam-cut"
    assert ROD - THROW - SKIRT - MARGIN < weight.r1_mm <= CASE - MARGIN
    assert weight.cam_offset_mm == pytest.approx(THROW - THROW**2 / ROD, abs=6)  # the path's centre of curvature


@pytest.mark.parametrize(("style", "offset"), [("forged", 0), ("forged", -3), ("plain", 0)])
def test_it_keeps_the_margin_from_the_piston_and_no_more(style, offset):
    balance = cwgen.balance_engine(single(style, offset, cam_cut=True, balance_factor=0.47))
    outline = source_of(balance).counterweights[0].undrilled
    assert MARGIN <= least_gap_to_the_skirt(outline, offset) < MARGIN + 0.3
    assert balance.acceptance.clears.passed


def test_the_solid_the_script_and_the_dxf_have_the_cam(tmp_path):
    build = cwgen.build_crankshaft(single(cam_cut=True), tmp_path, extras=["dxf"])
    weight, solid = build.balance.counterweights[0], build.crankshaft.bodies["crankshaft"]
    assert solid.BoundingBox().xmin == pytest.approx(weight.cam_offset_mm - weight.cam_radius_mm, abs=0.01)
    assert 'shape="cam_cut"' in (tmp_path / "crankshaft.py").read_text()
    scripted = runpy.run_path(str(tmp_path / "crankshaft.py"))["result"].val()
    assert scripted.Volume() == pytest.approx(solid.Volume(), rel=1e-7)
    space = ezdxf.readfile(tmp_path / "web-1.dxf").modelspace()
    arcs = [(arc.dxf.center.x, arc.dxf.radius) for arc in space.query("ARC")]
    assert pytest.approx((weight.cam_offset_mm, weight.cam_radius_mm)) in arcs
    assert pytest.approx(weight.cam_radius_mm) in [size.get_measurement() for size in space.query("DIMENSION")]


def test_slugs_keep_their_wall_under_the_cam():
    heavy = cwgen.load_engine(single(cam_cut=True).as_given(), {"engine.rotating_mass": 0.9, "heavy_metal.min_wall": 3})
    weight = cwgen.balance_engine(heavy).counterweights[0]
    assert weight.slugs
    for slug in weight.slugs:
        from_cam = abs(complex(slug.x_mm - weight.cam_offset_mm, slug.y_mm))
        assert weight.cam_radius_mm - from_cam - slug.diameter_mm / 2 >= 3 - 1e-6


def test_drill_stock_is_drilled_from_the_cam():
    assert cwgen.balance_engine(single(cam_cut=True, drill_stock=True)).left_over.reason == "drill stock"


def test_where_it_has_no_effect_it_says_so():
    balance = cwgen.balance_engine(engine(crank={}, counterweights={"cam_cut": True, "shape": "least-mass"}))
    assert [finding.keys for finding in balance.findings if finding.code == "unused-key"] == [
        ("counterweights.cam_cut",)
    ]
    with pytest.raises(InputError, match=r"cam_cut.*\[crank\]"):
        engine(counterweights={"cam_cut": True})


def test_its_circle_is_rounded_with_the_other_sizes():
    weight = cwgen.balance_engine(single(cam_cut=True, round_to=0.5, balance_factor=0.47)).counterweights[0]
    assert [size % 0.5 for size in (weight.r1_mm, weight.cam_radius_mm, weight.cam_offset_mm)] == [0, 0, 0]
