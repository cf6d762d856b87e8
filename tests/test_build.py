"""Builds, measured again without cwgen's own verification."""

import errno
import json
from pathlib import Path

import cadquery as cq
import numpy as np
import pytest
import trimesh

import cwgen
from cwgen.engine.tables.crank import SHAPES, STRATEGIES
from tests.support.engines import engine, inline, plain_single, plain_v8, vector, vee
from tests.support.solids import bobweights, solids_in, unbalance_of, worst_plane

STORED = Path(__file__).parent / "stored"
OVERHUNG = "model-single"
PLUGS = {"two-stroke-50": [1140] * 4}  # nylon


def left_on(loaded, balance, solids, densities):
    """The force and couple of these solids, with the bobweights and what the damper and flywheel carry."""
    drawn = sum(unbalance_of(solid, density) for solid, density in zip(solids, densities, strict=True))
    outside = sum(vector(external) * np.array([1, external.z_mm]) for external in balance.external)
    return bobweights(loaded, balance.balance_factor) + drawn + outside


def residual_share(loaded, balance, solids, densities):
    """The worse end plane's residual beyond what a shop's sizes leave, as a share of one cylinder's mass × radius."""
    c, planes = loaded.cylinders[0], [weight.z_mm for weight in balance.counterweights]
    left = left_on(loaded, balance, solids, densities)
    for plane in balance.left_over.planes if balance.shop_sizes and balance.left_over else ():
        left -= plane.unbalance_g_mm / 1e3 * np.exp(1j * np.radians(plane.angle_deg)) * np.array([1, plane.z_mm])
    worst = worst_plane(*left, planes[0], planes[-1])
    return worst / ((c.reciprocating_mass + c.rotating_mass) * c.stroke / 2)


def largest_first(folder):
    return sorted(solids_in(folder / "crankshaft.step"), key=lambda solid: -solid.Volume())


def assert_one_balanced_solid(loaded, folder, plugs=()):
    build = cwgen.build_crankshaft(loaded, folder)
    solid, *_ = solids = largest_first(folder)
    mesh = trimesh.load_mesh(folder / "crankshaft.stl")
    assert all(solid.isValid() for solid in solids)
    steel = [7850] * (len(solids) - len(plugs))  # the crank, and any half keys
    assert residual_share(loaded, build.balance, solids, [*steel, *plugs]) < 1e-5
    is_pressed = build.balance.acceptance.grips is not None
    meshed = cq.Compound.makeCompound(solids[:2]) if is_pressed else solid  # the STL holds both halves
    assert mesh.volume == pytest.approx(meshed.Volume(), rel=5e-4)
    assert np.linalg.norm(mesh.center_mass - meshed.Center().toTuple()) < 0.01
    return build.balance


@pytest.mark.parametrize("template", sorted(set(cwgen.list_templates()) - {OVERHUNG, "v4-air-motor-paper"}))
def test_every_template_builds_and_passes_check(template, tmp_path):
    balance = assert_one_balanced_solid(cwgen.load_engine(template), tmp_path, PLUGS.get(template, ()))
    stated = balance.shop_sizes.left_g_mm if balance.shop_sizes else 0
    checked = cwgen.check_model(tmp_path / "crankshaft.step", engine=template, limit=1.01 * stated + 0.01)
    assert (checked.passed, checked.origin_mm.tolist(), checked.warnings) == (True, [0, 0, 0], ())


def test_the_overhung_template_keeps_no_force_and_the_couple_that_it_states(tmp_path):
    loaded = cwgen.load_engine(OVERHUNG)
    build = cwgen.build_crankshaft(loaded, tmp_path)
    force, couple = 1e3 * abs(left_on(loaded, build.balance, largest_first(tmp_path), [7850]))
    checked = cwgen.check_model(tmp_path / "crankshaft.step", engine=loaded, limit=0.01)
    assert max(force, checked.static_unbalance_g_mm) < 1e-5 * (9 + 1.8) * 9.2
    assert build.balance.left_over.couple_g_mm2 == pytest.approx(couple)
    assert checked.couple_unbalance_g_mm2 == pytest.approx(couple)
    assert "couple" in build.verification[0].beyond
    assert checked.passed
    assert "cannot cancel a couple" in checked.warnings[0]


def test_bolted_weights_and_their_screws_are_bodies_of_their_own(tmp_path):
    loaded = plain_single(counterweights={"attachment": "bolted", "density": 8800})
    build = cwgen.build_crankshaft(loaded, tmp_path)
    assert residual_share(loaded, build.balance, largest_first(tmp_path), [7850, 8800, 8800, *[7850] * 4]) < 1e-5


