"""The drawing's tolerances of form and place, each in its frame."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from cwgen.geometry.crank.row import Crank
from cwgen.geometry.crank.segments import RoundSegment
from cwgen.report.drawing.limits import ShopLimits
from cwgen.report.drawing.paper.ink import FRAME_HEIGHT, ROW, Block
from cwgen.report.drawing.paper.lettering import wrapped

_RUNOUT, _ROUND, _PARALLEL = "↗", "○", "∥"
_WORDS_AT, _WORDS_WIDTH = 31.0, 66.0
_ROUNDNESS = 0.5  # of the tolerance on the diameter

Row = tuple[Sequence[str], str]
"""A frame's cells, and what it is about."""


def form_and_place(crank: Crank, limits: ShopLimits) -> Block:
    block, top = Block(), 0.0
    for cells, about in _rows(crank, limits):
        block.frame(cells, 1j * (top - FRAME_HEIGHT / 2))
        lines = wrapped(about, _WORDS_WIDTH)
        for row, line in enumerate(lines):
            block.text(line, complex(_WORDS_AT, top - FRAME_HEIGHT / 2 - ROW * row))
        top -= FRAME_HEIGHT + 1 + ROW * (len(lines) - 1)
    datums = " and ".join(f"{letter} is the axis of {main.label}" for letter, main in limits.datums.items())
    block.paragraph(f"{datums}.", _WORDS_AT + _WORDS_WIDTH)
    block.heading("Form and place")
    return block


def _rows(crank: Crank, limits: ShopLimits) -> Iterator[Row]:
    axis, inner = "-".join(limits.datums), crank.mains[1:-1]
    seats = [step for step in crank.steps if not step.thread]
    if inner or seats:
        yield (_RUNOUT, limits.runout, axis), f"runout of {_labels([*inner, *seats])}"
    faces = [f"{main.label}'s thrust faces" for main in crank.mains if main.thrust_diameter]
    faces += [f"the outer face of the {step.label}" for step in crank.steps if step.bolts]
    if faces:
        yield (_RUNOUT, limits.runout, axis), f"axial runout of {' and '.join(faces)}"
    for size, journals in groupby([*crank.mains, *crank.pins], key=lambda own: limits.form(own, _ROUNDNESS)):
        yield (_ROUND, size), f"roundness of {_labels(list(journals))}"
    for size, pins in groupby(crank.pins, key=lambda pin: limits.form(pin, 1.0)):
        yield (_PARALLEL, size, axis), f"parallelism of {_labels(list(pins))}"
    yield (_RUNOUT, limits.rim_runout, axis), "runout of each rim that is centred on the axis"


def _labels(segments: Sequence[RoundSegment]) -> str:
    return ", ".join(segment.label for segment in segments)
