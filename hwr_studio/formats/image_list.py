"""A list of word or line images: ``file<TAB>text`` under a header row, with no quoting.

The same table is read as a spreadsheet saves it, with other separators, columns and quotes.
"""

import re
from pathlib import Path
from typing import NamedTuple

from hwr_studio.document.page import clean_text
from hwr_studio.errors import FileError
from hwr_studio.text_files import list_header, read_rows, read_text

LIST_SUFFIXES = frozenset({".tsv", ".csv", ".txt", ".tab"})
#: A spreadsheet quotes a cell that holds a quote, and doubles that; no plain text looks so.
_QUOTED = re.compile(r'"((?:[^"]*"")+[^"]*)"')


class Listed(NamedTuple):
    image: Path
    text: str
    figures: str  # a worded amount's, or the file that shows them


def write_image_list(rows: list[tuple[str, str]]) -> bytes:
    def cell(text: str) -> str:
        return '"{}"'.format(text.replace('"', '""')) if _QUOTED.fullmatch(text) else text

    content = "".join(f"{name}\t{cell(text)}\n" for name, text in [("file", "text"), *rows])
    return content.encode(errors="replace")


def read_image_list(path: Path, with_text: bool = True) -> list[Listed]:
    """Paths are relative to the list."""
    lines = read_text(path).split("\n")
    if not (header := list_header(lines, with_text)):
        raise FileError(path, "no header row: a list starts with 'file', a tab and 'text'")
    start, separator = header
    if separator == "\t" and '"' not in lines[start]:
        rows = [[_unquoted(cell.strip()) for cell in line.split("\t")] for line in lines[start:]]
    else:
        rows = read_rows("\n".join(lines[start:]), separator, path)
    headings, found = [cell.casefold() for cell in rows[0]], []
    for number, row in enumerate(rows[1:], start + 2):
        if not any(row) or row == rows[0]:
            continue
        cells = dict(zip(headings, row, strict=False))
        if (
            not cells.get("file")
            or (with_text and "text" not in cells)
            or any(row[len(headings) :])
        ):
            raise FileError(path, f"line {number} does not have the columns that the header names")
        image = path.parent / cells["file"].replace("\\", "/")
        found.append(Listed(image, clean_text(cells.get("text", "")), cells.get("figures", "")))
    if not found:
        raise FileError(path, "the list names no images")
    return found


def _unquoted(cell: str) -> str:
    return match[1].replace('""', '"') if (match := _QUOTED.fullmatch(cell)) else cell
