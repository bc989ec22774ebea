"""The keys that a simulated operator presses in the window, until a set's pages are perfect.

python -m tests.benchmarks.keystrokes DATA_FOLDER WORK_FOLDER [WAY ...]

The pages are read once, and kept in the work folder. The operator knows the truth, and puts every
wrong word right, sure or not: by one of its readings, or else by typing over it or mending it,
whichever is shorter. The way "ahead" adds the words ahead, and completion from confirmed words.
Tables are corrected in the Text tab, but for "ahead_in_grid".
"""

import os
import shutil
import sys
import tempfile
from contextlib import closing
from dataclasses import replace
from difflib import ndiff
from pathlib import Path

from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication
from rapidfuzz.distance import Postfix, Prefix

from hwr_studio.document.page import Page
from hwr_studio.gui.ahead.strip import DIGIT_KEY, sure_count
from hwr_studio.gui.state.preferences import Preferences
from hwr_studio.gui.window import MainWindow
from hwr_studio.imaging.scans import load_page
from hwr_studio.jobs.progress import finish
from hwr_studio.jobs.reading.reader import Reader
from hwr_studio.project.project import Project
from hwr_studio.project.scan_links import ScanLink
from hwr_studio.project.store import Store
from tests.benchmarks.frames import truths
from tests.benchmarks.wanted_words import JOINED, wanted_words

WAYS = ("by_word", "by_line", "ahead", "ahead_in_grid")


def read_once(pages, path):
    if not path.exists():
        with closing(Store(path, edit=True)) as store:
            project = Project(store)
            for page in (Page(truth.page.source) for truth in pages):
                (page_id,) = project.add_pages([(ScanLink.to(page.source.path), [page])])
                read = finish(Reader().load().read_picture(load_page(page), page))
                project.edit("Recognise", {page_id: read})
    return path


def mending(old, new, reaches, selected):
    """The fewest keys that turn one text into another.

    ``reaches`` has the keys that take the cursor to some places in it. Typing would replace the
    first ``selected`` characters.
    """
    start = Prefix.similarity(old, new)
    end = len(old) - Postfix.similarity(old[start:], new[start:])
    typed = list(new[start : len(new) - len(old) + end])
    ways = [(list(new) or ["Backspace"]) + ["Del"] * (len(old) - selected)]
    for at, keys in reaches.items():
        to = min(max(at, start), end)
        moves = ["Right"] * (to - at) + ["Left"] * (at - to)
        ways.append(keys + moves + ["Backspace"] * (to - start) + ["Del"] * (end - to) + typed)
    return min(ways, key=len)


