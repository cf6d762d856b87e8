"""Holes through the webs of a single or a twin, along the axis, that shift its balance by a given amount."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from cwgen.engine.units import KG_PER_MM3
from cwgen.errors import DesignError
from cwgen.findings import Finding, Phrase, Quantity, mm
from cwgen.records import Record
from cwgen.shop.drills import drill_below

_MOST_PAIRS = 4
_WIDEST_BIT = 0.6  # of the holes' radius, unless a bit is named


@dataclass(frozen=True)
class WebHole(Record):
    """The same in every web."""

    angle_deg: float  # from the pin, within ±180°
    toward_pin_mm: float  # for marking out: from the crank's centre, along the line to the pin and across it
    aside_mm: float


@dataclass(frozen=True)
class WebDrilling(Record):
    side: str  # "pin" or "counterweight"
    webs: int
    radius_mm: float
    diameter_mm: float
    plugged: bool
    each_g: float  # what one hole adds; negative if it takes away
    holes: tuple[WebHole, ...]


@dataclass(frozen=True)
class Webs:
    """The webs to be drilled, in mm and kg/m³. The main shaft is taken to be as thick as the pin."""

    count: int
    thickness: float
    density: float
    crank_radius: float
    pin_diameter: float
    wall: float


def drill_webs(
    change: float, webs: Webs, radius: float, plug: float | None, bit: float | None, drills: str
) -> WebDrilling:
    """The fewest holes, and then the smallest stock bit, that give the counterweight's side `change` g·mm.

    The holes stand in pairs, mirrored about the line through the pin, so that they leave no sideways unbalance.
    A stock bit is never just the size, so the pairs are spread until they are exact: holes of mass m each, at
    radius r and at angles θ from that line, change the balance by m·r·Σcos θ in each web.
    """
    gain = 1e3 * KG_PER_MM3 * ((plug or 0.0) - webs.density) * webs.thickness * math.pi / 4  # g for each mm² of Ø²
    by_pin = (change > 0) != (gain > 0)
    room = 2 * (radius - webs.pin_diameter / 2 - webs.wall)  # the widest hole that clears the shaft
    if (bit or drill_below(0, drills)) > room:
        raise DesignError(
            Finding(
                "hole-too-near-shaft",
                "{choice} at a radius of {radius:.4g} would come within {wall:.3g} of the main shaft, taken as "
                "{pin_diameter:.3g} thick like the pin",
                "Give a larger radius, or the real pin diameter",
                choice=Phrase("a bit of {bit:.4g}", bit=mm(bit)) if bit else "a hole",
                radius=mm(radius),
                wall=mm(webs.wall),
                pin_diameter=mm(webs.pin_diameter),
            )
        )
    bits = [bit] if bit else sorted(_stock(min(room, _WIDEST_BIT * radius), drills))
    most = 0.0
    for pairs in range(1, _MOST_PAIRS + 1):
        for diameter in bits:
            pitch = 2 * math.asin(min((diameter + webs.wall) / (2 * radius), 1.0))
            half_span = (pairs - 1) * pitch / 2
            nearest = half_span + max(pitch / 2, _clear_of_pin(webs, radius, diameter) if by_pin else 0.0)
            if nearest + half_span >= math.pi / 2:
                continue  # the outermost holes would work against the rest
            offsets = [index * pitch - half_span for index in range(pairs)]
            on_the_line = 2 * webs.count * abs(gain) * diameter**2 * radius * sum(map(math.cos, offsets))
            most = max(most, on_the_line * math.cos(nearest))
            if abs(change) <= on_the_line * math.cos(nearest):
                middle = math.acos(abs(change) / on_the_line)
                angles = [middle + offset if by_pin else math.pi - middle - offset for offset in offsets]
                holes = tuple(_hole(radius, sign * angle) for angle in angles for sign in (1, -1))
                side = "pin" if by_pin else "counterweight"
                return WebDrilling(side, webs.count, radius, diameter, bool(plug), gain * diameter**2, holes)
    remedies = ["a larger radius", "another bit" if bit else "", "" if plug else "a plug of tungsten or lead"]
    raise DesignError(
        Finding(
            "holes-not-enough",
            "up to {most_pairs} holes a web at a radius of {radius:.4g}, clear of the pin and of each other, "
            "give at most {most:.0f} of the {change:.0f}",
            "Try {choice}",
            most_pairs=2 * _MOST_PAIRS,
            radius=mm(radius),
            most=Quantity(most, "g·mm"),
            change=Quantity(abs(change), "g·mm"),
            choice=", or ".join(filter(None, remedies)),
        )
    )


def _stock(largest: float, drills: str) -> Iterator[float]:
    size = drill_below(largest, drills)
    yield size
    while size > (size := drill_below(0.999 * size, drills)):
        yield size


def _clear_of_pin(webs: Webs, radius: float, diameter: float) -> float:
    """The least angle from the pin at which a hole leaves a wall round it, by the law of cosines."""
    apart = (webs.pin_diameter + diameter) / 2 + webs.wall
    cosine = (radius**2 + webs.crank_radius**2 - apart**2) / (2 * radius * webs.crank_radius)
    return math.acos(min(max(cosine, -1.0), 1.0))


def _hole(radius: float, angle: float) -> WebHole:
    return WebHole(math.degrees(angle), radius * math.cos(angle), radius * math.sin(angle))
