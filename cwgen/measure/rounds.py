"""A cylindrical face that runs along a frame's axis: a journal, a rim or a bore."""

import cmath
import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from cwgen.dynamics.unbalance import Floats

_KEYWAY = math.radians(40)  # a face that lacks no more than this still goes all the way round


@dataclass(frozen=True)
class Round:
    """In a frame whose z runs along the face. It spans `arc` radians onward from `first`."""

    body: int
    centre: complex
    radius: float
    start: float
    end: float
    first: float
    arc: float
    area: float
    convex: bool
    sag: float = 0.0  # the share of its section that a mesh's facets cut off
    run_outs: tuple[float, float] = (0.0, 0.0)  # of a journal: the length of the fillet or chamfer before it, and after

    @property
    def full(self) -> bool:
        return self.arc == math.tau

    @property
    def z(self) -> float:
        return (self.start + self.end) / 2

    @property
    def length(self) -> float:
        return self.end - self.start

    @property
    def room(self) -> tuple[float, float]:
        """The stretch that a pin's rods have: between its thrust faces, or from one to its free end."""
        return self.start - self.run_outs[0], self.end + self.run_outs[1]

    @property
    def middle(self) -> float:
        """Of its room, where its rods are centred."""
        return sum(self.room) / 2

    def moved(self, across: complex, flipped: bool = False, turn: float = 0.0, along: float = 0.0) -> "Round":
        """Shifted across, then turned end for end about x, then turned about z and shifted along it."""
        centre, start, end, first = self.centre + across, self.start, self.end, self.first
        if flipped:
            centre, start, end, first = centre.conjugate(), -end, -start, -first - self.arc
        return replace(
            self,
            centre=centre * cmath.rect(1, turn),
            start=start + along,
            end=end + along,
            first=first + turn,
            run_outs=self.run_outs[::-1] if flipped else self.run_outs,
        )

    def between(self, start: float, end: float) -> "Round":
        return replace(self, start=start, end=end, area=self.arc * self.radius * (end - start))

    def on_axis(self, through: complex = 0j) -> bool:
        return abs(self.centre - through) < 0.01 * self.radius

    def overlap(self, start: float, end: float) -> float:
        """The length that it shares with this stretch of z; if negative, the gap between them."""
        return min(self.end, end) - max(self.start, start)

    def same_cylinder(self, other: "Round", within: float = 1e-3) -> bool:
        return max(abs(self.centre - other.centre), abs(self.radius - other.radius)) < within * self.radius


def closed(arc: float) -> float:
    return math.tau if arc > math.tau - _KEYWAY else arc


def frame_along(direction: Floats) -> Floats:
    """Rows x, y and z. Angles count from x for a crank along z, from y for one along x, from z for one along y."""
    z = direction / np.linalg.norm(direction)
    x = np.eye(3)[(np.abs(z).argmax() + 1) % 3]
    x = (x - (x @ z) * z) / np.linalg.norm(x - (x @ z) * z)
    return np.array([x, np.cross(z, x), z]) + 0.0


def chains(faces: Iterable[Round], linked: Callable[[Round, Round], bool]) -> list[list[Round]]:
    """The faces in groups, such that any two that are linked are in one group."""
    groups: list[list[Round]] = []
    for face in faces:
        joins = [any(linked(face, other) for other in group) for group in groups]
        united = [other for group, joined in zip(groups, joins, strict=True) if joined for other in group]
        groups = [*(group for group, joined in zip(groups, joins, strict=True) if not joined), [*united, face]]
    return groups


def whole_faces(patches: Iterable[Round]) -> list[Round]:
    """Most CAD systems store a cylinder as two halves, and some as more patches: these are joined again."""
    batches: list[list[Round]] = []  # a block has too many faces to compare each with each
    for patch in sorted(patches, key=lambda patch: patch.centre.real + patch.radius):
        if not batches or (patch.centre - batches[-1][-1].centre).real + patch.radius > 1.002 * batches[-1][-1].radius:
            batches.append([])
        batches[-1].append(patch)
    return [_united(group) for batch in batches for group in chains(batch, _neighbours)]


def _neighbours(one: Round, other: Round) -> bool:
    if one.convex != other.convex or not one.same_cylinder(other):
        return False
    apart = abs(math.remainder(one.first + one.arc / 2 - other.first - other.arc / 2, math.tau))
    return one.overlap(other.start, other.end) > -1e-3 * one.radius and apart < (one.arc + other.arc) / 2 + 0.02


def _united(patches: Sequence[Round]) -> Round:
    ends = [patch.first + patch.arc for patch in patches]
    open_ends = [end for end in ends if not any((end + 0.02 - p.first) % math.tau < p.arc for p in patches)]
    gap, first = max(
        (min(((p.first - end) % math.tau, p.first) for p in patches) for end in open_ends),
        default=(0.0, patches[0].first),
    )
    return replace(
        max(patches, key=lambda patch: patch.area),
        start=min(patch.start for patch in patches),
        end=max(patch.end for patch in patches),
        first=first,
        arc=closed(math.tau - gap),
        area=sum(patch.area for patch in patches),
    )
