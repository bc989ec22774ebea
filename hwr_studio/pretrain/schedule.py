"""A training run that lasts a set time, saves checkpoints and resumes from them."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from time import monotonic

import torch

from hwr_studio.engines.neural.optimiser import Optimiser

_WARM_UP_STEPS = 150
_DECAY_SHARE = 0.6  # the rate falls to nothing over this last share of the run
_CHECKPOINT_SECONDS = 240


class Schedule:
    """Iterating gives the learning rate of each step until ``minutes`` have been spent in all."""

    def __init__(self, optimiser: Optimiser, checkpoint: Path, minutes: float, peak: float) -> None:
        self._optimiser, self._checkpoint = optimiser, checkpoint
        self._budget, self._peak = 60 * minutes, peak
        self.seconds = self._began = 0.0
        self.just_saved = False
        if checkpoint.exists():
            state = torch.load(checkpoint, weights_only=True)
            optimiser.restore(state)
            self.seconds = state["seconds"]

    def __iter__(self) -> Iterator[float]:
        self._began, saved = monotonic() - self.seconds, self.seconds
        while self.seconds < self._budget:
            warm = min(1.0, (self._optimiser.steps + 1) / _WARM_UP_STEPS)
            left = 1 - self.seconds / self._budget
            yield self._peak * warm * min(1.0, 0.01 + left / _DECAY_SHARE)
            self.seconds = monotonic() - self._began
            self.just_saved = self.seconds - saved > _CHECKPOINT_SECONDS
            if self.just_saved:
                self._save()
                saved = self.seconds
        self._save()

    @contextmanager
    def paused(self) -> Iterator[None]:
        """Time spent in here is not counted as training."""
        yield
        self._began = monotonic() - self.seconds

    def _save(self) -> None:
        partial = self._checkpoint.with_suffix(".partial")
        torch.save(self._optimiser.state() | {"seconds": self.seconds}, partial)
        partial.replace(self._checkpoint)
