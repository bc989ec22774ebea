"""The editor of a strokes model. Each edit is written to the model's file, and can be undone."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from PySide6.QtGui import QAction
from PySide6.QtWidgets import QDialog, QTabWidget, QToolButton, QVBoxLayout, QWidget

from hwr_studio.engines.loading import shipped_name
from hwr_studio.engines.model_file import read_model, write_model
from hwr_studio.engines.strokes.model import StrokesModel
from hwr_studio.errors import StudioError
from hwr_studio.gui.state.choices import Choices
from hwr_studio.gui.state.session import Session
from hwr_studio.gui.strokes.classes_tab import ClassesTab
from hwr_studio.gui.strokes.letters_tab import LettersTab
from hwr_studio.gui.widgets.buttons import button, row
from hwr_studio.gui.widgets.labels import plain_label

_STORED = "Every change is stored in the model at once, and stands when it is trained again."
_SHIPPED = "This is the shipped model. A change makes your own copy, and puts that in use."
_COPIED = "The shipped model stays as it is. Your changes go to “{}”, which is now in use."


class ClassEditor(QDialog):
    def __init__(
        self, parent: QWidget, session: Session, choices: Choices, history: list[QAction]
    ) -> None:
        """``history`` is the window's Undo and Redo."""
        super().__init__(parent)
        self._session, self._choices, model = session, choices, choices.strokes_model()
        assert model
        self.model = model
        self.setWindowTitle("Classes, Groups and Letters")
        self.resize(min(940, parent.width()), min(620, parent.height()))
        self.classes, self.letters = ClassesTab(model, self.edit), LettersTab(model, self.edit)
        self.tabs, self.note = QTabWidget(), plain_label(_STORED, muted=True, wrap=True)
        self.tabs.addTab(self.classes, "Classes and Groups")
        self.tabs.addTab(self.letters, "Letters")
        self._history = history = [self._own(action) for action in history]
        self.addActions(history)
        buttons = [QToolButton() for _ in history]
        for made, action in zip(buttons, history, strict=True):
            made.setDefaultAction(action)
        bottom = row(*buttons, self.note, button("Close", self.close))
        bottom.setStretchFactor(self.note, 1)
        layout = QVBoxLayout(self)
        layout.addWidget(self.tabs, 1)
        layout.addLayout(bottom)
        if shipped_name(choices.strokes_path):
            self.note.setText(_SHIPPED)
        self._display(model)
        self._enable_history()
        choices.changed.connect(self._follow)
        session.project_changed.connect(self._enable_history)

    def edit(self, label: str, change: Callable[[StrokesModel], StrokesModel]) -> None:
        """The first edit of a shipped model makes the user's own copy, and activates that."""
        active, choices = self._choices.strokes_path, self._choices

        def store(model: StrokesModel) -> None:
            new, old = model.to_file(), read_model(path)
            parts = old.parts | new.parts
            write_model(path, replace(new, details=old.details | new.details, parts=parts))
            choices.changed.emit()

        try:
            before, changed = self.model, change(self.model)
            path = choices.library.own_copy(active)
            self._session.project.do(label, partial(store, changed), partial(store, before))
            if path != active:
                choices.activate(path, checked=True)
            self.note.setText(_STORED if path == active else _COPIED.format(choices.active.name))
        except StudioError as error:
            self.note.setText(str(error))

    def _own(self, action: QAction) -> QAction:
        """A copy that is enabled only for edits of a model, as work on pages is out of sight."""
        own = QAction(action.icon(), action.iconText(), self)
        own.setShortcuts(action.shortcuts())
        own.triggered.connect(action.trigger)
        return own

    def _enable_history(self) -> None:
        for action, ours in zip(self._history, self._session.project.outside_steps, strict=True):
            action.setEnabled(ours)

    def _follow(self) -> None:
        model = self._choices.strokes_model()
        if model is None:
            self.close()
        elif model is not self.model:
            self._display(model)

    def _display(self, model: StrokesModel) -> None:
        self.model = model
        self.classes.display(model)
        self.letters.display(model)
