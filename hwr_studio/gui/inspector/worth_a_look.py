"""The page's confirmed words whose cuts are most in doubt: where cutting by hand pays most."""

from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QTreeWidgetItem, QVBoxLayout, QWidget

from hwr_studio.arrays import Picture
from hwr_studio.document import edits
from hwr_studio.document.page import Page, Word
from hwr_studio.gui.state.worker import Task, Worker
from hwr_studio.gui.widgets.labels import plain_label, tooltip
from hwr_studio.gui.widgets.page_picture import PagePicture
from hwr_studio.gui.widgets.tables import Table
from hwr_studio.jobs.inspecting.letters import words_worth_a_look
from hwr_studio.jobs.inspecting.strokes import words_worth_cutting
from hwr_studio.jobs.progress import Job
from hwr_studio.jobs.reading.recognise import Recogniser

_MOST_SHOWN = 20
_LEAST_DOUBT = 0.7  # of a word's letter cuts, for it to be listed


class Doubt(NamedTuple):
    word: Word
    part: int  # the letter or stroke to look at
    weight: float
    reason: str


Finder = Callable[[Picture, Page, Recogniser], Job[list[Doubt]]]


def letter_doubts(picture: Picture, page: Page, recogniser: Recogniser) -> Job[list[Doubt]]:
    found = yield from words_worth_a_look(picture, page, recogniser)
    return [Doubt(*each) for each in found if each.doubt > _LEAST_DOUBT]


def stroke_doubts(picture: Picture, page: Page, recogniser: Recogniser) -> Job[list[Doubt]]:
    found = yield from words_worth_cutting(picture, page, recogniser)
    return [Doubt(word, why.strokes.start, why.weight, why.reason) for word, why in found]


class WorthALook(QWidget):
    chosen = Signal(object)  # a Doubt

    def __init__(self, find: Finder) -> None:
        super().__init__()
        self._find, self.worker = find, Worker()
        self.doubts: list[Doubt] = []
        self._judge: object = None
        self._judged: dict[Word, Doubt | None] = {}
        self._confirmed: list[Word] = []
        self.table = Table("Cuts worth a look", ["Word", "Why its cuts are worth a look"], wide=1)
        self.note = plain_label(muted=True, wrap=True)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self.table, 1)
        column.addWidget(self.note)
        self.worker.failed.connect(self.note.setText)
        self.table.itemClicked.connect(self._choose)
        self.table.itemActivated.connect(self._choose)

    def display(self, picture: PagePicture, page: Page, recogniser: Recogniser) -> None:
        """Only words that have changed are looked at again."""
        confirmed = [word for _, word in page.words() if word.confirmed]
        if (judge := (picture, recogniser.model)) != self._judge:
            self._judge, self._judged = judge, {}
        elif confirmed == self._confirmed:
            return
        self._confirmed, judged = confirmed, self._judged
        fresh = dict.fromkeys(word for word in confirmed if word not in judged)

        def take(doubts: list[Doubt]) -> None:
            judged.update(fresh | {doubt.word: doubt for doubt in doubts})
            self._list()

        self.worker.cancel()
        self._list()
        if fresh:
            done = [place for place, word in page.words() if word in judged]
            rest = edits.change_words(page, done, lambda word: replace(word, confirmed=False))
            job = self._find(picture.pixels, rest, recogniser)
            self.note.setText("Looking at the confirmed words…")
            self.worker.submit([Task("Looking", lambda: job, take)])

    def forget(self) -> None:
        self.worker.stop()
        self._judge = None

    def _list(self) -> None:
        doubts = filter(None, map(self._judged.get, self._confirmed))
        self.doubts = sorted(doubts, key=lambda doubt: -doubt.weight)[:_MOST_SHOWN]
        rows = self.table.fill((doubt.word.text, doubt.reason) for doubt in self.doubts)
        for row, doubt in zip(rows, self.doubts, strict=True):
            row.setToolTip(1, tooltip(doubt.reason))
        self.note.setText(
            "Choose one, and put its cuts right. Training learns from them."
            if self.doubts
            else "The cuts of this page's confirmed words all fit."
            if self._confirmed
            else "As you confirm words, those whose cuts fit worst are listed here."
        )

    def _choose(self, item: QTreeWidgetItem) -> None:
        self.chosen.emit(self.doubts[self.table.indexOfTopLevelItem(item)])
