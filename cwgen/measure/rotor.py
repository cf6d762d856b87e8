"""A measured crank as a balancing machine sees it: on its axis, with its bobweights, and with its tolerance."""

import math
import shlex
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from cwgen.dynamics.grades import Allowance, BalanceLimit
from cwgen.dynamics.unbalance import Unbalances
from cwgen.engine.model import Engine
from cwgen.engine.units import KG_PER_MM3
from cwgen.findings import Finding, Quantity
from cwgen.measure.frames import Frame
from cwgen.measure.model import Model
from cwgen.measure.properties import MassProperties, PlaneUnbalance, in_two_planes

_CANCELLED = 0.05  # of one pin's unbalance
_CORRECTABLE = 0.3  # of a bobweight: what slugs in a crank's weights can make up, at the most


@dataclass(frozen=True, eq=False)
class Rotor:
    """To judge a corrected solid as its original was judged, replace the `model`."""

    model: Model
    frame: Frame
    bobweights: Unbalances  # the engine's bobweights, and whatever else turns with the crank and is not drawn
    planes: tuple[float, float]
    allowance: Allowance
    limit: BalanceLimit | None
    rpm: float | None
    engine: Engine | None  # with its cylinders on the model's pins

    @cached_property
    def seen(self) -> MassProperties:
        """The model's own, in the frame."""
        return self.model.properties.in_frame(self.frame.origin, self.frame.axes)

    @property
    def unbalances(self) -> Unbalances:
        return self.seen.unbalances() + self.bobweights

    @property
    def residual(self) -> tuple[PlaneUnbalance, ...]:
        return in_two_planes(self.unbalances, self.planes)

    @property
    def lacks_bobweights(self) -> bool:
        """Whether it has none, though like masses on its pins would not cancel as they do in an inline four."""
        if self.engine or not (pins := self.frame.pins):
            return False
        on_pins = Unbalances.at([(pin.start + pin.end) / 2 for pin in pins], [pin.centre for pin in pins])
        return max(map(abs, on_pins.in_planes(*self.planes))) > _CANCELLED * abs(pins[0].centre)

    @cached_property
    def missing_bobweight(self) -> float | None:
        """The mass on each pin that its weights fail to carry, in kg, if that is more than a shop could correct."""
        if self.passed or not (pins := self.frame.pins):
            return None
        on_pins = Unbalances.at([pin.middle for pin in pins], [pin.centre for pin in pins])
        unit, left = (np.array(these.in_planes(*self.planes)) for these in (on_pins, self.unbalances))
        if self.frame.overhung:  # its one web cannot cancel a couple
            unit, left = unit.sum(keepdims=True), left.sum(keepdims=True)
        if np.abs(unit).max() < _CANCELLED * abs(pins[0].centre):
            return None
        mass = float(np.vdot(unit, left).real / np.vdot(unit, unit).real)
        # Without an engine, a pin's own mass is the yardstick: any rod and piston only add to what is missing.
        pin_mass = math.pi * pins[0].radius ** 2 * pins[0].length * self.model.bodies[0].density * KG_PER_MM3
        cylinders = self.engine.cylinders if self.engine else ()
        bobweight = sum(c.rotating_mass + c.reciprocating_mass / 2 for c in cylinders) / len(pins)
        explains = np.linalg.norm(left - mass * unit) < 0.5 * np.linalg.norm(left)
        return mass if explains and mass > _CORRECTABLE * (bobweight or pin_mass) else None

    @property
    def passed(self) -> bool | None:
        return self.limit.is_met_by(self.unbalances) if self.limit else None


def bobweight_doubts(rotor: Rotor) -> Iterator[Finding]:
    """Why its unbalance may be no case for the drill."""
    if rotor.missing_bobweight:
        yield _needs_counterweights(rotor, rotor.missing_bobweight)
    elif rotor.lacks_bobweights and rotor.passed is False:
        yield Finding(
            "needs-bobweights",
            "a crank with these pins is meant to be out of balance until its bobweights are on",
            "Give --engine before you cut any metal",
            keys=["engine"],
        )


def _needs_counterweights(rotor: Rotor, missing: float) -> Finding:
    if rotor.engine:
        remedy = "`cwgen build ENGINE --on {model}` puts them on it"
    else:
        remedy = "Describe its engine with `cwgen import {model}`, and put them on it with `cwgen build --on`"
    return Finding(
        "needs-counterweights",
        "this crank needs counterweights: it is heavy toward its pins, as by {missing:.3g} on each{without}",
        remedy,
        keys=["on"],
        missing=Quantity(missing, "kg"),
        without="" if rotor.engine else ", even without rods and pistons",
        model=shlex.quote(str(rotor.model.path)),
    )
