"""Take a word from its scan to its skeleton, keeping the evidence of every stage."""

import itertools
from dataclasses import dataclass, replace
from functools import cached_property

import cv2
import numpy as np

from hwr_studio.arrays import Floats, Ink, Mask, Picture
from hwr_studio.document.geometry import Box, Point
from hwr_studio.document.page import Line, Tuning
from hwr_studio.imaging.ink import pixels_of
from hwr_studio.layout.line_image import LineImage, cut_out
from hwr_studio.preprocess.skeleton import Skeleton, describe
from hwr_studio.preprocess.slant import Slant, find_slant
from hwr_studio.preprocess.thinning import thin
from hwr_studio.preprocess.zones import BaseLine, Zones, find_zones, fit_base_line

#: The rows of an upright word: its x-height, the half line, the base line, and all of it.
X_HEIGHT = 20
HALF_LINE, BASE_LINE, ROWS = 50, 70, 115
THRESHOLD = 0.55

_SMOOTHING = 0.04  # x-heights
_NEARBY = 0.22  # x-heights across which ink is compared with the darkest around it
_FAINTEST = 0.22  # ink fainter than this is not brought up to full strength
_MARGIN = 3  # columns
_WIDEST = 4000  # columns; only a rule or a smear is longer for its height
_LEAST_LINE_WORDS = 3
_APART = 2.0  # heights of a word


@dataclass(frozen=True)
class Stages:
    scan: LineImage  # already levelled by the slope of its line
    base_line: BaseLine
    level: Ink  # levelled again, by its own slope
    zones: Zones  # in the rows of ``level``, which are the scan's at its middle column
    slant: Slant
    upright: Ink
    smoothed: Ink
    threshold: float
    to_scan: Floats  # the affine map from ``upright`` and all later stages

    @cached_property
    def ink(self) -> Mask:
        return word_ink(self.smoothed, self.threshold)

    @cached_property
    def skeleton(self) -> Skeleton:
        return skeleton_at(self.smoothed, self.threshold)

    def on_page(self, x: Floats, y: Floats) -> Floats:
        return self.scan.page_points(*(self.to_scan @ np.stack([x, y, np.ones(len(x))])))

    def from_page(self, x: Floats, y: Floats) -> Floats:
        scan = self.scan.strip_points(x, y)
        return np.linalg.solve(self.to_scan[:, :2], scan - self.to_scan[:, 2:])

    def page_row(self, row: float) -> float:
        """A row of the scan, at its middle column, as a row of the page."""
        return float(
            self.scan.page_points(np.array([self.scan.ink.shape[1] / 2]), np.array([row]))[1, 0]
        )

    def cuts_on_page(self, columns: Floats, box: Box) -> tuple[tuple[int, ...], float]:
        """Upright columns as cuts that tile ``box``, given only those between letters."""
        (foot_x, head_x), (foot_y, head_y) = self.on_page(
            np.zeros(2), np.array([BASE_LINE, HALF_LINE])
        )
        slant = float((head_x - foot_x) / (foot_y - head_y))
        x, y = self.on_page(columns, np.full(len(columns), (HALF_LINE + BASE_LINE) / 2))
        inner = np.clip(x + slant * (y - box.centre[1]), box.left, box.right)
        return (box.left, *inner.round().astype(int).tolist(), box.right), round(slant, 3)

    def columns_of(self, cuts: tuple[int, ...], slant: float, box: Box) -> Floats:
        """Where cuts made on the page cross the centre line of the upright word."""
        columns = np.arange(self.upright.shape[1], dtype=float)
        x, y = self.on_page(columns, np.full(len(columns), (HALF_LINE + BASE_LINE) / 2))
        return np.interp(cuts, x + slant * (y - box.centre[1]), columns)


def preprocess(word: LineImage, tuning: Tuning) -> Stages:
    """What the operator set in ``tuning`` takes the place of what would be measured."""
    height, width = word.ink.shape
    strokes = _without_intruders(word.strokes)
    base_line = fit_base_line(strokes)
    unslope = np.array([[1, 0, 0], [base_line.slope, 1, -base_line.slope * width / 2], [0, 0, 1]])
    own = word.ink
    if strokes is not word.strokes:
        own = own * (cv2.dilate((word.strokes & ~strokes).view(np.uint8), np.ones((3, 3))) == 0)
    level = _warped(own, unslope, (width, height))
    zones = find_zones(_warped(strokes.astype(np.float32), unslope, (width, height)) > 0.5)
    if tuning.lines:
        zones = replace(zones, half=word.row_of(tuning.lines[0]), base=word.row_of(tuning.lines[1]))
    slant = find_slant(level, zones.x_height)
    if tuning.slant is not None:
        slant = replace(slant, slant=tuning.slant)

    to_level, columns = _upright_map(level, zones, slant.slant)
    step = to_level[0, 0]
    upright = _warped(
        cv2.GaussianBlur(level, (0, 0), 0.4 * step) if step > 1.5 else level,
        to_level,
        (columns, ROWS),
    )
    smoothed = _smoothed(upright)
    threshold = THRESHOLD if tuning.threshold is None else tuning.threshold
    to_scan = (unslope @ to_level)[:2]
    return Stages(word, base_line, level, zones, slant, upright, smoothed, threshold, to_scan)


