"""From a bare crank to the command that balances it, with every guess told as one on the way."""

import shlex
import tomllib

import pytest

import cwgen
from tests.measure.cranks import MAIN, PIN, THROW, bar, box, crank, fused, saved, static_unbalance
from tests.support.engines import engine

LIGHT = {"stroke": 2 * THROW, "reciprocating_mass": 0.4, "rotating_mass": 0.3}


def bare_single():
    webs = [box((-26, 55), (-26, 26), (z, z + 16)) for z in (-26, 10)]
    return fused(bar(MAIN, -52, -26), bar(MAIN, 26, 52), bar(PIN, -10, 10, THROW + 0j), *webs)


def codes(result):
    return [finding.code for finding in result.findings]


@pytest.fixture(scope="module")
def weighted(tmp_path_factory):
    path = saved(tmp_path_factory.mktemp("models") / "mine.step", [crank()])
    return path, tomllib.loads(cwgen.import_engine(path).text)


def test_check_says_that_a_bare_crank_needs_counterweights(tmp_path):
    path = saved(tmp_path / "bare.step", [bare_single()])
    own = static_unbalance(bare_single()) / (1e3 * THROW)
    for source, missing in ((None, own), (engine(figures=LIGHT), own + 0.3 + 0.4 / 2)):
        checked = cwgen.check_model(path, engine=source)
        (finding,) = checked.findings
        assert checked.needs_counterweights
        assert "this crank needs counterweights" in finding.problem()
        assert "--on" in finding.remedy()
        assert dict(finding.quantities())["missing"].value == pytest.approx(missing)


def test_correct_sends_a_bare_crank_to_build_and_not_to_larger_slugs(cli, tmp_path):
    answer = cli("correct", saved(tmp_path / "bare.step", [bare_single()]), "--speed", "3000")
    assert answer.status != 0
    assert "this crank needs counterweights" in answer.err
    assert "denser slugs" not in answer.err


@pytest.mark.parametrize(("share", "needs"), [(0.6, False), (1.1, False), (2, True)])
def test_weights_that_are_too_heavy_or_a_little_light_need_no_others(weighted, share, needs):
    bobweight = share * static_unbalance(crank()) / (1e3 * THROW)
    figures = LIGHT | {"reciprocating_mass": bobweight, "rotating_mass": bobweight / 2}
    checked = cwgen.check_model(weighted[0], engine=engine(figures=figures))
    assert (checked.passed, checked.needs_counterweights) == (False, needs)


def test_import_ends_with_the_next_command(cli, tmp_path):
    saved(tmp_path / "my crank.step", [crank()])
    assert cli("import", "my crank.step").out.endswith("cwgen build 'my crank.toml' --on 'my crank.step'\n")


def test_a_guess_is_told_in_later_results(cli, weighted, tmp_path):
    path, tables = weighted
    for result in (cwgen.check_model(path, engine=tables), cwgen.balance_engine(tables), cwgen.analyze_engine(tables)):
        assert {"figures-guessed", "masses-from-weights"} <= set(codes(result))
    cli("import", path, "-o", "mine.toml")
    assert "within tolerance, on guessed figures" in cli("check", path, "--engine", "mine.toml").out


def test_a_figure_that_is_corrected_is_no_guess(weighted):
    weighed = {"engine.reciprocating_mass": "400 g", "engine.rotating_mass": 0.3, "cylinder.1.bank": 10}
    loaded = cwgen.load_engine(weighted[1], weighed)
    assert set(loaded.guessed) == {"engine.speed", "engine.cycle", "engine.bore", "engine.rod_length", "crank.density"}
    assert codes(loaded) == ["figures-guessed"]
    assert not cwgen.load_engine(weighted[1], {"imported.guessed": None}).findings


def test_a_malformed_guess_is_refused(weighted):
    with pytest.raises(cwgen.InputError, match=r"imported\.guessed.*engine\.bore = 64\.6"):
        cwgen.load_engine(weighted[1], {"imported.guessed": ["the bore"]})


def test_an_imported_file_that_is_built_without_its_model_says_so(weighted):
    (warning,) = (f for f in cwgen.balance_engine(weighted[1]).findings if f.code == "crank-is-not-the-model")
    assert "--on mine.step" in warning.remedy()


def test_the_next_command_balances_the_model_as_it_was_read(cli, tmp_path):
    saved(tmp_path / "inches.step", [bare_single().scale(1 / 25.4)])
    command = cli("import", "inches.step", "--unit", "in", "--json").json()["next_command"]
    result = cli("balance", *shlex.split(command)[2:], "--json").json()
    assert result["acceptance"]["balanced"]["passed"]
    assert len(result["counterweights"]) == 2
    assert not {"crank-is-not-the-model", "model-disagrees"} & {finding["code"] for finding in result["findings"]}


def test_imported_sizes_agree_with_a_model_that_has_fillets(tmp_path):
    shape = bare_single()
    roots = [edge for edge in shape.Edges() if edge.geomType() == "CIRCLE" and abs(edge.Center().z) < 30]
    path = saved(tmp_path / "model.step", [shape.fillet(2, roots)])
    tables = tomllib.loads(cwgen.import_engine(path).text)
    assert [tables["crank"][key] for key in ("rod_width", "web_width", "end_main_width")] == [20, 16, 26]
    assert "model-disagrees" not in codes(cwgen.analyze_engine(cwgen.load_engine(tables, {"crank.model": str(path)})))
