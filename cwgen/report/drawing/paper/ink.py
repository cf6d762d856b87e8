"""Lines and words on paper. Points are right + i·up, in mm."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from cwgen.dynamics.unbalance import Complexes
from cwgen.report.drawing.paper.lettering import CAPITAL, LETTER, printable, width_of, wrapped
from cwgen.report.table import Display, Table

Pen = Literal["edge", "thin", "centre", "hidden", "fill", "dimension", "dimension arrow", "stamp"]
HATCH_PITCH = 2.0
ROW = 3.8  # mm from one line of text to the next
FRAME_HEIGHT = 4.6
_ARROW = np.array([0, 2.4 + 0.4j, 2.4 - 0.4j, 0])
_GAP = 3.0  # between a table's columns
_MOST_ROWS = 40  # of one table, before it goes on in another
_TALLEST = 200.0  # of a stack of tables


class Stroke(NamedTuple):
    width: float
    dashes: tuple[float, ...] = ()
    fills: bool = False  # a triangle
    is_dimension: bool = False  # so a DXF draws it by itself


PENS: dict[Pen, Stroke] = {
    "edge": Stroke(0.35),
    "thin": Stroke(0.13),
    "hidden": Stroke(0.18, (1.8, 0.8)),
    "centre": Stroke(0.13, (5.2, 0.8, 0.4, 0.8)),
    "fill": Stroke(0.0, fills=True),
    "dimension": Stroke(0.13, is_dimension=True),
    "dimension arrow": Stroke(0.0, fills=True, is_dimension=True),
    "stamp": Stroke(0.7),
}


class Circle(NamedTuple):
    centre: complex
    radius: float
    pen: Pen


class Hatch(NamedTuple):
    """Metal that a section cuts."""

    loops: list[Complexes]
    angle: float


class Dimension(NamedTuple):
    """What a dimension measures. Its lines and words are in its block too, marked as a dimension's."""

    points: Complexes  # the two that it measures between, one on its line, and the middle of its text
    text: str  # with <> for the figure
    factor: float  # from mm of paper to that figure
    decimals: int
    is_ordinate: bool = False


class Words(NamedTuple):
    text: str
    start: complex  # of its middle line
    size: float
    bold: bool
    upright: bool  # read from below, upward
    backed: bool = False  # by white, since it stands among lines
    is_dimension: bool = False
    is_stamp: bool = False

    @property
    def foot(self) -> complex:
        """Where its base line starts."""
        return self.start - 0.5j * CAPITAL * self.size * (1j if self.upright else 1)

    @property
    def corners(self) -> tuple[complex, complex]:
        ahead, width = 1j if self.upright else 1, width_of(self.text, self.size, self.bold)
        return self.start - 0.5j * self.size * ahead, self.start + (width + 0.5j * self.size) * ahead


