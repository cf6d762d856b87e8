"""Each page opens with the answer to its question."""

import re

import pytest

import cwgen
from cwgen.report.documents.overview import balance_overview
from cwgen.report.documents.study_pages import study_document
from cwgen.report.table import Display

FIRED = {"gas.peak_pressure": 65, "torsion.damping_ratio": 0.02}


def test_the_torsion_page_gives_its_limit_and_reads_better_with_a_damper():
    bare, damped = (
        cwgen.analyze_torsion(cwgen.load_engine("inline-6", FIRED | more))
        for more in ({}, {"torsion.damper_inertia": 12000})
    )
    before, after = (study_document(result, Display()) for result in (bare, damped))
    safeties = [
        float(re.search(r"fatigue is ([\d.]+), where 1.15 is needed", page.lead)[1]) for page in (before, after)
    ]
    assert safeties[1] > safeties[0] and len(after.warnings) <= len(before.warnings)
    share = damped.response.twist_deg.max() / bare.response.twist_deg.max()
    assert f"cuts that to {share:.0%} of the ±{bare.response.twist_deg.max():.3g}°" in after.lead
    stress = after.facts[0]
    assert float(stress.remark.split()[-2]) * 1.15 / stress.value == pytest.approx(safeties[1], abs=0.01)


@pytest.mark.parametrize(("grade", "advice"), [(1, "That is normal"), (630, "can be used as they are")])
def test_the_scatter_page_says_what_to_do(grade, advice):
    assert advice in study_document(cwgen.simulate_scatter("v8-90", samples=2000, grade=grade), Display()).lead


def test_the_headline_says_whether_a_load_has_the_gas_in_it():
    balance = cwgen.balance_engine("inline-4")
    facts = {fact.label: fact.value for fact in balance_overview(balance, Display()).facts}
    assert facts["Bearing load with gas"] == balance.bearings_with_gas.main_peak_N > facts["Bearing load, no gas"]


def test_metal_that_is_cut_away_is_no_negative_weight():
    (mass, *_) = balance_overview(cwgen.balance_engine("single"), Display()).facts
    assert re.fullmatch(r"[\d.]+ k?g is cut away to balance it", mass.remark)
