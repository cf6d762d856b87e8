"""A change of layout leaves a sound engine, and tells what it dropped."""

import random
import tomllib

import pytest

import cwgen
from cwgen.engine.reading.templates import find_template, template_paths
from cwgen.web.editing.cranks import USUAL_CRANKS
from cwgen.web.editing.edits import apply_edits
from cwgen.web.messages import Edit
from cwgen.web.preview import is_sound

TYPES = ("inline", "v", "vr", "boxer", "radial")


def changed(template, *edits):
    text = find_template(template).read_text("utf-8")
    edited = apply_edits(text, edits, lambda tried: is_sound(tomllib.loads(tried)))
    assert not edited.refused
    return edited, cwgen.balance_engine(tomllib.loads(edited.text))


def typed(key, value):
    return Edit(action="set", place=key.split("."), value=str(value))


def crank(name):
    return Edit(action="crank", place=["layout"], value=name)


@pytest.mark.parametrize(("kind", "count"), [("inline", 6), ("boxer", 4), ("vr", 6), ("inline", 7), ("boxer", 10)])
def test_a_v8_becomes_an_engine_that_fires_evenly_with_a_main_beside_each_throw(kind, count):
    edited, balance = changed("v8-90", typed("layout.type", kind), typed("layout.cylinders", count))
    assert len(balance.crank.mains) == count + 1
    assert balance.before.firing.intervals_deg == pytest.approx([720 / count] * count)
    assert edited.changed["layout.stagger"] == "22" and edited.changed["engine.firing_order"] == "1-5-4-8-6-3-7-2"


@pytest.mark.parametrize(
    ("name", "intervals"),
    [
        ("270° parallel twin", [270, 450]),
        ("180° parallel twin", [180, 540]),
        ("360° parallel twin", [360, 360]),
        ("45° V-twin", [315, 405]),
        ("Cross-plane inline four", [90, 180, 180, 270]),
        ("Flat-plane V8", [90] * 8),
    ],
)
def test_a_usual_crank_fires_as_its_name_says(name, intervals):
    edited, balance = changed("inline-4", crank(name))
    assert sorted(balance.before.firing.intervals_deg) == pytest.approx(intervals)
    assert balance.name == name
    assert ("shaft[2]" in edited.changed) and not balance.shafts


@pytest.mark.parametrize("template", template_paths())
def test_every_template_takes_another_layout(template):
    chance = random.Random(template)
    name = chance.choice(list(USUAL_CRANKS))
    for edits in ([crank(name)], [crank(name), typed("layout.type", chance.choice(TYPES))]):
        assert changed(template, *edits)[1].acceptance.clears.passed is not False


def test_a_firing_order_that_was_typed_for_the_new_layout_stays():
    order = "1-4-2-6-3-5"
    edits = typed("engine.firing_order", order), typed("layout.type", "inline"), typed("layout.cylinders", 6)
    file = tomllib.loads(changed("v8-90", typed("name", "Mine"), *edits)[0].text)
    assert (file["name"], file["engine"]["firing_order"]) == ("Mine", order)
