"""The gaps between the crank's webs and weights and the parts that the user's assembly holds."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from cwgen.dynamics.unbalance import Floats
from cwgen.engine.model import Cylinder, wrap
from cwgen.geometry.clearance.approach import ACCURACY, Approach
from cwgen.geometry.clearance.drawn import (
    DrawnPart,
    nearest_to_axis,
    shadow,
    shadow_points,
    side_play,
    turn_from_bottom,
)
from cwgen.geometry.clearance.gaps import Gap
from cwgen.geometry.clearance.movers import Lines, Spinner
from cwgen.geometry.clearance.surroundings import Surroundings

_STEPS = 72  # of the first look at a revolution


def drawn_gaps(rotors: Sequence[Spinner], around: Surroundings) -> Iterator[Gap]:
    """For each web and weight, the least to each kind of part, and for a weight its side play as well.

    A web is known by its largest section, which a chamfer or a taper may not fill, so its gaps are estimates.
    """
    for rotor in rotors:
        if not (rotor.weight or rotor.kind == "web"):
            continue
        for kind in ("piston", "rod", "crankcase"):
            parts = [part for part in around.drawn if part.kind == kind]
            gaps = [_across(rotor, part, around.cylinders) for part in parts if len(shadow(part, *rotor.span))]
            if rotor.weight:
                gaps += [_beside(rotor, part, around.cylinders) for part in parts]
            running, beside = ([gap for gap in gaps if gap.is_side_play == side] for side in (False, True))
            for group in (running, [gap for gap in beside if gap.clearance_mm < rotor.reach / 10]):
                if group:
                    yield min(group, key=lambda gap: gap.clearance_mm)


def _gap(rotor: Spinner, part: DrawnPart, distance: float, angle: float) -> Gap:
    kinds = rotor.kind, part.kind
    return Gap(rotor.weight, part.name, distance, angle, not rotor.weight, rotor.name, kinds, is_drawn=True)


def _across(rotor: Spinner, part: DrawnPart, cylinders: tuple[Cylinder, ...]) -> Gap:
    """A fixed part is passed by the rotor's furthest point."""
    if not part.number:
        return _gap(rotor, part, nearest_to_axis(part, cylinders, *rotor.span) - rotor.reach, 0.0)
    found, step = _nearest(rotor, part, cylinders, turn_from_bottom(cylinders[part.number - 1], _STEPS)), 360 / _STEPS
    finer = _nearest(rotor, part, cylinders, found.crank_angle + step * np.linspace(-1, 1, 41))
    return _gap(rotor, part, *(finer if finer.distance < found.distance - ACCURACY / 10 else found))


def _nearest(rotor: Spinner, part: DrawnPart, cylinders: tuple[Cylinder, ...], angles: Floats) -> Approach:
    origins, ways = part.poses(cylinders, angles)
    points = origins[:, None] + ways[:, None] * shadow_points(part, *rotor.span)
    distances = rotor.distance(Lines(points, -math.inf, math.inf), angles[:, None]).min(axis=1)
    return Approach(float(distances.min()), wrap(float(angles[distances.argmin()])))


def _beside(rotor: Spinner, part: DrawnPart, cylinders: tuple[Cylinder, ...]) -> Gap:
    start, end = rotor.span
    is_near = part.z.min() < end + rotor.reach / 10 and part.z.max() > start - rotor.reach / 10
    play = side_play(part, cylinders, start, end, rotor.reach) if is_near else math.inf
    return replace(_gap(rotor, part, play, 0.0), is_side_play=True)
