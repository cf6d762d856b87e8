"""Where weights may go, and which of their dimensions is solved for."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Any

from cwgen.design.sizing.plane import UNBOUNDED, BalancePlane
from cwgen.dynamics.unbalance import newtons_per_unbalance, polar
from cwgen.engine.checks.weights import weighted_numbers
from cwgen.engine.model import Engine
from cwgen.engine.strengths import Strength, strength_of
from cwgen.engine.tables.crank import CounterweightsTable, SizeKeys, WebTable
from cwgen.engine.tables.materials import STEEL
from cwgen.errors import DesignError, InputError
from cwgen.geometry.clearance.surroundings import Surroundings
from cwgen.geometry.crank.row import Crank
from cwgen.geometry.crank.segments import Web
from cwgen.geometry.sector import DENSEST, rounded_down, rounded_up
from cwgen.geometry.weights import bolting
from cwgen.geometry.weights.shapes import Shape

_USUAL_FILL = 150 / 180
_NECK = 0.5  # of the outline's angle


@dataclass(frozen=True)
class Sizes:
    """The five dimensions as the user gave them, in the order in which one that is left out is solved for."""

    sector_angle: float | None
    width: float | None
    r1: float | None
    r2: float | None
    density: float | None

    @classmethod
    def of(cls, *tables: SizeKeys) -> "Sizes":
        """Each key from the first table that gives it."""
        keys = ("sector_angle", "width", "r1", "r2", "given_density")
        return cls(*(next((v for t in tables if (v := getattr(t, key)) is not None), None) for key in keys))

    def unknown(self, table: str) -> str:
        for key, value in vars(self).items():
            if value is None:
                return key
        raise InputError(f"{table} gives r1, r2, width, sector_angle and density: leave out the one to solve for.")

    @property
    def fill(self) -> float:
        return (self.sector_angle or 180) / 180


def balance_planes(
    engine: Engine, crank: Crank | None, around: Surroundings, every: bool = False, past_estimates: bool = False
) -> list[BalancePlane]:
    """The webs or planes that the file chooses; with `every`, all but those that are marked bare.

    With `past_estimates`, an r1 that is solved for is limited only by the clearances that the user gave.
    """
    table, own = engine.file.counterweights, {web.number: web for web in engine.file.web}
    places = [web.z for web in crank.webs] if crank else sorted(table.planes or default_planes(engine))
    planes = []
    for number in weighted_numbers(engine.file, len(places), every):
        entry, z = own.get(number) or WebTable.model_construct(), places[number - 1]
        sizes, name = Sizes.of(entry, table), f"web {number}" if number in own else "[counterweights]"
        if crank:
            plane = _web_plane(engine, crank, crank.webs[number - 1], sizes, name, around, past_estimates)
        elif table.radius:
            plane = BalancePlane(Shape(number, r1=table.radius, z=z), None, "point", "mass", 0.0)
        else:
            half = (sizes.width or 0.0) / 2
            limit = around.largest_radius(z - half, z + half, given_only=True)
            to_the_axis = table.shape == "least-mass" or sizes.unknown(name) == "r2"
            r2 = 0.0 if to_the_axis else 0.3 * min(sizes.r1 or engine.size, limit)
            plane = free_plane(number, z, sizes, name, table.shape, r2, limit, usual_width(engine.size / 4, places))
        most = math.inf if entry.max_unbalance is None else entry.max_unbalance
        fixed = None if entry.unbalance is None else polar(entry.unbalance, entry.angle or 0.0)
        web_strength = crank_strength(engine, plane.web_density)
        strength = strength_of(plane.density, entry.yield_strength, table.yield_strength)
        strength = web_strength if strength.grade and crank and not plane.limits.separate else strength
        plane = replace(
            plane, force_per_unbalance=force_at_max_speed(engine), strength=strength, web_strength=web_strength
        )
        planes.append(replace(plane, max_unbalance=most, fixed=fixed))
    return planes


def force_at_max_speed(engine: Engine, order: int = 1) -> float:
    """The force in N of 1 kg·mm that turns at `order` × engine.max_speed."""
    return newtons_per_unbalance(order * engine.max_speed * math.pi / 30)


def crank_strength(engine: Engine, density: float) -> Strength:
    return strength_of(density, engine.file.crank.yield_strength if engine.file.crank else None)


def default_planes(engine: Engine) -> tuple[float, ...]:
    """The two end planes; with one cylinder plane, the ends of all that turns."""
    first, last = engine.ends
    if first == last:
        places = [first, *(mass.z for mass in engine.masses)]
        first, last = min(places), max(places)
    return tuple(sorted({first, last}))


def usual_width(wanted: float, planes: Sequence[float]) -> float:
    return float(f"{min([wanted, *(0.8 * (b - a) for a, b in pairwise(planes))]):.3g}")


def free_plane(
    number: int, z: float, sizes: Sizes, name: str, shape: str, r2: float, limit: float, width: float
) -> BalancePlane:
    """A plane with no web. Its r1, or else its width, is unbounded where nothing limits it: see `settled`."""
    unknown = sizes.unknown(name)
    r2 = r2 if sizes.r2 is None else sizes.r2
    r1 = sizes.r1 or min(limit, UNBOUNDED)
    if unknown == "width" and r1 == UNBOUNDED:
        r1 = max(r2 / 0.3, 4 * width)
    if r1 <= r2:
        raise DesignError(f"{name}: only r1 = {r1:.4g} mm clears, which is not beyond r2 = {r2:g} mm. Make more room.")
    width = sizes.width or (width if r1 == UNBOUNDED else UNBOUNDED)
    density = sizes.density or (DENSEST if unknown == "density" else STEEL)
    limits = Shape(number, r1=r1, r2=r2, width=width, z=z)
    return BalancePlane(limits, None, shape, unknown, density, fill=sizes.fill, r1_is_given=sizes.r1 is not None)


def settled(plane: BalancePlane, heaviest: float) -> BalancePlane:
    """Close an unbounded r1 or width, so that the heaviest weight of a set comes out near 150°."""
    if plane.bounded or plane.unknown != "sector_angle":
        return plane
    key = "r1" if plane.limits.r1 == UNBOUNDED else "width"
    found = replace(plane, fill=_USUAL_FILL, unknown=key).sized(complex(heaviest))
    return plane.limited(**{key: rounded_up(getattr(found.shape if found else plane.limits, key))})


def _web_plane(
    engine: Engine, crank: Crank, web: Web, sizes: Sizes, name: str, around: Surroundings, past_estimates: bool
) -> BalancePlane:
    table, width, hub = engine.file.counterweights, sizes.width or web.width, web.profile.hub
    if disc := web.profile.disc:
        limits = Shape(web.number, r1=disc, width=web.width, **_radii(table, 0.0, 0.1 * hub, disc - hub, hub))
        return BalancePlane(limits, web, "cut-away", "size", crank.density, crank.density, r1_is_given=bool(sizes.r1))
    widest = crank.web_width + 0.9 * min(crank.rod_width, *(end - start for start, end in crank.mains))
    if width > widest:
        raise InputError(
            f"{name}: width = {width:g} mm would run into its neighbours, on a web {crank.web_width:g} mm wide. "
            "Make it narrower, or raise crank.web_width."
        )
    forged, bolted = crank.style == "forged", table.attachment == "bolted"
    if bolted or (forged and table.shape != "least-inertia"):
        unknown = "r1" if sizes.sector_angle and not bolted else "size"
    else:
        unknown = sizes.unknown(name)
    honoured = past_estimates and (unknown == "r1" or bool(sizes.r1))
    room = around.largest_radius(web.z - width / 2, web.z + width / 2, given_only=honoured)
    r1 = math.floor(100 * min(room, 2 * around.crankcase_radius)) / 100
    if sizes.r1:  # where r1 is solved for all the same, a given one is its ceiling
        r1 = min(sizes.r1, r1) if (forged or bolted) and r1 > 1.01 * hub else sizes.r1
    if r1 <= 1.01 * hub and sizes.r1:
        raise InputError(f"{name}: r1 = {r1:g} mm lies within the web's hub of radius {hub:.4g} mm. Make it larger.")
    if r1 <= 1.01 * hub:
        raise DesignError(
            f"web {web.number} has no room for a weight: only r1 = {r1:.4g} mm clears, and its hub has a radius of "
            f"{hub:.4g} mm. Lengthen the rods, or give the real clearance.skirt."
        )
    density = sizes.density or (DENSEST if unknown == "density" else crank.density)
    radii = _radii(table, min(0.35 * hub, r1 - hub), 0.15 * hub, r1 - hub, hub) if forged else {}
    r2 = hub if sizes.r2 is None or forged else sizes.r2
    limits = Shape(web.number, r1=r1, r2=r2, width=width, forged=forged, separate=density != crank.density, **radii)
    neck = _NECK if (table.shape == "least-mass" or unknown == "r2") and not forged else 0.0
    plane = BalancePlane(limits, web, table.shape, unknown, density, crank.density, sizes.fill, neck)
    plane = replace(plane, r1_is_given=sizes.r1 is not None and sizes.r1 <= r1)
    return _bolted(plane, web) if bolted else plane


def _radii(table: CounterweightsTable, root: float, corner: float, depth: float, hub: float) -> dict[str, Any]:
    """`root_fillet` and `corner_radius` as given, or these defaults, for a weight that reaches `depth` past its hub."""
    found = {}
    for key, usual, most in (("root_fillet", root, depth), ("corner_radius", corner, hub / 2)):
        if (given := getattr(table, key)) is not None and (given > most or 0 < given < 0.01):
            remedy = f"has no room: give at most {rounded_down(most):g} mm" if given > most else "is too small: give 0"
            raise InputError(f"counterweights.{key} = {given:g} mm {remedy}.")
        found[key] = (usual and rounded_down(usual, 2)) if given is None else given
    return found


def _bolted(plane: BalancePlane, web: Web) -> BalancePlane:
    width = min(plane.limits.width, web.width)
    if not (sizes := bolting.sizes_that_fit(width, web.profile.hub)):
        raise DesignError(
            f"counterweights.attachment = 'bolted': no standard screw fits a weight {width:.3g} mm wide on web "
            f"{web.number}. Widen the web, or leave the weights integral."
        )
    return replace(plane, kind="bolted", screw=sizes[-1], neck=0.0)
