"""Sheets as the pages of one PDF."""

import re
from collections.abc import Sequence
from pathlib import Path

import numpy as np
from reportlab.lib.units import mm
from reportlab.pdfgen.canvas import Canvas
from reportlab.pdfgen.pathobject import PDFPathObject

from cwgen.dynamics.unbalance import Complexes
from cwgen.report.drawing import paper
from cwgen.report.drawing.paper.ink import HATCH_PITCH, PENS, Block, Hatch, Words
from cwgen.report.drawing.paper.lettering import font, is_in_font, width_of
from cwgen.report.drawing.paper.sheets import PAPER

_EVEN_ODD, _NON_ZERO = 0, 1  # PDF's rules for what lies inside a path
_RED = (0.8, 0.0, 0.0)
_DATES = re.compile(rb"/(Creation|Mod)Date \(D:[^)]*\)")


def write_pdf(path: Path, pages: Sequence[Block], title: str) -> None:
    """The same design gives the same bytes."""
    size = PAPER.real * mm, PAPER.imag * mm
    canvas = Canvas(str(path), size, pageCompression=1, invariant=1, initialFontName=font().fontName)  # type: ignore[arg-type]
    canvas.setTitle(title)
    canvas.setAuthor("cwgen")
    canvas.setCreator("cwgen")
    canvas.setSubject("")
    for page in pages:
        canvas.scale(mm, mm)
        canvas.setLineCap(1)
        canvas.setLineJoin(1)
        for hatch in page.hatches:
            _hatch(canvas, hatch)
        _lines(canvas, page)
        for words in page.words:
            _words(canvas, words)
        canvas.showPage()
    # Its dates would be made-up ones. Spaces in their place keep every offset in the file.
    path.write_bytes(_DATES.sub(lambda date: b" " * len(date[0]), canvas.getpdfdata()))


def _lines(canvas: Canvas, page: Block) -> None:
    for name, pen in PENS.items():
        lines = [line for line, own in page.lines if own == name]
        circles = [circle for circle in page.circles if circle.pen == name]
        if not lines and not circles:
            continue
        path = _path(canvas, lines)
        for centre, radius, _ in circles:
            path.circle(centre.real, centre.imag, radius)
        canvas.saveState()
        canvas.setLineWidth(pen.width)
        canvas.setDash(list(pen.dashes))
        if name == "stamp":
            canvas.setStrokeColorRGB(*_RED)
        canvas.drawPath(path, stroke=int(not pen.fills), fill=int(pen.fills), fillMode=_NON_ZERO)
        canvas.restoreState()


def _hatch(canvas: Canvas, hatch: Hatch) -> None:
    points, ahead = np.concatenate(hatch.loops), np.exp(1j * np.radians(hatch.angle))
    own = points / ahead
    across = np.arange(np.ceil(own.imag.min() / HATCH_PITCH) * HATCH_PITCH, own.imag.max(), HATCH_PITCH)
    if not len(across):
        return
    canvas.saveState()
    canvas.clipPath(_path(canvas, hatch.loops), stroke=0, fillMode=_EVEN_ODD)
    canvas.setLineWidth(PENS["thin"].width)
    ends = np.array([own.real.min(), own.real.max()])
    canvas.drawPath(_path(canvas, [(ends + 1j * height) * ahead for height in across]))
    canvas.restoreState()


def _words(canvas: Canvas, words: Words) -> None:
    canvas.saveState()
    canvas.translate(words.foot.real, words.foot.imag)
    if words.upright:
        canvas.rotate(90)
    if words.backed:
        canvas.setFillGray(1)
        width = width_of(words.text, words.size, words.bold)
        canvas.rect(-0.2, -0.2 * words.size, width + 0.4, 1.1 * words.size, stroke=0, fill=1)
        canvas.setFillGray(0)
    if words.is_stamp:
        canvas.setFillColorRGB(*_RED)
    if is_in_font(words.text):
        canvas.setFont(font(words.bold).fontName, words.size)
        canvas.drawString(0, 0, words.text)
    else:
        outlines = paper.borrowed_fonts.outlines(words.text, words.size)
        canvas.drawPath(_path(canvas, outlines), stroke=0, fill=1, fillMode=_NON_ZERO)
    canvas.restoreState()


def _path(canvas: Canvas, lines: Sequence[Complexes]) -> PDFPathObject:
    path = canvas.beginPath()
    for line in lines:
        first, *others = line.tolist()
        path.moveTo(first.real, first.imag)
        for point in others:
            path.lineTo(point.real, point.imag)
    return path
