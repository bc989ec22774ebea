"""Give a table's column, or a form's field, its name and its type."""

import re
from pathlib import Path

from PySide6.QtCore import QSignalBlocker, Signal
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDialog,
    QFileDialog,
    QFormLayout,
    QLineEdit,
    QPlainTextEdit,
    QVBoxLayout,
    QWidget,
)

from hwr_studio.document.page import clean_text
from hwr_studio.document.tables import Column, Holds
from hwr_studio.errors import StudioError
from hwr_studio.gui.widgets.buttons import button, row
from hwr_studio.gui.widgets.labels import plain_label, warning_label
from hwr_studio.language.lexicon import read_lexicon
from hwr_studio.language.names import GRAMMAR_TITLES
from hwr_studio.wording import counted

#: Each type's title, and what choosing it does.
TYPES = {
    Holds.TEXT: ("Text", "Anything may be written here."),
    Holds.NUMBER: ("Number", "Figures are favoured, and exported as numbers."),
    Holds.DATE: ("Date", "Dates are favoured, and whole ones are exported as dates."),
    Holds.AMOUNT: ("Worded amount", "A sum of money written out in words."),
    Holds.LIST: ("One of a list", "These values are favoured. Any other is marked doubtful."),
    Holds.TICK: ("Tick box", "It is read as ticked or not."),
}
_FILES = "Lists (*.txt *.csv *.tsv);;All files (*)"


class ColumnEditor(QWidget):
    changed = Signal()  # by the user

    def __init__(self) -> None:
        super().__init__()
        self.name, self.holds, self.grammar = QLineEdit(), QComboBox(), QComboBox()
        for holds, (title, _) in TYPES.items():
            self.holds.addItem(title, holds)
        for name, title in GRAMMAR_TITLES.items():
            self.grammar.addItem(title, name)
        self.values = QPlainTextEdit(tabChangesFocus=True)
        self.values.setPlaceholderText("Type or paste them, one on each line")
        self.load = button("Add from a &File…", self._load)
        self._count, self._effect = plain_label(muted=True), plain_label(muted=True, wrap=True)
        self.problem = warning_label()
        self._under_values = row(self.load, None, self._count)
        self._form = QFormLayout(self)
        self._form.setContentsMargins(0, 0, 0, 0)
        self._form.addRow("&Name", self.name)
        self._form.addRow("&Type", self.holds)
        self._form.addRow("", self._effect)
        self._form.addRow("&Grammar", self.grammar)
        self._form.addRow("&Values", self.values)
        self._form.addRow("", self._under_values)
        self._form.addRow(self.problem)
        self.setFocusProxy(self.name)
        for signal in (
            self.name.textChanged,
            self.holds.currentIndexChanged,
            self.grammar.currentIndexChanged,
            self.values.textChanged,
        ):
            signal.connect(self._follow)
        self._follow()

    @property
    def column(self) -> Column:
        holds = self.holds.currentData()
        return Column(
            clean_text(self.name.text()),
            holds,
            self._listed() if holds is Holds.LIST else (),
            self.grammar.currentData() if holds is Holds.AMOUNT else "",
        )

    def show_column(self, column: Column, unnamed: str = "") -> None:
        """``unnamed`` is what it is called while it has no name of its own."""
        with QSignalBlocker(self):
            self.name.setText(column.name)
            self.name.setPlaceholderText(unnamed)
            self.holds.setCurrentIndex(list(TYPES).index(column.holds))
            self.grammar.setCurrentIndex(max(self.grammar.findData(column.grammar), 0))
            self.values.setPlainText("\n".join(column.values))

    def _listed(self) -> tuple[str, ...]:
        """A spreadsheet's row is pasted with tabs between its cells."""
        values = map(clean_text, re.split(r"[\t\n]", self.values.toPlainText()))
        return tuple(dict.fromkeys(filter(None, values)))

    def _follow(self) -> None:
        holds = self.holds.currentData()
        self._effect.setText(TYPES[holds][1])
        self._count.setText(counted(len(self._listed()), "value"))
        self._form.setRowVisible(self.grammar, holds is Holds.AMOUNT)
        self._form.setRowVisible(self.values, holds is Holds.LIST)
        self._form.setRowVisible(self._under_values, holds is Holds.LIST)
        self._form.setRowVisible(self.problem, False)
        self.changed.emit()

    def _load(self) -> None:
        if name := QFileDialog.getOpenFileName(self, "Add Values", "", _FILES)[0]:
            try:
                values = dict.fromkeys([*self._listed(), *read_lexicon(Path(name)).words])
            except StudioError as error:
                self.problem.setText(str(error))
                self._form.setRowVisible(self.problem, True)
            else:
                self.values.setPlainText("\n".join(values))


class ColumnDialog(QDialog):
    def __init__(
        self, parent: QWidget, title: str, column: Column, unnamed: str = "", also: str = ""
    ) -> None:
        """``also`` is the text of a check box that offers to apply it elsewhere too."""
        super().__init__(parent)
        self.setWindowTitle(title)
        self.editor, self.also = ColumnEditor(), QCheckBox(also, self)
        self.editor.show_column(column, unnamed)
        self.editor.setMinimumWidth(64 * self.fontMetrics().averageCharWidth())
        self.editor.name.selectAll()
        self.also.setChecked(bool(also))
        self.also.setVisible(bool(also))
        use = button("OK", self.accept)
        use.setDefault(True)
        layout = QVBoxLayout(self)
        layout.setSizeConstraint(QVBoxLayout.SizeConstraint.SetFixedSize)
        layout.addWidget(self.editor)
        layout.addWidget(self.also)
        layout.addLayout(row(None, use, button("Cancel", self.reject)))
        self.editor.setFocus()
