"""The CAD kernel keeps one unit for the whole process, and a program that uses cwgen may change it."""

import math

import cadquery as cq
import pytest
from OCP.Interface import Interface_Static

import cwgen
from tests.support.engines import plain_single

GRAMS = math.pi * 5**2 * 135 * 7.85e-3


@pytest.fixture
def bar(tmp_path):
    cq.Solid.makeCylinder(5, 135).exportStep(str(path := tmp_path / "bar.step"))
    return path


@pytest.fixture
def kernel_in_inches(bar):
    cq.importers.importStep(str(bar), unit="INCH")
    yield
    cq.importers.importStep(str(bar))


def test_a_model_weighs_the_same_after_the_program_read_a_file_in_inches(bar, kernel_in_inches):
    assert 1e3 * cwgen.check_model(bar).mass_kg == pytest.approx(GRAMS)
    assert Interface_Static.CVal_s("xstep.cascade.unit") == "INCH"


def test_a_build_is_in_mm_after_the_program_read_a_file_in_inches(tmp_path, kernel_in_inches):
    built = cwgen.build_crankshaft(plain_single(), tmp_path / "out")
    assert all(proof.passed for proof in built.verification)
    assert "SI_UNIT(.MILLI.,.METRE.)" in (built.folder / "crankshaft.step").read_text()
    assert Interface_Static.CVal_s("xstep.cascade.unit") == "INCH"


def test_a_unit_of_unknown_name_is_read_as_the_file_defines_it_with_a_warning(tmp_path):
    cq.Solid.makeCylinder(5, 135).exportStep(str(path := tmp_path / "bar.step"), outputUnit="INCH")
    assert not any(finding.code == "unknown-unit" for finding in cwgen.check_model(path).findings)
    path.write_text(path.read_text().replace("'INCH'", "'ZOLL'"))
    checked = cwgen.check_model(path)
    assert 1e3 * checked.mass_kg == pytest.approx(GRAMS)
    assert any("'ZOLL'" in warning and "25.4 mm" in warning for warning in checked.warnings)
    assert 1e3 * cwgen.check_model(path, unit="mm").mass_kg == pytest.approx(GRAMS / 25.4**3)
