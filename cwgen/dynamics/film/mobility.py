"""The mobility: how fast, and which way, a load drives a journal through its oil."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from cwgen.dynamics.film.reynolds import impedance
from cwgen.dynamics.unbalance import Complexes, Floats

THINNEST = 1e-3
"""The thinnest film that is followed, as a share of the radial clearance. It is far below any surface's roughness."""

_DEEPEST = float(np.arctanh(1 - THINNEST))
_ROWS, _HEADINGS, _COLUMNS = 32, 36, 96  # of eccentricity; solved for each; of attitude, to each side of the load


@dataclass(frozen=True, eq=False)
class Mobilities:
    """Booker's mobility M of several bearings, in de/dt = |F|·(c/R)² / (μ·L·D) · M, seen from the turning oil."""

    tables: Complexes  # one for each distinct L/D, flat, end to end
    starts: NDArray[np.intp]  # where each bearing's own begins

    @classmethod
    def of(cls, slenderness: Sequence[float] | Floats) -> "Mobilities":
        """For each bearing's L/D."""
        distinct, own = np.unique(np.round(slenderness, 6), return_inverse=True)
        tables = np.array([_table(ratio) for ratio in distinct.tolist()])
        return cls(tables.ravel(), own * tables[0].size)

    def keeping(self, bearings: NDArray[np.intp]) -> "Mobilities":
        return Mobilities(self.tables, self.starts[bearings])

    def at(self, depth: Floats, attitude: Floats) -> Complexes:
        """Outward + i·round, at the eccentricity tanh(`depth`) and `attitude` radians ahead of the load."""
        depth = np.minimum(depth, _DEEPEST)
        row = depth * ((_ROWS - 1 - 1e-9) / _DEEPEST)
        column = _COLUMNS + _spread(attitude, np.cosh(depth)) * (_COLUMNS - 1e-9)
        whole_row, whole_column = row.astype(np.intp), column.astype(np.intp)
        width, along = 2 * _COLUMNS + 1, column - whole_column
        corner = self.starts + whole_row * width + whole_column
        inner, outer = self.tables[corner], self.tables[corner + width]
        inner += along * (self.tables[corner + 1] - inner)
        outer += along * (self.tables[corner + (width + 1)] - outer)
        return (inner + (row - whole_row) * (outer - inner)) * _trend(depth, attitude)


@lru_cache(maxsize=32)
def _table(slenderness: float) -> Complexes:
    """M over its trend, for each depth (rows) and attitude (columns).

    Reynolds's equation gives the force for a motion. The table is its inverse, the motion for a force.
    """
    depths = np.linspace(0, _DEEPEST, _ROWS)[:, None]
    sharpness = np.cosh(depths)
    headings = np.pi / 2 + np.sinh(np.linspace(-1, 1, _HEADINGS) * np.arcsinh(np.pi / 2 * sharpness)) / sharpness
    eccentricities = np.broadcast_to(np.tanh(depths), headings.shape)
    forces = impedance(slenderness, eccentricities.ravel(), headings.ravel()).reshape(headings.shape)
    attitudes = np.abs(np.angle(forces))
    solved = np.exp(-1j * headings) / np.abs(forces) / _trend(depths, attitudes)
    columns = np.linspace(0, 1, _COLUMNS + 1)
    ahead = np.array([np.interp(columns, *row) for row in zip(_spread(attitudes, sharpness), solved, strict=True)])
    return np.hstack([ahead[:, :0:-1].conj(), ahead])


def _spread(attitude: Floats, sharpness: Floats) -> Floats:
    """From −1 to 1. Near the shell, all that matters happens within 1 / `sharpness` radians of the load."""
    return np.arcsinh(attitude * sharpness) / np.arcsinh(np.pi * sharpness)


def _trend(depth: Floats, attitude: Floats) -> Floats:
    """M spans many powers of ten, roughly as the square of the film under the load. The rest interpolates well."""
    return (1 - np.tanh(depth) * np.cos(attitude)) ** 2
