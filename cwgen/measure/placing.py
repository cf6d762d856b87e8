"""Setting a measured crank in its engine, and the engine's rods on the crank's own pins."""

import cmath
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from cwgen.dynamics.unbalance import angle_of
from cwgen.engine.model import Cylinder, Engine
from cwgen.errors import InputError
from cwgen.findings import Finding, Phrase, mm
from cwgen.measure.finding.cores import snapped
from cwgen.measure.frames import Frame
from cwgen.measure.rounds import Round

# Further apart than these, the file describes another crank.
_WRONG_ANGLE, _WRONG_THROW = math.radians(5), 0.02
_SAME = 2e-4  # × the throw: nearer than this, the file and the model agree


@dataclass(frozen=True, eq=False)
class Placing:
    frame: Frame
    engine: Engine  # with its cylinders on the model's pins
    misfit: float  # the furthest that one of them was moved, in mm
    disagreements: tuple[Phrase, ...]


def placings(frame: Frame, engine: Engine, may_flip: bool) -> list[Placing]:
    """The ways round in which the model's pins can stand at the engine's, the likelier first."""
    throws = {cylinder.radius for cylinder in engine.cylinders}
    if not any(abs(abs(pin.centre) / throw - 1) < _WRONG_THROW for pin in frame.pins for throw in throws):
        raise InputError(
            Finding(
                "stroke-disagrees",
                "the model's pins give a stroke of {centre:.5g}, and the engine's is {size}",
                "Check the model's unit, and that this is its engine",
                centre=mm(2 * abs(frame.pins[0].centre)),
                size=mm(engine.size),
            )
        )
    ways = (bool(frame.backward), not frame.backward) if may_flip else (False,)
    found = [placing for flipped in ways if (placing := on_pins(_aligned(frame, engine, flipped), engine))]
    if not found:
        pins = Phrase.joined(
            Phrase("{angle:.0f}° at {z:.0f}", angle=angle_of(pin.centre), z=mm(pin.z)) for pin in frame.pins[:12]
        )
        raise InputError(
            Finding(
                "pins-disagree",
                "the model's pins ({pins}) do not match the engine's cylinders, either way round",
                "Check each pin and z; or place the model yourself with --axis, --turn and --shift",
                keys=["axis", "turn", "shift"],
                pins=pins,
            )
        )
    return [placing for placing in found if placing.misfit < min(p.misfit for p in found) + 0.01 * engine.size]


def on_pins(frame: Frame, engine: Engine) -> Placing | None:
    """With the model left where it is; None unless each cylinder has a pin, and each pin a cylinder."""
    riders: dict[Round, list[int]] = {pin: [] for pin in frame.pins}
    for index, cylinder in enumerate(engine.cylinders):
        if not (fitting := [pin for pin in frame.pins if _may_carry(pin, cylinder)]):
            return None
        riders[min(fitting, key=lambda pin: abs(pin.z - cylinder.z) - pin.length / 2)].append(index)
    if not all(riders.values()):
        return None
    cylinders, misfit, disagreements = list(engine.cylinders), 0.0, list[Phrase]()
    for pin, indices in riders.items():
        along = pin.middle - _middle([cylinders[index] for index in indices])
        for index in indices:
            given = engine.cylinders[index]
            cylinders[index] = replace(given, pin=angle_of(pin.centre), stroke=2 * abs(pin.centre), z=given.z + along)
            misfit = max(misfit, abs(along), abs(pin.centre - given.pin_centre))
            disagreements += _differences(index + 1, given, cylinders[index])
    return Placing(frame, replace(engine, cylinders=tuple(cylinders)), misfit, tuple(disagreements))


def is_reversible(engine: Engine) -> bool:
    """Whether a crank that fits both ways round carries the same bobweights in both."""
    masses = [(c.rotating_mass, c.reciprocating_mass) for c in sorted(engine.cylinders, key=lambda c: c.z)]
    undrawn = engine.masses or engine.externals
    return masses == masses[::-1] and not undrawn and not any(c.offset for c in engine.cylinders)


def _aligned(frame: Frame, engine: Engine, flipped: bool) -> Frame:
    """Turned to bring the first pins together, and shifted to centre the end pins on the end rods."""
    pins, cylinders = frame.moved(flipped, 0.0, 0.0).pins, sorted(engine.cylinders, key=lambda cylinder: cylinder.z)
    first, last = (
        [c for c in cylinders if c.shares_pin_with(end) and abs(c.z - end.z) < pin.length]
        for end, pin in ((cylinders[0], pins[0]), (cylinders[-1], pins[-1]))
    )
    turn = cmath.phase(cylinders[0].pin_centre / pins[0].centre)
    along = (_middle(first) + _middle(last) - pins[0].middle - pins[-1].middle) / 2
    return frame.moved(flipped, snapped(turn, math.pi / 180, 2e-6), snapped(along, 0.01, 1e-4))


def _middle(cylinders: Sequence[Cylinder]) -> float:
    return (min(c.z for c in cylinders) + max(c.z for c in cylinders)) / 2


def _may_carry(pin: Round, cylinder: Cylinder) -> bool:
    ratio = pin.centre / cylinder.pin_centre
    beside = abs(cylinder.z - pin.middle) <= pin.length / 2 + 0.15 * pin.radius
    return beside and abs(cmath.phase(ratio)) < _WRONG_ANGLE and abs(abs(ratio) - 1) < _WRONG_THROW


def _differences(number: int, given: Cylinder, drawn: Cylinder) -> Iterator[Phrase]:
    if abs(cmath.phase(drawn.pin_centre / given.pin_centre)) > _SAME:
        words = "cylinder {number}'s pin is at {given:.2f}° in the file and {drawn:.2f}° in the model"
        yield Phrase(words, number=number, given=given.pin % 360, drawn=round(drawn.pin, 2) % 360)
    if abs(drawn.radius - given.radius) > _SAME * given.radius:
        words = "cylinder {number}'s stroke is {given:.5g} in the file and {drawn:.5g} in the model"
        yield Phrase(words, number=number, given=mm(given.stroke), drawn=mm(drawn.stroke))
    if abs(drawn.z - given.z) > 10 * _SAME * given.radius:
        words = "cylinder {number}'s z is {given:.2f} in the file and {drawn:.2f} in the model"
        yield Phrase(words, number=number, given=mm(given.z), drawn=mm(drawn.z))
