"""The process that builds or checks. It reads one job, and writes a line of JSON for each step and for the outcome."""

import json
import os
import pickle
import signal
import sys
from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

import cwgen
from cwgen.engine.reader import Description
from cwgen.errors import CwgenError
from cwgen.measure.files.formats import STEP
from cwgen.report.documents.document import Verdict
from cwgen.report.documents.overview import balance_overview
from cwgen.report.scene.measured import model_scene
from cwgen.report.table import Display
from cwgen.report.tables import check_tables, correction_tables
from cwgen.web.guards import in_words
from cwgen.web.preview import fragments

if TYPE_CHECKING:
    from cwgen.measure.check import ModelCheck

Say = Callable[[str], None]
_PURPOSES = {
    "crankshaft.step": "the solid, for CAD and CAM",
    "report.html": "figures, drawings and the proof",
    "assembly.step": "the crank with its shafts in place",
    "crankshaft.stl": "a mesh, for printing",
    "crankshaft.py": "a parametric CadQuery script",
    "result.json": "every figure, for programs",
}


@dataclass(frozen=True)
class BuildJob:
    engine: Description
    engine_text: str
    folder: Path
    display: Display

    def run(self, say: Say) -> dict[str, Any]:
        build = cwgen.build_crankshaft(self.engine, self.folder, units=self.display.units, progress=say)
        (self.folder / self.engine.path.with_suffix(".toml").name).write_text(self.engine_text, encoding="utf-8")
        verdicts = balance_overview(build.balance, self.display, build.verification).verdicts
        names = [name for name in dict.fromkeys([*_PURPOSES, *build.files]) if name in build.files]
        files = [(name, _PURPOSES.get(name, "")) for name in names]
        return {
            "html": fragments(self.display).outcome(
                verdicts, self.display.warnings(build.balance.findings), self.folder.name, files, ()
            )
        }


@dataclass(frozen=True)
class CheckJob:
    engine: Description | None
    model: Path
    options: dict[str, Any]
    folder: Path  # for the corrected model
    display: Display

    def run(self, say: Say) -> dict[str, Any]:
        os.chdir(self.model.parent)  # so that messages name the file alone
        say("measuring the model")
        checked = cwgen.check_model(self.model.name, engine=self.engine, **self.options)
        figures, *more = check_tables.check(checked, self.display)
        verdicts, tables = [self._verdict(checked)], [replace(figures, title="As it is"), *more]
        plan, files = None, []
        if checked.passed is False and not checked.lacks_bobweights:
            say("planning the correction")
            try:
                plan = cwgen.plan_correction(checked)
                if plan.passed and self.model.suffix in STEP:
                    say("cutting it into the model")
                    plan = plan.write(self.folder / "corrected.step")
                    files = [("corrected.step", "the model with this plan carried out")]
            except CwgenError as error:
                verdicts.append(Verdict("Not corrected", False, self.display.failure(error)))
        if plan:
            outcome = "the plan below brings it within" if plan.passed else "the best plan, below, misses the"
            verdicts.append(Verdict("Correction", plan.passed, f"{outcome} tolerance"))
            tables = [*correction_tables.correction(plan, self.display, numbered=True), *tables]
        html = fragments(self.display).outcome(
            verdicts, self.display.warnings((plan or checked).findings), self.folder.name, files, tables
        )
        return {"html": html, "scene": model_scene(checked, plan)}

    def _verdict(self, checked: "ModelCheck") -> Verdict:
        assumed = ", ".join(f"{a.key} = {self.display.assumption(a)}" for a in checked.assumed)
        if checked.lacks_bobweights and not checked.passed:
            return Verdict("Not judged", None, "a crank with these pins needs its bobweights: open its engine first")
        if checked.passed is None:
            return Verdict("Not judged", None, "give a speed above", assumed)
        bobweights = "with the engine's bobweights" if self.engine else "with no bobweights on its pins"
        title = "Within tolerance" if checked.passed else "Outside tolerance"
        return Verdict(title, checked.passed, f"{check_tables.grade(checked.grade)}, {bobweights}", assumed)


Job = BuildJob | CheckJob


def main() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the server, which then ends this process
    with os.fdopen(os.dup(1), "w", encoding="utf-8") as events:
        os.dup2(2, 1)  # what a library prints must not come between the events

        def send(event: dict[str, Any]) -> None:
            print(json.dumps(event), file=events, flush=True)

        job: Job = pickle.load(sys.stdin.buffer)
        try:
            send(job.run(lambda step: send({"step": step})))
        except Exception as error:
            send({"error": in_words(error, job.display)})
