"""All that a user of cwgen can name, one line for each: functions, results, JSON, keys, commands and options.

To record a release: python -m tests.support.surface > tests/stored/api-N.txt
"""

import inspect
import tempfile
from collections.abc import Mapping
from pathlib import Path

import typer

import cwgen
from cwgen.cli.main import app
from cwgen.engine.tables.file import TABLES

_ENGINES = Path(__file__).parents[1] / "stored" / "engines-1"
_METHODS = ("curves", "to_dict", "write")  # those that the manual describes
_ENGINE_FIELDS = ("name", "speed", "cylinders", "warnings")  # the rest of an Engine is opaque


def names():
    """The public names, with their parameters or their base classes."""
    for name in cwgen.__all__:
        value = getattr(cwgen, name)
        yield f"cwgen.{name}"
        if inspect.isfunction(value):
            yield from _parameters(f"cwgen.{name}", value)
        elif inspect.isclass(value) and issubclass(value, Exception):
            yield from (f"cwgen.{name} is caught as {base.__name__}" for base in value.__mro__[1:-2])
            yield from (
                f"cwgen.{name}.{field}" for field in dir(value("")) if field not in dir(Exception()) and field[0] != "_"
            )


def keys():
    return (f"key {name}.{key}" for name, table in TABLES.items() for key in table.model_fields)


def commands(command=None, path="cwgen"):
    command = command or typer.main.get_command(app)
    arguments = [given for given in command.params if given.param_type_name == "argument"]
    yield f"$ {path} needs {sum(given.required for given in command.params)}"
    yield from (f"$ {path} takes argument {place}" for place in range(1, len(arguments) + 1))
    for option in (given for given in command.params if given not in arguments):
        forms = [""] if option.is_flag else [" VALUE", " VALUE ..."] if option.multiple else [" VALUE"]
        yield from (f"$ {path} {spelling}{takes}" for spelling in option.opts for takes in forms)
        if option.default:
            yield f"$ {path} {option.opts[0]} defaults to {option.default}"
    for name, inner in getattr(command, "commands", {}).items():
        yield from commands(inner, f"{path} {name}")


def results(folder):
    """The attributes and the JSON fields of real results, chosen so that every optional part is filled."""
    examples = list(_examples(folder))
    makers = {type(result): name for name, result in examples}
    for name, result in examples:
        yield from _members(name, result, makers)
        if hasattr(result, "to_dict"):
            yield from _json_fields(f"json {name}", result.to_dict())


def _examples(folder):
    twin, plain = _ENGINES / "v-twin-90.toml", _ENGINES / "twin-180.toml"
    single = cwgen.load_engine(_ENGINES / "single.toml", {"counterweights.r1": 66, "heavy_metal.min_wall": 3})
    yield "load_engine()", single
    yield "analyze_engine()", cwgen.analyze_engine(_ENGINES / "inline-4.toml")
    yield "balance_engine()", cwgen.balance_engine(_ENGINES / "inline-4.toml")
    yield "balance_engine()", cwgen.balance_engine(single)
    yield "suggest_shafts()", cwgen.suggest_shafts(twin, [1, 2])
    yield "size_sector()", cwgen.size_sector(r1=71, r2=32, width=19, unbalance=20)
    yield "crank_schemes()", cwgen.crank_schemes(4)
    yield "sweep()", cwgen.sweep(twin, "balance_factor")
    yield "rank_placements()", cwgen.rank_placements(plain)
    yield "trade_off()", cwgen.trade_off(plain, 2)
    yield "bobweight_card()", cwgen.bobweight_card(twin)
    built = cwgen.build_crankshaft(twin, folder)
    yield "build_crankshaft()", built
    yield "draw_crankshaft()", built.crankshaft
    yield "check_model()", cwgen.check_model(folder / "crankshaft.step", engine=twin)
    for method, angle in (("drill", 180), ("turn", 180), ("heavy-metal", 0)):
        readings = [f"3000 g mm @ {angle}"] * 2
        yield "plan_correction()", cwgen.plan_correction(readings=readings, engine=twin, method=method)


def _parameters(name, function):
    parameters = inspect.signature(function).parameters.values()
    yield f"{name} needs ({', '.join(p.name for p in parameters if p.default is p.empty)})"
    for place, parameter in enumerate(parameters, 1):
        default = "" if parameter.default is parameter.empty else f"={parameter.default!r}"
        yield f"{name}({parameter.name}{default})"
        if parameter.kind is not parameter.KEYWORD_ONLY:
            yield f"{name}({parameter.name}) is argument {place}"


def _members(path, value, makers):
    public = [name for name in dir(value) if not name.startswith("_")]
    for name in _ENGINE_FIELDS if isinstance(value, cwgen.Engine) else public:
        member = getattr(value, name)
        if not callable(member):
            yield f"{path}.{name}"
            yield from _contents(f"{path}.{name}", member, makers)
        elif name in _METHODS:
            yield from _parameters(f"{path}.{name}", member)
            if name == "curves":
                yield from _members(f"{path}.curves()", member(), makers)


def _contents(path, value, makers):
    if type(value) in makers:
        yield f"{path} is as from {makers[type(value)]}"
    elif type(value).__module__.startswith("cwgen"):
        yield from _members(path, value, makers)
    elif isinstance(value, Mapping | list | tuple):
        for item in value.values() if isinstance(value, Mapping) else value:
            yield from _contents(f"{path}[]", item, makers)


def _json_fields(path, value):
    yield path
    if isinstance(value, dict):
        for key, item in value.items():
            yield from _json_fields(f"{path}.{'N' if key.isdigit() else key}", item)
    elif isinstance(value, list):
        for item in value:
            yield from _json_fields(f"{path}[]", item) if isinstance(item, dict) else ()


def surface(folder):
    return {*names(), *keys(), *commands(), *results(folder)}


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        print(*sorted(surface(Path(scratch))), sep="\n")
