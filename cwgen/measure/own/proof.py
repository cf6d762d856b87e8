"""The proof of a build on the user's crank: the written files are balanced, and they hold the original."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import cadquery as cq
import numpy as np
import trimesh
from manifold3d import CrossSection, Manifold, OpType

from cwgen.cad.kernel import looseness
from cwgen.cad.modelling import solid_of
from cwgen.cad.names import read_label
from cwgen.design.design import Design
from cwgen.engine.units import KG_PER_MM3
from cwgen.files import safe_name
from cwgen.geometry.mass import MassMoments
from cwgen.geometry.weights.grown import GrownWeight
from cwgen.geometry.weights.solids import tapped_holes
from cwgen.measure.files.mesh import as_manifold, edge_faults, measure_mesh, read_meshes
from cwgen.measure.files.solids import SolidForm
from cwgen.measure.files.step import measure_solid, read_step
from cwgen.measure.model import Model
from cwgen.measure.own import meshes
from cwgen.measure.own.joining import Joined, grown_weights
from cwgen.measure.proof.prover import proof_of
from cwgen.measure.proof.results import MESH_MASS, Check, ClosedForm, Proof, Target, WeightProof, mesh_checks
from cwgen.measure.proof.targets import crank_target
from cwgen.measure.properties import MassProperties
from cwgen.records import source_of

_MOST_VAGUE = 2e-4  # of the radius: the most that a loose model is excused, which is well within any usual grade

_SECTIONS = 300


@dataclass(frozen=True, eq=False)
class Written:
    """The crank with its weights on, and with whatever was then turned or drilled off it."""

    joined: Joined
    final: Model
    mm_in_unit: float  # of its meshes
    cutters: Sequence[Manifold] = ()  # what turned or drilled it, in the engine's frame

    @property
    def design(self) -> Design:
        return source_of(self.joined.balance)

    def seen(self, properties: MassProperties) -> MassProperties:
        return properties.in_frame(self.joined.frame.origin, self.joined.frame.axes)

    def target(self, folder: Path) -> Target:
        design, densities = self.design, {body.name: body.density for body in self.final.bodies}
        stls = {
            folder / f"{safe_name(name)}.stl": [name] for name in densities
        }  # bodies that touch make no closed mesh
        target = replace(crank_target(folder, design), stls=stls, densities=densities, closed_form=self._closed_form())
        loosest = max((looseness(body.shape) for body in self.joined.original.bodies if body.shape), default=0.0)
        target = replace(target, vagueness=min(loosest / target.radius, _MOST_VAGUE))
        if self.final is self.joined.whole or not design.limit:
            return target
        return replace(target, limit=design.limit)

    def _closed_form(self) -> ClosedForm:
        """What the cuts took is known from measuring them."""
        parts = [_moments(self.seen(self.joined.original.properties))]
        parts += [weight.masses for weight in self.design.counterweights]
        if self.final is not self.joined.whole:
            parts += [
                _moments(self.seen(self.final.properties)),
                _moments(self.seen(self.joined.whole.properties * -1)),
            ]
        total = MassMoments.total(parts)
        return ClosedForm(total.mass, np.array(total.centroid), total.polar)


def prove_own(written: Written, target: Target) -> Proof:
    """Nothing is taken from memory but the original, and what the files ought to show."""
    faceted = {
        name: mesh.apply_scale(written.mm_in_unit)
        for path, (name,) in target.stls.items()
        for _, mesh in read_meshes(path)
    }
    solids = _solids(written, target)
    by_facets = {name: measure_mesh(mesh, target.densities[name]) for name, mesh in faceted.items()}
    by_kernel = {name: measure_solid(shape, target.densities.get(name, 1.0)) for name, shape in solids.items()}
    shared = [piece * -body.density for body in written.final.bodies for piece in body.displaced]
    mesh, exact = (
        written.seen(MassProperties.total([*found.values(), *shared])) for found in (by_facets, by_facets | by_kernel)
    )
    wrong = sum(len(shape.Solids()) != 1 or not shape.isValid() for shape in solids.values())
    wrong += len(solids.keys() ^ {body.name for body in written.final.bodies if body.shape})
    leaky = sum(any(edge_faults(own)) for own in faceted.values())
    checks = [Check.of("meshes that are not closed", leaky, 0, "", of_mesh=True)]
    if solids or wrong:
        checks.append(Check.of("STEP bodies that are not one valid solid", wrong, 0, ""))
    if not leaky:
        checks += _holds_the_original(written, list(faceted.values()))
    weights = tuple(_weight_proof(written, weight, target.step.parent) for weight in grown_weights(written.design))
    return proof_of(target, exact, mesh, weights, checks, mesh_checks(exact, mesh) if solids else [])


def _solids(written: Written, target: Target) -> dict[str, cq.Shape]:
    """By name. Beside a mesh, only slugs, screws and bolted blocks are solids, and they are in their weights' files."""
    if not written.joined.is_mesh:
        return {read_label(label)[0]: shape for label, shape in read_step(target.step)}
    found: dict[str, cq.Shape] = {}
    for number, (root, *_) in written.joined.weights.items():
        parts = read_step(target.step.with_name(f"counterweight-{number}.step"))
        found |= {name: shape for label, shape in parts if (name := read_label(label)[0]) != root.name}
    return found


