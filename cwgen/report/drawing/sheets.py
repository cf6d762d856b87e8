"""A3 sheets: placing blocks on them, their frame and title block, and the PDF."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

import matplotlib.style
import numpy as np
from matplotlib.backends.backend_pdf import PdfPages
from matplotlib.collections import LineCollection, PolyCollection
from matplotlib.figure import Figure

from cwgen.errors import DesignError
from cwgen.findings import Finding
from cwgen.report.drawing.ink import Block
from cwgen.report.drawing.lettering import POINT, font_for, printable, wrapped

_PAPER = 420 + 297j
FRAME = (20 + 10j, 410 + 287j)  # lower left and upper right, as in ISO 5457
_TITLE = (230 + 10j, 410 + 40j)
_MARGIN, _APART = 5.0, 7.0
_BACKING = {"facecolor": "white", "edgecolor": "none", "pad": 0.2}
_PENS = {  # width in mm, and dashes in widths
    "edge": (0.35, "solid"),
    "thin": (0.13, "solid"),
    "hidden": (0.18, (0, (10, 4))),
    "centre": (0.13, (0, (40, 6, 3, 6))),
}


@dataclass
class Sheet:
    ink: Block = field(default_factory=Block)
    taken: list[tuple[complex, complex]] = field(default_factory=lambda: [_TITLE])

    def place(self, block: Block) -> bool:
        """As high as it will go, and then as far left. False if it has no room."""
        low, high = block.box
        width, height = (high - low).real, (high - low).imag
        lefts = {FRAME[0].real + _MARGIN, *(other.real + _APART for _, other in self.taken)}
        tops = {FRAME[1].imag - _MARGIN, *(other.imag - _APART for other, _ in self.taken)}
        for top, left in ((top, left) for top in sorted(tops, reverse=True) for left in sorted(lefts)):
            box = complex(left, top - height), complex(left + width, top)
            inside = box[1].real <= FRAME[1].real - _MARGIN / 2 and box[0].imag >= FRAME[0].imag + _MARGIN / 2
            if inside and not any(_crowd(box, other) for other in self.taken):
                self.ink.add(block, complex(left, top))
                self.taken.append(box)
                return True
        return False


def laid_out(blocks: Sequence[Block], in_order: Sequence[Block]) -> list[Sheet]:
    """Each block on the first sheet that has room for it. Those `in_order` follow, and never go back a sheet."""
    sheets: list[Sheet] = []
    for index, block in enumerate([*blocks, *in_order]):
        if not any(sheet.place(block) for sheet in (sheets if index < len(blocks) else sheets[-1:])):
            sheets.append(Sheet())
            if not sheets[-1].place(block):
                raise DesignError(
                    Finding(
                        "too-much-for-sheet",
                        "this crank has too much detail for an A3 sheet",
                        "leave drawing out of the extras",
                    )
                )
    return sheets


def write_pdf(path: Path, sheets: Sequence[Sheet], title: str, fields: Mapping[str, str]) -> None:
    # Type 42 keeps the text searchable, but holds only TrueType outlines, which a borrowed font may not have.
    fonts = 3 if font_for(title, 1).get_family()[1:] else 42
    style = matplotlib.style.context(["default", {"pdf.fonttype": fonts, "text.parse_math": False}])  # not the user's
    with style, PdfPages(path, metadata={"Title": title, "Creator": "cwgen", "CreationDate": None}) as pdf:
        for number, sheet in enumerate(sheets, 1):
            pdf.savefig(_page([sheet.ink, _frame(title, {**fields, "sheet": f"{number} of {len(sheets)}"})]))


def _crowd(one: tuple[complex, complex], other: tuple[complex, complex]) -> bool:
    gaps = np.array([one[0] - other[1], other[0] - one[1]])
    return bool(max(*gaps.real, *gaps.imag) < _APART - 1e-6)


def _frame(title: str, fields: Mapping[str, str]) -> Block:
    block, (low, high) = Block(), _TITLE
    for a, b in (FRAME, _TITLE):
        block.line([a, complex(b.real, a.imag), b, complex(a.real, b.imag), a], "edge")
    width, rule = (high - low).real, low + 12j
    block.line([rule, rule + width])
    size, lines = next(
        (size, lines)
        for size in 5 * 0.8 ** np.arange(20)
        if len(lines := wrapped(printable(title), width - 6, size, bold=True)) * 1.25 * size <= 16
    )
    for row, line in enumerate(lines):
        block.text(line, rule + 3 + 1j * (9 + 1.25 * size * ((len(lines) - 1) / 2 - row)), size=size, bold=True)
    shares = np.array([max(len(name), len(value)) + 4 for name, value in fields.items()])
    for (name, value), left in zip(
        fields.items(), low + width * (shares.cumsum() - shares) / shares.sum(), strict=True
    ):
        block.line([left, left + 12j])
        block.text(name, left + 1.5 + 9.3j, size=2.2)
        block.text(value, left + 1.5 + 4j)
    return block


def _page(blocks: Sequence[Block]) -> Figure:
    figure = Figure(figsize=(_PAPER.real / 25.4, _PAPER.imag / 25.4))
    axes = figure.add_axes((0, 0, 1, 1), xlim=(0, _PAPER.real), ylim=(0, _PAPER.imag))
    axes.set_axis_off()
    for pen in (*_PENS, "fill"):
        lines = [np.column_stack([line.real, line.imag]) for block in blocks for line, own in block.lines if own == pen]
        if pen in _PENS:
            width, dashes = _PENS[pen]
            axes.add_collection(
                LineCollection(lines, colors="black", linewidths=width / POINT, linestyles=[dashes], capstyle="round")
            )
        else:
            axes.add_collection(PolyCollection(lines, facecolors="black", linewidths=0))
    for text, start, size, bold, upright, backed in (words for block in blocks for words in block.words):
        foot = start - 0.36j * size * (1j if upright else 1)
        font = font_for(text, size, bold)
        axes.text(
            foot.real,
            foot.imag,
            text,
            fontproperties=font,
            rotation=90 * upright,
            rotation_mode="anchor",
            bbox=_BACKING if backed else None,
        )
    return figure
