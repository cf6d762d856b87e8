"""Refusals whose remedies are changes to keys, so that the words and the designer's buttons cannot differ."""

import math
from collections.abc import Iterable

from cwgen.findings import Finding, Fix, Phrase, Quantity, at_least, at_most

_FIGURES = 4


def most(key: str, bound: float, unit: str = "mm") -> Fix | None:
    """None if no size is that small."""
    return Fix(key, at_most(_rounded(bound, -1), unit)) if bound >= 0.02 else None


def least(key: str, bound: float, unit: str = "mm") -> Fix:
    return Fix(key, at_least(_rounded(bound, 1), unit))


def refusal(code: str, problem: str, keys: Iterable[str], fixes: Iterable[Fix | None], **values: object) -> Finding:
    """Any one of the `fixes` cures it. `problem` may name the first key as {key}.

    >>> print(refusal("wide", "{key} is too wide", ["a"], [most("a", 3.14159), least("b", 2), Fix("c", None)]))
    a is too wide: give a at most 3.141 mm, or give b at least 2 mm, or leave out c.
    """
    cures, keys = [fix for fix in fixes if fix], list(keys)
    remedy = Phrase.joined(map(_in_words, cures), ", or ")
    named = [*keys, *(fix.key for fix in cures)]
    return Finding(code, problem, "{remedy}", keys=named, fixes=cures, key=keys[0], remedy=remedy, **values)


def _in_words(fix: Fix) -> Phrase:
    if fix.value is None:
        return Phrase("leave out {key}", key=fix.key)
    if isinstance(fix.value, Quantity) and fix.value.bound:
        return Phrase("give {key} at {bound} {value}", key=fix.key, bound=fix.value.bound, value=fix.value)
    return Phrase("set {key} = {value}", key=fix.key, value=fix.value)


def _rounded(bound: float, side: int) -> float:
    """To a few figures, on the side where the bound still holds."""
    digits = _FIGURES - 1 - math.floor(math.log10(bound))
    return round(side * math.ceil(side * bound * 10**digits - 1e-7) / 10**digits, digits)
