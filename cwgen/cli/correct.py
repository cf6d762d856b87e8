"""`cwgen correct`: planning the work that brings a crank within tolerance."""

import re
from dataclasses import replace
from pathlib import Path
from typing import Annotated

import typer

import cwgen
from cwgen.cli.models import ModelOptions, with_model_options
from cwgen.cli.options import Drills, Json, Units, drills_for, example, figure, refuse_bare_in_inches
from cwgen.cli.output import show, tell
from cwgen.report import tables as tabulated
from cwgen.report.table import Display

app = typer.Typer()


@app.command(
    epilog=example(
        "cwgen correct crank.step --engine lighter-pistons.toml -o corrected.step",
        'cwgen correct --engine v8-90 --reading "900 g mm @ 200" --reading "1.2 oz in @ 15"',
        'cwgen correct --reading "4 g @ 40" --reading-radius 75 --radius 80 --width 22',
        'cwgen correct --units inch --reading "1.4 oz in @ 172" --reading "0.9 oz in @ 15" --radius 3.3in --width 1in',
    )
)
@with_model_options
def correct(
    model: Annotated[Path | None, typer.Argument(metavar="[MODEL]", help="As for check.")] = None,
    *,
    reading: Annotated[
        list[str] | None, figure("A heavy spot: one for each plane, front first; one for a narrow rotor.", "SIZE@DEG")
    ] = None,
    reading_radius: Annotated[str | None, figure("For readings in grams: the radius that they are read at.")] = None,
    method: Annotated[
        str, typer.Option(metavar="auto|drill|turn|heavy-metal", help="auto takes the least work.")
    ] = "auto",
    output: Annotated[Path | None, figure("Write the corrected STEP.", "FILE.step", "--output", "-o")] = None,
    direction: Annotated[str | None, figure("Of the holes. Default: whichever suits.", "radial|axial")] = None,
    drills: Drills = None,
    bit: Annotated[str | None, figure("The drill's diameter.")] = None,
    max_depth: Annotated[str | None, figure("Of a hole, or of a cut in the lathe.")] = None,
    min_wall: Annotated[str | None, figure("Metal to leave round a hole or slug.")] = None,
    spacing: Annotated[str | None, figure("Metal to leave between two of them.")] = None,
    slug_diameter: Annotated[str | None, figure("Default: the best stock size.")] = None,
    slug_density: Annotated[str | None, figure("Or its material. Default: tungsten, 18000 kg/m³.")] = None,
    radius: Annotated[str | None, figure("Of the counterweights, if there is no model.")] = None,
    width: Annotated[str | None, figure("Of each counterweight, likewise.")] = None,
    options: ModelOptions,
    units: Units = "metric",
    as_json: Json = False,
) -> None:
    """Plan the drilling, turning or heavy metal that balances a crank."""
    options.refuse_bare(units)
    refuse_bare_in_inches(
        units, bit=bit, max_depth=max_depth, min_wall=min_wall, spacing=spacing, slug_diameter=slug_diameter,
        radius=radius, width=width, reading_radius=reading_radius,
    )  # fmt: skip
    for text in reading or ():
        refuse_bare_in_inches(units, '"1.4 oz in @ 172"', reading=re.split(r"@|\bat\b", text)[0].strip())
    display, checked = Display(units), None
    if model:  # the planes of readings are the machine's, and may be just one
        checked = (replace(options, planes=None) if reading else options).check(model, units)
    else:
        options.refuse_without_model()
    result = cwgen.plan_correction(
        checked, readings=reading or (), reading_radius=reading_radius, planes=options.planes,
        engine=None if model else options.loaded_engine(units), radius=radius, width=width, density=options.density,
        limit=options.limit, grade=options.grade, method=method, direction=direction,
        drills=drills_for(drills, units), bit=bit, max_depth=max_depth,
        min_wall=min_wall, spacing=spacing, slug_diameter=slug_diameter, slug_density=slug_density,
    )  # fmt: skip
    if output and result.passed:
        result = result.write(output)
    elif output:
        tell(f"warning: {output} is not written, since the plan misses the tolerance.")
    tables = tabulated.correction_tables.correction
    show(result, as_json, lambda: tables(result, display), display, [output if result.file else None], result.assumed)
    raise typer.Exit(not result.passed)
