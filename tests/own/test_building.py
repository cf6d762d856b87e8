"""Weights on cranks that cwgen did not draw. The written files are measured again here, with the kernel alone."""

import json
import runpy

import cadquery as cq
import ezdxf
import pytest
import trimesh

import cwgen
from tests.own import cranks
from tests.own.cranks import ASKEW, STEEL, THROW, WEB, bar, crank, engine, saved, solids_in, unbalance

BALANCED = 3e-4  # kg·mm, which is 1e-5 of one cylinder's
TRIPLE = (0.0, 120.0, 240.0)


def built(shape, tmp_path, pins=(0.0,), ending=".step", **tables):
    return cwgen.build_crankshaft(engine(saved(shape, tmp_path / f"mine{ending}"), pins, **tables), tmp_path / "out")


def volume(shapes):
    return sum(shape.Volume() for shape in shapes)


def scripted(folder):
    return runpy.run_path(str(folder / "crankshaft.py"))["result"].solids().vals()


@pytest.mark.parametrize(
    "web",
    [cranks.chamfered, cranks.block, cranks.lopsided, cranks.drafted, cranks.tapered, cranks.weighted(42)],
    ids=["chamfered", "block", "lopsided", "drafted", "tapered", "small weight"],
)
def test_any_web_takes_a_weight_within_its_own_thickness(web, tmp_path):
    original = crank(web, shoulder=1)
    result = built(original, tmp_path)
    (whole,) = solids_in(result.folder / "crankshaft.step")
    weights = [solids_in(result.folder / f"counterweight-{number}.step")[0] for number in (1, 2)]
    assert unbalance([whole]) < BALANCED < unbalance([original])
    assert whole.Volume() == pytest.approx(original.Volume() + volume(weights), rel=1e-6)
    box = weights[1].BoundingBox()
    assert (box.zmin, box.zmax) == pytest.approx((13, 13 + WEB), abs=1e-3)
    assert result.balance.counterweights[0].mass_kg == pytest.approx(STEEL * weights[0].Volume(), rel=1e-5)
    assert volume(scripted(result.folder)) == pytest.approx(whole.Volume(), rel=1e-7)


def test_the_files_are_in_the_models_own_coordinates(tmp_path):
    original = crank(cranks.rounded, TRIPLE).moved(ASKEW)
    result = built(original, tmp_path, TRIPLE)
    (whole,) = solids_in(result.folder / "crankshaft.step")
    assert unbalance([whole.moved(ASKEW.inverse)], TRIPLE) < BALANCED
    parts = [original, *(solids_in(path)[0] for path in result.folder.glob("counterweight-*.step"))]
    assert unbalance([part.moved(ASKEW.inverse) for part in parts], TRIPLE) < BALANCED


def test_a_weights_outline_is_written_as_dxf(tmp_path):
    result = built(crank(), tmp_path)
    profile = ezdxf.readfile(result.folder / "counterweight-1.dxf").modelspace().query('*[layer=="PROFILE"]')
    edges = [
        cq.Edge.makeLine(tuple(e.dxf.start), tuple(e.dxf.end))
        if e.dxftype() == "LINE"
        else cq.Edge.makeThreePointArc(*map(tuple, e.vertices(e.angles(3))))
        for e in profile
    ]
    area = cq.Face.makeFromWires(cq.Wire.combine(edges, 1e-6)[0]).Area()
    assert area * WEB == pytest.approx(solids_in(result.folder / "counterweight-1.step")[0].Volume(), rel=1e-5)


def test_bores_and_oil_ways_stay_open(tmp_path):
    voids = [bar(12, -200, 200), bar(5, -40, 40, THROW + 6), bar(2.5, -40, 40, -17 + 14j)]
    result = built(crank().cut(*voids).Solids()[0], tmp_path)
    (whole,) = solids_in(result.folder / "crankshaft.step")
    assert volume(whole.intersect(*voids).Solids()) < 1e-6
    assert unbalance([whole]) < BALANCED


