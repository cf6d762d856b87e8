"""The designer's form, made from the engine file's tables and the manual's page on them."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Annotated, Any, get_args, get_origin, get_type_hints

from cwgen.engine.tables.base import FileTable
from cwgen.engine.tables.fields import Reads
from cwgen.engine.tables.file import LISTS, TABLES, EngineFile

_HERE = Path(__file__).resolve().parent
# The wheel carries the page inside the package; a checkout has it in docs/.
_MANUAL = next(p for p in (_HERE / "engine-file.md", _HERE.parents[1] / "docs" / "engine-file.md") if p.is_file())

# What is always in view, in this order. Any other key shows once it is given, at fault, or asked for.
_FIRST = {
    "engine": ("speed", "bore", "stroke", "rod_length", "reciprocating_mass", "rotating_mass", "firing_order"),
    "layout": ("type", "cylinders", "bank_angle", "spacing"),
    "cylinder": ("z", "bank", "pin"),
    "counterweights": ("balance_factor", "r1", "strategy", "shape"),
    "crank": ("style", "material", "main_diameter", "pin_diameter", "web_width"),
    "shaft": ("order",),
    "parts": ("piston", "wrist_pin", "rings", "small_end", "big_end", "bearing"),
    "web": ("number", "bare"),
}
_SHORT_TABLE = 6  # keys; such a table is shown whole
_SLIDERS = {
    "engine.stroke",
    "engine.rod_length",
    "engine.reciprocating_mass",
    "layout.bank_angle",
    "counterweights.balance_factor",
    "counterweights.r1",
}
_LABELS = {"r1": "outer radius r1", "r2": "inner radius r2", "z": "position z", "x": "height x", "y": "sideways y"}
_UNIT_SIGNS = str.maketrans({"*": "·", "^": None, "2": "²", "3": "³"})


@dataclass(frozen=True)
class Field:
    key: str  # within its table; dotted for a table in a table
    label: str
    unit: str
    choices: tuple[str, ...]
    default: str
    help: str
    prominent: bool
    slider: bool


@dataclass(frozen=True)
class Fieldset:
    name: str
    many: bool  # a [[list]]
    optional: bool  # having the table, even empty, means something
    help: str
    fields: tuple[Field, ...]


@cache
def fieldsets() -> tuple[Fieldset, ...]:
    return tuple(_fieldset(name) for name in dict.fromkeys([*_FIRST, *TABLES]))


def key_at_fault(message: str) -> str | None:
    """The first key that a message names, or else the first table.

    >>> key_at_fault("cylinder[2].z is missing."), key_at_fault("Give a larger r1."), key_at_fault("No.")
    ('cylinder[2].z', 'counterweights.r1', None)
    """
    keys = {fieldset.name: {field.key for field in fieldset.fields} for fieldset in fieldsets()}
    named = [m for m in re.finditer(r"\b([a-z_]+)(\[\d+\])?\.([a-z_]\w*(?:\.[a-z_]\w*)?)", message) if m[1] in keys]
    if named:
        return named[0][0] if named[0][3] in keys[named[0][1]] else named[0][1] + (named[0][2] or "")
    for word in re.findall(r"\b[a-z]+[_\d]\w*", message):  # plain words such as "width" may well be prose
        if home := next((name for name in keys if name not in LISTS and word in keys[name]), None):
            return f"{home}.{word}"
    return next((name for name in re.findall(r"\[([a-z_]+)\]", message) if name in keys), None)


def _fieldset(name: str) -> Fieldset:
    fields, first = list(_fields(name, TABLES[name], "")), _FIRST.get(name, ())
    fields.sort(key=lambda field: first.index(field.key) if field.key in first else len(first))
    optional = EngineFile.model_fields[name].default is None
    return Fieldset(name, name in LISTS, optional, _manual().get((name, ""), ""), tuple(fields))


def _fields(name: str, table: type[FileTable], prefix: str) -> Iterator[Field]:
    hints = get_type_hints(table, include_extras=True)
    for key, info in table.model_fields.items():
        parts = list(_parts(hints[key]))
        if inner := next((p for p in parts if isinstance(p, type) and issubclass(p, FileTable)), None):
            yield from _fields(key, inner, f"{key}.")
            continue
        reads = next((part for part in parts if isinstance(part, Reads)), None)
        default = f"{info.default:g}" if isinstance(info.default, float) else str(info.default).lower()
        short = name not in _FIRST and len(table.model_fields) <= _SHORT_TABLE
        yield Field(
            key=prefix + key,
            label=_LABELS.get(key, prefix + key),
            unit=reads.kind.unit.translate(_UNIT_SIGNS) if reads and reads.kind else "",
            choices=("true", "false") if bool in parts else reads.choices if reads else (),
            default="" if info.default in (None, ()) else default,
            help=_manual().get((name, key), ""),
            prominent=not prefix and (short or key in _FIRST.get(name, ())),
            slider=f"{name}.{key}" in _SLIDERS,
        )


def _parts(hint: Any) -> Iterator[Any]:
    """The types and validators in an annotation, outermost first."""
    yield hint
    arguments = get_args(hint)
    for argument in reversed(arguments) if get_origin(hint) is Annotated else arguments:
        yield from _parts(argument)


@cache
def _manual() -> dict[tuple[str, str], str]:
    """The words on each (table, key); a table's own first sentence is under the key ""."""
    words = {}
    for name, body in re.findall(r"(?ms)^## \[+(\w+)\]+\n(.*?)(?=^## |\Z)", _MANUAL.read_text("utf-8")):
        prose = re.sub(r"\[([^][]+)\]\([^)]*\)", r"\1", body).strip()
        words[name, ""] = "" if prose.startswith("|") else " ".join(re.split(r"(?<=\.)\s", prose)[0].split())
        for keys, meaning, default in re.findall(r"(?m)^\| (`.*?) \|(.*?)\|(?:(.*?)\|)?$", prose):
            left_out = default.strip() if default.strip().startswith("required") else f"left out: {default.strip()}"
            sentences = [part for part in (meaning.strip(), default.strip() and left_out) if part]
            text = " ".join(f"{part[0].upper()}{part[1:]}." for part in sentences)
            words |= {(name, key): text for key in re.findall(r"`(\w+)`", keys)}
    return {place: text.replace("`", "") for place, text in words.items()}
