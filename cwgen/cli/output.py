"""What a command prints: results on standard output; warnings and progress on standard error."""

import json
import sys
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

import typer

import cwgen
from cwgen import report as reporting
from cwgen.files import write_text
from cwgen.records import Assumption
from cwgen.report.table import Display, Table


def show(
    result: Any,
    as_json: bool,
    tables: Callable[[], Sequence[Table]],
    display: Display,
    written: Sequence[Path | None] = (),
    assumed: Sequence[Assumption] = (),
) -> None:
    if as_json:
        print_json(result.to_dict())
    else:
        reporting.terminal.print_tables(tables(), display, assumed)
    sys.stdout.flush()
    for warning in display.warnings(getattr(result, "findings", ())):
        tell(f"warning: {warning}")
    if any(written) and not as_json:
        print("\nWritten", *(f"  {path}" for path in written if path), sep="\n")


def conclude(balance: Any, as_json: bool, strict: bool) -> None:
    """Print the overall verdict as the last line. Only with `strict` does a failure change the exit status."""
    if not as_json:
        print(f"\n{balance.acceptance.summary}", flush=True)
    elif not balance.passed:
        tell(balance.acceptance.summary)
    if strict and not balance.passed:
        raise typer.Exit(cwgen.DesignError.exit_status)


def print_json(data: dict[str, Any]) -> None:
    print(json.dumps(data, indent=1, allow_nan=False))


def tell(message: str) -> None:
    print(message, file=sys.stderr, flush=True)


def saved(
    result: Any, report: Path | None, csv: Path | None, table: Callable[[], Table], display: Display
) -> list[Path | None]:
    """Write the page and the CSV that were asked for."""
    return [
        report and cwgen.write_report(result, report, display.units),
        csv and write_text(csv, reporting.spreadsheet.table_csv(table(), display)),
    ]
