"""Show users' text as text, where Qt would otherwise look for markup or mnemonics in it."""

import html

from PySide6.QtCore import Qt
from PySide6.QtGui import QPainter, QPaintEvent, QPalette
from PySide6.QtWidgets import QLabel, QMessageBox, QSizePolicy, QWidget

from hwr_studio.gui.widgets.theme import colour


def plain_label(text: str = "", *, muted: bool = False, wrap: bool = False) -> QLabel:
    label = QLabel(text, textFormat=Qt.TextFormat.PlainText, wordWrap=wrap)
    if muted:
        label.setForegroundRole(QPalette.ColorRole.PlaceholderText)
    return label


class _Warning(QLabel):
    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), colour("doubt"))
        super().paintEvent(event)


def warning_label() -> QLabel:
    label = _Warning(textFormat=Qt.TextFormat.PlainText, wordWrap=True, margin=6)
    label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    return label


def agreed(parent: QWidget, title: str, question: str) -> bool:
    yes, no = QMessageBox.StandardButton.Yes, QMessageBox.StandardButton.No
    return (
        QMessageBox.question(parent, title, f"<p>{html.escape(question)}</p>", yes | no, no) == yes
    )


class Aside(QLabel):
    """A muted remark at the right, which gives way where there is no room for all of it."""

    def __init__(self) -> None:
        super().__init__(alignment=Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self.setForegroundRole(QPalette.ColorRole.PlaceholderText)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)

    def paintEvent(self, event: QPaintEvent) -> None:
        if self.sizeHint().width() <= self.width():
            super().paintEvent(event)


def button_text(text: str) -> str:
    return text.replace("&", "&&")


def tooltip(text: str) -> str:
    return f"<p style='white-space:pre'>{html.escape(text)}</p>"
