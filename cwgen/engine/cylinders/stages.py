"""A compressor's [gas], cylinder by cylinder."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import permutations

from cwgen.engine.model import Cylinder, Engine, Stage
from cwgen.engine.reading.schema import Faults
from cwgen.engine.tables.gas import STAGE_KEYS, GasTable
from cwgen.findings import Finding, Quantity, mm
from cwgen.records import Assumption

_COOLER_LOSS = 0.1  # the share of its pressure that gas may lose on its way to the next stage
_MISMATCH = 1.15  # between what one stage delivers and the next takes in, beyond which the pressures are doubted


def with_stages(
    cylinders: Sequence[Cylinder], gas: GasTable, faults: Faults, assumed: list[Assumption]
) -> tuple[Cylinder, ...]:
    given = {key: getattr(gas, key) or () for key in STAGE_KEYS}
    for key, values in given.items():
        if cylinders and len(values) not in (0, 1, len(cylinders)):
            faults.add(
                Finding(
                    "wrong-list-length",
                    "gas.{key} has {count} entries",
                    "give one, or one for each of {other_count} cylinders",
                    keys=[f"gas.{key}"],
                    key=key,
                    count=len(values),
                    other_count=len(cylinders),
                )
            )
    if any(len(values) not in (1, len(cylinders)) for values in given.values()):
        return tuple(cylinders)
    defaults = {"clearance_volume": gas.clearance_volume[0], "polytropic_index": gas.polytropic_index}
    assumed += [Assumption(f"gas.{key}", value) for key, value in defaults.items() if key not in gas.model_fields_set]
    if "piston_rod_diameter" in gas.model_fields_set and "double" not in gas.acting:
        faults.add(
            Finding(
                "key-has-no-meaning",
                "gas.piston_rod_diameter is for double-acting cylinders",
                'leave it out, or set acting = "double"',
                keys=["gas.piston_rod_diameter"],
            )
        )
    elif "double" in gas.acting and "piston_rod_diameter" not in gas.model_fields_set:
        assumed.append(Assumption("gas.piston_rod_diameter", 0.0, "mm"))
    staged = []
    for index, cylinder in enumerate(cylinders):
        suction, discharge, clearance, acting, rod = (values[index % len(values)] for values in given.values())
        stage = Stage(suction, discharge, clearance, gas.polytropic_index, acting == "double", rod)
        _check(stage, cylinder.bore, f" for cylinder {index + 1}" if len(cylinders) > 1 else "", faults)
        staged.append(replace(cylinder, stage=stage))
    return tuple(staged)


def doubt_stages(engine: Engine) -> Iterator[Finding]:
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
                    Finding(
                        "stages-mismatched",
                        "at {suction} a stage takes in {share:.0%} of the gas that the one before delivers, "
                        "so that pressure will {which} in service",
                        "check it, and the bores",
                        suction=Quantity(high.suction, "bar"),
                        share=share,
                        which="fall" if share > 1 else "rise",
                    )
                )


def _check(stage: Stage, bore: float, whose: str, faults: Faults) -> None:
    if not 0 < stage.suction < stage.discharge:
        faults.add(
            Finding(
                "suction-out-of-range",
                "gas.suction_pressure = {suction}{whose} must lie between 0 and discharge_pressure = "
                "{discharge}. Both are absolute",
                'write a gauge\'s reading as "7 barg" or "100 psig"',
                keys=["gas.suction_pressure"],
                suction=Quantity(stage.suction, "bar"),
                whose=whose,
                discharge=Quantity(stage.discharge, "bar"),
            )
        )
    elif 1 <= stage.index <= 2 and stage.volumetric_efficiency <= 0:
        faults.add(
            Finding(
                "no-delivery",
                "gas.clearance_volume = {clearance:g}{whose}: at a pressure ratio of {ratio:.4g} the trapped "
                "gas refills the cylinder, and none is delivered",
                "Give less than {most:.3g}, or add a stage",
                keys=["gas.clearance_volume"],
                clearance=stage.clearance,
                whose=whose,
                ratio=stage.ratio,
                most=1 / (stage.ratio ** (1 / stage.index) - 1),
            )
        )
    if stage.double_acting and stage.rod_diameter >= bore:
        faults.add(
            Finding(
                "piston-rod-too-thick",
                "gas.piston_rod_diameter = {rod_diameter}{whose} fills the bore",
                "make it smaller",
                keys=["gas.piston_rod_diameter"],
                rod_diameter=mm(stage.rod_diameter),
                whose=whose,
            )
        )
