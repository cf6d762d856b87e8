"""Read every template's STEP files with arris, a kernel that shares no code with OCCT, and weigh them.

python -m benchmarks.second_kernel [TEMPLATE ...]
"""

import math
import sys
import tempfile
from pathlib import Path

import cwgen
from cwgen.cad.export import write_step
from cwgen.design.shafts import shaft_mass
from cwgen.records import source_of
from tests.support.second_kernel import weighed

AGREEMENT = 1e-5


def differences(template: str) -> list[float]:
    """For the crank and each shaft, the mass that arris finds over the one that cwgen states, less 1."""
    drawn = cwgen.draw_crankshaft(template)
    solids, balance = source_of(drawn), drawn.balance
    stated = [balance.crank.mass_kg, *(shaft_mass(shaft).mass for shaft in balance.shafts)]
    found = []
    with tempfile.TemporaryDirectory() as folder:
        for bodies, mass in zip((solids.crank, *solids.shafts), stated, strict=True):
            write_step(path := Path(folder, "part.step"), template, bodies)
            found.append(weighed(path, [body.density for body in bodies]) / mass - 1)
    return found


def main(*templates: str) -> int:
    worst = 0.0
    for template in templates or cwgen.list_templates():
        try:
            found = differences(template)
        except ValueError as refusal:
            print(f"{template:22}", refusal, flush=True)
            worst = math.inf
            continue
        worst = max(worst, *map(abs, found))
        print(f"{template:22}", *(f"{difference:+.1e}" for difference in found), flush=True)
    print(f"worst difference in mass {worst:.1e}, against {AGREEMENT:.0e}")
    return worst > AGREEMENT


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
