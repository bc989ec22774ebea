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
        self._durations = durations[:, 1 : self.frames + 1].astype(np.float32)
        self._start, self._finish = (
            self._totals[SPACE],
            self._totals[SPACE, -1] - self._totals[SPACE],
        )
        self._hope = np.concatenate([scores.max(1)[::-1].cumsum()[::-1], [0]]).astype(np.float32)

    def start(self) -> Floats:
        return self._start[None]

    def extend(self, reach: Floats, letters: Ints) -> Floats:
        return self._spans(reach, letters).max(0)

    def promise(self, reach: Floats) -> Floats:
        return (reach + self._hope).max(1)

    def total(self, reach: Floats) -> Floats:
        return (reach + self._finish).max(1)

    def align(self, spelling: Sequence[int]) -> tuple[float, Ints] | None:
        """The best path's score, and the frames where its letters begin and the last one ends."""
        reach, lasted = self._start[None], []
        for letter in spelling:
            spans = self._spans(reach, np.array([letter]))
            lasted.append(1 + spans[:, 0].argmax(0))
            reach = spans.max(0)
        totals = reach[0] + self._finish
        if totals.max() < IMPOSSIBLE / 2:
            return None
        edges = [int(totals.argmax())]
        for lengths in lasted[::-1]:
            edges.append(edges[-1] - int(lengths[edges[-1]]))
        return float(totals.max()), np.array(edges[::-1])

    def _spans(self, reach: Floats, letters: Ints) -> Floats:
        """``[duration - 1, prefix, end]``: each prefix's score if its letter lasts so long."""
        totals, longest = self._totals[letters], self._durations.shape[1]
        before = np.full((len(letters), longest + self.frames + 1), IMPOSSIBLE, np.float32)
        before[:, longest:] = reach - totals
        windows = np.lib.stride_tricks.sliding_window_view(before, self.frames + 1, axis=1)
        spans = (
            windows[:, longest - 1 :: -1].transpose(1, 0, 2) + self._durations[letters].T[..., None]
        )
        spans += totals
        return spans
