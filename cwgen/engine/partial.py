"""Engines for the questions that do not need every required key.

The first order of a piston on a plain rod, in a bore without offset, is the same for any rod length. So is a
bobweight, and neither depends on the speed.
"""

from dataclasses import replace
from typing import Any, NamedTuple

from cwgen.engine.model import Engine
from cwgen.engine.reader import Description, EngineSource, load_engine, read_description
from cwgen.engine.tables.file import EngineFile

_ANY_SPEED = 1.0  # rpm
_USUAL_ROD = 1.75  # strokes


class PartialEngine(NamedTuple):
    engine: Engine
    has_speed: bool
    has_rod: bool


def load_for_bobweights(source: EngineSource) -> PartialEngine:
    """Stand-ins take the place of a missing speed, and of a missing rod length on which no bobweight depends."""
    if isinstance(source, Engine):
        return PartialEngine(source, True, True)
    description = read_description(source)
    file, stand_ins = description.file, {}
    if file.engine.speed is None:
        stand_ins["speed"] = _ANY_SPEED
    if _rod_may_be_left_out(description):
        stand_ins["rod_length"] = _USUAL_ROD * _longest_stroke(file)
    engine = load_engine(_with_figures(description, stand_ins))
    return PartialEngine(engine, "speed" not in stand_ins, "rod_length" not in stand_ins)


def _rod_may_be_left_out(description: Description) -> bool:
    """Whether the file gives no rod length, and nothing whose first order depends on one."""
    file = description.file
    placing = [table for table in (file.layout, *file.cylinder) if table]
    weighed = [parts for parts in (file.parts, *(entry.parts for entry in file.cylinder)) if parts]
    return bool(
        placing
        and _longest_stroke(file)
        and not any(table.rod_length for table in (file.engine, *file.cylinder))
        and not any(table.offset or table.knuckle_radius for table in placing)
        and not any(parts.rod_cg is not None or parts.rod_inertia is not None for parts in weighed)
    )


def _longest_stroke(file: EngineFile) -> float:
    return max(table.stroke or 0.0 for table in (file.engine, *file.cylinder))


def _with_figures(description: Description, figures: dict[str, Any]) -> Description:
    file = description.file
    return replace(description, file=file.model_copy(update={"engine": file.engine.model_copy(update=figures)}))
