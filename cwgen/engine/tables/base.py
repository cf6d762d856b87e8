"""What every table of the engine file shares. Its docstring and its keys' help are for users."""

from collections.abc import Iterator, Mapping
from typing import Annotated, Any, ClassVar, NamedTuple, get_args, get_origin, get_type_hints

from pydantic import BaseModel, ConfigDict, Field

from cwgen.engine.tables.fields import Reads


class Help(NamedTuple):
    meaning: str
    left_out: str  # what stands in for the key, or that it is required


def about(meaning: str, left_out: str = "", *, default: object = None) -> Any:
    """A key with its help, which the designer and the manual both show."""
    return Field(default=default, description=meaning, json_schema_extra={"left_out": left_out})


class FileTable(BaseModel):
    # Deferred, because only EngineFile's own validator is ever needed.
    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True, protected_namespaces=())

    other_defaults: ClassVar[Mapping[str, str]] = {}  # for inherited keys whose help says otherwise

    @classmethod
    def help_of(cls, key: str) -> Help:
        info = cls.model_fields[key]
        left_out = info.json_schema_extra["left_out"] if isinstance(info.json_schema_extra, dict) else ""
        return Help(info.description or "", cls.other_defaults.get(key, str(left_out)))

    @classmethod
    def parts_of(cls, key: str) -> list[Any]:
        """The types and validators in a key's annotation, outermost first."""
        return list(_parts(get_type_hints(cls, include_extras=True).get(key)))

    @classmethod
    def reader_of(cls, key: str) -> Reads | None:
        return next((part for part in cls.parts_of(key) if isinstance(part, Reads)), None)


def _parts(hint: Any) -> Iterator[Any]:
    yield hint
    arguments = get_args(hint)
    for argument in reversed(arguments) if get_origin(hint) is Annotated else arguments:
        yield from _parts(argument)
