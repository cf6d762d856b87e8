"""What is asked of a body's form, whether its file holds exact faces or facets."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Self

from cwgen.dynamics.unbalance import Floats
from cwgen.findings import Finding
from cwgen.measure.properties import MassProperties
from cwgen.measure.rounds import Round

if TYPE_CHECKING:
    import cadquery as cq
    import trimesh


class Form(ABC):
    """In mm and in the file's coordinates. Each answer is worked out when first asked for: an engine's block is
    looked at, but never measured."""

    shape: "cq.Shape | None" = None  # None for a mesh file
    overlap_noise: float  # the share of a body by which two that only touch may seem to overlap

    @property
    @abstractmethod
    def properties(self) -> MassProperties:
        """At a density of 1 kg/m³."""

    @property
    def rough(self) -> MassProperties:
        """The same to within a percent, for telling bodies apart."""
        return self.properties

    @property
    @abstractmethod
    def mesh(self) -> "trimesh.Trimesh": ...

    @property
    @abstractmethod
    def wires(self) -> Floats:
        """Its edges as straight pieces: n × 2 ends × 3."""

    @property
    def points(self) -> Floats:
        return self.wires.reshape(-1, 3)

    @abstractmethod
    def directions(self) -> list[tuple[Floats, float]]:
        """Unit vectors along which its round faces may run, each with the area that speaks for it."""

    @abstractmethod
    def rounds(self, axes: Floats, body: int) -> list[Round]:
        """Its round faces along the third of `axes`, marked as those of this `body`."""

    @abstractmethod
    def doubts(self, name: str) -> list[Finding]:
        """Warnings about its mass. Raises InputError if it has none that could be trusted."""

    @abstractmethod
    def shared_with(self, others: Sequence[Self]) -> list[MassProperties] | None:
        """The pieces of it that lie inside any of the others too; None if that cannot be found."""


@dataclass(frozen=True, eq=False)
class NamedForm:
    """A body as its file has it."""

    name: str
    form: Form
