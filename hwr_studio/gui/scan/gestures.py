"""Drags on words and boxes."""

from collections.abc import Callable
from typing import NamedTuple

from PySide6.QtCore import QPointF

from hwr_studio.document import edits
from hwr_studio.document.geometry import Axes, Box, Outline
from hwr_studio.document.outlines import depth_in
from hwr_studio.document.page import Page, Place
from hwr_studio.gui.scan.tool import Pointer
from hwr_studio.gui.state.session import Session

#: Which of left, top, right and bottom follow the pointer.
Edges = tuple[bool, bool, bool, bool]


def word_at(page: Page, point: QPointF) -> Place | None:
    """The smallest word under a point, so that one inside another can be picked."""
    x, y = point.x(), point.y()
    under = [
        ((word.angled or word).box.area, place)
        for place, word in page.words()
        if word.box.contains(x, y) and (not word.angled or depth_in(word.outline, x, y) >= 0)
    ]
    return min(under)[1] if under else None


class Around(NamedTuple):
    """The box around some words: along their axes, if they have the same."""

    box: Box
    axes: Axes | None

    def level(self, pointer: Pointer) -> tuple[float, float]:
        return self.axes.to_level(pointer.x, pointer.y) if self.axes else (pointer.x, pointer.y)


def around_selection(session: Session) -> Around | None:
    words = [session.page.word(place) for place in session.selection] if session.page else []
    if len({word.axes for word in words}) == 1:
        return Around(Box.around(word.level_box for word in words), words[0].axes)
    return Around(Box.around(word.box for word in words), None) if words else None


def edges_near(around: Around, pointer: Pointer) -> Edges:
    box, (x, y), reach = around.box, around.level(pointer), pointer.reach
    if not (
        box.left - reach <= x <= box.right + reach and box.top - reach <= y <= box.bottom + reach
    ):
        return False, False, False, False
    inward_x, inward_y = min(reach, box.width / 4), min(reach, box.height / 4)
    return (
        x < box.left + inward_x,
        y < box.top + inward_y,
        x > box.right - inward_x,
        y > box.bottom - inward_y,
    )


class Reshape:
    """Move the selected boxes or, given edges, resize them."""

    def __init__(self, session: Session, start: Pointer, edges: Edges) -> None:
        self._session, self._start, self._edges = session, start, edges

    def preview(self, pointer: Pointer) -> Page | None:
        page, places = self._session.page, self._session.selection
        if not page or not (around := around_selection(self._session)):
            return None
        dx, dy = round(pointer.x - self._start.x), round(pointer.y - self._start.y)
        if not any(self._edges):
            return edits.move_words(page, places, dx, dy)
        box, (x0, y0), (x1, y1) = around.box, around.level(self._start), around.level(pointer)
        sides = zip(box, box.moved(round(x1 - x0), round(y1 - y0)), self._edges, strict=True)
        left, top, right, bottom = (new if held else old for old, new, held in sides)
        left, top = min(left, box.right - 1), min(top, box.bottom - 1)
        to = Box(left, top, max(right, left + 1), max(bottom, top + 1))
        return edits.resize_words(page, places, to, around.axes)

    def finish(self, pointer: Pointer) -> None:
        if page := self.preview(pointer):
            self._session.edit("Resize box" if any(self._edges) else "Move box", page)


class Trace(NamedTuple):
    """Draw an outline that follows from where the pointer is, and hand it over."""

    outline: Callable[[Pointer], Outline]
    drawn: Callable[[Outline], object]

    def preview(self, pointer: Pointer) -> Outline:
        return self.outline(pointer)

    def finish(self, pointer: Pointer) -> None:
        self.drawn(self.outline(pointer))


class Rectangle:
    """Draw a rectangle, and hand it over."""

    def __init__(self, start: Pointer, drawn: Callable[[Box], object]) -> None:
        self._start, self._drawn = start, drawn

    def preview(self, pointer: Pointer) -> Outline:
        return Box.through([self._start.pixel, pointer.pixel]).corner_pixels

    def finish(self, pointer: Pointer) -> None:
        self._drawn(Box.through(self.preview(pointer)))
