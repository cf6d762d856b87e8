"""Journals and pins are found in cranks that cwgen did not draw, however they lie, and bobweights hang on them."""

import cadquery as cq
import numpy as np
import pytest
from PIL import Image

import cwgen
from tests.measure.cranks import (
    MAIN,
    PIN,
    STEEL,
    THROW,
    bar,
    box,
    crank,
    crank_pieces,
    fused,
    in_halves,
    pitch,
    ring,
    saved,
    scrambled,
    static_unbalance,
    web,
)  # fmt: skip
from tests.support.engines import engine, inline

AT_PIN = THROW + 0j


def with_radiused_oil_hole():
    drilled = crank().cut(cq.Solid.makeCylinder(2.5, 60, (THROW, -30, 0), (0, 1, 0))).Solids()[0]
    mouths = [edge for edge in drilled.Edges() if edge.geomType() == "BSPLINE"]
    return [drilled.fillet(1, mouths)]


def with_grooves_and_a_key():
    grooves = ring(MAIN - 2, MAIN, -41, -37), ring(MAIN - 2, MAIN, 37, 41), ring(PIN - 2, PIN, -2, 2, AT_PIN)
    return [crank().cut(*grooves, box((11, 20), (-2.5, 2.5), (-122, -70))), box((11, 16), (-2.5, 2.5), (-110, -80))]


def of_five_pieces():
    pin = bar(PIN, -26, 26, AT_PIN)
    stubs = fused(bar(MAIN, -52, -26), bar(12, -26, -10)), fused(bar(MAIN, 26, 52), bar(12, 10, 26))
    return [pin, *stubs, *(web("pear", z).cut(pin, *stubs) for z in (-26, 10))]


SINGLES = {
    "radiused oil hole": with_radiused_oil_hole,
    "hollow pin": lambda: [crank().cut(bar(10, -30, 30, AT_PIN))],
    "grooves and a key": with_grooves_and_a_key,
    "end discs": lambda: [fused(crank(ends=False), bar(75, -80, -52), bar(75, 52, 80))],
    "disc webs": lambda: [crank(style="disc")],
    "off-centre discs": lambda: [crank(style="off-centre disc")],
    "square webs": lambda: [crank(style="plate")],
    "split in halves": lambda: [in_halves(crank())],
    "never united": crank_pieces,
    "five pieces": of_five_pieces,
}


def assert_single(found, within):
    (pin,), (front, rear) = found.features.pins, found.features.mains
    assert (pin.radius_mm, pin.diameter_mm, pin.length_mm) == pytest.approx((THROW, 2 * PIN, 20), abs=within)
    assert (front.diameter_mm, rear.diameter_mm) == pytest.approx((2 * MAIN, 2 * MAIN), abs=within)
    assert [plane.z_mm - pin.z_mm for plane in found.planes] == pytest.approx([-39, 39], abs=max(within, 1e-3))
    assert not found.left_out


@pytest.mark.parametrize("ending", ["step", "stl"])
@pytest.mark.parametrize("kind", SINGLES)
def test_a_single(tmp_path, kind, ending):
    shapes = SINGLES[kind]()
    found = cwgen.check_model(saved(tmp_path / f"model.{ending}", scrambled(shapes, len(kind))))
    assert_single(found, 1e-6 if ending == "step" else 0.01)
    assert found.static_unbalance_g_mm == pytest.approx(
        static_unbalance(*shapes), rel=1e-4 if ending == "step" else 0.01
    )


@pytest.mark.parametrize(("ending", "stored"), [("step", cq.Shape.toNURBS), ("igs", in_halves)])
def test_splines_and_loose_surfaces(tmp_path, ending, stored):
    found = cwgen.check_model(saved(tmp_path / f"model.{ending}", scrambled([stored(crank())], 1)))
    assert_single(found, 1e-4)
    assert found.static_unbalance_g_mm == pytest.approx(static_unbalance(crank()), rel=1e-5)


def test_pins_of_unequal_size(tmp_path):
    shape = crank((0, 120, 240)).cut(ring(PIN - 2, PIN, -10, 10, AT_PIN))
    pins = cwgen.check_model(saved(tmp_path / "model.step", [shape])).features.pins
    expected = [(0, 0, 2 * PIN - 4), (pitch(20), 120, 2 * PIN), (2 * pitch(20), 240, 2 * PIN)]
    assert np.array([(pin.z_mm, pin.angle_deg, pin.diameter_mm) for pin in pins]) == pytest.approx(np.array(expected))


@pytest.mark.parametrize("hole", [PIN - 0.03, None])
def test_a_pressed_in_pin_counts_once(tmp_path, hole):
    halves = [fused(bar(MAIN, -52, -26), web("pear", -26)), fused(bar(MAIN, 26, 52), web("pear", 10))]
    shapes = [half.cut(bar(hole, -26, 26, AT_PIN)) if hole else half for half in halves] + [bar(PIN, -26, 26, AT_PIN)]
    found, whole = cwgen.check_model(saved(tmp_path / "model.step", scrambled(shapes, 2))), crank(ends=False)
    assert_single(found, 1e-6)
    assert (found.mass_kg, found.static_unbalance_g_mm) == pytest.approx(
        (STEEL * whole.Volume(), static_unbalance(whole))
    )
    assert "counted once" in found.warnings[0]


def test_bobweights_hang_on_the_models_pins(tmp_path):
    path, figures = saved(tmp_path / "model.step", [crank((0, 180))]), {"stroke": 2 * THROW}
    right = cwgen.check_model(path, engine=engine(inline((0, 180), pitch(20)), figures))
    wrong = cwgen.check_model(path, engine=engine(inline((0, 180.4), pitch(20) + 2), {"stroke": 2 * THROW + 0.5}))
    assert wrong.static_unbalance_g_mm == pytest.approx(0, abs=1e-6)
    assert [finding.code for finding in right.findings] == ["needs-counterweights"]
    assert wrong.couple_unbalance_g_mm2 == pytest.approx(right.couple_unbalance_g_mm2)
    for words in ("180.40° in the file and 180.00° in the model", "stroke is 64.5 mm in the file", "z is 80.00 mm"):
        assert words in wrong.warnings[0]


def test_no_bobweight_is_hung_by_guess(tmp_path):
    pieces = crank_pieces()
    pieces[2] = box((THROW - 15, THROW + 15), (-15, 15), (-10, 10))
    path, single = saved(tmp_path / "model.step", [fused(*pieces)]), engine(figures={"stroke": 2 * THROW})
    bare = cwgen.check_model(path)
    assert "no crankpins" in bare.warnings[0]
    with pytest.raises(cwgen.InputError, match=r"no crankpins.*--turn"):
        cwgen.check_model(path, engine=single)
    placed = cwgen.check_model(path, engine=single, turn=0)
    assert placed.static_unbalance_g_mm == pytest.approx(abs(bare.static_unbalance_g_mm - (420 + 550 / 2) * THROW))


def test_the_picture_marks_pins_and_mains(cli, tmp_path):
    answer = cli("check", saved(tmp_path / "a $b$.step", [crank((0, 180))]), "--picture", "found.png")
    assert "pin 2" in answer.out
    red, _, blue = np.asarray(Image.open("found.png").convert("RGB"), int).reshape(-1, 3).T
    orange, marked_blue = (red - blue > 140).sum(), (blue - red > 110).sum()
    assert orange / marked_blue == pytest.approx(2 * 20 * PIN / (3 * 26 * MAIN), rel=0.25)
