"""One change, answered: the edited text, and its design or its faults."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from tomlkit.exceptions import TOMLKitError

import cwgen
from cwgen.engine.checks.plausibility import FORGOTTEN_UNIT
from cwgen.engine.reading.syntax import parse_toml
from cwgen.errors import CwgenError, InputError
from cwgen.findings import Finding
from cwgen.records import source_of
from cwgen.report.documents.overview import balance_overview
from cwgen.report.markup import templates
from cwgen.report.scene.designed import design_scene, shaking_loops, web_captions
from cwgen.report.table import Display
from cwgen.web import editing
from cwgen.web.form import place_of
from cwgen.web.messages import DesignRequest, Edit
from cwgen.web.suggestions import set_and_suggest, suggested
from cwgen.web.workspace import Workspace

if TYPE_CHECKING:
    from cwgen.design.design import Design
    from cwgen.verdict.balancing import Balance

PAGE = Path(__file__).resolve().parent / "page"


def preview(request: DesignRequest, workspace: Workspace, send: Callable[[dict[str, Any]], None]) -> dict[str, Any]:
    """`values` is None if the text is no TOML, and `design` is None if there are `faults`.

    The drawings go to `send` before the design is judged, so that the page draws them meanwhile.
    """
    display = Display(request.units)
    answer: dict[str, Any] = {"text": request.draft.text, "values": None, "design": None, "faults": [], "warnings": ()}
    try:
        answer["text"] = _edited(request.draft.text, request.edits)
        answer["values"] = editing.typed_values(parse_toml(answer["text"]))
        answer["suggested"] = suggested(answer["text"])
        engine = workspace.describe(request.draft.model_copy(update={"text": answer["text"]}))
        sized = cwgen.size_crankshaft(engine)
        send(_drawings(source_of(sized), display))
        balance = cwgen.judge_crankshaft(sized)
    except CwgenError as error:
        return answer | _refusal(error, request.edits, display)
    return answer | {"design": _figures(balance, display, request.pinned)}


def fragments(display: Display) -> Any:
    """The macros of page/results.html."""
    return templates(PAGE).get_template("results.html").make_module({"display": display})


def _refusal(error: CwgenError, edits: Sequence[Edit], display: Display) -> dict[str, Any]:
    """A doubt about the figure just typed, such as grams taken for kg, is the cause, and the fault only its symptom."""
    faults, doubts, impossible = error.findings, error.doubts, not isinstance(error, InputError)
    typed = editing.key_name(edits[-1].place) if edits else None
    if causes := tuple(doubt for doubt in doubts if doubt.code == FORGOTTEN_UNIT and typed in doubt.keys):
        faults, doubts, impossible = causes[:1], faults, False
    return {
        "faults": [
            {"key": place_of(fault), "code": fault.code, "message": display.words(fault), "impossible": impossible}
            for fault in faults
        ],
        "warnings": display.warnings(doubts),
    }


def _edited(text: str, edits: Sequence[Edit]) -> str:
    try:
        for edit in edits:
            if edit.action == "set":
                text = set_and_suggest(text, edit.place, edit.value)
            elif edit.action == "add":
                text = editing.add_table(text, str(edit.place[0]))
            else:
                text = editing.remove_table(text, edit.place)
    except (TOMLKitError, ValueError) as error:
        raise InputError(
            Finding(
                "form-cannot-edit",
                "the form cannot make this change ({error})",
                "Make it in the TOML",
                error=str(error),
            )
        ) from None
    return text


def _drawings(design: "Design", display: Display) -> dict[str, Any]:
    return {
        "scene": design_scene(design),
        "webs": web_captions(design, display),
        "loops": shaking_loops(design, display),
    }


def _figures(balance: "Balance", display: Display, pinned: dict[str, float]) -> dict[str, Any]:
    overview, markup = balance_overview(balance, display), fragments(display)
    return {
        "facts": {fact.label: fact.value for fact in overview.facts},
        "assumed": _stand_ins(balance),
        "answer": markup.answer(overview, pinned),
        "detail": markup.tables([overview.shaking, *overview.tables]),
    }


def _stand_ins(balance: "Balance") -> dict[str, str]:
    """What the design has for the keys that are left out, whether it was assumed or solved."""
    found = {assumption.key: assumption.value for assumption in balance.assumed}
    found |= {"counterweights.balance_factor": balance.balance_factor, "counterweights.strategy": balance.strategy}
    if radii := [weight.r1_mm for weight in balance.counterweights if weight.shape]:
        found["counterweights.r1"] = max(radii)
    return {key: value if isinstance(value, str) else f"{float(f'{value:.4g}'):g}" for key, value in found.items()}
