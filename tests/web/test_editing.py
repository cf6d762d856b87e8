import re
import tomllib

import pytest

import cwgen
from cwgen.engine.reading.syntax import parse_toml
from cwgen.engine.reading.templates import template_paths
from cwgen.web.editing.keys import add_table, remove_table, set_key, typed_values

FILE = """\
name = "Twin"   # mine
# about the engine
[engine]
stroke = 70         # measured
speed = 7000

[counterweights]
# r1 = 98           # outer radius

[[shaft]]   # first
order = -1

[[shaft]]   # second
order = 2
"""


def test_a_change_touches_its_own_line_alone():
    assert set_key(FILE, ("engine", "stroke"), "2.75 in") == FILE.replace("70         #", '"2.75 in"  #')
    assert set_key(FILE, ("shaft", 1, "order"), "-2") == FILE.replace("order = 2", "order = -2")


@pytest.mark.parametrize("path", template_paths().values(), ids=template_paths())
def test_every_template_keeps_every_comment(path):
    text = path.read_text("utf-8")
    edited = set_key(set_key(text, ("engine", "speed"), "1234"), ("clearance", "margin"), "0.1 in")
    assert re.findall("#.*", edited) == re.findall("#.*", text)
    assert cwgen.load_engine(tomllib.loads(edited)).speed == 1234


def test_a_key_that_is_cleared_and_given_again_comes_back_with_its_comment():
    cleared = set_key(FILE, ("engine", "stroke"), " ")
    assert "stroke" not in tomllib.loads(cleared)["engine"]
    assert set_key(cleared, ("engine", "stroke"), "70") == FILE
    assert set_key(FILE, ("engine", "speed"), "") == FILE.replace("speed = 7000\n", "")
    assert set_key(FILE, ("gas", "cutoff"), "") == FILE


def test_a_commented_key_is_revived_only_in_its_own_table():
    assert "\nr1 = 90             # outer radius\n" in set_key(FILE, ("counterweights", "r1"), "90")
    data = tomllib.loads(set_key(FILE, ("shaft", 0, "r1"), "30"))
    assert (data["counterweights"], data["shaft"][0]) == ({}, {"order": -1, "r1": 30})


@pytest.mark.parametrize(
    ("typed", "value"),
    [
        ("86", 86),
        ("0.50", 0.5),
        ("true", True),
        ("0, 90.5", [0, 90.5]),
        ("86,5", "86,5"),
        ("007", "007"),
        ("1-3-4-2", "1-3-4-2"),
        ('x"\n[gas]\ntrace = "y', 'x"\n[gas]\ntrace = "y'),
    ],
)
def test_what_is_typed_is_one_value(typed, value):
    data = tomllib.loads(set_key(FILE, ("engine", "bore"), typed))
    assert data["engine"].pop("bore") == value
    assert data == tomllib.loads(FILE)


@pytest.mark.parametrize(
    "text",
    [
        "[Engine]\nRod-Length = 120 # note\n",
        "[engine]\nrod length = 4.5 in # note\n",
        "engine.rod_length = 120 # note\n",
        "engine = {rod_length = 120} # note\n",
        "[engine]\r\nrod_length = 120 # note\r\n",
    ],
)
def test_files_written_in_other_ways_are_edited_in_place(text):
    edited = set_key(text, ("engine", "rod_length"), "130")
    assert typed_values(parse_toml(edited)) == {"engine": "", "engine.rod_length": "130"}
    assert "# note" in edited
    assert "engine.rod_length" not in typed_values(parse_toml(set_key(text, ("engine", "rod_length"), "")))


def test_tables_and_entries_come_and_go():
    assert tomllib.loads(add_table(FILE, "shaft"))["shaft"] == [{"order": -1}, {"order": 2}, {}]
    assert tomllib.loads(add_table(FILE, "heavy_metal"))["heavy_metal"] == {}
    assert tomllib.loads(add_table("shaft = [{order = 1}]", "shaft"))["shaft"] == [{"order": 1}, {}]
    assert tomllib.loads(remove_table(FILE, ("shaft", 0)))["shaft"] == [{"order": 2}]
    assert "shaft" not in remove_table(remove_table(FILE, ("shaft", 1)), ("shaft", 0))


def test_a_name_and_an_inner_table_find_their_places():
    assert tomllib.loads(set_key("[engine]\nspeed = 1\n", ("name",), "A")) == {"name": "A", "engine": {"speed": 1}}
    edited = set_key("[[cylinder]]\nz = 0\n[[cylinder]]\nz = 9\n", ("cylinder", 0, "parts", "piston"), "300 g")
    assert tomllib.loads(edited)["cylinder"] == [{"z": 0, "parts": {"piston": "300 g"}}, {"z": 9}]


LED = """\
[engine]
speed = 7000
# bore = 80

# Two shafts.
[[shaft]]
order = -1  # against the crank

# The fast one.
[[shaft]]
order = 2
# x = 90

# Measured on the dyno.
[gas]
peak_pressure = 60
"""


def test_a_removed_table_takes_its_own_comments_and_no_others():
    second = "# The fast one.\n[[shaft]]\norder = 2\n# x = 90\n\n"
    assert remove_table(LED, ("shaft", 1)) == LED.replace(second, "")
    assert remove_table(LED, ("shaft", 0)) == LED.replace("[[shaft]]\norder = -1  # against the crank\n\n", "")
    assert remove_table(LED, ("gas",)) == LED[: LED.index("\n# Measured")]


def test_a_new_key_does_not_part_the_next_table_from_its_comment():
    assert set_key(LED, ("shaft", 0, "y"), "30") == LED.replace("the crank\n", "the crank\ny = 30\n")
