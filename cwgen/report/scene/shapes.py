"""A design's parts as polygons and profiles for page/solids.js, taken from its outlines without the CAD kernel."""

import math
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import numpy as np

from cwgen.design.design import Design
from cwgen.dynamics.unbalance import Complexes
from cwgen.geometry.crank.segments import Web
from cwgen.geometry.pieces import Bar, Part, Piece, Pocket, Prism, Turned
from cwgen.geometry.plane.edges import Edge
from cwgen.geometry.plane.outline import Outline

Json = dict[str, Any]
COLOURS = {
    "crankshaft": "#d5dde7",
    "counterweight": "#5aa2ff",
    "slug": "#ffb054",
    "plug": "#ffb054",
    "screw": "#7d8896",
    "shaft": "#6fd39b",
}
_STRAY = 0.002  # of an outline's size: how far a polygon's sides may lie from its arcs
_COARSEST = math.radians(24)  # of an arc for one side; solids.js takes a sharper bend for an edge


def points(corners: Sequence[complex] | Complexes) -> list[list[float]]:
    return np.array(corners, complex).view(float).reshape(-1, 2).round(3).tolist()


def islands(outline: Outline) -> list[list[list[list[float]]]]:
    """Each connected piece as polygons: its boundary, and then its holes."""
    stray = _STRAY * max((abs(edge.start) for edge in outline.edges), default=0.0)
    return [[_polygon(loop, stray) for loop in island] for island in outline.islands]


def crank_pieces(design: Design) -> Iterator[tuple[str, Piece]]:
    """Each piece with its role. A weight is told apart from the web that it is one piece with; oilways are left out."""
    webs = [weight.web for weight in design.counterweights if weight.web and not weight.bolted]
    for part in design.parts:
        role = role_of(part)
        for piece in part.pieces:
            if isinstance(piece, Prism) and role == "crankshaft":
                yield from _told_apart(_bored(piece, part.cuts), webs)
            else:
                yield role, piece


def role_of(part: Part) -> str:
    return part.name.split()[0]


def shapes(pieces: Iterable[tuple[str, Piece]]) -> list[Json]:
    return [shape | {"role": role, "colour": COLOURS[role]} for role, piece in pieces for shape in _shapes(piece)]


def _polygon(loop: Sequence[Edge], stray: float) -> list[list[float]]:
    """A small arc needs few sides, and without a graphics card each side takes time."""
    steps = [min(math.sqrt(8 * stray / edge.radius), _COARSEST) if edge.sweep else 1.0 for edge in loop]
    return points([corner for edge, step in zip(loop, steps, strict=True) for corner in edge.corners(step)])


def _shapes(piece: Piece) -> list[Json]:
    if isinstance(piece, Bar):
        return [{"bar": (piece.start, piece.end), "diameter": piece.diameter}]
    if isinstance(piece, Turned):
        profile = [(z, radius) for radius, z in points(piece.outline.polygons(_COARSEST)[0])]
        return [{"profile": profile, "start": piece.start, "centre": points([piece.centre])[0]}]
    faces = {
        "start": piece.start,
        "end": piece.end,
        "angle": piece.angle,
        "tapers": [t._asdict() for t in piece.tapers],
    }
    return [{"rings": rings, **faces} for rings in islands(piece.outline)]


def _bored(prism: Prism, cuts: Sequence[Bar | Pocket]) -> Prism:
    for bore in (cut.metal for cut in cuts if isinstance(cut, Pocket)):
        if bore.start < (prism.start + prism.end) / 2 < bore.end:
            prism = prism._replace(outline=prism.outline - bore.outline.turned(math.radians(bore.angle - prism.angle)))
    return prism


def _told_apart(prism: Prism, weighted: Sequence[Web]) -> Iterator[tuple[str, Piece]]:
    web = next((web for web in weighted if math.isclose(web.z, (prism.start + prism.end) / 2, abs_tol=1e-6)), None)
    if web is None:
        yield "crankshaft", prism
    else:
        arm, weight = prism.outline.split(web.profile.arm)
        yield "crankshaft", prism._replace(outline=arm)
        yield "counterweight", prism._replace(outline=weight)
