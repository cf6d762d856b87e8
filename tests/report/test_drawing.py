"""The drawing is read as a machinist would read it, and held against the solid."""

import re
from functools import cache
from itertools import combinations

import cadquery as cq
import numpy as np
import pytest

import cwgen
from cwgen import cad
from cwgen.geometry.views import cutting_planes
from cwgen.records import source_of
from cwgen.report.drawing import balancing_note, sizes
from cwgen.report.drawing.limits import ShopLimits
from cwgen.report.drawing.paper.sheets import FRAME
from cwgen.report.drawing.plates import edge_table, hole_table, plates_of
from cwgen.report.drawing.workshop import drawing_of, write_drawing
from cwgen.report.table import Display
from tests.support.engines import engine, plain_single
from tests.support.released import stored_engine

METRIC = Display()
UNLIMITED = ShopLimits(engine(), None, METRIC)
SIZES = {"main_diameter": 48, "pin_diameter": 42, "rod_width": 22, "web_width": 24, "style": "forged"}
DETAILS = {"oil_hole": 4, "fillet": 2, "taper": 5, "shoulder_height": 0.8, "keyway_width": 5, "bolt_holes": 6}
NOSE = [{"diameter": 34, "length": 22}, {"diameter": 28, "length": 40, "keyway_width": 6, "keyway_angle": 90}]
TAIL = [{"diameter": 32, "end_diameter": 26, "length": 30}, {"thread": "M18x1.5", "length": 20}]
DRAWING = {"part_number": "CS-7", "revision": "B", "heat_treatment": "Nitride.", "main_fit": "g6", "runout": 0.02}
ENGINES = {
    "forged": lambda: engine([{"z": 0, "pin": 40}, {"z": 110, "pin": 130}], {"bore": 86}, crank=SIZES | DETAILS),
    "plugged": lambda: cwgen.load_engine("two-stroke-50"),
    "overhung": lambda: cwgen.load_engine("model-single"),
    "bolted": lambda: plain_single(crank={"yield_strength": 500}, counterweights={"attachment": "bolted"}),
    "stock": lambda: plain_single(
        counterweights={"drill_stock": True}, external=[{"z": 90, "unbalance": 2, "angle": 150}]
    ),
    "shafts": lambda: plain_single(
        crank={"pin_bore": 14}, shaft=[{"order": order, "x": -150, "y": 20 * order} for order in (2, -2)]
    ),
    "slugs": lambda: stored_engine("v-twin-90:slugs"),
    "ends": lambda: plain_single(nose=NOSE, tail=TAIL, crank={"style": "forged", "fillet": 2}, drawing=DRAWING),
    "no crank": lambda: stored_engine("v4-air-motor-paper"),
}


@cache
def made(kind):
    drawn = cwgen.draw_crankshaft(ENGINES[kind]())
    planes = cutting_planes(source_of(drawn.balance).train.crank)
    return drawn, cad.projection.views_of(source_of(drawn).crank, planes)


def journals_of(design, display=METRIC):
    return sizes.journals(design.train.crank, ShopLimits(design.train.engine, design.train.crank, display))


def text_of(sheets):
    return " ".join(words.text for sheet in sheets for words in sheet.words)


def distance(shape, point, z):
    return shape.distance(cq.Vertex.makeVertex(point.real, point.imag, z))


def printed(table, display=METRIC):
    """Its rows as they are read off the paper, with NaN for a dash."""

    def read(cell):
        try:
            return float(cell.replace("–", "nan"))
        except ValueError:
            return cell

    return [[read(cell) for cell in row] for row in display.cells(table)]


def turned(degrees):
    return np.exp(1j * np.radians(degrees))


def datum(drawn):
    return drawn.bodies["crankshaft"].BoundingBox().zmin if "crankshaft" in drawn.bodies else 0


def placed_plates(drawn):
    """Each plate of the crank with its body's skin, the z of its middle, and its turn, as the table of webs says."""
    design = source_of(drawn.balance)
    places = {name: row for name, *row in printed(sizes.webs(design))}
    for plate in (plate for plate in plates_of(design) if not plate.shaft):
        start, thick, angle = places[plate.name][:3]
        skin = drawn.bodies[f"counterweight {plate.number}" if plate.loose else "crankshaft"].Shells()[0]
        yield plate, skin, datum(drawn) + start + thick / 2, turned(angle)


