"""How much of a page is misread, judged with no truth; and what to tell of a page that is."""

from collections.abc import Iterable

import numpy as np
from rapidfuzz.distance import Levenshtein

from hwr_studio.document.page import Line, Page, Word

#: The share of the characters that the words' rivals put in doubt, and the percentage then wrong.
#: That is more, since the harder the hand, the more often the truth is not among the rivals.
_DOUBT, _ERROR = (0, 0.035, 0.065, 0.11, 0.16, 0.3), (0, 6.3, 13.5, 26, 56, 85)
_UNRIVALLED = 2.0  # characters that are taken to be wrong in a wrong word with no rival
#: In percent. With more errors than this, correcting a page takes longer than typing it.
BEYOND_THE_MODEL = 30.0


def estimated_error(lines: Iterable[Line]) -> float | None:
    """In percent of the characters, from the calibrated confidences. None if nothing was read."""
    words = [word for line in lines for word in line.words if word.readings and not word.grammar]
    if not words:
        return None
    length = sum(max(len(reading.text) for reading in word.readings[:2]) + 1 for word in words)
    return round(float(np.interp(sum(map(_doubted, words)) / length, _DOUBT, _ERROR)), 1)


def _doubted(word: Word) -> float:
    """The chance that it is wrong, times the characters in which its rivals differ from it."""
    best, *rivals = word.readings
    weight = sum(rival.confidence for rival in rivals)
    edits = sum(r.confidence * Levenshtein.distance(r.text, best.text) for r in rivals)
    return (1 - best.confidence) * (edits / weight if weight else _UNRIVALLED)


def beyond_the_model(page: Page) -> bool:
    return (page.estimated_error or 0) >= BEYOND_THE_MODEL


def trouble_with(page: Page) -> str:
    """What to say of a page that is beyond the model."""
    return (
        f"this hand or script is beyond the model. About {page.estimated_error:.0f}% of the "
        "characters are likely to be wrong, and words may be invented"
    )
