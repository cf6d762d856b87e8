"""The rods and pistons of an assembly, found by how they join the crankpins and each other."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from cwgen.measure.finding.cores import Core
from cwgen.measure.finding.pieces import SeenBody
from cwgen.measure.finding.piston_rods import find_piston_train
from cwgen.measure.rounds import Round, frame_along

_LINED = 1.7  # × a pin's radius: the widest eye that runs on it, with shells or rollers between


@dataclass(frozen=True, eq=False)
class PistonPath:
    """A piston's line of travel, seen along the crank."""

    direction: complex  # a unit vector, toward the head
    radius: float


@dataclass(eq=False)
class DrawnRod:
    pin: Round  # the crankpin that it hangs on, itself or through its master
    big_end: Round
    small_end: Round
    parts: list[SeenBody]  # the rod itself; then its cap, bolts and shells
    master: "DrawnRod | None" = None
    bore: PistonPath | None = None  # None if no piston is drawn
    piston: list[SeenBody] = field(default_factory=list)  # the piston itself; then its pin, rings, clips or rod

    @property
    def z(self) -> float:
        return sum(self.parts[0].span) / 2

    @property
    def arm(self) -> complex:
        return self.small_end.centre - self.big_end.centre


def find_rods(core: Core) -> list[DrawnRod]:
    """By rising z. A body belongs to one rod or piston at most."""
    free = [piece for piece in core.others if not any(bore.on_axis() and bore.full for bore in piece.bores)]
    rods = [rod for piece in free if (rod := _on_crankpin(piece, core.pins))]
    free = [piece for piece in free if all(piece is not rod.parts[0] for rod in rods)]
    rods += [link for piece in free if (link := _on_knuckle(piece, rods))]
    free = [piece for piece in free if all(piece is not rod.parts[0] for rod in rods)]
    for rod in rods:
        if train := find_piston_train(rod.small_end, rod.z, 2 * abs(rod.pin.centre), free):
            rod.bore, rod.piston = PistonPath(train.direction, train.radius), list(train.parts)
            free = [piece for piece in free if piece not in train.parts]
            continue
        pistons = [(piece, bore) for piece in free if (bore := _bore_of(piece, rod, core))]
        if pistons:
            piston, rod.bore = min(
                pistons, key=lambda pair: (abs(pair[0].centroid_z - rod.z) // pair[1].radius, -pair[0].size)
            )
            rod.piston.append(piston)
            free.remove(piston)
    for piece in free:
        if hosts := [rod for rod in rods if _rides_with_piston(piece, rod)]:
            min(hosts, key=lambda rod: _distance(piece, rod)).piston.append(piece)
        elif hosts := [rod for rod in rods if _rides_with_rod(piece, rod)]:
            min(hosts, key=lambda rod: _distance(piece, rod)).parts.append(piece)
    return sorted(rods, key=lambda rod: rod.z)


def _on_crankpin(piece: SeenBody, pins: Sequence[Round]) -> DrawnRod | None:
    for pin in pins:
        eyes = [bore for bore in piece.bores_round(pin) if bore.radius < _LINED * pin.radius]
        if eyes and piece.length < 4 * pin.length and (small_end := _far_eye(piece, eyes[0], abs(pin.centre))):
            return DrawnRod(pin, eyes[0], small_end, [piece])
    return None


def _on_knuckle(piece: SeenBody, masters: Sequence[DrawnRod]) -> DrawnRod | None:
    """A link rod: one of its eyes is in line with a hole in a master rod's big end."""
    for master in masters:
        holes = [h for h in master.parts[0].bores if h.radius < abs(h.centre - master.pin.centre) < abs(master.arm) / 2]
        eyes = [eye for eye in piece.bores if any(eye.on_axis(hole.centre) for hole in holes)]
        beside = abs(piece.centroid_z - master.z) < master.parts[0].length
        if eyes and beside and (small_end := _far_eye(piece, eyes[0], abs(master.pin.centre))):
            return DrawnRod(master.pin, eyes[0], small_end, [piece], master)
    return None


def _far_eye(piece: SeenBody, big_end: Round, throw: float) -> Round | None:
    """The small end: the bore that is furthest away, or the largest of those that are nearly as far."""
    reach = max(abs(bore.centre - big_end.centre) for bore in piece.bores)
    far = [bore for bore in piece.bores if abs(bore.centre - big_end.centre) > 0.85 * reach]
    widest = max(far, key=lambda bore: bore.area, default=big_end)
    return widest if reach > max(1.2 * throw, big_end.radius + widest.radius) else None


def _bore_of(piece: SeenBody, rod: DrawnRod, core: Core) -> PistonPath | None:
    """If the piece is this rod's piston: it takes the wrist pin, and is round about a line that is square to it."""
    eye = rod.small_end
    takes_pin = any(abs(face.centre - eye.centre) < 0.1 * eye.radius for face in piece.rounds)
    if not takes_pin or not piece.span[0] < rod.z < piece.span[1]:
        return None
    square = [(d, area) for d, area in piece.form.directions() if abs(d @ core.axes[2]) < 2e-3]
    radial = [
        (d, area) for d, area in square if abs((complex(*core.axes[:2] @ d) / eye.centre).real * abs(eye.centre)) > 0.7
    ]
    for direction, _ in sorted(radial, key=lambda pair: -pair[1])[:3]:
        skirts = [face for face in piece.form.rounds(frame_along(direction), piece.index) if face.convex]
        if (
            skirts
            and (radius := max(face.radius for face in skirts if face.area > 0.1 * max(s.area for s in skirts)))
            > 0.4 * piece.length
        ):
            toward = complex(*core.axes[:2] @ direction)
            return PistonPath(toward / abs(toward) * np.sign((toward / eye.centre).real), radius)
    return None


def _rides_with_piston(piece: SeenBody, rod: DrawnRod) -> bool:
    """A pin, bush or clip about the small end, or whatever lies within the piston's own outline."""
    eye = rod.small_end
    if not rod.bore:
        return (
            piece.overlap(eye.start, eye.end) > 0
            and piece.reach_from(eye.centre) < 4 * eye.radius
            and piece.surrounds(eye.centre)
        )
    piston = rod.piston[0]
    own, its = (p.wires / rod.bore.direction for p in (piston, piece))
    margin = 0.15 * rod.bore.radius
    across = max(
        np.abs(its.imag - (piston.centroid / rod.bore.direction).imag).max(),
        np.abs(piece.wire_z - sum(piston.span) / 2).max(),
    )
    within = own.real.min() - margin < its.real.min() and its.real.max() < own.real.max() + margin / 10
    return bool(within and across < rod.bore.radius + margin)


def _rides_with_rod(piece: SeenBody, rod: DrawnRod) -> bool:
    """Beside the rod and about its big end, but not inside the pin, as a plug is."""
    own, centre = rod.parts[0], rod.big_end.centre
    slack = 0.25 * own.length
    beside = own.span[0] - slack < piece.span[0] and piece.span[1] < own.span[1] + slack
    inside_pin = piece.reach_from(rod.pin.centre) < 1.01 * rod.pin.radius
    return beside and not inside_pin and piece.reach_from(centre) < 3.5 * rod.big_end.radius


def _distance(piece: SeenBody, rod: DrawnRod) -> tuple[int, float]:
    """Along the crank first, since side by side a cap is nearer to its neighbour's shank than to its own."""
    nearest = np.abs(rod.parts[0].wires - piece.centroid).min()
    return round(2 * abs(piece.centroid_z - rod.z) / rod.parts[0].length), float(nearest)
