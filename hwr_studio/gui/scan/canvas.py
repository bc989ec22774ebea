"""A picture that can be zoomed and panned smoothly."""

from PySide6.QtCore import QEasingCurve, QEvent, QPointF, QRectF, QSizeF, Qt, QVariantAnimation
from PySide6.QtGui import (
    QNativeGestureEvent,
    QPainter,
    QResizeEvent,
    QTransform,
    QWheelEvent,
)
from PySide6.QtWidgets import QAbstractScrollArea

from hwr_studio.gui.widgets.page_picture import Backdrop, PagePicture

ZOOM_STEP = 1.3
_LARGEST_ZOOM = 8.0
_MARGIN = 12  # screen pixels of desk around the page
_WORTH_PANNING = 1.6  # times the zoom that shows the page's whole width
_ZOOM_MS = 110
_NUDGE = 3  # screen pixels, so that zooming in gives finer steps


class Canvas(QAbstractScrollArea):
    def __init__(self) -> None:
        super().__init__()
        self.zoom = 1.0
        self._picture: PagePicture | None = None
        self._size = QSizeF(1, 1)
        self._fit: str | None = "width"  # until the user zooms, the page follows the window's size
        self._chosen = False  # whether the user has set the zoom
        self.readable_zoom = 0.0  # at which the writing can be read
        self._backdrop = Backdrop(self.viewport())
        self._anchor = QPointF()
        self._glide = QVariantAnimation(
            self, duration=_ZOOM_MS, easingCurve=QEasingCurve(QEasingCurve.Type.OutCubic)
        )
        self._glide.valueChanged.connect(self._glide_to)
        self.setFrameShape(QAbstractScrollArea.Shape.NoFrame)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)

    @property
    def step(self) -> int:
        """The pixels of the page by which a key moves a thing."""
        return max(1, round(_NUDGE / self.zoom))

    def set_picture(self, picture: PagePicture | None, size: QSizeF) -> None:
        self._picture, self._size = picture, size.expandedTo(QSizeF(1, 1))
        self._lay_out()

    def to_screen(self) -> QTransform:
        spare = (QSizeF(self.viewport().size()) - self._size * self.zoom) / 2
        x = max(spare.width(), _MARGIN) - self.horizontalScrollBar().value()
        y = max(spare.height(), _MARGIN) - self.verticalScrollBar().value()
        return QTransform(self.zoom, 0, 0, self.zoom, round(x), round(y))

    def to_page(self, point: QPointF) -> QPointF:
        return self.to_screen().inverted()[0].map(point)

    def fit(self, what: str) -> None:
        """Fit the ``page`` or its ``width`` to the view, or the ``writing`` to the eye."""
        self._glide.stop()
        self._fit, self._chosen = what, True
        self._lay_out()

    def come_closer(self) -> None:
        """Make small writing readable, unless the user has chosen how to see the page."""
        if not self._chosen or self._fit == "writing":
            self.fit("writing")

    def zoom_by(self, factor: float, anchor: QPointF | None = None, glide: bool = True) -> None:
        """Zoom about a point of the view, by default its middle."""
        gliding = self._glide.state() == QVariantAnimation.State.Running
        target = factor * (self._glide.endValue() if gliding else self.zoom)
        target = min(max(target, min(self._fitting("page") / 2, 1)), _LARGEST_ZOOM)
        self._glide.stop()
        self._fit, self._chosen = None, True
        self._anchor = QRectF(self.viewport().rect()).center() if anchor is None else anchor
        if glide:
            self._glide.setKeyValues([(0.0, self.zoom), (1.0, float(target))])
            self._glide.start()
        else:
            self._set_zoom(target)

    def pan_by(self, distance: QPointF) -> None:
        for bar, step in (
            (self.horizontalScrollBar(), distance.x()),
            (self.verticalScrollBar(), distance.y()),
        ):
            bar.setValue(bar.value() - round(step))

    def reveal(self, rect: QRectF) -> None:
        """Bring a part of the page to the middle, along each axis where it is out of sight."""
        shown, view = self.to_screen().mapRect(rect), QRectF(self.viewport().rect())
        shift = view.center() - shown.center()
        hidden_x = shown.left() < 0 or shown.right() > view.right()
        hidden_y = shown.top() < 0 or shown.bottom() > view.bottom()
        self.pan_by(QPointF(shift.x() * hidden_x, shift.y() * hidden_y))

    def draw_backdrop(self, painter: QPainter) -> None:
        self._backdrop.draw(painter, self._picture, self.to_screen())

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._lay_out()

    def wheelEvent(self, event: QWheelEvent) -> None:
        if event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            self.zoom_by(ZOOM_STEP ** (event.angleDelta().y() / 120), event.position())
        elif not event.pixelDelta().isNull():
            self.pan_by(QPointF(event.pixelDelta()))
        else:
            sideways = event.modifiers() & Qt.KeyboardModifier.ShiftModifier
            self.pan_by(
                QPointF(event.angleDelta().transposed() if sideways else event.angleDelta()) * 0.6
            )

    def viewportEvent(self, event: QEvent) -> bool:
        if (
            isinstance(event, QNativeGestureEvent)
            and event.gestureType() == Qt.NativeGestureType.ZoomNativeGesture
        ):
            self.zoom_by(1 + event.value(), event.position(), glide=False)
            return True
        return super().viewportEvent(event)

    def _fitting(self, what: str) -> float:
        view = self.maximumViewportSize()
        across = max(view.width() - 2 * _MARGIN, 1) / self._size.width()
        down = max(view.height() - 2 * _MARGIN, 1) / self._size.height()
        if what == "writing" and self.readable_zoom > _WORTH_PANNING * across:
            across = self.readable_zoom
        return min(across, down if what == "page" else across, 2.0)

    def _glide_to(self, zoom: float) -> None:
        if self._glide.state() == QVariantAnimation.State.Running:
            self._set_zoom(zoom)

    def _set_zoom(self, zoom: float) -> None:
        held = self.to_page(self._anchor)
        self.zoom = zoom
        self._lay_out()
        self.pan_by(self._anchor - self.to_screen().map(held))

    def _lay_out(self) -> None:
        if self._fit:
            self.zoom = self._fitting(self._fit)
        content, view = self._size * self.zoom, self.viewport().size()
        for bar, length, seen in (
            (self.horizontalScrollBar(), content.width(), view.width()),
            (self.verticalScrollBar(), content.height(), view.height()),
        ):
            bar.setRange(0, max(0, int(length) + 2 * _MARGIN - seen))
            bar.setPageStep(seen)
            bar.setSingleStep(30)
        self.viewport().update()
