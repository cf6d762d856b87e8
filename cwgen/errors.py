"""The failures that a user is told about in words, each with its exit status."""

from collections.abc import Iterator
from contextlib import contextmanager


class CwgenError(Exception):
    """Base of every expected failure. Its text is the whole message for the user."""

    exit_status = 2
    warnings: tuple[str, ...] = ()  # doubts about the input, which may well be the cause


class InputError(CwgenError):
    """A file, figure or option is wrong, or a result cannot be written where it was asked for."""

    def __init__(self, *faults: str) -> None:
        self.faults = faults
        listed = "".join(f"\n  - {fault}" for fault in faults)
        super().__init__(faults[0] if len(faults) == 1 else f"{len(faults)} faults:{listed}")


class DesignError(CwgenError):
    """The input is well formed, but the design is impossible or fails its check."""

    exit_status = 1


@contextmanager
def with_warnings(warnings: tuple[str, ...]) -> Iterator[None]:
    """Attach warnings to a failure, since no result will carry them."""
    try:
        yield
    except CwgenError as error:
        error.warnings = warnings
        raise
