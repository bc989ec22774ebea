"""The training dock: how much there is to learn from, one button, and how it went."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QComboBox, QProgressBar, QScrollArea, QVBoxLayout, QWidget

from hwr_studio.engines.kinds import KINDS, TRAINABLE
from hwr_studio.gui.state.choices import Choices
from hwr_studio.gui.state.session import Session
from hwr_studio.gui.training.curves import Curves
from hwr_studio.gui.training.run import Training
from hwr_studio.gui.training.settings import Settings
from hwr_studio.gui.widgets.buttons import button, row
from hwr_studio.gui.widgets.labels import agreed, plain_label, warning_label
from hwr_studio.jobs.training import pytorch
from hwr_studio.jobs.training.material import too_little, usual_minutes
from hwr_studio.jobs.training.plan import Plan
from hwr_studio.wording import counted

_NOTHING = "Correct a page or two first: every word that you confirm is something to learn from."


class TrainingPanel(QScrollArea):
    def __init__(
        self,
        session: Session,
        choices: Choices,
        training: Training,
        read_again: Callable[[], object],
        show_lessons: Callable[[], object],
    ) -> None:
        super().__init__(widgetResizable=True)
        self._session, self._choices, self._training = session, choices, training
        self.material, self.warning = plain_label(wrap=True), warning_label()
        self.engine, self.settings, self.curves = QComboBox(), Settings(), Curves()
        self.engine.setAccessibleName("Engine")
        for name in TRAINABLE:
            title = f"{name.capitalize()}: {KINDS[name].good_for}"
            self.engine.addItem(title, name)
        self.engine.setCurrentIndex(max(self.engine.findData(choices.active.engine), 0))
        self.train = button("Train", self._start, "You can go on correcting meanwhile")
        self.train.setMinimumHeight(34)
        self.progress, self.state = QProgressBar(maximum=1000), plain_label(wrap=True)
        self.progress.setAccessibleName("Training")
        self.stop = button("Stop and Keep the Best", training.stop)
        self.cancel = button("Cancel", training.cancel, "Stop at once, and keep nothing")
        self.use = button("Use It Anyway", lambda: choices.activate(training.model))
        self.read_again = button("Read Unconfirmed Words Again", read_again)
        self.lessons = button("Correct the Lines That Teach Most", show_lessons)
        self._lay_out()
        for signal in (session.project_changed, choices.changed, training.changed):
            signal.connect(self._refresh_if_shown)
        self.engine.currentIndexChanged.connect(self._refresh_if_shown)
        self.settings.unconfirmed.toggled.connect(self._refresh_if_shown)
        self.settings.minutes.valueChanged.connect(self._refresh_if_shown)
        training.plotted.connect(self.curves.add)

    def showEvent(self, event: QShowEvent) -> None:
        self.refresh()

    def refresh(self) -> None:
        training, engine = self._training, self.engine.currentData()
        counts = [
            s.confirmed for s in self._session.project.store.summaries.values() if s.confirmed
        ]
        words, running = sum(counts), training.running
        material = f"{counted(words, 'confirmed word')} on {counted(len(counts), 'page')}."
        if engine == "neural" and not self.settings.minutes.value() and not self._guessing:
            material += f" Training takes {counted(usual_minutes(words), 'minute')} at most."
        summaries = self._session.project.store.summaries.values()
        if laid_out := sum(bool(s.bare.layout_right) for s in summaries):
            material = (
                material * bool(words) + f" The layout is right on {counted(laid_out, 'page')}."
            )
        self.material.setText(material.strip() if words or laid_out else _NOTHING)
        warning = too_little(engine, words) if words else ""
        impossible = pytorch.why_not() if pytorch.is_lacking_for(engine) else ""
        self.warning.setText(impossible or warning)
        self.warning.setVisible(bool(self.warning.text()) and not running)
        self.settings.suit(engine)
        self.train.setEnabled((words + laid_out > 0 or self._guessing) and not impossible)
        self.engine.setEnabled(not running)
        for before in (self.material, self.lessons, self.train, self.settings):
            before.setVisible(not running)
        for during in (self.progress, self.stop, self.cancel):
            during.setVisible(running)
        self.progress.setValue(round(1000 * training.share))
        self.stop.setEnabled(not training.stopping and not training.fetching)
        self.state.setText(self._time_left() if running else self._result())
        kept = training.model is not None and not running and training.model.exists()
        self.use.setVisible(kept and training.model != self._choices.model)
        self.read_again.setVisible(kept and training.model == self._choices.model)
        self.curves.setVisible(running or training.outcome is not None)

    @property
    def _guessing(self) -> bool:
        return self.settings.unconfirmed.isChecked() and self.engine.currentData() == "neural"

    def _refresh_if_shown(self) -> None:
        if self.isVisible():
            self.refresh()

    def _start(self) -> None:
        choices, settings, engine = self._choices, self.settings, self.engine.currentData()
        if pytorch.is_lacking_for(engine) and not agreed(self, "Fetch PyTorch", pytorch.question()):
            return
        store = self._session.project.store
        first = store.summaries[store.order[0]].bare.source.path
        names = {entry.name for entry in choices.library.entries()}
        stem = f"{first.parent.name or first.stem}, {engine}"
        self.curves.start()
        plan = Plan(
            engine,
            choices.model,
            choices.lexicon,
            choices.language,
            settings.minutes.value() or None,
            settings.seed.value(),
            settings.preset.currentText(),
            name=next(n for i in range(1, len(names) + 2) if (n := f"{stem} {i}") not in names),
            afresh=settings.afresh.isChecked(),
            unconfirmed=self._guessing,
            grammar=choices.grammar,
        )
        self._training.start(plan)

    def _time_left(self) -> str:
        seconds = self._training.seconds_left
        if self._training.fetching:
            return "Fetching PyTorch, which is done only once. You can go on correcting."
        if self._training.stopping:
            return "Stopping, and measuring the best model so far."
        if seconds is None:
            return "Getting ready. You can go on correcting."
        minutes, rest = divmod(5 * round(seconds / 5) or 5, 60)
        return f"About {f'{minutes} min ' * bool(minutes)}{rest} s left. You can go on correcting."

    def _result(self) -> str:
        outcome = self._training.outcome
        if outcome is None:
            return ""
        if self._training.model == self._choices.model:
            return f"{outcome.summary}\n\nThe new model is in use."
        return f"{outcome.summary}\n\nThe new model is in the list of models, and is not in use."

    def _lay_out(self) -> None:
        sheet = QWidget()
        layout = QVBoxLayout(sheet)
        before = self.engine, self.material, self.warning, self.lessons, self.train, self.settings
        for part in (*before, self.progress, self.state, self.use, self.read_again):
            layout.addWidget(part)
        layout.addLayout(row(self.stop, self.cancel))
        layout.addWidget(self.curves, 1)
        layout.addStretch()
        buttons = self.train, self.lessons, self.stop, self.cancel, self.use, self.read_again
        for part in (*buttons, self.engine):
            part.setFocusPolicy(Qt.FocusPolicy.TabFocus)  # the mouse leaves it in the field
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setFrameShape(QScrollArea.Shape.NoFrame)
        self.setWidget(sheet)
        self.setFocusProxy(self.engine)
        self.setMinimumWidth(self.engine.sizeHint().width() + 50)
