"""Nothing that is typed is lost or changed: not by a pause, a stopped server, broken TOML or a reload."""

import json
import random
import tomllib
import zipfile
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect

import cwgen
from cwgen.engine.reading.templates import find_template
from tests.support.browser import designer, watched
from tests.web import user
from tests.web.user import drop, field, mass, mass_of, saved, settle, start, toml, type_slowly

pytestmark = user.needs_browser


@pytest.fixture
def page(flat_page):
    start(flat_page, "single")
    return flat_page


def test_a_box_is_never_rewritten_while_it_is_typed_in(page):
    type_slowly(page, "engine.reciprocating_mass", "0.405")
    assert toml(page)["engine"]["reciprocating_mass"] == 0.405
    field(page, "engine.reciprocating_mass").fill("0.49")
    for shown in ("0.50", "0.51"):
        page.keyboard.press("ArrowUp")
        assert toml(page)["engine"]["reciprocating_mass"] == float(shown)
        assert field(page, "engine.reciprocating_mass").input_value() == shown
    page.click("#undo")  # one visit to a box is one step
    assert toml(page)["engine"]["reciprocating_mass"] == 0.45


def test_a_count_on_the_way_to_another_leaves_no_trace(flat_page):
    start(flat_page, "inline-4")
    before = toml(flat_page)
    type_slowly(flat_page, "layout.cylinders", "1")
    expect(flat_page.locator("#gave-way")).to_contain_text("Shaft 2")
    type_slowly(flat_page, "layout.cylinders", "4")
    assert toml(flat_page) == before
    expect(flat_page.locator("#gave-way")).to_be_hidden()


def test_every_spelling_in_a_box_marked_in_is_in_inches(page):
    page.select_option("#units", "inch")
    expect(field(page, "engine.stroke")).to_have_value(f"{62 / 25.4:.4f}")
    for typed, length in {"3-3/4": 95.25, "3¾": 95.25, "3,75": 95.25, "4.": 101.6, "90 mm": 90}.items():
        field(page, "engine.bore").fill(typed)
        assert cwgen.load_engine(toml(page)).cylinders[0].bore == pytest.approx(length)
    page.fill("#find", "planes")
    field(page, "counterweights.planes").fill("2, 9.3")
    assert toml(page)["counterweights"]["planes"] == "2 in, 9.3 in"
    page.reload()
    expect(field(page, "counterweights.planes")).to_have_value("2, 9.3")


def test_an_edit_waits_for_broken_toml_and_nothing_is_saved_without_it(page):
    text = page.input_value("#file textarea")
    page.fill("#file textarea", f"{text}\n[[[")
    field(page, "engine.stroke").fill("60")
    field(page, "engine.speed").fill("7000")
    page.click("#save")
    expect(page.locator("#notice")).to_contain_text("Not saved")
    page.reload()
    expect(field(page, "engine.stroke")).to_have_value("60")
    page.fill("#file textarea", text.replace("speed = 8000", "speed = 7500"))  # the later speed holds
    expect(mass(page)).to_have_text(mass_of("single", stroke=60, speed=7500))
    assert saved(page) == text.replace("speed = 8000", "speed = 7500").replace("stroke = 62", "stroke = 60")


def test_edits_and_a_dropped_trace_outlive_the_server(browser):
    with watched(browser, "http://127.0.0.1:", **user.STILL) as context:
        context.add_init_script(user.NO_WEBGL)
        page = context.new_page()
        with designer() as own:
            page.goto(own)
            start(page, "single")
            drop(page, ("run.txt", user.trace(40).encode()))
            expect(page.locator("#study .lead")).to_contain_text("With the gas")
        field(page, "engine.stroke").select_text()
        page.keyboard.type("60.5")
        page.click("#save")
        expect(page.locator("#notice")).to_contain_text("has stopped")
        with designer(port=urlsplit(own).port):
            assert toml(page)["engine"]["stroke"] == 60.5
            page.reload()
            expect(user.fact(page, "Mean torque")).to_be_visible()
            expect(page.locator("#notice")).to_be_hidden()
            assert tomllib.loads(saved(page))["gas"] == {"trace": "run.txt"}


