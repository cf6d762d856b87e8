"""What the viewer is given, against the design that it shows."""

import math
import subprocess
import sys

import numpy as np
import pytest

import cwgen
from cwgen.records import source_of
from cwgen.report.documents.engine_plots import shaking_plots
from cwgen.report.documents.plots import Plotter
from cwgen.report.scene.designed import design_scene
from cwgen.report.table import Display
from tests.support.engines import plain_single, plain_v8


def scene_of(balance):
    return design_scene(source_of(balance))


def path_of(points):
    return np.array(points) @ (1, 1j)


def area(ring):
    corners = path_of(ring)
    return abs((corners.conj() * np.roll(corners, -1)).imag.sum()) / 2


def volume(part):
    if "rings" in part:
        outer, *holes = map(area, part["rings"])
        return (outer - sum(holes)) * (part["end"] - part["start"])
    z, r = np.array(part["profile"]).T
    return abs(math.pi / 3 * ((np.roll(z, -1) - z) * (r**2 + r * np.roll(r, -1) + np.roll(r, -1) ** 2)).sum())


@pytest.mark.parametrize("engine", [plain_v8(), plain_single(crank={"fillet": 2, "shoulder_height": 1})])
def test_the_preview_weighs_what_the_crank_weighs(engine):
    balance = cwgen.balance_engine(engine)
    parts = scene_of(balance)["rotors"][0]["parts"]
    weights = [part for part in parts if part["role"] == "counterweight"]
    assert 7850e-9 * sum(map(volume, parts)) == pytest.approx(balance.crank.mass_kg, rel=0.005)  # arcs are polygons
    assert 7850e-9 * sum(map(volume, weights)) == pytest.approx(balance.crank.counterweight_mass_kg, rel=0.01)


@pytest.mark.parametrize("template", ["vr5", "radial-7"])
def test_rods_keep_their_length_and_pistons_their_bores(template):
    for cylinder in scene_of(cwgen.balance_engine(template))["cylinders"]:
        big_end, wrist_pin = path_of(cylinder["big_end"]), path_of(cylinder["wrist_pin"])
        assert np.abs(wrist_pin - big_end) == pytest.approx(cylinder["rod_length"], abs=0.01)
        assert np.ptp((wrist_pin * np.exp(-1j * math.radians(cylinder["bank"]))).imag) < 0.01


def test_a_bare_single_pulls_toward_its_piston_and_a_v8_rocks():
    bare, weighted = (path_of(arrow["path"]) for arrow in scene_of(cwgen.balance_engine(plain_single()))["arrows"])
    assert bare[0].real > weighted[0].real > 0  # at top dead centre
    assert bare[30].imag > 0 > weighted[30].imag  # a quarter turn on, the weights outweigh the pin
    balance = cwgen.balance_engine(plain_v8())
    front, rear = scene_of(balance)["arrows"]
    assert front["z"] < rear["z"] and path_of(front["path"]) == pytest.approx(-path_of(rear["path"]))
    assert np.angle(path_of(rear["path"])[0] / balance.before.curves().moment_Nm[0]) == pytest.approx(0, abs=1e-4)


def test_rounding_noise_has_no_plot():
    def titles(template):
        balance = cwgen.balance_engine(template)
        return [plot.title for plot in shaking_plots(balance.before, balance, Plotter(Display()))]

    assert [title for title in titles("inline-6") if "Order 2" in title] == []
    assert "Order 2 force, over a turn" in titles("inline-4")


def test_a_preview_loads_no_cad_kernel(tmp_path):
    script = (
        "import sys, cwgen, cwgen.web.server; cwgen.write_report(cwgen.balance_engine('v8-90'), sys.argv[1]);"
        "assert not {'OCP', 'cadquery', 'trimesh'} & set(sys.modules)"
    )
    subprocess.run([sys.executable, "-c", script, tmp_path / "page.html"], check=True)
