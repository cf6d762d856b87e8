"""Questions as a textbook asks them: one crank angle, both peaks, and no rod length."""

import csv
import math
from pathlib import Path

import pytest

import cwgen

FIGURES = {"speed": 240, "stroke": 200, "reciprocating_mass": 120, "rotating_mass": 80}
ROD, PULL = {"rod_length": 450}, 0.1 * (8 * math.pi) ** 2  # N for each kg at the crank radius
SINGLE = {"engine": FIGURES | ROD, "cylinder": [{"z": 0}]}
LOCOMOTIVE = {
    "engine": FIGURES,
    "cylinder": [{"z": 0, "bank": 90}, {"z": 700, "bank": 90, "pin": 90}],
    "counterweights": {"planes": [-400, 1100], "balance_factor": "60 %", "radius": 600},
}


def slider(degrees):
    """The first and second derivative of the piston's height, over the crank radius, by differences."""

    def height(angle):
        return math.cos(angle) + math.sqrt(4.5**2 - math.sin(angle) ** 2)

    before, now, after = (height(math.radians(degrees) + step) for step in (-1e-4, 0, 1e-4))
    return (after - before) / 2e-4, (after - 2 * now + before) / 1e-8


@pytest.mark.parametrize("angle", [30, 133.37, -75])
def test_the_force_and_the_torque_at_one_angle(angle):
    velocity, acceleration = slider(angle)
    at, turn = cwgen.analyze_engine(SINGLE, at=angle).at, math.radians(angle)
    expected = PULL * (80 * math.cos(turn) - 120 * acceleration), PULL * 80 * math.sin(turn)
    assert (at.vertical_N, at.horizontal_N, at.force_N) == pytest.approx((*expected, math.hypot(*expected)), rel=1e-5)
    assert at.torque_Nm == pytest.approx(-120 * PULL * 0.1 * velocity * acceleration, rel=1e-5)


def test_after_balancing_the_weights_count_at_that_angle():
    at = cwgen.balance_engine(SINGLE | {"counterweights": {"planes": [0]}}, at=90).at
    assert (at.vertical_N, at.horizontal_N) == pytest.approx((-120 * PULL * slider(90)[1], -60 * PULL), rel=1e-5)


def test_a_locomotive_needs_no_rod_length_for_its_hammer_blow_and_surge(tmp_path):
    balance = cwgen.balance_engine(LOCOMOTIVE)
    force = next(condition for condition in balance.verdict if condition.name == "first-order force")
    both = math.sqrt(2) * 120 * PULL
    assert (force.vertical, force.horizontal) == pytest.approx((0.6 * both, 0.4 * both))
    assert (list(balance.residual), len(balance.verdict), balance.before.torque) == ([1], 4, None)
    assert "first order alone" in balance.warnings[0]
    with_rod = cwgen.balance_engine(LOCOMOTIVE | {"engine": FIGURES | ROD})
    weights = [[w.unbalance_kg_mm for w in each.counterweights] for each in (balance, with_rod)]
    assert weights[0] == pytest.approx(weights[1])
    assert "first order alone" in cwgen.write_report(balance, tmp_path / "page.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("tables", "at"), [({}, 30), ({"crank": {}}, None), ({"cylinder": [{"z": 0, "offset": 10}]}, None)]
)
def test_the_rod_is_asked_for_where_the_answer_depends_on_it(tables, at):
    with pytest.raises(cwgen.InputError, match="rod_length is missing"):
        cwgen.analyze_engine({"engine": FIGURES, "cylinder": [{"z": 0}]} | tables, at=at)


def test_no_study_takes_the_endless_rod_for_a_real_one():
    with pytest.raises(cwgen.InputError, match="rod_length"):
        cwgen.analyze_mounts(cwgen.balance_engine(LOCOMOTIVE))


def test_the_csv_has_the_torque_of_both_turns(cli):
    options = ["analyze", "single", "--set", "gas.peak_pressure=60"]
    assert cli(*options, "--csv", "out.csv").status == 0
    row = list(csv.DictReader(Path("out.csv").read_text(encoding="utf-8-sig").splitlines()))[60]
    torques = [cli(*options, "--at", angle, "--json").json()["at"]["torque_Nm"] for angle in (30, 390)]
    assert [float(row["torque (N·m)"]), float(row["torque 360° later (N·m)"])] == pytest.approx(torques)
    assert torques[0] > torques[1] + 10
