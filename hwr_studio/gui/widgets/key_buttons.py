"""Buttons that show an editor's keys, and press them for those who use the mouse."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import (
    QApplication,
    QGridLayout,
    QSizePolicy,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from hwr_studio.gui.widgets.labels import plain_label

_SIGNS = {"Left": "←", "Right": "→", "Up": "↑", "Down": "↓", "Return": "Enter"}


class KeyButtons(QWidget):
    def __init__(self, editor: QWidget, keys: Sequence[tuple[str, str]], columns: int) -> None:
        """``keys`` has the title and the key of each."""
        super().__init__()
        self._editor = editor
        self.buttons: dict[str, QToolButton] = {}
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setSpacing(3)
        for index, (title, key) in enumerate(keys):
            shown = QKeySequence(key).toString(QKeySequence.SequenceFormat.NativeText)
            for name, sign in _SIGNS.items():
                shown = shown.replace(name, sign)
            self.buttons[title] = made = QToolButton()
            made.setAccessibleName(title)
            lines = QVBoxLayout(made)
            lines.setContentsMargins(0, 2, 0, 2)
            lines.setSpacing(0)
            for label in (plain_label(title), plain_label(shown, muted=True)):
                lines.addWidget(label, alignment=Qt.AlignmentFlag.AlignHCenter)
            made.setFixedHeight(lines.sizeHint().height())
            made.setFocusPolicy(Qt.FocusPolicy.NoFocus)
            made.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
            made.clicked.connect(partial(self._press, key))
            grid.addWidget(made, *divmod(index, columns))

    def _press(self, key: str, _: bool = False) -> None:
        pressed = QKeySequence(key)[0]  # type: ignore[index]
        text = key if len(key) == 1 else ""
        event = QKeyEvent(QEvent.Type.KeyPress, pressed.key(), pressed.keyboardModifiers(), text)
        self._editor.setFocus()
        QApplication.sendEvent(self._editor, event)
