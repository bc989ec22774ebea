"""A training run for the project, and what becomes of its model."""

import threading
from pathlib import Path
from time import monotonic

from PySide6.QtCore import QObject, Signal

from hwr_studio.gui.state.choices import Choices
from hwr_studio.gui.state.session import Session
from hwr_studio.gui.state.worker import Task, Worker
from hwr_studio.jobs.progress import Job
from hwr_studio.jobs.reading.reader import version_of
from hwr_studio.jobs.training import pytorch
from hwr_studio.jobs.training.plan import Outcome, Plan
from hwr_studio.jobs.training.process import train_apart

_SETTLED = 0.08  # the share done before the time left is worth guessing


class Training(QObject):
    """It has a worker of its own, so that pages can be read meanwhile."""

    plotted = Signal(object)
    changed = Signal()  # it began, went on or ended
    finished = Signal()

    def __init__(self, session: Session, choices: Choices) -> None:
        super().__init__()
        self._session, self._choices, self.worker = session, choices, Worker()
        self._stop, self._settled = threading.Event(), (0.0, 0.0)
        self.share, self.fetching = 0.0, False
        self.outcome: Outcome | None = None
        self.model: Path | None = None
        self.worker.failed.connect(session.failed)
        self.worker.progressed.connect(self._advance)
        self.worker.idle.connect(self.changed)
        session.closing.connect(self._abandon)

    @property
    def running(self) -> bool:
        return self.worker.busy

    @property
    def stopping(self) -> bool:
        return self._stop.is_set()

    @property
    def seconds_left(self) -> float | None:
        began, share = self._settled
        if self.share < max(share, _SETTLED) + 0.01:
            return None
        return (monotonic() - began) * (1 - self.share) / (self.share - share)

    def start(self, plan: Plan) -> None:
        """PyTorch is fetched first if it is lacking, so the user must have agreed to that."""
        project, failed = self._session.project.store.path, self._session.failed

        def begin() -> Job[Outcome]:
            if self.fetching:
                yield from pytorch.fetch()
                self.fetching = False
            return (
                yield from train_apart(
                    project, plan, lambda e: failed.emit(str(e)), self.plotted.emit, self._stop
                )
            )

        self._stop, self.share, self.outcome, self.model = threading.Event(), 0.0, None, None
        self.fetching = pytorch.is_lacking_for(plan.engine)
        self._compared_with = plan.model, version_of(plan.model)
        self.worker.submit([Task("Training", begin, self._keep)])

    def stop(self) -> None:
        """End soon, with the best model so far."""
        self._stop.set()
        self.changed.emit()

    def cancel(self) -> None:
        self.worker.cancel()

    def _abandon(self) -> None:
        self.worker.stop()
        self.outcome = self.model = None

    def _advance(self, _: str, share: float) -> None:
        if self.share < _SETTLED:
            self._settled = monotonic(), share
        self.share = share
        self.changed.emit()

    def _keep(self, outcome: Outcome) -> None:
        """Every model goes into the list. It is activated only if it measured no worse.

        Nor is it if the active model has since been changed or edited, which it knows nothing of.
        """
        active = self._choices.model
        self.outcome, self.model = outcome, self._choices.library.add(outcome.file)
        if outcome.no_worse and (active, version_of(active)) == self._compared_with:
            self._choices.activate(self.model, checked=True)
        self._choices.changed.emit()
        self.finished.emit()
