"""Balance holes in full-circle webs: the diameter that gives a balance factor, or the factor that they give."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import combinations

import numpy as np

from cwgen.design.crank_train import CrankTrain
from cwgen.design.external import given_externals
from cwgen.dynamics.unbalance import Floats, Unbalances, polar
from cwgen.errors import DesignError, InputError
from cwgen.findings import Finding, at_most, mm
from cwgen.geometry.crank.row import Crank
from cwgen.geometry.crank.segments import Pin, Web
from cwgen.geometry.weights.counterweight import Counterweight
from cwgen.geometry.weights.shapes import DrilledDisc, Hole

_TIE_BREAK = 1e-6  # each throw's own balance decides only where force and couple cancel whatever the holes are
_EXACT = 1e-7  # of one cylinder's mass × crank radius


def given_factor(train: CrankTrain) -> float | None:
    """The balance factor that results where every hole's size is given; otherwise None."""
    if not (entries := train.engine.holes) or any(entry.diameter is None for entry in entries):
        return None
    drilled = [_drilled(train, web, 0.0).masses.rotating() for web in _webs(train)]
    rest = _conditions(train, Unbalances.total([train.rotating, given_externals(train.engine), *drilled]))
    forward = _conditions(train, train.pistons.of_order(1) * 2)
    return float(-(forward @ rest) / (forward @ forward)) if forward.any() else 0.0


def drilled_webs(train: CrankTrain, loads: Unbalances) -> tuple[list[Counterweight], tuple[Finding, ...]]:
    """Each weighted web with its holes, and any warning. Refuses holes that break out."""
    webs, findings = _webs(train), tuple[Finding, ...]()
    diameters = [0.0] * len(webs)
    for web in webs:
        if fault := next(_faults(train, web, 0.0), None):
            raise InputError(fault)
    if any(entry.diameter is None for entry in train.engine.holes):
        diameters, left = _solved(train, webs, loads, np.ones((len(webs), 1)))
        if left > _EXACT * train.engine.reference_unbalance and len(webs) > 1:
            own, own_left = _solved(train, webs, loads, np.eye(len(webs)))
            if own_left < 0.9 * left and min(own) > 0:
                diameters = own
                findings = (
                    Finding("unequal-holes", "one diameter would leave a couple, so each web's holes have their own"),
                )
        if min(diameters) <= 0:
            raise DesignError(
                Finding(
                    "holes-on-wrong-side",
                    "no diameter of these holes gives the balance_factor: they lighten the wrong side",
                    "Give open holes an angle within 90° of the pin, and holes with heavy plugs one opposite it",
                )
            )
    for web, diameter in zip(webs, diameters, strict=True):
        if fault := next(
            _faults(train, web, diameter, ". Move the holes, add more, or lower the balance_factor"), None
        ):
            raise DesignError(fault)
    weights = [_drilled(train, web, diameter) for web, diameter in zip(webs, diameters, strict=True)]
    return [replace(weight, demand=weight.masses.static) for weight in weights], findings


def holes_fit(train: CrankTrain, weights: Sequence[Counterweight]) -> bool:
    """Whether the holes still keep their walls, once the solved diameter has been rounded."""
    solved = [index for index, entry in enumerate(train.engine.holes) if entry.diameter is None]
    drilled = [(w.web, w.shape.holes[index].diameter) for w in weights for index in solved[:1] if w.web]
    return not any(next(_faults(train, web, diameter), None) for web, diameter in drilled)


def _webs(train: CrankTrain) -> list[Web]:
    assert train.crank
    numbers = train.engine.weights.weighted_numbers(len(train.crank.webs))
    if not numbers:
        raise InputError(
            Finding(
                "no-web-for-holes",
                "[[hole]] entries need a web to run through, but every web is bare",
                "leave one weighted",
                keys=["hole"],
            )
        )
    return [train.crank.webs[number - 1] for number in numbers]


def _drilled(train: CrankTrain, web: Web, shared: float) -> Counterweight:
    entries = [entry for entry in train.engine.holes if entry.diameter or shared]
    holes = tuple(Hole(e.radius, e.angle, e.diameter or shared, "plug" if e.plug else "") for e in entries)
    shape = DrilledDisc(r1=web.profile.disc, width=web.width, holes=holes)
    material = web.material.with_yield(train.engine.weights.on(web.number).sizes.yield_strength)
    return Counterweight(web.number, web.z, shape, web, material, tuple(e.plug or 0.0 for e in entries))


