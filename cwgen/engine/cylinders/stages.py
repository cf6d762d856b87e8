"""A compressor's [gas], cylinder by cylinder."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import permutations

from cwgen.engine.model import Cylinder, Engine, Stage
from cwgen.engine.reading.schema import Faults
from cwgen.engine.tables.gas import STAGE_KEYS, GasTable
from cwgen.records import Assumption

_COOLER_LOSS = 0.1  # the share of its pressure that gas may lose on its way to the next stage
_MISMATCH = 1.15  # between what one stage delivers and the next takes in, beyond which the pressures are doubted


def with_stages(
    cylinders: Sequence[Cylinder], gas: GasTable, faults: Faults, assumed: list[Assumption]
) -> tuple[Cylinder, ...]:
    given = {key: getattr(gas, key) or () for key in STAGE_KEYS}
    for key, values in given.items():
        if cylinders and len(values) not in (0, 1, len(cylinders)):
            faults.add(f"gas.{key} has {len(values)} entries: give one, or one for each of {len(cylinders)} cylinders.")
    if any(len(values) not in (1, len(cylinders)) for values in given.values()):
        return tuple(cylinders)
    defaults = {"clearance_volume": gas.clearance_volume[0], "polytropic_index": gas.polytropic_index}
    assumed += [Assumption(f"gas.{key}", value) for key, value in defaults.items() if key not in gas.model_fields_set]
    if "piston_rod_diameter" in gas.model_fields_set and "double" not in gas.acting:
        faults.add('gas.piston_rod_diameter is for double-acting cylinders: leave it out, or set acting = "double".')
    elif "double" in gas.acting and "piston_rod_diameter" not in gas.model_fields_set:
        assumed.append(Assumption("gas.piston_rod_diameter", 0.0, "mm"))
    staged = []
    for index, cylinder in enumerate(cylinders):
        suction, discharge, clearance, acting, rod = (values[index % len(values)] for values in given.values())
        stage = Stage(suction, discharge, clearance, gas.polytropic_index, acting == "double", rod)
        _check(stage, cylinder.bore, f" for cylinder {index + 1}" if len(cylinders) > 1 else "", faults)
        staged.append(replace(cylinder, stage=stage))
    return tuple(staged)


def doubt_stages(engine: Engine) -> Iterator[str]:
    """The pressure between two stages is no free choice: it settles where both pass the same mass of gas."""
    drawn: dict[Stage, float] = defaultdict(float)  # pressure × volume a turn, by the pressures worked between
    for cylinder in engine.cylinders:
        if stage := cylinder.stage:
            drawn[Stage(stage.suction, stage.discharge, 0.0, stage.index)] += stage.suction * cylinder.intake_volume
    for low, high in permutations(drawn, 2):
        if abs(high.suction / low.discharge - 1) <= _COOLER_LOSS and low.suction < high.suction:
            share, uncooled = drawn[high] / drawn[low], low.ratio ** (1 - 1 / low.index)
            if not 1 / _MISMATCH < share < _MISMATCH * uncooled:
                yield (
                    f"at {high.suction:g} bar a stage takes in {share:.0%} of the gas that the one before delivers, "
                    f"so that pressure will {'fall' if share > 1 else 'rise'} in service: check it, and the bores."
                )


def _check(stage: Stage, bore: float, whose: str, faults: Faults) -> None:
    if not 0 < stage.suction < stage.discharge:
        faults.add(
            f"gas.suction_pressure = {stage.suction:g} bar{whose} must lie between 0 and discharge_pressure = "
            f'{stage.discharge:g} bar. Both are absolute: write a gauge\'s reading as "7 barg" or "100 psig".'
        )
    elif 1 <= stage.index <= 2 and stage.volumetric_efficiency <= 0:
        faults.add(
            f"gas.clearance_volume = {stage.clearance:g}{whose}: at a pressure ratio of {stage.ratio:.4g} the trapped "
            f"gas refills the cylinder, and none is delivered. Give less than "
            f"{1 / (stage.ratio ** (1 / stage.index) - 1):.3g}, or add a stage."
        )
    if stage.double_acting and stage.rod_diameter >= bore:
        faults.add(f"gas.piston_rod_diameter = {stage.rod_diameter:g} mm{whose} fills the bore: make it smaller.")
