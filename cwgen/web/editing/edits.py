"""The form's edits, made in the file's text one after the other."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field

from tomlkit.exceptions import TOMLKitError

from cwgen.engine.reading.syntax import parse_toml
from cwgen.findings import Finding
from cwgen.web.editing import guesses, keys, layouts
from cwgen.web.editing.cranks import USUAL_CRANKS
from cwgen.web.editing.suggestions import set_and_suggest
from cwgen.web.messages import Edit

_TRACE, _TRACE_UNIT = "gas.trace", "gas.trace_unit"
_OTHER_PRESSURES = (  # [gas] takes one source of pressure
    *("gas.peak_pressure", "gas.supply_pressure", "gas.suction_pressure", "gas.discharge_pressure"),
    *("gas.clearance_volume", "gas.acting", "gas.piston_rod_diameter"),
)


@dataclass(frozen=True)
class Edited:
    text: str
    changed: Mapping[str, str] = field(default_factory=dict)  # what had to give way, each with the value that it had
    refused: Sequence[Finding] = ()


def apply_edits(text: str, edits: Sequence[Edit], is_sound: Callable[[str], bool]) -> Edited:
    """Raises InputError if the text is no TOML. An edit that has no place in it is refused, and the rest are made."""
    parse_toml(text)
    changed, refused = dict[str, str](), []
    for edit in edits:
        name = keys.key_name(edit.place)
        try:
            done = _applied(text, edit, is_sound)
        except (TOMLKitError, ValueError, LookupError) as error:
            problem = "the form cannot change {key} ({error})"
            refused.append(
                Finding("form-cannot-edit", problem, "Change it in the TOML", keys=[name], key=name, error=str(error))
            )
        else:
            text, changed = done.text, dict(done.changed) | changed
    return Edited(text, changed, refused)


def _applied(text: str, edit: Edit, is_sound: Callable[[str], bool]) -> Edited | layouts.Relaid:
    name = keys.key_name(edit.place)
    if edit.action == "add":
        return Edited(keys.add_table(text, str(edit.place[0])))
    if edit.action == "remove":
        return Edited(keys.remove_table(text, edit.place))
    if edit.action == "crank":
        return layouts.with_layout(text, USUAL_CRANKS[edit.value].values, is_sound)
    if edit.action == "confirm":
        return Edited(guesses.confirmed(text))
    if name in (layouts.TYPE, layouts.COUNT):
        return layouts.with_layout(text, {name: edit.value.strip()}, is_sound)
    if name == _TRACE and edit.value.strip():
        return _with_trace(text, edit.value)
    return Edited(set_and_suggest(guesses.unmarked(text, edit.place), edit.place, edit.value))


def _with_trace(text: str, name: str) -> Edited:
    values = keys.values_of(text)
    replaced = {key: values[key] for key in _OTHER_PRESSURES if key in values}
    if _TRACE in values and (unit := values.get(_TRACE_UNIT)):  # it was the other trace's
        replaced[_TRACE_UNIT] = unit
    for key in replaced:
        text = keys.set_key(text, keys.place_named(key), "")
    return Edited(keys.set_key(text, keys.place_named(_TRACE), name), replaced)
