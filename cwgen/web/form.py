"""The designer's form, made from the engine file's tables and the help on their keys."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from typing import get_origin

from cwgen.engine.tables.base import FileTable, Help
from cwgen.engine.tables.file import LISTS, TABLES, EngineFile
from cwgen.findings import Finding
from cwgen.web.workspace import FILE_KEYS

# What is always in view, in this order. Any other key shows once it is given, at fault, or asked for.
_FIRST = {
    "engine": ("speed", "bore", "stroke", "rod_length", "reciprocating_mass", "rotating_mass", "firing_order"),
    "layout": ("type", "cylinders", "bank_angle", "spacing"),
    "cylinder": ("z", "bank", "pin"),
    "counterweights": ("balance_factor", "r1", "strategy", "shape"),
    "crank": ("style", "material", "main_diameter", "pin_diameter", "web_width"),
    "shaft": ("order",),
    "parts": ("piston", "wrist_pin", "rings", "small_end", "big_end", "bearing"),
    "web": ("number", "web_width", "bare"),
    "nose": ("diameter", "length"),
    "tail": ("diameter", "length"),
    "gas": ("peak_pressure", "compression_ratio", "trace"),
    "torsion": ("damping_ratio", "flywheel_inertia", "pulley_inertia", "damper_inertia"),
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
    file: bool  # it names a file that is dropped or chosen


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


def place_of(finding: Finding) -> str | None:
    """The field at which a finding stands: its first key, or that key's table if the form has no such field."""
    fields = {fieldset.name: {field.key for field in fieldset.fields} for fieldset in fieldsets()}
    for key in finding.keys:
        entry, _, own = key.partition(".")
        if (table := entry.partition("[")[0]) in fields:
            return key if own in fields[table] else entry
    return None


def _fieldset(name: str) -> Fieldset:
    fields, first = list(_fields(name, TABLES[name], "")), _FIRST.get(name, ())
    fields.sort(key=lambda field: first.index(field.key) if field.key in first else len(first))
    optional = EngineFile.model_fields[name].default is None
    return Fieldset(name, name in LISTS, optional, _plain(TABLES[name].__doc__ or ""), tuple(fields))


def _fields(name: str, table: type[FileTable], prefix: str) -> Iterator[Field]:
    for key, info in table.model_fields.items():
        parts = table.parts_of(key)
        if inner := next((p for p in parts if isinstance(p, type) and issubclass(p, FileTable)), None):
            listed = get_origin(info.annotation) is tuple  # the form has the first entry; the TOML takes any number
            yield from _fields(key, inner, f"{key}[1]." if listed else f"{key}.")
            continue
        reads = table.reader_of(key)
        default = f"{info.default:g}" if isinstance(info.default, float) else str(info.default).lower()
        short = name not in _FIRST and len(table.model_fields) <= _SHORT_TABLE
        yield Field(
            key=prefix + key,
            label=prefix.replace("[1]", "") + key if prefix else _LABELS.get(key, key),
            unit=reads.kind.symbol if reads and reads.kind else "",
            choices=("true", "false") if bool in parts else reads.choices if reads else (),
            default="" if info.default in (None, ()) else default,
            help=_sentences(table.help_of(key)),
            prominent=not prefix and (short or key in _FIRST.get(name, ())),
            slider=f"{name}.{key}" in _SLIDERS,
            file=f"{name}.{key}" in FILE_KEYS,
        )


def _sentences(about: Help) -> str:
    parts = [about.meaning]
    if about.left_out:
        parts.append(about.left_out if about.left_out.startswith("required") else f"left out: {about.left_out}")
    return " ".join(f"{part[0].upper()}{part[1:]}." for part in map(_plain, parts))


def _plain(markdown: str) -> str:
    return markdown.replace("`", "")
