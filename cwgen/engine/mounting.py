"""The block, its mounts and the points at which it is felt, as the other packages read them."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray


@dataclass(frozen=True)
class BlockSpec:
    mass: float | None
    inertia: tuple[float, ...] | None  # kg·mm², as `inertia_tensor` takes it
    centre: tuple[float, ...] | None


@dataclass(frozen=True)
class MountSpec:
    place: tuple[float, ...]  # x, y and z
    stiffness: tuple[float, ...]  # N/mm along each
    loss_factor: float | None


@dataclass(frozen=True)
class PointSpec:
    name: str
    place: tuple[float, ...]


def inertia_tensor(entries: Sequence[float]) -> NDArray[np.float64]:
    """From xx, yy and zz, which the tensor's own xy, xz and yz may follow."""
    xx, yy, zz, xy, xz, yz = (*entries, 0.0, 0.0, 0.0)[:6]
    return np.array([[xx, xy, xz], [xy, yy, yz], [xz, yz, zz]])
