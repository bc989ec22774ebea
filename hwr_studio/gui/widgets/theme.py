"""Light and dark colours, and how each state of a word looks."""

from dataclasses import dataclass

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QGuiApplication, QPalette, QTextCharFormat
from PySide6.QtWidgets import QApplication

from hwr_studio.document.page import Status

THEMES = ("system", "light", "dark")
Role = QPalette.ColorRole

#: Light, dark.
_PALETTE = {
    Role.Window: ("#f4f4f2", "#2c2f34"),
    Role.Base: ("#ffffff", "#17181b"),
    Role.AlternateBase: ("#f7f7f5", "#222428"),
    Role.Button: ("#fbfbfa", "#3c4047"),
    Role.WindowText: ("#1e2126", "#e6e7e9"),
    Role.Text: ("#1e2126", "#e6e7e9"),
    Role.ButtonText: ("#1e2126", "#e6e7e9"),
    Role.PlaceholderText: ("#686d76", "#9a9fa8"),
    Role.Highlight: ("#2563c9", "#3b76d6"),
    Role.Accent: ("#2563c9", "#3b76d6"),
    Role.HighlightedText: ("#ffffff", "#ffffff"),
    Role.Link: ("#1d57b5", "#8ab4f8"),
    Role.ToolTipBase: ("#fffef5", "#35383e"),
    Role.ToolTipText: ("#1e2126", "#e6e7e9"),
    Role.Light: ("#ffffff", "#464a51"),
    Role.Mid: ("#cfd0cf", "#484c53"),
    Role.Dark: ("#a5a7a8", "#121315"),
}
_DISABLED_TEXT = ("#a3a6ab", "#6b7078")
_COLOURS = {
    "desk": ("#dcdddb", "#131416"),
    "doubt": ("#ffe9b3", "#5a4410"),
    "error": ("#fde3e0", "#55272a"),
    "notice": ("#e2ecfc", "#22385a"),
    "done": ("#1b7f43", "#6fcf97"),
    "wrong": ("#b3261e", "#ff9c94"),
    "changed": ("#7a3cb8", "#c9a2f5"),
}


@dataclass(frozen=True)
class Look:
    """Each state differs in line and type as well as in colour. Boxes lie on paper in any theme."""

    box_colour: str
    box_line: Qt.PenStyle
    box_width: float
    mark: str
    text_colour: str | None
    italic: bool
    bold: bool


LOOKS = {
    Status.PROPOSED: Look("#a05f7896", Qt.PenStyle.DashLine, 1.0, "", None, True, False),
    Status.TYPED: Look("#7a3cb8", Qt.PenStyle.DotLine, 2.0, "", "changed", True, True),
    Status.CONFIRMED: Look("#1b8f49", Qt.PenStyle.SolidLine, 1.2, "tick", "done", False, False),
    Status.CORRECTED: Look("#7a3cb8", Qt.PenStyle.SolidLine, 2.0, "corner", "changed", False, True),
}
DOUBT_ON_PAPER = QColor(255, 180, 0, 60)
SELECTED_ON_PAPER = QColor("#2563c9")


def apply_theme(name: str) -> None:
    hints = QGuiApplication.styleHints()
    scheme = {"light": Qt.ColorScheme.Light, "dark": Qt.ColorScheme.Dark}.get(name)
    hints.setColorScheme(scheme or Qt.ColorScheme.Unknown)  # for the title bar, where Qt can
    dark = (scheme or hints.colorScheme()) == Qt.ColorScheme.Dark
    palette = QPalette(QColor(_PALETTE[Role.Button][dark]), QColor(_PALETTE[Role.Window][dark]))
    for role, shades in _PALETTE.items():
        palette.setColor(role, QColor(shades[dark]))
    for role in (Role.WindowText, Role.Text, Role.ButtonText):
        palette.setColor(QPalette.ColorGroup.Disabled, role, QColor(_DISABLED_TEXT[dark]))
    if QApplication.style().name() != "fusion":
        QApplication.setStyle("Fusion")  # the one style that obeys a palette on every platform
    QApplication.setPalette(palette)
    palette.setColor(Role.Base, palette.color(Role.Light if dark else Role.Base))
    # A check box's dark outline is lost on a dark ground.
    QApplication.setPalette(palette, "QCheckBox")  # type: ignore[arg-type]


def colour(name: str) -> QColor:
    return QColor(_COLOURS[name][QApplication.palette().window().color().lightness() < 128])


def text_format(status: Status, doubtful: bool) -> QTextCharFormat:
    look, result = LOOKS[status], QTextCharFormat()
    result.setFontItalic(look.italic)
    result.setFontWeight(700 if look.bold else 400)
    if look.text_colour:
        result.setForeground(colour(look.text_colour))
    if doubtful:
        result.setBackground(colour("doubt"))
        result.setUnderlineStyle(QTextCharFormat.UnderlineStyle.DotLine)
    return result
