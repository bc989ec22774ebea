"""Open the dialogs of models, copy sheets and classes."""

from pathlib import Path

from PySide6.QtWidgets import QFileDialog

from hwr_studio.gui.models.evaluation import EvaluationDialog
from hwr_studio.gui.models.model_list import MODEL_FILES, ModelsDialog
from hwr_studio.gui.models.trocr_dialog import TrocrDialog
from hwr_studio.gui.state.services import Services
from hwr_studio.gui.strokes.class_editor import ClassEditor
from hwr_studio.gui.training.copy_sheets import CopySheetDialog
from hwr_studio.gui.widgets.dialogs import show_dialog


class ModelCommands:
    def __init__(self, services: Services) -> None:
        self._window, self._session = services.window, services.session
        self._choices, self._preferences = services.choices, services.preferences
        self._actions = services.actions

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

    def make_sheets(self) -> None:
        show_dialog(CopySheetDialog(self._window, self._preferences))

    def edit_classes(self) -> None:
        history = [self._actions["undo"], self._actions["redo"]]
        if shown := [e for e in self._window.findChildren(ClassEditor) if e.isVisible()]:
            shown[0].activateWindow()
        elif self._choices.strokes_model():
            show_dialog(ClassEditor(self._window, self._session, self._choices, history), True)
