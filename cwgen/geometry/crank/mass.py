"""Mass, unbalance and inertia of the bare crank, from the pieces that it is drawn from."""

import numpy as np

from cwgen.dynamics.loads import SpreadUnbalances
from cwgen.engine.units import KG_PER_MM3
from cwgen.geometry.crank.oil_ways import removed_by
from cwgen.geometry.crank.row import Crank
from cwgen.geometry.mass import MassMoments, volume_of
from cwgen.geometry.pieces import Prism, Turned
from cwgen.geometry.stack import bare_web, nose, pin_bores, turned_pieces


def crank_mass(crank: Crank) -> MassMoments:
    added, bored = ([volume_of(piece) for piece in pieces] for pieces in _added_and_bored(crank))
    drilled = [MassMoments.of_points(*removed_by(crank, drilling)) for drilling in crank.drillings]
    return MassMoments.total([*added, MassMoments.total(bored + drilled, -1)], crank.density * KG_PER_MM3)


def crank_spread(crank: Crank) -> SpreadUnbalances:
    """The length along which each piece's unbalance lies. Tapers and oil holes stay in their planes."""
    rows = []
    for sign, pieces in zip((1, -1), _added_and_bored(crank), strict=True):
        for piece in pieces:
            length = piece.end - piece.start if isinstance(piece, Prism) else piece.outline.reach(1j)
            whole = volume_of(piece._replace(tapers=()) if isinstance(piece, Prism) else piece)
            if abs(whole.static) > 1e-9 * whole.mass * crank.main_diameter:
                rows.append((whole.z_moment / whole.mass, length, sign * whole.static * crank.density * KG_PER_MM3))
    z, lengths, vectors = map(np.array, zip(*rows, strict=True))
    return SpreadUnbalances(z, lengths, vectors, crank.webs[0].width)


def _added_and_bored(crank: Crank) -> tuple[list[Prism | Turned], list[Prism | Turned]]:
    added = [*nose(crank), *turned_pieces(crank), *map(bare_web, crank.webs)]
    return added, [bore.metal for bore in pin_bores(crank)]
