"""Score and align known texts against the network's output ``[frames, classes]`` of log P."""

import itertools

import numpy as np

from hwr_studio.arrays import Floats, Ints
from hwr_studio.compiled.library import library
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
    if compiled := library():
        frames, letters = _for_c(frames, list(itertools.chain(*labels)))
        room = np.empty(2 * len(letters) + 1)
        rows, at, spare = frames.ctypes.data, letters.ctypes.data, room.ctypes.data
        scores = []
        for label in labels:
            scores.append(compiled.likelihood(rows, *frames.shape, at, len(label), spare))
            at += len(label) * letters.itemsize
        return np.array(scores)
    states, skip = _states(labels)
    forward = np.full((len(labels), states.shape[1] + 2), IMPOSSIBLE)
    forward[:, 2] = 0
    for frame in frames:
        arriving = np.logaddexp(forward[:, 1:-1], forward[:, :-2] + skip)
        forward[:, 2:] = np.logaddexp(forward[:, 2:], arriving) + frame[states]
    each, last = np.arange(len(labels)), 2 + 2 * np.array([len(label) for label in labels])
    result: Floats = np.logaddexp(forward[each, last], forward[each, last - 1])
    return result


def best_alignment(frames: Floats, label: list[int]) -> Ints | None:
    """Each letter's first frame and the one after its last, or None if the text cannot fit."""
    if (path := (_best_path_in_c if library() else _best_path)(frames, label)) is None:
        return None
    letters = np.arange(1, 2 * len(label), 2)
    return np.stack([path.searchsorted(letters), path.searchsorted(letters, "right")], 1)


def _best_path(frames: Floats, label: list[int]) -> Ints | None:
    """The state in each frame."""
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
    return path


def _best_path_in_c(frames: Floats, label: list[int]) -> Ints | None:
    (frames, letters), compiled, states = _for_c(frames, label), library(), 2 * len(label) + 1
    assert compiled
    room = np.empty(states), np.empty((len(frames), states), np.int8)
    path = np.empty(len(frames), np.int32)
    given = frames.ctypes.data, *frames.shape, letters.ctypes.data, len(label)
    return path if compiled.best_path(*given, *(a.ctypes.data for a in (*room, path))) else None


def _for_c(frames: Floats, classes: list[int]) -> tuple[Floats, Ints]:
    if not 0 <= min(classes, default=0) <= max(classes, default=0) < frames.shape[1]:
        raise IndexError("a class that the frames do not have")
    return np.ascontiguousarray(frames, np.float32), np.array(classes, np.int32)
