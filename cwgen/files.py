"""Writing results so that nothing is lost: no input, and no earlier result when a run fails or is interrupted."""

import errno
import os
import re
import secrets
import shutil
import socket
import time
import unicodedata
import zlib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from itertools import count
from pathlib import Path

from cwgen.errors import InputError
from cwgen.findings import Finding

_IN_USE_ON_WINDOWS = (32, 33)  # a sharing violation, and a lock violation
_RESERVED_ON_WINDOWS = re.compile(r"con|prn|aux|nul|com\d|lpt\d")
_SCRATCH = re.compile(r"\.cwgen-[0-9a-f]{8}(?:-(?P<machine>[0-9a-f]{8})-(?P<process>\d{1,9}))?")
_ABANDONED_AFTER = 3600.0  # s, for a scratch folder whose process cannot be asked

_inputs: ContextVar[set[Path] | None] = ContextVar("inputs", default=None)


def safe_name(name: str) -> str:
    """One harmless path component made from a user's text.

    >>> safe_name("../90° V-twin")
    '90-v-twin'
    """
    words = re.findall(r"[^\W_]+", unicodedata.normalize("NFKC", name).lower())
    slug = "-".join(words)[:60] or "engine"
    return f"{slug}-engine" if _RESERVED_ON_WINDOWS.fullmatch(slug) else slug


@contextmanager
def sparing_inputs() -> Iterator[None]:
    """Within this, no result may replace a file that was passed to `note_input`."""
    outer = _inputs.get()
    token = _inputs.set(set() if outer is None else outer)
    try:
        yield
    finally:
        _inputs.reset(token)


def note_input(path: Path) -> None:
    if (inputs := _inputs.get()) is not None:
        inputs.add(path.absolute())


def free_name(folder: Path, name: str, mark: str) -> str:
    """Such as crankshaft-kept.step, or crankshaft-kept-2.step if the folder has that."""
    stem, ending = Path(name).stem, Path(name).suffix
    names = (f"{stem}-{mark}{f'-{number}' if number > 1 else ''}{ending}" for number in count(1))
    return next(free for free in names if not os.path.lexists(folder / free))


@contextmanager
def staged(folder: Path, outdated: Iterable[str] = ()) -> Iterator[Path]:
    """Yield an empty scratch folder whose files move into `folder` together, on success only.

    Files of `folder` that are named in `outdated` go at the same moment; its other files stay. Where a file is
    a symbolic link, the link stays and what it leads to is replaced.
    """
    created = [path for path in (folder, *folder.parents) if not os.path.lexists(path)]
    try:
        folder.mkdir(parents=True, exist_ok=True)
        _clear_abandoned(folder)
        # Not tempfile.mkdtemp: on Windows, files keep its owner-only rights when they are moved out.
        (scratch := folder / f".cwgen-{secrets.token_hex(4)}-{_machine()}-{os.getpid()}").mkdir()
        try:
            (scratch / "new").mkdir()
            (scratch / "old").mkdir()
            yield scratch / "new"
            _swap(scratch, folder, set(outdated))
        finally:
            _clear(scratch)
    except OSError as error:
        raise InputError(cannot_write(folder, error)) from error
    finally:
        for path in created:
            with suppress(OSError):  # it stays if it now holds the result
                path.rmdir()


def write_text(path: str | os.PathLike[str], text: str) -> Path:
    """Replace one file in a single step."""
    target = Path(path)
    with staged(target.parent) as scratch:
        (scratch / target.name).write_text(text, encoding="utf-8", newline="")
    return target


def cannot_write(place: Path, error: OSError) -> Finding:
    if getattr(error, "winerror", None) in _IN_USE_ON_WINDOWS or error.errno in (errno.EBUSY, errno.ETXTBSY):
        remedy = "Close the program that has the file open, or choose another place"
    elif isinstance(error, PermissionError):  # Windows says this of some open files too
        remedy = "Close any program that has the file open, or choose a place that you may write to"
    elif error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG, errno.EIO):
        remedy = "Free some space or choose another place"
    else:
        remedy = "Choose another place"
    reason = str(error.strerror or error)
    return Finding("cannot-write", "cannot write to {place}: {reason}", remedy, place=place, reason=reason)


