"""What meets what in a revolution, by intersecting solids, apart from cwgen's sweep and kinematics.

The crank and shafts are meshes of the drawn solids. Rods, pistons and housings are built here, as docs/clearance.md
describes them. Every part of the crank, with its weights and screws, goes by the name "crank".
"""

import cmath
import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from itertools import combinations

import numpy as np
import trimesh
from manifold3d import Manifold, Mesh64, OpType
from OCP.BRepMesh import BRepMesh_IncrementalMesh
from scipy.optimize import minimize_scalar

from cwgen.cad.modelling import draw
from cwgen.design.shafts import shaft_parts
from cwgen.geometry.clearance.approach import ACCURACY
from cwgen.records import source_of
from tests.support.linkages import joints

FLAT = 1e-4  # of the stroke: how far a mesh may stray from its solid
STEP = 3  # degrees that the faster of two parts turns from one look to the next


@dataclass(frozen=True)
class Solid:
    name: str
    mesh: Manifold
    pose: Callable  # at a crank angle in radians: where its origin lies, as x + iy, and how far it has turned
    speed: int = 1
    cylinder: object = None

    @property
    def span(self):
        return self.mesh.bounding_box()[2::3]

    def between(self, start, end):
        return replace(self, mesh=self.mesh.trim_by_plane((0, 0, 1), start).trim_by_plane((0, 0, -1), -end))

    def seen_from(self, other, degrees):
        (origin, turn), (other_origin, other_turn) = (solid.pose(math.radians(degrees)) for solid in (self, other))
        shift = (origin - other_origin) * cmath.rect(1, -other_turn)
        return self.mesh.rotate((0, 0, math.degrees(turn - other_turn))).translate((shift.real, shift.imag, 0))


def intersections(balance, solids=None):
    """The pairs of names that intersect at some crank angle. `solids` are the crank's, if it is drawn already."""
    return Mechanism(source_of(balance), solids).intersections()


def solid_name(part):
    return part if part.startswith(("rod", "piston", "crosshead", "shaft", "crankcase", "main bearing")) else "crank"


