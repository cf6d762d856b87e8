"""The types of the engine file's values, each reading its value as people type it."""

import re
from collections.abc import Callable
from functools import partial
from typing import Annotated, Any

from pydantic import BeforeValidator

from cwgen.engine import units
from cwgen.engine.limits import MAX_ENTRIES, MAX_NAME_CHARACTERS


def whole(value: object, low: int = 1, high: int = 2 * MAX_ENTRIES) -> int:
    text = str(value).strip() if not isinstance(value, int) or abs(value) < 10**6 else ""
    if not re.fullmatch(r"[-+]?\d{1,6}(\.0*)?", text) or not low <= float(text) <= high:
        raise ValueError(f"give a whole number from {low} to {high}")
    return int(float(text))


def figure(kind: units.Kind) -> BeforeValidator:
    return BeforeValidator(partial(units.to_number, kind=kind))


def choice(*allowed: str, aliases: dict[str, str] | None = None) -> BeforeValidator:
    def read(value: object) -> str:
        word = re.sub(r"[\s_]+", "-", str(value).strip().lower())
        word = (aliases or {}).get(word, word)
        if word not in allowed:
            raise ValueError(f"choose one of {', '.join(allowed)}")
        return word

    return BeforeValidator(read)


def _flag(value: object) -> bool:
    word = str(value).strip().lower()
    if word not in ("true", "yes", "false", "no"):
        raise ValueError("give true or false")
    return word in ("true", "yes")


def _text(value: object) -> str:
    if isinstance(value, dict | list) or len(str(value)) > MAX_NAME_CHARACTERS:
        raise ValueError(f"give text in quotes, of at most {MAX_NAME_CHARACTERS} characters")
    return "".join(letter if letter.isprintable() else " " for letter in str(value)).strip()


def _listed(read: Callable[[object], Any], separator: str) -> BeforeValidator:
    def read_all(value: object) -> tuple[Any, ...]:
        if isinstance(value, list | tuple) and len(value) == 1:
            value = value[0]
        if isinstance(value, str):
            value = re.split(separator, value.strip("[] "))
        items = value if isinstance(value, list | tuple) else [value]
        if not 0 < len(items) <= MAX_ENTRIES:
            raise ValueError(f"give a list of 1 to {MAX_ENTRIES} entries")
        return tuple(read(item) for item in items)

    return BeforeValidator(read_all)


def _figures(kind: units.Kind, separator: str = r";|, ") -> BeforeValidator:
    return _listed(partial(units.to_number, kind=kind), separator)


Position = Annotated[float, figure(units.POSITION)]
Length = Annotated[float, figure(units.LENGTH)]
LengthOrZero = Annotated[float, figure(units.LENGTH_OR_ZERO)]
Mass = Annotated[float, figure(units.MASS)]
Density = Annotated[float, figure(units.DENSITY)]
UnbalanceSize = Annotated[float, figure(units.UNBALANCE)]
Inertia = Annotated[float, figure(units.INERTIA)]
Pressure = Annotated[float, figure(units.PRESSURE)]
Angle = Annotated[float, figure(units.ANGLE)]
SectorAngle = Annotated[float, figure(units.SECTOR_ANGLE)]
Speed = Annotated[float, figure(units.SPEED)]
Fraction = Annotated[float, figure(units.FRACTION)]
Number = Annotated[float, figure(units.NUMBER)]
Count = Annotated[int, BeforeValidator(whole)]
Flag = Annotated[bool, BeforeValidator(_flag)]
Text = Annotated[str, BeforeValidator(_text)]
Counts = Annotated[tuple[int, ...], _listed(whole, r"[\s,;–—-]+")]
Positions = Annotated[tuple[float, ...], _figures(units.POSITION)]
Lengths = Annotated[tuple[float, ...], _figures(units.LENGTH)]
Angles = Annotated[tuple[float, ...], _figures(units.ANGLE, r";|, |(?<=[\d°])[-–]")]
