"""The review dock: the most doubtful words of all pages, or the lines that would teach most."""

from PySide6.QtCore import QModelIndex, Qt, QTimer, Signal
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QComboBox, QVBoxLayout, QWidget

from hwr_studio.gui.review.word_list import WordList, WordRow
from hwr_studio.gui.state.pictures import Pictures
from hwr_studio.gui.state.session import Session
from hwr_studio.gui.widgets.labels import plain_label
from hwr_studio.project.confirmed_text import ConfirmedText
from hwr_studio.project.lessons import best_lessons
from hwr_studio.project.review import Doubt, most_doubtful
from hwr_studio.wording import counted

_MOST_SHOWN, _MOST_LESSONS = 100, 30
_PAUSE_MS = 400  # after an edit, before the queue is made again


class ReviewPanel(QWidget):
    word_opened = Signal()

    def __init__(self, session: Session, pictures: Pictures) -> None:
        super().__init__()
        self._session = session
        self.doubts: list[Doubt] = []
        self._confirmed = ConfirmedText(session.project)
        self.order = QComboBox()
        self.order.addItems(["The most doubtful words", "The lines that teach most"])
        self.order.setAccessibleName("What to review")
        self.order.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.order.currentIndexChanged.connect(self.refresh)
        self.order.activated.connect(self.go_to_first)
        self.list = WordList("Doubtful words", session, pictures)
        self.list.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.summary = plain_label(muted=True, wrap=True)
        self.setFocusProxy(self.list)
        layout = QVBoxLayout(self)
        layout.addWidget(self.order)
        layout.addWidget(self.list, 1)
        layout.addWidget(self.summary)
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self._pause.timeout.connect(self.refresh)
        session.project_changed.connect(self._refresh_soon)
        session.project_opened.connect(self._start_project)
        self.list.clicked.connect(self._open)
        self.list.activated.connect(self._open)

    @property
    def by_line(self) -> bool:
        return self.order.currentIndex() == 1

    def show_lessons(self) -> None:
        self.order.setCurrentIndex(1)
        self.go_to_first()

    def showEvent(self, event: QShowEvent) -> None:
        self.refresh()

    def refresh(self) -> None:
        session, store = self._session, self._session.project.store
        self._pause.stop()
        self.doubts = []
        if store.closed:
            return
        session.attempt(lambda: self.doubts.extend(self._queue()))
        self.list.show_rows(list(map(_line_row if self.by_line else _row, self.doubts)))
        left = sum(summary.words - summary.confirmed for summary in store.summaries.values())
        goal = (
            "through a line, and then to the best one left"
            if self.by_line
            else "to the most doubtful"
        )
        self.summary.setText(
            f"{counted(left, 'word')} not confirmed. While this list is in sight, Enter goes on "
            f"{goal}."
            if left
            else "No word is waiting to be confirmed."
        )
        here = list(map(self._is_current, self.doubts))
        self.list.setCurrentIndex(self.list.model().index(here.index(True) if any(here) else -1, 0))

    def go_on(self) -> bool:
        """After a word is confirmed, choose the next, if this list is in sight and has any."""
        page, place = self._session.page, self._session.place
        if self.by_line and page and place and not self.visibleRegion().isEmpty():
            words = page.lines[place.line].words
            if left := [j for j, word in enumerate(words) if not word.confirmed]:
                onward = [j for j in left if j >= place.word]
                self._session.select(place._replace(word=(onward or left)[0]))
                return True
        return self.go_to_first()

    def go_to_first(self) -> bool:
        if self.visibleRegion().isEmpty():
            return False
        self.refresh()
        self._open(self.list.model().index(0, 0))
        return bool(self.doubts)

    def _start_project(self) -> None:
        self._confirmed = ConfirmedText(self._session.project)
        self.refresh()

    def _queue(self) -> list[Doubt]:
        store = self._session.project.store
        if self.by_line:
            return best_lessons(store, self._confirmed.familiar(), _MOST_LESSONS)
        return most_doubtful(store, _MOST_SHOWN)

    def _is_current(self, doubt: Doubt) -> bool:
        place = self._session.place
        if doubt.page != self._session.page_id or not place:
            return False
        return doubt.place.line == place.line if self.by_line else doubt.place == place

    def _refresh_soon(self) -> None:
        if self.isVisible():
            self._pause.start()

    def _open(self, index: QModelIndex) -> None:
        if (
            index.isValid()
            and (doubt := self.doubts[index.row()]).page in self._session.project.order
        ):
            self.list.setCurrentIndex(index)
            self._session.show_page(doubt.page)
            first = next(word for word in doubt.line.words if not word.confirmed)
            self._session.select_box((first if self.by_line else doubt.word).box)
            self.word_opened.emit()


def _line_row(doubt: Doubt) -> WordRow:
    return WordRow(doubt.page, doubt.word.box, doubt.line.text, f"Line {doubt.place.line + 1}")


def _row(doubt: Doubt) -> WordRow:
    word = doubt.word
    state = "Typed" if word.typed is not None else f"{word.confidence:.0%} sure"
    state = "Fails a check" if word.flagged else state
    return WordRow(doubt.page, word.angled or word.box, word.text or "(not read)", state)
