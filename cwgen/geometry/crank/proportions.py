"""From the [crank] table to a Crank: defaults for what is left out, in proportion to bore, stroke and spacing."""

import math
from dataclasses import replace
from itertools import pairwise

from cwgen.engine.checks.weights import unused_keys
from cwgen.engine.cylinders.throws import journal_scale
from cwgen.engine.model import Cylinder, Engine
from cwgen.engine.tables.crank import CrankTable
from cwgen.engine.tables.materials import STEEL
from cwgen.engine.units import KG_PER_MM3
from cwgen.errors import DesignError
from cwgen.geometry.clearance.surroundings import Surroundings
from cwgen.geometry.crank.checks import check_crank
from cwgen.geometry.crank.oil_ways import route_drillings
from cwgen.geometry.crank.row import Crank
from cwgen.geometry.crank.segments import Pin, WebProfile
from cwgen.records import Assumption

_STYLE_SHARES = {"plain": 1.0, "forged": 0.93, "full-circle": 0.75}  # of a plain weight's moment, at one radius
_THINNEST_FLYING_WEB = 0.01  # mm: any less is rounding, and the pins meet


def settle_crank(engine: Engine) -> Crank | None:
    """The engine's crank, or None if its file has no [crank]. Refuses geometry that cannot exist."""
    table = engine.file.crank
    if table is None:
        return None
    scale, assumed = journal_scale(engine.cylinders), list[Assumption]()

    def settle(key: str, default: float, used: bool = True) -> float:
        if (given := getattr(table, key)) is not None:
            return float(given)
        default = _two_or_three_figures(default)
        assumed.extend([Assumption(f"crank.{key}", default, "mm")] if used else [])
        return default

    main, pin = settle("main_diameter", 0.62 * scale), settle("pin_diameter", 0.53 * scale)
    rod_width = settle("rod_width", _rod_width(engine, table, scale))
    throws = tuple(_pins(cylinders, rod_width) for cylinders in engine.throws)
    shoulder = settle("shoulder", _shoulder(engine, table, scale, main))
    flanged = not table.overhung
    nose, flange = settle("nose_diameter", 0.6 * main), settle("flange_diameter", 1.7 * main, flanged)
    nose_length, keyed, bolted = (
        settle("nose_length", 0.9 * main),
        table.keyway_width > 0,
        table.bolt_holes > 0 and flanged,
    )
    boss = main / 2 + shoulder + table.shoulder_height
    hubs = [r2 if r2 > boss else 0.0 for r2 in _for_each_web(engine, "r2")]
    if table.given_density is None:
        assumed.append(Assumption("crank.density", STEEL, "kg/m³"))
    crank = Crank(
        throws=throws,
        hubs=tuple(hubs) if table.style != "full-circle" else (),
        style=table.style,
        overhung=table.overhung,
        density=table.given_density or STEEL,
        main_diameter=main,
        pin_diameter=pin,
        rod_width=rod_width,
        web_width=0.0,
        end_main_width=settle("end_main_width", max((0.5 if flanged else 3) * main, 4 * table.fillet)),
        nose_diameter=nose,
        nose_length=nose_length,
        flange_diameter=flange * flanged,
        flange_width=settle("flange_width", 0.18 * main, flanged) * flanged,
        shoulder=shoulder,
        keyway_depth=settle("keyway_depth", 0.6 * table.keyway_width or 1, keyed),
        keyway_length=settle("keyway_length", 0.7 * nose_length, keyed),
        bolt_diameter=settle("bolt_diameter", 0.2 * (flange - main), bolted),
        bolt_circle=settle("bolt_circle", (flange + main) / 2, bolted),
        min_wall=settle(
            "min_wall", 0.02 * scale, keyed or bolted or table.pin_bore + table.oil_hole + len(engine.file.hole) > 0
        ),
        shoulder_height=table.shoulder_height,
        fillet=table.fillet,
        taper=table.taper,
        pin_bore=table.pin_bore,
        oil_hole=table.oil_hole,
        keyway_width=table.keyway_width,
        bolt_holes=table.bolt_holes * flanged,
    )
    crank = replace(crank, web_width=table.web_width or settle("web_width", _web_width(engine, crank, scale)))
    if table.style == "full-circle":
        crank = replace(crank, discs=_discs(engine, crank, assumed))
    warnings = (*check_crank(crank), *unused_keys(engine.file))
    return replace(crank, drillings=route_drillings(crank), assumed=tuple(assumed), warnings=warnings)


def _for_each_web(engine: Engine, key: str) -> list[float]:
    """A web's own value, else that of [counterweights], else 0."""
    own = {web.number: value for web in engine.file.web if (value := getattr(web, key)) is not None}
    shared = getattr(engine.file.counterweights, key) or 0.0
    return [own.get(number, shared) for number in range(1, 2 * len(engine.throws) + 1)]


