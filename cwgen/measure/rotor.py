"""A measured crank as a balancing machine sees it: on its axis, with its bobweights, and with its tolerance."""

from dataclasses import dataclass
from functools import cached_property

from cwgen.dynamics.grades import Allowance, BalanceLimit
from cwgen.dynamics.unbalance import Unbalances
from cwgen.engine.model import Engine
from cwgen.measure.frames import Frame
from cwgen.measure.model import Model
from cwgen.measure.properties import MassProperties, PlaneUnbalance, in_two_planes

_CANCELLED = 0.05  # of one pin's unbalance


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

    @property
    def passed(self) -> bool | None:
        return self.limit.is_met_by(self.unbalances) if self.limit else None
