"""Carrying out a plan on the exact solids, with the CAD kernel."""

from collections.abc import Sequence
from dataclasses import replace

import cadquery as cq
import numpy as np

from cwgen.cad.kernel import Body, kernel_failures
from cwgen.dynamics.unbalance import Complexes
from cwgen.errors import DesignError
from cwgen.files import safe_name
from cwgen.findings import Finding
from cwgen.measure.files.step import measure_solid
from cwgen.measure.frames import Frame
from cwgen.measure.model import Model
from cwgen.measure.properties import MassProperties
from cwgen.shop.cutting.cuts import Cut, Tool, as_planned

# The kernel fails on faces that are coaxial to within rounding but not exactly, and copes once they plainly are not.
_TILTS = (0.0, 1e-3, -3e-3)  # degrees


def machined(model: Model, frame: Frame, cuts: Sequence[Cut]) -> tuple[list[Body], Complexes]:
    """The corrected bodies, and the ΣU and Σz·U that they are measured to have gained."""
    bodies, slugs, gain = list[Body](), list[tuple[cq.Shape, float]](), np.zeros(2, complex)
    for index, body in enumerate(model.bodies):
        assert body.shape is not None, "a mesh is cut without the kernel"
        drawn = Body(_plain(body.name, index + 1), body.shape, body.density)
        if own := [cut for cut in cuts if cut.rim.body == index]:
            added = [(_solid(tool, frame), density) for tool, density in filter(None, (cut.filling for cut in own))]
            drawn, change = _cut(drawn, own, added, frame)
            slugs, gain = slugs + added, gain + change
        bodies.append(drawn)
    return bodies + [Body(f"slug {n} (added)", *slug) for n, slug in enumerate(slugs, len(bodies))], gain


def _cut(
    body: Body, cuts: Sequence[Cut], slugs: Sequence[tuple[cq.Shape, float]], frame: Frame
) -> tuple[Body, Complexes]:
    """Booleans fail without a word, so the result is checked, and the cuts made again if it is wrong."""
    old_mass, old = _measured([(body.shape, body.density)], frame)
    for tilt in _TILTS:
        with kernel_failures(f"the corrections in {body.name}"):
            shape = body.shape.cut(*(_solid(cut.tool, frame, tilt) for cut in cuts))
        if _is_sound(shape, body.shape):
            mass, moments = _measured([(shape, body.density), *slugs], frame)
            if as_planned(cuts, mass - old_mass):
                return replace(body, shape=shape if shape.Solids()[1:] else shape.Solids()[0]), moments - old
    raise DesignError(
        Finding(
            "kernel-failed",
            "the CAD kernel could not make the planned cuts in {body}, so they cannot be proved",
            "Try another --bit or --method, or heal the model in your CAD",
            keys=["bit", "method"],
            body=body.name,
        )
    )


def _is_sound(after: cq.Shape, before: cq.Shape) -> bool:
    """Nothing cut loose, no cavity sealed, and valid unless it came invalid."""
    whole = len(after.Solids()) == len(before.Solids()) and len(after.Shells()) <= len(before.Shells())
    return whole and (after.isValid() or not before.isValid())


def _solid(tool: Tool, frame: Frame, tilt: float = 0.0) -> cq.Shape:
    profile = cq.Wire.makePolygon([(radius, 0, along) for radius, along in tool.profile], close=True)
    solid = cq.Solid.revolve(cq.Face.makeFromWires(profile), 360, (0, 0, 0), (0, 0, 1))
    if tilt:
        solid = solid.rotate(middle := solid.Center(), middle + cq.Vector(1, 2, 0), tilt)
    x, _, z = (tuple(axis) for axis in frame.axes.tolist())
    in_file = cq.Location(cq.Plane(tuple(frame.origin.tolist()), x, z))
    return solid.moved(in_file * cq.Location(cq.Plane(tool.origin, tool.sideways, tool.axis)))


def _measured(solids: Sequence[tuple[cq.Shape, float]], frame: Frame) -> tuple[float, Complexes]:
    seen = MassProperties.total([measure_solid(*solid) for solid in solids]).in_frame(frame.origin, frame.axes)
    return seen.mass_kg, seen.moments


def _plain(name: str, number: int) -> str:
    """STEP garbles a name outside ASCII."""
    return name if name.isascii() else f"{safe_name(name.encode('ascii', 'ignore').decode())} {number}"
