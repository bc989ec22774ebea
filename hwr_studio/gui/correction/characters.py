"""A palette of characters that a keyboard may lack."""

import unicodedata
from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent, QShowEvent
from PySide6.QtWidgets import QFrame, QGridLayout, QToolButton, QWidget

from hwr_studio.gui.widgets.labels import plain_label

_ROWS = (
    "àáâäãåæçèéêëìíîïñ",
    "òóôöõøœßùúûüýÿþðſ",
    "ÀÁÂÄÃÅÆÇÈÉÊËÌÍÎÏÑ",
    "ÒÓÔÖÕØŒÙÚÛÜŸÞŁłšž",
    "«»„“”‘’¿¡–—…§¶†⁊ȝ",
    "£€¢ƒ°ºª½¼¾⅓⅔×÷℔℞№",
)
_STEPS = {
    Qt.Key.Key_Left: -1,
    Qt.Key.Key_Right: 1,
    Qt.Key.Key_Up: -len(_ROWS[0]),
    Qt.Key.Key_Down: len(_ROWS[0]),
}


class CharacterPalette(QFrame):
    chosen = Signal(str)

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, Qt.WindowType.Popup)
        self.setFrameShape(QFrame.Shape.StyledPanel)
        self.buttons: list[QToolButton] = []
        self._current = 0
        layout = QGridLayout(self)
        layout.setSpacing(1)
        side = 2 * self.fontMetrics().height()
        for row, characters in enumerate(_ROWS):
            for column, character in enumerate(characters):
                button = QToolButton(autoRaise=True)
                button.setText(character)
                button.setToolTip(unicodedata.name(character).capitalize())
                button.setFixedSize(side, side)
                button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
                button.clicked.connect(partial(self._choose, len(self.buttons)))
                layout.addWidget(button, row, column)
                self.buttons.append(button)
        hint = "Arrows and Enter insert. Typing a letter steps through its forms."
        layout.addWidget(plain_label(hint, muted=True), len(_ROWS), 0, 1, -1)
        self._mark(0)

    def showEvent(self, event: QShowEvent) -> None:
        self.setFocus()  # or Enter and the arrows would still work on the word

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, count = Qt.Key(event.key()), len(self.buttons)
        if key in _STEPS:
            self._mark((self._current + _STEPS[key]) % count)
        elif key in (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Space):
            self._choose(self._current)
        elif event.text().isalnum():
            onward = ((self._current + step) % count for step in range(1, count + 1))
            forms = (
                i
                for i in onward
                if unicodedata.normalize("NFKD", self.buttons[i].text())[0] == event.text()
            )
            self._mark(next(forms, self._current))
        else:
            super().keyPressEvent(event)

    def _mark(self, index: int) -> None:
        self.buttons[self._current].setDown(False)
        self.buttons[index].setDown(True)
        self._current = index

    def _choose(self, index: int) -> None:
        self._mark(index)
        self.hide()
        self.chosen.emit(self.buttons[index].text())
