"""The inspector's tab for a word's strokes."""

from collections.abc import Callable

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QTabWidget, QVBoxLayout, QWidget

from hwr_studio.arrays import Floats
from hwr_studio.document.page import BINDING_LABEL, UNTUNED, Tuning, Word
from hwr_studio.gui.strokes.stroke_card import StrokeCard
from hwr_studio.gui.strokes.why import Why
from hwr_studio.gui.strokes.word_view import WordView
from hwr_studio.gui.widgets.buttons import button, row
from hwr_studio.gui.widgets.key_buttons import KeyButtons
from hwr_studio.jobs.inspecting.strokes import StrokeInspection

_KEYS = (
    ("Previous", "Left"),
    ("Next", "Right"),
    ("Split", "Space"),
    ("Join to Next", "Del"),
    ("Confirm", "Return"),
    ("Cut Left", "Shift+Left"),
    ("Cut Right", "Shift+Right"),
    ("Binding", BINDING_LABEL),
    ("No Letter", "Backspace"),
    ("Leave", "Esc"),
)


class StrokeEditor(QWidget):
    tuned = Signal(str, object)  # the step's label, and the word's new tuning

    def __init__(self, edit_classes: Callable[[], object], worth_a_look: QWidget) -> None:
        super().__init__()
        self._word: Word | None = None
        self.view, self.card, self.why = WordView(), StrokeCard(), Why()
        self.automatic = button("Automatic", self._reset, "Drop this word's cuts and labels")
        self.classes = button("Classes…", edit_classes, "Edit the classes, groups and letters")
        self.tabs, corner = QTabWidget(documentMode=True), QWidget()
        self.tabs.addTab(self.why, "Why This Word")
        self.tabs.addTab(worth_a_look, "Worth a Look")
        corner.setLayout(buttons := row(self.automatic, self.classes))
        buttons.setContentsMargins(0, 0, 0, 0)
        self.tabs.setCornerWidget(corner)
        self.keys = KeyButtons(self.view, _KEYS, 5)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.view, 2)
        layout.addWidget(self.keys)
        layout.addWidget(self.card)
        layout.addWidget(self.tabs, 3)
        self.view.marked_changed.connect(self._show_card)
        self.view.cuts_changed.connect(self._cut)
        self.view.letter_typed.connect(lambda letter: self._label("letter", letter))
        self.card.labelled.connect(self._label)
        self.why.chosen.connect(self.view.show_letters)

    def display(self, word: Word, inspection: StrokeInspection) -> None:
        same = self._word is not None and self._word.box == word.box
        watched = self.why.current if same and self.why.table.chosen() != [0] else None
        self._word, self.view.marked = word, self.view.marked * same
        self.view.display(inspection)
        first = "" if same else word.text  # another engine's reading need not be the winner here
        self.why.display(inspection.candidates, watched.text if watched else first)
        self.automatic.setEnabled(word.tuning != _without_strokes(word.tuning))
        self._show_card()

    def point_at(self, text: str, stroke: int) -> None:
        """Mark a stroke, with the letters of this candidate under the word."""
        if inspection := self.view.inspection:
            self.why.display(inspection.candidates, text)
            self.view.mark(stroke)

    def _show_card(self) -> None:
        inspection = self.view.inspection
        self.card.setVisible(bool(inspection and len(inspection.word.cutting)))
        if inspection and len(inspection.word.cutting):
            self.card.display(inspection, self.view.marked)

    def _cut(self, label: str, cuts: Floats) -> None:
        if self._word and self.view.inspection:
            on_page = self.view.inspection.word.cuts_on_page(cuts)
            self.tuned.emit(label, self._word.tuning._replace(stroke_cuts=on_page))

    def _label(self, name: str, value: str) -> None:
        inspection = self.view.inspection
        if not self._word or not inspection or not len(inspection.word.cutting):
            return
        old = inspection.word.label(self.view.marked)
        if value != getattr(old, name):
            new = old._replace(**{name: value})  # type: ignore[arg-type]
            labels = (inspection.word.labels | {self.view.marked: new}).values()
            kept = tuple(label for label in labels if label.stroke_class or label.letter)
            self.tuned.emit("Label stroke", self._word.tuning._replace(stroke_labels=kept))

    def _reset(self) -> None:
        if self._word:
            self.tuned.emit("Automatic cuts", _without_strokes(self._word.tuning))


def _without_strokes(tuning: Tuning) -> Tuning:
    return tuning._replace(stroke_cuts=UNTUNED.stroke_cuts, stroke_labels=UNTUNED.stroke_labels)
