import csv
import json
import os
import re
import signal
import subprocess
import sys
from pathlib import Path

import pytest
import typer

import cwgen
from cwgen.cli.main import app

QUICK = [
    "templates",
    "analyze vr5",
    "balance inline-4",
    "shafts v8-60",
    "sector --r1 71 --width 19 --unbalance 20",
    "bobweight v-twin-90",
    "factor --hung 60g --small-end 47g --piston 210g",
    "torsion inline-6",
    "bearings twin-270",
    "mounts twin-270",
    "scatter single --samples 1000",
    "explore schemes 4",
    "explore sweep v6-90 split",
    "explore placements twin-180",
    "explore trade-off twin-270",
    "correct --reading 500@20 --reading 90@100 --planes 0,400 --radius 80 --width 22",
]


@pytest.mark.parametrize("line", QUICK)
def test_each_command_prints_tables_or_one_json_object(cli, line):
    tables, data = cli(*line.split()), cli(*line.split(), "--json")
    assert (tables.status, data.status) == (0, 0)
    assert isinstance(data.json(), dict)
    assert not re.search(r"\de-1", tables.out)


def every_command(command, path=()):
    yield path
    for name, inner in getattr(command, "commands", {}).items():
        yield from every_command(inner, (*path, name))


@pytest.mark.parametrize("path", list(every_command(typer.main.get_command(app))), ids=" ".join)
def test_each_help_has_an_example(cli, path):
    assert " ".join(["cwgen", *path]) in cli(*path, "--help").out.split("Example:")[1]


def test_the_help_lists_every_command_under_a_heading_and_in_full(cli):
    listing = cli("--help").out.split("Start:")[1]
    assert [name for name in typer.main.get_command(app).commands if f"\n  {name} " not in listing] == []
    assert "Commands:" not in listing
    assert "..." not in listing


def run_without(libraries, *arguments):
    code = f"import sys; sys.modules.update(dict.fromkeys({libraries})); from cwgen.cli.main import main; main()"
    return subprocess.run([sys.executable, "-c", code, *arguments]).returncode


@pytest.mark.parametrize(
    ("line", "libraries"),
    [
        ("--help", ["numpy", "pydantic", "aiohttp", "jinja2"]),
        ("analyze v8-90", ["scipy", "OCP", "trimesh", "aiohttp", "jinja2"]),
        ("bearings single", ["OCP", "trimesh", "aiohttp"]),
        ("mounts single", ["OCP", "trimesh", "aiohttp"]),
    ],
)
def test_quick_commands_load_no_slow_library(line, libraries):
    assert run_without(libraries, *line.split()) == 0


@pytest.mark.parametrize(
    ("line", "status", "words"),
    [
        ("analyze v8-9", 2, "Did you mean the template v8-90"),
        ("analyze .", 2, "not a regular file"),
        ("analyze single --set engine.strok=3", 2, "did you mean stroke"),
        ("analyze single --units furlong", 2, "metric or inch"),
        ("analyze single --report single.toml", 2, "ends in .html"),
        ("torsion single --export chain.py --csv single.toml", 2, "ends in .csv"),
        ("balance single --set counterweights.r1=56", 1, "the most possible"),
        ("balance single --set counterweights.r1=40", 1, "at least 55.1 mm"),
        ("balance single --set engine.reciprocating_mass=450", 1, 'write grams as "450 g"'),
        ("sector --r1 3 --width 1in --sector-angle 90 --units inch", 2, "--r1 3: with --units inch"),
        ("sector --r1 3 --width 1in --sector-angle 90 --units Inches", 2, "--r1 3: with --units inch"),
        ("sector --r1 5kg", 2, "r1 = '5kg'"),
        ("build single --extras pdf", 2, "weights, dxf"),
        ("check none.step", 2, "no file"),
        ("correct", 2, "two readings"),
    ],
)
def test_failures_are_a_message_and_a_status(cli, line, status, words):
    done = cli(*line.split(), "--json")
    assert (done.status, done.json()["exit_status"]) == (status, status)
    assert words in done.err
    assert not list(Path().iterdir())


def test_new_overwrites_nothing(cli):
    assert cli("new", "single").status == 0
    assert cwgen.load_engine("single.toml").name == "Single"
    assert cli("new", "v12", "single.toml").status == 2
    assert cwgen.load_engine("single.toml").name == "Single"


def test_a_folder_does_not_hide_the_template_of_its_name(cli):
    Path("single").mkdir()
    assert cli("analyze", "single").status == 0


def test_an_unwritable_output_is_a_message(cli):
    Path("taken").write_text("a file")
    done = cli("build", "single", "-o", "taken/inside")
    assert (done.status, "cannot write" in done.err) == (2, True)


def test_check_gates_on_the_tolerance(cli, single_build):
    stl = single_build.folder / "crankshaft.stl"
    assert [cli("check", stl, *more).status for more in ([], ["--limit", "20 kg mm"], ["--speed", 6000])] == [0, 0, 1]


def test_curves_are_written_as_csv(cli):
    assert cli("analyze", "single", "--csv", "curves.csv").out.endswith("Written\n  curves.csv\n")
    with Path("curves.csv").open(encoding="utf-8-sig", newline="") as file:
        forces = [float(row["order 2 vertical force (N)"]) for row in csv.DictReader(file)]
    assert max(forces) == pytest.approx(cwgen.analyze_engine("single").reciprocating[2].force.vertical_N)


@pytest.mark.parametrize("line", ["analyze single", "balance v8-90", "explore sweep v6-90 split"])
def test_pages_are_written_without_the_cad_kernel(tmp_path, line):
    assert run_without(["OCP", "trimesh"], *line.split(), "--report", tmp_path / "page.html") == 0
    assert (tmp_path / "page.html").stat().st_size > 1e6


@pytest.mark.skipif(os.name == "nt", reason="needs POSIX signals")
def test_a_stopped_build_leaves_nothing(tmp_path):
    command = [sys.executable, "-m", "cwgen", "build", "v12", "-o", tmp_path / "out"]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as build:
        next(line for line in build.stderr if line.startswith("exporting"))
        build.send_signal(signal.SIGTERM)
        assert "interrupted" in build.stderr.read()
    assert build.returncode == 130
    assert not list(tmp_path.iterdir())


def test_a_process_that_used_the_mesh_library_ends_with_its_answer_and_nothing_more():
    line = ["correct", "--reading", "4 g @ 40", "--reading-radius", "75", "--radius", "80", "--width", "22"]
    done = subprocess.run([sys.executable, "-m", "cwgen", *line], capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (0, "")
    assert "Check each place" in done.stdout and "measured" not in done.stdout
    assert subprocess.run([sys.executable, "-m", "cwgen", "correct"], capture_output=True).returncode == 2


def test_a_build_in_a_process_of_its_own_writes_every_extra(tmp_path):
    line = ["build", "two-stroke-50", "--extras", "all", "--json", "-o", str(tmp_path)]
    done = subprocess.run([sys.executable, "-m", "cwgen", *line], capture_output=True, text=True, check=True)
    assert [proof["passed"] for proof in json.loads(done.stdout)["verification"]] == [True]


def test_a_build_loads_only_the_parts_of_vtk_that_cadquery_names(tmp_path):
    assert run_without(["vtkmodules.vtkChartsCore"], "build", "twin-360", "-o", str(tmp_path)) == 0
