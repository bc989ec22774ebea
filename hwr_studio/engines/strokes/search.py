"""Compose texts from a word's strokes, leaving some out as bindings and supposing letters missing.

Scores are the negatives of costs, so that higher is better throughout.
"""

import itertools
import operator
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from hwr_studio.arrays import Floats, Ints

MOST_MISSING = 2  # letters in a word, by the paper's index
#: The score of binding a stroke that the operator gave a letter. Finite, as sums are subtracted.
_BARRED = -1e5


@dataclass(frozen=True)
class Lattice:
    """The scores of all that a word's strokes may be used for."""

    spans: Floats  # [letters, length - 1, first stroke]
    bindings: Floats  # of each stroke
    missing: Floats  # of each letter
    silent: int  # the letter, a space, that takes no stroke and is not missed


class Span(NamedTuple):
    """The strokes that made a letter: none if it is missing."""

    first: int
    length: int


def growing(penalty: float, count: int | Ints) -> Any:
    """The first costs the penalty, the second twice that, and so on."""
    return penalty * count * (count + 1) / 2


class SumFit:
    """A text's score is the sum of its parts. A reach has a score for each number of strokes."""

    def __init__(self, lattice: Lattice) -> None:
        self._lattice, (letters, longest, count) = lattice, lattice.spans.shape
        self._bound = np.zeros(count + 1)
        np.maximum(lattice.bindings, _BARRED).cumsum(out=self._bound[1:])
        #: ``[length, end]``, from a length of no strokes: where such a letter begins; and for each
        #: letter what it scores there, less the score of binding all strokes up to its end.
        self._begins = np.maximum(np.arange(count + 1) - np.arange(longest + 1)[:, None], 0)
        self._steps = np.full((letters, longest + 1, count + 1), -np.inf)
        self._steps[:, 0] = lattice.missing[:, None]
        for k in range(1, min(longest, count) + 1):
            self._steps[:, k, k:] = lattice.spans[:, k - 1, : count - k + 1]
        self._steps -= self._bound

    @cached_property
    def _hope(self) -> Floats:
        """The best that the strokes from each one on can score."""
        best, bound = self._lattice.spans.max(0).T.tolist(), self._bound.tolist()
        hope = [0.0] * len(bound)
        for t in reversed(range(len(best))):
            as_letters = map(operator.add, best[t], hope[t + 1 : t + 1 + len(best[t])])
            hope[t] = max(*as_letters, bound[t + 1] - bound[t] + hope[t + 1])
        return np.array(hope)

    @property
    def best_possible(self) -> float:
        """The score of the best letters, whatever they spell."""
        return float(self._hope[0])

    def start(self) -> Floats:
        return self._bound[None]

    def extend(self, reach: Floats, letters: Ints) -> Floats:
        options = self._steps.take(letters, 0)
        options += reach.take(self._begins, 1)
        return np.maximum.accumulate(np.maximum.reduce(options, 1), 1) + self._bound

    def promise(self, reach: Floats) -> Floats:
        return (reach + self._hope).max(1)

    def total(self, reach: Floats) -> Floats:
        return np.where(reach[:, -1] > _BARRED / 10, reach[:, -1], -np.inf)

    def path(self, letters: list[int]) -> tuple[float, list[Span]]:
        reach, steps = self._bound, []
        for letter in letters:
            options = self._steps[letter] + reach.take(self._begins)
            steps.append((options, np.maximum.reduce(options)))
            reach = np.maximum.accumulate(steps[-1][1]) + self._bound
        end, spans = len(self._bound) - 1, []
        for options, ended in steps[::-1]:
            end = int(ended[: end + 1].argmax())
            length = int(options[:, end].argmax())
            end -= length
            spans.append(Span(end, length))
        return float(self.total(reach[None])[0]), spans[::-1]


