"""The current cell on the scan: level, and enlarged."""

import statistics

from PySide6.QtCore import QPointF, QRectF, QSize, Qt, Signal
from PySide6.QtGui import (
    QColor,
    QMouseEvent,
    QPainter,
    QPainterPath,
    QPaintEvent,
    QPen,
    QPolygonF,
    QTransform,
)
from PySide6.QtWidgets import QSizePolicy, QWidget

from hwr_studio.document.entry_edits import places_at
from hwr_studio.document.geometry import Outline
from hwr_studio.document.levelling import direction_of
from hwr_studio.document.page import Home, Page, Place, Word
from hwr_studio.gui.scan.gestures import word_at
from hwr_studio.gui.state.grids import outline_at
from hwr_studio.gui.state.session import Session
from hwr_studio.gui.widgets.page_picture import Backdrop, PagePicture
from hwr_studio.gui.widgets.theme import SELECTED_ON_PAPER

#: Screen pixels that a word is high: no more; and no less, if the cell's blank part can go.
_TALLEST, _READABLE = 80, 44
_LARGEST_ZOOM = 3.0
_AIR = 8  # screen pixels around the cell
_VEIL = QColor(235, 235, 232, 130)  # over the cells around it


def _polygon(outline: Outline) -> QPolygonF:
    return QPolygonF([QPointF(x, y) for x, y in outline])


def _angle(page: Page, home: Home, words: list[Word]) -> float:
    """Of its writing if that is turned, or else of its upper edge."""
    if angled := next((word.angled for word in words if word.angled), None):
        return angled.axes.angle
    outline = outline_at(page, home)
    corners = min(outline, key=lambda p: p[0] + p[1]), max(outline, key=lambda p: p[0] - p[1])
    angle = direction_of(corners)
    return angle if abs(angle) < 15 else 0.0


class CellImage(QWidget):
    word_clicked = Signal(Place)

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session, self._backdrop = session, Backdrop(self)
        self._framed: tuple[object, QTransform] = None, QTransform()
        self.marked: Place | None = None
        self.setAccessibleName("Image of the cell")
        self.setMinimumSize(120, 56)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        session.selection_changed.connect(self.update)
        session.picture_changed.connect(self.update)

    def sizeHint(self) -> QSize:
        return QSize(500, 96)

    def mark(self, place: Place | None) -> None:
        self.marked = place
        self.update()

    def to_screen(self) -> QTransform:
        """It is worked out once for a cell, so that the image stands still under typing."""
        page, home = self._session.page, self._session.cell
        if not page or not home:
            return QTransform()
        wanted = self._session.page_id, outline_at(page, home), self.size()
        if self._framed[0] != wanted:
            self._framed = wanted, self._framing(page, home)
        return self._framed[1]

    def paintEvent(self, event: QPaintEvent) -> None:
        session, page, to_screen = self._session, self._session.page, self.to_screen()
        picture = session.picture if isinstance(session.picture, PagePicture) else None
        with QPainter(self) as painter:
            self._backdrop.draw(painter, picture if session.cell else None, to_screen)
            if not picture or not page or not session.cell:
                return
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            around = QPainterPath()
            around.addRect(QRectF(self.rect()))
            around.addPolygon(to_screen.map(_polygon(outline_at(page, session.cell))))
            painter.fillPath(around, _VEIL)
            painter.setPen(QPen(SELECTED_ON_PAPER, 1.5))
            if self.marked in places_at(page, [session.cell]) and self.marked:
                painter.drawPolygon(to_screen.map(_polygon(page.word(self.marked).outline)))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        page, home = self._session.page, self._session.cell
        if page and home and event.button() == Qt.MouseButton.LeftButton:
            place = word_at(page, self.to_screen().inverted()[0].map(event.position()))
            if place and page.lines[place.line].home == home:
                self.word_clicked.emit(place)

    def _framing(self, page: Page, home: Home) -> QTransform:
        words = [page.word(place) for place in places_at(page, [home])]
        level = QTransform().rotate(-_angle(page, home, words))
        boxes = [level.map(_polygon(word.outline)).boundingRect() for word in words]
        shown = level.map(_polygon(outline_at(page, home))).boundingRect()
        written = QRectF()
        for box in boxes:
            written |= box
        shown |= written
        zoom = self._fitting(shown)
        if boxes:
            height = max(statistics.median(box.height() for box in boxes), 1)
            zoom = min(
                max(zoom, min(_READABLE / height, self._fitting(written))), _TALLEST / height
            )
            half = QPointF(self.width() - _AIR, self.height() - _AIR) / zoom / 2
            x = min(max(shown.center().x(), written.right() - half.x()), written.left() + half.x())
            y = min(max(shown.center().y(), written.bottom() - half.y()), written.top() + half.y())
        else:
            x, y = shown.center().x(), shown.center().y()
        return level * QTransform(
            zoom, 0, 0, zoom, self.width() / 2 - zoom * x, self.height() / 2 - zoom * y
        )

    def _fitting(self, rect: QRectF) -> float:
        across = (self.width() - 2 * _AIR) / max(rect.width(), 1)
        return min(across, (self.height() - 2 * _AIR) / max(rect.height(), 1), _LARGEST_ZOOM)