def test_bolted_weights_and_their_screws_balance_it(tmp_path):
    result = built(crank(), tmp_path, counterweights={"attachment": "bolted"})
    bodies = solids_in(result.folder / "crankshaft.step")
    assert len(bodies) == 1 + 2 * 3
    assert unbalance(bodies) < BALANCED
    assert volume(scripted(result.folder)) == pytest.approx(volume(bodies), rel=1e-5)


def test_heavy_metal_makes_up_for_a_small_radius(tmp_path):
    result = built(crank(), tmp_path, counterweights={"r1": 56}, heavy_metal={})
    steel, *slugs = sorted(solids_in(result.folder / "crankshaft.step"), key=lambda solid: -solid.Volume())
    assert slugs
    assert unbalance([steel, *slugs], densities=[STEEL] + [18e-6] * len(slugs)) < BALANCED


def test_weights_that_are_too_heavy_are_cut_in_the_same_run(tmp_path):
    original = crank(cranks.weighted(66))
    result = built(original, tmp_path)
    (whole,) = solids_in(result.folder / "crankshaft.step")
    allowed = 6.3 * STEEL * whole.Volume() / (4000 * 3.14159 / 30)  # ISO 21940-11: U = G·m/ω
    assert unbalance([whole]) < allowed < 0.01 * unbalance([original])
    assert whole.Volume() < original.Volume()
    assert json.loads((result.folder / "result.json").read_text())["correction"]["turnings"]
    assert "what was turned or drilled off" in (result.folder / "report.html").read_text(encoding="utf-8")
    assert volume(scripted(result.folder)) == pytest.approx(whole.Volume(), rel=1e-7)


def test_a_mesh_in_inches_comes_back_as_one_with_its_weights_as_step(tmp_path):
    result = built(crank(cranks.chamfered).scale(1 / 25.4), tmp_path, ending=".stl", crank={"model_unit": "in"})
    whole = trimesh.load(result.folder / "crankshaft.stl").apply_scale(25.4)
    assert whole.is_volume
    bobweight = (cranks.ROTATING + cranks.RECIPROCATING / 2) * THROW
    assert STEEL * whole.volume * whole.center_mass[0] == pytest.approx(-bobweight, rel=1e-4)
    assert {"counterweight-1.step", "counterweight-2.step"} <= set(result.files)
    assert "crankshaft.step" not in result.files


def test_a_mesh_takes_heavy_metal(tmp_path):
    result = built(crank(), tmp_path, ending=".stl", counterweights={"r1": 56}, heavy_metal={})
    steel = trimesh.load(result.folder / "crankshaft.stl")
    slugs = [solids_in(path)[1:] for path in result.folder.glob("counterweight-*.step")]
    in_slugs = sum(18e-6 * slug.Volume() * slug.Center().x for row in slugs for slug in row)
    bobweight = (cranks.ROTATING + cranks.RECIPROCATING / 2) * THROW
    assert in_slugs < 0
    assert STEEL * steel.volume * steel.center_mass[0] + in_slugs == pytest.approx(-bobweight, rel=1e-4)


def test_a_balanced_crank_is_left_as_it_is_and_never_overwritten(tmp_path):
    first = built(crank(), tmp_path).folder / "crankshaft.step"
    before = first.read_bytes()
    with pytest.raises(cwgen.InputError, match="would replace crankshaft"):
        cwgen.build_crankshaft(engine(first), first.parent)
    assert first.read_bytes() == before
    again = cwgen.build_crankshaft(engine(first), tmp_path / "again")
    assert again.balance.crank.counterweight_mass_kg == 0
    assert volume(solids_in(again.folder / "crankshaft.step")) == pytest.approx(volume(solids_in(first)))


def test_the_proof_finds_metal_that_was_lost(tmp_path, monkeypatch):
    """A groove round the axis upsets no balance."""
    fused, groove = cwgen.cad.growing.fused, bar(30, 40, 46).cut(bar(17, 40, 46))
    monkeypatch.setattr(cwgen.cad.growing, "fused", lambda *given: fused(*given).cut(groove).Solids()[0])
    with pytest.raises(cwgen.DesignError, match="the original's metal that is missing"):
        built(crank(), tmp_path)
    assert not (tmp_path / "out").exists()
