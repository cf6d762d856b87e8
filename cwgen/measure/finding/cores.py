"""Finding a crank in a model: its axis, and the bodies that make up its shaft, webs and pins."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from cwgen.dynamics.unbalance import Floats
from cwgen.measure.files.forms import Form
from cwgen.measure.finding.journals import find_mains, find_pins, is_slender
from cwgen.measure.finding.pieces import SeenBody, clear_journals, sweep, with_run_outs
from cwgen.measure.rounds import Round, frame_along

_MOST_DIRECTIONS, _MOST_LINES = 4, 8
_CONCENTRIC = 1e-4  # × the radius
TOUCH = 2e-3  # × a body's reach: a gap this narrow is contact


@dataclass(frozen=True, eq=False)
class Core:
    """A line that may be a crank's axis. `pieces` are all the model's bodies, seen from it."""

    axes: Floats
    centre: complex  # of the line, seen from the file's origin
    pieces: tuple[SeenBody, ...]
    members: tuple[SeenBody, ...]  # the bodies of the shaft, its webs and its pins

    @cached_property
    def journals(self) -> list[Round]:
        return clear_journals(self.members)

    @cached_property
    def pins(self) -> list[Round]:
        return [with_run_outs(pin, self.members) for pin in find_pins(self.journals)]

    @cached_property
    def mains(self) -> list[Round]:
        return [with_run_outs(main, self.members) for main in find_mains(self.journals, self.pins)]

    @property
    def size(self) -> float:
        return sum(piece.size for piece in self.members)

    @property
    def indices(self) -> set[int]:
        return {piece.index for piece in self.members}

    @property
    def others(self) -> list[SeenBody]:
        return [piece for piece in self.pieces if piece not in self.members]

    @property
    def is_supported(self) -> bool:
        """Whether mains stand either side of its pins."""
        pins, mains = self.pins, self.mains
        return bool(pins and mains) and mains[0].z < pins[0].z and pins[-1].z < mains[-1].z

    def on_its_mains(self) -> "Core":
        """Seen from the line of its mains: a drum or a flywheel that runs out is unbalance, and not the axis."""
        if not self.mains or any(abs(main.centre) < _CONCENTRIC * main.radius for main in self.mains):
            return self
        shift = _mean_centre([main.moved(self.centre) for main in self.mains]) - self.centre
        pieces = tuple(piece.about(shift) for piece in self.pieces)
        return Core(self.axes, self.centre + shift, pieces, tuple(pieces[piece.index] for piece in self.members))

    @cached_property
    def score(self) -> float:
        """Journals and rims share a crank's axis over its whole length, and the mains stand either side of the pins."""
        # In a mesh, faces that run only nearly along the direction still fit circles, but not about one centre.
        wander = max((abs(main.centre) / main.radius for main in self.mains), default=0.0)
        return _line_score(self.members, 0j) * (4 if self.is_supported else 1) * (1 - 10 * wander)


def find_cores(
    forms: Sequence[Form], chosen: Sequence[int] | None, direction: Floats | None, through: Floats | None
) -> list[Core]:
    """Every line that journals share, the likeliest first. With `chosen`, those bodies are the crank."""
    wanted, cores = range(len(forms)) if chosen is None else chosen, []
    for along in _directions([forms[index] for index in wanted]) if direction is None else [direction]:
        axes = frame_along(along)
        seen = [SeenBody.of(index, form, axes) for index, form in enumerate(forms)]
        lines = _lines([seen[index] for index in wanted]) if through is None else [complex(*axes[:2] @ through)]
        for centre in lines:
            pieces = tuple(piece.about(centre) for piece in seen)
            members = _members(pieces) if chosen is None and len(forms) > 1 else [pieces[index] for index in wanted]
            core = Core(axes, centre, pieces, tuple(members))
            cores.append(core.on_its_mains() if through is None else core)
    cores = [core for core in cores if not any(_runs_out_from(core, other) for other in cores)]
    with_journals = [core for core in cores if any(face.on_axis() for face in core.journals)]
    whole = (Core(core.axes, core.centre, core.pieces, tuple(core.pieces[n] for n in wanted)) for core in cores)
    on_stubs = [core for core in cores if with_journals and core not in with_journals and core.pins and chosen is None]
    return sorted(with_journals or whole, key=lambda core: -core.score) + on_stubs


def _runs_out_from(core: Core, other: Core) -> bool:
    """Whether it is the line of a drum, a disc or an eccentric, a little off the better mains that `other` has."""
    if core.axes is not other.axes or not (core.pins and other.pins and other.mains and core.indices & other.indices):
        return False
    throw = min(abs(pin.centre) for pin in other.pins)
    return abs(core.centre - other.centre) < 0.25 * throw and _bearing_rank(core) < _bearing_rank(other)


