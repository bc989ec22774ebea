"""Edit the sequences of groups that each letter may be."""

from PySide6.QtCore import QSignalBlocker, QSize
from PySide6.QtWidgets import (
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QGridLayout,
    QHBoxLayout,
    QHeaderView,
    QLineEdit,
    QListWidget,
    QVBoxLayout,
    QWidget,
)

from hwr_studio.engines.strokes import editing
from hwr_studio.engines.strokes.cutting import POSITIONS
from hwr_studio.engines.strokes.letters import LONGEST, Sequence
from hwr_studio.engines.strokes.model import StrokesModel
from hwr_studio.gui.strokes.classes_tab import Edit
from hwr_studio.gui.strokes.pictures import group_icons
from hwr_studio.gui.widgets.buttons import button, row
from hwr_studio.gui.widgets.labels import plain_label
from hwr_studio.gui.widgets.tables import Table

_HINT = "A letter is any one of its sequences of groups. Capitals count as their small letters."
_MIDDLE = POSITIONS.index("middle")


class SequenceDialog(QDialog):
    def __init__(self, parent: QWidget, model: StrokesModel, letter: str, old: Sequence) -> None:
        super().__init__(parent)
        self.setWindowTitle("Sequence")
        self.letter = QLineEdit(letter, maxLength=1)
        self.letter.setAccessibleName("Letter")
        self.rows = [(QComboBox(), QComboBox()) for _ in range(LONGEST)]
        layout, icons = QGridLayout(self), sorted(group_icons(model).items())
        layout.addWidget(plain_label("Letter"), 0, 0)
        layout.addWidget(self.letter, 0, 1)
        for i, (group, position) in enumerate(self.rows):
            group.addItems(["(none)"] * (i > 0))
            for name, icon in icons:
                group.addItem(icon, name, name)
            position.addItems(POSITIONS)
            given = i < len(old.groups)
            group.setCurrentIndex(group.findData(old.groups[i]) if given else 0)
            position.setCurrentIndex(old.positions[i] if given else _MIDDLE)
            group.setAccessibleName(f"Group of stroke {i + 1}")
            position.setAccessibleName(f"Position of stroke {i + 1}")
            for column, part in enumerate((plain_label(f"Stroke {i + 1}"), group, position)):
                layout.addWidget(part, i + 1, column)
        kinds = QDialogButtonBox.StandardButton
        buttons = QDialogButtonBox(kinds.Ok | kinds.Cancel)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        layout.addWidget(buttons, LONGEST + 1, 0, 1, 3)

    @property
    def sequence(self) -> Sequence:
        rows = [(g.currentData(), p.currentIndex()) for g, p in self.rows if g.currentData()]
        return Sequence(*zip(*rows, strict=True))


class LettersTab(QWidget):
    def __init__(self, model: StrokesModel, edit: Edit) -> None:
        super().__init__()
        self._model, self._edit = model, edit
        self.letters = QListWidget()
        self.letters.setAccessibleName("Letters")
        self.letters.setFixedWidth(70)
        headings = ["Seen", *(f"Stroke {i + 1}" for i in range(LONGEST))]
        self.table = Table("Sequences", headings, wide=1)
        for column in range(1, len(headings)):
            self.table.header().setSectionResizeMode(column, QHeaderView.ResizeMode.Stretch)
        self.table.setIconSize(QSize(26, 26))
        self.table.setSelectionMode(Table.SelectionMode.ExtendedSelection)
        self.add = button("&Add…", lambda: self._ask(None), "Describe this letter, or a new one")
        self.change = button("&Edit…", lambda: self._ask(self._chosen()[0]))
        self.remove = button("&Remove", self._remove)
        sides = QHBoxLayout()
        sides.addWidget(self.letters)
        sides.addWidget(self.table, 1)
        layout = QVBoxLayout(self)
        layout.addWidget(plain_label(_HINT, muted=True))
        layout.addLayout(sides, 1)
        layout.addLayout(row(self.add, self.change, self.remove, None))
        self.letters.currentRowChanged.connect(self._show_sequences)
        self.table.itemSelectionChanged.connect(self._enable)
        self.table.itemActivated.connect(self.change.click)

    @property
    def letter(self) -> str:
        item = self.letters.currentItem()
        return item.text() if item else ""

    def display(self, model: StrokesModel) -> None:
        self._model, letter, letters = model, self.letter, list(model.letters)
        with QSignalBlocker(self.letters):
            self.letters.clear()
            self.letters.addItems(letters)
            self.letters.setCurrentRow(letters.index(letter) if letter in letters else 0)
        self._show_sequences()

    def _show_sequences(self) -> None:
        sequences, icons = self._model.letters[self.letter], group_icons(self._model)
        items = self.table.fill([str(sequence.seen or "by hand")] for sequence in sequences)
        for item, sequence in zip(items, sequences, strict=True):
            for column, (group, at) in enumerate(zip(*sequence[:2], strict=True), 1):
                item.setText(column, f"{group}, {POSITIONS[at]}")
                item.setIcon(column, icons[group])
        self._enable()

    def _chosen(self) -> list[Sequence]:
        return [self._model.letters[self.letter][number] for number in self.table.chosen()]

    def _enable(self) -> None:
        self.change.setEnabled(len(self.table.chosen()) == 1)
        self.remove.setEnabled(bool(self.table.chosen()))

    def _remove(self) -> None:
        gone = self._chosen()
        self._edit("Remove sequence", lambda m: editing.change_sequences(m, self.letter, gone))

    def _ask(self, old: Sequence | None) -> None:
        dialog = SequenceDialog(self, self._model, self.letter, old or Sequence((), ()))

        def change(model: StrokesModel) -> StrokesModel:
            model = editing.change_sequences(model, self.letter, [old] if old else [])
            return editing.change_sequences(model, dialog.letter.text(), add=[dialog.sequence])

        dialog.accepted.connect(lambda: self._edit("Edit sequence", change))
        dialog.finished.connect(dialog.deleteLater)
        dialog.open()
