"""A sheet as a DXF, in mm of paper. Its dimensions are DXF's own, and measure the part at each view's scale."""

import cmath
import math
from pathlib import Path
from typing import Any

import ezdxf
from ezdxf.document import Drawing
from ezdxf.layouts.layout import Modelspace

from cwgen.dynamics.unbalance import Complexes
from cwgen.report.drawing.paper.ink import HATCH_PITCH, PENS, Block, Dimension, Words
from cwgen.report.drawing.paper.lettering import CAPITAL, FONT_FILES, LETTER
from cwgen.report.drawing.paper.sheets import PAPER

_STYLES = {False: "LETTERS", True: "BOLD"}
_DIMENSIONS = "DIMENSIONS"  # their layer, and their style
_ANSI31_PITCH = 3.175  # mm
_RED, _BLACK = 1, 7


def write_dxf(path: Path, page: Block) -> None:
    document = _document()
    space = document.modelspace()
    for loops, angle in page.hatches:
        hatch = space.add_hatch(dxfattribs={"layer": "THIN"})
        hatch.set_pattern_fill("ANSI31", angle=angle - 45, scale=HATCH_PITCH / _ANSI31_PITCH)
        for loop in loops:
            hatch.paths.add_polyline_path(_points(loop))
    for line, pen in page.lines:
        if PENS[pen].is_dimension:
            continue
        if PENS[pen].fills:
            space.add_solid(_points(line[:3]), dxfattribs={"layer": pen.upper()})
        else:
            space.add_lwpolyline(_points(line), "xy", dxfattribs={"layer": pen.upper()})
    for centre, radius, pen in page.circles:
        space.add_circle(_xy(centre), radius, dxfattribs={"layer": pen.upper()})
    for words in page.words:
        if words.text and not words.is_dimension:
            _text(space, words)
    for dimension in page.dimensions:
        _dimension(space, dimension)
    document.set_modelspace_vport(PAPER.imag, _xy(PAPER / 2))
    document.saveas(path)


def _document() -> Drawing:
    document = ezdxf.new(units=ezdxf.units.MM)  # type: ignore[attr-defined]
    for bold, name in _STYLES.items():
        document.styles.add(name, font=FONT_FILES[bold])
    for name, pen in PENS.items():
        if pen.is_dimension:
            continue
        layer = document.layers.add(name.upper(), color=_RED if name == "stamp" else _BLACK)
        layer.dxf.lineweight = round(100 * pen.width)
        if pen.dashes:
            strokes = [-length if index % 2 else length for index, length in enumerate(pen.dashes)]
            layer.dxf.linetype = document.linetypes.add(name.upper(), [sum(pen.dashes), *strokes]).dxf.name
    for name in ("TEXT", _DIMENSIONS):
        document.layers.add(name, lineweight=round(100 * PENS["thin"].width))
    style = {"dimtxsty": _STYLES[False], "dimtxt": CAPITAL * LETTER, "dimasz": 2.4, "dimgap": 0.8, "dimtad": 0}
    style |= {"dimexo": 0.8, "dimexe": 1.5, "dimdsep": ord("."), "dimzin": 0, "dimtih": 0, "dimtoh": 0}
    document.dimstyles.add(_DIMENSIONS, dxfattribs=style)
    return document


def _text(space: Modelspace, words: Words) -> None:
    looks = {"layer": "STAMP" if words.is_stamp else "TEXT", "style": _STYLES[words.bold], "insert": _xy(words.foot)}
    text = words.text.replace("^", "^ ").replace("%%", "%%%%%%").replace("\\", "\\U+005C")  # DXF's own escapes
    space.add_text(text, height=CAPITAL * words.size, rotation=90 if words.upright else 0, dxfattribs=looks)


def _dimension(space: Modelspace, dimension: Dimension) -> None:
    first, second, through, middle = dimension.points.tolist()
    looks: dict[str, Any] = {
        "text": dimension.text,
        "dimstyle": _DIMENSIONS,
        "override": {"dimlfac": dimension.factor, "dimdec": dimension.decimals},
        "dxfattribs": {"layer": _DIMENSIONS},
    }
    if dimension.is_ordinate:
        space.add_ordinate_x_dim(_xy(second), _xy(through - second), origin=_xy(first), **looks).render()
    else:
        angle = math.degrees(cmath.phase(second - first))
        linear = space.add_linear_dim(_xy(through), _xy(first), _xy(second), angle=angle, **looks)
        linear.set_location(_xy(middle), leader=False)
        linear.render()


def _xy(point: complex) -> tuple[float, float]:
    return point.real, point.imag


def _points(line: Complexes) -> list[tuple[float, float]]:
    return [_xy(point) for point in line.round(4).tolist()]
