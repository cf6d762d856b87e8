"""The figures that were guessed when an engine was made from a model. The form asks for each."""

import math
from contextlib import suppress

from cwgen.engine.checks.guesses import standing_guesses
from cwgen.engine.reading.schema import Faults, read_tables
from cwgen.engine.reading.syntax import parse_toml
from cwgen.web.editing import keys

_MARK = "# GUESS"
_LIST = ("imported", "guessed")


def guessed_fields(text: str) -> list[str]:
    """By the form's names: a guess for the cylinders stands at each cylinder that still has it."""
    values, found = keys.values_of(text), []
    if keys.key_name(_LIST) not in values:
        return []
    for guess in standing_guesses(read_tables(parse_toml(text), {}, Faults())):
        for name, typed in values.items():
            if ".".join(step for step in keys.place_named(name) if isinstance(step, str)) == guess.key:
                with suppress(ValueError):  # a figure with a unit is the user's
                    if math.isclose(float(typed), float(guess.value)):
                        found.append(name)
    return found


def unmarked(text: str, place: keys.Place) -> str:
    """Without the comment that calls this key a guess."""
    if _MARK in text and keys.comment_of(text, place).startswith(_MARK):
        return keys.set_comment(text, place, "")
    return text


def confirmed(text: str) -> str:
    """With every guess taken as right."""
    for name in guessed_fields(text):
        text = unmarked(text, keys.place_named(name))
    return keys.set_key(text, _LIST, "")
