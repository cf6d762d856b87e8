"""What is in a build's folder already: the last build's files, which may go, and the user's, which may not."""

import hashlib
import json
import shutil
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

from cwgen.files import free_name
from cwgen.findings import Finding

RESULT = "result.json"


def digest(path: Path) -> str:
    """SHA-256; of a STEP file without its header, which holds the time of writing."""
    data = path.read_bytes()
    return hashlib.sha256(data.split(b"ENDSEC;", 1)[-1] if path.suffix == ".step" else data).hexdigest()


@dataclass(frozen=True)
class BuildFolder:
    path: Path
    listed: dict[str, str | None]  # the last build's files, each with its digest if result.json has one

    @classmethod
    def at(cls, path: Path) -> "BuildFolder":
        try:
            result = json.loads((path / RESULT).read_text(encoding="utf-8"))
            digests, names = dict(result.get("digests", {})), result["files"] if "cwgen_version" in result else ()
            return cls(path, {name: digests.get(name) for name in names if Path(name).name == name})
        except (OSError, ValueError, LookupError, TypeError, AttributeError):
            return cls(path, {})

    def built_files(self) -> Iterator[str]:
        """Those that are still as the last build left them. A shaft's STEP must not outlive its design."""
        return (name for name in self.listed if self._is_as_built(name))

    def keep_others(self, names: Iterable[str], scratch: Path) -> Iterator[Finding]:
        """Copy each of these files that no build wrote into `scratch`, under a name that is free, and tell of it."""
        for name in names:
            if (self.path / name).is_file() and not self._is_as_built(name):
                kept = free_name(self.path, name, "kept")
                shutil.copy2(self.path / name, scratch / kept)
                why = "was changed after the last build" if name in self.listed else "was not written by a build"
                yield Finding(
                    "file-kept", "{path} {why}, so it is kept as {kept}", path=self.path / name, why=why, kept=kept
                )

    def _is_as_built(self, name: str) -> bool:
        if name not in self.listed or not (self.path / name).is_file():
            return False
        return self.listed[name] in (None, digest(self.path / name))
