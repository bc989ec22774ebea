"""A line as the network saw it, its letter probabilities, and what the language model changed."""

from collections.abc import Iterator

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QWidget

from hwr_studio.document.geometry import Box
from hwr_studio.engines.neural.evidence import LineEvidence, Stretch
from hwr_studio.gui.inspector.view import BLUE, GREY, INK, RED
from hwr_studio.gui.widgets.page_picture import to_image

_CAPTIONS = ("Image", "Letter\nchances", "Network", "Reading")
_ZOOMS = np.geomspace(3.0, 0.2, 30).tolist()
_BARS, _MARGIN = 34, 6  # pixels: the height of a certainty at a zoom of 1, and around each row
_FAINTEST = 0.08  # the least probability that is drawn
_CURRENT, _CHANGED = QColor(37, 99, 201, 22), QColor("#ffe9b3")
_CENTRE = Qt.AlignmentFlag.AlignCenter.value | Qt.TextFlag.TextDontClip.value


class LineView(QWidget):
    """The line is wrapped between its words, as large as the room allows."""

    def __init__(self) -> None:
        super().__init__()
        self.evidence: LineEvidence | None = None
        self.current: Box | None = None
        self.setAccessibleName("The network's view of the line")
        self.setMinimumHeight(200)

    def display(self, evidence: LineEvidence | None) -> None:
        self.evidence = evidence
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), Qt.GlobalColor.white)  # paper, in any theme
            if not (evidence := self.evidence) or not evidence.stretches:
                return
            painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
            zoom = next((z for z in _ZOOMS if self._fits(evidence, z)), _ZOOMS[-1])
            painter.translate(0, _MARGIN)
            for row in self._rows(evidence, zoom):
                self._draw_row(painter, evidence, row, zoom)
                painter.translate(0, sum(self._heights(evidence, zoom)) + 2 * _MARGIN)

    @property
    def _indent(self) -> int:
        return self.fontMetrics().horizontalAdvance("Network") + 2 * _MARGIN

    def _heights(self, evidence: LineEvidence, zoom: float) -> list[float]:
        text = self.fontMetrics().height() + 2
        return [zoom * len(evidence.image), max(zoom, 0.7) * _BARS + text, text, text]

    def _frames_in_a_row(self, evidence: LineEvidence, zoom: float) -> float:
        return (self.width() - self._indent - 4 * _MARGIN) / _frame_width(evidence, zoom)

    def _rows(self, evidence: LineEvidence, zoom: float) -> list[list[Stretch]]:
        rows: list[list[Stretch]] = []
        for stretch in evidence.stretches:
            if not rows or stretch.end - rows[-1][0].start > self._frames_in_a_row(evidence, zoom):
                rows.append([])
            rows[-1].append(stretch)
        return rows

    def _fits(self, evidence: LineEvidence, zoom: float) -> bool:
        longest = max(stretch.end - stretch.start for stretch in evidence.stretches)
        height = len(self._rows(evidence, zoom)) * (
            sum(self._heights(evidence, zoom)) + 2 * _MARGIN
        )
        return longest <= self._frames_in_a_row(evidence, zoom) and height <= self.height()

    def _draw_row(
        self, painter: QPainter, evidence: LineEvidence, row: list[Stretch], zoom: float
    ) -> None:
        heights, width = self._heights(evidence, zoom), _frame_width(evidence, zoom)
        tops, start, end = np.cumsum([0, *heights]).tolist(), row[0].start, row[-1].end

        def band(number: int, first: int, last: int) -> QRectF:
            left = self._indent + (first - start) * width
            return QRectF(left, tops[number], (last - first) * width, heights[number])

        columns = slice(round(start * width / zoom), round(end * width / zoom))
        if (ink := evidence.image[:, columns]).size:
            shades = (255 - 255 * ink.clip(0, 1)).astype(np.uint8)
            painter.drawImage(band(0, start, end), to_image(shades))
        painter.setFont(self._font(0.9))
        painter.setPen(QColor("#686d76"))
        for caption, top, height in zip(_CAPTIONS, tops, heights, strict=False):
            room = QRectF(_MARGIN, top, self._indent, height)
            painter.drawText(room, Qt.AlignmentFlag.AlignVCenter, caption)
        self._draw_chances(painter, evidence, start, end, band(1, start, end))
        for stretch in row:
            seen, read = (band(n, stretch.start, stretch.end) for n in (2, 3))
            if stretch.changed:
                painter.fillRect((seen | read).adjusted(1, 1, -1, 0), _CHANGED)
            if self.current and self.current.contains(*stretch.word.box.centre):
                painter.fillRect(band(0, stretch.start, stretch.end) | read, _CURRENT)
            painter.setPen(QColor(INK))
            for room, text in ((seen, stretch.seen), (read, stretch.word.text)):
                font = self._font(min(1, (room.width() - 2) / (self._advance(text) + 1)))
                font.setBold(room is read and stretch.changed)
                painter.setFont(font)
                painter.drawText(room, _CENTRE, text)

    def _draw_chances(
        self, painter: QPainter, evidence: LineEvidence, start: int, end: int, room: QRectF
    ) -> None:
        """A bar for each letter's peak: blue for a frame's likeliest, red for its rivals."""
        text, width = self.fontMetrics().height(), room.width() / max(end - start, 1)
        painter.setPen(QPen(QColor(GREY), 1))
        painter.drawLine(QLineF(room.bottomLeft(), room.bottomRight()))
        for frame, character, chance, best in _peaks(evidence, start, end):
            x = room.left() + (frame - start + 0.5) * width + 3 * (not best)
            top = room.bottom() - chance * (room.height() - text)
            colour = QColor(GREY if character == " " else BLUE if best else RED)
            painter.fillRect(QRectF(QPointF(x - 1, top), QPointF(x + 1, room.bottom())), colour)
            painter.setPen(colour)
            painter.setFont(self._font(1.0 if best else 0.85))
            painter.drawText(
                QRectF(x - 10 + 2 * (not best), top - text, 20, text), _CENTRE, character
            )

    def _advance(self, text: str) -> int:
        return self.fontMetrics().horizontalAdvance(text)

    def _font(self, scale: float) -> QFont:
        font = QFont(self.font())
        font.setPointSizeF(max(scale, 0.6) * font.pointSizeF())
        return font


def _frame_width(evidence: LineEvidence, zoom: float) -> float:
    return float(zoom * evidence.image.shape[1] / len(evidence.probabilities))


def _peaks(evidence: LineEvidence, start: int, end: int) -> Iterator[tuple[int, str, float, bool]]:
    """Where each character's probability is at a height, and whether it leads in that frame."""
    chances = evidence.probabilities
    around = np.pad(chances, ((1, 1), (0, 0)))
    peaks = (chances > _FAINTEST) & (chances > around[:-2]) & (chances >= around[2:])
    peaks &= chances >= np.sort(chances, 1)[:, -2:-1]  # a third would be drawn over the second
    for frame, index in (np.argwhere(peaks[start:end]) + np.array([start, 0])).tolist():
        chance = float(chances[frame, index])
        leads = chance >= max(chances[frame].max(), 1 - chances[frame].sum())
        yield frame, evidence.characters[index], chance, bool(leads)
