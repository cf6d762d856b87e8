"""The workpiece for readings alone. All that they show is that there is metal at each heavy spot."""

from collections.abc import Sequence
from dataclasses import dataclass

from cwgen.dynamics.unbalance import angle_of
from cwgen.engine import units
from cwgen.engine.materials import STEEL
from cwgen.engine.model import wrap
from cwgen.engine.units import Figure
from cwgen.errors import InputError
from cwgen.findings import Finding, at_most, mm
from cwgen.records import Assumption
from cwgen.shop.cutting.probing import disc, prism, sector
from cwgen.shop.cutting.workpiece import Metal, ProtectedJournal, Workpiece
from cwgen.shop.planning.readings import AT, Figures, each_plane, one_or_each

USUAL_SPAN = 150.0  # degrees: of a counterweight
_USUAL_JOURNAL, _LARGEST_JOURNAL = 0.8, 1.4  # its diameter, over the weight's radius
_LEAST_SPAN = 20.0
_DISC_SIDES = 720


@dataclass(frozen=True)
class Span:
    """The arc of a weight's rim, in degrees."""

    size: float
    middle: float | None = None  # None leaves it where the work is

    @classmethod
    def read(cls, given: object) -> "Span":
        size, *middle = AT.split(str(given).strip().lower())
        arc = 360.0 if size in ("full", "disc") else units.to_number(size.strip(), units.ANGLE)
        if not _LEAST_SPAN <= arc <= 360 or len(middle) > 1:
            raise ValueError(f'give an arc from {_LEAST_SPAN:g} to 360; with the angle of its middle, as "150 @ 200"')
        return cls(arc, wrap(units.to_number(middle[0].strip(), units.ANGLE)) if middle else None)

    def covers(self, angle: float) -> bool:
        return self.middle is None or abs(wrap(angle - self.middle + 180) - 180) <= self.size / 2


@dataclass(frozen=True)
class StatedWeight:
    """What the user says of the weight in one plane."""

    radius: float | None
    width: float | None
    density: float | None
    span: Span | None
    journal: float | None  # its diameter

    @classmethod
    def each(
        cls, planes: int, radius: Figures, width: Figures, density: Figure, span: Figures, journal: Figures
    ) -> list["StatedWeight"]:
        lengths = {"radius": radius, "width": width, "journal": journal}
        radii, widths, journals = (one_or_each(name, given, planes, units.LENGTH) for name, given in lengths.items())
        spans = [units.read_option("span", own, Span.read) for own in each_plane("span", span, planes)]
        material = units.optional("density", density, units.DENSITY)
        return [
            cls(
                radius=radii[plane] if radii else None,
                width=widths[plane] if widths else None,
                density=material,
                span=spans[plane] if spans else None,
                journal=journals[plane] if journals else None,
            )
            for plane in range(planes)
        ]

    def methods_for(self, heavy: complex) -> tuple[str, ...]:
        """What may be planned unasked, besides drilling. Slugs need the user's word that there is metal for them."""
        span = self.span or Span(USUAL_SPAN)
        if span.size == 360:
            return ()
        return ("turn",) if span.covers(angle_of(heavy)) else ("heavy-metal",)


def bare_workpiece(
    planes: Sequence[float],
    weights: Sequence[StatedWeight],
    spots: Sequence[complex],
    method: str,
    assumed: list[Assumption],
) -> Workpiece:
    """A weight in each plane. Where its place is not given, it stands where the method needs it."""
    sizes = [_sizes(weight) for weight in weights]
    if planes[1:] and abs(planes[1] - planes[0]) <= (width := (sizes[0][1] + sizes[1][1]) / 2):
        raise InputError(
            Finding(
                "weights-overlap",
                "width = {width}: the planes are only {planes} apart, so the two weights would meet",
                "Give the width of each, or one reading for a narrow rotor",
                keys=["width"],
                width=mm(width),
                planes=mm(abs(planes[1] - planes[0])),
            )
        )
    side, turn = ("light", 180) if method == "heavy-metal" else ("heavy", 0)
    bodies, mains = [], []
    for z, weight, (radius, width, journal), heavy in zip(planes, weights, sizes, spots, strict=True):
        span, start, end = weight.span or Span(USUAL_SPAN), z - width / 2, z + width / 2
        middle = angle_of(heavy) + turn if span.middle is None else span.middle
        face = disc(radius, 0j, _DISC_SIDES) if span.size == 360 else sector(radius, middle, span.size)
        bodies.append(Metal(prism(face + disc(journal / 2), start, end), weight.density or STEEL.density))
        mains.append(ProtectedJournal(0j, journal / 2, start, end))
    spans = [weight.span or Span(USUAL_SPAN) for weight in weights]
    if unplaced := [f"{span.size:g}°" for span in spans if span.middle is None and span.size < 360]:
        assumed.append(Assumption("span", f"{' and '.join(dict.fromkeys(unplaced))} round the {side} spot"))
    if weights[0].journal is None:
        assumed.append(Assumption.of_each("journal", [journal for _, _, journal in sizes], "mm"))
    if weights[0].density is None:
        assumed.append(Assumption("density", STEEL.density, "kg/m³"))
    return Workpiece(tuple(bodies), tuple(mains), guessed=True)


def _sizes(weight: StatedWeight) -> tuple[float, float, float]:
    """Its radius, its width and its journal's diameter."""
    if not (weight.radius and weight.width):
        missing = [key for key, size in (("radius", weight.radius), ("width", weight.width)) if not size]
        raise InputError(
            Finding(
                "readings-need-weights",
                "readings need the counterweights",
                "give their {missing}; or else a model, or --engine",
                keys=[*missing, "engine"],
                missing=" and ".join(f"--{key}" for key in missing),
            )
        )
    journal = weight.journal or round(_USUAL_JOURNAL * weight.radius, 1)
    if journal > _LARGEST_JOURNAL * weight.radius:
        raise InputError(
            Finding(
                "journal-too-large",
                "journal = {journal} leaves no metal to cut within radius = {radius}",
                "give its diameter, of {most:.4g} at most",
                keys=["journal", "radius"],
                journal=mm(journal),
                radius=mm(weight.radius),
                most=at_most(_LARGEST_JOURNAL * weight.radius),
            )
        )
    return weight.radius, weight.width, journal
