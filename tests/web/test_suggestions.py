"""A layout that is typed into the starter draws at once, and what the user gave is never replaced."""

import tomllib

import pytest

import cwgen
from cwgen.web.editing.suggestions import set_and_suggest, suggested
from cwgen.web.fragments import PAGE

STARTER = (PAGE.parent / "starter.toml").read_text("utf-8")


def typed(*changes):
    text = STARTER
    for key, value in changes:
        text = set_and_suggest(text, key.split("."), str(value))
    return text


@pytest.mark.parametrize(
    ("kind", "counts"), [("inline", (1, 2, 3, 5, 6, 8)), ("v", (2, 4, 6, 8, 10, 12)), ("boxer", (2, 4, 6))]
)
def test_a_usual_layout_needs_only_its_kind_and_count(kind, counts):
    for count in counts:
        text = typed(("layout.type", kind), ("layout.cylinders", count))
        assert len(cwgen.balance_engine(tomllib.loads(text)).before.cylinders) == count


def test_a_suggestion_follows_the_form_until_it_is_typed_over():
    followed = typed(("engine.bore", 100))
    assert suggested(followed) == {"engine.firing_order": "1-3-4-2", "layout.spacing": "120"}
    own = typed(("layout.spacing", 111), ("engine.bore", 100))
    assert tomllib.loads(own)["layout"]["spacing"] == 111
    assert list(suggested(own)) == ["engine.firing_order"]


def test_a_figure_that_was_changed_in_the_toml_is_the_users_whatever_its_comment_says():
    text = set_and_suggest(STARTER.replace("spacing = 96", "spacing = 99"), ["engine", "bore"], "85")
    assert tomllib.loads(text)["layout"]["spacing"] == 99


@pytest.mark.parametrize("bank_angle", [60, 90, 120])
def test_a_v6_fires_evenly(bank_angle):
    text = typed(("layout.type", "v"), ("layout.cylinders", 6), ("layout.bank_angle", bank_angle))
    assert cwgen.balance_engine(tomllib.loads(text)).before.firing.intervals_deg == pytest.approx([120] * 6)
