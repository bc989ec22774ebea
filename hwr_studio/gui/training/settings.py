"""The settings of a training run, folded away until they are wanted."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDoubleSpinBox,
    QFormLayout,
    QSpinBox,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from hwr_studio.engines.kinds import KINDS
from hwr_studio.jobs.training.plan import PRESET_NAMES


class Settings(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.fold = QToolButton(autoRaise=True, arrowType=Qt.ArrowType.RightArrow)
        self.fold.setCheckable(True)
        self.fold.setText("Settings")
        self.fold.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.minutes = QDoubleSpinBox(maximum=600, decimals=1)
        self.minutes.setSpecialValueText("Automatic")
        self.preset, self.seed = QComboBox(), QSpinBox(maximum=2**31 - 1)
        self.preset.addItems(PRESET_NAMES)
        self.afresh = QCheckBox("Start afresh")
        self.afresh.setToolTip("Take nothing from the active model: neither weights nor edits")
        self.unconfirmed = QCheckBox("Unconfirmed words too")
        self.unconfirmed.setToolTip("Also learn from the words that the model itself is sure of")
        self._fields = QWidget()
        self._form = QFormLayout(self._fields)
        self._form.setContentsMargins(20, 0, 0, 0)
        self._form.addRow("Minutes, at most", self.minutes)
        self._form.addRow("Preset", self.preset)
        self._form.addRow("Seed", self.seed)
        self._form.addRow(self.afresh)
        self._form.addRow(self.unconfirmed)
        self._fields.hide()
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.fold)
        layout.addWidget(self._fields)
        self.fold.toggled.connect(self._unfold)

    def suit(self, engine: str) -> None:
        self._form.setRowVisible(self.preset, not KINDS[engine].spells)
        self._form.setRowVisible(self.afresh, engine != "frames")
        self._form.setRowVisible(self.unconfirmed, engine == "neural")

    def _unfold(self, shown: bool) -> None:
        self._fields.setVisible(shown)
        self.fold.setArrowType(Qt.ArrowType.DownArrow if shown else Qt.ArrowType.RightArrow)
