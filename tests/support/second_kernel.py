"""Weighing a STEP file with arris, a kernel that shares no code with OCCT."""

from collections.abc import Sequence
from pathlib import Path

import arris


def weighed(path: Path, densities: Sequence[float]) -> float:
    """In kg, with a density for each solid in the file's order. A solid that needs healing is an error."""
    model = arris.Model()
    solids = sorted(
        model.read_step(path.read_text(encoding="utf-8"), heal=False).solids, key=lambda solid: solid.file_id
    )
    mass = 0.0
    for solid, density in zip(solids, densities, strict=True):
        if solid.body is None:
            raise ValueError(f"arris refuses solid #{solid.file_id} of {path.name}: {solid.refusal}")
        mass += 1e-9 * density * model.mass_properties(solid.body).volume
    return mass
