"""Who may talk to the designer, and how its refusals are worded."""

import re
from typing import Any

from aiohttp import web
from aiohttp.typedefs import Handler
from pydantic import ValidationError

from cwgen.errors import CwgenError
from cwgen.web.wording import PageDisplay
from cwgen.web.workspace import FilesMissing

_LOOPBACK = re.compile(r"(127\.0\.0\.1|localhost)(:\d{1,5})?")  # any port, so that a tunnel may forward another
_HEADERS = {
    "Cache-Control": "no-cache",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "X-Frame-Options": "DENY",
}


@web.middleware
async def own_page_only(request: web.Request, handler: Handler) -> web.StreamResponse:
    """A foreign Host is a rebound DNS name, and a foreign Origin is another site's script."""
    host = request.headers.get("Host", "")
    if not _LOOPBACK.fullmatch(host) or request.headers.get("Origin", f"http://{host}") != f"http://{host}":
        return _refusal("the designer answers only its own page, at 127.0.0.1 or localhost.", 403)
    return await handler(request)


@web.middleware
async def failures_in_words(request: web.Request, handler: Handler) -> web.StreamResponse:
    try:
        return await handler(request)
    except ValidationError:
        return _refusal("this is not a request that the designer's page makes.", 400)
    except web.HTTPRequestEntityTooLarge:
        return _refusal("this is too large for an engine file.", 413)
    except FilesMissing as missing:
        return web.json_response({"error": "a dropped file is no longer kept.", "missing": missing.ids}, status=409)
    except (web.HTTPException, ConnectionError):
        raise
    except Exception as error:
        return web.json_response(failure(error), status=422 if isinstance(error, CwgenError) else 500)


def failure(error: Exception, display: PageDisplay | None = None) -> dict[str, Any]:
    """The whole message, and each finding by itself for the page to place."""
    if not isinstance(error, CwgenError):
        return {"error": f"this is a fault in cwgen ({error!r})."}
    display = display or PageDisplay()
    findings = [display.placed(fault, "fault") for fault in error.findings]
    findings += [display.placed(doubt, "warning") for doubt in error.doubts]
    return {"error": display.failure(error), "findings": findings}


async def add_headers(_: web.Request, response: web.StreamResponse) -> None:
    response.headers.update(_HEADERS)


def _refusal(message: str, status: int) -> web.Response:
    return web.json_response({"error": message}, status=status)
