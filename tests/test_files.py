from pathlib import Path

import pytest

import cwgen
from cwgen.files import safe_name, staged


@pytest.mark.parametrize(
    ("name", "safe"), [("..", "engine"), ("C:\\a/b", "c-a-b"), ("CON", "con-engine"), ("Ж 2", "ж-2")]
)
def test_names_become_one_path_component(name, safe):
    assert safe_name(name) == safe


@pytest.mark.parametrize("failing_move", range(4))
def test_a_swap_that_fails_halfway_is_undone(tmp_path, monkeypatch, failing_move):
    for name in "ab":
        (tmp_path / name).write_text("old")
    moves, replace = iter(range(99)), Path.replace

    def flaky(source, target):
        if next(moves) == failing_move:
            raise PermissionError(13, "Permission denied")
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", flaky)
    with pytest.raises(cwgen.InputError, match="Permission denied"), staged(tmp_path) as scratch:
        for name in "ab":
            (scratch / name).write_text("new")
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"a": "old", "b": "old"}


def test_a_failure_leaves_no_empty_folder(tmp_path):
    with pytest.raises(ValueError, match="stop"), staged(tmp_path / "new" / "deeper"):
        raise ValueError("stop")
    assert not list(tmp_path.iterdir())
