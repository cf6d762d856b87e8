"""How bodies are named and coloured in exported files."""

import re

_LABEL = re.compile(r"(.*) \((\d{1,6}(?:\.\d+)?) kg/m3\)")
_COLOURS = {
    "crankshaft": "#9aa5b1",
    "crankpin": "#6f7b88",
    "key": "#3a414b",
    "dowel": "#3a414b",
    "counterweight": "#3f7fbf",
    "slug": "#d9822b",
    "plug": "#e8dcb5",
    "screw": "#3a414b",
    "shaft": "#4f9d69",
}


def label(name: str, density: float) -> str:
    """The name carries the density, which STEP's own field does not do reliably."""
    return f"{name} ({density:.10g} kg/m3)"


def read_label(text: str) -> tuple[str, float | None]:
    match = _LABEL.fullmatch(text)
    return (match[1], float(match[2])) if match else (text, None)


def colour(name: str) -> str:
    return _COLOURS.get(name.split(" ")[0], _COLOURS["crankshaft"])
