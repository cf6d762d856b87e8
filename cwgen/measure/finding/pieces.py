"""A body seen along an axis: what telling the bodies apart, and finding the journals, look at."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from cwgen.dynamics.unbalance import Complexes, Floats
from cwgen.measure.files.forms import Form
from cwgen.measure.rounds import Round

_WRAPS = math.radians(120)  # the least arc of a bore; a bearing shell or a cap has nearly twice that
_SLOPPY = 0.05  # × radius: how far out of line a part may have been assembled
_PROUD = 1.03  # × a journal's radius: what stands out further is in a bearing's way
_RUN_OUT = 0.5  # × a pin's radius: the longest fillet or chamfer


@dataclass(frozen=True, eq=False)
class SeenBody:
    """Places across the axis are complex numbers, measured from it."""

    index: int
    form: Form
    axes: Floats
    rounds: tuple[Round, ...]
    journals: tuple[Round, ...]  # the stretches of its rounds that it leaves clear for a bearing
    wires_from_origin: Complexes  # n × 2 ends, the one of lower z first
    wire_z: Floats
    centroid: complex
    centroid_z: float
    axis_at: complex = 0j  # seen from the file's origin

    @classmethod
    def of(cls, index: int, form: Form, axes: Floats) -> "SeenBody":
        """Seen from the line through the file's origin."""
        (x, y, z), centroid = np.moveaxis(form.wires @ axes.T, -1, 0), axes @ form.rough.centroid_mm
        wires, wire_z = (np.where(z[:, :1] > z[:, 1:], ends[:, ::-1], ends) for ends in (x + 1j * y, z))
        rounds = tuple(form.rounds(axes, index))
        journals = tuple(clear for face in rounds if face.full and face.convex for clear in _clear(face, wires, wire_z))
        return cls(index, form, axes, rounds, journals, wires, wire_z, complex(*centroid[:2]), float(centroid[2]))

    def about(self, centre: complex) -> "SeenBody":
        rounds, journals = (tuple(face.moved(-centre) for face in faces) for faces in (self.rounds, self.journals))
        centroid, axis_at = self.centroid - centre, self.axis_at + centre
        return replace(self, rounds=rounds, journals=journals, centroid=centroid, axis_at=axis_at)

    @cached_property
    def wires(self) -> Complexes:
        """Made on first use: a mesh has many, and most of the lines that are tried as its axis never need them."""
        return self.wires_from_origin - self.axis_at

    @property
    def size(self) -> float:
        """In proportion to its volume."""
        return self.form.rough.mass_kg

    @cached_property
    def span(self) -> tuple[float, float]:
        return float(self.wire_z.min()), float(self.wire_z.max())

    @property
    def length(self) -> float:
        return self.span[1] - self.span[0]

    @cached_property
    def radii(self) -> Floats:
        return np.abs(self.wires)

    @cached_property
    def reach(self) -> float:
        return float(self.radii.max())

    def reach_from(self, centre: complex) -> float:
        return float(np.abs(self.wires - centre).max())

    def overlap(self, start: float, end: float) -> float:
        """The length that it shares with this stretch of z; if negative, the gap between them."""
        return min(self.span[1], end) - max(self.span[0], start)

    @property
    def is_even(self) -> bool:
        """Whether its mass is centred on the axis."""
        return abs(self.centroid) < 0.02 * self.reach

    @property
    def rims(self) -> list[Round]:
        """Its outermost faces, where they are round about the axis: the sign of a part that is made to turn."""
        return [face for face in self.rounds if face.convex and face.on_axis() and face.radius > 0.9 * self.reach]

    def surrounds(self, centre: complex = 0j) -> bool:
        """Whether the point lies within its convex outline."""
        angles = np.sort(np.angle(self.wires[:, 0] - centre))
        return bool(np.diff(angles, append=angles[0] + math.tau).max() < math.pi)

    @cached_property
    def bores(self) -> list[Round]:
        return [face for face in self.rounds if not face.convex and face.arc > _WRAPS]

    def bores_round(self, face: Round) -> list[Round]:
        """Those that this face of another body passes through, the tightest first."""
        around = (b for b in self.bores if abs(b.centre - face.centre) < _SLOPPY * face.radius)
        fitting = (
            b for b in around if b.radius > 0.9 * face.radius and b.overlap(face.start, face.end) > 0.02 * b.radius
        )
        return sorted(fitting, key=lambda bore: bore.radius)


def sweep(pieces: Iterable[SeenBody], start: float, end: float) -> float:
    """The radius that these pieces sweep between two planes."""
    return max(
        (float(p.radii[(p.wire_z[:, 1] > start) & (p.wire_z[:, 0] < end)].max(initial=0.0)) for p in pieces),
        default=0.0,
    )


def clear_journals(pieces: Sequence[SeenBody]) -> list[Round]:
    """The stretches of their journals that none of them stands in the way of, by rising z."""
    found = []
    for owner in pieces:
        faces = list(owner.journals)
        for other in pieces:
            if other is not owner and other.overlap(*owner.span) > 0:
                faces = [clear for face in faces for clear in _clear(face, other.wires, other.wire_z)]
        found += faces
    return sorted(found, key=lambda face: face.z)


def with_run_outs(pin: Round, pieces: Sequence[SeenBody]) -> Round:
    """With the length from each of its ends to the thrust face there, or to its own free end."""
    z = np.concatenate([piece.wire_z.ravel() for piece in pieces])
    near = np.abs(z - pin.z) < pin.length / 2 + 2 * _RUN_OUT * pin.radius
    points = np.concatenate([piece.wires.ravel() for piece in pieces])[near]
    proud = np.abs(points - pin.centre) - pin.radius
    before, after = (_run_out(beyond, proud, pin.radius) for beyond in (pin.start - z[near], z[near] - pin.end))
    return replace(pin, run_outs=(before, after))


def _run_out(beyond: Floats, proud: Floats, radius: float) -> float:
    """A fillet rises less than it runs until it meets the thrust face. Without one, a chamfer ends with the body."""
    slack, longest = 1e-3 * radius, _RUN_OUT * radius
    on_face = (beyond > -slack) & (beyond < longest) & (proud > np.maximum(0.98 * beyond, 10 * slack))
    length = float(beyond[on_face].min() if on_face.any() else beyond.max())
    return length if slack < length < longest else 0.0


def _clear(face: Round, wires: Complexes, wire_z: Floats) -> Iterator[Round]:
    """A bearing or a rod needs room all round: a web's round end has none, nor has a pin where it is pressed in."""
    slack = 1e-3 * face.radius
    beside = (wire_z[:, 1] > face.start + slack) & (wire_z[:, 0] < face.end - slack)
    ends, z = wires[beside], wire_z[beside]
    shares = (np.clip(z, face.start, face.end) - z[:, :1]) / np.maximum(np.diff(z), 1e-9 * slack)
    within = ends[:, :1] + shares * np.diff(ends)  # an oil way's edge runs on, to another journal
    blocked = z[np.abs(within - face.centre).max(axis=1) > _PROUD * face.radius]
    blocked = blocked[np.argsort(blocked[:, 0])]
    starts = np.maximum.accumulate(np.concatenate([[face.start], blocked[:, 1]]))
    stops = np.append(blocked[:, 0], face.end)
    for n in np.flatnonzero(stops - starts > 20 * slack):
        yield face.between(float(starts[n]), float(stops[n]))
