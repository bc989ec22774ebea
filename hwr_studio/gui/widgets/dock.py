"""A panel at the side of the window, that opens as wide as suits it."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QCloseEvent
from PySide6.QtWidgets import QDockWidget, QMainWindow, QToolButton, QWidget

from hwr_studio.gui.widgets.buttons import row
from hwr_studio.gui.widgets.icons import icon
from hwr_studio.gui.widgets.labels import plain_label

_WIDTH = 320  # pixels


class Dock(QDockWidget):
    def __init__(self, title: str, window: QMainWindow, share: float = 0.0) -> None:
        """With a ``share`` of the window's width, it opens wider than others."""
        super().__init__(title, window)
        self.setObjectName(title.lower())
        self._window, self._share = window, share
        self.closed_width = 0

    @property
    def in_sight(self) -> bool:
        """It is neither hidden nor behind another's tab."""
        return not self.visibleRegion().isEmpty()

    def toggle(self) -> None:
        if self.in_sight:
            self.close()
        else:
            self.open()

    def open(self) -> None:
        """As wide as it was, or as those that are open already."""
        others = [
            d for d in self._window.findChildren(Dock) if d.isVisible() and not d.isFloating()
        ]
        self.show()
        self.raise_()
        if self not in others and not self.isFloating():
            wanted = max(int(self._share * self._window.width()), _WIDTH)
            width = max([self.closed_width or wanted, *(other.width() for other in others)])
            self._window.resizeDocks([self], [width], Qt.Orientation.Horizontal)

    def redraw_icons(self) -> None:
        if old := self.titleBarWidget():
            old.deleteLater()
        self.setTitleBarWidget(_title_bar(self))

    def closeEvent(self, event: QCloseEvent) -> None:
        self.closed_width = self.width()
        super().closeEvent(event)


def _title_bar(dock: QDockWidget) -> QWidget:
    """The style's own buttons cannot be seen on a dark ground. A double-click floats the dock."""
    bar, close = QWidget(), QToolButton(autoRaise=True)
    close.setIcon(icon("close"))
    close.setToolTip("Close")
    close.setAccessibleName(f"Close {dock.windowTitle()}")
    close.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    close.clicked.connect(dock.close)
    layout = row(plain_label(dock.windowTitle()), None, close)
    layout.setContentsMargins(8, 0, 2, 0)
    bar.setLayout(layout)
    return bar
