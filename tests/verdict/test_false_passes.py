"""What once passed without comment: each is a sample of its kind."""

import math

import pytest

import cwgen
from cwgen.engine.tables.file import TABLES
from cwgen.records import source_of
from tests.support.engines import engine, plain_single, vee

HOLES = [{"radius": 60, "angle": 50}, {"radius": 60, "angle": -50}]
STYLES = {
    "plain": {},
    "forged": {"crank": {"style": "forged"}},
    "full-circle": {"crank": {"style": "full-circle"}},
    "holes": {"crank": {"style": "full-circle"}, "hole": HOLES},
    "bolted": {"counterweights": {"attachment": "bolted"}},
    "overhung": {"crank": {"overhung": True}},
}
OTHER_VALUES = {
    "crank": {
        "density": 7700, "material": "4340-qt", "yield_strength": 600, "tensile_strength": 900, "main_diameter": 46,
        "pin_diameter": 40, "rod_width": 20, "web_width": 26, "end_main_width": 33, "nose_diameter": 22,
        "nose_length": 30, "flange_diameter": 70, "flange_width": 12, "shoulder": 3, "shoulder_height": 0.5,
        "fillet": 2, "taper": 3, "pin_bore": 10, "oil_hole": 3, "keyway_width": 5, "bolt_holes": 4,
    },
    "counterweights": {
        "density": 8800, "material": "bronze", "yield_strength": 600, "r1": 80, "r2": 35, "width": 20,
        "sector_angle": 160, "webs": [2], "strategy": "equal", "balance_factor": 0.4, "cancel": "vertical",
        "shape": "least-mass", "root_fillet": 4, "corner_radius": 1, "drill_stock": True, "radius": 50,
        "round_to": 1, "cam_cut": True,
    },
}  # fmt: skip
LIGHT = {"bore": 86, "reciprocating_mass": 0.2, "rotating_mass": 0.1}


def outcome(style, changes):
    """All that `balance` says, or that it refuses."""
    file = {"engine": {"speed": 6000, "stroke": 86, "rod_length": 145} | LIGHT, "cylinder": [{}]} | STYLES[style]
    file["crank"] = {"main_diameter": 48, "pin_diameter": 42, "web_width": 24} | file.get("crank", {})
    try:
        result = cwgen.balance_engine(cwgen.load_engine(file, changes)).to_dict()
    except cwgen.CwgenError as error:
        return str(error)
    for line in result["acceptance"].values():  # that a key is no longer assumed is no effect
        del line["assumed"]
    return result | {"assumed": None}


@pytest.mark.parametrize("style", STYLES)
def test_every_key_changes_the_result_or_draws_a_warning(style):
    usual = outcome(style, {})
    assert isinstance(usual, dict)
    changes = {f"{table}.{key}": value for table, keys in OTHER_VALUES.items() for key, value in keys.items()}
    assert [key for key, value in changes.items() if outcome(style, {key: value}) == usual] == []


@pytest.mark.parametrize("style", STYLES)
def test_the_least_wall_counts_wherever_there_is_a_hole(style):
    assert "min_wall" in outcome(style, {"crank.oil_hole": 3, "crank.min_wall": 20})


def test_with_holes_a_given_yield_strength_counts():
    with pytest.raises(cwgen.DesignError, match="stress"):
        cwgen.balance_engine(cwgen.load_engine("two-stroke-50", {"counterweights.yield_strength": 5}))


@pytest.mark.parametrize(
    ("key", "typed", "unit"),
    [
        ("crank.yield_strength", 60000, "psi"),
        ("crank.tensile_strength", 120, "ksi"),
        ("counterweights.yield_strength", 40000, "psi"),
        ("gas.peak_pressure", 940, "psi"),
        ("gas.crankcase_pressure", 14.7, "psi"),
        ("torsion.shear_modulus", 11.5, "Mpsi"),
        ("torsion.damping_ratio", 0.5, "%"),
        ("layout.bank_angle", 1.571, "rad"),
        ("external.1.unbalance", 20300, "g mm"),
    ],
)
def test_a_figure_without_its_unit_is_doubted_and_with_it_is_not(key, typed, unit):
    assert f'"{typed} {unit}"' in " ".join(cwgen.load_engine("v8-external", {key: typed}).warnings)
    assert not cwgen.load_engine("v8-external", {key: f"{typed} {unit}"}).warnings


@pytest.mark.parametrize("table", ["engine", "crank", "counterweights", "clearance", "gas", "torsion"])
def test_no_figure_may_be_as_large_as_its_kind_allows_without_comment(table):
    readers = {key: TABLES[table].reader_of(key) for key in TABLES[table].model_fields}
    kinds = {key: reader.kind for key, reader in readers.items() if reader and reader.kind}
    silent = []
    for key in (key for key, kind in kinds.items() if kind.high > 1e4 or kind.noun in ("pressure", "modulus")):
        try:
            if not cwgen.load_engine("v8-90", {f"{table}.{key}": kinds[key].high}).warnings:
                silent.append(key)
        except cwgen.InputError:
            pass
    assert silent == []


