"""A journal's path from Reynolds's equation on a grid, solved afresh at each instant. SI units throughout.

It shares nothing with cwgen: no mobility, no table, no turning frame, and no assumed shape across the bearing.
"""

import numpy as np
from scipy import sparse
from scipy.integrate import solve_ivp
from scipy.sparse.linalg import splu

ROUND, ACROSS = 120, 4  # nodes; those across run from the middle to just inside one edge
SIMPSON = np.array([1, 4, 2, 4]) / 3


class GridFilm:
    def __init__(self, diameter, width, clearance, viscosity):
        self.radius, self.gap, self.viscosity = diameter / 2, clearance / 2, viscosity
        self.arc, self.pitch = np.pi * diameter / ROUND, width / 2 / ACROSS
        self.normals = np.repeat(np.exp(2j * np.pi * np.arange(ROUND) / ROUND), ACROSS)
        self.areas = 2 * self.arc * self.pitch * np.tile(SIMPSON, ROUND)
        self.full = np.ones(ROUND * ACROSS, bool)

    def velocity(self, centre, load, speeds):
        """That at which the film carries this load. `speeds` is the sum of the journal's and the shell's, in rad/s.

        −∇·(h³ / 12μ · ∇p) = −speeds / 2 · ∂h/∂θ − ∂h/∂t wherever p > 0, with h = c − centre·n.
        """
        flow, normals = self._flow(centre), self.normals
        sources = np.column_stack([speeds / 2 * (centre * (1j * normals).conj()).real, normals.real, normals.imag])
        for _ in range(ROUND):
            if not 0.1 < self.full.mean() < 0.9:
                self.full = (normals * load.conjugate()).real > 0
            pressures = np.zeros(sources.shape)
            pressures[self.full] = splu(flow[self.full][:, self.full].tocsc()).solve(sources[self.full])
            wedge, *squeezes = (self.areas * normals) @ pressures
            moving = np.linalg.solve([np.real(squeezes), np.imag(squeezes)], [(load - wedge).real, (load - wedge).imag])
            pressure, source = pressures @ (1, *moving), sources @ (1, *moving)
            before, self.full = self.full, np.where(self.full, pressure > 0, source > flow @ pressure)
            if (before == self.full).all():
                break
        return complex(*moving)

    def path(self, times, load, speeds, start):
        """The centre at these times, for a `load(t)` on the shell and its `speeds(t)`."""

        def rate(time, place):
            centre = self.gap * place[0] * min(1, 0.99 / max(abs(place[0]), 1e-9))  # a trial step may overshoot
            return [self.velocity(centre, load(time), speeds(time)) / self.gap]

        options = {"t_eval": times, "rtol": 1e-4, "atol": 1e-4, "max_step": np.ptp(times) / 200}
        return self.gap * solve_ivp(rate, times[[0, -1]], [start / self.gap], "RK23", **options).y[0]

    def _flow(self, centre):
        def conductance(turn, length):
            film = self.gap - (centre * (self.normals * np.exp(1j * turn)).conj()).real
            return film**3 / (12 * self.viscosity * length**2)

        ahead, behind = (conductance(sign * np.pi / ROUND, self.arc) for sign in (1, -1))
        side, node = conductance(0, self.pitch), np.arange(ROUND * ACROSS)
        row = node % ACROSS
        columns = node, node + ACROSS, node - ACROSS, node + 1, node + np.where(row, -1, 1)  # mirrored at the middle
        entries = ahead + behind + 2 * side, -ahead, -behind, np.where(row < ACROSS - 1, -side, 0), -side
        return sparse.csr_array((np.concatenate(entries), (np.tile(node, 5), np.concatenate(columns) % len(node))))
