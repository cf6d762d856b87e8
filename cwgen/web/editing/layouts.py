"""A change of layout: what belonged to the old crank is dropped, until a sound engine is left."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache

import cwgen
from cwgen.engine.cylinders.layouts import KEYS_OF
from cwgen.engine.limits import MAX_CYLINDERS
from cwgen.engine.reading.schema import Faults, read_tables
from cwgen.engine.reading.syntax import parse_toml
from cwgen.engine.tables.gas import STAGE_KEYS
from cwgen.web.editing import keys, suggestions
from cwgen.web.editing.cranks import USUAL_CRANKS

TYPE, COUNT = "layout.type", "layout.cylinders"
_TITLES = {"inline": "Inline ", "v": "V", "vr": "VR", "boxer": "Boxer ", "radial": "Radial "}
_ONE_FOR_EACH = ("engine.firing_order", "layout.throws")
_CYLINDER_FIGURES = ("bore", "stroke", "rod_length", "reciprocating_mass", "rotating_mass")
# These count cylinders, webs or mains, or cancel what the old layout left over.
_OF_THE_CRANK = (
    *("engine.even_firing", "engine.bearings", "engine.reference_z", "layout.split", "layout.masters"),
    *("layout.numbering", "layout.rows", "crank.overhung", "counterweights.webs", "counterweights.planes"),
    *("counterweights.cancel", "torsion.inertias", "torsion.stiffnesses", "torsion.diameters", "torsion.throw_discs"),
    *("crank.bored_pins", "shaft", "external", "web", "main", "hole"),
)
_LENGTHWISE = ("layout.spacing", "layout.stagger", "crank.rod_width", "crank.web_width", "crank.taper")
_OF_THE_TYPE = ("layout.bank_angle", "layout.offset", *_LENGTHWISE)
# More of these go at each try, for as long as the engine is refused.
_GIVING_WAY = (
    (*_LENGTHWISE, "crank.end_main_width", "counterweights.r1", "counterweights.r2", "counterweights.sector_angle"),
    ("crank.style", "crank.pin_bore", "crank.oil_hole", "counterweights.balance_factor", "counterweights.width"),
    ("crank.construction", "crank.interference", "crank.pin_bore_slant", "crank.oil_hole_angle", "nose", "tail"),
    ("crank.main_diameter", "crank.pin_diameter", "crank.nose_diameter", "crank.flange_diameter", "crank.keyway_width"),
    ("engine.cycle",),  # a usual crank's firing order is a four-stroke's
)
_LONGER_RODS = (1.1, 1.25, 1.5, 2.0)  # which part the pistons of a narrow V or a radial


@dataclass(frozen=True)
class Relaid:
    text: str
    changed: Mapping[str, str]  # each key or entry that changed unasked, with the value that it had


def with_layout(text: str, given: Mapping[str, str], is_sound: Callable[[str], bool]) -> Relaid:
    """Set the `given` keys: the type, the number of cylinders, or all of a usual crank."""
    before, marked = keys.values_of(text), suggestions.suggested(text)
    old, new = _layout(before), _layout(before | dict(given))
    if new and new != old and TYPE in given:
        new = new[0], _nearest_count(*new)
    uneven_banks = new and new[0] in ("v", "boxer") and new[1] % 2
    if not new or uneven_banks or (new == old and len(given) == 1):
        for name, typed in given.items():
            text = suggestions.set_and_suggest(text, keys.place_named(name), typed)
        return Relaid(text, {})
    text = _without(_without_cylinders(text, new[1]), [*marked, *_outdated(before, old, new)])
    for name, typed in (
        _new_name(before, old, new, given) | _first_stage(before, new[1]) | dict(given) | {COUNT: str(new[1])}
    ).items():
        text = keys.set_key(text, keys.place_named(name), typed)
    text = _first_sound(text, is_sound)
    after = keys.values_of(text)
    asked = {name for name, typed in given.items() if typed and after.get(name) == typed}
    unasked = [name for name in before | after if name not in {*marked, *asked, "name"}]
    return Relaid(text, {name: before.get(name, "") for name in unasked if _is_told(name, before, after)})


def _layout(values: Mapping[str, str]) -> tuple[str, int] | None:
    kind, count = values.get(TYPE, "").lower(), values.get(COUNT, "")
    if kind in KEYS_OF and count.isdecimal() and 0 < int(count) <= MAX_CYLINDERS:
        return kind, int(count)
    return None


def _nearest_count(kind: str, count: int) -> int:
    """Two banks take an even number of cylinders, and a radial an odd one."""
    if kind in ("v", "boxer"):
        return count + count % 2
    if kind == "radial":
        return min(max(count + 1 - count % 2, 3), 7)
    return count


def _outdated(values: Mapping[str, str], old: tuple[str, int] | None, new: tuple[str, int]) -> list[str]:
    names = [*_OF_THE_CRANK]
    own_keys = {f"layout.{key}" for key in KEYS_OF[new[0]]} | {TYPE, COUNT}
    names += [name for name in values if name.startswith("layout.") and name not in own_keys]
    if not old or old[0] != new[0]:
        names += _OF_THE_TYPE
    if values.get("crank.overhung") == "true":
        names.append("crank.end_main_width")
    # A list that did not suit the old layout was typed for the one to come.
    for name in _ONE_FOR_EACH:
        length = len(values.get(name, "").replace("-", " ").replace(",", " ").split())
        if not old or length in (old[1], old[1] // 2 if name == "layout.throws" and old[0] == "v" else None):
            names.append(name)
    return names


def _first_stage(values: Mapping[str, str], count: int) -> dict[str, str]:
    """A compressor's list, with one figure for each of the old cylinders, is cut to its first."""
    lists = {name: values[name].split(", ") for key in STAGE_KEYS if (name := f"gas.{key}") in values}
    return {name: figures[0] for name, figures in lists.items() if len(figures) not in (1, count)}


