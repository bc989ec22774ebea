"""The offer to repeat a correction. It takes no focus and no room, and may be ignored."""

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QToolButton

from hwr_studio.document.page import Page, Status
from hwr_studio.gui.state.session import Session
from hwr_studio.gui.widgets.labels import button_text, tooltip
from hwr_studio.project.misreadings import (
    Misreading,
    Repeat,
    new_misreadings,
    put_right,
    repeats_of,
)
from hwr_studio.wording import counted

ALIKE_KEY = "Ctrl+Shift+A"
_PAUSE_MS = 150  # after an edit, so that the search is never between two keystrokes
_LISTED = 12  # places, in the tooltip
_NARROWEST, _WIDEST_WORD = 60, 110  # pixels


class AlikeOffer(QToolButton):
    """It stands until the next correction, or until that one is undone."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._page: Page | None = None
        self._misreadings: list[Misreading] = []
        self._language = ""
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self._pause.timeout.connect(self._show)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setMinimumWidth(_NARROWEST)  # or it would widen the window
        self.hide()
        self.clicked.connect(self.accept)
        session.page_shown.connect(self._turn)
        session.page_changed.connect(self._follow)
        session.project_opened.connect(self._withdraw)

    def accept(self) -> None:
        session, repeats = self._session, self._repeats()
        if not repeats:
            session.told.emit("No other word seems to have been misread like the last corrected.")
        elif session.attempt(lambda: put_right(session.project, repeats)):
            pages = counted(len({repeat.page for repeat in repeats}), "page")
            session.told.emit(
                f"Put right, to be confirmed: {counted(len(repeats), 'word')} on {pages}."
            )
            self._withdraw()

    def _turn(self) -> None:
        self._page = self._session.page

    def _follow(self) -> None:
        before, page = self._page, self._session.page
        self._page = page
        if not before or not page or before is page:
            return
        if found := new_misreadings(before, page):
            self._misreadings, self._language = found, page.language
            self.hide()
        elif self._misreadings and _corrections(page) < _corrections(before):
            self._withdraw()  # undone, or given back to the engine
        if found or not self.isHidden():
            self._pause.start()

    def _withdraw(self) -> None:
        self._misreadings = []
        self.hide()

    def _repeats(self) -> list[Repeat]:
        project, found = self._session.project, dict[object, Repeat]()

        def search() -> None:
            for misreading in self._misreadings:
                repeats = repeats_of(project, misreading, self._language)
                found.update(((repeat.page, repeat.place), repeat) for repeat in repeats)

        if not project.store.closed:
            self._session.attempt(search)
        return list(found.values())

    def _show(self) -> None:
        repeats, summaries = self._repeats(), self._session.project.store.summaries
        self.setVisible(bool(repeats))
        if not repeats:
            return
        what = "alike"
        if len(self._misreadings) == 1:
            elided = self.fontMetrics().elidedText
            what = " → ".join(
                elided(text, Qt.TextElideMode.ElideMiddle, _WIDEST_WORD)
                for text in self._misreadings[0]
            )
        key = QKeySequence(ALIKE_KEY).toString(QKeySequence.SequenceFormat.NativeText)
        self.setText(button_text(f"Put right {len(repeats)} more: {what}  ({key})"))
        places = [f"{summaries[r.page].bare.source.title}:  {r.line.text}" for r in repeats]
        self.setToolTip(tooltip("\n".join(places[:_LISTED] + ["…"] * (len(places) > _LISTED))))


def _corrections(page: Page) -> int:
    return sum(word.status is Status.CORRECTED for _, word in page.words())