def test_a_reload_in_mid_edit_keeps_the_keystrokes_and_their_undo(page):
    page.route("**/api/design", lambda route: None)  # no answer comes before the reload
    page.locator("#name").select_text()
    page.keyboard.type("Thumper")
    field(page, "engine.stroke").select_text()
    page.keyboard.type("6")
    page.keyboard.type("1")
    page.goto("about:blank")
    page.unroute_all(behavior="ignoreErrors")
    page.go_back()
    assert (toml(page)["name"], toml(page)["engine"]["stroke"]) == ("Thumper", 61)
    page.click("#undo")
    assert (toml(page)["name"], toml(page)["engine"]["stroke"]) == ("Thumper", 62)


def test_a_design_that_was_left_for_a_template_is_found_again_in_another_tab(page, address):
    page.fill("#name", "Thumper")
    settle(page)
    page.click("#home")
    start(page, "twin-270")
    (other := page.context.new_page()).goto(address)
    other.get_by_role("button", name="Thumper just now").click()
    field(other, "engine.stroke").fill("60")
    settle(other)
    page.click("#home")
    page.get_by_role("button", name="Thumper just now").click()
    field(other, "engine.speed").fill("7000")  # both tabs now have it open
    expect(field(page, "engine.speed")).to_have_value("7000")
    for _ in range(3):
        page.click("#undo")
    expect(other.locator("#name")).to_have_value("Single")


def test_windows_line_ends_are_kept(flat_page):
    text = find_template("single").read_text("utf-8").replace("\n", "\r\n")
    drop(flat_page, ("mine.toml", text.encode()))
    field(flat_page, "engine.stroke").fill("60")
    assert saved(flat_page) == text.replace("stroke = 62", "stroke = 60")


def test_after_a_random_walk_the_form_the_file_and_the_build_agree(page):
    """The walk keeps its own list of what was typed, which undo and redo move along."""
    chance = random.Random(7)
    ranges = {"stroke": (58, 64), "speed": (5000, 8000), "reciprocating_mass": (0.3, 0.45), "rod_length": (112, 125)}
    states, at = [{key: field(page, f"engine.{key}").input_value() for key in ranges}], 0
    for _ in range(30):
        step = chance.choice(["type", "type", "type", "undo", "redo", "reload", "wait"])
        if step == "type":
            key = chance.choice(list(ranges))
            typed = f"{chance.uniform(*ranges[key]):.3f}"
            field(page, f"engine.{key}").select_text()
            page.keyboard.type(typed, delay=chance.choice([0, 0, 60]))
            page.keyboard.press("Enter")
            states, at = [*states[: at + 1], states[at] | {key: typed}], at + 1
        elif (step == "undo" and at) or (step == "redo" and at + 1 < len(states)):
            page.click(f"#{step}")
            at += 1 if step == "redo" else -1
        elif step == "reload":
            page.reload()
        elif step == "wait":
            settle(page)
        assert {key: field(page, f"engine.{key}").input_value() for key in ranges} == states[at]
    wanted = {key: float(typed) for key, typed in states[at].items()}
    assert toml(page) == tomllib.loads(saved(page))
    assert {key: toml(page)["engine"][key] for key in ranges} == wanted
    page.click("#build")
    page.click("#building .close")  # the build goes on, and is of the design as it was
    field(page, "engine.stroke").fill("57")
    page.click("#last-build")
    with zipfile.ZipFile(user.downloaded(page, page.get_by_role("link", name="All of them").click).path()) as archive:
        built, names = json.loads(archive.read("result.json")), archive.namelist()
    expect(page.locator("#building .superseded")).to_contain_text("of Single as it was then")
    assert {key: built["engine"]["engine"][key] for key in ranges} == wanted
    assert f"{built['crank']['mass_kg']:#.4g}" == mass_of("single", **wanted)
    assert {"drawing.pdf", "single.toml"} <= set(names) and any(name.endswith(".dxf") for name in names)
