"""A balancing machine's readings, as they are typed."""

import re
from collections.abc import Sequence

from cwgen.dynamics.unbalance import polar
from cwgen.engine import units
from cwgen.engine.reading.text import shown
from cwgen.errors import InputError
from cwgen.findings import Finding

Figures = str | float | Sequence[float | str] | None


def heavy_spots(readings: Sequence[str] | str, radius: Figures) -> list[complex]:
    """The unbalance of each reading in kg·mm. With a `radius`, for all or for each, a bare number is in grams.

    >>> [round(abs(spot), 6) for spot in heavy_spots(["4 g @ 40", "300 g mm at 10°"], 75)]
    [0.3, 0.3]
    """
    readings = [readings] if isinstance(readings, str) else list(readings)
    parts = [re.split(r"@|\bat\b", str(reading)) for reading in readings]
    if len(parts) not in (1, 2):
        raise InputError(
            Finding(
                "bad-value",
                "readings = {readings}",
                'give a model, or one or two readings such as "120 g mm @ 35"',
                keys=["readings"],
                readings=shown(readings),
            )
        )
    for reading, part in zip(readings, parts, strict=True):
        if len(part) != 2:
            raise InputError(
                Finding(
                    "bad-value",
                    "reading = {reading}",
                    'give a size and an angle, as "120 g mm @ 35", or as "4 g @ 35" with the radius in '
                    "--reading-radius",
                    keys=["reading", "reading_radius"],
                    reading=shown(reading),
                )
            )
    radii = one_or_each("reading_radius", radius, len(parts), units.LENGTH) or [0.0] * len(parts)
    return [
        polar(_size(size.strip(), at), units.option("reading", angle, units.ANGLE))
        for (size, angle), at in zip(parts, radii, strict=True)
    ]


def one_or_each(name: str, given: Figures, count: int, kind: units.Kind) -> list[float]:
    """A figure for each of `count` readings, from one for all or from a list; none if none is given."""
    if given is None:
        return []
    if isinstance(given, str):
        given = given.split(";" if ";" in given else ",") if count > 1 else [given]
    items = list(given) if isinstance(given, Sequence) else [given]
    if len(items) not in (1, count):
        raise InputError(
            Finding(
                "wrong-list-length",
                "{name} = {given}",
                "give one figure, or one for each reading",
                keys=[name],
                name=name,
                given=shown(given),
            )
        )
    return [units.option(name, item, kind) for item in items] * (count // len(items))


def _size(text: str, radius: float) -> float:
    bare = not re.search(r"[^\W\d_]", re.sub(r"(?<=\d)[eE](?=[-+\d])", "", text))
    if bare and radius:
        return units.option("reading", f"{text} g", units.MASS) * radius
    try:
        mass = None if bare else units.to_number(text, units.MASS)
    except ValueError:
        mass = None
    if mass is None:
        return units.option("reading", text, units.SMALL_UNBALANCE) / 1e3
    if not radius:
        raise InputError(
            Finding(
                "reading-needs-radius",
                "reading = {text} is a mass",
                "give the radius that it was read at, with --reading-radius",
                keys=["reading", "reading_radius"],
                text=shown(text),
            )
        )
    return mass * radius
