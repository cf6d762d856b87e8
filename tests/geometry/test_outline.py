"""Outlines against the CAD kernel, and against counting points."""

import cmath
import math
import operator

import cadquery as cq
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from cwgen.cad.modelling import solid_of
from cwgen.geometry.crank.segments import WebProfile
from cwgen.geometry.mass import volume_of
from cwgen.geometry.pieces import Prism, Taper, Turned
from cwgen.geometry.plane.edges import Edge
from cwgen.geometry.plane.outline import Outline
from cwgen.geometry.plane.rounding import SMOOTH, bend, filleted, rounded_off
from cwgen.geometry.weights.shapes import Radii, web_outline
from tests.support import weights
from tests.support.solids import moments_of, unbalance_of

WEB = WebProfile.hull(hub=30, throw=42, boss=26)


def random_region(chance):
    """An outline, and the same region as a solid 1 mm thick that the kernel makes on its own."""
    centre, radius = complex(*chance.uniform(-25, 25, 2)), chance.uniform(15, 50)
    if chance.random() < 0.3:
        return Outline.disc(radius, centre), cq.Solid.makeCylinder(radius, 1, (centre.real, centre.imag, 0))
    first, sweep = chance.uniform(0, 6), chance.uniform(0.5, 5.5)
    wedge = cq.Solid.makeCylinder(radius, 1, angleDegrees=math.degrees(sweep))
    wedge = wedge.rotate((0, 0, 0), (0, 0, 1), math.degrees(first)).translate(cq.Vector(centre.real, centre.imag, 0))
    return Outline.through(Edge.arc(centre, radius, first, first + sweep), centre), wedge


def kernel_moments(solid):
    """As Moments, of a solid 1 mm thick."""
    found = moments_of(solid)
    area, centroid, (ixx, ixy, _, _, iyy, _, _, _, izz) = (
        found["volume"],
        complex(*found["centroid"][:2]),
        found["inertia"],
    )
    return area, area * centroid, izz + area * abs(centroid) ** 2, complex(iyy - ixx, -2 * ixy) + area * centroid**2


@given(st.integers(0, 10**6))
def test_random_outlines_agree_with_the_kernels_own_booleans(seed):
    chance = np.random.default_rng(seed)
    outline, solid = random_region(chance)
    for choice in chance.integers(3, size=3):
        other, tool = random_region(chance)
        if result := (operator.or_, operator.sub, operator.and_)[choice](outline, other):
            outline, solid = result, (solid.fuse, solid.cut, solid.intersect)[choice](tool)
    assert list(outline.moments) == pytest.approx(kernel_moments(solid), rel=1e-7, abs=1e-4)
    drawn = solid_of(Prism(outline, 0, 1))
    assert drawn.isValid()
    assert len(drawn.Solids()) == len(solid.Solids())
    assert list(outline.moments) == pytest.approx(kernel_moments(drawn), rel=1e-7, abs=1e-4)


@given(st.integers(0, 10**6))
def test_a_tapered_prism_and_a_turned_part_weigh_what_their_solids_do(seed):
    chance = np.random.default_rng(seed)
    outline = random_region(chance)[0] | Outline.disc(30)
    taper = Taper(chance.uniform(5, 20), chance.uniform(25, 60), chance.uniform(1, 9), int(chance.choice([-1, 1])))
    section = Outline.through(Edge.arc(20 + 10j, chance.uniform(3, 9), -1, 2), 5 + 0j)
    for piece in (Prism(outline, 3, 15, chance.uniform(0, 360), (taper,)), Turned(section, 7, 12 - 5j)):
        ours, solid = volume_of(piece), solid_of(piece)
        theirs = moments_of(solid)
        assert (ours.mass, *ours.centroid) == pytest.approx((theirs["volume"], *theirs["centroid"]), rel=1e-8, abs=1e-6)
        assert ours.polar == pytest.approx(theirs["inertia"][8] + ours.mass * abs(complex(*ours.centroid[:2])) ** 2)
        assert ours.rotating().couple(0) == pytest.approx(unbalance_of(solid, 1e9)[1], rel=1e-8, abs=1e-2)


def test_shared_edges_count_once():
    square = Outline.through(0j, 2 + 0j, 2 + 2j, 2j)
    beside, half = Outline.through(2 + 1j, 4 + 1j, 4 + 3j, 2 + 3j), Outline.through(0j, 1 + 0j, 1 + 2j, 2j)
    areas = [o.moments.area for o in (square | beside, square - beside, square - half, square & half, square | half)]
    assert areas == pytest.approx([8, 4, 2, 2, 4])
    assert not square - square
    assert len((square | half).loops[0]) == 4


def test_a_rounded_corner_changes_the_area_by_a_square_less_a_quarter_circle():
    ell, corner = Outline.through(0j, 20 + 0j, 20 + 10j, 10 + 10j, 10 + 20j, 20j), 9 * (1 - math.pi / 4)
    assert filleted(ell, 3).moments.area == pytest.approx(300 + corner)
    assert rounded_off(ell, 3).moments.area == pytest.approx(300 - 5 * corner)


@pytest.mark.parametrize("kind", [{"sector_angle": 130}, {"chord": 20}, {"circle": 140}])
@pytest.mark.parametrize("angle", [175, 110, -25])
def test_plain_shapes_agree_with_counting_points(kind, angle):
    steps = np.arange(-90, 90, 0.125) + 0.0625
    points = steps + 1j * steps[:, None]
    ahead = points * cmath.rect(1, -math.radians(angle))
    inside = (abs(points) < 90) & {
        "sector_angle": abs(np.angle(ahead)) < math.radians(65),
        "chord": ahead.real > 20,
        "circle": abs(ahead - 70) < 70,
    }[next(iter(kind))]
    for share in np.linspace(0, 1, 41):  # the web is the union of the circles between its two
        inside |= abs(points - 42 * share) < 30 - 4 * share
    counted = [np.sum(terms[inside]) / 64 for terms in (np.ones_like(points), points, abs(points) ** 2)]
    assert list(web_outline(weights.shape(angle, 90, 30, **kind), WEB).moments[:3]) == pytest.approx(counted, rel=1e-3)


@given(st.integers(0, 10**6))
def test_a_forged_web_is_one_smooth_loop(seed):
    chance = np.random.default_rng(seed)
    for _ in range(10):
        r1 = chance.uniform(31, 110)
        kind = [
            {"sector_angle": chance.uniform(60, 170)},
            {"chord": chance.uniform(0, 0.5) * r1},
            {"circle": chance.uniform(31, 200)},
        ]
        radii = {"root_fillet": chance.uniform(1, 20), "corner_radius": chance.uniform(0.5, 15)}
        shape = weights.shape(chance.uniform(0, 360), r1, 30, radii=Radii(**radii), **kind[chance.integers(3)])
        (loop,) = web_outline(shape, WEB).loops
        assert max(abs(bend(loop[k - 1], loop[k])) for k in range(len(loop))) <= SMOOTH, shape
        assert max(abs(loop[k - 1].end - loop[k].start) for k in range(len(loop))) < 1e-7
