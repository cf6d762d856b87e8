"""The study of the bearings: the load and the oil film in each main and big end, over the cycle and against speed."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Literal

import numpy as np

from cwgen.dynamics.film.orbit import Orbits
from cwgen.dynamics.load_cycle import CycleLoad, LoadCycle
from cwgen.dynamics.unbalance import Complexes, Floats
from cwgen.engine.reader import EngineSource
from cwgen.errors import InputError, with_warnings
from cwgen.findings import Finding, Quantity
from cwgen.records import NOT_JSON, Assumption, Record, Warned, source_of
from cwgen.verdict.balancing import Balance, balance_engine
from cwgen.verdict.bearings.oil_holes import OilHolePlace, oil_hole_places
from cwgen.verdict.bearings.shells import PlainBearings, Shell
from cwgen.verdict.running_range import running_range

THIN_FILM = 1.0
"""In µm. A rigid calculation below it is a worry in a car engine, as the surfaces are nearly as rough."""

LININGS = {"aluminium-tin": 35.0, "tri-metal": 50.0, "sputtered": 100.0}
"""The peak unit load in MPa that each usual lining is sure to carry. The best of each kind carries more."""

_SPEEDS = 20
_LOW_SPEED = 0.5  # of engine.speed
_SQUEEZE = 45.0  # degrees of crank angle
_ALIKE = 1.005  # films that differ by less are equal, to the accuracy of their orbits
_CLEARANCES = (3e-4, 5e-3)  # of the diameter: beyond these, a unit was probably mistaken
_ORBIT_STEP = 4  # of the cycle's half degrees


@dataclass(frozen=True, eq=False)
class JournalOrbit(Record):
    """The journal's centre in its shell, as a share of the radial clearance.

    A main's x and y are the engine's. A big end's x points to its small end, and its y is 90° on with the rotation.
    """

    crank_angle_deg: Floats
    x: Floats
    y: Floats
    film_um: Floats
    unit_load_MPa: Floats


@dataclass(frozen=True, eq=False)
class FilmAgainstSpeed(Record):
    """At each of `OilFilms.speeds_rpm`."""

    peak_N: Floats
    unit_load_MPa: Floats | None = None
    min_film_um: Floats | None = None
    min_film_at_deg: Floats | None = None


@dataclass(frozen=True, eq=False)
class BearingFilm(Record):
    """At the engine's speed. Rollers, and the bush of a link rod, have loads only."""

    name: str
    kind: Literal["plain", "roller", "link bush"]
    peak_N: float
    mean_N: float
    against_speed: FilmAgainstSpeed
    load_N: Complexes = field(metadata=NOT_JSON, repr=False)  # on the shell, seen as the orbit is
    diameter_mm: float | None = None
    width_mm: float | None = None
    groove_mm: float | None = None
    clearance_mm: float | None = None  # on the diameter
    unit_load_MPa: float | None = None  # the peak load, over diameter × width less the groove
    min_film_um: float | None = None
    min_film_at_deg: float | None = None  # crank angle
    orbit: JournalOrbit | None = None


@dataclass(frozen=True)
class ThinnestFilm(Record):
    bearing: str
    film_um: float
    speed_rpm: float
    crank_angle_deg: float
    is_thin: bool
    cause: Literal["gas", "inertia"]  # the larger part of the load that makes it


@dataclass(frozen=True)
class HighestUnitLoad(Record):
    bearing: str
    unit_load_MPa: float
    speed_rpm: float
    linings: tuple[str, ...]  # the usual ones that carry it, the weakest first


@dataclass(frozen=True, eq=False)
class OilFilms(Warned):
    name: str
    speed_rpm: float
    speeds_rpm: Floats  # the running range
    viscosity_mPa_s: float | None  # None, like all of the films, if the crank runs on rollers
    with_gas: bool
    thinnest: ThinnestFilm | None  # at the engine's speed
    thinnest_in_range: ThinnestFilm | None
    full_load_from_rpm: float | None  # set if a film is thin only below this speed, which is a low one
    most_loaded: HighestUnitLoad | None  # in the running range
    mains: tuple[BearingFilm, ...]
    big_ends: tuple[BearingFilm, ...]  # by cylinder
    oil_holes: tuple[OilHolePlace, ...]
    assumed: tuple[Assumption, ...]
    findings: tuple[Finding, ...]


@dataclass(frozen=True, eq=False)
class _LoadedBearing:
    """One bearing, and what it has to carry."""

    name: str
    kind: Literal["plain", "roller", "link bush"]
    shell: Shell | None
    load: CycleLoad  # one row
    turned: Floats  # the journal's angle in its shell, less the crank angle


