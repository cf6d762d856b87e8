"""The failures that a user is told about in words, each with its exit status."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Any

from cwgen.findings import Finding


class CwgenError(Exception):
    """Base of every expected failure. Its text is the whole message for the user, in metric units."""

    exit_status = 2
    doubts: tuple[Finding, ...] = ()  # about the input, which may well be the cause
    warnings: tuple[str, ...] = ()  # the same, in words

    def __init__(self, *faults: Finding | str) -> None:
        self.findings = tuple(f if isinstance(f, Finding) else Finding("other", "{text}", text=f) for f in faults)
        self.faults = tuple(map(str, faults))
        super().__init__(listed_faults(self.faults))

    def to_dict(self) -> dict[str, Any]:
        """As ``--json`` prints it."""
        findings = [*(fault.to_dict("fault") for fault in self.findings), *(doubt.to_dict() for doubt in self.doubts)]
        return {"error": str(self), "exit_status": self.exit_status, "findings": findings}


class InputError(CwgenError):
    """A file, figure or option is wrong, or a result cannot be written where it was asked for."""


class DesignError(CwgenError):
    """The input is well formed, but the design is impossible or fails its check."""

    exit_status = 1


class SolverError(DesignError):
    """The solver gave no answer, so it is not known whether the design is possible."""


def listed_faults(faults: Iterable[str]) -> str:
    lines = list(faults)
    if len(lines) <= 1:
        return "".join(lines)
    return f"{len(lines)} faults:" + "".join(f"\n  - {line}" for line in lines)


@contextmanager
def with_warnings(doubts: Iterable[Finding]) -> Iterator[None]:
    """Attach warnings to a failure, since no result will carry them."""
    try:
        yield
    except CwgenError as error:
        error.doubts = tuple(dict.fromkeys([*doubts, *error.doubts]))
        error.warnings = tuple(map(str, error.doubts))
        raise
