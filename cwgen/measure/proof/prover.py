"""Measuring a build's files: the STEP with the kernel, and the STL with trimesh."""

from collections.abc import Sequence

from cwgen.cad.names import read_label
from cwgen.measure.files.mesh import edge_faults, measure_mesh, read_meshes
from cwgen.measure.files.step import measure_solid, read_step
from cwgen.measure.proof.results import CLOSED_FORM, RESIDUAL, Check, Proof, Target, WeightProof, distance, mesh_checks
from cwgen.measure.proof.weights import weight_proofs
from cwgen.measure.properties import MassProperties, in_two_planes, quality


def prove(target: Target) -> Proof:
    """Nothing is taken from memory but what the files ought to show."""
    parts = {read_label(label)[0]: shape for label, shape in read_step(target.step)}
    wrong = sum(len(shape.Solids()) != 1 or not shape.isValid() for shape in parts.values())
    wrong += len(parts.keys() ^ target.densities.keys())
    measured = {name: measure_solid(shape, target.densities.get(name, 1.0)) for name, shape in parts.items()}
    kernel, (mesh, leaky) = MassProperties.total(list(measured.values())), _measure_stls(target)
    soundness = [
        Check.of("STEP bodies that are not one valid solid", wrong, 0, ""),
        Check.of("meshes that are not closed", leaky, 0, "", of_mesh=True),
    ]
    return proof_of(target, kernel, mesh, weight_proofs(target, parts, measured), soundness, mesh_checks(kernel, mesh))


def proof_of(
    target: Target,
    kernel: MassProperties,
    mesh: MassProperties,
    proofs: tuple[WeightProof, ...],
    soundness: Sequence[Check],
    of_mesh: Sequence[Check],
) -> Proof:
    """From what was measured in the files, in the engine's frame."""
    unbalances, expected = kernel.unbalances() + target.bobweights, target.closed_form
    alike = max(CLOSED_FORM, target.vagueness)
    residual, near = in_two_planes(unbalances, target.planes), alike * target.radius
    if target.limit:
        left = Check.of("residual unbalance, of what the grade allows", 100 * target.limit.usage(unbalances), 100, "%")
    else:
        most = max(plane.unbalance_g_mm for plane in residual)
        left = Check.of("residual unbalance", most, 1e3 * max(RESIDUAL, target.vagueness) * target.reference, "g·mm")
    checks = [
        *soundness,
        left,
        Check.of(
            "kernel against closed form, mass", 100 * abs(kernel.mass_kg / expected.mass_kg - 1), 100 * alike, "%"
        ),
        Check.of(
            "kernel against closed form, centroid", distance(kernel.centroid_mm, expected.centroid_mm), near, "mm"
        ),
        *of_mesh,
    ]
    if proofs:
        heavier = max(abs(proof.mass_kg / proof.closed_form_mass_kg - 1) for proof in proofs)
        moved = max(distance(proof.centroid_mm, proof.closed_form_centroid_mm) for proof in proofs)
        checks.append(Check.of("counterweights against closed form, mass", 100 * heavier, 100 * alike, "%"))
        checks.append(Check.of("counterweights against closed form, centroid", moved, near, "mm"))
    return Proof(
        target.part,
        all(check.passed for check in checks),
        expected,
        kernel,
        mesh,
        proofs,
        residual,
        in_two_planes(mesh.unbalances() + target.bobweights, target.planes),
        *quality(unbalances + target.unmeant, kernel, target.planes, target.rpm, target.static_only),
        tuple(checks),
        target.intended,
    )


def _measure_stls(target: Target) -> tuple[MassProperties, int]:
    """All of a part's meshes together, and how many of them are not closed."""
    meshes = [
        (mesh, target.densities[names[0]]) for path, names in target.stls.items() for _, mesh in read_meshes(path)
    ]
    leaky = sum(any(edge_faults(mesh)) for mesh, _ in meshes)
    return MassProperties.total([measure_mesh(mesh, density) for mesh, density in meshes]), leaky
