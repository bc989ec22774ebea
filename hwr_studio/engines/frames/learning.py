"""Rules that turn a gradient into a change of the weights."""

import numpy as np

from hwr_studio.arrays import Floats


class DeltaBarDelta:
    """Jacobs' rate for each weight, with momentum, and with Robinson's changes.

    A rate is multiplied up while its gradient keeps its sign and down when it does not, but stays
    near the geometric mean of all rates. The momentum is dropped whenever the error rises.
    """

    _UP, _DOWN = 1.1, 0.8
    _FURTHEST = 16.0  # from the mean, as a factor
    _MOMENTUM, _SMOOTHING = 0.8, 0.7

    def __init__(self, weights: Floats, rate: float = 1.0) -> None:
        self.rates = np.full_like(weights, rate)
        self.change, self._trend = np.zeros_like(weights), np.zeros_like(weights)
        self._error = np.inf

    def step(self, weights: Floats, gradient: Floats, error: float) -> None:
        agreement = gradient * self._trend
        self.rates[agreement > 0] *= self._UP
        self.rates[agreement < 0] *= self._DOWN
        if error > self._error:
            self.change[:] = 0
            self.rates *= self._DOWN
        mean = np.exp(np.log(self.rates).mean())
        np.clip(self.rates, mean / self._FURTHEST, mean * self._FURTHEST, out=self.rates)
        self._trend += (1 - self._SMOOTHING) * (gradient - self._trend)
        self.change = self._MOMENTUM * self.change - self.rates * gradient
        weights += np.clip(self.change, -0.2, 0.2, out=self.change)
        self._error = error


class Adam:
    _DECAY = 0.02

    def __init__(self, weights: Floats) -> None:
        self._mean, self._square = np.zeros_like(weights), np.zeros_like(weights)
        self._steps = 0

    def step(self, weights: Floats, gradient: Floats, rate: float) -> None:
        self._steps += 1
        self._mean += 0.1 * (gradient - self._mean)
        self._square += 0.01 * (gradient * gradient - self._square)
        size = rate * (1 - 0.99**self._steps) ** 0.5 / (1 - 0.9**self._steps)
        weights *= 1 - rate * self._DECAY
        weights -= size * self._mean / (np.sqrt(self._square) + 1e-6)
