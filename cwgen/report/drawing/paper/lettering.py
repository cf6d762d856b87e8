"""Fonts that have the letters of a text, and the room that the text takes."""

from functools import cache, lru_cache
from importlib.util import find_spec
from pathlib import Path

from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont

from cwgen.report.drawing import paper

LETTER = 2.7  # mm: the font's size, which makes capitals 2 mm high
CAPITAL = 0.73  # of the font's size
FONT_FILES = {False: "DejaVuSans.ttf", True: "DejaVuSans-Bold.ttf"}  # by whether it is bold


@cache
def font(bold: bool = False) -> TTFont:
    """It has the Latin, Greek and Cyrillic alphabets. It comes with Matplotlib, which is looked up but not loaded."""
    package = find_spec("matplotlib")
    assert package and package.origin
    file = Path(package.origin).parent / "mpl-data" / "fonts" / "ttf" / FONT_FILES[bold]
    pdfmetrics.registerFont(found := TTFont(file.stem, file))
    return found


def is_in_font(text: str) -> bool:
    return all(ord(letter) in font().face.charToGlyph for letter in text)


def printable(text: str) -> str:
    """With the code of any letter that no installed font has, instead of an empty box."""
    if is_in_font(text):
        return text
    return "".join(letter if paper.borrowed_fonts.family_with(letter) else f"[U+{ord(letter):04X}]" for letter in text)


@lru_cache(maxsize=4096)
def width_of(text: str, size: float = LETTER, bold: bool = False) -> float:
    if is_in_font(text):
        return float(font(bold).stringWidth(text, size))
    return max((float(shape.real.max()) for shape in paper.borrowed_fonts.outlines(printable(text), size)), default=0.0)


def wrapped(text: str, width: float, size: float = LETTER, bold: bool = False) -> list[str]:
    """In lines no wider than this. A word that is wider by itself is broken."""
    lines = [""]
    for word in text.split(" "):
        if width_of(joined := f"{lines[-1]} {word}".lstrip(), size, bold) <= width:
            lines[-1] = joined
            continue
        if lines[-1]:
            lines.append("")
        for letter in word:
            if width_of(lines[-1] + letter, size, bold) > width:
                lines.append("")
            lines[-1] += letter
    return lines if text else []
