"""The torque that gives a screw its preload."""

import math

from cwgen.geometry.weights.bolting import ScrewSize
from cwgen.geometry.weights.shapes import CLEARANCE_FIT

LEAST_FRICTION = 0.10  # of oiled steel. With more, a screw gets less than its preload, which the verdict allows for


def tightening_torque(size: ScrewSize, preload: float) -> float:
    """In N·m, for a preload F in N: the work of the pitch P, and the friction μ on the flanks and under the head.

        T = F·(P/2π + μ·d₂/(2·cos 30°) + μ·D/2)

    Here d₂ is the pitch diameter, and D the mean diameter of the head's bearing face.
    """
    pitch_diameter = size.diameter - 0.6495 * size.pitch
    under_head = (size.head_diameter + CLEARANCE_FIT * size.diameter) / 2
    flanks = pitch_diameter / math.cos(math.radians(30))
    return 1e-3 * preload * (size.pitch / math.tau + LEAST_FRICTION * (flanks + under_head) / 2)
