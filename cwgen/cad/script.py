"""The user's crankshaft.py: named parameters, above the very code that cwgen draws with."""

import ast
import inspect
from collections.abc import Mapping, Sequence
from dataclasses import MISSING, fields, replace
from typing import Any

from cwgen.cad import listed
from cwgen.cad import modelling as drawing
from cwgen.design.design import Design
from cwgen.design.figures import neck_shows
from cwgen.geometry import pieces, stack
from cwgen.geometry.crank import segments as dimensions
from cwgen.geometry.crank.segments import Dimensions
from cwgen.geometry.plane import edges, outline, rounding
from cwgen.geometry.stack import crank_parts
from cwgen.geometry.weights import shapes
from cwgen.geometry.weights import solids as weight_parts
from cwgen.geometry.weights.counterweight import Counterweight
from cwgen.geometry.weights.shapes import Shape
from cwgen.geometry.weights.solids import own_parts, web_pieces
from cwgen.version import __version__

COPIED = (edges, outline, rounding, pieces, dimensions, shapes, weight_parts, stack, drawing, listed)
"""These may import only the standard library, CadQuery and each other, and no two may define one name."""

_HEADER = '''"""A crankshaft drawn with CadQuery, written by cwgen {version}.

Run it with Python, or open it in CQ-editor; the solid is left in `result`. Lengths are in mm and angles in
degrees, from +x toward +y. z runs from the nose to the flywheel.

Editing a parameter redraws the crank, but does not balance it again: for that, edit the engine file.
The classes Dimensions and Shape below name the further parameters that may be added.
"""

name = {name}
'''
_FOOTER = """bodies = {part.name: draw(part) for part in listed_parts(globals())}
solids = [solid for body in bodies.values() for solid in body.Solids()]
result = cq.Workplane(obj=solids[0] if len(solids) == 1 else cq.Compound.makeCompound(solids))

if "show_object" in globals():  # CQ-editor
    globals()["show_object"](result)
"""
_NOTES = {
    "throws": "Each throw's crankpins, with the z where they start and end",
    "drillings": "Both ends (x, y, z) of each oil hole; they do not follow the dimensions above",
    "counterweights": "Each web, counted from the nose: r2 is its hub's radius, and angles count from its own pin",
}


def script(name: str, design: Design) -> str:
    crank, lines = design.train.crank, [_HEADER.format(version=__version__, name=ascii(name)).rstrip()]
    entries = {weight.number: _weight_entry(weight) for weight in design.counterweights}
    parameters: dict[str, Any] = {}
    if crank:
        parameters = _crank_parameters(crank, [weight.shape for weight in design.counterweights])
        lines += ["", "# Journals and webs", f"stroke = {_literal(2 * crank.pins[0].radius)}"]
        for web in crank.webs:
            if web.number not in entries and (web.profile.disc or crank.hubs[web.number - 1]):
                size = {"r1": web.profile.disc} if web.profile.disc else {"r2": crank.hubs[web.number - 1]}
                entries[web.number] = {"web": web.number} | size
    parameters["counterweights"] = [entries[number] for number in sorted(entries)]
    for key, value in parameters.items():
        lines += (
            ["", f"# {_NOTES[key]}", f"{key} = {_rows(value)}"] if key in _NOTES else [f"{key} = {_literal(value)}"]
        )
    return "\n".join([*lines, "", _code(), "", "", _FOOTER])


def _crank_parameters(crank: Dimensions, weights: Sequence[Shape]) -> dict[str, Any]:
    """Those that make a difference to this crank."""
    found, whole = {}, crank_parts(crank, weights)
    for field in fields(Dimensions):
        if (
            field.name in ("throws", "drillings", "hubs", "discs")
            or (value := getattr(crank, field.name)) == field.default
        ):
            continue
        if field.default is MISSING or crank_parts(replace(crank, **{field.name: field.default}), weights) != whole:
            found[field.name] = value
    throw = crank.pins[0].radius
    found["throws"] = [
        [
            {"start": p.start, "end": p.end, "angle": p.angle} | ({} if p.radius == throw else {"radius": p.radius})
            for p in pins
        ]
        for pins in crank.throws
    ]
    return found | ({"drillings": crank.drillings} if crank.drillings else {})


def _weight_entry(weight: Counterweight) -> dict[str, Any]:
    """Likewise, only what makes a difference."""
    shape, web = weight.shape, weight.web
    if web and not neck_shows(shape, web.profile.hub):
        shape = shape._replace(neck=0.0, r2=0.0 if weight.disc else web.profile.hub)
    entry = {key: value for key, value in shape._asdict().items() if value != Shape._field_defaults.get(key)}
    entry = {"web": shape.web} | ({} if weight.disc else {"angle": shape.angle}) | entry

    def drawn(trial: Shape) -> object:
        return web and web_pieces(trial, web), list(own_parts(trial, web))

    idle = ["angle", "width"] if weight.disc else ["r1"] if 0 < shape.circle <= shape.r1 else []
    for key in entry.keys() & {"root_fillet", "corner_radius", "forged", "separate"}:
        other: dict[str, Any] = {key: False if entry[key] is True else 0.9 * entry[key]}
        idle += [key] if drawn(shape._replace(**other)) == drawn(shape) else []
    entry["holes"] = [{key: value for key, value in hole._asdict().items() if value != ""} for hole in shape.holes]
    entry["screws"] = shape.screws._asdict() if shape.screws else []
    return {key: value for key, value in entry.items() if key not in idle and value not in ([], float("inf"))}


def _code() -> str:
    """The copied modules as one, with their imports gathered."""
    imports: dict[str, set[str]] = {}
    plain, bodies = set[str](), []
    for module in COPIED:
        source = inspect.getsource(module)
        tree = ast.parse(source)
        heading = [node for node in tree.body if isinstance(node, ast.Import | ast.ImportFrom)]
        for node in heading:
            if isinstance(node, ast.Import):
                plain.add(ast.unparse(node))
            elif not str(node.module).startswith("cwgen"):
                imports.setdefault(str(node.module), set()).update(alias.name for alias in node.names)
        title = str(ast.get_docstring(tree)).splitlines()[0]
        bodies.append(f"# ---- {title}\n\n" + "\n".join(source.splitlines()[heading[-1].end_lineno :]).strip())
    named = [f"from {module} import {', '.join(sorted(names))}" for module, names in sorted(imports.items())]
    return "\n\n\n".join(["\n".join([*sorted(plain), *named]), *bodies])


def _rows(rows: Sequence[Any]) -> str:
    return "[\n" + "".join(f"    {_literal(row)},\n" for row in rows) + "]" if rows else "[]"


def _literal(value: Any) -> str:
    """Python source for nested numbers, rounded far below the kernel's tolerance so as to be readable."""
    if isinstance(value, Mapping):
        return f"dict({', '.join(f'{key}={_literal(item)}' for key, item in value.items())})"
    if isinstance(value, list | tuple):
        items = ", ".join(map(_literal, value))
        return f"[{items}]" if isinstance(value, list) else f"({items})"
    return repr(round(float(value), 9) + 0.0 if isinstance(value, float) else value)
