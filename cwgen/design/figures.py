"""Counterweights and balance holes as the user sees them."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from cwgen.dynamics.unbalance import angle_of, polar
from cwgen.engine.model import wrap
from cwgen.engine.units import KG_PER_MM3
from cwgen.geometry.mass import volume_of
from cwgen.geometry.weights import bolting
from cwgen.geometry.weights.counterweight import Counterweight
from cwgen.geometry.weights.shapes import BoltedBlock, CamWeight, ChordWeight, CircleWeight, CutAways, Hole, Screws
from cwgen.records import Record


@dataclass(frozen=True)
class Slug(Record):
    x_mm: float
    y_mm: float
    diameter_mm: float
    length_mm: float
    density_kg_m3: float
    mass_kg: float


@dataclass(frozen=True)
class BalanceHole(Record):
    web: int
    z_mm: float
    diameter_mm: float
    radius_mm: float
    angle_from_pin_deg: float
    x_mm: float
    y_mm: float
    plug_density_kg_m3: float | None


@dataclass(frozen=True)
class ScrewFigures(Record):
    count: int
    designation: str
    diameter_mm: float
    length_mm: float
    spacing_mm: float
    tapped_depth_mm: float
    preload_N: float

    @classmethod
    def of(cls, screws: Screws, preload: float) -> "ScrewFigures":
        name = f"ISO 4762 M{screws.diameter:g} × {screws.length:g}, class {bolting.PROPERTY_CLASS}"
        return cls(2, name, screws.diameter, screws.length, screws.apart, screws.tapped_depth, preload)


@dataclass(frozen=True)
class CounterweightFigures(Record):
    """Mass, centroid and unbalance are of what the weight adds to its web, with its slugs and screws.

    Holes and cut-aways remove metal, so their mass is negative, and so is their centroid's radius: it lies
    opposite `angle_deg`. A web or plane that needs no weight has 0 for all of them, and no shape.
    """

    number: int  # of the web or plane, from the nose
    z_mm: float
    unbalance_kg_mm: float = 0.0
    angle_deg: float = 0.0
    mass_kg: float = 0.0
    centroid_radius_mm: float = 0.0
    polar_inertia_kg_mm2: float = 0.0
    shape: str | None = None
    r1_mm: float = 0.0
    r2_mm: float = 0.0
    width_mm: float = 0.0
    sector_angle_deg: float = 0.0
    density_kg_m3: float = 0.0
    centre_line_deg: float = 0.0  # of the outline: off angle_deg where the web takes a bite from one side
    chord_distance_mm: float | None = None  # also a bolted weight's seat
    circle_diameter_mm: float | None = None
    neck_angle_deg: float | None = None  # of the wedge that joins it to the hub, where it needs one
    web_overlap_kg: float = 0.0  # the part of the outline that is counted as web
    slugs: tuple[Slug, ...] = ()
    root_fillet_mm: float | None = None
    corner_radius_mm: float | None = None
    cut_away_depths_mm: tuple[float, ...] = ()  # ahead of the pin, and behind it
    cam_radius_mm: float | None = None  # of the circle to which a cam-cut rim is turned
    cam_offset_mm: float | None = None  # of that circle's centre, from the axis toward the pin
    screws: ScrewFigures | None = None
    mass_at_radius_kg: float | None = None  # the point mass that would do the same at counterweights.radius

    @classmethod
    def of(cls, weight: Counterweight) -> "CounterweightFigures":
        shape, masses = weight.shape, weight.masses
        unbalance = abs(weight.demand), angle_of(weight.demand)
        centroid = abs(masses.static) / masses.mass if masses.mass else 0.0
        figures = cls(weight.number, weight.z, *unbalance, masses.mass, centroid, masses.polar, shape.kind, shape.r1)
        if weight.point_mass:
            return replace(figures, centre_line_deg=figures.angle_deg)
        fillings = zip(shape.holes, weight.fillings, strict=True)
        figures = replace(
            figures,
            r2_mm=shape.r2,
            width_mm=shape.width,
            sector_angle_deg=shape.span,
            density_kg_m3=weight.density,
            centre_line_deg=figures.angle_deg if shape.r1 == weight.disc else wrap(shape.angle + weight.pin_angle),
            neck_angle_deg=weight.neck or None,
            web_overlap_kg=weight.overlap,
            slugs=tuple(_slug(weight, hole, density) for hole, density in fillings if hole.filled == "slug"),
            root_fillet_mm=shape.root_fillet or None,
            corner_radius_mm=shape.corner_radius or None,
        )
        match shape:
            case CamWeight():
                return replace(figures, cam_radius_mm=shape.cam.radius, cam_offset_mm=shape.cam.offset)
            case ChordWeight():
                return replace(figures, chord_distance_mm=shape.chord)
            case CircleWeight():
                return replace(figures, circle_diameter_mm=shape.circle)
            case CutAways():
                return replace(figures, cut_away_depths_mm=shape.depths)
            case BoltedBlock():
                return replace(
                    figures, chord_distance_mm=shape.seat, screws=ScrewFigures.of(shape.screws, weight.preload)
                )
        return figures


def plane_figures(
    planes: dict[int, float], weights: Sequence[Counterweight], radius: float | None = None
) -> tuple[CounterweightFigures, ...]:
    """One for each plane, given as its number and z, whether it carries a weight or not."""
    made = {weight.number: CounterweightFigures.of(weight) for weight in weights}
    figures = [made.get(number) or CounterweightFigures(number, z) for number, z in planes.items()]
    return tuple(replace(f, mass_at_radius_kg=f.unbalance_kg_mm / radius) if radius else f for f in figures)


def hole_figures(weights: Sequence[Counterweight]) -> tuple[BalanceHole, ...]:
    return tuple(
        BalanceHole(w.number, w.z, hole.diameter, hole.radius, hole.angle, at.real, at.imag, plug or None)
        for w in weights
        for hole, plug in zip(w.shape.holes, w.fillings, strict=True)
        for at in [hole.centre * polar(1, w.pin_angle)]
        if hole.filled != "slug"
    )


def overlapping(weights: Sequence[Counterweight]) -> list[tuple[Counterweight, Counterweight]]:
    """The neighbours that are too wide for the distance between them."""
    return [(a, b) for a, b in pairwise(weights) if b.z - a.z <= (a.shape.width + b.shape.width) / 2]


def _slug(weight: Counterweight, hole: Hole, density: float) -> Slug:
    at, volume = (
        hole.centre * polar(1, weight.pin_angle),
        volume_of(weight.prism(hole.outline)),
    )
    return Slug(at.real, at.imag, hole.diameter, weight.shape.width, density, volume.mass * density * KG_PER_MM3)
