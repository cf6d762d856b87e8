import errno
import io
import os
import subprocess
import sys
from pathlib import Path

import pytest

import cwgen
from cwgen.cli.main import run
from cwgen.files import cannot_write, safe_name, staged, write_text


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


def test_files_that_cannot_be_put_back_are_kept_and_named(tmp_path, monkeypatch):
    (tmp_path / "a").write_text("old")
    replace = Path.replace

    def only_away(source, target):
        if target.parent == tmp_path:
            raise OSError(errno.EIO, "Input/output error")
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", only_away)
    with pytest.raises(cwgen.InputError, match=r"safe in .*earlier-files"):
        write_text(tmp_path / "a", "new")
    assert [path.name for path in tmp_path.iterdir()] == ["earlier-files"]
    assert (tmp_path / "earlier-files" / "a").read_text() == "old"


@pytest.mark.parametrize("other_disk", [False, True])
def test_a_link_stays_and_what_it_leads_to_is_written(tmp_path, monkeypatch, other_disk):
    real, link = tmp_path / "elsewhere" / "real.csv", tmp_path / "link.csv"
    real.parent.mkdir()
    real.write_text("old")
    link.symlink_to(real)

    def across_disks(source, target):
        raise OSError(errno.EXDEV, "Invalid cross-device link")

    if other_disk:
        monkeypatch.setattr(Path, "replace", across_disks)
    write_text(link, "new")
    assert (link.is_symlink(), real.read_text()) == (True, "new")
    assert sorted(path.name for path in tmp_path.rglob("*")) == ["elsewhere", "link.csv", "real.csv"]


def test_what_is_no_plain_file_is_not_replaced(tmp_path):
    os.mkfifo(tmp_path / "pipe.csv")
    with pytest.raises(cwgen.InputError, match="not a plain file"):
        write_text(tmp_path / "pipe.csv", "new")
    assert (tmp_path / "pipe.csv").is_fifo()


def test_the_next_run_clears_a_killed_ones_scratch_folder_but_not_a_live_ones(tmp_path):
    killed = (
        "import os, sys, pathlib; from cwgen.files import staged\n"
        "with staged(pathlib.Path(sys.argv[1])) as new:\n"
        "    (new / 'half').write_text('x'); (new.parent / 'old' / 'mine').write_text('old'); os._exit(9)"
    )
    subprocess.run([sys.executable, "-c", killed, tmp_path], check=False)
    assert len(list(tmp_path.glob(".cwgen-*"))) == 1
    with staged(tmp_path) as live:
        write_text(tmp_path / "a", "new")
        assert live.is_dir()
    assert sorted(path.name for path in tmp_path.rglob("*")) == ["a", "earlier-files", "mine"]


@pytest.mark.parametrize("output", ["pressure.csv", "link.csv", "sub/../pressure.csv"])
def test_no_output_lands_on_an_input(tmp_path, monkeypatch, capsys, output):
    monkeypatch.chdir(tmp_path)
    trace = "angle,pressure (bar)\n" + "".join(f"{a},{1 + 60 * 0.97 ** min(a, 720 - a):.3f}\n" for a in range(720))
    Path("pressure.csv").write_text(trace)
    Path("link.csv").symlink_to("pressure.csv")
    Path("sub").mkdir()
    Path("engine.toml").write_text(
        "[engine]\nspeed = 3000\nbore = 80\nstroke = 80\nrod_length = 140\nreciprocating_mass = 0.5\n"
        '[[cylinder]]\n[gas]\ntrace = "pressure.csv"\n'
    )
    assert run(["analyze", "engine.toml", "--csv", output]) == 2
    assert "is an input of this run" in capsys.readouterr().err
    assert Path("pressure.csv").read_text() == trace


@pytest.mark.parametrize("options", [[], ["--json"]])
def test_a_full_standard_output_is_no_fault_in_cwgen(monkeypatch, capsys, options):
    class Full(io.StringIO):
        def flush(self):
            raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(sys, "stdout", Full())
    assert run(["templates", *options]) == 2
    assert "cannot write to standard output: No space left" in capsys.readouterr().err


def test_a_locked_file_is_not_blamed_on_a_full_disk():
    locked = PermissionError(errno.EACCES, "The process cannot access the file")
    locked.winerror = 32
    assert "Close the program" in cannot_write(Path("crankshaft.step"), locked).remedy()
    assert "Free some space" in cannot_write(Path("crankshaft.step"), OSError(errno.ENOSPC, "No space")).remedy()


def test_the_scratch_folder_has_the_rights_of_any_new_folder(tmp_path):
    """On Windows a file keeps the rights of the folder that it was made in."""
    (tmp_path / "plain").mkdir()
    with staged(tmp_path / "out") as scratch:
        assert scratch.stat().st_mode == (tmp_path / "plain").stat().st_mode
