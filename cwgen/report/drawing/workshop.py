"""What goes on the drawing, in its order."""

from collections.abc import Iterable
from pathlib import Path

from cwgen.design.design import Design
from cwgen.geometry.views import Views
from cwgen.records import source_of
from cwgen.report.drawing import balancing_note, notes, sizes
from cwgen.report.drawing.crank_views import fillet_details, nose_view, rear_view, side_view
from cwgen.report.drawing.limits import ShopLimits
from cwgen.report.drawing.paper.dxf import write_dxf
from cwgen.report.drawing.paper.ink import Block, stacked
from cwgen.report.drawing.paper.pdf import write_pdf
from cwgen.report.drawing.paper.sheets import TitleBlock, laid_out, pages_of
from cwgen.report.drawing.sections import section_blocks
from cwgen.report.drawing.tolerances import form_and_place
from cwgen.report.drawing.web_views import web_blocks
from cwgen.report.table import Display, Table
from cwgen.verdict.balancing import Balance
from cwgen.version import __version__

_NOTE_WIDTH, _TABLE_WIDTH = 128.0, 72.0
_WEB_ROOMS = (170 + 200j, 200 + 110j, 88 + 88j)


def write_drawing(path: Path, balance: Balance, views: Views, display: Display) -> None:
    """The PDF, and beside it each sheet as a DXF with the sheet's number after its name."""
    pages = drawing_of(balance, views, display)
    write_pdf(path, pages, _title(balance))
    for number, page in enumerate(pages, 1):
        write_dxf(path.with_name(f"{path.stem}-{number}.dxf"), page)


def drawing_of(balance: Balance, views: Views, display: Display) -> list[Block]:
    """All that is on each sheet. The webs are as large as costs no further sheet."""
    design = source_of(balance)
    limits, title = ShopLimits(design.train.engine, design.train.crank, display), _title_block(balance, display)
    blocks = _blocks(balance, views, limits)
    layouts = (laid_out(blocks, webs, title) for webs in web_blocks(design, limits, _WEB_ROOMS))
    return pages_of(min(layouts, key=len), title)


def _blocks(balance: Balance, views: Views, limits: ShopLimits) -> list[Block]:
    """Those that come first have first call on the first sheet."""
    design, display = source_of(balance), limits.display

    def tables(*group: Table, width: float = _TABLE_WIDTH) -> Iterable[Block]:
        return stacked(group, display, width)

    crank, side = design.train.crank, side_view(views.side, design, limits)
    blocks = [side.titled("Side view"), *tables(notes.general(balance, limits), width=_NOTE_WIDTH)]
    if crank and not limits.is_users_crank:
        blocks += [*tables(sizes.journals(crank, limits)), form_and_place(crank, limits)]
    blocks += [*tables(*_balancing(design, display)), nose_view(views.from_nose, design, side, limits)]
    if crank and not limits.is_users_crank:
        if not crank.tail or any(step.bolts or step.keyway or step.dowel for step in crank.tail):
            blocks.append(rear_view(views.from_rear, crank, side))
        blocks += section_blocks(crank, views.sections, limits, side.scale)
        blocks += tables(notes.on_steps("Nose and tail", crank.steps, crank.start, display), width=_NOTE_WIDTH)
        blocks += [*fillet_details(crank, display), *tables(sizes.oil_holes(crank, display), sizes.pin_bores(crank))]
    blocks += tables(sizes.webs(design))
    blocks += tables(sizes.shafts(design), sizes.shaft_weights(design), sizes.shaft_steps(design, limits))
    ends = [notes.on_steps(f"Ends of S{s.number}", s.steps, s.start_mm, display) for s in design.problem.shafts]
    return [*blocks, *tables(*ends, width=_NOTE_WIDTH)]


def _balancing(design: Design, display: Display) -> list[Table]:
    return [
        balancing_note.bobweights(design),
        balancing_note.carried(design),
        balancing_note.planes(design, display),
        balancing_note.drill_stock(design),
    ]


def _title(balance: Balance) -> str:
    return f"{balance.name}: {'crankshaft' if source_of(balance).train.crank else 'counterweights'}"


def _title_block(balance: Balance, display: Display) -> TitleBlock:
    design = source_of(balance)
    crank, spec = design.train.crank, design.train.engine.drawing
    materials = {part.material for part in (crank.segments if crank else design.counterweights)}
    part = {
        "part number": spec.part_number or "–",
        "revision": spec.revision or "–",
        "material": notes.material_of(materials.pop(), display) if len(materials) == 1 else "see each part",
    }
    sheet = {
        "mass, complete": display.quantity(balance.crank.mass_kg, "kg"),
        "scale on A3": "as marked",
        "sizes in": display.unit("mm"),
        "drawn by": f"cwgen {__version__}",
    }
    stamp = "" if balance.acceptance.passed else f"{balance.acceptance.summary}. Not for manufacture."
    return TitleBlock(_title(balance), [part, sheet], stamp)
