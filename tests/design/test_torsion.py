import math
import runpy
import subprocess
import sys

import numpy as np
import pytest

import cwgen
from tests.support.engines import EXACT, FIGURES, engine, inline, plain_single, plain_v8

FIRED = {"gas.peak_pressure": 80, "torsion.damping_ratio": 0.02}
CHAIN = {"inertias": [3500, 3500, 3500, 150000, 50000], "stiffnesses": [12e3, 12e3, 14e3, 10e3]}


def study(template, changes=None):
    return cwgen.analyze_torsion(cwgen.load_engine(template, changes))


def own(torsion, cylinders=(), figures=None, **tables):
    file = {"engine": FIGURES | (figures or {}), "cylinder": cylinders} if cylinders else {"engine": {"speed": 3000}}
    return cwgen.analyze_torsion(file | {"torsion": torsion} | tables)


def test_the_discs_hold_the_crank_its_wheels_and_its_rods():
    wheels = {"torsion.flywheel_inertia": "0.1 kg m2", "torsion.pulley_inertia": 3000}
    found, crank = study("v8-90", wheels), cwgen.balance_engine("v8-90").crank
    rods = 8 * 42**2 * (0.42 + 0.6 / 2 * (1 + (42 / 160) ** 2 / 4 + (42 / 160) ** 4 / 8))
    assert sum(d.inertia_kg_mm2 for d in found.discs) == pytest.approx(crank.polar_inertia_kg_mm2 + rods + 103e3, 1e-5)
    assert [disc.cylinders for disc in found.discs] == [(), (1, 5), (2, 6), (3, 7), (4, 8), ()]
    assert not {a.key for a in found.assumed} & set(wheels)


def test_an_overhung_crank_swings_against_the_wheels_on_its_nose():
    wheels = {"flywheel_inertia": 5e4, "pulley_inertia": 1e3}
    single = engine(crank={"overhung": True}, torsion=wheels)
    found, crank = cwgen.analyze_torsion(single), cwgen.balance_engine(single).crank
    (wheel, throw), rods = found.discs, 43**2 * (0.42 + 0.55 / 2)
    assert wheel.inertia_kg_mm2 == pytest.approx(51e3, rel=0.002)
    assert wheel.inertia_kg_mm2 + throw.inertia_kg_mm2 == pytest.approx(crank.polar_inertia_kg_mm2 + rods + 51e3, 1e-3)
    omega_squared = 1e6 * wheel.stiffness_Nm_rad * (1 / wheel.inertia_kg_mm2 + 1 / throw.inertia_kg_mm2)
    assert [mode.frequency_Hz for mode in found.modes] == pytest.approx([omega_squared**0.5 / math.tau])


def test_a_mass_joins_the_nearest_disc():
    ring = {"mass.1.mass": 0.01, "mass.1.radius": 100, "mass.1.z": 2000}
    bare, loaded = (study("inline-4", changes).discs[-1].inertia_kg_mm2 for changes in (None, ring))
    assert loaded - bare == pytest.approx(100)


def test_counterweights_lower_the_first_frequency_and_the_searches_show_it():
    points = cwgen.trade_off(plain_v8(), 3).points
    assert points[0].first_frequency_Hz > points[1].first_frequency_Hz > points[2].first_frequency_Hz
    lightest = cwgen.analyze_torsion(plain_v8(strategy="lightest"))
    assert points[0].first_frequency_Hz == pytest.approx(lightest.modes[0].frequency_Hz)
    assert cwgen.rank_placements("v4-air-motor-paper", "Mass").placements[0].first_frequency_Hz is None


def test_frequencies_follow_the_material():
    steel, halved = (study("inline-4", {"torsion.shear_modulus": g}).modes[0].frequency_Hz for g in ("80 GPa", 20))
    assert steel == pytest.approx(2 * halved)
    iron = study("inline-4", {"crank.material": "ductile-iron"})
    assert [a.value for a in iron.assumed if a.key == "torsion.shear_modulus"] == [66]
    assert any("shear_modulus" in warning for warning in study("inline-4", {"crank.density": 7300}).warnings)


@pytest.mark.parametrize(
    ("template", "majors"),
    [("inline-4", (2, 4, 6, 8, 10, 12)), ("inline-5", (2.5, 5, 7.5, 10)), ("v8-90", (4, 8, 12)), ("v12", (6, 12))],
)
def test_major_orders_are_multiples_of_the_firing_frequency(template, majors):
    assert study(template).major_orders == majors


@pytest.mark.parametrize(
    ("order", "pins"), [("1-5-3-6-2-4", [0, 240, 120, 120, 240, 0]), ("1-2-4-6-5-3", [0, 240, 120, 120, 240, 0])]
)
def test_a_sixs_vector_sums_follow_its_firing_order(order, pins):
    """At order 1.5 each firing turns the phase by half a turn, so the cylinders count alternately."""
    chain = {"inertias": [9000] * 6 + [2e5], "stiffnesses": [5e5] * 6}
    sequence = [int(n) for n in order.split("-")]
    signs = [(-1) ** sequence.index(n) for n in range(1, 7)]
    found = own(chain, inline(pins), {"firing_order": order})
    swings, first = np.array(found.modes[0].shape[:6]), {c.order: c for c in found.critical_speeds if c.mode == 1}
    assert first[1.5].vector_sum == first[4.5].vector_sum == pytest.approx(abs(swings @ signs))
    assert first[3].vector_sum == pytest.approx(swings.sum())
    assert first[6].speed_rpm == pytest.approx(10 * found.modes[0].frequency_Hz)


