"""Changing one key of an engine file's text, with its comments and its layout kept."""

import re
import tomllib
from collections.abc import Mapping, MutableMapping, Sequence
from contextlib import suppress
from typing import Any

import tomlkit
from tomlkit.exceptions import TOMLKitError
from tomlkit.items import AoT, Array, Item

from cwgen.engine.reading.schema import normal_key
from cwgen.engine.reading.syntax import valid_toml
from cwgen.engine.tables.file import LISTS
from cwgen.errors import InputError
from cwgen.findings import Finding

Place = Sequence[str | int]  # ("engine", "stroke"), or ("cylinder", 0, "z"): entries count from 0

_MARK = "cwgen-marks-this-line"
_HEADING = re.compile(r"[ \t]*\[\[?[ \t]*[A-Za-z][\w .-]*\]\]?[ \t]*(?:#.*)?\r?")
_LINE = re.compile(
    r"""(?m)^(?P<hash>\# ?)?(?P<key>[ \t]*+[\w-]++ *+= *+)"""
    r"""(?P<value>(?:[ \t]*+(?:"(?:[^"\\\n]|\\.)*+"|'[^'\n]*+'|[^\s\#"']))++)[ \t]*+(?P<comment>\#[^\r\n]*)?(?=\r?$)"""
)


def set_key(text: str, place: Place, typed: str) -> str:
    """Give a key the value that was typed. Nothing typed leaves the key out.

    >>> set_key("[engine]\\nstroke = 84    # mm\\n", ("engine", "stroke"), "86.5")
    '[engine]\\nstroke = 86.5  # mm\\n'
    """
    text, typed = valid_toml(text), typed.strip()
    given = key_name(place) in typed_values(tomllib.loads(text))
    if not (typed or given):
        return text
    line = _line_of(text, place, commented=not given)
    if line and typed:
        return _rewritten(line, line["key"] + _value(typed).as_string())
    if line and line["comment"]:  # it is commented out, to come back with its comment when it is given again
        return _rewritten(line, f"# {line['key']}{line['value']}")
    if not given and len(place) > 1 and (span := _span_of(text, place[:-1])):
        lines = text.split("\n")
        lines.insert(span.stop, f"{place[-1]} = {_value(typed).as_string()}")
        with suppress(ValueError):  # the key may be taken, by a table of that name
            if key_name(place) in typed_values(tomllib.loads(longer := "\n".join(lines))):
                return longer
    document = tomlkit.parse(text)
    table = _table(document, place[:-1])
    if typed:
        table[_spelling(table, place[-1])] = _value(typed)
    else:
        del table[_spelling(table, place[-1])]
    return tomlkit.dumps(document)


def comment_of(text: str, place: Place) -> str:
    """The comment on a key's own line, with its #."""
    line = _line_of(text, place, commented=False)
    return (line and line["comment"]) or ""


def set_comment(text: str, place: Place, comment: str) -> str:
    """Replace that comment. A key that has no line of its own takes none."""
    if not (line := _line_of(text, place, commented=False)):
        return text
    start = text[: line.start("comment")] if line["comment"] else f"{text[: line.end('value')]} "
    return (start + comment).rstrip(" \t") + text[line.end() :]


def add_table(text: str, name: str) -> str:
    """An empty [table], or one more entry of a [[list]]."""
    text = valid_toml(text)
    document = tomlkit.parse(text)
    key = _spelling(document, name)
    if name in LISTS and isinstance(document.get(key), Array):
        document[key].append(tomlkit.inline_table())
        return tomlkit.dumps(document)
    if key in document and not isinstance(document[key], AoT):
        if name in LISTS:
            raise InputError(
                Finding(
                    "table-not-a-list",
                    "{name} is written as a single table",
                    "write [[{name}]] to have several",
                    keys=[name],
                    name=name,
                )
            )
        return text
    return f"{text.rstrip()}\n\n{f'[[{key}]]' if name in LISTS else f'[{key}]'}\n".lstrip()


def remove_table(text: str, place: Place) -> str:
    """Take away a [table] or one entry of a [[list]], with its own comments and no others."""
    text = valid_toml(text)
    document = tomlkit.parse(text)
    key = _spelling(document, place[0])
    entries = document.get(key)
    several = len(place) > 1 and isinstance(entries, list) and len(entries) > 1
    if several:
        document[key].pop(_index(document[key], place[1]))
    else:
        document.pop(key, None)
    if span := _span_of(text, place, with_inner=True):
        # What stands above the first entry of a list may speak of them all.
        shorter = _without(text, span, with_lead=not (several and place[1] == 0))
        with suppress(ValueError):
            if tomllib.loads(shorter) == document.unwrap():
                return shorter
    return tomlkit.dumps(document)


def values_of(text: str) -> dict[str, str]:
    """`typed_values` of a file's text, with each number spelled as it is there.

    >>> values_of("[engine]\\nrotating_mass = 0.40")["engine.rotating_mass"]
    '0.40'
    """
    return typed_values(tomllib.loads(valid_toml(text), parse_float=str))


