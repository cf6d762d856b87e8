"""The materials that a key may name."""

from cwgen.engine.densities import DENSITIES
from cwgen.engine.tables.base import FileTable
from cwgen.engine.tables.fields import Density, Material, Stress

MATERIALS = DENSITIES
STEEL = MATERIALS["steel"]
STOCK_DIAMETERS = tuple(map(float, (3, 4, 5, 6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 30, 35, 40, 50, 60, 80, 100)))


class MaterialKeys(FileTable):
    density: Density | None = None
    material: Material | None = None
    yield_strength: Stress | None = None

    @property
    def given_density(self) -> float | None:
        return MATERIALS[self.material] if self.material else self.density
