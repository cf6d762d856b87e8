"""Nominal stress against plane-stress finite elements. docs/strength.md states the ratios."""

import math

import numpy as np
import pytest

import cwgen
from cwgen.geometry.plane.outline import Outline
from cwgen.records import source_of
from tests.support.engines import plain_v8
from tests.support.released import stored_engine
from tests.support.spinning_plate import POISSON, von_mises
from tests.support.stresses import peak_over_estimate

SHAPES = {
    "a forged sector": ("v8-90", {}, 0.81),
    "a forged least-mass weight": ("v8-90", {"counterweights.shape": "least-mass"}, 1.84),
    "a disc with cut-aways": ("v-twin-45", {}, 1.05),
    "the wall behind a row of slugs": ("v8-90", {"counterweights.r1": 74, "heavy_metal.density": 18000}, 1.01),
    "the wall behind a nylon plug": ("two-stroke-50", {}, 1.31),
}


def test_the_elements_give_a_spinning_disc_its_textbook_stress():
    """At the rim, (1 − ν)ρω²R²/4."""
    points, stress = von_mises(Outline.disc(100), 7850, 6000, [(0j, 4)], 3)
    exact = (1 - POISSON) * 7850e-12 * (200 * math.pi) ** 2 * 100**2 / 4
    assert stress[np.abs(points) > 99.9].mean() == pytest.approx(exact, rel=0.02)


@pytest.mark.parametrize("shape", SHAPES)
def test_the_peak_is_within_the_safety_factor_of_the_estimate(shape):
    template, changes, stated = SHAPES[shape]
    ratio = peak_over_estimate(cwgen.balance_engine(stored_engine(template, changes, release=2)))
    assert 0.5 < ratio < 2
    assert ratio == pytest.approx(stated, rel=0.05)


def test_a_ring_on_a_spoke_bends_as_estimated():
    """On the rim, where the elements converge. Across so thin a spoke, the rim sees a little less than beam theory."""
    balance = cwgen.balance_engine(plain_v8(sector_angle=150, width=22.4, r1=98, yield_strength=1e5))
    weight = source_of(balance).counterweights[3]
    points, stress = von_mises(weight.profile, 7850, 7200, [(0j, 14), (42 + 0j, 12)], 0.6)
    assert balance.stresses[0].part == "counterweight 4"
    assert 0.8 < stress[np.abs(points) > 97.99].max() / balance.stresses[0].stress_MPa < 1
