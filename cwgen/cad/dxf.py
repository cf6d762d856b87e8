"""A dimensioned DXF of each web's outline with its counterweight, seen from the flywheel at crank angle 0."""

import cmath
import math
from collections.abc import Iterator, Sequence
from pathlib import Path

import ezdxf
from ezdxf.document import Drawing
from ezdxf.layouts.layout import Modelspace
from ezdxf.lldxf.const import BYLAYER

from cwgen.design.design import Design
from cwgen.design.figures import CounterweightFigures
from cwgen.dynamics.unbalance import angle_of, polar
from cwgen.geometry.crank.measured import MeasuredCrank
from cwgen.geometry.crank.row import Crank
from cwgen.geometry.crank.segments import Web
from cwgen.geometry.plane.outline import Outline
from cwgen.geometry.weights.counterweight import Counterweight
from cwgen.geometry.weights.grown import GrownWeight
from cwgen.geometry.weights.shapes import CamWeight

_LAYERS = {"PROFILE": 7, "JOURNALS": 8, "HOLES": 1, "DIMENSIONS": 30}


def write_profiles(folder: Path, design: Design) -> None:
    """`web-N.dxf` for each web; without a crank, for each weight."""
    crank, weights = design.train.crank, {weight.number: weight for weight in design.counterweights}
    for number in [web.number for web in crank.webs] if crank else weights:
        weight, web = weights.get(number), crank.webs[number - 1] if crank else None
        document = _document()
        outlines = [outline.turned(math.radians(web.angle if web else 0)) for outline in _outlines(weight, web)]
        sheet, notes = _Sheet(document.modelspace(), max(outline.reach() for outline in outlines)), list[str]()
        for outline in outlines:
            sheet.profile(outline)
        notes += _dimension_web(sheet, crank, web) if crank and web else []
        notes += _dimension_weight(sheet, weight) if weight else []
        sheet.notes([*notes, "mm, seen from the flywheel; X is the engine's vertical"])
        document.saveas(folder / f"web-{number}.dxf")


def write_added_outlines(folder: Path, weights: Sequence[GrownWeight], crank: MeasuredCrank) -> None:
    """`counterweight-N.dxf` for each weight on the user's own crank: the new metal, with the web's edge beside it."""
    for weight in weights:
        assert weight.growth
        document, web, turn = _document(), weight.web, math.radians(weight.pin_angle)
        sheet, prism = _Sheet(document.modelspace(), weight.undrilled.reach()), weight.prism(weight.added)
        sheet.profile(weight.growth.added.turned(turn))
        if weight.bolted:
            sheet.profile(weight.added.turned(turn))
        sheet.profile(web.profile.arm.turned(turn), "JOURNALS")
        for journal in crank.journals_of(web):
            sheet.profile(Outline.disc(journal.diameter / 2, journal.centre), "JOURNALS")
        origin, x, z = (
            ", ".join(f"{value:.6g}" for value in vector.round(6) + 0.0)
            for vector in (crank.origin + prism.start * crank.axes[2], crank.axes[0], crank.axes[2])
        )
        place = f"In the model: origin ({origin}), X along ({x}); extrude {prism.end - prism.start:.3f} along ({z})"
        sheet.notes([f"Added to web {web.number}, in mm", *_dimension_weight(sheet, weight), place])
        document.saveas(folder / f"counterweight-{weight.number}.dxf")


def _document() -> Drawing:
    document = ezdxf.new(setup=["linetypes", "styles", "dimstyles"], units=ezdxf.units.MM)  # type: ignore[attr-defined]
    for name, colour in _LAYERS.items():
        document.layers.add(name, color=colour)
    return document


def _outlines(weight: Counterweight | None, web: Web | None) -> Iterator[Outline]:
    """Without their holes, which have a layer of their own."""
    if weight:
        yield weight.undrilled
        if weight.bolted:
            yield weight.added
    elif web:
        yield web.profile.outline


def _dimension_web(sheet: "_Sheet", crank: Crank, web: Web) -> list[str]:
    across, pin = web.angle + 80, crank.pin_of(web)
    for journal in crank.journals_of(web):
        sheet.circle(journal.centre, journal.diameter, "JOURNALS", across)
    if web.profile.disc:
        sheet.radius(0j, web.profile.disc, web.angle + 200)
    else:
        sheet.radius(pin.centre, web.profile.boss, web.angle + 30)
    sheet.distance(0j, pin.centre, 1.3 * max(web.profile.hub, web.profile.boss))
    if pin.bore:
        sheet.circle(polar(pin.bore_throw, web.angle), pin.bore, "HOLES", across + 45)
    return [f"Web {web.number}: {web.width:.2f} wide, pin at {web.angle:.2f}%%d from +X"]


