"""[parts] and [[mass]]: what the builder weighs."""

from cwgen.engine.tables.base import FileTable, about
from cwgen.engine.tables.fields import Angle, Count, Inertia, LengthOrZero, Mass, Position, SignedMass, SignedUnbalance


class CylinderParts(FileTable):
    """What [parts] says of every cylinder, and a [[cylinder]] may say of itself."""

    piston: Mass | None = about("the bare piston's mass, which reciprocates", "required")
    wrist_pin: Mass = about("the wrist pin's mass, which reciprocates", "0", default=0.0)
    rings: Mass = about("the mass of the piston's rings", "0", default=0.0)
    locks: Mass = about("the mass of the clips that hold the wrist pin", "0", default=0.0)
    crosshead: Mass = about("the mass of a crosshead with its piston rod", "0", default=0.0)
    small_end: Mass | None = about(
        "the rod's mass, weighed at its small end. Give any two of `small_end`, `big_end` and `rod`"
    )
    big_end: Mass | None = about("the rod's mass, weighed at its big end")
    bearing: Mass = about("the mass of one rod's bearing shells, which rotates", "0", default=0.0)
    oil: Mass = about("the allowance for oil on each rod, which rotates", "0", default=0.0)
    rod: Mass | None = about("the whole rod's mass")
    rod_cg: LengthOrZero | None = about(
        "with `rod` alone: the distance of its centre of mass from the big end's centre"
    )
    rod_inertia: Inertia | None = about(
        "the rod's inertia about its centre of mass. It corrects the torque and the bearing loads",
        "that of the two end masses",
    )


class PartsTable(CylinderParts):
    """The weighed parts of one cylinder, instead of the two masses in `[engine]`."""

    rods_per_pin: Count | None = about(
        "the number of rods on a pin, for a card without cylinders. Where the file places its cylinders, it must "
        "agree with them",
        "1",
    )
    oil_per_pin: Mass = about(
        "instead of `oil`: counted once for each pin, and shared among its rods", "0", default=0.0
    )
    crankpin: Mass = about(
        "a built-up crank's loose pin with its nuts and keys, which rotates: counted once for each pin. `[crank]` "
        "weighs its own pins, so with that table it counts only on the bobweight card",
        "0",
        default=0.0,
    )


class MassTable(FileTable):
    """Anything else that turns with the crank and is not drawn."""

    mass: SignedMass | None = about("the mass. A hole is a negative mass", "required, or `unbalance`")
    radius: LengthOrZero | None = about("how far its centre lies from the axis", "required, or `unbalance`")
    unbalance: SignedUnbalance | None = about("mass times radius, instead of those two")
    angle: Angle = about("its direction at crank angle 0", "0", default=0.0)
    z: Position | None = about("its place along the crank", "required, unless the whole rotor lies in one plane")
