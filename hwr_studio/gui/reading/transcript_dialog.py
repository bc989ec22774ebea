"""Ask for a page's existing text."""

from pathlib import Path

from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QFileDialog,
    QPlainTextEdit,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from hwr_studio.errors import StudioError
from hwr_studio.gui.widgets.labels import plain_label
from hwr_studio.text_files import read_text

_EXPLANATION = (
    "Paste or open the text of this page. Its words are attached to the boxes, and those that "
    "match the ink poorly are marked doubtful. Words that you typed or confirmed stay as they are."
)


class TranscriptDialog(QDialog):
    def __init__(self, parent: QWidget, folder: Path) -> None:
        super().__init__(parent)
        self._folder = folder
        self.setWindowTitle("Align a Transcript")
        self.resize(620, 440)
        self.text = QPlainTextEdit(tabChangesFocus=True)
        self.problem = plain_label(wrap=True)
        self.problem.hide()
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        buttons.addButton("&Open File…", QDialogButtonBox.ButtonRole.ResetRole).clicked.connect(
            self._open
        )
        align = buttons.addButton("&Align", QDialogButtonBox.ButtonRole.AcceptRole)
        align.setShortcut("Ctrl+Return")
        align.setEnabled(False)
        self.text.textChanged.connect(
            lambda: align.setEnabled(bool(self.text.toPlainText().strip()))
        )
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        for widget in (plain_label(_EXPLANATION, wrap=True), self.text, self.problem, buttons):
            layout.addWidget(widget)
        for button in buttons.findChildren(QPushButton):
            button.setAutoDefault(button is align)
        align.setDefault(True)
        self.setTabOrder(self.text, align)

    def _open(self) -> None:
        name, _ = QFileDialog.getOpenFileName(
            self, "Open Transcript", str(self._folder), "Text (*.txt);;All files (*)"
        )
        if name:
            try:
                self.text.setPlainText(read_text(Path(name)))
                self.problem.hide()
            except StudioError as error:
                self.problem.setText(str(error))
                self.problem.show()
