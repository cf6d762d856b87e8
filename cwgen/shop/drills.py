"""The drills that a shop keeps: metric ones, or fractions of an inch."""

import math
from fractions import Fraction

from cwgen.engine.inches import INCH

DRILL_SETS = ("metric", "fractional")


def drill_below(size: float, drills: str) -> float:
    """The largest common bit of this set that is no larger than `size`, or else its smallest; both in mm.

    >>> drill_below(12.3, "metric"), inch_fraction(drill_below(12.3, "fractional"))
    (12.0, '7/16')
    """
    fine, coarse, change = (INCH / 64, INCH / 16, INCH / 4) if drills == "fractional" else (0.1, 0.5, 3)
    step = coarse if size >= change else fine
    return round(max(math.floor(size / step + 1e-9), 1) * step, 6)


def inch_fraction(size: float) -> str | None:
    """A size in mm as it is stamped on a fractional drill; None if it is no whole number of 64ths.

    >>> inch_fraction(28.575), inch_fraction(25.4), inch_fraction(12)
    ('1 1/8', '1', None)
    """
    steps = round(64 * size / INCH)
    if not steps or abs(steps * INCH / 64 - size) > 1e-4:
        return None
    whole, rest = divmod(Fraction(steps, 64), 1)
    return " ".join(str(part) for part in (whole, rest) if part)