def _dimension_weight(sheet: "_Sheet", weight: Counterweight) -> Iterator[str]:
    """Yields the lines of its note."""
    figures, turn = CounterweightFigures.of(weight), polar(1, weight.pin_angle)
    centre, half = figures.centre_line_deg, figures.sector_angle_deg / 2
    for hole in weight.shape.holes:
        sheet.circle(hole.centre * turn, hole.diameter, "HOLES", angle_of(hole.centre * turn))
        yield f"Hole %%c{hole.diameter:.2f} at R{hole.radius:.2f}, {angle_of(hole.centre * turn):.2f}%%d from +X"
    if not weight.disc:
        if figures.circle_diameter_mm:
            sheet.radius(polar(figures.circle_diameter_mm / 2, centre), figures.circle_diameter_mm / 2, centre + 150)
        else:
            sheet.angle(1.25 * figures.r1_mm, centre - half, centre + half)
        if isinstance(weight.shape, CamWeight):
            yield _dimension_cam(sheet, weight, weight.shape)
        elif figures.r1_mm < (figures.circle_diameter_mm or math.inf):
            sheet.radius(0j, figures.r1_mm, centre + half / 3)
        if figures.r2_mm:
            sheet.radius(0j, figures.r2_mm, centre - half / 2)
        if figures.neck_angle_deg:
            sheet.angle(0.8 * figures.r1_mm, centre - figures.neck_angle_deg / 2, centre + figures.neck_angle_deg / 2)
        if figures.chord_distance_mm:
            sheet.distance(0j, polar(figures.chord_distance_mm, centre), 1.1 * figures.r1_mm)
        yield f"Weight: {figures.width_mm:.2f} wide, centre line at {centre:.2f}%%d from +X"
    if weight.shape.radii:
        blends = {
            f"{e.radius:.2f}": e
            for e in (weight.growth.seen if isinstance(weight, GrownWeight) and weight.growth else weight.profile.edges)
            if e.sweep and e.centre and e.radius < weight.shape.r1 / 2
        }
        for edge in blends.values():
            if weight.web and abs(edge.centre - weight.web.profile.throw) > 1e-6 and abs(edge.sweep) < math.tau:
                sheet.radius(edge.centre * turn, edge.radius, angle_of((edge.at(0.5) - edge.centre) * turn))
    if figures.screws:
        yield f"2 screws {figures.screws.designation}, {figures.screws.spacing_mm:g} apart".replace("×", "x")
    yield f"{figures.mass_kg:.4f} kg, {figures.unbalance_kg_mm:.3f} kg mm"


def _dimension_cam(sheet: "_Sheet", weight: Counterweight, shape: CamWeight) -> str:
    turn = polar(1, weight.pin_angle)
    for centre, radius in ((0.0, shape.r1), shape.cam):
        arcs = [e for e in weight.undrilled.edges if e.sweep and abs(e.centre - centre) + abs(e.radius - radius) < 1e-6]
        for arc in arcs[:1]:
            sheet.radius(centre * turn, radius, angle_of((arc.at(0.6) - centre) * turn))
    return f"Cam cut: R{shape.cam.radius:.2f}, about a centre {shape.cam.offset:.2f} from the axis toward the pin"


class _Sheet:
    """Dimensions at true scale, lettered in proportion to the part."""

    def __init__(self, space: Modelspace, size: float) -> None:
        self._space, self._size, self._letter = space, size, size / 28
        self._layer = {"layer": "DIMENSIONS"}
        self._style = {"dimtxt": self._letter, "dimasz": self._letter, "dimgap": self._letter / 3}
        self._style |= {"dimlfac": 1, "dimdec": 2, "dimadec": 2, "dimdsep": ord(".")}
        self._style |= dict.fromkeys(("dimclrd", "dimclre", "dimclrt"), BYLAYER)

    def profile(self, outline: Outline, layer: str = "PROFILE") -> None:
        for edge in (edge for loop in outline.loops for edge in loop):
            if not edge.sweep:
                self._space.add_line(_xy(edge.start), _xy(edge.end), dxfattribs={"layer": layer})
            elif edge.start == edge.end:
                self._space.add_circle(_xy(edge.centre), edge.radius, dxfattribs={"layer": layer})
            else:
                first, last = (angle_of(point - edge.centre) for point in (edge.start, edge.end))
                self._space.add_arc(_xy(edge.centre), edge.radius, first, last, edge.sweep > 0, {"layer": layer})

    def circle(self, centre: complex, diameter: float, layer: str, angle: float) -> None:
        self._space.add_circle(_xy(centre), diameter / 2, dxfattribs={"layer": layer})
        self._space.add_diameter_dim(
            _xy(centre), radius=diameter / 2, angle=angle, override=self._style, dxfattribs=self._layer
        ).render()

    def radius(self, centre: complex, radius: float, angle: float) -> None:
        self._space.add_radius_dim(
            _xy(centre), radius=radius, angle=angle, override=self._style, dxfattribs=self._layer
        ).render()

    def distance(self, start: complex, end: complex, aside: float) -> None:
        base = start + 1j * aside * cmath.rect(1, cmath.phase(end - start))
        self._space.add_linear_dim(
            _xy(base),
            _xy(start),
            _xy(end),
            angle=(math.degrees(cmath.phase(end - start)) + 90) % 180 - 90,
            dimstyle="EZ_RADIUS",
            override=self._style,
            dxfattribs=self._layer,
        ).render()

    def angle(self, radius: float, start: float, end: float) -> None:
        self._space.add_angular_dim_cra(
            (0, 0), radius / 1.25, start, end, radius / 5, override=self._style, dxfattribs=self._layer
        ).render()

    def notes(self, lines: list[str]) -> None:
        for row, line in enumerate(lines):
            text = self._space.add_text(line, height=self._letter, dxfattribs=self._layer)
            text.set_placement((-self._size, -1.5 * self._size - 1.8 * self._letter * row))


def _xy(point: complex) -> tuple[float, float]:
    return point.real, point.imag
