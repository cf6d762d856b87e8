import math

import numpy as np
import pytest

import cwgen
from tests.support.engines import CROSS_PLANE, engine, inline, vee

FLAT = inline([0, 180, 180, 0])


def lanchester(*places):
    shafts = [{"order": order, "planes": [150], "x": x, "y": y} for order, (x, y) in zip((2, -2), places, strict=True)]
    return cwgen.balance_engine(engine(FLAT, shaft=shafts))


def test_lanchesters_pair_cancels_the_second_order_without_roll():
    balance = lanchester((-120, 40), (-120, -40))
    assert balance.residual[2].balanced
    assert balance.roll[0].amplitude_Nm == 0


def test_shafts_at_different_heights_roll_the_engine_by_force_times_height():
    balance = lanchester((60, 150), (-20, -150))
    force = balance.before.reciprocating[2].force.forward_N
    assert balance.roll[0].amplitude_Nm == pytest.approx(force * 0.08)
    assert balance.roll[0].max_at_deg == pytest.approx(135)  # the upper shaft's weight then points to +y
    assert balance.shafts[0].roll_moment_Nm == pytest.approx(force * math.hypot(0.06, 0.15))


def test_shafts_of_one_order_share_equally():
    shafts = cwgen.balance_engine(engine(shaft=[{"order": -1}] * 2)).shafts
    assert [shaft.weights[0].unbalance_kg_mm for shaft in shafts] == pytest.approx([0.55 * 43 / 4] * 2)


@pytest.mark.parametrize(("direction", "part"), [("horizontal", np.imag), ("vertical", np.real)])
def test_one_direction_can_be_cancelled_without_working_out_the_factor(direction, part):
    balance = cwgen.balance_engine(engine(vee(CROSS_PLANE, 60), counterweights={"cancel": direction}))
    assert np.abs(part(balance.curves(1).moment_Nm)).max() < 1e-6


@pytest.mark.parametrize(
    ("cylinders", "orders"),
    [(FLAT, [2, -2]), (vee(CROSS_PLANE, 90), []), (vee(CROSS_PLANE, 60), [-1]), (inline([0, 120, 240]), [-1, 2, -2])],
)
def test_the_suggested_shafts_are_the_fewest_and_do_the_job(cylinders, orders):
    advice = cwgen.suggest_shafts(engine(cylinders)).shafts
    assert [shaft.order for shaft in advice] == orders
    built = engine(cylinders, shaft=[{"order": s.order, "planes": s.planes_mm} for s in advice])
    assert all(condition.balanced for condition in cwgen.balance_engine(built).verdict)


def test_a_shaft_that_cannot_carry_its_weight_is_refused():
    with pytest.raises(cwgen.DesignError, match=r"shaft\[1\].*the most possible"):
        cwgen.balance_engine(engine(shaft=[{"order": -1, "r1": 20, "width": 10}]))


def test_a_shafts_r2_can_be_solved_for(tmp_path):
    shaft = {"order": -1, "r1": 50, "width": 25, "sector_angle": 150, "density": 7850}
    (weight,) = cwgen.build_crankshaft(engine(shaft=[shaft]), tmp_path).balance.shafts[0].weights
    solid_sector = 2 / 3 * 7.85e-6 * 25 * math.sin(math.radians(75))
    assert weight.r2_mm == pytest.approx((50**3 - 0.55 * 43 / 2 / solid_sector) ** (1 / 3))


def test_an_existing_shaft_cancels_its_part_and_a_new_one_the_rest():
    """Half of a single's 0.55 kg × 43 mm turns backward."""
    planes, backward = {"planes": [-30, 30]}, 0.55 * 43 / 2
    old = {"order": -1, "unbalance": 0.75 * backward}
    alone = cwgen.balance_engine(engine(counterweights=planes, shaft=[old]))
    assert alone.residual[1].force.multiples_mRw2.backward == pytest.approx(0.125)
    both = cwgen.balance_engine(engine(counterweights=planes, shaft=[{"order": -1}, old]))
    sizes = [sum(weight.unbalance_kg_mm for weight in shaft.weights) for shaft in both.shafts]
    assert (sizes, both.residual[1].balanced) == (pytest.approx([0.25 * backward, 0.75 * backward]), True)


def test_an_existing_shaft_needs_something_to_stand_against():
    four = engine(inline([0, 180, 180, 0]), shaft=[{"order": -1, "unbalance": 5}])
    with pytest.raises(cwgen.InputError, match="leave no order -1"):
        cwgen.balance_engine(four)
