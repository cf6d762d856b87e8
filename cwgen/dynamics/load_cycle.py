"""The one load cycle: gas and inertia on each main, big end and crankpin, and the torque along the crank."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from cwgen.dynamics.gas import cycle_angles, piston_forces
from cwgen.dynamics.kinematics import Motion, bore_directions, column, motion
from cwgen.dynamics.loads import BearingLoads
from cwgen.dynamics.rods import gas_thrusts, inertia_thrusts, on_crankpins
from cwgen.dynamics.unbalance import Complexes, Floats, lever_shares
from cwgen.engine.model import Engine


@dataclass(frozen=True, eq=False)
class CycleLoad:
    """A load at several places (rows) and crank angles (columns). The pressures are the same at every speed."""

    gas: Complexes
    inertia: Complexes  # at `speed`
    speed: float  # rpm

    def at(self, speed: float) -> Complexes:
        """F = F_gas + (n / speed)²·F_inertia, at n rpm."""
        return self.gas + (speed / self.speed) ** 2 * self.inertia

    def combined(self, shares: Complexes) -> "CycleLoad":
        """New rows, each the sum of these rows in its own `shares`."""
        return CycleLoad(shares @ self.gas, shares @ self.inertia, self.speed)


@dataclass(frozen=True, eq=False)
class LoadCycle:
    """The loads of an engine with cylinders over one working cycle, at steady speed. Each is found when first read.

    Forces are in N. Without [gas] their gas part is 0.
    """

    engine: Engine
    firing_angles: tuple[float, ...]
    main_inertia: BearingLoads  # with the counterweights on

    @cached_property
    def crank_angle_deg(self) -> Floats:
        return cycle_angles(self.engine)

    @cached_property
    def moving(self) -> Motion:
        return motion(self.engine.cylinders, self.crank_angle_deg)

    @cached_property
    def rod_z(self) -> Floats:
        return column(self.engine.cylinders, "z").ravel()

    @cached_property
    def main_z(self) -> Floats:
        return np.array([main.z_mm for main in self.main_inertia.mains])

    @cached_property
    def pins(self) -> CycleLoad:
        """Each cylinder's force on its crankpin, as vertical + i·horizontal."""
        cylinders, thrusts = self.engine.cylinders, self._thrusts
        gas, inertia = (on_crankpins(cylinders, self.moving, part) for part in (thrusts.gas, thrusts.inertia))
        return CycleLoad(gas, inertia, self.engine.speed)

    @cached_property
    def mains(self) -> CycleLoad:
        """Each main journal's force on the block, as vertical + i·horizontal. Each throw rests on its two mains."""
        return self.mains_with(self.main_inertia)

    def mains_with(self, inertia: BearingLoads) -> CycleLoad:
        """`mains`, for the `inertia` that other counterweights leave."""
        gas = lever_shares(self.rod_z, self.main_z) @ self.pins.gas
        return CycleLoad(gas, np.tile(inertia.load_N, round(self.engine.cycle_degrees / 360)), self.engine.speed)

    @cached_property
    def big_ends(self) -> CycleLoad:
        """Each pin's force on its rod, seen from the rod: toward its small end + i·across it.

        A master rod's carries its links too. A link rod's is that on the bush of its knuckle.
        """
        cylinders, moving = self.engine.cylinders, self.moving
        onto_rod = -(moving.rod_cosine + 1j * moving.rod_sine) / bore_directions(cylinders)
        gas, inertia = self._thrusts.gas * onto_rod, self._thrusts.inertia * onto_rod
        for row, cylinder in enumerate(cylinders):
            if cylinder.knuckle:
                master = cylinder.knuckle.master - 1
                gas[master] += self.pins.gas[row] * onto_rod[master]
                inertia[master] += self.pins.inertia[row] * onto_rod[master]
        return CycleLoad(gas, inertia, self.engine.speed)

    @cached_property
    def pins_from_crank(self) -> CycleLoad:
        """`pins`, seen from the turning crank, which stands as it does at crank angle 0."""
        back = np.exp(-1j * np.radians(self.crank_angle_deg))
        return CycleLoad(self.pins.gas * back, self.pins.inertia * back, self.engine.speed)

    @cached_property
    def torques(self) -> CycleLoad:
        """Each cylinder's torque on the crank in N·m. Positive torque drives."""
        arms, pins = 1e-3 * np.conj([[c.pin_centre] for c in self.engine.cylinders]), self.pins_from_crank
        return CycleLoad((arms * pins.gas).imag, (arms * pins.inertia).imag, self.engine.speed)

    def torque_along(self, z: Floats, taken_off_at: float) -> CycleLoad:
        """The torque in N·m that a rigid crank carries at each z toward the place where its power is taken off."""
        rods, places = self.rod_z, z[:, None]
        carried = (rods < places) & (places < taken_off_at) | (taken_off_at < places) & (places < rods)
        return self.torques.combined(carried.astype(float))

    @cached_property
    def _thrusts(self) -> CycleLoad:
        engine, moving = self.engine, self.moving
        gas = gas_thrusts(engine.cylinders, moving, piston_forces(engine, self.firing_angles, moving))
        return CycleLoad(gas, inertia_thrusts(engine, moving), engine.speed)