def test_only_a_major_critical_speed_within_the_range_draws_the_warning():
    sixth = next(c.speed_rpm for c in study("inline-6", EXACT).critical_speeds if c.order == 6)

    def warnings(low, high):
        speeds = {"engine.speed": high * sixth, "engine.max_speed": high * sixth, "torsion.min_speed": low * sixth}
        return [w for w in study("inline-6", EXACT | speeds).warnings if "major critical speed" in w]

    assert f"{sixth:.0f} rpm (order 6, mode 1)" in warnings(0.9, 1.1)[0]
    assert warnings(1.02, 1.2) == []


def test_far_below_resonance_a_shaft_carries_the_cylinders_torque():
    single = {"engine": FIGURES | {"bore": 86}, "cylinder": [{"z": 0}], "gas": {"peak_pressure": 60}}
    chain = {"inertias": [1, 1e9], "stiffnesses": [1e6], "diameters": [40], "damping_ratio": 0.02, "min_speed": 6000}
    response, torque = cwgen.analyze_torsion(single | {"torsion": chain}).response, cwgen.analyze_engine(single).torque
    terms = np.fft.rfft(torque.gas_Nm + torque.inertia_Nm)[:25]  # to the twelfth order
    half = np.ptp(np.fft.irfft(terms, len(torque.gas_Nm))) / 2
    assert response.torque_Nm[0, 0] == pytest.approx(half, rel=1e-3)
    assert response.twist_deg[0] == pytest.approx(math.degrees(half / 1e6), rel=1e-3)
    assert response.shear_stress_MPa[0, 0] == pytest.approx(16e3 * half / (math.pi * 40**3), rel=1e-3)


@pytest.mark.parametrize("order", [4.5, 6])
def test_at_a_critical_speed_the_work_of_the_vector_sum_feeds_the_damping(order):
    """The textbook's energy balance: θ = T·Σa / (2ζ·ω²·ΣJ·a²), with T from one cylinder alone."""
    found = study("inline-6", FIRED | {"torsion.damping_ratio": 0.002})
    critical, mode = next(c for c in found.critical_speeds if c.order == order), found.modes[0]
    cylinder = cwgen.load_engine("inline-6").cylinders[0]
    figures = {key: getattr(cylinder, key) for key in ("bore", "stroke", "rod_length", "reciprocating_mass")}
    alone = {"engine": FIGURES | figures | {"speed": critical.speed_rpm}, "cylinder": [{"z": 0}]}
    torques = cwgen.analyze_engine(alone | {"gas": {"peak_pressure": 80}}).torque.orders
    drive = next(o.amplitude_Nm for o in torques if o.order == order) * critical.vector_sum
    modal_inertia = 1e-6 * sum(d.inertia_kg_mm2 * a**2 for d, a in zip(found.discs, mode.shape, strict=True))
    swing = drive / (2 * 0.002 * (math.tau * mode.frequency_Hz) ** 2 * modal_inertia)
    twist = found.response.twist_by_order_deg[order][found.response.speed_rpm == critical.speed_rpm]
    assert twist == pytest.approx(math.degrees(swing * (mode.shape[0] - mode.shape[-1])), rel=2e-3)


@pytest.mark.parametrize("stiffness", [None, 0])
def test_a_damper_lowers_the_peak(stiffness):
    bare = study("inline-6", FIRED)
    damped = study("inline-6", FIRED | {"torsion.damper_inertia": 8000, "torsion.damper_stiffness": stiffness})
    assert damped.response.twist_deg.max() < 0.6 * bare.response.twist_deg.max()
    assert damped.modes[0].frequency_Hz < damped.damper.frequency_without_Hz == bare.modes[0].frequency_Hz
    assert len(damped.modes) == len(bare.modes) + (stiffness is None)


@pytest.mark.parametrize(
    ("template", "changes"),
    [
        ("inline-6", FIRED),
        ("v12", FIRED | {"torsion.damper_inertia": 8000}),
        ("v6-60", FIRED | {"torsion.damper_inertia": 8000, "torsion.damper_stiffness": 0}),
        ("compressor", {"torsion.damping_ratio": 0.03}),
    ],
)
def test_opentorsion_gives_the_same_from_the_exported_script(template, changes, tmp_path):
    found = study(template, changes | {"name": '"""\nraise SystemExit # Ж {0}'})
    script = runpy.run_path(found.export(tmp_path / "model.py"))
    assert script["name"] == found.name
    assert script["frequencies_Hz"] == pytest.approx([mode.frequency_Hz for mode in found.modes], rel=1e-7)
    orders, response = script["orders"], found.response
    turning = np.exp(1j * np.outer(orders, np.linspace(0, math.tau / orders[0], 20_000)))
    for at in (0, response.twist_deg.argmax(), -1):
        torques = script["shaft_torques"](response.speed_rpm[at])
        twists = np.degrees(np.abs(1 / np.array(script["stiffnesses"]) @ torques))
        assert [own[at] for own in response.twist_by_order_deg.values()] == pytest.approx(twists, 1e-5, 1e-9)
        assert response.torque_Nm[:, at] == pytest.approx(np.ptp((torques @ turning).real, axis=1) / 2, rel=5e-3)


