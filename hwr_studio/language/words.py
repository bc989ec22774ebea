"""A model of words and pairs of words, to be used beside the character model.

It only ever adds to a word's probability, so that a name or an old spelling keeps what its
letters earn it and is not forced into a word of the dictionary.
"""

import bisect
import io
import itertools
import math
import re
import zlib
from collections import Counter
from dataclasses import dataclass
from functools import cache

import numpy as np

from hwr_studio.arrays import Floats, Ints
from hwr_studio.bundled import RESOURCES
from hwr_studio.files import read_bytes

WORD = re.compile(r"[^\W\d_]+")
_DISCOUNT = 0.8
_BY_LETTERS = 0.25  # the share of a word's probability that its letters give
_FAMILIAR_AFTER = 4000  # words of the user's text, at which it has half of its greatest share
_FAMILIAR_SHARE = 0.4


@dataclass(frozen=True)
class WordTable:
    """Words and pairs are known by a hash, so the file loads at once."""

    keys: Ints  # sorted
    shares: Floats  # of a word in the text; of a pair among its first word's
    spare: Floats  # what a word's listed pairs leave for other followers

    @classmethod
    def counted(cls, text: str, least: int) -> "WordTable":
        """Of the words and pairs that are seen at ``least`` so often."""
        words = WORD.findall(text.lower())
        counts, rows = Counter(words), {}
        spare = dict.fromkeys(counts, 1.0)
        for (first, second), count in Counter(itertools.pairwise(words)).items():
            if count >= least:
                share = (count - _DISCOUNT) / (counts[first] + 1)
                rows[_key(f"{first} {second}")] = share, 0.0
                spare[first] -= share
        for word, count in counts.items():
            if count >= min(least, 2):
                rows[_key(word)] = count / len(words), spare[word]
        keys = np.array(sorted(rows), np.uint32)
        shares, spares = np.array([rows[key] for key in keys.tolist()]).reshape(-1, 2).T
        return cls(keys, np.log(shares).astype(np.float16), spares.astype(np.float16))

    @classmethod
    def checked(cls, arrays: dict[str, Floats]) -> "WordTable":
        """From a file that may be damaged. Raises ValueError or KeyError if it is."""
        keys, shares, spare = arrays["keys"].astype(np.uint32), arrays["shares"], arrays["spare"]
        alike = keys.ndim == 1 and keys.shape == shares.shape == spare.shape
        if not (alike and (shares <= 0).all() and ((spare >= 0) & (spare <= 1)).all()):
            raise ValueError("not a table of words")
        return cls(keys, shares, spare)

    def to_bytes(self) -> bytes:
        buffer = io.BytesIO()
        np.savez_compressed(buffer, **vars(self))
        return buffer.getvalue()

    def probability(self, before: str, word: str) -> float:
        alone = self._row(word)[0]
        if not alone:
            return 0.0
        known, spare = self._row(before)
        return self._row(f"{before} {word}")[0] + spare * alone if known else alone

    def _row(self, text: str) -> tuple[float, float]:
        key, keys = _key(text), self.keys.data
        row = bisect.bisect_left(keys, key)
        if row == len(keys) or keys[row] != key:
            return 0.0, 1.0
        return math.exp(self.shares[row]), float(self.spare[row])


class WordModel:
    def __init__(self, shipped: WordTable, familiar: str) -> None:
        count = familiar.count(" ")
        self._shipped, self._familiar = shipped, WordTable.counted(familiar, 1)
        self._share = _FAMILIAR_SHARE * count / (count + _FAMILIAR_AFTER)

    def gain(self, before: str, word: str, by_letters: float) -> float:
        """How much to add to the log P that the character model gave a word after another."""
        before, word = before.lower(), word.lower()
        known = (1 - self._share) * self._shipped.probability(before, word)
        known += self._share * self._familiar.probability(before, word) if self._share else 0
        return math.log(_BY_LETTERS + (1 - _BY_LETTERS) * known / math.exp(max(by_letters, -60)))


def _key(text: str) -> int:
    return zlib.crc32(text.encode())


def words_file_name(language: str) -> str:
    return f"words-{language}.npz"


@cache
def shipped_words(language: str) -> WordTable:
    with np.load(io.BytesIO(read_bytes(RESOURCES / words_file_name(language)))) as arrays:
        return WordTable(arrays["keys"], arrays["shares"], arrays["spare"])
