"""[imported]: what `cwgen import` says of the file that it wrote."""

import re
from typing import Annotated

from cwgen.engine.tables.base import FileTable, about
from cwgen.engine.tables.fields import Flag, Text, listed

_GUESS = re.compile(r"((?:engine|cylinder|crank)\.\w{1,40}) ?= ?([-+]?\d{1,12}(?:\.\d{1,20})?(?:e[-+]?\d\d?)?)")


def key_and_figure(guess: object) -> tuple[str, float]:
    """
    >>> key_and_figure("engine.bore = 64.6")
    ('engine.bore', 64.6)
    """
    if not (found := _GUESS.fullmatch(str(guess).strip())):
        raise ValueError('give each as a key with its bare figure, as in "engine.bore = 64.6"')
    return found[1], float(found[2])


def _guess(value: object) -> str:
    key_and_figure(value)
    return str(value).strip()


class ImportedTable(FileTable):
    """Where the file's figures came from. `cwgen import` writes this table."""

    model: Text | None = about("the name of the CAD file that the engine was measured from", "none")
    guessed: Annotated[tuple[str, ...], listed(_guess, "[,;]")] | None = about(
        'the figures that the model could not tell, each as `"engine.bore = 64.6"`. One counts as a guess for as long '
        "as its key has that value",
        "none",
    )
    masses_from_weights: Flag = about(
        "whether the guessed masses are those that the model's own counterweights balance", "`false`", default=False
    )
