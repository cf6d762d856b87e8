"""The commands for a builder with a scale: the bobweight card and the knife-edge test."""

from typing import Annotated

import typer

import cwgen
from cwgen.cli.options import (
    Changes,
    Drills,
    EngineName,
    Json,
    Units,
    drills_for,
    engine_of,
    example,
    figure,
    refuse_bare_in_inches,
)
from cwgen.cli.output import show
from cwgen.report import tables as tabulated
from cwgen.report.table import Display

app = typer.Typer()


@app.command(
    epilog=example("cwgen bobweight v-twin-90 --overbalance 2", "cwgen bobweight card.toml")
    + "\n\n\b\nwhere card.toml needs no more than:\n"
    + "  [parts]\n  piston = 584 g\n  wrist_pin = 174 g\n  rings = 70 g\n  locks = 5 g\n  small_end = 162 g\n"
    + "  big_end = 460 g\n  bearing = 47 g\n  rods_per_pin = 2\n  oil_per_pin = 4 g\n\n"
    + "For unlike rods, or to match a set, add a [[cylinder]] for each, with its own parts.piston, parts.big_end "
    + "and so on. Pistons alone, or rods alone, are matched too. For built-up flywheels, add crankpin = 760 g. "
    + "If the crank was balanced for another bobweight, `cwgen correct --balanced-for` plans the work."
)
def bobweight(
    engine: EngineName,
    factor: Annotated[str | None, figure("The balance factor, such as 55%. Default: the file's, or 50%.")] = None,
    overbalance: Annotated[
        str | None, figure("Percentage points to add to the factor; negative to underbalance.")
    ] = None,
    balanced_for: Annotated[
        str | None, figure("The bobweight that the crank has now, such as 1800g: tells its overbalance.", "MASS")
    ] = None,
    changes: Changes = None,
    units: Units = "metric",
    as_json: Json = False,
) -> None:
    """Print the bobweight card for the balancing machine, from weighed parts."""
    result = cwgen.bobweight_card(
        engine_of(engine, changes, units), overbalance, factor=factor, balanced_for=balanced_for
    )
    show(result, as_json, lambda: tabulated.bench_tables.bobweights(result), Display(units), assumed=result.assumed)


@app.command(
    epilog=example(
        "cwgen factor --hung 60g --small-end 47g --piston 210g",
        "cwgen factor --hung 60g --small-end 47g --piston 210g --target 55% --stroke 40 --radius 28 --thickness 18",
        "cwgen factor --rods 2 --hung 610g --small-end 130g --piston 380g",
        "cwgen factor --factor 70% --small-end 130g --piston 380g --new-piston 415g",
    ),
)
def factor(
    hung: Annotated[
        list[str] | None, figure("What balances the crank, with its hook; for a twin, on both rods together.", "MASS")
    ] = None,
    small_end: Annotated[
        list[str] | None,
        figure("One rod's small end, weighed with the rod level.", "MASS", "--small-end", "--little-end"),
    ] = None,
    piston: Annotated[list[str] | None, figure("One piston, with its pin, rings, clips and bearing.", "MASS")] = None,
    rods: Annotated[
        str | None,
        figure(
            "2 for a V-twin on one pin, or a 360° parallel twin. If their parts differ, give each option twice.",
            "N",
            "--rods",
            "--rods-per-pin",
        ),
    ] = None,
    factor: Annotated[str | None, figure("The crank's known factor, instead of --hung.")] = None,
    new_piston: Annotated[
        list[str] | None,
        figure("Another piston's mass, or +15g: tells its factor, and what restores the old one.", "MASS"),
    ] = None,
    target: Annotated[str | None, figure("The factor wanted, such as 55%: gives the mass to hang.")] = None,
    stroke: Annotated[str | None, figure("Gives the change in g·mm.", "LENGTH")] = None,
    radius: Annotated[str | None, figure("From the crank's centre to the holes' centres.", "LENGTH")] = None,
    thickness: Annotated[
        str | None,
        figure("Of one web or flywheel: gives the holes.", "LENGTH", "--thickness", "--web-thickness", "--width"),
    ] = None,
    material: Annotated[
        str | None, figure("Of the webs: a name or a density. Default: steel.", "NAME", "--material", "--density")
    ] = None,
    plug: Annotated[str | None, figure("Fill the holes: tungsten, lead, aluminium, or a density.", "NAME")] = None,
    webs: Annotated[str | None, figure("How many are drilled alike. Default: 2.", "N")] = None,
    bit: Annotated[str | None, figure("The drill's diameter. Default: the smallest that will do.", "LENGTH")] = None,
    drills: Drills = None,
    pin_diameter: Annotated[str | None, figure("To keep the holes clear. Default: 0.45 strokes.", "LENGTH")] = None,
    min_wall: Annotated[str | None, figure("Metal to leave round a hole. Default: 0.1 strokes.", "LENGTH")] = None,
    rods_off: Annotated[
        bool, typer.Option("--rods-off", help="The mass is on the bare crankpin instead; needs --big-end.")
    ] = False,
    big_end: Annotated[list[str] | None, figure("One rod's, with its bearing; only for --rods-off.", "MASS")] = None,
    units: Units = "metric",
    as_json: Json = False,
) -> None:
    """Find a crank's balance factor on knife edges, and how to change it.

    Lay the crank on level knife edges with its rod hanging down, and hang mass on the small end until the crank
    rests in any position. Write masses with their unit, as 60g or "2.1 oz": a bare number is in kg or mm.
    """
    display = Display(units)
    refuse_bare_in_inches(
        units, stroke=stroke, radius=radius, thickness=thickness, bit=bit, pin_diameter=pin_diameter,
        min_wall=min_wall,
    )  # fmt: skip
    result = cwgen.knife_edge_factor(
        hung=hung, small_end=small_end, piston=piston, rods=rods, factor=factor, new_piston=new_piston, target=target,
        stroke=stroke, radius=radius, thickness=thickness, material=material, plug=plug, webs=webs, bit=bit,
        drills=drills_for(drills, units), pin_diameter=pin_diameter,
        min_wall=min_wall, rods_off=rods_off, big_end=big_end,
    )  # fmt: skip
    show(result, as_json, lambda: tabulated.bench_tables.knife_edge(result, display), display, assumed=result.assumed)
