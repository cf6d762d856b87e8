"""A crank and its weights as the solids that are drawn."""

from collections.abc import Iterator, Sequence

from cwgen.geometry.crank.row import Crank
from cwgen.geometry.crank.segments import Segment, Web
from cwgen.geometry.pieces import Bar, Part, Piece, Pocket
from cwgen.geometry.weights.counterweight import Counterweight
from cwgen.geometry.weights.solids import own_parts, tapped_holes, web_pieces


def crank_parts(crank: Crank | None, weights: Sequence[Counterweight]) -> list[Part]:
    """The crank, and then each weight, slug, plug and screw that is a solid of its own."""
    others = [part for weight in weights for part in own_parts(weight)]
    return [*_bodies(crank, weights), *others] if crank else others


def _bodies(crank: Crank, weights: Sequence[Counterweight]) -> Iterator[Part]:
    """One for each stretch of one material."""
    on_web = {weight.number: weight for weight in weights}
    cuts: list[Bar | Pocket] = [*crank.pin_bores, *(way.bar for way in crank.oil_ways)]
    cuts += [hole for weight in weights for hole in tapped_holes(weight)]

    def pieces(segment: Segment) -> tuple[Piece, ...]:
        weighted = isinstance(segment, Web) and on_web.get(segment.number)
        return web_pieces(weighted) if weighted else segment.pieces

    for number, (material, segments) in enumerate(crank.runs(), 1):
        name = "crankshaft" if number == 1 else f"crankshaft {number}"
        yield Part(name, material.density, tuple(map(pieces, segments)), tuple(cuts))
