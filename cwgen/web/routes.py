"""What the designer's server answers."""

import asyncio
import io
import secrets
import zipfile
from collections.abc import AsyncIterator, Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import asdict, replace
from functools import cache, partial
from pathlib import Path
from typing import Any, TypeVar

from aiohttp import web

import cwgen
from cwgen.engine.limits import MAX_ENGINE_FILE_BYTES
from cwgen.engine.reading.templates import find_template
from cwgen.report.html import plotly_path
from cwgen.report.markup import MODULES, PLOTS, SHARED, templates
from cwgen.web import guards, uploads
from cwgen.web.editing.cranks import USUAL_CRANKS
from cwgen.web.form import fieldsets
from cwgen.web.fragments import PAGE
from cwgen.web.jobs import run_job
from cwgen.web.messages import BuildRequest, DesignRequest, Draft, ToolRequest
from cwgen.web.preview import preview
from cwgen.web.streaming import stream
from cwgen.web.tools.catalogue import TOOLS
from cwgen.web.tools.tool import Asked
from cwgen.web.wording import PageDisplay
from cwgen.web.worker import BuildJob, Job, ToolJob
from cwgen.web.workspace import Workspace

Result = TypeVar("Result")
_STARTER = Path(__file__).resolve().parent / "starter.toml"
_POLICY = (  # the plots set styles of their own, and are saved by way of an image
    "default-src 'self'; script-src 'self' 'nonce-{}'; style-src 'self' 'unsafe-inline'; img-src 'self' data: blob:; "
    "base-uri 'none'; form-action 'none'"
)


