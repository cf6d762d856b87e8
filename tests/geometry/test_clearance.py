import math

import cadquery as cq
import pytest

import cwgen
from cwgen.cad.bodies import weight_bodies
from tests.support.engines import engine, plain_single

CYLINDER = {"z": 0, "bank": 30, "pin": 50, "offset": 8}
CRANK = {"main_diameter": 48, "pin_diameter": 42, "rod_width": 22, "web_width": 24}


def balanced(clearance, **counterweights):
    tables = {"crank": CRANK, "clearance": clearance, "counterweights": counterweights}
    return cwgen.balance_engine(engine([CYLINDER], {"bore": 86}, **tables))


def weight_and_piston(balance, skirt, angle):
    turned = math.radians(angle + 50 - 30)
    wrist = 43 * math.cos(turned) + math.sqrt(145**2 - (43 * math.sin(turned) - 8) ** 2)
    piston = cq.Solid.makeCylinder(43, 60, (wrist - skirt, 8, 0), (1, 0, 0)).rotate((0, 0, 0), (0, 0, 1), 30)
    return weight_bodies(balance)[1][0].shape.rotate((0, 0, 0), (0, 0, 1), angle), piston


def gap_to(balance, obstacle):
    return next(gap for gap in balance.clearances if gap.obstacle.startswith(obstacle))


def test_the_least_clearance_is_the_least_distance_between_the_solids():
    balance = balanced({"skirt": 15}, r1=82)
    gap = gap_to(balance, "piston")
    distances = [
        cq.Shape.distance(*weight_and_piston(balance, 15, a)) for a in (gap.crank_angle_deg, *range(0, 360, 15))
    ]
    assert distances[0] == pytest.approx(gap.clearance_mm, abs=0.01)
    assert min(distances) > gap.clearance_mm - 0.01


def test_r1_left_out_is_the_largest_that_clears():
    balance = balanced({"skirt": 20, "margin": 0})
    angle = gap_to(balance, "piston").crank_angle_deg
    assert not cq.Shape.intersect(*weight_and_piston(balance, 20, angle)).Solids()
    assert cq.Shape.intersect(*weight_and_piston(balance, 20.05, angle)).Volume() > 0


def test_a_given_r1_warns_against_estimates_and_fails_against_given_dimensions():
    honoured = balanced({}, r1=92)
    assert honoured.counterweights[0].r1_mm == 92
    assert "hits piston 1" in honoured.warnings[0]
    assert (
        cq.Shape.intersect(*weight_and_piston(honoured, 15.5, gap_to(honoured, "piston").crank_angle_deg)).Volume() > 0
    )
    with pytest.raises(cwgen.DesignError, match="hits piston 1"):
        balanced({"skirt": 15.5}, r1=92)
    with pytest.raises(cwgen.DesignError, match=r"hits crankcase by 2 mm.*at most 76\.28"):
        balanced({"crankcase_radius": 78}, r1=80)


def test_a_weight_wider_than_its_web_nears_the_rod():
    assert gap_to(balanced({"rod_thickness": 18}, width=26), "rod").clearance_mm == pytest.approx(1)
    with pytest.raises(cwgen.DesignError, match="hits rod 1 by 1 mm"):
        balanced({"rod_thickness": 18}, width=30)


def test_a_balance_shaft_limits_r1():
    shaft = {"order": -1, "planes": [-23, 23], "x": 0, "y": 120, "r1": 40, "width": 20}
    balance = cwgen.balance_engine(plain_single(shaft=[shaft], clearance={"margin": 2}))
    assert balance.counterweights[0].r1_mm == 78
    assert gap_to(balance, "shaft").clearance_mm == pytest.approx(2, abs=0.01)
