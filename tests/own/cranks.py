"""Bare cranks as a user might draw them, in plain CadQuery, and their balance as the kernel alone measures it."""

import cmath
import math
from itertools import pairwise

import cadquery as cq
import numpy as np
from OCP.BRepGProp import BRepGProp
from OCP.GProp import GProp_GProps

STEEL = 7.85e-6  # kg/mm³
THROW, PIN, MAIN, WEB, PIN_LENGTH, MAIN_LENGTH = 35.0, 18.0, 20.0, 20.0, 24.0, 26.0
PITCH = 2 * WEB + PIN_LENGTH + MAIN_LENGTH
RECIPROCATING, ROTATING = 0.4, 0.28
ASKEW = cq.Location((130, -40, 75), (1, 2, 3), 50)


def bar(radius, start, end, centre=0j):
    return cq.Solid.makeCylinder(radius, end - start, (centre.real, centre.imag, start))


def stadium():
    return cq.Workplane().center(THROW / 2, 0).slot2D(THROW + 52, 52).extrude(WEB)


def chamfered():
    return stadium().faces("|Z").edges().chamfer(2)


def rounded():
    return stadium().faces("|Z").edges().fillet(3)


def block():
    return cq.Workplane().center(THROW / 2, 0).rect(THROW + 50, 54).extrude(WEB)


def lopsided():
    corners = [(-24, -22), (10, -32), (58, -20), (62, 18), (-8, 30), (-28, 10)]
    return cq.Workplane().polyline(corners).close().extrude(WEB).edges("|Z").fillet(8)


def splined():
    return cq.Workplane().center(THROW / 2, 0).ellipse(46, 29).extrude(WEB)


def drafted():
    return cq.Workplane().center(THROW / 2, 0).slot2D(THROW + 56, 56).extrude(WEB, taper=6)


def tapered():
    wedge = cq.Workplane("XZ").polyline([(0, 0), (70, 9), (70, 0)]).close().extrude(50, both=True)
    return stadium().cut(wedge)


def weighted(radius):
    """A stadium with a half disc behind the axis."""

    def web():
        half = cq.Workplane().moveTo(0, radius).threePointArc((-radius, 0), (0, -radius)).close().extrude(WEB)
        return stadium().union(half)

    return web


def crank(web=stadium, pins=(0.0,), shoulder=0.0):
    """Pin n is centred on z = n × PITCH. A web is drawn from its main's side, with its pin on +x."""
    parts, half = [], PIN_LENGTH / 2 + shoulder
    for number, angle in enumerate(pins):
        z, centre = number * PITCH, cmath.rect(THROW, math.radians(angle))
        front = web().val().translate((0, 0, -half - WEB))
        for side in (front, front.mirror("XY")):
            parts.append(side.rotate((0, 0, 0), (0, 0, 1), angle).translate((0, 0, z)))
        parts.append(bar(PIN, z - half, z + half, centre))
        for sign in (-1, 1) if shoulder else ():
            parts.append(bar(PIN + 4, *sorted((z + sign * half, z + sign * (half - shoulder))), centre))
            parts.append(bar(MAIN + 4, *sorted((z + sign * (half + WEB), z + sign * (half + WEB + shoulder)))))
    ends = [-PITCH, *(number * PITCH for number in range(len(pins) + 1))]
    parts += [bar(MAIN, before + half + WEB, after - half - WEB) for before, after in pairwise(ends)]
    parts.append(bar(14, -PITCH - 10, -PITCH + half + WEB))
    return parts[0].fuse(*parts[1:]).clean().Solids()[0]


def saved(shape, path):
    cq.exporters.export(cq.Workplane(obj=shape), str(path), tolerance=0.02, angularTolerance=0.1)
    return path


def engine(model, pins=(0.0,), **tables):
    sizes = {"speed": 4000, "bore": 70, "stroke": 2 * THROW, "rod_length": 140}
    return tables | {
        "engine": sizes | {"reciprocating_mass": RECIPROCATING, "rotating_mass": ROTATING},
        "cylinder": [{"z": number * PITCH, "pin": angle} for number, angle in enumerate(pins)],
        "crank": {"model": str(model)} | tables.get("crank", {}),
    }


def solids_in(path):
    return cq.importers.importStep(str(path)).solids().vals()


def unbalance(solids, pins=(0.0,), densities=None, factor=0.5):
    """The larger of the force and the couple over one pitch, in kg·mm, with the bobweights on. The axis is z."""
    bob = (ROTATING + factor * RECIPROCATING) * THROW
    force = sum(cmath.rect(bob, math.radians(angle)) for angle in pins)
    couple = sum(number * PITCH * cmath.rect(bob, math.radians(angle)) for number, angle in enumerate(pins))
    for solid, density in zip(solids, densities or [STEEL] * len(solids), strict=True):
        found = GProp_GProps()
        BRepGProp.VolumeProperties_s(solid.wrapped, found, 1e-12)
        (x, y, z), tensor = found.CentreOfMass().Coord(), found.MatrixOfInertia()
        force += density * found.Mass() * complex(x, y)
        couple += density * (found.Mass() * z * complex(x, y) - complex(tensor.Value(1, 3), tensor.Value(2, 3)))
    return float(np.abs([force, couple / PITCH]).max())