def typed_values(data: Mapping[str, Any], prefix: str = "") -> dict[str, str]:
    """Each key as the form shows it, by the name that messages give it. A table that is present has "".

    >>> typed_values({"Shaft": [{"order": -1, "planes": [0, 2.5]}]})
    {'shaft[1]': '', 'shaft[1].order': '-1', 'shaft[1].planes': '0, 2.5'}
    """
    values = {}
    for spelling, value in data.items():
        key = prefix + normal_key(spelling)
        entries = value if isinstance(value, list) else [value]
        if not all(isinstance(entry, Mapping) for entry in entries):
            values[key] = ", ".join(str(v).lower() if isinstance(v, bool) else str(v) for v in entries)
            continue
        for number, entry in enumerate(entries, 1):
            name = f"{key}[{number}]" if key in LISTS else key
            values |= {name: ""} | typed_values(entry, f"{name}.")
    return values


def _value(typed: str) -> Item:
    """A number, a flag or a list of numbers where it is plainly one; else text, for the reader to judge."""
    number = r"[-+]?(?:0|[1-9]\d{0,17})(?:\.\d+)?"
    if re.fullmatch(rf"{number}|true|false", typed):
        return tomlkit.value(typed)
    if re.fullmatch(rf"{number}(?:, +{number})+", typed):
        return tomlkit.value(f"[{typed}]")
    return tomlkit.string(typed)


def _span_of(text: str, place: Place, with_inner: bool = False) -> range | None:
    """The lines of a table that has a heading: down to its last key, and the comments that hang on to that key.

    Comments that lead up to the next heading are that table's. `with_inner` counts such as [[shaft.nose]] in.
    """
    lines = text.split("\n")
    headings = [number for number, line in enumerate(lines) if _HEADING.fullmatch(line)]
    names = {number: normal_key(lines[number].split("]")[0].strip("[ \t")) for number in headings}
    own = [number for number in headings if names[number] == place[0]]
    if with_inner:
        headings = [number for number in headings if not names[number].startswith(f"{place[0]}.")]
    index = place[1] if len(place) == 2 else 0
    if len(place) > 2 or not isinstance(index, int) or not 0 <= index < len(own):
        return None
    start = own[index]
    end = next((number for number in headings if number > start), len(lines))
    last_key = max(number for number in range(start, end) if lines[number].strip()[:1] not in ("", "#"))
    blank = next((number for number in range(last_key, end) if not lines[number].strip()), None)
    if blank is None:
        return range(start, end if end == len(lines) else last_key + 1)
    return range(start, blank)


def _without(text: str, span: range, with_lead: bool) -> str:
    """`with_lead` takes the comments above the heading too, if they stand apart from what is before them."""
    lines, start, stop = text.split("\n"), span.start, span.stop
    lead = start
    while lead and lines[lead - 1].lstrip().startswith("#"):
        lead -= 1
    if with_lead and lead and not lines[lead - 1].strip():
        start = lead
    blank_follows = stop < len(lines) and not lines[stop].strip()
    if start and not lines[start - 1].strip():
        if blank_follows:
            start -= 1
    elif start > lead and blank_follows and stop + 1 < len(lines):
        stop += 1  # the comments that stay now lead the next entry
    return "\n".join(lines[:start] + lines[stop:])


def _line_of(text: str, place: Place, commented: bool) -> re.Match[str] | None:
    """The key's own line, if it has one. A candidate is proved by changing it and reading the file again."""
    for line in _LINE.finditer(text):
        if bool(line["hash"]) == commented and normal_key(line["key"].strip("= \t")) == place[-1]:
            with suppress(ValueError):
                if (
                    typed_values(tomllib.loads(_rewritten(line, f'{line["key"]}"{_MARK}"'))).get(key_name(place))
                    == _MARK
                ):
                    return line
    return None


def _rewritten(line: re.Match[str], assignment: str) -> str:
    """The whole text with this line changed, and its comment still in its column."""
    if line["comment"]:
        assignment = f"{assignment} ".ljust(line.start("comment") - line.start()) + line["comment"]
    return line.string[: line.start()] + assignment + line.string[line.end() :]


def _table(document: tomlkit.TOMLDocument, place: Place) -> MutableMapping[str, Any]:
    holder: Any = document
    for depth, step in enumerate(place):
        if isinstance(step, int):
            holder = holder[_index(holder, step)] if isinstance(holder, list) else holder
        elif isinstance(holder, MutableMapping):
            key = _spelling(holder, step)
            if key not in holder:
                holder[key] = tomlkit.inline_table() if depth else tomlkit.table()
            holder = holder[key]
    if not isinstance(holder, MutableMapping):
        raise TOMLKitError(f"{key_name(place)} is not a table")
    return holder


def _index(entries: Sequence[object], step: str | int) -> int:
    if not isinstance(step, int) or not 0 <= step < len(entries):
        raise TOMLKitError("there is no such entry")
    return step


def _spelling(table: Mapping[str, Any], key: str | int) -> str:
    """The key as this file spells it."""
    return next((spelling for spelling in table if normal_key(spelling) == key), str(key))


def place_named(name: str) -> Place:
    """The reverse of `key_name`.

    >>> place_named("cylinder[2].parts.piston")
    ['cylinder', 1, 'parts', 'piston']
    """
    return [int(step) - 1 if step.isdigit() else step for step in re.findall(r"\w+", name)]


def key_name(place: Place) -> str:
    return "".join(f"[{step + 1}]" if isinstance(step, int) else f".{step}" for step in place).lstrip(".")
