"""Files that are dropped on the page: which kind each is, and what to export instead of one that cannot be read."""

import asyncio
import json
import mmap
import re
import shutil
from contextlib import suppress
from pathlib import Path
from typing import Any

from aiohttp import web

from cwgen.engine.limits import MAX_ENGINE_FILE_BYTES, MAX_MODEL_BYTES, MAX_TRACE_BYTES
from cwgen.engine.reading.text import read_text
from cwgen.errors import InputError
from cwgen.findings import Finding
from cwgen.measure.files.formats import ENDINGS, STEP
from cwgen.web.workspace import Workspace, line_end_of

# The entities by which a STEP assembly names the files of its parts, which the kernel would then open.
_STEP_REFERENCE = re.compile(rb"(?i)(?:DOCUMENT_FILE|EXTERNAL_IDENTIFICATION_ASSIGNMENT|WITH_ASSOCIATED_DOCUMENTS)")
_ENGINE_LINE = re.compile(r"(?mi)^[ \t]*\[\[?[ \t]*(engine|layout|cylinder|parts|crank|mass|torsion)\b")
_ROW_OF_FIGURES = re.compile(r"""(?m)^[ \t"]*[-+]?[\d.,]++(?:[eE][-+]?\d+)?[ \t;,"]*+[-+.\d]?""")
_LEAST_ROWS = 8  # of figures, in a trace
_EXPORT_AS_STEP = "Export it from that program as STEP (.step), and drop that"
_FOREIGN = {  # ending: what it is, and what to do
    ending: advice
    for endings, advice in {
        ".xlsx .xls .xlsm .ods .numbers": ("a spreadsheet", "For a pressure trace, save it as CSV, and drop that"),
        ".sldprt .sldasm": ("a SolidWorks file", _EXPORT_AS_STEP),
        ".ipt .iam": ("an Inventor file", _EXPORT_AS_STEP),
        ".f3d .f3z": ("a Fusion file", _EXPORT_AS_STEP),
        ".fcstd": ("a FreeCAD file", _EXPORT_AS_STEP),
        ".catpart .catproduct": ("a CATIA file", _EXPORT_AS_STEP),
        ".prt .asm .par .3dm .skp .x_t .x_b .sat .jt .blend": ("a CAD program's own file", _EXPORT_AS_STEP),
        ".dwg .dxf .slddrw .idw .pdf": ("a drawing", "Drop the solid as STEP, or start from your own figures"),
        ".zip .7z .rar .gz": ("an archive", "Unpack it, and drop the files that are in it"),
    }.items()
    for ending in endings.split()
}


async def take(request: web.Request, workspace: Workspace) -> dict[str, Any]:
    """An engine file comes back as its text. A model or a trace is kept, and comes back as its id."""
    name = request.query.get("name", "")
    _refuse_foreign(name)
    path = workspace.arrival(name)
    try:
        await _receive(request, path, _most_bytes(path.suffix))
        return await asyncio.to_thread(_sorted, path, name, workspace)
    finally:
        shutil.rmtree(path.parent, ignore_errors=True)


def _sorted(path: Path, name: str, workspace: Workspace) -> dict[str, Any]:
    if path.suffix in ENDINGS:
        _refuse_references(path)
        return {"kind": "model", "id": workspace.keep(path)}
    try:
        text = read_text(path, MAX_TRACE_BYTES)[0]
    except InputError:
        raise _unknown_kind(name) from None
    if path.suffix == ".toml" or (_ENGINE_LINE.search(text) and len(text) <= MAX_ENGINE_FILE_BYTES):
        return {"kind": "engine", "draft": {"filename": name, "text": text, "line_end": line_end_of(path)}}
    if path.suffix == ".csv" or len(_ROW_OF_FIGURES.findall(text)) >= _LEAST_ROWS:
        return {"kind": "trace", "id": workspace.keep(path)}
    raise _unknown_kind(name)


def _most_bytes(ending: str) -> int:
    if ending in ENDINGS:
        return MAX_MODEL_BYTES
    return MAX_ENGINE_FILE_BYTES if ending == ".toml" else MAX_TRACE_BYTES


def _refuse_foreign(name: str) -> None:
    if advice := _FOREIGN.get(name[name.rfind(".") :].lower()):
        problem = "{name} is {what}, which the designer cannot read"
        raise InputError(Finding("foreign-file", problem, advice[1], name=name, what=advice[0]))


def _unknown_kind(name: str) -> InputError:
    problem = "{name} is not a file that the designer opens"
    remedy = "Drop an engine file (.toml), a pressure trace (.csv), or a model ({endings})"
    return InputError(Finding("unknown-file-kind", problem, remedy, name=name, endings=", ".join(ENDINGS)))


async def _receive(request: web.Request, target: Path, max_bytes: int) -> None:
    """Write the request's body to a file, but no more of it than the limit."""
    limit = f"{max_bytes >> 20} MiB" if max_bytes >> 20 else f"{max_bytes >> 10} KiB"
    too_large = InputError(
        Finding(
            "file-too-large",
            "{target} is larger than the limit of {limit}",
            "Is it the right file?",
            target=target.name,
            limit=limit,
        )
    )
    if (request.content_length or 0) > max_bytes:
        raise too_large
    with target.open("wb") as file:
        async for chunk in request.content.iter_chunked(1 << 20):
            if file.tell() + len(chunk) > max_bytes:
                raise too_large
            file.write(chunk)
        if not file.tell():
            raise InputError(Finding("empty-file", "{target} is empty", target=target.name))


def _refuse_references(model: Path) -> None:
    """A model may name other files, and the designer reads none that a request names."""
    with model.open("rb") as file, mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ) as data:
        refers = model.suffix in STEP and bool(_STEP_REFERENCE.search(data))
        if model.suffix == ".glb":
            with suppress(ValueError, LookupError, TypeError, AttributeError):  # the reader words what is damaged
                buffers = json.loads(data[20 : 20 + int.from_bytes(data[12:16], "little")])["buffers"]
                refers = any(not buffer.get("uri", "data:").startswith("data:") for buffer in buffers)
    if refers:
        raise InputError(
            Finding(
                "model-refers-to-files",
                "{model} refers to other files",
                "Export it as one file",
                model=model.name,
            )
        )
