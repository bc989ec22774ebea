"""The live curves of a training run."""

import pyqtgraph as pg
from PySide6.QtCore import QEvent, Qt

from hwr_studio.jobs.training.plan import Point

_TITLES = {"loss": "Loss", "error": "Raw errors, %"}


class Curves(pg.GraphicsLayoutWidget):  # type: ignore[misc]
    def __init__(self) -> None:
        self._plots: dict[str, pg.PlotItem] = {}
        super().__init__()
        self.points: dict[str, list[Point]] = {name: [] for name in _TITLES}
        self.setAccessibleName("Training curves")
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setToolTip("Raw errors are counted with no language model, on the lines held out")
        self.setMinimumHeight(150)
        self.ci.setContentsMargins(0, 4, 8, 0)
        for row, (name, title) in enumerate(_TITLES.items()):
            self._plots[name] = plot = self.addPlot(row, 0, enableMenu=False)
            plot.hideButtons()
            plot.setMouseEnabled(False, False)
            plot.setLabel("left", title)
            plot.getAxis("left").enableAutoSIPrefix(False)
            plot.getAxis("left").setWidth(52)
            plot.plot(symbolSize=5, antialias=True)
        self._plots["error"].setLabel("bottom", "seconds")
        self._colour()

    def start(self) -> None:
        self.points = {name: [] for name in _TITLES}
        self._draw()

    def add(self, point: Point) -> None:
        self.points[point.curve].append(point)
        self._draw()

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange and self._plots:
            self._colour()

    def _draw(self) -> None:
        end = max((point.seconds for points in self.points.values() for point in points), default=1)
        for name, plot in self._plots.items():
            values = [point.value for point in self.points[name]]
            plot.items[0].setData([point.seconds for point in self.points[name]], values)
            plot.items[0].setSymbol("o" if name == "error" or len(values) == 1 else None)
            plot.setRange(xRange=(0, end), yRange=(0, max(values, default=0) or 1))

    def _colour(self) -> None:
        text, line = self.palette().text().color(), self.palette().link().color()
        self.setBackground(self.palette().base().color())
        for plot in self._plots.values():
            plot.items[0].setPen(pg.mkPen(line, width=1.5))
            plot.items[0].setSymbolBrush(line)
            plot.items[0].setSymbolPen(None)
            for side in ("left", "bottom"):
                plot.getAxis(side).setPen(self.palette().placeholderText().color())
                plot.getAxis(side).setTextPen(text)
