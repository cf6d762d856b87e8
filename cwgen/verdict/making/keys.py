"""The keyways and dowel holes of a design, and whether its balance counts what fills them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from cwgen.design.design import Design
from cwgen.dynamics.unbalance import angle_of
from cwgen.engine.materials import STEEL
from cwgen.engine.units import KG_PER_MM3
from cwgen.geometry.crank.ends.steps import Step
from cwgen.geometry.mass import volume_of
from cwgen.records import Record


@dataclass(frozen=True)
class KeyFigures(Record):
    """The steel that fills a keyway or a dowel's hole flush. The rest of a key belongs to the hub that it drives."""

    kind: str  # "half key" or "dowel"
    place: str
    width_mm: float  # a dowel's diameter
    length_mm: float
    angle_deg: float
    unbalance_g_mm: float
    counted: bool  # otherwise the part is balanced with the hole empty


def keys_of(design: Design) -> tuple[KeyFigures, ...]:
    crank = design.train.crank
    found = list(_keys(crank.steps, "", crank.count_keys)) if crank else []
    for shaft in design.problem.shafts:
        found += _keys(shaft.steps, f" of shaft {shaft.number}", False)
    return tuple(found)


def _keys(steps: Sequence[Step], owner: str, counted: bool) -> Iterator[KeyFigures]:
    for step in steps:
        fillings = []
        if step.keyway:
            fillings.append(("half key", step.keyway.width, step.keyway.length, step.key_volume))
        if step.dowel:
            piece = step.dowel_piece
            fillings.append(("dowel", step.dowel.diameter, piece.end - piece.start, volume_of(piece)))
        for kind, width, length, volume in fillings:
            unbalance = 1e3 * KG_PER_MM3 * STEEL.density * volume.static
            yield KeyFigures(kind, step.name + owner, width, length, angle_of(unbalance), abs(unbalance), counted)
