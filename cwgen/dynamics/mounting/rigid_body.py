"""A rigid body on springs, in SI units.

Its six coordinates are the shift of a chosen origin along x, y and z, and its small turns about those axes. Loads are
the force and the moment about that origin, in the same order.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from cwgen.dynamics.unbalance import Complexes, Floats

_ROUNDING = 1e-10  # of the highest ω²: a mode below it is a way in which nothing holds the body


@dataclass(frozen=True, eq=False)
class SprungBody:
    mass: float
    inertia: Floats  # the tensor about its centre of mass
    centre: Floats
    springs: Floats  # a row of x, y and z for each
    stiffness: Complexes  # likewise, each k·(1 + i·loss factor)

    @cached_property
    def mass_matrix(self) -> Floats:
        to_centre, matrix = carried_to(self.centre), np.zeros((6, 6))
        matrix[3:, 3:] = self.inertia
        return matrix + self.mass * to_centre.T @ to_centre

    @cached_property
    def spring_rates(self) -> Complexes:
        """For each spring, the 3 × 6 matrix from the coordinates to the force that it passes on."""
        carriers = np.array([carried_to(place) for place in self.springs]).reshape(-1, 3, 6)
        return self.stiffness[:, :, None] * carriers

    @cached_property
    def stiffness_matrix(self) -> Complexes:
        terms = (carried_to(place).T @ rate for place, rate in zip(self.springs, self.spring_rates, strict=True))
        return sum(terms, np.zeros((6, 6), complex))

    @cached_property
    def modes(self) -> tuple[Floats, Floats]:
        """The undamped ω in rad/s, rising, and the shapes (columns), each of unit modal mass."""
        scaling = np.linalg.inv(np.linalg.cholesky(self.mass_matrix))
        squares, shapes = np.linalg.eigh(scaling @ self.stiffness_matrix.real @ scaling.T)
        return np.sqrt(np.where(squares > _ROUNDING * squares[-1], squares, 0)), scaling.T @ shapes

    def energy_shares(self, shape: Floats) -> Floats:
        """How a mode's kinetic energy divides among the shifts of the centre of mass and the turns about it."""
        shift, turn = carried_to(self.centre) @ shape, shape[3:]
        energies = np.concatenate([self.mass * shift**2, np.diag(self.inertia) * turn**2])
        return energies / energies.sum()

    def response(self, omegas: Floats, loads: Complexes) -> Complexes:
        """The steady amplitudes q, from (K − ω²·M)·q = F, for each frequency ω and its six loads F (last axis).

        >>> body = SprungBody(2.0, np.eye(3), np.zeros(3), np.zeros((1, 3)), np.full((1, 3), 800 + 0j))
        >>> round(float(body.response(np.array(10.0), np.eye(6)[0])[0].real), 6)  # 1 / (800 − 2 × 10²)
        0.001667
        """
        dynamic = self.stiffness_matrix - omegas[..., None, None] ** 2 * self.mass_matrix
        return np.linalg.solve(dynamic, loads[..., None])[..., 0]


def carried_to(place: Floats) -> Floats:
    """The 3 × 6 matrix from the coordinates to the shift of the body at this place."""
    x, y, z = place
    return np.array([[1, 0, 0, 0, z, -y], [0, 1, 0, -z, 0, x], [0, 0, 1, y, -x, 0]])
