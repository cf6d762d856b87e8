"""The chain against a published example, and against the drawn solid."""

from pathlib import Path

import cadquery as cq
import pytest

import cwgen
from cwgen.records import source_of
from tests.support.engines import plain_v8
from tests.support.twisted_throw import stiffness_between

STEEL_PER_MM3 = 7850e-9
STORED = Path(__file__).parents[1] / "stored" / "engines-1"


def test_friswells_three_cylinder_engine():
    """Example 9.7.1 of Dynamics of Rotating Machines, as openTorsion's own tests give it."""
    chain = {
        "inertias": [f"{inertia} kg m2" for inertia in (0.0035, 0.0035, 0.0035, 0.15, 0.05)],
        "stiffnesses": [12e3, 12e3, 14e3, 10e3],
    }
    modes = cwgen.analyze_torsion({"engine": {"speed": 3000}, "torsion": chain}).modes
    assert [round(mode.frequency_Hz, 2) for mode in modes] == [81.21, 141.21, 378.95, 536.36]


def test_the_finite_elements_give_a_round_bar_its_stiffness(tmp_path):
    bar = stiffness_between(cq.Solid.makeCylinder(25, 60), 0, 60, 80, 14, tmp_path)
    assert bar == pytest.approx(80 * 3.14159265 * 50**4 / 32 / 60, rel=1e-3)


@pytest.mark.parametrize(
    ("name", "style", "ratios"),
    [
        ("v8-90", "plain", {1: 0.97}),
        ("inline-6", "forged", {1: 0.95}),
        ("twin-180", "full-circle", {1: 0.91}),
        ("v6-60", "plain", {1: 0.93}),
        ("boxer-2", "plain", {1: 0.92}),
        ("single", "plain", {0: 1.00, 1: 0.96}),
    ],
)
def test_stiffness_against_finite_elements_is_as_the_manual_states(name, style, ratios, tmp_path):
    engine = cwgen.load_engine(STORED / f"{name}.toml", {"crank.oil_hole": 0, "crank.style": style})
    drawn, discs = cwgen.draw_crankshaft(engine), cwgen.analyze_torsion(engine).discs
    crank = source_of(drawn.balance).train.crank
    cuts = [crank.segments[0].z, *(pin.z for pin in crank.pins), crank.end]
    for shaft, stated in ratios.items():
        meshed = stiffness_between(
            drawn.workplane.val(), *cuts[shaft : shaft + 2], 80, crank.pin_diameter / 4, tmp_path
        )
        assert discs[shaft].stiffness_Nm_rad / meshed == pytest.approx(stated, abs=0.015)


def test_each_throw_has_the_inertia_of_its_slice_of_the_solid():
    engine, rods = plain_v8(), 2 * 42**2 * (0.42 + 0.55 / 2)
    drawn, discs = cwgen.draw_crankshaft(engine), cwgen.analyze_torsion(engine).discs
    mains = [main.z_mm for main in drawn.balance.bearings.mains]
    for disc, start, end in zip(discs[1:-1], mains, mains[1:], strict=False):
        piece = drawn.workplane.val().intersect(cq.Solid.makeBox(400, 400, end - start, (-200, -200, start)))
        centre = piece.Center()
        polar = cq.Shape.matrixOfInertia(piece)[2][2] + piece.Volume() * (centre.x**2 + centre.y**2)
        assert disc.inertia_kg_mm2 == pytest.approx(STEEL_PER_MM3 * polar + rods, rel=0.02)
