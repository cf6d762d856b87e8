"""The three things that "passed" means: the crank is balanced, it clears, and it holds."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field

from cwgen.design.design import Design
from cwgen.dynamics.grades import DEFAULT_GRADE, Allowance
from cwgen.geometry.clearance.gaps import TOUCHING, Gap
from cwgen.records import Assumption, Record
from cwgen.verdict.collisions import is_too_close
from cwgen.verdict.strength import Soundness

Writer = Callable[[float, str], str]
"""Writes a metric figure with its unit."""


def _metric(value: float, unit: str) -> str:
    return f"{float(f'{value:.4g}'):.12g} {unit}"


@dataclass(frozen=True)
class Criterion(Record):
    passed: bool | None  # None where there is nothing to judge
    margin: str = field(init=False)  # the figures in words
    assumed: tuple[Assumption, ...]

    def __post_init__(self) -> None:
        object.__setattr__(self, "margin", self.in_words(_metric))

    def in_words(self, write: Writer) -> str:
        raise NotImplementedError


@dataclass(frozen=True)
class Balanced(Criterion):
    """With its bobweights on.

    Some unbalance is left on purpose: drill stock, and the couple of an overhung crank. It is reported, and does not
    fail the check.
    """

    left_g_mm: float  # in the worse end plane
    permissible_g_mm: float | None  # None without a crank, whose mass the grade needs
    reason: str  # for what is left

    @classmethod
    def of(cls, design: Design) -> "Balanced":
        engine, crank, ends, whole = design.train.engine, design.train.crank, design.end_planes, design.masses
        grade, reason = Allowance(grade=DEFAULT_GRADE, rpm=engine.speed), design.left_over_reason
        limits = grade.limits(whole.mass, whole.z_moment / whole.mass, ends) if crank else None
        left = max(map(abs, design.left_over.in_planes(*ends))) if reason else 0.0
        unmeant = design.left_over + design.excess * -1
        faults = unmeant.in_planes(*ends) if design.train.can_cancel_couple else [unmeant.static() / 2] * 2
        allowed = limits or (1e-3 * engine.reference_unbalance,) * 2
        passed = all(1e3 * abs(fault) <= limit for fault, limit in zip(faults, allowed, strict=True))
        table, assumed = engine.weights, [Assumption("grade", f"G {DEFAULT_GRADE}")] if crank else []
        if engine.cylinders and table.balance_factor is None and table.cancel is None and not engine.holes:
            assumed.append(Assumption("counterweights.balance_factor", design.problem.factor))
        return cls(passed, tuple(assumed), 1e3 * left, limits and min(limits), reason)

    def in_words(self, write: Writer) -> str:
        words = "no unbalance is left in either end plane"
        if self.reason:
            words = f"{write(self.left_g_mm, 'g·mm')} is left in an end plane, which is {self.reason}"
        allowed = self.permissible_g_mm
        return f"{words}; G {DEFAULT_GRADE} allows {write(allowed, 'g·mm')}" if allowed else words


@dataclass(frozen=True)
class Clears(Criterion):
    """The tightest running clearance. A rod's side play counts only if there is none."""

    clearance_mm: float | None = None
    part: str | None = None
    obstacle: str | None = None
    estimated: bool = False

    @classmethod
    def of(cls, design: Design, gaps: Sequence[Gap]) -> "Clears":
        around = design.problem.around
        assumed = around.assumed if design.train.crank else []
        unplaced = [shaft.number for shaft in design.problem.shafts if shaft.position is None]
        assumed += [Assumption(f"shaft[{number}].x and y", "out of the way") for number in unplaced]
        faults = [gap for gap in gaps if is_too_close(gap, around)]
        if not (gap := next(iter(faults or [gap for gap in gaps if not gap.is_side_play]), None)):
            return cls(None, tuple(assumed))
        passed = False if faults else bool(design.train.crank or around.given - {"bore"}) or None
        return cls(passed, tuple(assumed), gap.clearance_mm, gap.part, gap.obstacle, gap.estimated)

    def in_words(self, write: Writer) -> str:
        if self.clearance_mm is None:
            return "nothing to judge without [crank] or [clearance]"
        size = write(abs(self.clearance_mm), "mm")
        words = f"{size} from {self.part} to {self.obstacle}"
        words = words if self.clearance_mm >= -TOUCHING else f"{self.part} hits {self.obstacle} by {size}"
        if self.estimated:
            words += ", on estimated dimensions"
        return words


@dataclass(frozen=True)
class Holds(Criterion):
    """The section with the least safety factor. A loose weight has none, and does not pass."""

    max_speed_rpm: float
    part: str | None = None
    section: str | None = None
    stress_MPa: float | None = None
    allowable_MPa: float | None = None
    safety_factor: float | None = None  # against yield, or for screws against the weight lifting off
    loose_pull_N: float | None = None

    @classmethod
    def of(cls, soundness: Soundness) -> "Holds":
        assumed, speed = soundness.assumed, soundness.max_speed
        if soundness.loose:
            loose = soundness.loose[0]
            return cls(False, assumed, speed, loose.part, loose_pull_N=loose.centrifugal_force)
        if not soundness.stresses:
            return cls(None, (), speed)
        s = soundness.stresses[0]
        return cls(s.is_allowed, assumed, speed, s.part, s.section, s.stress_MPa, s.allowable_MPa, s.safety_factor)

    def in_words(self, write: Writer) -> str:
        speed = f"at {self.max_speed_rpm:g} rpm"
        if self.loose_pull_N:
            return f"{self.part} is a loose body, and nothing holds it against {write(self.loose_pull_N, 'N')} {speed}"
        if self.stress_MPa is None or self.allowable_MPa is None:
            return "nothing to judge without a weight on a web or hub"
        stress, allowed = write(self.stress_MPa, "MPa"), write(self.allowable_MPa, "MPa")
        return f"{stress} in {self.section} of {self.part} {speed}; {allowed} is allowed"


@dataclass(frozen=True)
class Acceptance(Record):
    balanced: Balanced
    clears: Clears
    holds: Holds

    def __iter__(self) -> Iterator[tuple[str, Criterion]]:
        return iter(vars(self).items())
