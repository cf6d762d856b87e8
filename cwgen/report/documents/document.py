"""What a report is made of, whatever its subject. html.py turns it into the page."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from cwgen.report.documents.plots import Plot
from cwgen.report.documents.sketches import Sketch
from cwgen.report.table import Table


@dataclass(frozen=True)
class Fact:
    """A headline figure, in metric units."""

    label: str
    value: float
    unit: str = ""
    remark: str = ""


@dataclass(frozen=True)
class Verdict:
    title: str
    passed: bool | None  # None where there is nothing to judge by
    margin: str
    assumed: str = ""


@dataclass(frozen=True)
class Section:
    """One fold of the report. `summary` stands beside the title, to be read while the fold is shut."""

    title: str
    tables: Sequence[Table] = ()
    sketches: Sequence[Sketch] = ()
    plots: Sequence[Plot] = ()
    note: str = ""
    summary: str = ""
    unfolded: bool = False


@dataclass(frozen=True)
class Document:
    """All but `sections` is the first screen."""

    title: str
    lead: str  # the answer, in a sentence or two
    sections: Sequence[Section]
    facts: Sequence[Fact] = ()
    warnings: Sequence[str] = ()
    verdicts: Sequence[Verdict] = ()
    shaking: Table | None = None  # beside the verdicts
    tables: Sequence[Table] = ()  # under the facts
    scene: dict[str, Any] | None = None  # for the 3D view
