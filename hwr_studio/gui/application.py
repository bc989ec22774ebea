"""Start Qt and show the window."""

import signal
import sys
from pathlib import Path

from PySide6.QtCore import QEvent, QTimer, Signal
from PySide6.QtGui import QFileOpenEvent
from PySide6.QtWidgets import QApplication

from hwr_studio.gui.crash import CrashReporter
from hwr_studio.gui.state.preferences import Preferences
from hwr_studio.gui.window import MainWindow


class Application(QApplication):
    """macOS names a file that was double-clicked in an event, and not on the command line."""

    file_opened = Signal(Path)

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QFileOpenEvent) and event.file():
            self.file_opened.emit(Path(event.file()))
            return True
        return super().event(event)


def run_window(project: Path | None, scans: list[Path]) -> int:
    application = Application(sys.argv[:1])
    application.setApplicationName("HWR Studio")
    sys.setswitchinterval(0.0005)  # or a busy worker holds up each keystroke for 5 ms many times
    preferences = Preferences()
    window = MainWindow(preferences, project)
    reporter = CrashReporter(window, preferences.home / "errors.log")
    reporter.expected.connect(window.banner.show_error)
    sys.excepthook = reporter.report
    application.file_opened.connect(lambda path: window.files.open_paths([path]))
    window.show()
    QTimer.singleShot(0, window.choices.load_ahead)
    QTimer.singleShot(200, window.workspace.inspector_dock.raise_)  # if it floats, it came up first
    if scans:
        window.files.open_paths(scans)
        if not project:
            window.offer_unnamed_work()
    for name in (signal.SIGINT, signal.SIGTERM):
        signal.signal(name, lambda *_: QTimer.singleShot(0, window.close))
    heartbeat = QTimer(window, interval=300)  # Python runs signal handlers only when it runs at all
    heartbeat.timeout.connect(lambda: None)
    heartbeat.start()
    return application.exec()
