"""The tools that select, draw, cut and order words and lines."""

import math
import statistics
from collections.abc import Callable

from hwr_studio.document import edits
from hwr_studio.document.geometry import Axes, Box, Outline, Point
from hwr_studio.document.levelling import direction_of
from hwr_studio.document.page import Page, Place
from hwr_studio.gui.scan import overlay
from hwr_studio.gui.scan.gestures import (
    Edges,
    Rectangle,
    Reshape,
    Trace,
    around_selection,
    edges_near,
    word_at,
)
from hwr_studio.gui.scan.tool import Cursor, Gesture, Pointer, Sheet, Tool
from hwr_studio.gui.state.grids import cell_under
from hwr_studio.gui.state.session import Session
from hwr_studio.gui.widgets.page_picture import to_rect

_LINES_A_PAGE = 25  # for the height of the first line that is drawn on one


class WordTool(Tool):
    """A click selects a word; with Ctrl or Shift, it adds to the selection."""

    def __init__(self, session: Session) -> None:
        self._session = session

    def click(self, page: Page, pointer: Pointer) -> None:
        session = self._session
        if not (place := word_at(page, pointer.point)):
            return
        if not (pointer.control or pointer.shift):
            session.select(place)
        elif chosen := session.selection ^ {place}:
            session.select(place if place in chosen else min(chosen), chosen)

    def point_at(self, page: Page, pointer: Pointer) -> None:
        if (place := word_at(page, pointer.point)) and place not in self._session.selection:
            self._session.select(place)


class SelectTool(WordTool):
    hint = "Click a word. Drag it, or its edges, once it is selected. Shift+drag selects many."

    def __init__(self, session: Session, boxes_shown: Callable[[], bool]) -> None:
        super().__init__(session)
        self._boxes_shown = boxes_shown

    def click(self, page: Page, pointer: Pointer) -> None:
        """Beside its words, a click selects a cell."""
        if word_at(page, pointer.point):
            super().click(page, pointer)
        elif not self._session.as_text and (cell := cell_under(page, pointer.x, pointer.y)):
            self._session.select_cell(cell, self._session.anchor if pointer.shift else None)

    def press(self, page: Page, pointer: Pointer) -> Gesture | None:
        if pointer.shift:
            return Rectangle(pointer, self._select_within)
        edges = self._grip(page, pointer)
        return None if edges is None else Reshape(self._session, pointer, edges)

    def hover(self, page: Page, pointer: Pointer) -> Cursor:
        if (edges := self._grip(page, pointer)) is None:
            return Cursor.ArrowCursor if word_at(page, pointer.point) else Cursor.OpenHandCursor
        around = around_selection(self._session)
        quarters = round(around.axes.angle / 90) if around and around.axes else 0
        left, top, right, bottom = (edges[(side - quarters) % 4] for side in range(4))
        if (left or right) and (top or bottom):
            return Cursor.SizeFDiagCursor if left == top else Cursor.SizeBDiagCursor
        if left or right:
            return Cursor.SizeHorCursor
        return Cursor.SizeVerCursor if top or bottom else Cursor.SizeAllCursor

    def draw(self, sheet: Sheet) -> None:
        if (
            self._boxes_shown()
            and not sheet.dragging
            and (around := around_selection(self._session))
        ):
            with overlay.along(sheet.painter, around.axes, sheet.to_screen) as to_level:
                overlay.draw_handles(sheet.painter, to_level.mapRect(to_rect(around.box)))

    def _select_within(self, box: Box) -> None:
        words = self._session.page.words() if self._session.page else ()
        if places := [place for place, word in words if box.contains(*word.box.centre)]:
            self._session.select(places[0], places)

    def _grip(self, page: Page, pointer: Pointer) -> Edges | None:
        """The edges of the selection under the pointer: none inside it, None away from it."""
        if not self._boxes_shown() or not (around := around_selection(self._session)):
            return None
        edges = edges_near(around, pointer)
        return (
            edges if any(edges) or word_at(page, pointer.point) in self._session.selection else None
        )


class BoxTool(WordTool):
    def __init__(self, session: Session, unit: str, drawn: Callable[[Box, str], object]) -> None:
        super().__init__(session)
        self.hint = f"Drag a box around a {unit}."
        self._unit, self._drawn = unit, drawn

    def press(self, page: Page, pointer: Pointer) -> Gesture | None:
        return Rectangle(pointer, lambda box: self._drawn(box, self._unit))


class AngledLineTool(WordTool):
    hint = "Drag along the foot of the letters, from the line's first to its last."

    def __init__(self, session: Session, drawn: Callable[[Point, Point, int], object]) -> None:
        super().__init__(session)
        self._drawn = drawn

    def press(self, page: Page, pointer: Pointer) -> Gesture | None:
        """The line is as high as the page's taller words."""
        heights = [word.level_box.height for _, word in page.words()]
        height = max(page.width, page.height) // _LINES_A_PAGE
        if len(heights) > 1:
            height = round(statistics.quantiles(heights, method="inclusive")[-1])
        start, below = pointer.pixel, edits.BELOW_BASE * height

        def pointed(to: Pointer) -> Outline:
            """The line's box, and last its base line."""
            axes, end = Axes(direction_of((start, to.pixel)), *start), math.dist(start, to.pixel)
            corners = (0, below - height), (end, below - height), (end, below), (0, below)
            box = ((round(x), round(y)) for x, y in (axes.to_page(*corner) for corner in corners))
            return start, *box, start, to.pixel

        return Trace(pointed, lambda outline: self._drawn(start, outline[-1], height))


class CutTool(WordTool):
    hint = "Click where a word should part. Shift+click the word that should start a new line."

    def click(self, page: Page, pointer: Pointer) -> None:
        if not (place := word_at(page, pointer.point)):
            return
        if pointer.shift:
            self._session.edit("Split line", edits.split_line(page, place))
        else:
            self._session.edit("Split word", edits.split_word_at(page, place, *pointer.pixel))

    def hover(self, page: Page, pointer: Pointer) -> Cursor:
        return Cursor.SplitHCursor


class OrderTool(WordTool):
    hint = "Click the lines in the order to read them, starting with the last that is in place."
    _last: int | None = None

    def reset(self) -> None:
        self._last = None

    def click(self, page: Page, pointer: Pointer) -> None:
        if not (place := word_at(page, pointer.point)):
            return
        last = place.line if self._last is None else self._last
        self._last = last + (place.line > last)
        self._session.edit("Set reading order", edits.move_line(page, place.line, self._last))
        self._session.select(Place(min(self._last, len(page.lines) - 1), 0))

    def hover(self, page: Page, pointer: Pointer) -> Cursor:
        return Cursor.PointingHandCursor

    def draw(self, sheet: Sheet) -> None:
        overlay.draw_line_numbers(sheet.painter, sheet.page, sheet.to_screen, True)
