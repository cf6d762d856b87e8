import json
from types import SimpleNamespace

import pytest
from hypothesis import settings

import cwgen
from cwgen.cli.main import run
from tests.support.engines import plain_single, plain_v8

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=40, database=None)
settings.load_profile("seeded")


@pytest.fixture
def cli(capsys, tmp_path, monkeypatch):
    """Runs a command line in an empty folder."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("CWGEN_DEBUG", "1")

    def call(*arguments):
        status = run([str(argument) for argument in arguments])
        out, err = capsys.readouterr()
        return SimpleNamespace(status=status, out=out, err=err, json=lambda: json.loads(out))

    return call


@pytest.fixture(scope="session")
def v8_build(tmp_path_factory):
    return cwgen.build_crankshaft(plain_v8(), tmp_path_factory.mktemp("v8"))


@pytest.fixture(scope="session")
def single_build(tmp_path_factory):
    """With every detail, a shaft and every extra file."""
    details = {"fillet": 2, "shoulder_height": 0.8, "taper": 7, "pin_bore": 14, "oil_hole": 4}
    single = plain_single(
        crank=details | {"keyway_width": 5, "bolt_holes": 6},
        shaft=[{"order": -1, "x": 0, "y": 140}],
        name='=1+1 <b>"""; raise SystemExit # ../Ж',
    )
    extras = ("weights", "dxf", "glb", "csv")
    return cwgen.build_crankshaft(single, tmp_path_factory.mktemp("single"), schema="ap242", extras=extras)


@pytest.fixture(scope="session")
def slugged_build(tmp_path_factory):
    single = plain_single(counterweights={"r1": 66}, heavy_metal={"diameters": [12, 16, 20], "min_wall": 3})
    return cwgen.build_crankshaft(single, tmp_path_factory.mktemp("slugged"))
