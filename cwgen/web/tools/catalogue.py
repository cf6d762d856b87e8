"""Every tool by its name, and its answer as the page takes it."""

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
    document = outcome.document
    html = fragments(asked.display).outcome(document, shown_sections(document), asked.folder.name, outcome.files)
    return {"html": html, "scene": document.scene, "draft": outcome.draft, "warnings": list(document.warnings)}
