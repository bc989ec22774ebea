"""The keyboard flow: confirm, pick a reading, and move from word to word."""

from collections.abc import Callable

from hwr_studio.document import edits
from hwr_studio.document.levelling import level_word
from hwr_studio.document.page import Page, Place
from hwr_studio.gui.correction.field import CorrectionField
from hwr_studio.gui.state.session import Session


class WordCommands:
    def __init__(
        self, session: Session, field: CorrectionField, elsewhere: Callable[[], bool]
    ) -> None:
        """After a word is confirmed, ``elsewhere`` may choose the next, and say that it has."""
        self._session, self._field, self.elsewhere = session, field, elsewhere

    def confirm(self) -> None:
        """Confirm the word and go on. An emptied word loses its box; one with spaces is split."""
        if not self._field.hasFocus():
            self._field.setFocus()  # from the scan, Enter first goes to the field
        elif self._field.whole_line:
            self.confirm_line()
        else:
            self.confirm_word()

    def confirm_word(self) -> None:
        session = self._session
        if self._field.store() and session.page and session.place:
            self._confirm_and_go_on("Confirm word", [session.place])

    def confirm_line(self) -> None:
        session = self._session
        session.finish_composing()
        if self._field.store() and session.page and session.place:
            self._confirm_and_go_on(
                "Confirm line", edits.places_in_line(session.page, session.place.line)
            )

    def confirm_selection(self) -> None:
        if self._session.page:
            self._session.edit(
                "Confirm words", edits.confirm(self._session.page, self._session.selection)
            )

    def release(self) -> None:
        if self._session.page:
            self._session.edit(
                "Unconfirm", edits.release(self._session.page, self._session.selection)
            )

    def take_reading(self, rank: int) -> None:
        """Confirm the word as one of its readings, and go on."""
        session, offers = self._session, self._field.offers()
        if session.page and session.place and rank < len(offers):
            page = edits.type_text(session.page, session.place, offers[rank])
            self._confirm_and_go_on("Take reading", [session.place], page)

    def toggle_whole_line(self) -> None:
        self._field.edit_whole_line(not self._field.whole_line)

    def step(self, direction: int) -> None:
        """Go to the next or previous word; past the page's end, to the next page that has any."""
        session = self._session
        if not session.page or not session.place:
            return
        if self._field.whole_line:
            self.step_line(direction)
            return
        places = [place for place, _ in session.page.words()]
        index = places.index(session.place) + direction
        if 0 <= index < len(places):
            session.select(places[index])
        elif pages := self._pages_onward(direction):
            session.show_page(pages[0])
            if session.page and (places := [place for place, _ in session.page.words()]):
                session.select(places[0 if direction > 0 else -1])

    def step_line(self, direction: int) -> None:
        session, word = self._session, self._session.word
        if (
            session.page
            and session.place
            and word
            and 0 <= (index := session.place.line + direction) < len(session.page.lines)
        ):
            along = (level_word(w, word.axes).box for w in session.page.lines[index].words)
            distances = [abs(box.centre[0] - word.level_box.centre[0]) for box in along]
            session.select(Place(index, distances.index(min(distances))))

    def seek_doubtful(self, direction: int) -> None:
        """Go to the next or previous doubtful word, round the whole project."""
        self._session.attempt(lambda: self._seek_doubtful(direction))

    def _seek_doubtful(self, direction: int) -> None:
        session = self._session
        assert session.page_id is not None
        order = session.project.order[::direction]
        start = order.index(session.page_id)
        for turn, page_id in enumerate(order[start:] + order[: start + 1]):
            summary = session.project.store.summaries[page_id]
            if summary.confirmed == summary.words:
                continue
            places = [p for p, word in session.project.page(page_id).words() if word.doubtful][
                ::direction
            ]
            if turn == 0 and (here := session.place):
                places = [p for p in places if p != here and (p > here) == (direction > 0)]
            if places:
                session.show_page(page_id)
                session.select(places[0])
                self._field.setFocus()
                return
        session.told.emit("No doubtful words are left.")

    def _pages_onward(self, direction: int) -> list[int]:
        session = self._session
        assert session.page_id is not None
        order = session.project.order[::direction]
        return [
            i
            for i in order[order.index(session.page_id) + 1 :]
            if session.project.store.summaries[i].words
        ]

    def _confirm_and_go_on(self, label: str, places: list[Place], page: Page | None = None) -> None:
        session = self._session
        page = page or session.page
        assert page
        after = sum(place > places[-1] for place, _ in page.words())
        visit = self._field.visit
        if not session.edit(label, edits.confirm(page, places), visit):
            return
        session.project.end_group(visit)
        if self.elsewhere():
            return
        assert session.page
        words = list(session.page.words())
        if after:
            session.select(words[-after][0])
        elif left := sum(not word.confirmed for _, word in words):
            session.select_first_unconfirmed()
            session.told.emit(f"End of the page. Back to the words not yet confirmed: {left}.")
        else:
            self._field.selectAll()
            session.told.emit("This page is all confirmed. Page Down turns to the next.")
