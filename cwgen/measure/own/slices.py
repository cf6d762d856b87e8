"""Sections square to a crank's axis, cut from the facets of its bodies. They need no closed mesh."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray
from scipy.spatial import KDTree

from cwgen.dynamics.unbalance import Complexes, Floats
from cwgen.geometry.plane.edge_arrays import triangles
from cwgen.measure.frames import Frame
from cwgen.measure.model import Model

_BLUR = 1e-5  # of a mesh's largest coordinate, of which an STL keeps 7 digits


@dataclass(frozen=True, eq=False)
class Slice:
    """Short lines, each with the metal on its left."""

    start: Complexes
    end: Complexes
    bodies: NDArray[np.intp]  # the index of each line's body

    def of_body(self, body: int) -> "Slice":
        own = self.bodies == body
        return Slice(self.start[own], self.end[own], self.bodies[own])

    def turned(self, angle: float) -> "Slice":
        turn = np.exp(1j * angle)
        return Slice(self.start * turn, self.end * turn, self.bodies)

    @property
    def area(self) -> float:
        return float(triangles(self.start, self.end)[0].sum())

    @property
    def largest_body(self) -> int:
        return int(np.bincount(self.bodies, triangles(self.start, self.end)[0]).argmax())

    def moment(self, densities: Floats) -> complex:
        """∫ρ·p dA, with a density for each body."""
        return complex(triangles(self.start, self.end)[1] @ densities[self.bodies])

    def radii(self, angles: Floats, centre: complex = 0j) -> tuple[Floats, Floats]:
        """Along each ray from a centre: where it last enters metal (0 if it starts there), and where it last leaves."""
        back = np.exp(-1j * angles)[:, None]
        start, end = (self.start - centre) * back, (self.end - centre) * back
        leaves, enters = (start.imag <= 0) & (end.imag > 0), (start.imag > 0) & (end.imag <= 0)
        share = start.imag / np.where(leaves | enters, start.imag - end.imag, 1)
        along = start.real + share * (end - start).real
        return np.where(enters, along, 0).max(axis=1, initial=0), np.where(leaves, along, 0).max(axis=1, initial=0)

    def outer_loop(self) -> Complexes:
        """The corners of the loop that holds the most."""
        tree = KDTree(np.column_stack([self.start.real, self.start.imag]))
        following = np.ravel(tree.query(np.column_stack([self.end.real, self.end.imag]))[1]).tolist()
        unseen, loops = set(range(len(following))), []
        while unseen:
            loop = [unseen.pop()]
            while (index := following[loop[-1]]) in unseen:
                unseen.remove(index)
                loop.append(index)
            loops.append(self.start[loop])
        return max(loops, key=lambda corners: triangles(corners, np.roll(corners, -1))[0].sum())


@dataclass(frozen=True, eq=False)
class Slicer:
    across: Complexes  # n facets × 3 corners
    along: Floats
    bodies: NDArray[np.intp]
    exact_levels: Floats  # the z of the model's edges, which have more digits than its facets
    blur: float  # how far a mesh file's rounding may have moved a flat face, many times over; 0 for solids

    @classmethod
    def of(cls, model: Model, frame: Frame) -> "Slicer":
        meshes = [body.mesh for body in model.bodies]
        corners = np.concatenate([frame.seen(np.asarray(mesh.vertices))[mesh.faces] for mesh in meshes])
        bodies = np.repeat(np.arange(len(meshes)), [len(mesh.faces) for mesh in meshes])
        wires = np.concatenate([frame.seen(body.form.wires)[..., 2] for body in model.bodies])
        flat = wires[np.ptp(wires, axis=1) < 1e-6 * np.ptp(wires), 0]
        blur = 0.0 if model.bodies[0].shape else _BLUR * max(float(np.abs(mesh.vertices).max()) for mesh in meshes)
        return cls(corners[..., 0] + 1j * corners[..., 1], corners[..., 2], bodies, np.unique(flat), blur)

    @cached_property
    def span(self) -> tuple[float, float]:
        return self.snapped(float(self._low.min())), self.snapped(float(self._high.max()))

    def at(self, z: float) -> Slice:
        cut = (self._low <= z) & (self._high > z)
        across, along = self.across[cut], self.along[cut] - z
        onward, beyond = np.roll(across, -1, axis=1), np.roll(along, -1, axis=1)

        def crossing(side: NDArray[np.bool_]) -> Complexes:
            return across[side] + (onward - across)[side] * along[side] / (along - beyond)[side]

        start, end = crossing((along > 0) & (beyond <= 0)), crossing((along <= 0) & (beyond > 0))
        real = np.abs(end - start) > self._noise / 100
        return Slice(start[real], end[real], self.bodies[cut][real])

    def faces_between(self, start: float, end: float) -> list[float]:
        """The z of each flat face that is square to the axis, rising."""
        flat = (self._high - self._low < self._noise) & (self._high > start - self._noise)
        levels = np.sort(self._low[flat & (self._low < end + self._noise)])
        return [self.snapped(z) for z in levels[np.diff(levels, prepend=-math.inf) > 10 * self._noise].tolist()]

    def snapped(self, z: float, within: float | None = None) -> float:
        """The nearest z at which the model has an edge, if that is near enough."""
        nearest = min(self.exact_levels.tolist(), key=lambda level: abs(level - z), default=z)
        return nearest if abs(nearest - z) < (within or 10 * self._noise) else z

    @cached_property
    def _low(self) -> Floats:
        return self.along.min(axis=1)

    @cached_property
    def _high(self) -> Floats:
        return self.along.max(axis=1)

    @cached_property
    def _noise(self) -> float:
        return 2e-6 * float(np.ptp(self.along))


def gauss_points(start: float, end: float, count: int) -> tuple[Floats, Floats]:
    """Where to cut a stretch, most closely near its ends, and the length that each cut stands for."""
    nodes, weights = np.polynomial.legendre.leggauss(count)
    return start + (end - start) * (nodes + 1) / 2, (end - start) * weights / 2
