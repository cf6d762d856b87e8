"""The process of a long job. It reads one job, and writes a line of JSON for each step and for the outcome."""

import json
import os
import pickle
import signal
import sys
from collections.abc import Sequence
from dataclasses import dataclass, replace
from fnmatch import fnmatch
from pathlib import Path
from typing import Any

import cwgen
from cwgen import startup
from cwgen.engine.reader import Description
from cwgen.report.documents.document import Document
from cwgen.report.documents.overview import balance_overview
from cwgen.web.fragments import fragments
from cwgen.web.guards import failure
from cwgen.web.tools import catalogue
from cwgen.web.tools.tool import Asked, Say
from cwgen.web.wording import PageDisplay

_PURPOSES = {  # in the order that they are offered
    "crankshaft.step": "the solid, for CAD and CAM",
    "drawing.pdf": "the drawing, for the shop",
    "report.html": "figures, plots and the proof",
    "assembly.step": "the crank with its shafts in place",
    "crankshaft.stl": "a mesh, for printing",
    "crankshaft.py": "a parametric CadQuery script",
    "result.json": "every figure, for programs",
    "*.csv": "the weights' sizes, for a spreadsheet",
    "*.glb": "a coloured mesh, for viewers",
    "drawing*": "a sheet of the drawing, for CAD",
    "shaft*": "a balance shaft",
    "*.step": "a weight by itself",
    "*.dxf": "an outline, for cutting",
    "*": "",
}


@dataclass(frozen=True)
class BuildJob:
    engine: Description  # its file stands in the folder that is built into
    extras: Sequence[str]
    display: PageDisplay

    def run(self, say: Say) -> dict[str, Any]:
        folder, display = self.engine.path.parent, self.display
        os.chdir(folder)  # so that the files name each other, and no scratch path
        engine = replace(self.engine, path=Path(self.engine.path.name))
        build = cwgen.build_crankshaft(engine, folder, extras=self.extras, units=display.units, progress=say)
        overview = balance_overview(build.balance, display, build.verification)
        files: dict[str, str] = {}
        for pattern, purpose in _PURPOSES.items():
            files |= {name: purpose for name in build.files if name not in files and fnmatch(name, pattern)}
        document = Document(overview.title, "", (), verdicts=overview.verdicts, warnings=overview.warnings)
        return {"html": fragments(display).outcome(document, (), folder.name, list(files.items()))}


@dataclass(frozen=True)
class ToolJob:
    name: str
    asked: Asked

    @property
    def display(self) -> PageDisplay:
        return self.asked.display

    def run(self, say: Say) -> dict[str, Any]:
        return catalogue.answer(self.name, self.asked, say)


Job = BuildJob | ToolJob


def main() -> None:
    status = 1  # until the outcome has been sent
    startup.shorten(lambda: status)
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the server, which then ends this process
    with os.fdopen(os.dup(1), "w", encoding="utf-8") as events:
        os.dup2(2, 1)  # what a library prints must not come between the events

        def send(event: dict[str, Any]) -> None:
            print(json.dumps(event), file=events, flush=True)

        job: Job = pickle.load(sys.stdin.buffer)
        try:
            send(job.run(lambda step: send({"step": step})))
        except Exception as error:
            send(failure(error, job.display))
    status = 0
