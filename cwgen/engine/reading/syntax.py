"""TOML as people type it: unquoted units, decimal commas, dashes between cylinders, curly quotes."""

import re
import tomllib
from typing import Any

from cwgen.engine.limits import MAX_NESTING
from cwgen.engine.reading.text import shown
from cwgen.errors import InputError
from cwgen.findings import Finding

_ASSIGNMENT = re.compile(r"([A-Za-z][\w .-]*)=(.*)")
_LIST_ENTRY = re.compile(r"([-+.\d][^,#\]=]{0,60}?)\s*((?:,\s*)?(?:#.*)?)")  # alone on its line, in a list of several
_QUOTED_INCHES = re.compile(r"""(["'])([-+.\d][^"]*(?:"|''))\1""")  # "3.5"", whose inch mark ends the text early
_STRING_OR_COMMENT = re.compile(r""""(?:[^"\\\n]|\\.)*"|'[^'\n]*'|#.*""")
_WHOLE_NUMBER_LISTS = ("firing", "webs")


def parse_toml(text: str) -> dict[str, Any]:
    return _read(text)[1]


def valid_toml(text: str) -> str:
    """The text as `parse_toml` reads it, line for line and with its comments."""
    return _read(text)[0]


def _read(text: str) -> tuple[str, dict[str, Any]]:
    """Valid TOML is taken as it is; otherwise bare values are quoted and it is read once more."""
    bare = _STRING_OR_COMMENT.sub("", text)
    _refuse_deep_nesting(bare)
    _refuse_ambiguous_commas(bare)
    try:
        return text, tomllib.loads(text)
    except ValueError:
        lines = [_mended(line.strip()) for line in text.split("\n")]
    try:
        return (mended := "\n".join(lines)), tomllib.loads(mended)
    except ValueError as error:
        place = re.search(r"at line (\d+)", str(error))
        line = f" in {shown(lines[int(place[1]) - 1])}" if place else ""
        remedy = "Give each key and each [table] once" if "Cannot" in str(error) else "Write key = value"
        reason = str(error)[:150]
        raise InputError(
            Finding("not-toml", "this is not valid TOML{line}: {reason}", remedy, line=line, reason=reason)
        ) from None


def parse_value(text: str) -> Any:
    """One value, as it would be read after `key =`."""
    return parse_toml(f"value = {' '.join(text.split())}")["value"]


def _mended(line: str) -> str:
    if line.startswith("```"):  # copied from a manual with its fence
        return ""
    if assignment := _ASSIGNMENT.fullmatch(line):
        return f"{'_'.join(assignment[1].split())} = {_mended_value(assignment[2].strip())}"
    if entry := _LIST_ENTRY.fullmatch(line):
        return f"{_mended_value(entry[1])}{entry[2]}"
    return re.sub(r"^\[[^]#]*", lambda header: re.sub("(?<=[a-zA-Z]) (?=[a-zA-Z])", "_", header[0]), line)


def _mended_value(value: str) -> str:
    if value[:1] in ("“", "„", "«", "‘"):
        value = re.sub("[“”„«»‘’]", '"', value)
    if _is_value(value):
        return value
    bare, mark, comment = (part.rstrip() for part in value.partition("#"))
    if inches := _QUOTED_INCHES.fullmatch(bare):
        mended = _quoted(inches[2])
    elif bare.startswith('"'):  # most often a Windows path
        return value.replace("\\", "\\\\")
    elif bare.startswith("{") and bare.endswith("}"):
        mended = "{" + ", ".join(_mended(pair.strip()) for pair in re.split(r",(?=\s*[A-Za-z])", bare[1:-1])) + "}"
    elif bare.startswith("[") and bare.endswith("]") and re.search(r"""[ \[]["']""", bare):
        mended = "[" + ", ".join(_mended_value(entry.strip()) for entry in bare[1:-1].split(", ")) + "]"
    elif not bare or bare.startswith(("'", "{")) or (bare.startswith("[") and not bare.endswith("]")):
        return value
    else:
        mended = _quoted(bare)
    return f"{mended}  {mark}{comment}".rstrip()


def _is_value(text: str) -> bool:
    try:
        tomllib.loads(f"value = {text}")
    except ValueError:
        return False
    return True


def _quoted(text: str) -> str:
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"') + '"'


def _refuse_deep_nesting(bare: str) -> None:
    depth = deepest = 0
    for bracket in re.findall(r"[][{}]", bare):
        depth = depth + 1 if bracket in "[{" else max(depth - 1, 0)
        deepest = max(deepest, depth)
    dots = max((key.count(".") for key in re.findall(r"(?m)(?:^|[{,])[^=\n,{]*", bare)), default=0)
    if max(deepest, dots) > MAX_NESTING:
        raise InputError(
            Finding(
                "nested-too-deep",
                "tables or lists are nested more than {least} deep",
                "Is this an engine file?",
                least=MAX_NESTING,
            )
        )


def _refuse_ambiguous_commas(bare: str) -> None:
    """`[-108,5, 64]` is valid TOML, and would silently be three planes."""
    for number, line in enumerate(bare.split("\n"), 1):
        key, _, value = line.lower().partition("=")
        if key.strip().startswith(_WHOLE_NUMBER_LISTS) or not value.strip().startswith("["):
            continue
        if "{" not in value and re.search(r"\d,\d", value) and re.search(r", +[-+\d]", value):
            raise InputError(
                Finding(
                    "ambiguous-comma",
                    "line {number}, {line}: the commas could mark decimals or part the entries",
                    "Write decimals with a point, and put a space after every comma",
                    number=number,
                    line=shown(line.strip()),
                )
            )