def assert_edges_lie_on(skin, plate, z, turn=1, axis=0):
    rows = printed(edge_table(plate, UNLIMITED))
    for _, x, y, radius, about_x, about_y in rows:
        end = complex(radius) if np.isnan(x) else complex(y, x)
        assert distance(skin, axis + end * turn, z) < 0.01
        assert np.isnan(radius) or abs(end - complex(about_y, about_x)) == pytest.approx(radius, abs=0.02)
    assert rows


@pytest.mark.parametrize("kind", ENGINES)
def test_the_tabled_edges_lie_on_the_solid(kind):
    for plate, skin, z, turn in placed_plates(made(kind)[0]):
        assert_edges_lie_on(skin, plate, z, turn)


@pytest.mark.parametrize("kind", ["plugged", "slugs"])
def test_the_tabled_holes_are_the_solids(kind):
    for plate, skin, z, turn in placed_plates(made(kind)[0]):
        holes = printed(hole_table(plate, METRIC))
        assert len(holes) >= 2
        for _, diameter, x, y in holes:
            assert distance(skin, complex(y, x) * turn, z) == pytest.approx(diameter / 2, abs=0.01)


def test_the_screw_holes_are_where_the_notes_put_them():
    for plate, skin, z, turn in placed_plates(made("bolted")[0]):
        table = edge_table(plate, UNLIMITED)
        aside, *figures = map(float, re.findall(r"\d+(?:\.\d+)?", table.note.partition("square to the seat")[2]))
        seat = [y for _, _, y, *_ in printed(table)]
        seat = max(seat) if plate.loose else min(seat)  # the weight hangs straight below the axis
        for side in (-aside, aside):
            if plate.loose:
                bore, counterbore, left = figures[:3]
                rooms = {seat - 1: bore / 2, seat - left - 1: np.hypot(bore / 2, 1)}
                assert distance(skin, complex(seat - left - 2, side + counterbore / 2 - 1), z) == pytest.approx(
                    1, abs=0.01
                )
            else:
                rooms = {seat + 1: figures[0] / 2, seat + figures[1] - 1: 1}
            assert {y: distance(skin, complex(y, side) * turn, z) for y in rooms} == pytest.approx(rooms, abs=0.02)


@pytest.mark.parametrize(("units", "mm"), [("metric", 1), ("inch", 25.4)])
@pytest.mark.parametrize("kind", ["forged", "overhung"])
def test_the_tabled_journals_are_the_solids_cylinders(kind, units, mm):
    drawn = made(kind)[0]
    design, solid = source_of(drawn.balance), drawn.bodies["crankshaft"]
    boxes = [face.BoundingBox() for face in solid.Faces() if face.geomType() == "CYLINDER"]
    flats = np.array([face.Center().z for face in solid.Faces() if face.BoundingBox().zlen < 1e-5]) - datum(drawn)
    for name, diameter, start, length, throw, angle, *_ in printed(journals_of(design, Display(units)), Display(units)):
        centre, middle = np.nan_to_num(mm * throw * turned(angle)), datum(drawn) + mm * (start + length / 2)
        round_it = [
            b for b in boxes if b.zmin < middle < b.zmax and abs(complex(b.center.x, b.center.y) - centre) < 0.2
        ]
        assert max(max(box.xlen, box.ylen) for box in round_it) == pytest.approx(mm * diameter, abs=0.02), name
        assert max(abs(flats - mm * end).min() for end in (start, start + length)) < 0.01, name


def test_the_tabled_shafts_are_the_solids():
    drawn = made("shafts")[0]
    design = source_of(drawn.balance)
    shafts, weights = (
        {name: row for name, *row in printed(table(design))} for table in (sizes.shafts, sizes.shaft_weights)
    )
    plates = [plate for plate in plates_of(design) if plate.shaft]
    assert [plate.name for plate in plates] == ["S1-1", "S2-1"]
    for plate in plates:
        _, diameter, start, length, right, up = shafts[plate.name[:2]]
        solid, (along, thick, unbalance, angle) = drawn.bodies[f"shaft {plate.shaft.number}"], weights[plate.name]
        front, axis, centre = datum(drawn) + start, complex(up, right), complex(*solid.Center().toTuple()[:2])
        assert (solid.BoundingBox().zmin, solid.BoundingBox().zlen) == pytest.approx((front, length), abs=0.01)
        assert distance(solid, axis + diameter, front + 1) == pytest.approx(diameter / 2, abs=0.01)
        assert 7.85e-3 * solid.Volume() * (centre - axis) == pytest.approx(unbalance * turned(angle), rel=1e-3)
        assert_edges_lie_on(solid.Shells()[0], plate, front + along + thick / 2, axis=axis)


