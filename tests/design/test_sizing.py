import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from cwgen.design.sizing.plane import BalancePlane, Limits
from cwgen.engine.materials import STEEL
from tests.support import weights

WEB = weights.web(hub=30, throw=42, boss=26, angle=40)
SHAPES = ("sector", "least-mass", "least-inertia")


def plane(shape, web=WEB, r2=30):
    return BalancePlane(1, 0, Limits(r1=90, r2=r2, width=20), web, shape, "sector_angle", STEEL)


@given(st.sampled_from(SHAPES), st.floats(0.2, 0.99), st.floats(-math.pi, math.pi))
def test_sizing_finds_the_weight_again_wherever_it_stands(shape, share, phase):
    masses = plane(shape).grown(share, phase).masses
    if abs(masses.static) > 0.5:
        found = plane(shape).sized(masses.static).masses
        assert (found.mass, found.static, found.polar) == pytest.approx((masses.mass, masses.static, masses.polar))


@given(st.floats(0.05, 0.95))
def test_each_optimal_shape_beats_the_others_at_its_own_goal(share):
    wanted = share * abs(plane("least-inertia", None, 0).largest.masses.static)
    found = {shape: plane(shape, None, 0).sized(complex(wanted)).masses for shape in SHAPES}
    assert min(found, key=lambda shape: found[shape].mass) == "least-mass"
    assert min(found, key=lambda shape: found[shape].polar) == "least-inertia"
