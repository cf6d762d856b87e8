"""What each body of a model is: which turn with the crank, and which are rods, pistons, bearings or frame."""

import re
from collections.abc import Sequence

from cwgen.cad.names import read_label
from cwgen.measure.finding.cores import TOUCH, Core
from cwgen.measure.finding.pieces import SeenBody, sweep
from cwgen.measure.finding.rods import DrawnRod
from cwgen.measure.rounds import Round

CRANK, BEARING, OTHER, UNCLEAR = "crank", "bearing", "other", "unclear"
ROD, ROD_PART, PISTON, PISTON_PART = "rod", "rod part", "piston", "piston part"

_STANDS = re.compile(
    r"block|case|cover|housing|frame|stand|support|pedestal|bearing|seal|belt|chain|sump|\bcap\b|\bpan\b"
)
_TURNS = re.compile(r"weight|flywheel|damper|pulley|slug|plug|web|crank ?shaft|crank ?pin")


def roles_of(core: Core, rods: Sequence[DrawnRod], names: Sequence[str], settled: bool) -> list[str]:
    """One for each body. Shape and place decide; a name only settles what they leave unclear.

    If `settled`, the user chose the core's members, and nothing else is crank.
    """
    pins, roles = core.pins, dict.fromkeys(core.members, CRANK)
    for rod in rods:  # a cap is of its rod's material, where bolts and shells are not
        roles |= {piece: ROD if piece.size > 0.12 * rod.parts[0].size else ROD_PART for piece in rod.parts}
        roles |= {piece: PISTON_PART if n or not rod.bore else PISTON for n, piece in enumerate(rod.piston)}
    if settled:
        return [roles.get(piece, OTHER) for piece in core.pieces]
    if not core.mains:
        return [CRANK if _is_bare_weight(piece, core) else _by_name(names[piece.index]) for piece in core.pieces]
    undecided = [piece for piece in core.pieces if piece not in roles]
    while True:  # a flywheel brings its bolts and ring gear, and a weight its screws
        turning = [piece for piece in core.pieces if roles.get(piece) == CRANK]
        found = {piece: _role(piece, turning, core, bool(rods)) for piece in undecided}
        # Without pins, a rod cannot be told from a weight, so nothing is left out unasked.
        found = {
            p: _by_name(names[p.index]) if role == UNCLEAR or not (pins or role == CRANK) else role
            for p, role in found.items()
        }
        roles |= found
        if CRANK not in found.values():
            return [roles[piece] for piece in core.pieces]
        undecided = [piece for piece in undecided if roles[piece] != CRANK]


def fixed_stubs(core: Core, names: Sequence[str]) -> list[SeenBody]:
    """Members that may be a frame, on whose stub axle the rest turns. Shape cannot tell one from a shaft's lever."""
    carriers = [piece for piece in core.members if any(_carries(piece, pin) for pin in core.pins)]

    def is_stub(piece: SeenBody) -> bool:
        axles = [face for face in piece.rounds if face.convex and face.full and face.on_axis()]
        discs = [other for other in carriers if any(other.bores_round(face) for face in axles)]
        return bool(discs) and not piece.rims and (not piece.is_even or piece.reach > 0.9 * discs[0].reach)

    others = [piece for piece in core.members if _by_name(names[piece.index]) != CRANK]
    return [piece for piece in others if not any(_holds(piece, pin) for pin in core.pins) and is_stub(piece)]


def _holds(piece: SeenBody, pin: Round) -> bool:
    """Whether the pin is its own, or is pressed into it."""
    return pin.body == piece.index or any(bore.on_axis(pin.centre) for bore in piece.bores)


def _carries(piece: SeenBody, pin: Round) -> bool:
    return _holds(piece, pin) or (piece.overlap(*pin.room) > -TOUCH * piece.reach and piece.surrounds(pin.centre))


def _by_name(label: str) -> str:
    name, density = read_label(label)
    words = re.sub(r"[\W_]+", " ", name.lower())
    stands, turns = _STANDS.search(words), _TURNS.search(words) or density
    return UNCLEAR if bool(stands) == bool(turns) else OTHER if stands else CRANK


def _is_bare_weight(piece: SeenBody, core: Core) -> bool:
    """With no shaft drawn: a lone body, one with an arc about the axis, or a slug in such a one."""
    weights = [p for p in core.pieces if any(face.on_axis() for face in p.rounds)]
    inserted = any(weight.bores_round(face) for weight in weights for face in piece.journals)
    return len(core.pieces) == 1 or piece in weights or inserted


def _role(piece: SeenBody, turning: Sequence[SeenBody], core: Core, has_rods: bool) -> str:
    pins, mains = core.pins, core.mains
    seats = [
        bore for bore in piece.bores if bore.on_axis() and any(p.overlap(bore.start, bore.end) > 0 for p in turning)
    ]
    on_mains = [(main, seat) for main in mains for seat in seats if main.start < seat.z < main.end]
    if on_mains:
        return _on_main(piece, on_mains, has_rods)
    if any(
        piece.reach_from(pin.centre) < 1.01 * pin.radius and piece.overlap(*core.pieces[pin.body].span) > 0
        for pin in pins
    ):
        return CRANK  # a plug in a hollow pin
    for pin in pins:
        if piece.overlap(pin.start, pin.end) > 0.4 * min(piece.length, pin.length):  # where the rod swings
            return ROD_PART if piece.reach_from(pin.centre) < 3 * pin.radius else OTHER
    slack = TOUCH * piece.reach
    swept = sweep(turning, piece.span[0] - slack, piece.span[1] + slack)
    if seats and (seat := min(seats, key=lambda bore: bore.radius)).full:
        if not any(
            f.convex and seat.same_cylinder(f, 0.015) and f.overlap(seat.start, seat.end) > 0
            for p in turning
            for f in p.rounds
        ):
            return (
                UNCLEAR
                if piece.radii.min() < 0.99 * sweep(turning, piece.span[0] + slack, piece.span[1] - slack)
                and not piece.is_even
                else OTHER
            )
        return CRANK if piece.is_even or piece.rims else UNCLEAR
    if piece.radii.min() > 1.005 * swept:
        return UNCLEAR if swept and piece.surrounds() and not seats else _beyond(piece)
    # It lies where the crank passes, so it turns with the crank, or meshes with it, or would be struck.
    if abs(piece.centroid) < 1.4 * swept or piece.rims:
        return CRANK if piece.reach < 3 * swept else UNCLEAR
    is_gear = any(abs(bore.centre - piece.centroid) < 0.3 * bore.radius for bore in piece.bores)
    return OTHER if is_gear else UNCLEAR


def _beyond(piece: SeenBody) -> str:
    """Clear of the crank. If it has a journal in line with the mains, it may be a half whose joint was missed."""
    in_line = any(face.on_axis() for face in piece.journals)
    return UNCLEAR if in_line and not piece.is_even else OTHER


def _on_main(piece: SeenBody, seats: Sequence[tuple[Round, Round]], has_rods: bool) -> str:
    main, seat = min(seats, key=lambda pair: pair[1].radius)
    if len({main for main, _ in seats}) > 1:
        return OTHER
    if not seat.full or seat.radius > 1.015 * main.radius:
        return BEARING
    if any(rim.full for rim in piece.rims):  # a flywheel may share a long journal with its bearing
        return CRANK if piece.reach > 3 * seat.radius else BEARING if piece.is_even else UNCLEAR
    return BEARING if piece.is_even or (has_rods and not piece.rims) else UNCLEAR
