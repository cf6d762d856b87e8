import math

import pytest

from cwgen.engine import units


@pytest.mark.parametrize(
    ("text", "kind", "expected"),
    [
        ("3.48 in", units.LENGTH, 88.392),
        ('3 1/2"', units.LENGTH, 88.9),
        ("3/8in", units.LENGTH, 9.525),
        ("6,6 cm", units.LENGTH, 66),
        ("66 MM", units.LENGTH, 66),
        ("−10 in", units.POSITION, -254),
        ("0,620", units.MASS, 0.62),
        ("620 g", units.MASS, 0.62),
        ("200 lbs", units.MASS, 90.718474),
        ("7.85 g/cm³", units.DENSITY, 7850),
        ("0.283 lb/in^3", units.DENSITY, 0.283 * 0.45359237 / 0.0254**3),
        ("18°26'", units.ANGLE, 18 + 26 / 60),
        ("-0°30′36″", units.ANGLE, -0.51),
        ("1 rad", units.ANGLE, 180 / math.pi),
        ("1000 RPM", units.SPEED, 1000),
        ("50 Hz", units.SPEED, 3000),
        ("6.5 MPa", units.PRESSURE, 65),
        ("100 psi", units.PRESSURE, 6.894757293),
        ("1 oz·in", units.SMALL_UNBALANCE, 720.0778874),
        ("52 %", units.FRACTION, 0.52),
    ],
)
def test_figures_convert(text, kind, expected):
    assert units.to_number(text, kind) == pytest.approx(expected)


@pytest.mark.parametrize(
    "value",
    [
        "66 kg",
        "",
        "nan",
        math.nan,
        math.inf,
        True,
        -1,
        10**400,
        [1],
        "1 mm**9**9**9",
        "9" * 99,
        "1 (mm)",
        "1e999",
        "1/0",
    ],
)
def test_what_is_no_length_is_refused(value):
    with pytest.raises(ValueError, match="give"):
        units.to_number(value, units.LENGTH)


def test_a_comma_before_three_digits_is_ambiguous():
    with pytest.raises(ValueError, match=r"7\.850 or 7850"):
        units.to_number("7,850", units.DENSITY)
