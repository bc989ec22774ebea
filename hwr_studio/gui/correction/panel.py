"""The correction panel: the enlarged line, the field, and the word's other readings."""

from PySide6.QtCore import QPoint, Qt, Signal
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QHBoxLayout, QToolButton, QVBoxLayout, QWidget

from hwr_studio.document.page import Status, Word
from hwr_studio.gui.correction.amount_bar import AmountBar
from hwr_studio.gui.correction.characters import CharacterPalette
from hwr_studio.gui.correction.completion import READINGS_SHOWN
from hwr_studio.gui.correction.field import CorrectionField
from hwr_studio.gui.correction.line_strip import LineStrip
from hwr_studio.gui.marks.looks import described
from hwr_studio.gui.review.alike import AlikeOffer
from hwr_studio.gui.state.session import Session
from hwr_studio.gui.widgets.labels import Aside, button_text, plain_label

_SHORTEST_BUTTON, _LONGEST_BUTTON = 30, 170  # pixels
_WORD_HINT = "Enter confirms  ·  Space confirms up to the next doubt  ·  F1 all keys"
_TYPING_HINT = "Enter confirms  ·  a space splits the word  ·  F1 all keys"
_LINE_HINT = "Editing the whole line  ·  Enter confirms it  ·  F2 or Esc returns to words"


def _state(word: Word) -> str:
    if word.status is Status.PROPOSED:
        return f"Proposed, {word.confidence:.0%} sure" if word.readings else "Not read yet"
    if word.status is Status.TYPED:
        return "Doubtful match" if word.flagged else "Typed, not confirmed"
    return word.status.value.capitalize()


class CorrectionPanel(QWidget):
    reading_chosen = Signal(int)

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.strip, self.field = LineStrip(session), CorrectionField(session)
        self.amount = AmountBar(session)
        self.alike = AlikeOffer(session)
        self.state, self._hint = plain_label(), Aside()
        self._hint.setTextFormat(Qt.TextFormat.PlainText)
        self.state.setMinimumWidth(
            self.fontMetrics().horizontalAdvance("Typed, not confirmed") + 12
        )
        self.characters = CharacterPalette(self)
        self.characters.chosen.connect(self._insert)
        self._more = self._button("Ω")
        self._more.setToolTip("Special characters (F3)")
        self._more.clicked.connect(self.show_characters)
        self.readings = [self._button("") for _ in range(READINGS_SHOWN)]

        entry, choices = QHBoxLayout(), QHBoxLayout()
        entry.addWidget(self.field, 1)
        entry.addWidget(self._more)
        entry.addWidget(self.state)
        for rank, button in enumerate(self.readings):
            key = QKeySequence(f"Ctrl+{rank + 1}").toString(QKeySequence.SequenceFormat.NativeText)
            button.setToolTip(f"Take this reading ({key})")
            button.clicked.connect(lambda _=False, rank=rank: self.reading_chosen.emit(rank))
            button.setMinimumWidth(_SHORTEST_BUTTON)  # or long readings would widen the window
            choices.addWidget(button)
        choices.addWidget(self._hint, 1)
        choices.addWidget(self.alike)
        self._hint.setMinimumHeight(self._more.sizeHint().height())
        layout = QVBoxLayout(self)
        layout.setContentsMargins(8, 2, 8, 0)
        layout.setSpacing(5)
        layout.addWidget(self.strip, 1)
        layout.addLayout(entry)
        layout.addWidget(self.amount)
        layout.addLayout(choices)
        self.amount.finished.connect(self.field.setFocus)
        session.selection_changed.connect(self._follow)
        self.field.mode_changed.connect(self._follow)

    def show_characters(self) -> None:
        size = self.characters.sizeHint()
        corner = self.strip.mapToGlobal(self.strip.rect().topRight())  # leaves the line in sight
        self.characters.move(corner - QPoint(size.width(), size.height()))
        self.characters.show()

    def _button(self, text: str) -> QToolButton:
        button = QToolButton()
        button.setText(text)
        button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        return button

    def _insert(self, character: str) -> None:
        self.field.insert(character)
        self.field.setFocus()

    def _follow(self) -> None:
        word, whole_line = self._session.word, self.field.whole_line
        self.state.setText(
            _state(word) if word and not whole_line else "Whole line" if word else ""
        )
        marks = self.fontMetrics().elidedText(
            described(word) if word else "", Qt.TextElideMode.ElideRight, self._hint.width() - 8
        )
        usual = _TYPING_HINT if self.field.isModified() else _WORD_HINT
        self._hint.setText("" if not word else _LINE_HINT if whole_line else marks or usual)
        self._more.setEnabled(word is not None)
        readings = self.field.offers()
        for rank, button in enumerate(self.readings):
            if rank < len(readings):
                text = self.fontMetrics().elidedText(
                    readings[rank], Qt.TextElideMode.ElideMiddle, _LONGEST_BUTTON
                )
                button.setText(f"{rank + 1}  {button_text(text)}")
            button.setVisible(rank < len(readings))
