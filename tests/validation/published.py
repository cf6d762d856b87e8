"""Every published figure beside what cwgen computes for it. docs/validation.md holds the same rows."""

import math
from functools import cache
from typing import NamedTuple

import numpy as np

import cwgen
from cwgen.dynamics.grades import permissible_unbalance
from tests.support.engines import engine, inline, vee


class Figure(NamedTuple):
    source: str
    name: str
    published: float
    computed: float
    within: float  # half a unit of the last printed digit, unless docs/validation.md explains more

    @property
    def row(self):
        return f"| {self.name} | {self.published:.5g} | {round(self.computed, 9) + 0.0:.5g} |"


def air_motor():
    sector = cwgen.size_sector(r1=71, r2=32, width=19, sector_angle=180, density=7400)
    balance = cwgen.balance_engine("v4-air-motor-paper")
    weight, second = balance.counterweights[0], balance.residual[2].force.multiples_mRw2
    yield "sector's centroid radius, mm", 34, sector.centroid_radius_mm, 0.5
    yield "sector's mass, kg", 0.887, sector.mass_kg, 5e-4
    yield (
        "each weight, kg·mm: (0.62 + 1.844)·33·128 / (217 + 128)",
        2.464 * 33 * 128 / 345,
        weight.unbalance_kg_mm,
        1e-4,
    )
    yield "its mass at the rounded 34 mm, kg", 0.887, weight.unbalance_kg_mm / 34, 5e-4
    yield "its mass at the exact centroid, kg (derived)", 0.878, weight.mass_kg, 5e-4
    yield "its width, mm (derived)", 18.81, weight.width_mm, 5e-3
    yield "firing interval, °", 90, max(balance.before.firing.intervals_deg), 1e-6
    yield "second-order force, × mRω²λ", 2 * math.sqrt(2), second.max / (33 / 122), 0.06
    cylinders = [
        {"z": z, "bank": b, "pin": p} for z, b, p in ((0, -45, -45), (0, 45, 225), (128, -45, 135), (128, 45, 45))
    ]
    base = cwgen.balance_engine(engine(cylinders, {"firing_order": "1-3-4-2"}, shaft=[{"order": -1}]))
    first = base.before.reciprocating[1].moment
    yield "base engine: firing interval, °", 180, max(base.before.firing.intervals_deg), 1e-6
    yield "base engine: vertical first-order moment, N·m", 0, first.vertical_Nm, 1e-6
    yield "base engine: the shaft's share of the horizontal one", 0.5, first.backward_Nm / first.horizontal_Nm, 1e-9
    yield "base engine: first-order moment left, N·m", 0, base.residual[1].moment.max_Nm, 1e-6
    yield "base engine: second-order moment without stagger, N·m", 0, base.residual[2].moment.max_Nm, 1e-6


def v8_at_60():
    def v8(**tables):
        return cwgen.balance_engine(engine(vee((-30, 60, 240, 150), 60), {"firing_order": "1-5-4-8-6-3-7-2"}, **tables))

    one = v8(shaft=[{"order": -1}])
    two = v8(counterweights={"cancel": "horizontal"}, shaft=[{"order": -1}, {"order": 1}])
    analysis, root = one.before, math.sqrt(10)
    first = analysis.reciprocating[1].moment
    yield "conditions that are not met", 2, sum(not condition.balanced for condition in analysis.verdict), 0
    yield "rotating moment, × mRω²a", root, analysis.rotating.moment_mRw2a, 1e-9
    yield "its plane from throw 1, °", 18 + 26 / 60, (analysis.rotating.moment_angle_deg + 30) % 180, 1 / 120
    yield "first-order moment, vertical, × √10·mRω²a", 1.5, first.multiples_mRw2a.vertical / root, 1e-9
    yield "first-order moment, horizontal, × √10·mRω²a", 0.5, first.multiples_mRw2a.horizontal / root, 1e-9
    yield "crank angle of its peak, °", 11.565, first.max_at_deg, 5e-4
    yield "balance factor that cancels the horizontal moment", 0.25, two.balance_factor, 1e-9
    yield "first-order moment left with two shafts, N·m", 0, two.residual[1].moment.max_Nm, 1e-6
    yield "and with factor 0.5 and one shaft, N·m", 0, one.residual[1].moment.max_Nm, 1e-6
    first_bank, second_bank = cwgen.load_engine("v8-75").throws[0]
    yield "pin split of the 75° V8, °", 15, (first_bank.pin - second_bank.pin) % 360, 1e-6


