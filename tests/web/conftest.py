import json
from http.client import HTTPConnection
from types import SimpleNamespace
from urllib.parse import urlsplit

import pytest

from tests.support.browser import chromium, designer, watched
from tests.web.user import NO_WEBGL, STILL


@pytest.fixture(scope="session")
def address():
    with designer() as found:
        yield found


@pytest.fixture(scope="module")
def browser():
    with chromium() as launched:
        yield launched


@pytest.fixture
def page(browser, address):
    with watched(browser, address, **STILL) as context:
        opened = context.new_page()
        opened.goto(address)
        yield opened


@pytest.fixture
def flat_page(browser, address):
    """Without the 3D view, which is most of the work where there is no graphics card."""
    with watched(browser, address, **STILL) as context:
        context.add_init_script(NO_WEBGL)
        opened = context.new_page()
        opened.goto(address)
        yield opened


@pytest.fixture
def ask(address):
    def send(path, body=None, **headers):
        connection = HTTPConnection(urlsplit(address).netloc, timeout=120)
        data = json.dumps(body) if isinstance(body, dict) else body
        named = {name.replace("_", "-"): value for name, value in headers.items()}
        connection.request("GET" if body is None else "POST", path, data, named)
        with connection.getresponse() as answer:
            text = answer.read().decode()
        connection.close()
        last = text.rstrip().rpartition("\n")[2]  # a streamed answer's outcome
        return SimpleNamespace(status=answer.status, headers=answer.headers, text=text, json=lambda: json.loads(last))

    return send
