"""Balance holes in full-circle webs: the diameter that gives a balance factor, or the factor that they give."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import combinations

import numpy as np

from cwgen.design.crank_train import CrankTrain
from cwgen.design.external import given_externals
from cwgen.design.sizing.limits import crank_strength
from cwgen.dynamics.unbalance import Floats, Unbalances
from cwgen.engine.checks.weights import weighted_numbers
from cwgen.errors import DesignError, InputError
from cwgen.geometry.crank.row import Crank
from cwgen.geometry.crank.segments import Web
from cwgen.geometry.sector import rounded_down
from cwgen.geometry.weights.counterweight import Counterweight
from cwgen.geometry.weights.shapes import Hole, Shape

_TIE_BREAK = 1e-6  # each throw's own balance decides only where force and couple cancel whatever the holes are
_EXACT = 1e-7  # of one cylinder's mass × crank radius


def given_factor(train: CrankTrain) -> float | None:
    """The balance factor that results where every hole's size is given; otherwise None."""
    if not (entries := train.engine.file.hole) or any(entry.diameter is None for entry in entries):
        return None
    drilled = [_drilled(train, web, 0.0).masses.rotating() for web in _webs(train)]
    rest = _conditions(train, Unbalances.total([train.rotating, given_externals(train.engine), *drilled]))
    forward = _conditions(train, train.pistons.of_order(1) * 2)
    return float(-(forward @ rest) / (forward @ forward)) if forward.any() else 0.0


def drilled_webs(train: CrankTrain, loads: Unbalances) -> tuple[list[Counterweight], tuple[str, ...]]:
    """Each weighted web with its holes, and any warning. Refuses holes that break out."""
    webs, warnings = _webs(train), tuple[str, ...]()
    diameters = [0.0] * len(webs)
    for fault in _faults(train, webs[0], 0.0):
        raise InputError(fault)
    if any(entry.diameter is None for entry in train.engine.file.hole):
        diameters, left = _solved(train, webs, loads, np.ones((len(webs), 1)))
        if left > _EXACT * train.engine.reference_unbalance and len(webs) > 1:
            own, own_left = _solved(train, webs, loads, np.eye(len(webs)))
            if own_left < 0.9 * left and min(own) > 0:
                diameters = own
                warnings = ("one diameter would leave a couple, so each web's holes have their own.",)
        if min(diameters) <= 0:
            raise DesignError(
                "no diameter of these holes gives the balance_factor: they lighten the wrong side. Give open "
                "holes an angle within 90° of the pin, and holes with heavy plugs one opposite it."
            )
    for web, diameter in zip(webs, diameters, strict=True):
        for fault in _faults(train, web, diameter):
            raise DesignError(f"{fault} Move the holes, add more, or lower the balance_factor.")
    weights = [_drilled(train, web, diameter) for web, diameter in zip(webs, diameters, strict=True)]
    strength = crank_strength(train.engine, weights[0].density)
    return [replace(weight, demand=weight.masses.static, strength=strength) for weight in weights], warnings


def _webs(train: CrankTrain) -> list[Web]:
    assert train.crank
    numbers = weighted_numbers(train.engine.file, len(train.crank.webs))
    if not numbers:
        raise InputError("[[hole]] entries need a web to run through, but every web is bare: leave one weighted.")
    return [train.crank.webs[number - 1] for number in numbers]


def _drilled(train: CrankTrain, web: Web, shared: float) -> Counterweight:
    assert train.crank
    entries = [entry for entry in train.engine.file.hole if entry.diameter or shared]
    holes = tuple(
        Hole(e.radius or 0.0, e.angle or 0.0, e.diameter or shared, "plug" if e.plug else "") for e in entries
    )
    shape = Shape(web.number, r1=web.profile.disc, width=web.width, holes=holes)
    return Counterweight(shape, web, train.crank.density, train.crank.density, tuple(e.plug or 0.0 for e in entries))


def _conditions(train: CrankTrain, unbalances: Unbalances) -> Floats:
    """What should be 0: force and couple, and with little weight each throw's own force."""
    mains = train.mains
    assert train.crank and mains is not None
    ends = np.searchsorted(mains[1:-1], unbalances.z)
    throws = [_TIE_BREAK * unbalances.vector[ends == index].sum() for index in range(len(mains) - 1)]
    couple = 0j if train.crank.overhung else unbalances.couple(float(mains.mean())) / np.ptp(mains)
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


def _faults(train: CrankTrain, web: Web, shared: float) -> Iterator[str]:
    assert train.crank
    numbered = {
        number: Hole(entry.radius or 0.0, entry.angle or 0.0, entry.diameter or shared)
        for number, entry in enumerate(train.engine.file.hole, 1)
    }
    for number, hole in numbered.items():
        obstacle, room = min(_room(train.crank, web, hole, number, numbered), key=lambda pair: pair[1])
        if hole.diameter > room:
            given = train.engine.file.hole[number - 1].diameter
            size = f"hole[{number}].diameter = {hole.diameter:.4g} mm{'' if given else ', as solved,'}"
            most = f"at most {rounded_down(room):g} mm would fit" if room > 0 else "no hole fits at that place"
            yield f"{size} breaks into {obstacle}, or leaves less than crank.min_wall: {most}."


def _room(crank: Crank, web: Web, hole: Hole, number: int, holes: dict[int, Hole]) -> Iterator[tuple[str, float]]:
    """The largest diameter that each neighbour allows."""
    collar, wall = crank.shoulder if crank.shoulder_height else crank.fillet, crank.min_wall
    yield "the rim", 2 * (web.profile.disc - hole.radius - wall)
    yield "the pin", 2 * (abs(hole.centre - web.pin.radius) - crank.pin_diameter / 2 - collar - wall)
    yield "the main journal", 2 * (hole.radius - crank.main_diameter / 2 - collar - wall)
    if crank.oil_hole:  # a drilling crosses the web between the two journals
        yield "the metal round the oil way", 2 * (collar - web.profile.arm.depth(hole.centre))
    for first, second in combinations(holes, 2):
        if first == number:
            other = holes[second]
            apart = abs(other.centre - hole.centre) - wall
            yield f"hole {second}", apart if other.diameter == hole.diameter else 2 * apart - other.diameter
