"""The crank's nose and tail as entries of the script."""

from cwgen.cad.script.weights import Entry
from cwgen.geometry.crank.ends.steps import Step
from cwgen.geometry.crank.row import Crank


def step_entries(crank: Crank) -> dict[str, list[Entry]]:
    """By end, outward. Empty where a plain nose and flange say it all."""
    if not crank.count_keys and all(step.key == "crank" for step in crank.steps):
        return {}
    ends = {"nose": crank.nose, "tail": crank.tail}
    return {end: [_entry(step, crank.fillet_within(step)) for step in steps] for end, steps in ends.items() if steps}


def _entry(step: Step, fillet: float) -> Entry:
    entry: Entry = {
        "diameter": step.diameter,
        "end_diameter": step.end_diameter,
        "length": step.length,
        "fillet": fillet,
    }
    if keyway := step.keyway:
        entry["keyway"] = {key: size for key, size in keyway._asdict().items() if size or key == "angle"}
    if bolts := step.bolts:
        entry["bolts"] = {"holes": bolts.number, "diameter": bolts.hole_diameter, "circle": bolts.diameter}
    if step.dowel:
        entry["dowel"] = step.dowel._asdict()
    if step.hole:
        entry["bore"] = {"diameter": step.hole.diameter, "depth": step.hole.depth}
    return {key: value for key, value in entry.items() if value}
