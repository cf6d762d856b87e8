"""Loading the CAD kernel, which takes seconds and needs system libraries."""

import re
from functools import cache

from cwgen.errors import InputError

_PACKAGES = {
    "libGL": ("libgl1", "mesa-libGL"),
    "libX11": ("libx11-6", "libX11"),
    "libXrender": ("libxrender1", "libXrender"),
}


@cache
def load_kernel() -> None:
    """Call before importing any module that uses cadquery or OCP."""
    try:
        import cadquery  # noqa: F401
        from OCP.Message import Message
        from OCP.STEPControl import STEPControl_Controller
    except ImportError as error:
        raise InputError(f"the CAD kernel cannot be loaded: {error}. {_remedy(str(error))}") from error
    # The kernel prints on standard output, which would corrupt --json.
    Message.DefaultMessenger_s().ChangePrinters().Clear()
    STEPControl_Controller.Init_s()


def _remedy(message: str) -> str:
    library = re.search(r"lib[A-Za-z0-9]+(?=\.so)", message)
    if library and library[0] in _PACKAGES:
        debian, fedora = _PACKAGES[library[0]]
        return f"Install it: `sudo apt-get install {debian}`, or on Fedora `sudo dnf install {fedora}`."
    if library:
        return f"Install the system package that holds {library[0]}."
    return "Install it with `pip install cadquery`."
