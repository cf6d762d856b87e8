"""The oil and the shells that it runs in, and the viscosity of the usual grades."""

import math
import re
from dataclasses import dataclass

_ABSOLUTE_ZERO = -273.15  # °C
_DENSITY_AT_15 = 870.0  # kg/m³
_EXPANSION = 0.63  # kg/m³ lost for each degree

GRADES = {  # typical kinematic viscosities in mm²/s, at 40 and at 100 °C
    "0W-16": (36.0, 7.2),
    "0W-20": (45.0, 8.5),
    "5W-20": (49.0, 8.5),
    "0W-30": (55.0, 10.2),
    "5W-30": (62.0, 10.7),
    "10W-30": (70.0, 10.7),
    "0W-40": (76.0, 13.5),
    "5W-40": (85.0, 14.0),
    "10W-40": (96.0, 14.4),
    "15W-40": (108.0, 14.6),
    "5W-50": (108.0, 17.5),
    "10W-50": (120.0, 18.0),
    "15W-50": (135.0, 18.5),
    "20W-50": (160.0, 18.5),
    "10W-60": (165.0, 24.0),
    "SAE 10": (38.0, 6.2),
    "SAE 20": (58.0, 8.2),
    "SAE 30": (95.0, 11.0),
    "SAE 40": (140.0, 14.4),
    "SAE 50": (220.0, 19.0),
    "SAE 60": (310.0, 24.0),
    "VG 32": (32.0, 5.4),
    "VG 46": (46.0, 6.8),
    "VG 68": (68.0, 8.7),
    "VG 100": (100.0, 11.2),
    "VG 150": (150.0, 14.7),
    "VG 220": (220.0, 19.0),
}


@dataclass(frozen=True)
class OilSpec:
    viscosity: float | None  # mPa·s
    grade: str | None
    temperature: float | None  # °C
    clearance: float | None  # on the diameter
    main_width: float | None
    big_end_width: float | None
    main_groove: float
    big_end_groove: float


def grade_named(value: object) -> str:
    """The grade as GRADES spells it. Raises ValueError with the remedy.

    >>> grade_named("sae 10w40"), grade_named(30), grade_named("ISO VG 68")
    ('10W-40', 'SAE 30', 'VG 68')
    """
    spellings = {_bare(name): name for name in GRADES}
    if (typed := _bare(str(value))) not in spellings:
        raise ValueError(f"choose one of {', '.join(GRADES)}; or give oil.viscosity instead")
    return spellings[typed]


def viscosity_of(grade: str, temperature: float) -> float:
    """Dynamic viscosity in mPa·s at a temperature in °C.

    By Walther's rule, log log(ν + 0.7) is linear in the logarithm of absolute temperature, with ν in mm²/s.

    >>> round(viscosity_of("SAE 30", 100), 2)  # 11 mm²/s at 816 kg/m³
    8.98
    """
    cool, hot = (math.log(math.log(viscosity + 0.7)) for viscosity in GRADES[grade])
    at_cool, at_hot, here = (math.log(celsius - _ABSOLUTE_ZERO) for celsius in (40, 100, temperature))
    kinematic = math.exp(math.exp(cool + (hot - cool) * (here - at_cool) / (at_hot - at_cool))) - 0.7
    return 1e-3 * kinematic * (_DENSITY_AT_15 - _EXPANSION * (temperature - 15))


def _bare(name: str) -> str:
    return re.sub(r"sae|[\s/_–-]", "", re.sub(r"iso[\s-]*(vg)?", "vg", name.lower()))
