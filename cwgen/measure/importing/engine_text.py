"""An engine file in the making: its keys, each with what is to be said of it."""

import json
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from textwrap import wrap

GUESS = "GUESS"


@dataclass(frozen=True)
class Key:
    name: str
    value: float | int | str | bool | list[str]
    remark: str = ""
    used: bool = True  # if not, it stands in the file as a comment

    @property
    def is_guess(self) -> bool:
        return self.remark.startswith(GUESS)

    @property
    def line(self) -> str:
        entry = f"{'' if self.used else '# '}{self.name} = {_value(self.value)}"
        return f"{entry:<29} # {_printable(self.remark)}" if self.remark else entry


@dataclass(frozen=True)
class TableText:
    heading: str  # with its brackets
    keys: Sequence[Key]
    note: str = ""

    def without(self, names: Sequence[str]) -> "TableText":
        remark = "the model's; left for cwgen to choose"
        return replace(self, keys=[replace(k, used=False, remark=remark) if k.name in names else k for k in self.keys])


def engine_text(name: str, introduction: str, sections: Iterable[TableText]) -> str:
    lines = [Key("name", name).line, *_comment(introduction)]
    for section in sections:
        lines += ["", section.heading, *_comment(section.note), *(key.line for key in section.keys)]
    return "\n".join(lines) + "\n"


def guesses_in(sections: Iterable[TableText]) -> list[str]:
    """As imported.guessed lists them."""
    marked = ((section.heading.strip("[]"), key) for section in sections for key in section.keys if key.is_guess)
    return list(dict.fromkeys(f"{table}.{key.name} = {_value(key.value)}" for table, key in marked))


def _value(value: float | int | str | bool | list[str]) -> str:
    if isinstance(value, list):
        return "[\n" + "".join(f"  {_value(item)},\n" for item in value) + "]"
    if isinstance(value, float):
        return f"{value + 0.0:.10g}"
    return json.dumps(_printable(value) if isinstance(value, str) else value, ensure_ascii=False)


def _comment(text: str) -> list[str]:
    return [f"# {line}" for line in wrap(_printable(text), 110)]


def _printable(text: str) -> str:
    """A body's name may hold a line break, which would end the comment that it stands in."""
    return "".join(character if character.isprintable() else " " for character in text)
