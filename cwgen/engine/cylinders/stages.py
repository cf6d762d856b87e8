"""What [gas] says of each cylinder: a compressor's or a pump's stages, and double-acting pistons."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import permutations
from typing import Any

from cwgen.engine.model import Cylinder, Engine, Stage
from cwgen.engine.reading.schema import Faults
from cwgen.engine.tables.gas import PISTON_KEYS, STAGE_KEYS, GasTable
from cwgen.findings import Finding, Fix, Quantity, mm
from cwgen.records import Assumption

_COOLER_LOSS = 0.1  # the share of its pressure that gas may lose on its way to the next stage
_HIGHEST_RATIO = 20.0  # air would leave at over 400 °C
_MISMATCH = 1.15  # between what one stage delivers and the next takes in, beyond which the pressures are doubted


def with_stages(
    cylinders: Sequence[Cylinder], gas: GasTable, faults: Faults, assumed: list[Assumption]
) -> tuple[Cylinder, ...]:
    """Each cylinder with its piston rod if it is double acting, and in a compressor or a pump with its stage."""
    given = {key: getattr(gas, key) or () for key in (STAGE_KEYS if gas.is_compressor else PISTON_KEYS)}
    for key, values in given.items():
        if cylinders and len(values) not in (0, 1, len(cylinders)):
            faults.add(
                Finding(
                    "wrong-list-length",
                    "gas.{key} has {count} entries",
                    "give one, or one for each of {cylinders} cylinders",
                    keys=[f"gas.{key}"],
                    key=key,
                    count=len(values),
                    cylinders=len(cylinders),
                )
            )
    if any(len(values) not in (1, len(cylinders)) for values in given.values()):
        return tuple(cylinders)
    if gas.is_compressor and gas.fluid == "gas":
        defaults = {"clearance_volume": gas.clearance_volume[0], "polytropic_index": gas.polytropic_index}
        assumed += [Assumption(f"gas.{k}", value) for k, value in defaults.items() if k not in gas.model_fields_set]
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
        own = {key: values[index % len(values)] for key, values in given.items()}
        rod = own["piston_rod_diameter"] if own["acting"] == "double" else None
        stage = _stage(own, gas) if gas.is_compressor else None
        whose = f" for cylinder {index + 1}" if len(cylinders) > 1 else ""
        if stage:
            _check(stage, whose, faults)
        _check_rod(rod, cylinder.bore, whose, faults)
        staged.append(replace(cylinder, stage=stage, piston_rod_diameter=rod))
    return tuple(staged)


def _stage(own: dict[str, Any], gas: GasTable) -> Stage:
    is_liquid = gas.fluid == "liquid"
    return Stage(
        suction=own["suction_pressure"],
        discharge=own["discharge_pressure"],
        clearance=0.0 if is_liquid else own["clearance_volume"],
        index=gas.polytropic_index,
        double_acting=own["acting"] == "double",
        rod_diameter=own["piston_rod_diameter"],
        is_liquid=is_liquid,
    )


def doubt_stages(engine: Engine) -> Iterator[Finding]:
    """The pressure between two stages is no free choice: it settles where both pass the same mass of gas."""
    drawn: dict[Stage, float] = defaultdict(float)  # pressure × volume a turn, by the pressures worked between
    for cylinder in engine.cylinders:
        if (stage := cylinder.stage) and not stage.is_liquid:
            drawn[Stage(stage.suction, stage.discharge, 0.0, stage.index)] += stage.suction * cylinder.intake_volume
    if (ratio := max((stage.ratio for stage in drawn), default=0.0)) > _HIGHEST_RATIO:
        yield Finding(
            "ratio-too-high",
            "a pressure ratio of {ratio:.0f} in one stage is beyond any gas compressor",
            'For a pump, give gas.fluid = "liquid"',
            keys=["gas.fluid", "gas.discharge_pressure"],
            fixes=[Fix("gas.fluid", "liquid")],
            ratio=ratio,
        )
    for low, high in permutations(drawn, 2):
        if abs(high.suction / low.discharge - 1) <= _COOLER_LOSS and low.suction < high.suction:
            share, uncooled = drawn[high] / drawn[low], low.ratio ** (1 - 1 / low.index)
            if not 1 / _MISMATCH < share < _MISMATCH * uncooled:
                yield (
                    Finding(
                        "stages-mismatched",
                        "at {suction} a stage takes in {share:.0%} of the gas that the one before delivers, "
                        "so that pressure will {change} in service",
                        "check it, and the bores",
                        suction=Quantity(high.suction, "bar"),
                        share=share,
                        change="fall" if share > 1 else "rise",
                    )
                )


def _check(stage: Stage, whose: str, faults: Faults) -> None:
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
                'Give less than {most:.3g}, or add a stage; or for a pump, give gas.fluid = "liquid"',
                keys=["gas.clearance_volume"],
                clearance=stage.clearance,
                whose=whose,
                ratio=stage.ratio,
                most=1 / (stage.ratio ** (1 / stage.index) - 1),
            )
        )


def _check_rod(rod: float | None, bore: float, whose: str, faults: Faults) -> None:
    if rod is not None and rod >= bore:
        faults.add(
            Finding(
                "piston-rod-too-thick",
                "gas.piston_rod_diameter = {rod_diameter}{whose} fills the bore",
                "make it smaller",
                keys=["gas.piston_rod_diameter"],
                rod_diameter=mm(rod),
                whose=whose,
            )
        )
