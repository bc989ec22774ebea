"""Read text files in whatever form they were saved."""

import codecs
import csv
import io
import logging
import re
import unicodedata
from pathlib import Path

from hwr_studio.errors import FileError
from hwr_studio.files import read_bytes

log = logging.getLogger(__name__)

MAX_TEXT_BYTES = 50_000_000
SEPARATORS = "\t;,|"
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_CODE_PAGES = {"cp1252": "Windows-1252", "mac_roman": "Mac Roman", "cp850": "DOS 850"}
_SMALL, _CAPITAL = "àáâãäåæçèéêëìíîïñòóôõöøœùúûüÿß", "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØŒÙÚÛÜ"
#: What does not happen in western European text: an odd sign, a capital after a small letter or
#: a quote inside a word, or a long run of accents and signs.
_UNLIKELY = re.compile(
    f"[^\0-\x7f{_SMALL}{_CAPITAL}\xa0£€§°ºª«»¡¿‘’“”„–—…½¼¾]|[a-z][{_CAPITAL}]|[A-Z][{_CAPITAL}][a-z]"
    f"|[a-zA-Z][‘“”„«»¡¿£€§°½¼¾][a-z]|[^\0-\x7f\xa0]{{4}}"
)
_HEADER_WITHIN = 30  # lines
_HOW = "save the file as UTF-8"


def read_text(path: Path) -> str:
    """As NFC, with ``\\n`` line ends."""
    text = _decoded(read_bytes(path, MAX_TEXT_BYTES), path).removesuffix("\x1a")
    if "\0" in text:
        raise FileError(path, f"not a text file; {_HOW}")
    return unicodedata.normalize("NFC", re.sub("\r+\n?|[\x85\u2028\u2029]", "\n", text))


def _decoded(data: bytes, path: Path) -> str:
    encoding = next((name for mark, name in _BYTE_ORDER_MARKS if data.startswith(mark)), None)
    even, odd = (data[start:2000:2].count(0) for start in (0, 1))
    if not encoding and max(even, odd) > min(len(data), 2000) / 4:
        encoding = "utf-16-le" if odd > even else "utf-16-be"
    try:
        return data.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        mixed = not data[: error.start].isascii()
    pages = {} if encoding or mixed or b"\0" in data else _CODE_PAGES
    texts = {title: data.decode(code_page, errors="replace") for code_page, title in pages.items()}
    likely = [title for title, text in texts.items() if not _UNLIKELY.search(text)]
    if len(likely) == 1 or _CODE_PAGES["cp1252"] in likely:  # that is by far the commonest
        text = texts[likely[0]]
        shown = next((word for word in text.split() if not word.isascii()), "")[:40]
        log.warning(
            "%s: not UTF-8, so read as %s, with %r in line %d", path, likely[0], shown, line
        )
        return text
    raise FileError(path, f"line {line} is not in an encoding that can be told for sure; {_HOW}")


def list_header(lines: list[str], with_text: bool = True) -> tuple[int, str] | None:
    """The number of the line that heads a list of images, and its separator."""
    wanted = {"file", "text"} if with_text else {"file"}
    for number, line in enumerate(lines[:_HEADER_WITHIN]):
        for separator in SEPARATORS:
            if wanted <= {
                cell.strip().strip('"').strip().casefold() for cell in line.split(separator)
            }:
                return number, separator
    return None


def read_rows(text: str, separator: str, path: Path) -> list[list[str]]:
    """The cells of a table, trimmed, with quotes as spreadsheets write them."""
    try:
        rows = csv.reader(
            io.StringIO(text), delimiter=separator, skipinitialspace=True, strict=True
        )
        return [[cell.strip() for cell in row] for row in rows]
    except csv.Error as error:
        raise FileError(path, f"line {rows.line_num} cannot be read as a table: {error}") from error
