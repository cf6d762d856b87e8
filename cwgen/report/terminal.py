"""Tables as aligned text."""

import shutil
import textwrap
from collections.abc import Sequence

from rich import table as rich_table
from rich.console import Console
from rich.text import Text

from cwgen.records import Assumption
from cwgen.report.table import Display, Table


def print_tables(tables: Sequence[Table], display: Display, assumed: Sequence[Assumption] = ()) -> None:
    # Wider than any table, so that a figure is never cut to fit a narrow window.
    console, shown = Console(width=10_000, highlight=False), [t.in_handy_units() for t in tables if t.rows or t.note]
    for index, table in enumerate(shown):
        if index:
            console.print()
        console.print(Text(_plain(table.title), style="bold"))
        if table.rows:
            with console.capture() as grid:
                console.print(_grid(table, display))
            print("\n".join(line.rstrip() for line in grid.get().splitlines()))
        if table.note:
            console.print(Text(_wrapped(table.note, "  "), style="dim"))
    if assumed:
        listed = "; ".join(f"{a.key} = {display.assumption(a)}".replace(" ", "\u00a0") for a in assumed)
        console.print(Text("\n" + _wrapped(f"Assumed: {listed}.", "").replace("\u00a0", " "), style="dim"))


def _grid(table: Table, display: Display) -> rich_table.Table:
    labels = display.labels(table)
    grid = rich_table.Table(box=None, show_header=any(table.columns), header_style="dim", padding=(0, 0, 0, 2))
    for index, (label, unit) in enumerate(labels):
        heading = f"{label}\n{unit}" if any(unit for _, unit in labels) else label
        grid.add_column(Text(heading), justify="right" if table.is_numeric(index) else "left", no_wrap=True)
    for row in display.cells(table):
        grid.add_row(*(Text(_plain(cell), style="green" if cell in ("balanced", "passed") else "") for cell in row))
    return grid


def _wrapped(text: str, indent: str) -> str:
    width = min(shutil.get_terminal_size((100, 24)).columns, 100)
    return textwrap.fill(_plain(text), width, initial_indent=indent, subsequent_indent="  ", break_on_hyphens=False)


def _plain(text: str) -> str:
    """Names from users' files must not carry escape codes to the terminal."""
    return "".join(letter if letter.isprintable() or letter == "\u00a0" else " " for letter in text)
