"""The recurrent network: one layer, some of whose outputs come back as inputs a frame later."""

import itertools
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from numpy.random import Generator

from hwr_studio.arrays import Floats, Ints

_RARER = 2.0  # log P
_MOST_FEEDBACK = 6.0  # of a rectified unit, which could otherwise grow without end along a line


@dataclass(frozen=True)
class Batch:
    """Words side by side: a row for each one's first frame, then for each second, and so on.

    The longest words come first, so those that go on to the next frame are the first rows.
    """

    inputs: Floats
    starts: list[int]  # the first row of each step, and the end
    answers: Ints  # for the frames, word after word, the row that gives the letter

    @cached_property
    def steps(self) -> list[tuple[slice, slice]]:
        """The rows of each step but the first, and those of the same words a step before."""
        return [
            (slice(start, end), slice(before, before + end - start))
            for before, start, end in zip(
                self.starts, self.starts[1:], self.starts[2:], strict=False
            )
        ]


@dataclass
class Network:
    """``weights`` leads from inputs, feedback and bias to feedback and letters."""

    weights: Floats
    feedback: int
    delay: int
    context: int = 0
    backwards: bool = False
    rectified: bool = False

    @classmethod
    def random(
        cls,
        inputs: int,
        letters: int,
        feedback: int,
        delay: int,
        rng: Generator,
        context: int = 0,
        backwards: bool = False,
        rectified: bool = False,
    ) -> "Network":
        shape = (inputs * (2 * context + 1) + feedback + 1, feedback + letters)
        weights = rng.normal(0, 0.1, shape).astype(np.float32)
        return cls(weights, feedback, delay, context, backwards, rectified)

    def as_delay_line(self) -> "Network":
        """These random weights, made to begin by handing each frame on until its letter is due.

        From plain random weights the signal fades to a tenth in a step. The network then learns
        its words by heart from the frame at the input, which is ``delay`` frames too late.
        """
        n, weights = self.feedback, self.weights / 2
        weights[: -n - 1, n:] /= 5
        stage = n // max(self.delay, 1)
        units = np.arange(n - stage)
        weights[-n - 1 : -1][units, units + stage] += 4  # the sigmoid's slope is a quarter
        return replace(self, weights=weights)

    def with_letters(self, like: Sequence[int]) -> "Network":
        """A copy with more letters. Each begins as a rarer twin of the one that it is ``like``."""
        added = self.weights[:, [self.feedback + letter for letter in like]]
        added[-1] -= _RARER
        return replace(self, weights=np.concatenate([self.weights, added], 1))

    def log_probabilities(self, words: Sequence[Floats]) -> list[Floats]:
        """For each word's frames ``[frames, inputs]``, log P ``[frames, letters]``."""
        batch = self.batch(words)
        outputs = self._forward(batch)[1][batch.answers]
        ends = list(itertools.accumulate(map(len, words), initial=0))
        return [outputs[start:end] for start, end in itertools.pairwise(ends)]

    def batch(self, words: Sequence[Floats]) -> Batch:
        """Each word is followed by empty frames for the delay."""
        lengths, size = np.array([len(word) for word in words]), words[0].shape[1]
        gap = np.zeros((self.context + self.delay, size), self.weights.dtype)
        way = -1 if self.backwards else 1
        row = np.concatenate([gap, *(part for word in words for part in (word[::way], gap))])
        firsts = np.cumsum(lengths + len(gap)) - lengths
        order = np.argsort(-lengths, kind="stable")
        running = np.arange(lengths.max() + self.delay)[:, None] < lengths[order] + self.delay
        step, word = np.nonzero(running)
        places = firsts[order[word]] + step
        seen = row[places[:, None] + np.arange(-self.context, self.context + 1)]
        rows = np.zeros(len(row), int)
        rows[places] = np.arange(len(places))
        answers = [
            rows[first + self.delay : first + self.delay + length][::way]
            for first, length in zip(firsts.tolist(), lengths.tolist(), strict=True)
        ]
        starts = [0, *running.sum(1).cumsum().tolist()]
        return Batch(seen.reshape(len(places), -1), starts, np.concatenate(answers))

    def gradient(
        self, batch: Batch, labels: Ints, letter_weights: Floats, squared_error: bool
    ) -> tuple[float, Floats]:
        """The mean error of a frame, and its gradient by back-propagation through time.

        ``labels`` are those of all the frames, word after word.
        """
        states, outputs = self._forward(batch)
        outputs, wanted = outputs[batch.answers], (np.arange(len(labels)), labels)
        weight = (letter_weights[labels] / len(labels)).astype(outputs.dtype)
        probability = np.exp(outputs)
        miss = probability.copy()
        miss[wanted] -= 1
        if squared_error:
            error = 0.5 * weight @ np.einsum("ij,ij->i", miss, miss)
            miss = probability * (miss - np.einsum("ij,ij->i", miss, probability)[:, None])
        else:
            error = -weight @ outputs[wanted]

        n = self.feedback
        deltas = np.zeros((len(states), self.weights.shape[1]), outputs.dtype)
        deltas[batch.answers, n:] = weight[:, None] * miss
        slopes: Floats
        if self.rectified:
            slopes = np.float32(0.25) * ((states > 0) & (states < _MOST_FEEDBACK))
        else:
            slopes = 0.25 - np.square(states)
        backward = self.weights[-n - 1 : -1].T.copy()
        for now, before in reversed(batch.steps):
            np.multiply(deltas[now] @ backward, slopes[now], out=deltas[before, :n])
        gradient = np.empty_like(self.weights)
        np.matmul(batch.inputs.T, deltas, out=gradient[: -n - 1])
        np.matmul(states.T, deltas, out=gradient[-n - 1 : -1])
        gradient[-1] = deltas.sum(0)
        return float(error), gradient

    def _forward(self, batch: Batch) -> tuple[Floats, Floats]:
        """The feedback that each row is given, and its log P of each letter.

        Feedback is the sigmoid less a half, so that a word starts from a state of zeros.
        Rectified feedback has that curve's slope at zero, and is never negative.
        """
        n = self.feedback
        sums, recurrent = batch.inputs @ self.weights[: -n - 1], self.weights[-n - 1 : -1]
        sums += self.weights[-1]
        # That is half the tanh of half the sum. With the halves taken out, a step is three calls.
        drive, onward = 0.5 * sums[:, :n], 0.25 * recurrent[:, :n]
        states = np.zeros_like(drive)
        for now, before in batch.steps:
            state = np.dot(states[before], onward, out=states[now])
            state += drive[before]
            if self.rectified:
                np.minimum(np.maximum(state, 0, out=state), 2 * _MOST_FEEDBACK, out=state)
            else:
                np.tanh(state, out=state)
        states *= 0.5
        scores = sums[:, n:] + states @ recurrent[:, n:]
        scores -= scores.max(1, keepdims=True)
        return states, scores - np.log(np.exp(scores).sum(1, keepdims=True))