def _bearing_rank(core: Core) -> tuple[bool, bool, float]:
    slender = [main for main in core.mains if is_slender(main, core.pins)]
    return bool(slender), core.is_supported, round(sum(main.length / main.radius for main in slender), 3)


def _directions(forms: Sequence[Form]) -> Iterator[Floats]:
    """Those that the most area speaks for, each pointing along its largest component."""
    found = sorted((pair for form in forms for pair in form.directions()), key=lambda pair: -pair[1])
    directions, areas = np.reshape([d for d, _ in found], (-1, 3)), np.array([area for _, area in found])
    leaders: list[tuple[float, Floats]] = []
    while len(areas) and len(leaders) < 10 * _MOST_DIRECTIONS:
        alike = np.abs(directions @ directions[0]) > 1 - 5e-7
        leaders.append((float(areas[alike].sum()), directions[0]))
        directions, areas = directions[~alike], areas[~alike]
    best = [direction for _, direction in sorted(leaders, key=lambda pair: -pair[0])[:_MOST_DIRECTIONS]]
    square = np.eye(3)[[2, 0, 1]]
    is_mesh = any(form.shape is None for form in forms)  # its flat faces are only a hint
    yield from (axis for axis in square if is_mesh or not best or np.abs(np.array(best) @ axis).max() > 1 - 1e-11)
    yield from (d * np.sign(d[np.abs(d).argmax()]) for d in best if np.abs(d).max() <= 1 - 1e-11)


def _lines(pieces: Sequence[SeenBody]) -> list[complex]:
    """Where journals stand; failing those, the centres of arcs; failing those, the file's origin."""
    faces = [face for piece in pieces for face in piece.journals] or [f for piece in pieces for f in piece.rounds]
    lines: list[list[Round]] = []
    for face in sorted(faces, key=lambda face: -face.area):
        if line := next((line for line in lines if _in_line(line[0], face)), None):
            line.append(face)
        else:
            lines.append([face])
    by_index = {piece.index: piece for piece in pieces}
    lines.sort(key=lambda line: -_line_score([by_index[n] for n in {face.body for face in line}], line[0].centre))
    return [_mean_centre(line) for line in lines[:_MOST_LINES]] or [0j]


def _mean_centre(line: Sequence[Round]) -> complex:
    """Of the faces that agree with most: a flywheel may run a little out, and that is unbalance to be found."""
    longest = max(line, key=lambda face: sum(other.length for other in line if _concentric(face, other)))
    faces = [face for face in line if _concentric(face, longest)]
    centre = sum(face.centre * face.area for face in faces) / sum(face.area for face in faces)
    return complex(*(snapped(value, 0.01, 2e-6 * longest.radius) for value in (centre.real, centre.imag)))


def _in_line(one: Round, other: Round) -> bool:
    return one.on_axis(other.centre) and other.on_axis(one.centre)


def _concentric(one: Round, other: Round) -> bool:
    return abs(one.centre - other.centre) < _CONCENTRIC * min(one.radius, other.radius)


def snapped(value: float, grid: float, within: float) -> float:
    """A figure that is round to within the file's own precision is taken as round."""
    nearest = round(value / grid) * grid
    return nearest if abs(value - nearest) < within else value


def _line_score(pieces: Sequence[SeenBody], centre: complex) -> float:
    line = [face for piece in pieces for face in piece.rounds if face.convex and face.on_axis(centre)]
    return sum(f.area for f in line) * (max(f.end for f in line) - min(f.start for f in line)) if line else 0.0


def _members(pieces: Sequence[SeenBody]) -> list[SeenBody]:
    """The shaft's pieces with the webs and pins between them, as far as they join end to end."""
    central = [piece for piece in pieces if any(face.on_axis() for face in piece.journals)]
    shafts = [piece for piece in central if _has_own_pin(piece) or not _is_sleeve(piece, central)]
    if not shafts:
        return []
    slimmest = min(face.radius for face in max(shafts, key=lambda p: p.size).journals if face.on_axis())
    others = [piece for piece in pieces if piece not in shafts]
    loose_pins = [
        (piece, face)
        for piece in others
        for face in piece.journals
        if _may_be_pin(face, slimmest) and _stands_clear(face, shafts)
        if not _hangs_on_a_pin(piece, pieces, slimmest)
    ]
    own_pins = [face for piece in shafts for face in piece.journals if _may_be_pin(face, slimmest)]
    offered = [*own_pins, *(face for _, face in loose_pins)]
    held = [*shafts, *(p for p in others if _is_web(p, shafts, offered) and not _hangs_on_a_pin(p, pieces, slimmest))]
    pins = [(piece, face) for piece, face in loose_pins if _is_held(face, [p for p in held if p is not piece])]
    faces = [*own_pins, *(face for _, face in pins)]
    flying = [piece for piece in pieces if _links_pins(piece, faces)]
    return _joined(list(dict.fromkeys([*held, *(piece for piece, _ in pins), *flying])), shafts)