def test_the_tabled_oil_holes_run_through_the_solids_own():
    drawn = made("forged")[0]
    crank, solid = source_of(drawn.balance).train.crank, drawn.bodies["crankshaft"]
    journals, nose = {row[0]: row[:6] for row in journals_of(source_of(drawn.balance)).rows}, solid.BoundingBox().zmin

    def mouth(name, at, angle):
        _, diameter, _, _, throw, pin = journals[name]
        point = (throw or 0) * np.exp(1j * np.radians(pin or 0)) + diameter / 2 * np.exp(1j * np.radians(angle))
        return np.array([point, nose + at])

    holes = sizes.oil_holes(crank, METRIC).rows
    assert [(row[0], row[3]) for row in holes] == [("M1", "P1"), ("M2", "P2")]
    for row in holes:
        for share in (0.2, 0.8):
            point, z = mouth(*row[:3]) * share + mouth(*row[3:]) * (1 - share)
            assert distance(solid, point, z.real) == pytest.approx(2, abs=1e-4)


def test_the_views_face_the_way_that_they_say():
    drawn, views = made("forged")
    edges = drawn.bodies["crankshaft"].Edges()
    x, y, z = np.array([v.toTuple() for edge in edges for v in edge.sample(120)[0]]).T
    for seen, expected in zip(views[:3], (z + 1j * x, y + 1j * x, -y + 1j * x), strict=True):
        points = np.concatenate(seen.edges)
        for direction in np.exp(1j * np.arange(12)):
            assert (points * direction).real.max() == pytest.approx((expected * direction).real.max(), abs=0.05)


def test_the_mouth_of_an_oil_hole_that_faces_the_eye_is_an_ellipse():
    drawn = cwgen.draw_crankshaft(stored_engine("v8-external", release=2))  # its holes leave at 90°
    crank = source_of(drawn.balance).train.crank
    points = np.concatenate(cad.projection.views_of(source_of(drawn).crank).side.edges)
    mouths = [at for *_, pin, at, angle in printed(sizes.oil_holes(crank, METRIC)) if (pin, angle) == ("P2", 90)]
    assert len(mouths) == 2
    for at in mouths:
        radii = abs(points - datum(drawn) - at) / (crank.oil_ways[0].diameter / 2)
        assert 0.98 < radii.min() < radii[radii < 2].max() < 1.2  # 1 / cos of the hole's slant, which is under 33°


@pytest.mark.parametrize("units", ["metric", "inch"])
@pytest.mark.parametrize("kind", ENGINES)
def test_all_is_inside_the_frame_and_no_words_overlap(kind, units):
    drawn, views = made(kind)
    for sheet in drawing_of(drawn.balance, views, Display(units)):
        ink = [*(line for line, _ in sheet.lines[2:]), *(words.corners for words in sheet.words)]  # all but the frame
        points = np.concatenate(ink)
        low, high = complex(points.real.min(), points.imag.min()), complex(points.real.max(), points.imag.max())
        assert min((low - FRAME[0]).real, (low - FRAME[0]).imag, (FRAME[1] - high).real, (FRAME[1] - high).imag) >= 0
        boxes = [(w.text, np.sort(np.real(w.corners)), np.sort(np.imag(w.corners))) for w in sheet.words if w.text]
        for (one, *a), (other, *b) in combinations(boxes, 2):
            assert any(p[1] <= q[0] or q[1] <= p[0] for p, q in zip(a, b, strict=True)), (one, other)


