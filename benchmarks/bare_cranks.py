"""Put counterweights on seeded bare cranks that cwgen did not draw, each placed at random in its file.

Each must come out balanced, or be refused for want of room; and nine in ten must be built. What `build --on` wrote
is measured here apart from cwgen, in the coordinates that the crank was drawn in.

python -m benchmarks.bare_cranks [COUNT] [FIRST_SEED] [FOLDER]     FOLDER keeps the models and what was built
"""

import cmath
import math
import sys
import tempfile
import traceback
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

import cadquery as cq
import numpy as np
import trimesh
from OCP.BRepGProp import BRepGProp
from OCP.GProp import GProp_GProps
from scipy.spatial.transform import Rotation

import cwgen
from benchmarks.drawn_cranks import BareCrank, bare_crank
from tests.measure.cranks import STEEL, in_halves, saved

LEAST_BUILT = 0.9
GRADE = 6.3  # mm/s
ENDINGS = ("step", "step", "step", "step", "igs", "step", "step", "step", "step", "stl")
NO_ROOM = ("no-room-for-weight", "weights-do-not-fit")  # any other refusal of these cranks is untrue
_PROBES = 40


def placement(seed: int) -> cq.Location:
    random = np.random.default_rng(seed)
    turn = Rotation.random(random_state=random).as_rotvec(degrees=True)
    return cq.Location(cq.Vector(*random.uniform(-500, 500, 3)), cq.Vector(*turn), float(np.linalg.norm(turn)))


def trial(seed: int, folder: Path) -> tuple[str, str, float]:
    """The outcome, what there is to say of it, and the unbalance that is left as a share of what is allowed."""
    crank, place, ending = bare_crank(seed), placement(seed), ENDINGS[seed % len(ENDINGS)]
    drawn = in_halves(crank.solid) if seed % 3 or ending == "igs" else crank.solid
    model, about = saved(folder / f"{seed}.{ending}", [drawn.moved(place)]), f"{crank.description}, {ending}"
    try:
        built = cwgen.build_crankshaft(crank.engine | {"crank": {"model": str(model)}}, folder / str(seed))
    except cwgen.CwgenError as error:
        return "refused" if error.findings[0].code in NO_ROOM else "failed", f"{about}: {error}", 0.0
    except Exception:
        return "failed", f"{about}: {traceback.format_exc()}", 0.0
    mesh, (mass, centroid, inertia) = read_back(built.folder, ending == "stl", place.inverse)
    left = unbalance_left(crank, mass, centroid, inertia)
    faults = list(faults_of_shape(crank, mesh))
    if left > 1:
        faults.append(f"{left:.3g} times the unbalance of G {GRADE} is left")
    return "failed" if faults else "built", f"{about}: {'; '.join(faults)}", left


def read_back(
    folder: Path, is_mesh: bool, back: cq.Location
) -> tuple[trimesh.Trimesh, tuple[float, np.ndarray, np.ndarray]]:
    """The written crank where it was drawn: its mesh; and its mass, centroid and inertia about that, in steel."""
    if is_mesh:
        matrix = back.wrapped.Transformation()
        rows = [[matrix.Value(row, column) for column in (1, 2, 3, 4)] for row in (1, 2, 3)]
        mesh = trimesh.load_mesh(folder / "crankshaft.stl").apply_transform([*rows, [0, 0, 0, 1]])
        return mesh, (STEEL * mesh.volume, mesh.center_mass, STEEL * mesh.moment_inertia)
    solid, found = cq.importers.importStep(str(folder / "crankshaft.step")).findSolid().moved(back), GProp_GProps()
    assert len(solid.Solids()) == 1, "the weights are not one piece with the crank"
    BRepGProp.VolumeProperties_s(solid.wrapped, found, 1e-9)
    inertia = np.array([[found.MatrixOfInertia().Value(row, column) for column in (1, 2, 3)] for row in (1, 2, 3)])
    return facets(solid), (STEEL * found.Mass(), np.array(found.CentreOfMass().Coord()), STEEL * inertia)


