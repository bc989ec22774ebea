"""Views of what a frames model made of a word."""

import html

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QMouseEvent

from hwr_studio.gui.inspector.view import BLUE, GREEN, RED, StageView, ink_item, show_ink
from hwr_studio.jobs.inspecting.word import Inspection

_MOST_LETTERS = 10  # rows; a longer word gets a row for each of its own letters
_LONGEST_SHOWN = 12  # frames


class LettersStage(StageView):
    """The likeliest letters' probabilities in each frame, and the Viterbi path through them."""

    def __init__(self) -> None:
        super().__init__("letters", "Letter probabilities")
        self.plot_item.showAxis("left")
        self._image = self.add(ink_item())
        self.path = self.add(pg.PlotCurveItem(pen=pg.mkPen(RED, width=2)))

    def show_stage(self, inspection: Inspection) -> None:
        found, frames = inspection.recognition, inspection.frames
        self.plot_item.setVisible(found is not None)
        if not found:
            self.set_title("Letter probabilities")
            return
        probabilities = np.pad(found.probabilities, ((0, 0), (0, 1)))  # and a letter never seen
        own = list(dict.fromkeys([0, *found.spelling]))
        rivals = [int(c) for c in np.argsort(-probabilities.max(0)) if c not in own]
        shown = own + rivals[: max(2, _MOST_LETTERS - len(own))]
        show_ink(self._image, np.sqrt(probabilities[:, shown].T), 0.85)
        area = QRectF(frames.left, 0, len(frames.values) * frames.width, len(shown))
        self._image.setRect(area)
        names = "␣" + found.alphabet[1:] + "?"
        self.plot_item.getAxis("left").setTicks(
            [[(row + 0.5, names[c]) for row, c in enumerate(shown)]]
        )
        text = html.escape(found.text)
        if found.edges is None:
            self.path.setData([], [])
            title = f"“{text}” has too many letters for these frames" if text else "No word fits"
        else:
            edges = frames.columns(np.array([0, *found.edges, len(frames.values)]))
            rows = np.array([shown.index(c) for c in (0, *found.spelling, 0)]) + 0.5
            self.path.setData(edges.repeat(2)[1:-1], rows.repeat(2))
            title = f"Viterbi path of “{text}”"
        self.set_title("Letter probabilities", title)
        self.frame_area(area)


class DurationsStage(StageView):
    """The marked frame's letter is shown at its length."""

    def __init__(self) -> None:
        super().__init__("durations", "Letter lengths")
        self.plot_item.invertY(False)
        self.plot_item.showAxis("bottom")
        self.plot_item.getAxis("bottom").setTicks(
            [[(n, str(n)) for n in range(2, _LONGEST_SHOWN + 1, 2)]]
        )
        self._bars = self.add(
            pg.BarGraphItem(x=[0], height=[0], width=0.8, brush="#d3d6da", pen=None)
        )
        self._colours = {1: GREEN, 2: BLUE, 4: RED}
        self._curves = {
            states: self.add(pg.PlotCurveItem(antialias=True)) for states in self._colours
        }
        self._length = self.add(pg.InfiniteLine(pen=pg.mkPen(255, 180, 0, 130, width=12)))
        key = ", ".join(f"<span style='color:{c}'>{n}</span>" for n, c in self._colours.items())
        self.set_title("Letter lengths", f"In frames: as observed, and by {key} states")

    def show_stage(self, inspection: Inspection) -> None:
        self.plot_item.setVisible(inspection.recognition is not None)
        if not (found := inspection.recognition):
            return
        lengths = np.arange(1, _LONGEST_SHOWN + 1)
        self._bars.setOpts(x=lengths, height=found.observed[lengths])
        for states, curve in self._curves.items():
            used = states == found.states
            pen = pg.mkPen(
                self._colours[states],
                width=2.5 if used else 1,
                style=Qt.PenStyle.SolidLine if used else Qt.PenStyle.DashLine,
            )
            curve.setData(lengths, found.curves[states][lengths], pen=pen)
        tallest = max(values.max() for values in (found.observed, *found.curves.values()))
        self.frame_area(QRectF(0.5, 0, _LONGEST_SHOWN, tallest))

    def mark_frame(self, frame: int) -> None:
        edges = (
            self.inspection.recognition.edges
            if self.inspection and self.inspection.recognition
            else None
        )
        in_a_letter = edges is not None and edges[0] <= frame < edges[-1]
        self._length.setVisible(bool(in_a_letter))
        if edges is not None and in_a_letter:
            self._length.setPos(int(np.diff(edges)[np.searchsorted(edges, frame, "right") - 1]))

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        event.ignore()  # its columns are lengths, and not frames
