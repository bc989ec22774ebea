"""The scan. It draws its layers, and hands the mouse and keys to the tool that is in use."""

from collections.abc import Callable

from PySide6.QtCore import QEvent, QPointF, QRectF, QSizeF, Qt, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QApplication

from hwr_studio.document.geometry import Box, Outline
from hwr_studio.document.page import Line, Page, Place
from hwr_studio.errors import StudioError
from hwr_studio.gui.scan import overlay
from hwr_studio.gui.scan.canvas import Canvas
from hwr_studio.gui.scan.tool import GRIP, Cursor, Gesture, Layer, Pointer, Sheet, Tool
from hwr_studio.gui.scan.word_tools import AngledLineTool, BoxTool, CutTool, OrderTool, SelectTool
from hwr_studio.gui.state.session import Session
from hwr_studio.gui.widgets.actions import key_name
from hwr_studio.gui.widgets.page_picture import PagePicture, to_rect

_MARKS = 14  # screen pixels that ticks, handles and line numbers reach beyond a box
#: Heights of a usual word on the screen, in pixels: too small for boxes, and large enough to read.
_SMALL, _READABLE = 13, 21


class ScanView(Canvas):
    focus_yielded = Signal()  # the correction field should have it
    tool_changed = Signal()
    box_drawn = Signal(object, str)  # the box, and "word" or "line"
    line_drawn = Signal(object, object, int)  # the ends of its base line, and its height

    def __init__(self, session: Session) -> None:
        self.tool = "select"
        self.tools: dict[str, Tool] = {self.tool: SelectTool(session, lambda: self.overlay_shown)}
        super().__init__()
        self._session = session
        self.tools |= {
            unit: BoxTool(session, unit, self.box_drawn.emit) for unit in ("word", "line")
        }
        self.tools |= {"cut": CutTool(session), "order": OrderTool(session)}
        self.tools["angled"] = AngledLineTool(session, self.line_drawn.emit)
        self.layers: list[Layer] = []  # drawn in this order, under the words
        self.overlay_shown = True
        self._pressed: QPointF | None = None
        self._dragging = self._second_click = False
        self._gesture: Gesture | None = None  # a drag with none pans
        self._preview: Page | Outline | None = None
        self._revealed: Box | None = None
        self._at: tuple[int | None, object] = None, None  # the page, and its current word or cell
        self._writing_height = overlay.writing_height(None)
        self._in_use = False  # the mouse is at work here, so the page must stand still
        self._painted: tuple[Page | None, frozenset[Place]] = None, frozenset()
        self.setAccessibleName("Scan")
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)  # the mouse leaves the focus in the field
        self.viewport().setMouseTracking(True)
        session.picture_changed.connect(self._show_picture)
        session.page_shown.connect(self._start_page)
        session.page_changed.connect(self._measure_writing)
        session.selection_changed.connect(self._follow_selection)

    def set_tool(self, name: str) -> None:
        self.tools[self.tool].reset()
        self.tool, tool = name, self.tools[name]
        tool.reset()
        if tool.keeps_focus:
            self.setFocus()
        self._session.told.emit(tool.hint)
        self.tool_changed.emit()
        self.viewport().update()

    def put_tool_down(self) -> None:
        self.set_tool("select")
        self.focus_yielded.emit()

    def toggle_tool(self, name: str) -> None:
        if self.tool == name:
            self.put_tool_down()
        else:
            self.set_tool(name)

    def show_overlay(self, shown: bool) -> None:
        self.overlay_shown = shown
        self.viewport().update()

    def tool_key(self, event: QKeyEvent) -> Callable[[], object] | None:
        """What the tool in use does at this key, if it has a use for it."""
        return self.tools[self.tool].keys().get(key_name(event)) if self._page() else None

    def event(self, event: QEvent) -> bool:
        kinds = QEvent.Type.ShortcutOverride, QEvent.Type.KeyPress
        if isinstance(event, QKeyEvent) and event.type() in kinds and (run := self.tool_key(event)):
            event.accept()
            if event.type() == QEvent.Type.KeyPress:
                run()
                self.viewport().update()
            return True
        return super().event(event)

    def viewportEvent(self, event: QEvent) -> bool:
        self._in_use = isinstance(event, QMouseEvent)
        try:
            return super().viewportEvent(event)
        finally:
            self._in_use = False

    def fit_writing(self) -> None:
        self.fit("writing")
        if word := self._session.word:
            self.reveal(to_rect(word.box))

    def paintEvent(self, event: QPaintEvent) -> None:
        page = self._preview if isinstance(self._preview, Page) else self._page()
        with QPainter(self.viewport()) as painter:
            self.draw_backdrop(painter)
            if isinstance(self._session.picture, StudioError):
                self._draw_failure(painter, self._session.picture)
            elif page:
                visible = QRectF(event.rect())
                self._draw(Sheet(painter, page, self.to_screen(), visible, bool(self._preview)))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        tool, pointer = self.tools[self.tool], self._pointer(event)
        if tool.keeps_focus:
            self.setFocus()
        else:
            self.focus_yielded.emit()
        if not (page := self._page()):
            return
        if event.button() == Qt.MouseButton.RightButton:
            tool.point_at(page, pointer)
            self.viewport().update()
            return
        self._pressed, self._dragging = event.position(), False
        self._second_click = event.type() == QEvent.Type.MouseButtonDblClick
        left = event.button() == Qt.MouseButton.LeftButton
        self._gesture = tool.press(page, pointer) if left else None

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self.mousePressEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._pressed is None:
            self._hover(event)
            return
        moved = event.position() - self._pressed
        self._dragging |= moved.manhattanLength() >= QApplication.startDragDistance() / 2
        if self._dragging and self._gesture:
            self._preview = self._gesture.preview(self._pointer(event))
            self.viewport().update()
        elif self._dragging:
            self.viewport().setCursor(Cursor.ClosedHandCursor)
            self.pan_by(moved)
            self._pressed = event.position()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if self._pressed is None:
            return
        gesture, tool, pointer = self._gesture, self.tools[self.tool], self._pointer(event)
        page = self._page()
        self._pressed = self._gesture = self._preview = None
        if self._dragging and gesture:
            gesture.finish(pointer)
        elif not self._dragging and event.button() == Qt.MouseButton.LeftButton and page:
            (tool.double_click if self._second_click else tool.click)(page, pointer)
        self._hover(event)
        self.viewport().update()

    def _page(self) -> Page | None:
        return self._session.page if isinstance(self._session.picture, PagePicture) else None

    def _pointer(self, event: QMouseEvent) -> Pointer:
        point = self.to_page(event.position())
        return Pointer(point.x(), point.y(), GRIP / self.zoom, event.modifiers())

    def _hover(self, event: QMouseEvent) -> None:
        if page := self._page():
            self.viewport().setCursor(self.tools[self.tool].hover(page, self._pointer(event)))

    def _draw(self, sheet: Sheet) -> None:
        painter = sheet.painter
        layers = [*self.layers, self._draw_words] if self.overlay_shown else []
        for draw in (*layers, self.tools[self.tool].draw):
            painter.save()
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            draw(sheet)
            painter.restore()
        if isinstance(self._preview, tuple):
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            overlay.draw_outline(painter, sheet.points(self._preview))

    def _draw_words(self, sheet: Sheet) -> None:
        painter, page, to_screen, *_ = sheet
        session = self._session
        if not self.tools[self.tool].shows_words:
            if (word := session.word) and not session.cell:
                overlay.draw_placed_word(painter, word, to_screen, True)
            return
        small = self.zoom * self._writing_height < _SMALL
        if self.tool != "order" and not small:
            overlay.draw_line_numbers(painter, page, to_screen, False)

        def boxed(line: Line) -> bool:
            """Boxes would hide writing that is small, or crowded into a table."""
            return self.tool != "select" or not (small or line.home.cell)

        painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
        overlay.draw_words(sheet, session.selection, boxed)

    def _measure_writing(self) -> None:
        """Once for a page, or edits would change the zoom."""
        if not self.readable_zoom or self._session.by_engine:
            self._writing_height = overlay.writing_height(self._session.page)
            self.readable_zoom = _READABLE / self._writing_height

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
        self._pressed = self._gesture = self._preview = self._revealed = None
        self.readable_zoom = 0.0
        self._measure_writing()
        self._lay_out()
        self.tools[self.tool].reset()
        self.verticalScrollBar().setValue(0)

    def resizeEvent(self, event: QResizeEvent) -> None:
        """The current word stays in sight when a dock takes some of the room."""
        rect = self._revealed and to_rect(self._revealed)
        room = QRectF(QPointF(), QSizeF(event.oldSize()))
        was_in_sight = rect and room.contains(self.to_screen().mapRect(rect))
        super().resizeEvent(event)
        if rect and was_in_sight and self._session.word:
            self.reveal(rect)

    def _follow_selection(self) -> None:
        session, word = self._session, self._session.word
        (page_id, was), self._at = self._at, (session.page_id, (session.place, session.cell))
        moved = page_id == session.page_id and was not in (self._at[1], (None, None))
        if moved and self.tool == "select" and not (self._in_use or session.by_engine):
            self.come_closer()
        if word and word.box != self._revealed:
            self._revealed = word.box
            self.reveal(to_rect(word.box))
        self._repaint_changes()

    def _repaint_changes(self) -> None:
        """Repaint only the rows of the lines that changed or whose selection did."""
        (before, selected), page = self._painted, self._session.page
        self._painted = page, self._session.selection
        if (
            not before
            or not page
            or len(before.lines) != len(page.lines)
            or before.regions != page.regions
            or self.tools[self.tool].keeps_focus
        ):
            self.viewport().update()
            return
        chosen = {place.line for place in selected | self._session.selection}
        for index, (old, new) in enumerate(zip(before.lines, page.lines, strict=True)):
            if index in chosen or old != new:
                rect = self.to_screen().mapRect(to_rect(Box.around([old.box, new.box])))
                self.viewport().update(
                    0, int(rect.top()) - _MARKS, self.width(), int(rect.height()) + 2 * _MARKS
                )
