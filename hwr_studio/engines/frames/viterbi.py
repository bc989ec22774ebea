"""The Viterbi search for the likeliest path of each word's letters through the frames.

All states of a letter share its probability in a frame, so a letter that lasts from one frame to
another scores the sum of those, plus what its Markov model gives that duration. The search runs
letter by letter over these spans. Class 0 is the space, which may lie before and after a word.
"""

from collections.abc import Sequence

import numpy as np

from hwr_studio.arrays import Floats, Ints
from hwr_studio.language.prefix_search import IMPOSSIBLE

SPACE = 0


class Trellis:
    """One word's scores ``[frames, letters]``, with log P ``[letters, duration from 0]``."""

    def __init__(self, scores: Floats, durations: Floats) -> None:
        self.frames = len(scores)
        self._totals = np.concatenate([np.zeros((1, scores.shape[1])), scores.cumsum(0)]).T.astype(
            np.float32
        )
        self._durations = durations[:, 1 : self.frames + 1].T.astype(np.float32)
        self._start, self._finish = (
            self._totals[SPACE],
            self._totals[SPACE, -1] - self._totals[SPACE],
        )
        self._hope = np.concatenate([scores.max(1)[::-1].cumsum()[::-1], [0]]).astype(np.float32)

    @property
    def best_possible(self) -> float:
        """The score of the best letter in every frame, whatever they spell."""
        return float(self._hope[0])

    def misfit(self, score: float) -> float:
        """How far a path of this score trails the best letters, in each frame."""
        return (self.best_possible - score) / self.frames

    def start(self) -> Floats:
        return self._start[None]

    def extend(self, reach: Floats, letters: Ints) -> Floats:
        return self._spans(reach, letters).max(0).T + self._totals[letters]

    def promise(self, reach: Floats) -> Floats:
        return (reach + self._hope).max(1)

    def total(self, reach: Floats) -> Floats:
        return (reach + self._finish).max(1)

    def align(self, spelling: Sequence[int]) -> tuple[float, Ints] | None:
        """The best path's score, and the frames where its letters begin and the last one ends."""
        reach, lasted = self._start[None], []
        for letter in spelling:
            spans = self._spans(reach, np.array([letter]))[..., 0]
            lasted.append(1 + spans.argmax(0))
            reach = spans.max(0)[None] + self._totals[letter]
        totals = reach[0] + self._finish
        if totals.max() < IMPOSSIBLE / 2:
            return None
        edges = [int(totals.argmax())]
        for lengths in lasted[::-1]:
            edges.append(edges[-1] - int(lengths[edges[-1]]))
        return float(totals.max()), np.array(edges[::-1])

    def _spans(self, reach: Floats, letters: Ints) -> Floats:
        """``[duration - 1, end, prefix]``: each prefix's score if its letter lasts so long.

        The letter's running total at the end is still to be added.
        """
        longest = len(self._durations)
        before = np.full((longest + self.frames + 1, len(letters)), IMPOSSIBLE, np.float32)
        before[longest:] = (reach - self._totals[letters]).T
        row, item = before.strides
        shape = longest, self.frames + 1, len(letters)
        earlier = np.ndarray(shape, np.float32, before, (longest - 1) * row, (-row, row, item))
        spans: Floats = earlier + self._durations[:, None, letters]
        return spans
