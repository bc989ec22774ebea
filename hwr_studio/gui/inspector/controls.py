"""Sliders for a word's slant and threshold."""

import math

from PySide6.QtCore import QSignalBlocker, Qt, Signal
from PySide6.QtWidgets import QGridLayout, QPushButton, QSlider, QWidget

from hwr_studio.document.page import Tuning
from hwr_studio.gui.widgets.labels import plain_label
from hwr_studio.preprocess.stages import Stages


class TuningControls(QWidget):
    changed = Signal(str, object, bool)  # the field of Tuning, its value, and whether it is final
    reset = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.slant, self.threshold = (QSlider(Qt.Orientation.Horizontal) for _ in range(2))
        self.slant.setRange(-50, 70)  # degrees
        self.threshold.setRange(10, 95)  # percent
        self.automatic = QPushButton("Automatic")
        self.automatic.setToolTip("Measure this word's lines, slant and threshold again")
        self.automatic.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.automatic.clicked.connect(self.reset)
        self._values = plain_label(), plain_label()
        layout = QGridLayout(self)
        layout.setContentsMargins(6, 4, 6, 0)
        for row, (title, slider) in enumerate(
            (("Slant", self.slant), ("Threshold", self.threshold))
        ):
            slider.setAccessibleName(title)
            slider.setFocusPolicy(Qt.FocusPolicy.TabFocus)  # the mouse leaves it in the field
            slider.setMinimumWidth(90)
            slider.valueChanged.connect(lambda _, slider=slider: self._report(slider))
            slider.sliderReleased.connect(lambda slider=slider: self._report(slider))
            self._values[row].setMinimumWidth(self.fontMetrics().horizontalAdvance("-88°, set"))
            layout.addWidget(plain_label(title), row, 0)
            layout.addWidget(slider, row, 1)
            layout.addWidget(self._values[row], row, 2)
        layout.addWidget(self.automatic, 0, 3, 2, 1)

    def display(self, stages: Stages, tuning: Tuning) -> None:
        degrees, percent = (
            round(math.degrees(math.atan(stages.slant.slant))),
            round(100 * stages.threshold),
        )
        for slider, value in ((self.slant, degrees), (self.threshold, percent)):
            with QSignalBlocker(slider):
                slider.setValue(value)
        self._values[0].setText(f"{degrees}°" + ("" if tuning.slant is None else ", set"))
        self._values[1].setText(f"{percent}%" + ("" if tuning.threshold is None else ", set"))
        self.automatic.setEnabled((tuning.lines, tuning.slant, tuning.threshold) != (None,) * 3)

    def _report(self, slider: QSlider) -> None:
        final = not slider.isSliderDown()
        if slider is self.slant:
            self.changed.emit("slant", round(math.tan(math.radians(slider.value())), 4), final)
        else:
            self.changed.emit("threshold", slider.value() / 100, final)
