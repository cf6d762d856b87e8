"""The validated engine, in mm, kg, degrees and rpm."""

import cmath
import math
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import TYPE_CHECKING

from cwgen.engine.checks.guesses import standing_guesses
from cwgen.engine.linkage import Knuckle, Linkage, Travel, travel
from cwgen.engine.specs import Specified
from cwgen.engine.tables.crank import CrankTable
from cwgen.engine.tables.file import EngineFile
from cwgen.findings import Finding
from cwgen.records import Assumption

if TYPE_CHECKING:
    from cwgen.geometry.crank.measured import MeasuredCrank

DEFAULT_GRADE = 6.3
_OVERSPEED = 1.2


@dataclass(frozen=True)
class Stage:
    """What one cylinder of a compressor does to its gas. Pressures are absolute, in bar."""

    suction: float
    discharge: float
    clearance: float  # at each end, as a share of the volume swept there
    index: float  # polytropic
    double_acting: bool = False
    rod_diameter: float = 0.0  # of the piston rod
    is_liquid: bool = False  # then it is a pump's, and nothing is trapped

    @property
    def ratio(self) -> float:
        return self.discharge / self.suction

    @property
    def volumetric_efficiency(self) -> float:
        """The share of the stroke that is left for fresh gas once the trapped gas has expanded."""
        return 1 - self.clearance * (math.pow(self.ratio, 1 / self.index) - 1)


@dataclass(frozen=True)
class Cylinder:
    """One piston and rod, and the crankpin that drives them.

    `stroke` is the crank's. A link rod hangs on a `knuckle`, where its rotating mass rides; its `z`, `pin` and
    `stroke` are its master's, and its piston's own stroke is in `travel`.
    """

    z: float
    bank: float
    pin: float
    offset: float
    bore: float
    stroke: float
    rod_length: float
    reciprocating_mass: float
    rotating_mass: float
    rod_inertia_excess: float = 0.0  # kg·mm², over that of the rod's two end masses; negative for real rods
    throw: int = 0  # counted from the nose, from 0
    fires_at: float | None = None
    knuckle: Knuckle | None = None
    stage: Stage | None = None
    piston_rod_diameter: float | None = None  # None unless the piston is double acting

    @property
    def radius(self) -> float:
        return self.stroke / 2

    @cached_property
    def pin_centre(self) -> complex:
        """x + iy at crank angle 0."""
        return cmath.rect(self.radius, math.radians(self.pin))

    @property
    def linkage(self) -> Linkage | None:
        return Linkage(self.radius, self.rod_length, self.offset, self.knuckle) if self.knuckle else None

    @cached_property
    def travel(self) -> Travel:
        return travel(self.linkage) if self.linkage else Travel.on_crankpin(self.radius, self.rod_length, self.offset)

    @cached_property
    def tdc(self) -> float:
        """Crank angle of the true top dead centre."""
        return wrap(self.bank - self.pin + self.travel.top_at)

    @property
    def crank_end_area(self) -> float:
        """The piston's working area on the side of the crank, in mm²: 0 unless it is double acting."""
        rod = self.piston_rod_diameter
        return 0.0 if rod is None else math.pi / 4 * (self.bore**2 - rod**2)

    @property
    def intake_volume(self) -> float:
        """What a compressor's cylinder draws in each turn, in mm³."""
        swept = (math.pi / 4 * self.bore**2 + self.crank_end_area) * (self.travel.top - self.travel.bottom)
        return swept * self.stage.volumetric_efficiency if self.stage else 0.0

    def shares_pin_with(self, other: "Cylinder") -> bool:
        return abs(self.pin_centre - other.pin_centre) < 1e-6 * self.radius


@dataclass(frozen=True)
class PointMass:
    """Something that turns with the crank and is not drawn."""

    mass: float
    radius: float
    angle: float
    z: float
    stated_unbalance: float = 0.0  # kg·mm, given instead of a mass and a radius, which are then 0

    @property
    def unbalance(self) -> float:
        """In kg·mm; negative for a hole."""
        return self.mass * self.radius + self.stated_unbalance

    @property
    def reach(self) -> float:
        """Its radius, or else that of a steel counterweight of usual proportions that would cancel it."""
        return self.radius or math.pow(abs(self.unbalance) / 1e-6, 0.25)


@dataclass(frozen=True)
class PressureTrace:
    """Absolute cylinder pressure over one cycle, against crank angle after the firing top dead centre."""

    angles: tuple[float, ...]
    pressures: tuple[float, ...]


