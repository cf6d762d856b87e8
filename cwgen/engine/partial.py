"""Engines for the questions that do not need every required key.

The first order of a piston on a plain rod, in a bore without offset, is the same for any rod length. So is a
bobweight, and neither depends on the speed.
"""

from dataclasses import replace
from typing import Any, NamedTuple

from cwgen.engine.model import Engine
from cwgen.engine.reader import Description, EngineSource, load_engine, read_description
from cwgen.engine.tables.file import EngineFile
from cwgen.findings import Finding

_ANY_SPEED = 1.0  # rpm
_USUAL_ROD, _ENDLESS_ROD = 1.75, 1e6  # strokes
_FIRST_ORDER_TABLES = {"name", "engine", "layout", "cylinder", "parts", "mass", "counterweights", "web"}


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


def load_for_first_order(source: EngineSource) -> Engine:
    """As a textbook states it, an engine may lack its rod length. Only its first order is then worked out."""
    if isinstance(source, Engine):
        return source
    description = read_description(source)
    file = description.file
    if not _rod_may_be_left_out(description) or file.engine.speed_fluctuation or _tables(file) - _FIRST_ORDER_TABLES:
        return load_engine(description)
    engine = load_engine(_with_figures(description, {"rod_length": _ENDLESS_ROD * _longest_stroke(file)}))
    lacks_rod = Finding(
        "first-order-only",
        "engine.rod_length is not given, so every figure is of the first order alone",
        "Give it for the higher orders, the torque and the clearances",
        keys=["engine.rod_length"],
    )
    findings = [finding for finding in engine.findings if finding.code != "long-rod"]
    return replace(engine, file=file, first_order_only=True, findings=(lacks_rod, *findings))


def _tables(file: EngineFile) -> set[str]:
    return {name for name in file.model_fields_set if getattr(file, name) not in (None, ())}


def _rod_may_be_left_out(description: Description) -> bool:
    """Whether the file gives no rod length, and nothing whose first order depends on one."""
    file = description.file
    if file.engine.rod_length or "rod_length" in description.faults.unread:
        return False
    placing = [table for table in (file.layout, *file.cylinder) if table]
    weighed = [parts for parts in (file.parts, *(entry.parts for entry in file.cylinder)) if parts]
    return bool(
        placing
        and not any(table.rod_length for table in file.cylinder)
        and not any(table.offset or table.knuckle_radius for table in placing)
        and not any(parts.rod_cg is not None or parts.rod_inertia is not None for parts in weighed)
    )


def _longest_stroke(file: EngineFile) -> float:
    """A file without one is refused for that, and any length will do until then."""
    return max(table.stroke or 0.0 for table in (file.engine, *file.cylinder)) or 1.0


def _with_figures(description: Description, figures: dict[str, Any]) -> Description:
    file = description.file
    return replace(description, file=file.model_copy(update={"engine": file.engine.model_copy(update=figures)}))
