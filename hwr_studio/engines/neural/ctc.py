"""Score and align known texts against the network's output ``[frames, classes]`` of log P."""

import numpy as np

from hwr_studio.arrays import Floats, Ints
from hwr_studio.engines.neural.alphabet import BLANK

IMPOSSIBLE = -1e9


def _states(labels: list[list[int]]) -> tuple[Ints, Floats]:
    """Each text with blanks around its letters, and the cost of skipping into each state."""
    states = np.full((len(labels), 2 * max(map(len, labels)) + 1), BLANK)
    for row, label in zip(states, labels, strict=True):
        row[1 : 2 * len(label) : 2] = label
    skip = np.full(states.shape, IMPOSSIBLE)
    skip[:, 2:][states[:, 2:] != states[:, :-2]] = 0
    return states, skip


def likelihoods(frames: Floats, labels: list[list[int]]) -> Floats:
    """log P(text | frames) for each text, summed over all its alignments."""
    states, skip = _states(labels)
    forward = np.full((len(labels), states.shape[1] + 2), IMPOSSIBLE)
    forward[:, 2] = 0
    for frame in frames:
        arriving = np.logaddexp(forward[:, 1:-1], forward[:, :-2] + skip)
        forward[:, 2:] = np.logaddexp(forward[:, 2:], arriving) + frame[states]
    rows, last = np.arange(len(labels)), 2 + 2 * np.array([len(label) for label in labels])
    result: Floats = np.logaddexp(forward[rows, last], forward[rows, last - 1])
    return result


def best_alignment(frames: Floats, label: list[int]) -> Ints | None:
    """Each letter's first frame and the one after its last, or None if the text cannot fit."""
    (states,), (skip,) = _states([label])
    best = np.full(len(states) + 2, IMPOSSIBLE)
    best[2] = 0
    moves = np.empty((len(frames), len(states)), np.int8)
    options = np.empty((3, len(states)))
    for move, emitted in zip(moves, frames[:, states], strict=True):
        options[0], options[1], options[2] = best[2:], best[1:-1], best[:-2] + skip
        move[:] = options.argmax(0)
        best[2:] = options.max(0) + emitted
    state = len(states) - 1 - int(best[-2] > best[-1])
    if best[2 + state] < IMPOSSIBLE / 2:
        return None
    path = np.empty(len(frames), np.int64)
    for t in range(len(frames) - 1, -1, -1):
        path[t] = state
        state -= int(moves[t, state])
    letters = np.arange(1, len(states), 2)
    return np.stack([np.searchsorted(path, letters), np.searchsorted(path, letters, "right")], 1)
