"""The designer's scratch folder: the only place where a request's names are looked up."""

import hashlib
import os
import re
import secrets
import shutil
from collections import deque
from contextlib import suppress
from pathlib import Path
from threading import Lock
from typing import Literal

from cwgen.engine.limits import MAX_ENGINE_FILE_BYTES, MAX_MODEL_BYTES, MAX_TRACE_BYTES
from cwgen.engine.reader import Description, read_description
from cwgen.engine.reading.schema import Faults, read_tables
from cwgen.engine.reading.syntax import parse_toml
from cwgen.engine.reading.text import read_text, shown
from cwgen.engine.tables.file import EngineFile
from cwgen.errors import InputError
from cwgen.files import safe_name
from cwgen.findings import Finding
from cwgen.web.editing import keys
from cwgen.web.messages import Draft

_MODEL = "crank.model"
FILE_KEYS = {"gas.trace": MAX_TRACE_BYTES, _MODEL: MAX_MODEL_BYTES}  # each names a file, of at most this size
_RESULTS_KEPT = 16
_DROPPED_KEPT = 24
_DROPPED_BYTES = 3 * MAX_MODEL_BYTES
_LIKE_A_RESULT = re.compile(r"crankshaft|assembly|parameters|counterweight|weight|shaft|web|result|corrected")


class FilesMissing(Exception):
    """The page has dropped files that are not here, as after a restart. It sends them again."""

    def __init__(self, ids: list[str]) -> None:
        self.ids = ids


class Workspace:
    def __init__(self, root: Path) -> None:
        self.root = root
        self._results: deque[Path] = deque()
        self._dropped: dict[str, Path] = {}  # by id, the one used longest ago first
        self._opened: dict[str, Path] = {}  # beside the file on the command line; the page could not send them again
        self._lock = Lock()

    def open(self, engine: str | os.PathLike[str]) -> Draft:
        """The file or template that the command line names, and the files that it names. Faults are for the page."""
        path = Path(engine)
        if not path.is_file():
            path = read_description(engine).path
        text, files = read_text(path, MAX_ENGINE_FILE_BYTES)[0], {}
        with suppress(InputError):
            for key, name in _named_files(read_tables(parse_toml(text), {}, Faults())).items():
                source = path.parent / name
                with suppress(OSError):
                    if source.is_file() and source.stat().st_size <= FILE_KEYS[key]:
                        files[name] = self.keep(shutil.copyfile(source, self.arrival(name)))
        self._opened, self._dropped = self._dropped, {}
        return Draft(filename=path.name, text=text, files=files, line_end=line_end_of(path))

    def arrival(self, name: str) -> Path:
        """Where to write a file that is to be kept. Its folder is the caller's to remove, if it is not."""
        (folder := self.root / f"new-{secrets.token_hex(8)}").mkdir()
        return folder / plain_name(name)

    def keep(self, arrived: Path) -> str:
        """The file's id. Those used longest ago give way, so that the disk does not fill."""
        with arrived.open("rb") as file:
            file_id = hashlib.file_digest(file, lambda: hashlib.sha256(arrived.name.encode())).hexdigest()[:32]
        with self._lock:
            if file_id in self._dropped or file_id in self._opened:
                shutil.rmtree(arrived.parent)
            else:
                self._dropped[file_id] = arrived.parent.rename(self.root / file_id) / arrived.name
            while len(self._dropped) > _DROPPED_KEPT or self._dropped_bytes() > _DROPPED_BYTES:
                shutil.rmtree(self._dropped.pop(next(iter(self._dropped))).parent, ignore_errors=True)
        return file_id

    def dropped(self, file_id: str) -> Path:
        with self._lock:
            if file_id in self._opened:
                return self._opened[file_id]
            if file_id not in self._dropped:
                raise FilesMissing([file_id])
            self._dropped[file_id] = self._dropped.pop(file_id)
            return self._dropped[file_id]

    def require(self, draft: Draft) -> None:
        if missing := [found for found in draft.files.values() if found not in self._dropped | self._opened]:
            raise FilesMissing(missing)

    def describe(self, draft: Draft) -> Description:
        """The draft's tables. A key that names a file is never a path here: it picks one of the draft's own files."""
        picked = self._picked(draft)
        names = {key: path.relative_to(self.root).as_posix() for key, path in picked.items()}
        description = _description(draft.text, names, self.root / plain_name(draft.filename))
        return description.with_model(picked[_MODEL]) if _MODEL in picked else description

    def pack(self, draft: Draft, folder: Path) -> Description:
        """Write the engine file into `folder` with the files that it names, so that the folder works alone.

        The description names them as the file does, so it is for a process that works in that folder.
        """
        text, names = draft.text, {}
        for key, path in self._picked(draft).items():
            names[key] = f"my-{path.name}" if _LIKE_A_RESULT.match(path.name) else path.name
            shutil.copyfile(path, folder / names[key])
            text = keys.set_key(text, keys.place_named(key), names[key])
        path = (folder / plain_name(draft.filename)).with_suffix(".toml")
        path.write_text(text, encoding="utf-8", newline=draft.line_end)
        return _description(draft.text, names, path)

    def new_folder(self) -> Path:
        """For the results of one job. The oldest gives way, so that the disk does not fill."""
        if len(self._results) == _RESULTS_KEPT:
            shutil.rmtree(self._results.popleft(), ignore_errors=True)
        self._results.append(self.root / secrets.token_hex(8))
        self._results[-1].mkdir()
        return self._results[-1]

    def files(self, folder: str) -> dict[str, Path]:
        """What one of those folders holds, by name."""
        for known in self._results:
            if known.name == folder and (files := sorted(path for path in known.iterdir() if path.is_file())):
                return {path.name: path for path in files}
        raise InputError(
            Finding("files-gone", "those files are no longer kept", "Build again, or drop the model again")
        )

    def _picked(self, draft: Draft) -> dict[str, Path]:
        faults, picked = Faults(), {}
        own = {plain_name(name): file_id for name, file_id in draft.files.items()}
        for key, name in _named_files(read_tables(parse_toml(draft.text), {}, faults)).items():
            if plain_name(name) not in own:
                problem = "{key} = {name}: the designer reads no file by its name"
                remedy = "Drop that file on the page"
                faults.add(Finding("file-not-dropped", problem, remedy, keys=[key], key=key, name=shown(name)))
                raise InputError(*faults.findings)
            picked[key] = self.dropped(own[plain_name(name)])
        return picked

    def _dropped_bytes(self) -> int:
        return sum(path.stat().st_size for path in self._dropped.values())


def plain_name(name: str) -> str:
    """A file name from the page, without its folders or anything else that a file system gives a meaning.

    >>> plain_name("C:\\\\cranks\\\\My V8.STEP"), plain_name("../..")
    ('my-v8.step', 'engine')
    """
    stem, ending = re.findall(r"(?s)^(.*?)(\.[A-Za-z0-9]{1,5})?\Z", re.split(r"[/\\]", name)[-1])[0]
    return safe_name(stem) + ending.lower()


def line_end_of(path: Path) -> Literal["\n", "\r\n"]:
    return "\r\n" if b"\r\n" in path.read_bytes().replace(b"\0", b"") else "\n"


def _named_files(file: EngineFile) -> dict[str, str]:
    tables = {key: getattr(file, key.partition(".")[0]) for key in FILE_KEYS}
    return {key: name for key, table in tables.items() if table and (name := getattr(table, key.partition(".")[2]))}


def _description(text: str, files: dict[str, str], path: Path) -> Description:
    faults = Faults()
    return Description(read_tables(parse_toml(text), files, faults), faults, path)
