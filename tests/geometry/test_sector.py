import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

import cwgen

SECTORS = st.fixed_dictionaries(
    {
        "r1": st.floats(40, 400),
        "r2": st.floats(5, 38),
        "width": st.floats(1, 100),
        "sector_angle": st.floats(5, 175),
        "density": st.floats(2000, 19000),
    }
)


def test_a_half_disc_has_its_textbook_centroid():
    found = cwgen.size_sector(r1=30, width=10, sector_angle=180)
    assert found.centroid_radius_mm == pytest.approx(4 * 30 / (3 * math.pi))
    assert found.polar_inertia_kg_mm2 == pytest.approx(found.mass_kg * 30**2 / 2)


@given(SECTORS, st.sampled_from(["r1", "r2", "width", "sector_angle", "density"]))
def test_sizing_inverts(sector, unknown):
    forward = cwgen.size_sector(**sector)
    back = cwgen.size_sector(**sector | {unknown: None}, unbalance=forward.unbalance_kg_mm).to_dict()
    assert back.pop("solved") == unknown
    assert all(back[key] == pytest.approx(getattr(forward, key), rel=1e-6) for key in back if key != "warnings")


def test_a_weight_out_of_reach_is_refused_with_the_most_and_the_remedy():
    # ⅔·7400e-9·19·(71³ − 32³) = 30.477; ∛(32³ + 40/30.477·(71³ − 32³)) = 77.17; 19·40/30.477 = 24.94
    with pytest.raises(cwgen.DesignError, match=r"30\.47.*r1 = 77\.17 mm.*width = 24\.94 mm"):
        cwgen.size_sector(r1=71, r2=32, width=19, density=7400, unbalance=40)
