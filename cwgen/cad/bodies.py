"""The solids of a balanced design, each named, with its density, and checked to be sound."""

from collections.abc import Sequence
from dataclasses import replace

import cadquery as cq

from cwgen.cad.kernel import Body, kernel_failures, sound
from cwgen.cad.modelling import draw
from cwgen.design.figures import overlapping
from cwgen.design.shafts import Shaft, shaft_parts, shaft_places
from cwgen.errors import DesignError
from cwgen.findings import Finding, mm
from cwgen.geometry.pieces import Part
from cwgen.geometry.weights.counterweight import Counterweight
from cwgen.geometry.weights.solids import loose_weight, own_parts, web_pieces
from cwgen.records import source_of
from cwgen.verdict.balancing import Balance


def crank_bodies(balance: Balance) -> list[Body]:
    design = source_of(balance)
    if not design.train.crank:
        if design.train.engine.weights.radius:
            raise DesignError(
                Finding(
                    "point-masses-not-drawn",
                    "counterweights.radius gives point masses, which have no shape to draw",
                    "leave it out",
                    keys=["counterweights.radius"],
                )
            )
        _refuse_overlap(design.counterweights, "counterweights")
        if not design.counterweights:
            raise DesignError(
                Finding(
                    "nothing-to-draw",
                    "this engine needs no counterweights, and has no [crank] to draw",
                    "add a [crank] table",
                    keys=["crank"],
                )
            )
    return [_body(part) for part in design.parts]


def shaft_bodies(shaft: Shaft) -> list[Body]:
    """About the shaft's own axis."""
    _refuse_overlap(source_of(shaft), f"shaft {shaft.number}'s weights")
    return [_body(part) for part in shaft_parts(shaft)]


def weight_bodies(balance: Balance) -> dict[int, list[Body]]:
    """Each counterweight on its own, by number: what it adds to its web, or a full circle whole; then its inserts."""
    design, bodies = source_of(balance), {}
    for weight in design.counterweights:
        own = loose_weight(weight)
        if weight.web and weight.disc:
            own = Part(own.name, own.density, (web_pieces(weight),))
        parts = [own, *(part for part in own_parts(weight) if part.name != own.name)]
        with kernel_failures(own.name):
            bodies[weight.number] = [Body(part.name, draw(part), part.density) for part in parts]
    return bodies


def in_place(balance: Balance, shafts: Sequence[Sequence[Body]]) -> list[Body]:
    """Each shaft's bodies at its place."""
    places = shaft_places(balance.shafts, source_of(balance).reach)
    return [
        replace(body, shape=body.shape.translate(cq.Vector(at.real, at.imag, 0)))
        for at, bodies in zip(places, shafts, strict=True)
        for body in bodies
    ]


def _body(part: Part) -> Body:
    with kernel_failures(part.name):
        return Body(part.name, sound(draw(part), part.name), part.density)


def _refuse_overlap(weights: Sequence[Counterweight], what: str) -> None:
    if pairs := overlapping(weights):
        a, b = pairs[0]
        raise DesignError(
            Finding(
                "weights-overlap",
                "{what} {number} and {other_number} are {width:.4g} and {other_width:.4g} wide, but only {z} apart",
                "Give a larger r1, or space the planes wider",
                what=what,
                number=a.number,
                other_number=b.number,
                width=a.shape.width,
                other_width=mm(b.shape.width),
                z=mm(b.z - a.z),
            )
        )
