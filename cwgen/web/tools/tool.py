"""What a tool is: its form, and how the form's text reaches the function that answers it."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any, Literal

from cwgen.engine.reader import Description
from cwgen.errors import InputError
from cwgen.findings import Finding
from cwgen.records import Assumption
from cwgen.report.documents.document import Document, Section
from cwgen.report.table import Table
from cwgen.web.wording import PageDisplay


@dataclass(frozen=True)
class Option:
    """One box of a tool's form. The page adds the `unit` that it shows to a bare number."""

    key: str
    label: str
    unit: str = ""
    default: str = ""  # shown in grey; it is the answering function that applies it
    help: str = ""
    choices: tuple[str, ...] = ()
    many: bool = False  # it takes a list, in which every comma parts two figures
    prominent: bool = True  # if not, it is under "More settings"
    required: bool = False  # nothing is worked out while it is empty
    without_engine: bool = False  # it is asked for only when the open design is not used


@dataclass(frozen=True)
class Asked:
    """A tool's form as it was filled in. Empty boxes are left out of `options`."""

    engine: Description | None
    options: Mapping[str, str]
    display: PageDisplay
    model: Path | None = None
    folder: Path = Path()  # for the files that an answer offers

    @property
    def design(self) -> Description:
        if self.engine is None:
            raise InputError(Finding("no-design", "this needs an engine", "Open a design first"))
        return self.engine

    def given(self, *names: str) -> dict[str, Any]:
        """As keyword arguments."""
        return {name: self.options[name] for name in names if name in self.options}

    def listed(self, name: str) -> list[str]:
        """Several values in one box, parted by semicolons or by a comma and a space."""
        text = self.options.get(name, "").replace(", ", ";")
        return [entry.strip() for entry in text.split(";") if entry.strip()]


@dataclass(frozen=True)
class Outcome:
    document: Document
    files: Sequence[tuple[str, str]] = ()  # in the folder: each one's name, and what it is for
    findings: Sequence[Finding] = ()  # behind the document's warnings; those with a fix get their button
    draft: Mapping[str, Any] | None = None  # an engine file for the page to open


Say = Callable[[str | float], None]
"""Tells the page of a step that has begun, or of the share that is done."""


@dataclass(frozen=True)
class PageTool:
    name: str
    title: str
    question: str
    answer: Callable[[Asked, Say], Outcome]
    options: Sequence[Option] = ()
    place: Literal["study", "bench", "model"] = "study"
    engine: Literal["needed", "optional", "unused"] = "needed"
    tables: Sequence[str] = ()  # of the engine file, which hold its settings
    apart: bool = False  # it is slow or loads the kernel, so it runs in a process of its own

    def form(self) -> dict[str, Any]:
        plain = {name: getattr(self, name) for name in ("name", "title", "question", "place", "engine", "tables")}
        return plain | {"apart": self.apart, "options": [asdict(option) for option in self.options]}

    def display(self, units: str) -> PageDisplay:
        return PageDisplay(units, {option.key: option.label for option in self.options})


def tables_document(lead: str, tables: Sequence[Table], result: Any, display: PageDisplay) -> Document:
    """For a result that is all tables, with its warnings and what it assumed."""
    assumed: Sequence[Assumption] = result.assumed
    rows = [(display.options.get(a.key, a.key), display.assumption(a)) for a in assumed]
    sections = [Section("Assumed", [Table.of_pairs("", rows)])]
    return Document("", lead, sections, warnings=display.warnings(result.findings), tables=tables)
