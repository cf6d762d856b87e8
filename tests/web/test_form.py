import pytest

import cwgen
from cwgen.engine.tables.file import TABLES
from cwgen.web.form import fieldsets, place_of

FIELDS = {f"{fieldset.name}.{field.key}": field for fieldset in fieldsets() for field in fieldset.fields}


def test_every_key_of_the_schema_has_a_field_with_help():
    keys = {f"{name}.{key}" for name, table in TABLES.items() for key in table.model_fields}
    assert {".".join(name.split(".")[:2]).removesuffix("[1]") for name in FIELDS} == keys
    assert [name for name, field in FIELDS.items() if not field.help] == []


def test_fields_know_their_units_choices_and_defaults():
    units = {"engine.stroke": "mm", "crank.density": "kg/m³", "layout.throws": "°", "cylinder.parts.piston": "kg"}
    assert {name: FIELDS[name].unit for name in units} == units
    assert "boxer" in FIELDS["layout.type"].choices
    assert FIELDS["web.bare"].choices == ("true", "false")
    assert FIELDS["engine.cycle"].default == "4"
    assert sum(field.slider for field in FIELDS.values()) == 6


@pytest.mark.parametrize(
    ("key", "value"),
    [
        ("engine.stroke", "3 kg"),
        ("engine.speed", None),
        ("engine.rod_length", 20),
        ("engine.firing_order", "1-2-2"),
        ("layout.bank_angle", None),
        ("counterweights.balance_factor", 7),
        ("shaft[1].order", 0),
    ],
)
def test_a_fault_is_traced_to_its_key(key, value):
    with pytest.raises(cwgen.InputError) as refused:
        cwgen.load_engine("v8-90", {key: value})
    assert place_of(refused.value.findings[0]) == key
