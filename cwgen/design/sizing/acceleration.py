"""How hard the crank speeds up and slows down within a cycle, which drags its weights sideways."""

import math

from cwgen.design.mass_elastic import KG_M2, usual_wheel
from cwgen.dynamics.firing import firing
from cwgen.dynamics.torque import torque
from cwgen.engine.model import Engine

_LEAST_SHARE = 0.05  # a speed that swings by 5% twice in a turn


def sideways_share(engine: Engine) -> float:
    """α/ω² at the highest speed: the sideways force on a weight over its centrifugal force.

    The flywheel alone is taken to resist the torque's swing about its mean.
    """
    turning, squared = torque(engine, firing(engine).angles_deg), (engine.max_speed / engine.speed) ** 2
    swing = abs(turning.gas_Nm - turning.mean_Nm + squared * turning.inertia_Nm).max()
    wheel = KG_M2 * (engine.torsion.flywheel_inertia or usual_wheel("flywheel_inertia", engine.size))
    return max(float(swing) / wheel / (engine.max_speed * math.pi / 30) ** 2, _LEAST_SHARE)
