"""The scan with its boxes, and the mouse tools that work on them."""

from functools import partial

from PySide6.QtCore import QPointF, QRectF, QSizeF, Qt, Signal
from PySide6.QtGui import QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QApplication

from hwr_studio.document import edits
from hwr_studio.document.geometry import Box
from hwr_studio.document.page import Page, Place
from hwr_studio.errors import StudioError
from hwr_studio.gui.page_picture import PagePicture, to_rect
from hwr_studio.gui.scan import overlay
from hwr_studio.gui.scan.canvas import Canvas
from hwr_studio.gui.scan.gestures import Edges, Outline, Reshape, edges_near, selection_box, word_at
from hwr_studio.gui.session import Session

Cursor = Qt.CursorShape
Modifier = Qt.KeyboardModifier

_GRIP = 6  # screen pixels within which an edge can be taken hold of
_MARKS = 14  # screen pixels that ticks, handles and line numbers reach beyond a box
_TOOL_HINTS = {
    "select": "Click a word. Drag it, or its edges, once it is selected. Shift+drag selects many.",
    "word": "Drag a box around a word.",
    "line": "Drag a box around a line.",
    "cut": "Click where a word should part. Shift+click the word that should start a new line.",
    "order": "Click the lines in the order to read them, starting with the last that is in place.",
}


