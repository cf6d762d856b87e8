"""The list of commands in `cwgen --help`: under headings, and with no summary cut short."""

from typing import Any

from typer.core import TyperGroup

from cwgen.cli.on_model import offer_on
from cwgen.cli.repeats import refuse_repeats

_HEADINGS = {
    "Start": ("serve", "templates", "new", "import"),
    "Design": ("analyze", "balance", "shafts", "build"),
    "Study": ("explore", "bearings", "mounts", "torsion", "scatter", "sector"),
    "In the shop": ("bobweight", "factor", "check", "correct", "trim"),
}


class Listing(TyperGroup):
    def resolve_command(self, ctx: Any, args: list[str]) -> Any:
        offer_on(self)
        refuse_repeats(self, ctx, args)
        return super().resolve_command(ctx, args)

    def format_commands(self, ctx: Any, formatter: Any) -> None:
        left = dict(self.commands)
        width = max(map(len, left))
        for heading, names in {**_HEADINGS, "Commands": tuple(left)}.items():
            rows = [(name.ljust(width), _summary(left.pop(name).help)) for name in names if name in left]
            if rows:
                with formatter.section(heading):
                    formatter.write_dl(rows)


def _summary(text: str | None) -> str:
    """The first sentence.

    >>> _summary("Measure a model. Status 1 if it is outside tolerance.")
    'Measure a model.'
    """
    return " ".join((text or "").split()).split(". ")[0].rstrip(".") + "."
