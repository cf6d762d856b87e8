import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.optimize import lsq_linear

from cwgen.geometry.crank.oil_ways import distance_between
from cwgen.geometry.pieces import Bar


@given(st.integers(0, 10**6), st.booleans())
def test_two_drillings_are_as_far_apart_as_bounded_least_squares_finds(seed, parallel):
    a, b, c, d = np.random.default_rng(seed).uniform(-40, 40, (4, 3))
    d = c + 0.7 * (b - a) if parallel else d
    nearest = lsq_linear(np.transpose([b - a, c - d]), c - a, bounds=(0, 1), method="bvls")
    assert distance_between(Bar(a, b, 5), Bar(c, d, 5)) == pytest.approx(np.linalg.norm(nearest.fun), abs=1e-7)
