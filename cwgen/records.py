"""Results as frozen dataclasses whose field names are their JSON names."""

from dataclasses import dataclass, fields, is_dataclass
from typing import Any

NOT_JSON = {"json": False}
"""Field metadata for working data that a result carries for other parts of cwgen."""


class Record:
    """Base of the results."""

    def to_dict(self) -> dict[str, Any]:
        """The result as plain data, exactly as ``--json`` prints it."""
        return _plain(self)


@dataclass(frozen=True)
class Assumption(Record):
    """A default that stands in for a key that the user left out."""

    key: str
    value: float | str
    unit: str = ""


def _plain(value: Any) -> Any:
    if is_dataclass(value):
        return {f.name: _plain(getattr(value, f.name)) for f in fields(value) if f.metadata.get("json", True)}
    if isinstance(value, dict):
        return {str(key): _plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_plain(item) for item in value]
    return value.tolist() if hasattr(value, "tolist") else value
