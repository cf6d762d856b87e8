"""Mass, unbalance and inertia of the bare crank, from the pieces that it is drawn from."""

import math
from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from cwgen.dynamics.loads import SpreadUnbalances
from cwgen.engine.materials import STEEL
from cwgen.engine.units import KG_PER_MM3
from cwgen.geometry.crank.oil_ways import removed_by
from cwgen.geometry.crank.row import Crank
from cwgen.geometry.crank.slanted_bores import removed_by_bore
from cwgen.geometry.mass import MassMoments, volume_of
from cwgen.geometry.pieces import Prism, Turned


def crank_mass(crank: Crank) -> MassMoments:
    parts = [volume_of(piece).times(density) for piece, density in _added_and_bored(crank)]
    for low, high, density in _stretches(crank):
        crossing = (
            way for way in crank.oil_ways if min(way.entry_z, way.exit_z) < high and max(way.entry_z, way.exit_z) > low
        )
        parts += [MassMoments.of_points(*removed_by(way, low, high)).times(-density) for way in crossing]
    for pin in (pin for pin in crank.pins if pin.slanted_bore):
        parts.append(MassMoments.of_points(*removed_by_bore(crank, pin)).times(-pin.material.density))
    parts += [step.key_volume.times(-step.material.density) for step in crank.steps if step.cuts]
    if crank.count_keys:
        parts += [step.insert_volume.times(STEEL.density) for step in crank.steps]
    return MassMoments.total(parts, KG_PER_MM3)


def crank_spread(crank: Crank) -> SpreadUnbalances:
    """The length along which each piece's unbalance lies. Tapers, slanted holes and keys stay in their planes."""
    rows = []
    for piece, density in _added_and_bored(crank):
        whole = volume_of(piece._replace(tapers=()) if isinstance(piece, Prism) else piece)
        length = piece.end - piece.start if isinstance(piece, Prism) else piece.outline.reach(1j)
        if abs(whole.static) > 1e-9 * whole.mass * crank.pin_diameter:
            rows.append((whole.z_moment / whole.mass, length, whole.static * density * KG_PER_MM3))
    z, lengths, vectors = map(np.array, zip(*rows, strict=True))
    return SpreadUnbalances(z, lengths, vectors)


def _added_and_bored(crank: Crank) -> Iterator[tuple[Prism | Turned, float]]:
    """Each piece with its density, which is negative for a bore."""
    for segment in crank.segments:
        yield from ((piece, segment.material.density) for piece in segment.pieces)
    for low, high, density in _stretches(crank):
        for bore in (pocket.metal for pocket in (*crank.pin_bores, *crank.end_bores)):
            start, end = max(bore.start, low), min(bore.end, high)
            tapers = tuple(t for t in bore.tapers if (start == bore.start if t.inward > 0 else end == bore.end))
            if start < end:
                yield bore._replace(start=start, end=end, tapers=tapers), -density


def _stretches(crank: Crank) -> Iterator[tuple[float, float, float]]:
    """The z between which the crank is of one material, and its density."""
    runs = list(crank.runs())
    joints = [min(prism.start for prism in segments[0].envelope) for _, segments in runs[1:]]
    for (low, high), (material, _) in zip(pairwise([-math.inf, *joints, math.inf]), runs, strict=True):
        yield low, high, material.density
