"""Read and write users' files, with errors that name the file and no half-written results."""

import codecs
import os
import re
import unicodedata
import uuid
from pathlib import Path

from hwr_studio.errors import FileError

READ_ONLY = "the file or its folder is read-only; use a folder that you can write to"
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_bytes(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError as error:
        raise FileError(path, error) from error


def read_text(path: Path) -> str:
    """Return a text file as NFC with ``\\n`` line ends: UTF-8, or UTF-16 or 32 with a mark.

    A legacy code page cannot be told from the bytes, so it is refused and not guessed.
    """
    data = read_bytes(path)
    encoding = next(
        (name for mark, name in _BYTE_ORDER_MARKS if data.startswith(mark)), "utf-8-sig"
    )
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise FileError(path, f"line {line} is not UTF-8 text; save the file as UTF-8") from error
    if "\0" in text:
        raise FileError(path, "not UTF-8 text; save the file as UTF-8")
    return unicodedata.normalize("NFC", re.sub("\r+\n?", "\n", text).removesuffix("\x1a"))


def require_writable(path: Path) -> None:
    """Fail now, and not after the work, if ``path`` cannot be written."""
    folder = next(parent for parent in path.absolute().parents if os.path.exists(parent))  # noqa: PTH110
    if not folder.is_dir():
        raise FileError(path, f"{folder} is not a folder")
    if not os.access(folder, os.W_OK | os.X_OK) or (path.exists() and not os.access(path, os.W_OK)):
        raise FileError(path, READ_ONLY)
    if path.is_dir():
        raise FileError(path, "is a folder, not a file")


def write_atomically(path: Path, data: bytes) -> None:
    """Write ``path`` whole or not at all, making its folder if need be."""
    require_writable(path)
    partial = path.with_name(f".{uuid.uuid4().hex}.partial")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            with partial.open("wb") as file:
                file.write(data)
                file.flush()
                os.fsync(file.fileno())
            partial.replace(path)
        finally:
            partial.unlink(missing_ok=True)
    except OSError as error:
        raise FileError(path, error) from error


def files_in(folder: Path, suffixes: frozenset[str]) -> list[Path]:
    """The visible files of ``folder`` with these suffixes, in natural order: 2 before 10."""
    try:
        found = [p for p in folder.iterdir() if p.suffix.lower() in suffixes and not p.is_dir()]
    except OSError as error:
        raise FileError(folder, error) from error
    return sorted((p for p in found if not p.name.startswith(".")), key=_natural_key)


def _natural_key(path: Path) -> tuple[list[int | str], str]:
    parts = re.split(r"([0-9]+)", path.stem.casefold())
    return [int(part) if i % 2 else part for i, part in enumerate(parts)], path.name
