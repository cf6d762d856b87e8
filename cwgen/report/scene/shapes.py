"""A design's parts as polygons and profiles for page/solids.js, taken from its outlines without the CAD kernel."""

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import Any

import numpy as np

from cwgen.design.design import Design
from cwgen.dynamics.unbalance import Complexes
from cwgen.geometry.crank.row import Crank
from cwgen.geometry.crank.segments import Web
from cwgen.geometry.crank.slanted_bores import entry_web
from cwgen.geometry.pieces import Bar, Part, Piece, Pocket, Prism, Turned
from cwgen.geometry.plane.edges import Edge
from cwgen.geometry.plane.outline import Outline

Json = dict[str, Any]
COLOURS = {
    "crankshaft": "#d5dde7",
    "crankpin": "#aab6c4",
    "key": "#7d8896",
    "dowel": "#7d8896",
    "counterweight": "#5aa2ff",
    "slug": "#ffb054",
    "plug": "#ffb054",
    "screw": "#7d8896",
    "shaft": "#6fd39b",
}
_STRAY = 0.002  # of an outline's size: how far a polygon's sides may lie from its arcs
_SLICES = 12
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
    mouths = list(_slanted_mouths(crank)) if (crank := design.train.crank) else []
    for part in design.parts:
        role = role_of(part)
        pockets = [*(cut.metal for cut in part.cuts if isinstance(cut, Pocket)), *mouths]
        for piece in part.pieces:
            if isinstance(piece, Prism) and role == "crankshaft":
                for prism in _bored(piece, pockets):
                    yield from _told_apart(prism, webs)
            elif isinstance(piece, Turned):
                yield from ((role, own) for own in as_cut(piece, pockets))
            else:
                yield role, piece


def as_cut(piece: Turned, pockets: Sequence[Prism]) -> Iterator[Prism | Turned]:
    """With its bore, if it is on the axis. The page cuts no solids, so a taper's keyway is shown in thin slices."""
    whole = piece.envelope
    crossing = [own for own in pockets if own.start < whole.end and own.end > whole.start and not piece.centre]
    bores = [own for own in crossing if own.outline.contains(0j) and len(own.outline.edges) == 1]
    slot = next((own for own in crossing if len(own.outline.edges) > 1), None)
    section, far = piece.outline, 2 * whole.outline.reach()
    for start, end, radius in [(own.start, own.end, own.outline.reach()) for own in bores]:
        section -= _band(radius, start - piece.start, end - piece.start)
    if slot:
        section -= _band(far, slot.start - piece.start, slot.end - piece.start)
        for start, end in pairwise(np.linspace(slot.start, slot.end, _SLICES + 1).tolist()):
            radius = (piece.outline & _band(far, start - piece.start, end - piece.start)).reach(1)
            yield from _bored(Prism(Outline.disc(radius) - slot.outline, start, end, slot.angle), bores)
    yield from (piece._replace(outline=Outline(tuple(loop))) for loop in section.loops)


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


def _band(radius: float, start: float, end: float) -> Outline:
    """Of a turned section, all within a radius between two z."""
    return Outline.through(complex(-1, start), complex(radius, start), complex(radius, end), complex(-1, end))


def _bored(prism: Prism, pockets: Sequence[Prism]) -> Iterator[Prism]:
    """A hole on the axis may end anywhere, and parts the prism there. Any other counts if it passes the middle."""
    bottoms = {z for own in pockets if own.outline.contains(0j) for z in (own.start, own.end)}
    faces = [prism.start, *sorted(z for z in bottoms if prism.start + 1e-6 < z < prism.end - 1e-6), prism.end]
    for start, end in pairwise(faces):
        outline = prism.outline
        for bore in (own for own in pockets if own.start < (start + end) / 2 < own.end):
            outline -= bore.outline.turned(math.radians(bore.angle - prism.angle))
        yield prism._replace(outline=outline, start=start, end=end)


def _slanted_mouths(crank: Crank) -> Iterator[Prism]:
    """Each slanted pin bore as a straight hole through its web, where it passes that web's middle."""
    for pin in crank.pins:
        if bore := pin.slanted_bore:
            web, (start, end) = entry_web(crank, pin), (complex(*point[:2]) for point in (bore.start, bore.end))
            centre = start + (end - start) * (web.z - bore.start[2]) / (bore.end[2] - bore.start[2])
            yield Prism(Outline.disc(bore.diameter / 2, centre), web.start, web.end)


def _told_apart(prism: Prism, weighted: Sequence[Web]) -> Iterator[tuple[str, Piece]]:
    web = next((web for web in weighted if math.isclose(web.z, (prism.start + prism.end) / 2, abs_tol=1e-6)), None)
    if web is None:
        yield "crankshaft", prism
    else:
        arm, weight = prism.outline.split(web.profile.arm)
        yield "crankshaft", prism._replace(outline=arm)
        yield "counterweight", prism._replace(outline=weight)
