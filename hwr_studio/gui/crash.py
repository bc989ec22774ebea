"""An error that nothing expected: log it, say so, and go on."""

import platform
import sys
import traceback
from contextlib import suppress
from datetime import datetime
from pathlib import Path
from types import TracebackType

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QMessageBox, QWidget

from hwr_studio import __version__
from hwr_studio.errors import StudioError
from hwr_studio.gui.widgets.dialogs import show_dialog

_LONGEST_LOG = 1_000_000  # bytes; then it starts again


class CrashReporter(QObject):
    """``report`` serves as ``sys.excepthook``, and may be called from any thread."""

    expected = Signal(str)  # an error that was meant for the user, but that nothing caught
    _raised = Signal(str, str)

    def __init__(self, window: QWidget, log: Path) -> None:
        super().__init__(window)
        self._window, self._log = window, log
        self._raised.connect(self._show, Qt.ConnectionType.QueuedConnection)

    def report(
        self, _: type[BaseException], error: BaseException, __: TracebackType | None
    ) -> None:
        if isinstance(error, StudioError):
            self.expected.emit(str(error))
            return
        account = "".join(traceback.format_exception(error))
        heading = f"{datetime.now():%Y-%m-%d %H:%M:%S} {__version__} {platform.platform()}"
        if sys.stderr:
            sys.stderr.write(account)
        with suppress(OSError):
            self._log.parent.mkdir(parents=True, exist_ok=True)
            full = self._log.exists() and self._log.stat().st_size > _LONGEST_LOG
            with self._log.open("w" if full else "a", encoding="utf-8", errors="replace") as file:
                file.write(f"{heading}\n{account}\n")
        self._raised.emit(f"{type(error).__name__}: {error}"[:300], account)

    def _show(self, summary: str, account: str) -> None:
        if any(box.isVisible() for box in self._window.findChildren(QMessageBox)):
            return  # a fault in painting would otherwise raise one for each frame
        text = (
            f"Something went wrong in HWR Studio. Your work is saved, and you can go on.\n\n"
            f"{summary}\n\nThe details are in {self._log}"
        )
        box = QMessageBox(QMessageBox.Icon.Warning, "Unexpected Error", "", parent=self._window)
        box.setTextFormat(Qt.TextFormat.PlainText)
        box.setText(text)
        box.setDetailedText(account)
        box.addButton(QMessageBox.StandardButton.Close)
        show_dialog(box)
