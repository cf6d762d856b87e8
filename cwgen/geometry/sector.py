"""The ring-sector counterweight on its own: its figures, or the dimension that gives a wanted unbalance."""

import math
from dataclasses import dataclass, replace

from cwgen.engine import units
from cwgen.engine.checks.plausibility import doubt_density
from cwgen.engine.materials import STEEL
from cwgen.engine.units import Figure
from cwgen.errors import DesignError, InputError
from cwgen.findings import Finding, Quantity, mm
from cwgen.records import Warned

DENSEST = 19300.0  # pure tungsten


@dataclass(frozen=True)
class Sector(Warned):
    r1_mm: float
    r2_mm: float
    width_mm: float
    sector_angle_deg: float
    density_kg_m3: float
    mass_kg: float
    centroid_radius_mm: float
    unbalance_kg_mm: float
    polar_inertia_kg_mm2: float
    solved: str | None = None
    findings: tuple[Finding, ...] = ()


def sector(r1: float, r2: float, width: float, sector_angle: float, density: float) -> Sector:
    """With half-angle h, radii and width b in mm, and ρ in kg/mm³:

        m = ρ·b·h·(r1² − r2²),    U = ⅔·ρ·b·sin h·(r1³ − r2³),    J = ½·ρ·b·h·(r1⁴ − r2⁴)

    The KhNADU air motor's weight (equation 10 of that paper):

    >>> weight = sector(71, 32, 19, 180, 7400)
    >>> round(weight.mass_kg, 3), round(weight.centroid_radius_mm)
    (0.887, 34)
    """
    half, per_area = math.radians(sector_angle) / 2, density * units.KG_PER_MM3 * width
    mass, unbalance = per_area * half * (r1**2 - r2**2), 2 / 3 * per_area * math.sin(half) * (r1**3 - r2**3)
    polar = per_area * half * (r1**4 - r2**4) / 2
    return Sector(r1, r2, width, sector_angle, density, mass, unbalance / mass, unbalance, polar)


def size_sector(
    *,
    r1: Figure = None,
    r2: Figure = None,
    width: Figure = None,
    sector_angle: Figure = None,
    density: Figure = None,
    unbalance: Figure = None,
) -> Sector:
    """A sector's figures; with `unbalance`, solve for the dimension that is left out.

    When another is solved for, density defaults to steel and r2 to 0.

    >>> round(size_sector(r1=71, r2=32, sector_angle=180, density=7400, unbalance=30.168).width_mm, 2)
    18.81
    """
    read = {  # in the order in which they are solved for
        "sector_angle": units.optional("sector_angle", sector_angle, units.SECTOR_ANGLE),
        "width": units.optional("width", width, units.LENGTH),
        "r1": units.optional("r1", r1, units.LENGTH),
        "r2": units.optional("r2", r2, units.LENGTH_OR_ZERO),
        "density": units.optional("density", density, units.DENSITY),
    }
    wanted = units.optional("unbalance", unbalance, replace(units.UNBALANCE, low=1e-9))
    left_out = [key for key, value in read.items() if value is None]
    if wanted and not left_out:
        raise InputError(
            Finding(
                "nothing-to-solve", "all five dimensions and the unbalance are given", "leave out the one to solve for"
            )
        )
    unknown = left_out.pop(0) if wanted else None
    defaults = {key: value for key, value in (("r2", 0.0), ("density", STEEL.density)) if key in left_out}
    if missing := [key for key in left_out if key not in defaults]:
        raise InputError(
            Finding(
                "missing-key",
                "{missing} must be given: only one is solved for, from the unbalance",
                missing=" and ".join(missing),
            )
        )
    figures = {key: value for key, value in read.items() if value is not None} | defaults
    if figures.get("r2", 0.0) >= figures.get("r1", math.inf):
        raise InputError(
            Finding(
                "radii-swapped",
                "r2 = {r2} is not below r1 = {r1}, the outer radius",
                keys=["r2"],
                r2=mm(figures["r2"]),
                r1=mm(figures["r1"]),
            )
        )
    if wanted and unknown:
        figures[unknown] = _solve(unknown, figures, wanted)
    notes = [
        Finding("default-taken", "{key} was left out, and is taken as {value:g}", keys=[key], key=key, value=value)
        for key, value in defaults.items()
    ]
    notes += doubt_density("density", read["density"])
    return replace(sector(**figures), solved=unknown, findings=tuple(notes))


def _solve(unknown: str, known: dict[str, float], wanted: float) -> float:
    if unknown == "r1":
        per_cube = sector(**known | {"r1": 1.0, "r2": 0.0}).unbalance_kg_mm
        return max(math.cbrt(known["r2"] ** 3 + wanted / per_cube), math.nextafter(known["r2"], math.inf))
    fullest = {"sector_angle": 180.0, "width": 1.0, "r2": 0.0, "density": DENSEST}[unknown]
    most = sector(**known | {unknown: fullest})
    share = wanted / most.unbalance_kg_mm
    if unknown == "width":
        return share
    if share > 1 + 1e-9:
        r1 = math.cbrt(most.r2_mm**3 + share * (most.r1_mm**3 - most.r2_mm**3))
        raise DesignError(
            Finding(
                "unbalance-out-of-reach",
                "an unbalance of {wanted:.6g} is out of reach: the most possible is {unbalance_kg_mm:.6g}, at "
                "{unknown} = {fullest:g}",
                "It would take r1 = {r1}, or width = {width_mm}",
                wanted=Quantity(wanted, "kg·mm"),
                unbalance_kg_mm=Quantity(most.unbalance_kg_mm, "kg·mm"),
                unknown=unknown,
                fullest=fullest,
                r1=mm(rounded_up(r1)),
                width_mm=mm(rounded_up(most.width_mm * share)),
            )
        )
    share = min(share, 1.0)
    if unknown == "r2":
        return min(known["r1"] * math.cbrt(1 - share), math.nextafter(known["r1"], 0))
    return DENSEST * share if unknown == "density" else 2 * math.degrees(math.asin(share))


def rounded_up(value: float) -> float:
    """To four figures, so that a remedy still works when it is typed in."""
    step = 10.0 ** (math.floor(math.log10(value)) - 3)
    return math.ceil(value / step) * step


def rounded_down(value: float, figures: int = 3) -> float:
    """So that a limit still holds when it is typed in."""
    step = 10.0 ** (math.floor(math.log10(value)) - figures + 1)
    return float(f"{math.floor(value / step + 1e-9) * step:.{figures}g}")


def step_below(length: float, step: float | None) -> float:
    """The largest multiple of the step that is no more; without a step, the length itself."""
    return round(math.floor(length / step + 1e-9) * step, 10) if step else length


def step_above(length: float, step: float | None) -> float:
    return round(math.ceil(length / step - 1e-9) * step, 10) if step else length
