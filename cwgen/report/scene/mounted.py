"""The engine moving on its mounts, enlarged until the eye can see it."""

import math
from typing import TYPE_CHECKING

import numpy as np

from cwgen.design.design import Design
from cwgen.report.scene.designed import design_scene
from cwgen.report.scene.shapes import Json

if TYPE_CHECKING:
    from cwgen.verdict.mounts.study import BlockVibration

_SWING = 0.04  # of the scene's size: how far the corner that moves most is drawn to move
_MOST_ENLARGED = 10_000  # beyond this, rounding error would be shown as motion
_COLOURS = {"mount": "#3ecf8e", "point": "#d58cff"}


def mounted_scene(design: Design, vibration: "BlockVibration") -> Json:
    scene, motion = design_scene(design), vibration.motion()
    places = {"mount": [m.place_mm for m in vibration.mounts], "point": [p.place_mm for p in vibration.points]}
    hull = np.array([*scene["hull"], *places["mount"], *places["point"]], float)
    size, turn = float(np.ptp(hull, axis=0).max()), np.radians(motion.turn_deg)
    moved = motion.shift_mm[:, None] + np.cross(turn[:, None], hull - motion.centre_mm)
    times = _round_factor(_SWING * size / max(float(np.linalg.norm(moved, axis=2).max()), 1e-12))
    spots = [{"at": list(map(float, at)), "colour": _COLOURS[kind]} for kind, own in places.items() for at in own]
    legend = [(f"{kind}s", _COLOURS[kind]) for kind, own in places.items() if own]
    return scene | {
        "arrows": [],
        "hull": hull.tolist(),
        "legend": [(f"motion at {vibration.speed_rpm:.0f} rpm, enlarged {times:,} times", "#ffffff"), *legend],
        "motion": {
            "cycle": design.train.engine.cycle_degrees,
            "centre": list(map(float, motion.centre_mm)),
            "shifts": (times * motion.shift_mm).round(3).tolist(),
            "turns": (times * turn).round(5).tolist(),
            "spots": spots,
            "spot_radius": 0.018 * size,
        },
    }


def _round_factor(factor: float) -> int:
    """1, 2 or 5 times a power of ten.

    >>> [_round_factor(factor) for factor in (0.3, 7.0, 260.0, 1e9)]
    [1, 5, 200, 10000]
    """
    factor = min(max(factor, 1), _MOST_ENLARGED)
    power = 10 ** math.floor(math.log10(factor))
    return max(digit * power for digit in (1, 2, 5) if digit * power <= factor)
