"""A balanced design as the plain numbers that the drawing takes."""

from collections.abc import Sequence

from cwgen.cad import drawing
from cwgen.geometry.crank import Crank
from cwgen.study.counterweights import Counterweight
from cwgen.study.fitting import Fitted

_LISTS = ("throws", "hubs", "drillings")


def dimensions(crank: Crank) -> drawing.Dimensions:
    return drawing.Dimensions(
        **{name: getattr(crank, name) for name in drawing.Dimensions._fields if name not in _LISTS},
        throws=[
            [drawing.Pin(start=p.start, end=p.end, radius=p.radius, angle=p.angle) for p in pins]
            for pins in crank.throws
        ],
        hubs=list(crank.hubs),
        drillings=[(drilling.start, drilling.end) for drilling in crank.drillings],
    )


def counterweights(fitted: Sequence[Fitted], crank: Crank | None) -> list[drawing.Counterweight]:
    drawn = []
    for entry in fitted:
        if entry.weight is None:
            continue
        outline, record = entry.weight.outline, Counterweight.of(entry)
        weight = drawing.Counterweight(
            web=record.number, angle=record.centre_line_deg, r1=outline.r1, r2=outline.r2, width=record.width_mm
        )
        if outline.shape == "least-inertia":
            weight["circle"] = outline.circle
        elif outline.shape == "least-mass":
            weight["chord"] = outline.chord
        else:
            weight["sector_angle"] = outline.angle
        if record.neck_angle_deg:
            weight["neck"] = record.neck_angle_deg
        if crank is None:
            weight["z"] = record.z_mm
        elif record.density_kg_m3 != crank.density:
            weight["separate"] = True
        if record.slugs:
            weight["slugs"] = [(slug.x_mm, slug.y_mm, slug.diameter_mm) for slug in record.slugs]
        drawn.append(weight)
    return drawn
