"""Balancing with trial weights: published examples, and a simulated rotor whose unbalance is known."""

import cmath
import math

import numpy as np
import pytest

import cwgen

ONE_PLANE = ["3.4 @ 116", "1.8 @ 42"], ["2 g @ 0"]
TWO_PLANES = ["7.2 @ 238, 13.5 @ 296", "4.9 @ 114, 9.2 @ 347", "4.0 @ 79, 12.0 @ 292"], ["1: 2.5 g @ 0", "2: 2.5 g @ 0"]


def vector(size, degrees):
    return cmath.rect(size, math.radians(degrees))


RESPONSE = np.array([[vector(0.9, 40), vector(0.3, 100)], [vector(0.2, 300), vector(1.1, 75)], [0.5j, -0.6]])
UNBALANCE = np.array([vector(6, 70), vector(9, 200)])


def run(on, response=RESPONSE, unbalance=UNBALANCE, sense=1, phase=True):
    readings = response @ (unbalance + on)
    return ", ".join(
        f"{abs(r):.9f} @ {sense * math.degrees(cmath.phase(r)):.9f}" if phase else f"{abs(r):.9f}" for r in readings
    )


def runs(trials, left_on=False, **meter):
    on, taken = np.zeros(2, complex), [run(0, **meter)]
    for plane, mass, angle in trials:
        on = (on if left_on else 0) + np.eye(2)[plane - 1] * vector(mass, angle)
        taken.append(run(on, **meter))
    return taken, [f"{plane}: {mass} g @ {angle}" for plane, mass, angle in trials]


def vectors(weights):
    return [vector(weight.mass_g, weight.angle_deg) for weight in weights]


def codes(result):
    return [finding.code for finding in result.findings]


@pytest.mark.parametrize(
    ("example", "stated"), [(ONE_PLANE, [(2.01, -30.8)]), (TWO_PLANES, [(2.95, 50.2), (2.84, -81.9)])]
)
def test_the_examples_of_bruel_and_kjaer_note_17_227(example, stated):
    result = cwgen.trim_balance(*example)
    assert [(round(w.mass_g, 2), round(w.angle_deg, 1)) for w in result.corrections] == [
        (mass, round(angle % 360, 1)) for mass, angle in stated
    ]
    assert not result.findings
    assert not any(reading.size for reading in result.residual)


def test_the_four_runs_of_shreves_balancing_without_phase():
    """The readings do not quite agree, so the answer is that of an independent least squares."""
    result = cwgen.trim_balance(["10", "7", "12", "18"], [f"50 g @ {angle}" for angle in (0, 120, 240)])
    (weight,) = result.corrections
    assert (weight.mass_g, weight.angle_deg) == pytest.approx((59.3, 41.7), abs=0.05)
    assert result.misfit > 0
    assert result.before[0].phase_deg is None


TRIALS = [(1, 10, 30), (2, -8, 250)]


@pytest.mark.parametrize("left_on", [False, True])
@pytest.mark.parametrize("sense", [1, -1])
def test_the_correction_cancels_a_known_unbalance(left_on, sense):
    result = cwgen.trim_balance(*runs(TRIALS, left_on, sense=sense), trials_left_on=left_on, phase_reversed=sense < 0)
    assert vectors(result.corrections) == pytest.approx(-UNBALANCE)
    assert [vector(w.mass_g, w.removal_angle_deg) for w in result.corrections] == pytest.approx(UNBALANCE)
    still_on = [vector(mass, angle) for _, mass, angle in TRIALS]
    assert vectors(result.with_trials_on) == pytest.approx(-UNBALANCE - still_on if left_on else [])


def test_two_planes_are_found_without_any_phase():
    trials = [(plane, 10, angle) for plane in (1, 2) for angle in (0, 120, 240)]
    assert vectors(cwgen.trim_balance(*runs(trials, phase=False)).corrections) == pytest.approx(-UNBALANCE, rel=1e-5)


def test_two_sensors_that_disagree_share_what_is_left():
    """Alone they would want 4 g and 2 g, and they are equally sensitive."""
    result = cwgen.trim_balance(["4 @ 0, 2 @ 90", "9 @ 0, 7 @ 90"], "5 g @ 0")
    assert vectors(result.corrections) == pytest.approx([-3])
    assert [vector(r.size, r.phase_deg) for r in result.residual] == pytest.approx([1, -1j])


def test_a_second_trial_shows_that_the_phase_runs_the_other_way():
    result = cwgen.trim_balance(*runs([*TRIALS, (1, 10, 90)], sense=-1))
    assert "--phase-reversed" in result.warnings[0]
    with pytest.raises(cwgen.InputError, match="--phase-reversed"):
        cwgen.trim_balance(*runs([*TRIALS, (1, 10, 120)], sense=-1))