def _may_be_pin(face: Round, shaft_radius: float) -> bool:
    return not face.on_axis() and face.radius > 0.25 * shaft_radius and face.length > 0.3 * face.radius


def _hangs_on_a_pin(piece: SeenBody, others: Sequence[SeenBody], shaft_radius: float) -> bool:
    """As a rod or a bush does, and a web does not: round another body's pin, and not round the shaft."""
    eyes = [bore for bore in piece.bores if bore.radius > 0.25 * shaft_radius]
    if not eyes or any(eye.on_axis() for eye in eyes):
        return False
    pins = (f for other in others if other is not piece for f in other.rounds if f.convex and f.full)
    return any(
        pin.radius > 0.25 * shaft_radius and piece.bores_round(pin) and _is_more_than_a_plug(others[pin.body], piece)
        for pin in pins
    )


def _is_more_than_a_plug(inner: SeenBody, outer: SeenBody) -> bool:
    return inner.size > 0.25 * outer.size or inner.length > outer.length


def _has_own_pin(piece: SeenBody) -> bool:
    slimmest = min(face.radius for face in piece.journals if face.on_axis())
    return any(_may_be_pin(face, slimmest) for face in piece.journals)


def _is_sleeve(piece: SeenBody, others: Sequence[SeenBody]) -> bool:
    """Whether the shaft passes through it."""
    inner = (other for other in others if other is not piece and _is_more_than_a_plug(other, piece))
    return any(face.on_axis() and piece.bores_round(face) for other in inner for face in other.journals)


def _stands_clear(pin: Round, pieces: Sequence[SeenBody]) -> bool:
    """Whether there is room for a rod on it, where none of these pieces is."""
    places = np.linspace(pin.start, pin.end, 41)[1::2]
    free = sum(all(not piece.span[0] < z < piece.span[1] for piece in pieces) for z in places)
    return free * pin.length / len(places) > 0.3 * pin.radius


def _is_held(pin: Round, holders: Sequence[SeenBody]) -> bool:
    """A pin that reaches into the space that the webs sweep is theirs, or they would strike it."""
    slack = 0.2 * pin.radius  # for a chamfer or a fillet
    return sweep(holders, pin.start - slack, pin.end + slack) > abs(pin.centre)


def _is_web(piece: SeenBody, shafts: Sequence[SeenBody], pins: Sequence[Round]) -> bool:
    """A plate on the end of a shaft, from which a pin stands out the other way."""
    if not any(piece.overlap(end, end) > -TOUCH * piece.reach for shaft in shafts for end in shaft.span):
        return False
    on_shaft = any(bore.on_axis() for bore in piece.bores)
    if on_shaft and _is_housing(piece, shafts):
        return False

    def carries(pin: Round) -> bool:
        ends_here = max(piece.overlap(end, end) for end in (pin.start, pin.end)) > -0.2 * pin.radius
        pressed_in = any(bore.radius < 1.02 * pin.radius for bore in piece.bores_round(pin))
        if on_shaft and pressed_in:
            return _stands_clear(pin, [*shafts, piece])
        return ends_here and piece.surrounds(pin.centre) and _stands_clear(pin, [*shafts, piece])

    return (on_shaft or piece.surrounds()) and any(pin.body == piece.index or carries(pin) for pin in pins)


def _is_housing(piece: SeenBody, shafts: Sequence[SeenBody]) -> bool:
    """Whether a shaft passes through it with room for a bearing, and nowhere fits it."""
    faces = [face for shaft in shafts for face in shaft.rounds if face.convex and face.on_axis()]
    plays = [bore.radius / face.radius for face in faces for bore in piece.bores_round(face)]
    return bool(plays) and min(plays) > 1.15


def _links_pins(piece: SeenBody, pins: Sequence[Round]) -> bool:
    """A flying web: two pins that are not in line are pressed into it."""
    held = [pin for pin in pins if any(bore.radius < 1.02 * pin.radius for bore in piece.bores_round(pin))]
    return any(not pin.on_axis(held[0].centre) for pin in held)


def _joined(pieces: list[SeenBody], shafts: Sequence[SeenBody]) -> list[SeenBody]:
    members = [max(shafts, key=lambda piece: (_has_own_pin(piece), piece.size))]
    for member in members:  # grows as it is walked
        members += [p for p in pieces if p not in members and p.overlap(*member.span) > -TOUCH * member.reach]
    return sorted(members, key=lambda piece: piece.index)
