"""The stress factors against finite elements, as docs/fatigue.md states them."""

import pytest

import cwgen
from tests.support.notched_throw import fillets, oil_hole
from tests.support.released import STORED

INLINE_4 = STORED / "engines-2" / "inline-4.toml"


def test_the_fillets_of_a_usual_web():
    main, pin = fillets(cwgen.load_engine(INLINE_4, {"crank.oil_hole": 0}), 0)
    assert (*main[1:], *pin[1:]) == pytest.approx((1.33, 1.06, 1.02, 1.10), rel=0.05)


def test_a_slanting_oil_hole():
    assert oil_hole(INLINE_4)[1:] == pytest.approx((1.00, 0.89), rel=0.05)
