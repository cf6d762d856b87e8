"""Writing results so that a failure or an interrupt leaves the previous ones whole."""

import os
import re
import shutil
import tempfile
import unicodedata
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from cwgen.errors import InputError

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
        scratch = Path(tempfile.mkdtemp(prefix=".cwgen-", dir=folder))
        try:
            (scratch / "new").mkdir()
            (scratch / "old").mkdir()
            yield scratch / "new"
            _swap(scratch, folder, set(outdated))
        finally:
            shutil.rmtree(scratch, ignore_errors=True)
    except OSError as error:
        raise InputError(
            f"cannot write to {folder}: {error.strerror or error}. Free some space or choose another place."
        ) from error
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


def _swap(scratch: Path, folder: Path, outdated: set[str]) -> None:
    fresh = {path.name for path in (scratch / "new").iterdir()}
    previous = [path for path in folder.iterdir() if path.name in fresh | outdated]
    for path in previous:
        if path.is_dir():
            raise InputError(f"{path} is a folder, where a file is to be written. Move it away.")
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