def test_balanced_names_its_factor_and_what_still_shakes():
    single, v8 = (cwgen.balance_engine(name).acceptance.balanced.margin for name in ("single", "v8-90"))
    assert "factor of 50%" in single and "still shakes, with a first-order force of" in single
    assert "factor of 50%" in v8 and "shakes" not in v8


@pytest.mark.parametrize(("factor", "told"), [(0, "factor of 0%"), ("0.5 %", 'did you mean 0.5, which is "50 %"')])
def test_a_factor_that_leaves_the_pistons_unbalanced_draws_a_warning(factor, told):
    assert told in cwgen.balance_engine(plain_single(counterweights={"balance_factor": factor})).warnings[0]


def test_holes_that_add_to_the_shaking_are_not_balanced():
    small = cwgen.load_engine("two-stroke-50", {"hole.1.diameter": 3, "hole.2.diameter": 3})
    balance = cwgen.balance_engine(small)
    assert balance.balance_factor < 0 and balance.acceptance.failed == ("balanced",)
    assert "unusual-factor" in [finding.code for finding in balance.findings]


@pytest.mark.parametrize(
    ("crank", "clearance", "told"),
    [
        ({}, {"big_end_diameter": 3.2}, "no metal round a pin"),
        ({"pin_diameter": 200}, {}, "reaches the piston"),
        ({}, {"big_end_diameter": 280}, "reaches the piston"),
    ],
)
def test_a_big_end_that_cannot_exist_is_refused(crank, clearance, told):
    with pytest.raises(cwgen.InputError, match=told):
        cwgen.balance_engine(plain_single(crank=crank, clearance=clearance))


@pytest.mark.parametrize("speed", [100, 750, 3000, 6000])
@pytest.mark.parametrize("web_width", [24, 12])
def test_screws_exist_and_hold_at_their_least_preload(speed, web_width):
    """ISO 4762 lists up to ten diameters. A torque wrench gives 1 : 1.6, and an oily seat has a friction of 0.12."""
    light = {"speed": speed, "reciprocating_mass": 0.05, "rotating_mass": 0.0}
    crank = {"web_width": web_width, "pin_bore": 12}
    balance = cwgen.balance_engine(plain_single(light, crank, counterweights={"attachment": "bolted"}))
    screws = balance.counterweights[0].screws
    assert screws.length_mm <= 10 * screws.diameter_mm
    held = next(stress for stress in balance.stresses if stress.load_N)
    assert held.allowable_MPa / held.limit_MPa < 1 / 1.6 / (1 + 0.05 / 0.12)


def test_a_light_flywheel_drags_harder_on_the_screws():
    def sideways(flywheel):
        tables = {"gas": {"peak_pressure": 80}, "torsion": {"flywheel_inertia": flywheel}}
        single = plain_single({"speed": 750}, counterweights={"attachment": "bolted"}, **tables)
        balance = cwgen.balance_engine(single)
        torque = balance.before.torque
        return source_of(balance).counterweights[0].bolted.screws.sideways, torque.max_Nm - torque.mean_Nm

    found, swing = sideways("0.5 kg m2")
    assert found == pytest.approx(swing / 0.5 / (900 * math.pi / 30) ** 2, rel=0.01)


@pytest.mark.parametrize("speed", [6000, 9000, 14000])
def test_a_rotors_default_weights_hold(speed):
    masses = [{"mass": 4.33, "radius": 15, "z": 0, "angle": 0}, {"mass": 4.39, "radius": 15, "z": 130, "angle": 180}]
    rotor = {"engine": {"speed": speed}, "counterweights": {"planes": [-95, 235]}, "mass": masses}
    assert cwgen.balance_engine(rotor).acceptance.holds.passed


@pytest.mark.parametrize("speed", [9000, 13000, 18000])
@pytest.mark.parametrize("given", [{}, {"diameter": 10}, {"sector_angle": 120}])
def test_a_shafts_default_weights_hold(speed, given):
    shafts = [{"order": order} | given for order in (2, -2)]
    twin = engine(vee([0], 90), {"speed": speed, "reciprocating_mass": 1.5}, shaft=shafts)
    balance = cwgen.balance_engine(twin)
    assert all(stress.is_allowed for stress in balance.stresses if stress.part.startswith("shaft"))
    assert balance.residual[2].force.max_N == pytest.approx(0, abs=1e-3)


def test_a_change_replaces_the_files_other_way_of_saying_it(tmp_path):
    (tmp_path / "p.csv").write_text(
        "angle,bar\n" + "".join(f"{a},{1 + 60 * 0.97 ** min(a, 720 - a)}\n" for a in range(720))
    )
    changed = cwgen.load_engine("inline-4", {"crank.density": 7200, "gas.trace": str(tmp_path / "p.csv")})
    assert (changed.crank.material.family, changed.gas.peak_pressure, max(changed.trace.pressures)) == (
        "cast-iron",
        None,
        61,
    )
    with pytest.raises(cwgen.InputError, match="both"):
        cwgen.load_engine("inline-4", {"crank.density": 7200, "crank.material": "steel"})
