"""Writing crankshaft.py: the crank's parameters, the functions of `faces` that it calls, and the template's steps."""

import ast
import inspect
import math
import re
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import Any

import jinja2

from cwgen.cad.script import faces
from cwgen.cad.script.ends import step_entries
from cwgen.cad.script.weights import Entry, weight_entry
from cwgen.design.design import Design
from cwgen.geometry.crank.row import Crank, OilWay
from cwgen.geometry.crank.segments import Main, Pin, Web
from cwgen.geometry.crank.sizes import PRESSED_BOSS
from cwgen.geometry.crank.slanted_bores import entry_web
from cwgen.version import __version__

_LINE = 120


def script(name: str, design: Design) -> str:
    crank = design.train.crank
    entries = {
        w.number: weight_entry(w, bool(crank and w.web and _has_own_hub(crank, w.web))) for w in design.counterweights
    }
    for web in crank.webs if crank else ():
        if crank and web.number not in entries and (web.profile.disc or _has_own_hub(crank, web)):
            entries[web.number] = {"web": web.number} | (
                {"r1": web.profile.disc} if web.profile.disc else {"r2": web.profile.hub}
            )
    weights = [entries[number] for number in sorted(entries)]
    ends = step_entries(crank) if crank else {}
    sizes = _sizes(crank, has_steps=bool(ends)) if crank else {}
    bores = [_slanted_bore(crank, pin) for pin in crank.pins if pin.slanted_bore] if crank else []
    steps = _template().render(
        crank=crank,
        has=sizes.keys() | {key for entry in weights for key in entry},
        step_keys={key for entries in ends.values() for entry in entries for key in entry},
        slanted=bool(bores),
        shapes=sorted({entry["shape"] for entry in weights if "shape" in entry}),
        **(_features(crank) if crank else {}),
        filled=any(hole.get("filled") for entry in weights for hole in entry.get("holes", ())),
    )
    head = _template("parameters").render(
        version=__version__,
        name=ascii(name),
        sizes={key: _literal(size) for key, size in sizes.items()},
        throws=_rows(_throws(crank)) if crank else "",
        ends={end: _rows(entries) for end, entries in ends.items()},
        slanted_bores=_rows(bores) if bores else "",
        drillings=_rows([_drilling(way) for way in crank.oil_ways]) if crank and crank.oil_ways else "",
        counterweights=_rows(weights),
        is_traced=any("outline" in entry for entry in weights),
    )
    return re.sub(r"\n{4,}", "\n\n\n", "\n\n\n".join([head.strip(), *_pasted(steps), steps.strip()])) + "\n"


def _has_own_hub(crank: Crank, web: Web) -> bool:
    """Whether a weight's r2 has made it larger than its main and its pin ask."""
    main = next(journal for journal in crank.journals_of(web) if isinstance(journal, Main))
    faces = main.thrust_diameter / 2 or main.diameter / 2 + crank.parameters["shoulder"]
    natural = faces + crank.parameters["shoulder_height"]
    return web.profile.hub > max(natural, web.profile.boss - 0.9 * web.profile.throw) + 1e-9


def _sizes(crank: Crank, has_steps: bool) -> dict[str, Any]:
    """Those that make a difference to this crank."""
    given = crank.parameters
    unused = {"density", "rod_width", "end_fillet", "interference", "oil_hole_angle"}
    unused |= {key for key in given if has_steps and key.startswith(("nose_", "flange_", "keyway_", "bolt_"))}
    unused |= set() if given["keyway_width"] else {"keyway_depth", "keyway_length"}
    unused |= set() if given["bolt_holes"] else {"bolt_diameter", "bolt_circle"}
    unused |= set() if given["pin_bore"] else {"min_wall", "pin_bore_slant"}
    unused |= {"min_wall"} if given["pin_bore_slant"] or crank.is_pressed else set()
    sizes: dict[str, Any] = {"stroke": 2 * crank.pins[0].throw}
    sizes |= {key: size for key, size in given.items() if size and key not in unused}
    sizes |= _details(crank, has_steps)
    end_mains = crank.mains[0], crank.mains[-1]
    own = {
        ("main_diameter", "main_diameters"): {main.number: main.diameter for main in crank.mains},
        ("end_main_width", "main_lengths"): {main.number: main.length for main in end_mains},
        ("web_width", "web_widths"): {web.number: crank.room_of(web) for web in crank.webs},
    }
    for (shared, each), by_number in own.items():
        if differing := {n: size for n, size in by_number.items() if abs(size - given[shared]) > 1e-9}:
            sizes[each] = differing
        if len(differing) == len(by_number):
            del sizes[shared]
    return sizes


