"""Press fits against Lamé's equations solved afresh, and the drill's way against the solid itself."""

import math

import cadquery as cq
import numpy as np
import pytest

import cwgen
from cwgen.geometry.crank.settle import settle_crank
from cwgen.records import source_of
from cwgen.verdict.making.press_fits import grip
from tests.support.ends import CRANKS, FORGED, PRESSED, twin
from tests.support.engines import CROSS_PLANE, engine, inline, plain_single, vee

GAS = {"peak_pressure": 60}


def test_the_grip_solves_both_cylinders_from_their_boundary_conditions():
    """Each has σ_r = A − B/r² and σ_θ = A + B/r². Their faces are free, and they meet with the interference."""
    bore, fit, outside, modulus, poisson = 4.0, 11.0, 21.0, 207e3, 0.3
    moved = np.array([1 - poisson, (1 + poisson) / fit**2]) * fit / modulus
    rows = [[1, -(bore**-2), 0, 0], [0, 0, 1, -(outside**-2)], [1, -(fit**-2), -1, fit**-2], [*-moved, *moved]]
    pin_a, pin_b, a, b = np.linalg.solve(rows, [0, 0, 0, 0.03])
    radial, hoop = a - b / fit**2, a + b / fit**2
    wanted = -radial, math.sqrt(radial**2 - radial * hoop + hoop**2), -(pin_a + pin_b / bore**2)
    assert grip(0.06, 22, 42, 8, 207) == pytest.approx(wanted)


def pressed(**keys):
    return cwgen.balance_engine(plain_single({"speed": 3000}, crank=PRESSED | keys, gas=GAS))


def test_the_slip_torque_is_friction_on_the_fits_surface_and_the_peak_is_the_engines():
    balance = pressed(interference=0.09, press_friction=0.2)
    fit, torque = balance.press_fits[0], balance.before.torque
    assert [(own.pin, own.web) for own in balance.press_fits] == [(1, 1), (1, 2)]
    assert fit.slip_torque_Nm == pytest.approx(0.2 * fit.pressure_MPa * math.pi * 32 * (24 - 1.6) * 0.016)
    assert fit.peak_torque_Nm == pytest.approx(np.abs(torque.gas_Nm).max(), rel=1e-3)
    assert balance.acceptance.grips.passed


@pytest.mark.parametrize(("interference", "words"), [(0.01, "slips at"), (0.2, "yields")])
def test_a_fit_that_slips_or_yields_fails_the_verdict(interference, words):
    acceptance = pressed(interference=interference).acceptance
    assert "grips" in acceptance.failed
    assert words in acceptance.grips.margin


def test_a_solid_crank_has_no_line_for_press_fits():
    balance = cwgen.balance_engine(plain_single())
    assert (balance.press_fits, "grips" in dict(balance.acceptance)) == ((), False)


def test_a_pressed_crank_comes_apart_at_a_pin_of_nominal_size():
    front, rear, pin = cwgen.draw_crankshaft(CRANKS["pressed"]()).bodies.values()
    assert pin.Volume() == pytest.approx(math.pi / 4 * (32**2 - 12**2) * (22 + 2 * 24 - 1.6))
    assert front.BoundingBox().zmax == pytest.approx(-rear.BoundingBox().zmin, abs=1e-3) == pytest.approx(-11, abs=1e-3)


@pytest.mark.parametrize("angle", [-45, 0, 70])
def test_oil_holes_leave_at_their_angle_and_enter_on_the_mains_centre_line(angle):
    for way in settle_crank(twin(FORGED | {"oil_hole": 4, "oil_hole_angle": angle})).oil_ways:
        start, end = np.array(way.start), np.array(way.end)
        at_main, at_rod = (
            start + (end - start) * (z - start[2]) / (end[2] - start[2]) for z in (way.main.z, way.pin.z)
        )
        assert math.hypot(*at_main[:2]) == pytest.approx(24)
        from_crown = (complex(*at_rod[:2]) - way.pin.centre) / (way.pin.centre / 43)
        assert from_crown == pytest.approx(21 * np.exp(1j * math.radians(angle)))


def v8(**keys):
    crank = {"style": "forged", "main_diameter": 61, "pin_diameter": 50, "rod_width": 22, "web_width": 24}
    figures = {"bore": 96, "stroke": 92, "rod_length": 165}
    return engine(vee(CROSS_PLANE, 90), figures, crank=crank | {"pin_bore": 18} | keys)


def meets_metal(solid, mouth, direction, diameter):
    drill = cq.Solid.makeCylinder(0.49 * diameter, 700, cq.Vector(*mouth), cq.Vector(*direction))
    return solid.intersect(drill).Volume() > 1e-3


def unreachable(balance):
    return [finding for finding in balance.findings if finding.code == "no-way-for-drill"]


@pytest.mark.parametrize("slant", [0, 5])
def test_the_pin_bores_that_are_warned_of_are_those_whose_drill_meets_the_solid(slant):
    drawn = cwgen.draw_crankshaft(v8(pin_bore_slant=slant))
    crank, solid, blocked = source_of(drawn.balance).train.crank, drawn.bodies["crankshaft"], []
    for pin in crank.pins:
        centre = pin.centre * pin.bore_throw / pin.throw
        ways = [((centre.real, centre.imag, pin.z), (0, 0, way)) for way in (-1, 1)]
        if bore := pin.slanted_bore:
            ways = [(bore.start, np.subtract(bore.start, bore.end).tolist())]
        blocked.append(all(meets_metal(solid, mouth, direction, 18) for mouth, direction in ways))
    (warning,) = unreachable(drawn.balance)
    assert any(blocked) and not all(blocked)
    assert [pin.name in warning.problem() for pin in crank.pins] == blocked


def test_each_remedy_for_such_bores_lets_the_drill_in():
    (warning,) = unreachable(cwgen.balance_engine(v8()))
    assert [fix.key for fix in warning.fixes] == ["crank.pin_bore_slant", "crank.bored_pins"]
    for key, value in warning.fixes:
        assert not unreachable(cwgen.balance_engine(v8(**{key.removeprefix("crank."): getattr(value, "value", value)})))


def test_an_oil_hole_between_tall_discs_cannot_be_drilled():
    def warnings(r1):
        crank = FORGED | {"style": "full-circle", "oil_hole": 4, "oil_hole_angle": 0, "rod_width": 22, "web_width": 24}
        source = engine(inline([0, 180, 180, 0]), {"rod_length": 260}, crank=crank, counterweights={"r1": r1})
        return unreachable(cwgen.balance_engine(source))

    assert not warnings(72)
    assert "oil holes" in str(warnings(150)[0])


@pytest.mark.parametrize(("web", "blocked"), [(1, False), (2, True)])
def test_a_slugs_hole_cannot_be_drilled_between_two_larger_weights(web, blocked):
    crank = {"main_diameter": 48, "pin_diameter": 42, "rod_width": 22, "web_width": 24}
    small = {"number": web, "r1": 62, "unbalance": 32, "angle": 180}
    tables = {"crank": crank, "counterweights": {"r1": 85}, "web": [small], "heavy_metal": {}}
    balance = cwgen.balance_engine(engine(inline([0, 0]), {"speed": 3000, "rod_length": 180}, **tables))
    assert [weight.number for weight in balance.counterweights if weight.slugs] == [web]
    assert ["They are in web 2" in str(warning) for warning in unreachable(balance)] == [True] * blocked
