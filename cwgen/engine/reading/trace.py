"""Pressure traces, as spreadsheets and indicating systems save them."""

import csv
import math
import re
import unicodedata
from itertools import pairwise
from pathlib import Path

from cwgen.engine import units
from cwgen.engine.limits import MAX_TRACE_BYTES
from cwgen.engine.model import PressureTrace
from cwgen.engine.reading.text import read_text, shown
from cwgen.errors import InputError
from cwgen.findings import Finding, Quantity, reason_of

_NUMBER = re.compile(r"[-+]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[-+]?\d{1,2})?", re.IGNORECASE)
_UNIT = re.compile(r"(?<![a-z])(mbar|bar|mpa|kpa|pa|psi|atm)([ag]?)(?![a-z])")
_ANGLE_WORDS = re.compile(r"angle|deg|°|crank|theta|phi|winkel|(?<![a-z])ca(?![a-z])")
_MIN_ROWS = 12

Row = tuple[int, list[str]]


def read_trace(path: Path, unit: str | None, cycle_degrees: float) -> PressureTrace:
    """One cycle of pressure against crank angle, from two columns of a CSV file."""
    text, _ = read_text(path, MAX_TRACE_BYTES)
    rows = _rows(unicodedata.normalize("NFKC", text), path)
    start = next((i for i, (_, cells) in enumerate(rows) if sum(map(_is_number, cells)) >= 2), len(rows))
    if len(rows) - start < _MIN_ROWS:
        raise InputError(
            Finding(
                "trace-too-short",
                "{path}",
                "give at least {least} rows, each with a crank angle and a pressure",
                path=path,
                least=_MIN_ROWS,
            )
        )
    heads = [cells for _, cells in rows[:start]]
    angle_column, pressure_column, header = _columns(heads, rows[start][1], path)
    factor, zero = _unit(header, unit, path)
    width = max(index for index, cell in enumerate(rows[start][1]) if cell) + 1
    while start and len(above := rows[start - 1][1]) >= width and any(map(_is_number, above)):
        start -= 1  # a damaged first row must not pass for part of the header
    points = []
    for line, cells in rows[start:]:
        wanted = [cells[c] if c < len(cells) else "" for c in (angle_column, pressure_column)]
        if not all(map(_is_number, wanted)) or any(cells[width:]):
            raise InputError(
                Finding(
                    "bad-trace-row",
                    "{path}, line {line}: {cells} is not a crank angle and a pressure",
                    path=path,
                    line=line,
                    cells=shown(cells),
                )
            )
        points.append(wanted)
    _refuse_thousands([pressure for _, pressure in points], path)
    angles, pressures = zip(*sorted((_value(a), _value(p) * factor + zero) for a, p in points), strict=True)
    _check_cycle(angles, pressures, cycle_degrees, path)
    return PressureTrace(angles, pressures)


def doubt_trace(trace: PressureTrace, cycle_degrees: float) -> list[Finding]:
    peak, angle = max(zip(trace.pressures, trace.angles, strict=True))
    doubts = []
    if abs((angle + cycle_degrees / 2) % cycle_degrees - cycle_degrees / 2) > 90:
        doubts.append(
            Finding(
                "trace-peak-misplaced",
                "gas.trace peaks at {angle:g}°, but 0° must be the firing top dead centre",
                "shift it",
                keys=["gas.trace"],
                angle=angle,
            )
        )
    if not 1.2 < peak < 400:
        doubts.append(
            Finding(
                "odd-trace-peak",
                "gas.trace peaks at {peak}",
                "check its unit",
                keys=["gas.trace"],
                peak=Quantity(peak, "bar"),
            )
        )
    return doubts


