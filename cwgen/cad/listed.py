"""From the parameters that are listed at the top of crankshaft.py to the parts."""

from collections.abc import Mapping
from dataclasses import fields
from typing import Any

from cwgen.geometry.crank.segments import Dimensions, Pin
from cwgen.geometry.pieces import Part
from cwgen.geometry.stack import crank_parts
from cwgen.geometry.weights.shapes import Hole, Screws, Shape


def listed_parts(listed: Mapping[str, Any]) -> list[Part]:
    weights = {entry["web"]: _listed_shape(entry) for entry in listed["counterweights"]}
    if "throws" not in listed:
        return crank_parts(None, list(weights.values()))
    given = {field.name: listed[field.name] for field in fields(Dimensions) if field.name in listed}
    throw = {"radius": listed["stroke"] / 2}
    given["throws"] = tuple(tuple(Pin(**throw | pin) for pin in pins) for pins in listed["throws"])
    webs = [weights.get(number, Shape(number, r1=0.0)) for number in range(1, 2 * len(given["throws"]) + 1)]
    # On a sector with a neck, r2 is the inside of a ring that stands clear of the hub.
    given["hubs"] = tuple(0.0 if web.neck and web.sector_angle else web.r2 for web in webs)
    if not any(web.r2 for web in webs):
        given["discs"] = tuple(web.r1 for web in webs)
    shaped = [web for web in weights.values() if web.half_span or web.cut_aways or web.holes]
    return crank_parts(Dimensions(**given), shaped)


def _listed_shape(entry: Mapping[str, Any]) -> Shape:
    shape, holes = Shape(**entry), tuple(Hole(**hole) for hole in entry.get("holes", ()))
    screws = Screws(**entry["screws"]) if "screws" in entry else None
    return shape._replace(holes=holes, screws=screws, cut_aways=tuple(shape.cut_aways))
