"""The five source texts; docs/validation.md names them in full."""

import math
from pathlib import Path

import numpy as np
import pytest

import cwgen
from tests.support.engines import CROSS_PLANE, engine, inline, vee
from tests.validation.published import figures

PAGE = (Path(__file__).parents[2] / "docs" / "validation.md").read_text(encoding="utf-8")


@pytest.mark.parametrize("figure", figures(), ids=lambda figure: f"{figure.source}: {figure.name}")
def test_the_figure_reproduces_and_stands_in_the_docs(figure):
    assert abs(figure.computed - figure.published) <= figure.within
    assert figure.row in PAGE


def test_shishkov_and_popov_firing_intervals():
    assert cwgen.analyze_engine("v8-60").firing.intervals_deg == (60, 120, 60, 90, 120, 60, 120, 90)


def test_air_motor_base_engine_has_a_second_order_moment_once_its_banks_are_staggered():
    assert not cwgen.analyze_engine("v4-base-engine").verdict[5].balanced


@pytest.mark.parametrize(
    ("throws", "first", "second", "orders"),
    [
        ((0, 90, 270, 180), math.sqrt(10), 0, {"1234", "1324", "1423", "1432"}),
        ((0, 90, 180, 270), math.sqrt(8), 2, {"1243", "1324", "1342", "1423"}),
        ((0, 180, 90, 270), math.sqrt(2), 4, {"1234", "1243", "1342", "1432"}),
    ],
)
def test_savastenko_tables_1_and_2(throws, first, second, orders):
    scheme = next(scheme for scheme in cwgen.crank_schemes(4).schemes if scheme.throws_deg == throws)
    assert (scheme.first_moment_mRw2a, scheme.second_moment_mRw2la) == pytest.approx((first, second))
    assert {"".join(map(str, firing.order)) for firing in scheme.firings} == orders
    for order in orders:
        for sign in (1, -1):
            analysis = cwgen.analyze_engine(
                engine(inline(sign * np.array(throws, float)), {"firing_order": "-".join(order)})
            )
            assert set(analysis.firing.intervals_deg) == {90, 180, 270}
            assert [c.balanced for c in analysis.verdict] == [True, False, True, False, True, second == 0]


def test_savastenko_flat_crank_leaves_only_the_second_order_force():
    verdict = cwgen.analyze_engine(engine(inline([0, 180, 180, 0]))).verdict
    assert [condition.name for condition in verdict if not condition.balanced] == ["second-order force"]


def test_savastenko_cross_plane_torque_is_far_more_uniform_at_speed():
    flat = {"layout.throws": [0, 180, 180, 0], "engine.firing_order": "1-3-4-2"}
    crossed, plain = (
        cwgen.analyze_engine(cwgen.load_engine("inline-4-crossplane", changes | {"engine.speed": 14_000})).torque
        for changes in ({}, flat)
    )
    assert crossed.mean_Nm == pytest.approx(plain.mean_Nm)
    assert crossed.non_uniformity < 0.6 * plain.non_uniformity
    assert f"from {plain.non_uniformity:.1f} to {crossed.non_uniformity:.1f}" in PAGE


@pytest.mark.parametrize(
    ("throws", "coefficient"), [(CROSS_PLANE, 10**0.5), ((0, 120, 240), 3**0.5), ((0, 180, 180, 0), 0)]
)
@pytest.mark.parametrize("bank_angle", range(0, 181, 15))
def test_two_bank_equations_136_to_139(throws, coefficient, bank_angle):
    for split in range(-180, 181, 15):
        analysis = cwgen.analyze_engine(engine(vee(throws, bank_angle, lead=split)))
        found, gamma, theta = analysis.reciprocating[1].moment.multiples_mRw2a, *np.radians([bank_angle, split])
        forward, backward = coefficient * abs(np.cos([theta / 2, gamma - theta / 2]))
        axes = 2 * coefficient * abs(np.array([f(gamma / 2) * f((gamma - theta) / 2) for f in (np.cos, np.sin)]))
        expected = forward, backward, forward + backward, abs(forward - backward), *axes
        assert list(vars(found).values()) == pytest.approx(expected, abs=1e-9)


def test_two_bank_resultant_turns_at_an_uneven_speed():
    moment = cwgen.analyze_engine(engine(vee(CROSS_PLANE, 60), {"rotating_mass": 0})).curves(1, 7200).moment_Nm
    speeds, ratio = np.diff(np.unwrap(np.angle(moment))) * 7200 / math.tau, math.tan(math.radians(30)) ** 2
    assert (speeds.min(), speeds.max()) == pytest.approx((ratio, 1 / ratio), rel=1e-4)
