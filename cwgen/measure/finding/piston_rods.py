"""A piston that works at the end of a piston rod, as in a steam engine or a pump, with all that slides with it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from cwgen.dynamics.unbalance import Floats
from cwgen.measure.finding.pieces import SeenBody
from cwgen.measure.rounds import Round, frame_along

_SLENDER = 5  # a piston rod is longer than this many of its radii
_NEAR = 0.3  # × its radius: how far out of line, or how far apart, two parts that are joined may be drawn


@dataclass(frozen=True, eq=False)
class PistonTrain:
    direction: complex  # a unit vector, toward the head
    radius: float  # the piston's
    parts: tuple[SeenBody, ...]  # the piston; then its rod, the crosshead, the wrist pin and any nuts


def find_piston_train(eye: Round, z: float, stroke: float, free: Sequence[SeenBody]) -> PistonTrain | None:
    """For the connecting rod at `z` whose small end is `eye`; None if no piston rod leaves its wrist pin."""
    on_wrist = [piece for piece in free if _is_on_wrist(piece, eye, z)]
    for stem in free if on_wrist else ():
        for direction in _outward(stem, eye, z):
            line = _Line.through(eye, z, stem, direction)
            shanks = [face for face in line.sees(stem).journals if _is_shank(face, line.wrist, stroke)]
            if shanks and (train := _train(stem, max(shanks, key=lambda f: f.length), on_wrist, free, line, stroke)):
                return train
    return None


@dataclass(frozen=True, eq=False)
class _Line:
    """A line of travel through the wrist pin. Bodies are seen along it, with z rising toward the head."""

    direction: complex  # seen along the crank
    axes: Floats
    centre: complex
    wrist: float

    @classmethod
    def through(cls, eye: Round, z: float, stem: SeenBody, direction: Floats) -> "_Line":
        place, axes = eye.centre + stem.axis_at, frame_along(direction)
        x, y, along = axes @ (np.array([place.real, place.imag, z]) @ stem.axes)
        return cls(complex(*stem.axes[:2] @ direction), axes, complex(x, y), float(along))

    def sees(self, piece: SeenBody) -> SeenBody:
        return SeenBody.of(piece.index, piece.form, self.axes).about(self.centre)


def _is_on_wrist(piece: SeenBody, eye: Round, z: float) -> bool:
    takes_pin = any(abs(face.centre - eye.centre) < 0.1 * eye.radius for face in piece.rounds)
    return takes_pin and piece.span[0] < z < piece.span[1]


def _outward(stem: SeenBody, eye: Round, z: float) -> Iterator[Floats]:
    """The direction of its round faces, if that leads from the wrist pin through its middle, away from the crank."""
    arm = stem.centroid - eye.centre
    if abs(stem.centroid_z - z) > 2 * eye.radius or (arm / eye.centre).real <= 0:
        return
    for direction, _ in sorted(stem.form.directions(), key=lambda pair: -pair[1]):
        seen = arm * complex(*stem.axes[:2] @ direction).conjugate()
        if abs(direction @ stem.axes[2]) < 2e-3 and abs(seen.imag) < min(eye.radius, 0.3 * abs(seen.real)):
            yield direction * np.sign(seen.real)
            return


def _is_shank(face: Round, wrist: float, stroke: float) -> bool:
    is_long = face.length > max(0.8 * stroke, _SLENDER * face.radius)
    return is_long and face.z > wrist + face.length / 4 and abs(face.centre) < 2 * face.radius


def _train(
    stem: SeenBody, shank: Round, on_wrist: Sequence[SeenBody], free: Sequence[SeenBody], line: _Line, stroke: float
) -> PistonTrain | None:
    """Glands and covers sit on the rod too, but they are neither the piston nor held against it."""
    near, rod = _NEAR * shank.radius, line.sees(stem)
    crosshead = [line.sees(piece) for piece in on_wrist]
    if max(piece.span[1] for piece in crosshead) < rod.span[0] - near:
        return None  # a valve's stem, say
    if stem not in on_wrist and max(piece.reach for piece in crosshead) < shank.radius:
        return None  # a long liner, with a trunk piston in it
    others = [line.sees(piece) for piece in free if piece is not stem and piece not in on_wrist]
    on_rod = [piece for piece in others if _is_on_rod(piece, rod, shank, stroke)]
    bores = [bore for piece in others for bore in _cylinders(piece, shank, stroke)]
    discs = [(piece, rim) for piece in (rod, *on_rod) if (rim := _rim(piece, shank))]
    # With no cylinder drawn, the piston is the last disc that is much larger than a nut. A plunger is its own piston.
    likely = [disc for disc in discs if _runs_in(disc[1], bores)] or [
        d for d in discs if d[1].radius > 2.5 * shank.radius
    ]
    piston, rim = max(likely or discs, key=lambda disc: disc[1].z, default=(rod, shank))
    held = [piston, *crosshead]
    for piece in held:  # grows as it is walked: a washer brings its nut
        touching = (other for other in on_rod if other.overlap(*piece.span) > -near)
        held += [
            other for other in touching if other not in held and other.reach_from(shank.centre) < 1.01 * rim.radius
        ]
    by_index = {piece.index: piece for piece in free}
    indices = dict.fromkeys(piece.index for piece in (piston, rod, *held))
    return PistonTrain(line.direction / abs(line.direction), rim.radius, tuple(by_index[n] for n in indices))


def _is_on_rod(piece: SeenBody, rod: SeenBody, shank: Round, stroke: float) -> bool:
    """Round the rod or against its end; but not a cylinder."""
    near = _NEAR * shank.radius
    if (
        abs(piece.centroid - shank.centre) > near
        or piece.overlap(*rod.span) < -near
        or _cylinders(piece, shank, stroke)
    ):
        return False
    bores = [bore for bore in piece.bores if abs(bore.centre - shank.centre) < near and bore.full]
    return not bores or min(bore.radius for bore in bores) < 1.1 * shank.radius


def _cylinders(piece: SeenBody, shank: Round, stroke: float) -> list[Round]:
    """Its bores about the rod that a piston could travel in."""
    in_line = (bore for bore in piece.bores if abs(bore.centre - shank.centre) < _NEAR * shank.radius)
    return [bore for bore in in_line if bore.full and bore.length > stroke and bore.radius > 1.2 * shank.radius]


def _rim(piece: SeenBody, shank: Round) -> Round | None:
    """Its widest face about the rod, if that is wider than the rod and beyond the middle of it."""
    in_line = (face for face in piece.journals if abs(face.centre - shank.centre) < _NEAR * shank.radius)
    wider = [face for face in in_line if face.radius > 1.2 * shank.radius and face.z > shank.z]
    return max(wider, key=lambda face: face.radius, default=None)


def _runs_in(rim: Round, bores: Sequence[Round]) -> bool:
    return any(bore.start < rim.start and rim.end < bore.end and rim.same_cylinder(bore, 0.05) for bore in bores)