def facets(solid: cq.Shape) -> trimesh.Trimesh:
    with tempfile.TemporaryDirectory() as scratch:
        solid.copy().exportStl(path := f"{scratch}/solid.stl", 0.5, 0.3, relative=False, parallel=False)
        return trimesh.load_mesh(path)


def unbalance_left(crank: BareCrank, mass: float, centroid: np.ndarray, inertia: np.ndarray) -> float:
    """With bobweights on, in the worse of the end mains' planes; of an overhung crank, the static unbalance."""
    figures = crank.engine["engine"]
    bobweight = (figures["rotating_mass"] + figures["reciprocating_mass"] / 2) * figures["stroke"] / 2
    force = mass * complex(*centroid[:2])
    moment = force * centroid[2] - complex(*inertia[:2, 2])
    for cylinder in crank.engine["cylinder"]:
        on_pin = cmath.rect(bobweight, math.radians(cylinder["pin"]))
        force, moment = force + on_pin, moment + on_pin * cylinder["z"]
    allowed = GRADE * mass / (figures["speed"] * math.pi / 30)
    if crank.planes is None:
        return abs(force) / allowed
    front, rear = crank.planes
    return max(abs(moment - force * z) for z in crank.planes) / (rear - front) / (allowed / 2)


def faults_of_shape(crank: BareCrank, after: trimesh.Trimesh) -> Iterator[str]:
    before, stroke = facets(crank.solid), crank.engine["engine"]["stroke"]
    points, owners = trimesh.sample.sample_surface(before, _PROBES, seed=0)
    under_skin = points - 0.005 * stroke * before.face_normals[owners]
    if lost := sum(is_inside(point, before) and not is_inside(point, after) for point in under_skin):
        yield f"{lost} of {_PROBES} points under the crank's own skin are no longer in metal"
    for z in (z for start, end in crank.journals for z in np.linspace(start, end, 4)[1:-1]):
        if abs(girth(after, z) / girth(before, z) - 1) > 0.02:
            yield f"the journal at z = {z:.1f} has another section"


def is_inside(point: np.ndarray, mesh: trimesh.Trimesh) -> bool:
    """By the solid angle that the mesh fills, seen from the point."""
    a, b, c = trimesh.unitize(mesh.vertices - point)[mesh.faces.T]
    angles = np.arctan2((a * np.cross(b, c)).sum(axis=1), 1 + (a * b + b * c + c * a).sum(axis=1))
    return bool(angles.sum() > math.pi)


def girth(mesh: trimesh.Trimesh, z: float) -> float:
    """The length of all the edges of its section."""
    edges = trimesh.intersections.mesh_plane(mesh, (0, 0, 1), (0, 0, z))
    return float(np.linalg.norm(edges[:, 1] - edges[:, 0], axis=1).sum())


def main(count: int, first: int, folder: Path) -> int:
    outcomes, worst = Counter[str](), 0.0
    for seed in range(first, first + count):
        outcome, words, left = trial(seed, folder)
        outcomes[outcome] += 1
        worst = max(worst, left)
        if outcome != "built":
            print(f"seed {seed}, {outcome}: {words}", flush=True)
    print(", ".join(f"{outcomes[outcome]} {outcome}" for outcome in ("built", "refused", "failed")))
    print(f"The most unbalance left is {worst:.2%} of what G {GRADE} allows.")
    return int(bool(outcomes["failed"]) or outcomes["built"] < LEAST_BUILT * count)


if __name__ == "__main__":
    count, first, kept = [*sys.argv[1:], *["100", "0", ""][len(sys.argv) - 1 :]]
    with tempfile.TemporaryDirectory() as scratch:
        Path(kept or scratch).mkdir(parents=True, exist_ok=True)
        sys.exit(main(int(count), int(first), Path(kept or scratch)))
