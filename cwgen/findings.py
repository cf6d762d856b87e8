"""Faults and doubts as data, so that a front end can place each at its key and word it in the user's units."""

import os
from collections.abc import Callable, Iterable, Iterator
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal
from string import Formatter
from typing import Any, Literal, NamedTuple

_ROUNDING_ERROR = 1e-9


class Quantity(NamedTuple):
    """A figure in one of cwgen's metric units. A `bound` is rounded so that it still holds when it is typed in."""

    value: float
    unit: str
    bound: Literal["", "most", "least"] = ""


def mm(length: float) -> Quantity:
    return Quantity(length, "mm")


def at_most(value: float, unit: str = "mm") -> Quantity:
    return Quantity(value, unit, "most")


def at_least(value: float, unit: str = "mm") -> Quantity:
    return Quantity(value, unit, "least")


def plural(noun: str, count: int) -> str:
    """
    >>> plural("web", 1), plural("web", 2)
    ('web', 'webs')
    """
    return noun if count == 1 else f"{noun}s"


class Fix(NamedTuple):
    """One change to the engine file that a remedy proposes, so that a front end can make it.

    A `value` of None leaves the key or table out, and "" for a table adds it.
    """

    key: str
    value: str | Quantity | None


Converter = Callable[[Quantity], Quantity]
"""Gives a quantity in the units that the user reads."""


def _as_it_is(quantity: Quantity) -> Quantity:
    return quantity


class Phrase:
    """Words with named gaps, as for `str.format`. Users' text and all quantities go in the gaps.

    >>> Phrase("give at most {most:.3g}", most=at_most(12.38)).words()
    'give at most 12.3 mm'
    """

    def __init__(self, template: str, /, **values: object) -> None:
        self._template, self._values = template, values

    @classmethod
    def joined(cls, parts: Iterable["Phrase | str"], between: str = ", ") -> "Phrase":
        values = {f"part_{number}": part for number, part in enumerate(parts, 1)}
        return cls(between.join(f"{{{name}}}" for name in values), **values)

    def words(self, convert: Converter = _as_it_is) -> str:
        text = ""
        for literal, name, style, conversion in Formatter().parse(self._template):
            text += literal
            if name:
                value = self._values[name]
                text += _written(repr(value) if conversion else value, style or "", convert)
        return text

    def quantities(self) -> Iterator[tuple[str, Quantity]]:
        for name, value in self._values.items():
            if isinstance(value, Quantity):
                yield name, value
            elif isinstance(value, Phrase):
                yield from value.quantities()

    def __str__(self) -> str:
        return self.words()


class Finding(Phrase):
    """What is wrong or doubtful, the keys or options that it is about, and what to do. `code` names its kind.

    The first key is the one to look at first. A remedy in lower case follows a colon; any other is a new sentence.
    Each of `fixes` is a remedy by itself.

    >>> print(Finding("too-wide", "{key} = {width} is too wide", "narrow it", keys=["r1"], key="r1", width=mm(3)))
    r1 = 3 mm is too wide: narrow it.
    """

    def __init__(
        self,
        code: str,
        problem: str,
        remedy: str = "",
        /,
        *,
        keys: Iterable[str] = (),
        fixes: Iterable[Fix] = (),
        **values: object,
    ) -> None:
        super().__init__(problem, **values)
        self.code, self.keys, self.fixes = code, tuple(dict.fromkeys(keys)), tuple(fixes)
        self._remedy = Phrase(remedy, **values)

    def problem(self, convert: Converter = _as_it_is) -> str:
        return super().words(convert)

    def remedy(self, convert: Converter = _as_it_is) -> str:
        return self._remedy.words(convert)

    def words(self, convert: Converter = _as_it_is) -> str:
        text = self.problem(convert)
        if remedy := self.remedy(convert):
            text += (": " if remedy[0].islower() else ". ") + remedy
        return text if text.endswith((".", "?")) or "\n" in text else f"{text}."

    def within(self, place: str, *keys: str) -> "Finding":
        """The same finding, told of one table, file or key."""
        inner = Phrase(self._template, **self._values)
        return Finding(
            self.code, "{place}: {inner}", "{remedy}", keys=keys or self.keys, place=place, inner=inner,
            remedy=self._remedy, fixes=self.fixes,
        )  # fmt: skip

    def to_dict(self, severity: str = "warning") -> dict[str, Any]:
        """As in JSON, which is always metric."""
        return {
            "code": self.code,
            "severity": severity,
            "keys": list(self.keys),
            "quantities": {name: {"value": float(q.value), "unit": q.unit} for name, q in self.quantities()},
            "message": self.words(),
            "remedy": self.remedy(),
        }

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Finding) and (self.code, self.words()) == (other.code, other.words())

    def __hash__(self) -> int:
        return hash(self.code)

    def __repr__(self) -> str:
        return f"<Finding {self.code}: {self}>"


class BadValue(ValueError):
    """A value that cannot be read. Whoever knows its key makes a finding of the `reason`."""

    def __init__(self, reason: Phrase) -> None:
        super().__init__(reason.words())
        self.reason = reason


def reason_of(error: ValueError) -> Phrase | str:
    return error.reason if isinstance(error, BadValue) else str(error)


def _written(value: object, style: str, convert: Converter) -> str:
    if isinstance(value, Phrase):
        return value.words(convert)
    if isinstance(value, os.PathLike):
        return str(value)
    if not isinstance(value, Quantity):
        return format(value, style)
    shown = convert(value)
    if shown.unit != value.unit:  # decimals that suit mm do not suit inches
        style = ".4g" if style else ".5g"
    return f"{_figure(shown, style or 'g')} {shown.unit}".rstrip()


def _figure(quantity: Quantity, style: str) -> str:
    text = format(quantity.value, style)
    error = float(text) - quantity.value
    if quantity.bound and abs(error) > _ROUNDING_ERROR * abs(quantity.value):
        exact, digits = Decimal(quantity.value), int(style[1:-1] or 6)
        last_place = -digits if style.endswith("f") else exact.adjusted() - digits + 1
        rounding = ROUND_FLOOR if quantity.bound == "most" else ROUND_CEILING
        text = format(float(exact.quantize(Decimal(1).scaleb(last_place), rounding)), style)
    return f"{float(text):.12g}" if "e+" in text else text
