"""The speeds over which an engine is studied."""

from cwgen.engine.model import Engine
from cwgen.errors import InputError
from cwgen.findings import Finding
from cwgen.records import Assumption

_IDLE = 0.15  # of engine.speed


def running_range(engine: Engine, assumed: list[Assumption]) -> tuple[float, float]:
    """Its lowest and highest speed in rpm. Either is noted in `assumed` if it was not given."""
    low, high = engine.torsion.min_speed or _IDLE * engine.speed, engine.max_speed
    if low >= high:
        raise InputError(
            Finding(
                "min-speed-too-high",
                "torsion.min_speed = {low:g} rpm is not below engine.max_speed = {high:g} rpm",
                "lower it",
                keys=["torsion.min_speed", "engine.max_speed"],
                low=low,
                high=high,
            )
        )
    if not engine.torsion.min_speed:
        assumed.append(Assumption("torsion.min_speed", low, "rpm"))
    if not engine.max_speed_is_given:
        assumed.append(Assumption("engine.max_speed", high, "rpm"))
    return low, high
