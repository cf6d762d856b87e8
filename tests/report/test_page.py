"""The report in headless Chromium, with no network."""

import io

import numpy as np
import pytest
from PIL import Image
from playwright.sync_api import expect

import cwgen
from tests.support.browser import WANTED, chromium, watched
from tests.support.engines import plain_v8

pytestmark = pytest.mark.skipif(not WANTED, reason="needs Chromium on the PATH")


@pytest.fixture(scope="module")
def browser():
    with chromium() as launched:
        yield launched


@pytest.fixture
def visit(browser):
    def opened(path, width=1200):
        page = context.new_page()
        page.set_viewport_size({"width": width, "height": 900})
        page.goto(path.as_uri())
        page.wait_for_selector("body[data-drawn]")
        return page

    with watched(browser, offline=True) as context:
        yield opened


def unfold(page):
    page.click("#unfold")
    plots = page.locator(".plot").count()
    assert plots
    expect(page.locator(".plot:has(.trace path)")).to_have_count(plots, timeout=120_000)


def test_the_model_is_drawn_in_its_colours_and_the_name_stays_text(visit, single_build):
    page = visit(single_build.folder / "report.html")
    page.click("[data-layer=rods]")
    red, green, blue = np.array(Image.open(io.BytesIO(page.locator("#model").screenshot())).convert("RGB"), int).T
    assert (blue > red + 60).mean() > 0.003  # counterweights
    assert (green > blue + 20).mean() > 0.002  # the shaft
    assert page.inner_text("h1") == single_build.balance.name
    unfold(page)
    assert "e-1" not in page.inner_text("body")


def test_the_first_screen_answers_and_the_rest_is_folded(visit, v8_build):
    page = visit(v8_build.folder / "report.html")
    for words in ("Proved", "8 cylinders on 4 throws", "What still shakes", "Counterweights ("):
        assert 0 < page.get_by_text(words).first.bounding_box()["y"] < 800
    assert page.evaluate("document.documentElement.scrollHeight") < 1700


def test_all_of_it_is_printed(visit, v8_build):
    page = visit(v8_build.folder / "report.html")
    assert page.pdf().count(b"/Type /Page\n") > 3
    assert page.locator(".plot:has(.trace path)").count() == page.locator(".plot").count()
    assert page.locator(".fold[open]").count() == 0


def test_plots_are_saved_as_svg_png_and_csv(visit, tmp_path):
    page = visit(cwgen.write_report(cwgen.analyze_engine("v-twin-45"), tmp_path / "page.html"))
    for ending, start in (("svg", b"<svg"), ("png", b"\x89PNG"), ("csv", '\ufeff"curve","horizontal, N"'.encode())):
        with page.expect_download() as saved:
            page.locator(f"button[value={ending}]").first.click()
        assert saved.value.path().read_bytes().startswith(start)


def test_it_fits_a_narrow_window_in_inches(visit, tmp_path):
    page = visit(cwgen.write_report(cwgen.balance_engine("v8-60"), tmp_path / "page.html", "inch"), width=380)
    weights = page.locator(".first .table").first
    assert "Counterweights" in weights.inner_text() and weights.bounding_box()["y"] < 400
    assert weights.locator(".scroll").evaluate("holder => holder.scrollWidth <= holder.clientWidth")
    unfold(page)
    assert page.evaluate("document.documentElement.scrollWidth") <= 380
    assert "oz·in" in page.inner_text("body")


@pytest.mark.parametrize(
    "search",
    [
        lambda: cwgen.crank_schemes(5),
        lambda: cwgen.sweep("v6-90", "split"),
        lambda: cwgen.rank_placements("twin-270"),
        lambda: cwgen.trade_off(plain_v8(), 3),
        lambda: cwgen.analyze_torsion("inline-4"),
        lambda: cwgen.simulate_scatter("single"),
        lambda: cwgen.analyze_bearings("single"),
        lambda: cwgen.analyze_mounts("single"),
    ],
)
def test_each_study_has_a_page(visit, tmp_path, search):
    page = visit(cwgen.write_report(search(), tmp_path / "page.html"))
    unfold(page)
    assert page.locator("table tr").count() > 2
