"""Each counterweight, found again in the solids that were read back."""

import math
import re
from collections.abc import Mapping

import cadquery as cq
import numpy as np

from cwgen.cad.modelling import solid_of
from cwgen.dynamics.unbalance import polar
from cwgen.engine.units import KG_PER_MM3
from cwgen.geometry.mass import MassMoments, volume_of
from cwgen.geometry.plane.outline import Outline
from cwgen.geometry.weights.counterweight import Counterweight
from cwgen.measure.files.step import measure_solid
from cwgen.measure.proof.results import Target, WeightProof
from cwgen.measure.properties import MassProperties

_STAND_OFF = 1.01  # a probe that touched a fillet at a tangent would trouble the kernel
_INSERTS = "slug", "plug", "screw"


def weight_proofs(
    target: Target, parts: Mapping[str, cq.Shape], measured: Mapping[str, MassProperties]
) -> tuple[WeightProof, ...]:
    """A weight that is one piece with its crank or shaft is cut out of that solid, by a probe round its web.

    Its measured figures are its closed form's, plus all by which the solids differ from what they should hold.
    """
    own_body = "counterweight {}" if target.part == "crankshaft" else f"{target.part} weight {{}}"
    weights = target.counterweights
    fused = {weight: _room(weight) for weight in weights if own_body.format(weight.number) not in parts}
    pieces = []
    carriers = [name for name in parts if re.fullmatch(rf"{target.part}( \d+)?", name)]  # a pressed crank has several
    if fused and carriers:
        probes = [solid_of(w.prism(room)._replace(tapers=())) for w, room in fused.items()]
        for name in carriers:
            pieces += [_measured(solid, target.densities[name]) for solid in parts[name].intersect(*probes).Solids()]
    proofs = []
    for weight in weights:
        found = [piece for piece in pieces if abs(piece.centroid_mm[2] - weight.z) < weight.shape.width / 2]
        inserts = tuple(f"{kind} {weight.number}-" for kind in _INSERTS) if target.part == "crankshaft" else ()
        found += [
            body
            for name, body in measured.items()
            if name == own_body.format(weight.number) or name.startswith(inserts)
        ]
        unseen = _unseen(weight, fused[weight]) if weight in fused else _seat(weight)
        mass = unseen.mass + sum(piece.mass_kg for piece in found)
        moment = np.array([unseen.static.real, unseen.static.imag, unseen.z_moment])
        moment += sum(piece.mass_kg * piece.centroid_mm for piece in found)
        expected = np.array(weight.masses.centroid)
        proofs.append(
            WeightProof(weight.number, weight.masses.mass, mass, expected, moment / mass if mass else 0 * moment)
        )
    return tuple(proofs)


def _measured(piece: cq.Shape, density: float) -> MassProperties:
    """Planes and cylinders need no adaptive rule, and on one that adds next to no volume it would never settle."""
    return measure_solid(piece, density, any(face.geomType() not in ("PLANE", "CYLINDER") for face in piece.Faces()))


def _room(weight: Counterweight) -> Outline:
    """All the room round a web or hub: it takes in the weight wherever that really stands."""
    if weight.web is None:
        return Outline.disc(3 * weight.shape.r1) - Outline.disc(weight.shape.r2)
    web, grown = weight.web.profile, _STAND_OFF if weight.shape.radii or weight.disc else 1.0
    spared = Outline.hull(0j, grown * web.hub, web.throw, grown * web.boss) | web.arm
    return Outline.disc(3 * max(weight.shape.r1, web.top)) - spared


def _unseen(weight: Counterweight, room: Outline) -> MassMoments:
    """The weight's closed form, less what its probe and its inserts should show."""
    fillings = zip(weight.shape.holes, weight.fillings, strict=True)
    shown = [(weight.profile & room, weight.density), *((hole.outline, density) for hole, density in fillings)]
    masses = [volume_of(weight.prism(outline)).times(density) for outline, density in shown]
    return MassMoments.total([weight.masses, MassMoments.total(masses, -KG_PER_MM3)])


def _seat(weight: Counterweight) -> MassMoments:
    """What a bolted weight changes in its web, which is measured with the whole: the seat, less the tapped holes."""
    if not (weight.web and (block := weight.bolted)):
        return MassMoments.total([])
    tapped = math.pi / 2 * block.screws.diameter**2 * block.screws.tapped_depth * weight.web.material.density
    middle = polar(block.seat - block.screws.tapped_depth / 2, weight.pin_angle + block.angle)
    return MassMoments.total(
        [weight.seat_masses, MassMoments.in_plane(weight.z, -tapped, -tapped * middle, 0.0)], KG_PER_MM3
    )
