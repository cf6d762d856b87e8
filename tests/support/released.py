"""What a stored engine file gives, in the form that tests/stored/figures-*.json keep it."""

from pathlib import Path

import cwgen
from tests.support.solids import moments_of

STORED = Path(__file__).parents[1] / "stored"
_BALANCE = ("strategy", "balance_factor", "counterweights", "shafts", "roll", "crank", "bearings", "bearings_before")
VARIANTS = {
    "least-mass": {"counterweights.shape": "least-mass"},
    "least-inertia": {"counterweights.shape": "least-inertia"},
    "lightest": {"counterweights.strategy": "lightest"},
    "width solved": {"counterweights.sector_angle": 170},
    "r1 solved": {"counterweights.sector_angle": 160, "counterweights.width": 20},
    "r2 solved": {"counterweights.sector_angle": 170, "counterweights.width": 20, "counterweights.r1": 92},
    "wide hub": {"counterweights.r2": 40},
    "slugs": {"counterweights.r1": 66, "heavy_metal.min_wall": 3},
    "bronze": {"counterweights.material": "bronze"},
}


def stored_engine(case, changes=None, release=1):
    """A case is a file's stem, and after a colon one of the variants."""
    stem, _, variant = case.partition(":")
    path = STORED / f"engines-{release}" / f"{stem}.toml"
    return cwgen.load_engine(path, VARIANTS.get(variant, {}) | (changes or {}))


def balance_figures(balance):
    figures = balance.to_dict()
    return {key: figures[key] for key in _BALANCE}


def solid_figures(drawn):
    return {name: moments_of(shape) for name, shape in drawn.bodies.items()}
