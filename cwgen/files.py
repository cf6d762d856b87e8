"""Writing results so that a failure or an interrupt leaves the previous ones whole."""

import errno
import os
import re
import secrets
import shutil
import unicodedata
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from cwgen.errors import InputError
from cwgen.findings import Finding

_IN_USE_ON_WINDOWS = (32, 33)  # a sharing violation, and a lock violation
_RESERVED_ON_WINDOWS = re.compile(r"con|prn|aux|nul|com\d|lpt\d")


def safe_name(name: str) -> str:
    """One harmless path component made from a user's text.

    >>> safe_name("../90° V-twin")
    '90-v-twin'
    """
    words = re.findall(r"[^\W_]+", unicodedata.normalize("NFKC", name).lower())
    slug = "-".join(words)[:60] or "engine"
    return f"{slug}-engine" if _RESERVED_ON_WINDOWS.fullmatch(slug) else slug


@contextmanager
def staged(folder: Path, outdated: Iterable[str] = ()) -> Iterator[Path]:
    """Yield an empty scratch folder whose files move into `folder` together, on success only.

    Files of `folder` that are named in `outdated` go at the same moment; its other files stay.
    """
    created = [path for path in (folder, *folder.parents) if not os.path.lexists(path)]
    try:
        folder.mkdir(parents=True, exist_ok=True)
        # Not tempfile.mkdtemp: on Windows, files keep its owner-only rights when they are moved out.
        (scratch := folder / f".cwgen-{secrets.token_hex(4)}").mkdir()
        try:
            (scratch / "new").mkdir()
            (scratch / "old").mkdir()
            yield scratch / "new"
            _swap(scratch, folder, set(outdated))
        finally:
            shutil.rmtree(scratch, ignore_errors=True)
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
    fresh = {path.name for path in (scratch / "new").iterdir()}
    previous = [path for path in folder.iterdir() if path.name in fresh | outdated]
    for path in previous:
        if path.is_dir():
            raise InputError(
                Finding(
                    "folder-in-the-way", "{path} is a folder, where a file is to be written", "Move it away", path=path
                )
            )
    moves = [(path, scratch / "old" / path.name) for path in previous]
    moves += [(scratch / "new" / name, folder / name) for name in sorted(fresh)]
    begun: list[tuple[Path, Path]] = []
    try:
        for source, target in moves:
            begun.append((source, target))
            source.replace(target)
    except BaseException:
        for source, target in reversed(begun):
            with suppress(OSError):
                target.replace(source)
        raise