class Mechanism:
    """Takes a `Design`, since one that collides with a given dimension never becomes a `Balance`."""

    def __init__(self, design, solids=None):
        self.engine, self.crank, self.sizes = design.train.engine, design.train.crank, design.problem.around
        self.flat = FLAT * self.engine.size
        self.tolerance = 2 * self.flat + ACCURACY  # of a distance between two meshes, against the sweep's
        self.parts = [Solid("crank", self._meshed(solids or map(draw, design.parts)), partial(_turning, 0j, 1))]
        for shaft in design.problem.shafts:
            if shaft.position is not None:
                mesh = self._meshed(draw(part) for part in shaft_parts(shaft))
                pose = partial(_turning, shaft.position, shaft.order)
                self.parts.append(Solid(f"shaft {shaft.number}", mesh, pose, abs(shaft.order)))
        for number, cylinder in enumerate(self.engine.cylinders, 1):
            self.parts += [self._rod(number, cylinder), self._piston(number, cylinder)]

    def intersections(self):
        return {pair for pair, gap in self.gaps().items() if gap <= 0}

    def least_distance(self, part, obstacle, within):
        pair = {solid_name(part), solid_name(obstacle)}
        return min(self.gaps(within, lambda *names: set(names) == pair).values(), default=math.inf)

    def gaps(self, within=0.0, wanted=lambda *names: True):
        """The least distance of each wanted pair that comes about this near; 0 or less if they intersect."""
        search = within + 0.02 * self.engine.size
        found = dict(self._to_crankcase()) | dict(self._to_bearings())
        for one, other in combinations(self.parts, 2):
            (start, end), (other_start, other_end) = one.span, other.span
            start, end = max(start, other_start) - within, min(end, other_end) + within
            if end - start > max(within, self.flat / 100) and wanted(one.name, other.name) and not _joined(one, other):
                slices = (part.between(start - self.flat, end + self.flat) for part in (one, other))
                found[one.name, other.name] = _least_gap(*slices, search)
        return {pair: gap for pair, gap in found.items() if gap < search and wanted(*pair)}

    def _to_crankcase(self):
        wall, crank = self.sizes.crankcase_radius, self.crank
        for part in self.parts:
            if part.name == "crank":
                part = part.between(crank.mains[0].start, max(crank.mains[-1].end, crank.pins[-1].end) - self.flat)
            if part.name.startswith("rod"):
                eye = max(abs(part.pose(angle)[0]) for angle in np.linspace(0, math.tau, 720))
                yield (part.name, "crankcase"), wall - eye - self._eye(part.cylinder)
            elif not part.cylinder and (away := abs(part.pose(0)[0])) < wall:
                reach = np.hypot(*part.mesh.to_mesh64().vert_properties[:, :2].T).max()
                yield (part.name, "crankcase"), wall - away - reach

    def _to_bearings(self):
        for number, (start, end) in enumerate(self.crank.bearings, 1):
            over = self.parts[0].between(start + self.flat, end - self.flat).mesh
            if not (
                over - self._bar(self._over_shoulder(max(main.diameter for main in self.crank.mains)), start, end)
            ).is_empty():
                yield ("crank", f"main bearing {number}"), 0.0

    def _over_shoulder(self, journal_diameter):
        """The radius of a bore that the journal's fillets and shoulders turn in."""
        return journal_diameter / 2 + self.crank.parameters["shoulder"] + 2 * self.flat

    def _meshed(self, solids):
        return Manifold.batch_boolean([_manifold(solid.copy(), self.flat) for solid in solids], OpType.Add)

    def _bar(self, radius, start, end):
        sides = 4 * math.ceil(math.pi / math.sqrt(8 * self.flat / radius) / 2)
        return Manifold.cylinder(end - start, radius, radius, sides).translate((0, 0, start))

    def _knuckles(self, master):
        """Where each lies from the crankpin's centre, and the radius of their eyes."""
        links = [c.knuckle for c in self.engine.cylinders if c.knuckle]
        places = [cmath.rect(k.radius, math.radians(k.angle)) for k in links if master is self._cylinder(k.master)]
        nearest = min((abs(a - b) for a, b in combinations(places, 2) if a != b), default=math.inf)
        return places, min(3 / 16 * self.sizes.big_end_diameter, 0.4 * nearest)

    def _cylinder(self, number):
        return self.engine.cylinders[number - 1]

    def _eye(self, cylinder):
        if cylinder.knuckle:
            return self._knuckles(self._cylinder(cylinder.knuckle.master))[1]
        places, eye = self._knuckles(cylinder)
        return max([self.sizes.big_end_diameter / 2, *(abs(place) + eye for place in places)])

    def _rod(self, number, cylinder):
        faces = cylinder.z - self.sizes.rod_thickness / 2, cylinder.z + self.sizes.rod_thickness / 2
        eye = self._eye(cylinder)
        end = self._bar(0.7 * eye if cylinder.knuckle else self.sizes.big_end_diameter / 6, *faces)
        mesh = Manifold.batch_hull([end, end.translate((cylinder.rod_length, 0, 0))]) + self._bar(eye, *faces)
        if not cylinder.knuckle:
            mesh -= self._bar(self._over_shoulder(self.crank.pin_diameter), faces[0] - 1, faces[1] + 1)

        def pose(angle):
            big_end, wrist = joints(self.engine, cylinder, angle)
            return big_end, cmath.phase(wrist - big_end)

        return Solid(f"rod {number}", mesh, pose, cylinder=cylinder)

    def _piston(self, number, cylinder):
        name, diameter = "piston", cylinder.bore
        if cylinder.crank_end_area:
            name, diameter = "crosshead", min(cylinder.bore, cylinder.stroke)
        mesh = self._bar(diameter / 2, -self.sizes.skirt, 0.4 * diameter).rotate((0, 90, 0))

        def pose(angle):
            return joints(self.engine, cylinder, angle)[1], math.radians(cylinder.bank)

        return Solid(f"{name} {number}", mesh.translate((0, 0, cylinder.z)), pose, cylinder=cylinder)


def _manifold(solid, flat):
    BRepMesh_IncrementalMesh(solid.wrapped, flat, False, 0.5)
    points, triangles = solid.tessellate(1e9)  # so coarse that it keeps the mesh just made
    mesh = trimesh.Trimesh([point.toTuple() for point in points], triangles)
    faces = mesh.faces[(mesh.faces != np.roll(mesh.faces, 1, axis=1)).all(axis=1)]
    found = Manifold(Mesh64(np.array(mesh.vertices), faces.astype(np.uint64)))
    assert math.isclose(found.volume(), solid.Volume(), rel_tol=0.05), found.status()
    return found


def _turning(axis, order, angle):
    return axis, order * angle


def _joined(one, other):
    """A piston and its rod; or rods in one plane, which are forked or hinged on each other unless both are links."""
    if not (one.cylinder and other.cylinder):
        return False
    both_rods = one.name.startswith("rod") and other.name.startswith("rod")
    both_links = one.cylinder.knuckle and other.cylinder.knuckle
    return one.cylinder is other.cylinder or (both_rods and one.cylinder.z == other.cylinder.z and not both_links)


def _least_gap(one, other, search):
    def gap(degrees):
        return one.mesh.min_gap(other.seen_from(one, degrees), search)

    step = STEP / max(one.speed, other.speed)
    angles = np.arange(0, 360, step)
    gaps = np.array([gap(angle) for angle in angles])
    dips = np.flatnonzero((gaps < np.roll(gaps, 1)) & (gaps <= np.roll(gaps, -1)))
    least = gaps.min()
    for angle in angles[sorted(dips, key=gaps.__getitem__)[:3]] if least else ():
        least = min(least, minimize_scalar(gap, bounds=(angle - step, angle + step), options={"xatol": 0.02}).fun)
    return least
