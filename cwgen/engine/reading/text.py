"""The one place where a user's bytes become text."""

import codecs
import re
from pathlib import Path

from cwgen.errors import InputError
from cwgen.files import note_input
from cwgen.findings import Finding

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_TYPOGRAPHY = str.maketrans({"\u00a0": " ", "\u202f": " ", "\u2009": " ", "\u2212": "-", "\ufeff": None})


def read_text(path: Path, max_bytes: int) -> tuple[str, str | None]:
    """The file's text with plain line ends, and the code page if one had to be guessed."""
    note_input(path)
    try:
        if path.exists() and not path.is_file():
            raise InputError(
                Finding("not-a-file", "{path} is not a regular file", "Give the path of a text file", path=path)
            )
        with path.open("rb") as file:
            data = file.read(max_bytes + 1)
    except (OSError, ValueError) as error:
        raise InputError(
            Finding("cannot-read", "cannot read {path}: {error}", path=path, error=getattr(error, "strerror", error))
        ) from error
    if len(data) > max_bytes:
        raise InputError(
            Finding(
                "file-too-large",
                "{path} is larger than the limit of {max_bytes} KiB",
                "Is it the right file?",
                path=path,
                max_bytes=max_bytes // 1024,
            )
        )
    encoding = _encoding(data)
    text = data.decode(encoding, errors="replace")
    if "\0" in text:
        raise InputError(Finding("not-text", "{path} is not a text file", "Save it as plain text (UTF-8)", path=path))
    text = re.sub(r"\r+\n?", "\n", text).rstrip("\x1a").translate(_TYPOGRAPHY)
    return text, encoding if encoding.startswith("cp") else None


def _encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    if data.count(0) > len(data) / 4:
        return "utf-16-le" if data[1::2].count(0) > data[::2].count(0) else "utf-16-be"
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        # Cyrillic words are runs of high bytes; Western accents stand alone. Figures read the same in both.
        return "cp1251" if re.search(rb"[\xc0-\xff]{3}", data) else "cp1252"
    return "utf-8"


def shown(value: object) -> str:
    """A user's value as it is quoted in a message: short, and free of control characters."""
    text = f"{value:g}" if isinstance(value, float) else repr(value)
    return text if len(text) <= 60 else f"{text[:57]}..."
