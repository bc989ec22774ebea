import subprocess
import sys

from hwr_studio.bundled import SAMPLE_PAGES

# A process of its own, since there is one application in each. It is imitated as macOS does it:
# the event comes once the window is up.
DOUBLE_CLICK = """
import sys
from PySide6.QtCore import QTimer
from PySide6.QtGui import QFileOpenEvent
from hwr_studio.gui import application

def opened(paths):
    print(*paths)
    application.Application.closeAllWindows()

class Window(application.MainWindow):
    def show(self):
        super().show()
        self.files.open_paths = opened
        running, event = application.Application.instance(), QFileOpenEvent(sys.argv[1])
        QTimer.singleShot(0, lambda: running.sendEvent(running, event))

application.MainWindow = Window
sys.exit(application.run_window(None, []))
"""


def test_a_file_that_macos_hands_over_is_opened():
    path = str(SAMPLE_PAGES / "synthetic-letter.jpg")
    command = [sys.executable, "-c", DOUBLE_CLICK, path]
    assert subprocess.check_output(command, text=True, timeout=120).strip() == path