@dataclass
class Block:
    """What stays together on a sheet."""

    lines: list[tuple[Complexes, Pen]] = field(default_factory=list)
    words: list[Words] = field(default_factory=list)
    circles: list[Circle] = field(default_factory=list)
    hatches: list[Hatch] = field(default_factory=list)
    dimensions: list[Dimension] = field(default_factory=list)

    @property
    def box(self) -> tuple[complex, complex]:
        """The lower left and upper right corners."""
        corners = [corner for words in self.words for corner in words.corners]
        corners += [centre + side * radius * (1 + 1j) for centre, radius, _ in self.circles for side in (-1, 1)]
        points = np.concatenate([*(line for line, _ in self.lines), corners])
        return complex(points.real.min(), points.imag.min()), complex(points.real.max(), points.imag.max())

    def line(self, points: ArrayLike, pen: Pen = "thin") -> None:
        self.lines.append((np.asarray(points, complex), pen))

    def circle(self, centre: complex, radius: float, pen: Pen) -> None:
        self.circles.append(Circle(complex(centre), radius, pen))

    def rectangle(self, low: complex, high: complex, pen: Pen = "thin") -> None:
        self.line([low, complex(high.real, low.imag), high, complex(low.real, high.imag), low], pen)

    def arrow(self, tip: complex, tail: complex, pen: Pen = "fill") -> None:
        self.line(tip + _ARROW * (tail - tip) / abs(tail - tip), pen)

    def frame(self, cells: Sequence[str], left: complex) -> float:
        """A row of boxes, as a datum or a geometrical tolerance is written, from this middle point. Gives its width."""
        reached = 0.0
        for cell in cells:
            width = max(width_of(cell) + 2, FRAME_HEIGHT)
            low = left + reached - 0.5j * FRAME_HEIGHT
            self.rectangle(low, low + complex(width, FRAME_HEIGHT))
            self.text(cell, left + reached + width / 2, 0.5)
            reached += width
        return reached

    def text(
        self,
        text: str,
        at: complex,
        share: float = 0,
        *,
        size: float = LETTER,
        bold: bool = False,
        upright: bool = False,
        **marks: bool,
    ) -> None:
        """`share` of its length lies before `at`: 0.5 centres it. `marks` are the other fields of `Words`."""
        text = printable(text)
        before = share * width_of(text, size, bold) * (1j if upright else 1)
        self.words.append(Words(text, complex(at - before), size, bold, upright, **marks))

    def paragraph(self, text: str, width: float) -> None:
        """Below all that is there, keeping its line breaks."""
        low, _ = self.box
        for row, line in enumerate(line for part in text.splitlines() for line in wrapped(part, width)):
            self.text(line, low - 1j * ROW * (row + 0.8))

    def heading(self, text: str) -> None:
        """Above all that is there."""
        low, high = self.box
        self.text(text, complex(low.real, high.imag + 3), size=3.2, bold=True)

    def add(self, other: "Block", top_left: complex) -> None:
        low, high = other.box
        self.add_moved(other, top_left - complex(low.real, high.imag))

    def add_moved(self, other: "Block", by: complex = 0j) -> None:
        self.circles += [circle._replace(centre=circle.centre + by) for circle in other.circles]
        self.hatches += [Hatch([loop + by for loop in loops], angle) for loops, angle in other.hatches]
        self.dimensions += [dimension._replace(points=dimension.points + by) for dimension in other.dimensions]
        self.lines += [(line + by, pen) for line, pen in other.lines]
        self.words += [words._replace(start=words.start + by) for words in other.words]


def stacked(tables: Iterable[Table], display: Display, width: float) -> Iterator[Block]:
    """The tables that have rows, one below the other, in as few stacks as fit a sheet."""
    stack, height = Block(), 0.0
    for table in tables:
        for first in range(0, len(table.rows), _MOST_ROWS):
            block = _table_block(replace(table, rows=table.rows[first : first + _MOST_ROWS]), display, width)
            low, high = block.box
            if height and height + (high - low).imag > _TALLEST:
                yield stack
                stack, height = Block(), 0.0
            stack.add(block, -1j * height)
            height += (high - low).imag + ROW
    if height:
        yield stack


def _table_block(table: Table, display: Display, width: float) -> Block:
    """The table under its title. Its note, and the last column of a table of pairs, are wrapped to `width`."""
    block, labels, rows = Block(), display.labels(table), display.cells(table)
    heads = [list(row) for row in zip(*labels, strict=True) if any(row)]
    if not heads:
        room = width - max(width_of(name) for name, _ in rows) - _GAP
        rows = [["" if n else name, line] for name, text in rows for n, line in enumerate(wrapped(text, room))]
    left = 0.0
    for index, cells in enumerate(zip(*heads, *rows, strict=True)):
        across, share = max(map(width_of, cells)), float(table.is_numeric(index))
        for row, cell in enumerate(cells):
            block.text(cell, complex(left + share * across, -ROW * (row + 0.6)), share)
        left += across + _GAP
    for rule in sorted({0, len(heads), len(heads) + len(rows) + 0.2}):
        block.line(np.array([0, left - _GAP]) - 1j * ROW * (rule + 0.05))
    block.paragraph(table.note, max(width, left - _GAP))
    if table.title:
        block.heading(table.title)
    return block
