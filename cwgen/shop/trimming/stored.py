"""The file that keeps a kind of rotor's influence coefficients, so that the next one needs no trial weight."""

import os
from pathlib import Path
from typing import Annotated, Literal

import numpy as np
from pydantic import BaseModel, Field, ValidationError

from cwgen.dynamics.unbalance import Complexes, angle_of, polar
from cwgen.engine.limits import MAX_ENGINE_FILE_BYTES
from cwgen.engine.reading.text import read_text
from cwgen.errors import InputError
from cwgen.files import write_text
from cwgen.findings import Finding
from cwgen.shop.trimming.runs import MOST_PLANES, MOST_SENSORS


class StoredCoefficient(BaseModel, allow_inf_nan=False):
    size_per_g: Annotated[float, Field(ge=0, le=1e15)]
    angle_deg: float


class CoefficientFile(BaseModel):
    """Angles count the way that the weights' do, also where the instrument's phase does not."""

    format: Literal["cwgen influence coefficients 1"] = "cwgen influence coefficients 1"
    unit: str
    phase_reversed: bool
    sensors: Annotated[
        list[Annotated[list[StoredCoefficient], Field(min_length=1, max_length=MOST_PLANES)]],
        Field(min_length=1, max_length=MOST_SENSORS),
    ]  # each with a coefficient for each plane

    @classmethod
    def of(cls, coefficients: Complexes, unit: str, phase_reversed: bool) -> "CoefficientFile":
        rows = coefficients.tolist()
        sensors = [[StoredCoefficient(size_per_g=abs(c), angle_deg=angle_of(c)) for c in row] for row in rows]
        return cls(unit=unit, phase_reversed=phase_reversed, sensors=sensors)

    @classmethod
    def read(cls, path: Path) -> "CoefficientFile":
        try:
            stored = cls.model_validate_json(read_text(path, MAX_ENGINE_FILE_BYTES)[0])
        except ValidationError:
            stored = None
        if stored is None or len({len(planes) for planes in stored.sensors}) > 1:
            raise InputError(
                Finding(
                    "not-coefficients",
                    "{path} holds no influence coefficients",
                    "give a file that --save-coefficients wrote",
                    keys=["coefficients"],
                    path=path,
                )
            )
        return stored

    @property
    def coefficients(self) -> Complexes:
        return np.array([[polar(c.size_per_g, c.angle_deg) for c in planes] for planes in self.sensors])

    def write(self, path: Path) -> None:
        if path.suffix.lower() != ".json" or os.path.lexists(path):
            raise InputError(
                Finding(
                    "file-exists",
                    "{path}",
                    "give the name of a new file that ends in .json; nothing is overwritten",
                    keys=["save_coefficients"],
                    path=path,
                )
            )
        write_text(path, self.model_dump_json(indent=1) + "\n")
