"""Checks between the keys of the [[nose]] and [[tail]] steps, and those of the crank that they stand in for."""

from collections.abc import Iterator

from cwgen.engine.reading.schema import Faults
from cwgen.engine.tables.ends import StepTable
from cwgen.engine.tables.file import EngineFile
from cwgen.findings import Finding

_REPLACED = {"nose": ("nose_", "keyway_"), "tail": ("flange_", "bolt_")}
_OF_A_SOLID_CRANK = ("taper", "pin_bore_slant")
_OF_A_PRESSED_CRANK = ("interference", "press_friction")


def check_steps(file: EngineFile, faults: Faults) -> None:
    for end in ("nose", "tail"):
        for number, step in enumerate(getattr(file, end), 1):
            name = f"{end}[{number}]"
            _check_step(name, step, faults)
            _check_owner(name, step, file, faults)


def unused_crank_keys(file: EngineFile) -> Iterator[Finding]:
    """A warning for each key of [crank] that its steps or its construction leave without effect."""
    if (crank := file.crank) is None:
        return
    given, unused = {key for key in crank.model_fields_set if getattr(crank, key)}, dict[str, str]()
    for end, prefixes in _REPLACED.items():
        if any(not step.shaft for step in getattr(file, end)):
            unused |= {key: f"where [[{end}]] steps are given" for key in given if key.startswith(prefixes)}
    other_kind = _OF_A_SOLID_CRANK if crank.construction == "pressed" else _OF_A_PRESSED_CRANK
    unused |= dict.fromkeys(given.intersection(other_kind), f"on a {crank.construction} crank")
    for key, needed in (("oil_hole_angle", "oil_hole"), ("pin_bore_slant", "pin_bore"), ("bored_pins", "pin_bore")):
        if key in given and needed not in given:
            unused[key] = f"without crank.{needed}"
    for key, where in sorted(unused.items()):
        yield Finding(
            "unused-key", "{key} has no effect {where}", keys=[f"crank.{key}"], key=f"crank.{key}", where=where
        )


def _check_step(name: str, step: StepTable, faults: Faults) -> None:
    if step.length is None:
        faults.missing(f"{name}.length", "each step needs its length")
    if step.diameter is None and step.thread is None and "thread" not in faults.unread:
        faults.missing(f"{name}.diameter", "each step needs its diameter, or a thread")
    if step.bore_depth and not (step.bore or (step.thread and step.diameter)):
        faults.missing(f"{name}.bore", "bore_depth has no meaning without it")
    if step.dowel_angle is not None and not step.dowel_diameter:
        faults.missing(f"{name}.dowel_diameter", "dowel_angle has no meaning without it")
    if not step.bolt_holes and (step.bolt_diameter or (step.bolt_circle and not step.dowel_diameter)):
        faults.missing(f"{name}.bolt_holes", "bolt_diameter and bolt_circle have no meaning without it")
    if step.bolt_holes == 1:
        key = f"{name}.bolt_holes"
        faults.add(Finding("one-bolt-hole", "{key} = 1", "give at least 2, or 0 for none", keys=[key], key=key))


def _check_owner(name: str, step: StepTable, file: EngineFile, faults: Faults) -> None:
    if step.shaft:
        if max(step.shaft) > len(file.shaft) and "shaft" not in faults.unread:
            problem, key = "{key} = {number}: the file has {count} [[shaft]] entries", f"{name}.shaft"
            remedy, number, count = "Leave it out for a step of the crank", max(step.shaft), len(file.shaft)
            faults.add(Finding("no-such-number", problem, remedy, keys=[key], key=key, number=number, count=count))
    elif not file.crank and not faults.unread & {"crank", "shaft"}:
        problem, remedy = "{key} sizes a part of the crank, and there is none", "add a [crank], which may be empty"
        faults.add(Finding("needs-crank", problem, remedy, keys=[name], key=name))
    elif file.crank and file.crank.overhung and name.startswith("tail"):
        problem, remedy = "{key}: an overhung crank ends at its pin", "Give its shaft as [[nose]] steps"
        faults.add(Finding("overhung-with-tail", problem, remedy, keys=[name, "crank.overhung"], key=name))
