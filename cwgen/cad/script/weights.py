"""Each counterweight as an entry of the script, with the function of `faces` that draws its outline."""

import math
from collections.abc import Callable
from typing import Any

import cadquery as cq

from cwgen.cad.kernel import is_kernel_failure
from cwgen.cad.script import faces
from cwgen.geometry.crank.segments import Web
from cwgen.geometry.plane.edges import Edge
from cwgen.geometry.plane.outline import Outline
from cwgen.geometry.weights.counterweight import Counterweight
from cwgen.geometry.weights.shapes import BoltedBlock, CamWeight, ChordWeight, CircleWeight, CutAways, SectorWeight

Entry = dict[str, Any]
_SAME = 1e-7  # of an outline's area, and of its size


def weight_entry(weight: Counterweight, hub_is_own: bool) -> Entry:
    """Only what makes a difference is listed. A width or a hub that is the web's is left to follow the web."""
    entry = _checked(weight, _outline_entry(weight))
    if weight.web is None:
        entry |= {"r2": weight.shape.r2, "z": weight.z}
    elif hub_is_own:
        entry["hub" if "neck" in entry and "r2" in entry else "r2"] = weight.web.profile.hub
    if not weight.is_flush:
        entry["width"] = weight.shape.width
    if weight.separate and not weight.bolted:
        entry["separate"] = True
    if holes := weight.shape.holes:
        entry["holes"] = [{key: value for key, value in hole._asdict().items() if value != ""} for hole in holes]
    if block := weight.bolted:
        screws = {key: size for key, size in block.screws._asdict().items() if key != "sideways"}
        screws["longest_grip"] = block.screws.longest_grip
        entry |= {"angle": block.angle, "r1": block.r1, "chord": block.seat, "screws": screws}
        entry |= {"corner_radius": block.corner_radius} if block.corner_radius else {}
    return {"web": weight.number} | entry


def _outline_entry(weight: Counterweight) -> Entry:
    shape = weight.shape
    radii = {key: size for key, size in shape.radii._asdict().items() if size} if shape.radii else {}
    forged = {"corner_radius": 0.0} | radii
    placed: Entry = {"angle": shape.angle, "r1": shape.r1}
    match shape:
        case CamWeight():
            cam = shape.cam_centre.real, shape.cam_centre.imag, shape.cam.radius
            sizes = {"sector_angle": shape.sector_angle, "cam": cam}
            return {"shape": "cam_cut", **placed, **sizes, **(forged if shape.radii else {})}
        case SectorWeight() if shape.radii:
            return {"shape": "forged_sector", **placed, "sector_angle": shape.sector_angle, **forged}
        case SectorWeight() if weight.neck:
            sizes = {"r2": shape.r2, "sector_angle": shape.sector_angle, "neck": shape.neck}
            return {"shape": "ring_sector", **placed, **sizes}
        case SectorWeight():
            return {"shape": "sector", **placed, "sector_angle": shape.sector_angle}
        case ChordWeight() if shape.radii:
            return {"shape": "forged_segment", **placed, "chord": shape.chord, **forged}
        case ChordWeight() if weight.neck:
            return {"shape": "necked_segment", **placed, "chord": shape.chord, "neck": shape.neck}
        case ChordWeight():
            return {"shape": "segment", **placed, "chord": shape.chord}
        case CircleWeight() if shape.r1 < shape.circle:
            return {"shape": "lobe", **placed, "circle": shape.circle, **radii}
        case CircleWeight():
            radii.pop("corner_radius", None)
            return {"shape": "lobe", "angle": shape.angle, "circle": shape.circle, **radii}
        case BoltedBlock():
            radii.pop("corner_radius", None)
            return {"shape": "seat", "angle": shape.angle, "chord": shape.seat, **radii}
        case CutAways():
            return {"r1": shape.r1, "cut_aways": shape.depths, **radii}
    return {"r1": shape.r1}


def _checked(weight: Counterweight, entry: Entry) -> Entry:
    """CadQuery's fillets do not roll on past a short edge, as cwgen's do. Such an outline is listed edge by edge."""
    wanted = weight.undrilled
    try:
        drawn = _drawn(weight, dict(entry))
        centre, moments = drawn.Center(), wanted.moments
        moved = abs(complex(centre.x, centre.y) - moments.moment / moments.area) / wanted.reach()
        if math.isclose(drawn.Area(), moments.area, rel_tol=_SAME) and moved < _SAME and drawn.isValid():
            return entry
    except Exception as error:
        if not is_kernel_failure(error):
            raise
    return ({"r1": weight.disc} if weight.disc else {}) | {"outline": _traced(wanted)}


def _drawn(weight: Counterweight, entry: Entry) -> cq.Shape:
    """As the script draws it."""
    web = weight.web
    if web and weight.disc:
        lobe = web.profile.hub, web.profile.boss
        if "cut_aways" not in entry:
            return faces.disc(entry["r1"])
        return faces.cut_away(lobe_radii=lobe, throw=web.profile.throw, **entry)
    draw: Callable[..., list[cq.Shape]] = getattr(faces, entry.pop("shape"))
    angle, root_fillet = entry.pop("angle"), entry.pop("root_fillet", 0.0)
    pieces = [faces.turned(piece, angle) for piece in draw(web.profile.hub if web else 0.0, **entry)]
    if web:
        return faces.blended(root_fillet, _arm(web), *pieces)
    return pieces[0].cut(faces.disc(weight.shape.r2)) if weight.shape.r2 else pieces[0]


def _arm(web: Web) -> cq.Shape:
    return faces.hull(web.profile.hub, web.profile.throw, web.profile.boss)


def _traced(outline: Outline) -> list[list[tuple[float, ...]]]:
    (loops,) = outline.islands
    return [[step for edge in loop if edge.length > 2e-6 for step in _steps(edge)] for loop in loops]


def _steps(edge: Edge) -> list[tuple[float, ...]]:
    if abs(edge.sweep) > 1.5 * math.pi:  # three points do not fix an arc that closes on itself
        return [*_steps(edge.part(0, 0.5)), *_steps(edge.part(0.5, 1))]
    points = (edge.at(0.5), edge.end) if edge.length * abs(edge.sweep) > 2e-5 else (edge.end,)
    return [tuple(figure for point in points for figure in (point.real, point.imag))]
