"""The commands that lead from an engine file to a crankshaft."""

from pathlib import Path
from typing import Annotated

import typer

import cwgen
from cwgen import report as reporting
from cwgen.cli.options import (
    Changes,
    Csv,
    EngineName,
    Json,
    Report,
    Units,
    engine_of,
    example,
    figure,
    refuse_bare_in_inches,
)
from cwgen.cli.output import conclude, print_json, saved, show, tell
from cwgen.report import tables as tabulated
from cwgen.report.table import Display, Table

app = typer.Typer()

At = Annotated[str | None, figure("Also give the force, moment and torque at this crank angle.", "ANGLE")]

Strict = Annotated[bool, typer.Option("--strict", help="End with status 1 if any line of the verdict fails.")]


@app.command(epilog=example("cwgen templates"))
def templates(as_json: Json = False) -> None:
    """List the starter engines."""

    found = cwgen.list_templates()
    if as_json:
        print_json({"templates": [{"name": name, "engine": engine} for name, engine in found.items()]})
    else:
        reporting.terminal.print_tables(
            [Table.of_pairs("Templates", list(found.items()), "Start from one with: cwgen new TEMPLATE")], Display()
        )


@app.command(epilog=example("cwgen new v-twin-90 my-twin.toml"))
def new(
    template: Annotated[str, typer.Argument(metavar="TEMPLATE")],
    file: Annotated[Path | None, typer.Argument(metavar="[FILE]", help="Default: TEMPLATE.toml.")] = None,
    as_json: Json = False,
) -> None:
    """Write an engine file to edit. Nothing is overwritten."""
    path = cwgen.new_engine_file(template, file)
    if as_json:
        print_json({"file": str(path)})
    else:
        print(f"Written\n  {path}")


@app.command(epilog=example("cwgen analyze v8-60 --report v8.html"))
def analyze(
    engine: EngineName,
    multiples: Annotated[bool, typer.Option("--multiples", help="Give every amplitude as a multiple of mRω².")] = False,
    at: At = None,
    changes: Changes = None,
    units: Units = "metric",
    report: Report = None,
    csv: Csv = None,
    as_json: Json = False,
) -> None:
    """Show what shakes the engine before it has counterweights."""
    tables = tabulated.analysis_tables

    display, result = Display(units), cwgen.analyze_engine(engine_of(engine, changes, units), at=at)

    def listed() -> list[Table]:
        pistons = tables.orders("Piston", result.reciprocating, multiples) if result.cylinders else []
        units_note = Table.of_pairs("Basis", [], tables.yardsticks(result, display))
        first = [tables.analysis_verdict(result), tables.at_angle(result.at)]
        return [*first, *pistons, *tables.cylinders_and_torque(result), units_note]

    show(
        result,
        as_json,
        listed,
        display,
        saved(result, report, csv, lambda: reporting.spreadsheet.curves_table(result), display),
        result.assumed,
    )


@app.command(
    epilog=example("cwgen balance v8-90 --set counterweights.strategy=lightest", "cwgen balance rotor.toml")
    + "\n\n\b\nwhere a textbook's rotor.toml has a [[mass]] for each mass:\n"
    + "  [engine]\n  speed = 600\n  [counterweights]\n  radius = 0.2 m\n"
    + "  [[mass]]\n  mass = 200 kg\n  radius = 0.2 m\n  angle = 45"
)
def balance(
    engine: EngineName,
    at: At = None,
    changes: Changes = None,
    units: Units = "metric",
    report: Report = None,
    csv: Csv = None,
    strict: Strict = False,
    as_json: Json = False,
) -> None:
    """Solve and size the counterweights and balance shafts."""
    tables = tabulated.balance_tables

    display, result = Display(units), cwgen.balance_engine(engine_of(engine, changes, units), at=at)

    def listed() -> list[Table]:
        return [
            *tables.balance_in_brief(result, display),
            tabulated.analysis_tables.at_angle(result.at),
            tables.bearings(result),
            *tabulated.gas_loads.tables(result.bearings_with_gas),
            tables.clearances(result),
            tables.stresses(result),
            tables.fatigue(result),
        ]

    show(
        result,
        as_json,
        listed,
        display,
        saved(result, report, csv, lambda: reporting.spreadsheet.curves_table(result), display),
        result.assumed,
    )
    conclude(result, as_json, strict)


@app.command(epilog=example("cwgen shafts vr5 --orders 1,2"))
def shafts(
    engine: EngineName,
    orders: Annotated[str, typer.Option(metavar="N,N", help="The orders to cancel.")] = "1,2",
    changes: Changes = None,
    units: Units = "metric",
    as_json: Json = False,
) -> None:
    """Suggest the fewest balance shafts that cancel some orders."""

    result = cwgen.suggest_shafts(engine_of(engine, changes, units), orders.replace(",", " ").split())
    show(result, as_json, lambda: [tabulated.balance_tables.suggestion(result)], Display(units))


@app.command(epilog=example('cwgen sector --r1 71 --r2 32 --width "0.75 in" --unbalance 20'))
def sector(
    r1: Annotated[str | None, figure("Outer radius, mm.")] = None,
    r2: Annotated[str | None, figure("Inner radius, mm.")] = None,
    width: Annotated[str | None, figure("Along the axis, mm.")] = None,
    sector_angle: Annotated[str | None, figure("Degrees.")] = None,
    density: Annotated[str | None, figure("kg/m³.")] = None,
    unbalance: Annotated[str | None, figure("kg·mm. With it, the dimension left out is solved for.")] = None,
    units: Units = "metric",
    as_json: Json = False,
) -> None:
    """Work out one sector-shaped weight."""

    refuse_bare_in_inches(units, r1=r1, r2=r2, width=width, unbalance=unbalance)
    result = cwgen.size_sector(
        r1=r1, r2=r2, width=width, sector_angle=sector_angle, density=density, unbalance=unbalance
    )
    show(result, as_json, lambda: [tabulated.balance_tables.sector(result)], Display(units))


@app.command(epilog=example("cwgen build my-twin.toml -o twin --schema ap242 --extras dxf,glb"))
def build(
    engine: EngineName,
    output: Annotated[Path | None, figure("Default: output/<name>.", "DIR", "--output", "-o")] = None,
    schema: Annotated[str, typer.Option(metavar="ap214|ap242", help="The STEP schema.")] = "ap214",
    extras: Annotated[str, figure("More files: any of weights, dxf, glb, csv and drawing, or all.", "LIST")] = "",
    changes: Changes = None,
    units: Units = "metric",
    strict: Strict = False,
    as_json: Json = False,
) -> None:
    """Draw the crankshaft, export it, and prove its balance from the files."""

    display, wanted = Display(units), extras.lower().replace(",", " ").split()
    result = cwgen.build_crankshaft(
        engine_of(engine, changes, units),
        output,
        schema=schema.lower(),
        extras=wanted,
        units=units,
        progress=lambda step: tell(f"{step} ..."),
    )
    written = [result.folder / name for name in result.files]
    show(
        result,
        as_json,
        lambda: [
            *tabulated.balance_tables.balance_in_brief(result.balance, display),
            *(tabulated.correction_tables.correction(result.correction, display) if result.correction else ()),
            tabulated.proof_tables.proofs_in_brief(result.verification),
        ],
        display,
        written,
    )
    conclude(result.balance, as_json, strict)
