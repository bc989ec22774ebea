"""Find which strokes of the training words make which letters.

A *part* is the first of a letter's one stroke, or the first or second of its two, and so on. Each
round learns which classes every part has, and then aligns all the words again.
"""

from collections.abc import Sequence

import numpy as np

from hwr_studio.arrays import Floats, Ints
from hwr_studio.document.page import BINDING_LABEL
from hwr_studio.engines.neural.letters import usual_widths
from hwr_studio.engines.strokes.classes import BINDING, Samples
from hwr_studio.engines.strokes.examples import Strokes
from hwr_studio.engines.strokes.letters import LONGEST

PARTS = LONGEST * (LONGEST + 1) // 2  # of each letter
_OPENING = np.cumsum(np.arange(LONGEST))  # the first part of a letter of each length
_USUAL_LENGTHS = np.array([0.04, 0.58, 0.27, 0.09, 0.02])  # from no stroke to the most
_BINDING_SCORE = -3.0
_AGAINST_THE_OPERATOR = -50.0
_BATCH = 400  # words


def parts_of(samples: Samples) -> Ints:
    """The ``parts`` of the alignment that a model was made from."""
    parts, (starts, lengths) = np.full(len(samples.letters), BINDING), samples.runs
    firsts = samples.letters[starts].astype(int) * PARTS + _OPENING[lengths - 1]
    for j in range(LONGEST):
        parts[starts[lengths > j] + j] = firsts[lengths > j] + j
    return parts


class Alignment:
    """``parts`` has each stroke's letter times PARTS plus its part, or BINDING."""

    def __init__(self, words: Sequence[Strokes], alphabet: str) -> None:
        self._words, self._alphabet = words, alphabet
        self._starts = np.cumsum([0, *(len(word.positions) for word in words)])
        spelt = [[alphabet.index(letter) for letter in word.text] for word in words]
        self._occurrences = np.bincount(np.concatenate(spelt), minlength=len(alphabet))
        order = sorted(range(len(words)), key=lambda i: len(words[i].text))
        self._batches = [
            self._batch(order[i : i + _BATCH], spelt) for i in range(0, len(order), _BATCH)
        ]
        self._lengths = np.tile(_USUAL_LENGTHS, (len(alphabet), 1))
        self.parts = np.full(self._starts[-1], BINDING)
        self.align(np.zeros((len(self.parts), len(alphabet) * PARTS), np.float32), 1.0)

    @property
    def opening(self) -> Ints:
        return (self.parts >= 0) & np.isin(self.parts % PARTS, _OPENING)

    @property
    def missed(self) -> Floats:
        return self._lengths[:, 0]

    def align(self, scores: Floats, placing: float) -> None:
        """Given ``[strokes, parts]``, and how much it counts that a letter be where expected."""
        for strokes, spelling, expected, given in self._batches:
            self._align_batch(scores, strokes, spelling, placing * expected + given[0], given[1])
        letters, part = np.divmod(self.parts[self.opening], PARTS)
        counts = np.zeros(self._lengths.shape)
        np.add.at(counts, (letters, 1 + np.searchsorted(_OPENING, part)), 1)
        counts[:, 0] = self._occurrences - counts.sum(1)
        counts += 20 * _USUAL_LENGTHS
        self._lengths = counts / counts.sum(1, keepdims=True)

    def _batch(
        self, chosen: list[int], spelt: list[list[int]]
    ) -> tuple[Ints, Ints, Floats, tuple[Floats, Floats]]:
        """Padded with -1: the words' strokes and letters; and scores of each stroke as each."""
        words = [self._words[i] for i in chosen]
        shape = len(words), max(len(w.text) for w in words), max(len(w.positions) for w in words)
        strokes, spelling = np.full(shape[::2], -1), np.full(shape[:2], -1)
        expected, given = np.zeros(shape, np.float32), np.zeros(shape, np.float32)
        bindings = np.zeros(shape[::2])
        for row, (number, word) in enumerate(zip(chosen, words, strict=True)):
            letters, count = len(word.text), len(word.positions)
            strokes[row, :count] = np.arange(*self._starts[number : number + 2])
            spelling[row, :letters] = spelt[number]
            widths = usual_widths(word.text)
            apart = word.centres * widths.sum() - (widths.cumsum() - widths / 2)[:, None]
            expected[row, :letters, :count] = -2 * (apart / np.sqrt(widths)[:, None]) ** 2
            bindings[row, :count] = _BINDING_SCORE
            for stroke, letter in enumerate(word.given_letters):
                if letter:
                    others = [i for i, character in enumerate(word.text) if character != letter]
                    given[row, others, stroke] = _AGAINST_THE_OPERATOR
                    bindings[row, stroke] = _AGAINST_THE_OPERATOR * (letter != BINDING_LABEL)
        return strokes, spelling, expected, (given, bindings)

    def _align_batch(
        self, scores: Floats, strokes: Ints, spelling: Ints, placed: Floats, bindings: Floats
    ) -> None:
        rows, count = np.arange(len(strokes)), strokes.shape[1]
        reach = bound = np.pad(bindings.cumsum(1), ((0, 0), (1, 0)))
        steps = []
        for i, letters in enumerate(spelling.T):
            parts = letters[:, None, None] * PARTS + np.arange(PARTS)
            fits = scores[strokes[..., None], parts] + placed[:, i, :, None]
            fits[(strokes < 0) | (letters < 0)[:, None]] = -np.inf
            options = np.full((LONGEST + 1, *reach.shape), -np.inf)
            options[0] = reach
            for k in range(1, min(LONGEST, count) + 1):
                each = (fits[:, j : count - k + 1 + j, _OPENING[k - 1] + j] for j in range(k))
                options[k, :, k:] = reach[:, :-k] + sum(each)
            options += np.log(self._lengths[letters]).T[..., None]
            steps.append((options.argmax(0), options.max(0) - bound))
            reach = np.maximum.accumulate(steps[-1][1], 1) + bound
        self.parts[strokes[strokes >= 0]] = BINDING
        end = np.full(len(rows), count)
        for letters, (lengths, ended) in zip(spelling.T[::-1], steps[::-1], strict=True):
            end = np.where(np.arange(count + 1) <= end[:, None], ended, -np.inf).argmax(1)
            length = lengths[rows, end]
            end = end - length
            for j in range(LONGEST):
                has = np.flatnonzero(length > j)
                part = letters[has] * PARTS + _OPENING[length[has] - 1] + j
                self.parts[strokes[has, end[has] + j]] = part
