"""Draw a scan at any zoom, quickly and smoothly."""

import cv2
import numpy as np
from PySide6.QtCore import QRect, QRectF
from PySide6.QtGui import QImage, QPainter, QPixmap, QTransform
from PySide6.QtWidgets import QWidget

from hwr_studio.arrays import Picture
from hwr_studio.document.geometry import Axes, Box
from hwr_studio.gui.widgets.theme import colour

_SMALLEST_LEVEL = 400  # pixels


def to_image(picture: Picture) -> QImage:
    picture = np.ascontiguousarray(picture)
    form = QImage.Format.Format_Grayscale8 if picture.ndim == 2 else QImage.Format.Format_RGB888
    return QImage(
        picture.data, picture.shape[1], picture.shape[0], picture.strides[0], form
    ).convertToFormat(QImage.Format.Format_RGB32)


def to_rect(box: Box) -> QRectF:
    return QRectF(box.left, box.top, box.width, box.height)


def from_axes(axes: Axes | None) -> QTransform:
    """From the coordinates in which a line is level to the page's."""
    return QTransform().translate(axes.x, axes.y).rotate(axes.angle) if axes else QTransform()


class PagePicture:
    """A scan at full size, and halved again and again."""

    def __init__(self, picture: Picture) -> None:
        self.height, self.width = picture.shape[:2]
        self.pixels, self._levels = picture, [picture]
        while max(picture.shape[:2]) > _SMALLEST_LEVEL and min(picture.shape[:2]) > 1:
            width, height = picture.shape[1] // 2, picture.shape[0] // 2
            picture = cv2.resize(
                picture[: 2 * height, : 2 * width], (width, height), interpolation=cv2.INTER_AREA
            )
            self._levels.append(picture)

    def draw(self, painter: QPainter, part: QRectF) -> None:
        """Draw a part of the page with a painter that is set to the page's coordinates."""
        zoom = np.sqrt(abs(painter.deviceTransform().determinant()))
        level = int(np.clip(-np.log2(zoom), 0, len(self._levels) - 1))
        picture, size = self._levels[level], 2**level
        source = QRectF(part.topLeft() / size, part.size() / size).toAlignedRect()
        source &= QRect(0, 0, picture.shape[1], picture.shape[0])
        if not source.isEmpty():
            x, y, width, height = source.x(), source.y(), source.width(), source.height()
            painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
            target = QRectF(x * size, y * size, width * size, height * size)
            painter.drawImage(target, to_image(picture[y : y + height, x : x + width]))


class Backdrop:
    """A view's part of a scan, kept until the view moves, so that typing repaints cheaply."""

    def __init__(self, view: QWidget) -> None:
        self._view = view
        self._drawn_for: object = None
        self._pixmap = QPixmap()

    def draw(self, painter: QPainter, picture: PagePicture | None, to_screen: QTransform) -> None:
        size, ratio = self._view.size(), self._view.devicePixelRatioF()
        wanted = picture, to_screen, size, ratio, colour("desk")
        if wanted != self._drawn_for:
            self._drawn_for, self._pixmap = wanted, QPixmap(size * ratio)
            self._pixmap.setDevicePixelRatio(ratio)
            self._pixmap.fill(colour("desk"))
            if picture:
                with QPainter(self._pixmap) as inner:
                    inner.setTransform(to_screen)
                    picture.draw(inner, to_screen.inverted()[0].mapRect(QRectF(self._view.rect())))
        painter.drawPixmap(0, 0, self._pixmap)
