"""How many frames a letter lasts, by Markov models of one, two and four states.

Each is a row of states that either stay or move on. With one state the durations decay from one
frame. With two, a letter lasts two frames at least. With four, a letter may enter the row at any
state, and the chances of that are fitted to the observed lengths, which gives a bell.
"""

import math
from functools import cache

import numpy as np

from hwr_studio.arrays import Floats

LONGEST = 24  # frames for which lengths are counted; the curves go on beyond
_STAYS = np.linspace(0.05, 0.9, 18)
_LEAST_ENTRY = 0.005


def _through(states: int, stay: float, longest: int) -> Floats:
    """P(a row of so many states takes d frames), for d from 0."""
    return np.array(
        [
            math.comb(d - 1, states - 1) * (1 - stay) ** states * stay ** (d - states)
            if d >= states
            else 0
            for d in range(longest + 1)
        ]
    )


@cache
def _rows(longest: int) -> Floats:
    """``[chance of staying, states - 1, d]``."""
    return np.array([[_through(k, stay, longest) for k in range(1, 5)] for stay in _STAYS])


def duration_curve(observed: Floats, states: int, longest: int = 2 * LONGEST) -> Floats:
    """P(duration) from 0 frames on, given a histogram of lengths from 0 to LONGEST."""
    if states < 4:
        mean = float(observed @ np.arange(len(observed)) / observed.sum())
        return _through(states, max(1 - states / mean, 0.05), longest)
    rows = _rows(longest)
    seen, entry = rows[..., 1 : len(observed)], np.full((len(_STAYS), 4, 1), 0.25)
    for _ in range(30):  # expectation-maximisation, for every chance of staying at once
        share = entry * seen / (entry * seen).sum(1, keepdims=True)
        entry = (share * observed[1:]).sum(2, keepdims=True) / observed.sum() + _LEAST_ENTRY
        entry /= entry.sum(1, keepdims=True)
    best = (np.log((entry * seen).sum(1)) @ observed[1:]).argmax()
    return (entry * rows).sum(1)[best]
