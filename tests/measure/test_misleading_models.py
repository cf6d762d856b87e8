"""Models with a feature that could be taken for something else."""

import tomllib

import cadquery as cq
import pytest

import cwgen
from tests.measure.cranks import (
    MAIN,
    PIN,
    ROD,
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
    rod,
    saved,
    scrambled,
    static_unbalance,
    turned,
    web,
)  # fmt: skip
from tests.support.engines import engine

AT_PIN = THROW + 0j


def link(radius, start):
    """A web whose round ends are centred on the main and on the pin."""
    return cq.Workplane(origin=(THROW / 2, 0, start)).slot2D(THROW + 2 * radius, 2 * radius).extrude(16).val()


def overhung(*more):
    return fused(bar(MAIN, -90, -26), web("pear", -26), bar(PIN, -10, 12, AT_PIN), *more)


def along_x(radius, start, end):
    return cq.Solid.makeCylinder(radius, end - start, (start, 0, 0), (1, 0, 0))


def tube_along_x(inner, outer, start, end):
    return along_x(outer, start, end).cut(along_x(inner, start, end))


@pytest.mark.parametrize("run_out", [0.1, 0.5, 3])
@pytest.mark.parametrize("shaft", ["two mains", "overhung"])
def test_a_drum_that_runs_out_is_unbalance_and_not_the_axis(tmp_path, shaft, run_out):
    if shaft == "overhung":
        shape = overhung(bar(70, -400, -90, 1j * run_out))
    else:
        shape = fused(crank(ends=False), bar(70, 52, 400, 1j * run_out))
    found = cwgen.check_model(saved(tmp_path / "model.step", scrambled([shape], 1)))
    assert found.static_unbalance_g_mm == pytest.approx(static_unbalance(shape), rel=1e-5)
    assert {main.diameter_mm for main in found.features.mains} == {2 * MAIN}


def test_mains_that_are_out_of_line_are_told(tmp_path):
    pieces = crank_pieces((0, 180))
    pieces[4] = turned(pieces[4], 0, 0.1j)
    (warning,) = cwgen.check_model(saved(tmp_path / "model.step", [fused(*pieces)])).warnings
    assert "not in line: one stands 0.1 mm" in warning


@pytest.mark.parametrize("ending", ["step", "stl"])
def test_journals_that_are_flush_with_their_webs(tmp_path, ending):
    throw = link(PIN, -26), bar(PIN, -10, 10, AT_PIN), link(PIN, 10), bar(PIN, 26, 52)
    throws = [turned(piece, 120 * n).translate((0, 0, pitch(20) * n)) for n in range(3) for piece in throw]
    found = cwgen.check_model(saved(tmp_path / f"model.{ending}", scrambled([fused(bar(PIN, -52, -26), *throws)], 2)))
    sizes = [size for pin in found.features.pins for size in (pin.radius_mm, pin.diameter_mm, pin.length_mm)]
    assert sizes == pytest.approx([THROW, 2 * PIN, 20] * 3, abs=0.01)
    assert [main.length_mm for main in found.features.mains] == pytest.approx([26] * 4, abs=0.01)


def test_an_oil_way_with_rounded_mouths_in_a_mesh(tmp_path):
    way = cq.Solid.makeCylinder(2.5, 130, (-33, 0, -46), (1, 0, 0.56))
    drilled = crank().cut(way).Solids()[0]
    rounded = drilled.fillet(1, [edge for edge in drilled.Edges() if edge.geomType() == "BSPLINE"])
    features = cwgen.check_model(saved(tmp_path / "model.stl", [rounded])).features
    assert [pin.diameter_mm for pin in features.pins] == pytest.approx([2 * PIN], abs=0.01)
    assert [main.z_mm for main in features.mains] == pytest.approx([-39, 39], abs=0.01)


@pytest.mark.parametrize("cylinder_drawn", [False, True])
def test_all_that_slides_with_a_piston_rod_is_weighed(tmp_path, cylinder_drawn):
    wrist = THROW + ROD
    pin = bar(9, -16, 16, wrist + 0j)
    stem = along_x(6, wrist + 18, wrist + 190)
    crosshead = box((wrist - 14, wrist + 30), (-15, 15), (-16, 16))
    sliding = [
        crosshead.cut(pin, stem, box((0, wrist + 14), (-20, 20), (-9, 9))),
        pin,
        stem,
        tube_along_x(6, 40, wrist + 160, wrist + 180),
        tube_along_x(6, 11, wrist + 180, wrist + 188),
    ]
    fixed = [tube_along_x(6, 50, wrist + 80, wrist + 90)]
    if cylinder_drawn:
        fixed += [tube_along_x(40, 50, wrist + 90, wrist + 195), along_x(50, wrist + 195, wrist + 205)]
    conrod = list(rod(AT_PIN, wrist + 0j, 0).values())
    path = saved(tmp_path / "model.step", scrambled([crank(), *conrod, *sliding, *fixed], 3))
    (cylinder,) = cwgen.import_engine(path, density="steel").cylinders
    small_end = sum(piece.Volume() * (piece.Center().x - THROW) for piece in conrod) / ROD
    volume = small_end + sum(piece.Volume() for piece in sliding)
    assert (cylinder.reciprocating_mass_kg, cylinder.bore_mm) == pytest.approx((STEEL * volume, 80), rel=1e-5)


