"""The starter engine files."""

import difflib
import os
import tomllib
from pathlib import Path

from cwgen.engine.reading.text import shown
from cwgen.errors import InputError
from cwgen.findings import Finding

_PACKAGE = Path(__file__).resolve().parents[2]
# The wheel carries them inside the package; a checkout has them beside it.
_FOLDER = _PACKAGE / "templates" if (_PACKAGE / "templates").is_dir() else _PACKAGE.parent / "templates"


def template_paths() -> dict[str, Path]:
    return {path.stem: path for path in sorted(_FOLDER.glob("*.toml"), key=lambda path: path.stem)}


def list_templates() -> dict[str, str]:
    """Each template's name, and the engine that it describes."""
    return {name: tomllib.loads(path.read_text("utf-8"))["name"] for name, path in template_paths().items()}


def find_template(name: str, noun: str = "template") -> Path:
    paths = template_paths()
    if (wanted := name.lower().replace("_", "-")) in paths:
        return paths[wanted]
    near = difflib.get_close_matches(wanted[:60], paths, n=1)
    hint = f"Did you mean the template {near[0]}?" if near else "`cwgen templates` lists the templates."
    raise InputError(
        Finding("no-such-engine", "there is no {noun} named {name}", "{hint}", noun=noun, name=shown(name), hint=hint)
    )


def new_engine_file(template: str, path: str | os.PathLike[str] | None = None) -> Path:
    """Copy a template to `path` (default: TEMPLATE.toml here). An existing file is never overwritten."""
    source = find_template(template)
    target = Path(path or source.name)
    try:
        with target.open("xb") as file:
            try:
                file.write(source.read_bytes())
                file.flush()
            except OSError:
                target.unlink()
                raise
    except FileExistsError:
        raise InputError(
            Finding(
                "file-exists", "{target} already exists, and is left as it is", "Give another file name", target=target
            )
        ) from None
    except OSError as error:
        raise InputError(
            Finding(
                "cannot-write",
                "cannot write {target}: {reason}",
                "Choose another place",
                target=target,
                reason=error.strerror,
            )
        ) from error
    return target