class IndexFit:
    """A text's score is minus the paper's index.

    That is no sum, so a reach has the best sum of ranks for each number of missing letters, of
    strokes used and of bindings, in that order of axes.
    """

    def __init__(self, lattice: Lattice, binding_penalty: float, letter_penalty: float) -> None:
        count = len(lattice.bindings)
        used, bound = np.ogrid[: count + 1, : count + 1]
        self._silent, taken = lattice.silent, np.minimum(used + bound, count + 1)
        spans = np.full((*lattice.spans.shape[:2], count + 2), -np.inf, np.float32)
        spans[..., :count] = lattice.spans
        #: For each length of a letter: its score after so many strokes used and so many bound.
        self._spans = [spans[:, None, k].take(taken[: -k - 1], 2) for k in range(spans.shape[1])]
        barred = np.append(np.where(np.isfinite(lattice.bindings), 0, _BARRED), _BARRED)
        self._bound = np.append(0, barred.cumsum()).astype(np.float32)[taken]
        missing = np.arange(MOST_MISSING + 1 + count // 16)[:, None, None]
        self._penalties = growing(binding_penalty, bound) + growing(letter_penalty, missing)
        self._whole = np.arange(1, count + 1), np.arange(count - 1, -1, -1)
        self._left = 1.5 * (count - used - bound)  # a stroke is seldom in first place

    def start(self) -> Floats:
        reach = np.full((1, len(self._penalties), *self._bound.shape), -np.inf, np.float32)
        reach[0, 0, 0] = self._bound[0]
        return reach

    def extend(self, reach: Floats, letters: Ints) -> Floats:
        ended = np.empty_like(reach)
        ended[:, 0], ended[:, 1:] = -np.inf, reach[:, :-1]
        if self._silent in letters.tolist():
            ended[letters == self._silent] = reach[letters == self._silent]
        for k, spans in enumerate(self._spans, 1):
            later = ended[:, :, k:]
            np.maximum(later, reach[:, :, :-k] + spans.take(letters, 0), out=later)
        ended -= self._bound
        # Row by row, the running maximum would be slow: there are many rows, and they are short.
        by_bindings = ended.reshape(-1, ended.shape[3]).T
        if len(reach) > 2:
            for before, after in itertools.pairwise(by_bindings):
                np.maximum(before, after, out=after)
        else:
            np.maximum.accumulate(by_bindings, out=by_bindings)
        ended += self._bound
        return ended

    def promise(self, reach: Floats) -> Floats:
        return (reach - self._penalties - self._left).max((1, 2, 3))

    def total(self, reach: Floats) -> Floats:
        return self._indices(reach).max((1, 2))

    def path(self, letters: list[int]) -> tuple[float, list[Span]]:
        reaches = [self.start()]
        for letter in letters:
            reaches.append(self.extend(reaches[-1], np.array([letter])))
        (indices,), spans = self._indices(reaches[-1]), []
        missing, which = divmod(int(indices.argmax()), indices.shape[1])
        used, bound = (int(axis[which]) for axis in self._whole)
        for letter, reach in zip(letters[::-1], reaches[-2::-1], strict=True):
            options = self._options(reach[0], letter, missing, used)[:, : bound + 1]
            bound = int((options.max(0) - self._bound[used, : bound + 1]).argmax())
            length = int(options[:, bound].argmax())
            used -= length
            missing -= length == 0 and letter != self._silent and missing > 0
            spans.append(Span(used + bound, length))
        return float(indices.max()), spans[::-1]

    def _indices(self, reach: Floats) -> Floats:
        used, bound = self._whole
        sums = reach[:, :, used, bound] - self._penalties[:, 0, bound]
        return np.where(sums > _BARRED / 10, sums / used, -np.inf)

    def _options(self, reach: Floats, letter: int, missing: int, used: int) -> Floats:
        """``[length, bindings]``: the ways in which a letter ends so, from a length of none."""
        options = np.full((len(self._spans) + 1, reach.shape[2]), -np.inf, np.float32)
        if letter == self._silent or missing:
            options[0] = reach[missing - (letter != self._silent), used]
        for k, spans in enumerate(self._spans[:used], 1):
            options[k] = reach[missing, used - k] + spans[letter, 0, used - k]
        return options
