"""Starting and stopping the designer."""

import asyncio
import errno
import os
import socket
import tempfile
import threading
import webbrowser
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from aiohttp import web

from cwgen.errors import InputError
from cwgen.findings import Finding
from cwgen.web.routes import Designer
from cwgen.web.workspace import Workspace

LOOPBACK = "127.0.0.1"
USUAL_PORT = 8642


def serve(
    engine: str | os.PathLike[str] | None = None,
    *,
    port: int | None = None,
    browser: bool = True,
    ready: Callable[[str], None] | None = None,
) -> None:
    """Run the designer on the loopback address until it is interrupted.

    `engine` is a file or a template to start with; the file is never written. Without `port`, a free one is
    taken if the usual one is in use. `ready` is called with the page's address.
    """
    with tempfile.TemporaryDirectory(prefix="cwgen-", ignore_cleanup_errors=True) as folder:
        workspace = Workspace(Path(folder))
        designer = Designer(workspace, None if engine is None else workspace.open(engine))
        with listener(port) as opened, suppress(KeyboardInterrupt):
            address = f"http://{LOOPBACK}:{opened.getsockname()[1]}/"

            def announce() -> None:
                if ready:
                    ready(address)
                if browser:  # a browser that runs in the terminal would not return
                    threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()

            asyncio.run(_run(designer.application(), opened, announce))


async def _run(application: web.Application, opened: socket.socket, announce: Callable[[], None]) -> None:
    # Cancelling a handler whose page has gone is what stops its build.
    runner = web.AppRunner(application, access_log=None, handler_cancellation=True, shutdown_timeout=0.2)
    await runner.setup()
    try:
        await web.SockSite(runner, opened).start()
        announce()
        await asyncio.Event().wait()
    finally:
        await runner.cleanup()


def listener(port: int | None) -> socket.socket:
    if port is None:
        with suppress(InputError):
            return listener(USUAL_PORT)
        return listener(0)
    if not 0 <= port <= 65535:
        raise InputError(
            Finding(
                "out-of-range",
                "port = {port}",
                "give a number from 1 to 65535, or 0 for any free port",
                keys=["port"],
                port=port,
            )
        )
    try:
        return socket.create_server((LOOPBACK, port))
    except OSError as error:
        reason = "is in use, perhaps by another designer" if error.errno == errno.EADDRINUSE else "cannot be opened"
        raise InputError(
            Finding(
                "port-unavailable",
                "port {port} {reason}",
                "Give another, or leave it out to have one chosen",
                port=port,
                reason=reason,
            )
        ) from error
