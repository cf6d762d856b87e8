"""Checks between the keys that describe the crank and its counterweights."""

from collections.abc import Iterator

from cwgen.engine.reading.schema import Faults
from cwgen.engine.tables.file import EngineFile
from cwgen.errors import InputError

_SECTOR_KEYS = ("sector_angle", "width", "r2", "density", "material", "shape")


def weighted_numbers(file: EngineFile, count: int, every: bool = False) -> list[int]:
    """Which of `count` webs or planes may carry a weight; with `every`, all that are not marked bare."""
    own, every_one = {web.number: web for web in file.web}, range(1, count + 1)
    for key, numbers in (("counterweights.webs", file.counterweights.webs or ()), ("web.number", own)):
        if beyond := [number for number in numbers if number and number > count]:
            raise InputError(f"{key} = {beyond[0]}: there are {count}. Give a number from 1 to {count}.")
    chosen = every_one if every else file.counterweights.webs or every_one
    return [number for number in every_one if (not own[number].bare if number in own else number in chosen)]


def unused_keys(file: EngineFile) -> Iterator[str]:
    """A warning for each key that this kind of crank has no use for."""
    crank, weights = file.crank, file.counterweights
    if crank is None:
        return
    sizes = {key for table in (weights, *file.web) for key in table.model_fields_set}
    unused = {
        "counterweights.{} has no effect on a plain crank": sizes & {"root_fillet", "corner_radius"}
        if crank.style == "plain" else (),
        "counterweights.{} has no effect on full-circle webs": sizes & {*_SECTOR_KEYS}
        if crank.style == "full-circle" else (),
        "counterweights.{} has no effect on bolted weights": sizes & {"sector_angle", "shape"}
        if weights.attachment == "bolted" else (),
        "crank.{} has no effect on an overhung crank, which has no flange": {
            key for key in crank.model_fields_set if key.startswith(("flange", "bolt")) and crank.overhung
        },
        "{} has no effect where [[hole]] entries do the balancing": {
            *(["heavy_metal"] if file.heavy_metal else []),
            *(sizes & {"unbalance", "max_unbalance", "root_fillet", "corner_radius"}),
        } if file.hole else (),
    }  # fmt: skip
    yield from (f"{message.format(key)}." for message, keys in unused.items() for key in sorted(keys))


def check_weights(file: EngineFile, faults: Faults) -> None:
    _check_holes(file, faults)
    _check_externals(file, faults)
    if file.counterweights.attachment == "bolted" and (not file.crank or file.crank.style == "full-circle"):
        faults.add("counterweights.attachment = 'bolted' needs webs to bolt to: give a plain or forged [crank].")
    if file.crank and file.counterweights.planes:
        faults.add("counterweights.planes is for files without [crank]: name the webs instead.")
    if not file.crank and file.counterweights.webs:
        faults.add("counterweights.webs needs a [crank]: add one, or give planes instead.")
    if file.crank and file.engine.bearings:
        faults.add("engine.bearings is for files without [crank], whose journals say where they are.")
    if file.engine.bearings and len(file.engine.bearings) < 2:
        faults.add(f"engine.bearings = {list(file.engine.bearings)}: give the z of at least two.")
    if file.crank and file.crank.bolt_holes == 1:
        faults.add("crank.bolt_holes = 1: give at least 2, or 0 for none.")
    if len(numbers := [web.number for web in file.web if web.number]) > len(set(numbers)):
        faults.add("two [[web]] entries have the same number: merge them.")
    for number, web in enumerate(file.web, 1):
        if web.number is None:
            faults.missing(f"web[{number}].number", "say which web this is, counted from the nose")
        if (web.unbalance is None) != (web.angle is None):
            key = "angle" if web.angle is None else "unbalance"
            faults.missing(f"web[{number}].{key}", "a fixed weight needs both unbalance and angle")
        if web.bare and web.model_fields_set - {"number", "bare"}:
            faults.add(f"web[{number}] is bare, yet describes a weight: keep one or the other.")


def _check_holes(file: EngineFile, faults: Faults) -> None:
    if file.hole and not (file.crank and file.crank.style == "full-circle") and "style" not in faults.unread:
        faults.add('[[hole]] entries drill full-circle webs: set crank.style = "full-circle", or leave them out.')
    if file.hole and any(entry.unbalance is None for entry in file.external):
        faults.add("[[hole]] entries leave nothing for an [[external]] to solve: give its unbalance and angle.")
    for number, hole in enumerate(file.hole, 1):
        for key in ("radius", "angle"):
            if getattr(hole, key) is None:
                faults.missing(f"hole[{number}].{key}", "each [[hole]] needs its radius, and its angle from the pin")


def _check_externals(file: EngineFile, faults: Faults) -> None:
    for number, entry in enumerate(file.external, 1):
        if entry.z is None:
            faults.missing(f"external[{number}].z", "give the place of the damper or flywheel along the crank")
        if (entry.unbalance is None) != (entry.angle is None):
            key = "angle" if entry.angle is None else "unbalance"
            faults.missing(f"external[{number}].{key}", "give both unbalance and angle, or neither to have them solved")
