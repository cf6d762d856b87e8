"""Click keeps the last value of an option that is given twice. cwgen asks which one is meant."""

from collections.abc import Sequence
from copy import copy
from typing import Any

import cwgen
from cwgen.engine.reading.text import shown
from cwgen.findings import Finding


def refuse_repeats(command: Any, context: Any, arguments: Sequence[str]) -> None:
    """Parse the command's arguments as if each of its options took a list. Other faults are left to Click."""
    if inner := getattr(command, "commands", None):
        if arguments and arguments[0] in inner:
            refuse_repeats(inner[arguments[0]], context, arguments[1:])
        return
    lenient, listing = copy(context), copy(command)
    lenient.resilient_parsing, listing.params = True, [copy(parameter) for parameter in command.params]
    singles = [p for p in listing.params if p.param_type_name == "option" and not (p.multiple or p.is_flag)]
    for option in singles:
        option.multiple = True
    given, _, _ = listing.make_parser(lenient).parse_args(list(arguments))
    for option in singles:
        if len(values := list(dict.fromkeys(given.get(option.name, ())))) > 1:
            raise given_twice(option.opts[0], option.name, values[0], values[1])


def given_twice(name: str, key: str, one: str, other: str) -> cwgen.InputError:
    return cwgen.InputError(
        Finding(
            "option-given-twice",
            "{name} is given as both {one} and {other}",
            "keep one",
            keys=[key],
            name=name,
            one=shown(one),
            other=shown(other),
        )
    )
