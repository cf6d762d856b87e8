"""Usual values for the keys that a layout needs and the user has not given, so that a new layout draws at once.

A suggestion is written into the file, with a comment that says so. It follows the form until it is typed over.
"""

from collections.abc import Collection

from cwgen.engine.reading.schema import Faults, read_tables
from cwgen.engine.reading.syntax import parse_toml
from cwgen.web.editing import keys

_MARK = "# suggested"
_KEYS = ("engine.firing_order", "layout.bank_angle", "layout.spacing", "layout.split", "layout.offset")
_BANK_ANGLES = {"v": 90, "vr": 15}
_SPACINGS = {"inline": 1.2, "v": 1.25, "boxer": 1.25, "vr": 0.9}  # in bores
_VR_OFFSET = 0.2  # in bores; it parts the pistons of the two banks
_ONE_BANK = {3: "1-2-3", 4: "1-3-4-2", 5: "1-2-4-5-3", 6: "1-5-3-6-2-4", 8: "1-6-2-5-8-3-7-4"}
_FIRING_ORDERS = {
    "inline": _ONE_BANK,
    "vr": _ONE_BANK,
    "boxer": {4: "1-3-2-4", 6: "1-4-5-2-3-6", 8: "1-7-2-8-5-3-6-4"},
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
    values, usual = keys.values_of(text), _usual(text)
    marked = [key for key in _KEYS if key in values and keys.comment_of(text, key.split(".")).endswith(_MARK)]
    return {key: values[key] for key in marked if usual is None or usual.get(key) == values[key]}


def set_and_suggest(text: str, place: keys.Place, typed: str) -> str:
    """Give a key the value that was typed, and bring the suggestions up to date."""
    if place[0] not in ("engine", "layout"):
        return keys.set_key(text, place, typed)
    own = suggested(text).keys() - {".".join(map(str, place))}
    for key in _KEYS if _MARK in text else ():
        text = text if key in own else unmarked(text, key.split("."))
    return brought_up_to_date(keys.set_key(text, place, typed), own)


def brought_up_to_date(text: str, own: Collection[str]) -> str:
    """Suggest what the layout lacks. `own` are the keys that hold suggestions now, and may be changed."""
    if (usual := _usual(text)) is None:
        return text
    values = keys.values_of(text)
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
    usual, bore = {}, file.engine.bore or file.engine.stroke
    if kind in _BANK_ANGLES:
        usual["layout.bank_angle"] = str(_BANK_ANGLES[kind])
    if kind in _SPACINGS and bore and count > (2 if kind in ("v", "boxer") else 1):
        usual["layout.spacing"] = rounded(_SPACINGS[kind] * bore)
    if kind == "vr" and bore:
        usual["layout.offset"] = rounded(_VR_OFFSET * bore)
    if (kind, count) == ("v", 6) and not layout.throws:  # on shared pins, it fires evenly only at 120°
        usual["layout.split"] = "even"
    if kind in _FIRING_ORDERS and count > 2 and not (layout.throws or layout.numbering):
        usual["engine.firing_order"] = _FIRING_ORDERS[kind].get(count) or _out_and_back(kind, count)
    return usual


def _out_and_back(kind: str, count: int) -> str:
    """An order for any number of cylinders: every other row on the way to the flywheel, and the rest on the way back.

    >>> _out_and_back("inline", 7), _out_and_back("v", 6)
    ('1-3-5-7-6-4-2', '1-4-3-6-2-5')
    """
    rows = count // 2 if kind in ("v", "boxer") else count
    order = [*range(1, rows + 1, 2), *reversed(range(2, rows + 1, 2))]
    if kind == "v":
        order = [number for row in order for number in (row, row + rows)]
    elif kind == "boxer":  # opposite pistons reach their tops together, so they fire a turn apart
        order = [*(2 * row - 1 for row in order), *(2 * row for row in order)]
    return "-".join(map(str, order))


def rounded(length: float) -> str:
    return f"{float(f'{length:.3g}'):g}"


def _suggest(text: str, place: keys.Place, value: str) -> str:
    text = keys.set_key(unmarked(text, place), place, value)
    return keys.set_comment(text, place, f"{keys.comment_of(text, place)} {_MARK}".strip())


def unmarked(text: str, place: keys.Place) -> str:
    comment = keys.comment_of(text, place)
    return keys.set_comment(text, place, comment.removesuffix(_MARK).strip()) if comment.endswith(_MARK) else text
