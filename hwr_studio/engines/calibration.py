"""Turn an engine's confidence into the chance that the word is right."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from rapidfuzz.distance import Levenshtein

from hwr_studio.document.page import Reading, Word
from hwr_studio.document.search import bare_words

_EDGE = 2e-4  # a confidence of 0 or 1 counts as this far from it
_INERTIA = 4.0  # how many words' worth the earlier calibration counts for


class Calibration(NamedTuple):
    """A straight line from the log odds that the engine gives to those that are found."""

    slope: float = 1.0
    shift: float = 0.0

    def applied_to(self, word: Word) -> Word:
        """The other readings keep their shares of what is left."""
        if not word.readings or self == UNCALIBRATED:
            return word
        (text, raw), *rivals = word.readings
        best = 1 / (1 + math.exp(-self.slope * _log_odds(raw) - self.shift))
        left = (1 - best) / max(1 - raw, _EDGE)
        others = (Reading(other, round(min(share * left, best), 4)) for other, share in rivals)
        return replace(word, readings=(Reading(text, round(best, 4)), *others))

    def refitted(self, confidences: Sequence[float], right: Sequence[bool]) -> "Calibration":
        """Logistic regression on words whose truth is known, held towards this line."""
        x = np.column_stack([list(map(_log_odds, confidences)), np.ones(len(right))])
        line, pull = np.array(self), np.diag([4 * _INERTIA, _INERTIA])
        for _ in range(200):  # with the greatest curvature, each step is sure to go downhill
            misses = np.array(right) - 1 / (1 + np.exp(-x @ line))
            line += np.linalg.solve(x.T @ x / 4 + pull, x.T @ misses - pull @ (line - self))
        return Calibration(round(max(float(line[0]), 0.1), 3), round(float(line[1]), 3))


UNCALIBRATED = Calibration()


def right_words(truth: str, texts: Sequence[str]) -> dict[int, bool]:
    """Whether each word of a reading is right, case and punctuation aside; signs are left out."""
    read = [(bare, i) for i, text in enumerate(texts) for bare in bare_words(text)]
    edits = Levenshtein.editops([bare for bare, _ in read], bare_words(truth))
    wrong = {read[edit.src_pos][1] for edit in edits if edit.tag != "insert"}
    return {i: i not in wrong for _, i in read}


def _log_odds(confidence: float) -> float:
    return math.log((confidence + _EDGE) / (1 - confidence + _EDGE))
