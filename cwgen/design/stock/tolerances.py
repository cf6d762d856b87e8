"""How far a real crank is from its drawing: each error of each part, as a small unbalance."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from cwgen.design.crank_train import CrankTrain
from cwgen.design.design import Design
from cwgen.design.stock.rims import DrillableRim
from cwgen.dynamics.kinematics import bobweights
from cwgen.dynamics.unbalance import Complexes, Unbalances, polar
from cwgen.engine.model import Engine
from cwgen.engine.units import KG_PER_MM3, Tolerance
from cwgen.findings import Finding
from cwgen.geometry.weights.counterweight import Counterweight
from cwgen.records import Assumption

SIGMAS = 3  # in a tolerance
UNITS = {
    "reciprocating_mass": "kg",
    "rotating_mass": "kg",
    "stroke": "mm",
    "pin_angle": "°",
    "r1": "mm",
    "width": "mm",
    "density": "kg/m³",
    "eccentricity": "mm",
}
TYPICAL = {
    "reciprocating_mass": Tolerance(0.005, relative=True),
    "rotating_mass": Tolerance(0.005, relative=True),
    "stroke": Tolerance(0.001, relative=True),
    "pin_angle": Tolerance(0.2),
    "r1": Tolerance(0.002, relative=True),
    "width": Tolerance(0.008, relative=True),
    "density": Tolerance(0.0025, relative=True),
    "eccentricity": Tolerance(0.001, relative=True),
}
_DOUBTFUL = 0.1  # of its nominal figure: no shop works so loosely, and the errors would no longer be linear


class _Figure(NamedTuple):
    """One figure of one part."""

    nominal: float
    effect: Unbalances  # of an error of 1 in its unit


@dataclass(frozen=True, eq=False)
class Errors:
    """Independent normal errors, each given as the unbalances that it makes at one standard deviation.

    An error δ of a figure p moves the unbalance by δ·∂U/∂p. So the departure from the nominal crank is normal too,
    and its four components in two planes have the covariance Σ s·sᵀ, summed over the errors' effects s.
    """

    tolerances: dict[str, float]  # in UNITS, for the part with the widest; only those that bear on this design
    effects: dict[str, list[Unbalances]]
    assumed: tuple[Assumption, ...]
    findings: tuple[Finding, ...]

    def in_planes(self, planes: tuple[float, float], key: str | None = None) -> Complexes:
        """Each error (rows) in the two planes (columns), in kg·mm: all errors, or those of one tolerance."""
        effects = self.effects[key] if key else [effect for own in self.effects.values() for effect in own]
        return np.array([effect.in_planes(*planes) for effect in effects], complex).reshape(-1, 2)


def errors_of(design: Design) -> Errors:
    """The errors that [tolerance] allows; without that table, those of typical tolerances."""
    table, figures = design.train.engine.tolerances, _figures(design)
    wanted = {key: tolerance for key, tolerance in (TYPICAL if table is None else table).items() if tolerance.size}
    used = {key: tolerance for key, tolerance in wanted.items() if figures[key]}
    largest = {key: max(figure.nominal for figure in figures[key]) for key in used}
    widest = {key: tolerance.of(largest[key]) for key, tolerance in used.items()}
    findings = [
        Finding("unused-key", "tolerance.{key} bears on no part of this design", keys=[f"tolerance.{key}"], key=key)
        for key in wanted
        if table and key not in used
    ]
    findings += [
        Finding(
            "loose-tolerance",
            "tolerance.{key} = ±{size:g} {units} is far looser than a shop works",
            "check its unit",
            keys=[f"tolerance.{key}"],
            key=key,
            size=size,
            units=UNITS[key],
        )
        for key, size in widest.items()
        if size > _DOUBTFUL * largest[key]
    ]
    if not wanted:
        remedy = "fill it in, or remove it for typical figures"
        findings.append(Finding("empty-tolerance", "[tolerance] allows no error", remedy, keys=["tolerance"]))
    return Errors(
        widest,
        {key: [f.effect * (used[key].of(f.nominal) / SIGMAS) for f in figures[key]] for key in used},
        () if table is not None else tuple(_assumption(key, tolerance) for key, tolerance in used.items()),
        tuple(findings),
    )


def draw(effects: Complexes, cranks: int, seed: int) -> Complexes:
    """The departure of each crank (rows) in two planes (columns), from `Errors.in_planes`.

    However many errors there are, their sum has four components, so four normal numbers make one crank.
    """
    components = np.ascontiguousarray(effects).view(float)
    variances, axes = np.linalg.eigh(components.T @ components)
    root = (axes * np.sqrt(np.where(variances > 1e-14 * variances[-1], variances, 0))) @ axes.T  # unique, unlike axes
    return (np.random.default_rng(seed).standard_normal((cranks, 4)) @ root).view(complex)


def _assumption(key: str, tolerance: Tolerance) -> Assumption:
    size, unit = (100 * tolerance.size, "%") if tolerance.relative else (tolerance.size, UNITS[key])
    return Assumption(f"tolerance.{key}", size, unit)


def _figures(design: Design) -> dict[str, list[_Figure]]:
    """For each key, the parts that it bears on."""
    engine, factor, whole = design.train.engine, design.problem.factor, design.masses
    solid = [weight for weight in design.counterweights if not weight.point_mass]
    pistons, big_ends = list(_per_kg(engine, factor, 1.0, 0.0)), list(_per_kg(engine, factor, 0.0, 1.0))
    pins = list(_pin_loads(design, pistons, big_ends))
    shifts = [Unbalances.at(whole.z_moment / whole.mass, whole.mass * way) for way in (1, 1j) if whole.mass]
    return {
        "reciprocating_mass": pistons,
        "rotating_mass": big_ends,
        "stroke": [_Figure(stroke, load * (1 / stroke)) for stroke, load in pins],
        "pin_angle": [_Figure(math.degrees(1), load * (1j * math.radians(1))) for _, load in pins],
        "r1": [_Figure(w.shape.r1, Unbalances.at(w.z, DrillableRim(w).per_radius)) for w in design.counterweights],
        "width": [_in_proportion(w.shape.width, w.z, w.masses.static) for w in solid],
        "density": list(_densities(design.train, solid)),
        "eccentricity": [_Figure(engine.size, shift) for shift in shifts],
    }


def _in_proportion(nominal: float, z: float, unbalance: complex) -> _Figure:
    return _Figure(nominal, Unbalances.at(z, unbalance / nominal))


def _per_kg(engine: Engine, factor: float, reciprocating: float, rotating: float) -> Iterator[_Figure]:
    """For each cylinder, the bobweights of an engine whose only moving masses are these, in that cylinder."""
    for cylinder in engine.cylinders:
        alone = replace(cylinder, reciprocating_mass=reciprocating, rotating_mass=rotating)
        nominal = reciprocating * cylinder.reciprocating_mass + rotating * cylinder.rotating_mass
        yield _Figure(nominal, bobweights(replace(engine, cylinders=(alone,), masses=()), factor))


def _pin_loads(design: Design, pistons: list[_Figure], big_ends: list[_Figure]) -> Iterator[tuple[float, Unbalances]]:
    """For each crankpin, its stroke and what moves when it is ground off its place: its bobweight and its own metal."""
    cylinders, crank = design.train.engine.cylinders, design.train.crank
    pins: dict[int, list[int]] = {}
    for index, cylinder in enumerate(cylinders):
        first = next(i for i, c in enumerate(cylinders) if c.throw == cylinder.throw and c.shares_pin_with(cylinder))
        pins.setdefault(first, []).append(index)
    per_rod = (
        crank.material.density * KG_PER_MM3 * math.pi / 4 * crank.pin_diameter**2 * crank.rod_width if crank else 0.0
    )
    for first, own in pins.items():
        bobweight = [mass.effect * mass.nominal for index in own for mass in (pistons[index], big_ends[index])]
        metal = Unbalances.at(sorted({cylinders[index].z for index in own}), per_rod * cylinders[first].pin_centre)
        yield cylinders[first].stroke, Unbalances.total([*bobweight, metal])


def _densities(train: CrankTrain, weights: list[Counterweight]) -> Iterator[_Figure]:
    """The crank is one piece with its integral weights. Any other weight, and each slug or plug, is its own."""
    piece = train.bare.rotating()
    for weight in weights:
        shape, own = weight.shape, weight.masses.static
        for hole, density in zip(shape.holes, weight.fillings, strict=True):
            if density:
                moment = hole.outline.moments.moment * shape.width * density * polar(KG_PER_MM3, weight.pin_angle)
                own -= moment
                yield _in_proportion(density, weight.z, moment)
        if weight.is_integral:
            piece += Unbalances.at(weight.z, own)
        else:
            yield _in_proportion(weight.density, weight.z, own)
    if train.crank:
        yield _Figure(train.crank.material.density, piece * (1 / train.crank.material.density))
