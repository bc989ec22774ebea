"""The inspector's view of a whole page: from the network's map to the straightened lines."""

from collections.abc import Iterable

import cv2
import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QRectF
from PySide6.QtGui import QTransform
from PySide6.QtWidgets import QComboBox, QVBoxLayout, QWidget

from hwr_studio.arrays import Floats
from hwr_studio.document.page import Kind, Page
from hwr_studio.gui.inspector.view import BLUE, GREEN, GREY, RED, ink_item, show_ink
from hwr_studio.gui.state.worker import Task, Worker
from hwr_studio.gui.widgets.labels import plain_label
from hwr_studio.gui.widgets.page_picture import PagePicture
from hwr_studio.jobs.inspecting.page import PageInspection, inspect_page
from hwr_studio.layout.bands import rotation
from hwr_studio.layout.channels import Fine
from hwr_studio.onnx_session import Network
from hwr_studio.wording import counted

_LONGEST_SIDE = 2000  # pixels, of the scan as it is shown
_TINTS = {Fine.BAND: GREEN, Fine.START: BLUE, Fine.END: RED}
_DESK = "#d9dadc"
_GAP = 6  # pixels between straightened lines


class PageStages(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.inspection: PageInspection | None = None
        self.worker = Worker()
        self._wanted: object = None
        self._stages = {
            "1  Map of the lines": self._map,
            "2  Lines and their directions": self._bands,
            "3  Regions, in order": self._regions,
            "4  Straightened lines": self._strips,
        }
        self.stage = QComboBox()
        self.stage.setAccessibleName("Stage")
        self.stage.addItems(list(self._stages))
        self.stage.currentIndexChanged.connect(self._draw)
        self.caption = plain_label(muted=True, wrap=True)
        self.worker.failed.connect(self.caption.setText)
        self.plot = pg.GraphicsView(background=_DESK)
        self.plot.setToolTip("Turn the wheel to zoom, and drag to move.")
        self._view = pg.ViewBox(lockAspect=True, invertY=True, enableMenu=False)
        self.plot.setCentralItem(self._view)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self.stage)
        column.addWidget(self.plot, 1)
        column.addWidget(self.caption)

    def display(self, picture: PagePicture, page: Page, network: Network) -> None:
        wanted = picture, network, [region for region in page.regions if region.fixed]
        if wanted != self._wanted:
            self._wanted = wanted
            self.worker.cancel()
            self._show(None)
            task = Task("Looking", lambda: inspect_page(picture.pixels, page, network), self._show)
            self.worker.submit([task])

    def forget(self) -> None:
        self.worker.stop()
        self._wanted = None
        self._show(None)

    def _show(self, inspection: PageInspection | None) -> None:
        self.inspection = inspection
        self._draw()

    def _draw(self) -> None:
        self._view.clear()
        if self.inspection:
            self.caption.setText(self._stages[self.stage.currentText()](self.inspection))
        else:
            self.caption.setText("Looking at the page…")

    def _map(self, seen: PageInspection) -> str:
        self._scan(seen)
        (across, _, left), (_, down, top) = seen.maps.to_page
        for channel, colour in _TINTS.items():
            tint = np.full((*seen.maps.fine.shape[1:], 4), pg.mkColor(colour).getRgb(), np.uint8)
            tint[..., 3] = 170 * seen.maps.fine[channel]
            item = pg.ImageItem(tint, axisOrder="row-major", levels=(0, 255))
            item.setTransform(QTransform(across, 0, 0, down, left - across / 2, top - down / 2))
            self._view.addItem(item)
        return "Where the network sees writing (green), and lines begin (blue) and end (red)."

    def _bands(self, seen: PageInspection) -> str:
        self._scan(seen)
        bands = [band.transformed(seen.layout.page.to_page) for band in seen.layout.bands]
        barbs = np.array([[-2.5, -1.5], [0, 0], [-2.5, 1.5]])
        heads = (b.points[-1] + b.spread * barbs @ rotation(b.angle)[:, :2].T for b in bands)
        self._paths([*(band.points for band in bands), *heads], BLUE)
        skew = seen.layout.page.skew
        return f"{counted(len(bands), 'stretch')} of writing, sloping by {abs(skew):.1f}°."

    def _regions(self, seen: PageInspection) -> str:
        self._scan(seen)
        if sheet := seen.layout.sheet:
            self._paths((_closed(b.corner_pixels) for row in sheet.rows for b in row), BLUE)
            return "A sheet of separate words, which is read row by row."
        for number, region in enumerate(regions := seen.layout.regions, 1):
            colour = GREY if region.left_out else BLUE if region.kind is Kind.BODY else RED
            if table := region.table:
                self._paths((_closed(table.outline_of(cell)) for cell in table.cells), colour, 1)
            self._paths([_closed(region.outline)], colour)
            kind = "left out" if region.left_out else region.kind.value
            box, right = region.box, region.box.left > 0.7 * seen.grey.shape[1]
            label = pg.TextItem(f"{number} {kind}", "w", fill=colour, anchor=(right, 1))
            label.setPos(box.right if right else box.left, box.top)
            self._view.addItem(label)
        return f"{counted(len(regions), 'region')}, numbered as they are read."

    def _strips(self, seen: PageInspection) -> str:
        top = widest = 0
        for strip in (strip for line in seen.lines for strip in line.strips):
            item = ink_item()
            show_ink(item, strip.image.ink)
            item.setPos(0, top)
            self._view.addItem(item)
            top, widest = top + len(strip.image.ink) + _GAP, max(widest, strip.image.ink.shape[1])
        height = widest * self.plot.height() / max(self.plot.width(), 1)
        self._view.setRange(QRectF(0, 0, max(widest, 1), max(height, 1)), padding=0.01)
        return f"{counted(len(seen.lines), 'line')}, as an engine receives them."

    def _scan(self, seen: PageInspection) -> None:
        height, width = seen.grey.shape
        zoom = min(1.0, _LONGEST_SIDE / max(width, height))
        size = max(1, round(width * zoom)), max(1, round(height * zoom))
        item = pg.ImageItem(axisOrder="row-major", autoDownsample=True)
        item.setImage(cv2.resize(seen.grey, size, interpolation=cv2.INTER_AREA), levels=(-90, 230))
        item.setRect(QRectF(0, 0, width, height))
        self._view.addItem(item)
        self._view.setRange(QRectF(0, 0, width, height), padding=0.01)

    def _paths(self, paths: Iterable[Floats], colour: str, width: int = 2) -> None:
        if apart := [np.vstack([path, [np.nan] * 2]) for path in paths]:
            x, y = np.concatenate(apart).T
            pen = pg.mkPen(colour, width=width)
            self._view.addItem(pg.PlotCurveItem(x, y, pen=pen, connect="finite", antialias=True))


def _closed(outline: tuple[tuple[int, int], ...]) -> Floats:
    return np.array([*outline, outline[0]], float)
