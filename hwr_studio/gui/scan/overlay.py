"""Draw the boxes of a page. Everything here is in screen pixels, so lines keep their weight."""

import math
import statistics
from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFontMetrics, QPainter, QPen, QTransform

from hwr_studio.document.geometry import Axes
from hwr_studio.document.levelling import axes_of, level_line
from hwr_studio.document.page import Line, Page, Place, Status, Word
from hwr_studio.gui.scan.tool import Sheet
from hwr_studio.gui.widgets.page_picture import from_axes, to_rect
from hwr_studio.gui.widgets.theme import DOUBT_ON_PAPER, LOOKS, SELECTED_ON_PAPER

_HANDLE = 3.0
_MARK = 7.0
_WASH = 28  # of 255


def writing_height(page: Page | None) -> float:
    """Of a usual word's box, in pixels of the page."""
    heights = [word.level_box.height for _, word in page.words()] if page else []
    return max(statistics.median(heights), 1) if heights else math.inf


def draw_words(sheet: Sheet, selection: Collection[Place], boxed: Callable[[Line], bool]) -> None:
    """Lines that are not ``boxed`` show only what is doubtful and what is done."""
    painter, page, to_screen, visible, _ = sheet
    seen = to_screen.inverted()[0].mapRect(visible.adjusted(0, -2 * _MARK, 0, 2 * _MARK))
    top, bottom = seen.top(), seen.bottom()
    for place, word in page.words():
        if word.box.bottom <= top or word.box.top >= bottom:
            continue
        if place in selection or boxed(page.lines[place.line]):
            draw_placed_word(painter, word, to_screen, place in selection)
        elif word.doubtful or word.status is not Status.PROPOSED:
            wash = QColor(LOOKS[word.status].box_colour)
            wash.setAlpha(_WASH)
            with along(painter, word.axes, to_screen) as to_level:
                rect = to_level.mapRect(to_rect(word.level_box))
                painter.fillRect(rect, DOUBT_ON_PAPER if word.doubtful else wash)


def draw_placed_word(painter: QPainter, word: Word, to_screen: QTransform, selected: bool) -> None:
    with along(painter, word.axes, to_screen) as to_level:
        draw_word(painter, word, to_level.mapRect(to_rect(word.level_box)), selected)


@contextmanager
def along(painter: QPainter, axes: Axes | None, to_screen: QTransform) -> Iterator[QTransform]:
    """Turn the painter to lie along some axes. Gives the way from them to its coordinates."""
    if axes is None:
        yield to_screen
        return
    whole = from_axes(axes) * to_screen
    zoom = math.hypot(whole.m11(), whole.m12())
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setTransform(QTransform.fromScale(1 / zoom, 1 / zoom) * whole, combine=True)
    yield QTransform.fromScale(zoom, zoom)
    painter.restore()


def draw_word(painter: QPainter, word: Word, rect: QRectF, selected: bool) -> None:
    look = LOOKS[word.status]
    colour = QColor(look.box_colour)
    rect = rect.adjusted(-1, -1, 1, 1)  # clear of the ink
    if word.doubtful:
        painter.fillRect(rect, DOUBT_ON_PAPER)
    painter.setBrush(Qt.BrushStyle.NoBrush)
    painter.setPen(QPen(colour, look.box_width, look.box_line))
    painter.drawRect(rect)
    corner = rect.topRight()
    if look.mark == "tick":
        painter.setPen(QPen(colour, 1.8))
        painter.drawPolyline([corner + QPointF(x, y) for x, y in ((-8, -4), (-5, -1), (0, -8))])
    elif look.mark == "corner":
        painter.setBrush(colour)
        painter.drawPolygon([corner, corner - QPointF(_MARK, 0), corner + QPointF(0, _MARK)])
    if selected:
        draw_selected(painter, rect.adjusted(-2, -2, 2, 2))


def draw_selected(painter: QPainter, rect: QRectF) -> None:
    draw_outline(painter, [rect.topLeft(), rect.topRight(), rect.bottomRight(), rect.bottomLeft()])


def draw_outline(painter: QPainter, corners: list[QPointF]) -> None:
    """In the look of what is selected."""
    wash = QColor(SELECTED_ON_PAPER)
    wash.setAlpha(22)
    painter.setBrush(wash)
    painter.setPen(QPen(SELECTED_ON_PAPER, 2))
    painter.drawPolygon(corners)


def draw_handles(painter: QPainter, rect: QRectF) -> None:
    rect = rect.adjusted(-2, -2, 2, 2)
    draw_grips(painter, [rect.topLeft(), rect.topRight(), rect.bottomLeft(), rect.bottomRight()])


def draw_grips(painter: QPainter, corners: list[QPointF]) -> None:
    painter.setBrush(QColor("white"))
    painter.setPen(QPen(SELECTED_ON_PAPER, 1))
    for corner in corners:
        painter.drawRect(
            QRectF(corner.x() - _HANDLE, corner.y() - _HANDLE, 2 * _HANDLE, 2 * _HANDLE)
        )


def line_badges(
    page: Page, to_screen: QTransform, metrics: QFontMetrics, every: bool
) -> Iterator[tuple[int, QRectF]]:
    """The number of each line, and its place on the screen: before the line, and off all words.

    With ``every``, a line that has no such place gets one all the same, as does a table's.
    """
    boxes = np.array([word.box for _, word in page.words()]).reshape(-1, 4)
    to_page, last = to_screen.inverted()[0], QRectF()
    for number, line in enumerate(page.lines, 1):
        if line.home.cell and not every:  # the grid numbers its rows
            continue
        first, width = line.words[0].level_box, metrics.horizontalAdvance(str(number)) + 8
        before = QPointF(first.left - (width / 2 + 6) / to_screen.m11(), first.centre[1])
        badge = QRectF(0, 0, width, metrics.height())
        badge.moveCenter((from_axes(axes_of(line)) * to_screen).map(before))
        badge.moveLeft(max(0, badge.left()))
        on = to_page.mapRect(badge)
        starts, ends = (
            boxes[:, :2] < (on.right(), on.bottom()),
            boxes[:, 2:] > (on.left(), on.top()),
        )
        if every or not ((starts & ends).all(1).any() or badge.intersects(last)):
            last = badge
            yield number, badge


def draw_line_numbers(painter: QPainter, page: Page, to_screen: QTransform, outlined: bool) -> None:
    """Show the reading order."""
    for number, badge in line_badges(page, to_screen, painter.fontMetrics(), outlined):
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(SELECTED_ON_PAPER if outlined else QColor(236, 240, 246, 200))
        painter.drawRoundedRect(badge, 4, 4)
        painter.setPen(QColor("white" if outlined else "#4d6280"))
        painter.drawText(badge, Qt.AlignmentFlag.AlignCenter, str(number))
        if outlined:
            line = page.lines[number - 1]
            with along(painter, axes := axes_of(line), to_screen) as to_level:
                draw_selected(painter, to_level.mapRect(to_rect(level_line(line, axes).box)))
