"""A3 sheets: placing blocks on them, and their frame, title block and stamp."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from cwgen.errors import DesignError
from cwgen.findings import Finding
from cwgen.report.drawing.paper.ink import Block
from cwgen.report.drawing.paper.lettering import LETTER, printable, width_of, wrapped

PAPER = 420 + 297j
FRAME = (20 + 10j, 410 + 287j)  # lower left and upper right, as in ISO 5457
_TITLE = (230 + 10j, 410 + 42j)
_STAMP = (25 + 14j, 222 + 28j)
_FIELD_HEIGHT = 9.0
_MARGIN, _APART = 5.0, 7.0

Box = tuple[complex, complex]


@dataclass(frozen=True)
class TitleBlock:
    title: str
    rows: Sequence[Mapping[str, str]]  # of fields, from the top; the sheet's number joins the last
    stamp: str = ""  # what nobody may overlook, on every sheet


@dataclass
class Sheet:
    taken: list[Box]
    placed: list[tuple[Block, complex]] = field(default_factory=list)  # each with how far it moves

    def place(self, block: Block, box: Box) -> bool:
        """As high as it will go, and then as far left. False if it has no room."""
        low, high = box
        width, height = (high - low).real, (high - low).imag
        lefts = {FRAME[0].real + _MARGIN, *(other.real + _APART for _, other in self.taken)}
        tops = {FRAME[1].imag - _MARGIN, *(other.imag - _APART for other, _ in self.taken)}
        for top, left in ((top, left) for top in sorted(tops, reverse=True) for left in sorted(lefts)):
            place = complex(left, top - height), complex(left + width, top)
            inside = place[1].real <= FRAME[1].real - _MARGIN / 2 and place[0].imag >= FRAME[0].imag + _MARGIN / 2
            if inside and not any(_crowd(place, other) for other in self.taken):
                self.placed.append((block, place[0] - low))
                self.taken.append(place)
                return True
        return False


def laid_out(blocks: Sequence[Block], in_order: Sequence[Block], title: TitleBlock) -> list[Sheet]:
    """Each block on the first sheet that has room for it. Those `in_order` follow, and never go back a sheet."""
    sheets: list[Sheet] = []
    for index, block in enumerate([*blocks, *in_order]):
        box = block.box
        if not any(sheet.place(block, box) for sheet in (sheets if index < len(blocks) else sheets[-1:])):
            sheets.append(Sheet([_TITLE, _STAMP] if title.stamp else [_TITLE]))
            if not sheets[-1].place(block, box):
                problem, remedy = "this crank has too much detail for an A3 sheet", "leave drawing out of the extras"
                raise DesignError(Finding("too-much-for-sheet", problem, remedy))
    return sheets


def pages_of(sheets: Sequence[Sheet], title: TitleBlock) -> list[Block]:
    """All that is on each sheet."""
    pages = []
    for number, sheet in enumerate(sheets, 1):
        pages.append(page := _frame(title, f"{number} of {len(sheets)}"))
        for block, moved in sheet.placed:
            page.add_moved(block, moved)
    return pages


def _crowd(one: Box, other: Box) -> bool:
    gaps = one[0] - other[1], other[0] - one[1]
    return max(max(gap.real, gap.imag) for gap in gaps) < _APART - 1e-6


def _frame(title: TitleBlock, sheet: str) -> Block:
    block, (low, high) = Block(), _TITLE
    for corners in (FRAME, _TITLE):
        block.rectangle(*corners, "edge")
    rows, width = [*title.rows[:-1], {**title.rows[-1], "sheet": sheet}], (high - low).real
    for number, fields in enumerate(reversed(rows)):
        _fields(block, fields, low + 1j * _FIELD_HEIGHT * number, width)
    _fitted(block, title.title, (low + 3 + 1j * (_FIELD_HEIGHT * len(rows) + 1), high - 3 - 1j), 5.0, bold=True)
    if title.stamp:
        block.rectangle(*_STAMP, "stamp")
        _fitted(block, title.stamp, (_STAMP[0] + 4 + 1j, _STAMP[1] - 4 - 1j), 6.0, bold=True, is_stamp=True)
    return block


def _fields(block: Block, fields: Mapping[str, str], left: complex, width: float) -> None:
    block.line([left + 1j * _FIELD_HEIGHT, left + width + 1j * _FIELD_HEIGHT])
    needed = [min(max(width_of(name), width_of(value)), width / 2) + 5 for name, value in fields.items()]
    for (name, value), share in zip(fields.items(), needed, strict=True):
        right = left + width * share / sum(needed)
        block.line([left, left + 1j * _FIELD_HEIGHT])
        block.text(name, left + 1.5 + 7.2j, size=2.0)
        _fitted(block, value, (left + 1.5 + 0.4j, right - 1 + 5.8j), LETTER)
        left = right


def _fitted(block: Block, text: str, box: Box, size: float, *, bold: bool = False, is_stamp: bool = False) -> None:
    """In as many lines and as small letters as the box needs."""
    low, room, text = box[0], box[1] - box[0], printable(text)
    while len(lines := wrapped(text, room.real, size, bold)) * 1.2 * size > room.imag:
        size *= 0.85
    for row, line in enumerate(lines):
        at = low + 1j * (room.imag / 2 + 1.2 * size * ((len(lines) - 1) / 2 - row))
        block.text(line, at, size=size, bold=bold, is_stamp=is_stamp)
