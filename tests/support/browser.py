"""Real Chromium, and a real `cwgen serve` for it to visit."""

import os
import re
import shutil
import subprocess
import sys
from contextlib import contextmanager

from playwright.sync_api import sync_playwright

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
WANTED = bool(CHROMIUM or os.environ.get("CI"))  # in CI, a missing browser is a failure
_FLAGS = ["--enable-unsafe-swiftshader", "--disable-background-networking"]
_REFUSALS = re.compile(r"status of (409|422)|ERR_CONNECTION|ERR_INCOMPLETE|ERR_EMPTY")  # which the page puts in words


@contextmanager
def chromium():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM, args=_FLAGS)


@contextmanager
def watched(browser, allowed="file:", **options):
    """A browser context in which a script's error, or a request to anywhere else, is a failure."""
    context, faults = browser.new_context(**options), []
    own = (allowed, "data:", "blob:")
    context.set_default_timeout(120_000)
    context.on("weberror", lambda error: faults.append(str(error.error)))
    context.on("console", lambda m: m.type == "error" and not _REFUSALS.search(m.text) and faults.append(m.text))
    context.on("request", lambda request: request.url.startswith(own) or faults.append(request.url))
    try:
        yield context
    finally:
        context.close()
    assert not faults


@contextmanager
def designer(*arguments, port=0, **options):
    """The address of a designer on the loopback interface; without `port`, on a free one."""
    command = [sys.executable, "-m", "cwgen", "serve", "--no-browser", "--port", str(port), *map(str, arguments)]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, **options) as server:
        try:
            yield next(word for word in server.stdout.readline().split() if word.startswith("http"))
        finally:
            server.terminate()
    assert server.returncode == 0
