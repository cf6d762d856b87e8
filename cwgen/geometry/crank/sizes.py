"""The keys of [crank] and [[main]], each with its value settled."""

from dataclasses import dataclass
from typing import NamedTuple

from cwgen.geometry.crank.segments import Shoulder

PRESSED_BOSS = 0.8  # of the pin's diameter


@dataclass(frozen=True, kw_only=True)
class CrankSizes:
    """In mm. A detail whose size is 0 is left out, and so is a nose or a flange that the crank does not have."""

    main_diameter: float
    pin_diameter: float
    web_width: float
    end_main_width: float
    nose_diameter: float
    nose_length: float
    flange_diameter: float
    flange_width: float
    shoulder: float
    shoulder_height: float
    fillet: float
    taper: float
    pin_bore: float
    oil_hole: float
    keyway_width: float
    keyway_depth: float
    keyway_length: float
    bolt_holes: int
    bolt_diameter: float
    bolt_circle: float
    min_wall: float
    rod_width: float
    end_fillet: float
    interference: float  # 0 unless the crank is pressed
    pin_bore_slant: float  # in degrees

    @property
    def raised_shoulder(self) -> Shoulder:
        return Shoulder(self.shoulder, self.shoulder_height, self.fillet)

    @property
    def pin_boss(self) -> float:
        """The radius of a web round its pin. A pressed pin needs a ring that is thick enough to grip it."""
        return max(self.boss(self.pin_diameter), PRESSED_BOSS * self.pin_diameter if self.interference else 0.0)

    def boss(self, diameter: float) -> float:
        """The radius of a web round a journal of this diameter."""
        return diameter / 2 + self.shoulder + self.shoulder_height


class PinPlace(NamedTuple):
    """Where the rods put a pin."""

    start: float
    end: float
    throw: float
    angle: float
    rods: tuple[float, ...]
