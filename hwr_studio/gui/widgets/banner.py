"""A strip above the page for errors and offers. Unlike a dialog, it never swallows a keystroke."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QHBoxLayout, QPushButton, QSizePolicy, QToolButton, QWidget

from hwr_studio.gui.widgets.labels import plain_label, tooltip
from hwr_studio.gui.widgets.theme import colour
from hwr_studio.wording import counted

_SHOWN = 3


class Banner(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.errors: list[str] = []
        self._accept: Callable[[], object] = lambda: None
        self.label = plain_label(wrap=True)
        self.label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.label.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.label.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.button = QPushButton()
        self.button.clicked.connect(self._accepted)
        close = QToolButton(autoRaise=True)
        close.setText("Dismiss")
        close.clicked.connect(self.dismiss)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(12, 6, 6, 6)
        layout.addWidget(self.label, 1)
        layout.addWidget(self.button)
        layout.addWidget(close)
        self.hide()

    def show_error(self, message: str) -> None:
        """Errors gather until they are dismissed."""
        if message not in self.errors:
            self.errors.append(message)
        earlier = len(self.errors) - _SHOWN
        more = (
            [f"and {counted(earlier, 'earlier error')}: point here to see them"]
            if earlier > 0
            else []
        )
        self.label.setText("\n".join(self.errors[-_SHOWN:] + more))
        self.label.setToolTip(tooltip("\n".join(self.errors[-40:])) if more else "")
        self.button.hide()
        self.show()
        self.update()

    def offer(
        self, message: str, choice: str = "", accept: Callable[[], object] = lambda: None
    ) -> None:
        self.label.setText("\n".join([*self.errors[-_SHOWN:], message]))
        self.button.setText(choice)
        self.button.setVisible(bool(choice))
        self._accept = accept
        self.show()

    def dismiss(self) -> None:
        self.errors.clear()
        self.hide()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), colour("error" if self.errors else "notice"))

    def _accepted(self) -> None:
        self.dismiss()
        self._accept()
