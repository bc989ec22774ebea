"""Confirm the current word and some of those ahead of it as one step, in text and grids alike."""

from functools import partial
from itertools import takewhile

from hwr_studio.document import edits
from hwr_studio.document.column_values import with_new_values_favoured
from hwr_studio.document.entry_edits import places_at
from hwr_studio.document.page import Page, Place
from hwr_studio.gui.ahead.strip import DIGIT_KEY, MOST_AHEAD, AheadStrip, sure_count
from hwr_studio.gui.correction.field import CorrectionField
from hwr_studio.gui.grid.cell_commands import CellCommands
from hwr_studio.gui.grid.cell_editor import CellEditor
from hwr_studio.gui.state.services import Services
from hwr_studio.gui.widgets.actions import Action, Entries, Menu, Needs

_SHOWN = "ahead"  # in the preferences
_BEFORE_ALL = Place(-1, 0)


class Ahead:
    def __init__(
        self,
        services: Services,
        strip: AheadStrip,
        field: CorrectionField,
        editor: CellEditor,
        cells: CellCommands,
    ) -> None:
        self._session, self._preferences = services.session, services.preferences
        self._strip, self._field, self._editor = strip, field, editor
        self._cells = cells
        strip.setVisible(self._preferences.get(_SHOWN, False))
        strip.chosen.connect(self.confirm_up_to)
        for source in (field, editor):
            source.spaced.connect(self.confirm_sure)
        for signal in (
            self._session.selection_changed,
            field.mode_changed,
            editor.mode_changed,
            editor.cursorPositionChanged,
            editor.stored,
        ):
            signal.connect(self._follow)

    def actions(self) -> Entries:
        return [
            Action("confirm_sure", "Confirm Up to the Next D&oubt (or Space)", self.confirm_sure,
                   "Ctrl+Shift+Return Ctrl+Shift+Enter", Needs.PICTURE, repeats=False),
            Menu("Confirm Up &to a Word Ahead", [
                Action(f"ahead_{n}", f"Word {n}", partial(self.confirm_up_to, n - 1),
                       f"{DIGIT_KEY}+{n}", Needs.PICTURE, repeats=False)
                for n in range(1, MOST_AHEAD + 1)
            ], summary=f"1 to {MOST_AHEAD}"),
            Action("show_ahead", "Show the Words Ah&ead", self._toggle, "Shift+F4", Needs.PAGE,
                   checked=lambda: not self._strip.isHidden()),
        ]  # fmt: skip

    def confirm_sure(self) -> None:
        if self._ready():
            self._confirm(sure_count(self._strip.cards()))

    def confirm_up_to(self, card: int) -> None:
        """Go to that word, which is left unconfirmed."""
        if self._ready() and card < len(self._strip.cards()):
            self._confirm(card)

    def _confirm_one(self) -> None:
        self._confirm(0)

    def _toggle(self) -> None:
        self._strip.setVisible(self._strip.isHidden())
        self._preferences.set(_SHOWN, not self._strip.isHidden())
        self._cells.word_by_word = None
        self._session.selection_changed.emit()

    def _ready(self) -> bool:
        """The first press only shows the words, so that none is confirmed unseen."""
        session = self._session
        if not session.page or not session.page.lines:
            return False
        if self._strip.isHidden():
            self._toggle()
            session.told.emit("Check the words below. Space confirms those that are underlined.")
            return False
        session.finish_composing()
        return (self._editor if session.cell else self._field).store()

    def _follow(self) -> None:
        page = self._session.page
        if not self._strip.isHidden():
            self._strip.show_after(self._current(page)[1] if page else None)

    def _current(self, page: Page) -> tuple[list[Place], Place | None]:
        """The words that are being worked on, and the place after which the others begin."""
        session, place = self._session, self._session.place
        if not (session.cell and (grid := session.grid)):
            if place and self._field.whole_line:
                line = edits.places_in_line(page, place.line)
                return line, line[-1]
            return [place] if place else [], place
        own = places_at(page, [session.cell])
        if not own:
            homes = list(grid.cells)
            later = set(homes[homes.index(session.cell) :])
            first = next((i for i, line in enumerate(page.lines) if line.home in later), None)
            if first is None:
                return [], max(places_at(page, homes), default=_BEFORE_ALL)
            return [], Place(first, -1)
        if self._editor.editing:
            place = max(self._editor.words_up_to_cursor(), default=Place(own[0].line, -1))
        assert place
        emptied = takewhile(lambda p: page.word(p).typed == "", (p for p in own if p > place))
        last = max(emptied, default=place)
        # The words before it are in the editor, and may have been typed along with it.
        return [p for p in own if p <= last and (p >= place or not page.word(p).doubtful)], last

    def _confirm(self, count: int) -> None:
        session, page = self._session, self._session.page
        assert page
        current, after = self._current(page)
        if after is None:
            return
        passed = [card.place for card in self._strip.cards()[:count]]
        last = max([after, *passed])
        left = sum(place > last and not word.confirmed for place, word in page.words())
        visit = (self._editor if session.cell else self._field).visit
        confirmed = with_new_values_favoured(page, edits.confirm(page, [*current, *passed]))
        if session.edit("Confirm words", confirmed, visit):
            session.project.end_group(visit)
            self._go_on(left)

    def _go_on(self, left: int) -> None:
        """To the first of the last so many unconfirmed words: confirming may split or drop some."""
        session, page = self._session, self._session.page
        assert page
        waiting = [place for place, word in page.words() if not word.confirmed]
        if waiting:
            session.select(waiting[-left])
        if not left:
            session.told.emit(
                f"End of the page. Back to the words not yet confirmed: {len(waiting)}."
                if waiting
                else "This page is all confirmed. Page Down turns to the next."
            )
        if not session.cell:
            self._field.selectAll()
            self._field.setFocus()
            return
        self._cells.word_by_word = self._confirm_one
        self._editor.close_cell()
        self._editor.setFocus()
        if waiting and len(places_at(page, [session.cell])) > 1:
            self._editor.edit(session.place)
