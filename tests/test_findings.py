"""Every fault and warning is a finding, so that it can be placed at its key and worded in any units."""

import ast
import re
from pathlib import Path
from string import Formatter

import pytest

import cwgen
from cwgen.findings import Finding, Phrase, at_least, at_most, mm
from cwgen.report.table import Display

SOURCES = sorted(Path(cwgen.__path__[0]).rglob("*.py"))
FAILURES = {"CwgenError", "InputError", "DesignError", "SolverError"}
GAP_THEN_UNIT = re.compile(r"\} (mm|kg|g·mm|kg·mm|MPa|N|N·m|bar|kg/m³)(?![\w·/²³])")


def calls_of(*names):
    for path in SOURCES:
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Call) and ast.unparse(node.func).split(".")[-1] in names:
                yield f"{path.name}:{node.lineno}", node


def templates_of(call):
    arguments = call.args[1:] if ast.unparse(call.func) == "Finding" else call.args
    return [node.value for node in arguments if isinstance(node, ast.Constant)]


def test_no_failure_is_raised_with_bare_text():
    calls = list(calls_of(*FAILURES))
    assert len(calls) > 100
    assert [place for place, call in calls if any(isinstance(a, ast.Constant | ast.JoinedStr) for a in call.args)] == []


def test_every_gap_has_its_value():
    unfilled = []
    for place, call in calls_of("Finding", "Phrase"):
        given = {keyword.arg for keyword in call.keywords}
        gaps = {name for text in templates_of(call) for _, name, _, _ in Formatter().parse(text) if name}
        if None not in given and gaps - given:
            unfilled.append((place, gaps - given))
    assert unfilled == []


def test_no_wording_fixes_a_metric_unit_on_a_figure():
    calls = calls_of("Finding", "Phrase")
    assert [place for place, call in calls if any(map(GAP_THEN_UNIT.search, templates_of(call)))] == []


def test_a_users_braces_stay_text():
    assert str(Finding("code", "no {name}", "add {name!r}", name="{0} {x}")) == "no {0} {x}: add '{0} {x}'."


@pytest.mark.parametrize(
    ("quantity", "words"),
    [(mm(25.4), "1 in"), (at_most(25.399), "0.9999 in"), (at_least(25.401), "1.001 in")],
)
def test_a_bound_still_holds_when_it_is_rounded_in_inches(quantity, words):
    assert Display("inch").words(Phrase("{size:.1f}", size=quantity)) == words


def test_a_fault_speaks_inches_and_its_json_stays_metric(cli):
    done = cli("balance", "single", "--units", "inch", "--set", "engine.rod_length=1in", "--json")
    assert done.status == 2
    assert "rod_length = 1 in" in done.err and "mm" not in done.err
    (finding,) = done.json()["findings"]
    assert (finding["code"], finding["severity"], finding["keys"]) == ("rod-too-short", "fault", ["engine.rod_length"])
    assert finding["quantities"]["rod_length"] == {"value": pytest.approx(25.4), "unit": "mm"}


def test_a_stress_is_told_in_ksi(cli):
    done = cli(
        "balance", "v8-90", "--units", "inch", "--set", "crank.material=steel", "--set", "engine.max_speed=40000"
    )
    assert done.status == 1
    assert "60.48 ksi" in done.err and "MPa" not in done.err


@pytest.mark.parametrize(
    ("units", "setting", "warned"),
    [
        ("inch", "layout.offset=0.5", True),
        ("inch", "layout.offset=0.5in", False),
        ("inch", "engine.speed=5000", False),
        ("metric", "layout.offset=0.5", False),
    ],
)
def test_a_bare_length_in_set_draws_a_warning_among_inches(cli, units, setting, warned):
    done = cli("analyze", "inline-4", "--units", units, "--set", setting)
    assert done.status == 0
    assert (setting.partition("=")[0] in done.err) == warned


def test_the_warnings_are_the_findings_in_words():
    result = cwgen.balance_engine(cwgen.load_engine("single", {"crank.material": "8620 steel"})).to_dict()
    assert result["warnings"]
    assert result["warnings"] == [finding["message"] for finding in result["findings"]]
    assert "crank.material" in result["findings"][0]["keys"]
