"""From a change in the designer's form to the redrawn V8, in Chromium. Needs the test tools.

python -m benchmarks.designer
"""

import statistics
import timeit
from typing import NamedTuple

import cwgen
from tests.support.browser import chromium, designer, watched

STROKES = [66 + 7 * step % 31 for step in range(31)]  # all different, so that no cache answers

# The clock stops when the new picture has been rasterised: reading a pixel waits for that.
_CHANGE = """async (stroke) => {
  const slider = document.querySelector('[aria-label="Stroke slider"]');
  const gl = document.querySelector("#model canvas").getContext("webgl2");
  const finish = () => gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
  await new Promise((resolve) => setTimeout(resolve, 200)); // the pace of a hand that tries figures
  const next = (event) => new Promise((resolve) => document.addEventListener(event, resolve, { once: true }));
  const shown = () => (document.body.getBoundingClientRect(), finish(), performance.now() - start);
  const times = Promise.all([next("drawn").then(shown), next("answered").then(shown)]);
  const start = performance.now();
  slider.value = stroke;
  slider.dispatchEvent(new Event("input"));
  await times;
  if (!document.querySelector("#faults").hidden) throw new Error("there is no design to draw");
  return times;
}"""


class Latency(NamedTuple):
    """Medians, in ms."""

    redrawn: float  # the crank, its outlines and its shaking
    judged: float  # and the verdict and figures too
    balance_alone: float


def latency() -> Latency:
    window = {"viewport": {"width": 1440, "height": 900}}
    with designer("v8-90") as address, chromium() as browser, watched(browser, address, **window) as context:
        page = context.new_page()
        page.goto(address)
        page.wait_for_selector(".facts")
        redrawn, judged = zip(*(page.evaluate(_CHANGE, stroke) for stroke in STROKES), strict=True)
    engines = [cwgen.load_engine("v8-90", {"engine.stroke": stroke}) for stroke in STROKES]
    alone = [1e3 * timeit.timeit(lambda engine=engine: cwgen.balance_engine(engine), number=1) for engine in engines]
    return Latency(*map(statistics.median, (redrawn, judged, alone)))


if __name__ == "__main__":
    found = latency()
    print(f"change to redrawn V8: {found.redrawn:.0f} ms at the median")
    print(f"that is {found.redrawn / found.balance_alone:.1f}× balance_engine alone, {found.balance_alone:.0f} ms")
    print(f"change to its verdict: {found.judged:.0f} ms")
