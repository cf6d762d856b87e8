"""`--on MODEL`, which every command that has `--set` takes as short for `--set crank.model=MODEL`."""

import json
from functools import cache
from pathlib import Path
from typing import Annotated, Any

import typer

from cwgen.cli.options import figure


def offer_on(command: Any) -> None:
    """Give the option to this command, or to each in this group."""
    for inner in getattr(command, "commands", {}).values():
        offer_on(inner)
    names = [parameter.name for parameter in command.params]
    if "changes" not in names or "on" in names:
        return
    command.params.insert(names.index("changes"), _option())
    run = command.callback

    def run_on(on: str | None, changes: list[str] | None, **others: Any) -> Any:
        if on is not None:
            changes = [*(changes or ()), f"crank.model={json.dumps(str(Path(on).absolute()), ensure_ascii=False)}"]
        return run(changes=changes, **others)

    command.callback = run_on


@cache
def _option() -> Any:
    """Typer makes an option only from a command's signature."""
    carrier = typer.Typer(add_completion=False)

    @carrier.command()
    def _(on: Annotated[str | None, figure("Make your own CAD model the engine's crank.", "MODEL")] = None) -> None:
        pass

    return typer.main.get_command(carrier).params[0]
