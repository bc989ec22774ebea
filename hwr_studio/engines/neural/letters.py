"""Where words and letters end, in the columns of a normalised line.

The network marks each letter in a frame or two somewhere inside it. Cuts go between the marks,
where the ink is thin and each letter gets about the width that it usually has.
"""

import itertools
from functools import lru_cache

import cv2
import numpy as np

from hwr_studio.arrays import Floats, Ink, Ints

_WIDTHS = (
    dict.fromkeys(".,;:!'", 0.45)
    | dict.fromkeys("iìíîïjlI()[]", 0.65)
    | dict.fromkeys("ceéèêfrst1-", 0.85)
    | dict.fromkeys("mwMWæœ", 1.6)
)
_CAPITAL_WIDTH = 1.4
#: In rows of ink, a cut's cost for straying from midway between its marks as far as a mark, and
#: a letter's cost for being twice its usual width.
_OFF_CENTRE, _MISSIZED = 2.5, 10.0
_SLACK = 2  # columns by which a mark may miss its letter
_OVERHANG = 22  # columns that a word's ink may run on beyond its outer marks


def usual_widths(text: str) -> Floats:
    """The width of each character, where an n has 1."""
    return np.array([_WIDTHS.get(c, _CAPITAL_WIDTH if c.isupper() else 1.0) for c in text])


def letter_marks(letters: Ints, frames: int, columns: int) -> Floats:
    """The column of each letter's mark, from its span of frames."""
    marks: Floats = letters.mean(1) * columns / frames
    return marks


def word_gaps(image: Ink, marks: list[Floats]) -> list[int]:
    """The emptiest column between each two words, given the marks of each word."""
    profile, gaps = _profile(image, 3.0), []
    for before, after in itertools.pairwise(marks):
        columns = _between(before[-1], after[0], len(profile))
        gaps.append(int(columns[(profile[columns] + 0.3 * _off_centre(len(columns))).argmin()]))
    return gaps


def letter_edges(image: Ink, marks: list[Floats], texts: list[str]) -> list[list[int]]:
    """For each word, the columns where its ink starts, its letters part and its ink ends."""
    profile = _profile(image, 0.8)
    limits = itertools.pairwise([0, *word_gaps(image, marks), len(profile) - 1])
    edges = []
    for its_marks, text, (left, right) in zip(marks, texts, limits, strict=True):
        near = _between(
            max(left, its_marks[0] - _OVERHANG), min(right, its_marks[-1] + _OVERHANG), len(profile)
        )
        inked = near[profile[near] > 0.15 * profile[near].max()]
        start, end = (inked if inked.size else near)[[0, -1]].tolist()
        edges.append(_cuts(profile, its_marks, text, max(left, start - 2), min(right, end + 2)))
    return edges


def _profile(image: Ink, smoothing: float) -> Floats:
    return cv2.GaussianBlur(image.sum(0)[None], (0, 1), smoothing)[0]


@lru_cache(512)
def _off_centre(columns: int) -> Floats:
    return np.linspace(-1, 1, columns) ** 2


def _between(left: float, right: float, columns: int) -> Ints:
    first = min(max(int(left), 0), columns - 1)
    return np.arange(first, min(max(int(right), first) + 1, columns))


def _cuts(profile: Floats, marks: Floats, text: str, start: int, end: int) -> list[int]:
    """The cheapest cuts, by dynamic programming from left to right."""
    widths = usual_widths(text)
    widths *= max(end - start, 1) / widths.sum()
    choices = [np.array([start])]
    choices += [
        _between(a - _SLACK, b + _SLACK, len(profile)) for a, b in itertools.pairwise(marks)
    ]
    choices.append(np.array([end]))
    cost, came_from = np.zeros(1), []
    for (before, here), width in zip(itertools.pairwise(choices), widths, strict=True):
        options = cost + _MISSIZED * ((here[:, None] - before) / width - 1) ** 2
        came_from.append(options.argmin(1))
        cost = options.min(1) + profile[here] + _OFF_CENTRE * _off_centre(len(here))
    chosen, cuts = 0, [end]
    for columns, origins in zip(choices[-2::-1], came_from[::-1], strict=True):
        chosen = origins[chosen]
        cuts.append(max(start, min(int(columns[chosen]), cuts[-1])))
    return cuts[::-1]