def vr5():
    figures = {"speed": 6200, "stroke": 90, "rod_length": 45 / 0.265, "reciprocating_mass": 0.622, "rotating_mass": 0.9}
    layout = {"type": "vr", "cylinders": 5, "bank_angle": 15, "offset": 12.5, "spacing": 63}
    shafts = {"shaft": [{"order": n} for n in (1, -1, 2, -2)], "counterweights": {"balance_factor": 0}}

    def about(z):
        given = figures | {"firing_order": "1-2-4-5-3", "reference_z": z}
        return cwgen.balance_engine({"engine": given, "layout": layout} | shafts)

    centre, behind = about(126).before, about(189 + 15.8)
    pins, rotating, minute = [c.pin_deg for c in centre.cylinders], centre.rotating, 1 / 60
    yield "shift of top dead centre, °", 3 + 20 * minute, pins[0] - 7.5, minute / 2
    yield "turn of throws 2 and 4, °", 21 + 40 * minute, (pins[0] - 144 - pins[1]) % 360, minute / 2
    yield (
        "weight for the rotating force, ° behind throw 1",
        136 + 50 * minute,
        (pins[0] - rotating.force_angle_deg + 180) % 360,
        minute,
    )
    yield (
        "weight for the rotating moment, ° behind throw 1",
        75 + 43 * minute,
        (pins[0] - rotating.moment_angle_deg) % 180,
        minute,
    )
    sine, cosine = math.sin(math.radians(21 + 40 * minute)), math.cos(math.radians(21 + 40 * minute))
    printed = math.hypot(1.382 - 1.5388 * sine - 1.1181 * cosine, 1.9021 + 1.1181 * sine - 1.5388 * cosine)
    yield "rotating moment with the sign mended, × mRω²a", printed, rotating.moment_mRw2a, 5e-4
    unit, half = 0.622 * 0.045 * (6200 * math.pi / 30) ** 2, math.radians(7.5)
    orders = behind.before.reciprocating
    for name, terms, factor, computed, share in (
        (
            "(1), first order, vertical",
            ((0.324, -0.012), (-0.293, 0.0146)),
            math.cos(half),
            orders[1].moment.vertical_Nm,
            0.04,
        ),
        (
            "(2), second order, vertical",
            ((5.158, 0.368), (1.345, 0.0738)),
            0.265 * math.cos(half),
            orders[2].moment.vertical_Nm,
            0.04,
        ),
        (
            "(3), first order, horizontal",
            ((3.667, 0.959), (-2.509, 0.786)),
            math.sin(half),
            orders[1].moment.horizontal_Nm,
            1e-3,
        ),
        (
            "(4), second order, horizontal",
            ((3.078, 0.632), (2.072, 3.151)),
            0.265 * math.sin(half),
            orders[2].moment.horizontal_Nm,
            0.04,
        ),
    ):
        published = unit * factor * float(np.linalg.norm(np.array(terms) @ (0.063, 0.0158)))
        yield f"equation {name}, N·m", published, computed, share * published
    yield "moments left with four shafts, N·m", 0, sum(behind.residual[n].moment.max_Nm for n in (1, 2)), 1e-6


def inline_four():
    for throws, first, second in (((0, 90, 270, 180), 10, 0), ((0, 90, 180, 270), 8, 2), ((0, 180, 90, 270), 2, 4)):
        orders = cwgen.analyze_engine(engine(inline(throws), {"rod_length": 43_000})).reciprocating
        name = "-".join(map(str, throws))
        yield f"{name}: first-order moment, × mRω²a", math.sqrt(first), orders[1].moment.multiples_mRw2a.max, 1e-9
        yield f"{name}: second-order moment, × mRω²aλ", second, 1000 * orders[2].moment.multiples_mRw2a.max, 1e-5


def compressors():
    def machine(bore, stroke, speed, suction, discharge, index, clearance=0, acting="single"):
        figures = {"bore": bore, "stroke": stroke, "rod_length": 2 * stroke, "speed": speed, "cycle": 2}
        gas = {"suction_pressure": suction, "discharge_pressure": discharge, "polytropic_index": index}
        return cwgen.analyze_engine(
            engine(figures=figures, gas=gas | {"clearance_volume": clearance, "acting": acting})
        )

    cleared = machine(200, 240, 300, 1, 6.5, 1.25, clearance=0.05).stages[0]
    yield "Bhatt and Mehta 8.1: volumetric efficiency with 5% clearance", 0.8265, cleared.volumetric_efficiency, 5e-5
    single = machine(200, 240, 300, 1.01325, 8 * 1.01325, 1.35)
    yield "Bhatt and Mehta 8.3: indicated power, single acting, kW", 10.5, -single.torque.power_kW, 0.05
    double = machine(303, 757.5, 100, 0.98, 5.8, 1.2, acting="double")
    yield "Arasu 5.2: indicated power, double acting, kW", 37, -double.torque.power_kW, 0.5


def steam_engine():
    net = 5.5 - 0.7 * (1 - (50 / 250) ** 2)  # bar, on the whole piston
    figures = {"bore": 250, "stroke": 400, "rod_length": 600, "speed": 120, "cycle": 2}
    masses = {"reciprocating_mass": 60, "rotating_mass": 0}
    gas = {"supply_pressure": net, "cutoff": 1, "crankcase_pressure": 0}
    balance = cwgen.balance_engine(engine(figures=figures | masses, gas=gas, counterweights={"balance_factor": 0}))
    torque, on_mains = balance.before.torque, balance.bearings_with_gas.main_load_N[:, 90].sum()
    yield "turning moment at 45°, N·m", 3920, (torque.gas_Nm + torque.inertia_Nm)[90], 20
    yield "thrust on the mains along the crank, kN", 11.96, -(on_mains * np.exp(-0.25j * np.pi)).real / 1e3, 0.06


def grades():
    yield "G 6.3, 2 kg at 10,000 rpm, g·mm", 12.0, permissible_unbalance(6.3, 2, 10_000 * math.pi / 30), 0.05


@cache
def figures():
    sources = (air_motor, v8_at_60, vr5, inline_four, compressors, steam_engine, grades)
    return [Figure(source.__name__, *row) for source in sources for row in source()]