class Designer:
    def __init__(self, workspace: Workspace, first_draft: Draft | None) -> None:
        self._workspace, self._first_draft, self._started = workspace, first_draft, secrets.token_hex(8)
        self._solver = ThreadPoolExecutor(1)  # one, since lazily loaded libraries are not safe among several
        self._job_slots = asyncio.Semaphore(2)

    def application(self) -> web.Application:
        middlewares = [guards.own_page_only, guards.failures_in_words]
        application = web.Application(middlewares=middlewares, client_max_size=4 * MAX_ENGINE_FILE_BYTES)
        application.on_response_prepare.append(guards.add_headers)
        application.cleanup_ctx.append(self._lifetime)
        application.add_routes(
            [
                web.get("/", self._page),
                web.static("/page", PAGE),
                web.static("/shared", SHARED),
                web.get("/plotly.js", self._plotly),
                web.get("/api/template", self._template),
                web.post("/api/design", self._design),
                web.post("/api/file", self._take_file),
                web.post("/api/build", self._build),
                web.post("/api/tool/{name}", self._tool),
                web.get("/files/{folder}.zip", self._archive),
                web.get("/files/{folder}/{name}", self._file),
            ]
        )
        return application

    async def _lifetime(self, _: web.Application) -> AsyncIterator[None]:
        """The solvers and the units load while the user is still choosing, not at the first change."""
        self._solver.submit(_gallery)
        self._solver.submit(lambda: cwgen.balance_engine(cwgen.load_engine("v8-90", {"engine.bore": "9.6 cm"})))
        yield
        self._solver.shutdown(wait=False, cancel_futures=True)

    async def _solved(self, work: Callable[[], Result]) -> Result:
        return await asyncio.wrap_future(self._solver.submit(work))

    async def _page(self, _: web.Request) -> web.Response:
        nonce = secrets.token_urlsafe()
        setup = {
            "fieldsets": [asdict(fieldset) for fieldset in fieldsets()],
            "draft": self._first_draft and self._first_draft.model_dump(),
            "started": self._started,
            "tools": [tool.form() for tool in TOOLS.values()],
            "cranks": list(USUAL_CRANKS),
        }
        modules = {name: f"./shared/{file}" for name, file in (MODULES | PLOTS).items()}
        template, gallery = templates(PAGE).get_template("designer.html"), await self._solved(_gallery)
        text = template.render(setup=setup, modules=modules, templates=gallery, nonce=nonce)
        return web.Response(
            text=text, content_type="text/html", headers={"Content-Security-Policy": _POLICY.format(nonce)}
        )

    async def _template(self, request: web.Request) -> web.Response:
        path = find_template(name) if (name := request.query.get("name")) else _STARTER
        return web.json_response({"filename": path.name if name else "my-engine.toml", "text": path.read_text("utf-8")})

    async def _plotly(self, _: web.Request) -> web.StreamResponse:
        return web.FileResponse(plotly_path())

    async def _design(self, request: web.Request) -> web.StreamResponse:
        asked = DesignRequest.model_validate_json(await request.read())
        self._workspace.require(asked.draft)
        return await stream(request, self._solver, partial(preview, asked, self._workspace))

    async def _take_file(self, request: web.Request) -> web.Response:
        return web.json_response(await uploads.take(request, self._workspace))

    async def _build(self, request: web.Request) -> web.StreamResponse:
        asked = BuildRequest.model_validate_json(await request.read())
        engine = await self._solved(partial(self._workspace.pack, asked.draft, self._workspace.new_folder()))
        return await self._run(request, BuildJob(engine, asked.extras, PageDisplay(asked.units)))

    async def _tool(self, request: web.Request) -> web.StreamResponse:
        if not (tool := TOOLS.get(request.match_info["name"])):
            raise web.HTTPNotFound
        form = ToolRequest.model_validate_json(await request.read())
        options = {own.key: typed for own in tool.options if (typed := form.options.get(own.key, "").strip())}
        engine = await self._solved(partial(self._workspace.describe, form.draft)) if form.draft else None
        asked = Asked(engine, options, tool.display(form.units))
        if form.model:
            asked = replace(asked, model=self._workspace.dropped(form.model), folder=self._workspace.new_folder())
        job = ToolJob(tool.name, asked)
        if tool.apart:
            return await self._run(request, job)
        return await stream(request, self._solver, lambda _: job.run(lambda _: None))

    async def _run(self, request: web.Request, job: Job) -> web.StreamResponse:
        async with self._job_slots:
            return await run_job(request, job)

    async def _file(self, request: web.Request) -> web.StreamResponse:
        if not (path := self._workspace.files(request.match_info["folder"]).get(request.match_info["name"])):
            raise web.HTTPNotFound
        if path.name == "report.html":  # it runs scripts, so it is kept out of the designer's origin
            return web.FileResponse(
                path, headers={"Content-Security-Policy": "sandbox allow-scripts allow-downloads allow-modals"}
            )
        return web.FileResponse(path, headers={"Content-Disposition": "attachment"})

    async def _archive(self, request: web.Request) -> web.Response:
        body = await asyncio.to_thread(_zipped, self._workspace.files(request.match_info["folder"]))
        headers = {"Content-Disposition": 'attachment; filename="crankshaft.zip"'}
        return web.Response(body=body, content_type="application/zip", headers=headers)


@cache
def _gallery() -> list[dict[str, Any]]:
    cards = []
    for name, title in cwgen.list_templates().items():
        engine = cwgen.load_engine(find_template(name))
        first, count = engine.cylinders[0], len(engine.cylinders)
        banks, pins = {c.bank for c in engine.cylinders}, {c.pin for c in engine.cylinders}
        size = f"{count} cyl, {first.bore:g} × {first.stroke:g} mm, {engine.speed:g} rpm"
        cards.append({"name": name, "title": title, "size": size, "count": count, "banks": banks, "pins": pins})
    return sorted(cards, key=lambda card: (card["count"], len(card["banks"])))


def _zipped(files: dict[str, Path]) -> bytes:
    with zipfile.ZipFile(buffer := io.BytesIO(), "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, path in files.items():
            archive.write(path, name)
    return buffer.getvalue()
