import pytest

import cwgen
from cwgen.engine.reading.trace import read_trace

POINTS = [(angle, 1.5 + 60 * 0.9 ** abs(angle - 20)) for angle in range(-360, 360, 10)]


def rows(between=",", factor=1.0, zero=0.0):
    return "\n".join(f"{angle}{between}{(bar - zero) * factor:.8f}" for angle, bar in POINTS)


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("angle,pressure (bar)\n" + rows(), "utf-8-sig"),
        ("Run 7, full load\n\nAngle;Pressure [bar]\n;\n" + rows(";").replace(".", ",") + "\n;\n\n", "cp1252"),
        ("deg\tp_MPa\r\n" + rows("\t", 0.1), "utf-16"),
        ("angle,pressure\ndeg,psi\n" + rows(",", 14.503773773), "utf-8"),
        ("angle,barg\n" + rows(zero=1.01325), "utf-8"),
        ("angle bar\n" + rows("  "), "utf-8"),
        ('"bar","angle"\n' + "\n".join(f'"{bar:.8f}","{angle}"'.replace(".", ",") for angle, bar in POINTS), "utf-8"),
        ("row,crank angle,p (bar)\n" + "\n".join(f"1,{angle},{bar}" for angle, bar in POINTS), "utf-8"),
    ],
    ids=lambda _: "",
)
def test_traces_as_people_save_them(tmp_path, text, encoding):
    (path := tmp_path / "p.csv").write_bytes(text.encode(encoding))
    trace = read_trace(path, None, 720)
    assert trace.angles == tuple(angle for angle, _ in POINTS)
    assert trace.pressures == pytest.approx([bar for _, bar in POINTS])


@pytest.mark.parametrize(
    ("text", "unit", "words"),
    [
        (rows(), None, "set gas.trace_unit"),
        ("angle,bar\n" + rows(), "psi", "says bar"),
        (rows(), "mm", "trace_unit"),
        ("angle,bar\n" + rows().replace(".", ","), None, "semicolons"),
        ("angle,bar\n" + rows().replace("\n0,", "\nzero,"), None, "line 38"),
        ("angle,bar\n" + "\n".join(rows().split("\n")[:36]), None, "one whole cycle of 720"),
        ("angle,bar\n-370,n/a\n" + rows(), None, "line 2"),
        ("angle,bar\n" + rows(zero=2), None, "absolute pressure"),
    ],
    ids=lambda _: "",
)
def test_doubtful_traces_are_refused(tmp_path, text, unit, words):
    (path := tmp_path / "p.csv").write_text(text)
    with pytest.raises(cwgen.InputError, match=words):
        read_trace(path, unit, 720)


@pytest.mark.parametrize(
    ("header", "unit", "factor", "zero"),
    [
        ("", "kgf/cm2", 1 / 0.980665, 0),
        ("", "kPa gauge", 100, 1.01325),
        ("angle,psi\n", "lb/in2", 14.503773773, 0),
        ("angle,barg\n", "bar", 1, 1.01325),
        ("angle,bar\n", "bar (g)", 1, 1.01325),
    ],
)
def test_the_unit_may_be_stated_in_any_spelling(tmp_path, header, unit, factor, zero):
    (path := tmp_path / "p.csv").write_text(header + rows(",", factor, zero))
    assert read_trace(path, unit, 720).pressures == pytest.approx([bar for _, bar in POINTS])
