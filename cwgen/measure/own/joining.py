"""Drawing the weights on the user's model, measuring what they really add, and sizing them again until that is right.

The closed form knows a web from its sections. On a plain web it is exact, and one round is enough.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from cwgen.cad import growing
from cwgen.cad.kernel import Body
from cwgen.design.design import Design
from cwgen.engine.model import Engine
from cwgen.engine.units import KG_PER_MM3
from cwgen.errors import DesignError, InputError
from cwgen.findings import Finding
from cwgen.geometry.crank.measured import MeasuredCrank, MeasuredWeb
from cwgen.geometry.mass import MassMoments, volume_of
from cwgen.geometry.weights.grown import GrownWeight
from cwgen.measure.files.forms import Form
from cwgen.measure.files.solids import SolidForm
from cwgen.measure.frames import Frame
from cwgen.measure.model import Model, ModelBody
from cwgen.measure.own import meshes
from cwgen.measure.own.adopting import placed_model
from cwgen.measure.properties import MassProperties
from cwgen.records import source_of
from cwgen.verdict.balancing import Balance, judge_crankshaft, size_crankshaft

_ROUNDS = 6
_EXACT = 1e-6  # of a weight's volume, and of that times its radius


@dataclass(frozen=True, eq=False)
class Joined:
    """In the model's coordinates."""

    balance: Balance
    original: Model
    frame: Frame  # the engine's
    whole: Model  # the original's bodies with the weights on, and then each part that is a body of its own
    weights: dict[int, list[Body]]  # by number: what grows on the web, and then its block, slugs and screws

    @property
    def is_mesh(self) -> bool:
        return self.original.bodies[0].shape is None


def join_weights(engine: Engine) -> Joined:
    """Raises DesignError if no weights fit, or one cannot be joined to its web."""
    original, frame = placed_model(engine)
    _refuse_invalid(original)
    for _ in range(_ROUNDS):
        sized = size_crankshaft(engine)
        crank, weights = _crank_of(engine), grown_weights(source_of(sized))
        solids = {weight.number: growing.overlapping_solid(weight, crank) for weight in weights}
        added = _added(original, weights, solids)
        missed = {weight.number: _missed(weight, added[weight.number].properties, frame) for weight in weights}
        if not (unsettled := [weight for weight in weights if not _is_exact(weight, missed[weight.number])]):
            break
        engine = replace(engine, measured_crank=_informed(crank, missed))
    else:
        raise DesignError(
            Finding(
                "weight-not-joined",
                "the weight on web {number} of the model does not settle at one size, so nothing was written",
                "Give another counterweights.r1, or leave that web out of counterweights.webs",
                keys=["counterweights.r1", "counterweights.webs"],
                number=unsettled[0].number,
            )
        )
    balance = judge_crankshaft(sized)
    inserts = {weight.number: growing.inserts(weight, crank) for weight in weights}
    parts = [_joined(index, original, crank, weights, solids, added) for index in range(len(original.bodies))]
    parts += [(_name(w), w.density, added[w.number]) for w in weights if not _is_fused(w)]
    parts += [(body.name, body.density, SolidForm(body.shape)) for own in inserts.values() for body in own]
    whole = [ModelBody(number, *part) for number, part in enumerate(parts, 1)]
    whole[: len(original.bodies)] = [
        replace(new, displaced=old.displaced) for new, old in zip(whole, original.bodies, strict=False)
    ]
    own_bodies = {
        w.number: [Body(_name(w), added[w.number].shape or solids[w.number], w.grown_density), *inserts[w.number]]
        for w in weights
    }
    return Joined(balance, original, frame, Model(original.path, tuple(whole)), own_bodies)


def grown_weights(design: Design) -> list[GrownWeight]:
    return [weight for weight in design.counterweights if isinstance(weight, GrownWeight) and weight.growth]


