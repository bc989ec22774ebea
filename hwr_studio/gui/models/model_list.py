"""The list of models: activate, rename, delete, import and export them."""

import re
from collections.abc import Callable
from pathlib import Path

from PySide6.QtWidgets import QDialog, QFileDialog, QInputDialog, QVBoxLayout, QWidget

from hwr_studio.errors import StudioError
from hwr_studio.gui.state.choices import Choices
from hwr_studio.gui.widgets.buttons import button, row
from hwr_studio.gui.widgets.labels import agreed, warning_label
from hwr_studio.gui.widgets.tables import Table
from hwr_studio.project.library import Entry

MODEL_FILES = "Models (*.hwrm)"


class ModelsDialog(QDialog):
    def __init__(self, parent: QWidget, choices: Choices, add_other: Callable[[], object]) -> None:
        super().__init__(parent)
        self._choices, self._library = choices, choices.library
        self.entries: list[Entry] = []
        self.setWindowTitle("Models")
        self.resize(min(900, parent.width()), 380)
        self.table = Table("Models", ["", "Name", "Engine", "Date", "Learnt from", "Score"], wide=1)
        self.problem = warning_label()
        self.activate = button("&Activate", self._activate, "Read this project with it")
        self.rename, self.delete = (
            button("&Rename…", self._rename),
            button("&Delete…", self._delete),
        )
        self.export, self.bring_in = (
            button("&Export…", self._export),
            button("&Import…", self._import),
        )
        other = button("Add &TrOCR…", add_other, "Run another's TrOCR checkpoint on our lines")
        layout = QVBoxLayout(self)
        layout.addWidget(self.table, 1)
        layout.addWidget(self.problem)
        own = self.activate, self.rename, self.delete, self.export
        layout.addLayout(row(*own, None, self.bring_in, other, button("Close", self.reject)))
        self.table.itemSelectionChanged.connect(self._enable)
        self.table.itemActivated.connect(self._activate)
        choices.changed.connect(self._follow)
        self._follow()

    @property
    def entry(self) -> Entry:
        return self.entries[(self.table.chosen() or [0])[0]]

    def _follow(self) -> None:
        self._list(self.entry.path if self.entries else self._choices.model)

    def _list(self, chosen: Path | None) -> None:
        active = self._choices.active
        self.table.clear()
        self.entries = self._library.entries()
        paths = [entry.path for entry in self.entries]
        self.entries += [active] * (active.path not in paths)
        self.table.fill(
            ("✓ Active" * (e.path == active.path), e.name, e.engine, e.date, e.data, e.score)
            for e in self.entries
        )
        self.table.choose(paths.index(chosen) if chosen in paths else 0)
        self.problem.hide()

    def _enable(self) -> None:
        path = self.entry.path
        self.activate.setEnabled(path != self._choices.model)
        for changing in (self.rename, self.delete):
            changing.setEnabled(path is not None and path.parent == self._library.folder)

    def _attempt(self, change: Callable[[], object]) -> None:
        try:
            change()
        except StudioError as error:
            self.problem.setText(str(error))
            self.problem.show()
        else:
            self._choices.changed.emit()

    def _activate(self) -> None:
        self._choices.activate(self.entry.path)

    def _rename(self) -> None:
        path = self.entry.path
        name, accepted = QInputDialog.getText(self, "Rename", "Name:", text=self.entry.name)
        if path and accepted and name.strip():
            self._attempt(lambda: self._library.rename(path, name))

    def _delete(self) -> None:
        path = self.entry.path
        question = f"Delete “{self.entry.name}” for all projects? This cannot be undone."
        if path and agreed(self, "Delete Model", question):
            if path == self._choices.model:
                self._choices.activate(None)
            self._attempt(lambda: self._library.delete(path))

    def _export(self) -> None:
        suggestion = Path.home() / (re.sub(r"\W+", "-", self.entry.name) + ".hwrm")
        if name := QFileDialog.getSaveFileName(self, "Export", str(suggestion), MODEL_FILES)[0]:
            self._attempt(lambda: self._library.export(self.entry.path, Path(name)))

    def _import(self) -> None:
        if name := QFileDialog.getOpenFileName(self, "Import", "", f"{MODEL_FILES};;All files (*)")[
            0
        ]:
            self._attempt(lambda: self._list(self._library.bring_in(Path(name))))
