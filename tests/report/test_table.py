import pytest

from cwgen.report.spreadsheet import table_csv
from cwgen.report.table import Display, Table


@pytest.mark.parametrize(
    ("value", "unit", "metric", "inch"),
    [
        (88.9, "mm", "88.90 mm", "3.5000 in"),
        (0.45359237, "kg", "0.4536 kg", "1.000 lb"),
        (7.200779, "kg·mm", "7.2008 kg·mm", "10.000 oz·in"),
        (1355.818, "N·m", "1356 N·m", "1000 lbf·ft"),
        (3e-13, "N", "0 N", "0 lbf"),
        (3e-7, "g·mm", "<0.001 g·mm", "<0.001 oz·in"),
        (-1e-9, "mm", "0.00 mm", "0.0000 in"),
        (359.9999, "°", "0°", "0°"),
    ],
)
def test_figures_are_written_plainly(value, unit, metric, inch):
    assert (Display().quantity(value, unit), Display("inch").quantity(value, unit)) == (metric, inch)


def test_a_whole_number_of_millimetres_is_converted_too():
    assert Display("inch").cells(Table("", ("slugs", ("Ø", "mm")), [(2, 127)])) == [["2", "5.0000"]]


def test_csv_text_is_never_a_formula_and_numbers_stay_numbers():
    table = Table("", ("name", ("z", "mm")), [("@SUM(1);=2", -25.4)])
    assert table_csv(table, Display("inch")).splitlines()[1] == '"\'@SUM(1),=2",-1'
