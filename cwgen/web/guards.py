"""Who may talk to the designer, and how its refusals are worded."""

import re

from aiohttp import web
from aiohttp.typedefs import Handler
from pydantic import ValidationError

from cwgen.errors import CwgenError
from cwgen.report.table import Display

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
    except (web.HTTPException, ConnectionError):
        raise
    except Exception as error:
        return _refusal(in_words(error), 422 if isinstance(error, CwgenError) else 500)


def in_words(error: Exception, display: Display | None = None) -> str:
    return (
        (display or Display()).failure(error)
        if isinstance(error, CwgenError)
        else f"this is a fault in cwgen ({error!r})."
    )


async def add_headers(_: web.Request, response: web.StreamResponse) -> None:
    response.headers.update(_HEADERS)


def _refusal(message: str, status: int) -> web.Response:
    return web.json_response({"error": message}, status=status)
