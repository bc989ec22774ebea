"""How far a reading is from the truth. docs/benchmarks.md defines the measures."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field

from rapidfuzz.distance import Levenshtein

from hwr_studio.document.geometry import Box
from hwr_studio.document.page import Line, Page, Word, clean_text
from hwr_studio.document.search import bare_words
from hwr_studio.engines.calibration import right_words
from hwr_studio.engines.interface import REJECTED
from hwr_studio.language.amounts import AmountGrammar, figures_value

_ONE_STYLE = str.maketrans({"‘": "'", "’": "'", "“": '"', "”": '"', "–": "-", "—": "-"})
_SPACE_BY_PUNCTUATION = re.compile(r"(?<=[^\w ]) | (?=[^\w ])")
_FOUND_AT = 0.5  # intersection over union


@dataclass
class Tally:
    """Sums for each measure, as a numerator and a denominator."""

    counted: Counter[str] = field(default_factory=Counter)
    possible: Counter[str] = field(default_factory=Counter)
    #: Each word that was read: its confidence, and whether it was right.
    judged: list[tuple[float, bool]] = field(default_factory=list)
    #: Each true line that was read in its own box, with its page and its reading.
    lines: list[tuple[Page, Line, str]] = field(default_factory=list)

    def add_text(self, truth: str, reading: str) -> None:
        true_characters, characters = scored_text(truth), scored_text(reading)
        true_words, words = bare_words(truth), bare_words(reading)
        self._add("cer", Levenshtein.distance(true_characters, characters), len(true_characters))
        self._add("wer", Levenshtein.distance(true_words, words), len(true_words))

    def add_line(self, truth: str, words: Sequence[Word]) -> None:
        self.add_text(truth, " ".join(word.text for word in words))
        right = right_words(truth, [word.text for word in words])
        self.judged += [(words[i].confidence, is_right) for i, is_right in right.items()]

    def add_word(
        self, truth: str, word: Word, rejecting: bool = False, grammar: AmountGrammar | None = None
    ) -> None:
        """Under a grammar it is the number that must be right; the truth may give it in figures."""
        reading = word.text
        right = bare_words(truth) == bare_words(reading)
        if grammar and (number := grammar.value(truth) or figures_value(truth)):
            right = number == (grammar.value(reading) if word.grammar else figures_value(reading))
        self.add_text(truth, truth if grammar and right else reading)
        self.judged.append((word.confidence, right))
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
        self.judged += other.judged
        self.lines += other.lines

    def percentages(self) -> dict[str, float]:
        figures = {k: round(100 * self.counted[k] / n, 1) for k, n in self.possible.items() if n}
        if surer := sorted(self.judged, key=lambda word: -word[0])[: len(self.judged) // 2]:
            figures["surer_half"] = round(100 * sum(right for _, right in surer) / len(surer), 1)
        return figures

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


def scored_text(text: str) -> str:
    """Without the style of its quotes, or spaces beside its punctuation."""
    return _SPACE_BY_PUNCTUATION.sub("", clean_text(text).translate(_ONE_STYLE))
