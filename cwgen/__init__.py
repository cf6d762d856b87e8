"""From a description of a piston engine to a balanced, verified crankshaft.

The names in `__all__`, and the fields and methods of their results that have no leading underscore, are the
public API. Each is imported on first use, so that only what draws or measures loads the CAD kernel.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from cwgen.errors import CwgenError, DesignError, InputError
from cwgen.version import __version__

_HOMES = {
    "Engine": "engine.model",
    "load_engine": "engine.reader",
    "list_templates": "engine.templates",
    "new_engine_file": "engine.templates",
    "crank_schemes": "balance.schemes",
    "size_sector": "geometry.sector",
    "analyze_engine": "study.analysis",
    "balance_engine": "study.balancing",
    "bobweight_card": "study.bobweight",
    "rank_placements": "study.placements",
    "trade_off": "study.placements",
    "suggest_shafts": "study.shafts",
    "sweep": "study.sweep",
    "check_model": "verify.check",
    "write_report": "report.html",
    "build_crankshaft": "design",
    "draw_crankshaft": "design",
    "plan_correction": "shop",
}

__all__ = [
    "CwgenError",
    "DesignError",
    "Engine",
    "InputError",
    "__version__",
    "analyze_engine",
    "balance_engine",
    "bobweight_card",
    "build_crankshaft",
    "check_model",
    "crank_schemes",
    "draw_crankshaft",
    "list_templates",
    "load_engine",
    "new_engine_file",
    "plan_correction",
    "rank_placements",
    "size_sector",
    "suggest_shafts",
    "sweep",
    "trade_off",
    "write_report",
]

if TYPE_CHECKING:
    from cwgen.balance.schemes import crank_schemes
    from cwgen.design import build_crankshaft, draw_crankshaft
    from cwgen.engine.model import Engine
    from cwgen.engine.reader import load_engine
    from cwgen.engine.templates import list_templates, new_engine_file
    from cwgen.geometry.sector import size_sector
    from cwgen.report.html import write_report
    from cwgen.shop import plan_correction
    from cwgen.study.analysis import analyze_engine
    from cwgen.study.balancing import balance_engine
    from cwgen.study.bobweight import bobweight_card
    from cwgen.study.placements import rank_placements, trade_off
    from cwgen.study.shafts import suggest_shafts
    from cwgen.study.sweep import sweep
    from cwgen.verify.check import check_model
else:

    def __getattr__(name: str) -> object:
        if name not in _HOMES:
            raise AttributeError(f"module 'cwgen' has no attribute {name!r}")
        return getattr(import_module(f"cwgen.{_HOMES[name]}"), name)

    def __dir__() -> list[str]:
        return __all__
