"""The designer in real Chromium, as a user meets it."""

import base64
import io
import re
import tomllib
import zipfile

import numpy as np
import pytest
import trimesh
from PIL import Image
from playwright.sync_api import expect

import cwgen
from cwgen.engine.reading.templates import find_template
from tests.support.browser import designer, watched
from tests.web.user import PHONE, downloaded, drop, field, finding, mass, mass_of, needs_browser, settle, start, toml

pytestmark = needs_browser
WATCH_LINES = """() => {
  const gl = document.querySelector("#model canvas").getContext("webgl2");
  const draw = gl.drawElements.bind(gl);
  gl.drawElements = (mode, ...rest) => ((window.lines += mode === gl.LINES), draw(mode, ...rest));
  document.addEventListener("drawn", () => (window.lines = 0));
}"""


def picture(page, viewer="#model"):
    """The view at rest. Without a graphics card it is drawn a second time, more finely."""
    page.wait_for_timeout(700)
    address = page.evaluate("id => document.querySelector(`${id} canvas`).toDataURL()", viewer)
    return np.array(Image.open(io.BytesIO(base64.b64decode(address.split(",")[1]))).convert("RGB"), int)


def tab_to(page, selector):
    for _ in range(120):
        if page.evaluate("selector => document.activeElement.matches(selector)", selector):
            return
        page.keyboard.press("Tab")
    pytest.fail(f"the Tab key does not reach {selector}")


def test_by_keyboard_from_the_empty_page_to_a_balanced_step_of_ones_own_engine(page, tmp_path):
    tab_to(page, '[data-template=""]')
    page.keyboard.press("Enter")
    expect(mass(page)).to_be_visible()
    mine = {
        "engine.stroke": "3 in",
        "engine.reciprocating_mass": "410 g",
        "engine.firing_order": "1",
        "layout.cylinders": "1",
    }
    for key, typed in mine.items():
        tab_to(page, f'[data-key="{key}"]')
        page.keyboard.type(typed)
    expect(page.locator("#webs svg")).to_have_count(2)
    tab_to(page, "#model canvas")
    before = picture(page)
    page.keyboard.press("ArrowLeft")
    assert (picture(page) != before).mean() > 0.02
    tab_to(page, "#build")
    page.keyboard.press("Enter")
    expect(page.locator("#building .progress li").first).to_be_visible()
    expect(page.get_by_role("link", name="crankshaft.step")).to_be_focused()
    downloaded(page, lambda: page.keyboard.press("Enter")).save_as(tmp_path / "mine.step")
    with zipfile.ZipFile(downloaded(page, page.get_by_role("link", name="All of them").click).path()) as archive:
        engine = tomllib.loads(archive.read("my-engine.toml").decode())
    assert (engine["engine"]["stroke"], engine["engine"]["reciprocating_mass"]) == ("3 in", "410 g")
    stated = cwgen.balance_engine(engine).shop_sizes.left_g_mm
    checked = cwgen.check_model(tmp_path / "mine.step", engine=engine, limit=1.01 * stated + 0.01)
    assert checked.passed and checked.features.pins[0].radius_mm == pytest.approx(38.1)
    with page.context.expect_page() as report:
        page.get_by_role("link", name="report.html").click()
    expect(report.value.locator("body[data-drawn] h1")).to_have_text("My engine")


def test_the_design_follows_a_slider_and_the_saved_file_keeps_its_comments(page):
    start(page, "v8-90")
    before, outlines = picture(page), page.inner_html("#webs")
    red, _, blue = before.T
    assert (blue > red + 60).mean() > 0.005  # counterweights
    page.get_by_label("Stroke slider").fill("78")
    expect(mass(page)).to_have_text(mass_of("v8-90", stroke=78))
    assert (picture(page) != before).mean() > 0.01 and page.inner_html("#webs") != outlines
    saved = downloaded(page, page.locator("#save").click)
    assert saved.suggested_filename == "v8-90.toml"
    assert saved.path().read_text("utf-8") == find_template("v8-90").read_text("utf-8").replace(
        "stroke = 84", "stroke = 78"
    )
    page.reload()
    expect(field(page, "engine.stroke")).to_have_value("78")


def test_a_rough_frame_is_followed_by_one_with_edges(page):
    start(page, "single")
    picture(page)
    page.evaluate(WATCH_LINES)
    page.get_by_label("Stroke slider").fill("60")
    expect(mass(page)).to_have_text(mass_of("single", stroke=60))
    page.wait_for_function("() => window.lines > 0")


def test_the_crank_turns(page):
    start(page, "single")
    before = picture(page)
    page.click("#model .play")
    expect(page.locator("#model .degrees")).to_have_text(re.compile(r"[3-9]\d°|\d{3}°"))
    page.click("#model .play")
    assert (picture(page) != before).mean() > 0.005


def test_a_fault_stands_at_its_field_and_the_last_good_design_stays(page):
    start(page, "single")
    good = picture(page)
    for key, typed, words in (("engine.bore", "3 kg", "no length"), ("engine.rotating_mass", "2", "do not fit")):
        field(page, key).fill(typed)
        expect(finding(page, key)).to_contain_text(words)
        expect(field(page, key)).to_have_attribute("aria-invalid", "true")
        expect(page.locator("#build")).to_be_disabled()
        assert mass(page).inner_text() == mass_of("single") and (picture(page) == good).all()
        page.click("#undo")
        expect(page.locator("#faults")).to_be_hidden()


