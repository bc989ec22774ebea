"""Describe each stroke: its 45 × 45 image, the slopes of its contour, its size and its place."""

from dataclasses import dataclass

import cv2
import numpy as np

from hwr_studio.arrays import Floats, Ints, Mask
from hwr_studio.engines.strokes.cutting import Cutting
from hwr_studio.preprocess.stages import BASE_LINE, HALF_LINE, X_HEIGHT

SIDE, ZONES, SLOPES = 45, 9, 8
SLOPE_FEATURES = ZONES * SLOPES
#: The Freeman code of a step (down + 1, right + 1): 0 is to the right, and 2 is up.
_CODES = np.array([[3, 2, 1], [4, 0, 0], [5, 6, 7]])
_TILE = SIDE + 2
#: The rows, in x-heights from the half line, and the columns from a stroke's centre, at which
#: the direction of the ink is sampled.
_ROWS = HALF_LINE + X_HEIGHT * np.array([-1.2, -0.5, 0.1, 0.5, 0.9, 1.5, 2.2])
_COLUMNS = X_HEIGHT * np.array([-0.75, -0.25, 0.25, 0.75])


@dataclass(frozen=True)
class Features:
    images: Mask  # [strokes, 45, 45]
    #: [strokes, features]: the paper's 72 counts, zone by zone; then size, place and surroundings.
    values: Floats
    loops: Mask


def describe(cutting: Cutting) -> Features:
    images = np.zeros((len(cutting), SIDE, SIDE), bool)
    for number, (left, top, right, bottom) in enumerate(cutting.boxes.tolist()):
        own = (cutting.labels[top:bottom, left:right] == number + 1).view(np.uint8) * np.uint8(255)
        images[number] = cv2.resize(own, (SIDE, SIDE), interpolation=cv2.INTER_LINEAR) > 110
    slopes, loops = slope_counts(images)
    values = np.hstack([slopes, _sizes(cutting, loops), _surroundings(cutting)])
    return Features(images, values.astype(np.float32), loops)


def slope_counts(images: Mask) -> tuple[Ints, Mask]:
    """For each image, the contour pixels of each slope in each zone; and whether it has a hole."""
    count = len(images)
    column = np.pad(images, ((0, 0), (1, 1), (1, 1))).reshape(-1, _TILE).view(np.uint8)
    outlines, nesting = cv2.findContours(column, cv2.RETR_CCOMP, cv2.CHAIN_APPROX_NONE)
    if not outlines:
        return np.zeros((count, SLOPE_FEATURES), int), np.zeros(count, bool)
    points = np.concatenate(outlines)[:, 0]
    lengths = np.array([len(outline) for outline in outlines])
    following = np.arange(1, len(points) + 1)
    following[lengths.cumsum() - 1] = starts = lengths.cumsum() - lengths
    right, down = (points[following] - points).T
    image, y = np.divmod(points[:, 1], _TILE)
    zone = (y - 1) // 15 * 3 + (points[:, 0] - 1) // 15
    cells = (image * ZONES + zone) * SLOPES + _CODES[down + 1, right + 1]
    slopes = np.bincount(cells, minlength=count * SLOPE_FEATURES).reshape(count, -1)
    return slopes, np.bincount(image[starts], nesting[0, :, 3] >= 0, count) > 0


def _sizes(cutting: Cutting, loops: Mask) -> Floats:
    left, top, right, bottom = cutting.boxes.T / X_HEIGHT
    gaps = np.clip(left[1:] - right[:-1], -0.5, 0.5)
    ends = [0.5] * bool(len(cutting))
    return np.column_stack(
        [
            np.log(right - left),
            np.log(bottom - top),
            np.tanh(HALF_LINE / X_HEIGHT - top),
            np.tanh(bottom - BASE_LINE / X_HEIGHT),
            np.concatenate([ends, gaps]),
            np.concatenate([gaps, ends]),
            loops,
        ]
    )


def _surroundings(cutting: Cutting) -> Floats:
    """How much edge runs in each of four directions, on a grid of the zones about each stroke."""
    ink = cv2.GaussianBlur((cutting.labels > 0).astype(np.float32), (0, 0), 1)
    across, down = cv2.Sobel(ink, -1, 1, 0), cv2.Sobel(ink, -1, 0, 1)
    upright, level = cv2.absdiff(across, 0), cv2.absdiff(down, 0)
    diagonal = np.minimum(upright, level)
    rising = diagonal * (across * down > 0)
    edges = np.stack([upright - diagonal, level - diagonal, rising, diagonal - rising])
    centres = (cutting.boxes[:, 0] + cutting.boxes[:, 2]) / 2
    rows = _bells(_ROWS, ink.shape[0], 0.25 * X_HEIGHT)
    columns = _bells((centres[:, None] + _COLUMNS).ravel(), ink.shape[1], 0.22 * X_HEIGHT)
    sampled = (rows @ edges @ columns.T).reshape(4 * len(_ROWS), len(cutting), len(_COLUMNS))
    return np.sqrt(sampled.transpose(1, 0, 2).reshape(len(cutting), 4 * len(_ROWS) * len(_COLUMNS)))


def _bells(centres: Floats, length: int, width: float) -> Floats:
    distances = np.minimum(np.abs(np.arange(length) - centres[:, None]) / width, 8)
    return np.exp(-0.5 * distances**2).astype(np.float32)
