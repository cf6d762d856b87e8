"""A package's door: the names in its `__init__.pyi`, each imported with its libraries on first use."""

import re
from collections.abc import Callable
from contextlib import suppress
from typing import Any

import lazy_loader

from cwgen.errors import InputError
from cwgen.findings import Finding

# The CAD kernel brings an older expat. Once that is loaded, Python 3.14 cannot load its own, which matplotlib needs.
with suppress(ImportError):
    import pyexpat  # noqa: F401

_PACKAGES = {
    "libGL": ("libgl1", "mesa-libGL"),
    "libX11": ("libx11-6", "libX11"),
    "libXrender": ("libxrender1", "libXrender"),
}
_SHARED_LIBRARY = re.compile(r"lib[A-Za-z0-9]+(?=\.so)")


def door(package: str, init_file: str) -> tuple[Callable[[str], Any], Callable[[], list[str]], list[str]]:
    """The package's `__getattr__`, `__dir__` and `__all__`."""
    find, listing, names = lazy_loader.attach_stub(package, init_file)

    def opened(name: str) -> Any:
        try:
            return find(name)
        except ImportError as error:
            if not _is_of_the_installation(error):
                raise
            reason, remedy = str(error), _remedy(str(error))
            raise InputError(
                Finding(
                    "library-missing", "a library cannot be loaded: {reason}", "{remedy}", reason=reason, remedy=remedy
                )
            ) from error

    return opened, listing, names


def _is_of_the_installation(error: ImportError) -> bool:
    """A whole library is missing, or its compiled part does not load. Any other import error is a fault in cwgen."""
    name = error.name or ""
    if isinstance(error, ModuleNotFoundError):
        return name != "cwgen" and "." not in name
    return bool(_SHARED_LIBRARY.search(str(error))) or "DLL load failed" in str(error)


def _remedy(message: str) -> str:
    library = _SHARED_LIBRARY.search(message)
    if library and library[0] in _PACKAGES:
        debian, fedora = _PACKAGES[library[0]]
        return f"Install it: `sudo apt-get install {debian}`, or on Fedora `sudo dnf install {fedora}`."
    if library:
        return f"Install the system package that holds {library[0]}."
    return "Install cwgen again, with its dependencies."
