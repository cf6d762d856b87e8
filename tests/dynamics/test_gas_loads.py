import math
from dataclasses import astuple

import numpy as np
import pytest

import cwgen
from cwgen.report.table import Display
from cwgen.report.tables import gas_loads
from tests.support.engines import engine, inline

GAS = {"peak_pressure": 70}
AT_PEAK = 69e5 * math.pi / 4 * 0.08**2
NEWTONS = 43e-3 * (200 * math.pi) ** 2  # for 1 kg on the pin at 6000 rpm


def balanced(cylinders=({"z": 0},), gas=GAS, **figures):
    return cwgen.balance_engine(engine(cylinders, {"bore": 80} | figures, **({"gas": gas} if gas else {})))


def test_at_top_dead_centre_inertia_relieves_the_firing_stroke_and_pulls_on_the_cap_in_the_other():
    loads = balanced(bearings=[-30, 90]).bearings_with_gas
    piston = 0.55 * (1 + 43 / 145) * NEWTONS
    assert loads.big_end_load_N[0, [0, 720]] == pytest.approx(np.array([AT_PEAK, 0]) - piston - 0.42 * NEWTONS)
    assert loads.big_ends[0].tension_N == pytest.approx(piston + 0.42 * NEWTONS)
    assert loads.main_load_N[:, 0].sum() == pytest.approx(piston - 0.55 / 2 * NEWTONS - AT_PEAK)
    assert loads.against_speed[0].main_peak_N == pytest.approx(0.75 * AT_PEAK)


def test_the_loads_against_speed_are_those_of_the_engine_run_at_each():
    curve = balanced(max_speed=9000).bearings_with_gas.against_speed
    assert (curve[0].speed_rpm, curve[-1].speed_rpm) == (0, 9000)
    for point in curve[1::4]:
        there = balanced(speed=point.speed_rpm).bearings_with_gas
        main, big_end = there.mains[0], there.big_ends[0]
        assert astuple(point)[1:] == pytest.approx((main.peak_N, main.mean_N, big_end.peak_N, big_end.mean_N))


def test_gas_leaves_the_inertia_loads_and_the_weights_as_they_were():
    without, with_gas = (balanced(inline([0, 120, 240]), gas).to_dict() for gas in (None, GAS))
    assert without["bearings_with_gas"] is None
    assert all(without[key] == with_gas[key] for key in ("bearings", "bearings_before", "counterweights"))


def test_like_cylinders_share_one_polar_curve():
    section = gas_loads.section(balanced(inline([0, 180, 180, 0])).bearings_with_gas, Display())
    assert [trace.name for trace in section.plots[1].traces] == ["cylinder 1, 2, 3, 4"]
    assert len(section.plots[0].traces) >= 3
