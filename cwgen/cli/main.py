"""The `cwgen` command: every failure ends here as a message and an exit status."""

import errno
import os
import sys
from contextlib import suppress
from typing import Annotated

import typer

import cwgen
from cwgen.cli import bench, correct, design, explore, models, process, serve, studies, trim
from cwgen.cli.listing import Listing
from cwgen.cli.options import Invocation, example
from cwgen.cli.output import print_json, tell
from cwgen.files import sparing_inputs
from cwgen.findings import Finding

_INTERNAL_ERROR = 3
_INTERRUPTED = 130
_NO_ROOM = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)

app = typer.Typer(
    cls=Listing,
    help="From a description of a piston engine to a balanced, verified STEP crankshaft.",
    epilog=example("cwgen serve", "cwgen new v8-90 my-engine.toml", "cwgen build my-engine.toml"),
    no_args_is_help=True,
    add_completion=False,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["--help", "-h"], "max_content_width": 110},
)
app.add_typer(serve.app)
app.add_typer(design.app)
app.add_typer(bench.app)
app.add_typer(models.app)
app.add_typer(correct.app)
app.add_typer(trim.app)
app.add_typer(studies.app)
app.add_typer(explore.app, name="explore")


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"cwgen {cwgen.__version__}")
        raise typer.Exit


@app.callback()
def _options(
    _: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    pass


def run(arguments: list[str]) -> int:
    """Run one command line, and return its exit status."""
    invocation = Invocation()
    try:
        _run_command(arguments, invocation)
    except SystemExit as stop:
        if (status := int(stop.code or 0)) != _INTERRUPTED:
            return status
        failure = _failure(Finding("interrupted", "interrupted; nothing was written"), _INTERRUPTED)
    except cwgen.CwgenError as error:
        failure = error
    except Exception as error:
        if os.environ.get("CWGEN_DEBUG"):
            raise
        reason = f"{type(error).__name__}: {error}"
        fault = Finding("internal", "this is a fault in cwgen ({reason})", "CWGEN_DEBUG=1 shows where", reason=reason)
        failure = _failure(fault, _INTERNAL_ERROR)
    else:
        return 0
    with suppress(OSError):  # a stream that is full leaves only the status to tell by
        for warning in invocation.display.warnings(failure.doubts):
            tell(f"warning: {warning}")
        tell(f"error: {invocation.display.failure(failure)}")
        if "--json" in arguments:
            print_json(failure.to_dict())
    return failure.exit_status


def _run_command(arguments: list[str], invocation: Invocation) -> None:
    try:
        with sparing_inputs():
            try:
                app(arguments, prog_name="cwgen", obj=invocation)
            finally:
                if sys.stdout:  # what is still in its buffer may not fit either
                    sys.stdout.flush()
    except BrokenPipeError:  # its reader has seen enough
        raise SystemExit(1) from None
    except OSError as error:
        if error.errno not in _NO_ROOM:
            raise
        place, remedy = error.filename or "standard output", "Free some space, or send it elsewhere"
        fault = Finding("cannot-write", "cannot write to {place}: {why}", remedy, place=place, why=error.strerror)
        raise cwgen.InputError(fault) from error


def main() -> None:
    arguments, status = sys.argv[1:], _INTERNAL_ERROR
    process.prepare(arguments, lambda: status)
    sys.exit(status := run(arguments))


def _failure(fault: Finding, status: int) -> cwgen.CwgenError:
    failure = cwgen.CwgenError(fault)
    failure.exit_status = status
    return failure
