"""Which moving parts could meet, and the least distance between them over a revolution."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from cwgen.dynamics.kinematics import bore_directions
from cwgen.geometry.clearance.approach import closest_approach
from cwgen.geometry.clearance.movers import Mover, Piston, Rod, Spinner, apart, rods_and_pistons
from cwgen.geometry.clearance.surroundings import Surroundings, axial_gap
from cwgen.geometry.crank.row import Crank
from cwgen.records import NOT_JSON, Record

TOUCHING = 1e-6  # mm: rounding error, and no collision
_NEAR = 0.15  # of the stroke or bore: parts that stay further apart are not listed
_WAYS = np.exp(2j * np.pi * np.arange(24) / 24)


@dataclass(frozen=True)
class Gap(Record):
    counterweight: int  # 0 if the part is no counterweight
    obstacle: str
    clearance_mm: float  # negative: how deep they collide
    crank_angle_deg: float
    estimated: bool  # whether it rests on an estimate, and not only on what was given or is drawn
    part: str = ""
    kinds: tuple[str, str] = field(default=("", ""), metadata=NOT_JSON)  # of the part and the obstacle
    is_side_play: bool = field(default=False, metadata=NOT_JSON)  # beside a rod, which its thrust faces keep
    is_drawn: bool = field(default=False, metadata=NOT_JSON)  # the obstacle is a body of the user's model

    @property
    def collides(self) -> bool:
        return self.clearance_mm < -TOUCHING


def least_gaps(rotors: Sequence[Spinner], around: Surroundings, crank: Crank | None) -> list[Gap]:
    """The least for each counterweight, and for each other kind of part, to each kind of obstacle. Tightest first.

    Without a crank the planes are notional, so only gaps that rest on no estimate count.
    """
    sweep = _Sweep([*rotors, *rods_and_pistons(around)], around, crank)
    found = [*sweep.to_crankcase(), *sweep.to_main_bearings(), *sweep.between_parts()]
    tightest: dict[tuple[int, tuple[str, str], bool], Gap] = {}
    for gap in sorted(found, key=lambda gap: (round(gap.clearance_mm, 6), not gap.counterweight, gap.counterweight)):
        if crank or not gap.estimated:
            tightest.setdefault((gap.counterweight, gap.kinds, gap.estimated), gap)
    return list(tightest.values())


@dataclass(frozen=True, eq=False)
class _Sweep:
    parts: Sequence[Mover]  # the crank's, the shafts', and then the rods and pistons
    around: Surroundings
    crank: Crank | None

    def to_crankcase(self) -> Iterator[Gap]:
        """A shaft whose axis lies outside it has a housing of its own. Shanks and pistons leave through the bores."""
        wall, given = self.around.crankcase_radius, self.around.given
        if self.around.has_case and "crankcase_radius" not in given:
            return
        for part in self.parts:
            away = abs(part.axis) if isinstance(part, Spinner) else 0.0
            if isinstance(part, Piston) or part.kind in ("journal", "pin") or away >= wall:
                continue
            estimated = "crankcase_radius" not in given or (part.kind == "rod" and "big_end_diameter" not in given)
            clearance = wall - away - part.reach
            yield Gap(_weight(part), "crankcase", clearance, 0.0, estimated, part.name, (part.kind, "crankcase"))

    def to_main_bearings(self) -> Iterator[Gap]:
        """Only a weight that is wider than its web reaches over a journal."""
        for part in filter(_weight, self.parts):
            for number, main in enumerate(self.crank.bearings if self.crank else (), 1):
                if (beside := axial_gap(*part.span, *main)) < -TOUCHING:
                    kinds = part.kind, "bearing"
                    yield Gap(_weight(part), f"main bearing {number}", beside, 0.0, True, part.name, kinds)

    def between_parts(self) -> Iterator[Gap]:
        """Pairs are taken by rising bound, and left out if that is no less than a gap of their kind already found."""
        near = max(_NEAR * max([0.0, *(max(c.bore, c.stroke) for c in self.around.cylinders)]), self.around.margin)
        tightest: dict[tuple[int, str, str], float] = {}
        for bound, first, second in sorted(self._pairs(near)):
            one, other = self.parts[first], self.parts[second]
            listed = near / (1 if isinstance(one, Spinner) else 4)
            listed = math.inf if _weight(one) and other.kind != "rod" else max(listed, self.around.margin)
            ceiling = max(tightest.get(key := (_weight(one), one.kind, other.kind), listed) - TOUCHING, 0)
            if bound < ceiling and (gap := self._gap(first, second, bound, ceiling)).clearance_mm < ceiling:
                tightest[key] = gap.clearance_mm
                yield gap

    def _pairs(self, near: float) -> Iterator[tuple[float, int, int]]:
        """Each pair that shares a stretch of the axis, with a distance that the spaces which they sweep keep."""
        if not self.parts:
            return
        axes = list({part.axis for part in self.parts if isinstance(part, Spinner)})
        between = np.array([(a - b) / abs(a - b) for a in axes for b in axes if a != b])
        ways = np.concatenate([_WAYS, bore_directions(self.around.cylinders).ravel(), between])
        extents = np.array([part.extent(np.concatenate([ways, -ways])) for part in self.parts]).reshape(
            -1, 2, len(ways)
        )
        start, end = np.array([part.span for part in self.parts]).T
        beside = np.maximum(start - end[:, None], start[:, None] - end)
        firsts, seconds = np.nonzero(np.triu(beside < near, 1))
        across = -(extents[firsts] + extents[seconds, ::-1]).min(axis=(1, 2))
        bounds = apart(across, beside[firsts, seconds])
        for bound, first, second in zip(bounds.tolist(), firsts.tolist(), seconds.tolist(), strict=True):
            if isinstance(self.parts[first], Piston) and isinstance(self.parts[second], Rod):
                first, second = second, first
            if self._may_meet(self.parts[first], self.parts[second]):
                yield bound if bound > 0 else -math.inf, first, second

    def _may_meet(self, one: Mover, other: Mover) -> bool:
        """Not if they are one body, or joined by a bearing; nor if the model has both as they really are."""
        if self.around.drawn and self._is_drawn(one) and self._is_drawn(other):
            return False
        if isinstance(one, Spinner) and isinstance(other, Spinner):
            return other.kind == "shaft" and one.name != other.name
        if isinstance(one, Spinner):
            if one.weight and not self.crank:
                return other.kind == "piston" and "skirt" in self.around.given
            return not (one.kind in ("pin", "journal") and other.kind == "rod") or _is_link_on(one, other)
        assert not isinstance(other, Spinner)
        if one.kind != other.kind or one.kind == "piston":
            return one.number != other.number
        links = [part.cylinder.knuckle for part in (one, other)]
        return one.cylinder.z != other.cylinder.z or all(links)

    def _is_drawn(self, part: Mover) -> bool:
        return part.kind != "shaft" if isinstance(part, Spinner) else self.around.is_drawn(part.kind, part.number)

    def _gap(self, first: int, second: int, bound: float, ceiling: float) -> Gap:
        """Rods and pistons always rest on some estimate, but that is of no account if its least size collides too."""
        one, other = self.parts[first], self.parts[second]
        distance, angle = closest_approach(one, other, bound, ceiling)
        beside = isinstance(other, Rod) and one.kind != "shaft" and not one.span[0] < other.cylinder.z < one.span[1]
        gap = Gap(_weight(one), other.name, distance, angle, True, one.name, (one.kind, other.kind), beside)
        if isinstance(other, Spinner):
            return replace(gap, estimated=False)
        if isinstance(one, Spinner) and one.kind != "shaft" and not _is_link_on(one, other):
            key = "skirt" if isinstance(other, Piston) else "rod_thickness"
            return replace(gap, estimated=key not in self.around.given)
        if distance >= ceiling or not (gap.collides or self.around.given - {"bore"}):
            return gap
        if other.kind == "piston" and one.kind != "shaft" and "bore" not in self.around.given:
            return gap
        at_best, angle = closest_approach(self._least[first], self._least[second], bound)
        certain = replace(gap, clearance_mm=at_best, crank_angle_deg=angle, estimated=False)
        return certain if certain.collides or at_best < distance + 0.01 else gap

    @cached_property
    def _least(self) -> list[Mover]:
        return [*(part for part in self.parts if isinstance(part, Spinner)), *rods_and_pistons(self.around.least)]


def _is_link_on(pin: Spinner, rod: Mover) -> bool:
    """A link rod swings beside its master's crankpin, and does not ride on it."""
    if pin.kind != "pin" or not isinstance(rod, Rod):
        return False
    return rod.cylinder.knuckle is not None and pin.span[0] < rod.cylinder.z < pin.span[1]


def _weight(part: Mover) -> int:
    return part.weight if isinstance(part, Spinner) else 0
