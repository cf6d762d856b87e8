"""Weights that grow on the crank of an assembly clear its own pistons, rods and cases."""

import cmath
import math

import cadquery as cq
import pytest

import cwgen
from cwgen.measure.files.mesh import as_manifold
from tests.measure.cranks import (
    BORE,
    MAIN,
    PIN,
    ROD,
    THROW,
    bar,
    box,
    fused,
    meshed,
    piston,
    rod,
    saved,
    scrambled,
    turned,
    wrist,
)  # fmt: skip

SKIRT = 18  # of the piston that `piston` draws
LOWEST = ROD - THROW - SKIRT
MARGIN = 2


def bare_crank():
    webs = [cq.Workplane(origin=(THROW / 2, 0, z)).slot2D(THROW + 50, 50).extrude(16).val() for z in (-26, 10)]
    return fused(bar(MAIN, -52, -26), bar(MAIN, 26, 52), bar(PIN, -10, 10, THROW + 0j), *webs)


def running_gear(angle, slipper=False):
    """At this crank angle. A slipper piston is cut away to 8 mm below its wrist pin, over the webs."""
    big = cmath.rect(THROW, math.radians(angle))
    small = wrist(big, 0)
    pieces = rod(big, small, 0) | piston(small, 0, 0)
    if slipper:
        below = (small.real - 99, small.real - 12), (-99, 99)
        pieces["piston"] = pieces["piston"].cut(box(*below, (9.5, 99)), box(*below, (-99, -9.5)))
    return pieces


def case(radius):
    """With a flat in its floor, 4 mm nearer to the axis."""
    hollow = bar(radius, -28, 28).intersect(box((4 - radius, 99), (-99, 99), (-28, 28)))
    bore = cq.Solid.makeCylinder(BORE / 2 + 0.1, 200, (0, 0, 0), (1, 0, 0))
    return box((-95, 190), (-95, 95), (-50, 50)).cut(hollow, bar(MAIN + 0.05, -50, 50), bore)


def engine_on(path, **more):
    figures = {"speed": 4000, "bore": BORE, "stroke": 2 * THROW, "rod_length": ROD}
    return {
        "engine": figures | {"reciprocating_mass": 0.3, "rotating_mass": 0.2},
        "cylinder": [{"z": 0, "pin": 0}],
        "crank": {"model": str(path)},
        "counterweights": {"shape": "least-mass"},
        "clearance": {"margin": MARGIN},
    } | more


@pytest.fixture(scope="module")
def in_its_case(tmp_path_factory):
    bodies = {"crank": turned(bare_crank(), 70), "crankcase casting": case(69)} | running_gear(70)
    return saved(tmp_path_factory.mktemp("models") / "engine.step", bodies)


def gap_to(balance, obstacle):
    gaps = (gap for gap in balance.clearances if gap.counterweight and not gap.is_side_play)
    return min((gap for gap in gaps if gap.obstacle == obstacle), key=lambda gap: gap.clearance_mm)


@pytest.mark.parametrize(("slipper", "lowest"), [(False, LOWEST), (True, LOWEST + SKIRT - 12)])
def test_the_gap_is_to_the_piston_as_it_is_drawn(tmp_path, slipper, lowest):
    path = saved(
        tmp_path / "engine.step", scrambled([turned(bare_crank(), 200), *running_gear(200, slipper).values()], 1)
    )
    balance = cwgen.balance_engine(engine_on(path, counterweights={"r1": 64}))
    gap = gap_to(balance, "piston 1")
    # The skirt is a tube, and comes nearest where its inside leaves the web's outer face.
    nearest = math.hypot(lowest, math.sqrt((BORE / 2 - 6) ** 2 - 26**2))
    assert gap.clearance_mm == pytest.approx(nearest - balance.counterweights[0].r1_mm, abs=0.02)
    assert not gap.estimated
    assert "clearance.skirt" not in {assumption.key for assumption in balance.assumed}


def test_the_weights_are_sized_to_the_case_and_turn_in_it(in_its_case, tmp_path):
    built = cwgen.build_crankshaft(engine_on(in_its_case), tmp_path / "out")
    clears = built.balance.acceptance.clears
    assert (clears.passed, clears.estimated, clears.obstacle) == (True, False, "crankcase casting")
    assert clears.clearance_mm >= MARGIN - 0.01
    written = cq.importers.importStep(str(tmp_path / "out" / "crankshaft.step")).findSolid()
    webs = as_manifold(meshed(written.intersect(box((-99, 99), (-99, 99), (10.5, 25.5))))).rotate((0, 0, -70))
    walls = as_manifold(meshed(case(69)))
    least = min(webs.rotate((0, 0, angle)).min_gap(walls, 20) for angle in range(0, 360, 10))
    assert least == pytest.approx(min(clears.clearance_mm, 2.5), abs=0.05)  # 2.5 to the wall beside the web


def test_a_radius_that_hits_the_case_is_refused_by_its_name(in_its_case):
    weights = {"r1": 67, "r2": 25, "width": 16}
    crank = {"model": str(in_its_case), "style": "plain"}
    with pytest.raises(cwgen.DesignError, match=r"hits crankcase casting by 2 mm.*r1 at most 6(2\.9|3\.0)"):
        cwgen.balance_engine(engine_on(in_its_case, counterweights=weights, crank=crank))


def test_a_rod_of_another_length_is_told(in_its_case):
    engine = engine_on(in_its_case)
    engine["engine"]["rod_length"] = ROD + 5
    assert any("125 mm in the file and 120 mm in the model" in w for w in cwgen.balance_engine(engine).warnings)
