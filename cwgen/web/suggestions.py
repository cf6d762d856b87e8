"""Usual values for the keys that a layout needs and the user has not given, so that a new layout draws at once.

A suggestion is written into the file, with a comment that says so. It follows the form until it is typed over.
"""

from cwgen.engine.reading.schema import Faults, read_tables
from cwgen.engine.reading.syntax import parse_toml
from cwgen.web import editing

_MARK = "# suggested"
_KEYS = ("engine.firing_order", "layout.bank_angle", "layout.spacing", "layout.split")
_BANK_ANGLES = {"v": 90, "vr": 15}
_SPACINGS = {"inline": 1.2, "v": 1.25, "boxer": 1.25, "vr": 0.9}  # in bores
_ONE_BANK = {3: "1-2-3", 4: "1-3-4-2", 5: "1-2-4-5-3", 6: "1-5-3-6-2-4", 8: "1-6-2-5-8-3-7-4"}
_FIRING_ORDERS = {
    "inline": _ONE_BANK,
    "vr": _ONE_BANK,
    "boxer": {4: "1-3-2-4", 6: "1-4-5-2-3-6"},
    "v": {
        4: "1-3-4-2",
        6: "1-4-2-5-3-6",
        8: "1-5-4-8-6-3-7-2",
        10: "1-6-5-10-2-7-3-8-4-9",
        12: "1-7-5-11-3-9-6-12-2-8-4-10",
    },
}


def suggested(text: str) -> dict[str, str]:
    """The file's suggestions. One that was changed in the TOML is the user's, whatever its comment says."""
    if _MARK not in text:
        return {}
    values, usual = editing.typed_values(parse_toml(text)), _usual(text)
    marked = [key for key in _KEYS if key in values and editing.comment_of(text, key.split(".")).endswith(_MARK)]
    return {key: values[key] for key in marked if usual is None or usual.get(key) == values[key]}


def set_and_suggest(text: str, place: editing.Place, typed: str) -> str:
    """Give a key the value that was typed, and bring the suggestions up to date."""
    if place[0] not in ("engine", "layout"):
        return editing.set_key(text, place, typed)
    own = suggested(text).keys() - {".".join(map(str, place))}
    for key in _KEYS if _MARK in text else ():
        text = text if key in own else _unmarked(text, key.split("."))
    text = editing.set_key(text, place, typed)
    if (usual := _usual(text)) is None:
        return text
    values = editing.typed_values(parse_toml(text))
    for key in _KEYS:
        if (key in own or key not in values) and usual.get(key) != values.get(key):
            text = _suggest(text, key.split("."), usual.get(key, ""))
    return text


def _usual(text: str) -> dict[str, str] | None:
    """What this layout needs. None while a figure cannot be read."""
    faults = Faults()
    file = read_tables(parse_toml(text), {}, faults)
    if faults.findings:
        return None
    if not ((layout := file.layout) and (kind := layout.type) and (count := layout.cylinders)):
        return {}
    usual = {}
    if kind in _BANK_ANGLES:
        usual["layout.bank_angle"] = str(_BANK_ANGLES[kind])
    if kind in _SPACINGS and file.engine.bore and count > (2 if kind in ("v", "boxer") else 1):
        usual["layout.spacing"] = f"{float(f'{_SPACINGS[kind] * file.engine.bore:.3g}'):g}"
    if (kind, count) == ("v", 6) and not layout.throws:  # on shared pins, it fires evenly only at 120°
        usual["layout.split"] = "even"
    if count in _FIRING_ORDERS.get(kind, {}) and not (layout.throws or layout.numbering):
        usual["engine.firing_order"] = _FIRING_ORDERS[kind][count]
    return usual


def _suggest(text: str, place: editing.Place, value: str) -> str:
    text = editing.set_key(_unmarked(text, place), place, value)
    return editing.set_comment(text, place, f"{editing.comment_of(text, place)} {_MARK}".strip())


def _unmarked(text: str, place: editing.Place) -> str:
    comment = editing.comment_of(text, place)
    return editing.set_comment(text, place, comment.removesuffix(_MARK).strip()) if comment.endswith(_MARK) else text
