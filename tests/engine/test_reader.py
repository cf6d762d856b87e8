import contextlib

import pytest
from hypothesis import given
from hypothesis import strategies as st

import cwgen
from cwgen.engine.reading.syntax import parse_toml, valid_toml
from cwgen.engine.tables.file import TABLES
from tests.support.engines import FIGURES, engine, inline, plain_single

TEXT = """name = "Двигатель"
[engine]
speed = 6000
stroke = 86.5
rod_length = 145
reciprocating_mass = 0.55
firing_order = [1, 3, 4, 2]
[layout]
type = "inline"
cylinders = 4
spacing = 96
"""


@pytest.fixture
def read(tmp_path):
    def load(content):
        (path := tmp_path / "engine.toml").write_bytes(content if isinstance(content, bytes) else content.encode())
        return cwgen.load_engine(path)

    return load


@pytest.mark.parametrize(
    "content",
    [
        *(TEXT.encode(code) for code in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1251")),
        TEXT.replace("\n", "\r\n"),
        TEXT.replace("\n", "\r"),
        f"```toml\n{TEXT}```",
        TEXT.replace("[engine]", "[Engine]").replace("stroke", "STROKE").replace('"inline"', '"Inline"'),
        TEXT.replace("rod_length", "rod-length"),
        TEXT.replace("rod_length", "rod length"),
        TEXT.replace('"inline"', "“inline”"),
        *(TEXT.replace("86.5", typed) for typed in ('"86.5"', '"86,5"', "86,5", "8,65 cm  # typed bare")),
        *(TEXT.replace("[1, 3, 4, 2]", typed) for typed in ('"1-3-4-2"', "1-3-4-2", "[1-3-4-2]", '["1", "3", 4, 2]')),
    ],
    ids=lambda _: "",
)
def test_files_as_people_save_them(read, content):
    found = read(content)
    assert (found.name, found.file.engine.firing_order) == ("Двигатель", (1, 3, 4, 2))
    assert [(c.stroke, c.rod_length, c.pin) for c in found.cylinders] == [(86.5, 145, p) for p in (0, 180, 180, 0)]


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("", "is empty"),
        (TEXT.replace("stroke", "strok"), "engine.strok is not a known key: did you mean stroke"),
        (TEXT + "bore = 80", r"layout.bore is not a known key: it belongs under \[engine\]"),
        (TEXT + "Spacing = 90", "spacing is given twice"),
        (TEXT.replace("145", "30"), "rod_length = 30 mm is too short"),
        (TEXT.replace("4, 2]", "4, 4]"), "name each cylinder from 1 to 4 once"),
        (TEXT + "[counterweights]\nplanes = [-108,5, 64]", "commas could mark decimals"),
        (TEXT + "[counterweights]\nr1 = 71\nr2 = 332", "r2 = 332 mm is not below r1 = 71"),
        (TEXT + "[counterweights]\nwebs = [1, 2]", r"needs a \[crank\]"),
        (TEXT + "[crank]\ndensity = 7850\nmaterial = 'steel'", "both density and material"),
        (TEXT + "x = " + "[" * 5000, "nested more than"),
        (TEXT + "a." * 5000 + "b = 1", "nested more than"),
        (TEXT + "#" * 300_000, "larger than the limit"),
        (TEXT.replace("cylinders = 4", "cylinders = 129"), "from 1 to 128"),
        (TEXT.replace("6000", "9" * 5000), "engine.speed"),
        (TEXT + "[counterweights]\nplanes = 50 400", "could be one figure or several"),
        (TEXT + "[counterweights]\nplanes = 1,250.5", "could be one figure or several"),
        (TEXT + "[counterweights]\nbalance_factor = 55", 'write "55 %"'),
        (TEXT + "[[oops", "not valid TOML"),
        (bytes(range(256)), "not a text file"),
    ],
    ids=lambda _: "",
)
def test_faults_are_named(read, content, words):
    with pytest.raises(cwgen.InputError, match=words):
        read(content)


def test_all_faults_come_together_and_once(read):
    with pytest.raises(cwgen.InputError) as caught:
        read(TEXT.replace("speed", "sped").replace("0.55", '"5 mm"') + "[counterweights]\nr1 = 5\nr2 = 6")
    assert [fault.split()[0] for fault in caught.value.faults] == [
        "engine.sped",
        "engine.reciprocating_mass",
        "counterweights:",
    ]


def test_128_cylinders_are_analysed():
    assert len(cwgen.analyze_engine(engine(inline([k * 360 / 128 for k in range(128)]))).firing.order) == 128


