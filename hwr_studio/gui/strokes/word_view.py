"""The upright word with its zones, contour extrema, cuts and strokes, to be cut by hand."""

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, QSize, Qt, Signal
from PySide6.QtGui import (
    QColor,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QPen,
    QTransform,
)
from PySide6.QtWidgets import QWidget

from hwr_studio.arrays import Floats
from hwr_studio.document.page import BINDING_LABEL
from hwr_studio.engines.strokes.explanation import Explanation
from hwr_studio.gui.strokes.pictures import group_colour
from hwr_studio.gui.widgets.page_picture import to_image
from hwr_studio.jobs.inspecting.strokes import StrokeInspection
from hwr_studio.preprocess.stages import BASE_LINE, HALF_LINE, X_HEIGHT

Key = Qt.Key

_MOUSE = (
    "Click a stroke to mark it. Drag a cut to move it, or with Shift to tilt it.\n"
    "A double click adds a cut, and a right click removes one."
)
_GRIP = 8  # screen pixels
_LABELS = 40  # height of the rows of numbers and letters
_CUT_REACH = 0.45 * X_HEIGHT
_INK, _FAINT = QColor("#1e2126"), QColor("#8a9099")


class WordView(QWidget):
    cuts_changed = Signal(str, object)  # the step's label, and the cuts of the upright word
    marked_changed = Signal()
    letter_typed = Signal(str)
    entered = Signal()
    left = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.marked = 0
        self.inspection: StrokeInspection | None = None
        self._explanation: Explanation | None = None
        self._cuts: Floats = np.zeros((0, 3))
        self._dragged: int | None = None
        self.setAccessibleName("Strokes and cuts")
        self.setToolTip(_MOUSE)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setMouseTracking(True)
        self.setMinimumHeight(130)

    def sizeHint(self) -> QSize:
        return QSize(360, 220)

    def display(self, inspection: StrokeInspection) -> None:
        self.inspection, self._cuts = inspection, inspection.word.cutting.cuts.copy()
        self.marked = min(self.marked, max(len(inspection.word.cutting) - 1, 0))
        self._dragged = None
        self.update()

    def show_letters(self, explanation: Explanation | None) -> None:
        self._explanation = explanation
        self.update()

    def to_screen(self) -> QTransform:
        assert self.inspection
        cutting, height = self.inspection.word.cutting, self.height() - _LABELS
        top = cutting.boxes[:, 1].min(initial=HALF_LINE) - 4
        bottom = cutting.boxes[:, 3].max(initial=BASE_LINE) + 4
        width = cutting.labels.shape[1]
        zoom = float(min(0.96 * self.width() / width, height / (bottom - top)))
        x, y = self.width() - zoom * (width - 1), height - zoom * float(top + bottom - 1)
        return QTransform(zoom, 0, 0, zoom, x / 2, y / 2)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), Qt.GlobalColor.white)  # paper, in any theme
            if self.inspection and len(self.inspection.word.cutting):
                painter.setRenderHints(
                    QPainter.RenderHint.Antialiasing | QPainter.RenderHint.SmoothPixmapTransform
                )
                self._draw_strokes(painter, self.inspection)
                self._draw_marks(painter, self.inspection)
                self._draw_labels(painter, self.inspection)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if not self.inspection:
            return
        cut = self._cut_at(event.position())
        if cut is not None and event.button() == Qt.MouseButton.RightButton:
            self.cuts_changed.emit("Remove cut", np.delete(self._cuts, cut, 0))
        elif event.button() == Qt.MouseButton.LeftButton:
            self._dragged = cut
            if cut is None:
                self.mark(self.inspection.word.cutting.stroke_at(*self._at(event.position())) or 0)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if not self.inspection:
            return
        if self._dragged is not None:
            cut, (x, y) = self._cuts[self._dragged], self._at(event.position())
            if not event.modifiers() & Qt.KeyboardModifier.ShiftModifier:
                cut[:2] = x, y
            elif abs(y - cut[1]) > 1:
                cut[2] = np.clip((x - cut[0]) / (cut[1] - y), -1.5, 1.5)
            self.update()
        near = self._cut_at(event.position()) is not None
        self.setCursor(Qt.CursorShape.SizeAllCursor if near else Qt.CursorShape.ArrowCursor)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        moved = self.inspection and not np.array_equal(
            self._cuts, self.inspection.word.cutting.cuts
        )
        dragged, self._dragged = self._dragged, None
        if dragged is not None and moved:
            self.cuts_changed.emit("Move cut", self._cuts)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        left = event.button() == Qt.MouseButton.LeftButton
        if self.inspection and left and self._cut_at(event.position()) is None:
            self._add(*self._at(event.position()))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, step = event.key(), 1 if event.key() == Key.Key_Right else -1
        if key == Key.Key_Escape or not self.inspection or not len(self.inspection.word.cutting):
            self.left.emit()
            return
        cutting, cut = self.inspection.word.cutting, self._cut_after_mark(self.inspection)
        if key in (Key.Key_Left, Key.Key_Right):
            if not event.modifiers() & Qt.KeyboardModifier.ShiftModifier:
                self.mark(self.marked + step)
            elif cut is not None:
                self._cuts[cut, 0] += step
                self.cuts_changed.emit("Move cut", self._cuts)
        elif key in (Key.Key_Return, Key.Key_Enter):
            self.entered.emit()
        elif key == Key.Key_Space:
            self._add(*cutting.heart(self.marked))
        elif key == Key.Key_Delete and cut is not None:
            self.cuts_changed.emit("Remove cut", np.delete(self._cuts, cut, 0))
        elif key == Key.Key_Backspace or event.text().isalnum() or event.text() == BINDING_LABEL:
            self.letter_typed.emit("" if key == Key.Key_Backspace else event.text())
        else:
            event.ignore()

    def mark(self, stroke: int) -> None:
        count = len(self.inspection.word.cutting) if self.inspection else 0
        self.marked = max(min(stroke, count - 1), 0)
        self.marked_changed.emit()
        self.update()

    def _add(self, x: float, y: float) -> None:
        self.cuts_changed.emit("Add cut", np.vstack([self._cuts, (x, y, 0)]))

    def _at(self, position: QPointF) -> tuple[float, float]:
        point = self.to_screen().inverted()[0].map(position)
        return point.x(), point.y()

    def _cut_at(self, position: QPointF) -> int | None:
        x, y = self._at(position)
        rise = np.clip(self._cuts[:, 1] - y, -_CUT_REACH, _CUT_REACH)
        away = np.hypot(self._cuts[:, 0] + self._cuts[:, 2] * rise - x, self._cuts[:, 1] - rise - y)
        near = len(away) and away.min() * self.to_screen().m11() <= _GRIP
        return int(away.argmin()) if near else None

    def _cut_after_mark(self, inspection: StrokeInspection) -> int | None:
        centres = inspection.word.cutting.boxes[self.marked : self.marked + 2, ::2].mean(1)
        between = np.flatnonzero(
            (self._cuts[:, 0] >= centres[0]) & (self._cuts[:, 0] < centres[-1])
        )
        return int(between[0]) if between.size else None

    def _draw_strokes(self, painter: QPainter, inspection: StrokeInspection) -> None:
        labels, model, ranking = (
            inspection.word.cutting.labels,
            inspection.model,
            inspection.ranking,
        )
        names = [f"stroke {n % 4}" for n in range(len(inspection.word.cutting))]
        if model and ranking:
            names = [model.classes[number].group for number in ranking.classes[:, 0]]
        pens = [(c.red(), c.green(), c.blue()) for c in map(group_colour, names)]
        painter.save()
        painter.setTransform(self.to_screen())
        picture = np.array([(255, 255, 255), *pens], np.uint8)[labels]
        painter.drawImage(QPointF(-0.5, -0.5), to_image(picture))
        left, top, right, bottom = inspection.word.cutting.boxes[self.marked].tolist()
        wash = QColor(255, 180, 0, 70 if self.hasFocus() else 40)
        painter.fillRect(QRectF(left - 1.5, top - 1.5, right - left + 2, bottom - top + 2), wash)
        painter.restore()

    def _draw_marks(self, painter: QPainter, inspection: StrokeInspection) -> None:
        cutting, on_screen = inspection.word.cutting, self.to_screen().map
        painter.setPen(QPen(_FAINT, 1, Qt.PenStyle.DashLine))
        for row in (HALF_LINE, BASE_LINE):
            y = on_screen(QPointF(0, row - 0.5)).y()
            painter.drawLine(QLineF(0, y, self.width(), y))
        painter.setPen(QPen(_INK, 1.6))
        for x, y, slant in self._cuts.tolist():
            reach = QPointF(slant, -1) * _CUT_REACH
            painter.drawLine(on_screen(QLineF(QPointF(x, y) + reach, QPointF(x, y) - reach)))
        painter.setPen(QPen(_INK, 1))
        for points, fill in ((cutting.maxima, QColor("white")), (cutting.minima, _INK)):
            painter.setBrush(fill)
            for x, y in points.tolist():
                painter.drawEllipse(on_screen(QPointF(x, y)), 2.4, 2.4)

    def _draw_labels(self, painter: QPainter, inspection: StrokeInspection) -> None:
        boxes, row, centre = (
            inspection.word.cutting.boxes,
            _LABELS / 2,
            Qt.AlignmentFlag.AlignCenter,
        )
        middles = [self.to_screen().map(QPointF(x, 0)).x() for x in boxes[:, ::2].mean(1).tolist()]
        font, top = painter.font(), self.height() - _LABELS
        small = painter.font()
        small.setPointSizeF(0.8 * font.pointSizeF())
        crowded = self.width() < 14 * len(boxes)
        for stroke, x in enumerate(middles):
            labelled = stroke in inspection.word.labels
            small.setUnderline(labelled)
            painter.setFont(small)
            painter.setPen(_INK if labelled or stroke == self.marked else _FAINT)
            if not crowded or stroke % 5 == 4 or stroke == self.marked:
                painter.drawText(QRectF(x - 15, top, 30, row), centre, str(stroke + 1))
        painter.setFont(font)
        painter.setPen(_INK)
        for use in self._explanation.letters if self._explanation else ():
            if use.strokes and use.strokes[-1] < len(middles):
                left, right = middles[use.strokes[0]], middles[use.strokes[-1]]
                painter.drawLine(QLineF(left - 3, top + row, right + 3, top + row))
                cell = QRectF((left + right) / 2 - 15, top + row, 30, row)
                painter.drawText(cell, centre, use.letter)
