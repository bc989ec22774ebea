"""Drag the corners of the sheet in a photograph."""

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import (
    QColor,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPainterPath,
    QPaintEvent,
    QPen,
    QPolygonF,
    QTransform,
)
from PySide6.QtWidgets import QDialog, QVBoxLayout, QWidget

from hwr_studio.arrays import Picture
from hwr_studio.document.geometry import Corners
from hwr_studio.gui.widgets.buttons import button, row
from hwr_studio.gui.widgets.labels import plain_label
from hwr_studio.gui.widgets.page_picture import Backdrop, PagePicture
from hwr_studio.gui.widgets.theme import SELECTED_ON_PAPER
from hwr_studio.imaging.sheet import find_corners

_HINT = (
    "Drag each corner onto the sheet's. Or press Space to pick one, and move it with the arrows."
)
_MARGIN, _HANDLE = 16, 7  # screen pixels
_STEPS = {
    Qt.Key.Key_Left: (-1, 0),
    Qt.Key.Key_Right: (1, 0),
    Qt.Key.Key_Up: (0, -1),
    Qt.Key.Key_Down: (0, 1),
}


class CornersView(QWidget):
    def __init__(self, picture: Picture, corners: Corners | None) -> None:
        super().__init__()
        self._picture, self._backdrop, self._held = PagePicture(picture), Backdrop(self), 0
        width, height = self._picture.width, self._picture.height
        self.whole = Corners(((0, 0), (width, 0), (width, height), (0, height)), (width, height))
        self.corners = corners or self.whole
        self.setAccessibleName("The sheet's corners")
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)

    def set_corners(self, corners: Corners | None) -> None:
        self.corners = corners or self.whole
        self.update()

    def to_screen(self) -> QTransform:
        width, height = self.whole.scan_size
        zoom = min((self.width() - 2 * _MARGIN) / width, (self.height() - 2 * _MARGIN) / height)
        return QTransform(
            zoom, 0, 0, zoom, (self.width() - zoom * width) / 2, (self.height() - zoom * height) / 2
        )

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            self._backdrop.draw(painter, self._picture, self.to_screen())
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            outside, points = QPainterPath(), self._on_screen()
            outside.addRect(QRectF(self.rect()))
            outside.addPolygon(QPolygonF(points))
            painter.fillPath(outside, QColor(0, 0, 0, 90))
            painter.setPen(QPen(SELECTED_ON_PAPER, 2))
            painter.drawPolygon(QPolygonF(points))
            for number, point in enumerate(points):
                painter.setBrush(SELECTED_ON_PAPER if number == self._held else QColor("white"))
                painter.drawEllipse(point, _HANDLE, _HANDLE)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        away = [QLineF(point, event.position()).length() for point in self._on_screen()]
        self._held = away.index(min(away))
        self._move_to(event.position())

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self._move_to(event.position())

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Space:
            self._held = (self._held + 1) % 4
            self.update()
        elif step := _STEPS.get(Qt.Key(event.key())):
            self._move_to(self._on_screen()[self._held] + QPointF(*step) * 3)
        else:
            event.ignore()

    def _on_screen(self) -> list[QPointF]:
        return [self.to_screen().map(QPointF(*point)) for point in self.corners.points]

    def _move_to(self, position: QPointF) -> None:
        point, (width, height) = self.to_screen().inverted()[0].map(position), self.whole.scan_size
        points = list(self.corners.points)
        points[self._held] = (
            min(max(round(point.x()), 0), width),
            min(max(round(point.y()), 0), height),
        )
        moved = self.corners._replace(points=tuple(points))
        self.set_corners(moved if moved.convex else self.corners)


class CornersDialog(QDialog):
    def __init__(self, parent: QWidget, picture: Picture, corners: Corners | None) -> None:
        super().__init__(parent)
        self.setWindowTitle("Adjust Corners")
        self.resize(parent.size() * 0.8)
        self.view = view = CornersView(picture, corners)
        self.automatic = button("&Find the Sheet", lambda: view.set_corners(find_corners(picture)))
        self.whole = button("&Whole Picture", lambda: view.set_corners(None))
        self.use = button("OK", self.accept)
        self.use.setDefault(True)
        layout = QVBoxLayout(self)
        layout.addWidget(plain_label(_HINT, muted=True))
        layout.addWidget(view, 1)
        layout.addLayout(
            row(self.automatic, self.whole, None, self.use, button("Cancel", self.reject))
        )

    @property
    def corners(self) -> Corners | None:
        return None if self.view.corners == self.view.whole else self.view.corners
