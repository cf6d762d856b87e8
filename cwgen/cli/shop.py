"""The balancing shop's commands: bobweights, checking a model, and correcting it."""

from pathlib import Path
from typing import Annotated

import typer

import cwgen
from cwgen.cli.options import Changes, EngineName, Json, Units, engine_of, example, figure, pairs, refuse_bare_in_inches
from cwgen.cli.output import show
from cwgen.report.table import Display

app = typer.Typer()

EngineOption = Annotated[str | None, figure("Add this engine's bobweights, and take its speed.", "ENGINE")]
Density = Annotated[str | None, figure("Of the main material, kg/m³. Default: from the body's name, or steel.")]
BodyDensity = Annotated[list[str] | None, figure("For one body, by its name or number.", "NAME=DENSITY")]
Unit = Annotated[str | None, figure("A mesh's unit. Default: the file's own, or mm.", "mm|cm|m|in|ft")]
Axis = Annotated[str | None, figure("From the nose to the flywheel: x, -y, or three numbers. Default: found.", "AXIS")]
Origin = Annotated[str | None, figure("A point on the axis, mm. Default: found.", "X,Y,Z")]
Turn = Annotated[str | None, figure("Add this to the model's angles, instead of matching its pins.")]
Shift = Annotated[str | None, figure("Add this to the model's z, instead of matching its pins.")]
Planes = Annotated[str | None, figure("The two planes, mm. Default: the end main journals.", "Z1,Z2")]
Speed = Annotated[str | None, figure("rpm, for the grade.")]
Grade = Annotated[str | None, figure("The ISO 21940-11 grade to meet. Default: 6.3.", "G")]
Limit = Annotated[str | None, figure("Instead of a grade: g·mm allowed in each plane.")]


@app.command(epilog=example("cwgen bobweight v-twin-90 --overbalance 2"))
def bobweight(
    engine: EngineName,
    overbalance: Annotated[
        str | None, figure("Percentage points to add to the factor; negative to underbalance.")
    ] = None,
    changes: Changes = None,
    units: Units = "metric",
    as_json: Json = False,
) -> None:
    """Print the bobweight card for the balancing machine."""
    from cwgen.report.shop_tables import bobweights

    result = cwgen.bobweight_card(engine_of(engine, changes), overbalance)
    show(result, as_json, lambda: bobweights(result), Display(units))


@app.command(epilog=example("cwgen check crank.step --engine my-engine.toml --grade 2.5"))
def check(
    model: Annotated[Path, typer.Argument(metavar="MODEL", help="STEP, STL, OBJ, PLY, 3MF or GLB.")],
    engine: EngineOption = None,
    density: Density = None,
    body_density: BodyDensity = None,
    unit: Unit = None,
    axis: Axis = None,
    origin: Origin = None,
    turn: Turn = None,
    shift: Shift = None,
    planes: Planes = None,
    speed: Speed = None,
    grade: Grade = None,
    limit: Limit = None,
    changes: Changes = None,
    units: Units = "metric",
    as_json: Json = False,
) -> None:
    """Measure a crank's or a counterweight's CAD model. Status 1 if it is outside tolerance."""
    from cwgen.report import shop_tables

    refuse_bare_in_inches(units, origin=origin, shift=shift, planes=planes, limit=limit)
    display, loaded = Display(units), _engine(engine, changes)
    result = cwgen.check_model(
        model, engine=loaded, density=density, body_densities=pairs("--body-density", body_density), unit=unit,
        axis=axis, origin=origin, turn=turn, shift=shift, planes=planes, speed=speed, grade=grade, limit=limit,
    )  # fmt: skip
    show(result, as_json, lambda: shop_tables.check(result, display), display, assumed=result.assumed)
    raise typer.Exit(result.passed is False)


@app.command(
    epilog=example(
        "cwgen correct crank.step --engine lighter-pistons.toml -o corrected.step",
        'cwgen correct --engine v8-90 --reading "900 g mm @ 200" --reading "1.2 oz in @ 15"',
    )
)
def correct(
    model: Annotated[Path | None, typer.Argument(metavar="[MODEL]", help="As for check.")] = None,
    reading: Annotated[
        list[str] | None, figure("A machine's heavy spot; give it twice, once for each plane.", "G_MM@DEG")
    ] = None,
    method: Annotated[
        str, typer.Option(metavar="auto|drill|turn|heavy-metal", help="auto drills if that will do.")
    ] = "auto",
    output: Annotated[
        Path | None, figure("Write the corrected STEP, and measure it.", "FILE.step", "--output", "-o")
    ] = None,
    bit: Annotated[str | None, figure("The drill's diameter.")] = None,
    max_depth: Annotated[str | None, figure("Of a hole, or of a cut in the lathe.")] = None,
    min_wall: Annotated[str | None, figure("Metal to leave round a hole or slug.")] = None,
    spacing: Annotated[str | None, figure("Metal to leave between two of them.")] = None,
    slug_diameter: Annotated[str | None, figure("Default: the best stock size.")] = None,
    slug_density: Annotated[str | None, figure("Default: 18000 kg/m³.")] = None,
    radius: Annotated[str | None, figure("Of the counterweights, with neither model nor engine.")] = None,
    width: Annotated[str | None, figure("Of the counterweights, likewise.")] = None,
    engine: EngineOption = None,
    density: Density = None,
    body_density: BodyDensity = None,
    unit: Unit = None,
    axis: Axis = None,
    origin: Origin = None,
    turn: Turn = None,
    shift: Shift = None,
    planes: Planes = None,
    speed: Speed = None,
    grade: Grade = None,
    limit: Limit = None,
    changes: Changes = None,
    units: Units = "metric",
    as_json: Json = False,
) -> None:
    """Plan the drilling, turning or heavy metal that reaches tolerance. Status 1 if none does."""
    from cwgen.report import shop_tables

    refuse_bare_in_inches(
        units, origin=origin, shift=shift, planes=planes, limit=limit, bit=bit, max_depth=max_depth, min_wall=min_wall,
        spacing=spacing, slug_diameter=slug_diameter, radius=radius, width=width,
        reading=",".join(text.split("@")[0] for text in reading or ()),
    )  # fmt: skip
    display, loaded, checked = Display(units), _engine(engine, changes), None
    if model:
        checked = cwgen.check_model(
            model, engine=loaded, density=density, body_densities=pairs("--body-density", body_density), unit=unit,
            axis=axis, origin=origin, turn=turn, shift=shift, planes=planes, speed=speed, grade=grade, limit=limit,
        )  # fmt: skip
    elif any((body_density, unit, axis, origin, turn, shift, speed)):
        raise cwgen.InputError("--body-density, --unit, --axis, --origin, --turn, --shift and --speed need a MODEL.")
    result = cwgen.plan_correction(
        checked, readings=reading or (), planes=planes, engine=loaded, radius=radius, width=width, density=density,
        limit=limit, grade=None if checked else grade, method=method, bit=bit, max_depth=max_depth, min_wall=min_wall,
        spacing=spacing, slug_diameter=slug_diameter, slug_density=slug_density,
    )  # fmt: skip
    if output and result.passed:
        result = result.write(output)
    written = [output if result.file else None]
    show(result, as_json, lambda: shop_tables.correction(result, display), display, written, result.assumed)
    raise typer.Exit(not result.passed)


def _engine(source: str | None, changes: list[str] | None) -> "cwgen.Engine | None":
    if changes and not source:
        raise cwgen.InputError("--set changes an engine file: give --engine too.")
    return engine_of(source, changes) if source else None