def word_ink(smoothed: Ink, threshold: float) -> Mask:
    return _within_word(smoothed > threshold)


def skeleton_at(smoothed: Ink, threshold: float) -> Skeleton:
    return describe(thin(word_ink(smoothed, threshold)), HALF_LINE, X_HEIGHT)


def word_images(picture: Picture, line: Line) -> list[LineImage]:
    """The image of each word of a line, corrected for the slope of the whole line."""
    base_line = line_slope(picture, line)
    return [cut_out(picture, [word.box], base_line) for word in line.words]


def line_slope(picture: Picture, line: Line) -> tuple[Point, ...]:
    """The line's base line: as the layout found it, or else by the five steps."""
    if line.base_line or len(line.words) < _LEAST_LINE_WORDS:
        return line.base_line
    boxes = [word.box for word in line.words]
    if all(
        b.left - a.right > _APART * min(a.height, b.height) for a, b in itertools.pairwise(boxes)
    ):
        return ()  # the words of a sheet's row owe nothing to each other
    image = cut_out(picture, boxes)
    fit, width = fit_base_line(image.strokes), image.ink.shape[1]
    x = np.array([0.0, width])
    ends = image.page_points(x, fit.middle + fit.slope * (x - width / 2))
    return tuple((round(x), round(y)) for x, y in ends.T.tolist())


def _warped(image: Ink, to_source: Floats, size: tuple[int, int]) -> Ink:
    return cv2.warpAffine(image, to_source[:2], size, flags=cv2.INTER_LINEAR | cv2.WARP_INVERSE_MAP)


def _smoothed(upright: Ink) -> Ink:
    """Smooth, and even out the pen's pressure, so that one threshold keeps hairlines and loops."""
    smooth = cv2.GaussianBlur(upright, (0, 0), _SMOOTHING * X_HEIGHT)
    window = (round(_NEARBY * X_HEIGHT) | 1,) * 2
    darkest = cv2.blur(cv2.dilate(smooth, np.ones(window, np.uint8)), window)
    return np.minimum(smooth / np.maximum(darkest, _FAINTEST), 1)


def _within_word(strokes: Mask) -> Mask:
    """Wipe out pieces that miss the body and lie wholly before or after those that do not."""
    first_row, rows = cv2.boundingRect(strokes.view(np.uint8))[1::2]
    inked = strokes[first_row : first_row + max(rows, 1)]
    _, labels, sizes, _ = cv2.connectedComponentsWithStats(inked.view(np.uint8))
    pieces = [(x, x + w, y + first_row, h, area) for x, y, w, h, area in sizes[1:].tolist()]
    in_body = [y < BASE_LINE and y + h > HALF_LINE and area > X_HEIGHT for *_, y, h, area in pieces]
    if body := list(itertools.compress(pieces, in_body)):
        first, last = min(piece[0] for piece in body), max(piece[1] for piece in body)
        if not all(kept := [right > first and left < last for left, right, *_ in pieces]):
            inked[:] = np.array([False, *kept]).take(labels)
    return strokes


def _without_intruders(strokes: Mask) -> Mask:
    """Drop the tips of other lines: lesser pieces at the top or bottom that miss the body."""
    count, labels, sizes, _ = cv2.connectedComponentsWithStats(
        np.ascontiguousarray(strokes).view(np.uint8)
    )
    if count <= 2:
        return strokes
    top, bottom = sizes[1:, 1], sizes[1:, 1] + sizes[1:, 3]
    zones = find_zones(strokes)
    at_edge = (
        (top <= top.min() + 1)
        & (bottom < zones.half - zones.x_height / 2)
        & (sizes[1:, 3] > zones.x_height / 2)
    )
    below = top > zones.base + zones.x_height / 2
    at_edge |= below & (bottom >= bottom.max() - 1)
    return np.concatenate([[False], ~at_edge]).take(labels) if at_edge.any() else strokes


def _upright_map(level: Ink, zones: Zones, slant: float) -> tuple[Floats, int]:
    """The map from the upright word to the level one, and the columns that hold all its ink."""
    y, x = pixels_of(level > 0.1)
    upright_x = x + slant * (y - zones.base) if x.size else np.zeros(1)
    step = max(zones.x_height / X_HEIGHT, float(np.ptp(upright_x)) / _WIDEST, 0.05)
    left = float(upright_x.min()) - _MARGIN * step
    to_level = np.array(
        [
            [step, -slant * step, left + slant * step * BASE_LINE],
            [0, step, zones.base - step * BASE_LINE],
            [0, 0, 1],
        ]
    )
    return to_level, int(np.ptp(upright_x) / step) + 2 * _MARGIN + 1
