"""An answer that is worked out in another thread, and sent as a line of JSON for each step and one for its outcome."""

import asyncio
import time
from collections.abc import Callable
from concurrent.futures import Executor

from aiohttp import web
from pydantic import TypeAdapter

from cwgen.report.scene.shapes import Json
from cwgen.web.guards import failure

_JSON = TypeAdapter(Json)  # writes a scene several times as fast as the json module
_PAUSE = 0.003  # s in which the server can send a step; a busy thread would keep it waiting


async def stream(
    request: web.Request, thread: Executor, work: Callable[[Callable[[Json], None]], Json]
) -> web.StreamResponse:
    """`work` is handed a function that sends a step."""
    loop, steps = asyncio.get_running_loop(), asyncio.Queue[Json | None]()

    def send(step: Json) -> None:
        loop.call_soon_threadsafe(steps.put_nowait, step)
        time.sleep(_PAUSE)

    response = web.StreamResponse(headers={"Content-Type": "application/x-ndjson"})
    await response.prepare(request)
    outcome = loop.run_in_executor(thread, work, send)
    outcome.add_done_callback(lambda _: steps.put_nowait(None))
    while (step := await steps.get()) is not None:
        await response.write(_JSON.dump_json({"step": step}) + b"\n")
    try:
        last = _JSON.dump_json(outcome.result())
    except Exception as error:
        last = _JSON.dump_json(failure(error))
    await response.write(last + b"\n")
    return response