def test_a_design_that_is_drawn_and_then_refused_gives_way_to_the_last_good_one(page):
    start(page, "boxer-4")
    good = picture(page)
    page.fill("#file textarea", page.input_value("#file textarea") + "\n[clearance]\nskirt = 30\n")
    expect(page.locator("#faults")).to_contain_text("hits piston")
    assert (picture(page) == good).all()


def test_the_toml_drives_the_form_and_a_stale_answer_is_dropped(page):
    start(page, "single")
    held, text = [], page.input_value("#file textarea")
    page.route("**/api/design", lambda route: held.append(route), times=1)
    page.evaluate("window.answers = 0; document.addEventListener('answered', () => answers++)")
    with page.expect_request("**/api/design"):
        field(page, "engine.stroke").fill("58")
    page.fill("#file textarea", newer := re.sub(r"stroke = \d+", "stroke = 60", text))
    held[0].continue_()
    expect(mass(page)).to_have_text(mass_of("single", stroke=60))
    expect(field(page, "engine.stroke")).to_have_value("60")
    assert (page.input_value("#file textarea"), page.evaluate("answers")) == (newer, 1)


def test_a_pinned_design_is_compared_and_can_be_gone_back_to(page):
    start(page, "single")
    page.click("#pin")
    expect(page.locator("#answer .change").first).to_have_text("as pinned")
    page.select_option("#units", "inch")
    expect(page.locator("#webs")).to_contain_text("lb")
    expect(page.locator("#webs .pinned").first).to_be_attached()
    assert page.locator(".cells i").count() == 0  # other units are no change
    page.select_option("#units", "metric")
    field(page, "engine.reciprocating_mass").fill("0.2")
    expect(page.locator("#pinned")).to_contain_text("→ 0.2")
    change = page.locator(".facts div", has_text="Crank mass").locator(".change")
    expect(change).to_have_text(re.compile(r"\d k?g"))
    size, unit = change.inner_text().replace("−", "-").split()
    expected = float(mass_of("single", reciprocating_mass=0.2)) - float(mass_of("single"))
    assert float(size) / (1e3 if unit == "g" else 1) == pytest.approx(expected, abs=2e-3)
    assert page.locator("#webs .pinned").count() >= 2
    page.reload()
    page.click("#restore")
    expect(change).to_have_text("as pinned")


def test_tables_are_added_found_and_removed(flat_page):
    page = flat_page
    start(page, "single")
    page.get_by_label("Add Shaft").click()
    expect(field(page, "shaft[1].order")).to_be_focused()
    page.keyboard.type("-1")
    expect(page.locator("#detail")).to_contain_text("Shaft 1, order -1")
    page.get_by_label("Add Shaft").click()
    page.keyboard.type("2")
    settle(page)
    page.get_by_label("Remove Shaft 1").dblclick()
    assert toml(page)["shaft"] == [{"order": 2}]
    expect(field(page, "crank.nose_length")).to_be_hidden()
    page.fill("#find", "nose len")
    expect(field(page, "crank.nose_length")).to_be_visible()


def test_a_dropped_mesh_is_checked_and_its_journals_and_holes_are_shown(page, tmp_path):
    """The crank is made for heavier pistons than the page's, so metal must come off its weights."""
    heavier = cwgen.load_engine("single", {"counterweights.balance_factor": 0.52})
    points, faces = cwgen.draw_crankshaft(heavier).bodies["crankshaft"].tessellate(0.02, 0.15)
    mesh = trimesh.Trimesh([point.toTuple() for point in points], faces)
    mesh.apply_transform(trimesh.transformations.rotation_matrix(0.7, (1, 2, 3), (10, 20, 30)))
    start(page, "single")
    drop(page, ("<b>crank.ply", mesh.export(file_type="ply")))
    expect(page.locator("#checking .verdicts")).to_contain_text("Outside tolerance")
    assert page.inner_text("#checking-title") == "<b>crank.ply"
    expect(page.locator("#checking .verdicts")).to_contain_text("A mesh has no exact faces")
    assert page.locator("#checked .legend li").all_inner_texts() == ["main", "pin", "hole"]
    holes = page.locator("#checking .table", has_text="Drill").first.locator("tbody tr").count()
    assert page.locator("#checked .labels span").count() == 2 + 1 + holes
    red, green, _ = picture(page, "#checked").T
    assert (red > green + 70).sum() > 20


def test_users_text_stays_text(page):
    markup = "<img src=x onerror=alert(1)></textarea></script>"
    drop(page, (f"{markup}.toml", f'name = "{markup}"\n"{markup}" = 1\n[engine]\nbore = "{markup}"'.encode()))
    expect(page.locator("#faults")).to_contain_text("<img src=x")
    assert page.input_value("#name") == markup
    assert page.locator("main img").count() == 0
    drop(page, ("photo.png", b"\x89PNG\0\0\0"))
    expect(page.locator("#notice")).to_contain_text("not a file that the designer opens")


def test_a_file_from_the_command_line_on_a_phone(browser, tmp_path):
    path = cwgen.new_engine_file("v-twin-90", tmp_path / "twin.toml")
    with designer(path) as address, watched(browser, address, **PHONE) as context:
        (page := context.new_page()).goto(address)
        field(page, "engine.speed").fill("5000")
        for pane, shown in (("TOML", "speed = 5000"), ("Results", "Crank mass"), ("Figures", "Rod length")):
            page.get_by_role("button", name=pane, exact=True).click()
            expect(page.get_by_text(shown).first).to_be_visible()
            assert page.evaluate("document.documentElement.scrollWidth") <= 360
    assert path.read_bytes() == find_template("v-twin-90").read_bytes()
