"""Fonts that have the letters of a text, and the room that the text takes."""

from functools import lru_cache

from matplotlib import font_manager
from matplotlib.font_manager import FontProperties
from matplotlib.textpath import text_to_path

POINT = 25.4 / 72  # mm
LETTER = 2.7  # mm: the font's size, which makes capitals 2 mm high
_FAMILY = "DejaVu Sans"  # comes with Matplotlib, and has the Latin, Greek and Cyrillic alphabets


def font_for(text: str, size: float, bold: bool = False) -> FontProperties:
    families = dict.fromkeys([_FAMILY, *filter(None, map(_family_with, text))])
    weight = "bold" if bold and len(families) == 1 else "normal"  # another family may have no bold
    return FontProperties(family=list(families), weight=weight, size=size / POINT)


def printable(text: str) -> str:
    """With the code of any letter that no installed font has, instead of an empty box."""
    return "".join(letter if _family_with(letter) else f"[U+{ord(letter):04X}]" for letter in text)


@lru_cache(maxsize=4096)
def width_of(text: str, size: float = LETTER, bold: bool = False) -> float:
    return POINT * float(text_to_path.get_text_width_height_descent(text, font_for(text, size, bold), False)[0])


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


@lru_cache(maxsize=4096)
def _family_with(letter: str) -> str | None:
    regular = (font for font in font_manager.fontManager.ttflist if (font.weight, font.style) == (400, "normal"))
    fonts = sorted(
        (font for font in regular if "Last Resort" not in font.name), key=lambda f: (f.name != _FAMILY, f.name)
    )
    return next((font.name for font in fonts if _has(font.fname, letter)), None)


def _has(file: str, letter: str) -> bool:
    try:
        return bool(font_manager.get_font(file).get_char_index(ord(letter)))
    except (OSError, RuntimeError):  # a font that has gone, or that FreeType cannot read
        return False
