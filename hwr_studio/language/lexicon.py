"""A list of the words that a reading may be."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable
from functools import cached_property
from pathlib import Path

from rapidfuzz import process
from rapidfuzz.distance import Indel

from hwr_studio.document.page import clean_text
from hwr_studio.document.search import folded
from hwr_studio.errors import FileError
from hwr_studio.language.automaton import Automaton, trie
from hwr_studio.text_files import SEPARATORS, list_header, read_rows, read_text

MOST_ENTRIES, LONGEST_ENTRY = 1_000_000, 200
_JOINERS = "\u200c\u200d"


class Lexicon:
    def __init__(self, words: Iterable[str]) -> None:
        self.words = tuple(dict.fromkeys(filter(None, map(clean_text, words))))

    @cached_property
    def _spellings(self) -> dict[str, list[str]]:
        spellings = defaultdict(list)
        for word in self.words:
            spellings[folded(word)].append(word)
        return spellings

    @cached_property
    def _keys(self) -> list[str]:
        return list(self._spellings)

    @cached_property
    def trie(self) -> Automaton:
        return trie(self.words)

    def nearest(self, text: str, count: int) -> list[str]:
        """The entries spelt most like ``text``, case and accents aside."""
        found = process.extract(
            folded(text), self._keys, scorer=Indel.normalized_similarity, limit=count
        )
        return [word for key, _, _ in found for word in self._spellings[key]]


def read_lexicon(path: Path) -> Lexicon:
    """A word a line; or a table's first column; or one line of words with separators between."""
    text = read_text(path)
    if not text.isascii():  # characters that take no room, such as a stray byte-order mark, go
        text = "".join(c for c in text if unicodedata.category(c) != "Cf" or c in _JOINERS)
    if text.count("\n") > MOST_ENTRIES:
        raise FileError(path, f"the lexicon is over the limit of {MOST_ENTRIES:,} words")
    lines = [line for line in map(str.strip, text.split("\n")) if line and line[:4] != "sep="]
    separator = next((s for s in SEPARATORS if _most(lines, s)), None)
    if header := list_header(lines):
        headings, *rows = read_rows("\n".join(lines[header[0] :]), header[1], path)
        names = [cell.casefold() for cell in headings]
        lines = [dict(zip(names, row, strict=False)).get("text", "") for row in rows]
    elif separator or (lines and all(len(li) > 2 and li[0] == li[-1] == '"' for li in lines)):
        rows = read_rows("\n".join(lines), separator or ",", path)
        lines = rows[0] if len(rows) == 1 else [next(filter(None, row), "") for row in rows]
    if not (lexicon := Lexicon(lines)).words:
        raise FileError(path, "the lexicon holds no words")
    if len(lexicon.words) > MOST_ENTRIES or max(map(len, lexicon.words)) > LONGEST_ENTRY:
        limits = f"{MOST_ENTRIES:,} words of up to {LONGEST_ENTRY} characters"
        raise FileError(path, f"the lexicon is over the limit of {limits}, one on each line")
    return lexicon


def _most(lines: list[str], separator: str) -> bool:
    """Whether it parts the cells of most lines. "Smith, John" is one entry, unless it is alone."""
    marks = f"{separator}(?! )" if separator == "," and len(lines) > 1 else re.escape(separator)
    parted = [bool(re.search(marks, line)) for line in lines[:1000]]
    return sum(parted) > 0.8 * len(parted) or (len(parted) > 2 and all(parted[1:]))  # or a title
