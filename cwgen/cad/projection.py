"""What is seen of solids from one direction, with the hidden lines removed, and what a plane cuts of them."""

from collections import defaultdict
from collections.abc import Sequence

import cadquery as cq
import numpy as np
from OCP.BRep import BRep_Tool
from OCP.BRepMesh import BRepMesh_IncrementalMesh
from OCP.gp import gp_Ax2, gp_Dir, gp_Pnt
from OCP.HLRAlgo import HLRAlgo_Projector
from OCP.HLRBRep import HLRBRep_PolyAlgo, HLRBRep_PolyHLRToShape
from OCP.TopAbs import TopAbs_VERTEX
from OCP.TopExp import TopExp_Explorer
from OCP.TopoDS import TopoDS, TopoDS_Shape

from cwgen.cad.kernel import Body, kernel_failures
from cwgen.dynamics.unbalance import Complexes
from cwgen.geometry.views import CuttingPlane, Section, Seen, Views

_SAG = 2e-4  # of the height or width: how far a line may lie from the curve that it stands for
_TURN = 0.2  # radians from one facet to the next, at most; at 0.3 the kernel garbles the mouths of oil holes
_CURVE = np.linspace(0, 1, 17)[:-1].tolist()  # the places at which a curved edge of a section is taken
_ASIDE = 1e-3  # mm: a plane right through the axis would run along the seams of faces, which the kernel finds hard


def views_of(bodies: Sequence[Body], planes: Sequence[CuttingPlane] = ()) -> Views:
    """Each with the engine's vertical upward, and a section for each plane.

    The views are taken from a mesh. The kernel's exact method is many times slower where screws sit in their holes,
    and gives an ellipse as 15 points.
    """
    with kernel_failures("the drawing's views"):
        shape = cq.Compound.makeCompound([body.shape.copy() for body in bodies])
        box = shape.BoundingBox()
        size = max(box.xlen, box.ylen)
        sections = {plane: _section(list(shape), plane, 2 * size) for plane in planes}
        BRepMesh_IncrementalMesh(shape.wrapped, _SAG * size, False, _TURN, False)
        hider = HLRBRep_PolyAlgo(shape.wrapped)
        return Views(
            side=_seen(hider, toward_eye=(0, 1, 0), right=(0, 0, 1)),
            from_nose=_seen(hider, toward_eye=(0, 0, -1), right=(0, 1, 0)),
            from_rear=_seen(hider, toward_eye=(0, 0, 1), right=(0, -1, 0)),
            sections=sections,
        )


def _seen(hider: HLRBRep_PolyAlgo, toward_eye: tuple[int, int, int], right: tuple[int, int, int]) -> Seen:
    found = HLRBRep_PolyHLRToShape()
    hider.Projector(HLRAlgo_Projector(gp_Ax2(gp_Pnt(), gp_Dir(*toward_eye), gp_Dir(*right))))
    hider.Update()
    found.Update(hider)
    return Seen(_lines(found.VCompound(), found.OutLineVCompound()), _lines(found.Rg1LineVCompound()))


def _lines(*compounds: TopoDS_Shape) -> list[Complexes]:
    """Their segments, each only once, and joined end to end where they meet."""
    points = []
    for compound in compounds:
        vertices = TopExp_Explorer(compound, TopAbs_VERTEX)
        while vertices.More():
            points.append(complex(*BRep_Tool.Pnt_s(TopoDS.Vertex(vertices.Current())).Coord()[:2]))
            vertices.Next()
    neighbours = defaultdict[complex, dict[complex, None]](dict)
    for one, other in np.reshape(points, (-1, 2)).round(5).tolist():
        if one != other:
            neighbours[one][other] = neighbours[other][one] = None
    lines = []
    for start in sorted(neighbours, key=lambda point: len(neighbours[point]) == 2):  # ends first
        while neighbours[start]:
            line = [start]
            while neighbours[line[-1]]:
                line.append(neighbours[line[-1]].popitem()[0])
                del neighbours[line[-1]][line[-2]]
            lines.append(_without_straight_corners(np.array(line)))
    return lines


def _without_straight_corners(line: Complexes) -> Complexes:
    """A circle that is seen on edge comes as many short segments."""
    runs = np.diff(line)
    return line[np.concatenate([[True], np.abs(np.angle(runs[1:] / runs[:-1])) > 1e-4, [True]])]


def _section(solids: Sequence[cq.Shape], plane: CuttingPlane, reach: float) -> Section:
    corners = []
    for z, height in ((plane.start, -reach), (plane.end, -reach), (plane.end, reach), (plane.start, reach)):
        place = plane.through + complex(height, _ASIDE) * plane.up
        corners.append((place.real, place.imag, z))
    knife = cq.Face.makeFromWires(cq.Wire.makePolygon(corners, close=True))
    cuts = (solid.intersect(knife).Faces() for solid in solids)
    return [[_loop(wire, plane) for face in faces for wire in face.Wires()] for faces in cuts if faces]


def _loop(wire: cq.Wire, plane: CuttingPlane) -> Complexes:
    """Its edges come in no order, so each next one is that with an end nearest to where the last one stopped."""
    left = []
    for edge in wire.Edges():
        places = edge.positions([0.0, 1.0] if edge.geomType() == "LINE" else [*_CURVE, 1.0])
        left.append([complex(place.z, plane.height(complex(place.x, place.y))) for place in places])
    loop = left.pop()
    while left:
        _, index, end = min((abs(edge[end] - loop[-1]), n, end) for n, edge in enumerate(left) for end in (0, -1))
        points = left.pop(index)
        loop += points[1:] if end == 0 else points[-2::-1]
    return np.array(loop)
