"""Many cranks made to one drawing: how far their unbalance scatters, and which tolerance is to blame."""

from collections.abc import Iterator
from dataclasses import dataclass
from numbers import Integral

import numpy as np

from cwgen.design.design import Design
from cwgen.design.stock.tolerances import UNITS, Errors, draw, errors_of
from cwgen.dynamics.grades import Allowance
from cwgen.dynamics.unbalance import Complexes, Floats
from cwgen.engine.reader import EngineSource, load_engine
from cwgen.engine.reading.text import shown
from cwgen.engine.units import Figure
from cwgen.errors import InputError
from cwgen.findings import Finding
from cwgen.records import Assumption, MadeFrom, Record, Warned, source_of
from cwgen.verdict.balancing import balance_engine

_SAMPLES = range(100, 2_000_001)
_SEEDS = range(2**32)


@dataclass(frozen=True)
class Spread(Record):
    """Of the size of the departure from the nominal crank. 95% of cranks stay below `p95_g_mm`."""

    mean_g_mm: float
    p50_g_mm: float
    p95_g_mm: float
    p99_g_mm: float


@dataclass(frozen=True)
class PlaneSpread(Spread):
    z_mm: float
    limit_g_mm: float
    share_within: float


@dataclass(frozen=True)
class Cause(Record):
    key: str
    tolerance: float  # ±, of the part that has the widest
    unit: str
    share: float  # of the variance in the two planes
    rms_g_mm: float  # that it alone would leave in a plane


@dataclass(frozen=True, eq=False)
class Sample:
    departures: Complexes  # g·mm, for each crank (rows) in each plane (columns)
    nominal: Complexes  # the drill stock in each plane


@dataclass(frozen=True, eq=False)
class Scatter(Warned, MadeFrom[Sample]):
    name: str
    samples: int
    seed: int
    speed_rpm: float
    grade: float | None  # None where a limit was given instead
    share_within: float  # of cranks, in both planes at once, before any correction
    static: Spread
    planes: tuple[PlaneSpread, ...]
    causes: tuple[Cause, ...]  # the one that matters most comes first
    assumed: tuple[Assumption, ...]
    findings: tuple[Finding, ...]


def simulate_scatter(
    engine: EngineSource, *, samples: int = 100_000, seed: int = 0, grade: Figure = None, limit: Figure = None
) -> Scatter:
    """Draw cranks within the file's [tolerance], and judge each as `check_model` would, at the end main bearings.

    Big ends within ±3 g have a standard deviation of 1 g. The V8 has four on each axis, at 42 mm, so its static
    unbalance follows Rayleigh's distribution, and 95% stay below 2.448 × 2 × 42 = 206 g·mm:

    >>> v8 = load_engine("v8-90", {"tolerance.rotating_mass": "3 g"})
    >>> round(simulate_scatter(v8).static.p95_g_mm, -1)
    210.0
    """
    for name, value, allowed in (("samples", samples, _SAMPLES), ("seed", seed, _SEEDS)):
        if not (isinstance(value, Integral) and int(value) in allowed):
            raise InputError(
                Finding(
                    "out-of-range",
                    "{name} = {value}",
                    "give a whole number from {allowed} to {most}",
                    keys=[name],
                    name=name,
                    value=shown(value),
                    allowed=allowed[0],
                    most=allowed[-1],
                )
            )
    loaded, assumed = load_engine(engine), list[Assumption]()
    allowance = Allowance.of(loaded, assumed, grade=grade, limit=limit)
    balance = balance_engine(loaded)
    design = source_of(balance)
    errors, planes = errors_of(design), _judged_planes(design)
    rotor = design.masses
    if not rotor.mass and limit is None:
        raise InputError(
            Finding(
                "grade-needs-mass",
                "a grade goes by the crank's mass, and there is none",
                "add a [crank] table, or give a limit",
                keys=["crank"],
            )
        )
    rule = allowance.for_rotor(rotor.mass, rotor.z_moment / (rotor.mass or 1.0), planes)
    assert rule  # an engine has a speed
    limits = rule.in_planes
    departures, stock = draw(errors.in_planes(planes), samples, seed), np.array(design.excess.in_planes(*planes))
    sample = Sample(1e3 * departures, 1e3 * stock)
    within = np.abs(sample.departures + sample.nominal) <= limits
    passed = within.all(axis=1)
    if not design.train.can_cancel_couple:
        passed = np.abs((sample.departures + sample.nominal).sum(axis=1)) <= rule.static
    light = Finding(
        "grade-by-weights-alone",
        "without [crank], the grade's limit goes by the mass of the weights alone, and is too strict",
        keys=["crank"],
    )
    findings = [*balance.findings, *errors.findings]
    if not design.train.crank and limit is None:
        findings.append(light)
    return Scatter(
        name=loaded.name,
        samples=samples,
        seed=seed,
        speed_rpm=loaded.grade_speed,
        grade=allowance.grade,
        share_within=float(passed.mean()),
        static=Spread(*_spread(np.abs(sample.departures.sum(axis=1)))),
        planes=tuple(
            PlaneSpread(*_spread(np.abs(own)), z, most, float(met.mean()))
            for own, z, most, met in zip(sample.departures.T, planes, limits, within.T, strict=True)
        ),
        causes=tuple(sorted(_causes(errors, planes), key=lambda cause: -cause.share)),
        assumed=tuple(dict.fromkeys([*errors.assumed, *assumed, *balance.assumed])),
        findings=tuple(dict.fromkeys(findings)),
        _source=sample,
    )


def _judged_planes(design: Design) -> tuple[float, float]:
    mains = design.train.mains
    return (float(mains[0]), float(mains[-1])) if mains is not None and len(mains) > 1 else design.end_planes


def _spread(sizes: Floats) -> tuple[float, float, float, float]:
    p50, p95, p99 = np.percentile(sizes, (50, 95, 99)).tolist()
    return float(sizes.mean()), p50, p95, p99


def _causes(errors: Errors, planes: tuple[float, float]) -> Iterator[Cause]:
    """The errors are independent, so their variances add, and need no sampling."""
    sizes = {key: 1e3 * float(np.linalg.norm(errors.in_planes(planes, key))) for key in errors.effects}
    variance = sum(size**2 for size in sizes.values()) or 1.0
    for key, size in sizes.items():
        yield Cause(key, errors.tolerances[key], UNITS[key], size**2 / variance, size / 2**0.5)
