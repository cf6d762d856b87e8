"""The crank train as a chain of discs and shafts: from the crank as it is drawn, or from the user's own figures."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from cwgen.design.crank_train import CrankTrain
from cwgen.dynamics.torque import mean_inertias
from cwgen.dynamics.torsion import Chain, Damper
from cwgen.dynamics.unbalance import Floats
from cwgen.engine.densities import DENSITIES, nearest_material
from cwgen.engine.model import Cylinder, Engine
from cwgen.engine.tables.materials import STEEL
from cwgen.engine.tables.torsion import TorsionTable
from cwgen.engine.units import KG_PER_MM3
from cwgen.errors import InputError
from cwgen.geometry.crank import twist
from cwgen.geometry.crank.row import Crank
from cwgen.geometry.crank.segments import Pin, Web
from cwgen.geometry.plane.edges import Edge, crossings
from cwgen.geometry.plane.outline import Outline
from cwgen.geometry.weights.counterweight import Counterweight
from cwgen.records import Assumption

KG_M2 = 1e-6  # one kg·mm²
_SHEAR_MODULI = {  # GPa, typical
    "steel": 80.0,
    "stainless-steel": 77.0,
    "cast-iron": 44.0,
    "ductile-iron": 66.0,
    "aluminium": 26.0,
    "titanium": 43.0,
    "brass": 37.0,
    "bronze": 41.0,
}
# The steel discs that stand in for wheels that are not given: diameter and thickness, in strokes.
_WHEELS = {"pulley_inertia": (1.7, 0.15), "flywheel_inertia": (3.5, 0.25)}


@dataclass(frozen=True, eq=False)
class MassElastic:
    chain: Chain  # without the damper
    names: tuple[str, ...]  # of the discs
    section_moduli: Floats | None  # of each shaft's weakest section, in mm³
    driven: tuple[int, ...]  # the disc that each cylinder drives; empty if that is not known
    assumed: tuple[Assumption, ...]
    warnings: tuple[str, ...]
    damper: Damper | None = None

    @property
    def whole(self) -> Chain:
        return self.damper.added_to(self.chain) if self.damper else self.chain

    def with_damper(self, table: TorsionTable) -> "MassElastic":
        if not table.damper_inertia:
            return self
        best = Damper.tuned(self.chain, table.damper_inertia * KG_M2, viscous=table.damper_stiffness == 0)
        assumed = list(self.assumed)
        stiffness = _settled(table, "damper_stiffness", best.stiffness, "N·m/rad", assumed)
        damping = _settled(table, "damper_damping", best.damping, "N·m·s/rad", assumed)
        return replace(self, damper=Damper(best.inertia, stiffness, damping), assumed=tuple(assumed))


def unit_doubts(chain: Chain, table: TorsionTable, speed: float) -> Iterator[str]:
    """Data sheets give kg·m² and MN·m/rad, and either is a million times the unit of a bare number."""
    for key in ("flywheel_inertia", "pulley_inertia", "damper_inertia"):
        if (given := getattr(table, key)) and given * KG_M2 < 1e-3 * np.median(chain.inertias):
            yield f'torsion.{key} = {given:g} is read as kg·mm², which is tiny: did you mean "{given:g} kg m2"?'
    if table.damper_stiffness and table.damper_stiffness < 1e-4 * chain.stiffnesses.min():
        yield f"torsion.damper_stiffness = {table.damper_stiffness:g} is read as N·m/rad, which is tiny: give its unit."
    frequency = chain.modes[0][0] / math.tau
    if table.inertias and not 0.02 < 60 * frequency / speed < 300:
        yield (
            f"a first frequency of {frequency:.4g} Hz is unlikely at {speed:g} rpm. Bare torsion.inertias are in "
            'kg·mm² and stiffnesses in N·m/rad: give other units as in "0.15 kg m2" or "1.2 MN m/rad".'
        )


def own_chain(engine: Engine, table: TorsionTable) -> MassElastic:
    """`inertias` and `stiffnesses` as they are given."""
    count, throws, assumed = len(table.inertias or ()), len(engine.throws), list[Assumption]()
    discs, warnings = table.throw_discs or (), []
    if discs and len(discs) != throws:
        raise InputError(f"torsion.throw_discs = {list(discs)}: give one disc for each throw. There are {throws}.")
    if throws and not discs and count - throws in (1, 2):  # a flywheel behind the throws, and perhaps a pulley before
        discs = tuple(range(count - throws, count))
        assumed.append(Assumption("torsion.throw_discs", ", ".join(map(str, discs))))
    elif throws and not discs:
        warnings.append("there are no vector sums or response until torsion.throw_discs names each throw's disc.")
    return MassElastic(
        Chain(np.array(table.inertias) * KG_M2, np.array(table.stiffnesses)),
        tuple(f"disc {number}" for number in range(1, count + 1)),
        np.array([twist.section_modulus(d) for d in table.diameters]) if table.diameters else None,
        tuple(discs[cylinder.throw] - 1 for cylinder in engine.cylinders if discs),
        tuple(assumed),
        tuple(warnings),
    )


def drawn_chain(train: CrankTrain, crank: Crank, weights: Sequence[Counterweight]) -> MassElastic:
    """The pulley on the middle of the nose, a disc at the middle of each crankpin, and the flywheel on the flange.

    An overhung crank ends at its pin, and carries both wheels on its nose.
    """
    engine, assumed = train.engine, list[Assumption]()
    table = engine.file.torsion or TorsionTable.model_construct()
    names = ("flywheel", *_pin_names(crank)) if crank.overhung else ("pulley", *_pin_names(crank), "flywheel")
    driven = [1 + crank.pins.index(_pin_of(cylinder, crank)) for cylinder in engine.cylinders]
    inertias = _bare_inertias(crank, train.bare.polar)[: len(names)]
    for key, index in (("pulley_inertia", 0), ("flywheel_inertia", names.index("flywheel"))):
        inertias[index] += _settled(table, key, _usual_wheel(key, engine.size), "kg·mm²", assumed)
    np.add.at(inertias, driven, mean_inertias(engine))
    places = np.array([crank.nose_start + crank.nose_length / 2, *map(_middle, crank.pins), crank.flange_end])
    for mass in engine.masses:
        inertias[np.abs(places[: len(names)] - mass.z).argmin()] += mass.mass * mass.radius**2
    for weight in weights:
        inertias[1 + crank.pins.index(crank.webs[weight.number - 1].pin)] += weight.masses.polar
    material = nearest_material(crank.density, _SHEAR_MODULI)
    modulus = _settled(table, "shear_modulus", _SHEAR_MODULI[material], "GPa", assumed)
    warnings = []
    if not table.shear_modulus and crank.density != DENSITIES[material] and abs(crank.density / STEEL - 1) > 0.02:
        warnings.append(
            f"the crank's stiffness is taken as that of {material}, which is nearest to its density of "
            f"{crank.density:g} kg/m³. Give torsion.shear_modulus."
        )
    equivalent_lengths, moduli = zip(*_shafts(crank, weights), strict=True)
    return MassElastic(
        Chain(
            inertias * KG_M2,
            np.array([twist.stiffness(equivalent_length, modulus) for equivalent_length in equivalent_lengths]),
        ),
        names,
        np.array(moduli),
        tuple(driven),
        tuple(assumed),
        tuple(warnings),
    )


def _settled(table: TorsionTable, key: str, default: float, unit: str, assumed: list[Assumption]) -> float:
    if (given := getattr(table, key)) is None:
        assumed.append(Assumption(f"torsion.{key}", default, unit))
    return default if given is None else given


def _usual_wheel(key: str, stroke: float) -> float:
    diameter, thickness = (share * stroke for share in _WHEELS[key])
    return float(f"{STEEL * KG_PER_MM3 * _bar_polar(diameter, thickness):.2g}")


def _bar_polar(diameter: float, length: float, centre: complex = 0j) -> float:
    return Outline.disc(diameter / 2, centre).moments.polar * length


def _middle(pin: Pin) -> float:
    return (pin.start + pin.end) / 2


def _pin_of(cylinder: Cylinder, crank: Crank) -> Pin:
    return next(pin for pin in crank.throws[cylinder.throw] if cylinder.z in pin.rods)


def _pin_names(crank: Crank) -> Iterator[str]:
    for throw, pins in enumerate(crank.throws, 1):
        yield from (f"throw {throw}" + f", pin {n}" * (len(pins) > 1) for n in range(1, len(pins) + 1))


def _bare_inertias(crank: Crank, whole: float) -> Floats:
    """The crank's own polar inertia by disc, in kg·mm². The pins share what mains and details add to the `whole`."""
    pins = [_bar_polar(crank.pin_diameter, pin.end - pin.start, pin.centre) for pin in crank.pins]
    for web in crank.webs:
        pins[crank.pins.index(web.pin)] += web.profile.outline.moments.polar * web.width
    nose = _bar_polar(crank.nose_diameter, crank.nose_length)
    flange = _bar_polar(crank.flange_diameter, crank.flange_width)
    inertias = np.array([nose, *pins, flange]) * crank.density * KG_PER_MM3
    inertias[1:-1] += (whole - inertias.sum()) / len(pins)
    return inertias


