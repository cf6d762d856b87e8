"""[parts] and [[mass]]: what the builder weighs."""

from cwgen.engine.tables.base import FileTable
from cwgen.engine.tables.fields import Angle, Count, Inertia, LengthOrZero, Mass, Position, SignedMass, SignedUnbalance


class CylinderParts(FileTable):
    """What [parts] says of every cylinder, and a [[cylinder]] may say of itself."""

    piston: Mass | None = None
    wrist_pin: Mass = 0.0
    rings: Mass = 0.0
    locks: Mass = 0.0
    crosshead: Mass = 0.0
    small_end: Mass | None = None
    big_end: Mass | None = None
    bearing: Mass = 0.0
    oil: Mass = 0.0
    rod: Mass | None = None
    rod_cg: LengthOrZero | None = None
    rod_inertia: Inertia | None = None


class PartsTable(CylinderParts):
    rods_per_pin: Count | None = None
    oil_per_pin: Mass = 0.0


class MassTable(FileTable):
    mass: SignedMass | None = None
    radius: LengthOrZero | None = None
    unbalance: SignedUnbalance | None = None
    angle: Angle = 0.0
    z: Position | None = None
