import re
from pathlib import Path

import pytest

import cwgen
from cwgen.engine.materials import MATERIALS
from tests.support.engines import plain_single

KSI = 6.894757


def balanced(**crank):
    return cwgen.balance_engine(plain_single(crank=crank))


def yield_of(balance):
    return balance.stresses[0].limit_MPa


@pytest.mark.parametrize("name", ["60-40-18", "65-45-12", "80-55-06", "100-70-03", "120-90-02"])
def test_a_ductile_irons_name_is_its_tensile_and_yield_strength_in_ksi(name):
    tensile, yields, _ = (KSI * int(figure) for figure in name.split("-"))
    assert (MATERIALS[name].tensile_strength, MATERIALS[name].yield_strength) == pytest.approx((tensile, yields), abs=1)


@pytest.mark.parametrize(
    ("name", "strength"), [("mild steel", 32 * KSI), ("AISI 1045", 50 * KSI), ("EN24T", 680), ("4340 Q&T", 680)]
)
def test_a_weight_is_judged_by_the_grade_that_is_named(name, strength):
    balance = balanced(material=name)
    assert yield_of(balance) == pytest.approx(strength, abs=1)
    assert not any("crank.material" in finding.keys for finding in balance.findings)


@pytest.mark.parametrize(("name", "weakest"), [("8620 steel", "mild-steel"), ("GJS-700-2", "60-40-18")])
def test_an_unknown_grade_is_its_familys_weakest_with_a_warning(name, weakest):
    balance = balanced(material=name)
    assert yield_of(balance) == MATERIALS[weakest].yield_strength
    assert any("yield_strength" in warning for warning in balance.warnings)


def test_a_given_yield_strength_stands_above_the_grades():
    assert yield_of(balanced(material="mild steel", yield_strength=300)) == 300


@pytest.mark.parametrize("density", [7700, 7850, 7880])
def test_a_steels_density_is_not_taken_for_another_metal(density):
    assert balanced(density=density).crank.material == "steel"


def test_the_manual_gives_each_materials_yield_strength():
    page = (Path(__file__).parents[2] / "docs" / "materials.md").read_text(encoding="utf-8")
    rows = dict(re.findall(r"(?m)^\| `([\w-]+)` (.*)", page))
    assert [name for name, material in MATERIALS.items() if f"| {material.yield_strength:g} |" not in rows[name]] == []
