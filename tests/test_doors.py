"""Only a library that is missing is the user's to mend."""

import importlib
import sys

import pytest

import cwgen


def opened(tmp_path, monkeypatch, module):
    (package := tmp_path / "trial").mkdir()
    door = "from cwgen.doors import door\n__getattr__, __dir__, __all__ = door(__name__, __file__)\n"
    (package / "__init__.py").write_text(door)
    (package / "__init__.pyi").write_text("from .slow import thing as thing\n")
    (package / "slow.py").write_text(module)
    monkeypatch.syspath_prepend(tmp_path)
    try:
        return importlib.import_module("trial").thing
    finally:
        del sys.modules["trial"]


@pytest.mark.parametrize(
    ("module", "remedy"),
    [
        ("import no_such_library", "Install cwgen again"),
        ("raise ImportError('libGL.so.1: cannot open shared object file')", "apt-get install libgl1"),
    ],
)
def test_a_missing_library_is_told_with_its_remedy(tmp_path, monkeypatch, module, remedy):
    with pytest.raises(cwgen.InputError, match=remedy):
        opened(tmp_path, monkeypatch, module)


@pytest.mark.parametrize("module", ["from cwgen.files import no_such_name", "import cwgen.no_such_module"])
def test_a_wrong_import_of_our_own_is_no_bad_input(tmp_path, monkeypatch, module):
    with pytest.raises(ImportError):
        opened(tmp_path, monkeypatch, module)