def _holds_the_original(written: Written, files: Sequence[trimesh.Trimesh]) -> list[Check]:
    """By sections of the meshes, so that it does not rest on the booleans that made the solid."""
    frame, crank = written.joined.frame, written.design.train.engine.measured_crank
    assert crank
    place = np.column_stack([frame.axes, -frame.axes @ frame.origin])
    before = [as_manifold(body.mesh).transform(place) for body in written.joined.original.bodies]
    after = [as_manifold(mesh).transform(place) for mesh in files]
    holes = [hole for weight in grown_weights(written.design) for hole in tapped_holes(weight)]
    meant = [*written.cutters, *(meshes.faceted(solid_of(hole)) for hole in holes)]
    whole = lost = 0.0
    for z in np.linspace(crank.start, crank.end, 2 * _SECTIONS + 1)[1::2].tolist():
        for section in (solid.slice(z) for solid in before):
            whole += section.area()
            lost += CrossSection.batch_boolean(
                [section, *(s.slice(z) for s in (*after, *meant))], OpType.Subtract
            ).area()
    share = lost / whole if not any(solid.is_empty() for solid in before) else 1.0
    checks = [Check.of("the original's metal that is missing", 100 * share, 100 * MESH_MASS, "%", of_mesh=True)]
    if len(before) == 1:
        # A way that is shut at one end lowers the genus, and so does a pocket that is sealed in.
        closed = max(before[0].genus() - after[0].genus(), 0)
        checks.append(Check.of("bores and oil ways that were closed", closed, 0, "", of_mesh=True))
    return checks


def _weight_proof(written: Written, weight: GrownWeight, folder: Path) -> WeightProof:
    """From its own file. Beside a mesh, that has a root which overlaps the web."""
    found = []
    for label, shape in read_step(folder / f"counterweight-{weight.number}.step"):
        name, density = read_label(label)
        is_root = written.joined.is_mesh and name == written.joined.weights[weight.number][0].name
        host = written.joined.original.bodies[weight.web.body]
        form = meshes.outside_of(host.mesh, shape) if is_root else SolidForm(shape)
        found.append(_moments(written.seen(form.properties * (density or 0.0))))
    if block := weight.bolted:
        mass = -_tapped_volume(weight) * weight.web.material.density * KG_PER_MM3
        middle = (block.seat - block.screws.tapped_depth / 2) * np.exp(1j * np.radians(weight.pin_angle + block.angle))
        found.append(MassMoments.in_plane(weight.z, mass, mass * middle, 0.0))
    total, expected = MassMoments.total(found), weight.masses
    return WeightProof(weight.number, expected.mass, total.mass, np.array(expected.centroid), np.array(total.centroid))


def _tapped_volume(weight: GrownWeight) -> float:
    screws = weight.bolted.screws if weight.bolted else None
    return np.pi / 2 * screws.diameter**2 * screws.tapped_depth if screws else 0.0


def _moments(seen: MassProperties) -> MassMoments:
    z = float(seen.centroid_mm[2])
    return MassMoments.in_plane(z, seen.mass_kg, seen.unbalances().static(), seen.polar_inertia)
