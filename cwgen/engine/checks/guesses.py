"""The figures that `import` guessed, and that nobody has corrected since."""

import math
from collections.abc import Iterator, Sequence

from cwgen.engine.reading.schema import kind_of
from cwgen.engine.tables.file import EngineFile
from cwgen.engine.tables.imported import key_and_figure
from cwgen.findings import Finding
from cwgen.records import Assumption


def standing_guesses(file: EngineFile) -> tuple[Assumption, ...]:
    """Those whose keys still have the guessed value; for a cylinder's key, in any cylinder."""
    tables: dict[str, Sequence[object]] = {"engine": [file.engine], "crank": [file.crank], "cylinder": file.cylinder}
    found = []
    for key, figure in map(key_and_figure, (file.imported and file.imported.guessed) or ()):
        table, name = key.split(".")
        values = (getattr(entry, name, None) for entry in tables[table])
        if any(isinstance(value, int | float) and math.isclose(value, figure, rel_tol=1e-9) for value in values):
            kind = kind_of(key)
            found.append(Assumption(key, figure, kind.symbol if kind else ""))
    return tuple(found)


def doubt_guesses(file: EngineFile, guesses: Sequence[Assumption]) -> Iterator[Finding]:
    keys = list(dict.fromkeys(guess.key for guess in guesses))
    if not keys:
        return
    yield Finding(
        "figures-guessed",
        "this rests on figures that import guessed: {guessed}",
        "Correct each, or take it out of imported.guessed if it is right",
        keys=[*keys, "imported.guessed"],
        guessed=", ".join(keys),
    )
    masses = [key for key in keys if key.endswith("_mass")]
    if file.imported and file.imported.masses_from_weights and len(masses) > 1:
        yield Finding(
            "masses-from-weights",
            "the guessed masses are those that the model's own weights balance at 50%, so they say nothing about "
            "whether those weights are right",
            "Weigh a piston and a rod",
            keys=masses,
        )
