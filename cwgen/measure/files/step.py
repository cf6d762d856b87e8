"""Reading and measuring STEP and IGES files with the CAD kernel."""

import re
from collections.abc import Iterator
from pathlib import Path

import cadquery as cq
import numpy as np
from OCP.BRepGProp import BRepGProp
from OCP.GProp import GProp_GProps
from OCP.IFSelect import IFSelect_ReturnStatus
from OCP.IGESCAFControl import IGESCAFControl_Reader
from OCP.StepBasic import StepBasic_ConversionBasedUnitAndLengthUnit
from OCP.STEPCAFControl import STEPCAFControl_Reader
from OCP.STEPConstruct import STEPConstruct_UnitContext
from OCP.TCollection import TCollection_ExtendedString
from OCP.TColStd import TColStd_SequenceOfAsciiString
from OCP.TDataStd import TDataStd_Name
from OCP.TDF import TDF_Label, TDF_LabelSequence
from OCP.TDocStd import TDocStd_Document
from OCP.TopLoc import TopLoc_Location
from OCP.XCAFDoc import XCAFDoc_DocumentTool, XCAFDoc_ShapeTool

from cwgen.cad.kernel import in_millimetres
from cwgen.errors import InputError
from cwgen.findings import Finding, mm
from cwgen.measure.files.formats import IGES, UNITS_MM, unit_named
from cwgen.measure.properties import MassProperties

# What the kernel, or an exporter, writes where the user gave no name.
_NO_NAME = re.compile(r"|\d+|=>.*|NAUO\d+|SOLID|COMPOUND|SHELL|FACE|ASSEMBLY|Open CASCADE \w+ translator.*")


def read_step(path: Path) -> list[tuple[str, cq.Shape]]:
    """Each part with its name, in place and in mm."""
    return read_shapes(path, [])[0]


@in_millimetres()
def read_shapes(path: Path, findings: list[Finding]) -> tuple[list[tuple[str, cq.Shape]], float]:
    """The parts of a STEP or IGES file, and the mm in the unit that the file states."""
    iges = path.suffix.lower() in IGES
    reader = IGESCAFControl_Reader() if iges else STEPCAFControl_Reader()
    document, roots = TDocStd_Document(TCollection_ExtendedString("XmlOcaf")), TDF_LabelSequence()
    reader.SetNameMode(True)
    if reader.ReadFile(str(path)) != IFSelect_ReturnStatus.IFSelect_RetDone:
        raise InputError(
            Finding(
                "file-cut-short",
                "{path} is not a whole {kind} file: it may be cut short",
                "Export it again",
                path=path,
                kind="IGES" if iges else "STEP",
            )
        )
    if reader.Transfer(document):
        XCAFDoc_DocumentTool.ShapeTool_s(document.Main()).GetFreeShapes(roots)
    parts = [part for root in roots for part in _parts(root, TopLoc_Location(), "")]
    if not parts:
        raise InputError(
            Finding("no-shapes", "{path} holds no shapes", "Export it again, with the solid bodies selected", path=path)
        )
    return parts, reader.IGESModel().GlobalSection().UnitValue() if iges else _step_unit(reader, path, findings)


def measure_solid(shape: cq.Shape, density: float, exact: bool = True) -> MassProperties:
    properties = GProp_GProps()
    # The default is 0.2% off on NURBS faces. The bound is on the volume alone, and at 1e-9 the moments can lag.
    BRepGProp.VolumeProperties_s(shape.wrapped, properties, *([1e-13] if exact else []))
    tensor = properties.MatrixOfInertia()
    inertia = np.array([[tensor.Value(row, column) for column in (1, 2, 3)] for row in (1, 2, 3)])
    return MassProperties.of_volume(properties.Mass(), np.array(properties.CentreOfMass().Coord()), inertia, density)


def _step_unit(reader: STEPCAFControl_Reader, path: Path, findings: list[Finding]) -> float:
    lengths, angles, solid_angles = (TColStd_SequenceOfAsciiString() for _ in range(3))
    reader.Reader().FileUnits(lengths, angles, solid_angles)
    if not lengths.Length():
        return 1.0
    name = lengths.First().ToCString()
    if known := unit_named(name):
        return UNITS_MM[known]
    size = _defined_size(reader, name)
    findings.append(
        Finding(
            "unknown-unit",
            "{path} names its unit {name!r}, which is not known, and defines it as {size:g}",
            "Check the length below against the crank, and give --unit if it is wrong",
            keys=["--unit"],
            path=path.name,
            name=name,
            size=mm(size),
        )
    )
    return size


def _defined_size(reader: STEPCAFControl_Reader, name: str) -> float:
    """The mm that the file makes of a unit, which is what the kernel has scaled its shapes by."""
    model = reader.Reader().StepModel()
    for entity in map(model.Value, range(1, model.NbEntities() + 1)):
        if isinstance(entity, StepBasic_ConversionBasedUnitAndLengthUnit) and entity.Name().ToCString() == name:
            context = STEPConstruct_UnitContext()
            context.ComputeFactors(entity)
            return float(context.LengthFactor())
    return 1.0


def _parts(label: TDF_Label, place: TopLoc_Location, outer_name: str) -> Iterator[tuple[str, cq.Shape]]:
    """A part without a name takes that of its place in the assembly."""
    attribute = TDataStd_Name()
    named = label.IsAttribute(TDataStd_Name.GetID_s()) and label.FindAttribute(TDataStd_Name.GetID_s(), attribute)
    own = attribute.Get().ToExtString().strip() if named else ""
    name = outer_name if _NO_NAME.fullmatch(own) else own
    if XCAFDoc_ShapeTool.IsReference_s(label):
        target = TDF_Label()
        XCAFDoc_ShapeTool.GetReferredShape_s(label, target)
        yield from _parts(target, place.Multiplied(XCAFDoc_ShapeTool.GetLocation_s(label)), name)
    elif XCAFDoc_ShapeTool.IsAssembly_s(label):
        components = TDF_LabelSequence()
        XCAFDoc_ShapeTool.GetComponents_s(label, components)
        for component in components:
            yield from _parts(component, place, name)
    elif not (shape := XCAFDoc_ShapeTool.GetShape_s(label)).IsNull():
        yield name, cq.Shape.cast(shape.Moved(place))