def analyze_bearings(engine: EngineSource | Balance) -> OilFilms:
    """The unit load, the journal's orbit and the least oil film in each main and big end of the balanced engine.

    >>> [main.name for main in analyze_bearings("single").mains]
    ['main 1', 'main 2']
    """
    balance = engine if isinstance(engine, Balance) else balance_engine(engine)
    design, assumed = source_of(balance), list(balance.assumed)
    with with_warnings(balance.findings):
        if not ((crank := design.train.crank) and (cycle := design.load_cycle)):
            problem, remedy = (
                "oil films need a crank's journals",
                "give an engine with cylinders and a [crank] table, which may be empty",
            )
            raise InputError(Finding("bearings-need-crank", problem, remedy, keys=["crank"]))
        plain, (low, high) = PlainBearings.of(cycle.engine, crank), running_range(cycle.engine, assumed)
    speed = cycle.engine.speed
    speeds = np.union1d(np.linspace(low, high, _SPEEDS).round(6), [round(speed, 6)])
    running, places = int(np.abs(speeds - speed).argmin()), list(_places(cycle, plain))
    orbits = _orbits(plain, cycle, [place for place in places if place.shell], speeds)
    films = [_film(place, cycle, speeds, running, orbits.get(place.name)) for place in places]
    thinnest, in_range = (_thinnest(cycle, places, films, speeds, among) for among in ([running], range(len(speeds))))
    most_loaded, full_load_from = _most_loaded(films, speeds), _full_load_from(films, speeds, speed)
    is_only_assumed = full_load_from and not cycle.engine.torsion.min_speed  # few engines pull hard so slowly
    doubts = _doubts(cycle, places, orbits, None if is_only_assumed else in_range, most_loaded)
    return OilFilms(
        name=balance.name,
        speed_rpm=speed,
        speeds_rpm=speeds,
        viscosity_mPa_s=plain.viscosity if orbits else None,
        with_gas=bool(cycle.engine.gas),
        thinnest=thinnest,
        thinnest_in_range=in_range,
        full_load_from_rpm=full_load_from,
        most_loaded=most_loaded,
        mains=tuple(films[: len(plain.mains)]),
        big_ends=tuple(films[len(plain.mains) :]),
        oil_holes=tuple(oil_hole_places(crank, cycle, speeds)) if orbits else (),
        assumed=tuple(dict.fromkeys([*assumed, *plain.assumed])),
        findings=(*balance.findings, *doubts),
    )


def _places(cycle: LoadCycle, plain: PlainBearings) -> Iterator[_LoadedBearing]:
    def own(loads: CycleLoad, row: int) -> CycleLoad:
        return replace(loads, gas=loads.gas[row], inertia=loads.inertia[row])

    still = np.zeros(len(cycle.crank_angle_deg))
    for row, shell in enumerate(plain.mains):
        yield _LoadedBearing(f"main {row + 1}", "plain" if shell else "roller", shell, own(cycle.mains, row), still)
    leans = np.arcsin(cycle.moving.rod_sine)  # a big end's shell swings back by its rod's angle
    for row, (cylinder, shell) in enumerate(zip(cycle.engine.cylinders, plain.big_ends, strict=True)):
        kind: Literal["plain", "roller"] = "plain" if shell else "roller"
        yield _LoadedBearing(
            f"big end {row + 1}", "link bush" if cylinder.knuckle else kind, shell, own(cycle.big_ends, row), leans[row]
        )


def _orbits(
    plain: PlainBearings, cycle: LoadCycle, places: Sequence[_LoadedBearing], speeds: Floats
) -> dict[str, Orbits]:
    """By name, each with a row for each speed. They are all followed at once."""
    if not places:
        return {}
    shells = [place.shell for place in places for _ in speeds if place.shell]
    loads = np.array([place.load.at(speed) for place in places for speed in speeds])
    turned = np.repeat([place.turned for place in places], len(speeds), axis=0)
    found = plain.journals(shells, np.tile(speeds, len(places)), loads, turned, cycle.engine.cycle_degrees).orbits()
    own = zip(np.split(found.eccentricity, len(places)), np.split(found.closed, len(places)), strict=True)
    return {place.name: Orbits(*rows) for place, rows in zip(places, own, strict=True)}


def _film(place: _LoadedBearing, cycle: LoadCycle, speeds: Floats, running: int, orbits: Orbits | None) -> BearingFilm:
    sizes, angles = np.abs([place.load.at(speed) for speed in speeds]), cycle.crank_angle_deg
    peaks, load = sizes.max(axis=1), place.load.at(speeds[running])
    loads = BearingFilm(
        place.name, place.kind, float(peaks[running]), float(sizes[running].mean()), FilmAgainstSpeed(peaks), load
    )
    if not (orbits and (shell := place.shell)):
        return loads
    films = shell.microns(orbits.film)
    least, at = films.min(axis=1), angles[films.argmin(axis=1)]
    path = orbits.eccentricity[running]
    curves = angles, path.real, path.imag, films[running], sizes[running] / shell.area
    return replace(
        loads,
        against_speed=FilmAgainstSpeed(peaks, peaks / shell.area, least, at),
        diameter_mm=shell.diameter,
        width_mm=shell.width,
        groove_mm=shell.groove,
        clearance_mm=shell.clearance,
        unit_load_MPa=loads.peak_N / shell.area,
        min_film_um=float(least[running]),
        min_film_at_deg=float(at[running]),
        orbit=JournalOrbit(*(curve[::_ORBIT_STEP].round(5) for curve in curves)),
    )


