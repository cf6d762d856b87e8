"""Balance grades, and the one rule for whether a rotor is within tolerance."""

import math
from dataclasses import dataclass

from cwgen.dynamics.unbalance import Unbalances
from cwgen.engine import units
from cwgen.engine.model import DEFAULT_GRADE, Engine
from cwgen.engine.reading.text import shown
from cwgen.errors import InputError
from cwgen.findings import Finding
from cwgen.records import Assumption

GRADES = (0.4, 1.0, 2.5, 6.3, 16.0, 40.0, 100.0, 250.0, 630.0, 1600.0, 4000.0)


def permissible_unbalance(grade: float, mass: float, omega: float) -> float:
    """U = m·G/ω in g·mm, for the whole rotor (ISO 21940-11), with G in mm/s, m in kg and ω in rad/s.

    >>> round(permissible_unbalance(6.3, 2, 10000 * 3.14159 / 30), 1)
    12.0
    """
    return 1e3 * mass * grade / omega


def plane_shares(centre_z: float, first: float, second: float) -> tuple[float, float]:
    """The share of the permissible unbalance that each plane gets (ISO 21940-11, 7.2).

    With the centre of mass L₁ and L₂ from two planes that are L apart, the shares are L₂/L and L₁/L. Neither is
    less than 0.3, nor more than 0.7; or more than 1.3, where the centre of mass lies outside the planes.

    >>> plane_shares(40, 0, 100), plane_shares(5, 0, 100), plane_shares(150, 0, 100)
    ((0.6, 0.4), (0.7, 0.3), (0.5, 1.3))
    """
    most = 0.7 if min(first, second) <= centre_z <= max(first, second) else 1.3
    one, other = (min(max(abs((plane - centre_z) / (second - first)), 0.3), most) for plane in (second, first))
    return one, other


@dataclass(frozen=True)
class BalanceLimit:
    """What one rotor may keep, in g·mm: so much in each of two planes, which are its end mains by default.

    A crank with one web cannot cancel a couple, so it is judged by its static unbalance alone.
    """

    planes: tuple[float, float]
    in_planes: tuple[float, float]
    static: float  # where there is one plane only
    static_only: bool = False

    @property
    def least(self) -> float:
        """The one figure that stands for it."""
        return self.static if self.static_only else min(self.in_planes)

    def usage(self, unbalances: Unbalances) -> float:
        """The largest share of its limit that these unbalances take up.

        >>> couple = Unbalances.at([0, 100], [0.02, -0.02])
        >>> [BalanceLimit((0, 100), (10, 40), 50, static_only).usage(couple) for static_only in (False, True)]
        [2.0, 0.0]
        """
        if self.static_only:
            return _share(unbalances.static(), self.static)
        return max(map(_share, unbalances.in_planes(*self.planes), self.in_planes))

    def is_met_by(self, unbalances: Unbalances) -> bool:
        return self.usage(unbalances) <= 1


def _share(kg_mm: complex, limit_g_mm: float) -> float:
    return 1e3 * abs(kg_mm) / max(limit_g_mm, 1e-12)


@dataclass(frozen=True)
class Allowance:
    """A limit in g·mm for each plane, or a grade at a speed, or neither."""

    limit: float | None = None
    grade: float | None = None
    rpm: float | None = None

    @classmethod
    def of(
        cls,
        engine: Engine | None,
        assumed: list[Assumption],
        *,
        grade: float | str | None = None,
        limit: float | str | None = None,
        rpm: float | None = None,
    ) -> "Allowance":
        """The engine's `balance_grade` at its `grade_speed`, unless a command's own options say otherwise."""
        if engine and engine.balance_grade_is_given and grade is None and limit is None:
            grade = engine.balance_grade
        return cls.read(rpm or (engine.grade_speed if engine else None), grade, limit, assumed)

    @classmethod
    def read(
        cls, rpm: float | None, grade: float | str | None, limit: float | str | None, assumed: list[Assumption]
    ) -> "Allowance":
        if limit is not None:
            if grade is not None:
                raise InputError(Finding("rival-keys", "both a grade and a limit are given", "keep one"))
            return cls(limit=units.option("limit", limit, units.SMALL_UNBALANCE))
        if not rpm:
            if grade is not None:
                raise InputError(
                    Finding(
                        "grade-needs-speed",
                        "grade = {grade} needs a speed",
                        "give --speed or --engine",
                        keys=["grade", "speed", "engine"],
                        grade=shown(grade),
                    )
                )
            return cls()
        if grade is None:
            assumed.append(Assumption("grade", DEFAULT_GRADE))
            return cls(grade=DEFAULT_GRADE, rpm=rpm)
        return cls(grade=units.option("grade", str(grade).lstrip("Gg"), units.NUMBER), rpm=rpm)

    def for_rotor(
        self, mass: float, centre_z: float, planes: tuple[float, float], static_only: bool = False
    ) -> BalanceLimit | None:
        """For a rotor of this mass in kg, with its centre of mass at `centre_z`. None with nothing to go by."""
        if self.limit is not None:
            return BalanceLimit(planes, (self.limit, self.limit), self.limit, static_only)
        if self.grade is None or self.rpm is None:
            return None
        whole = permissible_unbalance(self.grade, mass, self.rpm * math.pi / 30)
        first, second = plane_shares(centre_z, *planes)
        return BalanceLimit(planes, (first * whole, second * whole), whole, static_only)
