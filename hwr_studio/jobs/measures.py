"""How far a reading is from the truth. docs/benchmarks.md defines the measures."""

import re
from collections import Counter
from dataclasses import dataclass, field

from rapidfuzz.distance import Levenshtein

from hwr_studio.document.geometry import Box
from hwr_studio.document.page import clean_text
from hwr_studio.document.search import bare_words
from hwr_studio.engines.interface import REJECTED

_ONE_STYLE = str.maketrans({"‘": "'", "’": "'", "“": '"', "”": '"', "–": "-", "—": "-"})
_SPACE_BY_PUNCTUATION = re.compile(r"(?<=[^\w ]) | (?=[^\w ])")
_FOUND_AT = 0.5  # intersection over union


@dataclass
class Tally:
    """Sums for each measure, as a numerator and a denominator."""

    counted: Counter[str] = field(default_factory=Counter)
    possible: Counter[str] = field(default_factory=Counter)

    def add_text(self, truth: str, reading: str) -> None:
        true_characters, characters = _characters(truth), _characters(reading)
        true_words, words = bare_words(truth), bare_words(reading)
        self._add("cer", Levenshtein.distance(true_characters, characters), len(true_characters))
        self._add("wer", Levenshtein.distance(true_words, words), len(true_words))

    def add_word(self, truth: str, reading: str, rejecting: bool = False) -> None:
        self.add_text(truth, reading)
        right = bare_words(truth) == bare_words(reading)
        self._add("accuracy", right, 1)
        if rejecting:
            self._add("rejected", reading == REJECTED, 1)
            self._add("accepted_accuracy", right and reading != REJECTED, reading != REJECTED)

    def add_boxes(self, measure: str, truth: list[Box], found: list[Box]) -> None:
        if truth:
            self._add(measure, 2 * len(paired(truth, found)), len(truth) + len(found))

    def include(self, other: "Tally") -> None:
        self.counted.update(other.counted)
        self.possible.update(other.possible)

    def percentages(self) -> dict[str, float]:
        return {k: round(100 * self.counted[k] / n, 1) for k, n in self.possible.items() if n}

    def _add(self, measure: str, counted: int, possible: int) -> None:
        self.counted[measure] += counted
        self.possible[measure] += possible


def paired(truth: list[Box], found: list[Box]) -> dict[int, int]:
    """Pair true boxes with found ones, one to one, the closest first."""
    overlaps = {(i, j): a.overlap(b) for i, a in enumerate(truth) for j, b in enumerate(found)}
    pairs: dict[int, int] = {}
    close = (pair for pair, overlap in overlaps.items() if overlap >= _FOUND_AT)
    for i, j in sorted(close, key=lambda pair: -overlaps[pair]):
        if i not in pairs and j not in pairs.values():
            pairs[i] = j
    return pairs


def _characters(text: str) -> str:
    return _SPACE_BY_PUNCTUATION.sub("", clean_text(text).translate(_ONE_STYLE))
