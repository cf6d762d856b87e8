"""Matching a set of pistons and rods: what to take off which part, and which parts to put together.

The crank feels only two sums of each cylinder, its reciprocating and its rotating mass. So whole assemblies are
brought down to the lightest of their like, each by work on one part. A wrist pin is hardened, and is never ground.
"""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass

from cwgen.engine.cylinders.parts import Weighed
from cwgen.records import Record

UNLIKE = 0.1  # a part that is heavier by this share is of another design, as a fork is beside a blade
_PISTON = ("piston", "wrist_pin", "rings", "locks")
_BIG_END = ("big_end", "bearing", "oil")
_ROD = ("small_end", *_BIG_END)
_SCALE_STEP = 0.005  # g
_WORTH_A_SWAP = 0.05  # g that need not be taken off
_ROUNDS = 4  # of swapping wrist pins and rods in turn


@dataclass(frozen=True)
class Lightening(Record):
    cylinder: int
    part: str
    weighed_g: float
    take_off_g: float


@dataclass(frozen=True)
class Pairing(Record):
    """A piston stays in its bore, with its rings. It takes the wrist pin and the rod of these cylinders."""

    cylinder: int
    wrist_pin_from: int
    rod_from: int


@dataclass(frozen=True)
class Matching:
    rods: tuple[Weighed, ...]  # for each cylinder
    lightenings: tuple[Lightening, ...]
    unlike: tuple[str, ...]  # the parts that fell into more than one set

    @property
    def taken_off(self) -> float:
        return sum(work.take_off_g for work in self.lightenings)


def match_set(rods: Sequence[Weighed], kinds: Sequence[Hashable]) -> Matching:
    """Only cylinders of one kind, such as the stages of one bore, are matched with each other."""
    lightenings, unlike = list[Lightening](), list[str]()
    for members in _by_kind(kinds):
        big_ends, pistons = _like(rods, members, _BIG_END), _like(rods, members, (*_PISTON, "crosshead"))
        unlike += [part for part, sets in (("piston", pistons), ("big_end", big_ends)) if len(sets) > 1]
        for like in big_ends:
            lightenings += _lightened(rods, {"big_end": _excesses(rods, like, _BIG_END)})
        # A rod's big end tells its design, so a fork's small end is not measured against a blade's.
        small_ends: dict[int, float] = {}
        for like in (like for design in big_ends for like in _like(rods, design, ("small_end",))):
            small_ends |= _excesses(rods, like, ("small_end",))
        for like in pistons:
            excesses = {"piston": _excesses(rods, like, _PISTON), "crosshead": _excesses(rods, like, ("crosshead",))}
            lightenings += _lightened(rods, excesses | {"small_end": {index: small_ends[index] for index in like}})
    ordered = sorted(lightenings, key=lambda work: (work.cylinder, work.part == "big_end"))
    return Matching(tuple(rods), tuple(ordered), tuple(dict.fromkeys(unlike)))


def best_pairing(as_weighed: Matching, kinds: Sequence[Hashable]) -> tuple[tuple[Pairing, ...], Matching]:
    """Swaps of like wrist pins and rods that leave less to take off, and the matching after them; none may do so.

    The heaviest of a part goes with the lightest rest of an assembly. That is the best there is for one part.
    """
    best, count = as_weighed, len(as_weighed.rods)
    origins = {parts: list(range(count)) for parts in (("wrist_pin",), _ROD)}
    for parts in list(origins) * _ROUNDS:
        sources = _heaviest_to_lightest(best.rods, kinds, parts)
        swapped = [_with_parts(rod, best.rods[source], parts) for rod, source in zip(best.rods, sources, strict=True)]
        if (tried := match_set(swapped, kinds)).taken_off < best.taken_off - _WORTH_A_SWAP:
            best, origins[parts] = tried, [origins[parts][source] for source in sources]
    if best is as_weighed:
        return (), best
    pins, rods = origins.values()
    return tuple(Pairing(index + 1, pins[index] + 1, rods[index] + 1) for index in range(count)), best


def _heaviest_to_lightest(rods: Sequence[Weighed], kinds: Sequence[Hashable], parts: Sequence[str]) -> list[int]:
    """For each cylinder, the one whose `parts` it takes. Equal parts stay where they are."""
    own = [_grams(rod, [part for part in parts if part in rod.reciprocating]) for rod in rods]
    rest = [_grams(rod, list(rod.reciprocating)) - mass for rod, mass in zip(rods, own, strict=True)]
    sources = list(range(len(rods)))
    for members in _by_kind(kinds):
        for like in (like for pistons in _like(rods, members, _PISTON) for like in _like(rods, pistons, parts)):
            takers = sorted(like, key=lambda index: (round(rest[index], 6), -own[index]))
            wanted = dict(zip(takers, sorted((own[index] for index in like), reverse=True), strict=True))
            moving = [index for index in takers if wanted[index] != own[index]]
            for taker, giver in zip(moving, sorted(moving, key=lambda index: -own[index]), strict=True):
                sources[taker] = giver
    return sources


def _with_parts(rod: Weighed, giver: Weighed, parts: Sequence[str]) -> Weighed:
    def side(own: dict[str, float], given: dict[str, float]) -> dict[str, float]:
        return own | {part: given[part] for part in parts if part in own and part in given}

    return Weighed(side(rod.reciprocating, giver.reciprocating), side(rod.rotating, giver.rotating))


def _lightened(rods: Sequence[Weighed], excesses: dict[str, dict[int, float]]) -> Iterator[Lightening]:
    """`excesses` has each part's, by cylinder. An assembly's excess comes off the part that has the most of it."""
    totals = {index: sum(own[index] for own in excesses.values()) for index in next(iter(excesses.values()))}
    for index, total in totals.items():
        excess = total - min(totals.values())
        weighed = {part: mass for part in excesses if (mass := _grams(rods[index], [part]))}
        if weighed and excess > _SCALE_STEP:
            _, part = max((excesses[part][index], part) for part in weighed)
            yield Lightening(index + 1, part, weighed[part], round(excess, 6))


def _excesses(rods: Sequence[Weighed], like: Sequence[int], parts: Sequence[str]) -> dict[int, float]:
    masses = {index: _grams(rods[index], parts) for index in like}
    return {index: mass - min(masses.values()) for index, mass in masses.items()}


def _like(rods: Sequence[Weighed], members: Sequence[int], parts: Sequence[str]) -> list[list[int]]:
    """The cylinders in sets whose `parts` are of one design."""
    masses, sets = {index: _grams(rods[index], parts) for index in members}, []
    while masses:
        heaviest_alike = (1 + UNLIKE) * min(masses.values())
        sets.append([index for index, mass in masses.items() if mass <= heaviest_alike])
        masses = {index: mass for index, mass in masses.items() if mass > heaviest_alike}
    return sets


def _by_kind(kinds: Sequence[Hashable]) -> list[list[int]]:
    return [[index for index, own in enumerate(kinds) if own == kind] for kind in dict.fromkeys(kinds)]


def _grams(rod: Weighed, parts: Sequence[str]) -> float:
    masses = rod.reciprocating | rod.rotating
    return round(1e3 * sum(masses.get(part, 0.0) for part in parts), 9)
