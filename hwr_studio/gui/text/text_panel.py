"""The text of the page, a paragraph for each line, with its selection tied to the scan's."""

from functools import cache

from PySide6.QtCore import QEvent, QMimeData, QRectF, Qt, Signal
from PySide6.QtGui import (
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QTextBlockFormat,
    QTextCharFormat,
    QTextCursor,
)
from PySide6.QtWidgets import QApplication, QTextEdit

from hwr_studio.document.page import Line, Place, Word
from hwr_studio.gui.marks.looks import stretches
from hwr_studio.gui.state.session import Session
from hwr_studio.gui.text.headings import ROOM, draw_heading, headings_of
from hwr_studio.gui.widgets.theme import text_format

_NO_TEXT = "□"  # stands for a box that has no text yet
_MARGIN = 14  # pixels
_HANG = 18  # pixels by which the rest of a line that wraps is indented


def _shown(word: Word) -> str:
    return word.text or _NO_TEXT


def _spans(line: Line) -> list[tuple[int, int]]:
    """Each word's place in its paragraph, in the UTF-16 units that Qt counts."""
    spans, start = [], 0
    for word in line.words:
        end = start + len(_shown(word).encode("utf-16-le")) // 2
        spans.append((start, end))
        start = end + 1
    return spans


class TextPanel(QTextEdit):
    word_clicked = Signal()

    def __init__(self, session: Session) -> None:
        self._lines: tuple[Line, ...] = ()  # Qt sends events while it builds the widget
        self._preview: tuple[int | None, list[str]] = None, []
        super().__init__(readOnly=True, undoRedoEnabled=False)
        self._session = session
        self.headings: dict[int, str] = {}
        self.setAccessibleName("Text of the page")
        self.setFrameShape(QTextEdit.Shape.NoFrame)
        self.setAcceptDrops(False)
        self.document().setDocumentMargin(_MARGIN)
        font = self.font()
        font.setPointSizeF(1.15 * font.pointSizeF())
        self.setFont(font)
        session.page_changed.connect(self._show_page)
        session.selection_changed.connect(self._show_selection)

    def preview(self, page_id: int | None = None, line: str = "") -> None:
        """Add a line of a page that is still being read, in grey. With no line, start again."""
        self._preview = page_id, [*self._preview[1], line] if line else []
        self._show_placeholder()

    def place_at(self, cursor: QTextCursor) -> Place | None:
        if not self._lines:
            return None
        spans = _spans(self._lines[cursor.blockNumber()])
        return Place(cursor.blockNumber(), sum(end < cursor.positionInBlock() for _, end in spans))

    def cursor_on(self, place: Place) -> QTextCursor:
        block = self.document().findBlockByNumber(place.line)
        start, end = _spans(self._lines[place.line])[place.word]
        cursor = QTextCursor(block)
        cursor.setPosition(block.position() + start)
        cursor.setPosition(block.position() + end, QTextCursor.MoveMode.KeepAnchor)
        return cursor

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        super().mouseReleaseEvent(event)
        cursor, anchor = self.textCursor(), self.textCursor()
        anchor.setPosition(cursor.anchor())
        one, other, page = self.place_at(anchor), self.place_at(cursor), self._session.page
        if page and one and other and event.button() == Qt.MouseButton.LeftButton:
            first, last = sorted([one, other])
            self._session.select(first, (p for p, _ in page.words() if first <= p <= last))
            if cursor.hasSelection():
                self.setTextCursor(cursor)  # so that it can be copied
            else:
                self.word_clicked.emit()

    def createMimeDataFromSelection(self) -> QMimeData:
        """Copy the text alone, without the styles that show its state."""
        data = super().createMimeDataFromSelection()
        text = data.text()
        data.clear()
        data.setText(text)
        return data

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        document, width = self.document(), self.viewport().width() - 2 * _MARGIN
        with QPainter(self.viewport()) as painter:
            painter.setFont(QApplication.font())
            for index, text in self.headings.items():
                top = self.cursorRect(QTextCursor(document.findBlockByNumber(index))).top()
                draw_heading(painter, self.palette(), text, QRectF(_MARGIN, top, width, 1))

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange and self._lines:
            self._lines = ()
            self._show_page()
            self._show_selection()

    def _show_placeholder(self) -> None:
        page, (page_id, lines) = self._session.page, self._preview
        if page and page.recognised:
            self.setPlaceholderText("No writing was found.")
        elif page_id == self._session.page_id and lines:
            self.setPlaceholderText("\n".join(lines))
        else:
            self.setPlaceholderText("Press Recognise (F5).")

    def _show_page(self) -> None:
        """Rewrite only the lines that changed."""
        page = self._session.page
        lines = page.lines if page else ()
        self._show_placeholder()
        cursor = QTextCursor(self.document())
        cursor.beginEditBlock()
        headings = headings_of(page)
        if len(lines) != len(self._lines) or headings != self.headings:
            self._lines, self.headings = (), headings
            cursor.select(QTextCursor.SelectionType.Document)
            cursor.removeSelectedText()
            paragraph = QTextBlockFormat()
            paragraph.setLeftMargin(_HANG)
            paragraph.setTextIndent(-_HANG)
            paragraph.setBottomMargin(5)
            cursor.setBlockFormat(paragraph if lines else QTextBlockFormat())
            cursor.insertText("\n" * (len(lines) - 1))
            self._make_room(paragraph)
        for index, line in enumerate(lines):
            if self._lines[index : index + 1] != (line,):
                self._write_line(cursor, index, line)
        cursor.endEditBlock()
        self._lines = lines

    def _make_room(self, paragraph: QTextBlockFormat) -> None:
        """For the headings. Qt gives the first paragraph no margin of its own."""
        document, room = self.document(), ROOM * self.fontMetrics().height()
        paragraph.setTopMargin(room)
        for index in self.headings.keys() - {0}:
            QTextCursor(document.findBlockByNumber(index)).setBlockFormat(paragraph)
        frame = document.rootFrame().frameFormat()
        frame.setTopMargin(room if self.headings else _MARGIN)
        document.rootFrame().setFrameFormat(frame)
        self.viewport().update()

    def _write_line(self, cursor: QTextCursor, index: int, line: Line) -> None:
        cursor.setPosition(self.document().findBlockByNumber(index).position())
        cursor.movePosition(QTextCursor.MoveOperation.EndOfBlock, QTextCursor.MoveMode.KeepAnchor)
        cursor.removeSelectedText()
        space, format_of = QTextCharFormat(), cache(text_format)
        for j, word in enumerate(line.words):
            if j:
                cursor.insertText(" ", space)
            look = format_of(word.status, word.doubtful)
            for part in (
                stretches(word, look) if word.marks and word.text else [(_shown(word), look)]
            ):
                cursor.insertText(*part)

    def _show_selection(self) -> None:
        marks = []
        for place in self._session.selection:
            mark = QTextEdit.ExtraSelection()
            mark.cursor = self.cursor_on(place)
            mark.format.setBackground(self.palette().highlight())
            mark.format.setForeground(self.palette().highlightedText())
            marks.append(mark)
        self.setExtraSelections(marks)
        if self._session.place:
            cursor = self.cursor_on(self._session.place)
            cursor.clearSelection()
            self.setTextCursor(cursor)
