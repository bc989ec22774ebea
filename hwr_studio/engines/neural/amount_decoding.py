"""Read the network's frames as a worded amount, or as a sum in figures."""

import numpy as np

from hwr_studio.arrays import Floats, Ints
from hwr_studio.document.page import Reading
from hwr_studio.document.search import folded
from hwr_studio.engines.listed import amount_readings
from hwr_studio.engines.neural.alphabet import BLANK, Alphabet
from hwr_studio.engines.neural.decoding import greedy_text

_FLOOR = -14.0  # log P; one illegible letter must not rule a word out
_TEMPERATURE = 1.5
_USUAL_MISFIT = 1.2  # log P a letter by which a right amount may trail the best letters
_FIGURE_SIGNS = "0123456789.,'/-#*=£$€"
_LOOKALIKES = {"0": "oO", "1": "lI", "2": "zZ", "5": "sS", "6": "b", "9": "gq"}


class CtcFit:
    """A reach has three rows: ending in the last letter, ending in a blank, and that letter."""

    def __init__(self, frames: Floats) -> None:
        self._sums = np.pad(frames.cumsum(0), ((1, 0), (0, 0))).T.astype(np.float32)
        self._hope = np.append(frames.max(1)[::-1].cumsum()[::-1], 0).astype(np.float32)

    def start(self) -> Floats:
        blank = self._sums[BLANK]
        return np.stack([np.full_like(blank, -np.inf), blank, np.zeros_like(blank)])[None]

    def extend(self, reach: Floats, letters: Ints) -> Floats:
        doubled = (reach[:, 2, 0] == letters)[:, None]  # a blank must part it from its twin
        ready = np.where(doubled, reach[:, 1], np.maximum(reach[:, 0], reach[:, 1]))
        result = np.empty_like(reach)
        result[:, 0] = _lasting(ready, self._sums[letters])
        result[:, 1] = _lasting(result[:, 0], self._sums[BLANK])
        result[:, 2, 0] = letters
        return result

    def promise(self, reach: Floats) -> Floats:
        return (reach[:, 0] + self._hope).max(1)

    def total(self, reach: Floats) -> Floats:
        return reach[:, :2, -1].max(1)


def _lasting(ready: Floats, sums: Floats) -> Floats:
    """The best score of being in a class at each frame, having entered it when it was ready."""
    entered = np.full_like(ready, -np.inf)
    np.maximum.accumulate((ready - sums)[:, :-1], 1, out=entered[:, 1:])
    return entered + sums


def read_amount(frames: Floats, alphabet: Alphabet, grammar: str) -> tuple[Reading, ...]:
    """Case and accents do not count, and spaces and punctuation are taken for blanks."""
    bare = [folded(c)[0] if c.isalnum() else " " for c in alphabet.characters]
    frames = _pooled(frames, [BLANK if c == " " else alphabet.classes.get(c, BLANK) for c in bare])
    best = float(frames.max(1).sum())
    return amount_readings(
        grammar,
        alphabet.nearest_classes,
        CtcFit(frames),
        _TEMPERATURE,
        lambda letters, score: 2 * ((best - score) / len(letters) - _USUAL_MISFIT),
    )


def as_figures(frames: Floats, alphabet: Alphabet) -> Floats | None:
    """The frames with no class left but those of a sum; None unless they show mostly digits."""
    seen = [c for c in greedy_text(frames, alphabet) if c.isalnum()]
    if 2 * sum(c.isdigit() for c in seen) <= len(seen):
        return None
    signs = {c: c for c in _FIGURE_SIGNS} | {c: d for d, like in _LOOKALIKES.items() for c in like}
    classes = [alphabet.classes.get(signs.get(c, ""), BLANK) for c in alphabet.characters]
    return _pooled(frames, classes)


def _pooled(frames: Floats, classes: list[int]) -> Floats:
    """Add each character's probability to that of another class."""
    pooling = np.eye(frames.shape[1], dtype=np.float32)[[BLANK, *classes]]
    return np.log(np.exp(frames) @ pooling + np.exp(_FLOOR))
