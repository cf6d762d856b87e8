"""crankshaft.py draws the crank that was exported, and follows its parameters."""

import ast
import re
import subprocess
import sys

import pytest

import cwgen
from cwgen.cad.script import script
from cwgen.records import source_of
from tests.support.engines import engine, plain_single
from tests.support.solids import moments_of, solids_in

DETAILS = {"fillet": 2, "shoulder_height": 0.8, "taper": 7, "pin_bore": 14, "keyway_width": 5, "bolt_holes": 6}
FORGED, DISCS = {"style": "forged"}, {"style": "full-circle"}
TUNGSTEN, BOLTED = {"material": "tungsten"}, {"attachment": "bolted"}
OWN_SIZES = {"main.1.number": 2, "main.1.diameter": 55, "main.2.number": 1, "main.2.length": 20}
OWN_SIZES |= {"web.1.number": 1, "web.1.web_width": 28}
CRANKS = {
    "plain": lambda: plain_single(crank=DETAILS | {"oil_hole": 4}),
    "chord": lambda: plain_single(counterweights={"shape": "least-mass", "balance_factor": 0.1}),
    "circle": lambda: plain_single(counterweights={"shape": "least-inertia", "balance_factor": 0, "r2": 33}),
    "ring": lambda: plain_single({"speed": 3000}, counterweights={"r1": 84, "width": 22, "sector_angle": 150}),
    "slugs": lambda: plain_single(counterweights={"r1": 66}, heavy_metal={"diameters": [20]}),
    "loose": lambda: plain_single(counterweights=TUNGSTEN),
    "forged": lambda: plain_single(crank=FORGED | {"taper": 7}),
    "forged chord": lambda: plain_single(crank=FORGED, counterweights={"shape": "least-mass"}),
    "forged and narrow": lambda: plain_single(crank=FORGED | {"taper": 7}, counterweights={"width": 19}),
    "bolted": lambda: plain_single(crank=FORGED, counterweights=BOLTED | TUNGSTEN),
    "cut away": lambda: plain_single(crank=DISCS),
    "no crank": lambda: engine(counterweights={"r1": 70}),
    "own sizes": lambda: cwgen.load_engine("twin-180", OWN_SIZES),
    "bored split pins": lambda: cwgen.load_engine("v6-90", {"crank.pin_bore": 8}),
}


def written(source):
    drawn = cwgen.draw_crankshaft(source)
    return drawn, script("crank", source_of(drawn.balance))


def run(source):
    shown = []
    scope = {"__name__": "__cq_main__", "show_object": shown.append}
    exec(source, scope)
    assert shown == [scope["result"]]
    return scope


def figures_of(solids):
    return [figure for m in map(moments_of, solids) for figure in (m["volume"], *m["centroid"], m["inertia"][8])]


def with_parameter(source, name, value):
    edited, count = re.subn(rf"(?m)^{name} = .*", f"{name} = {value}", source)
    assert count == 1
    return edited


@pytest.mark.parametrize("kind", [*cwgen.list_templates(), *CRANKS])
def test_the_script_draws_every_body_of_the_crank(kind):
    drawn, source = written(CRANKS[kind]() if kind in CRANKS else kind)
    bodies, wanted = run(source)["bodies"], {body.name: body.shape for body in source_of(drawn).crank}
    assert list(bodies) == list(wanted)
    assert all(len(body.Solids()) == 1 and body.isValid() for body in bodies.values())
    assert figures_of(bodies.values()) == pytest.approx(figures_of(wanted.values()), rel=1e-6, abs=1e-4)


@pytest.mark.parametrize("name", ["single_build", "slugged_build", "v8_build"])
def test_the_script_draws_the_exported_solid(name, request):
    folder = request.getfixturevalue(name).folder
    drawn = run((folder / "crankshaft.py").read_text())["result"].solids().vals()
    assert figures_of(drawn) == pytest.approx(figures_of(solids_in(folder / "crankshaft.step")), rel=1e-6, abs=1e-4)


def test_the_v8_is_short_and_has_only_the_functions_that_it_calls():
    _, source = written("v8-90")
    nodes = list(ast.walk(ast.parse(source)))
    assert len(source.splitlines()) <= 300
    assert not any(isinstance(node, ast.ClassDef) for node in nodes)
    used = {node.id for node in nodes if isinstance(node, ast.Name) and isinstance(node.ctx, ast.Load)}
    assert {node.name for node in nodes if isinstance(node, ast.FunctionDef)} <= used
    assert "outline=" not in source


@pytest.mark.parametrize("kind", ["plain", "forged"])
def test_every_size_changes_the_solid(kind):
    drawn, source = written(CRANKS[kind]())
    ours, sizes = figures_of(drawn.bodies.values()), re.findall(r"(?m)^(\w+) = ([\d.]+)$", source)
    assert {"stroke", "main_diameter", "pin_diameter", "web_width", "taper"} <= dict(sizes).keys()
    for name, size in sizes:
        if name == "min_wall":  # a least size, which acts only once it is reached
            size = "17.0"
        other = int(size) + 1 if size.isdigit() else 1.03 * float(size)
        found = figures_of(run(with_parameter(source, name, other))["bodies"].values())
        assert found != pytest.approx(ours, rel=1e-7, abs=1e-6), name


@pytest.mark.parametrize(("typed", "slip"), [("\nfillet =", "\nfilet ="), ("corner_radius=", "corner_raduis=")])
def test_a_misspelt_parameter_stops_the_script(typed, slip):
    _, source = written("single")
    assert typed in source
    with pytest.raises((NameError, TypeError)):
        run(source.replace(typed, slip, 1))


def handles(solid):
    """The genus, by Euler's formula for faces with holes: each hole right through adds one."""
    seams = sum(len(face.Wires()) - 1 for face in solid.Faces())
    return 1 - (len(solid.Vertices()) - len(solid.Edges()) + len(solid.Faces()) - seams) // 2


@pytest.mark.parametrize("edit", [("stroke", 92), ("main_diameter", 66), ("web_width", 22)])
def test_the_v8s_oil_ways_stay_open_when_it_is_edited(edit):
    _, source = written("v8-90")
    (crank,) = run(with_parameter(source, *edit))["result"].solids().vals()
    assert crank.isValid()
    assert len(crank.Shells()) == 1
    assert handles(crank) == 8 + 8  # oil ways, and bolt holes


def test_it_runs_without_cwgen_and_the_name_stays_text(single_build):
    script = single_build.folder / "crankshaft.py"
    without = "import runpy, sys; sys.modules['cwgen'] = None; print(ascii(runpy.run_path(sys.argv[1])['name']))"
    done = subprocess.run([sys.executable, "-c", without, script], capture_output=True, text=True, check=True)
    assert ast.literal_eval(done.stdout) == single_build.balance.name
