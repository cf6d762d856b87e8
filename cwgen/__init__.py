"""From a description of a piston engine to a balanced, verified crankshaft.

The names in `__init__.pyi`, and the fields and methods of their results that have no leading underscore, are the
public API. Each is imported on first use, so that only what draws or measures loads the CAD kernel.
"""

from types import FunctionType
from typing import Any

from cwgen.doors import door
from cwgen.models_first import measuring_first

_opened, __dir__, __all__ = door(__name__, __file__)


def __getattr__(name: str) -> Any:
    found = _opened(name)
    if isinstance(found, FunctionType):
        found = globals()[name] = measuring_first(found)  # in place of the bare function, which the door keeps here
    return found
