"""From a file, a template's name or a mapping to a validated Engine."""

import os
from collections.abc import Mapping
from copy import deepcopy
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from cwgen.engine.checks.consistency import check_consistency
from cwgen.engine.checks.plausibility import doubts
from cwgen.engine.cylinders.complete import complete_cylinders
from cwgen.engine.cylinders.links import doubt_links, is_plain_radial
from cwgen.engine.cylinders.stages import doubt_stages, with_stages
from cwgen.engine.limits import MAX_ENGINE_FILE_BYTES
from cwgen.engine.masses import point_masses
from cwgen.engine.model import Engine
from cwgen.engine.reading.schema import Faults, read_tables
from cwgen.engine.reading.syntax import parse_toml
from cwgen.engine.reading.templates import find_template, template_paths
from cwgen.engine.reading.text import read_text
from cwgen.engine.reading.trace import doubt_trace, read_trace
from cwgen.engine.tables.file import EngineFile
from cwgen.errors import InputError
from cwgen.records import Assumption


@dataclass(frozen=True)
class Description:
    """An engine file's tables with the faults of single keys, for answers that need only some of its tables."""

    file: EngineFile
    faults: Faults
    path: Path
    code_page: str | None = None  # if one had to be guessed

    @property
    def name(self) -> str:
        return self.file.name or self.path.stem


EngineSource = Engine | Description | str | os.PathLike[str] | Mapping[str, Any]


def load_engine(source: EngineSource, changes: Mapping[str, Any] | None = None) -> Engine:
    """Read an engine from a TOML file, a template's name, or a mapping shaped like the file.

    `changes` overrides keys by dotted name; None removes a key. Raises InputError with every fault found.

    >>> load_engine("single", {"engine.stroke": "7 cm"}).cylinders[0].radius
    35.0
    """
    if isinstance(source, Engine) and not changes:
        return source
    description = read_description(source, changes)
    engine = _engine(description)
    if description.code_page and not engine.name.isascii():
        guess = (
            f"{description.path.name} is not UTF-8, and was read as {description.code_page}. "
            "If its name looks wrong, save it as UTF-8."
        )
        return replace(engine, warnings=(*engine.warnings, guess))
    return engine


def read_description(source: EngineSource, changes: Mapping[str, Any] | None = None) -> Description:
    """The tables as they stand, whether or not they make a whole engine."""
    faults = Faults()
    if isinstance(source, Engine | Description):
        if changes:
            raise InputError("changes apply to a file, a template or a mapping, not to a loaded Engine.")
        return source if isinstance(source, Description) else Description(source.file, faults, Path(source.name))
    if isinstance(source, Mapping):
        return Description(read_tables(source, changes or {}, faults), faults, Path("engine"))
    path = Path(source)
    # A build's folder is often named after its template, and must not hide it.
    if not os.path.lexists(path) or (path.is_dir() and str(source) in template_paths()):
        path = find_template(str(source), "file or template")
    text, code_page = read_text(path, MAX_ENGINE_FILE_BYTES)
    if not (data := parse_toml(text)):
        raise InputError(f"{path} is empty. `cwgen new TEMPLATE` writes an engine file to start from.")
    return Description(read_tables(data, changes or {}, faults), faults, path, code_page)


def check_speeds(file: EngineFile, faults: Faults) -> None:
    table = file.engine
    if table.speed is None:
        faults.missing("engine.speed", "give the crank speed in rpm")
    elif table.max_speed and table.max_speed < table.speed:
        faults.add(
            f"engine.max_speed = {table.max_speed:g} rpm is below engine.speed = {table.speed:g} rpm: "
            "raise it, or leave it out."
        )


def _engine(description: Description) -> Engine:
    file, path, faults, assumed = description.file, description.path, deepcopy(description.faults), list[Assumption]()
    if file.gas and file.gas.is_compressor and "cycle" not in file.engine.model_fields_set:
        file = file.model_copy(update={"engine": file.engine.model_copy(update={"cycle": 2})})
    check_consistency(file, faults)
    check_speeds(file, faults)
    cylinders, masses = complete_cylinders(file, faults, assumed), point_masses(file, faults)
    if file.gas and file.gas.is_compressor:
        cylinders = with_stages(cylinders, file.gas, faults, assumed)
    trace = None
    if file.gas and file.gas.trace:
        try:
            trace = read_trace(path.parent / file.gas.trace, file.gas.trace_unit, 180.0 * file.engine.cycle)
        except InputError as error:
            faults.add(f"gas.trace: {error}")
    faults.raise_any()
    engine = Engine(description.name, file.engine.speed or 0.0, cylinders, masses, file, trace)
    if not engine.reference_unbalance:
        raise InputError("every mass × radius is 0, so nothing shakes: give the moving masses.")
    if file.engine.reference_z is None:
        assumed.append(Assumption("engine.reference_z", engine.reference_z, "mm"))
    if is_plain_radial(engine):
        assumed.append(Assumption("layout.knuckle_radius" if file.layout else "cylinder.knuckle_radius", 0.0, "mm"))
    warnings = (
        *doubts(engine),
        *doubt_links(engine),
        *doubt_stages(engine),
        *(doubt_trace(trace, engine.cycle_degrees) if trace else ()),
    )
    return replace(engine, assumed=tuple(dict.fromkeys(assumed)), warnings=tuple(dict.fromkeys(warnings)))
