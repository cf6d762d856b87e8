"""One change, answered: the edited text, and its design or its faults."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from typing import TYPE_CHECKING, Any

import cwgen
from cwgen.engine.checks.ranges import FORGOTTEN_UNIT
from cwgen.engine.reader import Description, EngineSource
from cwgen.errors import CwgenError, InputError
from cwgen.findings import Finding
from cwgen.records import source_of
from cwgen.report.documents.overview import balance_overview
from cwgen.report.scene.designed import design_scene, shaking_loops, web_captions
from cwgen.report.table import Display
from cwgen.web.editing import guesses, keys
from cwgen.web.editing.edits import apply_edits
from cwgen.web.editing.suggestions import suggested
from cwgen.web.fragments import fragments
from cwgen.web.messages import DesignRequest, Edit
from cwgen.web.wording import PageDisplay, label_of
from cwgen.web.workspace import Workspace

if TYPE_CHECKING:
    from cwgen.design.design import Design
    from cwgen.verdict.balancing import Balance

Answer = dict[str, Any]


def preview(request: DesignRequest, workspace: Workspace, send: Callable[[Answer], None]) -> Answer:
    """`values` is None if the text is no TOML: then no edit was made. `design` is None if the findings have a fault.

    The drawings go to `send` before the design is judged, so that the page draws them meanwhile.
    """

    def described(text: str) -> Description:
        return workspace.describe(request.draft.model_copy(update={"text": text}))

    def is_sound_text(text: str) -> bool:
        with suppress(InputError):
            return is_sound(described(text))
        return False

    display = PageDisplay(request.units)
    answer: Answer = {"text": request.draft.text, "values": None, "readable": False, "design": None}
    try:
        edited = apply_edits(request.draft.text, request.edits, is_sound_text)
        answer |= {
            "text": edited.text,
            "values": keys.values_of(edited.text),
            "suggested": suggested(edited.text),
            "gave_way": _gave_way(edited.changed),
            "refused": display.warnings(edited.refused),
        }
        answer["guessed"] = guesses.guessed_fields(edited.text)
        engine = cwgen.load_engine(described(edited.text))
        answer["readable"] = True
        sized = cwgen.size_crankshaft(engine)
        send(_drawings(source_of(sized), display))
        balance = cwgen.judge_crankshaft(sized)
    except CwgenError as error:
        return answer | {"findings": _refusal(error, request.edits, display)}
    findings = [display.placed(finding, "warning") for finding in balance.findings]
    return answer | {"design": _figures(balance, display, request.pinned), "findings": findings}


def is_sound(engine: EngineSource) -> bool:
    """Whether it can be balanced, with nothing that collides."""
    try:
        return cwgen.balance_engine(engine).acceptance.clears.passed is not False
    except CwgenError:
        return False


def _gave_way(changed: Mapping[str, str]) -> list[Answer]:
    """Each key or table that an edit took with it. A key can be put back."""
    told: list[Answer] = []
    for name, before in changed.items():
        label = label_of(name)
        if "." not in name:
            told.append({"words": f"{label} ({'added' if name == 'heavy_metal' else 'dropped'})"})
        else:
            edit = {"action": "set", "place": keys.place_named(name), "value": before}
            told.append({"words": f"{label} (was {before})", "edit": edit})
    return told


def _refusal(error: CwgenError, edits: Sequence[Edit], display: PageDisplay) -> list[Answer]:
    """A doubt about the figure just typed, such as grams taken for kg, is the cause, and the fault only its symptom."""
    faults: Sequence[Finding] = error.findings
    doubts: Sequence[Finding] = error.doubts
    severity = "fault" if isinstance(error, InputError) else "impossible"
    typed = keys.key_name(edits[-1].place) if edits else None
    if causes := [doubt for doubt in doubts if doubt.code == FORGOTTEN_UNIT and typed in doubt.keys]:
        faults, doubts, severity = causes[:1], (), "fault"
    return [*(display.placed(f, severity) for f in faults), *(display.placed(doubt, "warning") for doubt in doubts)]


def _drawings(design: "Design", display: Display) -> dict[str, Any]:
    return {
        "scene": design_scene(design),
        "webs": web_captions(design, display),
        "loops": shaking_loops(design, display),
    }


def _figures(balance: "Balance", display: PageDisplay, pinned: dict[str, float]) -> dict[str, Any]:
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
