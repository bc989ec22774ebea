"""The recurrent network: one layer, some of whose outputs come back as inputs a frame later."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.random import Generator

from hwr_studio.arrays import Floats


@dataclass
class Network:
    """``weights`` leads from inputs, feedback and bias to feedback and letters."""

    weights: Floats
    feedback: int
    delay: int
    context: int = 0
    backwards: bool = False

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
    ) -> "Network":
        shape = (inputs * (2 * context + 1) + feedback + 1, feedback + letters)
        weights = rng.normal(0, 0.1, shape).astype(np.float32)
        return cls(weights, feedback, delay, context, backwards)

    def log_probabilities(self, words: Sequence[Floats]) -> list[Floats]:
        """For each word's frames ``[frames, inputs]``, log P ``[frames, letters]``."""
        _, outputs = self._forward(self._stacked(words))
        order = -1 if self.backwards else 1
        return [outputs[self.delay : self.delay + len(w), i][::order] for i, w in enumerate(words)]

    def gradient(
        self,
        words: Sequence[Floats],
        labels: Sequence[Floats],
        letter_weights: Floats,
        squared_error: bool,
    ) -> tuple[float, Floats]:
        """The mean error of a frame, and its gradient by back-propagation through time."""
        units, outputs = self._forward(self._stacked(words))
        target = np.zeros(outputs.shape[:2], int)
        weight = np.zeros((*outputs.shape[:2], 1), outputs.dtype)
        for i, label in enumerate(labels):
            span = np.s_[self.delay : self.delay + len(label), i]
            target[span] = label[::-1] if self.backwards else label
            weight[span] = letter_weights[target[span], None]
        weight /= sum(map(len, labels))
        probability, wanted = np.exp(outputs), np.eye(outputs.shape[2], dtype=outputs.dtype)[target]
        miss = probability - wanted
        if squared_error:
            error = 0.5 * (weight * miss**2).sum()
            miss = probability * (miss - (miss * probability).sum(2, keepdims=True))
        else:
            error = -(weight * wanted * outputs).sum()

        n = self.feedback
        recurrent = self.weights[-n - 1 : -1]
        deltas = np.zeros((*outputs.shape[:2], self.weights.shape[1]), outputs.dtype)
        deltas[..., n:] = weight * miss
        for t in range(len(deltas) - 2, -1, -1):
            state = units[t + 1, :, -n - 1 : -1] + 0.5
            deltas[t, :, :n] = deltas[t + 1] @ recurrent.T * state * (1 - state)
        return float(error), units.reshape(-1, units.shape[2]).T @ deltas.reshape(
            -1, deltas.shape[2]
        )

    def _stacked(self, words: Sequence[Floats]) -> Floats:
        """``[time, word, unit]``, with room for the feedback, and empty frames for the delay."""
        steps, size = max(map(len, words)) + self.delay, words[0].shape[1]
        frames = np.zeros((steps + 2 * self.context, len(words), size), self.weights.dtype)
        for i, word in enumerate(words):
            frames[self.context : self.context + len(word), i] = (
                word[::-1] if self.backwards else word
            )
        rest = np.zeros((steps, len(words), self.feedback + 1), self.weights.dtype)
        rest[..., -1] = 1
        return np.concatenate(
            [*(frames[k : k + steps] for k in range(2 * self.context + 1)), rest], 2
        )

    def _forward(self, units: Floats) -> tuple[Floats, Floats]:
        """Feedback is the sigmoid less a half, so that a word starts from a state of zeros."""
        n = self.feedback
        sums = (units.reshape(-1, units.shape[2]) @ self.weights).reshape(*units.shape[:2], -1)
        recurrent = self.weights[-n - 1 : -1]
        for t in range(1, len(units)):
            units[t, :, -n - 1 : -1] = state = 0.5 * np.tanh(0.5 * sums[t - 1, :, :n])
            sums[t] += state @ recurrent
        scores = sums[..., n:] - sums[..., n:].max(2, keepdims=True)
        return units, scores - np.log(np.exp(scores).sum(2, keepdims=True))