class Operator:
    def __init__(self, window):
        self.session, self.space = window.session, window.workspace
        self.moving = self.typing = 0

    def perfect(self, truth, way):
        self.wanted, missed = wanted_words(self.session.page, truth)
        self.typing += sum(len(text) + 2 for text in missed)  # to draw each line, and confirm it
        goal, self.joined = [], {}
        first = None
        for _, word in self.session.page.words():
            if self.wanted[word.box] is not JOINED:
                goal, first = goal + self.wanted[word.box].split(), word
            else:
                self.joined.setdefault(first.box, []).append(word.text)
        if way != "ahead_in_grid" and self.session.cell:
            self.press("Shift+F6")
        if way.startswith("ahead") and self.space.ahead.isHidden():
            self.press("Space")
            QApplication.processEvents()
        while not all(word.confirmed for _, word in self.session.page.words()):
            before = self.session.page, self.session.place
            getattr(self, way.removesuffix("_in_grid"))()
            assert (self.session.page, self.session.place) != before
        reached = self.session.page.text.split()
        assert reached == goal, [line for line in ndiff(goal, reached) if line[0] != " "]
        self.press("PgDown")

    def by_word(self):
        if not self.take_reading():
            self.mend()
            self.press("Return")

    def by_line(self):
        """As by word, but one key confirms a line once the rest of it is right."""
        if not self.take_reading():
            self.mend()
            line, word = self.session.place
            done = not any(map(self.is_wrong, self.session.page.lines[line].words[word + 1 :]))
            self.press("Ctrl+Return" if done else "Return")

    def ahead(self):
        """Straight to the next wrong word of those that are shown, or else past them."""
        if not self.take_reading() and (typed := self.mend(completing=True)) is not None:
            cards = self.space.ahead.cards()
            wrong = [n for n, card in enumerate(cards) if self.is_wrong(card.word)]
            stop = wrong[0] if wrong else len(cards)
            if stop == sure_count(cards):
                self.press("Ctrl+Shift+Return" if typed else "Space")
            else:
                self.press(f"{DIGIT_KEY}+{min(stop + 1, len(cards))}")

    def is_wrong(self, word):
        return bool(word) and (
            self.wanted.get(word.box, word.text) != word.text or word.box in self.joined
        )

    def take_reading(self):
        word = self.session.word
        alone = self.is_wrong(word) and word.box not in self.joined
        texts = [reading.text for reading in word.readings] if alone else []
        if offered := alone and self.wanted[word.box] in texts:
            self.press(f"Ctrl+{texts.index(self.wanted[word.box]) + 1}")
        return offered

    def mend(self, completing=False):
        """Returns whether anything was typed, or None if the word was confirmed as well."""
        if not self.is_wrong(word := self.session.word):
            return False
        wanted, others = self.wanted[word.box], self.joined.get(word.box, [])
        if self.session.cell:
            editing, size = self.space.cell.editor.editing, len(word.text)
            reaches = (
                {0: ["Left"], size: ["Right"]} if editing else {0: ["F2", "Home"], size: ["F2"]}
            )
            keys = mending(" ".join([word.text, *others]), wanted, reaches, size)
        else:
            self.type(["Ctrl+J"] * len(others))
            old = self.space.field.text()
            keys = mending(old, wanted, {0: ["Home"], len(old): ["End"]}, len(old))
            keys = keys if old != wanted else []
        if completing and not others and (start := self.completed(word, len(keys))):
            self.type(list(start))
            offers = self.space.cell.choices if self.session.cell else self.space.field.offers()
            if wanted in offers:
                self.type([f"Ctrl+{offers.index(wanted) + 1}"])
                return None
            keys = list(wanted.removeprefix(start))
        self.type(keys)
        return True

    def completed(self, word, within):
        """The first letters after which the word is offered, if that saves keys."""
        wanted, offers = self.wanted[word.box], self.space.correction.field.completion.offers
        starts = (wanted[:n] for n in range(1, within - 1))
        return next((s for s in starts if wanted in offers(replace(word, typed=s), True)), "")

    def type(self, keys):
        for key in keys:
            self.send(key)
        self.typing += len(keys)

    def press(self, key):
        self.send(key)
        self.moving += 1

    def send(self, key):
        target = QApplication.focusWidget()
        if len(key) == 1:
            event = QKeyEvent(QEvent.Type.KeyPress, 0, Qt.KeyboardModifier.NoModifier, key)
            QApplication.sendEvent(target, event)
        else:
            combination = QKeySequence(key)[0]
            QTest.keyClick(target, combination.key(), combination.keyboardModifiers())


def count(pages, project, way):
    with tempfile.TemporaryDirectory() as home:
        os.environ["HWR_STUDIO_HOME"] = home
        window = MainWindow(Preferences(), Path(shutil.copy(project, home)))
        window.resize(1366, 768)
        window.show()
        window.activateWindow()
        operator = Operator(window)
        for truth in pages:
            while not (window.session.picture and window.isActiveWindow()):
                QTest.qWait(20)
            QApplication.processEvents()
            operator.perfect(truth.page, way)
        window.close()
    return operator


if __name__ == "__main__":
    application, data, work = QApplication([]), Path(sys.argv[1]), Path(sys.argv[2])
    work.mkdir(exist_ok=True)
    for name in ("washington", "registers"):
        pages = truths(data / "pages" / name)
        project = read_once(pages, work / f"{name}.hwr")
        for way in sys.argv[3:] or WAYS:
            done = count(pages, project, way)
            keys = done.moving + done.typing
            print(
                f"{name:12}{way:14}{keys:6} keys, {done.typing} of them to mend words", flush=True
            )
