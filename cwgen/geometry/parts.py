"""A crank and its weights as the solids that are drawn."""

from collections.abc import Iterator, Sequence

from cwgen.engine.materials import STEEL
from cwgen.geometry.crank.row import Crank
from cwgen.geometry.crank.segments import Pin, Segment, Web
from cwgen.geometry.pieces import Bar, Part, Piece, Pocket, Prism
from cwgen.geometry.plane.outline import Outline
from cwgen.geometry.weights.counterweight import Counterweight
from cwgen.geometry.weights.solids import own_parts, tapped_holes, web_pieces


def crank_parts(crank: Crank | None, weights: Sequence[Counterweight]) -> list[Part]:
    """The crank with its pressed pins and its keys, and then each weight, slug, plug and screw of its own."""
    others = [part for weight in weights for part in own_parts(weight)]
    return [*_bodies(crank, weights), *_pressed_pins(crank), *_keys(crank), *others] if crank else others


def _bodies(crank: Crank, weights: Sequence[Counterweight]) -> Iterator[Part]:
    """One for each stretch of one material, and for each that a pressed pin parts from the next."""
    on_web = {weight.number: weight for weight in weights}
    cuts: list[Bar | Pocket] = [*_pin_holes(crank), *(way.bar for way in crank.oil_ways), *crank.end_bores]
    cuts += [pin.slanted_bore.bar for pin in crank.pins if pin.slanted_bore]
    cuts += [cut for step in crank.steps for cut in step.cuts]
    cuts += [hole for weight in weights for hole in tapped_holes(weight)]

    def pieces(segment: Segment) -> tuple[Piece, ...]:
        weighted = isinstance(segment, Web) and on_web.get(segment.number)
        return web_pieces(weighted) if weighted else segment.pieces

    stretches: list[tuple[float, list[tuple[Piece, ...]]]] = []
    for material, segments in crank.runs():
        stretches.append((material.density, []))
        for segment in segments:
            if isinstance(segment, Pin) and segment.interference:
                _, *collars = segment.envelope  # its raised shoulders stay on the webs
                stretches[-1][1].extend((collar,) for collar in collars if collar.start < segment.z)
                stretches.append((material.density, [(collar,) for collar in collars if collar.start > segment.z]))
            else:
                stretches[-1][1].append(pieces(segment))
    for number, (density, groups) in enumerate((stretch for stretch in stretches if stretch[1]), 1):
        yield Part("crankshaft" if number == 1 else f"crankshaft {number}", density, tuple(groups), tuple(cuts))


def _pin_holes(crank: Crank) -> Iterator[Pocket]:
    """The pins' bores; in a pressed crank, the holes that take the pins."""
    if not crank.is_pressed:
        yield from crank.pin_bores
        return
    for pin in crank.pins:
        yield Pocket(Prism(Outline.disc(pin.diameter / 2, pin.centre), *crank.pin_span(pin)), 0.01, 0.01)


def _pressed_pins(crank: Crank) -> Iterator[Part]:
    """At nominal size, and flush with the outer faces of their webs."""
    for pin in (pin for pin in crank.pins if pin.interference):
        section = Outline.disc(pin.diameter / 2, pin.centre) - Outline.disc(pin.bore / 2, pin.centre)
        bar = Prism(section, *crank.pin_span(pin))
        yield Part(
            pin.name, pin.material.density, ((bar,),), tuple(way.bar for way in crank.oil_ways if way.pin == pin)
        )


def _keys(crank: Crank) -> Iterator[Part]:
    """The half keys and dowels that the balance counts."""
    steps = [*crank.nose, *crank.tail] if crank.count_keys else []
    for number, (piece, cuts) in enumerate((step.half_key for step in steps if step.keyway), 1):
        yield Part(f"key {number}", STEEL.density, ((piece,),), cuts)
    for number, dowel in enumerate((step.dowel_piece for step in steps if step.dowel), 1):
        yield Part(f"dowel {number}", STEEL.density, ((dowel,),))
