"""The CAD kernel, set up on import, with guards against its silent failures."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass

import cadquery as cq
from OCP.Interface import Interface_Static
from OCP.Message import Message
from OCP.ShapeAnalysis import ShapeAnalysis_ShapeTolerance
from OCP.Standard import Standard_Failure
from OCP.STEPControl import STEPControl_Controller

from cwgen.cad.names import colour, label
from cwgen.errors import DesignError
from cwgen.findings import Finding

Message.DefaultMessenger_s().ChangePrinters().Clear()  # they print on standard output, which would corrupt --json
STEPControl_Controller.Init_s()


@dataclass(frozen=True)
class Body:
    name: str
    shape: cq.Shape
    density: float


@contextmanager
def in_millimetres() -> Iterator[None]:
    """For reading or writing a file. The kernel's unit belongs to the process, and the program may have changed it."""
    before = {setting: Interface_Static.CVal_s(setting) for setting in ("xstep.cascade.unit", "write.step.unit")}
    for setting in before:
        Interface_Static.SetCVal_s(setting, "MM")
    try:
        yield
    finally:
        for setting, unit in before.items():
            Interface_Static.SetCVal_s(setting, unit)


def assembly(name: str, bodies: Sequence[Body]) -> cq.Assembly:
    parts = cq.Assembly(name=name)
    for body in bodies:
        rgb = (channel / 255 for channel in bytes.fromhex(colour(body.name)[1:]))
        parts.add(body.shape, name=label(body.name, body.density), color=cq.Color(*rgb))
    return parts


def workplane(bodies: Sequence[Body]) -> cq.Workplane:
    shapes = [body.shape for body in bodies]
    return cq.Workplane(obj=shapes[0] if len(shapes) == 1 else cq.Compound.makeCompound(shapes))


def looseness(shape: cq.Shape) -> float:
    """The furthest that its faces may lie from their edges, in mm."""
    return float(ShapeAnalysis_ShapeTolerance().Tolerance(shape.wrapped, 1))


def sound(shape: cq.Shape, name: str) -> cq.Shape:
    """The one valid solid that a shape must be: booleans fail without a word."""
    solids = shape.Solids()
    if len(solids) != 1 or not solids[0].isValid():
        fault = "an invalid solid" if len(solids) == 1 else f"{len(solids)} solids"
        raise DesignError(
            Finding(
                "unsound-solid",
                "drawing {name} gave {fault}",
                "Change a dimension slightly, or leave out a detail",
                name=name,
                fault=fault,
            )
        )
    return solids[0]


def is_kernel_failure(error: Exception) -> bool:
    return isinstance(error, ValueError | Standard_Failure) or type(error).__module__.startswith("OCP")


@contextmanager
def kernel_failures(what: str) -> Iterator[None]:
    try:
        yield
    except Exception as error:
        if not is_kernel_failure(error):
            raise
        raise DesignError(
            Finding(
                "kernel-failed",
                "the CAD kernel could not draw {what} ({error})",
                "Change a dimension slightly",
                what=what,
                error=str(error),
            )
        ) from error
