"""A balance's stress figures against finite elements."""

import numpy as np

from cwgen.geometry.plane.outline import Outline
from cwgen.records import source_of
from tests.support.spinning_plate import von_mises


def peak_stress(weight, rpm, fineness=50):
    """Of an integral weight, outside the journals, whose cores are clamped.

    Stress has no limit in a sharp inside corner, so within 2% of r1 of one it is left out.
    """
    web, shape = weight.web and weight.web.profile, weight.shape
    outline = weight.profile if web else weight.profile | Outline.disc(shape.r2)
    circles = [(0j, web.hub), (web.throw, web.boss)] if web else [(0j, shape.r2)]
    plugs = [(h.centre, h.diameter / 2, f) for h, f in zip(shape.holes, weight.fillings, strict=True) if f]
    size = min(shape.r1 / fineness, circles[0][1] / 5)
    points, stress = von_mises(outline, weight.density, rpm, [(at, 0.4 * r) for at, r in circles], size, plugs)
    skipped = [(at, 0.8 * r) for at, r in circles] + [(at, 0.02 * shape.r1) for at in _sharp_corners(outline)]
    return stress[np.all([np.abs(points - at) > r for at, r in skipped], axis=0)].max()


def peak_over_estimate(balance):
    """For the most stressed integral weight on the crank; None if there is none."""
    weights = {f"counterweight {w.number}": w for w in source_of(balance).counterweights if not w.bolted}
    for stress in balance.stresses:
        if weight := weights.get(stress.part):
            root = min(weight.web.width / weight.shape.width, 1) if weight.web and "root" in stress.section else 1
            return peak_stress(weight, balance.acceptance.holds.max_speed_rpm) / root / stress.stress_MPa
    return None


def _sharp_corners(outline):
    for loop in outline.loops:
        for before, edge in zip([loop[-1], *loop], loop, strict=False):
            if (edge.heading(edge.start) / before.heading(before.end)).imag < -1e-3:
                yield edge.start
