"""`cwgen trim`: balancing with a vibration meter and a trial weight."""

from pathlib import Path
from typing import Annotated

import typer

import cwgen
from cwgen.cli.models import optional_engine
from cwgen.cli.options import BoltHoles, Changes, Json, Report, Units, Washer, example, figure, output_file
from cwgen.cli.output import show
from cwgen.report import tables as tabulated
from cwgen.report.table import Display

app = typer.Typer()


@app.command(
    epilog=example(
        'cwgen trim --run "3.4 @ 116" --trial "2 g @ 0" --run "1.8 @ 42"',
        'cwgen trim --run "7.2 @ 238, 13.5 @ 296" --trial "1: 2.5 g @ 0" --run "4.9 @ 114, 9.2 @ 347" \\',
        '           --trial "2: 2.5 g @ 0" --run "4.0 @ 79, 12.0 @ 292" --save-coefficients fan.json',
        'cwgen trim --run "5.1 @ 20, 8.8 @ 75" --coefficients fan.json --bolt-holes 8',
        "cwgen trim --run 10 --trial 50g@0 --run 7 --trial 50g@120 --run 12 --trial 50g@240 --run 18",
    )
)
def trim(
    run: Annotated[
        list[str] | None,
        figure("What the meter shows once a turn, in any one unit. Commas part sensors or speeds.", "SIZE@PHASE"),
    ] = None,
    trial: Annotated[
        list[str] | None,
        figure("The weight fitted for the next --run. One plane needs no number.", "[PLANE:]MASS@DEG"),
    ] = None,
    trials_left_on: Annotated[
        bool, typer.Option("--trials-left-on", help="Each trial weight stayed on for the later runs.")
    ] = False,
    phase_reversed: Annotated[
        bool, typer.Option("--phase-reversed", help="The phase falls when a weight moves to a higher angle.")
    ] = False,
    remove: Annotated[bool, typer.Option("--remove", help="Mass is to be removed, not added.")] = False,
    bolt_holes: BoltHoles = None,
    washer: Washer = None,
    save_coefficients: Annotated[
        Path | None, output_file("Keep what the trials showed, for the next rotor of the kind.", ".json")
    ] = None,
    coefficients: Annotated[Path | None, figure("Such a file, instead of trials.", "FILE.json")] = None,
    engine: Annotated[str | None, figure("Tells whether its pistons shake the meter too.", "ENGINE")] = None,
    changes: Changes = None,
    units: Units = "metric",
    report: Report = None,
    as_json: Json = False,
) -> None:
    """Balance a running rotor with a vibration meter and a trial weight.

    Mark 0° on the rotor. Take a --run as it is; then fit a --trial weight at a known angle, and take another --run
    at the same speed. Do so once for each plane. If the meter shows no phase, give the sizes alone, and run the
    weight at 0, 120 and 240.
    """
    display = Display(units)
    result = cwgen.trim_balance(
        run or (), trial or (), trials_left_on=trials_left_on, phase_reversed=phase_reversed, remove=remove,
        bolt_holes=bolt_holes, washer=washer, coefficients=coefficients, engine=optional_engine(engine, changes, units),
    )  # fmt: skip
    if save_coefficients:
        result = result.write(save_coefficients)
    written = [save_coefficients, report and cwgen.write_report(result, report, units)]
    show(result, as_json, lambda: tabulated.trim_tables.trim(result), display, written, result.assumed)
