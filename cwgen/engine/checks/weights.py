"""Checks between the keys that describe the crank and its counterweights."""

from collections.abc import Iterator

from cwgen.engine.reading.schema import Faults
from cwgen.engine.tables.file import EngineFile
from cwgen.findings import Finding

_SECTOR_KEYS = ("sector_angle", "width", "r2", "density", "material", "shape")


def unused_keys(file: EngineFile) -> Iterator[Finding]:
    """A warning for each key that this kind of crank has no use for."""
    crank, weights = file.crank, file.counterweights
    if crank is None:
        return
    sizes = {key for table in (weights, *file.web) for key in table.model_fields_set}
    unused = {
        ("counterweights", "on a plain crank"): sizes & {"root_fillet", "corner_radius"}
        if crank.settled_style == "plain" else (),
        ("counterweights", "on full-circle webs"): sizes & {*_SECTOR_KEYS}
        if crank.settled_style == "full-circle" else (),
        ("counterweights", "on bolted weights"): sizes & {"sector_angle", "shape"}
        if weights.attachment == "bolted" else (),
        ("counterweights", "except on a solid sector that is not bolted on"): {"cam_cut"}
        if weights.cam_cut and not _is_solid_sector(file) else (),
        ("crank", "on an overhung crank, which has no flange"): {
            key for key in crank.model_fields_set if key.startswith(("flange", "bolt")) and crank.overhung
        },
        ("counterweights", "where [[hole]] entries do the balancing"): {
            *(["heavy_metal"] if file.heavy_metal else []),
            *(sizes & {"unbalance", "max_unbalance", "root_fillet", "corner_radius"}),
        } if file.hole else (),
    }  # fmt: skip
    for (table, where), keys in unused.items():
        for key in sorted(keys):
            name = key if key == "heavy_metal" else f"{table}.{key}"
            yield Finding("unused-key", "{key} has no effect {where}", keys=[name], key=name, where=where)


def _is_solid_sector(file: EngineFile) -> bool:
    weights, style = file.counterweights, file.crank.settled_style if file.crank else None
    is_ring = style == "plain" and weights.r2 is None and None not in (weights.sector_angle, weights.width, weights.r1)
    return weights.shape == "sector" and weights.attachment != "bolted" and style != "full-circle" and not is_ring


def check_weights(file: EngineFile, faults: Faults) -> None:
    _check_holes(file, faults)
    _check_externals(file, faults)
    _check_mains(file, faults)
    if file.counterweights.attachment == "bolted" and (not file.crank or file.crank.settled_style == "full-circle"):
        faults.add(
            Finding(
                "nothing-to-bolt-to",
                "counterweights.attachment = 'bolted' needs webs to bolt to",
                "give a plain or forged [crank]",
                keys=["counterweights.attachment", "crank"],
            )
        )
    if file.crank and file.counterweights.planes:
        faults.add(
            Finding(
                "planes-with-crank",
                "counterweights.planes is for files without [crank]",
                "name the webs instead",
                keys=["counterweights.planes", "crank"],
            )
        )
    if not file.crank and file.counterweights.cam_cut and "crank" not in faults.unread:
        problem, remedy = "counterweights.cam_cut shapes the weights of a crank", "add a [crank], which may be empty"
        faults.add(Finding("needs-crank", problem, remedy, keys=["counterweights.cam_cut", "crank"]))
    if not file.crank and file.counterweights.webs:
        faults.add(
            Finding(
                "webs-without-crank",
                "counterweights.webs needs a [crank]",
                "add one, or give planes instead",
                keys=["counterweights.webs", "crank"],
            )
        )
    if file.crank and file.engine.bearings:
        faults.add(
            Finding(
                "bearings-with-crank",
                "engine.bearings is for files without [crank], whose journals say where they are",
                keys=["engine.bearings", "crank"],
            )
        )
    if file.engine.bearings and len(file.engine.bearings) < 2:
        faults.add(
            Finding(
                "too-few-bearings",
                "engine.bearings = {bearings}",
                "give the z of at least two",
                keys=["engine.bearings"],
                bearings=list(file.engine.bearings),
            )
        )
    if file.crank and file.crank.bolt_holes == 1:
        faults.add(
            Finding(
                "one-bolt-hole", "crank.bolt_holes = 1", "give at least 2, or 0 for none", keys=["crank.bolt_holes"]
            )
        )
    if len(numbers := [web.number for web in file.web if web.number]) > len(set(numbers)):
        faults.add(Finding("repeated-entry", "two [[web]] entries have the same number", "merge them", keys=["web"]))
    for number, web in enumerate(file.web, 1):
        if web.number is None:
            faults.missing(f"web[{number}].number", "say which web this is, counted from the nose")
        if (web.unbalance is None) != (web.angle is None):
            key = "angle" if web.angle is None else "unbalance"
            faults.missing(f"web[{number}].{key}", "a fixed weight needs both unbalance and angle")
        if web.bare and web.model_fields_set - {"number", "bare", "web_width"}:
            faults.add(
                Finding(
                    "bare-web-with-weight",
                    "web[{number}] is bare, yet describes a weight",
                    "keep one or the other",
                    number=number,
                )
            )


def _check_holes(file: EngineFile, faults: Faults) -> None:
    if file.hole and file.crank and file.crank.model:
        problem = "[[hole]] entries drill webs that cwgen draws, and this crank is crank.model"
        remedy = "Leave them out. `cwgen correct` plans holes in a model"
        faults.add(Finding("holes-in-model", problem, remedy, keys=["hole", "crank.model"]))
    elif file.hole and not (file.crank and file.crank.style == "full-circle") and "style" not in faults.unread:
        faults.add(
            Finding(
                "holes-need-full-circle",
                "[[hole]] entries drill full-circle webs",
                'set crank.style = "full-circle", or leave them out',
                keys=["hole", "crank.style"],
            )
        )
    if file.hole and any(entry.unbalance is None for entry in file.external):
        faults.add(
            Finding(
                "external-with-holes",
                "[[hole]] entries leave nothing for an [[external]] to solve",
                "give its unbalance and angle",
                keys=["hole", "external"],
            )
        )
    for number, hole in enumerate(file.hole, 1):
        for key in ("radius", "angle"):
            if getattr(hole, key) is None:
                faults.missing(f"hole[{number}].{key}", "each [[hole]] needs its radius, and its angle from the pin")


def _check_mains(file: EngineFile, faults: Faults) -> None:
    sized = ["main"] if file.main else [f"web[{n}].web_width" for n, web in enumerate(file.web, 1) if web.web_width]
    if sized and not file.crank and "crank" not in faults.unread:
        problem, remedy = "{key} sizes a part of the crank, and there is none", "add a [crank], which may be empty"
        faults.add(Finding("needs-crank", problem, remedy, keys=sized, key=sized[0]))
    if len(numbers := [main.number for main in file.main if main.number]) > len(set(numbers)):
        faults.add(Finding("repeated-entry", "two [[main]] entries have the same number", "merge them", keys=["main"]))
    for number, main in enumerate(file.main, 1):
        if main.number is None:
            faults.missing(f"main[{number}].number", "say which main journal this is, counted from the nose")


def _check_externals(file: EngineFile, faults: Faults) -> None:
    for number, entry in enumerate(file.external, 1):
        if entry.z is None:
            faults.missing(f"external[{number}].z", "give the place of the damper or flywheel along the crank")
        if (entry.unbalance is None) != (entry.angle is None):
            key = "angle" if entry.angle is None else "unbalance"
            faults.missing(f"external[{number}].{key}", "give both unbalance and angle, or neither to have them solved")