class ScanView(Canvas):
    pressed = Signal()
    box_drawn = Signal(object, str)  # the box, and "word" or "line"

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.tool = "select"
        self.overlay_shown = True
        self._pressed: QPointF | None = None
        self._dragging = False
        self._gesture: Reshape | Outline | None = None  # a drag with none pans
        self._preview: Page | Box | None = None
        self._last_ordered: int | None = None
        self._revealed: Box | None = None
        self._painted: tuple[Page | None, frozenset[Place]] = None, frozenset()
        self.setAccessibleName("Scan")
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)  # the mouse leaves the focus in the field
        self.viewport().setMouseTracking(True)
        session.picture_changed.connect(self._show_picture)
        session.page_shown.connect(self._start_page)
        session.selection_changed.connect(self._follow_selection)

    def set_tool(self, tool: str) -> None:
        self.tool, self._last_ordered = tool, None
        self._session.told.emit(_TOOL_HINTS[tool])
        self.viewport().update()

    def show_overlay(self, shown: bool) -> None:
        self.overlay_shown = shown
        self.viewport().update()

    def paintEvent(self, event: QPaintEvent) -> None:
        session, to_screen = self._session, self.to_screen()
        page = self._preview if isinstance(self._preview, Page) else session.page
        with QPainter(self.viewport()) as painter:
            self.draw_backdrop(painter)
            if isinstance(session.picture, StudioError):
                self._draw_failure(painter, session.picture)
            elif page and session.picture and self.overlay_shown:
                overlay.draw_words(
                    painter, page, to_screen, QRectF(event.rect()), session.selection
                )
                painter.setRenderHint(QPainter.RenderHint.Antialiasing)
                overlay.draw_line_numbers(painter, page, to_screen, self.tool == "order")
                if self.tool == "select" and not self._preview and (box := selection_box(session)):
                    overlay.draw_handles(painter, to_screen.mapRect(to_rect(box)))
            if isinstance(self._preview, Box):
                overlay.draw_selected(painter, to_screen.mapRect(to_rect(self._preview)))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.pressed.emit()
        page, point = self._session.page, self.to_page(event.position())
        if not page or not isinstance(self._session.picture, PagePicture):
            return
        if event.button() == Qt.MouseButton.RightButton:
            if (place := word_at(page, point)) and place not in self._session.selection:
                self._session.select(place)
            return
        self._pressed, self._dragging, self._gesture = event.position(), False, None
        if event.button() != Qt.MouseButton.LeftButton:
            return
        if self.tool in ("word", "line"):
            self._gesture = Outline(point, partial(self._hand_over, self.tool))
        elif self.tool == "select" and event.modifiers() & Modifier.ShiftModifier:
            self._gesture = Outline(point, self._select_within)
        elif (edges := self._grip(point)) is not None:
            self._gesture = Reshape(self._session, point, edges)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._pressed is None:
            self.viewport().setCursor(self._cursor_at(self.to_page(event.position())))
            return
        moved = event.position() - self._pressed
        self._dragging |= moved.manhattanLength() >= QApplication.startDragDistance() / 2
        if self._dragging and self._gesture:
            self._preview = self._gesture.preview(self.to_page(event.position()))
            self.viewport().update()
        elif self._dragging:
            self.viewport().setCursor(Cursor.ClosedHandCursor)
            self.pan_by(moved)
            self._pressed = event.position()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if self._pressed is None:
            return
        gesture, point = self._gesture, self.to_page(event.position())
        self._pressed = self._gesture = self._preview = None
        if self._dragging and gesture:
            gesture.finish(point)
        elif not self._dragging and event.button() == Qt.MouseButton.LeftButton:
            self._click(point, event.modifiers())
        self.viewport().setCursor(self._cursor_at(point))
        self.viewport().update()

    def _click(self, point: QPointF, modifiers: Modifier) -> None:
        session, page = self._session, self._session.page
        if not page or not (place := word_at(page, point)):
            return
        if self.tool == "cut" and modifiers & Modifier.ShiftModifier:
            session.edit("Split line", edits.split_line(page, place))
        elif self.tool == "cut":
            session.edit("Split word", edits.split_word_at(page, place, round(point.x())))
        elif self.tool == "order":
            self._put_next(page, place.line)
        elif modifiers & (Modifier.ControlModifier | Modifier.ShiftModifier):
            if chosen := session.selection ^ {place}:
                session.select(place if place in chosen else min(chosen), chosen)
        else:
            session.select(place)

    def _put_next(self, page: Page, line: int) -> None:
        last = line if self._last_ordered is None else self._last_ordered
        self._last_ordered = last + (line > last)
        self._session.edit("Set reading order", edits.move_line(page, line, self._last_ordered))
        self._session.select(Place(min(self._last_ordered, len(page.lines) - 1), 0))

    def _hand_over(self, unit: str, box: Box) -> None:
        self.box_drawn.emit(box, unit)

    def _select_within(self, box: Box) -> None:
        words = self._session.page.words() if self._session.page else ()
        if places := [place for place, word in words if box.contains(*word.box.centre)]:
            self._session.select(places[0], places)

    def _grip(self, point: QPointF) -> Edges | None:
        """The edges of the selection under the pointer: none inside it, None away from it."""
        box, page = selection_box(self._session), self._session.page
        if self.tool != "select" or not self.overlay_shown or not box or not page:
            return None
        edges = edges_near(box, point, _GRIP / self.zoom)
        return edges if any(edges) or word_at(page, point) in self._session.selection else None

    def _cursor_at(self, point: QPointF) -> Cursor:
        if self.tool != "select":
            return {"cut": Cursor.SplitHCursor, "order": Cursor.PointingHandCursor}.get(
                self.tool, Cursor.CrossCursor
            )
        if (edges := self._grip(point)) is None:
            on_word = self._session.page and word_at(self._session.page, point)
            return Cursor.ArrowCursor if on_word else Cursor.OpenHandCursor
        left, top, right, bottom = edges
        if (left or right) and (top or bottom):
            return Cursor.SizeFDiagCursor if left == top else Cursor.SizeBDiagCursor
        return (
            Cursor.SizeHorCursor
            if left or right
            else Cursor.SizeVerCursor
            if top or bottom
            else Cursor.SizeAllCursor
        )

    def _draw_failure(self, painter: QPainter, error: StudioError) -> None:
        painter.setPen(self.palette().text().color())
        message = f"{error}\n\nThe text is safe. See File › Find Moved Scans."
        flags = Qt.AlignmentFlag.AlignCenter.value | Qt.TextFlag.TextWordWrap.value
        painter.drawText(self.viewport().rect().adjusted(30, 30, -30, -30), flags, message)

    def _show_picture(self) -> None:
        picture, page = self._session.picture, self._session.page
        size = QSizeF(page.width, page.height) if page else QSizeF()
        self.set_picture(picture if isinstance(picture, PagePicture) else None, size)

    def _start_page(self) -> None:
        self._pressed = self._gesture = self._preview = self._last_ordered = self._revealed = None
        self.verticalScrollBar().setValue(0)

    def _follow_selection(self) -> None:
        word = self._session.word
        if word and word.box != self._revealed:
            self._revealed = word.box
            self.reveal(to_rect(word.box))
        self._repaint_changes()

    def _repaint_changes(self) -> None:
        """Repaint only the rows of the lines that changed or whose selection did."""
        (before, selected), page = self._painted, self._session.page
        self._painted = page, self._session.selection
        if not before or not page or len(before.lines) != len(page.lines):
            self.viewport().update()
            return
        chosen = {place.line for place in selected | self._session.selection}
        for index, (old, new) in enumerate(zip(before.lines, page.lines, strict=True)):
            if index in chosen or old != new:
                rect = self.to_screen().mapRect(to_rect(Box.around([old.box, new.box])))
                self.viewport().update(
                    0, int(rect.top()) - _MARKS, self.width(), int(rect.height()) + 2 * _MARKS
                )
