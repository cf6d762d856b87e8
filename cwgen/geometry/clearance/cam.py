"""The circle to which a cam-cut weight is turned: the pistons' path, as the turning web sees it.

A piston is lowest when the pin points away from it. So the rim has least room opposite the pin, and more toward
either end. With a rod of length L, a throw r and a skirt s, the free space there is very nearly a circle whose
centre lies r − r²/L toward the pin, and whose radius is L − s − r²/L.
"""

import math

import numpy as np

from cwgen.dynamics.kinematics import rod_centres
from cwgen.dynamics.unbalance import Complexes, Floats, polar
from cwgen.geometry.clearance.drawn import shadow
from cwgen.geometry.clearance.surroundings import Surroundings
from cwgen.geometry.crank.segments import Web
from cwgen.geometry.sector import step_below
from cwgen.geometry.weights.shapes import Cam

_TURN = np.arange(720) / 2
_MISSED = 1e-4  # of the throw: the most by which a piston comes nearer between two of those crank angles
_FINEST, _COARSEST = 0.01, 0.02  # steps: in mm, and as a share of the throw
_CENTRES = np.linspace(0, 1, 21)  # as shares of the throw
_RIM = np.radians(np.linspace(0, 75, 16))  # from opposite the pin to the end of a wide weight


def cam_for(around: Surroundings, web: Web, width: float, most: float, round_to: float | None) -> Cam | None:
    """The circle that keeps the margin from every piston, and leaves a weight within `most` the most unbalance.

    None if no piston limits a weight of this width. Its figures are rounded, unless that would waste much room.
    """
    start, end, throw = web.z - width / 2, web.z + width / 2, web.profile.throw
    step = round_to if round_to and round_to <= _COARSEST * throw else _FINEST
    offsets = np.array([step_below(share * throw, step) for share in _CENTRES.tolist()])
    radii = np.full(len(offsets), math.inf)
    _, wrists = rod_centres(around.cylinders, _TURN)
    for number, (cylinder, path) in enumerate(zip(around.cylinders, wrists, strict=True), 1):
        if underside := _underside(around, number, start, end):
            to_bore = polar(1, -cylinder.bank)
            centres = offsets[:, None] * np.exp(1j * np.radians(web.angle + _TURN)) * to_bore
            radii = np.minimum(radii, _distances(centres - path * to_bore, *underside).min(axis=1))
    radii = (np.floor((radii - around.margin - _MISSED * throw) / step) * step).round(10)
    if radii[0] >= most:
        return None
    across = np.maximum(radii[:, None] ** 2 - (offsets[:, None] * np.sin(_RIM)) ** 2, 0)
    rims = np.clip(np.sqrt(across) - offsets[:, None] * np.cos(_RIM), 0, most)
    best = int((rims**3 @ np.cos(_RIM)).argmax())
    return Cam(float(offsets[best]), float(radii[best]))


def _underside(around: Surroundings, number: int, start: float, end: float) -> tuple[float, float] | None:
    """A piston's depth below its wrist pin over the weight, and half its width there; None if it is beside it."""
    if around.is_drawn("piston", number):
        (edges,) = (shadow(part, start, end) for part in around.drawn if (part.kind, part.number) == ("piston", number))
        return (-float(edges.real.min()), float(np.abs(edges.imag).max())) if len(edges) else None
    cylinder = around.cylinders[number - 1]
    radius, off_axis = around.piston_radius(cylinder), max(start - cylinder.z, cylinder.z - end, 0.0)
    if off_axis - radius >= around.margin:
        return None
    return around.skirt, math.sqrt(max(radius**2 - max(off_axis - around.margin, 0.0) ** 2, 0.0))


def _distances(from_wrist: Complexes, skirt: float, half_width: float) -> Floats:
    """To a piston that stands along +x, from `skirt` below its wrist pin upward."""
    return np.hypot(np.maximum(-skirt - from_wrist.real, 0), np.maximum(np.abs(from_wrist.imag) - half_width, 0))
