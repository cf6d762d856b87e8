import cmath
import math
import shutil
from dataclasses import replace

import cadquery as cq
import pytest
import trimesh

import cwgen
from cwgen.cad import bodies, export
from cwgen.design import design
from cwgen.measure.proof.prover import prove
from cwgen.measure.proof.targets import crank_target
from cwgen.records import source_of
from tests.measure.styles import STYLES


def test_a_counterweight_moved_by_one_degree_fails_the_build(cli, monkeypatch):
    """The drawing is spoiled behind the solver's back, as a fault in the kernel would do it."""
    honest = design.crank_parts

    def spoiled(crank, weights):
        first, *others = weights
        return honest(crank, [replace(first, shape=replace(first.shape, angle=first.shape.angle + 1)), *others])

    monkeypatch.setattr(design, "crank_parts", spoiled)
    done = cli("build", "twin-180")
    assert done.status == 1
    assert "residual unbalance is" in done.err
    assert "counterweights against closed form, centroid" in done.err


def spoil(monkeypatch, change):
    """Every solid goes through `change`, with its name, between the kernel and the files."""
    honest = bodies.draw
    monkeypatch.setattr(bodies, "draw", lambda part: change(part.name, honest(part)))


@pytest.mark.parametrize("style", STYLES)
def test_a_pore_of_2_mm_in_a_weight_fails_the_build(style, tmp_path, monkeypatch):
    build = cwgen.build_crankshaft(loaded := STYLES[style](), tmp_path)
    assert [w.number for w in build.verification[0].counterweights] == [w.number for w in build.balance.counterweights]
    weight = build.balance.counterweights[0]
    at = cmath.rect(weight.r1_mm - 1.5, math.radians(weight.angle_deg))
    pore = cq.Solid.makeSphere(1, (at.real, at.imag, weight.z_mm), angleDegrees1=-90)
    spoil(monkeypatch, lambda _, solid: solid.cut(pore))
    share = 100 * 7.85e-6 * 4 / 3 * math.pi / abs(weight.mass_kg)
    with pytest.raises(cwgen.DesignError, match="residual unbalance is") as caught:
        cwgen.build_crankshaft(loaded, tmp_path)
    assert f"counterweights against closed form, mass is {share:.3g} %" in str(caught.value)


@pytest.mark.parametrize(
    ("style", "body"),
    [("bolted", "counterweight 1"), ("bolted", "screw 2-1"), ("slugged", "slug 1-1"), ("plugged", "plug 2-2")],
)
def test_a_loose_body_out_of_place_fails_the_build(style, body, tmp_path, monkeypatch):
    spoil(monkeypatch, lambda name, solid: solid.translate((-0.3, 0, 0)) if name == body else solid)
    with pytest.raises(cwgen.DesignError, match=r"residual unbalance is.*counterweights against closed form, centroid"):
        cwgen.build_crankshaft(STYLES[style](), tmp_path)


def test_a_face_that_the_quick_mesher_leaves_out_is_meshed_again(tmp_path, monkeypatch):
    honest = export.write_stl

    def forgetful(path, shapes, deflection, *, quick):
        honest(path, sorted(shapes[0].Faces(), key=cq.Face.Area)[1:] if quick else shapes, deflection, quick=quick)

    monkeypatch.setattr(export, "write_stl", forgetful)
    cwgen.build_crankshaft(STYLES["forged"](), tmp_path)
    assert trimesh.load_mesh(tmp_path / "crankshaft.stl").is_volume


def failed_checks(build, folder):
    proof = prove(crank_target(folder, source_of(build.balance)))
    return {check.name for check in proof.checks if not check.passed}


@pytest.mark.parametrize(
    ("file", "fault"), [("crankshaft.step", "residual unbalance"), ("crankshaft.stl", "trimesh against kernel, mass")]
)
def test_the_proof_is_of_the_files_on_disk(v8_build, single_build, tmp_path, file, fault):
    folder = shutil.copytree(v8_build.folder, tmp_path / "copy")
    assert not failed_checks(v8_build, folder)
    shutil.copy(single_build.folder / file, folder)
    assert fault in failed_checks(v8_build, folder)


def test_shafts_are_proved_like_the_crank(single_build):
    assert [(proof.part, proof.passed, proof.grade) for proof in single_build.verification] == [
        ("crankshaft", True, 0.4),
        ("shaft 1", True, 0.4),
    ]
    assert cwgen.check_model(single_build.folder / "shaft-1.step").static_unbalance_g_mm == pytest.approx(550 * 43 / 2)
