"""Settings that shorten a process of cwgen's own: a command, or the designer's worker.

A program that imports cwgen keeps its own settings. Each of these must save a twentieth of some command's time in
`python -m benchmarks.startup`.
"""

import atexit
import gc
import importlib
import os
import sys
from collections.abc import Callable
from contextlib import suppress
from types import ModuleType


class _DeferredVtk(ModuleType):
    def __getattr__(self, name: str) -> object:
        if name.startswith("__"):  # `inspect` asks every module for its file
            raise AttributeError(name)
        return getattr(importlib.import_module("vtkmodules.all"), name)


def shorten(exit_status: Callable[[], int], *, long_lived: bool = False) -> None:
    """Call this before NumPy or the CAD kernel is imported."""
    _use_one_matrix_thread()
    _collect_garbage_rarely(long_lived)
    _defer_vtk()
    _skip_teardown(exit_status)


def _use_one_matrix_thread() -> None:
    """The matrices are small, and the threads that wait for them keep a core from the CAD kernel or the browser."""
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")


def _collect_garbage_rarely(long_lived: bool) -> None:
    """A command is mostly imports, which make many objects and little garbage."""
    gc.set_threshold(100_000 if long_lived else 1_000_000)


def _defer_vtk() -> None:
    """The CAD kernel imports the whole of VTK, and uses nothing from it."""
    sys.modules.setdefault("vtk", _DeferredVtk("vtk"))


def _skip_teardown(exit_status: Callable[[], int]) -> None:
    """At exit, Python would take each of the CAD kernel's thousands of classes apart."""

    def leave() -> None:
        for stream in (sys.stdout, sys.stderr):
            with suppress(OSError, ValueError, AttributeError):  # closed, or there is none
                stream.flush()
        os._exit(exit_status())

    atexit.register(leave)  # before the libraries register theirs, so it runs after them
