"""The flat parts of a design, which are its webs and loose weights, and what is written down about each."""

from collections.abc import Iterator
from dataclasses import dataclass

from cwgen.design.design import Design
from cwgen.design.figures import ScrewFigures
from cwgen.design.shafts import Shaft, shaft_parts
from cwgen.geometry.crank.measured import MeasuredWeb
from cwgen.geometry.crank.segments import Web
from cwgen.geometry.plane.edges import Edge
from cwgen.geometry.plane.outline import Outline
from cwgen.geometry.weights.bolting import size_of
from cwgen.geometry.weights.counterweight import Counterweight
from cwgen.geometry.weights.grown import GrownWeight
from cwgen.geometry.weights.growth import Growth
from cwgen.geometry.weights.shapes import CLEARANCE_FIT, BoltedBlock, CamWeight
from cwgen.geometry.weights.tightening import LEAST_FRICTION, tightening_torque
from cwgen.records import source_of
from cwgen.report.drawing.limits import USUAL, ShopLimits
from cwgen.report.drawing.notes import filling_of, material_of
from cwgen.report.table import Cell, Column, Display, Table

_ONE_PIECE = "It is one piece with its shaft."


@dataclass(frozen=True)
class Plate:
    """A web, or a weight that is made on its own, in the frame of its throw."""

    number: int
    outline: Outline  # before any holes
    web: Web | None
    weight: Counterweight | None
    loose: bool = False
    shaft: Shaft | None = None  # the balance shaft that carries it

    @property
    def noun(self) -> str:
        return "Shaft weight" if self.shaft else "Weight" if self.loose else "Web"

    @property
    def name(self) -> str:
        return f"S{self.shaft.number}-{self.number}" if self.shaft else f"W{self.number}"

    @property
    def has_weight(self) -> bool:
        """Whether the weight's own metal is part of it."""
        return bool(self.weight and (self.loose or self.weight.is_integral))

    @property
    def growth(self) -> Growth | None:
        """What is new on a web of the user's own crank."""
        return self.weight.growth if isinstance(self.weight, GrownWeight) and not self.loose else None

    @property
    def edges(self) -> list[Edge]:
        """Clockwise from the top; on the user's own web, only the new ones."""
        if self.growth:
            return list(self.growth.seen)
        tops = [max(range(len(loop)), key=lambda n: round(loop[n].at(0.5).real, 6)) for loop in self.outline.loops]
        return [edge for loop, top in zip(self.outline.loops, tops, strict=True) for edge in loop[top:] + loop[:top]]


def plates_of(design: Design) -> Iterator[Plate]:
    crank, weights = design.train.crank, {weight.number: weight for weight in design.counterweights}
    for web in crank.webs if crank else ():
        weight = weights.get(web.number)
        is_changed = bool(weight and weight.is_held)
        if is_changed or not isinstance(web, MeasuredWeb):
            yield Plate(web.number, weight.undrilled if weight and is_changed else web.profile.outline, web, weight)
    for weight in weights.values():
        if not (weight.is_integral or weight.point_mass):
            yield Plate(weight.number, weight.added, weight.web, weight, loose=True)
    for shaft in design.problem.shafts:
        for weight in source_of(shaft):
            hub = Outline() if _is_apart(weight, shaft) else Outline.disc(weight.shape.r2)
            yield Plate(weight.number, hub | weight.profile, None, weight, loose=True, shaft=shaft)


def _is_apart(weight: Counterweight, shaft: Shaft) -> bool:
    """Whether it is a body of its own, on a hub that is part of the shaft."""
    return any(part.name.endswith(f"weight {weight.number}") for part in shaft_parts(shaft))


def edge_table(plate: Plate, limits: ShopLimits) -> Table:
    rows: list[list[Cell]] = []
    if plate.growth:
        rows.append(["from", plate.edges[0].start.imag, plate.edges[0].start.real, None, None, None])
    for number, edge in enumerate(plate.edges, 1):
        arc = [edge.radius, edge.centre.imag, edge.centre.real] if edge.sweep else [None] * 3
        ends = [None] * 2 if abs(edge.end - edge.start) < 1e-6 else [edge.end.imag, edge.end.real]
        rows.append([number, *ends, *arc])
    columns: list[Column] = ["edge", *((label, "mm") for label in ("to X", "Y", "R", "about X", "Y"))]
    return Table("", columns, rows, "\n".join(_notes(plate, limits)))


