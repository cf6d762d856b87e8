"""The keys that say what something is made of."""

from typing import Any

from pydantic import model_validator

from cwgen.engine.materials import Material, material_named, material_of_density
from cwgen.engine.tables.base import FileTable, about
from cwgen.engine.tables.fields import Density, MaterialName, Stress
from cwgen.engine.units import names_material


class MaterialKeys(FileTable):
    density: Density | None = about(
        "its density, instead of `material`. The strength is then that of the family which is nearest"
    )
    material: MaterialName | None = about(
        "what it is made of, as a family such as `steel` or a grade such as `4340-qt`", "steel"
    )
    yield_strength: Stress | None = about("its yield strength, in MPa", "its material's")

    @model_validator(mode="before")
    @classmethod
    def _keep_the_grade(cls, keys: Any) -> Any:
        """A grade that stands for a density would otherwise be lost."""
        named = isinstance(keys, dict) and "material" not in keys and names_material(keys.get("density"))
        if named and named.is_grade:
            return {"material" if key == "density" else key: value for key, value in keys.items()}
        return keys

    @property
    def given_material(self) -> Material | None:
        """Without the table's yield_strength."""
        if self.material:
            return material_named(self.material)
        return material_of_density(self.density) if self.density else None
