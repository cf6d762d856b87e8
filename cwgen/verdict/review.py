"""Looking over a solved design: what is doubtful in it, and the defaults that it took."""

import math
from collections.abc import Iterator

from cwgen.design.allocation import MOST_SUBSET_PLANES
from cwgen.design.design import Design
from cwgen.design.figures import overlapping
from cwgen.dynamics import shaking
from cwgen.dynamics.shaking import Order
from cwgen.records import Assumption


def doubts(design: Design, residual: dict[int, Order]) -> Iterator[str]:
    problem, weights = design.problem, design.counterweights
    if thin := [w.number for w in weights if w.web and not w.disc and w.shape.half_span < math.radians(5)]:
        yield f"the weights on webs {thin} span under 10°: leave r1 out, or leave those webs bare."
    for a, b in overlapping(weights):
        yield f"weights {a.number} and {b.number} are too wide for their spacing, and overlap: give a larger r1."
    if design.train.engine.file.hole and design.left_over_reason.endswith("holes cannot cancel"):
        most = 1e3 * max(map(abs, design.left_over.in_planes(*design.end_planes)))
        yield f"the holes leave up to {most:.3g} g·mm in an end plane, which no balance factor accounts for."
    if problem.strategy == "per-throw" and (spread := problem.spread(design.demands.tolist())) > 0.02:
        yield f"not every throw can be cancelled on its own webs: weights differ from that by up to {spread:.0%}."
    planes = {plane.number: plane for plane in problem.planes}
    if solved_densities := [w.density for w in weights if planes[w.number].unknown == "density"]:
        yield (
            f"density was solved for, and comes to {max(solved_densities):.0f} kg/m³. For a real material, "
            "give it and leave out another dimension."
        )
    if problem.concave and len(problem.free) > MOST_SUBSET_PLANES and not any(w.shape.forged for w in weights):
        yield f"with r1 solved for on over {MOST_SUBSET_PLANES} planes, fewer weights may be lighter: give r1."
    if any(hole.filled == "slug" and planes[w.number].fixed is None for w in weights for hole in w.shape.holes):
        yield "steel alone is not enough, so the weights are those that need the least heavy metal."
    for shaft in problem.shafts:
        if not any(weight.shape for weight in shaft.weights):
            yield f"shaft {shaft.number} has nothing to cancel: the engine leaves no order {shaft.order:+d}."
        moment = residual[abs(shaft.order)].moment.multiples_mRw2a
        if len(shaft.weights) == 1 and (moment.forward if shaft.order > 0 else moment.backward) > shaking.NEGLIGIBLE:
            yield f"shaft {shaft.number} has one plane, so it cancels the force but leaves a moment: give it two."


def defaults_taken(design: Design) -> Iterator[Assumption]:
    train, problem = design.train, design.problem
    table, metal = train.engine.file.counterweights, train.engine.file.heavy_metal
    yield from problem.assumed
    if table.strategy is None:
        yield Assumption("counterweights.strategy", problem.strategy)
    if table.balance_factor is None and table.cancel is None and train.engine.cylinders:
        yield Assumption("counterweights.balance_factor", problem.factor)
    if not train.crank and table.planes is None:
        yield Assumption("counterweights.planes", ", ".join(f"{z:g}" for z in problem.z), "mm")
    if not train.crank and train.mains is not None and not train.engine.file.engine.bearings:
        yield Assumption("engine.bearings", ", ".join(f"{z:g}" for z in train.mains), "mm")
    shapes = {weight.number: weight.shape for weight in design.counterweights}
    for plane in (plane for plane, demand in zip(problem.planes, design.demands, strict=True) if demand):
        limits = plane.limits if plane.bounded else shapes[plane.number]
        sizes = {"r1": limits.r1, "r2": limits.r2, "width": limits.width, "density": plane.density}
        if plane.kind in ("point", "cut-away"):
            sizes = {}
        if limits.forged or (plane.kind == "cut-away" and not train.engine.file.hole):
            sizes |= {key: size for key in ("root_fillet", "corner_radius") if (size := getattr(limits, key))}
        for key, value in sizes.items():
            given = table.given_density if key == "density" else getattr(table, key)
            if given is None and key != plane.unknown.replace("size", "r1"):
                yield Assumption(f"counterweights.{key}", round(value, 6), "kg/m³" if key == "density" else "mm")
    if train.crank:
        yield from problem.around.assumed
    if metal and metal.min_wall is None:
        yield Assumption("heavy_metal.min_wall", problem.slug_wall, "mm")
    for shaft, given_shaft in zip(problem.shafts, train.engine.file.shaft, strict=True):
        if given_shaft.diameter is None:
            yield Assumption(f"shaft[{shaft.number}].diameter", shaft.diameter_mm, "mm")
