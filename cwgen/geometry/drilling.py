"""How a shop drills a counterweight's rim, when it is told nothing else."""

from typing import NamedTuple


class RimPractice(NamedTuple):
    """Shares of the rim's width and radius."""

    bit_of_width: float
    bit_of_radius: float
    depth_of_radius: float

    def bit(self, width: float, radius: float) -> float:
        return min(self.bit_of_width * width, self.bit_of_radius * radius)


USUAL = RimPractice(0.55, 0.15, 0.3)
"""What `cwgen correct` plans with."""
CAUTIOUS = RimPractice(0.5, 0.14, 0.25)
"""What drill stock counts on. It is less in each figure, since real bits come in stock sizes and have points."""


def usual_wall(width: float, radius: float) -> float:
    return max(round(0.15 * min(width, 0.6 * radius), 1), 0.1)
