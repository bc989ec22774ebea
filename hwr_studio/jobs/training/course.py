"""What an engine is handed when it gets ready to train."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple, TypeVar

from hwr_studio.engines.loading import Model
from hwr_studio.engines.training import TrainingRun
from hwr_studio.errors import StudioError
from hwr_studio.jobs.progress import Job, share_of
from hwr_studio.jobs.sources.truth import Truth
from hwr_studio.jobs.training.plan import Plan

Item = TypeVar("Item")

_LEAST_TRAINING = 0.25  # of the minutes, however long the getting ready took


class Prepared(NamedTuple):
    run: TrainingRun
    words: int  # that it learns from


@dataclass(frozen=True)
class Course:
    plan: Plan
    truths: Sequence[Truth]  # to learn from
    given: Sequence[Truth]  # that the user gave for validation
    held_out: Sequence[Truth]  # those, or else some of the truth: the model is measured on them
    current: Model  # the one in use
    shipped: Path  # the neural model that suits the script
    skip: Callable[[Truth, StudioError], None]  # told of a scan that cannot be read
    spent: Callable[[], float]  # seconds so far, and those kept back for measuring

    def lessons(self, find: Callable[[Truth], list[Item]]) -> Job[list[Item]]:
        """What ``find`` makes of the truths to learn from."""
        if not (found := (yield from self._gathered(self.truths, find))):
            raise StudioError("there is no word with both a known text and ink to learn from")
        return found

    def checks(
        self, truths: Sequence[Truth], find: Callable[[Truth], list[Item]]
    ) -> Job[list[Item]]:
        """What ``find`` makes of ``truths``, which may be nothing."""
        return share_of(self._gathered(truths, find), 1, 1)

    def words(self, shown: Sequence[str]) -> Sequence[str]:
        """A model keeps the lexicon or, without one, the words of the truth."""
        others = (word for truth in self.held_out for word in truth.page.text.split())
        return self.plan.lexicon or sorted({*shown, *others})

    def seconds_left(self, usual_minutes: float = math.inf) -> float:
        allowed = 60 * (self.plan.minutes or usual_minutes)
        return max(allowed - self.spent(), _LEAST_TRAINING * allowed)

    def _gathered(
        self, truths: Sequence[Truth], find: Callable[[Truth], list[Item]]
    ) -> Job[list[Item]]:
        found: list[Item] = []
        for done, truth in enumerate(truths, 1):
            try:
                found += find(truth)
            except StudioError as error:
                self.skip(truth, error)
            yield done / len(truths)
        return found
