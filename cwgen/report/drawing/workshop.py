"""What goes on the drawing, in its order."""

from pathlib import Path

from cwgen.geometry.crank.ends.steps import Step
from cwgen.geometry.views import Views
from cwgen.records import source_of
from cwgen.report.drawing import balancing_note, notes
from cwgen.report.drawing.crank_views import fillet_detail, nose_view, rear_view, side_view
from cwgen.report.drawing.ink import stacked
from cwgen.report.drawing.sheets import Sheet, laid_out, write_pdf
from cwgen.report.drawing.web_views import web_blocks
from cwgen.report.table import Display
from cwgen.verdict.balancing import Balance
from cwgen.version import __version__

_NOTE_WIDTH, _TABLE_WIDTH = 118.0, 80.0
_WEB_ROOMS = (170 + 200j, 200 + 110j, 88 + 88j)


def write_drawing(path: Path, balance: Balance, views: Views, display: Display) -> None:
    write_pdf(path, *drawing_of(balance, views, display))


def drawing_of(balance: Balance, views: Views, display: Display) -> tuple[list[Sheet], str, dict[str, str]]:
    """The sheets, and their title block's title and fields. The webs are as large as costs no further sheet."""
    design = source_of(balance)
    crank, side = design.train.crank, side_view(views.side, design, display)
    pictures = [side.titled("Side view"), nose_view(views.from_nose, design, side)]
    balancing = [table(design) for table in (balancing_note.bobweights, balancing_note.carried)]
    balancing += [balancing_note.planes(design, display), balancing_note.drill_stock(design)]
    groups = [balancing, [notes.webs(design)], [notes.shafts(design), notes.shaft_weights(design)]]
    if crank:
        tail = crank.round_segments[-1]
        if not isinstance(tail, Step) or tail.bolts:
            pictures.append(rear_view(views.from_rear, tail, side))
        if (shoulder := crank.mains[0].rear) and (shoulder.fillet or shoulder.height):
            pictures.append(fillet_detail(shoulder, display))
        groups[1:2] = [notes.journals(crank)], [notes.webs(design)], [notes.oil_holes(crank, display)]
    general = stacked([notes.general(balance, display)], display, _NOTE_WIDTH)
    tables = [block for group in groups for block in stacked(group, display, _TABLE_WIDTH)]
    blocks = [*pictures[:2], *general, *tables[:1], *pictures[2:], *tables[1:]]  # the first sheet has first call
    materials = {part.material for part in (crank.segments if crank else design.counterweights)}
    fields = {
        "material": notes.material_of(materials.pop(), display) if len(materials) == 1 else "see each part",
        "mass, complete": display.quantity(balance.crank.mass_kg, "kg"),
        "scale on A3": "as marked",
        "sizes in": display.unit("mm"),
        "drawn by": f"cwgen {__version__}",
    }
    layouts = (laid_out(blocks, list(web_blocks(design, display, room))) for room in _WEB_ROOMS)
    sheets = min(layouts, key=len)
    return sheets, f"{balance.name}: {'crankshaft' if crank else 'counterweights'}", fields