def _details(crank: Crank, has_steps: bool) -> dict[str, Any]:
    """The sizes that follow from the keys, rather than being one of them."""
    details: dict[str, Any] = {} if has_steps else {f"{s.role}_fillet": crank.fillet_within(s) for s in crank.steps}
    details["thrust_diameters"] = {main.number: main.thrust_diameter for main in crank.mains if main.thrust_diameter}
    if crank.is_pressed:
        details["pressed_boss"] = PRESSED_BOSS
    if slants := {pin.slanted_bore.slant for pin in crank.pins if pin.slanted_bore}:
        details["pin_bore_slant"] = slants.pop()
    elif any(not pin.bore for throw in crank.throws for pin in (throw.pins[0], throw.pins[-1])):
        details["bored_pins"] = [pin.number for pin in crank.pins if pin.bore]
    return {key: size for key, size in details.items() if size}


def _slanted_bore(crank: Crank, pin: Pin) -> Entry:
    bore, web = pin.slanted_bore, entry_web(crank, pin)
    assert bore
    lean, deep = math.radians(bore.slant), abs(bore.end[2] - web.z) + web.width / 2
    radius = (complex(*bore.end[:2]) / pin.centre).real * pin.throw + deep * math.tan(lean)
    return {"web": web.number, "radius": radius, "length": deep / math.cos(lean)}


def _features(crank: Crank) -> dict[str, bool]:
    return {
        "discs": any(web.profile.disc for web in crank.webs),
        "forged": crank.style == "forged",
        "flange": bool(crank.tail),
        "pressed": crank.is_pressed,
        "counted": crank.count_keys and any(step.keyway or step.dowel for step in crank.steps),
        "split_pins": any(len(throw.pins) > 1 for throw in crank.throws),
        "flying_webs": any(isinstance(segment, Web) and not segment.number for segment in crank.segments),
        "unequal_throws": len({pin.throw for pin in crank.pins}) > 1,
    }


def _throws(crank: Crank) -> list[list[Entry]]:
    return [
        [
            {"start": pin.start, "end": pin.end, "angle": pin.angle}
            | ({} if pin.throw == crank.pins[0].throw else {"radius": pin.throw})
            for pin in throw.pins
        ]
        for throw in crank.throws
    ]


def _drilling(way: OilWay) -> Entry:
    return {
        "main": way.main.number,
        "entry_at": (way.entry_z - way.main.start) / way.main.length,
        "entry_angle": float(way.entry_angle),
        "pin": way.pin.number,
        "exit_at": (way.exit_z - way.pin.start) / way.pin.length,
        "exit_angle": float(way.exit_angle),
    }


@cache
def _template(name: str = "steps") -> jinja2.Template:
    files = jinja2.FileSystemLoader(Path(__file__).parent)
    return jinja2.Environment(loader=files, trim_blocks=True, lstrip_blocks=True).get_template(f"{name}.py.jinja")


def _pasted(steps: str) -> Iterator[str]:
    """The source of each function of `faces` that the steps call, themselves or through another."""
    source = re.sub(r"  # type: .*", "", inspect.getsource(faces))
    functions = {node.name: node for node in ast.parse(source).body if isinstance(node, ast.FunctionDef)}
    needed = [name for name in _names(ast.parse(steps)) if name in functions]
    for name in needed:  # grows as it is walked
        needed += [called for called in _names(functions[name]) if called in functions and called not in needed]
    lines = source.splitlines()
    return ("\n".join(lines[node.lineno - 1 : node.end_lineno]) for name, node in functions.items() if name in needed)


def _names(tree: ast.AST) -> set[str]:
    return {node.id for node in ast.walk(tree) if isinstance(node, ast.Name)}


def _rows(rows: Sequence[Any]) -> str:
    return "[\n" + "".join(f"    {_folded(row, 4)},\n" for row in rows) + "]" if rows else "[]"


def _folded(value: Any, column: int) -> str:
    """As `_literal`, but folded over several lines where it would be too long."""
    if column + len(text := _literal(value)) < _LINE:
        return text
    if isinstance(value, list):
        return "[" + f",\n{' ' * (column + 1)}".join(_folded(item, column + 1) for item in value) + "]"
    lines, indent = [""], column + len("dict(")
    for key, item in value.items():
        pair = f"{key}={_folded(item, indent + len(key) + 1)}, "
        if lines[-1] and indent + len(lines[-1] + pair) > _LINE:
            lines.append("")
        lines[-1] += pair
    return "dict(" + f"\n{' ' * indent}".join(line.rstrip() for line in lines)[:-1] + ")"


def _literal(value: Any) -> str:
    """Python source for nested numbers, rounded far below the kernel's tolerance so as to be readable."""
    if isinstance(value, Mapping) and all(isinstance(key, int) for key in value):
        return "{" + ", ".join(f"{key}: {_literal(item)}" for key, item in value.items()) + "}"
    if isinstance(value, Mapping):
        return f"dict({', '.join(f'{key}={_literal(item)}' for key, item in value.items())})"
    if isinstance(value, list | tuple):
        items = ", ".join(map(_literal, value))
        return f"[{items}]" if isinstance(value, list) else f"({items})"
    if isinstance(value, str):
        return f'"{value}"'  # only cwgen's own words
    return repr(round(float(value), 9) + 0.0 if isinstance(value, float) else value)
