"""Views of a word from its scan to its frames."""

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QRectF, Qt, Signal

from hwr_studio.engines.frames.coding import ANGLES, ROW_HEIGHT, ROWS, TOP
from hwr_studio.gui.inspector.view import BLUE, GREEN, GREY, INK, RED, StageView, ink_item, show_ink
from hwr_studio.jobs.inspecting.word import Inspection
from hwr_studio.preprocess import stages
from hwr_studio.preprocess.skeleton import Feature

_BAR = 0.3  # a histogram's height over the word's
_DASHED = Qt.PenStyle.DashLine
_SYMBOLS = {
    Feature.END: ("o", RED),
    Feature.JUNCTION: ("s", BLUE),
    Feature.TOP: ("t1", GREEN),
    Feature.BOTTOM: ("t", GREEN),
    Feature.LEFT: ("t3", GREEN),
    Feature.RIGHT: ("t2", GREEN),
    Feature.DOT: ("star", "#7a3cb8"),
}


def _mark_features(item: pg.ScatterPlotItem, points: np.ndarray, features: np.ndarray) -> None:
    brushes = {feature: pg.mkBrush(colour) for feature, (_, colour) in _SYMBOLS.items()}
    kinds = [Feature(feature) for feature in features]
    item.setData(
        pos=points,
        symbol=[_SYMBOLS[k][0] for k in kinds],
        brush=[brushes[k] for k in kinds],
        pen=None,
        size=7,
    )


