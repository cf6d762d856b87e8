"""The report in headless Chromium, with no network."""

import io
import os
import shutil

import numpy as np
import pytest
from PIL import Image
from playwright.sync_api import sync_playwright

import cwgen
from tests.support.engines import plain_v8

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
pytestmark = pytest.mark.skipif(not (CHROMIUM or os.environ.get("CI")), reason="needs Chromium on the PATH")


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM, args=["--enable-unsafe-swiftshader"])


@pytest.fixture
def visit(browser):
    context, faults = browser.new_context(offline=True), []

    def opened(path, width=1200):
        page = context.new_page()
        page.set_viewport_size({"width": width, "height": 900})
        page.on("console", lambda message: message.type == "error" and faults.append(message.text))
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.on("request", lambda request: request.url.startswith("http") and faults.append(request.url))
        page.goto(path.as_uri())
        page.wait_for_selector("body[data-drawn]", timeout=120_000)
        assert page.locator(".plot:has(.trace path)").count() == page.locator(".plot").count() > 0
        return page

    yield opened
    context.close()
    assert not faults


def test_the_model_is_drawn_in_its_colours_and_the_name_stays_text(visit, single_build):
    page = visit(single_build.folder / "report.html")
    red, green, blue = np.array(Image.open(io.BytesIO(page.locator("#model").screenshot())).convert("RGB"), int).T
    assert (blue > red + 60).mean() > 0.01  # counterweights
    assert (green > blue + 20).mean() > 0.002  # the shaft
    assert page.inner_text("h1") == single_build.balance.name
    assert "e-1" not in page.inner_text("body")
    assert page.locator("h2").all_inner_texts()[:3] == ["Verdict", "The crank", "Layout and firing"]


def test_plots_are_saved_as_svg_png_and_csv(visit, tmp_path):
    page = visit(cwgen.write_report(cwgen.analyze_engine("single"), tmp_path / "page.html"))
    for ending, start in (("svg", b"<svg"), ("png", b"\x89PNG"), ("csv", '\ufeff"curve","horizontal, N"'.encode())):
        with page.expect_download() as saved:
            page.locator(f"button[value={ending}]").first.click()
        assert saved.value.path().read_bytes().startswith(start)


def test_it_fits_a_narrow_window_in_inches(visit, tmp_path):
    page = visit(cwgen.write_report(cwgen.balance_engine("v8-60"), tmp_path / "page.html", "inch"), width=380)
    assert page.evaluate("document.documentElement.scrollWidth") <= 380
    assert "oz·in" in page.inner_text("body")


@pytest.mark.parametrize(
    "search",
    [
        lambda: cwgen.crank_schemes(5),
        lambda: cwgen.sweep("v6-90", "split"),
        lambda: cwgen.rank_placements("twin-270"),
        lambda: cwgen.trade_off(plain_v8(), 3),
    ],
)
def test_each_search_has_a_page(visit, tmp_path, search):
    assert visit(cwgen.write_report(search(), tmp_path / "page.html")).locator("table tr").count() > 2