def _rows(text: str, path: Path) -> list[Row]:
    lines = text.split("\n")
    data = [line for line in lines if re.match(r"""\s*["']?\s*[-+.,;]?\d""", line)]
    sample = data[len(data) // 2].strip() if data else ""
    spaced = re.fullmatch(r"\S*\d +\S+", sample)
    delimiter = next((mark for mark in ";\t|" if mark in sample), " " if spaced else ",")
    rows = []
    for number, line in enumerate(lines, 1):
        try:
            cells = next(csv.reader([line.strip(" ")], delimiter=delimiter, skipinitialspace=True), [])
        except csv.Error as error:
            raise InputError(
                Finding("bad-trace-row", "{path}, line {number}: {error}", path=path, number=number, error=str(error))
            ) from None
        cells = [cell.strip(" '\t") for cell in cells]
        if any(cells) and not (line.startswith("#") and re.search(r"\d", line)):
            rows.append((number, cells))
    return rows


def _columns(heads: list[list[str]], first: list[str], path: Path) -> tuple[int, int, str]:
    """The angle's column, the pressure's, and the words above the pressure."""
    filled = [index for index, cell in enumerate(first) if _is_number(cell)]
    aligned = [cells for cells in heads if len(cells) > filled[-1] and sum(map(bool, cells)) > 1]
    titles = {c: " ".join(cells[c] for cells in aligned).lower() for c in filled}
    pressures = [c for c in filled if _UNIT.search(titles[c]) or "press" in titles[c]]
    angles = [c for c in filled if _ANGLE_WORDS.search(titles[c]) and c not in pressures]
    everything = " ".join(cell for cells in heads for cell in cells).lower()
    if len(pressures) == len(angles) == 1:
        title = titles[pressures[0]]
        return angles[0], pressures[0], title if _UNIT.search(title) else everything
    if len(filled) == 2:
        angle, pressure = filled[::-1] if pressures == filled[:1] else filled
        return angle, pressure, everything
    raise InputError(
        Finding(
            "trace-columns-unclear",
            "{path} has {count} columns of numbers, and no header tells which to take",
            'Name them "angle" and "pressure (bar)"; with decimal commas, part the columns with semicolons',
            path=path,
            count=len(filled),
        )
    )


def _unit(header: str, stated: str | None, path: Path) -> tuple[float, float]:
    """The factor to bar, and what to add to make the pressure absolute."""
    found = set(_UNIT.findall(header))
    named = "".join(found.pop()) if len(found) == 1 else None
    if not (unit := stated or named):
        raise InputError(
            Finding(
                "trace-unit-missing",
                "{path} does not name one pressure unit",
                'set gas.trace_unit = "bar", "MPa" or "psi"',
                keys=["gas.trace_unit"],
                path=path,
            )
        )
    try:
        factor, zero = units.pressure_scale(unit)
    except ValueError as error:
        raise InputError(
            Finding(
                "bad-value",
                "gas.trace_unit = {unit}: {error}",
                keys=["gas.trace_unit"],
                unit=shown(unit),
                error=reason_of(error),
            )
        ) from None
    named_factor, named_zero = units.pressure_scale(named or unit)
    if not math.isclose(factor, named_factor, rel_tol=1e-9):
        raise InputError(
            Finding(
                "trace-units-disagree",
                "gas.trace_unit = {unit}, but {path} says {named}",
                "mend one",
                keys=["gas.trace_unit"],
                unit=shown(unit),
                path=path,
                named=named,
            )
        )
    absolute = (marked := _UNIT.fullmatch(unit.lower())) and marked[2] == "a"
    return factor, units.ATMOSPHERE if zero or (named_zero and not absolute) or "gauge" in header else 0.0


def _refuse_thousands(cells: list[str], path: Path) -> None:
    commas = [cell for cell in cells if "," in cell]
    if commas and all(re.fullmatch(r"[1-9]\d{0,2},\d{3}", cell) for cell in commas) and commas != cells:
        raise InputError(
            Finding(
                "ambiguous-comma",
                "{path}: the comma in {commas} could mark decimals or thousands",
                "Save the trace with decimal points and no thousands separator",
                path=path,
                commas=shown(commas[0]),
            )
        )


def _check_cycle(angles: tuple[float, ...], pressures: tuple[float, ...], cycle: float, path: Path) -> None:
    span = angles[-1] - angles[0]
    widest = max(after - before for before, after in pairwise(angles))
    if not cycle - max(2 * widest, 5) <= span <= cycle + 1e-6:
        raise InputError(
            Finding(
                "trace-not-a-cycle",
                "{path} runs from {angles:g}° to {last:g}°",
                "give one whole cycle of {cycle:g} degrees",
                path=path,
                angles=angles[0],
                last=angles[-1],
                cycle=cycle,
            )
        )
    if min(pressures) < -0.05:
        raise InputError(
            Finding(
                "trace-not-absolute",
                "{path} falls to {pressures}",
                "give absolute pressure, or mark the unit as barg or psig",
                path=path,
                pressures=Quantity(min(pressures), "bar"),
            )
        )


def _is_number(cell: str) -> bool:
    return len(cell) < 40 and bool(_NUMBER.fullmatch(cell))


def _value(cell: str) -> float:
    return float(cell.replace(",", "."))
