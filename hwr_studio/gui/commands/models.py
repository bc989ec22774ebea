"""Open the dialogs of models, lexicons, copy sheets and classes."""

from pathlib import Path

from PySide6.QtGui import QAction
from PySide6.QtWidgets import QFileDialog, QWidget

from hwr_studio.gui.choices import Choices
from hwr_studio.gui.dialogs.lexicon import LexiconDialog
from hwr_studio.gui.dialogs.showing import show_dialog
from hwr_studio.gui.dialogs.trocr import TrocrDialog
from hwr_studio.gui.models.evaluation import EvaluationDialog
from hwr_studio.gui.models.model_list import MODEL_FILES, ModelsDialog
from hwr_studio.gui.preferences import Preferences
from hwr_studio.gui.session import Session
from hwr_studio.gui.strokes.class_editor import ClassEditor
from hwr_studio.gui.training.copy_sheets import CopySheetDialog


class ModelCommands:
    def __init__(
        self, window: QWidget, session: Session, choices: Choices, preferences: Preferences
    ) -> None:
        self._window, self._session = window, session
        self._choices, self._preferences = choices, preferences

    def show_list(self) -> None:
        def add_other() -> None:
            show_dialog(TrocrDialog(dialog, self._choices.library, self._choices.changed.emit))

        dialog = ModelsDialog(self._window, self._choices, add_other)
        show_dialog(dialog)

    def choose_file(self) -> None:
        kinds = f"{MODEL_FILES};;All files (*)"
        if name := QFileDialog.getOpenFileName(self._window, "Use a Model", "", kinds)[0]:
            self.use_file(Path(name))

    def use_file(self, path: Path) -> None:
        """Import a model and activate it. The file itself is left as it is."""
        choices = self._choices
        if self._session.attempt(lambda: choices.activate(choices.library.bring_in(path), True)):
            self._session.told.emit("Press Recognise (F5) to read the page with this model.")

    def evaluate(self) -> None:
        show_dialog(EvaluationDialog(self._window, self._session, self._choices), beside=True)

    def edit_lexicon(self) -> None:
        show_dialog(LexiconDialog(self._window, self._choices))

    def make_sheets(self) -> None:
        show_dialog(CopySheetDialog(self._window, self._preferences))

    def edit_classes(self, history: list[QAction]) -> None:
        if shown := [e for e in self._window.findChildren(ClassEditor) if e.isVisible()]:
            shown[0].activateWindow()
        elif self._choices.strokes_model():
            show_dialog(ClassEditor(self._window, self._session, self._choices, history), True)