@pytest.mark.parametrize("remove", [False, True])
def test_the_weights_in_the_holes_add_up_to_the_correction(remove):
    result = cwgen.trim_balance(*runs(TRIALS), bolt_holes=["6 @ 15", "0, 100, 180, 280"], remove=remove)
    for plane, holes in ((1, range(15, 360, 60)), (2, (0, 100, 180, 280))):
        own = [weight for weight in result.in_holes if weight.plane == plane]
        assert sum(vectors(own)) == pytest.approx(-UNBALANCE[plane - 1])
        assert all(weight.angle_deg in holes and (weight.mass_g < 0) == remove for weight in own)


def test_the_residual_is_that_of_whole_washers():
    result = cwgen.trim_balance(*runs(TRIALS), bolt_holes=8, washer="2 g")
    fitted = [sum(vector(2 * w.washers, w.angle_deg) for w in result.in_holes if w.plane == n) for n in (1, 2)]
    assert np.abs(fitted + UNBALANCE).max() < 1
    assert [reading.size for reading in result.residual] == pytest.approx(np.abs(RESPONSE @ (UNBALANCE + fitted)))


def test_the_next_rotor_needs_only_its_first_run(tmp_path):
    first = cwgen.trim_balance(*runs(TRIALS, sense=-1), phase_reversed=True).write(tmp_path / "fan.json")
    other = np.array([vector(3, 10), vector(1, 99)])
    result = cwgen.trim_balance(run(0, unbalance=other, sense=-1), coefficients=first.file)
    assert vectors(result.corrections) == pytest.approx(-other)
    with pytest.raises(cwgen.InputError, match="nothing is overwritten"):
        first.write(first.file)
    with pytest.raises(cwgen.InputError, match="does not match"):
        cwgen.trim_balance("1 @ 0", coefficients=first.file)
    (tmp_path / "other.json").write_text('{"sensors": [[]]}')
    with pytest.raises(cwgen.InputError, match="holds no influence coefficients"):
        cwgen.trim_balance("1 @ 0", coefficients=tmp_path / "other.json")


def test_doubtful_runs_draw_a_warning():
    assert codes(cwgen.trim_balance(["3.4 @ 116", "3.5 @ 118"], "2 g @ 0")) == ["trial-too-light"]
    alike = np.array([[1, 1], [1, 1.1]])
    assert codes(cwgen.trim_balance(*runs(TRIALS, response=alike))) == ["planes-nearly-dependent"]


@pytest.mark.parametrize(("engine", "shakes"), [("single", True), ("twin-180", True), ("v8-90", False)])
def test_pistons_that_shake_the_meter_are_told(engine, shakes):
    assert ("pistons-shake-the-meter" in codes(cwgen.trim_balance(*ONE_PLANE, engine=engine))) == shakes


@pytest.mark.parametrize("first", ["3,4 @ 116", "3.4 mm/s at 116°", "3.4∠-244"])
def test_a_run_is_read_as_it_is_written(first):
    assert cwgen.trim_balance([first, "1.8@42"], "2@0").corrections[0].mass_g == pytest.approx(2.01, abs=0.005)


@pytest.mark.parametrize(
    ("taken", "trials", "words"),
    [
        (["3 @ 0"], [], "--trial"),
        (["3 @ 0"], ["2 g @ 0"], "its own --run"),
        (["3 @ 0", "3 @ 0"], ["2 g @ 0"], "changed nothing"),
        (["3", "3", "3", "3"], ["2@0", "2@120", "2@240"], "changed nothing"),
        (["3", "2"], ["2 g @ 0"], "more than one answer"),
        (["3 @ 0", "2"], ["2 g @ 0"], "more than one answer"),
        (["10", "8", "17"], ["50 g @ 0", "50 g @ 180"], "more than one answer"),
        (["3 @ 0", "2 @ 9", "1 @ 50"], ["1: 2 g @ 0", "2: 2 g @ 0"], "2 planes need 2 readings"),
        (["3@0, 1@0", "4@0, 2@0", "5@0, 3@0"], ["1: 2 g @ 0", "2: 2 g @ 0"], "cannot be told apart"),
        (["3 @ 0, 1 @ 0", "2 @ 9"], ["2 g @ 0"], "as many readings"),
        (["3 @ 0", "2 @ 9"], ["2: 2 g @ 0"], "plane 1 has no trial"),
        (["3 @ 0", "2 @ 9"], ["2 g"], "a mass and its angle"),
        (["3 mm/s @ 0", "2 mils @ 9"], ["2 g @ 0"], "one unit"),
        (["7.2,13.5", "nan"], ["2 g @ 0"], "each sensor's size"),
    ],
)
def test_runs_that_give_no_answer_are_refused(taken, trials, words):
    with pytest.raises(cwgen.InputError, match=words):
        cwgen.trim_balance(taken, trials)


def test_the_command_prints_the_weight_and_writes_the_polar_plots(cli, tmp_path):
    done = cli("trim", "--run", "3.4 @ 116", "--trial", "2 g @ 0", "--run", "1.8 @ 42", "--report", "trim.html")
    assert ["1", "2.012", "329.21", "149.21"] in [line.split() for line in done.out.splitlines()]
    assert "pistons" in done.out
    assert "Vibration at sensor 1" in (tmp_path / "trim.html").read_text(encoding="utf-8")
