"""Load, edit and save the project's lexicon."""

from collections.abc import Callable, Iterable
from pathlib import Path

from PySide6.QtWidgets import QCheckBox, QDialog, QFileDialog, QPlainTextEdit, QVBoxLayout, QWidget

from hwr_studio.errors import StudioError
from hwr_studio.files import write_atomically
from hwr_studio.gui.state.choices import Choices
from hwr_studio.gui.widgets.buttons import button, row
from hwr_studio.gui.widgets.labels import plain_label, warning_label
from hwr_studio.language.lexicon import Lexicon, read_lexicon

_EXPLANATION = "Words and names, one on each line. They are favoured when a page is read."
_FILES = "Word lists (*.txt *.csv *.tsv);;All files (*)"


class LexiconDialog(QDialog):
    def __init__(self, parent: QWidget, choices: Choices) -> None:
        super().__init__(parent)
        self.setWindowTitle("Lexicon")
        self.resize(520, 520)
        self.text = QPlainTextEdit("\n".join(choices.words), tabChangesFocus=True)
        self.text.setAccessibleName("Words")
        self.only = QCheckBox("Read &nothing but these words")
        self.only.setToolTip("The frames and strokes engines use the lexicon only with this")
        self.only.setChecked(
            bool(choices.lexicon) or choices.active.engine in ("frames", "strokes")
        )
        self.problem = warning_label()
        self.problem.hide()
        self.load = button("Add from a &File…", self._load)
        self.gather = button(
            "Add &Confirmed Words",
            lambda: self._attempt(lambda: self._add(choices.confirmed.words())),
        )
        self.save, self.use = button("&Save As…", self._save), button("OK", self.accept)
        self.use.setDefault(True)
        layout = QVBoxLayout(self)
        layout.addWidget(plain_label(_EXPLANATION, wrap=True))
        layout.addLayout(row(self.load, self.gather, None, self.save))
        for part in (self.text, self.problem, self.only):
            layout.addWidget(part)
        layout.addLayout(row(None, self.use, button("Cancel", self.reject)))
        self.accepted.connect(lambda: choices.set_words(self.words, self.only.isChecked()))

    @property
    def words(self) -> tuple[str, ...]:
        return Lexicon(self.text.toPlainText().splitlines()).words

    def _add(self, words: Iterable[str]) -> None:
        self.text.setPlainText("\n".join(dict.fromkeys([*self.words, *words])))

    def _attempt(self, action: Callable[[], object]) -> None:
        self.problem.hide()
        try:
            action()
        except StudioError as error:
            self.problem.setText(str(error))
            self.problem.show()

    def _load(self) -> None:
        if name := QFileDialog.getOpenFileName(self, "Add Words", "", _FILES)[0]:
            self._attempt(lambda: self._add(read_lexicon(Path(name)).words))

    def _save(self) -> None:
        if name := QFileDialog.getSaveFileName(self, "Save the Lexicon", "lexicon.txt", _FILES)[0]:
            content = "".join(f"{word}\n" for word in self.words).encode()
            self._attempt(lambda: write_atomically(Path(name), content))
