"""One stroke: its 45 × 45 image, its slopes, its ranked classes, and the operator's label."""

import math

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, QSignalBlocker, Qt, Signal
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QComboBox, QGridLayout, QLineEdit, QSizePolicy, QWidget

from hwr_studio.arrays import Floats, Mask
from hwr_studio.document.page import BINDING_LABEL, clean_text
from hwr_studio.engines.strokes.cutting import POSITIONS
from hwr_studio.engines.strokes.features import SLOPE_FEATURES, SLOPES, ZONES
from hwr_studio.gui.widgets.labels import plain_label
from hwr_studio.gui.widgets.page_picture import to_image
from hwr_studio.jobs.inspecting.strokes import StrokeInspection
from hwr_studio.preprocess.stages import X_HEIGHT

_SIDE = 90  # screen pixels


class _Features(QWidget):
    """The image in its nine zones, and beside it each zone's eight slopes as rays."""

    def __init__(self) -> None:
        super().__init__()
        self.image: Mask | None = None
        self.slopes: Floats = np.zeros((ZONES, SLOPES))
        self.setFixedSize(2 * _SIDE + 8, _SIDE + 1)
        self.setAccessibleName("The stroke's image and slope histograms")
        self.setToolTip("The stroke at 45 × 45, and the contour's eight slopes in its nine zones")

    def paintEvent(self, event: QPaintEvent) -> None:
        if self.image is None:
            return
        with QPainter(self) as painter:
            picture = to_image(np.where(self.image, 60, 255).astype(np.uint8))
            painter.drawImage(QRectF(0, 0, _SIDE, _SIDE), picture)
            painter.fillRect(QRectF(_SIDE + 7, 0, _SIDE, _SIDE), Qt.GlobalColor.white)
            cell, longest = _SIDE / 3, max(float(self.slopes.max()), 1)
            for zone, counts in enumerate(self.slopes.tolist()):
                square = QRectF(zone % 3 * cell, zone // 3 * cell, cell, cell)
                painter.setPen(QColor("#b5b9bf"))
                painter.drawRects([square, square.translated(_SIDE + 7, 0)])
                painter.setPen(QPen(QColor("#2563c9"), 2))
                centre = square.center() + QPointF(_SIDE + 7, 0)
                for slope, count in enumerate(counts):
                    if count:
                        ray = QLineF.fromPolar(
                            (cell / 2 - 1) * math.sqrt(count / longest), 45 * slope
                        )
                        painter.drawLine(ray.translated(centre))


class StrokeCard(QWidget):
    labelled = Signal(str, str)  # the field of the label, and its value

    def __init__(self) -> None:
        super().__init__()
        self.features, self.facts = _Features(), plain_label(wrap=True)
        self.facts.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.stroke_class = QComboBox(editable=True, insertPolicy=QComboBox.InsertPolicy.NoInsert)
        self.stroke_class.setAccessibleName("The stroke's class")
        self.stroke_class.setToolTip("Choose the stroke's class, or type a name for a new one")
        self.stroke_class.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.stroke_class.setMinimumWidth(
            self.fontMetrics().horizontalAdvance("Give it a class") + 44
        )
        self.letter = QLineEdit(maxLength=1, placeholderText="Letter")
        self.letter.setAccessibleName("The stroke's letter")
        self.letter.setToolTip(f"The letter that it is part of; {BINDING_LABEL} for a binding")
        self.letter.setFixedWidth(self.fontMetrics().horizontalAdvance("Letter") + 16)
        layout = QGridLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.features, 0, 0, 2, 1)
        layout.addWidget(self.facts, 0, 1, 1, 2)
        layout.addWidget(self.stroke_class, 1, 1)
        layout.addWidget(self.letter, 1, 2)
        layout.setColumnStretch(1, 1)
        name = self.stroke_class.lineEdit()
        assert name
        name.setPlaceholderText("Give it a class")
        for signal in (name.editingFinished, self.stroke_class.activated):
            signal.connect(lambda *_: self.labelled.emit("stroke_class", clean_text(name.text())))
        self.letter.textEdited.connect(lambda text: self.labelled.emit("letter", clean_text(text)))

    def display(self, inspection: StrokeInspection, stroke: int) -> None:
        word, model, ranking = inspection.word, inspection.model, inspection.ranking
        self.features.image = word.features.images[stroke]
        self.features.slopes = word.features.values[stroke, :SLOPE_FEATURES].reshape(ZONES, SLOPES)
        self.features.update()
        left, top, right, bottom = word.cutting.boxes[stroke] / X_HEIGHT
        position = POSITIONS[word.cutting.positions[stroke]]
        facts = (
            f"Stroke {stroke + 1}: {position}, {right - left:.1f} × {bottom - top:.1f} x-heights"
        )
        label = word.label(stroke)
        with QSignalBlocker(self.stroke_class):
            self.stroke_class.clear()
            if model and ranking:
                ranked = [model.classes[number] for number in ranking.classes[stroke]]
                self.stroke_class.addItems(["", *(known.name for known in ranked)])
                groups = list(dict.fromkeys(known.group for known in ranked))
                distance = ranking.distances[stroke, ranking.classes[stroke, 0]]
                facts += f"\n{ranked[0].name} at {distance:.2f}; groups {', '.join(groups[:3])}"
            self.stroke_class.setEditText(label.stroke_class)
        self.facts.setText(facts)
        self.letter.setText(label.letter)