def _crank_of(engine: Engine) -> MeasuredCrank:
    assert engine.measured_crank
    return engine.measured_crank


def _refuse_invalid(model: Model) -> None:
    for body in model.bodies:
        if meshes.is_broken(body.mesh) if body.shape is None else not body.shape.isValid():
            raise InputError(
                Finding(
                    "invalid-solid",
                    "crank.model: body {name!r} is not a valid solid, so nothing that is joined to it can be proved",
                    "Heal it in your CAD",
                    keys=["crank.model"],
                    name=body.name,
                )
            )


def _added(model: Model, weights: Sequence[GrownWeight], solids: meshes.Solids) -> dict[int, Form]:
    """The metal that each weight adds to its web."""
    added: dict[int, Form] = {}
    for index, body in enumerate(model.bodies):
        if not (own := {weight.number: solids[weight.number] for weight in weights if weight.web.body == index}):
            continue
        if body.shape is None:
            added |= {number: meshes.outside_of(body.mesh, solid) for number, solid in own.items()}
        else:
            added |= {number: SolidForm(solid) for number, solid in growing.outside_of(body.shape, own).items()}
    return added


def _joined(
    index: int,
    model: Model,
    crank: MeasuredCrank,
    weights: Sequence[GrownWeight],
    solids: meshes.Solids,
    added: dict[int, Form],
) -> tuple[str, float, Form]:
    body, name = model.bodies[index], "crankshaft" if index == 0 else f"crankshaft {index + 1}"
    own = [weight for weight in weights if weight.web.body == index and _is_fused(weight)]
    if not own:
        return name, body.density, body.form
    holes = [hole for weight in own for hole in growing.screw_holes(weight, crank)]
    roots = {weight.number: solids[weight.number] for weight in own}
    if body.shape is None:
        return name, body.density, meshes.fused(body.mesh, list(roots.values()), holes)
    gain = sum(added[number].properties.mass_kg for number in roots) / KG_PER_MM3
    return name, body.density, SolidForm(growing.fused(body.shape, roots, gain, holes))


def _is_fused(weight: GrownWeight) -> bool:
    return weight.is_integral or bool(weight.bolted)


def _name(weight: GrownWeight) -> str:
    return f"seat {weight.number}" if weight.bolted else f"counterweight {weight.number}"


def _missed(weight: GrownWeight, found: MassProperties, frame: Frame) -> np.ndarray:
    """What the drawn metal has beyond its closed form, as MeasuredWeb.unforeseen."""
    assert weight.growth
    outline = weight.growth.added if weight.bolted else weight.drilled(weight.growth.added)
    foreseen = MassMoments.total([volume_of(weight.grown_prism(outline)), weight.filled])
    seen, z = found.in_frame(frame.origin, frame.axes) * (1 / KG_PER_MM3), weight.web.z
    left, back = seen.unbalances() + foreseen.rotating() * -1, np.exp(-1j * np.radians(weight.pin_angle))
    volume = seen.mass_kg - foreseen.mass
    along = seen.mass_kg * seen.centroid_mm[2] - foreseen.z_moment - volume * z
    return np.array([volume, left.static() * back, along, left.couple(z) * back, seen.polar_inertia - foreseen.polar])


def _is_exact(weight: GrownWeight, missed: np.ndarray) -> bool:
    volume, radius = weight.masses.mass / weight.density / KG_PER_MM3, weight.shape.r1
    return bool((np.abs(missed[:4]) < _EXACT * volume * np.array([1, radius, radius, radius**2])).all())


def _informed(crank: MeasuredCrank, missed: dict[int, np.ndarray]) -> MeasuredCrank:
    segments = [
        replace(segment, unforeseen=tuple((segment.unforeseen + missed[segment.number]).tolist()))
        if isinstance(segment, MeasuredWeb) and segment.number in missed
        else segment
        for segment in crank.segments
    ]
    return replace(crank, segments=tuple(segments))