class ScanStage(StageView):
    """The operator drags the half and base lines here."""

    lines_moved = Signal(float, float, bool)  # their rows in the scan, and whether they were let go

    def __init__(self) -> None:
        super().__init__("scan", "Scan", "Drag the half line or the base line")
        self.plot_item.setAspectLocked(True)
        self._image = self.add(ink_item())
        self._bars = self.add(pg.PlotCurveItem(pen=pg.mkPen(GREY, width=2), connect="pairs"))
        self._profile = self.add(pg.PlotCurveItem(pen=pg.mkPen(INK)))
        self._lowest = self.add(pg.ScatterPlotItem(size=3, pen=None, brush=RED))
        self._centre = self.add(pg.InfiniteLine(angle=0, pen=pg.mkPen(GREY, style=_DASHED)))
        self.half, self.base = (self._line(colour) for colour in (BLUE, RED))
        self._middle = 0.0
        self._placing = False

    def show_stage(self, inspection: Inspection) -> None:
        found = inspection.stages
        fit, zones, (height, width) = found.base_line, found.zones, found.scan.ink.shape
        show_ink(self._image, found.scan.ink)
        size, rows, columns = _BAR * height, np.arange(height) + 0.5, np.arange(width) + 0.5
        across = (
            width
            + 2
            + np.stack([0 * rows, size * fit.row_density / max(fit.row_density.max(), 1)], 1)
        )
        down = (
            height
            + 2
            + np.stack(
                [0 * columns, size * fit.column_density / max(fit.column_density.max(), 1)], 1
            )
        )
        self._bars.setData(np.append(across, columns.repeat(2)), np.append(rows.repeat(2), down))
        self._profile.setData(
            width + 2 + size * zones.histogram / max(zones.histogram.max(), 1e-6), rows
        )
        self._lowest.setData(pos=fit.points[fit.kept][:: 1 + width // 200] + 0.5)
        self._middle, self._placing = width / 2, True
        for line, row in (
            (self.half, zones.half),
            (self._centre, zones.centre),
            (self.base, zones.base),
        ):
            if not line.moving:
                line.setAngle(np.degrees(np.arctan(fit.slope)))
                line.setPos((self._middle, row + 0.5))
        self._placing = False
        self.from_upright = found.to_scan
        self.frame_area(
            QRectF(0, 0, width + size + 3, height + size + 3), (TOP, TOP + ROWS * ROW_HEIGHT)
        )

    def _line(self, colour: str) -> pg.InfiniteLine:
        pens = {"pen": pg.mkPen(colour, width=1.5), "hoverPen": pg.mkPen(colour, width=4)}
        line = self.add(pg.InfiniteLine(angle=0, movable=True, **pens))
        line.setCursor(Qt.CursorShape.SizeVerCursor)
        line.setZValue(10)
        line.sigPositionChanged.connect(lambda: self._report(False))
        line.sigPositionChangeFinished.connect(lambda: self._report(True))
        return line

    def _report(self, finished: bool) -> None:
        if not self._placing:
            half, base = (
                line.pos().y()
                - 0.5
                + np.tan(np.radians(line.angle)) * (self._middle - line.pos().x())
                for line in (self.half, self.base)
            )
            self.lines_moved.emit(half, base, finished)


class UprightStage(StageView):
    """One of the stages that are pictures of the upright word."""

    def __init__(self, name: str, title: str, detail: str) -> None:
        super().__init__(name, title, detail)
        self.plot_item.setAspectLocked(True)
        self._image = self.add(ink_item())
        for row, colour in ((stages.HALF_LINE, BLUE), (stages.BASE_LINE, RED)):
            self.add(
                pg.InfiniteLine(row + 0.5, angle=0, pen=pg.mkPen(colour, style=Qt.PenStyle.DotLine))
            )

    def show_stage(self, inspection: Inspection) -> None:
        found = inspection.stages
        show_ink(self._image, self.picture(found))
        inked = [stages.HALF_LINE, stages.BASE_LINE, *np.flatnonzero((found.smoothed > 0.3).any(1))]
        self.frame_area(QRectF(0, min(inked) - 4, found.upright.shape[1], np.ptp(inked) + 9))

    def picture(self, found: stages.Stages) -> np.ndarray:
        return found.upright


class SmoothedStage(UprightStage):
    def picture(self, found: stages.Stages) -> np.ndarray:
        return found.smoothed


class SkeletonStage(UprightStage):
    def __init__(self) -> None:
        key = (
            f"<span style='color:{RED}'>● end</span> <span style='color:{BLUE}'>■ junction</span> "
        )
        key += f"<span style='color:{GREEN}'>▲ turn</span> <span style='color:#7a3cb8'>★ dot</span>"
        super().__init__("skeleton", "Skeleton", key)
        self._points = self.add(pg.ScatterPlotItem())

    def picture(self, found: stages.Stages) -> np.ndarray:
        return np.maximum(0.15 * (found.smoothed > found.threshold), found.skeleton.pixels)

    def show_stage(self, inspection: Inspection) -> None:
        super().show_stage(inspection)
        _mark_features(
            self._points,
            inspection.stages.skeleton.points + 0.5,
            inspection.stages.skeleton.features,
        )


class FramesStage(StageView):
    """A dash for each filled bin, at its angle; darker where a graded bin holds more."""

    _LEVELS = ((0.08, "#d3d6da"), (0.25, GREY), (0.5, INK))

    def __init__(self) -> None:
        super().__init__("frames", "Frames", "The skeleton's directions, coarsely coded")
        self.plot_item.setAspectLocked(True)
        self._grid = self.add(pg.PlotCurveItem(pen=pg.mkPen("#e6e9ee"), connect="pairs"))
        self._dashes = [
            self.add(
                pg.PlotCurveItem(pen=pg.mkPen(colour, width=1.5), connect="pairs", antialias=True)
            )
            for _, colour in self._LEVELS
        ]

    def show_stage(self, inspection: Inspection) -> None:
        frames = inspection.frames
        xs, ys = (
            frames.columns(np.arange(len(frames.values) + 1)),
            TOP + ROW_HEIGHT * np.arange(ROWS + 1),
        )
        self._grid.setData(
            np.append(xs.repeat(2), np.tile(xs[[0, -1]], len(ys))),
            np.append(np.tile(ys[[0, -1]], len(xs)), ys.repeat(2)),
        )
        bins = frames.values[:, : ANGLES * ROWS].reshape(-1, ANGLES, ROWS)
        for (least, _), dashes in zip(self._LEVELS, self._dashes, strict=True):
            frame, angle, row = (axis[:, None] for axis in np.nonzero(bins > least))
            reach = 0.5 * min(ROW_HEIGHT, frames.width) * np.array([-1, 1])
            x = frames.columns(frame + 0.5) + reach * np.cos(angle * np.pi / ANGLES)
            y = TOP + ROW_HEIGHT * (row + 0.5) - reach * np.sin(angle * np.pi / ANGLES)
            dashes.setData(x.ravel(), y.ravel())
        used = [5, 10, *np.flatnonzero(bins.sum((0, 1)))]  # the body of the word, at least
        self.frame_area(
            QRectF(xs[0], ys[min(used)], max(np.ptp(xs), 1), (np.ptp(used) + 1) * ROW_HEIGHT)
        )
