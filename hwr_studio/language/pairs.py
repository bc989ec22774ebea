"""How likely each word of a list is after another: Senior's "word pair grammar", with chances."""

from collections.abc import Sequence
from functools import lru_cache

from hwr_studio.language.identify import resolved
from hwr_studio.language.names import NO_LANGUAGE
from hwr_studio.language.words import WORD, WordTable, shipped_words

#: The shares of the text that a model was trained on, of the user's confirmed text, of the
#: language, and of the list, all of whose words are alike in it.
_OWN, _FAMILIAR, _LANGUAGE, _ANY = 0.45, 0.2, 0.35, 0.2
_SAMPLE = 500  # words of a list, that tell its language


class Pairs:
    def __init__(
        self, words: Sequence[str], language: str, own: WordTable | None = None, familiar: str = ""
    ) -> None:
        language = resolved(language, " ".join(words[:_SAMPLE]))
        tables = [(_OWN, own)] if own else []
        tables += [(_FAMILIAR, WordTable.counted(familiar, 1))] if familiar else []
        tables += [(_LANGUAGE, shipped_words(language))] if language != NO_LANGUAGE else []
        whole = _ANY + sum(share for share, _ in tables)
        self._tables = [(share / whole, table) for share, table in tables]
        self._least = _ANY / whole / max(len(words), 1)
        self.probability = lru_cache(50_000)(self._probability)

    def _probability(self, before: str, word: str) -> float:
        """Case and punctuation aside. ``before`` is empty if it is not known."""
        earlier, parts = WORD.findall(before.lower()), WORD.findall(word.lower())
        if len(parts) != 1:  # the tables know no figures, and no words with a hyphen inside
            return self._least
        pair = earlier[-1] if earlier else "", parts[0]
        return self._least + sum(share * table.probability(*pair) for share, table in self._tables)
