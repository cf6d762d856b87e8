"""A web that leans from its pin toward its main, and so covers the whole of neither over all its thickness."""

import cadquery as cq
import pytest

import cwgen
from cwgen.records import source_of
from tests.measure.cranks import MAIN, PIN, THROW, bar, fused, saved
from tests.support.engines import engine


def test_a_sloping_web_is_not_taken_for_its_pins_shoulder(tmp_path):
    def web(side):
        corners = [(THROW + 22, 10 * side), (-4, 10 * side), (-14, 26 * side), (THROW + 22, 26 * side)]
        return cq.Workplane("XZ").polyline(corners).close().extrude(24, both=True).val()

    shape = fused(bar(MAIN, -52, -26), web(-1), bar(PIN, -10, 10, THROW + 0j), web(1), bar(MAIN, 26, 52))
    figures = {"stroke": 2 * THROW, "reciprocating_mass": 0.2, "rotating_mass": 0.1}
    source = engine(figures=figures, crank={"model": str(saved(tmp_path / "mine.step", [shape]))})
    webs = source_of(cwgen.analyze_engine(source)).engine.measured_crank.webs
    assert [web.width for web in webs] == pytest.approx([16, 16])
