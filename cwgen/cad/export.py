"""Writing solids to STEP, STL and GLB. The kernel reports no failure, so each file is checked afterwards."""

import errno
import tempfile
from collections.abc import Sequence
from pathlib import Path

import cadquery as cq
import numpy as np
from cadquery.occ_impl.assembly import toCAF
from OCP.BRepMesh import BRepMesh_IncrementalMesh
from OCP.IMeshTools import IMeshTools_MeshAlgoType, IMeshTools_Parameters
from OCP.Interface import Interface_Static
from OCP.Message import Message_ProgressRange
from OCP.RWGltf import RWGltf_CafWriter
from OCP.RWMesh import RWMesh_CoordinateSystem
from OCP.StlAPI import StlAPI_Writer
from OCP.TCollection import TCollection_AsciiString
from OCP.TColStd import TColStd_IndexedDataMapOfStringString
from OCP.XCAFDoc import XCAFDoc_DocumentTool

from cwgen.cad.kernel import Body, assembly, in_millimetres
from cwgen.dynamics.unbalance import Floats
from cwgen.files import safe_name

_SCHEMAS = {"ap214": "AP214IS", "ap242": "AP242DIS"}
_STL_FACET = np.dtype([("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("spare", "<u2")])


def write_step(path: Path, name: str, bodies: Sequence[Body], schema: str = "ap214") -> None:
    # Part names outside ASCII come out garbled.
    plain = safe_name(name.encode("ascii", "ignore").decode())
    Interface_Static.SetCVal_s("write.step.schema", _SCHEMAS[schema])
    try:
        with in_millimetres():
            assembly(plain, bodies).export(str(path), "STEP")
    finally:
        Interface_Static.SetCVal_s("write.step.schema", _SCHEMAS["ap214"])
    _require(path, path.is_file() and path.read_bytes().rstrip().endswith(b"END-ISO-10303-21;"))


def write_stl(
    path: Path, shapes: Sequence[cq.Shape], deflection: float, angle: float = 0.5, *, quick: bool = False
) -> None:
    """Binary, in mm, with no facet further than `deflection` mm from the true surface.

    The `quick` mesher gives as fine a mesh in half the time, but may leave a face out: its file must be checked.
    """
    meshed = cq.Compound.makeCompound([shape.copy() for shape in shapes])  # an earlier mesh would be reused
    settings = IMeshTools_Parameters()
    settings.Deflection, settings.Angle, settings.Relative, settings.InParallel = deflection, angle, False, True
    if quick:
        settings.MeshAlgo = IMeshTools_MeshAlgoType.IMeshTools_MeshAlgoType_Delabella
    BRepMesh_IncrementalMesh(meshed.wrapped, settings)
    writer = StlAPI_Writer()
    writer.ASCIIMode = False
    writer.Write(meshed.wrapped, str(path))
    count = np.fromfile(path, "<u4", count=1, offset=80) if path.is_file() and path.stat().st_size > 84 else np.zeros(0)
    _require(path, len(count) == 1 and path.stat().st_size == 84 + _STL_FACET.itemsize * int(count[0]))


def triangles(shape: cq.Shape, deflection: float, angle: float = 0.5) -> Floats:
    """The corners of each facet. Through a file, since reading them one by one from Python is ten times slower."""
    with tempfile.TemporaryDirectory() as folder:
        write_stl(path := Path(folder, "mesh.stl"), [shape], deflection, angle)
        return np.fromfile(path, _STL_FACET, offset=84)["corners"].astype(float)


def write_glb(path: Path, bodies: Sequence[Body], deflection: float) -> None:
    """In metres, as glTF requires, and with the engine's own axes."""
    copies = [Body(body.name, body.shape.copy(), body.density) for body in bodies]
    for body in copies:
        BRepMesh_IncrementalMesh(body.shape.wrapped, deflection, False, 0.5, True)
    _, document = toCAF(assembly("crankshaft", copies), True)
    XCAFDoc_DocumentTool.SetLengthUnit_s(document, 0.001)
    writer = RWGltf_CafWriter(TCollection_AsciiString(str(path)), True)
    writer.SetMergeFaces(True)
    writer.ChangeCoordinateSystemConverter().SetInputCoordinateSystem(
        RWMesh_CoordinateSystem.RWMesh_CoordinateSystem_Yup
    )
    done = writer.Perform(document, TColStd_IndexedDataMapOfStringString(), Message_ProgressRange())
    _require(path, done and path.is_file())


def _require(path: Path, complete: bool) -> None:
    if not complete:
        raise OSError(errno.EIO, f"{path.name} could not be written in full")
