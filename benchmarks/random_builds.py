"""Build seeded random engines, from models to ships' diesels: each must verify, or be refused in words.

Each line of a verified build's verdict is then checked apart from cwgen: balance and clearance on the STEP that it
wrote, the weights' stress by finite elements, and fatigue by stepping the engine through its cycle.

python -m benchmarks.random_builds [COUNT] [FIRST_SEED]
"""

import cmath
import math
import os
import random
import re
import sys
import tempfile
import traceback
from collections import Counter
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from typing import Any

from cadquery import Solid

import cwgen
from benchmarks.random_ends import add_ends
from benchmarks.template_builds import measured_residual, measured_unbalance
from cwgen.measure.proof.results import RESIDUAL
from cwgen.records import source_of
from cwgen.verdict.balancing import Balance
from tests.support.collisions import Mechanism
from tests.support.solids import solids_in, worst_plane
from tests.support.stepped_fatigue import pin_fillets, plain_pin_stress
from tests.support.stresses import peak_over_estimate

# A refusal that comes after drawing is clear enough for a user, but here it counts as a fault to mend.
LATE_REFUSAL = re.compile(r"drawing .* gave|CAD kernel|fails its check|will not come to balance|not settle")


def random_engine(seed: int) -> dict[str, Any]:
    chance = random.Random(seed)
    between = chance.uniform

    def sometimes(share: float, **keys: Any) -> dict[str, Any]:
        return keys if chance.random() < share else {}

    stroke = round(16 * 150 ** chance.random() if chance.random() < 0.4 else between(45, 130), 1)
    bore = round(stroke * (between(0.35, 0.8) if stroke > 400 else between(0.8, 1.5)), 1)
    kind = chance.choice(["inline", "inline", "v", "v", "v", "boxer", "vr", "radial"])
    count = chance.choice(
        {"inline": [1, 1, 2, 3, 4, 5, 6, 7], "v": [2, 2, 4, 6, 8, 10], "boxer": [2, 4, 6]}.get(kind, [3, 5])
    )
    unit, size = 6.5e-7 * bore**3, min(max(bore, 0.6 * stroke), 1.4 * stroke)
    layout: dict[str, Any] = {"type": kind, "cylinders": count} | sometimes(0.3, offset=between(-0.12, 0.12) * stroke)
    if kind != "radial":
        layout["spacing"] = size * {"vr": between(0.75, 0.9), "inline": between(1.1, 1.5)}.get(kind, between(1.2, 1.6))
    if kind in ("v", "vr"):
        layout["bank_angle"] = chance.choice([10.6, 15] if kind == "vr" else [45, 52, 60, 72, 75, 90, 90, 120])
    if kind == "v":
        layout |= sometimes(0.3, split="even", stagger=size * between(0.24, 0.36))
    order = [1, *chance.sample(range(2, count + 1), count - 1)]
    engine = {
        "speed": round(between(7, 20) * 30_000 / stroke),
        "cycle": chance.choice([2, 4, 4]),
        "bore": bore,
        "stroke": stroke,
        "rod_length": stroke * between(1.55, 2.3),
        "reciprocating_mass": unit * between(0.7, 1.4),
        "rotating_mass": unit * between(0.4, 1.1),
    }
    if kind == "v" and "split" not in layout:
        layout["throws"] = [720 / (count // 2) * chance.randrange(count) / 2 % 360 for _ in range(count // 2)]
    elif kind != "radial":
        engine["firing_order"] = order
    crank = (
        sometimes(0.3, main_diameter=size * between(0.5, 0.75), pin_diameter=size * between(0.42, 0.6))
        | sometimes(0.5, fillet=size * between(0.01, 0.03))
        | sometimes(0.5, shoulder_height=size * between(0.004, 0.012))
        | sometimes(0.5, taper=size * between(0.02, 0.08))
        | sometimes(0.4, oil_hole=size * between(0.03, 0.055))
        | sometimes(0.25, pin_bore=size * between(0.08, 0.18))
        | sometimes(0.4, keyway_width=size * 0.06)
        | sometimes(0.4, bolt_holes=chance.choice([3, 6, 8]))
        | sometimes(0.15, material="ductile-iron")
    )
    weights = (
        {"strategy": chance.choice(["equal", "per-throw", "lightest", "least-bending", "least-bearing-load"])}
        | sometimes(0.3, balance_factor=between(0.3, 0.7))
        | (
            sometimes(0.4, shape=chance.choice(["least-mass", "least-inertia"]))
            or sometimes(0.25, sector_angle=chance.choice([120, 150, 180]), **sometimes(0.4, width=0.16 * size))
        )
        | sometimes(0.25, r1=stroke * between(0.85, 1.2))
        | sometimes(0.15, r2=size * between(0.3, 0.48))
        | sometimes(0.1, density=chance.choice([7200, 8800, 11300]))
    )
    shaft = sometimes(0.2, shaft=[{"order": chance.choice([-1, 2, -2])}])
    tables = sometimes(0.9, crank=crank) | sometimes(0.4, heavy_metal={}) | shaft
    _style(chance, crank, weights, tables, stroke, kind == "radial" or count == 1)
    _surround(chance, layout, tables, engine)
    if chance.random() < 0.8:
        tables["gas"] = {"peak_pressure": between(25, 90)}
    weights |= sometimes(0.25, common_radius=True) | sometimes(0.25, symmetric=True)
    weights |= sometimes(0.25, round_to=chance.choice([0.1, 0.5, "0.01 in", "1/32 in"]))
    if "crank" in tables:
        weights |= sometimes(0.2, cam_cut=True)
    return add_ends(
        seed, {"name": f"seed {seed}", "engine": engine, "layout": layout, "counterweights": weights} | tables
    )


def _style(
    chance: random.Random,
    crank: dict[str, Any],
    weights: dict[str, Any],
    tables: dict[str, Any],
    stroke: float,
    one_pin: bool,
) -> None:
    between, happens = chance.uniform, lambda share: chance.random() < share
    crank["style"] = style = chance.choice(["plain", "forged", "forged", "full-circle"])
    if "crank" not in tables:
        return
    crank["overhung"] = one_pin and happens(0.3)
    if style == "forged" and happens(0.3):
        weights |= {"root_fillet": stroke * between(0.02, 0.25), "corner_radius": stroke * between(0.01, 0.12)}
    if style != "full-circle" and happens(0.2):
        weights["attachment"] = "bolted"
    if style == "full-circle" and happens(0.6 if one_pin else 0.1):
        hole = {"radius": stroke * between(0.65, 0.8)} | chance.choice([{}, {"plug": "nylon"}])
        tables["hole"] = [hole | {"angle": side * 50} for side in (-1, 1)]
        tables["hole"] += [{"radius": 0.7 * stroke, "angle": 180, "plug": "tungsten"}] * happens(0.5)
    elif happens(0.15):
        tables["external"] = [{"z": -2 * stroke}, {"z": 12 * stroke}]
    weights["drill_stock"] = happens(0.1)


def _surround(chance: random.Random, layout: dict[str, Any], tables: dict[str, Any], engine: dict[str, Any]) -> None:
    between, stroke = chance.uniform, engine["stroke"]
    if layout["type"] == "vr":  # its bores would cross, if they were not set outward
        layout["offset"] = between(0.15, 0.25) * engine["bore"]
    if chance.random() < 0.3:
        tables["clearance"] = {"skirt": between(0.1, 0.22) * stroke, "margin": between(0, 0.03) * stroke}
    for shaft in tables.get("shaft", ()):
        place = cmath.rect(between(1.5, 2.6) * stroke, between(0, math.tau))
        shaft |= {"x": place.real, "y": place.imag} if chance.random() < 0.7 else {}


def balanced_faults(balance: Balance, solids: list[Solid]) -> Iterator[str]:
    line, design = balance.acceptance.balanced, source_of(balance)
    if (residual := measured_residual(balance, solids)) > RESIDUAL:
        yield f"the STEP is {residual:.1e} of one cylinder's unbalance from what is stated"
    left = 1e3 * worst_plane(*measured_unbalance(balance, solids), *design.judged_planes)
    if abs(left - line.left_g_mm) > 1e3 * RESIDUAL * design.train.engine.reference_unbalance:
        yield f"the STEP leaves {left:.6g} g·mm"
    meant = design.train.engine.weights.drill_stock or not design.train.can_cancel_couple
    is_judged = line.permissible_g_mm and not meant and 0 <= balance.balance_factor <= 1
    if is_judged and line.passed != (left <= line.permissible_g_mm):
        yield f"passed = {line.passed}, with {left:.6g} g·mm left"


def clears_faults(balance: Balance, solids: list[Solid]) -> Iterator[str]:
    line, design = balance.acceptance.clears, source_of(balance)
    if not design.train.crank:
        return
    mechanism = Mechanism(design, solids)
    if line.clearance_mm > 0 and (met := mechanism.intersections()):
        yield f"these intersect: {sorted(met)}"
    stated = max(line.clearance_mm, 0)
    measured = max(mechanism.least_distance(line.part, line.obstacle, stated), 0)
    if abs(measured - stated) > mechanism.tolerance:
        yield f"those solids come to {measured:.6g} mm"
    if line.passed != (stated > 0 and stated > design.train.engine.clearances.get("margin", 0) - mechanism.tolerance):
        yield f"passed = {line.passed}"


def holds_faults(balance: Balance, _: list[Solid]) -> Iterator[str]:
    """The allowable is half the yield strength, so a weight that passes may peak at up to twice its estimate."""
    ratio = peak_over_estimate(balance) if source_of(balance).train.crank else None
    if ratio is not None and not 0.5 <= ratio <= 2:
        yield f"finite elements give {ratio:.2f} times the estimate"


def lasts_faults(balance: Balance, solids: list[Solid]) -> Iterator[str]:
    """cwgen leaves out the breadth that a weight adds to its web, so it may be a little above the stepped stress."""
    line, train = balance.acceptance.lasts, source_of(balance).train
    if not train.crank:
        return
    stepped = pin_fillets(balance, max(solids, key=Solid.Volume))
    for stress in (stress for stress in balance.fatigue if stress.place in stepped and not stress.cautions):
        if not 0.97 <= (ratio := stress.stress_MPa / stepped[stress.place]) <= 1.25:
            yield f"{stress.place} has {ratio:.2f} times the stress of the stepped engine"
    plain = plain_pin_stress(balance)
    if max(stress.stress_MPa for stress in balance.fatigue) < plain:
        yield f"a pin with no notch at all would have {plain:.4g} MPa"
    enough = all(stress.strength_MPa >= 1.15 * stress.stress_MPa for stress in balance.fatigue)
    if line.passed != (enough and (True if train.engine.gas else None)):
        yield f"passed = {line.passed}"


CHECKS = {"balanced": balanced_faults, "clears": clears_faults, "holds": holds_faults, "lasts": lasts_faults}
"""For each line of the verdict, what an independent method finds wrong with it."""


def outcome(seed: int) -> tuple[str, str]:
    try:
        with tempfile.TemporaryDirectory() as folder:
            balance = cwgen.build_crankshaft(random_engine(seed), folder).balance
            solids = solids_in(Path(folder, "crankshaft.step"))
        lines = dict(balance.acceptance)
        faults = [
            f"{name} ({lines[name].margin}): {f}" for name, check in CHECKS.items() for f in check(balance, solids)
        ]
    except cwgen.CwgenError as error:
        return "FAULT" if LATE_REFUSAL.search(str(error)) else "refused", str(error)
    except Exception:
        return "FAULT", traceback.format_exc()
    if faults:
        return "FAULT", "; ".join(faults)
    return "verified", "; ".join(f"not {name}: {line.margin}" for name, line in lines.items() if line.passed is False)


def main(count: int = 200, first: int = 0) -> int:
    seeds, tally = range(first, first + count), Counter[str]()
    with ProcessPoolExecutor(int(os.environ.get("WORKERS", 0)) or None) as pool:
        for seed, (kind, message) in zip(seeds, pool.map(outcome, seeds), strict=True):
            tally[kind] += 1
            if message:
                print(f"seed {seed}: {kind}: {message}", flush=True)
    print(", ".join(f"{tally[kind]} {kind}" for kind in ("verified", "refused", "FAULT")))
    return bool(tally["FAULT"])


if __name__ == "__main__":
    sys.exit(main(*map(int, sys.argv[1:])))
