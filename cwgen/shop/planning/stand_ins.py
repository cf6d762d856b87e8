"""Workpieces for readings that come with no model: an engine's crank, typical weights, or plain discs."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from manifold3d import CrossSection

from cwgen import cad
from cwgen.engine.model import Engine
from cwgen.engine.tables.crank import CrankTable
from cwgen.errors import CwgenError, InputError
from cwgen.geometry.clearance.surroundings import Surroundings
from cwgen.geometry.crank.proportions import settle_crank
from cwgen.geometry.crank.row import Crank
from cwgen.measure.frames import frame_at_origin
from cwgen.measure.model import model_of
from cwgen.records import Assumption
from cwgen.shop.cutting.probing import disc, prism
from cwgen.shop.cutting.workpiece import Metal, ProtectedJournal, Workpiece, united
from cwgen.verdict.balancing import balance_engine

_SECTOR = 150.0  # degrees: a typical counterweight


def plain_discs(planes: Sequence[float], radius: float, width: float, density: float) -> Workpiece:
    if planes[1:] and abs(planes[1] - planes[0]) <= width:
        raise InputError(
            f"width = {width:g} mm: the planes are only {abs(planes[1] - planes[0]):g} mm apart, so the two weights "
            "would meet. Give the width of each, or one reading for a narrow rotor."
        )
    discs = (prism(disc(radius, 0j, 720), z - width / 2, z + width / 2) for z in planes)
    return Workpiece(tuple(Metal(solid, density) for solid in discs), guessed=True)


def engines_crank(
    engine: Engine,
    radius: float | None,
    width: float | None,
    density: float | None,
    assumed: list[Assumption],
    warnings: list[str],
) -> Workpiece:
    """The crank that cwgen designs for the engine. Typical weights stand in where it cannot, or their size is given."""
    if radius is None and width is None and density is None:
        try:
            model = model_of(cad.bodies.crank_bodies(balance_engine(engine)))
        except CwgenError:
            warnings.append(
                "cwgen's own design does not balance this engine, so the work is planned on typical weights. "
                "Give the --radius and --width of yours, or a model of the crank."
            )
        else:
            return Workpiece.of(model, frame_at_origin(model))
    return _typical(engine, _bare_crank(engine), radius, width, density, assumed)


def _bare_crank(engine: Engine) -> Crank:
    """With the file's own journals, or else with usual ones."""
    for table in (engine.file.crank, CrankTable()) if engine.cylinders else ():
        drawn = replace(engine, file=engine.file.model_copy(update={"crank": table}))
        try:
            if crank := settle_crank(drawn):
                return crank
        except CwgenError:
            continue
    raise InputError("this engine does not show where its weights stand: give --planes, --radius and --width instead.")


def _typical(
    engine: Engine,
    crank: Crank,
    radius: float | None,
    width: float | None,
    density: float | None,
    assumed: list[Assumption],
) -> Workpiece:
    """A sector opposite the pin on every web."""
    given = engine.file.counterweights
    around, arc = Surroundings.of(engine, crank), given.sector_angle or _SECTOR
    if radius is None:
        radius = given.r1 or round(min(around.largest_radius(web.start, web.end) for web in crank.webs), 1)
        assumed.append(Assumption("radius", radius, "mm"))
    if width is None:
        assumed.append(Assumption("width", width := crank.webs[0].width, "mm"))
    assumed.append(Assumption("weights", f"{arc:g}° opposite each pin"))
    mains = [ProtectedJournal(0j, crank.main_diameter / 2, *span) for span in crank.mains]
    pins = [ProtectedJournal(pin.centre, crank.pin_diameter / 2, pin.start, pin.end) for pin in crank.pins]
    solids = [
        prism(disc(j.radius, j.centre), j.start - crank.web_width / 2, j.end + crank.web_width / 2)
        for j in mains + pins
    ]
    for web in crank.webs:
        corners = np.append(0, radius * np.exp(1j * np.radians(web.pin.angle + 180 + np.linspace(-arc, arc, 361) / 2)))
        arm = CrossSection.batch_hull([disc(crank.main_boss), disc(crank.pin_boss, web.pin.centre)])
        start = web.end - width if web.z < web.pin.start else web.start  # a wider weight overhangs the main
        sector = CrossSection([np.column_stack([corners.real, corners.imag])])
        solids += [prism(arm, web.start, web.end), prism(sector, start, start + width)]
    return Workpiece((Metal(united(solids), density or crank.density),), tuple(mains), tuple(pins), guessed=True)
