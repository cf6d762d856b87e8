"""The [[mass]] entries."""

from cwgen.engine.model import PointMass
from cwgen.engine.reading.schema import Faults
from cwgen.engine.tables.file import EngineFile
from cwgen.findings import Finding


def point_masses(file: EngineFile, faults: Faults) -> tuple[PointMass, ...]:
    """A hole is a negative mass. A rotor in one plane, as a textbook's disc, needs no z."""
    planes = file.counterweights.planes or (0.0,)
    flat = not (file.cylinder or file.layout or len(planes) > 1) and all(entry.z is None for entry in file.mass)
    for number, entry in enumerate(file.mass, 1):
        for key in ("mass", "radius"):
            if entry.unbalance is not None and getattr(entry, key) is not None:
                faults.add(
                    Finding(
                        "rival-keys",
                        "mass[{number}] gives both unbalance and {key}",
                        "keep unbalance, or mass and radius",
                        number=number,
                        key=key,
                    )
                )
            elif entry.unbalance is None and getattr(entry, key) is None and "unbalance" not in faults.unread:
                faults.missing(f"mass[{number}].{key}", "give mass and radius, or unbalance")
        if entry.z is None and not flat:
            faults.missing(f"mass[{number}].z", "give its place along the crank")
    return tuple(
        PointMass(m.mass or 0.0, m.radius or 0.0, m.angle, planes[0] if m.z is None else m.z, m.unbalance or 0.0)
        for m in file.mass
    )
