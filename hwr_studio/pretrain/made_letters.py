"""Letters that a writer never wrote, made of those that they did.

A French hand has no w and no umlaut, and one that is borrowed is in another's style.
"""

import unicodedata
from collections.abc import Callable

import cv2
import numpy as np
from numpy.random import Generator

from hwr_studio.arrays import Ink

#: What each may begin with, as a letter and the share of its width; and the letter that ends it.
_DOUBLED = {
    "w": ((("n", 0.45), ("u", 0.5), ("v", 0.75)), "v"),
    "W": ((("V", 0.7),), "V"),
}
#: For each combining mark, its strokes: the middle's offset, and the columns gained on the way up.
_MARKS = {"\u0300": ((0, -4),), "\u0301": ((1, 4),), "\u0308": ((-2, 1), (4, 1))}
_FINENESS = 4  # binary places of the points that are drawn through


def made_letter(letter: str, written: Callable[[str], Ink | None], rng: Generator) -> list[Ink]:
    """Its pieces, or none. ``written`` gives one of the writer's own letters, if they have it."""
    if letter in _DOUBLED:
        starts, last = _DOUBLED[letter]
        first, share = starts[rng.integers(len(starts))]
        start, end = written(first), written(last)
        if start is None or end is None:
            return []
        return [start[:, : 2 + round(share * start.shape[1])], end]
    parts = unicodedata.normalize("NFD", letter)
    base, mark = parts[0], parts[1:]
    if base in "aeou" and mark in _MARKS and (ink := written(base)) is not None:
        return [_marked(ink, _MARKS[mark], rng)]
    return []


def _marked(ink: Ink, strokes: tuple[tuple[int, int], ...], rng: Generator) -> Ink:
    marks, pen = np.zeros(ink.shape, np.uint8), int(rng.integers(1, 3))
    middle = np.array([ink.shape[1] / 2 + rng.normal(0, 1), rng.uniform(10, 16)])
    length = rng.uniform(0.2 if len(strokes) > 1 else 0.7, 1.2)
    for offset, lean in strokes:
        reach = length * np.array([lean, -6]) / 2
        ends = (middle + np.array([offset, rng.normal(0, 0.5)]) + [reach, -reach]) * 2**_FINENESS
        cv2.polylines(marks, [ends.astype(np.int32)], False, 255, pen, cv2.LINE_AA, _FINENESS)
    return np.maximum(ink, marks * (ink.max() / np.float32(255)))
