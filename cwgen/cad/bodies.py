"""The solids of a balanced design, each named, with its density, and checked to be sound."""

import cmath
import math
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace

import cadquery as cq
from OCP.Standard import Standard_Failure

from cwgen.cad import drawing, parameters
from cwgen.cad.names import colour, label
from cwgen.errors import DesignError
from cwgen.study.balancing import Balance
from cwgen.study.counterweights import Counterweight, overlapping
from cwgen.study.shafts import Shaft


@dataclass(frozen=True)
class Body:
    name: str
    shape: cq.Shape
    density: float


def crank_bodies(balance: Balance) -> list[Body]:
    crank = balance.before._train.crank
    weights = parameters.counterweights(balance.counterweights, crank)
    if not crank:
        _refuse_overlap(balance.counterweights, "counterweights")
        if not weights:
            raise DesignError("this engine needs no counterweights, and has no [crank] to draw: add a [crank] table.")
    densities = {"crankshaft": crank.density if crank else 0.0}
    for weight in balance.counterweights:
        densities[f"counterweight {weight.number}"] = weight.density_kg_m3
        densities |= {f"slug {weight.number}-{n}": slug.density_kg_m3 for n, slug in enumerate(weight.slugs, 1)}
    with kernel_failures("the crankshaft"):
        shapes = drawing.draw(parameters.dimensions(crank) if crank else None, weights)
    return [Body(name, sound(shape, name), densities[name]) for name, shape in shapes.items()]


def shaft_bodies(shaft: Shaft) -> list[Body]:
    """A bar with its weights, about its own axis. Weights of differing densities are bodies of their own."""
    name, solved = f"shaft {shaft.number}", [weight for weight in shaft.weights if weight.shape]
    _refuse_overlap(solved, f"{name}'s weights")
    density, separate = shaft.density_kg_m3, []
    with kernel_failures(name):
        solid = drawing.cylinder(shaft.diameter_mm, shaft.start_mm, shaft.end_mm)
        for weight, record in zip(parameters.counterweights(solved, None), solved, strict=True):
            faces = record.z_mm - record.width_mm / 2, record.z_mm + record.width_mm / 2
            if record.r2_mm > shaft.diameter_mm / 2:
                solid = solid.fuse(drawing.cylinder(2 * record.r2_mm, *faces))
            own_body = abs(record.density_kg_m3 - density) > 1e-9 * density
            lobe = drawing.counterweight(weight, *faces, on_hub=not own_body)
            if own_body:
                separate.append(Body(f"{name} weight {record.number}", sound(lobe, name), record.density_kg_m3))
            else:
                solid = solid.fuse(lobe)
        return [Body(name, sound(solid.clean(), name), density), *separate]


def weight_bodies(balance: Balance) -> dict[int, list[Body]]:
    """Each counterweight on its own, by number: what it adds to its web, and then its slugs."""
    crank, bodies = balance.before._train.crank, {}
    solved = [weight for weight in balance.counterweights if weight.shape]
    for weight, record in zip(parameters.counterweights(solved, crank), solved, strict=True):
        solid, slugs = drawing.fitted_counterweight(parameters.dimensions(crank) if crank else None, weight)
        bodies[record.number] = [Body(f"counterweight {record.number}", solid, record.density_kg_m3)] + [
            Body(f"slug {record.number}-{n}", slug, record.slugs[0].density_kg_m3) for n, slug in enumerate(slugs, 1)
        ]
    return bodies


def told_apart(balance: Balance) -> list[Body]:
    """The bare crank and each weight as separate bodies, for a picture."""
    crank = balance.before._train.crank
    bare = (
        [Body("crankshaft", drawing.draw(parameters.dimensions(crank), [])["crankshaft"], crank.density)]
        if crank
        else []
    )
    return bare + [body for bodies in weight_bodies(balance).values() for body in bodies]


def in_place(balance: Balance, shafts: Sequence[Sequence[Body]]) -> list[Body]:
    """Each shaft's bodies at its position. Shafts without one are set out round the crank, clear of it."""
    crank, placed = balance.before._train.crank, []
    reach = max(
        [w.r1_mm for w in balance.counterweights] + [web.profile.top for web in (crank.webs if crank else ())] + [0]
    )
    widest = max((max(s.diameter_mm, *(w.r1_mm for w in s.weights)) for s in balance.shafts), default=0.0)
    distance = 1.15 * max(reach + widest, widest * len(shafts) / 2.5)
    for index, (shaft, bodies) in enumerate(zip(balance.shafts, shafts, strict=True)):
        spread = 2.2 * math.asin(widest / distance) * (index - (len(shafts) - 1) / 2)
        at = cmath.rect(distance, math.pi + spread) if shaft.position is None else shaft.position
        placed += [replace(body, shape=body.shape.translate(cq.Vector(at.real, at.imag, 0))) for body in bodies]
    return placed


def assembly(name: str, bodies: Sequence[Body]) -> cq.Assembly:
    parts = cq.Assembly(name=name)
    for body in bodies:
        rgb = (channel / 255 for channel in bytes.fromhex(colour(body.name)[1:]))
        parts.add(body.shape, name=label(body.name, body.density), color=cq.Color(*rgb))
    return parts


def sound(shape: cq.Shape, name: str) -> cq.Shape:
    """The one valid solid that a shape must be: booleans fail without a word."""
    solids = shape.Solids()
    if len(solids) != 1 or not solids[0].isValid():
        fault = "an invalid solid" if len(solids) == 1 else f"{len(solids)} solids"
        raise DesignError(f"drawing {name} gave {fault}. Change a dimension slightly, or leave out a detail.")
    return solids[0]


@contextmanager
def kernel_failures(what: str) -> Iterator[None]:
    try:
        yield
    except Exception as error:
        if not isinstance(error, ValueError | Standard_Failure) and not type(error).__module__.startswith("OCP"):
            raise
        raise DesignError(f"the CAD kernel could not draw {what} ({error}). Change a dimension slightly.") from error


def _refuse_overlap(weights: Sequence[Counterweight], what: str) -> None:
    for a, b in overlapping(weights):
        raise DesignError(
            f"{what} {a.number} and {b.number} are {a.width_mm:.4g} and {b.width_mm:.4g} mm wide, but only "
            f"{b.z_mm - a.z_mm:g} mm apart. Give a larger r1, or space the planes wider."
        )