def test_a_chain_alone_has_critical_speeds_but_no_vector_sums():
    found = own(CHAIN)
    third = next(c for c in found.critical_speeds if c.order == 3)
    assert (third.speed_rpm, third.vector_sum, third.in_range) == (pytest.approx(20 * 81.21, abs=0.1), None, True)
    assert found.warnings == ()


def test_an_own_chain_is_told_where_its_throws_are():
    three = inline([0, 120, 240])
    assert [d.cylinders for d in own(CHAIN | {"throw_discs": [1, 2, 3]}, three).discs] == [(1,), (2,), (3,), (), ()]
    assert "torsion.throw_discs" in [a.key for a in own(CHAIN, three).assumed]
    assert any("throw_discs" in warning for warning in own(CHAIN, inline([0])).warnings)
    with pytest.raises(cwgen.InputError, match="There are 3"):
        own(CHAIN | {"throw_discs": [1, 2]}, three)


@pytest.mark.parametrize(
    ("torsion", "named"),
    [
        ({}, "torsion.inertias is missing"),
        ({"inertias": [1, 2]}, "torsion.stiffnesses is missing"),
        ({"stiffnesses": [1]}, "torsion.inertias is missing"),
        ({"inertias": [1], "stiffnesses": [1]}, "at least two"),
        (CHAIN | {"stiffnesses": [1, 2]}, "give 4"),
        (CHAIN | {"stiffnesses": [1, 0, 1, 1]}, "torsion.stiffnesses"),
        (CHAIN | {"inertias": [1, -1, 1, 1, 1]}, "torsion.inertias"),
        (CHAIN | {"diameters": [50]}, "torsion.diameters"),
        (CHAIN | {"throw_discs": [9]}, "from 1 to 5"),
        (CHAIN | {"flywheel_inertia": 1e5}, "keep one"),
        (CHAIN | {"damper_stiffness": 1e4}, "torsion.damper_inertia is missing"),
        (CHAIN | {"damper_inertia": 900, "damper_stiffness": 0, "damper_damping": 0}, "nothing holds the ring"),
        (CHAIN | {"damping_ratio": 0}, "torsion.damping_ratio"),
        (CHAIN | {"min_speed": 9000}, "not below engine.max_speed"),
    ],
)
def test_bad_input_is_named(torsion, named):
    with pytest.raises(cwgen.InputError, match=named):
        own(torsion)


@pytest.mark.parametrize(
    "slip",
    [
        {"flywheel_inertia": 0.15},
        {"damper_inertia": 0.008},
        {"damper_inertia": 8000, "damper_stiffness": 0.05},
        CHAIN | {"inertias": [0.0035, 0.0035, 0.0035, 0.15, 0.05]},
        CHAIN | {"stiffnesses": [0.012, 0.012, 0.014, 0.01]},
    ],
)
def test_a_data_sheets_figure_without_its_unit_draws_a_warning(slip):
    warnings = cwgen.analyze_torsion(plain_single(torsion=slip)).warnings
    assert any("kg m2" in warning or "give its unit" in warning for warning in warnings)


def test_what_is_missing_for_an_answer_is_asked_for(cli):
    assert "add a [crank] table" in cli("torsion", "v4-air-motor-paper").err
    assert "torsion.damping_ratio" in cli("torsion", "single", "--set", "gas.peak_pressure=60").err
    assert "[gas]" in cli("torsion", "single", "--set", "torsion.damping_ratio=2%", "--set", "gas=").err
    assert cli("torsion", "single", "--export", "engine.toml").status == 2


def test_a_v12s_study_is_written_without_the_cad_kernel(tmp_path):
    settings = [f"--set={key}={value}" for key, value in FIRED.items()]
    arguments = ["torsion", "v12", *settings, "--report=t.html", "--csv=t.csv", "--export=t.py"]
    code = f"import sys; from cwgen.cli.main import run; sys.exit(run({arguments}) or 'OCP' in sys.modules)"
    subprocess.run([sys.executable, "-c", code], cwd=tmp_path, check=True, capture_output=True)
    assert "Campbell diagram" in (tmp_path / "t.html").read_text(encoding="utf-8")
    rows = np.loadtxt(tmp_path / "t.csv", delimiter=",", skiprows=1, encoding="utf-8")
    assert rows[:, 1] == pytest.approx(study("v12", FIRED).response.twist_deg)
