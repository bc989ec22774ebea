"""Time and memory of whole processes: reading an A4 page at 300 dpi, and opening the window.

python -m tests.benchmarks.reading [SCAN ...]    (Linux and macOS)
"""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from tests.pages import LETTER, RULED

RUNS = 5
#: The program as it is, but for ending as soon as the window has been drawn.
UNTIL_SHOWN = """
import os
from hwr_studio.cli.main import main
from hwr_studio.gui.shell.welcome import Welcome
Welcome.paintEvent = lambda *_: os._exit(0)
main([])
"""
#: The same, pressing F5 once a scan is on show, and printing the seconds until its first line.
UNTIL_READ = """
import os, sys, time
from PySide6.QtCore import QTimer
from hwr_studio.cli.main import main
from hwr_studio.gui.window import MainWindow

def press(window):
    def seen(_, line):
        if line:
            print(time.perf_counter() - pressed, flush=True)
            os._exit(0)
    window.reading.previewed.connect(seen)
    pressed = time.perf_counter()
    window.reading.recognise()

show = MainWindow.show
MainWindow.show = lambda window: (show(window), QTimer.singleShot(1500, lambda: press(window)))
main(sys.argv[1:])
"""


def megabytes(usage):
    return usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)


def timed(command):
    """Seconds, the megabytes of the largest process, and what it printed."""
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL)
    text = process.stdout.read().decode()
    _, status, usage = os.wait4(process.pid, 0)
    assert status == 0, f"{command} failed"
    return time.perf_counter() - start, megabytes(usage), text


def measure(title, arguments):
    seconds, memory, _ = zip(
        *(timed([sys.executable, *arguments]) for _ in range(RUNS)), strict=True
    )
    print(f"{title:32}{statistics.median(seconds):6.2f} s{max(memory):7.0f} MB")


if __name__ == "__main__":
    scans = list(map(Path, sys.argv[1:] or [LETTER, RULED]))
    for scan in scans:
        measure(scan.name, ["-m", "hwr_studio", "recognise", scan])
    with tempfile.TemporaryDirectory() as home:
        os.environ["HWR_STUDIO_HOME"] = home
        measure("the window", ["-c", UNTIL_SHOWN])
        for scan in scans:
            waits = (float(timed([sys.executable, "-c", UNTIL_READ, scan])[2]) for _ in range(RUNS))
            print(f"{'F5 on ' + scan.name:32}{statistics.median(waits):6.2f} s to the first line")
