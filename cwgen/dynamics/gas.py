"""The gas force on each piston over a cycle, from a trace or a simple model."""

import math

import numpy as np
from numpy.typing import NDArray

from cwgen.dynamics.kinematics import Motion, dead_centres
from cwgen.dynamics.unbalance import Floats
from cwgen.engine.model import Cylinder, Engine, Stage
from cwgen.engine.specs import GasSpec

_Flags = NDArray[np.bool_]

_AIR_MOTOR_CLEARANCE = 0.05  # dead volume, as a share of the swept volume
_N_PER_MM2 = 0.1  # one bar
_STEP = 0.5  # degrees


def cycle_angles(engine: Engine) -> Floats:
    return np.arange(0.0, engine.cycle_degrees, _STEP)


def piston_forces(
    engine: Engine, firing_angles: tuple[float, ...], moving: Motion, angles: Floats | None = None
) -> Floats:
    """Each piston's gas force toward the crank in N, for its motion at these `angles` or at `cycle_angles`.

    With the pressures p above and q below a piston of area A, whose rod of area a leaves for the crankcase:

        F = (p − p_crankcase)·A − (q − p_crankcase)·(A − a)

    Only a double-acting cylinder has the second term. Without [gas] the force is 0.
    """
    forces, angles = np.zeros(moving.position.shape), cycle_angles(engine) if angles is None else angles
    if not (gas := engine.gas):
        return forces
    for row, cylinder in enumerate(engine.cylinders):
        since_firing = (angles - firing_angles[row]) % engine.cycle_degrees
        above, below = _pressures(engine, gas, cylinder, since_firing, moving.position[row]) - gas.crankcase_pressure
        forces[row] = _N_PER_MM2 * (above * math.pi / 4 * cylinder.bore**2 - below * cylinder.crank_end_area)
    return forces


def compressor_pressure(stage: Stage, swept: Floats, drawing: _Flags) -> Floats:
    """Absolute pressure in bar, with this share of the stroke swept, on the stroke that draws gas in or the other.

    The ideal cycle with a clearance c: the trapped gas expands from the discharge pressure until the suction valve
    opens, and the full cylinder is compressed until the discharge valve does, both with p·Vⁿ constant.

        p = max(p_s, p_d·(c / (c + s))ⁿ)  while drawing,    p = min(p_d, p_s·((1 + c) / (c + s))ⁿ)  otherwise

    A liquid is at the one pressure or the other for the whole stroke.

    >>> isothermal = Stage(suction=1, discharge=8, clearance=0.1, index=1)
    >>> compressor_pressure(isothermal, np.array([0.1, 0.1]), np.array([True, False])).round(9).tolist()
    [4.0, 5.5]
    """
    if stage.is_liquid:
        return np.where(drawing, stage.suction, stage.discharge)
    volume = np.maximum(stage.clearance + swept, 1e-12)
    expanded = np.maximum(stage.suction, stage.discharge * (stage.clearance / volume) ** stage.index)
    compressed = np.minimum(stage.discharge, stage.suction * ((1 + stage.clearance) / volume) ** stage.index)
    return np.where(drawing, expanded, compressed)


def _pressures(engine: Engine, gas: GasSpec, cylinder: Cylinder, since_firing: Floats, position: Floats) -> Floats:
    """Above the piston and below it, in bar."""
    top, bottom, downstroke = dead_centres(cylinder)
    swept, descending = (top - position) / (top - bottom), since_firing < downstroke
    below = np.full(len(swept), gas.crankcase_pressure)
    if stage := cylinder.stage:
        above = compressor_pressure(stage, swept, descending)
        below = compressor_pressure(stage, 1 - swept, ~descending) if stage.double_acting else below
    elif engine.trace:
        above = np.interp(since_firing, engine.trace.angles, engine.trace.pressures, period=engine.cycle_degrees)
    elif gas.supply_pressure:
        above = np.where(descending, gas.supply_pressure * _air_expansion(gas, swept), gas.crankcase_pressure)
        if cylinder.crank_end_area:
            below = np.where(descending, below, gas.supply_pressure * _air_expansion(gas, 1 - swept))
    else:
        above = _otto(gas, swept, descending, since_firing >= engine.cycle_degrees - 360 + downstroke)
    return np.array([above, below])


def _air_expansion(gas: GasSpec, swept: Floats) -> Floats:
    """A steam or air engine takes its supply until `cutoff` of the stroke, and then expands it with p·Vⁿ constant."""
    return np.minimum((gas.cutoff + _AIR_MOTOR_CLEARANCE) / (swept + _AIR_MOTOR_CLEARANCE), 1) ** gas.polytropic_index


def _otto(gas: GasSpec, swept: Floats, expanding: _Flags, compressing: _Flags) -> Floats:
    """The ideal Otto cycle: compression from the intake pressure, a jump to the peak at the top, and expansion."""
    volume = 1 + (gas.compression_ratio - 1) * swept  # in clearance volumes
    compression = gas.intake_pressure * (gas.compression_ratio / volume) ** gas.polytropic_index
    idle = np.where(compressing, compression, gas.intake_pressure)
    return np.where(expanding, (gas.peak_pressure or 0.0) / volume**gas.polytropic_index, idle)
