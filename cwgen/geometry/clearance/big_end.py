"""Whether a rod's big end can exist at all: round its pin, and below its piston."""

from cwgen.engine.model import Cylinder
from cwgen.errors import InputError
from cwgen.findings import Finding, Fix, at_least, mm

_KEY = "clearance.big_end_diameter"
_THINNEST_EYE = 1.05  # its outside diameter over the pin's


def check_big_end(diameter: float, is_given: bool, pin: float, skirt: float, cylinder: Cylinder) -> None:
    """Raises InputError. A big end that is wider than the bore cannot rise inside the `skirt`."""
    if is_given and diameter < _THINNEST_EYE * pin:
        raise InputError(
            Finding(
                "big-end-inside-pin",
                "{key} = {diameter} leaves no metal round a pin of {pin}",
                "Give the big end's outside diameter with its unit, which is at least {least:.3g}",
                keys=[_KEY, "crank.pin_diameter"],
                fixes=[Fix(_KEY, None)],
                key=_KEY,
                diameter=mm(diameter),
                pin=mm(pin),
                least=at_least(_THINNEST_EYE * pin),
            )
        )
    reach = diameter / 2 + (skirt if is_given and diameter > cylinder.bore else 0.0)
    if reach >= cylinder.rod_length:
        raise InputError(
            Finding(
                "big-end-reaches-piston",
                "a big end of {diameter}, {source}, reaches the piston on a rod of {rod}",
                "Give a smaller crank.pin_diameter or {key}, or a longer engine.rod_length",
                keys=[_KEY if is_given else "crank.pin_diameter", "crank.pin_diameter", _KEY, "engine.rod_length"],
                key=_KEY,
                diameter=mm(diameter),
                source="as given" if is_given else "as estimated from the pin",
                rod=mm(cylinder.rod_length),
            )
        )
