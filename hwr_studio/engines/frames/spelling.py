"""Spell the words of a lexicon in a model's own letters."""

import unicodedata
from functools import cache

import numpy as np

from hwr_studio.arrays import Floats
from hwr_studio.engines.frames.viterbi import SPACE

#: log P in each frame for a letter written in its other case, for punctuation that the lexicon
#: leaves off a word, and for a letter that the model has never seen.
_OTHER_CASE, _LOOSE_PUNCTUATION, _UNSEEN = -0.5, -0.5, -3.5


class Speller:
    """A character outside the alphabet is its other case, its bare letter, or one more class."""

    def __init__(self, alphabet: str) -> None:
        self._classes = {character: i for i, character in enumerate(alphabet)}
        self._other_case = np.array(
            [self._classes.get(c.swapcase(), i) for i, c in enumerate(alphabet)]
        )
        self._punctuation = [i for i, c in enumerate(alphabet) if not c.isalnum()]
        self._class_of = cache(self._nearest_class)

    def spell(self, text: str) -> tuple[int, ...]:
        return tuple(map(self._class_of, text))

    def with_unseen(self, scores: Floats) -> Floats:
        """With a last column for the letters that it has never seen."""
        result = np.full((len(scores), scores.shape[1] + 1), _UNSEEN, scores.dtype)
        result[:, :-1] = scores
        return result

    def tolerant(self, scores: Floats) -> Floats:
        """Scores by which a lexicon's spelling may also match a capital or a comma in the ink."""
        result = self.with_unseen(scores)
        np.maximum(scores, scores[:, self._other_case] + _OTHER_CASE, out=result[:, :-1])
        result[:, SPACE] = np.maximum(
            scores[:, SPACE], scores[:, self._punctuation].max(1) + _LOOSE_PUNCTUATION
        )
        return result

    def _nearest_class(self, character: str) -> int:
        bare = unicodedata.normalize("NFKD", character)[0]
        stand_ins = (character, character.swapcase(), bare, bare.swapcase())
        return next((self._classes[c] for c in stand_ins if c in self._classes), len(self._classes))
