"""Files that are dropped on the page."""

import json
import mmap
import re
from contextlib import suppress
from pathlib import Path

from aiohttp import web

from cwgen.errors import InputError
from cwgen.findings import Finding
from cwgen.measure.files.formats import STEP

# The entities by which a STEP assembly names the files of its parts, which the kernel would then open.
_STEP_REFERENCE = re.compile(rb"(?i)(?:DOCUMENT_FILE|EXTERNAL_IDENTIFICATION_ASSIGNMENT|WITH_ASSOCIATED_DOCUMENTS)")


async def receive(request: web.Request, target: Path, max_bytes: int) -> Path:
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
    return target


def refuse_references(model: Path) -> None:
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
                "Export it as one file, or give it to `cwgen check`",
                model=model.name,
            )
        )
