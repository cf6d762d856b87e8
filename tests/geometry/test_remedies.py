"""Each remedy that a refusal of the bare crank names does cure it, when it is typed in as it is printed."""

import re

import pytest

import cwgen
from cwgen.findings import Phrase
from cwgen.geometry.crank.settle import settle_crank
from tests.support.engines import FIGURES, inline, vee

CRANK = {"main_diameter": 48, "pin_diameter": 42, "rod_width": 22, "web_width": 24}
BOLTS = {"bolt_holes": 6, "bolt_diameter": 10, "flange_diameter": 100}
SEAT = {"diameter": 30, "length": 40}
FLANGE = {"diameter": 110, "length": 12, "bolt_holes": 6, "bolt_diameter": 10, "bolt_circle": 86}
PRESSED = {"construction": "pressed", "main_diameter": 46}
CASES = [  # the refusal, how many remedies it has, the keys of [crank], and other tables
    ("bolts-break-out", 3, BOLTS | {"bolt_circle": 60}, {}),
    ("bolts-break-out", 1, BOLTS | {"bolt_circle": 40}, {}),
    ("bolts-break-out", 4, BOLTS | {"bolt_circle": 88}, {}),
    ("bolts-break-out", 2, BOLTS | {"bolt_circle": 120}, {}),
    ("bolts-break-out", 1, {"bolt_holes": 6, "bolt_diameter": 20}, {}),
    ("bolts-break-out", 2, BOLTS | {"bolt_circle": 63, "end_fillet": 3}, {}),
    ("bolts-too-many", 2, {"bolt_holes": 40}, {}),
    ("fillet-too-large", 2, {"fillet": 4, "shoulder": 3}, {}),
    ("fillet-too-large", 1, {"fillet": 10}, {}),
    ("too-small-to-draw", 1, {"fillet": 0.001}, {}),
    ("shoulder-too-high", 1, {"shoulder_height": 8}, {}),
    ("taper-too-deep", 1, {"taper": 24}, {}),
    ("nose-too-large", 1, {"nose_diameter": 60}, {}),
    ("flange-too-small", 1, {"flange_diameter": 40}, {}),
    ("keyway-too-wide", 1, {"keyway_width": 20, "keyway_depth": 6}, {}),
    ("keyway-depth", 1, {"keyway_width": 8, "keyway_depth": 0.2}, {}),
    ("keyway-depth", 1, {"keyway_width": 8, "keyway_depth": 12}, {}),
    ("keyway-too-long", 1, {"keyway_width": 5, "keyway_length": 90}, {}),
    ("bore-breaks-out", 1, {"pin_bore": 40}, {}),
    ("bore-breaks-out", 1, {"pin_bore": 36, "main_diameter": 60}, {}),
    ("bore-breaks-out", 2, {"pin_bore": 24, "pin_bore_slant": 45}, {}),
    ("no-route-for-oil", 1, {"oil_hole": 19}, {}),
    ("no-route-for-oil", 1, {"oil_hole": 4, "oil_hole_angle": 180}, {}),
    ("no-route-for-oil", 2, {"oil_hole": 4, "oil_hole_angle": 0, "pin_bore": 14}, {}),
    ("pin-hole-meets-main", 3, PRESSED, {}),
    ("pressed-split-pins", 1, PRESSED | {"rod_width": 16}, {"cylinder": vee([0], 90, lead=30)}),
    ("rods-collide", 1, {"rod_width": 25}, {"cylinder": vee([0], 90)}),
    ("split-pins-apart", 1, {}, {"cylinder": vee([0], 180, lead=180)}),
    ("no-room-for-main", 1, {"rod_width": 30, "web_width": 30}, {"cylinder": inline([0, 180], 90)}),
    ("thrust-face-too-small", 1, {"fillet": 2}, {"main": [{"number": 2, "thrust": True, "thrust_diameter": 50}]}),
    ("fillet-too-large", 2, {}, {"nose": [SEAT | {"fillet": 12}]}),
    ("thread-misfit", 1, {}, {"nose": [SEAT | {"thread": "M36x2"}]}),
    ("thread-misfit", 1, {}, {"nose": [SEAT | {"thread": "M12", "bore": 13}]}),
    ("taper-misfit", 1, {}, {"tail": [FLANGE | {"end_diameter": 105}]}),
    ("bore-too-deep", 1, {}, {"nose": [SEAT | {"bore": 10, "bore_depth": 200}]}),
    ("bore-breaks-out", 2, {}, {"nose": [SEAT | {"bore": 28}]}),
    ("bore-breaks-out", 1, {}, {"nose": [SEAT | {"bore": 24, "keyway": "din"}]}),
    ("bore-breaks-out", 2, {}, {"nose": [SEAT | {"thread": "M28x1.5", "bore_depth": 20}]}),
    ("keyway-depth", 1, {}, {"tail": [SEAT | {"end_diameter": 20, "keyway_width": 5, "keyway_depth": 1}]}),
    ("bolts-break-out", 2, {}, {"tail": [FLANGE, {"diameter": 77, "length": 4}]}),
    ("dowel-meets-bolt", 1, {}, {"tail": [FLANGE | {"dowel_diameter": 8, "dowel_angle": 3}]}),
]


def as_typed(fix):
    return None if fix.value is None else Phrase("{value}", value=fix.value).words()


@pytest.mark.parametrize(("code", "count", "crank", "tables"), CASES)
def test_each_remedy_cures_its_refusal(code, count, crank, tables):
    file = {"engine": FIGURES | {"bore": 86}, "cylinder": [{"z": 0}], "crank": CRANK | crank} | tables
    with pytest.raises(cwgen.InputError) as refused:
        settle_crank(cwgen.load_engine(file))
    (finding,) = refused.value.findings
    assert (finding.code, len(finding.fixes)) == (code, count)
    assert len(re.split(", or ", finding.remedy())) == count
    for fix in finding.fixes:
        assert fix.key in finding.remedy()
        assert settle_crank(cwgen.load_engine(file, {fix.key: as_typed(fix)}))


def test_a_bolt_circle_that_is_too_near_the_journal_blames_the_wall_and_not_the_flange():
    """(60 − 10 − 48) / 2 leaves 1 mm."""
    file = {"engine": FIGURES | {"bore": 86}, "cylinder": [{"z": 0}], "crank": CRANK | BOLTS | {"bolt_circle": 60}}
    with pytest.raises(cwgen.InputError, match=r"leave only 1 mm .* crank.min_wall at most 1 mm") as refused:
        cwgen.analyze_engine(file)
    assert "flange" not in str(refused.value)
