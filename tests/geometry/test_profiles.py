import cmath
import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from cwgen.geometry.profiles import Outline, WebProfile
from cwgen.geometry.regions import area_of
from cwgen.geometry.weights import Seat, Weight

WEB = WebProfile(hub=30, throw=42, boss=26)
SHAPES = ("sector", "least-mass", "least-inertia")


def seat(shape, web=WEB, r2=30):
    return Seat(1, 0.0, 40.0, Weight(Outline(shape, 90, r2, 1.0), web, 20, 7850), "sector_angle")


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize(("fill", "phase"), [(0.45, 3.0), (0.9, 2.0), (0.6, -0.4)])
def test_closed_forms_agree_with_counting_points(shape, fill, phase):
    outline, steps = Outline(shape, 90, 24, fill, phase), np.arange(-90, 90, 0.125) + 0.0625
    points = steps + 1j * steps[:, None]
    ahead = points * cmath.rect(1, -phase)
    inside = {
        "sector": abs(np.angle(ahead)) < fill * math.pi / 2,
        "least-mass": ahead.real > outline.chord,
        "least-inertia": abs(ahead - outline.circle / 2) < outline.circle / 2,
    }[shape] & (abs(abs(points) - 57) < 33)
    for share in np.linspace(0, 1, 41):  # the web is the union of the circles between its two
        inside &= abs(points - 42 * share) > 30 - 4 * share
    counted = [np.sum(terms[inside]) / 64 for terms in (np.ones_like(points), points, abs(points) ** 2)]
    assert list(area_of(outline.strips(WEB))) == pytest.approx(counted, rel=1e-3)


@given(st.sampled_from(SHAPES), st.floats(0.2, 0.99), st.floats(-math.pi, math.pi))
def test_sizing_finds_the_weight_again_wherever_it_stands(shape, share, phase):
    place = seat(shape)
    weight = place.grown(share, phase)
    if abs(wanted := place.unbalance_of(weight)) > 0.5:
        assert place.sized(wanted).masses == pytest.approx(weight.masses, rel=1e-6)


@given(st.floats(0.05, 0.95))
def test_each_optimal_shape_beats_the_others_at_its_own_goal(share):
    wanted = share * abs(seat("least-inertia", None, 0).largest.masses.moment)
    found = {shape: seat(shape, None, 0).sized(complex(wanted)).masses for shape in SHAPES}
    assert min(found, key=lambda shape: found[shape].area) == "least-mass"
    assert min(found, key=lambda shape: found[shape].polar) == "least-inertia"