@dataclass(frozen=True)
class Engine(Specified):
    """An engine, as `load_engine` returns it."""

    name: str
    speed: float
    cylinders: tuple[Cylinder, ...]
    masses: tuple[PointMass, ...]
    file: EngineFile
    trace: PressureTrace | None = None
    assumed: tuple[Assumption, ...] = ()
    findings: tuple[Finding, ...] = ()
    measured_crank: "MeasuredCrank | None" = field(default=None, compare=False, repr=False)  # once crank.model is read
    first_order_only: bool = False  # the file gives no rod length, and its rods are taken as endless

    @property
    def warnings(self) -> tuple[str, ...]:
        return tuple(map(str, self.findings))

    @property
    def omega(self) -> float:
        """Crank speed in rad/s."""
        return self.speed * math.pi / 30

    @property
    def max_speed(self) -> float:
        """The highest speed in rpm that the crank must stand."""
        return self.file.engine.max_speed or _OVERSPEED * self.speed

    @property
    def max_speed_is_given(self) -> bool:
        return self.file.engine.max_speed is not None

    @property
    def balance_grade(self) -> float:
        """G of ISO 21940-11, in mm/s."""
        return self.file.engine.balance_grade or DEFAULT_GRADE

    @property
    def balance_grade_is_given(self) -> bool:
        return self.file.engine.balance_grade is not None

    @property
    def grade_speed(self) -> float:
        """The highest speed in service, at which the grade holds: `max_speed` if it is given."""
        return self.file.engine.max_speed or self.speed

    @property
    def speed_fluctuation(self) -> float | None:
        return self.file.engine.speed_fluctuation

    @property
    def firing_order(self) -> tuple[int, ...] | None:
        """As it is given."""
        return self.file.engine.firing_order

    @property
    def bearings(self) -> tuple[float, ...] | None:
        """The z of each main bearing, as it is given for an engine with no crank."""
        return self.file.engine.bearings

    @property
    def guessed(self) -> tuple[str, ...]:
        """The keys that still have the figures that `import` guessed."""
        return tuple(dict.fromkeys(guess.key for guess in standing_guesses(self.file)))

    @property
    def imported_from(self) -> str | None:
        """The name of the CAD file that it was measured from."""
        return self.file.imported.model if self.file.imported else None

    def with_usual_crank(self) -> "Engine":
        """As if its file had an empty [crank], and no mains of its own."""
        file = self.file.model_copy(update={"crank": CrankTable(), "main": ()})
        return replace(self, file=file, measured_crank=None)

    @property
    def is_compressor(self) -> bool:
        return any(cylinder.stage for cylinder in self.cylinders)

    @property
    def cycle_degrees(self) -> float:
        return 180.0 * self.file.engine.cycle

    @cached_property
    def ends(self) -> tuple[float, float]:
        """z of the end cylinders, or of a rotor's end masses."""
        places = [c.z for c in self.cylinders] or [m.z for m in self.masses]
        return min(places), max(places)

    @property
    def reference_z(self) -> float:
        given = self.file.engine.reference_z
        return sum(self.ends) / 2 if given is None else given

    @cached_property
    def throws(self) -> list[list[Cylinder]]:
        """The cylinders between each two main bearings, from the nose."""
        throws: dict[int, list[Cylinder]] = {}
        for cylinder in sorted(self.cylinders, key=lambda c: c.z):
            throws.setdefault(cylinder.throw, []).append(cylinder)
        return list(throws.values())

    @property
    def throw_centres(self) -> list[float]:
        return [(throw[0].z + throw[-1].z) / 2 for throw in self.throws]

    @cached_property
    def size(self) -> float:
        """A length that is typical of the engine: its stroke, or a rotor's diameter."""
        return max([c.stroke for c in self.cylinders] or [2 * m.reach for m in self.masses]) or 1.0

    @cached_property
    def reference_unbalance(self) -> float:
        """One cylinder's mass × crank radius in kg·mm: the yardstick for what counts as balanced."""
        cylinders = [(c.reciprocating_mass + c.rotating_mass) * c.radius for c in self.cylinders]
        return max(cylinders, default=0.0) or max((abs(m.unbalance) for m in self.masses), default=0.0)


def wrap(degrees: float, period: float = 360.0) -> float:
    """The angle in [0, period), with rounding error just below the period taken as 0."""
    return round(degrees % period, 9) % period


def signed(degrees: float) -> float:
    """The angle in (−180, 180]."""
    return 180 - wrap(180 - degrees)