def _without_cylinders(text: str, count: int) -> str:
    """Beside a layout, [[cylinder]] entries hold only weighed parts. The first one's figures pass to [engine]."""
    values = keys.values_of(text)
    entries = _entries(values, "cylinder")
    placed = any(name.startswith("cylinder[") and "." in name and ".parts" not in name for name in values)
    for key in _CYLINDER_FIGURES:
        if f"engine.{key}" not in values and (own := values.get(f"cylinder[1].{key}")):
            text = keys.set_key(text, ("engine", key), own)
    for name in reversed(entries if placed else entries[count:]):
        text = keys.remove_table(text, keys.place_named(name))
    return text


def _without(text: str, names: Iterable[str]) -> str:
    values = keys.values_of(text)
    for name in dict.fromkeys(names):
        if "." not in name:
            for entry in reversed(_entries(values, name)):
                text = keys.remove_table(text, keys.place_named(entry))
        elif name in values:
            place = keys.place_named(name)
            text = keys.set_key(suggestions.unmarked(text, place), place, "")
    return text


def _entries(values: Mapping[str, str], table: str) -> list[str]:
    return [name for name in values if name.startswith(f"{table}[") and name.endswith("]")]


def _first_sound(text: str, is_sound: Callable[[str], bool]) -> str:
    """With as many of the user's figures as leave a sound engine. If none does, its faults are for the user."""
    suggested = (suggestions.brought_up_to_date(tried, ()) for tried in _tries(text))
    return next(filter(is_sound, suggested), None) or suggestions.brought_up_to_date(text, ())


def _tries(text: str) -> Iterator[str]:
    yield text
    plainer = [text]
    for names in _GIVING_WAY:
        if (tried := _without(plainer[-1], names)) != plainer[-1]:
            plainer.append(tried)
            yield tried
    rod = read_tables(parse_toml(text), {}, Faults()).engine.rod_length
    for factor in _LONGER_RODS if rod else ():
        for tried in dict.fromkeys([text, plainer[-1]]):
            yield keys.set_key(tried, ("engine", "rod_length"), suggestions.rounded(factor * (rod or 0)))
    yield keys.add_table(plainer[-1], "heavy_metal")


def _is_told(name: str, before: Mapping[str, str], after: Mapping[str, str]) -> bool:
    """A table that came or went is told once, not key by key. A new suggestion speaks for itself."""
    table = name.partition(".")[0]
    if name == table:
        return name != "layout" and (name in before) != (name in after)
    return name in before and table in after and before[name] != after.get(name)


def _new_name(
    values: Mapping[str, str], old: tuple[str, int] | None, new: tuple[str, int], given: Mapping[str, str]
) -> dict[str, str]:
    """A name that only describes the old layout gives way. The user's own stays."""
    if values.get("name") not in {*_stock_names(), old and _title(*old)}:
        return {}
    chosen = (name for name, crank in USUAL_CRANKS.items() if crank.values == given)
    return {"name": next(chosen, _title(*new))} if "name" in values else {}


def _title(kind: str, count: int) -> str:
    return f"{_TITLES[kind]}{count}"


@cache
def _stock_names() -> frozenset[str]:
    return frozenset([*cwgen.list_templates().values(), *USUAL_CRANKS])
