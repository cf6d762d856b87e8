"""Draw every template under every strategy and shape, and measure each STEP apart from cwgen's own proof.

python -m benchmarks.template_builds
"""

import cmath
import math
import sys
import tempfile
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from itertools import product
from pathlib import Path

import numpy as np
from cadquery import Solid

import cwgen
from cwgen.engine.tables.crank import SHAPES, STRATEGIES
from cwgen.measure.proof.results import RESIDUAL
from cwgen.records import source_of
from cwgen.verdict.balancing import Balance
from tests.support.engines import vector
from tests.support.solids import bobweights, solids_in, unbalance_of, worst_plane


def measured_unbalance(balance: Balance, solids: list[Solid]) -> np.ndarray:
    """Static and couple, of the solids of the crank's STEP with its bobweights and external weights."""
    design = source_of(balance)
    densities = [part.density for part in design.parts]
    total = sum(unbalance_of(solid, density) for solid, density in zip(solids, densities, strict=True))
    total += sum(vector(external) * np.array([1, external.z_mm]) for external in balance.external)
    return total + bobweights(design.train.engine, balance.balance_factor)


def measured_residual(balance: Balance, solids: list[Solid]) -> float:
    """What the worse end plane has beyond what cwgen says is left there, as a share of one cylinder's unbalance."""
    design, total = source_of(balance), measured_unbalance(balance, solids)
    for plane in balance.left_over.planes if balance.left_over else ():
        total -= cmath.rect(plane.unbalance_g_mm / 1e3, math.radians(plane.angle_deg)) * np.array([1, plane.z_mm])
    return worst_plane(*total, *design.end_planes) / design.train.engine.reference_unbalance


def outcome(case: tuple[str, str, str]) -> tuple[str, float]:
    template, strategy, shape = case
    changes = {"counterweights.strategy": strategy, "counterweights.shape": shape}
    if template.endswith("paper") and shape != "sector":  # its half ring leaves no room for another shape
        changes |= {"counterweights.sector_angle": None, "counterweights.r2": 0, "counterweights.width": 19}
    engine = cwgen.load_engine(template, changes)
    try:
        balance = cwgen.balance_engine(engine)
    except cwgen.DesignError:
        return "do not fit", 0.0
    try:
        with tempfile.TemporaryDirectory() as folder:
            cwgen.draw_crankshaft(engine).workplane.val().exportStep(str(path := Path(folder, "crank.step")))
            solids = solids_in(path)
    except cwgen.DesignError:
        return "FAULT", 0.0
    residual = measured_residual(balance, solids)
    return "balanced" if all(solid.isValid() for solid in solids) and residual < RESIDUAL else "FAULT", residual


def main() -> int:
    cases, tally, worst = list(product(cwgen.list_templates(), STRATEGIES, SHAPES)), Counter[str](), 0.0
    with ProcessPoolExecutor() as pool:
        for case, (kind, residual) in zip(cases, pool.map(outcome, cases), strict=True):
            tally[kind] += 1
            worst = max(worst, residual)
            if kind != "balanced" or residual > RESIDUAL / 10:
                print(*case, kind, f"{residual:.1e}", flush=True)
    print(", ".join(f"{count} {kind}" for kind, count in tally.items()), f"- worst residual {worst:.1e}")
    return bool(tally["FAULT"])


if __name__ == "__main__":
    sys.exit(main())
