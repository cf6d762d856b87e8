"""The proof of a build: its files, read back from disk and measured, against what they should be."""

from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from cwgen.dynamics.grades import BalanceLimit
from cwgen.dynamics.unbalance import Floats, Unbalances
from cwgen.findings import Phrase, Quantity
from cwgen.geometry.weights.counterweight import Counterweight
from cwgen.measure.properties import MassProperties, PlaneUnbalance
from cwgen.records import NOT_JSON, Record

RESIDUAL = 1e-5  # of one cylinder's mass × crank radius, in either plane
MESH_MASS = 5e-4
MESH_CENTROID_MM = 0.01
CLOSED_FORM = 1e-5  # of the mass, and of the part's radius for centroids
_NOTHING = Unbalances.total([])


@dataclass(frozen=True)
class Check(Record):
    name: str
    value: float
    limit: float
    unit: str
    passed: bool
    of_mesh: bool = field(default=False, metadata=NOT_JSON)  # so that a finer mesh may pass it

    @classmethod
    def of(cls, name: str, value: float, limit: float, unit: str, *, of_mesh: bool = False) -> "Check":
        return cls(name, float(value), limit, unit, bool(value <= limit), of_mesh)

    @property
    def failure(self) -> Phrase:
        value, limit = Quantity(self.value, self.unit), Quantity(self.limit, self.unit)
        return Phrase("{name} is {value:.3g}, over the limit of {limit:.3g}", name=self.name, value=value, limit=limit)


@dataclass(frozen=True, eq=False)
class ClosedForm(Record):
    mass_kg: float
    centroid_mm: Floats
    polar_inertia_kg_mm2: float


@dataclass(frozen=True, eq=False)
class WeightProof(Record):
    number: int
    closed_form_mass_kg: float
    mass_kg: float
    closed_form_centroid_mm: Floats
    centroid_mm: Floats


@dataclass(frozen=True, eq=False)
class Proof(Record):
    """Of the crank or of one balance shaft."""

    part: str
    passed: bool
    closed_form: ClosedForm
    kernel: MassProperties
    mesh: MassProperties
    counterweights: tuple[WeightProof, ...]
    residual: tuple[PlaneUnbalance, ...]  # of the STEP, with the bobweights on
    mesh_residual: tuple[PlaneUnbalance, ...]
    quality_mm_s: float
    grade: float | None  # the finest of ISO 21940-11 that it meets
    checks: tuple[Check, ...]
    beyond: str  # what the design leaves on purpose, if anything: the residual is beyond it


@dataclass(frozen=True, eq=False)
class Target:
    """What one part's files must show."""

    part: str
    step: Path
    stls: dict[Path, list[str]]  # the bodies in each, all of one density
    densities: dict[str, float]  # of each body that the STEP must hold
    closed_form: ClosedForm
    counterweights: tuple[Counterweight, ...]
    bobweights: Unbalances  # what is not drawn, and must cancel the part's own unbalance
    planes: tuple[float, float]
    reference: float  # kg·mm
    radius: float
    rpm: float  # at which the grade holds
    intended: str = ""  # why the design keeps an unbalance, which `bobweights` then takes off
    limit: BalanceLimit | None = None  # for a crank that was drilled or turned, which is never exact
    vagueness: float = 0.0  # of the radius: how exactly a user's model says where its own faces are
    unmeant: Unbalances = _NOTHING  # the part of what the design keeps that counts against its grade
    static_only: bool = False


def mesh_checks(kernel: MassProperties, mesh: MassProperties) -> list[Check]:
    return [
        Check.of(
            "trimesh against kernel, mass",
            100 * abs(mesh.mass_kg / kernel.mass_kg - 1),
            100 * MESH_MASS,
            "%",
            of_mesh=True,
        ),
        Check.of(
            "trimesh against kernel, centroid",
            distance(mesh.centroid_mm, kernel.centroid_mm),
            MESH_CENTROID_MM,
            "mm",
            of_mesh=True,
        ),
    ]


def distance(one: Floats, other: Floats) -> float:
    return float(np.linalg.norm(one - other))