def test_absurd_figures_draw_a_warning_with_the_unit():
    assert '"620 g"' in engine(figures={"reciprocating_mass": 620}).warnings[0]
    assert '"7.85 g/cm3"' in plain_single(crank={"density": 7.85}).warnings[0]
    assert '"3.48 in"' in engine(figures={"stroke": 3.48, "rod_length": 5.7}).warnings[0]
    assert "the alloy's number" in plain_single(crank={"density": 4340}).warnings[0]
    assert not plain_single().warnings
    assert not plain_single(tolerance={"r1": 0.1, "width": "1 %", "density": 20}).warnings


def test_a_weighed_rod_is_split_at_its_centre_of_mass():
    parts = {"piston": 0.43, "rings": "30 g", "rod": 0.68, "rod_cg": 0.28 * 145, "bearing": "40 g"}
    figures = {key: value for key, value in FIGURES.items() if "mass" not in key}
    (cylinder,) = cwgen.load_engine({"engine": figures, "parts": parts, "cylinder": [{}]}).cylinders
    assert (cylinder.reciprocating_mass, cylinder.rotating_mass) == pytest.approx(
        (0.46 + 0.68 * 0.28, 0.04 + 0.68 * 0.72)
    )


KEYS = [(name, key) for name, table in TABLES.items() for key in table.model_fields]
VALUES = st.one_of(
    st.integers(-3, 400),
    st.floats(),
    st.floats(0, 200),
    st.text(max_size=6),
    st.booleans(),
    st.lists(st.integers(0, 9)),
)


@given(st.lists(st.tuples(st.sampled_from(KEYS), VALUES), min_size=1, max_size=3))
def test_any_value_gives_a_result_or_a_message(edits):
    data = {"engine": dict(FIGURES), "cylinder": inline([0, 180]), "crank": {}}
    for (name, key), value in edits:
        table = data.setdefault(name, {})
        (table[0] if isinstance(table, list) else table)[key] = value
    with contextlib.suppress(cwgen.CwgenError):
        assert cwgen.balance_engine(data).verdict[0].balanced


def test_backslashes_may_be_typed_as_on_windows(read):
    assert read(TEXT.replace("Двигатель", "C:\\data\\pressure")).name == "C:\\data\\pressure"


TWIN = {"engine": FIGURES, "cylinder": [{"z": 0}, {"z": 90}]}


@pytest.mark.parametrize("key", ["cylinder.2.bore", "cylinder[2].bore", "Cylinder.2.Bore"])
def test_one_entry_of_a_list_can_be_changed(key):
    assert [entry.bore for entry in cwgen.load_engine(TWIN, {key: "3 in"}).file.cylinder] == [None, pytest.approx(76.2)]
    assert TWIN["cylinder"][1] == {"z": 90}


def test_entries_and_tables_can_be_added_and_removed():
    assert [c.z for c in cwgen.load_engine(TWIN, {"cylinder.3.z": 180, "cylinder.1": None}).cylinders] == [90, 180]
    assert cwgen.load_engine("single", {"crank": None, "counterweights": None}).file.crank is None


@pytest.mark.parametrize(
    ("key", "value", "words"),
    [
        ("cylinder.4.bore", 80, r"the file has 2 \[\[cylinder\]\] entries"),
        ("cylinder.0.bore", 80, "count from 1"),
        ("cylinder.bore", 80, "as in cylinder.1.bore"),
        ("stroke", 80, "such as engine.stroke"),
        ("engine.stroke.x", 80, "name a table and its key"),
        ("cylinder.2.bor", 80, r"cylinder\[2\].bor is not a known key: did you mean bore"),
        ("cylinder.2.parts.pistn", 1, r"cylinder\[2\].parts.pistn is not a known key: did you mean piston"),
        ("cylinder.2.parts.piston", "5 mm", r"cylinder\[2\].parts.piston = '5 mm': this is no mass"),
        ("cylinder.2.parts", 5, r"write \[cylinder.parts\] with its keys below"),
    ],
)
def test_a_fault_within_a_list_or_an_inner_table_is_placed(key, value, words):
    with pytest.raises(cwgen.InputError, match=words):
        cwgen.load_engine(TWIN, {key: value})


def test_mended_text_keeps_its_comments():
    typed = "[heavy metal]  # from the shelf\nmin wall = 1/8 in # as drawn"
    assert valid_toml(typed) == '[heavy_metal]  # from the shelf\nmin_wall = "1/8 in"  # as drawn'


@pytest.mark.parametrize(
    ("typed", "read"),
    [
        ('"3.5""', '3.5"'),
        ("“3.5””  # inches", '3.5"'),
        ("'7 7/16'''", "7 7/16''"),
        ("{piston = 420,5 g, small end = 1 lb}", {"piston": "420,5 g", "small_end": "1 lb"}),
        ('["1 in", 2 in, 3]', ["1 in", "2 in", 3]),
        ("[\n  1 in,  # front\n  5,\n  2 in\n]", ["1 in", 5, "2 in"]),
    ],
)
def test_units_need_no_quoting_wherever_they_stand(typed, read):
    assert parse_toml(f"key = {typed}") == {"key": read}
