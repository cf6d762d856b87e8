"""What a user does on the designer's page, and what they see there."""

import base64
import tomllib

import pytest
from playwright.sync_api import expect

import cwgen
from tests.support.browser import WANTED

needs_browser = pytest.mark.skipif(not WANTED, reason="needs Chromium on the PATH")
expect.set_options(timeout=120_000)
STILL = {"viewport": {"width": 1280, "height": 800}, "reduced_motion": "reduce"}
PHONE = STILL | {"viewport": {"width": 360, "height": 700}}
NO_WEBGL = """HTMLCanvasElement.prototype.getContext = () => null;
const complain = console.error;
console.error = (...words) => `${words}`.includes("WebGL") || complain(...words);"""
_DROP = """(files) => {
  const dataTransfer = new DataTransfer();
  for (const [name, data] of files) {
    dataTransfer.items.add(new File([Uint8Array.from(atob(data), (c) => c.charCodeAt(0))], name));
  }
  document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
}"""


def trace(peak):
    """A pressure trace, as CSV: `peak` bar for the first 40° of the power stroke."""
    return "angle,pressure bar\n" + "".join(f"{angle},{peak if angle < 40 else 1}\n" for angle in range(0, 720, 5))


def drafted(text, files=None, **more):
    """A request as the page makes it."""
    return {"draft": {"filename": "mine.toml", "text": text, "files": files or {}}, **more}


def start(page, template):
    page.click(f'[data-template="{template}"]')
    expect(mass(page)).to_be_visible()


def settle(page):
    """Waits until the server has answered all that was typed."""
    page.wait_for_selector('body[data-settled="true"]')


def type_slowly(page, key, text):
    """Key by key, with a pause after each that is long enough for the server's answer."""
    field(page, key).select_text()
    for letter in text:
        page.keyboard.type(letter)
        settle(page)


def field(page, key):
    return page.locator(f'[data-key="{key}"]')


def finding(page, key):
    return page.locator(f'[id="fault-{key}"]')


def toml(page):
    settle(page)
    return tomllib.loads(page.input_value("#file textarea"))


def fact(page, label):
    return page.locator("#answer .facts div", has_text=label).locator("b")


def mass(page):
    return fact(page, "Crank mass")


def mass_of(source, **engine):
    loaded = cwgen.load_engine(source, {f"engine.{key}": value for key, value in engine.items()})
    return f"{cwgen.balance_engine(loaded).crank.mass_kg:#.4g}"


def downloaded(page, act):
    with page.expect_download() as download:
        act()
    return download.value


def saved(page):
    return downloaded(page, page.locator("#save").click).path().read_bytes().decode()


def drop(page, *files):
    """Each file is its name and its bytes."""
    page.evaluate(_DROP, [[name, base64.b64encode(data).decode()] for name, data in files])