def _thinnest(
    cycle: LoadCycle,
    places: Sequence[_LoadedBearing],
    films: Sequence[BearingFilm],
    speeds: Floats,
    among: Sequence[int],
) -> ThinnestFilm | None:
    """At the speeds whose indices are `among`. Of bearings that are alike, it is the first."""
    found = []
    for place, film in zip(places, films, strict=True):
        least, angles = film.against_speed.min_film_um, film.against_speed.min_film_at_deg
        if least is not None and angles is not None:
            at = among[int(least[list(among)].argmin())]
            figures = float(least[at]), float(speeds[at]), float(angles[at]), bool(least[at] < THIN_FILM)
            found.append(ThinnestFilm(place.name, *figures, _cause(place.load, speeds[at], angles[at], cycle)))
    return next((own for own in found if own.film_um <= _ALIKE * min(other.film_um for other in found)), None)


def _cause(load: CycleLoad, speed: float, angle: float, cycle: LoadCycle) -> Literal["gas", "inertia"]:
    """The larger of the two loads while the film is being squeezed to its thinnest."""
    before = (angle - cycle.crank_angle_deg) % cycle.engine.cycle_degrees < _SQUEEZE
    gas, inertia = (np.abs(part[before]).mean() for part in (load.gas, load.at(speed) - load.gas))
    return "gas" if gas > inertia else "inertia"


def _full_load_from(films: Sequence[BearingFilm], speeds: Floats, running: float) -> float | None:
    curves = [curve for film in films if (curve := film.against_speed.min_film_um) is not None]
    thin = [index for index in range(len(speeds)) if any(curve[index] < THIN_FILM for curve in curves)]
    if not thin or speeds[thin[-1]] >= _LOW_SPEED * running:
        return None
    return float(speeds[thin[-1] + 1])


def _most_loaded(films: Sequence[BearingFilm], speeds: Floats) -> HighestUnitLoad | None:
    found = []
    for film in films:
        if (loads := film.against_speed.unit_load_MPa) is not None:
            linings = tuple(name for name, most in LININGS.items() if loads.max() <= most)
            found.append(HighestUnitLoad(film.name, float(loads.max()), float(speeds[loads.argmax()]), linings))
    return max(found, key=lambda highest: round(highest.unit_load_MPa, 6), default=None)


def _doubts(
    cycle: LoadCycle,
    places: Sequence[_LoadedBearing],
    orbits: dict[str, Orbits],
    thinnest: ThinnestFilm | None,
    most_loaded: HighestUnitLoad | None,
) -> Iterator[Finding]:
    if not cycle.engine.gas:
        problem, remedy = (
            "the bearings' loads leave out the gas, which is the larger at low speed",
            "give gas.peak_pressure or gas.trace",
        )
        yield Finding("bearings-without-gas", problem, remedy, keys=["gas.peak_pressure", "gas.trace"])
    if thinnest and thinnest.is_thin:
        yield Finding(
            "thin-film",
            "the oil film in {bearing} falls to {film:.2g} at {speed:.0f} rpm, and under {thin} is a worry",
            "Widen its shell, or use a thicker or cooler oil",
            keys=["oil"],
            bearing=thinnest.bearing,
            film=Quantity(thinnest.film_um, "µm"),
            speed=thinnest.speed_rpm,
            thin=Quantity(THIN_FILM, "µm"),
        )
    if most_loaded and not most_loaded.linings:
        yield Finding(
            "high-unit-load",
            "{bearing} carries {load:.0f}, and no usual lining is sure to carry more than {most}",
            "Widen its shell, or enlarge its journal",
            keys=["oil"],
            bearing=most_loaded.bearing,
            load=Quantity(most_loaded.unit_load_MPa, "MPa"),
            most=Quantity(max(LININGS.values()), "MPa"),
        )
    if drifting := [name for name, own in orbits.items() if not own.closed.all()]:
        problem = "at some speeds {listed} does not settle on one orbit, so its film may be thinner than stated"
        yield Finding("orbit-not-closed", problem, listed=", ".join(drifting))
    ratios = [place.shell.clearance / place.shell.diameter for place in places if place.shell]
    if not all(_CLEARANCES[0] <= ratio <= _CLEARANCES[1] for ratio in ratios):
        yield Finding(
            "implausible-clearance",
            "oil.clearance = {clearance} is far from the usual 0.001 of a journal's diameter",
            'A bare number is in mm; write any other unit, as in "0.002 in"',
            keys=["oil.clearance"],
            clearance=Quantity(cycle.engine.oil.clearance or 0.0, "mm"),
        )
