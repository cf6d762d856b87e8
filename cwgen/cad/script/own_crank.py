"""Writing crankshaft.py for a crank of the user's: it loads their file, and adds the weights from parameters."""

import cmath
import math
from collections.abc import Sequence
from pathlib import Path
from pprint import pformat
from typing import Any

import jinja2

from cwgen.geometry.crank.measured import MeasuredCrank
from cwgen.geometry.pieces import Bar, Part, Piece, Pocket, Prism
from cwgen.geometry.plane.edges import Edge
from cwgen.geometry.plane.outline import Outline
from cwgen.geometry.weights.grown import GrownWeight
from cwgen.geometry.weights.growth import Growth
from cwgen.geometry.weights.shapes import SectorWeight
from cwgen.geometry.weights.solids import own_parts, tapped_holes
from cwgen.version import __version__

Entry = dict[str, Any]


def script_on(
    name: str,
    model: str | None,
    centroids: Sequence[Sequence[float]],
    crank: MeasuredCrank,
    weights: Sequence[GrownWeight],
    cuts: Sequence[Entry],
) -> str:
    """`model` is the STEP file's path from the script; None for a mesh, which leaves only the weights to draw."""
    loose = [part for w in weights for part in own_parts(w) if w.bolted or not part.name.startswith("counterweight")]
    source = (Path(__file__).parent / "own_crank.py.jinja").read_text(encoding="utf-8")
    return jinja2.Template(source, trim_blocks=True, lstrip_blocks=True, keep_trailing_newline=True).render(
        version=__version__,
        name=ascii(name),
        model=model and ascii(model),
        centroids=_written([tuple(point) for point in centroids]),
        frame=", ".join(repr(tuple(vector.tolist())) for vector in (crank.origin, crank.axes[0], crank.axes[2])),
        weights=_written([_weight(weight) for weight in weights]),
        parts=loose and _written([_part(part) for part in loose]),
        cuts=model and cuts and _written(list(cuts)),
        screws=any(weight.bolted for weight in weights),
    )


def _weight(weight: GrownWeight) -> Entry:
    assert weight.growth
    prism = weight.grown_prism(Outline())
    entry: Entry = {"web": weight.number, "body": weight.web.body, "start": prism.start, "end": prism.end}
    entry |= {"pin": weight.pin_angle} | (
        _sector(weight, weight.growth) or {"outline": _path(weight.growth.overlapping.edges)}
    )
    if weight.bolted:
        entry["tapped"] = [_piece(hole) for hole in tapped_holes(weight)]
    elif weight.shape.holes:
        entry["holes"] = [(*_xy(hole.centre), hole.diameter) for hole in weight.shape.holes]
    if weight.separate and not weight.bolted:
        entry["separate"] = True
    return entry


def _sector(weight: GrownWeight, growth: Growth) -> Entry | None:
    """Its rim as parameters, if both flanks are straight lines from the rim's ends."""
    shape, (lower, upper) = weight.shape, growth.flanks
    if type(shape) is not SectorWeight:
        return None
    radii, tails = [], []
    for side, flank in ((1, list(upper)), (-1, [edge.backward() for edge in reversed(lower)])):
        corner = cmath.rect(shape.r1, math.radians(shape.angle) + side * shape.half_span)
        index = next((n for n, edge in enumerate(flank[:3]) if not edge.sweep), 0)
        if not index or abs(((corner - flank[index].start) / flank[index].heading(corner)).imag) > 1e-9 * shape.r1:
            return None
        radii.append(flank[1].radius if index == 2 else 0.0)
        tails.append(flank[index + 1 :])
    root = [*tails[0], *growth.root, *(edge.backward() for edge in reversed(tails[1]))]
    sizes = {"r1": shape.r1, "sector_angle": shape.span, "angle": shape.angle}
    return sizes | {"corner_radii": tuple(radii[::-1]), "root": _path(root)}


def _part(part: Part) -> Entry:
    return {"name": part.name, "metal": list(map(_piece, part.pieces)), "cuts": list(map(_piece, part.cuts))}


def _piece(piece: Piece | Pocket) -> Entry:
    if isinstance(piece, Bar):
        return {key: value for key, value in piece._asdict().items() if value}
    assert isinstance(piece, Prism)
    ((outer, *holes),) = piece.outline.islands
    entry: Entry = {"start": piece.start, "end": piece.end, "pin": piece.angle, "outline": _path(outer)}
    if holes:
        entry["holes"] = [(*_xy(edge.centre), 2 * edge.radius) for edge, *_ in holes]
    return entry


def _path(edges: Sequence[Edge]) -> list[tuple[float, ...]]:
    """Its start, and then each line's end, or each arc's middle and end."""
    steps: list[tuple[float, ...]] = [_xy(edges[0].start)]
    for edge in edges:
        for part in (edge.part(0, 0.5), edge.part(0.5, 1)) if abs(edge.sweep) > 1.5 * math.pi else (edge,):
            is_arc = part.length * abs(part.sweep) > 2e-5
            steps.append((*_xy(part.at(0.5)), *_xy(part.end)) if is_arc else _xy(part.end))
    return steps


def _xy(point: complex) -> tuple[float, float]:
    return point.real, point.imag


def _written(rows: list[Any]) -> str:
    lines = (pformat(_rounded(row), width=112, compact=True, sort_dicts=False) for row in rows)
    return "[\n" + "".join("    " + line.replace("\n", "\n    ") + ",\n" for line in lines) + "]"


def _rounded(value: Any) -> Any:
    """Far below the kernel's tolerance, so as to be readable."""
    if isinstance(value, dict):
        return {key: _rounded(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return type(value)(map(_rounded, value))
    return round(float(value), 9) + 0.0 if isinstance(value, float) else value
