"""Run jobs one after another in a thread that touches neither widgets nor the project."""

import sys
from collections import deque
from collections.abc import Callable, Sequence
from contextlib import closing
from dataclasses import dataclass
from typing import Any

from PySide6.QtCore import QObject, QThread, Signal

from hwr_studio.errors import StudioError
from hwr_studio.jobs.progress import Job


@dataclass(frozen=True)
class Task:
    """Both callables run on the window's thread; only the job that ``begin`` returns does not.

    ``begin`` takes its snapshot when the task's turn comes, and may return None to skip it.
    """

    label: str
    begin: Callable[[], Job[Any] | None]
    end: Callable[[Any], object] = lambda _: None


class _JobThread(QThread):
    advanced = Signal(float)

    def __init__(self, task: Task, job: Job[Any]) -> None:
        super().__init__()
        self.task, self._job = task, job
        self.cancelled = False
        self.result: Any = None
        self.error: str | None = None

    def run(self) -> None:
        try:
            with closing(self._job):
                while not self.cancelled:
                    self.advanced.emit(next(self._job))
        except StopIteration as end:
            self.result = end.value
        except StudioError as error:
            self.error = str(error)
        except Exception as error:  # a fault of ours on one page must not stop the others
            sys.excepthook(type(error), error, error.__traceback__)
            self.error = f"{self.task.label} failed unexpectedly: {error!r}"


class Worker(QObject):
    progressed = Signal(str, float)
    failed = Signal(str)
    idle = Signal()

    def __init__(self) -> None:
        super().__init__()
        self._queue: deque[Task] = deque()
        self._thread: _JobThread | None = None
        self._done = 0

    @property
    def busy(self) -> bool:
        return self._thread is not None

    def submit(self, tasks: Sequence[Task], *, first: bool = False) -> None:
        """Queue tasks; with ``first``, ahead of those waiting, since the user is waiting too."""
        self._queue = deque([*tasks, *self._queue] if first else [*self._queue, *tasks])
        if not self.busy:
            self._start_next()

    def cancel(self) -> None:
        """Drop what is waiting, and the result of what is running."""
        self._queue.clear()
        if self._thread:
            self._thread.cancelled = True

    def stop(self) -> None:
        self.cancel()
        if self._thread:
            self._thread.wait()

    def dismiss(self) -> None:
        """Stop, and tell nobody: those who were listening are about to go."""
        self.blockSignals(True)
        self.stop()

    def _start_next(self) -> None:
        self._thread = None
        while self._queue:
            task = self._queue.popleft()
            try:
                job = task.begin()
            except StudioError as error:
                self.failed.emit(str(error))
                continue
            if job:
                self._thread = _JobThread(task, job)
                self._thread.advanced.connect(self._report)
                self._thread.finished.connect(self._finish)
                self._report(0.0)
                self._thread.start()
                return
        self._done = 0
        self.idle.emit()

    def _report(self, share: float) -> None:
        if self._thread:
            total = self._done + 1 + len(self._queue)
            count = f" ({self._done + 1} of {total})" if total > 1 else ""
            self.progressed.emit(self._thread.task.label + count, (self._done + share) / total)

    def _finish(self) -> None:
        thread = self._thread
        assert thread
        thread.wait()
        self._done += 1
        try:
            if thread.error and not thread.cancelled:
                self.failed.emit(thread.error)
            elif not thread.cancelled:
                thread.task.end(thread.result)
        except StudioError as error:  # the project cannot be written, so the rest would fail too
            self._queue.clear()
            self.failed.emit(str(error))
        finally:
            self._start_next()
