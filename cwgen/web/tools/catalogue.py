"""Every tool by its name, and its answer as the page takes it."""

from dataclasses import replace
from typing import Any

from cwgen.errors import CwgenError
from cwgen.report.html import shown_sections
from cwgen.web.fragments import fragments
from cwgen.web.guards import failure
from cwgen.web.tools.bench import BENCH
from cwgen.web.tools.models import MODELS
from cwgen.web.tools.studies import STUDIES
from cwgen.web.tools.tool import Asked, Say

TOOLS = {tool.name: tool for tool in (*STUDIES, *BENCH, *MODELS)}


def answer(name: str, asked: Asked, say: Say) -> dict[str, Any]:
    try:
        outcome = TOOLS[name].answer(asked, say)
    except CwgenError as error:
        return failure(error, asked.display)
    mendable = [finding for finding in outcome.findings if finding.fixes]
    apart = asked.display.warnings(mendable)
    document = replace(outcome.document, warnings=[text for text in outcome.document.warnings if text not in apart])
    html = fragments(asked.display).outcome(document, shown_sections(document), asked.folder.name, outcome.files)
    findings = [asked.display.placed(finding, "warning") for finding in mendable]
    return {"html": html, "scene": document.scene, "draft": outcome.draft, "findings": findings}