def _discs(engine: Engine, crank: Crank, assumed: list[Assumption]) -> tuple[float, ...]:
    """Each full circle's r1: as given, or the largest that clears."""
    around, least = Surroundings.of(engine, crank), max(web.profile.top for web in crank.webs) + crank.min_wall / 2
    clearing = min(around.largest_radius(web.start, web.end) for web in crank.webs)
    usual, radii = max(math.floor(10 * clearing), math.ceil(10 * least)) / 10, _for_each_web(engine, "r1")
    if small := [r1 for r1 in radii if 0 < r1 < least]:
        raise DesignError(
            f"counterweights.r1 = {small[0]:g} mm: the pin and its shoulder do not fit in a full circle so small. "
            f'Give at least {math.ceil(10 * least) / 10:g} mm, or crank.style = "forged".'
        )
    assumed += [] if all(radii) else [Assumption("counterweights.r1", usual, "mm")]
    return tuple(r1 or usual for r1 in radii)


def _two_or_three_figures(length: float) -> float:
    """Rounded down, so that a default that just fits still does."""
    if length <= 0:
        return 0.0
    digits = 2 - math.floor(math.log10(3 * length))
    return round(math.floor(length * 10**digits + 1e-9) / 10**digits, max(digits, 0))


def _rod_width(engine: Engine, table: CrankTable, scale: float) -> float:
    widest = [0.26 * scale]
    for cylinders in engine.throws:
        for a, b in pairwise(cylinders):
            if b.z > a.z:  # a wide split needs a flying web between its pins
                widest.append((b.z - a.z) * (1.0 if a.shares_pin_with(b) else 0.8))
    for before, after in pairwise(engine.throws):
        gap = after[0].z - before[-1].z
        widest.append(0.45 * (gap - 2 * table.web_width) if table.web_width else 0.3 * gap)
    return max(min(widest), 0.02 * scale)


def _shoulder(engine: Engine, table: CrankTable, scale: float, main: float) -> float:
    usual = max(0.04 * scale, 1.4 * table.fillet)
    inside_r2 = (engine.file.counterweights.r2 or 0.0) - main / 2 - table.shoulder_height
    return inside_r2 if max(0.3 * usual, 1.1 * table.fillet) < inside_r2 < usual else usual


def _pins(cylinders: list[Cylinder], rod_width: float) -> tuple[Pin, ...]:
    groups = [[cylinders[0]]]
    for before, cylinder in pairwise(cylinders):
        if cylinder.shares_pin_with(before) and cylinder.z - before.z <= 1.5 * rod_width:
            groups[-1].append(cylinder)
        else:
            groups.append([cylinder])
    pins: list[Pin] = []
    for group in groups:
        start, rods = group[0].z - rod_width / 2, tuple(sorted({c.z for c in group}))
        if pins and abs(start - pins[-1].end) < _THINNEST_FLYING_WEB:
            start = pins[-1].end
        pins.append(Pin(start, rods[-1] + rod_width / 2, group[0].radius, group[0].pin % 360, rods))
    return tuple(pins)


def _web_width(engine: Engine, crank: Crank, scale: float) -> float:
    """Wide enough to cancel its own throw with a 150° weight, as far as the main journals leave room."""
    gap = min((after[0].start - before[-1].end for before, after in pairwise(crank.throws)), default=math.inf)
    weights, raised = engine.file.counterweights, 2 * crank.shoulder_height
    least, most = min(0.22 * scale, 0.32 * gap), min(0.6 * scale, 0.36 * gap)
    if weights.width:
        return max(min(1.01 * (weights.width + raised), 0.42 * gap), 0.02 * scale)
    around, needed = Surroundings.of(engine, crank), 0.0
    factor = 0.5 if weights.balance_factor is None else weights.balance_factor
    density = crank.density * KG_PER_MM3
    for cylinders, pins in zip(engine.throws, crank.throws, strict=True):
        load = sum((c.rotating_mass + factor * c.reciprocating_mass) * c.pin_centre for c in cylinders)
        load += sum(density * math.pi / 4 * crank.pin_diameter**2 * (p.end - p.start) * p.centre for p in pins)
        profile = WebProfile.of(max(crank.main_boss, weights.r2 or 0.0), pins[0].radius, crank.pin_boss)
        r1 = weights.r1 or around.largest_radius(pins[0].start - least, pins[0].start)
        sine = math.sin(math.radians(weights.sector_angle or 150) / 2)
        per_width = 2 / 3 * sine * (r1**3 - profile.hub**3) * (weights.given_density or crank.density) * KG_PER_MM3
        per_width *= _STYLE_SHARES[crank.style] * (0.8 if weights.attachment == "bolted" else 1)
        spare = per_width - density * abs(profile.arm.moments.moment)
        needed = max(needed, 1.03 * abs(load) / (1 if crank.overhung else 2) / spare + raised if spare > 0 else least)
    return max(min(max(least, needed), most), 0.02 * scale)