def hole_table(plate: Plate, display: Display) -> Table:
    weight = plate.weight if plate.has_weight else None
    holes = list(zip(weight.shape.holes, weight.fillings, strict=True)) if weight else []
    rows, filled = [], dict[str, list[str]]()
    for number, (hole, density) in enumerate(holes, 1):
        rows.append((f"H{number}", hole.diameter, hole.centre.imag, hole.centre.real))
        if density:
            filled.setdefault(f"a flush {hole.filled} of {filling_of(density, display)}", []).append(f"H{number}")
    notes = [f"In {'each' if len(own) == len(holes) else ', '.join(own)}: {what}." for what, own in filled.items()]
    return Table("", ("hole", ("Ø", "mm"), ("X", "mm"), ("Y", "mm")), rows, "\n".join(["Right through.", *notes]))


def _notes(plate: Plate, limits: ShopLimits) -> Iterator[str]:
    web, weight, display = plate.web, plate.weight, limits.display

    def size(length: float) -> str:
        return display.number(length, "mm")

    if web and plate.growth:
        yield f"The hatched metal is new. The web is {size(web.width)} thick."
    elif web and not plate.loose:
        yield f"{size(web.width)} {limits.plus_minus('width', web.width)} thick."
        pin = limits.crank.pin_of(web) if limits.crank else None
        if pin and pin.bore and not (pin.slanted_bore or pin.interference):
            yield f"Its pin's bore is Ø{size(pin.bore)}, at Y={size(pin.bore_throw)}."
        for taper in web.tapers:
            arm_only = weight and plate.has_weight and not weight.tapers
            yield (
                f"On the main journal's side, {'the arm alone' if arm_only else 'it'} tapers from Y={size(taper.foot)}"
                f", and is {size(taper.depth)} thinner at Y={size(taper.top)}."
            )
    if weight and plate.has_weight:
        yield from _weight_notes(plate, weight, limits)
    if weight and weight.bolted:
        yield from _screw_notes(weight, weight.bolted, plate.loose, display)
    elif weight and web and plate.loose:
        yield "Nothing is drawn that holds it to its web."
    elif weight and (shaft := plate.shaft):
        apart = f"Nothing is drawn that holds it to the shaft, which is Ø{size(2 * weight.shape.r2)} here, and of"
        yield f"{apart} {filling_of(shaft.density_kg_m3, display)}." if _is_apart(weight, shaft) else _ONE_PIECE


def _weight_notes(plate: Plate, weight: Counterweight, limits: ShopLimits) -> Iterator[str]:
    shape, display = weight.shape, limits.display
    thick = f"{display.number(shape.width, 'mm')} {limits.plus_minus('width', shape.width)} thick"
    if plate.loose:
        yield f"{thick}, centred on its web." if plate.web and not weight.is_flush else f"{thick}."
        yield f"Of {material_of(weight.material, display)}."
    elif plate.web and not weight.is_flush:
        yield f"Beyond the thin line it is {thick}, about the same middle."
    if shape.span and not weight.disc:
        span, middle = (display.quantity(angle, "°") for angle in (shape.span, shape.angle % 360))
        rounded = ", before its corners are rounded" if shape.corner_radius else ""
        yield f"The weight is centred {middle} from Y and spans {span}{rounded}."
    if isinstance(shape, CamWeight):
        radius, offset = (display.number(size, "mm") for size in (shape.cam.radius, shape.cam.offset))
        yield f"Cam cut: turn it again to R{radius}, about Y={offset}."
    yield f"Its rim is within {limits.plus_minus('r1', shape.r1)} of its radius."


def _screw_notes(weight: Counterweight, block: BoltedBlock, in_weight: bool, display: Display) -> Iterator[str]:
    screws = block.screws
    figures, seat = ScrewFigures.of(screws, weight.preload), block.seat
    bores = (CLEARANCE_FIT * diameter for diameter in (screws.diameter, screws.head_diameter))
    sizes = (screws.apart / 2, screws.tapped_depth, block.head_seat - seat, *bores)
    aside, deep, left, bore, counterbore = (display.number(size, "mm") for size in sizes)
    yield f"Two holes square to the seat, {aside} either side of the axis, at half the thickness."
    if in_weight:
        yield f"Ø{bore}, counterbored Ø{counterbore} to {left} from the seat."
        yield f"Screws {figures.designation}."
        torque = display.quantity(tightening_torque(size_of(screws), weight.preload), "N·m")
        yield f"Tighten each to {torque}, oiled (friction {LEAST_FRICTION:g}{USUAL})."
        yield f"Preload at most {display.quantity(figures.preload_N, 'N')}."
    else:
        yield f"Tapped M{screws.diameter:g}, {deep} deep."
