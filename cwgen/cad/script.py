"""The user's crankshaft.py: named parameters, above the very code that cwgen draws with."""

import inspect
from collections.abc import Sequence
from typing import Any

from cwgen.cad import drawing
from cwgen.version import __version__

_HEADER = '''"""A crankshaft drawn with CadQuery, written by cwgen {version}.

Run it with Python, or open it in CQ-editor; the solid is left in `result`. Lengths are in mm and angles in
degrees, from +x toward +y. z runs from the nose to the flywheel.

Editing a parameter redraws the crank, but does not balance it again: for that, edit the engine file.
"""

name = {name}
'''
_FOOTER = """

bodies = draw({dimensions}, counterweights)
solids = [solid for body in bodies.values() for solid in body.Solids()]
result = cq.Workplane(obj=solids[0] if len(solids) == 1 else cq.Compound.makeCompound(solids))

if "show_object" in globals():  # CQ-editor
    globals()["show_object"](result)
"""
_NOTES = {
    "shoulder_height": "Details; a size of 0 leaves one out",
    "throws": "Each throw's crankpins, with the z where they start and end",
    "hubs": "For each web, the least radius of its hub, from which its counterweight runs outward",
    "drillings": "Both ends (x, y, z) of each oil hole; they do not follow the dimensions above",
}


def script(name: str, dimensions: drawing.Dimensions | None, weights: Sequence[drawing.Counterweight]) -> str:
    lines = [_HEADER.format(version=__version__, name=ascii(name)).rstrip()]
    lines += _parameters(dimensions) if dimensions else []
    lines += ["", "# Each counterweight, on a web counted from the nose", f"counterweights = {_rows(weights)}", ""]
    code = inspect.getsource(drawing).split('"""', 2)[2]
    arguments = "".join(f"    {key}={key},\n" for key in drawing.Dimensions._fields)
    if dimensions:
        code += f"\n\ndimensions = Dimensions(\n{arguments})"
    return "\n".join(lines) + code + _FOOTER.format(dimensions="dimensions" if dimensions else None)


def _parameters(dimensions: drawing.Dimensions) -> list[str]:
    radius = dimensions.throws[0][0]["radius"]
    lines = ["", "# Journals and webs", f"stroke = {_literal(2 * radius)}"]
    for key, value in dimensions._asdict().items():
        lines += ["", f"# {_NOTES[key]}"] if key in _NOTES else []
        source = _rows(value) if key in ("throws", "drillings") else _literal(value)
        lines.append(f"{key} = {source.replace(f'radius={_literal(radius)},', 'radius=stroke / 2,')}")
    return lines


def _rows(rows: Sequence[Any]) -> str:
    return "[\n" + "".join(f"    {_literal(row)},\n" for row in rows) + "]" if rows else "[]"


def _literal(value: Any) -> str:
    """Python source for nested numbers, rounded far below the kernel's tolerance so as to be readable."""
    if isinstance(value, dict):
        return f"dict({', '.join(f'{key}={_literal(item)}' for key, item in value.items())})"
    if isinstance(value, list | tuple):
        items = ", ".join(map(_literal, value))
        return f"[{items}]" if isinstance(value, list) else f"({items})"
    return repr(round(float(value), 9) + 0.0 if isinstance(value, float) else value)
