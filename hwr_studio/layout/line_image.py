"""The image of one line, as an engine receives it, with the way back to the page."""

from dataclasses import dataclass

import cv2
import numpy as np

from hwr_studio.arrays import Floats, Ink, Mask, Picture
from hwr_studio.document.geometry import Box, Point
from hwr_studio.document.page import Line
from hwr_studio.imaging.colour import to_grey
from hwr_studio.imaging.ink import binarise, darkness, pixels_of, stretch_contrast
from hwr_studio.imaging.rules import without_upright_rules
from hwr_studio.layout.tips import REACH, with_tips

#: A box taller than this many pixels is reduced before it is read.
_TALLEST_CROP = 200
_BEYOND_LETTERS = 1.4  # a stroke so many times as tall as the boxes is no part of their writing
_SAME_LINE = 0.9  # an outline whose box overlaps the line's less than this is out of date


@dataclass(frozen=True)
class LineImage:
    """A level strip of ink with other lines wiped out.

    ``strokes`` marks the line's own writing. Column ``x`` of the strip was lifted by ``lift[x]``
    rows to level it, and ``to_page`` is the affine map from there to the page.
    """

    ink: Ink
    strokes: Mask
    lift: Floats
    to_page: Floats

    def between(self, left: int, right: int) -> "LineImage":
        ink, strokes = (np.ascontiguousarray(a[:, left:right]) for a in (self.ink, self.strokes))
        moved = self.to_page @ [[1, 0, left], [0, 1, 0], [0, 0, 1]]
        return LineImage(ink, strokes, self.lift[left:right], moved)

    def page_points(self, x: Floats, y: Floats) -> Floats:
        """Map points of the strip to the page: an array of two rows, x and y."""
        lifted = y + np.interp(x, np.arange(len(self.lift)), self.lift)
        points: Floats = self.to_page @ np.stack([x, lifted, np.ones(len(x))])
        return points

    def strip_points(self, x: Floats, y: Floats) -> Floats:
        """The inverse of ``page_points``."""
        x, y = np.linalg.solve(self.to_page[:, :2], np.stack([x, y]) - self.to_page[:, 2:])
        return np.stack([x, y - np.interp(x, np.arange(len(self.lift)), self.lift)])

    def page_box(self, x: Floats, y: Floats) -> Box:
        """The box on the page around these pixels of the strip."""
        return box_around(self.page_points(x, y))

    def stroke_box(self) -> Box:
        """The box on the page around the line's own writing, of which there must be some."""
        y, x = pixels_of(self.strokes)
        return self.page_box(x, y)

    def row_of(self, page_row: float) -> float:
        """The row of the strip that lies on a row of the page, at the strip's middle column."""
        top, next_down = self.page_points(np.full(2, self.ink.shape[1] / 2), np.arange(2))[1]
        return float((page_row - top) / (next_down - top))


def box_around(points: Floats) -> Box:
    """The box that holds pixels given as two rows, x and y."""
    (left, top), (right, bottom) = points.min(1).tolist(), points.max(1).tolist()
    return Box(round(left), round(top), round(right) + 1, round(bottom) + 1)


def cut_line(picture: Picture, line: Line) -> LineImage:
    """The image of a given line: in the outline that it came with, if it has no word boxes."""
    outline = line.outline if len(line.words) == 1 and not line.drawn else ()
    return cut_out(picture, [word.box for word in line.words], line.base_line, outline)


def cut_out(
    picture: Picture,
    boxes: list[Box],
    base_line: tuple[Point, ...] = (),
    outline: tuple[Point, ...] = (),
) -> LineImage:
    """The image of a word or line whose boxes are given, levelled along its base line if known."""
    height, width = picture.shape[:2]
    boxes = [box.within(width, height) for box in boxes]
    tallest = max(box.height for box in boxes)
    rim = max(2, tallest // 4)  # the paper around a tight box tells what is ink
    outlined = bool(outline) and Box.through(outline).overlap(Box.around(boxes)) > _SAME_LINE
    reach = round(REACH * tallest) if outlined else 0
    window = Box.around(boxes).grown(rim, max(rim, reach)).within(width, height)
    crop = to_grey(picture[window.top : window.bottom, window.left : window.right])
    inside = np.zeros_like(crop)
    for box in boxes:
        left, top, right, bottom = box.moved(-window.left, -window.top)
        inside[top:bottom, left:right] = 1
    if outlined:
        inside &= cv2.fillPoly(
            np.zeros_like(crop), [np.subtract(outline, window[:2], dtype=np.int32)], 1
        )
    zoom = min(1.0, _TALLEST_CROP / tallest, 30_000 / window.width, 30_000 / window.height)
    size = (max(1, round(window.width * zoom)), max(1, round(window.height * zoom)))
    crop, inside = (cv2.resize(part, size, interpolation=cv2.INTER_AREA) for part in (crop, inside))
    dark = darkness(crop, max(12, 0.4 * tallest * zoom))
    if window.height >= _BEYOND_LETTERS * Box.around(boxes).height:
        dark = without_upright_rules(dark)
    first, end, given = 0, size[1], inside
    if reach and inside.any():
        inside = with_tips(inside, dark, reach * zoom)
        rows, margin = np.flatnonzero(inside.any(1)), round(rim * zoom)
        first, end = max(0, rows[0] - margin), rows[-1] + 1 + margin
    ink = stretch_contrast((dark * inside)[first:end])

    scale_x, scale_y = window.width / size[0], window.height / size[1]
    to_page = np.array([[scale_x, 0, window.left], [0, scale_y, window.top + scale_y * first]])
    lift, given = np.zeros(size[0]), given[first:end]
    if len(base_line) > 1:
        x, y = np.array(sorted(base_line), float).T
        lift = np.interp(window.left + scale_x * np.arange(size[0]), x, y) / scale_y
        lift = np.clip(lift - np.median(lift), -len(ink) / 2, len(ink) / 2)
        places = lifted_places(lift, len(ink))
        ink = cv2.remap(ink, *places, cv2.INTER_LINEAR)
        given = cv2.remap(given, *places, cv2.INTER_LINEAR) if reach else given
    # Words' boxes are drawn around the strokes, and must keep to an outline that was given.
    strokes = binarise(ink) & (given > 0) if reach else binarise(ink)
    return LineImage(ink, strokes, lift, to_page)


def lifted_places(lift: Floats, rows: int) -> tuple[Floats, Floats]:
    """The x and y of ``rows`` rows from each column, starting at its ``lift``."""
    x = np.arange(len(lift), dtype=np.float32)
    y = np.arange(rows, dtype=np.float32)[:, None] + lift.astype(np.float32)
    return np.tile(x, (rows, 1)), y
