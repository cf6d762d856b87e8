"""The settings of a process that runs one command. A program that imports cwgen keeps its own."""

import io
import signal
import sys
from collections.abc import Callable

from cwgen import startup


def prepare(arguments: list[str], exit_status: Callable[[], int]) -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # a Windows code page lacks ω and may lack a user's letters
            stream.reconfigure(errors="replace")
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # so that a build clears its scratch folder
    startup.shorten(exit_status, long_lived=arguments[:1] == ["serve"])
