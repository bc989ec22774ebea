"""Search the whole project, see the words that match, and replace them."""

import itertools
from dataclasses import replace

from PySide6.QtCore import QModelIndex, Qt, QTimer, Signal
from PySide6.QtGui import QKeyEvent, QShowEvent
from PySide6.QtWidgets import QCheckBox, QGridLayout, QLineEdit, QPushButton, QWidget

from hwr_studio.gui.review.word_list import WordList, WordRow
from hwr_studio.gui.state.pictures import Pictures
from hwr_studio.gui.state.session import Session
from hwr_studio.gui.widgets.labels import plain_label
from hwr_studio.project.search import Hit, Query, replace_hits, search
from hwr_studio.wording import counted

_MOST_SHOWN = 500
_PAUSE_MS = 200  # after typing or an edit, before searching again


def _context(hit: Hit) -> str:
    if hit.mark:
        words = " ".join(word.text for word in hit.line.words[hit.place.word :][:3])
        return f"{words} ({hit.mark.value or hit.mark.kind})"
    if hit.reading is not None:
        return f"{hit.line.words[hit.place.word].text} (or perhaps {hit.reading})"
    start = hit.line.text.rfind(" ", 0, hit.span[0]) + 1
    return hit.line.text[start:]


def _row(hit: Hit) -> WordRow:
    return WordRow(hit.page, hit.area, _context(hit), f"Line {hit.place.line + 1}")


class SearchPanel(QWidget):
    hit_opened = Signal()
    dismissed = Signal()

    def __init__(self, session: Session, pictures: Pictures) -> None:
        super().__init__()
        self._session = session
        self.hits: list[Hit] = []
        self.query = QLineEdit(placeholderText="Find in all pages", clearButtonEnabled=True)
        self.replacement = QLineEdit(placeholderText="Replace with")
        self.whole_words = QCheckBox("Whole words")
        self.other_readings = QCheckBox("Other readings too")
        self.other_readings.setChecked(True)
        self.replace_one, self.replace_all = QPushButton("Replace"), QPushButton("Replace All")
        self.replace_all.setToolTip("Replaces matches in the text, and none among other readings")
        self.summary = plain_label(muted=True)
        self.results = WordList("Matches", session, pictures)
        self.setFocusProxy(self.query)
        layout = QGridLayout(self)
        layout.addWidget(self.query, 0, 0, 1, 2)
        layout.addWidget(self.whole_words, 1, 0)
        layout.addWidget(self.other_readings, 1, 1)
        layout.addWidget(self.results, 2, 0, 1, 2)
        layout.addWidget(self.summary, 3, 0, 1, 2)
        layout.addWidget(self.replacement, 4, 0, 1, 2)
        layout.addWidget(self.replace_one, 5, 0)
        layout.addWidget(self.replace_all, 5, 1)

        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self._pause.timeout.connect(self.search)
        for signal in (
            self.query.textChanged,
            self.whole_words.toggled,
            self.other_readings.toggled,
            session.project_changed,
        ):
            signal.connect(self._search_soon)
        session.project_opened.connect(self.search)
        self.query.returnPressed.connect(self._next_hit)
        self.results.selectionModel().currentChanged.connect(self._go_to)
        self.results.clicked.connect(self._go_to)
        self.results.activated.connect(self.hit_opened)
        self.replace_one.clicked.connect(self._replace_current)
        self.replacement.returnPressed.connect(self._replace_current)
        self.replace_all.clicked.connect(self._replace_everywhere)

    def search(self) -> None:
        self._pause.stop()
        hits: list[Hit] = []
        found = itertools.islice(search(self._session.project, self._query()), _MOST_SHOWN + 1)
        self._session.attempt(lambda: hits.extend(found))
        self.hits = hits[:_MOST_SHOWN]
        self.results.show_rows(list(map(_row, self.hits)))
        count = (
            f"The first {_MOST_SHOWN} matches"
            if len(hits) > _MOST_SHOWN
            else counted(len(hits), "match")
        )
        self.summary.setText(
            count if self.query.text().strip() else "Case and accents do not count"
        )
        self.replace_one.setEnabled(bool(hits))
        self.replace_all.setEnabled(bool(hits))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.dismissed.emit()
        elif event.key() == Qt.Key.Key_Down and self.query.hasFocus():
            self.results.setFocus()
        else:
            super().keyPressEvent(event)

    def showEvent(self, event: QShowEvent) -> None:
        self.search()

    def _query(self) -> Query:
        return Query(
            self.query.text(), self.whole_words.isChecked(), self.other_readings.isChecked()
        )

    def _search_soon(self) -> None:
        if self.isVisible():
            self._pause.start()

    def _next_hit(self) -> None:
        self.search()
        if self.hits:
            self.results.setCurrentIndex(
                self.results.model().index(
                    (self.results.currentIndex().row() + 1) % len(self.hits), 0
                )
            )

    def _go_to(self, index: QModelIndex) -> None:
        if index.isValid() and (hit := self.hits[index.row()]).page in self._session.project.order:
            self._session.show_page(hit.page)
            self._session.select_box(hit.line.words[hit.place.word].box)

    def _replace_current(self) -> None:
        row = self.results.currentIndex().row()
        if row < 0:  # show a match before changing it
            self._next_hit()
            return
        count, hit = len(self.hits), self.hits[row]
        self._session.attempt(
            lambda: replace_hits(self._session.project, [hit], self.replacement.text())
        )
        self.search()
        if self.hits:  # a replacement may itself match, as Müller does for muller
            row += len(self.hits) >= count
            self.results.setCurrentIndex(self.results.model().index(row % len(self.hits), 0))

    def _replace_everywhere(self) -> None:
        def run() -> None:
            hits = search(self._session.project, replace(self._query(), other_readings=False))
            count = replace_hits(self._session.project, hits, self.replacement.text())
            self._session.told.emit(
                f"Replaced {counted(count, 'match')}. Undo takes them all back."
            )

        self._session.attempt(run)
        self.search()
