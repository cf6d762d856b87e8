"""No option that is given twice is dropped without a word."""

import pytest
import typer

from cwgen.cli.main import app


def single_options(command, path=()):
    for name, inner in getattr(command, "commands", {}).items():
        yield from single_options(inner, (*path, name))
    for option in command.params:
        if option.param_type_name == "option" and not (option.multiple or option.is_flag):
            yield path, option.opts


def test_every_command_refuses_a_second_value_for_an_option(cli):
    options = dict(single_options(typer.main.get_command(app)))  # the last of each command
    assert ("explore", "sweep") in options
    for path, names in options.items():
        done = cli(*path, names[0], "1", names[-1], "2")
        assert (done.status, f"{names[0]} is given as both '1' and '2'" in done.err) == (2, True)


def test_the_same_value_may_be_given_twice(cli):
    assert cli("bobweight", "single", "--factor", "60%", "--factor=60%").status == 0


@pytest.mark.parametrize("again", ["engine.speed", "Engine.Speed"])
def test_a_key_that_is_set_twice_takes_the_later_value_and_says_so(cli, again):
    found = cli("analyze", "single", "--set", "engine.speed=1000", "--set", f"{again}=2000", "--json").json()
    assert found["speed_rpm"] == 2000
    assert "engine.speed=1000 does not count" in found["warnings"][0]


def test_a_body_has_one_density(cli):
    done = cli("import", "crank.step", "--body-density", "1=steel", "--body-density", "1=lead")
    assert (done.status, "--body-density 1 is given as both" in done.err) == (2, True)
