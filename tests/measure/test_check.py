"""`check` on a shape with a textbook answer: a plain shaft that carries an eccentric disc."""

import math

import cadquery as cq
import numpy as np
import pytest
import trimesh
from scipy.spatial.transform import Rotation

import cwgen
from tests.measure import cranks
from tests.support.engines import plain_single, plain_v8
from tests.support.solids import solids_in

RHO = 7.85e-6
JOURNAL, DISC = math.pi * 20**2 * 90 * RHO, math.pi * 45**2 * 20 * RHO  # two journals; the disc is 12 mm off the axis
MASS, STATIC = 2 * JOURNAL + DISC, 1e3 * DISC * 12
POLAR = JOURNAL * 20**2 + DISC * (45**2 / 2 + 12**2)
TURNS = {"z": (0, 0, 0), "x": (0, 90, 0), "y": (-90, 0, 0), "askew": (20, 35, 0)}
SHIFT = (310.5, -42.25, 77)


def cylinder(radius, start, end, x=0):
    return cq.Solid.makeCylinder(radius, end - start, (x, 0, start))


def placed(shape, along):
    vector = np.radians(TURNS[along])
    turned = shape.rotate((0, 0, 0), tuple(vector), math.degrees(np.linalg.norm(vector))) if vector.any() else shape
    return turned.translate(cq.Vector(SHIFT))


def eccentric(along="z"):
    return placed(cylinder(20, 0, 90).fuse(cylinder(45, 90, 110, 12), cylinder(20, 110, 200)).Solids()[0], along)


def meshed(shape):
    return cranks.meshed(shape, 1e-3, 0.04)


def step(tmp_path, *shapes, **options):
    cq.Compound.makeCompound(shapes).exportStep(str(path := tmp_path / "model.step"), **options)
    return path


def assert_textbook(found, along, rel):
    turn = Rotation.from_rotvec(TURNS[along], degrees=True)
    assert (found.mass_kg, found.static_unbalance_g_mm, found.polar_inertia_kg_mm2) == pytest.approx(
        (MASS, STATIC, POLAR), rel=rel
    )
    assert found.centroid_mm == pytest.approx(turn.apply([STATIC / 1e3 / MASS, 0, 100]) + SHIFT, abs=20 * rel)
    assert abs(found.axis @ turn.apply([0, 0, 1])) == pytest.approx(1)
    assert found.axis @ found.inertia_kg_mm2 @ found.axis == pytest.approx(POLAR - (STATIC / 1e3) ** 2 / MASS, rel=rel)
    assert [plane.unbalance_oz_in for plane in found.planes] == pytest.approx([STATIC / 2 / 720.0779] * 2, rel=10 * rel)
    assert [finding.code for finding in found.findings] == ["needs-counterweights"]


@pytest.mark.parametrize("along", TURNS)
@pytest.mark.parametrize(
    ("nurbs", "unit"), [(False, "MM"), (False, "INCH"), (False, "M"), (True, "MM"), (True, "INCH"), (True, "M")]
)
def test_step(tmp_path, along, nurbs, unit):
    shape = eccentric(along).toNURBS() if nurbs else eccentric(along)
    assert_textbook(cwgen.check_model(step(tmp_path, shape, outputUnit=unit)), along, 1e-5)


@pytest.mark.parametrize("along", TURNS)
@pytest.mark.parametrize(
    ("ending", "scale", "unit"),
    [
        ("stl", 1, None),
        ("stl", 25.4, "in"),
        ("obj", 1000, "m"),
        ("ply", 10, "cm"),
        ("3mf", 1, None),
        ("glb", 1000, None),
    ],
)
def test_mesh(tmp_path, along, ending, scale, unit):
    meshed(eccentric(along)).apply_scale(1 / scale).export(path := tmp_path / f"model.{ending}")
    assert_textbook(cwgen.check_model(path, unit=unit), along, 5e-4)


def test_a_couple_has_its_size_and_the_tensor_its_sign(tmp_path):
    shape = cylinder(20, -100, 100).fuse(cylinder(45, -60, -40, -12), cylinder(45, 40, 60, 12))
    found = cwgen.check_model(step(tmp_path, shape), planes=(-50, 50), limit=1000)
    assert found.inertia_kg_mm2[0, 2] == pytest.approx(-2 * DISC * 12 * 50)
    assert (found.static_unbalance_g_mm, found.couple_unbalance_g_mm2) == pytest.approx((0, STATIC * 100), abs=1e-3)
    assert [(p.unbalance_g_mm, round(p.angle_deg)) for p in found.planes] == [
        (pytest.approx(STATIC), a) for a in (180, 0)
    ]
    assert found.passed is False


def test_a_lone_counterweight_turns_about_the_centre_of_its_arcs(single_build):
    found = cwgen.check_model(single_build.folder / "counterweight-1.step")
    assert found.static_unbalance_g_mm == pytest.approx(1e3 * single_build.balance.counterweights[0].unbalance_kg_mm)
    assert "largest arc" in found.warnings[0]


