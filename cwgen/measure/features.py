"""What was found in a model, as the user is told it."""

from dataclasses import dataclass

from cwgen.dynamics.unbalance import angle_of
from cwgen.measure.frames import Frame
from cwgen.measure.model import ModelBody
from cwgen.records import Record


@dataclass(frozen=True)
class MainJournal(Record):
    z_mm: float  # of its middle
    diameter_mm: float
    length_mm: float


@dataclass(frozen=True)
class Crankpin(Record):
    z_mm: float  # midway between its thrust faces
    angle_deg: float
    radius_mm: float  # the throw
    diameter_mm: float
    length_mm: float


@dataclass(frozen=True)
class Features(Record):
    """Each by rising z."""

    mains: tuple[MainJournal, ...]
    pins: tuple[Crankpin, ...]

    @classmethod
    def of(cls, frame: Frame) -> "Features":
        return cls(
            tuple(MainJournal(main.z, 2 * main.radius, main.length) for main in frame.mains),
            tuple(
                Crankpin(p.middle, round(angle_of(p.centre), 6) % 360, abs(p.centre), 2 * p.radius, p.length)
                for p in frame.pins
            ),
        )


@dataclass(frozen=True)
class BodyMass(Record):
    name: str
    density_kg_m3: float
    mass_kg: float
    number: int
    role: str

    @classmethod
    def of(cls, body: ModelBody) -> "BodyMass":
        return cls(body.name, body.density, body.properties.mass_kg, body.number, body.role)


@dataclass(frozen=True)
class LeftOut(Record):
    number: int
    name: str
    role: str

    @classmethod
    def of(cls, body: ModelBody) -> "LeftOut":
        return cls(body.number, body.name, body.role)
