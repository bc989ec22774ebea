"""A list of the words that a reading may be."""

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
from hwr_studio.files import read_text
from hwr_studio.language.automaton import Automaton, trie


class Lexicon:
    def __init__(self, words: Iterable[str]) -> None:
        self.words = tuple(dict.fromkeys(filter(None, map(clean_text, words))))
        self._spellings = defaultdict(list)
        for word in self.words:
            self._spellings[folded(word)].append(word)
        self._keys = list(self._spellings)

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
    """Read a file with one word a line. Characters that take no room, such as a stray mark, go."""
    text = "".join(c for c in read_text(path) if c.isascii() or unicodedata.category(c) != "Cf")
    lexicon = Lexicon(text.split("\n"))
    if not lexicon.words:
        raise FileError(path, "the lexicon holds no words")
    return lexicon
