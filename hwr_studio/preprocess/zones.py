"""The base line of a word, its slope, and the half line."""

from dataclasses import dataclass

import cv2
import numpy as np

from hwr_studio.arrays import Floats, Ints, Mask
from hwr_studio.layout.line_image import LineImage, lifted_places

_EDGE_OF_ZONE = 0.4  # share of the histogram's peak
_DESCENDER = 0.35  # x-heights below the body of the word at which a descender is taken to begin
_OUTLIER = 1.0  # standard deviations
#: A word must be about this many x-heights long before its own slope is half believed.
_CREDIBLE_LENGTH = 7.0
_ASTRAY = 0.45  # x-heights from its line's half or base line, beyond which a word's own is wrong
_STEEPEST = 0.3
_MOST_ROUNDS, _SETTLED = 4, 0.1  # it has settled once its ends move less than this, in x-heights


@dataclass(frozen=True)
class Zones:
    """The rows of the half and base lines, and the histogram that they were read from."""

    histogram: Floats
    half: float
    base: float

    @property
    def x_height(self) -> float:
        return self.base - self.half

    @property
    def centre(self) -> float:
        return (self.half + self.base) / 2


@dataclass(frozen=True)
class BaseLine:
    """A line of best fit through ``points`` (x, y), of which the outliers are not ``kept``."""

    row_density: Ints
    column_density: Ints
    points: Ints
    kept: Mask
    slope: float
    middle: float  # its row at the middle column


def find_zones(strokes: Mask) -> Zones:
    """Scan up and down from the histogram's peak to where it has fallen to 40%.

    Rows count the strokes that cross them as well as their ink, or one long level stroke, such as
    the bar of a t, would be taken for the whole body of the word.
    """
    crossings = _row_sums(strokes[:, 1:] != strokes[:, :-1]) + strokes[:, 0]
    density = np.sqrt(_row_sums(strokes) * crossings).astype(np.float32)
    inked = np.flatnonzero(density)
    if inked.size == 0:
        return Zones(density, len(density) / 3, 2 * len(density) / 3)
    extent = inked[-1] - inked[0] + 1
    padded = np.zeros((1, len(density) + 2), np.float32)
    padded[0, 1:-1] = density
    histogram = cv2.GaussianBlur(
        padded, (0, 1), max(0.5, extent / 30), borderType=cv2.BORDER_CONSTANT
    )[0]
    peak = int(histogram.argmax())
    low = np.flatnonzero(histogram < _EDGE_OF_ZONE * histogram[peak])
    half = low[low < peak].max(initial=inked[0]) - 0.5
    base = low[low > peak].min(initial=inked[-1] + 2) - 1.5
    spare = max(0.0, max(2.0, extent / 6) - (base - half)) / 2
    return Zones(histogram[1:-1], float(half - spare), float(base + spare))


def lines_within(word: LineImage, half: float, base: float) -> tuple[float, float] | None:
    """The page's rows of the half and base lines of a word's line, if its own are far from them.

    The histogram of a short word such as "of" or "all" takes its tall letters for its body.
    """
    own, x_height = find_zones(word.strokes), base - half
    if max(abs(own.half - half), abs(own.base - base)) < _ASTRAY * x_height:
        return None
    rows = word.page_points(np.full(2, word.ink.shape[1] / 2), np.array([half, base]))[1]
    return float(rows[0]), float(rows[1])


def fit_base_line(strokes: Mask) -> BaseLine:
    """The paper's five steps, repeated on the levelled word, since a slope blurs the histogram."""
    width, slope, level = strokes.shape[1], 0.0, strokes
    drop = np.zeros(width, int)
    for done in range(_MOST_ROUNDS):
        if done:
            drop, last = np.round(slope * (np.arange(width) - width / 2)).astype(int), drop
            if np.array_equal(drop, last):
                break
            source = np.ascontiguousarray(strokes).view(np.uint8)
            level = cv2.remap(source, *lifted_places(drop, len(strokes)), cv2.INTER_NEAREST) > 0
        zones = find_zones(level)
        points = _lowest_pixels(_without_descenders(level, zones), zones)
        points[:, 1] += drop[points[:, 0]]
        kept = _inliers(points, *_best_fit(points, zones, width), width)
        before, (slope, middle) = slope, _best_fit(points[kept], zones, width)
        if abs(slope - before) * width < _SETTLED * zones.x_height:
            break
    return BaseLine(_row_sums(strokes), _row_sums(strokes.T), points, kept, slope, middle)


def _row_sums(mask: Mask) -> Ints:
    return np.add.reduce(mask.view(np.uint8), 1, np.int32).astype(int)


def _without_descenders(strokes: Mask, zones: Zones) -> Mask:
    """Blank the columns that reach well below the body."""
    return strokes & ~strokes[max(0, round(zones.base + _DESCENDER * zones.x_height) + 1) :].any(0)


def _lowest_pixels(strokes: Mask, zones: Zones) -> Ints:
    x = np.flatnonzero(strokes.any(0))
    y = len(strokes) - 1 - strokes[::-1, x].argmax(0)
    return np.stack([x, y], 1)[y > zones.centre]


def _best_fit(points: Ints, zones: Zones, width: int) -> tuple[float, float]:
    """Least squares, held towards the level where a word is too short to show its slope."""
    if len(points) == 0:
        return 0.0, zones.base
    centre = points.sum(0) / len(points)
    x, y = points[:, 0] - centre[0], points[:, 1] - centre[1]
    variance = x @ x / len(x)
    doubt = ((_CREDIBLE_LENGTH * zones.x_height) ** 2 / 12) ** 2 / (variance + 1)
    slope = min(max(float(x @ y / len(x) / (variance + doubt)), -_STEEPEST), _STEEPEST)
    return slope, float(centre[1] + slope * (width / 2 - centre[0]))


def _inliers(points: Ints, slope: float, middle: float, width: int) -> Mask:
    misses = points[:, 1] - middle - slope * (points[:, 0] - width / 2)
    return np.abs(misses) <= _OUTLIER * np.sqrt(np.square(misses).sum() / max(len(misses), 1)) + 0.5
