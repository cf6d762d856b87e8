"""The designer's scratch folder: the only place where a request's names are looked up."""

import os
import re
import secrets
import shutil
from collections import deque
from contextlib import suppress
from pathlib import Path

from cwgen.engine.limits import MAX_ENGINE_FILE_BYTES, MAX_TRACE_BYTES
from cwgen.engine.reader import Description, read_description
from cwgen.engine.reading.schema import Faults, read_tables
from cwgen.engine.reading.syntax import parse_toml
from cwgen.engine.reading.text import read_text, shown
from cwgen.errors import InputError
from cwgen.files import safe_name
from cwgen.findings import Finding
from cwgen.web.messages import Draft

_FOLDERS_KEPT = 16  # of builds and dropped models


class Workspace:
    def __init__(self, root: Path) -> None:
        self.root = root
        self._folders: deque[Path] = deque()

    def open(self, engine: str | os.PathLike[str]) -> Draft:
        """The file or template that the command line names, and its pressure trace. Its faults are for the page."""
        path = Path(engine)
        if not path.is_file():
            path = read_description(engine).path
        text, _ = read_text(path, MAX_ENGINE_FILE_BYTES)
        with suppress(InputError):
            if trace := read_description(path).trace_name:
                self.keep_trace(trace, read_text(path.parent / trace, MAX_TRACE_BYTES)[0])
        return Draft(filename=path.name, text=text)

    def keep_trace(self, name: str, text: str) -> None:
        (self.root / _trace_name(name)).write_text(text, encoding="utf-8")

    def describe(self, draft: Draft) -> Description:
        """The draft's tables. `gas.trace` is never a path here: it only picks one of the traces that were kept."""
        faults = Faults()
        file = read_tables(parse_toml(draft.text), {}, faults)
        description = Description(file, faults, self.root / plain_name(draft.filename))
        if not (trace := description.trace_name):
            return description
        if not (self.root / _trace_name(trace)).is_file():
            fault = Finding(
                "trace-not-dropped",
                "gas.trace = {name}: the designer reads no file by its name",
                "Drop that file on the page",
                keys=["gas.trace"],
                name=shown(trace),
            )
            raise InputError(*faults.findings, fault)
        return description.with_trace(_trace_name(trace))

    def new_folder(self) -> Path:
        """For one build or one dropped file. The oldest gives way, so that the disk does not fill."""
        if len(self._folders) == _FOLDERS_KEPT:
            shutil.rmtree(self._folders.popleft(), ignore_errors=True)
        self._folders.append(self.root / secrets.token_hex(8))
        self._folders[-1].mkdir()
        return self._folders[-1]

    def files(self, folder: str) -> dict[str, Path]:
        """What one of those folders holds, by name."""
        for known in self._folders:
            if known.name == folder and (files := sorted(path for path in known.iterdir() if path.is_file())):
                return {path.name: path for path in files}
        raise InputError(
            Finding("files-gone", "those files are no longer kept", "Build again, or drop the model again")
        )


def plain_name(name: str) -> str:
    """A file name from the page, without its folders or anything else that a file system gives a meaning.

    >>> plain_name("C:\\\\cranks\\\\My V8.STEP"), plain_name("../..")
    ('my-v8.step', 'engine')
    """
    stem, ending = re.findall(r"(?s)^(.*?)(\.[A-Za-z0-9]{1,5})?\Z", re.split(r"[/\\]", name)[-1])[0]
    return safe_name(stem) + ending.lower()


def _trace_name(name: str) -> str:
    return str(Path(plain_name(name)).with_suffix(".csv"))