def _swap(scratch: Path, folder: Path, outdated: set[str]) -> None:
    """The earlier files wait in `old` until all new ones are in place."""
    places = {path.name: _destination(folder / path.name) for path in sorted((scratch / "new").iterdir())}
    stale = {path.name: path for path in folder.iterdir() if path.name in outdated - places.keys()}
    stale = {name: path for name, path in stale.items() if not (path.is_dir() or _is_input(path))}
    moves = [(path, scratch / "old" / name) for name, path in (places | stale).items() if os.path.lexists(path)]
    moves += [(scratch / "new" / name, path) for name, path in places.items()]
    begun: list[tuple[Path, Path]] = []
    try:
        for source, target in moves:
            begun.append((source, target))
            _move(source, target)
    except BaseException as error:
        for source, target in reversed(begun):
            with suppress(OSError):
                _move(target, source)
        if rescued := _rescue(scratch):
            problem = "writing to {place} failed, and the earlier files could not be put back"
            remedy = "They are safe in {rescued}"
            raise InputError(Finding("not-put-back", problem, remedy, place=folder, rescued=rescued)) from error
        raise
    shutil.rmtree(scratch / "old", ignore_errors=True)


def _destination(path: Path) -> Path:
    """The file that is really written."""
    if _is_input(path):
        problem, remedy = "{path} is an input of this run, and would be overwritten", "Choose another place"
        raise InputError(Finding("output-on-input", problem, remedy, path=path))
    if path.is_dir():
        problem = "{path} is a folder, where a file is to be written"
        raise InputError(Finding("folder-in-the-way", problem, "Move it away", path=path))
    if path.exists() and not path.is_file():
        raise InputError(Finding("not-a-plain-file", "{path} is not a plain file", "Choose another place", path=path))
    return Path(os.path.realpath(path)) if path.is_symlink() else path


def _is_input(path: Path) -> bool:
    return path.exists() and any(read.exists() and read.samefile(path) for read in _inputs.get() or ())


def _move(source: Path, target: Path) -> None:
    try:
        source.replace(target)
    except OSError as error:
        if error.errno != errno.EXDEV:  # a link may lead to another disk
            raise
        try:
            shutil.copy2(source, target)
        except BaseException:
            target.unlink(missing_ok=True)  # so that half a copy is never taken for the file
            raise
        source.unlink()


def _rescue(scratch: Path) -> Path | None:
    """Bring any earlier files that are still in a scratch folder out into the open, and say where they are."""
    old = scratch / "old"
    if not (old.is_dir() and any(old.iterdir())):
        return None
    try:
        return old.rename(scratch.parent / free_name(scratch.parent, "earlier", "files"))
    except OSError:
        return old


def _clear(scratch: Path) -> None:
    with suppress(OSError):
        if _rescue(scratch) != scratch / "old":
            shutil.rmtree(scratch)


def _clear_abandoned(folder: Path) -> None:
    """What a run that was killed has left."""
    for path in folder.glob(".cwgen-*"):
        with suppress(OSError):
            if (owner := _SCRATCH.fullmatch(path.name)) and not path.is_symlink() and _is_abandoned(path, owner):
                _clear(path)


def _is_abandoned(scratch: Path, owner: re.Match[str]) -> bool:
    if owner["machine"] != _machine() or os.name != "posix":  # on Windows, signal 0 is no mere question
        return time.time() - scratch.stat().st_mtime > _ABANDONED_AFTER
    try:
        os.kill(int(owner["process"]), 0)
    except ProcessLookupError:
        return True
    return False


def _machine() -> str:
    return f"{zlib.crc32(socket.gethostname().encode()):08x}"
