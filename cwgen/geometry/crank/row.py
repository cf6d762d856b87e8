"""The bare crankshaft with every dimension settled, and what is known of it besides its shape."""

from dataclasses import dataclass, field

from cwgen.geometry.crank.segments import Dimensions
from cwgen.records import Assumption


@dataclass(frozen=True, kw_only=True)
class Crank(Dimensions):
    style: str
    density: float
    rod_width: float
    assumed: tuple[Assumption, ...] = field(default=(), compare=False)
    warnings: tuple[str, ...] = field(default=(), compare=False)

    @property
    def mains(self) -> tuple[tuple[float, float], ...]:
        """Where each main bearing starts and ends. An overhung crank's one journal has one on each end third."""
        if not self.overhung:
            return self.journals
        start, end = self.journals[0]
        return (start, start + (end - start) / 3), (end - (end - start) / 3, end)

    @property
    def overlap(self) -> float:
        """How far pin and main journal overlap, seen along the axis; negative if they do not."""
        return (self.main_diameter + self.pin_diameter) / 2 - max(pin.radius for pin in self.pins)
