"""The settings of a process that runs one command. A program that imports cwgen keeps its own."""

import atexit
import gc
import importlib
import io
import os
import signal
import sys
from collections.abc import Callable
from contextlib import suppress
from types import ModuleType

_TRIMESH_EXTRAS = ("scipy", "networkx", "PIL", "lxml")


class _DeferredVtk(ModuleType):
    """The CAD kernel imports the whole of VTK, which is a quarter of its loading time, and uses nothing from it."""

    def __getattr__(self, name: str) -> object:
        if name.startswith("__"):  # `inspect` asks every module for its file
            raise AttributeError(name)
        return getattr(importlib.import_module("vtkmodules.all"), name)


def prepare(arguments: list[str], exit_status: Callable[[], int]) -> None:
    command = arguments[0] if arguments else ""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # a Windows code page lacks ω and may lack a user's letters
            stream.reconfigure(errors="replace")
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # so that a build clears its scratch folder
    # The matrices are small, and the threads that wait for them keep a core from the CAD kernel or the browser.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # A command is mostly imports, which make many objects and little garbage. Only the designer lives to make much.
    gc.set_threshold(100_000 if command == "serve" else 1_000_000)
    atexit.register(lambda: _leave(exit_status()))  # before the libraries register theirs, so it runs after them
    sys.modules.setdefault("vtk", _DeferredVtk("vtk"))
    if command == "build" and not {"--help", "-h"} & set(arguments):
        _load_bare_trimesh()


def _load_bare_trimesh() -> None:
    """As if only NumPy were installed, which is all that it needs to weigh an STL. The rest is a tenth of a build."""
    hidden = [name for name in _TRIMESH_EXTRAS if name not in sys.modules]
    sys.modules.update(dict.fromkeys(hidden))  # type: ignore[arg-type]  # None makes an import fail
    try:
        with suppress(ImportError):  # the build will tell of it
            importlib.import_module("trimesh")
    finally:
        for name in hidden:
            del sys.modules[name]


def _leave(status: int) -> None:
    """At once: Python would take half a second to take the CAD kernel's classes apart."""
    for stream in (sys.stdout, sys.stderr):
        with suppress(OSError, ValueError, AttributeError):  # closed, or there is none
            stream.flush()
    os._exit(status)