def _shafts(crank: Crank, weights: Sequence[Counterweight]) -> Iterator[tuple[float, float]]:
    """From each disc to the next: Σ L/D⁴, and the weakest section's modulus."""
    main, pin, bore = crank.main_diameter, crank.pin_diameter, crank.pin_bore
    weakest = min(twist.section_modulus(main), twist.section_modulus(pin, bore))
    outlines = {weight.number: weight.profile for weight in weights if not weight.point_mass}

    def to_main(web: Web) -> float:
        """From the middle of its pin, through a web."""
        breadth = _breadth(outlines.get(web.number, web.profile.outline), web.pin.radius)
        through = twist.web(web.pin.radius, web.width, breadth, (main, pin), (0.0, bore))
        half_pin = (web.pin.end - web.pin.start) / 2
        return twist.bar(half_pin, pin, bore) + through

    journals = [twist.bar(end - start, main) for start, end in crank.journals]
    nose = twist.bar(crank.nose_length / 2, crank.nose_diameter) + twist.step(crank.nose_diameter, main)
    yield nose + journals[0] + to_main(crank.webs[0]), min(weakest, twist.section_modulus(crank.nose_diameter))
    if crank.overhung:
        return
    flange = twist.bar(crank.flange_width, crank.flange_diameter) + twist.step(main, crank.flange_diameter)
    for index, pins in enumerate(crank.throws):
        for before, after in pairwise(pins):
            yield _between_pins(crank, before, after), twist.section_modulus(pin, bore)
        onward = [to_main(web) for web in crank.webs[2 * index + 1 : 2 * index + 3]]
        yield sum(onward) + journals[index + 1] + flange * (index == len(crank.throws) - 1), weakest


def _between_pins(crank: Crank, before: Pin, after: Pin) -> float:
    """Two pins of one throw, and the flying web between them."""
    pin, bore, thickness = crank.pin_diameter, crank.pin_bore, after.start - before.end
    halves = twist.bar(_middle(after) - _middle(before) - thickness, pin, bore)
    apart = abs(after.centre - before.centre)
    return halves + twist.web(apart, thickness or math.inf, 2 * crank.pin_boss, (pin, pin), (bore, bore))


def _breadth(outline: Outline, throw: float) -> float:
    """The metal across a web, midway between the main and the pin."""
    middle = throw / 2 * (1 + 1e-7)  # off the exact middle, where a corner might lie
    across = Edge(complex(middle), complex(middle, 1))
    met = [(e, point) for e in outline.edges for point in crossings(e, across) or () if 0 <= e.share_of(point) < 1]
    return sum(point.imag if edge.heading(point).real < 0 else -point.imag for edge, point in met)
