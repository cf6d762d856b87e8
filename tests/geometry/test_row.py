"""A crank is a row of segments, and each has its own size, outline and material."""

import math
from dataclasses import dataclass, replace

import pytest

import cwgen
from cwgen.cad.modelling import draw
from cwgen.design.crank_train import CrankTrain, crank_mass
from cwgen.engine.materials import MATERIALS
from cwgen.geometry.crank.segments import RoundSegment, WebProfile
from cwgen.geometry.parts import crank_parts
from cwgen.geometry.pieces import Prism
from cwgen.geometry.plane.outline import Outline
from cwgen.records import source_of
from tests.support.engines import engine, inline
from tests.support.solids import bobweights, moments_of, unbalance_of, worst_plane

STEEL = 7850e-9
SIZES = {"main_diameter": 48, "pin_diameter": 42, "rod_width": 22, "web_width": 20}


def twin(**tables):
    """Pins 22 long and 110 apart, so the middle main has 88 less its two webs."""
    return engine(inline((0, 180), 110), {"bore": 86}, crank=SIZES, **tables)


def bare(**tables):
    return CrankTrain.of(twin(**tables))


def test_the_row_has_no_gaps():
    segments = bare().crank.segments
    assert [type(segment).__name__ for segment in segments[1:6]] == ["Main", "Web", "Pin", "Web", "Main"]
    assert [one.end for one in segments[:-1]] == pytest.approx([one.start for one in segments[1:]])


def test_a_longer_main_adds_its_bar_of_metal():
    short, long = (bare(main=[{"number": 1, "diameter": 46, "length": length}]).bare.mass for length in (20, 30))
    assert long - short == pytest.approx(STEEL * math.pi * 23**2 * 10)


def test_a_wider_web_shortens_its_main_and_the_length_is_printed(cli):
    balance = cwgen.balance_engine(twin(web=[{"number": 2, "web_width": 30}]))
    assert [web.width_mm for web in balance.crank.webs] == pytest.approx([20, 30, 20, 20])
    assert balance.crank.mains[1].length_mm == pytest.approx(38)
    assert "Main journals" in cli("balance", "inline-4").out


def test_a_main_that_is_left_very_short_draws_a_warning():
    webs = [{"number": number, "web_width": 40} for number in (2, 3)]
    assert any("main" in warning and "8 mm" in warning for warning in cwgen.balance_engine(twin(web=webs)).warnings)


def test_a_longer_end_main_moves_its_bearing_and_takes_less_load():
    """A throw is a beam on two bearings, so each bears the load by the lever rule."""
    loads = {}
    for length in (24, 64):
        single = engine(
            figures={"bore": 86}, crank=SIZES | {"end_main_width": 24}, main=[{"number": 1, "length": length}]
        )
        front, rear = cwgen.balance_engine(single).bearings_before.mains
        loads[length] = front.peak_N / rear.peak_N
    assert loads == pytest.approx({24: 1, 64: (11 + 20 + 12) / (11 + 20 + 32)})


def test_a_longer_main_is_softer_in_torsion_by_its_bar():
    studies = [cwgen.analyze_torsion(twin(main=[{"number": 1, "diameter": 40, "length": n}])) for n in (20, 50)]
    short, long = (1 / study.discs[0].stiffness_Nm_rad for study in studies)
    assert long - short == pytest.approx(30 / (80 * math.pi * 40**4 / 32))


def test_a_crank_of_its_own_sizes_is_drawn_so_and_balances(tmp_path):
    own = twin(main=[{"number": 2, "diameter": 56}, {"number": 3, "length": 40}], web=[{"number": 1, "web_width": 27}])
    drawn = cwgen.draw_crankshaft(own)
    solid = drawn.bodies["crankshaft"]
    assert worst_plane(*(unbalance_of(solid, 7850) + bobweights(own, 0.5)), -20, 130) < 1e-4
    assert STEEL * solid.Volume() == pytest.approx(drawn.balance.crank.mass_kg)
    solid.exportStep(str(path := tmp_path / "crank.step"))
    mains = cwgen.check_model(path).features.mains
    assert [main.diameter_mm for main in mains] == pytest.approx([48, 56, 48])
    assert [main.length_mm for main in mains[1:]] == pytest.approx([48, 40])


@dataclass(frozen=True, kw_only=True)
class Square(RoundSegment):
    """A kind that cwgen does not have."""

    name = "the square drive"

    @property
    def pieces(self):
        corners = [self.diameter / 2 * 1j**quarter for quarter in range(4)]
        return (Prism(Outline.through(*corners), self.start, self.end),)


def drawn_mass(crank):
    return sum(1e-9 * part.density * moments_of(draw(part))["volume"] for part in crank_parts(crank, ()))


def test_a_new_kind_of_segment_takes_one_type_and_may_be_of_another_material():
    crank = bare().crank
    square = Square(start=crank.start - 30, end=crank.start, diameter=20, material=MATERIALS["bronze"])
    longer = replace(crank, segments=(square, *crank.segments))
    expected = crank_mass(crank).mass + 8800e-9 * 200 * 30
    assert crank_mass(longer).mass == pytest.approx(expected)
    assert drawn_mass(longer) == pytest.approx(expected)


def test_a_web_may_have_any_outline():
    crank = bare().crank
    web = crank.webs[0]
    slab = replace(web, profile=WebProfile.of(Outline.through(-30 - 30j, 70 - 30j, 70 + 30j, -30 + 30j), 43))
    changed = replace(crank, segments=tuple(slab if segment is web else segment for segment in crank.segments))
    expected = crank_mass(crank).mass + STEEL * 20 * (100 * 60 - web.profile.arm.moments.area)
    assert crank_mass(changed).mass == pytest.approx(expected)
    assert drawn_mass(changed) == pytest.approx(expected)


def test_a_web_may_join_pin_to_pin():
    crank = source_of(cwgen.balance_engine("v6-60")).train.crank
    flying = [segment for segment in crank.segments if segment.kind == "web" and segment not in crank.webs]
    assert len(flying) == 3
    assert all(journal in crank.pins for web in flying for journal in crank.beside(web))
