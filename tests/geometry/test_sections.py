"""The search for the weakest section, against closed forms and against cutting the outline itself."""

import cmath
import math
import random

import numpy as np
import pytest

from cwgen.geometry.crank.segments import WebProfile
from cwgen.geometry.plane.edges import Edge
from cwgen.geometry.plane.outline import Outline
from cwgen.geometry.plane.rounding import filleted
from cwgen.geometry.weights.sections import SpinningPlate
from cwgen.geometry.weights.shapes import Hole, Radii, web_outline
from tests.support import weights


def plate(outline, *holes):
    return SpinningPlate(tuple(outline.loops[0]), (0j,), holes)


def test_a_thin_spoke_carries_the_pull_of_all_beyond_it():
    spoke = Outline.through(-0.1j, 100 - 0.1j, 100 + 0.1j, 0.1j)
    root = math.sqrt(13**2 - 3.1**2)  # where a fillet of 3 ends
    found = plate(filleted(Outline.disc(10) | spoke, 3)).weakest_section()
    assert found.stress == pytest.approx((100**2 - root**2) / 2, rel=0.01)


def test_a_cut_from_a_sharp_corner_takes_the_pull_off_its_centre():
    """With the load at e from one end of a cut of length L, the stress is N/L × (4 − 6e/L): at most 2N / 3e."""
    spoke = Outline.through(-0.1j, 100 - 0.1j, 100 + 0.1j, 0.1j)
    found = plate(Outline.disc(10) | spoke).weakest_section()
    assert found.stress == pytest.approx(4 / 3 * (100**2 - 10**2) / 2, rel=0.01)


def test_a_disc_parts_along_a_diameter():
    """The half's 2R³/3 over 2R."""
    assert plate(Outline.disc(60)).weakest_section().stress == pytest.approx(60**2 / 3, rel=0.005)


@pytest.mark.parametrize("turn", [0, 0.7137, 2, math.pi])
def test_a_thin_ring_bends_where_it_leaves_its_spoke(turn):
    """An arm of angle φ puts ρω²R³·b·(1 − cos φ) on a section of b²/6."""
    inner, outer, half, neck = 99, 100, math.radians(70), math.radians(4)
    ring = Outline.through(
        Edge.arc(0j, outer, -half, half), Edge.arc(0j, inner, half, neck), 0j, Edge.arc(0j, inner, -neck, -half)
    )
    found = plate(Outline.disc(30) | ring.turned(turn)).weakest_section()
    assert found.stress == pytest.approx(6 * 99.5**3 * (1 - math.cos(half - neck)), rel=0.01)
    assert abs(cmath.phase(found.start / cmath.rect(1, turn))) == pytest.approx(neck, abs=0.002)


@pytest.mark.parametrize("filling", [0.0, 2.3])
def test_a_hole_in_a_spoke_leaves_its_two_sides(filling):
    spoke, hole = Outline.through(-2j, 100 - 2j, 100 + 2j, 2j), Hole(30, 0, 3.6)
    load = 4 * (100**2 - 30**2) / 2 + (filling - 1) * (math.pi * 1.8**2 / 2 * 30 + 2 / 3 * 1.8**3)
    found = plate(Outline.disc(10) | spoke, (hole, filling)).weakest_section()
    assert load / 0.4 <= found.stress * 1.001 <= 1.15 * load / 0.4  # a slanted section adds shear


def by_cutting(outline, start, end):
    """The stress on a section, with the piece from the outline's own booleans; None if it is no such section."""
    along, length = (end - start) / abs(end - start), abs(end - start)
    if not all(outline.depth(start + share * (end - start)) > 1e-3 for share in np.linspace(0.02, 0.98, 60)):
        return None
    slit = Outline.through(
        *(
            start + along * complex(x, y)
            for x, y in ((-0.1, -1e-5), (length + 0.1, -1e-5), (length + 0.1, 1e-5), (-0.1, 1e-5))
        )
    )
    pieces = [Outline(tuple(loop)) for loop in (outline - slit).loops]
    free = [piece for piece in pieces if not piece.contains(0j) and not piece.contains(42 + 0j)]
    if len(pieces) != 2 or not free:
        return None
    force = max(free, key=lambda piece: piece.moments.area).moments.moment
    bending = 6 * abs(((start + end).conjugate() / 2 * force).imag) / length**2
    return max(abs((force / along).imag) / length + bending, math.sqrt(3) * abs((force / along).real) / length)


@pytest.mark.parametrize("seed", range(8))
def test_no_section_of_a_random_weight_is_worse_than_the_one_found(seed):
    chance = random.Random(seed)
    kind = chance.choice([{"sector_angle": chance.uniform(20, 170)}, {"chord": chance.uniform(45, 70), "neck": 35}])
    forged = {"radii": Radii(root_fillet=8, corner_radius=4), "neck": 0} if seed % 2 else {}
    shape = weights.shape(chance.uniform(140, 220), chance.uniform(80, 110), 35, **kind | forged)
    outline = web_outline(shape, WebProfile.hull(35, 42, 29))
    found = SpinningPlate(tuple(outline.loops[0]), (0j, 42 + 0j)).weakest_section()
    points = [chance.choice(outline.edges).at(chance.uniform(0.05, 0.95)) for _ in range(400)]
    tried = [by_cutting(outline, a, b) for a, b in zip(points[::2], points[1::2], strict=True)]
    assert 0.4 * found.stress < max(filter(None, tried)) <= 1.01 * found.stress
