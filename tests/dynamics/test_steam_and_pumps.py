"""Double-acting steam engines and plunger pumps, against the work of their ideal cycles."""

import math

import pytest

import cwgen

FIGURES = {"speed": 300, "bore": 100, "stroke": 150, "rod_length": 400, "reciprocating_mass": 5}
PUMP = {"suction_pressure": 1, "discharge_pressure": 300}
SWEPT = math.pi / 4 * 0.1**2 * 0.15  # m³


def machine(**gas):
    return {"engine": FIGURES, "cylinder": [{"z": 0}], "gas": gas}


@pytest.mark.parametrize(("piston", "ends"), [({}, 1), ({"acting": "double", "piston_rod_diameter": 30}, 2 - 0.3**2)])
def test_a_steam_engine_does_the_work_of_its_indicator_diagram_at_each_end(piston, ends):
    """Admission to 0.4 of the stroke, and hyperbolic expansion with 5% of dead volume, against 1 bar."""
    mean_pressure = 8e5 * (0.4 + 0.45 * math.log(1.05 / 0.45)) - 1e5
    found = cwgen.analyze_engine(machine(supply_pressure=8, cutoff=0.4, polytropic_index=1, **piston))
    assert found.torque.mean_Nm == pytest.approx(mean_pressure * SWEPT * ends / math.tau, rel=1e-4)
    assert not found.stages


def test_the_crank_end_drives_on_the_way_back():
    single, double = (machine(supply_pressure=8, cutoff=1, acting=acting) for acting in ("single", "double"))
    torques = [cwgen.analyze_engine(engine, at=270).at.gas_torque_Nm for engine in (single, double)]
    assert torques == pytest.approx([0, 7e5 * SWEPT / 2])


@pytest.mark.parametrize(("acting", "ends"), [("single", 1), ("double", 2)])
def test_a_pump_absorbs_its_pressure_times_its_flow(acting, ends):
    found = cwgen.analyze_engine(machine(fluid="liquid", acting=acting, **PUMP))
    flow = SWEPT * ends * 300 / 60
    assert found.torque.power_kW == pytest.approx(-299e5 * flow / 1e3, rel=1e-4)
    assert found.stages[0].intake_m3_per_min == pytest.approx(60 * flow)
    assert not found.findings


def test_a_pump_that_is_stated_as_a_compressor_is_doubted():
    assert 'fluid = "liquid"' in cwgen.analyze_engine(machine(clearance_volume=0.01, **PUMP)).warnings[0]


@pytest.mark.parametrize(
    ("gas", "words"),
    [
        (PUMP | {"fluid": "liquid", "clearance_volume": 0.1}, "no meaning for a liquid"),
        ({"supply_pressure": 8, "fluid": "liquid"}, "keep one"),
        ({"supply_pressure": 8, "acting": "double", "piston_rod_diameter": 100}, "fills the bore"),
        ({"supply_pressure": 8, "piston_rod_diameter": 10}, "for double-acting"),
    ],
)
def test_keys_that_do_not_go_together_are_refused(gas, words):
    with pytest.raises(cwgen.InputError, match=words):
        cwgen.load_engine(machine(**gas))
