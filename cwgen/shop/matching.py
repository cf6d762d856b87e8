"""Matching a set of pistons and rods: what to take off each part, to bring it down to the lightest of its like."""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass

from cwgen.engine.cylinders.parts import Weighed
from cwgen.records import Record

# The parts that can be lightened, each with those that cannot and whose differences it makes up.
_CARRIES = {
    "piston": ("rings", "locks"),
    "wrist_pin": (),
    "crosshead": (),
    "small_end": (),
    "big_end": ("bearing", "oil"),
}
UNLIKE = 0.1  # a part that is heavier by this share is of another design, as a fork is beside a blade
_SCALE_STEP = 0.005  # g


@dataclass(frozen=True)
class Lightening(Record):
    cylinder: int
    part: str
    weighed_g: float
    take_off_g: float


@dataclass(frozen=True)
class Matching:
    lightenings: tuple[Lightening, ...]
    unlike: tuple[str, ...]  # the parts that fell into more than one set


def match_set(cylinders: Sequence[Weighed], kinds: Sequence[Hashable]) -> Matching:
    """Only cylinders of one kind, such as the stages of one bore, are matched with each other.

    A rod's big end tells its design, so a fork's small end is not matched to a blade's.
    """
    grams = [{part: 1e3 * mass for part, mass in (c.reciprocating | c.rotating).items()} for c in cylinders]
    lightenings, unlike = [], []
    big_ends = _sets({index: own.get("big_end", 0.0) for index, own in enumerate(grams)})
    rods = {index: design for design, like in enumerate(big_ends) for index in like}
    for part, carried in _CARRIES.items():
        own_kinds = [(kind, rods[index] * (part == "small_end")) for index, kind in enumerate(kinds)]
        for kind in dict.fromkeys(own_kinds):
            members = [index for index, own in enumerate(grams) if own.get(part) and own_kinds[index] == kind]
            sets = list(_sets({i: sum(grams[i].get(name, 0.0) for name in (part, *carried)) for i in members}))
            unlike += [part] * (len(sets) > 1)
            lightenings += [
                Lightening(index + 1, part, grams[index][part], round(excess, 9))
                for excesses in sets
                for index, excess in excesses.items()
                if excess > _SCALE_STEP
            ]
    return Matching(tuple(sorted(lightenings, key=lambda work: work.cylinder)), tuple(dict.fromkeys(unlike)))


def _sets(masses: dict[int, float]) -> Iterator[dict[int, float]]:
    """Like parts together, each with its excess over the lightest of them."""
    while masses:
        lightest = min(masses.values())
        like = {index: mass - lightest for index, mass in masses.items() if mass <= (1 + UNLIKE) * lightest}
        masses = {index: mass for index, mass in masses.items() if index not in like}
        yield like
