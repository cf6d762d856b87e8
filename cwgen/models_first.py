"""What every public function does before its own work: if its engine names a crank.model, that is measured.

Measuring takes the CAD kernel, which the packages that analyze and design never load. They get a plain row of segments.
"""

import inspect
from collections.abc import Callable
from functools import cache, wraps
from typing import Any

from cwgen import engine as engines
from cwgen.measure import own
from cwgen.records import Record

_TAKE_THE_FILE = ("serve",)  # it shows the text of the file, whatever faults that has


@cache
def measuring_first(function: Callable[..., Any]) -> Callable[..., Any]:
    """A function without an `engine` is returned as it is."""
    names = list(inspect.signature(function).parameters)
    if "engine" not in names or function.__name__ in _TAKE_THE_FILE:
        return function
    position = names.index("engine")

    @wraps(function)
    def measured(*arguments: Any, **keywords: Any) -> Any:
        if len(arguments) > position:
            arguments = (*arguments[:position], _measured(arguments[position]), *arguments[position + 1 :])
        elif "engine" in keywords:
            keywords["engine"] = _measured(keywords["engine"])
        return function(*arguments, **keywords)

    return measured


def _measured(source: Any) -> Any:
    if source is None or isinstance(source, Record):  # a result, such as a balance, was measured when it was made
        return source
    reader = engines.reader
    described = source if isinstance(source, engines.model.Engine) else reader.read_description(source)
    return own.adopting.with_own_crank(reader.load_engine(described)) if described.model_name else described
