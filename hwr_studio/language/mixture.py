"""A language's shipped model, joined with one of the text that the user has confirmed."""

import math
import threading
from collections import Counter
from functools import lru_cache

import numpy as np

from hwr_studio.arrays import Ints
from hwr_studio.compiled import library as c
from hwr_studio.language.estimate import estimate
from hwr_studio.language.names import NO_LANGUAGE
from hwr_studio.language.ngrams import COST_UNIT, UNKNOWN, CharacterModel, NgramTrie, shipped_trie
from hwr_studio.language.words import WordModel, shipped_words

MOST_FAMILIAR = 150_000  # characters; a model of more takes too long to make before each page
_ORDER = 7
#: The familiar text's share, by how many of the last characters it has seen in a row.
_SHARES = (0.05, 0.05, 0.1, 0.25, 0.45, 0.6, 0.7)
#: A short text tells little of what else will come: at this many characters it has half its share.
_HALF_TRUSTED, _LEAST_TRUST = 300, 0.15
#: Running text has few numbers, and would have each as short as can be. So no figure, and no mark
#: after one, is less likely than this within a number.
_LEAST_IN_NUMBER, _MARKS = math.log(0.05), ",-./:"
_AFTER_FIGURE, _AFTER_MARK = "0", "."
_MEMO_LIMIT = 400_000
_MAKING = threading.Lock()  # or every reading thread would make its own


class LanguageModel:
    """A state has up to three rows: the shipped model's, the familiar one's, and a number's."""

    start = " "

    def __init__(self, language: str, familiar: str) -> None:
        trust = max(_LEAST_TRUST, len(familiar) ** 2 / (len(familiar) ** 2 + _HALF_TRUSTED**2))
        self._shares = [trust * share for share in _SHARES]
        self.words = WordModel(shipped_words(language), familiar)
        self._take(shipped_trie(language), estimate(familiar, _ORDER, 10**7) if familiar else None)

    def _take(self, shipped: NgramTrie, familiar: NgramTrie | None) -> None:
        self._shipped = CharacterModel(shipped)
        self._familiar = familiar and CharacterModel(familiar)
        self._memo: dict[tuple[str, str], tuple[float, str]] = {}

    def score(self, state: str, text: str) -> tuple[float, str]:
        """Return log P(text | state) and the state after it."""
        total = 0.0
        for character in text:
            step, state = self.advance(state, character)
            total += step
        return total, state

    def advance(self, state: str, character: str) -> tuple[float, str]:
        """Return log P of one character, and the next state."""
        if found := self._memo.get((state, character)):
            return found
        general, familiar, number, *_ = f"{state}\n\n".split("\n")
        log_p, general = self._shipped.advance(general, character)
        if self._familiar:
            share = self._shares[len(familiar)]
            own, familiar = self._familiar.advance(familiar, character)
            log_p = math.log((1 - share) * math.exp(log_p) + share * math.exp(own))
        marked = number == _AFTER_FIGURE and character in _MARKS
        now = _AFTER_FIGURE if "0" <= character <= "9" else _AFTER_MARK * marked
        if number and now:
            log_p = max(log_p, _LEAST_IN_NUMBER)
        if len(self._memo) > _MEMO_LIMIT:
            self._memo = {}
        self._memo[state, character] = found = log_p, f"{general}\n{familiar}\n{now}"
        return found


class CompiledModel(LanguageModel):
    """The same model, scored in C. A state is the end of the text so far."""

    def _take(self, shipped: NgramTrie, familiar: NgramTrie | None) -> None:
        self._arrays: list[Ints] = []  # that the records point into
        own = self._record(familiar) if familiar else c.Trie()
        self.record = c.Language(self._record(shipped), own, tuple(self._shares), _LEAST_IN_NUMBER)

    def _record(self, trie: NgramTrie) -> c.Trie:
        assert trie.order <= c.MOST_ORDER
        parts = trie.symbols, trie.first_child, trie.costs, trie.back_offs
        arrays = list(map(np.ascontiguousarray, parts, ("u2", "i4", "u1", "u1")))
        self._arrays += arrays
        return c.Trie(*(array.ctypes.data for array in arrays), COST_UNIT, UNKNOWN, trie.order)

    def score(self, state: str, text: str) -> tuple[float, str]:
        whole, library = state + text, c.library()
        assert library
        log_p = library.text_score(self.record, c.code_points(whole), len(state), len(whole))
        return log_p, whole[1 - c.MOST_ORDER :]


def language_model(language: str, *familiar: str) -> LanguageModel | None:
    """``familiar`` texts have a line for each line of writing, and may share some."""
    if language == NO_LANGUAGE:
        return None
    with _MAKING:
        return _made(language, familiar)


@lru_cache(6)
def _made(language: str, texts: tuple[str, ...]) -> LanguageModel:
    lines = dict.fromkeys(filter(None, "\n".join(texts).split("\n")))
    text = " ".join(lines)[-MOST_FAMILIAR:]
    usual = {c for c, _ in Counter(text).most_common(250) if c < "\ud800"}
    text = "".join(c for c in text if c in usual)
    kind = CompiledModel if c.library() else LanguageModel
    return kind(language, f" {text} ".center(_ORDER) if text else "")
