"""Any of the inspector's pictures can be lent to a large window, where it works as before."""

from collections.abc import Callable

from PySide6.QtCore import QEvent, QObject, QSize, Qt
from PySide6.QtWidgets import QDialog, QToolButton, QVBoxLayout, QWidget

from hwr_studio.gui.widgets.dialogs import show_dialog
from hwr_studio.gui.widgets.icons import icon

_SIDE = 20  # pixels
_SHARES = 0.85, 0.6  # of the screen's width and height


class Enlarger(QToolButton):
    """A button in the picture's corner. ``put_back`` must give the picture its old parent again."""

    def __init__(self, picture: QWidget, put_back: Callable[[], object]) -> None:
        super().__init__(picture, autoRaise=True)
        self._picture, self._put_back = picture, put_back
        self.dialog: QDialog | None = None
        self.setIcon(icon("enlarge", "#686d76"))
        self.setIconSize(QSize(14, 14))
        self.setFixedSize(_SIDE, _SIDE)
        self.setToolTip("Enlarge")
        self.setAccessibleName(f"Enlarge {picture.accessibleName()}")
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.clicked.connect(self.enlarge)
        picture.installEventFilter(self)

    def enlarge(self) -> None:
        if self.dialog:
            return
        screen = self.screen().availableSize()
        self.dialog = dialog = QDialog(self.window())
        dialog.setWindowTitle(self._picture.accessibleName())
        dialog.resize(int(_SHARES[0] * screen.width()), int(_SHARES[1] * screen.height()))
        layout = QVBoxLayout(dialog)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self._picture)
        self.hide()
        dialog.finished.connect(self._return)
        show_dialog(dialog, beside=True)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Resize:
            self.move(self._picture.width() - _SIDE, 0)
        return False

    def _return(self) -> None:
        self.dialog = None
        self._put_back()
        self._picture.show()
        self.show()
