"""The journals and the gear seat of a balance shaft, from the steps that name it."""

from cwgen.engine.materials import STEEL
from cwgen.engine.specs import ShaftSpec
from cwgen.errors import InputError
from cwgen.geometry.crank.ends.checks import Wall, end_faults
from cwgen.geometry.crank.ends.plan import EndPlan, Root
from cwgen.geometry.crank.ends.steps import Step

_FILLET, _WALL, _NECK = 0.04, 0.05, 0.5  # of the bar's diameter


def shaft_steps(spec: ShaftSpec, number: int, diameter: float, ends: tuple[float, float]) -> tuple[Step, ...]:
    """By rising z. Each end that has steps starts with the bar's own last stretch, which carries their first fillet."""
    material, steps = spec.sizes.material or STEEL, list[Step]()
    plan = EndPlan(material, float(f"{_FILLET * diameter:.1g}"), keyway_angle=0.0)
    for z, outward, entries in ((ends[0], -1, spec.nose), (ends[1], 1, spec.tail)):
        if not entries:
            continue
        root = Root(f"the bar of shaft {number}", z, outward, diameter, _NECK * diameter)
        end = plan.end(root, entries)
        given = set().union(*(entry.given_keys for entry in entries))
        if faults := end_faults(end, Wall(_WALL * diameter), given):
            raise InputError(*faults)
        start, stop = sorted((z, z - outward * root.length))
        neck = Step(
            role="bar",
            outward=outward,
            start=start,
            end=stop,
            diameter=diameter,
            outer_fillet=end.root_fillet,
            material=material,
        )
        steps += [neck, *end.steps][::outward]
    return tuple(steps)
