"""Webs and weights of given dimensions, for the tests of single pieces."""

from cwgen.engine.materials import STEEL
from cwgen.geometry.crank.segments import Web, WebProfile
from cwgen.geometry.weights.shapes import ChordWeight, CircleWeight, SectorWeight


def web(hub, throw, boss, angle=0):
    return Web(number=1, start=-10, end=10, angle=angle, profile=WebProfile.hull(hub, throw, boss), material=STEEL)


def shape(angle, r1, r2, width=20, **sizes):
    """Of the kind that its dimensions tell."""
    kind = SectorWeight if "sector_angle" in sizes else ChordWeight if "chord" in sizes else CircleWeight
    return kind(angle=angle, r1=r1, r2=r2, width=width, **sizes)
