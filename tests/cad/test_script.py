import ast
import re
import subprocess
import sys

import pytest

from tests.support.solids import solids_in


def run(source):
    shown = []
    scope = {"__name__": "__cq_main__", "show_object": shown.append}
    exec(source, scope)
    assert shown == [scope["result"]]
    return scope


@pytest.mark.parametrize("name", ["single_build", "slugged_build", "v8_build"])
def test_the_script_draws_the_exported_solid(name, request):
    folder = request.getfixturevalue(name).folder
    drawn, exported = (
        run((folder / "crankshaft.py").read_text())["result"].solids().vals(),
        solids_in(folder / "crankshaft.step"),
    )
    for ours, theirs in zip(drawn, exported, strict=True):
        assert ours.Volume() == pytest.approx(theirs.Volume(), rel=1e-6)
        assert (ours.Center() - theirs.Center()).Length < 1e-4


@pytest.mark.parametrize(
    "parameter", ["stroke", "main_diameter", "pin_diameter", "web_width", "nose_length", "fillet", "taper"]
)
def test_an_edited_parameter_redraws(single_build, parameter):
    source = (single_build.folder / "crankshaft.py").read_text()
    (solid,) = run(re.sub(rf"(?m)^{parameter} = .*", r"\g<0> * 1.05", source))["result"].solids().vals()
    assert solid.isValid()
    assert abs(solid.Volume() - single_build.crankshaft.workplane.val().Volume()) > 10


def test_it_runs_without_cwgen_and_the_name_stays_text(single_build):
    script = single_build.folder / "crankshaft.py"
    without = "import runpy, sys; sys.modules['cwgen'] = None; print(ascii(runpy.run_path(sys.argv[1])['name']))"
    done = subprocess.run([sys.executable, "-c", without, script], capture_output=True, text=True, check=True)
    assert ast.literal_eval(done.stdout) == single_build.balance.name