@pytest.mark.parametrize(
    ("kind", "units", "expected"),
    [
        ("forged", "metric", ["Ø48.00", "Ø42.00", "throw R43.00", "P2 at 130°", "R2.00", "6 holes", "695.0", "G 6.3"]),
        ("forged", "inch", ["Ø1.8897/1.8892*", "throw R1.6929", "oz·in", "695.0"]),
        ("plugged", "metric", ["Webs W1, W2", "H2", "plug", "nylon"]),
        ("overhung", "metric", ["left as drawn", "4.95", "one web"]),
        (
            "bolted",
            "metric",
            ["Weights W1, W2", "counterbored", "4762", "Preload", "7200 rpm", "500.0 MPa", "in the weights"],
        ),
        ("stock", "metric", ["drill stock", "excess", "intended", "external", "M2  plane II"]),
        ("shafts", "metric", ["Shaft weights S1-1, S2-1", "bore Ø14.00", "nose_diameter"]),
        ("ends", "metric", ["CS-7", "Nitride.", "Ø48.00 g6", "47.991", "47.975", "taper 1:5", "M18x1.5", "at 90°"]),
        ("ends", "inch", ["Ø1.8894/1.8888", "µin"]),
        ("slugs", "metric", ["slug", "tungsten"]),
        ("no crank", "metric", ["Weights W3, W4", "R71.00", "R32.00", "18.81"]),
    ],
)
def test_it_says_what_the_engine_file_says(kind, units, expected):
    drawn, views = made(kind)
    text = text_of(drawing_of(drawn.balance, views, Display(units)))
    assert [words for words in expected if words not in text] == []


def test_the_planes_share_the_grades_unbalance():
    drawn = made("forged")[0]
    permitted = [row[2] for row in printed(balancing_note.planes(source_of(drawn.balance), METRIC))]
    grams = 7.85e-3 * drawn.bodies["crankshaft"].Volume()
    assert sum(permitted) == pytest.approx(grams * 6.3 / (6000 * np.pi / 30), rel=1e-3)


@pytest.mark.parametrize("kind", ["forged", "overhung", "shafts", "stock"])
def test_the_solid_spun_as_the_note_says_leaves_what_the_note_says(kind):
    drawn = made(kind)[0]
    design, solid = source_of(drawn.balance), drawn.bodies["crankshaft"]
    throw = printed(journals_of(design))[2][4]
    spun = [
        (at, grams * throw * turned(pin + sum(turn)))
        for _, at, pin, grams, *turn in printed(balancing_note.bobweights(design))
    ]
    spun += [(at, size * turned(angle)) for _, at, size, angle in printed(balancing_note.carried(design))]
    grams, centre, inertia = 7.85e-3 * solid.Volume(), solid.Center(), cq.Shape.matrixOfInertia(solid)
    spun.append((centre.z - datum(drawn), grams * complex(centre.x, centre.y)))
    force = sum(unbalance for _, unbalance in spun)
    moment = sum(at * unbalance for at, unbalance in spun) - 7.85e-3 * complex(inertia[0][2], inertia[1][2])

    planes, stock = printed(balancing_note.planes(design, METRIC)), printed(balancing_note.drill_stock(design))
    stated = [[(at, left[-2] * turned(left[-1]) if left[1:] else 0) for _, at, *left in planes]]
    stated += [[(at, excess * turned(angle)) for _, at, excess, angle in stock]] * (kind == "stock")
    rounding = 1e-3 * abs(spun[0][1])  # of the printed figures
    for left in stated:
        assert sum(unbalance for _, unbalance in left) == pytest.approx(force, abs=rounding)
        assert sum(at * unbalance for at, unbalance in left) == pytest.approx(moment, abs=rounding * planes[1][1])
    assert (abs(force) > 10 * rounding) == (kind == "stock")


@pytest.mark.parametrize("name", [r"$\frac{$ 100% <b>", "Коленвал ΩΣ", "曲軸 \U0010fffd", "W" * 200])
def test_any_name_makes_an_a3_page(name, tmp_path, caplog):
    balance = cwgen.balance_engine(cwgen.load_engine("two-stroke-50", {"name": name}))
    write_drawing(tmp_path / "drawing.pdf", balance, made("plugged")[1], METRIC)
    size = (tmp_path / "drawing.pdf").read_bytes().split(b"/MediaBox [")[1].split()[2:4]
    assert [float(points) * 25.4 / 72 for points in size] == pytest.approx([420, 297])
    assert caplog.records == []


def test_a_build_writes_the_same_drawing_wherever_it_goes(tmp_path):
    builds = [cwgen.build_crankshaft("model-single", tmp_path / name, extras=["drawing"]) for name in ("one", "two")]
    one, other = ((build.folder / "drawing.pdf").read_bytes() for build in builds)
    assert {"drawing.pdf", "drawing-1.dxf"} <= set(builds[0].files)
    assert one == other
    assert [part for part in (b"CreationDate", b"site-packages", bytes(tmp_path)) if part in one] == []