def _conditions(train: CrankTrain, unbalances: Unbalances) -> Floats:
    """What should be 0: force and couple, and with little weight each throw's own force."""
    mains = train.mains
    assert train.crank and mains is not None
    ends = np.searchsorted(mains[1:-1], unbalances.z)
    throws = [_TIE_BREAK * unbalances.vector[ends == index].sum() for index in range(len(mains) - 1)]
    couple = unbalances.couple(float(mains.mean())) / np.ptp(mains) if train.can_cancel_couple else 0j
    return np.array([unbalances.static(), couple, *throws]).view(float)


def _solved(train: CrankTrain, webs: Sequence[Web], loads: Unbalances, sharing: Floats) -> tuple[list[float], float]:
    """Each web's diameter (0 if none will do), and what is left. But for a taper, moment goes with area."""

    def effects(squares: Floats) -> Floats:
        drilled = (_drilled(train, web, math.sqrt(square)) for web, square in zip(webs, squares, strict=True))
        return np.array([_conditions(train, weight.masses.rotating()) for weight in drilled]).T

    given, squares = effects(np.zeros(len(webs))), np.ones(len(webs))
    wanted = -_conditions(train, loads) - given.sum(axis=1)
    for _ in range(50):
        slopes = (effects(squares) - given) / squares
        before, squares = squares, sharing @ np.linalg.lstsq(slopes @ sharing, wanted, rcond=1e-9)[0]
        if squares.min() <= 0 or np.allclose(before, squares, rtol=1e-12, atol=0):
            break
    return np.sqrt(np.maximum(squares, 0)).tolist(), float(np.linalg.norm(slopes @ squares - wanted))


def _faults(train: CrankTrain, web: Web, shared: float, advice: str = "") -> Iterator[Finding]:
    assert train.crank
    numbered = {
        number: Hole(entry.radius, entry.angle, entry.diameter or shared)
        for number, entry in enumerate(train.engine.holes, 1)
    }
    for number, hole in numbered.items():
        obstacle, room = min(_room(train.crank, web, hole, number, numbered), key=lambda pair: pair[1])
        if hole.diameter > room:
            key = f"hole[{number}].diameter"
            yield Finding(
                "hole-breaks-out",
                "{key} = {diameter:.4g}{solved} breaks into {obstacle}, or leaves less than crank.min_wall",
                ("at most {most:.3g} would fit" if room > 0 else "no hole fits at that place") + advice,
                keys=[key, "crank.min_wall"],
                key=key,
                diameter=mm(hole.diameter),
                solved="" if train.engine.holes[number - 1].diameter else ", as solved,",
                obstacle=obstacle,
                most=at_most(room),
            )


def _room(crank: Crank, web: Web, hole: Hole, number: int, holes: dict[int, Hole]) -> Iterator[tuple[str, float]]:
    """The largest diameter that each neighbour allows."""
    wall, collar = crank.min_wall, 0.0
    yield "the rim", 2 * (web.profile.disc - hole.radius - wall)
    for journal in crank.journals_of(web):
        shoulder = journal.rear if journal.z < web.z else journal.front
        collar = (shoulder.width if shoulder.height else shoulder.fillet) if shoulder else 0.0
        apart = abs(hole.centre * polar(1, web.angle) - journal.centre)
        name = "the pin" if isinstance(journal, Pin) else "the main journal"
        yield name, 2 * (apart - journal.diameter / 2 - collar - wall)
    if crank.oil_ways:  # a drilling crosses the web between the two journals
        yield "the metal round the oil way", 2 * (collar - web.profile.arm.depth(hole.centre))
    if crank.pin_of(web).slanted_bore:  # it may open anywhere in the arm
        yield "the metal round the pin's bore", -2 * web.profile.arm.depth(hole.centre)
    for first, second in combinations(holes, 2):
        if first == number:
            other = holes[second]
            apart = abs(other.centre - hole.centre) - wall
            yield f"hole {second}", apart if other.diameter == hole.diameter else 2 * apart - other.diameter
