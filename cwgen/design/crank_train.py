"""The crank train before counterweights: everything that moves, as unbalances."""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np

from cwgen.dynamics.firing import Firing, firing
from cwgen.dynamics.instant import Instant, instant
from cwgen.dynamics.kinematics import piston_unbalances, rotating_unbalances
from cwgen.dynamics.shaking import Yardstick
from cwgen.dynamics.unbalance import Floats, Unbalances
from cwgen.engine.model import Engine
from cwgen.errors import with_warnings
from cwgen.geometry.crank.mass import crank_mass
from cwgen.geometry.crank.row import Crank
from cwgen.geometry.crank.settle import settle_crank
from cwgen.geometry.mass import MassMoments


@dataclass(frozen=True, eq=False)
class CrankTrain:
    engine: Engine
    crank: Crank | None
    bare: MassMoments  # the crank's own solid; nothing without [crank]
    rotating: Unbalances  # big ends, [[mass]] entries and that solid
    pistons: Unbalances

    @classmethod
    def of(cls, engine: Engine) -> "CrankTrain":
        crank: Crank | None
        if engine.model_name:
            assert engine.measured_crank, "cwgen.models_first measures the model"
            crank, bare = engine.measured_crank, engine.measured_crank.masses
        else:
            with with_warnings(engine.findings):
                crank = settle_crank(engine)
            bare = crank_mass(crank) if crank else MassMoments.total([])
        return cls(
            engine, crank, bare, rotating_unbalances(engine) + bare.rotating(), piston_unbalances(engine.cylinders)
        )

    @property
    def can_cancel_couple(self) -> bool:
        return self.crank is None or self.crank.can_cancel_couple

    @cached_property
    def firing(self) -> Firing | None:
        return firing(self.engine) if self.engine.cylinders else None

    def at_angle(self, angle: float | str, turning: Unbalances) -> Instant:
        return instant(self.engine, turning, self.firing.angles_deg if self.firing else (), angle)

    def to_cancel(self, balance_factor: float) -> Unbalances:
        """What the counterweights are there for."""
        return self.rotating + self.pistons.of_order(1) * (2 * balance_factor)

    @cached_property
    def piston_yardstick(self) -> Yardstick:
        """From cylinder 1's reciprocating mass."""
        if not self.engine.cylinders:
            return self.rotating_yardstick
        first = self.engine.cylinders[0]
        return Yardstick.of(self.engine, first.reciprocating_mass, first.radius)

    @property
    def rotating_yardstick(self) -> Yardstick:
        """From the first throw's rotating mass, with its own pins and webs reduced to the crank radius."""
        engine = self.engine
        if not engine.cylinders:
            return Yardstick.of(engine, 0.0, engine.size / 2)
        throw = engine.throws[0]
        mass = sum(cylinder.rotating_mass for cylinder in throw)
        if self.crank:
            second_main = rear.z if (rear := self.crank.throws[0].rear) else np.inf
            mass += abs(sum(vector for z, vector in self.bare.unbalances if z < second_main)) / throw[0].radius
        return Yardstick.of(engine, float(mass), throw[0].radius)

    @property
    def mains(self) -> Floats | None:
        """z of the main bearings: the drawn journals, else those given, else midway between the throws."""
        if self.crank:
            return np.mean(self.crank.bearings, axis=1)
        if given := self.engine.bearings:
            return np.sort(given)
        if not (throws := self.engine.throws):
            return None
        between = [(before[-1].z + after[0].z) / 2 for before, after in pairwise(throws)]
        overhang = between[0] - throws[0][-1].z if between else self.engine.size / 2
        return np.array([throws[0][0].z - overhang, *between, throws[-1][-1].z + overhang])
