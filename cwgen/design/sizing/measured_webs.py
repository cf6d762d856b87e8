"""What differs in sizing a weight for a web of the user's own crank."""

import math

from cwgen.errors import InputError
from cwgen.findings import Finding, at_most, mm
from cwgen.geometry.crank.measured import MeasuredProfile, MeasuredWeb

_LEAST_ROOM = 1.02  # of the radius that a web has already: less would make a weight of a mere skin
_ASIDE = 75  # degrees: a weight that stood further from opposite its pin would wrap round that pin


def has_room(web: MeasuredWeb, r1: float) -> bool:
    return web.takes_weight and r1 > _LEAST_ROOM * web.profile.radius_at(180)


def check_width(web: MeasuredWeb, width: float, name: str) -> float:
    """The width to use. One that is the web's, but for rounding, is taken for it."""
    if abs(width / web.width - 1) < 1e-3:
        return web.width
    if width < web.width:
        return width
    raise InputError(
        Finding(
            "weight-too-wide",
            "{name}: width = {width} would add metal beside a journal, since web {number} of the model is thinner",
            "Give at most {most:.4g}, or leave it out",
            keys=["counterweights.width", name],
            name=name,
            width=mm(width),
            number=web.number,
            most=at_most(web.width),
        )
    )


def directions(web: MeasuredProfile, exact: bool) -> range:
    """In degrees from the pin: those in which its capacity is tried. A symmetric web needs only one side."""
    step = 5 if exact else 25
    if web.joins_pins:
        step = 10 if exact else 30
        return range(0, 181 if web.is_symmetric else 360, step)
    return range(180 - _ASIDE, 181 if web.is_symmetric else 181 + _ASIDE, step)


def widest_start(edge: float, r1: float) -> float:
    """Half the span, in radians, of a rim that lies wholly beyond a web's edge at this radius.

    A small weight is no wider, so that it grows from nothing on a web of any outline.
    """
    return math.acos(min(edge / r1, 1.0))
