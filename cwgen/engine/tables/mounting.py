"""[block], [[mount]] and [[point]]: the whole engine as a body, what holds it, and where it is felt."""

from dataclasses import replace
from typing import Annotated

from cwgen.engine import units
from cwgen.engine.tables.base import FileTable, about
from cwgen.engine.tables.fields import Fraction, Position, Positions, Text, figure, figures


class BlockTable(FileTable):
    """The whole engine as one rigid body, with all that is bolted rigidly to it."""

    mass: Annotated[float, figure(replace(units.MASS, low=1e-3))] | None = about(
        "its mass", "estimated from the swept volume"
    )
    inertia: Annotated[tuple[float, ...], figures(replace(units.INERTIA, low=-units.INERTIA.high))] | None = about(
        "its inertia about its centre of mass: xx, yy and zz. The tensor's own xy, xz and yz may follow, where xy is "
        "−Σ m·x·y",
        "estimated from its mass and size",
    )
    centre: Positions | None = about("the x, y and z of its centre of mass", "estimated from the layout")


class MountTable(FileTable):
    """A rubber mount between the block and the frame. With none, the block is taken as free."""

    x: Position | None = about("its height above the crank's axis", "required")
    y: Position | None = about("how far it lies to the side", "required")
    z: Position | None = about("its place along the crank", "required")
    stiffness: Annotated[tuple[float, ...], figures(units.STIFFNESS)] | None = about(
        "its dynamic stiffness in N/mm along x, y and z; or one figure for all three", "required"
    )
    loss_factor: Fraction | None = about("its damping, which is twice the damping ratio at resonance", "0.1")

    @property
    def along_axes(self) -> tuple[float, ...]:
        given = self.stiffness or (0.0,)
        return given if len(given) == 3 else (given[0], given[0], given[0])


class PointTable(FileTable):
    """A place that moves with the block, at which the vibration is wanted."""

    name: Text | None = about("what to call it, such as `handlebar`", "its number")
    x: Position | None = about("its height above the crank's axis", "required")
    y: Position | None = about("how far it lies to the side", "required")
    z: Position | None = about("its place along the crank", "required")
