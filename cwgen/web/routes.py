"""What the designer's server answers."""

import asyncio
import io
import secrets
import zipfile
from collections.abc import AsyncIterator, Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import asdict
from functools import cache, partial
from pathlib import Path
from typing import Any, TypeVar

from aiohttp import web

import cwgen
from cwgen.engine.limits import MAX_ENGINE_FILE_BYTES, MAX_MODEL_BYTES, MAX_TRACE_BYTES
from cwgen.engine.reading.templates import find_template
from cwgen.engine.reading.text import read_text
from cwgen.errors import InputError
from cwgen.findings import Finding
from cwgen.measure.files.formats import ENDINGS
from cwgen.report.markup import MODULES, SHARED, templates
from cwgen.report.table import Display
from cwgen.web import guards
from cwgen.web.form import fieldsets
from cwgen.web.jobs import run_job
from cwgen.web.messages import BuildRequest, CheckRequest, DesignRequest, Draft
from cwgen.web.preview import PAGE, preview
from cwgen.web.streaming import stream
from cwgen.web.uploads import receive, refuse_references
from cwgen.web.worker import BuildJob, CheckJob, Job
from cwgen.web.workspace import Workspace, plain_name

Result = TypeVar("Result")
_STARTER = Path(__file__).resolve().parent / "starter.toml"
_POLICY = "default-src 'self'; script-src 'self' 'nonce-{}'; base-uri 'none'; form-action 'none'"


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
                web.get("/api/template", self._template),
                web.post("/api/design", self._design),
                web.post("/api/engine", self._take_engine),
                web.post("/api/trace", self._take_trace),
                web.post("/api/model", self._take_model),
                web.post("/api/build", self._build),
                web.post("/api/check", self._check),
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
            "models": ENDINGS,
        }
        modules = {name: f"./shared/{file}" for name, file in MODULES.items()}
        template, gallery = templates(PAGE).get_template("designer.html"), await self._solved(_gallery)
        text = template.render(setup=setup, modules=modules, templates=gallery, nonce=nonce)
        return web.Response(
            text=text, content_type="text/html", headers={"Content-Security-Policy": _POLICY.format(nonce)}
        )

    async def _template(self, request: web.Request) -> web.Response:
        path = find_template(name) if (name := request.query.get("name")) else _STARTER
        return web.json_response({"filename": path.name if name else "my-engine.toml", "text": path.read_text("utf-8")})

    async def _design(self, request: web.Request) -> web.StreamResponse:
        asked = DesignRequest.model_validate_json(await request.read())
        return await stream(request, self._solver, partial(preview, asked, self._workspace))

    async def _take_engine(self, request: web.Request) -> web.Response:
        text = await self._dropped_text(request, MAX_ENGINE_FILE_BYTES)
        return web.json_response({"filename": request.query.get("name", "engine.toml"), "text": text})

    async def _take_trace(self, request: web.Request) -> web.Response:
        self._workspace.keep_trace(request.query.get("name", ""), await self._dropped_text(request, MAX_TRACE_BYTES))
        return web.json_response({})

    async def _take_model(self, request: web.Request) -> web.Response:
        model = await receive(request, self._new_path(request), MAX_MODEL_BYTES)
        try:
            await asyncio.to_thread(refuse_references, model)
        except InputError:
            model.unlink()
            raise
        return web.json_response({"folder": model.parent.name})

    async def _dropped_text(self, request: web.Request, max_bytes: int) -> str:
        path = await receive(request, self._new_path(request), max_bytes)
        try:
            return read_text(path, max_bytes)[0]
        except InputError:
            kinds = ", ".join((".toml", ".csv", *ENDINGS))
            raise InputError(
                Finding(
                    "unknown-file-kind",
                    "{path} is not a file that the designer opens",
                    "give one of {kinds}",
                    path=path.name,
                    kinds=kinds,
                )
            ) from None
        finally:
            path.unlink()

    def _new_path(self, request: web.Request) -> Path:
        return self._workspace.new_folder() / plain_name(request.query.get("name", ""))

    async def _build(self, request: web.Request) -> web.StreamResponse:
        asked = BuildRequest.model_validate_json(await request.read())
        engine = await self._solved(lambda: self._workspace.describe(asked.draft))
        return await self._run(
            request, BuildJob(engine, asked.draft.text, self._workspace.new_folder(), Display(asked.units))
        )

    async def _check(self, request: web.Request) -> web.StreamResponse:
        asked = CheckRequest.model_validate_json(await request.read())
        engine = await self._solved(lambda: self._workspace.describe(asked.draft) if asked.draft else None)
        options: dict[str, Any] = {key: value for key, value in asked.options.items() if value.strip()}
        if "bodies" in options:
            options["bodies"] = [body.strip() for body in options["bodies"].split(",")]
        model = min(self._workspace.files(asked.folder).values())
        job = CheckJob(engine, model, options, self._workspace.new_folder(), Display(asked.units))
        return await self._run(request, job)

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
