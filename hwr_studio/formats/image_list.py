"""A list of word or line images: ``file<TAB>text`` under a header row, with no quoting."""

from pathlib import Path

from hwr_studio.document.page import clean_text
from hwr_studio.errors import FileError
from hwr_studio.files import read_text

_HEADER = ("file", "text")


def write_image_list(rows: list[tuple[str, str]]) -> bytes:
    return "".join(f"{name}\t{text}\n" for name, text in [_HEADER, *rows]).encode()


def read_image_list(path: Path) -> list[tuple[Path, str]]:
    """Return each image, whose path is relative to the list, with its text."""
    rows = [row.split("\t") for row in read_text(path).split("\n")]
    headings = [[cell.strip().casefold() for cell in row] for row in rows]
    header = next((i for i, row in enumerate(headings) if set(_HEADER) <= set(row)), None)
    if header is None:
        raise FileError(path, "no header row: a list starts with 'file', a tab and 'text'")
    name, text = (headings[header].index(heading) for heading in _HEADER)
    found = []
    for number, row in enumerate(rows[header + 1 :], header + 2):
        if not "".join(row).strip():
            continue
        if len(row) <= max(name, text) or not row[name].strip():
            raise FileError(path, f"line {number} does not hold a file, a tab and a text")
        found.append((path.parent / row[name].strip().replace("\\", "/"), clean_text(row[text])))
    if not found:
        raise FileError(path, "the list names no images")
    return found