@pytest.mark.parametrize(("strategy", "shape"), list(zip(STRATEGIES, (*SHAPES[1:], *SHAPES), strict=True)))
def test_each_strategy_and_shape_builds(strategy, shape, tmp_path):
    assert_one_balanced_solid(plain_v8(strategy=strategy, shape=shape), tmp_path)


def sized(bore, stroke, rod, speed, reciprocating, rotating):
    keys = ("bore", "stroke", "rod_length", "speed", "reciprocating_mass", "rotating_mass")
    return dict(zip(keys, (bore, stroke, rod, speed, reciprocating, rotating), strict=True))


@pytest.mark.parametrize(
    ("cylinders", "figures", "weights"),
    [
        (inline([0]), sized(18, 16, 30, 15_000, 0.007, 0.002), {}),
        (inline([0, 240, 120, 180, 60, 300], 1500), sized(900, 2500, 2800, 90, 9000, 4500), {}),
        (vee([0, 120, 240], 90, lead=-30), {}, {}),
        (inline([0]), {"speed": 3000}, {"r1": 84, "width": 18, "sector_angle": 170}),
        (inline([0]), {}, {"r2": 40, "sector_angle": 200}),
    ],
    ids=["model", "ship", "split pins", "r2 solved", "width solved"],
)
def test_default_proportions_suit_any_size(cylinders, figures, weights, tmp_path):
    assert_one_balanced_solid(engine(cylinders, figures, crank={}, counterweights=weights), tmp_path)


def test_without_a_crank_the_weights_are_drawn_alone(tmp_path):
    cwgen.build_crankshaft("v4-air-motor-paper", tmp_path)
    masses = [solid.Volume() * 7400e-9 for solid in solids_in(tmp_path / "crankshaft.step")]
    assert masses == pytest.approx([0.878] * 4, abs=5e-4)


def test_slugs_are_bodies_of_their_own_density(slugged_build):
    solids = largest_first(slugged_build.folder)
    assert len(solids) == 1 + sum(len(weight.slugs) for weight in slugged_build.balance.counterweights) > 1
    densities = [7850] + [18000] * (len(solids) - 1)
    assert residual_share(plain_single(), slugged_build.balance, solids, densities) < 1e-5


def test_the_api_hands_over_cadquery_objects(single_build):
    drawn = single_build.crankshaft
    assert drawn.workplane.faces("<Z").workplane().hole(5, 10).val().Volume() < drawn.workplane.val().Volume()
    assert list(drawn.bodies) == ["crankshaft", "shaft 1"]
    assert len(drawn.assembly.children) == 2


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


@pytest.mark.parametrize("fault", [OSError(errno.ENOSPC, "No space left on device"), KeyboardInterrupt()])
def test_a_failed_build_leaves_the_previous_one_whole(tmp_path, monkeypatch, fault):
    cwgen.build_crankshaft(engine(), tmp_path)
    before = contents(tmp_path)

    def fail(*_):
        raise fault

    monkeypatch.setattr("cwgen.build.page", fail)
    with pytest.raises((cwgen.InputError, KeyboardInterrupt)):
        cwgen.build_crankshaft(engine(figures={"stroke": 70}), tmp_path)
    assert contents(tmp_path) == before


def test_a_rebuild_clears_its_own_old_files_and_no_others(tmp_path):
    (tmp_path / "notes.txt").write_text("mine")
    assert "shaft-1.step" in cwgen.build_crankshaft(engine(shaft=[{"order": -1}]), tmp_path).files
    assert contents(tmp_path).keys() > {"notes.txt", "shaft-1.step"}
    assert {*cwgen.build_crankshaft(engine(), tmp_path).files, "notes.txt"} == contents(tmp_path).keys()


def test_a_name_cannot_steer_the_output(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert cwgen.build_crankshaft(engine(name="../../etc/x")).folder == Path("output/etc-x")


def fields(data, path=""):
    if isinstance(data, list):
        return {field for item in data for field in fields(item, f"{path}[]")}
    if isinstance(data, dict):
        return {field for key, item in data.items() for field in fields(item, f"{path}.{key}")}
    return {path}


def test_a_stored_result_of_format_1_still_opens_and_keeps_its_fields(tmp_path):
    stored = json.loads((STORED / "result-1.json").read_text(encoding="utf-8"))
    cwgen.build_crankshaft(stored["engine"], tmp_path)
    fresh = json.loads((tmp_path / "result.json").read_text(encoding="utf-8"))
    assert fields(stored) <= fields(fresh)
    assert fresh["engine"] == stored["engine"]
