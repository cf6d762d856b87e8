"""Letters that the drawing's own font lacks, from any other installed font. It loads Matplotlib, which is slow."""

from functools import lru_cache

import numpy as np
from matplotlib import font_manager
from matplotlib.font_manager import FontProperties
from matplotlib.textpath import TextPath

from cwgen.dynamics.unbalance import Complexes

_FAMILY = "DejaVu Sans"
_DRAWN_AT = 200.0  # a size at which curves come out smooth


def outlines(text: str, size: float) -> list[Complexes]:
    """The text as shapes, since a borrowed font may not be fit to embed."""
    families = list(dict.fromkeys([_FAMILY, *filter(None, map(family_with, text))]))
    path = TextPath((0, 0), text.replace("$", r"\$"), _DRAWN_AT, FontProperties(family=families))
    return [np.asarray(corners) @ np.array([1, 1j]) * size / _DRAWN_AT for corners in path.to_polygons()]


@lru_cache(maxsize=4096)
def family_with(letter: str) -> str | None:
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
