"""What the jobs know of a training run, whatever its engine."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from time import monotonic

from hwr_studio.engines.model_file import ModelFile


class TrainingRun(ABC):
    """Iterating trains, and yields the share done. Closing the iterator cancels it."""

    tries_itself = True  # as it goes; one that is no model until its end cannot

    def __init__(self, seconds: float) -> None:
        self.losses: list[float] = []  # as it goes
        self.errors: list[float] = []  # in percent, each time that it has tried itself out
        #: Errors in percent before and after, on writing that it was not meant to change.
        self.on_other_writing: tuple[float, float] | None = None
        self.stopped = False  # set this, and it ends soon with the best that it has
        self._seconds, self._began = seconds, monotonic()

    @property
    def time_used(self) -> float:
        """As a share of the time allowed."""
        return 1.0 if self.stopped else (monotonic() - self._began) / self._seconds

    @abstractmethod
    def __iter__(self) -> Iterator[float]: ...

    @abstractmethod
    def to_file(self) -> ModelFile:
        """The model, once the run has ended."""
