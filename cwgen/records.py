"""Results as frozen dataclasses whose field names are their JSON names."""

from collections.abc import Sequence
from dataclasses import Field, dataclass, field, fields, is_dataclass
from typing import Any, Generic, TypeVar

from cwgen.findings import Finding

NOT_JSON = {"json": False}
"""Field metadata for working data that a result carries for other parts of cwgen."""

JSON_IF_SET = {"json_if_set": True}
"""Field metadata for what only some results have, and the others leave out of their JSON."""

Source = TypeVar("Source")


class Record:
    """Base of the results."""

    def to_dict(self) -> dict[str, Any]:
        """The result as plain data, exactly as ``--json`` prints it."""
        return _plain(self)


class Warned(Record):
    """A result that may come with doubts."""

    findings: tuple[Finding, ...]

    @property
    def warnings(self) -> tuple[str, ...]:
        """The findings in words, in metric units."""
        return tuple(map(str, self.findings))


@dataclass(frozen=True, eq=False)
class MadeFrom(Record, Generic[Source]):
    """A public result that remembers the internal value behind it, so that it can be handed back to cwgen."""

    _source: Source = field(metadata=NOT_JSON, repr=False, kw_only=True)


def source_of(result: MadeFrom[Source]) -> Source:
    return result._source  # noqa: SLF001  (the one way from a public result to its internal value)


@dataclass(frozen=True)
class Assumption(Record):
    """A default that stands in for a key that the user left out."""

    key: str
    value: float | str
    unit: str = ""

    @classmethod
    def of_each(cls, key: str, values: Sequence[float], unit: str) -> "Assumption":
        """One figure where all are the same, and otherwise their list."""
        return cls(key, values[0] if len(set(values)) == 1 else ", ".join(f"{value:g}" for value in values), unit)


def _is_in_json(own: Field[Any], value: object) -> bool:
    return own.metadata != NOT_JSON and not (own.metadata == JSON_IF_SET and value is None)


def _plain(value: Any) -> Any:
    if isinstance(value, Finding):
        return value.to_dict()
    if is_dataclass(value):
        names = [f.name for f in fields(value) if _is_in_json(f, getattr(value, f.name))]
        if isinstance(value, Warned):
            names.insert(names.index("findings"), "warnings")
        return {name: _plain(getattr(value, name)) for name in names}
    if isinstance(value, dict):
        return {str(key): _plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_plain(item) for item in value]
    return value.tolist() if hasattr(value, "tolist") else value
