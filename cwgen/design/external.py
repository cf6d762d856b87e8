"""Unbalance outside the crank, in its damper or flywheel."""

from dataclasses import dataclass

from cwgen.dynamics.unbalance import Unbalances, angle_of, polar
from cwgen.engine.model import Engine
from cwgen.records import Record


@dataclass(frozen=True)
class External(Record):
    z_mm: float
    unbalance_kg_mm: float
    angle_deg: float
    solved: bool


def given_externals(engine: Engine) -> Unbalances:
    """One for each [[external]] entry; 0 for those that are to be solved."""
    entries = engine.externals
    return Unbalances.at([e.z for e in entries], [polar(e.unbalance or 0.0, e.angle or 0.0) for e in entries])


def unsolved(engine: Engine) -> list[int]:
    return [index for index, entry in enumerate(engine.externals) if entry.unbalance is None]


def external_figures(engine: Engine, externals: Unbalances) -> tuple[External, ...]:
    pairs = enumerate(zip(externals.z.tolist(), externals.vector.tolist(), strict=True))
    found = [External(z, abs(vector), angle_of(vector), index in unsolved(engine)) for index, (z, vector) in pairs]
    return tuple(sorted(found, key=lambda external: external.z_mm))