@pytest.mark.parametrize("disc", ["disc", "plate"])
def test_a_frame_with_a_stub_axle_is_not_counted_unasked(cli, tmp_path, disc):
    frame = fused(box((-70, 250), (-70, 70), (-46, -26)), bar(8, -26, -10))
    turning = fused(web(disc, -26), bar(PIN, -10, 12, AT_PIN)).cut(bar(8, -26, -10))
    path = saved(tmp_path / "model.step", [turned(shape, 0, 300 + 40j) for shape in (frame, turning)])
    answer = cli("check", path)
    assert answer.status == 2
    assert "If it is fixed, give --body 2 --origin=300mm,40mm,0mm" in " ".join(answer.err.split())
    found = cli("check", path, "--body", "2", "--origin=300mm,40mm,0mm", "--json").json()
    assert found["static_unbalance_g_mm"] == pytest.approx(static_unbalance(turning))


def test_a_housing_with_a_recess_for_the_web_is_no_web(tmp_path):
    pin = bar(PIN, -26, 12, AT_PIN)
    turning = [fused(bar(MAIN, -120, -26), web("pear", -26)).cut(pin), pin]
    housing = box((-150, 90), (-90, 90), (-60, -12)).cut(bar(MAIN + 12, -60, -12), bar(65, -28, -12))
    found = cwgen.check_model(saved(tmp_path / "model.step", [housing, *turning]))
    assert found.static_unbalance_g_mm == pytest.approx(static_unbalance(*turning))


@pytest.mark.parametrize(("shoulder", "length"), [(25, 11), (30, 14), (23, 8)])
def test_a_shoulder_is_no_main(tmp_path, shoulder, length):
    inner = crank_pieces()[1:-1]
    steps = [bar(shoulder, 26, 26 + length), bar(shoulder, -26 - length, -26)]
    shape = fused(*inner, *steps, bar(MAIN, 26, 70), bar(MAIN, -70, -26), bar(14, -130, -70))
    mains = cwgen.check_model(saved(tmp_path / "model.step", [shape])).features.mains
    assert [(main.diameter_mm, main.length_mm) for main in mains] == [(2 * MAIN, pytest.approx(44 - length))] * 2


def test_a_small_part_is_knitted_across_its_exporters_seams(tmp_path):
    small = crank(ends=False).scale(0.15)
    faces = in_halves(small).Faces()
    apart = [face.translate(face.normalAt() * 0.005) if face.geomType() == "PLANE" else face for face in faces]
    found = cwgen.check_model(saved(tmp_path / "model.igs", apart), unit="mm")
    assert found.mass_kg == pytest.approx(STEEL * small.Volume(), rel=3e-3)


def test_guessed_cylinders_are_alike_and_clear_each_other(tmp_path):
    thinner = ring(PIN - 2, PIN, -5, 5, AT_PIN)
    shape = crank((0, 180, 180, 0), pin_length=10).cut(thinner)
    found = cwgen.import_engine(saved(tmp_path / "model.step", [shape]))
    assert len({(c.bore_mm, c.reciprocating_mass_kg, c.rotating_mass_kg) for c in found.cylinders}) == 1
    assert found.cylinders[0].bore_mm < pitch(10)
    assert not any(gap.collides for gap in cwgen.balance_engine(tomllib.loads(found.text)).clearances)


def test_an_overhung_crank_gets_the_bobweight_that_it_balances(tmp_path):
    path = saved(tmp_path / "model.step", [overhung()])
    checked = cwgen.check_model(path, engine=tomllib.loads(cwgen.import_engine(path).text))
    assert checked.balance_factor == pytest.approx(0.5, abs=1e-4)


@pytest.mark.parametrize("ending", ["step", "stl"])
@pytest.mark.parametrize("chamfer", [0, 1.5])
def test_a_rod_is_centred_between_its_web_and_the_end_of_its_pin(tmp_path, ending, chamfer):
    def edge_at(shape, z):
        circles = (edge for edge in shape.Edges() if edge.geomType() == "CIRCLE")
        return [edge for edge in circles if abs(edge.radius() - PIN) + abs(edge.Center().z - z) < 1e-6]

    shape = overhung()
    shape = shape.fillet(4, edge_at(shape, -10))
    if chamfer:
        shape = shape.chamfer(chamfer, None, edge_at(shape, 12))
    path = saved(tmp_path / f"model.{ending}", [shape])
    assert cwgen.check_model(path).features.pins[0].z_mm == pytest.approx(1, abs=0.05)
    placed = cwgen.check_model(path, engine=engine(figures={"stroke": 2 * THROW}))
    assert placed.origin_mm[2] == pytest.approx(1, abs=0.05)
