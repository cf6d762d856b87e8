"""One rule in every command, a plain last line, and a folder in which nothing of the user's is lost."""

import json

import pytest

import cwgen
from cwgen.build_folder import BuildFolder, digest
from cwgen.cad.export import write_step
from cwgen.records import source_of

WITH_CRANK = [name for name in cwgen.list_templates() if cwgen.load_engine(name).crank]
ONE_HOLE = {"hole.2": None}


def judged_three_ways(engine, folder):
    drawn = cwgen.draw_crankshaft(engine)
    write_step(folder / "crank.step", "crankshaft", source_of(drawn).crank)
    checked = cwgen.check_model(folder / "crank.step", engine=engine)
    return drawn.balance.acceptance.balanced, checked, cwgen.plan_correction(checked)


@pytest.mark.parametrize("template", WITH_CRANK)
def test_build_check_and_correct_agree_on_every_template(template, tmp_path):
    line, checked, plan = judged_three_ways(cwgen.load_engine(template), tmp_path)
    assert (line.passed, checked.passed, plan.passed, plan.method) == (True, True, True, None)
    assert (checked.static_limit_g_mm or checked.limit_g_mm) == pytest.approx(line.permissible_g_mm, rel=0.02)
    assert plan.limit_g_mm == pytest.approx(line.permissible_g_mm, rel=0.02)


@pytest.mark.parametrize(("grade", "passes"), [("G 6.3", False), (4000, True)])
def test_they_agree_on_a_given_grade_at_a_given_top_speed(grade, passes, tmp_path):
    engine = cwgen.load_engine("two-stroke-50", ONE_HOLE | {"engine.balance_grade": grade, "engine.max_speed": 12000})
    line, checked, plan = judged_three_ways(engine, tmp_path)
    assert (line.passed, checked.passed, plan.method is None) == (passes, passes, passes)
    whole = 1e3 * checked.mass_kg * engine.balance_grade / (12000 * 3.14159 / 30)
    assert sum(checked.limits_g_mm) == pytest.approx(whole, rel=1e-4)
    assert line.permissible_g_mm == pytest.approx(checked.limit_g_mm, rel=0.01)


def test_a_failed_build_ends_with_its_verdict_and_claims_no_fine_grade(cli):
    done = cli("build", "two-stroke-50", "--set", "hole.2=", "--strict")
    assert (done.status, done.out.splitlines()[-1]) == (1, "NOT PASSED: balanced")
    assert "G 0.4" not in done.out


def test_only_strict_changes_the_status(cli):
    failing = "balance", "two-stroke-50", "--set", "hole.2="
    assert [cli(*failing, *more).status for more in ([], ["--strict"], ["--strict", "--json"])] == [0, 1, 1]
    passing = cli("balance", "single", "--strict")
    assert (passing.status, passing.out.splitlines()[-1]) == (0, "PASSED: balanced, clears, holds, lasts")


def test_a_build_keeps_what_no_build_wrote(tmp_path):
    (tmp_path / "crankshaft.step").write_text("mine")
    first = cwgen.build_crankshaft("model-single", tmp_path)
    assert (tmp_path / "crankshaft-kept.step").read_text() == "mine"
    assert "kept as crankshaft-kept.step" in first.warnings[-1]
    (tmp_path / "crankshaft.py").write_text("edited")
    second = cwgen.build_crankshaft("model-single", tmp_path)
    assert {path.name for path in tmp_path.iterdir()} == {*second.files, "crankshaft-kept.step", "crankshaft-kept.py"}
    assert (tmp_path / "crankshaft-kept.py").read_text() == "edited"


def test_only_an_earlier_builds_unchanged_files_may_go(tmp_path):
    for name in "abc":
        (tmp_path / name).write_text(name)
    result = {"cwgen_version": "1", "files": ["a", "b", "../c"], "digests": dict.fromkeys("ab", digest(tmp_path / "a"))}
    (tmp_path / "result.json").write_text(json.dumps(result))
    assert list(BuildFolder.at(tmp_path).built_files()) == ["a"]
    (tmp_path / "result.json").write_text(json.dumps({"files": ["a"]}))  # another program's
    assert not list(BuildFolder.at(tmp_path).built_files())
