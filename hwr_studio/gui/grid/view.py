"""The grid beside the scan. It shows and selects; the typing is done in the cell editor."""

from PySide6.QtCore import QEvent, QPoint, QRect, QSize, Qt, Signal
from PySide6.QtGui import QColor, QFont, QFontMetrics, QMouseEvent, QPainter, QPen, QResizeEvent
from PySide6.QtWidgets import (
    QHeaderView,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionHeader,
    QStyleOptionViewItem,
    QTableView,
)

from hwr_studio.document.page import Home
from hwr_studio.document.tables import Address, Cell
from hwr_studio.gui.grid.model import GridModel, type_label
from hwr_studio.gui.state.session import Session
from hwr_studio.gui.widgets.picture_rows import Index
from hwr_studio.gui.widgets.theme import LOOKS, colour

Across, Down = Qt.Orientation.Horizontal, Qt.Orientation.Vertical
Align = Qt.AlignmentFlag

_PAD = 4  # pixels around a cell's text
_MOST_LINES = 3  # of a cell's text; the editor shows the whole
#: In characters: the narrowest column, how far a long one gives way, and the room for a name.
_NARROWEST, _SQUEEZED, _LONGEST_NAME = 7, 20, 16


def fitted(wanted: list[int], room: int, least: int) -> list[int]:
    """Widths that fill the room: all grow alike, or the widest give way down to ``least``."""
    if (spare := room - sum(wanted)) >= 0:
        return [width + spare // len(wanted) for width in wanted]
    left = len(wanted)
    for width in sorted(wanted):
        if width * left > room:
            break
        room, left = room - width, left - 1
    return [min(width, max(room // left, least)) for width in wanted]


def _wrapped(text: str, metrics: QFontMetrics, width: int, most: int) -> list[str]:
    lines: list[str] = []
    for word in text.split():
        if lines and (
            len(lines) >= most or metrics.horizontalAdvance(f"{lines[-1]} {word}") <= width
        ):
            lines[-1] += f" {word}"
        else:
            lines.append(word)
    return [metrics.elidedText(line, Qt.TextElideMode.ElideRight, width) for line in lines]


class _Headings(QHeaderView):
    """A name, with the type under it in a muted colour."""

    def sectionSizeFromContents(self, section: int) -> QSize:
        metrics, lines = self.fontMetrics(), self._lines(section)
        widest = min(max(map(metrics.horizontalAdvance, lines)), 28 * metrics.averageCharWidth())
        return QSize(widest + 4 * _PAD, len(lines) * metrics.height() + 2 * _PAD)

    def paintSection(self, painter: QPainter, rect: QRect, section: int) -> None:
        option, metrics, lines = QStyleOptionHeader(), self.fontMetrics(), self._lines(section)
        self.initStyleOption(option)
        option.rect = rect
        painter.save()
        self.style().drawControl(QStyle.ControlElement.CE_HeaderSection, option, painter, self)
        painter.restore()
        room, palette = rect.adjusted(_PAD, _PAD, -_PAD, 0), self.palette()
        for number, line in enumerate(lines):
            named = number + 1 < len(lines)
            painter.setPen((palette.text() if named else palette.placeholderText()).color())
            painter.drawText(
                room.translated(0, number * metrics.height()),
                Align.AlignLeft if lines[1:] else Align.AlignHCenter,
                metrics.elidedText(line, Qt.TextElideMode.ElideRight, room.width()),
            )

    def _lines(self, section: int) -> list[str]:
        return str(self.model().headerData(section, self.orientation())).split("\n")


class _Cells(QStyledItemDelegate):
    def __init__(self, view: "GridView") -> None:
        super().__init__(view)
        self._view = view

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        view, address = self._view, Address(index.row(), index.column())
        rect, palette, grid = view.visualRect(index), view.palette(), view.cells.grid
        text, status, doubtful = view.cells.at(*address)
        look, font = LOOKS[status], QFont(view.font())
        font.setItalic(look.italic)
        font.setBold(look.bold)
        font.setUnderline(False)
        painter.save()
        if doubtful:
            painter.fillRect(rect, colour("doubt"))
        elif grid and address.row < grid.header_rows:
            painter.fillRect(rect, palette.window())
        if view.block and view.block != view.current and view.block.covers(address):
            wash = QColor(palette.highlight().color())
            wash.setAlpha(50)
            painter.fillRect(rect, wash)
        metrics, room = QFontMetrics(font), rect.adjusted(_PAD, _PAD, -_PAD, 0)
        lines = _wrapped(text, metrics, room.width(), max(room.height() // metrics.height(), 1))
        painter.setFont(font)
        painter.setPen(colour(look.text_colour) if look.text_colour else palette.text().color())
        painter.drawText(
            room, Align.AlignLeft.value | Qt.TextFlag.TextDontClip.value, "\n".join(lines)
        )
        if view.current and view.current.covers(address):
            painter.setPen(QPen(palette.highlight(), 2, j=Qt.PenJoinStyle.MiterJoin))
            painter.drawRect(rect.adjusted(1, 1, -1, -1))
        painter.restore()


class GridView(QTableView):
    cell_pressed = Signal()
    cell_opened = Signal()  # by a double click
    heading_clicked = Signal()

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session, self.cells = session, GridModel()
        self.current: Cell | None = None
        self.block: Cell | None = None
        self._chosen_widths: dict[tuple[int, int], int] = {}  # by column, and how many there are
        self._fitting = False
        self.setAccessibleName("Grid")
        self.setFrameShape(QTableView.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setSelectionMode(QTableView.SelectionMode.NoSelection)
        self.setCornerButtonEnabled(False)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.setVerticalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.setHorizontalHeader(_Headings(Across, self))
        self.setVerticalHeader(_Headings(Down, self))
        self.setModel(self.cells)
        self.setItemDelegate(_Cells(self))
        for header in (self.horizontalHeader(), self.verticalHeader()):
            header.setSectionsClickable(True)
        self.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.horizontalHeader().sectionClicked.connect(self._choose_column)
        self.verticalHeader().sectionClicked.connect(self._choose_row)
        self.horizontalHeader().sectionResized.connect(self._keep_width)
        self.cells.modelReset.connect(self._lay_out)
        self.cells.dataChanged.connect(self._fit_changed_row)

    def show_selection(self) -> None:
        session, grid = self._session, self.cells.grid
        if not grid or session.cell not in grid.cells or not session.cell or not session.anchor:
            return
        chosen = grid.cells[session.cell], grid.block(session.cell, session.anchor)
        if chosen != (self.current, self.block):
            self.current, self.block = chosen
            index = self.cells.index(*self.current.address)
            self.setCurrentIndex(index)
            ahead = min(self.current.row + self.current.rows, grid.shape[0] - 1)
            self.scrollTo(index.siblingAtRow(ahead))
            self.scrollTo(index)
            self.viewport().update()

    def fit_columns(self) -> None:
        """Make each as wide as its texts need, as far as there is room."""
        if not (grid := self.cells.grid):
            return
        metrics, (_, count) = self.fontMetrics(), grid.shape
        letter, names = metrics.averageCharWidth(), self.cells.headings if grid.table else []
        wanted = [_NARROWEST * letter] * count
        for cell in grid.cells.values():
            if cell.columns == 1 and cell.row >= grid.header_rows:
                width = metrics.horizontalAdvance(self.cells.at(*cell.address).text) + letter
                wanted[cell.column] = max(wanted[cell.column], width)
        for j, (_, column) in enumerate(names):  # a type is shown whole
            wanted[j] = max(wanted[j], metrics.horizontalAdvance(type_label(column)))
        spare = self.viewport().width() - sum(wanted) - count * (2 * _PAD + 1)
        for j, (name, _) in enumerate(names):  # names get what the texts leave
            lacking = min(metrics.horizontalAdvance(name), _LONGEST_NAME * letter) - wanted[j]
            wanted[j] += max(0, min(lacking, spare // count * 2))
        free = [j for j in range(count) if (j, count) not in self._chosen_widths]
        widths = {j: width for (j, of), width in self._chosen_widths.items() if of == count}
        if free:
            room = self.viewport().width() - sum(widths.values())
            padded = [wanted[j] + 2 * _PAD + 1 for j in free]
            widths |= zip(free, fitted(padded, room, _SQUEEZED * letter), strict=True)
        self._fitting = True
        for j, width in widths.items():
            self.setColumnWidth(j, width)
        self._fitting = False
        self._fit_rows()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if event.size().width() != event.oldSize().width():
            self.fit_columns()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        session, grid = self._session, self.cells.grid
        if grid and (home := self._home_at(event.position().toPoint())):
            within = self.block and self.block.covers(grid.cells[home].address)
            if event.button() == Qt.MouseButton.LeftButton or not within:
                shift = event.modifiers() & Qt.KeyboardModifier.ShiftModifier
                session.select_cell(home, session.anchor if shift else None)
        self.cell_pressed.emit()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        home = self._home_at(event.position().toPoint())
        if event.buttons() & Qt.MouseButton.LeftButton and home and home != self._session.cell:
            self._session.select_cell(home, self._session.anchor)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self.mousePressEvent(event)
        if event.type() == QEvent.Type.MouseButtonDblClick and self._home_at(
            event.position().toPoint()
        ):
            self.cell_opened.emit()

    def _home_at(self, point: QPoint) -> Home | None:
        index, grid = self.indexAt(point), self.cells.grid
        return grid.homes.get(Address(index.row(), index.column())) if grid else None

    def _choose_column(self, column: int) -> None:
        if not (grid := self.cells.grid):
            return
        # Of the cells that begin in this column, the nearest to the current one.
        row = self.current.row if self.current else 0
        own = [(abs(c.row - row), h) for h, c in grid.cells.items() if c.column == column]
        if own:
            self._session.select_cell(min(own)[1])
            self.heading_clicked.emit()

    def _choose_row(self, row: int) -> None:
        if grid := self.cells.grid:
            first, last = (grid.homes[Address(row, j)] for j in (0, grid.shape[1] - 1))
            self._session.select_cell(first, last)
            (self.cell_pressed if grid.table else self.heading_clicked).emit()

    def _keep_width(self, column: int, _: int, width: int) -> None:
        if not self._fitting and self.horizontalHeader().underMouse():
            self._chosen_widths[column, self.cells.columnCount()] = width
            self._fit_rows()

    def _lay_out(self) -> None:
        grid = self.cells.grid
        assert grid
        self.current = self.block = None
        self.clearSpans()
        for cell in grid.cells.values():
            if cell.rows * cell.columns > 1:
                self.setSpan(cell.row, cell.column, cell.rows, cell.columns)
        self.horizontalHeader().setVisible(bool(grid.table))
        self.updateGeometries()
        self.fit_columns()

    def _fit_changed_row(self, index: Index) -> None:
        self._fit_row(index.row())

    def _fit_rows(self) -> None:
        for row in range(self.cells.rowCount()):
            self._fit_row(row)

    def _fit_row(self, row: int) -> None:
        grid, metrics = self.cells.grid, self.fontMetrics()
        assert grid
        lines = 1 if grid.table else 2
        for j in range(grid.shape[1]):
            cell = grid.cells[grid.homes[Address(row, j)]]
            if cell.rows == cell.columns == 1 and " " in (text := self.cells.at(row, j).text):
                width = self.columnWidth(j) - 2 * _PAD - metrics.averageCharWidth()
                lines = max(lines, len(_wrapped(text, metrics, width, _MOST_LINES)))
        self.setRowHeight(row, lines * metrics.height() + 2 * _PAD + 1)
