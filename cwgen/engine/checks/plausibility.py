"""Warnings for figures that are legal but absurd, which nearly always means a missing unit."""

from collections.abc import Iterator

from cwgen.engine.checks.consistency import named_tables
from cwgen.engine.densities import ALLOY_NUMBERS, DENSITIES
from cwgen.engine.model import Cylinder, Engine
from cwgen.engine.tables.base import FileTable
from cwgen.engine.tables.file import EngineFile

_LEAST_SHARES = (  # of the stroke, below which a length is doubted
    dict.fromkeys(("spacing", "r1", "rod_cg", "crankcase_radius"), 0.1)
    | dict.fromkeys(("stagger", "r2", "width", "skirt", "rod_width", "web_width"), 0.035)
    | dict.fromkeys(("main_diameter", "pin_diameter", "nose_diameter", "flange_diameter"), 0.08)
    | dict.fromkeys(("taper", "pin_bore", "oil_hole", "keyway_width"), 0.012)
    | {"fillet": 0.003}
)
_TINY_STROKE = 7.0  # mm
_HEAVY_PART = 20.0  # kg: with no stroke to judge by, more is likelier to be grams


def doubts(engine: Engine) -> tuple[str, ...]:
    found = [doubt for cylinder in engine.cylinders for doubt in _about_cylinder(cylinder, engine)]
    for name, table in named_tables(engine.file):
        for key in ("density", "plug"):
            found += doubt_density(f"{name}.{key}", _figure(table, key))
    if engine.cylinders:
        found += [*_about_sizes(engine), *doubt_parts(engine.file)]
    if engine.file.crank and not any(entry.throw for entry in engine.file.cylinder):
        found += _about_throws(engine)
    return tuple(dict.fromkeys(found))


def doubt_density(key: str, density: float | None) -> list[str]:
    if density in ALLOY_NUMBERS:
        return [f"{key} = {density:g} is read as kg/m³. If that is the alloy's number, write steel or aluminium."]
    if density is None or 500 <= density <= 23000 or density in DENSITIES.values():
        return []
    unit = "lb/in3" if density < 0.85 else "g/cm3" if density < 25 else "lb/ft3"
    hint = f'did you mean "{density:g} {unit}"?' if density < 500 else "no material is that dense."
    return [f"{key} = {density:g} is read as kg/m³, where steel is 7850: {hint}"]


def doubt_stroke(stroke: float | None) -> list[str]:
    if stroke is None or stroke >= _TINY_STROKE:
        return []
    return [f'stroke = {stroke:g} is read as mm, which is tiny: did you mean "{stroke:g} {_unit(stroke)}"?']


def doubt_mass(key: str, mass: float, stroke: float | None = None, bore: float = 0.0) -> list[str]:
    # Five times a steel cube of the bore or stroke outweighs any piston, even a compressor's with crosshead.
    if abs(mass) <= (5 * 7.85e-6 * max(stroke, bore) ** 3 if stroke else _HEAVY_PART):
        return []
    verdict = f"on a {stroke:g} mm stroke is absurd" if stroke else "is very heavy"
    return [f'{key} of {mass:g} kg {verdict}. A bare number is in kg: write grams as "{mass:g} g".']


def doubt_parts(file: EngineFile) -> Iterator[str]:
    """One part typed without its unit hardly shows in a sum, but it does beside the piston."""
    own = {f"cylinder[{number}].parts": entry.parts for number, entry in enumerate(file.cylinder, 1)}
    tables = {name: parts for name, parts in ({"parts": file.parts} | own).items() if parts}
    piston = max((parts.piston or 0.0 for parts in tables.values()), default=0.0)
    for name, parts in tables.items():
        for key in ("wrist_pin", "rings", "locks", "bearing", "oil", "oil_per_pin"):
            if 0 < piston < (mass := getattr(parts, key, 0.0)):
                yield f'{name}.{key} = {mass:g} kg outweighs the piston: did you mean "{mass:g} g"?'


def _about_cylinder(cylinder: Cylinder, engine: Engine) -> Iterator[str]:
    stroke = cylinder.stroke
    yield from doubt_stroke(stroke)
    source = "[parts] gives a" if engine.file.parts else "a"
    for key in ("reciprocating_mass", "rotating_mass") if stroke >= _TINY_STROKE else ():
        yield from doubt_mass(f"{source} {key}", getattr(cylinder, key), stroke, cylinder.bore)
    if cylinder.rod_length > 10 * stroke:
        yield f"rod_length = {cylinder.rod_length:g} mm is over ten strokes of {stroke:g} mm: check both units."
    if not 0.15 <= cylinder.bore / stroke <= 8:
        yield f'bore = {cylinder.bore:g} mm does not suit a {stroke:g} mm stroke: give its unit, as in "3.5 in".'
    piston_speed = 2e-3 * stroke * engine.speed / 60
    if piston_speed > 45:
        yield (
            f"speed = {engine.speed:g} rpm on a {stroke:g} mm stroke is a mean piston speed of "
            f"{piston_speed:.0f} m/s, where racing engines reach 27: check both units."
        )


def _about_sizes(engine: Engine) -> Iterator[str]:
    """Lengths far too small for the stroke: the usual sign of inches typed without their unit."""
    for name, table in named_tables(engine.file):
        for key, least in _LEAST_SHARES.items():
            value = _figure(table, key)
            if value and value < least * engine.size:
                yield (
                    f"{name}.{key} = {value:g} is read as mm, which is tiny beside the stroke: "
                    f'did you mean "{value:g} in"?'
                )
    first, last = engine.ends
    if engine.file.cylinder and len(engine.cylinders) > 2 and 0 < last - first < 0.2 * engine.size:
        yield f'the cylinders\' z span only {last - first:g} mm: give their unit, as in z = "4.4 in".'


def _about_throws(engine: Engine) -> Iterator[str]:
    if any(len({c.z for c in throw if c.bank == throw[0].bank}) > 1 for throw in engine.throws):
        yield "cylinders of one bank share a throw, as no main fits between them: check the widths, or give throw."


def _figure(table: FileTable, key: str) -> float | None:
    """None also for what only shares a figure's name, as its tolerance does."""
    value = getattr(table, key, None)
    return value if isinstance(value, float) else None


def _unit(value: float) -> str:
    return "m" if value < 0.2 else "in"
