"""Writes the tables of keys in engine-file.md from the help that each key carries. Run: python -m docs.keys"""

import re
from pathlib import Path

from cwgen.engine.tables.file import TABLES

PAGE = Path(__file__).parent / "engine-file.md"
_SECTION = re.compile(r"(?ms)^(## \[+(\w+)\]+\n(?:(?!^## ).)*?)^\| key \|[^\n]*\n(?:\|[^\n]*\n)+")


def table_of(name: str) -> str:
    table = TABLES[name]
    own = [key for key in table.model_fields if key in table.__annotations__]
    inherited = [key for key in table.model_fields if key not in own]
    keys = [*inherited, *own] if name in ("engine", "parts") else [*own, *inherited]
    rows = ["| `{}` | {} | {} |".format(key, *table.help_of(key)).replace("|  |", "| |") for key in keys]
    return "\n".join(["| key | meaning | default |", "|---|---|---|", *rows, ""])


def with_current_tables(text: str) -> str:
    return _SECTION.sub(lambda section: section[1] + table_of(section[2]), text)


if __name__ == "__main__":
    PAGE.write_text(with_current_tables(PAGE.read_text(encoding="utf-8")), encoding="utf-8")
