"""The window on a large synthetic project: 250 words a page, each with five readings.

python -m tests.benchmarks.editing [PAGES]    (Linux and macOS)

Each time runs until the window has been repainted. Every page is a file of its own to the
program, a copy of the A4 sample letter.
"""

import os
import random
import resource
import shutil
import statistics
import sys
import tempfile
import time
from contextlib import closing
from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from hwr_studio.document.geometry import Box
from hwr_studio.document.page import Line, Page, Reading, Source, Word
from hwr_studio.gui.state.preferences import Preferences
from hwr_studio.gui.window import MainWindow
from hwr_studio.project.project import Project
from hwr_studio.project.scan_links import ScanLink
from hwr_studio.project.store import Store
from tests.benchmarks.reading import megabytes
from tests.pages import LETTER, RULED, truth_of
from tests.registers import at, register_page, rows_of

VOCABULARY = (truth_of(LETTER).text + truth_of(RULED).text).split()


def word_at(row, column, rng):
    box = Box(0, 0, 200, 90).moved(130 + 225 * column, 150 + 130 * row)
    texts = rng.sample(VOCABULARY, 5)
    if rng.random() < 1e-4:
        texts[rng.randrange(5)] = "Müller"
    sure = rng.uniform(0.4, 1)
    readings = tuple(Reading(text, round(sure / 4**rank, 3)) for rank, text in enumerate(texts))
    cuts = tuple(box.left + 200 * n // len(texts[0]) for n in range(len(texts[0]) + 1))
    return Word(box, readings, cuts, 0.3)


def build(folder, pages):
    rng = random.Random(0)
    with closing(Store(folder / "large.hwr", edit=True)) as store:
        for number in range(pages):
            project, scan = Project(store), shutil.copy(LETTER, folder / f"{number}.jpg")
            (page_id,) = project.add_pages([(ScanLink.to(scan), [Page(Source(scan))])])
            lines = (Line(tuple(word_at(r, c, rng) for c in range(10))) for r in range(25))
            project.edit("", {page_id: Page(Source(scan), 2480, 3508, tuple(lines), 0, True)})
    return store.path


def report(title, window, actions):
    times = []
    for action in actions:
        start = time.perf_counter()
        action()
        while not window().session.picture:
            QTest.qWait(1)
        QApplication.processEvents()
        times.append(1000 * (time.perf_counter() - start))
        QTest.qWait(100)  # a fast typist
    print(f"{title:20} median {statistics.median(times):5.0f} ms, worst {max(times):5.0f} ms")


def run(path):
    windows = []

    def open_window():
        windows.append(MainWindow(Preferences(), path))
        windows[0].resize(1920, 1080)
        windows[0].show()
        windows[0].activateWindow()

    def press(key):
        return lambda: QTest.keyClick(windows[0].workspace.field, key)

    def find(text, whole_words=False):
        panel = windows[0].workspace.search
        panel.query.setText(text)
        panel.whole_words.setChecked(whole_words)
        panel.search()

    def jump():
        windows[0].session.show_page(random.choice(windows[0].session.project.order))

    window = lambda: windows[0]  # noqa: E731
    report("open", window, [open_window])
    report("turn a page", window, [press(Qt.Key.Key_PageDown)] * 20)
    report("jump to any page", window, [jump] * 20)
    report("keystroke", window, [press(key) for key in [*"word", Qt.Key.Key_Return] * 20])
    assert windows[0].session.page.lines[1].text == " ".join(["word"] * 10)
    session, rows = (
        windows[0].session,
        ["12,3/3/1911,the old mill/by the river/at the ford,x,y,7"] * 34,
    )
    register = register_page(*rows, source=session.page.source)
    session.edit("", replace(register, width=2480, height=3508))
    session.select_cell(at(0, 2))
    report("keystroke in a grid", window, [press(key) for key in [*"word", Qt.Key.Key_Return] * 20])
    assert rows_of(session.page)[19] == "12,3/3/1911,word,x,y,7"
    windows[0].workspace.show_search()
    queries = [("muller",), ("the",), ("e",), ("e", True), ("absent",), ("old bridge",)]
    report("search", window, [lambda query=query: find(*query) for query in queries])
    windows[0].close()
    print(f"peak memory {megabytes(resource.getrusage(resource.RUSAGE_SELF)):.0f} MB")


if __name__ == "__main__":
    application = QApplication([])
    with tempfile.TemporaryDirectory() as folder:
        os.environ["HWR_STUDIO_HOME"] = folder
        run(build(Path(folder), int(sys.argv[1]) if sys.argv[1:] else 1000))
