"""Add, delete, move, resize, split, join and order boxes."""

from collections.abc import Callable, Hashable

from hwr_studio.document import edits
from hwr_studio.document.geometry import Axes, Box, Point
from hwr_studio.document.page import Page, Place
from hwr_studio.gui.correction.field import CorrectionField
from hwr_studio.gui.scan.gestures import around_selection
from hwr_studio.gui.scan.scan_view import ScanView
from hwr_studio.gui.state.session import Session


class BoxCommands:
    def __init__(self, session: Session, scan: ScanView, field: CorrectionField) -> None:
        self._session, self._scan, self._field = session, scan, field

    def draw(self, box: Box, unit: str, group: Hashable = None) -> bool:
        """Add a box for a ``word`` or a ``line``, and select it."""
        page = self._session.page
        if not page or not box.shared_area(Box(0, 0, page.width, page.height)):
            return False
        drawn = self._session.edit(
            f"Draw {unit}", (edits.add_word if unit == "word" else edits.add_line)(page, box), group
        )
        self._session.select_box(box.within(page.width, page.height))
        return drawn

    def draw_along(self, start: Point, end: Point, height: int, group: Hashable) -> bool:
        """Add a line on a base line, and select it."""
        session, page = self._session, self._session.page
        if not page or not Box.through((start, end)).shared_area(
            Box(0, 0, page.width, page.height)
        ):
            return False
        drawn = edits.add_angled_line(page, start, end, height)
        if not session.edit("Draw line", drawn, group):
            return False
        session.select_box(next(li.box for li in drawn.lines if li.base_line == (start, end)))
        return True

    def turn(self, degrees: float) -> None:
        place = self._session.place
        assert place
        self._edit(
            "Turn line",
            lambda page, _: edits.turn_line(page, place.line, degrees),
            ("turn", self._session.page_id, place.line),
        )

    def add(self, unit: str) -> None:
        """Put a box after the current word, or under its line, for the keys to move into place."""
        page, place = self._session.page, self._session.place
        assert page
        if not place:
            box = Box(0, 0, page.width // (8 if unit == "word" else 2), page.height // 30).moved(
                page.width // 8, page.height // 10
            )
        elif unit == "word":
            near = page.word(place).box
            box = near._replace(
                left=near.right + near.height // 4, right=near.right + 2 * near.height
            )
        else:
            box = page.lines[place.line].box.moved(0, page.lines[place.line].box.height)
        if self.draw(
            box.moved(min(0, page.width - box.right), min(0, page.height - box.bottom)), unit
        ):
            self._scan.setFocus()
            self._session.told.emit(
                "Ctrl+arrows move the box, Ctrl+Shift+arrows size it, Ctrl+R reads it."
            )

    def delete(self) -> None:
        session = self._session
        following = (
            [w.box for p, w in session.page.words() if p > max(session.selection)]
            if session.page
            else []
        )
        if (
            self._edit("Delete box", lambda page, _: edits.delete_words(page, session.selection))
            and following
        ):
            session.select_box(following[0])

    def nudge(self, dx: int, dy: int) -> None:
        places, step = self._session.selection, self._scan.step
        self._edit(
            "Move box",
            lambda page, _: edits.move_words(page, places, dx * step, dy * step),
            ("move", self._session.page_id, places),
        )

    def stretch(self, far_edge: bool, dx: int, dy: int) -> None:
        """Move the right and bottom edges, or else the left and top ones."""
        around, places = around_selection(self._session), self._session.selection
        assert around
        box, axes = around
        if axes:  # the sides that face that way on the screen
            facing = Axes(90 * round(axes.angle / 90), 0, 0)
            dx, dy = map(round, facing.to_level(dx, dy))
            far_edge ^= sum(facing.to_page(abs(dx), abs(dy))) < 0
        moved = box.moved(dx * self._scan.step, dy * self._scan.step)
        to = Box(*box[:2], *moved[2:]) if far_edge else Box(*moved[:2], *box[2:])
        if to.width > 0 and to.height > 0:
            self._edit(
                "Resize box",
                lambda page, _: edits.resize_words(page, places, to, axes),
                ("resize", self._session.page_id, places),
            )

    def split_word(self) -> None:
        """Split at the field's cursor; failing that, at the first space or in the middle."""
        page, place = self._session.page, self._session.place
        assert page and place
        letters = self._field.characters_before_cursor()
        if self._field.whole_line:
            spans = page.lines[place.line].spans().items()
            under = ((j, letters - start) for j, (start, end) in spans if start <= letters <= end)
            j, letters = next(under, (place.word, 0))
            place = Place(place.line, j)
        word = page.word(place)
        if self._field.hasSelectedText() or not 0 < letters < len(word.text):
            letters = word.text.index(" ") if " " in word.text else len(word.text) // 2
        middle = round(word.box.centre[0])
        split = (
            edits.split_word(page, place, letters)
            if letters
            else edits.split_word_at(page, place, middle)
        )
        if self._session.edit("Split word", split):
            self._session.select(place)

    def join_words(self) -> None:
        """Join the selected words, or the current one with the next."""
        page, place, places = self._session.page, self._session.place, set(self._session.selection)
        assert page and place
        if len(places) == 1 and place.word + 1 < len(page.lines[place.line].words):
            places.add(Place(place.line, place.word + 1))
        if len(places) < 2:
            self._session.told.emit("This is the last word of its line. Select the words to join.")
        elif self._session.edit("Join words", edits.merge_words(page, places)):
            self._session.select(min(places))

    def split_line(self) -> None:
        self._edit("Split line", edits.split_line)

    def join_lines(self) -> None:
        """Join the lines of the selected words, or the current line with the next."""
        page, lines = self._session.page, {place.line for place in self._session.selection}
        assert page
        if len(lines) == 1 and max(lines) + 1 < len(page.lines):
            lines.add(max(lines) + 1)
        if len(lines) > 1:
            self._session.edit("Join lines", edits.merge_lines(page, lines))

    def reorder(self, direction: int) -> None:
        self._edit(
            "Set reading order",
            lambda page, place: edits.move_line(page, place.line, place.line + direction),
        )

    def select_line(self) -> None:
        page, place = self._session.page, self._session.place
        assert page and place
        self._session.select(place, edits.places_in_line(page, place.line))

    def select_all(self) -> None:
        page, place = self._session.page, self._session.place
        assert page and place
        self._session.select(place, (other for other, _ in page.words()))

    def extend(self, direction: int) -> None:
        session = self._session
        assert session.page and session.place
        places = [place for place, _ in session.page.words()]
        if 0 <= (index := places.index(session.place) + direction) < len(places):
            going_back = places[index] in session.selection
            session.select(
                places[index],
                session.selection - {session.place} if going_back else session.selection,
            )

    def _edit(
        self, label: str, change: Callable[[Page, Place], Page], group: Hashable = None
    ) -> bool:
        page, place = self._session.page, self._session.place
        assert page and place
        return self._session.edit(label, change(page, place), group)
