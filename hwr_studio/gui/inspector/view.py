"""What the inspector's views share: a title, a mark on the frame under the pointer, saving."""

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QEvent, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QMouseEvent, QPolygonF, QResizeEvent, QWheelEvent
from PySide6.QtWidgets import QGraphicsPolygonItem, QLabel

from hwr_studio.arrays import Floats, Ink
from hwr_studio.jobs.inspecting.word import Inspection

#: The views are drawn on white in any theme, like the paper that they show.
INK, BLUE, RED, GREEN, GREY = "#1e2126", "#2563c9", "#c93a25", "#1b8f49", "#8a9099"
_CORNER = 28  # pixels that the title leaves for a button
UNCHANGED = np.array([[1.0, 0, 0], [0, 1, 0]])


class StageView(pg.PlotWidget):  # type: ignore[misc]
    """Subclasses draw in ``show_stage``, and say how they lie to the upright word."""

    frame_hovered = Signal(int)  # or -1

    def __init__(self, name: str, title: str, detail: str = "") -> None:
        """The ``detail`` is rich text, and follows the title where there is room."""
        self._title = self._detail = ""  # Qt resizes it while it is built
        super().__init__(background="w", enableMenu=False)
        self.name = name
        self.inspection: Inspection | None = None
        self.from_upright: Floats = UNCHANGED
        self._rows = (0.0, 1.0)
        self.plot_item = self.getPlotItem()
        self.plot_item.hideButtons()
        self.plot_item.setMouseEnabled(False, False)
        self.plot_item.invertY(True)
        for side in ("left", "bottom"):
            self.plot_item.hideAxis(side)
            self.plot_item.getAxis(side).setPen(GREY)
            self.plot_item.getAxis(side).setTextPen(INK)
        # pyqtgraph's own title would make the plot as wide as the title.
        self.title = QLabel(self, textFormat=Qt.TextFormat.RichText)
        self.title.setStyleSheet(f"color: {INK}")
        self.title.setGeometry(6, 2, 2000, self.fontMetrics().height() + 2)
        self.plot_item.layout.setContentsMargins(2, self.title.height() + 4, 2, 2)
        self.mark = self.add(QGraphicsPolygonItem())
        self.mark.setBrush(pg.mkBrush(255, 180, 0, 90))
        self.mark.setPen(pg.mkPen(None))
        self.mark.setZValue(5)
        self.setAccessibleName(title)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.set_title(title, detail)

    def set_title(self, title: str, detail: str = "") -> None:
        self._title, self._detail = title, detail
        self.setToolTip(detail and f"<p>{detail}</p>")
        self.title.setText(f"{title} &nbsp; <span style='color:#686d76'>{detail}</span>")
        if self.title.sizeHint().width() > self.width() - _CORNER:
            self.title.setText(title)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if self._title:
            self.set_title(self._title, self._detail)

    def add(self, item: pg.GraphicsItem) -> pg.GraphicsItem:
        self.plot_item.getViewBox().addItem(item, ignoreBounds=True)
        return item

    def display(self, inspection: Inspection) -> None:
        self.inspection = inspection
        self.mark_frame(-1)
        self.show_stage(inspection)

    def show_stage(self, inspection: Inspection) -> None:
        """Draw the stage, and call ``frame_area``."""

    def frame_area(self, area: QRectF, rows: tuple[float, float] | None = None) -> None:
        """Show this area. A frame's mark runs between these rows of the upright word."""
        self._rows = rows or (area.top(), area.bottom())
        self.plot_item.getViewBox().setRange(area, padding=0.02)

    def mark_frame(self, frame: int) -> None:
        polygon = QPolygonF()
        if self.inspection and frame >= 0:
            (left, right), (top, bottom) = (
                self.inspection.frames.columns(np.array([frame, frame + 1])),
                self._rows,
            )
            corners = self.from_upright @ [
                [left, right, right, left],
                [top, top, bottom, bottom],
                [1] * 4,
            ]
            polygon = QPolygonF([QPointF(x, y) for x, y in corners.T])
        self.mark.setPolygon(polygon)

    def point_at(self, event: QMouseEvent) -> QPointF:
        return self.plot_item.getViewBox().mapSceneToView(
            self.mapToScene(event.position().toPoint())
        )

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        super().mouseMoveEvent(event)
        if self.inspection:
            point, frames = self.point_at(event), self.inspection.frames
            column = np.linalg.solve(
                self.from_upright[:, :2], [point.x(), point.y()] - self.from_upright[:, 2]
            )[0]
            frame = int((column - frames.left) // frames.width)
            self.frame_hovered.emit(frame if 0 <= frame < len(frames.values) else -1)

    def leaveEvent(self, event: QEvent) -> None:
        super().leaveEvent(event)
        self.frame_hovered.emit(-1)

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()  # it would zoom


def show_ink(item: pg.ImageItem, ink: Ink, strength: float = 1.0) -> None:
    item.setImage((255 - 255 * strength * ink).astype(np.uint8), levels=(0, 255))


def ink_item() -> pg.ImageItem:
    return pg.ImageItem(axisOrder="row-major")
