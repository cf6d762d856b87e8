"""The mains' least oil film for many choices of counterweights on one crank."""

from collections.abc import Sequence

import numpy as np

from cwgen.design.design import Design
from cwgen.verdict.bearings.shells import PlainBearings

_AT_ONCE = 1500  # bearings, which bounds the memory


def least_main_films(designs: Sequence[Design]) -> list[float | None]:
    """For each design, in µm at the engine's speed; None without plain mains. Weights do not reach the big ends."""
    if not (designs and (crank := designs[0].train.crank) and (cycle := designs[0].load_cycle)):
        return [None] * len(designs)
    engine, plain = cycle.engine, PlainBearings.of(cycle.engine, crank)
    if not (shells := [shell for shell in plain.mains if shell]):
        return [None] * len(designs)
    least: list[float | None] = []
    together = max(_AT_ONCE // len(shells), 1)
    for first in range(0, len(designs), together):
        batch = [design.bearing_loads for design in designs[first : first + together] if design.bearing_loads]
        loads = np.vstack([cycle.mains_with(inertia).at(engine.speed) for inertia in batch])
        speeds, still = np.full(len(loads), engine.speed), np.zeros((1, loads.shape[1]))
        orbits = plain.journals(shells * len(batch), speeds, loads, still, engine.cycle_degrees).orbits()
        films = orbits.film.min(axis=1).reshape(len(batch), -1)
        least += np.min([shell.microns(own) for shell, own in zip(shells, films.T, strict=True)], axis=0).tolist()
    return least