def test_assumptions_can_be_overridden(tmp_path):
    found = cwgen.check_model(
        step(tmp_path, eccentric()), density="2.7 g/cm3", axis="z", origin=(SHIFT[0] + 12, SHIFT[1], 0)
    )
    assert found.static_unbalance_g_mm == pytest.approx(2e3 * JOURNAL * 12 * 2700 / 7850)
    assert {assumption.key for assumption in found.assumed} == {"planes"}


def test_bodies_take_their_own_densities(tmp_path):
    path = step(tmp_path, cylinder(20, 0, 90), cylinder(45, 90, 110, 12), cylinder(20, 110, 200))
    assert "one material" in cwgen.check_model(path).warnings[0]
    assert cwgen.check_model(path, body_densities={"1": 15700}).mass_kg == pytest.approx(MASS + DISC)


@pytest.mark.parametrize("flipped", [slice(None), slice(0, None, 7)])
def test_an_inside_out_mesh_is_mended_with_a_note(tmp_path, flipped):
    mesh = meshed(eccentric())
    mesh.faces[flipped] = mesh.faces[flipped, ::-1]
    mesh.export(path := tmp_path / "model.stl")
    found = cwgen.check_model(path)
    assert found.mass_kg == pytest.approx(MASS, rel=5e-4)
    assert "inside out" in found.warnings[0]


def test_a_cavity_is_not_taken_for_an_inside_out_body(tmp_path):
    hollow = trimesh.creation.box((10, 10, 10))
    hollow.invert()
    (trimesh.creation.box((100, 80, 60)) + hollow).export(path := tmp_path / "model.stl")
    assert cwgen.check_model(path).mass_kg == pytest.approx((480_000 - 1000) * RHO)


def test_models_that_would_give_a_wrong_figure_are_refused(tmp_path):
    whole, stl = meshed(eccentric()), tmp_path / "model.stl"
    for mesh, words in (
        (trimesh.Trimesh(whole.vertices, whole.faces[whole.face_normals[:, 2] < 0.9]), "open mesh"),
        (whole.copy().apply_scale(1e-3), "implausible size.*--unit m"),
        (whole + whole.copy().apply_translation((3, 1, 7)), "overlap"),
        (whole + whole, "overlap"),
    ):
        mesh.export(stl)
        with pytest.raises(cwgen.InputError, match=words):
            cwgen.check_model(stl)
    for shapes, words in (
        (eccentric().Faces()[1:], "only surfaces"),
        ((eccentric(), eccentric().translate(cq.Vector(0, 0, 3))), "overlap"),
    ):
        with pytest.raises(cwgen.InputError, match=words):
            cwgen.check_model(step(tmp_path, *shapes))
    whole.apply_scale(1 / 25.4).export(stl)
    assert "--unit in" in cwgen.check_model(stl).warnings[0]


@pytest.mark.parametrize("ending", ["step", "stl", "obj", "ply", "3mf", "glb", "txt"])
def test_junk_is_refused(tmp_path, ending):
    (path := tmp_path / f"model.{ending}").write_bytes(bytes(range(256)) * 3)
    with pytest.raises(cwgen.InputError):
        cwgen.check_model(path)


def test_our_own_files_pass(v8_build, slugged_build):
    for path, source in (
        (v8_build.folder / "crankshaft.stl", plain_v8()),
        (slugged_build.folder / "crankshaft.step", plain_single()),
    ):
        found = cwgen.check_model(path, engine=source)
        assert (found.passed, found.warnings, found.balance_factor) == (True, (), pytest.approx(0.5, abs=1e-3))


def test_the_real_factor_is_found_however_the_crank_lies(v8_build, tmp_path):
    (crank,) = solids_in(v8_build.folder / "crankshaft.step")
    turned = crank.rotate((0, 0, 0), (0, 0, 1), 73).rotate((0, 0, 0), (1, 0, 0), 180)
    found = cwgen.check_model(step(tmp_path, placed(turned, "x")), engine=plain_v8(balance_factor=0.55))
    assert (found.passed, found.balance_factor) == (False, pytest.approx(0.5, abs=1e-5))


def test_another_engines_crank_is_refused(v8_build):
    with pytest.raises(cwgen.InputError, match="stroke of 84"):
        cwgen.check_model(v8_build.folder / "crankshaft.step", engine=plain_single())
    with pytest.raises(cwgen.InputError, match="do not match"):
        cwgen.check_model(v8_build.folder / "crankshaft.step", engine=plain_single({"stroke": 84}))


@pytest.mark.parametrize(
    ("planes", "shares"),
    [((60, 160), (0.6, 0.4)), ((90, 190), (0.7, 0.3)), ((0, 50), (1.0, 1.3)), ((0, 90), (0.3, 10 / 9))],
)
def test_the_tolerance_is_split_by_the_centre_of_mass(tmp_path, planes, shares):
    path = step(tmp_path, eccentric().translate(cq.Vector(SHIFT) * -1))  # its centre of mass is at z = 100
    found = cwgen.check_model(path, planes=planes, speed=3000, grade=16)
    assert found.limits_g_mm == pytest.approx(np.array(shares) * 1e3 * MASS * 16 / (100 * math.pi))
    just = found.quality_mm_s
    assert [cwgen.check_model(path, planes=planes, speed=3000, grade=just * k).passed for k in (0.99, 1.01)] == [
        False,
        True,
    ]
