"""The status bar: the latest message, the running job with its Cancel, and the page's progress."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu, QProgressBar, QPushButton, QStatusBar, QToolButton

from hwr_studio.gui.state.session import Session
from hwr_studio.gui.state.worker import Worker
from hwr_studio.gui.widgets.labels import button_text, plain_label
from hwr_studio.wording import counted

_MESSAGE_MS = 8000
_LONGEST_NAME, _ARROW = 220, 16  # pixels


class StatusBar(QStatusBar):
    def __init__(self, session: Session, worker: Worker) -> None:
        super().__init__()
        self._session = session
        self._job = plain_label()
        self._job.setMaximumWidth(420)
        self.progress = QProgressBar(maximum=1000, textVisible=False)
        self.progress.setFixedSize(160, 12)
        self.cancel = QPushButton("Cancel")
        self.cancel.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.cancel.clicked.connect(worker.cancel)
        self.checked = plain_label(muted=True)
        self.checked.setMinimumHeight(self.cancel.sizeHint().height())  # so the bar never jumps
        self.model, self.training = QToolButton(autoRaise=True), QToolButton(autoRaise=True)
        self.model.setToolTip("The model that reads this project; click to choose another")
        self.training.setToolTip("Show the training")
        self.training.hide()
        for link in (self.model, self.training):
            link.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        for widget in (
            self._job,
            self.progress,
            self.cancel,
            self.training,
            self.checked,
            self.model,
        ):
            self.addPermanentWidget(widget)
        self._show_job(False)
        worker.progressed.connect(self._show_progress)
        worker.idle.connect(lambda: self._show_job(False))
        session.told.connect(lambda message: self.showMessage(message, _MESSAGE_MS))
        session.page_changed.connect(self._show_checked)

    def offer_models(self, actions: list[QAction]) -> None:
        """The last is set apart from the others."""
        menu = QMenu(self.model)
        menu.addActions(actions)
        menu.insertSeparator(actions[-1])
        self.model.setMenu(menu)
        self.model.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)

    def show_model(self, name: str, lexicon_size: int) -> None:
        name = self.fontMetrics().elidedText(name, Qt.TextElideMode.ElideMiddle, _LONGEST_NAME)
        lexicon = f", only {counted(lexicon_size, 'word')}" if lexicon_size else ""
        self.model.setText(button_text(f"Model: {name}{lexicon}"))
        self.model.setMinimumWidth(self.model.sizeHint().width() + _ARROW)

    def show_training(self, share: float | None) -> None:
        self.training.setVisible(share is not None)
        self.training.setText(f"Training {share or 0:.0%}")

    def _show_job(self, running: bool) -> None:
        for widget in (self._job, self.progress, self.cancel):
            widget.setVisible(running)

    def _show_progress(self, label: str, share: float) -> None:
        if not self.progress.isVisible():
            self.clearMessage()
        self._job.setText(label)
        self.progress.setValue(round(1000 * share))
        self._show_job(True)

    def _show_checked(self) -> None:
        words = [word for _, word in self._session.page.words()] if self._session.page else []
        confirmed, doubtful = sum(w.confirmed for w in words), sum(w.doubtful for w in words)
        summary = f"{confirmed} of {counted(len(words), 'word')} confirmed, {doubtful} doubtful"
        self.checked.setText(summary if words else "")
